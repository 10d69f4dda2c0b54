"""Published rosters, urgent requests and the nightly run, with their races."""
from concurrent.futures import ThreadPoolExecutor

import pytest

from areas import Area, as_planned, two_samplers, urgent
from harness import eventually, generate
from problems import changed, visits
from simulation import simulate


def test_a_roster_of_older_data_is_not_published_unasked(daemon):
    area = Area(daemon, two_samplers())
    old = area.plan()["roster_id"]
    area.delete("/locations/w3")
    new = area.plan(publish=True)["roster_id"]
    area.post("/publish", {"roster_id": old}, 409)
    assert area.roster()["id"] == new
    area.post("/publish", {"roster_id": old, "force": True})
    roster = area.roster()
    assert {**roster, "tours": as_planned(roster["tours"])} == daemon.get(f"/v1/rosters/{old}").json
    assert [item["roster_id"] for item in area.pages("/publications?limit=1")] == [old, new]
    Area(daemon, two_samplers()).post("/publish", {"roster_id": old}, 422)


def test_a_report_that_goes_as_planned_leaves_a_plan_current(daemon, clock):
    area = Area(daemon, two_samplers())
    area.plan(publish=True)
    clock.set("2027-01-04T12:00:00Z")
    first, second = area.plan()["roster_id"], area.plan()["roster_id"]
    area.report(("w1", "2027-01-04", "done"))
    area.post("/publish", {"roster_id": first})
    assert [tour["sampler"] for tour in area.roster("?date=2027-01-04&sampler=west")["tours"]] == ["west"]
    area.report(("w2", "2027-01-04", "missed"))
    area.post("/publish", {"roster_id": second}, 409)


def test_a_poll_wakes_only_when_its_own_view_changes(daemon):
    area = Area(daemon, two_samplers())
    area.plan(publish=True)
    views = {sampler: f"/roster?sampler={sampler}&date=2027-01-04" for sampler in ("west", "east")}
    tags = {sampler: {"If-None-Match": area.get(view).headers["ETag"]} for sampler, view in views.items()}
    with ThreadPoolExecutor() as pool:
        waiting = pool.submit(area.get, views["west"] + "&wait=200", tags["west"])
        area.post("/requests", urgent(900, id="leak"), 201)
        assert ("2027-01-04", "west", "leak") in visits(waiting.result().json)
    area.get(views["east"] + "&wait=0.1", tags["east"], expect=304)


def test_a_request_goes_after_what_is_done_or_past(daemon, clock):
    area = Area(daemon, two_samplers())
    area.plan(publish=True)
    [before] = area.roster("?date=2027-01-04&sampler=west")["tours"]
    clock.set("2027-01-04T08:01:00Z")
    area.report((before["stops"][1]["id"], "2027-01-04", "done"))
    answer = area.post("/requests", urgent(100, id="leak"), 201).json
    [after] = area.roster("?date=2027-01-04&sampler=west")["tours"]
    assert after["stops"][:2] == before["stops"][:2] and after["stops"][answer["slot"]["stop"]]["id"] == "leak"
    assert [change["kind"] for change in area.roster()["changes"]] == ["added"]
    assert area.post("/requests", urgent(100, id="leak"), 200).json == answer
    area.post("/requests", urgent(200, id="leak"), 409)


def test_a_sampler_at_home_leaves_now_and_nobody_leaves_after_hours(daemon, clock):
    area = Area(daemon, two_samplers(locations=two_samplers()["locations"][:1]))
    area.plan(publish=True)
    clock.set("2027-01-04T10:00:00Z")
    slot = area.post("/requests", urgent(5100), 201).json["slot"]
    assert (slot["sampler"], slot["start_at"]) == ("east", "2027-01-04T10:01:40+00:00")
    clock.set("2027-01-04T10:02:00Z")
    assert area.post("/requests", urgent(5200), 201).json["slot"]["start_at"] == "2027-01-04T10:08:20+00:00"
    clock.set("2027-01-04T20:00:00Z")
    assert area.post("/requests", {"location": "w1"}, 201).json["slot"]["date"] == "2027-01-05"


def test_a_routine_visit_makes_way_if_it_must(daemon):
    definition = changed(two_samplers(), "/samplers/0/tour_limit_s", 3600)
    area = Area(daemon, {**definition, "locations": definition["locations"][:2]})
    area.plan(publish=True)
    assert area.post("/requests", urgent(700, id="leak", samplers=["west"]), 201).json["slot"]["date"] == "2027-01-04"
    roster = area.roster()
    assert roster["feasible"] and sorted(change["kind"] for change in roster["changes"]) == ["added", "reassigned"]


def test_a_request_with_no_slot_says_why_and_waits_for_a_later_plan(daemon, clock):
    area = Area(daemon, two_samplers())
    assert area.post("/requests", urgent(1, id="early"), 202).json["reason"] == "no_published_roster"
    area.plan(publish=True)
    assert area.post("/requests", urgent(1, id="deep", skills=["dive"]), 202).json["reason"] == "no_qualified_sampler"
    assert area.post("/requests", urgent(1, due="2027-01-04", earliest="2027-01-05"), 422).pointers == ["/due"]
    area.report(("early", "2027-01-04", "done"))
    area.put("", changed(two_samplers(), "/samplers/0/skills", ["dive"]))
    area.plan(publish=True)
    assert [stop for _, _, stop in visits(area.roster()) if stop in ("early", "deep")] == ["early", "deep"]


@pytest.fixture
def pair(start_daemon, database, clock):
    return [start_daemon("--database", database, "--clock-file", clock.path) for _ in range(2)]


def await_night(area, date):
    def has_ended():
        nightly = area.nightly()
        return nightly["last_date"] == date and nightly["last_job"]["finished_at"] and nightly
    return eventually(has_ended)


@pytest.mark.parametrize("eve, night, times", [
    ("2027-03-27", "2027-03-28", ["00:59", "01:00", "01:30", "02:30"]),
    ("2027-10-30", "2027-10-31", ["00:29", "00:30", "01:30", "02:30"])])
def test_two_daemons_run_a_night_once_across_a_clock_change(pair, clock, eve, night, times):
    clock.set(f"{eve}T12:00:00Z")
    area = Area(pair[0], two_samplers(time_zone="Europe/London", nightly={"at": "01:30"}))
    for number, time in enumerate(times):
        clock.set(f"{night}T{time}:00Z")
        assert await_night(area, night) if number > 0 else area.nightly()["last_date"] is None
    # Nights start in the order in which they fall due, so once a later one has run, a second of the first would have.
    witness = Area(pair[1], two_samplers(nightly={"at": "03:00"}))
    clock.set(f"{night}T03:00:00Z")
    await_night(witness, night)
    [job] = pair[1].get(f"/v1/jobs?area={area.path.split('/')[-1]}").json["items"]
    assert job["published"] and area.roster()["start_date"] == night
    assert area.nightly()["next_at"][10:16] == "T01:30"


def test_a_missed_night_runs_at_start_up_and_a_failed_one_leaves_the_roster(start_daemon, database, clock, postgres):
    flags = "--database", database, "--clock-file", clock.path
    area = Area(start_daemon(*flags), two_samplers(nightly={"at": "02:00"}))
    area.daemon.stop()
    clock.set("2027-01-07T05:00:00Z")
    area.daemon = start_daemon(*flags)
    roster_id = await_night(area, "2027-01-07")["last_job"]["roster_id"]
    assert len(area.daemon.get("/v1/jobs").json["items"]) == 1
    postgres.sql(database, "UPDATE area_items SET body = replace(body, 'service_s', 'damaged')")
    area.daemon.validate = None
    clock.set("2027-01-08T02:00:00Z")
    assert await_night(area, "2027-01-08")["last_job"]["error"]["code"] == "invalid_problem"
    assert area.roster()["id"] == roster_id


def test_nights_wait_when_the_clock_goes_back_and_go_on_once_the_wrong_days_are_withdrawn(pair, clock):
    area = Area(pair[0], two_samplers(nightly={"at": "02:00"}))
    area.plan(publish=True)
    clock.set("2028-01-06T07:00:00Z")
    await_night(area, "2028-01-06")
    clock.set("2027-01-05T07:00:00Z")
    assert area.stale()[0]["kind"] == "clock" and area.nightly()["next_at"].startswith("2028-01-07")
    area.delete("/roster?from=2027-01-06")
    assert "clock" not in [cause["kind"] for cause in area.stale()]
    clock.set("2027-01-06T02:00:00Z")
    assert await_night(area, "2027-01-06")["last_job"]["published"]
    assert area.get().json["status"]["published_until"] == "2027-01-11" and area.stale() == []


def test_of_two_publishes_at_once_one_stands_whole(pair):
    areas = [Area(pair[0], two_samplers(), "shared"), Area(pair[1], name="shared")]
    ids = [areas[0].plan(days=days)["roster_id"] for days in (3, 9)]
    with ThreadPoolExecutor() as pool:
        for _ in range(10):
            list(pool.map(lambda area, roster_id: area.post("/publish", {"roster_id": roster_id}), areas, ids))
            roster = areas[0].roster()
            newest, longer = (pair[0].get(f"/v1/rosters/{one}").json["tours"] for one in (roster["id"], ids[1]))
            rest = [tour for tour in longer if tour["date"] > "2027-01-06" and roster["id"] == ids[0]]
            assert as_planned(roster["tours"]) == newest + rest


def test_a_request_and_a_report_during_a_replan_are_not_lost(pair):
    area, other = Area(pair[0], two_samplers(), "shared"), Area(pair[1], name="shared")
    area.plan(publish=True)
    job_id = area.submit(publish=True, options={"iterations": 10 ** 12, "time_limit_s": 1})
    eventually(lambda: "total_s" in pair[0].job(job_id)["progress"] or pair[0].job(job_id)["finished_at"])
    other.post("/requests", urgent(900, id="leak"), 201)
    other.report(("w3", "2027-01-03", "done"))
    assert pair[0].job(job_id, wait=300)["published"]
    assert ("2027-01-04", "west", "leak") in visits(area.roster()) and len(area.get("/visits").json["items"]) == 1


def test_ten_nights_of_misses_sickness_and_requests(start_daemon, database, clock):
    problem = {**generate(locations=40, samplers=3, days=14), "options": {"iterations": 1500}}
    result = simulate(start_daemon("--database", database, "--clock-file", clock.path), clock, problem, 10)
    assert result.reported == result.recounted and result.unexplained == [] and len(result.requests) == 20


def test_a_request_makes_a_routine_visit_late_only_if_its_priority_is_higher(daemon):
    routine = {
        "id": "due", "position": {"x": 100, "y": 0}, "service_s": 700, "max_gap_days": 2, "last_visit": "2027-01-02"}
    for priority, day in (1, "2027-01-05"), (2, "2027-01-04"):
        area = Area(
            daemon,
            two_samplers(days=2, locations=[routine],
                         samplers=[{"id": "s", "depot": {"x": 0, "y": 0}, "tour_limit_s": 1000}]))
        area.plan(publish=True)
        request = {"position": {"x": 100, "y": 0}, "service_s": 700, "priority": priority}
        assert area.post("/requests", request, 201).json["slot"]["date"] == day
    # Nor where the request then waits over a closed day.
    area = Area(daemon, {**area.get().json, "days": 3, "closed_dates": ["2027-01-05"],
                         "locations": [{**routine, "max_gap_days": 7, "last_visit": "2026-12-28"}]})
    area.plan(publish=True)
    assert area.post("/requests", {**request, "priority": 1}, 201).json["slot"]["date"] == "2027-01-06"
