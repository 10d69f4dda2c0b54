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
        # EMSAM visits the long site first, and so has to leave the other out.
        starts = [stop["start_s"] for stop in tour["stops"] if stop["id"] == "a"]
        assert starts == ([] if algorithm == "emsam" else [8 * 3600 + 1800])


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


SITE = "Site,Latitude,Longitude,{}\nw,54.5,-6.2,{}\n"
ONE_SAMPLER = {"samplers": [{"id": "s", "depot": {"lat": 54.5, "lon": -6.2}}]}


@pytest.mark.parametrize("frequency", ["1 per year", "annually", "1 per season", "6 monthly", "every 2 years"])
def test_a_frequency_that_is_rarer_than_its_season_is_still_sampled(frequency):
    sites = imported(SITE.format("Frequency,Season", f"{frequency},May-Sep"))
    roster = solve({**ONE_SAMPLER, "start_date": "2027-01-01", "days": 730, "locations": sites}, "--iterations=50")
    assert len(roster["tours"]) == (1 if "2" in frequency else 2) and "warnings" not in roster
    assert all("05-01" <= tour["date"][5:] <= "09-30" for tour in roster["tours"])


def test_a_gap_that_never_falls_due_and_a_break_that_a_night_never_meets_are_warned_of():
    seasons = [{"from": "12-01", "to": "01-31"}]
    assert "never falls due" in solve(one_site(max_gap_days=63, seasons=seasons))["warnings"][0]
    assert "warnings" not in solve(one_site(max_gap_days=62, seasons=seasons))
    night = {"earliest_start": "22:00", "break": {"between": ["01:00", "02:00"], "duration_s": 900}}
    assert "after_s" in solve(one_site(night, max_gap_days=1, service_s=18000))["warnings"][0]


@pytest.mark.parametrize("heading, cell", [
    ("Frequency", "0.5 per year"), ("Frequency", '"0,5 per year"'), ("Samples per year", "0.33"),
    ("Frequency", ".5 monthly"), ("Frequency,Season", "weekly,01/05-30/09"),
    ("Frequency,Season", "weekly,31 Jun - Sep")])
def test_a_fraction_or_an_unclear_season_is_refused_and_never_misread(heading, cell):
    assert "row 2" in refusal(SITE.format(heading, cell)).lower()


def test_a_shift_that_ends_before_it_starts_is_refused_with_the_way_to_write_it():
    assert "16:00" in refusal("Sampler,Latitude,Longitude,Start,End\nn,54.8,-6.2,8,4\n", "--kind=samplers")


def test_a_new_gap_leaves_the_count_until_that_is_cleared(daemon):
    area = Area(daemon, ONE_SAMPLER)
    area.post("/locations", SITE.format("Frequency", "12 per year"))
    area.post("/locations", "Site,Max gap\nw,40\n")
    stored = area.get("/locations/w").json
    assert (stored["max_gap_days"], stored["visits_per_period"], stored["min_gap_days"]) == (40, 12, 15)
    area.post("/locations", "Site,Frequency\nw,(clear)\n")
    assert area.get("/locations/w").json == {key: stored[key] for key in stored if "period" not in key}
    area.post("/locations", "Site,Max gap\nw,(clear)\n", 422)


def test_suites_say_that_they_replace_a_rule_and_keep_its_last_visit(daemon):
    area = Area(daemon, ONE_SAMPLER)
    area.post("/locations", SITE.format("Frequency,Last visit", "weekly,2026-12-18"))
    assert "take the place" in str(area.post("/locations", "Site,Suite,Frequency\nw,lead,weekly\n").json["notes"])
    assert area.get("/locations/w").json["duties"] == [{"id": "lead", "max_gap_days": 7, "last_visit": "2026-12-18"}]


@pytest.mark.parametrize("first, second, minutes", [
    ({"a": 10, "b": 30}, {"b": 20}, (0, 10, 20)), ({"a": 10, "b": 15}, {"a": 10, "b": 10}, (10, 0, 0)),
    ({"a": 10, "b": 10}, {"b": 20}, (20, 0, 0)), ({"a": 10, "b": 10, "c": 10}, {"a": 5, "b": 20}, (0, 5, 20, 10))])
def test_importing_times_again_never_counts_one_twice(daemon, first, second, minutes):
    area = Area(daemon, ONE_SAMPLER)
    for times in first, second:
        area.post("/locations", "Site,Latitude,Longitude,Suite,Frequency,Service\n" + "".join(
            f"w,54.5,-6.2,{suite},weekly,{time}\n" for suite, time in times.items()))
    site = area.get("/locations/w").json
    assert tuple(each.get("service_s", 0) // 60 for each in (site, *site["duties"])) == minutes


@pytest.mark.parametrize("seasons", [{}, {"seasons": [{"from": "05-01", "to": "09-30"}]}])
def test_a_day_that_was_out_of_season_stays_so_when_the_season_is_widened(daemon, clock, seasons):
    area = Area(daemon, two_samplers(locations=[location("a", 600, 14, seasons=[{"from": "06-01", "to": "09-30"}])]))
    area.plan(publish=True)
    clock.set("2027-06-03T06:00:00Z")
    area.put("/locations/a", location("a", 600, 14, **seasons))
    clock.set("2027-06-04T06:00:00Z")
    item = area.compliance()["a"]
    assert (item["standing"], item["next_due"], item["gaps_missed"]) == ("on_time", "2027-06-14", 0)
    area.plan(publish=True)
    assert area.roster()["feasible"]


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


@pytest.mark.parametrize("service_s, is_the_break", [(13800, True), (18000, False)])
def test_a_break_is_blamed_only_for_a_site_that_is_in_reach_without_it(service_s, is_the_break):
    day = {"earliest_start": "08:00", "latest_end": "13:00",
           "break": {"between": ["11:00", "12:00"], "duration_s": 1800}}
    problem = one_site(day, max_gap_days=1, service_s=service_s)
    for pins in [], [{"id": "a", "date": TODAY}]:
        shortfall = solve({**problem, "pins": pins})["shortfalls"][-1]
        assert shortfall["reason"] == ("pin_not_kept" if pins else "out_of_reach")
        assert ("break" in shortfall["message"]) == is_the_break


@pytest.mark.parametrize("algorithm", ["emsam", "gpmsam"])
def test_a_method_that_plans_gaps_alone_says_why_a_count_lacks_visits(algorithm):
    problem = one_site(days=7, max_gap_days=7, visits_per_period=3, period="week")
    [shortfall] = solve(problem, "--algorithm", algorithm)["shortfalls"]
    assert shortfall["amount"] == 2 and "Set improve" in shortfall["message"]
    assert solve(problem, "--algorithm", algorithm, "--improve", "--iterations=100")["feasible"]
