import json

import pytest

from harness import run
from problems import changed, on_matrix, small

LABORATORY = {"id": "lab", "position": {"x": 50, "y": 0}, "service_s": 5}


def problem():
    return small(days=2, laboratories=[dict(LABORATORY)])


def tour(date="2027-01-05"):
    return {"date": date, "sampler": "s", "depart_s": 28800, "return_s": 29015, "duration_s": 215,
            "stops": [{"kind": "location", "id": "a", "start_s": 28900, "end_s": 28910},
                      {"kind": "laboratory", "id": "lab", "start_s": 28960, "end_s": 28965}]}


def broken_rules(daemon, problem, roster):
    report = daemon.request("POST", "/v1/checks", {"problem": problem, "roster": roster}, expect=200).json
    assert report["valid"] == (report["violations"] == [])
    return {violation["rule"] for violation in report["violations"]}


def test_a_sound_roster_passes_and_shortfall_breaks_no_rule(daemon):
    assert broken_rules(daemon, problem(), {"tours": [tour()], "feasible": True, "summary": {"travel_s": 200}}) == set()
    assert broken_rules(daemon, problem(), {"tours": [], "feasible": False, "shortfalls": [{"id": "a"}]}) == set()


@pytest.mark.parametrize("pointer, value, rule", [
    ("/samplers/0/tour_limit_s", 214, "tour_limit"),
    ("/samplers/0/earliest_start", "08:01", "earliest_start"),
    ("/samplers/0/weekdays", ["mon"], "not_working"),
    ("/samplers/0/absences", [{"from": "2027-01-05", "to": "2027-01-05"}], "not_working"),
    ("/closed_dates", ["2027-01-05"], "not_working"),
    ("/samplers/0/id", "t", "unknown_sampler"),
    ("/locations/0/weekdays", ["mon"], "closed"),
    ("/locations/0/closures", [{"from": "2027-01-05", "to": "2027-01-09"}], "closed"),
    ("/locations/0/service_s", 11, "service_time"),
    ("/locations/0/position/x", 101, "too_early"),
    ("/days", 1, "outside_horizon"),
])
def test_each_rule_of_the_problem_is_caught_alone(daemon, pointer, value, rule):
    assert broken_rules(daemon, changed(problem(), pointer, value), {"tours": [tour()]}) == {rule}


def timed(*stops):
    return {**tour(), "stops": [dict(zip(["kind", "id", "start_s", "end_s"], stop)) for stop in stops]}


@pytest.mark.parametrize("pointer, value, rule", [
    ("/tours/0/duration_s", 214, "duration"),
    ("/tours/0", {**tour(), "return_s": 29016, "duration_s": 216}, "return_time"),
    ("/tours/0", timed(("location", "a", 28905, 28915)), "laboratory"),
    ("/tours/0", timed(("laboratory", "lab", 28850, 28855), ("location", "a", 28905, 28915)), "laboratory"),
    ("/tours/0", timed(("laboratory", "lab", 28960, 28965)), "empty_tour"),
    ("/tours/0/stops", [{"kind": "location", "id": "lab", "start_s": 0, "end_s": 0}] + tour()["stops"], "unknown_stop"),
    ("/summary/total_s", 214, "misreported"),
    ("/feasible", False, "misreported"),
    ("/shortfalls", [{"id": "b"}], "misreported"),
])
def test_each_fault_of_the_roster_is_caught_alone(daemon, pointer, value, rule):
    assert broken_rules(daemon, problem(), changed({"tours": [tour()]}, pointer, value)) == {rule}


def test_a_second_tour_or_visit_in_a_day_is_caught(daemon):
    twins = changed(problem(), "/locations/1", {**small()["locations"][0], "id": "b"})
    assert broken_rules(daemon, twins, {"tours": [tour(), changed(tour(), "/stops/0/id", "b")]}) == {"two_tours"}
    twins["samplers"].append({**twins["samplers"][0], "id": "t"})
    assert broken_rules(daemon, twins, {"tours": [tour(), {**tour(), "sampler": "t"}]}) == {"visited_twice"}


def test_a_missing_road_is_caught(daemon):
    roster = {"tours": [{**timed(("location", "l1", 29000, 29000)), "date": "2027-01-04"}]}
    assert broken_rules(daemon, on_matrix([[0, None], [15, 0]]), roster) == {"no_road"}


def test_an_unlisted_shortfall_is_caught(daemon):
    assert broken_rules(daemon, problem(), {"tours": [], "shortfalls": []}) == {"misreported"}


def test_a_malformed_roster_is_bad_input(daemon):
    body = {"problem": problem(), "roster": {"tours": [changed(tour(), "/stops/0/start_s", "soon")]}}
    assert daemon.request("POST", "/v1/checks", body, expect=422).pointers == ["/roster/tours/0/stops/0/start_s"]


def test_the_command_reports_and_exits_likewise(tmp_path):
    (tmp_path / "problem.json").write_text(json.dumps(problem()))
    assert run("check", tmp_path / "problem.json", "-", stdin={"tours": [tour()]}).returncode == 0
    result = run("check", tmp_path / "problem.json", "-", "--format", "table", stdin={"tours": [tour("2027-02-01")]})
    assert result.returncode == 3 and b"2027-02-01  s  outside_horizon" in result.stdout
    assert run("check", tmp_path / "problem.json", "-", stdin={}).returncode == 2
