"""What a roster says, for each algorithm that plans several days."""
import pytest

from harness import solve
from problems import changed, on_matrix, small, visits


@pytest.fixture(params=["search", "emsam", "gpmsam"])
def plan(request):
    return lambda problem: solve(problem, "--algorithm", request.param)


def reasons(roster):
    return [(item["id"], item["from"][-2:], item["to"][-2:], item["reason"]) for item in roster["shortfalls"]]


def test_no_locations_is_an_empty_roster(plan):
    roster = plan(small(locations=[]))
    assert roster["feasible"] and roster["tours"] == []


def test_many_locations_on_one_spot_share_a_tour(plan):
    locations = [{"id": i, "position": {"x": 3, "y": 4}, "max_gap_days": 1} for i in range(200)]
    summary = plan(small(days=1, locations=locations))["summary"]
    assert (summary["total_s"], summary["visits"]) == (10, 200)


def test_a_location_out_of_reach_is_reported_and_the_rest_planned(plan):
    roster = plan(changed(small(), "/locations/1/position/x", 600))
    assert reasons(roster) == [("b", "07", "07", "out_of_reach")] and "1220 s" in roster["shortfalls"][0]["message"]


@pytest.mark.parametrize("missing", [None, 2147483647, 1e300])
def test_a_missing_road_is_driven_around_or_reported(plan, missing):
    roster = plan(on_matrix([[0, 10.5, missing, 5], [10, 0, 7, 5], [9.49, missing, 0, 5], [missing] * 3 + [0]]))
    assert [stop for _, _, stop in visits(roster)] == ["l1", "l2"] and roster["summary"]["total_s"] == 11 + 7 + 9
    assert reasons(roster) == [("l3", "04", "04", "no_road")]


def test_a_location_years_overdue_gets_the_first_working_day(plan):
    roster = plan(changed(small(closed_dates=["2027-01-04"]), "/locations/1/last_visit", "2019-05-01"))
    assert ("2027-01-05", "s", "b") in visits(roster) and reasons(roster) == [("b", "04", "04", "already_overdue")]


@pytest.mark.parametrize("pointer", ["/samplers/0/absences", "/locations/0/closures"])
def test_days_off_make_a_visit_late(plan, pointer):
    roster = plan(changed(small(), pointer, [{"from": "2027-01-01", "to": "2027-01-05"}]))
    assert reasons(roster) == [("a", "05", "05", "no_working_day")] and roster["summary"]["shortfall"] == 1


def test_the_tour_ends_at_the_laboratory_on_the_way_home(plan):
    laboratories = [{"id": "beyond", "position": {"x": 210, "y": 0}, "service_s": 5},
                    {"id": "homeward", "position": {"x": 50, "y": 0}, "service_s": 5}]
    [tour] = plan(small(days=2, laboratories=laboratories))["tours"]
    assert [stop["id"] for stop in tour["stops"]] == ["a", "homeward"] and tour["duration_s"] == 215


@pytest.mark.parametrize("limit, visit_count", [(210, 1), (209, 0)])
def test_the_tour_limit_is_inclusive(plan, limit, visit_count):
    assert plan(changed(small(days=2), "/samplers/0/tour_limit_s", limit))["summary"]["visits"] == visit_count


@pytest.mark.parametrize("date, start, instant", [
    ("2027-03-27", "08:00", "2027-03-27T08:00:00+00:00"), ("2027-03-28", "08:00", "2027-03-28T08:00:00+01:00"),
    ("2027-03-28", "01:30", "2027-03-28T02:00:00+01:00"), ("2027-10-31", "01:30", "2027-10-31T01:30:00+01:00"),
    ("2050-07-01", "24:00", "2050-07-02T00:00:00+01:00")])
def test_times_follow_the_wall_clock_across_its_changes(date, start, instant):
    problem = changed(small(start_date=date, days=1, time_zone="Europe/London"), "/locations/0/max_gap_days", 1)
    assert solve(changed(problem, "/samplers/0/earliest_start", start))["tours"][0]["depart_at"] == instant


def test_names_and_meta_come_back_unchanged(daemon):
    labels = {"name": "\"Ŝ\" \\ \n 🚰", "meta": {"z": [0.1, None, 1e300, 2 ** 62], "a": {"": True}}}
    problem = small(days=2, **labels)
    problem["samplers"][0].update(labels)
    problem["locations"][0].update(labels)
    answer = daemon.get(daemon.roster_path(daemon.submit(problem)))
    [tour] = answer.json["tours"]
    for holder, prefix in (answer.json, ""), (tour, "sampler_"), (tour["stops"][0], ""):
        assert {key: holder[prefix + key] for key in labels} == labels
    assert b"[0.1,null" in answer.body
