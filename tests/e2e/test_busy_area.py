"""A finished plan is brought up to the area's present, and then published."""
import itertools

import pytest

from areas import Area, as_planned, location, two_samplers, urgent
from harness import eventually
from problems import visits

TODAY, TOMORROW = "2027-01-04", "2027-01-05"
UNTIL_STOPPED = {"iterations": 10 ** 12, "time_limit_s": 60, "threads": 1}


def await_searching(area, job_id):
    """Once a job has a roster, it has drawn its problem."""
    eventually(lambda: "total_s" in area.daemon.job(job_id)["progress"])
    return job_id


def stop_and_see_published(area, job_id):
    area.daemon.request("POST", f"/v1/jobs/{job_id}/stop")
    job = area.daemon.job(job_id, wait=300)
    assert (job["state"], job.get("published"), job["attempts"]) == ("succeeded", True, 1)
    assert area.roster()["id"] == job["roster_id"] and area.stale() == []
    area.check(job)
    return job


def places(area):
    return {place for _, _, place in visits(area.roster())}


def stops(area, sampler):
    return [stop["id"] for stop in area.tours(TODAY)[sampler]["stops"]]


def start_plan(area):
    return await_searching(area, area.submit(publish=True, options=UNTIL_STOPPED))


@pytest.fixture
def area(daemon):
    area = Area(daemon, two_samplers())
    area.plan(publish=True)
    return area


def test_a_plan_is_published_though_a_site_is_renamed_all_the_while(area):
    job_id, numbers = area.submit(publish=True, options={**UNTIL_STOPPED, "time_limit_s": 0.5}), itertools.count()

    def rename_and_see_it_ended():
        area.put("/locations/w1", location("w1", 600, 1, name=f"Tap {next(numbers)}"))
        return area.daemon.job(job_id)["finished_at"]
    eventually(rename_and_see_it_ended)
    job = area.daemon.job(job_id)
    assert (job["state"], job.get("published"), job["attempts"]) == ("succeeded", True, 1)
    area.check(job)


def test_a_plan_takes_in_the_sites_that_were_added_removed_and_edited_meanwhile(area):
    job_id = start_plan(area)
    area.put("/locations/new", location("new", 5100, 2), expect=201)
    area.delete("/locations/w2")
    area.put("/locations/w3", location("w3", 1500, 1))
    stop_and_see_published(area, job_id)
    assert places(area) == {"w1", "w3", "e1", "new"} and area.roster()["feasible"]
    assert sum(place == "w3" for _, _, place in visits(area.roster())) == 6
    assert {site["id"] for site in area.daemon.get(f"/v1/jobs/{job_id}/problem").json["locations"]} == places(area)


def test_a_plan_gives_nothing_to_a_sampler_who_was_removed_meanwhile(area):
    job_id = start_plan(area)
    area.delete("/samplers/west")
    stop_and_see_published(area, job_id)
    assert {sampler for _, sampler, _ in visits(area.roster())} == {"east"} and area.roster()["feasible"]


def test_a_plan_respects_the_disruptions_that_were_posted_meanwhile(area):
    job_id = start_plan(area)
    area.disrupt("sampler_absent", TOMORROW, sampler="west")
    area.disrupt("location_closed", "2027-01-07", location="w1")
    stop_and_see_published(area, job_id)
    planned = visits(area.roster())
    assert list(area.tours(TOMORROW)) == ["east"] and (TOMORROW, "east", "w1") in planned
    assert "2027-01-07" not in [day for day, _, place in planned if place == "w1"]
    assert [(one["id"], one["from"]) for one in area.roster()["shortfalls"]] == [("w1", "2027-01-07")]


def test_a_plan_keeps_the_requests_and_pins_that_were_published_meanwhile(area):
    area.post("/requests", urgent(800, id="false alarm"), 201)
    job_id = start_plan(area)
    slot = area.post("/requests", urgent(900, id="leak"), 201).json["slot"]
    area.post("/pins", {"location": "w3", "date": TOMORROW, "sampler": "east"}, 201)
    area.delete("/requests/false%20alarm")
    stop_and_see_published(area, job_id)
    assert {(slot["date"], slot["sampler"], "leak"), (TOMORROW, "east", "w3")} <= set(visits(area.roster()))
    assert "false alarm" not in places(area)


def test_a_plan_makes_up_for_a_miss_that_was_reported_meanwhile(daemon, clock):
    area = Area(daemon, two_samplers(unreported="done", locations=[location("a", 600, 9, last_visit="2026-12-26")]))
    area.plan(publish=True)
    clock.set(f"{TOMORROW}T06:00:00Z")
    job_id = start_plan(area)
    area.report(("a", TODAY, "missed"))
    stop_and_see_published(area, job_id)
    assert visits(area.roster()) == [(TOMORROW, "west", "a")]


@pytest.mark.parametrize("started_by", ["night", "change"])
def test_a_job_that_the_daemon_starts_is_mended_too(start_daemon, database, clock, started_by):
    settings = {"nightly": {"at": "02:00"}} if started_by == "night" else {"replan_on_change": True}
    area = Area(start_daemon("--database", database, "--clock-file", clock.path), two_samplers(**settings))
    area.plan(publish=True)
    area.put("", two_samplers(**settings, options=UNTIL_STOPPED))
    if started_by == "night":
        clock.set(f"{TOMORROW}T02:00:00Z")
    [job] = eventually(lambda: [job for job in area.jobs() if job["started_by"] == started_by])
    await_searching(area, job["id"])
    area.put("/locations/new", location("new", 5100, 2), expect=201)
    area.delete("/locations/w2")
    area.post("/requests", urgent(900, id="leak"), 201)
    stop_and_see_published(area, job["id"])
    assert places(area) == {"w1", "w3", "e1", "new", "leak"}


@pytest.fixture
def sickness(daemon, clock):
    """West falls ill at 11:10, with d still to do. East is at e until 11:15, and then drives to f.

    A plan that is made now sends east to d before f."""
    samplers = [{"id": name, "depot": {"x": x, "y": 0}, "tour_limit_s": 43200}
                for name, x in (("west", 0), ("east", 9000))]
    sites = [location("c", 600, 1, service_s=11400, hours=[["08:00", "08:15"]]),
             location("d", 2400, 1, service_s=3600, hours=[["11:30", "13:20"], ["15:30", "16:00"]]),
             location("e", 9600, 1, service_s=11100, hours=[["08:00", "08:10"]]), location("f", 10200, 1)]
    area = Area(daemon, two_samplers(days=2, samplers=samplers, locations=sites))
    area.plan(publish=True)
    assert (stops(area, "west"), stops(area, "east")) == (["c", "d"], ["e", "f"])
    clock.set(f"{TODAY}T11:10:00Z")
    area.disrupt("sampler_absent", TODAY, sampler="west")
    return area


def test_a_plan_follows_a_day_that_went_on_while_it_ran(sickness, clock):
    job_id = start_plan(sickness)
    clock.set(f"{TODAY}T11:20:00Z")
    stop_and_see_published(sickness, job_id)
    assert (stops(sickness, "west"), stops(sickness, "east")) == (["c"], ["e", "f", "d"])


def test_a_plan_that_runs_past_midnight_leaves_the_ended_day_and_makes_up_for_it(daemon, clock):
    area = Area(daemon, two_samplers(locations=[location("a", 600, 9, last_visit="2026-12-26")]))
    area.plan(publish=True)
    ended = area.tours(TODAY)
    clock.set(f"{TODAY}T23:59:50Z")
    job_id = start_plan(area)
    clock.set(f"{TOMORROW}T00:00:10Z")
    stop_and_see_published(area, job_id)
    assert area.tours(TODAY) == ended and visits(area.roster()) == [(TOMORROW, "west", "a")]


def test_a_draft_is_mended_when_a_colleague_has_driven_on_before_it_is_published(sickness, clock):
    area, draft = sickness, sickness.plan()["roster_id"]
    as_drafted = area.daemon.get(f"/v1/rosters/{draft}").json
    assert [place for day, who, place in visits(as_drafted) if (day, who) == (TODAY, "east")] == ["e", "d", "f"]
    clock.set(f"{TODAY}T11:20:00Z")
    answer = area.post("/publish", {"roster_id": draft}).json
    assert (stops(area, "west"), stops(area, "east")) == (["c"], ["e", "f", "d"]) and area.stale() == []
    assert (answer["mended_from"], answer["in_force_from"]) == (draft, TODAY)
    assert draft != answer["roster_id"] == area.roster()["id"]
    assert area.daemon.get(f"/v1/rosters/{answer['roster_id']}").json["tours"] == as_planned(area.roster()["tours"])
    assert area.daemon.get(f"/v1/rosters/{draft}").json == as_drafted


def test_publishing_a_mended_draft_again_changes_nothing(sickness, clock):
    area, draft = sickness, sickness.plan()["roster_id"]
    clock.set(f"{TODAY}T11:20:00Z")
    area.post("/publish", {"roster_id": draft})
    published = area.roster()
    area.post("/publish", {"roster_id": draft})
    assert area.roster() == published and stops(area, "west") == ["c"] and area.stale() == []


def test_a_draft_that_still_fits_the_day_is_published_as_it_is(sickness):
    draft = sickness.plan()["roster_id"]
    answer = sickness.post("/publish", {"roster_id": draft}).json
    assert answer["roster_id"] == draft and not answer.get("mended_from") and stops(sickness, "east") == ["e", "d", "f"]


def test_a_stale_draft_is_refused_and_force_publishes_it_unmended(sickness, clock):
    area, draft, before = sickness, sickness.plan()["roster_id"], sickness.tours(TODAY)
    clock.set(f"{TODAY}T11:20:00Z")
    area.put("/locations/new", location("new", 100, 1), expect=201)
    area.post("/publish", {"roster_id": draft}, 409)
    answer = area.post("/publish", {"roster_id": draft, "force": True}).json
    assert (answer["roster_id"], answer["in_force_from"]) == (draft, TOMORROW) and area.tours(TODAY) == before


def test_a_draft_that_is_published_too_late_for_its_visits_says_so(daemon, clock):
    area = Area(daemon, two_samplers())
    area.plan(publish=True)
    area.disrupt("sampler_absent", TODAY, sampler="west")
    draft = area.plan()["roster_id"]
    clock.set(f"{TODAY}T15:00:00Z")
    answer = area.post("/publish", {"roster_id": draft}).json
    shortfall = area.roster()["summary"]["shortfall"]
    assert shortfall > 0 and f" to {shortfall}." in answer["warning"]
