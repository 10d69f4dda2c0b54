"""What is published stays until its own days are planned again, and the area says when it should be."""
import json
from datetime import date, timedelta

import pytest

from areas import Area, location, two_samplers, urgent
from harness import eventually, generate
from problems import visits


def dates(roster):
    return sorted({tour["date"] for tour in roster["tours"]})


def await_night(area, day):
    return eventually(lambda: (night := area.nightly())["last_date"] == day and night["last_job"].get("published"))


def test_publishing_ahead_keeps_these_days_and_the_night_plans_them_all(daemon, clock):
    area = Area(daemon, two_samplers(days=14, nightly={"at": "02:00"}))
    ids = [area.plan(publish=True, start_date=start)["roster_id"] for start in ("2027-01-04", "2027-01-18")]
    roster = area.roster()
    assert len(dates(roster)) == roster["days"] == 28 and [part["roster_id"] for part in roster["parts"]] == ids
    area.disrupt("sampler_absent", "2027-01-05", sampler="west")
    clock.set("2027-01-05T02:00:00Z")
    await_night(area, "2027-01-05")
    assert list(area.tours("2027-01-05")) == ["east"] and dates(area.roster())[::26] == ["2027-01-05", "2027-01-31"]
    area.put("", two_samplers())


def test_a_short_plan_leaves_the_later_days_and_says_that_they_rest_on_others(daemon):
    area = Area(daemon, two_samplers())
    area.plan(publish=True, days=365)
    later = area.roster("?from=2027-01-06")["tours"]
    area.disrupt("sampler_absent", "2027-01-05", sampler="west")
    area.plan(publish=True, days=2)
    assert area.roster("?from=2027-01-06")["tours"] == later and area.roster()["days"] == 365
    assert [cause["kind"] for cause in area.stale()] == ["publication"]
    area.plan(publish=True)
    assert area.get().json["status"]["published_until"] == "2028-01-03" and not area.stale()


def test_a_poll_moves_on_at_midnight_and_can_leave_out_the_head(daemon, clock):
    area = Area(daemon, two_samplers())
    area.plan(publish=True)
    for query in "", "?sampler=west&head=false":
        clock.set("2027-01-04T23:59:00Z")
        tag = {"If-None-Match": area.get("/roster" + query).headers["ETag"]}
        area.get("/roster" + query, tag, 304)
        clock.set("2027-01-05T00:00:00Z")
        assert dates(area.get("/roster" + query, tag).json)[0] == "2027-01-05"
    assert area.roster("?head=false") == {"tours": area.roster()["tours"]}


def test_the_look_ahead_does_not_push_a_count_past_the_horizon(daemon, clock):
    site = location("a", 600, visits_per_period=4, period_days=28)
    area = Area(daemon, two_samplers(days=28, unreported="done", locations=[site]))
    for night in range(57):
        clock.set(f"{date(2027, 1, 4) + timedelta(night)}T02:00:00Z")
        area.plan(publish=True)
        assert area.roster()["feasible"], night
    assert [area.compliance()["a"][key] for key in ("visits_done", "gaps_missed")] == [8, 0]


def test_stale_says_what_has_changed_since_the_plan(daemon, clock):
    area = Area(daemon, two_samplers())
    area.plan(publish=True)
    area.disrupt("sampler_absent", "2027-06-01", sampler="east")
    area.report(("w1", "2027-01-04", "done"))
    area.post("/requests", urgent(900), 201)
    assert area.stale() == []
    absence = area.disrupt("sampler_absent", "2027-01-06", sampler="west")
    area.put("/locations/new", location("new", 1, 9), expect=201)
    area.report(("w2", "2027-01-04", "missed"))
    assert [(cause["kind"], cause["id"]) for cause in area.stale()] == [
        ("report", "w2"), ("location", "new"), ("disruption", absence["id"])]
    area.plan(publish=True)
    assert area.stale() == []
    clock.set("2027-01-06T02:00:00Z")
    assert [cause["kind"] for cause in area.stale()] == ["unreported"]


def test_changes_that_come_together_set_off_one_replan(start_daemon, database, clock):
    flags = "--database", database, "--clock-file", clock.path
    area = Area(start_daemon(*flags, "--workers", 1), two_samplers(replan_on_change=True))
    area.plan(publish=True)
    area.daemon.stop()
    # With no worker, the test does not depend on how quickly the changes follow each other.
    area.daemon = start_daemon(*flags, "--workers", 0)
    area.disrupt("sampler_absent", "2027-01-05", sampler="west")
    area.put("/locations/new", location("new", 5100, 2), expect=201)
    area.report(("w3", "2027-01-03", "done"))
    queued = eventually(lambda: [job for job in area.jobs() if job["started_by"] == "change"])
    area.daemon.get(f"/v1/jobs/{queued[0]['id']}/problem", expect=409)
    area.delete("/locations/w2")
    start_daemon(*flags)
    eventually(lambda: not area.stale())
    assert len(area.jobs()) == 2 and list(area.tours("2027-01-05")) == ["east"]
    assert {stop for _, _, stop in visits(area.roster())} == {"w1", "w3", "e1", "new"}


def test_a_request_and_a_night_store_only_what_they_change(start_daemon, postgres, database, clock):
    def stored():
        return int(postgres.sql(database, """
            SELECT (SELECT sum(length(body)) FROM roster_tours) + (SELECT sum(length(packed)) FROM problem_bases)
                + (SELECT sum(length(problem) + length(problem_delta)) FROM jobs)"""))
    problem = {**generate(locations=300, samplers=8, days=28), "options": {"iterations": 3000}, "unreported": "done"}
    area = Area(start_daemon("--database", database, "--clock-file", clock.path), problem)
    area.plan(publish=True)
    area.post("/requests", {"location": problem["locations"][0]["id"]}, 201)
    whole = stored()
    area.post("/requests", {"location": problem["locations"][1]["id"]}, 201)
    assert stored() - whole < whole / 25
    area.check(area.jobs()[0])
    clock.set("2027-01-05T02:00:00Z")
    before, tours = stored(), area.roster()["tours"]
    area.check(area.plan(publish=True, options={"change_cost_s": 10 ** 5}))
    changed = [tour for tour in area.roster()["tours"] if tour not in tours]
    assert len(changed) < len(tours) and stored() - before < len(json.dumps(changed)) + whole / 25


def test_days_left_out_between_two_rosters_make_the_later_one_stale(daemon):
    area = Area(daemon, two_samplers())
    area.plan(publish=True)
    area.plan(publish=True, start_date="2027-01-20")
    assert [cause["kind"] for cause in area.stale()] == ["publication"]
    assert "withdraw" in area.report(("w1", "2017-01-04", "done"))["warning"]


@pytest.mark.parametrize("patterns", [[[1], [3]], [[1, 3], [2, 4]], [[2], [5], [6, 7]]])
def test_daily_plans_never_turn_to_a_pattern_whose_day_has_passed(daemon, clock, patterns):
    area = Area(daemon, two_samplers(days=7, unreported="done",
                                     locations=[location("a", 600, patterns=patterns, period_days=7)]))
    for sampler in "west", "east":
        area.disrupt("sampler_absent", "2027-01-04", sampler=sampler)
        area.disrupt("sampler_absent", "2027-01-12", sampler=sampler)
    for day in range(4, 19):
        clock.set(f"2027-01-{day:02}T02:00:00Z")
        area.plan(publish=True)
    assert area.compliance()["a"]["gaps_missed"] == 0


def test_days_that_were_published_with_the_wrong_year_can_be_withdrawn(daemon):
    area = Area(daemon, two_samplers())
    wrong = area.plan(publish=True, start_date="2028-01-04")["roster_id"]
    assert "after today" in area.delete("/roster?from=2027-01-04", 400).json["detail"]
    area.delete("/roster", 400)
    area.delete("/roster?from=2027-01-05")
    assert area.get().json["status"]["published_until"] is None
    area.plan(publish=True)
    right = area.roster("?head=false")
    assert right["tours"][0]["date"] == "2027-01-04" and area.roster()["days"] == 6
    area.post("/publish", {"roster_id": wrong, "force": True})
    assert "withdraw" in area.stale()[0]["message"]
    tag = area.get("/roster").headers["ETag"]
    area.delete("/roster?from=2027-01-10")
    assert area.get("/roster", {"If-None-Match": tag}).json["tours"] == right["tours"] and area.stale() == []
    area.post("/publish", {"roster_id": wrong, "force": True})
    assert area.get().json["status"]["published_until"] == "2028-01-09"


def test_what_makes_a_roster_stale_is_told_by_name(daemon, clock):
    problem = two_samplers()
    problem["samplers"][0]["name"], problem["locations"][0]["name"] = "West van", "Oak Farm"
    area = Area(daemon, problem)
    area.plan(publish=True)
    area.report(("w1", "2027-01-04", "missed"))
    area.disrupt("sampler_absent", "2027-01-06", sampler="west")
    area.disrupt("location_closed", "2027-01-06", location="w2")
    area.delete("/locations/w1")
    assert sorted(cause["message"] for cause in area.stale()) == [
        "The location Oak Farm (w1) was removed.", "The report of Oak Farm (w1) is not what the plan expected.",
        "location_closed for w2, 2027-01-06 to 2027-01-06, was reported.",
        "sampler_absent for West van (west), 2027-01-06 to 2027-01-06, was reported."]


def test_a_new_definition_says_what_it_removed(daemon):
    area = Area(daemon, two_samplers())
    area.plan(publish=True)
    answer = daemon.request("PUT", area.path, {"samplers": two_samplers()["samplers"][:1]}, expect=200)
    assert "removed 1 of its samplers and 4 of its locations" in answer.json["status"]["stale"][0]["message"]
