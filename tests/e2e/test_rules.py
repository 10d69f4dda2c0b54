"""The rules of field work, and re-planning, by example."""
import pytest

from harness import generate, run, solve
from planted import lone_expert, planted
from problems import changed, small, visits

LABORATORIES = [{"id": "near", "position": {"x": 130, "y": 0}}, {"id": "home", "position": {"x": 0, "y": 0}}]


def one_visit(changes):
    """Location a, 100 s from home with 10 s of service, is due on the only day."""
    problem = small(days=1, locations=[{**small()["locations"][0], "max_gap_days": 1}])
    for pointer, value in changes.items():
        changed(problem, pointer, value)
    return problem


@pytest.mark.parametrize("algorithm", ["search", "emsam", "gpmsam"])
@pytest.mark.parametrize("changes, departure, stops", [
    ({"/locations/0/hours": [["13:00", "14:00"], ["07:00", "08:01"]]}, 13 * 3600 - 100, ["a"]),
    ({"/samplers/0/break": {"after_s": 209, "duration_s": 60}}, 28800, ["a", "break"]),
    ({"/samplers/0/break": {"after_s": 210, "duration_s": 60}}, 28800, ["a"]),
    ({"/laboratories": LABORATORIES}, 28800, ["a", "home"]),
    ({"/laboratories": LABORATORIES, "/locations/0/holding_s": 30}, 28800, ["a", "near"]),
    ({"/laboratories": LABORATORIES, "/samplers/0/laboratory": "near"}, 28800, ["a", "near"])])
def test_a_tour_keeps_each_rule(algorithm, changes, departure, stops):
    [tour] = solve(one_visit(changes), "--algorithm", algorithm)["tours"]
    assert (tour["depart_s"], [stop.get("id", "break") for stop in tour["stops"]]) == (departure, stops)


@pytest.mark.parametrize("changes, reason, rule", [
    ({"/locations/0/skills": ["boat"]}, "no_qualified_sampler", "not_qualified"),
    ({"/locations/0/demand": 2, "/samplers/0/capacity": 1}, "over_capacity", "capacity"),
    ({"/samplers/0/latest_end": "08:03"}, "out_of_reach", "latest_end"),
    ({"/samplers/0/break": {"after_s": 5, "duration_s": 900}}, "out_of_reach", "break"),
    ({"/locations/0/hours": [["06:00", "08:01"]]}, "outside_hours", "hours"),
    ({"/locations/0/holding_s": 29}, "holding_time", "holding_time")])
def test_what_nobody_can_serve_is_told_first_and_the_checker_knows_the_rule(daemon, changes, reason, rule):
    problem = one_visit({"/laboratories": LABORATORIES, **changes})
    job = daemon.job(daemon.submit(problem), wait=60)
    assert [item["reason"] for item in job["unservable"]] == [reason]
    assert job["unservable"] == daemon.get(f"/v1/rosters/{job['roster_id']}").json["shortfalls"]
    assert f"a cannot be served ({reason})" in run("solve", "-", stdin=problem).stderr
    roster = solve(one_visit({"/laboratories": LABORATORIES}))
    report = daemon.request("POST", "/v1/checks", {"problem": problem, "roster": roster}).json
    assert [violation["rule"] for violation in report["violations"]] == [rule]


def days_visited(rule, days):
    roster = solve(small(days=days, locations=[{"id": "a", "position": {"x": 1, "y": 0}, **rule}]))
    return [int(date[-2:]) - 4 for date, _, _ in visits(roster)], [item["reason"] for item in roster["shortfalls"]]


@pytest.mark.parametrize("rule, days, expected", [
    ({"visits_per_period": 3, "period_days": 9, "min_gap_days": 4}, 9, ([0, 4, 8], [])),
    ({"visits_per_period": 4, "period_days": 8, "period_start": "2027-01-02", "visits_done": 1, "min_gap_days": 4}, 5,
     ([0, 4], [])),
    ({"patterns": [[1, 6], [2, 4]], "period_days": 7, "weekdays": ["mon", "tue", "thu"]}, 9, ([1, 3, 8], [])),
    ({"max_gap_days": 2, "min_gap_days": 2, "last_visit": "2027-01-03", "weekdays": ["mon"]}, 2, ([], ["min_gap"]))])
def test_each_revisit_rule_gives_its_days(rule, days, expected):
    assert days_visited(rule, days) == expected


@pytest.mark.parametrize("changes, pointer, words", [
    ({"/locations/0/patterns": [[1]]}, "/locations/0/patterns", "second revisit rule"),
    ({"/locations/0/period_days": 7}, "/locations/0/period_days", "goes with"),
    ({"/locations/0/min_gap_days": 2}, "/locations/0/min_gap_days", "above max_gap_days"),
    ({"/locations/0/hours": ["09:00"]}, "/locations/0/hours/0", "pair"),
    ({"/locations/0/holding_s": 5}, "/locations/0/holding_s", "there is none"),
    ({"/samplers/0/laboratory": "a"}, "/samplers/0/laboratory", "not in laboratories"),
    ({"/samplers/0/latest_end": "07:00"}, "/samplers/0/latest_end", "after earliest_start"),
    ({"/locations/0/max_gap_days": None, "/locations/0/visits_per_period": 1, "/locations/0/period_days": 7,
      "/options/algorithm": "emsam"}, "/locations/0/visits_per_period", "emsam cannot follow")])
def test_a_rule_that_makes_no_sense_is_refused_by_name(daemon, changes, pointer, words):
    [error] = daemon.request("POST", "/v1/jobs", one_visit(changes), expect=422).json["errors"]
    assert error["pointer"] == pointer and words in error["message"]


@pytest.mark.parametrize("problem", [lone_expert(), *(planted(seed, size=15) for seed in range(4))])
def test_a_planted_roster_is_found(problem):
    assert solve(problem, "--iterations", 5000, "--threads", 1)["feasible"]


def previous(*tours):
    return {"tours": [{"date": f"2027-01-0{day}", "sampler": sampler,
                       "stops": [{"kind": "location", "id": stop} for stop in stops]} for day, sampler, stops in tours]}


def test_a_change_is_made_only_if_it_pays_and_is_listed():
    problem = small(previous=previous((4, "s", "b"), (5, "s", "a"), (7, "gone", "a"), (7, "s", "z"), (9, "s", "a")))
    kept = solve(problem)
    assert ("2027-01-04", "s", "b") in visits(kept) and kept["summary"]["changes"] == 2
    assert {change["id"]: change["kind"] for change in kept["changes"]} in [
        {"a": kind, "z": "dropped"} for kind in ("moved", "reassigned")]
    assert solve(problem, "--change-cost", 100)["summary"]["total_s"] == kept["summary"]["total_s"] - 200


def test_a_frozen_tour_keeps_its_order_unless_it_is_impossible():
    locations = [{"id": name, "position": {"x": x, "y": 0}, "max_gap_days": 1} for name, x in zip("abc", (10, 20, 30))]
    problem = small(days=2, locations=locations, previous=previous((4, "s", "bac"), (5, "s", "bac")))
    assert [tour["duration_s"] for tour in solve(problem, "--freeze-days", 1)["tours"]] == [80, 60]
    assert solve(changed(problem, "/samplers/0/tour_limit_s", 70), "--freeze-days", 2)["summary"]["total_s"] == 120


def test_lookahead_visits_before_a_closure_that_lies_past_the_horizon():
    problem = small(days=3, closed_dates=["2027-01-07"], locations=small()["locations"][1:])
    assert solve(problem)["tours"] == [] and solve(problem, "--lookahead-days", 1)["summary"]["visits"] == 1


def test_the_days_past_the_previous_roster_start_from_the_tours_of_a_fortnight_before():
    problem = generate(locations=30, days=14)
    for location in problem["locations"]:
        location.update(max_gap_days=14, last_visit="2027-01-03")
    first = solve(problem, "--iterations", 3000)
    longer = solve({**problem, "days": 28, "previous": first}, "--iterations", 0)
    assert longer["feasible"] and longer["summary"]["changes"] == 0
    assert longer["summary"]["total_s"] <= 2 * first["summary"]["total_s"]
