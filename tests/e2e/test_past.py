"""The past is a record: only reports change it."""
import pytest

from areas import Area, as_planned, location, two_samplers
from harness import new_key
from model import run_seed

PAST = "?from=2027-01-01&to=2027-01-13&head=false"


def figures(area, name, query=""):
    item = area.compliance(query)[name]
    return item["gaps_missed"], item["days_overdue"]


def weekly(daemon, **changes):
    area = Area(daemon, two_samplers(**{"days": 28, "locations": [location("a", 600, 7)], **changes}))
    area.plan(publish=True)
    return area


def test_publishing_an_earlier_roster_undoes_a_mistake_from_now_on_only(daemon, clock):
    area = Area(daemon, two_samplers(days=14, unreported="done"))
    first = area.plan(publish=True)["roster_id"]
    clock.set("2027-01-06T02:00:00Z")
    area.disrupt("sampler_absent", "2027-01-06", "2027-01-30", sampler="west")
    area.plan(publish=True)
    clock.set("2027-01-14T02:00:00Z")
    past, totals = area.roster(PAST), area.get("/compliance").json["totals"]
    assert area.post("/publish", {"roster_id": first, "force": True}).json["in_force_from"] == "2027-01-14"
    assert area.roster(PAST) == past and area.get("/compliance").json["totals"]["visits_done"] == totals["visits_done"]
    restored = as_planned(area.roster("?to=2027-01-17")["tours"])
    assert restored == daemon.get(f"/v1/rosters/{first}?from=2027-01-14").json["tours"]
    assert {cause["kind"] for cause in area.stale()} == {"disruption", "publication"}
    area.plan(publish=True)
    clock.set("2027-01-18T02:00:00Z")
    assert "2027-01-17" in area.post("/publish", {"roster_id": first, "force": True}, 409).json["detail"]


def test_a_publishing_job_leaves_out_the_days_that_have_ended(daemon, clock):
    area = Area(daemon, two_samplers(days=14, unreported="done"))
    area.plan(publish=True)
    clock.set("2027-01-14T02:00:00Z")
    past = area.roster(PAST)
    assert area.post("/jobs", {"publish": True, "start_date": "2026-01-04"}, 422).pointers == ["/start_date"]
    area.plan(publish=True, start_date="2027-01-01", days=20)
    assert area.roster(PAST) == past and [area.roster()[key] for key in ("start_date", "days")] == ["2027-01-14", 7]


def test_each_day_is_judged_by_the_rule_then_in_force(daemon, clock):
    area = weekly(daemon)
    clock.set("2027-02-01T06:00:00Z")
    area.report(*[("a", f"2027-01-{day:02}", "done") for day in (7, 14, 21, 28)])
    area.put("/locations/a", location("a", 600, 2))
    area.put("/locations/a", location("a", 600, 3))
    assert figures(area, "a") == (0, 0)
    clock.set("2027-02-03T06:00:00Z")
    area.put("/locations/a", location("a", 600, 3, name="Renamed"))
    clock.set("2027-02-05T06:00:00Z")
    assert figures(area, "a") == (1, 4)
    area.put("", two_samplers(locations=[location("a", 600, 30)]))
    assert figures(area, "a") == (1, 4) and area.compliance()["a"]["standing"] == "on_time"


@pytest.mark.parametrize("rule, before, after", [
    ({"max_gap_days": 7}, (1, 5), (2, 5 + 3)), ({"visits_per_period": 2, "period_days": 7}, (2, 0), (2 + 1, 0))])
def test_a_site_that_comes_back_keeps_its_misses_and_owes_nothing_for_its_absence(daemon, clock, rule, before, after):
    site = location("a", 600, **rule)
    area = weekly(daemon, locations=[site, location("b", 1, 99)])
    clock.set("2027-01-15T06:00:00Z")
    area.delete("/locations/a")
    clock.set("2027-02-04T06:00:00Z")
    assert figures(area, "a") == before and area.compliance()["a"]["standing"] is None
    area.put("/locations/a", site, expect=201)
    assert figures(area, "a") == before and area.compliance()["a"]["standing"] == "at_risk"
    area.plan(publish=True)
    assert area.roster()["feasible"]
    clock.set("2027-02-13T06:00:00Z")
    assert figures(area, "a") == after


def test_removing_a_site_and_adding_it_again_that_day_changes_nothing(daemon, clock):
    area = weekly(daemon)
    clock.set("2027-01-15T06:00:00Z")
    before = area.compliance()
    area.delete("/locations/a")
    area.put("/locations/a", location("a", 600, 7), expect=201)
    assert area.compliance() == before and before["a"]["standing"] == "overdue"


def test_no_setting_or_disruption_reaches_back(daemon, clock):
    area = Area(daemon, two_samplers(unreported="done"))
    area.plan(publish=True)
    absence = area.disrupt("sampler_absent", "2027-01-05", sampler="west")
    clock.set("2027-01-07T02:00:00Z")
    before = area.compliance()
    assert before["w1"]["visits_done"] == 2
    area.delete(f"/disruptions/{absence['id']}")
    assert "report" in area.disrupt("location_closed", "2027-01-01", "2027-01-06", location="w1")["warning"]
    area.put("", two_samplers(unreported="missed", time_zone="America/Denver"))
    assert area.compliance() == before and area.get().json["status"]["today"] == "2027-01-07"


def test_a_report_is_corrected_or_withdrawn_and_the_earlier_versions_stay(start_daemon, database, clock):
    keys = [new_key(database, "scheduler") for _ in range(2)]
    daemon = start_daemon("--database", database, "--clock-file", clock.path)
    daemon.headers = keys[0]
    area, first = Area(daemon, two_samplers()), daemon.get("/v1/me").json["key"]
    area.post("/visits", [{"location": "w1", "date": "2027-01-04", "outcome": "missed", "note": "Gate", "meta": 1}])
    daemon.headers = keys[1]
    second = daemon.get("/v1/me").json["key"]
    area.report(("w1", "2027-01-04", "done"))
    [visit] = area.pages("/visits")
    assert [[one[key] for key in ("outcome", "note", "meta", "reported_by", "ended_as", "ended_by")]
            for one in visit["earlier"]] == [["missed", "Gate", 1, first, "corrected", second]]
    assert area.post("/visits", [visit]).json["changed"] == 0
    assert area.delete("/visits?location=w1", 400).pointers == ["/query/date"]
    area.delete("/visits?location=w1&date=2027-01-04")
    area.delete("/visits?location=w1&date=2027-01-04", 404)
    assert not list(area.pages("/visits")) and area.compliance()["w1"]["last_visit"] is None
    [gone] = area.pages("/visits?withdrawn=true")
    assert (gone["outcome"], gone["withdrawn_by"], gone["earlier"]) == ("done", second, visit["earlier"])
    area.report(("w1", "2027-01-04", "done"))
    [again] = area.pages("/visits?withdrawn=true")
    assert [one["ended_as"] for one in again["earlier"]] == ["corrected", "withdrawn"]


@pytest.mark.parametrize("seed", range(5))
def test_random_steps_leave_the_record_as_a_plain_model_has_it(daemon, clock, seed):
    run_seed(daemon, clock, seed)


def test_a_new_time_zone_does_not_move_past_visits_in_a_calendar(daemon, clock):
    area = Area(daemon, two_samplers(unreported="done"))
    area.plan(publish=True)
    clock.set("2027-01-06T02:00:00Z")

    def starts():
        return [line for line in area.get("/roster?date=2027-01-04&format=ics").body.split() if b"DTSTART" in line]
    before = starts()
    area.put("", two_samplers(unreported="done", time_zone="Europe/Paris"))
    area.plan(publish=True)
    assert starts() == before and len(before) > 1


def test_the_stops_of_a_removed_location_do_not_count_as_done_until_it_is_back(daemon, clock):
    area = Area(daemon, two_samplers(unreported="done"))
    area.plan(publish=True)
    clock.set("2027-01-05T07:00:00Z")
    area.delete("/locations/w1")
    clock.set("2027-01-07T07:00:00Z")
    area.put("/locations/w2", location("w2", 1200, 1, name="Another edit"))
    assert [area.compliance()["w1"][key] for key in ("visits_done", "last_visit", "next_planned")] == [
        1, "2027-01-04", None]
    area.put("/locations/w1", location("w1", 600, 1), expect=201)
    assert [area.compliance()["w1"][key] for key in ("visits_done", "next_planned")] == [1, "2027-01-07"]
