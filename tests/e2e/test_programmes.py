"""Duties, calendar periods, seasons and hours by weekday."""
import json
from datetime import date

import pytest

from areas import Area, location, two_samplers
from harness import ROOT, run, solve
from planted import planted, with_programmes
from problems import changed, small, visits
from sheets import imported, refusal

TODAY = "2027-01-04"
SUITES = [{"id": "metals", "name": "Heavy metals", "service_s": 300, "max_gap_days": 4},
          {"id": "bacteria", "service_s": 60, "max_gap_days": 1}]


def example(name):
    roster = solve(json.loads((ROOT / f"docs/examples/{name}.json").read_text()))
    assert roster["feasible"]
    return roster, [date.fromisoformat(day) for day, _, _ in visits(roster)]


def test_suites_share_a_stop_and_its_time_on_site():
    stops = [tour["stops"][0] for tour in example("suites")[0]["tours"]]
    assert sorted((stop["end_s"] - stop["start_s"], stop["duties"]) for stop in stops) == (
        [(900, ["bacteria"])] * 6 + [(1800, ["bacteria", "metals"])] * 2)


def test_each_calendar_month_gets_a_sample_while_the_laboratory_is_open():
    _, days = example("calendar-months")
    assert [day.month for day in days] == [1, 2, 3, 4, 5, 6] and {day.weekday() for day in days} <= {0, 1, 4}


def test_a_yearly_count_falls_in_the_season():
    _, days = example("bathing-season")
    chain = [date(2027, 5, 31), *days, date(2027, 9, 16)]
    assert len(days) == 4 and all(0 < (b - a).days <= 31 for a, b in zip(chain, chain[1:]))


@pytest.mark.parametrize("seed", range(3))
def test_a_planted_programme_is_found(seed):
    assert solve(with_programmes(planted(seed, size=15), seed), "--iterations", 8000, "--threads", 1)["feasible"]


def one_site(sampler=(), days=1, **site):
    return small(days=days, samplers=[{"id": "s", "depot": {"x": 0, "y": 0}, "tour_limit_s": 28800, **dict(sampler)}],
                 locations=[location("a", 1800, **site)])


@pytest.mark.parametrize("algorithm", ["search", "emsam"])
@pytest.mark.parametrize("start, site, hour", [
    ("22:00", {"hours": [["01:00", "03:00"]]}, 25), ("22:00", {"hours": {"tue": [["01:00", "03:00"]]}}, 25),
    ("02:30", {"hours": {"sun": [["22:00", "06:00"]]}}, 3), ("08:00", {"hours": [["01:00", "03:00"]]}, None),
    ("23:45", {"closures": [{"from": "2027-01-05", "to": "2027-01-05"}]}, None),
    ("08:00", {"hours": [["08:00", "08:35"], ["08:35", "08:40"], ["10:00", "10:10"]], "finish_in_hours": True}, 10)])
def test_a_stop_meets_the_hours_of_the_day_that_it_falls_on(algorithm, start, site, hour):
    roster = solve(one_site({"earliest_start": start}, max_gap_days=1, **site), "--algorithm", algorithm)
    assert [tour["stops"][0]["start_s"] / 3600 for tour in roster["tours"]] == [hour] * bool(hour)


@pytest.mark.parametrize("algorithm", ["search", "emsam", "exact"])
def test_a_long_day_does_not_run_into_a_closed_one(algorithm):
    problem = one_site({"tour_limit_s": None}, max_gap_days=1, weekdays=["mon"], service_s=0)
    problem["locations"] = [location("long", 10, 1, service_s=60000), {**problem["locations"][0], "priority": 9}]
    for order in 1, -1:
        [tour] = solve({**problem, "locations": problem["locations"][::order]}, "--algorithm", algorithm)["tours"]
        assert all(stop["start_s"] <= 86400 for stop in tour["stops"] if stop["id"] == "a")


def test_tours_that_overlap_are_warned_of():
    result = run("solve", "-", stdin=one_site({"tour_limit_s": None}, 3, max_gap_days=1, service_s=90000))
    [warning] = json.loads(result.stdout)["warnings"]
    assert "tour_limit_s" in warning and warning in result.stderr


def test_a_duty_has_its_own_skills_and_shortfall_and_every_format_names_it(daemon):
    problem = one_site(days=4, duties=[*SUITES, {"id": "radon", "max_gap_days": 4, "skills": ["meter"]}])
    path = daemon.roster_path(daemon.submit(problem))
    roster = daemon.get(path).json
    assert [(item["id"], item["duty"], item["reason"]) for item in roster["shortfalls"]] == [
        ("a", "radon", "no_qualified_sampler")]
    assert (roster["summary"]["visits"], roster["summary"]["service_s"]) == (4, 4 * 660 + 300)
    for name in "table", "csv", "ics", "geojson":
        assert b"Heavy metals" in daemon.get(f"{path}?format={name}").body.replace(b"\r\n ", b"")
    roster["tours"][0]["stops"][0]["duties"] = ["lead"]
    verdict = daemon.request("POST", "/v1/checks", {"problem": problem, "roster": {"tours": roster["tours"]}}).json
    assert "duties" in [violation["rule"] for violation in verdict["violations"]]


def test_the_published_methods_plan_a_count_by_its_gap_and_report_what_is_short():
    for algorithm in "emsam", "gpmsam":
        roster = solve(one_site(days=7, max_gap_days=7, visits_per_period=3, period="week"), "--algorithm", algorithm)
        assert (roster["summary"]["visits"], roster["summary"]["shortfall"]) == (1, 2)


@pytest.mark.parametrize("site, pointers", [
    ({"duties": SUITES, "max_gap_days": 2}, ["max_gap_days"]), ({"duties": []}, ["duties"]),
    ({"duties": [SUITES[0], SUITES[0], {"id": "x"}]}, ["duties/1/id", "duties/2/max_gap_days"]),
    ({"visits_per_period": 1, "period": "month", "period_days": 30}, ["period_days"]),
    ({"max_gap_days": 1, "period": "month", "hours": {"monday": []}}, ["hours/monday", "period"]),
    ({"max_gap_days": 1, "seasons": [{"from": "02-30", "to": "2027-03-01"}]}, ["seasons/0/from", "seasons/0/to"])])
def test_a_programme_that_makes_no_sense_is_refused_by_name(daemon, site, pointers):
    answer = daemon.request("POST", "/v1/jobs", one_site(**site), expect=422)
    assert answer.pointers == ["/locations/0/" + pointer for pointer in pointers]


@pytest.mark.parametrize("algorithm", ["emsam", "gpmsam", "partition", "exact"])
def test_only_the_search_takes_duties(daemon, algorithm):
    problem = changed(one_site(duties=SUITES), "/options/algorithm", algorithm)
    assert daemon.request("POST", "/v1/jobs", problem, expect=422).pointers == ["/locations/0/duties"]


LIST = """Site,Latitude,Longitude,Time on site,Analysis,Frequency,Season,Bottles,Method,Zone
w,54.5,-6.2,10,bacteria,weekly,,1,A,N
t,54.6,-6.2,5,bacteria,fortnightly,,1,A,S
w,,,10,algae,4 per year,May-Sep,2,B,N
"""


def test_a_row_for_each_site_and_suite_becomes_duties():
    result = run("import", "-", stdin=LIST)
    works, tap = json.loads(result.stdout)
    assert works == {"id": "w", "position": {"lat": 54.5, "lon": -6.2}, "service_s": 600, "meta": {"Zone": "N"},
                     "duties": [
        {"id": "bacteria", "max_gap_days": 7, "demand": 1, "meta": {"Method": "A"}},
        {"id": "algae", "visits_per_period": 4, "period": "year", "min_gap_days": 19, "max_gap_days": 57, "demand": 2,
         "seasons": [{"from": "05-01", "to": "09-30"}], "meta": {"Method": "B"}}]}
    assert "4 in each calendar year, at most 57 days apart" in result.stderr and "05-01 to 09-30" in result.stderr
    assert [duty["service_s"] for duty in imported(LIST.replace(",,,10", ",,,20"))[0]["duties"]] == [600, 1200]
    assert "row 2" in refusal(LIST.replace("w,,,", "w,54.51,-6.2,")) and "row 2" in refusal(LIST.replace("algae",
                                                                                                         "bacteria"))


def test_importing_again_changes_the_duties_that_it_names(daemon):
    area = Area(daemon, {"samplers": [{"id": "s", "depot": {"lat": 54.5, "lon": -6.2}}]})
    area.post("/locations", LIST)
    assert area.post("/locations", LIST).json["unchanged"] == 2
    area.post("/locations", "Site,Analysis,Frequency\nw,bacteria,daily\nw,lead,monthly\n")
    assert [(duty["id"], duty["max_gap_days"], duty.get("demand"))
            for duty in area.get("/locations/w").json["duties"]] == [
        ("bacteria", 1, 1), ("algae", 57, 2), ("lead", 30, None)]


def by_duty(area, key):
    return {duty["duty"]: duty[key] for duty in area.compliance()["a"]["duties"]}


def test_a_report_of_some_duties_leaves_the_others_to_be_planned_again(daemon, clock):
    suites = [{**SUITES[0], "last_visit": "2026-12-31"}, SUITES[1]]
    area = Area(daemon, two_samplers(unreported="done", locations=[location("a", 600, duties=suites)]))
    area.plan(publish=True)
    clock.set(f"{TODAY}T11:00:00Z")
    report = {"location": "a", "date": TODAY, "outcome": "done", "duties": ["bacteria"]}
    assert area.post("/visits", [{**report, "duties": ["lead"]}], 422).pointers == ["/0/duties/0"]
    area.post("/visits", [report])
    area.check(area.plan(publish=True))
    assert [(stop["duties"], stop.get("missed_duties")) for stop in area.tours(TODAY)["west"]["stops"]] == [
        (["metals", "bacteria"], ["metals"]), (["metals"], None)]
    clock.set("2027-01-05T02:00:00Z")
    assert [visit["duties"] for visit in area.pages("/visits")] == [["bacteria"]]
    assert by_duty(area, "standing") == {"metals": "overdue", "bacteria": "on_time"}
    assert [duty["last_visit"] for duty in area.problem()["locations"][0]["duties"]] == ["2026-12-31", TODAY]
    area.report(("a", TODAY, "done"))
    assert by_duty(area, "days_overdue") == {"metals": 0, "bacteria": 0} and area.compliance()["a"]["visits_done"] == 1
    assert b"a,,metals,at most 4 days apart" in area.get("/compliance?format=csv").body


def test_two_samplers_report_their_own_duties_of_one_location(daemon):
    definition = two_samplers(locations=[location("a", 600, duties=[
        {"id": name, "max_gap_days": 1, "skills": [name]} for name in ("west", "east")])])
    for sampler in definition["samplers"]:
        sampler["skills"] = [sampler["id"]]
    area = Area(daemon, definition)
    area.plan(publish=True)
    area.report(("a", TODAY, "done", "west"))
    area.report(("a", TODAY, "missed", "east"))
    assert [(visit["duties"], visit["outcome"]) for visit in area.pages("/visits?limit=1")] == [
        (["west"], "done"), (["east"], "missed")]


def test_duties_that_are_added_take_over_the_history_and_owe_nothing_for_earlier_days(daemon, clock):
    area = Area(daemon, two_samplers(days=28, unreported="done", locations=[location("a", 600, 1)]))
    area.plan(publish=True)
    clock.set("2027-01-10T02:00:00Z")
    area.put("/locations/a", location("a", 600, duties=SUITES[1:]))
    area.plan(publish=True)
    clock.set("2027-01-20T02:00:00Z")
    area.put("/locations/a", location("a", 600, duties=[SUITES[1], {**SUITES[0], "max_gap_days": 15}]))
    assert by_duty(area, "next_due") == {"bacteria": "2027-01-20", "metals": "2027-01-24"}
    assert area.compliance()["a"]["gaps_missed"] == 0
    area.post("/requests", {"id": "resample", "location": "a", "duties": ["metals"]}, 201)
    assert area.get("/requests/resample").json["service_s"] == 900
    area.disrupt("location_closed", "2027-01-20", location="a")
    area.plan(publish=True)
    assert not area.tours("2027-01-20")


def test_compliance_follows_the_calendar_and_the_seasons(daemon, clock):
    area = Area(daemon, two_samplers(locations=[
        location("monthly", 1, 45, visits_per_period=1, period="month", last_visit="2027-01-02"),
        location("winter", 2, 10, seasons=[{"from": "12-01", "to": "01-15"}])]))
    area.plan(publish=True)
    clock.set("2027-03-10T02:00:00Z")
    area.report(("monthly", "2027-01-30", "done"), ("monthly", "2027-03-01", "done"))
    assert [[item[key] for key in ("gaps_missed", "days_overdue", "next_due", "standing")]
            for item in area.compliance().values()] == [[1, 0, "2027-04-15", "on_time"],
                                                        [1, 3, "2027-12-10", "on_time"]]
    assert area.problem()["locations"][0]["visits_done"] == 1
