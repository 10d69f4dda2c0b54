"""Even loads, weekly limits, shifts by weekday, ends and lunch breaks."""
import json

import pytest

from areas import Area, location
from harness import generate, run, solve
from problems import changed, small, visits

HOUR = 3600


def loads(roster):
    shares = [sampler["total_s"] / sampler["available_s"] for sampler in roster["samplers"]]
    return [share * len(shares) / sum(shares) for share in shares]


def neighbours(**changes):
    """Near lives among eight daily locations, and far a little way off."""
    return {"start_date": "2027-01-04", "days": 8, "options": {"iterations": 8000, "threads": 1},
            "samplers": [{"id": "near", "depot": {"x": 0, "y": 0}, "tour_limit_s": 8 * HOUR},
                         {"id": "far", "depot": {"x": -200, "y": 0}, "tour_limit_s": 8 * HOUR}],
            "locations": [location(f"l{i}", 10 * i, 1) for i in range(8)], **changes}


def test_balance_moves_work_and_adds_no_visit():
    plain, even = solve(neighbours()), solve(neighbours(), "--balance")
    assert [sampler["tours"] for sampler in plain["samplers"]] == [8, 0]
    assert all(abs(load - 1) < 0.15 for load in loads(even))
    assert even["feasible"] and even["summary"]["visits"] == plain["summary"]["visits"]


def test_a_part_timer_and_somebody_on_leave_get_their_share():
    for pointer, value in ("tour_limit_s", 4 * HOUR), ("absences", [{"from": "2027-01-04", "to": "2027-01-07"}]):
        roster = solve(changed(neighbours(), "/samplers/1/" + pointer, value), "--balance")
        assert [sampler["available_s"] for sampler in roster["samplers"]] == [64 * HOUR, 32 * HOUR]
        assert all(abs(load - 1) < 0.15 for load in loads(roster))


def test_each_samplers_figures_add_up_and_show_in_the_table():
    problem = {**generate(locations=40, samplers=3, days=7), "options": {"iterations": 2000}}
    roster = solve(problem)
    for key in "tours", "visits", "total_s", "travel_s":
        assert sum(sampler[key] for sampler in roster["samplers"]) == roster["summary"][key]
    assert solve(changed(small(), "/samplers/0/tour_limit_s", ...))["samplers"][0]["available_s"] is None
    assert b"%" in run("solve", "-", "--format", "table", stdin=problem).stdout


def test_a_weekly_limit_counts_from_monday_and_from_what_is_done():
    problem = neighbours(days=14)
    problem["samplers"][0] |= {"week_limit_s": 10000, "week_done_s": 9000}
    roster = solve(problem)
    worked = [sum(tour["duration_s"] for tour in roster["tours"]
                  if tour["sampler"] == "near" and (tour["date"] >= "2027-01-11") == second)
              for second in (False, True)]
    assert roster["feasible"] and worked[0] <= 1000 < worked[1] <= 10000


def test_a_weekday_has_its_own_times_and_a_tour_ends_where_the_sampler_does():
    problem = small(days=2, locations=[location("a", 100, 1, service_s=0)])
    problem["samplers"][0] |= {"end": {"x": 150, "y": 0}, "by_weekday": {"tue": {"earliest_start": "10:00"}}}
    tours = solve(problem)["tours"]
    assert [(tour["depart_s"], tour["duration_s"]) for tour in tours] == [(8 * HOUR, 150), (10 * HOUR, 150)]


def test_lunch_falls_in_its_window_and_as_late_as_it_can():
    problem = small(days=1, locations=[location(f"l{i}", 0, 1, service_s=HOUR) for i in range(8)])
    problem["samplers"][0] |= {"tour_limit_s": 9 * HOUR, "latest_end": "17:00",
                               "break": {"between": ["12:00", "14:00"], "duration_s": 1800}}
    [tour] = solve(problem)["tours"]
    assert [stop["start_s"] for stop in tour["stops"] if stop["kind"] == "break"] == [14 * HOUR]


def test_a_break_is_put_off_to_the_end_of_a_wait():
    problem = small(days=1, locations=[location("a", 0, 1, service_s=0, hours=[["08:00", "08:00"]]),
                                       location("b", 0, 1, service_s=0, hours=[["13:00", "13:00"]])])
    problem["samplers"][0] |= {"tour_limit_s": 9 * HOUR, "break": {"after_s": 4 * HOUR, "duration_s": 1800}}
    [tour] = solve(problem)["tours"]
    assert [stop["start_s"] for stop in tour["stops"] if stop["kind"] == "break"] == [12 * HOUR]


@pytest.mark.parametrize("pointer, value", [
    ("/samplers/0/break", {"between": ["14:00", "12:00"], "duration_s": 60}),
    ("/samplers/0/by_weekday", {"friday": {}}),
    ("/samplers/0/week_limit_s", 0),
    ("/pins", [{"id": "nowhere", "date": "2027-01-05"}]),
])
def test_a_wrong_field_is_named(pointer, value):
    result = run("solve", "-", stdin=changed(small(), pointer, value))
    assert result.returncode == 2 and pointer in result.stderr


def test_a_pin_is_kept_or_is_shortfall_with_its_rule():
    problem = neighbours(pins=[{"id": "l3", "date": "2027-01-06", "sampler": "far"}])
    assert ("2027-01-06", "far", "l3") in visits(solve(problem))
    [shortfall] = solve(changed(problem, "/samplers/1/weekdays", ["mon"]))["shortfalls"]
    assert shortfall["reason"] == "pin_not_kept" and "far is off or absent" in shortfall["message"]


def test_an_area_takes_the_weeks_hours_from_its_record(daemon, clock):
    problem = neighbours(days=7, unreported="done")
    problem["samplers"][0]["week_limit_s"] = 15000
    area = Area(daemon, problem)
    for day in range(4, 11):
        clock.set(f"2027-01-{day:02}T02:00:00Z")
        area.check(area.plan(publish=True))
    week = area.roster("?from=2027-01-04&to=2027-01-10&sampler=near")["tours"]
    assert 10000 < sum(tour["duration_s"] for tour in week) <= 15000
    clock.set("2027-01-11T02:00:00Z")
    assert area.problem()["samplers"][0]["week_done_s"] == 0


def test_balance_remembers_who_has_worked_and_not_who_was_ill_or_is_new(daemon, clock):
    area = Area(daemon, neighbours(days=4, unreported="done"))
    area.plan(publish=True)
    area.disrupt("sampler_absent", "2027-01-07", sampler="near")
    clock.set("2027-01-08T02:00:00Z")
    area.put("/samplers/new", {"depot": {"x": -10 ** 6, "y": 0}, "tour_limit_s": 8 * HOUR}, expect=201)
    near, far, new = area.problem(options={"balance": True})["samplers"]
    assert near["recent"] == {"total_s": 3 * 4940, "available_s": 24 * HOUR}
    assert far["recent"] == {"total_s": 0, "available_s": 32 * HOUR} and "recent" not in new
    area.plan(publish=True, options={"balance": True})
    near, far, _ = area.roster()["samplers"]
    assert far["total_s"] > 3 * near["total_s"]


def test_a_sampler_list_gives_limits_times_breaks_and_ends():
    text = ("Sampler,Lat,Lon,Hours per week,Working times,Break,Break between,End lat,End lon\n"
            "a,54,-6,37.5,Mon-Thu 08:00-16:00; Fri 08:00-12:00,30,12:00-14:00,54.1,-6.1\n")
    [sampler] = json.loads(run("import", "-", "--kind", "samplers", stdin=text).stdout)
    assert sampler == {
        "id": "a", "depot": {"lat": 54, "lon": -6}, "end": {"lat": 54.1, "lon": -6.1}, "week_limit_s": 135000,
        "weekdays": ["mon", "tue", "wed", "thu", "fri"], "earliest_start": "08:00", "latest_end": "16:00",
        "by_weekday": {"fri": {"earliest_start": "08:00", "latest_end": "12:00"}},
        "break": {"between": ["12:00", "14:00"], "duration_s": 1800}}
    result = run("import", "-", "--kind", "samplers", stdin="Sampler,Lat,Lon,Break\na,54,-6,30\n")
    assert result.returncode == 2 and "Row 2, column D" in result.stderr and "Break after" in result.stderr
