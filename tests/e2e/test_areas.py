"""Storing an area, and what its plans take from it."""
import pytest

from areas import Area, as_planned, location, two_samplers
from harness import solve
from problems import changed, on_matrix, visits


def by_id(problem, kind="locations"):
    return {item["id"]: item for item in problem[kind]}


def test_an_area_comes_back_as_it_was_put_and_can_be_sent_again(daemon):
    definition = on_matrix([[0, 1], [None, 0]], name="Ŝ", meta={"a": [0.1]}, unreported="done")
    area = Area(daemon, definition)
    answer = area.get()
    assert {**answer.json, "status": None} == {**definition, "status": None}
    assert area.put("", answer.json).headers["ETag"] == answer.headers["ETag"]
    assert area.name in [item["id"] for item in daemon.get("/v1/areas?limit=1000").json["items"]]


def test_two_schedulers_cannot_overwrite_each_other(daemon):
    area = Area(daemon, two_samplers())
    whole, item = area.get(), area.get("/locations/w1")
    area.put("/locations/w2", {**item.json, "id": "w2"})
    area.put("/locations/w1", {**item.json, "service_s": 5}, {"If-Match": item.headers["ETag"]})
    area.put("/locations/w1", item.json, {"If-Match": item.headers["ETag"]}, expect=412)
    area.put("", whole.json, {"If-Match": whole.headers["ETag"]}, expect=412)
    area.put("", whole.json, {"If-None-Match": "*"}, expect=412)
    assert [location["service_s"] for location in area.pages("/locations?limit=3")] == [5, 600, 600, 600]


def test_a_single_edit_is_judged_with_the_rest_of_the_area(daemon):
    area = Area(daemon, two_samplers())
    before = area.get().headers["ETag"]
    wrong = {"position": {"lat": 1, "lon": 1}, "max_gap_days": 0, "samplers": ["north"]}
    assert area.put("/locations/new", wrong, expect=422).pointers == ["/max_gap_days", "/position", "/samplers/0"]
    assert area.put("/laboratories/w1", {"position": {"x": 1, "y": 1}}, expect=422).pointers == ["/id"]
    assert area.put("/samplers/a", {"id": "b"}, expect=422).pointers == ["/id"]
    assert area.put("", two_samplers(nightly={"at": "2am"}, previous={"tours": []}), expect=422).pointers == [
        "/nightly/at", "/previous"]
    assert area.get().headers["ETag"] == before
    area.put("/locations/new", {"position": {"x": 1, "y": 1}, "max_gap_days": 1, "samplers": ["east"]}, expect=201)
    area.delete("/samplers/east", expect=409)
    Area(daemon).get("/roster", expect=404)


def test_reports_may_be_repeated_late_and_corrected_and_outlive_their_location(daemon, clock):
    area = Area(daemon, two_samplers())
    clock.set("2027-01-08T18:00:00Z")
    assert area.report(("w1", "2027-01-07", "done"), ("w1", "2027-01-05", "done"), ("w3", "2027-01-08", "missed"),
                       ("w3", "2027-01-08", "done")) == {"accepted": 4, "changed": 3}
    assert area.report(("w1", "2027-01-05", "done"), ("w1", "2027-01-07", "missed"))["changed"] == 1
    problem = area.problem()
    assert problem["start_date"] == "2027-01-09"
    assert [location.get("last_visit") for location in problem["locations"]] == ["2027-01-05", None, "2027-01-08", None]
    area.delete("/locations/w1")
    area.report(("w1", "2027-01-06", "done"))
    assert [visit["date"][-1] for visit in area.pages("/visits?location=w1&limit=2")] == ["5", "6", "7"]


def test_one_bad_report_stores_none(daemon):
    area = Area(daemon, two_samplers())
    good = {"location": "w1", "date": "2027-01-04", "outcome": "done"}
    batch = [good, {**good, "location": "w9"}, {**good, "date": "2027-01-05"}, {**good, "sampler": "x", "outcome": 1}]
    assert area.post("/visits", batch, 422).pointers == ["/1/location", "/2/date", "/3/outcome", "/3/sampler"]
    assert area.get("/visits").json["items"] == []
    area.get("/visits?from=2027-01-05&to=2027-01-04", expect=400)


@pytest.mark.parametrize("unreported, last_visit", [("missed", "2027-01-04"), ("done", "2027-01-05")])
def test_an_unreported_visit_counts_as_the_area_says(daemon, clock, unreported, last_visit):
    area = Area(daemon, changed(two_samplers(unreported=unreported), "/locations", two_samplers()["locations"][:1]))
    area.plan(publish=True)
    area.report(("w1", "2027-01-04", "done"))
    clock.set("2027-01-06T02:00:00Z")
    assert area.plan()["assumed"] == {"done": 0, "missed": 0, "still_planned": 0, unreported: 1}
    assert by_id(area.problem())["w1"]["last_visit"] == last_visit
    assert area.plan(start_date="2027-01-08")["assumed"]["still_planned"] == 2
    area.post("/disruptions", {"kind": "sampler_absent", "sampler": "west", "from": "2027-01-07", "to": "2027-01-07"},
              201)
    assert by_id(area.problem(start_date="2027-01-08"))["w1"]["last_visit"] == "2027-01-06"


def test_defaults_do_not_roll_with_the_horizon_and_counts_come_from_history(daemon, clock):
    position = {"x": 1, "y": 1}
    area = Area(daemon, two_samplers(locations=[
        {"id": "rare", "position": position, "max_gap_days": 90},
        {"id": "counted", "position": position, "visits_per_period": 5, "period_days": 10, "visits_done": 1}]))
    area.plan(publish=True)
    clock.set("2027-01-09T02:00:00Z")
    area.report(("counted", "2027-01-05", "done"), ("counted", "2027-01-06", "missed"))
    rare, counted = area.problem()["locations"]
    assert (rare["last_visit"], counted["period_start"], counted["visits_done"]) == ("2027-01-03", "2027-01-04", 2)
    clock.set("2027-01-16T02:00:00Z")
    area.report(("counted", "2027-01-14", "done"))
    assert area.problem()["locations"][1]["visits_done"] == 1
    [item] = area.get("/compliance?location=counted").json["items"]
    assert (item["gaps_missed"], item["next_due"]) == (3, "2027-01-23")


def test_disruptions_hold_until_withdrawn_and_the_jobs_problem_can_be_solved_again(daemon):
    area = Area(daemon, two_samplers(options={"iterations": 500, "threads": 1}))
    days = [{"from": f"2027-01-0{day}", "to": f"2027-01-0{day}"} for day in range(4, 8)]
    ids = [area.post("/disruptions", {**disruption, **day}, 201).json["id"] for disruption, day in zip([
        {"kind": "sampler_absent", "sampler": "west"}, {"kind": "location_closed", "location": "w1"},
        {"kind": "tour_shortened", "sampler": "west", "tour_limit_s": 1800}, {"kind": "travel_slower", "factor": 2}],
        days)]
    job = area.plan(publish=True)
    roster = area.roster()
    west = {tour["date"][-1]: tour for tour in roster["tours"] if tour["sampler"] == "west"}
    assert "4" not in west and ("2027-01-05", "west", "w1") not in visits(roster)
    assert west.get("6", {"duration_s": 0})["duration_s"] <= 1800
    assert west["7"]["stops"][0]["start_s"] - west["7"]["depart_s"] == 2 * west["7"]["stops"][0]["position"]["x"]
    assert solve(daemon.get(f"/v1/jobs/{job['id']}/problem").json)["tours"] == as_planned(roster["tours"])
    area.delete(f"/disruptions/{ids[1]}")
    assert [item["id"] for item in area.pages("/disruptions?from=2027-01-05")] == ids[2:]
    area.plan(publish=True)
    assert area.roster()["feasible"]


@pytest.mark.parametrize("disruption, pointers", [
    ({"kind": "sampler_absent", "sampler": "north", "to": "2027-01-03"}, ["/sampler", "/to"]),
    ({"kind": "travel_slower", "factor": 0.5, "location": "w1"}, ["/factor", "/location"]),
    ({"kind": "tour_shortened"}, ["/tour_limit_s"]), ({"kind": "flood"}, ["/kind"])])
def test_a_bad_disruption_is_refused(daemon, disruption, pointers):
    area = Area(daemon, two_samplers())
    assert area.post("/disruptions", {"from": "2027-01-04", "to": "2027-01-04", **disruption}, 422).pointers == pointers
    assert area.get("/disruptions").json["items"] == []


def test_a_what_if_is_compared_and_not_stored(daemon):
    area = Area(daemon, two_samplers())
    area.plan(publish=True)
    before = area.get().body
    what_if = {"locations": [{"id": "w1", "service_s": 700}], "remove": {"locations": ["e1"]}}
    job = area.plan(what_if=what_if)
    assert job["comparison"]["difference"] == {"total_s": 6 * 100 - 3 * 1800, "tours": -3, "visits": -3, "shortfall": 0}
    area.post("/publish", {"roster_id": job["roster_id"]}, 409)
    assert area.get().body == before
    wrong = {"samplers": [{"id": "new"}], "remove": {"locations": ["e9"]}, "disruptions": [{"kind": "x"}]}
    assert area.post("/jobs", {"what_if": wrong, "options": {"seed": -1}}, 422).pointers == [
        "/options/seed", "/what_if/disruptions/0/from", "/what_if/disruptions/0/kind", "/what_if/disruptions/0/to",
        "/what_if/remove/locations/0", "/what_if/samplers/0/depot"]


def test_compliance_counts_gaps_within_the_range(daemon, clock):
    area = Area(daemon, two_samplers(locations=two_samplers()["locations"][2:3]))
    area.plan(publish=True, days=30)
    clock.set("2027-01-20T02:00:00Z")
    area.report(*[("w3", f"2027-01-{day:02}", "done") for day in (6, 11, 14)])
    [whole], part = area.get("/compliance").json["items"], area.get("/compliance?from=2027-01-10&to=2027-01-16").json
    assert [whole[key] for key in ("last_visit", "next_due", "gaps_missed", "days_overdue")] == [
        "2027-01-14", "2027-01-17", 2, 2 + 3]
    assert whole["next_planned"] >= "2027-01-20"
    assert [part["totals"][key] for key in ("gaps_missed", "days_overdue", "visits_done")] == [1, 1, 2]


def test_a_location_that_comes_back_is_listed_beside_the_one_that_took_its_place(daemon):
    first, second, third = (location(name, 600, 7) for name in "abc")
    area = Area(daemon, two_samplers(locations=[first, second]))
    area.put("", two_samplers(locations=[first, third]))
    area.put("/locations/b", second, expect=201)
    assert [item["id"] for item in area.pages("/locations?limit=1")] == ["a", "c", "b"]


def test_a_jobs_problem_keeps_fields_that_were_given_at_their_defaults(daemon):
    site = location("a", 600, 7, service_s=0, min_gap_days=1, demand=0, finish_in_hours=False)
    sampler = {"id": "west", "depot": {"x": 0, "y": 0}, "earliest_start": "08:00"}
    problem = Area(daemon, two_samplers(locations=[site], samplers=[sampler])).problem()
    assert (problem["locations"], problem["samplers"]) == ([site], [sampler])
    assert problem["laboratories"] == problem["requests"] == []
