"""The day under way: what is done or begun stays, and the rest can be planned again."""
import pytest

from areas import Area, location, two_samplers, urgent
from harness import eventually, run, solve

TODAY = "2027-01-04"


def at(clock_time):
    return int(clock_time[:2]) * 3600 + int(clock_time[3:]) * 60


def ids(tour):
    return [stop.get("id", "break") for stop in tour["stops"]]


def busy_day(**changes):
    """West has a, b, c and d for an hour each, in that order, from 08:10 to 12:40. East is home at 08:30."""
    windows = {"a": ["08:00", "08:15"], "b": ["09:00", "09:45"], "c": ["10:00", "11:00"], "d": ["11:30", "16:00"]}
    sites = [location(name, 600 * number, 1, service_s=3600, hours=[windows[name]])
             for number, name in enumerate(windows, 1)]
    samplers = [{"id": name, "depot": {"x": x, "y": 0}, "tour_limit_s": 28800} for name,
                x in (("west", 0), ("east", 9000))]
    return two_samplers(**{"days": 2, "samplers": samplers, "locations": [*sites, location("e", 9600, 1)], **changes})


@pytest.fixture
def start(daemon, clock):
    def start_day(clock_time, **changes):
        area = Area(daemon, busy_day(**changes))
        area.plan(publish=True)
        clock.set(f"{TODAY}T{clock_time}:00Z")
        return area, area.tours(TODAY)
    return start_day


@pytest.mark.parametrize("way", ["job", "dated job", "request", "change"])
def test_when_a_sampler_falls_ill_what_is_begun_stays_and_the_rest_moves(start, way):
    area, before = start("11:00", replan_on_change=way == "change", unreported="done")
    assert ids(before["west"]) == list("abcd")
    area.report(("a", TODAY, "done"))
    area.disrupt("sampler_absent", TODAY, sampler="west")
    if way == "request":
        area.post("/requests", urgent(8000, id="leak"), 201)
    elif way != "change":
        area.plan(publish=True, **({"start_date": TODAY} if way == "dated job" else {}))
    eventually(lambda: not area.stale())
    west, east = area.tours(TODAY).values()
    assert west["stops"] == before["west"]["stops"][:3] and west["return_s"] == at("12:00")
    assert set(ids(east)) - {"leak"} == {"e", "d"} and east["stops"][0] == before["east"]["stops"][0]
    assert [east["stops"][1]["from_home"][key] for key in ("return_s", "depart_s")] == [at("08:30"), at("11:00")]
    assert area.roster()["feasible"]
    area.check(area.jobs()[0])


def test_stops_after_a_sickness_began_were_not_made_however_late_the_plan(start, clock):
    area, before = start("11:00", unreported="done")
    wrong = {"kind": "sampler_absent", "sampler": "west", "from": TODAY, "to": TODAY, "from_time": "11:30"}
    assert area.post("/disruptions", wrong, 422).pointers == ["/from_time"]
    area.post("/disruptions", {**wrong, "from_time": "09:00"}, 201)
    clock.set(f"{TODAY}T23:00:00Z")
    area.plan(publish=True)
    assert ids(area.tours(TODAY)["west"]) == ["a"]
    clock.set("2027-01-05T02:00:00Z")
    assert [item["visits_done"] for item in area.compliance().values()] == [1, 0, 0, 0, 1]


def test_samples_aboard_reach_a_laboratory_in_time(start):
    definition = busy_day()
    definition["locations"][0]["holding_s"] = 5 * 3600
    area, before = start("09:30", locations=definition["locations"], laboratories=[location("lab", 0)])
    deadline = next(stop["end_s"] for stop in before["west"]["stops"] if stop["id"] == "a") + 5 * 3600
    area.post("/requests", urgent(2000, id="long", service_s=7200, samplers=["west"], priority=9), 201)
    west = area.tours(TODAY)["west"]
    assert "long" in ids(west) and ids(west)[-1] == "lab" and west["stops"][-1]["start_s"] <= deadline
    area.delete("/requests/long")
    area.delete("/samplers/west")
    area.check(area.plan(publish=True))
    assert ids(area.tours(TODAY)["west"]) == ["a", "b", "lab"] and list(area.tours("2027-01-05")) == ["east"]


def test_a_job_leaves_today_alone_while_its_tours_hold(start):
    area, before = start("11:00")
    area.put("/locations/later", location("later", 1, 5), expect=201)
    area.disrupt("sampler_absent", TODAY, sampler="east")
    area.plan(publish=True)
    assert area.problem()["start_date"] == "2027-01-05" and area.tours(TODAY) == before and not area.stale()
    area.plan(publish=True, start_date=TODAY)
    assert area.tours(TODAY) == before
    area.disrupt("travel_slower", TODAY, factor=2)
    area.plan(publish=True)
    assert area.tours(TODAY)["west"]["return_s"] == before["west"]["return_s"] + 600 + 2400


def test_a_withdrawn_request_leaves_todays_tour_unless_it_is_begun(start, clock):
    area, before = start("08:30")
    area.post("/requests", urgent(2000, id="leak"), 201)
    area.delete("/requests/leak")
    assert area.tours(TODAY) == before
    slot = area.post("/requests", urgent(8400, id="smell"), 201).json["slot"]
    clock.set(slot["end_at"])
    area.delete("/requests/smell")
    assert ids(area.tours(TODAY)["east"]) == ["e", "smell"]
    area.check(area.jobs()[0])


def test_a_stop_that_someone_else_did_goes_and_freezes_nothing(start):
    area, before = start("08:30")
    area.report(("d", TODAY, "done", "east"))
    area.post("/requests", urgent(700, id="leak", hours=[["09:00", "09:30"]], samplers=["west"]), 201)
    assert ids(area.tours(TODAY)["west"]) == ["a", "leak", "b", "c"]


def test_a_sampler_who_is_home_goes_out_again_within_their_day(start, clock):
    area, before = start("10:30")
    answer = area.post("/requests", urgent(9300, id="leak"), 201).json
    assert (answer["slot"]["sampler"], answer["slot"]["start_s"], answer["late"]) == ("east", at("10:35"), False)
    east = area.tours(TODAY)["east"]
    assert (east["depart_s"], east["return_s"]) == (at("08:00"), at("10:45"))
    assert "08:30-10:30  at home" in area.get(f"/roster?date={TODAY}&format=table").body.decode()
    clock.set(f"{TODAY}T15:50:00Z")
    answer = area.post("/requests", urgent(9300, id="smell"), 201).json
    assert (answer["slot"]["date"], answer["late"], answer["days_late"]) == ("2027-01-05", True, 1)
    assert TODAY in answer["message"] and area.tours(TODAY)["east"] == east


@pytest.mark.parametrize("gap, tries", [(1, ["missed", None]), (2, ["missed"])])
def test_a_missed_visit_is_tried_again_that_day_if_it_would_be_late(start, clock, gap, tries):
    area, _ = start("12:00", locations=[location("a", 600, gap)], closed_dates=["2027-01-05"] * (gap == 2))
    area.put("", busy_day(locations=[location("a", 600, gap)]))
    area.report(("a", TODAY, "missed"))
    area.plan(publish=True, start_date=TODAY if gap == 2 else None)
    assert [stop.get("outcome") for stop in area.tours(TODAY)["west"]["stops"]] == tries and area.roster()["feasible"]
    assert area.compliance()["a"]["standing"] == "on_time"
    assert area.get(f"/roster?date={TODAY}&format=ics").body.count(b"BEGIN:VEVENT") == len(tries) - 1
    clock.set(f"{TODAY}T13:00:00Z")
    area.check(area.plan(publish=True, start_date=TODAY))
    assert [stop.get("outcome") for stop in area.tours(TODAY)["west"]["stops"]] == ["missed"] * len(tries)
    assert [item["reason"] for item in area.roster()["shortfalls"]] == ["missed_today"] * (gap == 1)


def test_a_miss_that_is_corrected_needs_no_second_try(start):
    area, before = start("12:00")
    area.report(("e", TODAY, "missed"))
    area.plan(publish=True)
    area.report(("e", TODAY, "done"))
    area.plan(publish=True)
    assert area.tours(TODAY) == before


def test_a_draft_that_the_day_has_overtaken_is_mended_from_where_everybody_is(start, clock):
    area, before = start("07:00")
    area.disrupt("sampler_absent", TODAY, sampler="west")
    draft = area.plan()["roster_id"]
    clock.set(f"{TODAY}T11:00:00Z")
    answer = area.post("/publish", {"roster_id": draft}).json
    assert (answer["in_force_from"], answer["mended_from"]) == (TODAY, draft)
    assert "can no longer be made in time" in answer["warning"]
    tours = area.tours(TODAY)
    assert list(tours) == ["east"] and tours["east"]["stops"][0] == before["east"]["stops"][0] and not area.stale()


def test_an_area_on_another_algorithm_is_mended_by_the_search(start):
    area, _ = start("10:00", options={"algorithm": "emsam", "preference": "none", "iterations": 500})
    area.disrupt("sampler_absent", TODAY, sampler="west")
    assert area.post("/jobs", {"start_date": TODAY, "options": {"algorithm": "emsam"}}, 422).pointers == ["/present"]
    area.plan(publish=True)
    assert area.roster()["solver"]["algorithm"] == "search" and ids(area.tours(TODAY)["west"]) == ["a", "b"]


def test_a_present_can_be_written_by_hand_and_the_checker_holds_a_roster_to_it(daemon):
    stop = {"kind": "location", "id": "a", "start_s": at("08:10"), "end_s": at("09:10")}
    tour = {"sampler": "west", "depart_s": at("08:00"), "stops": [stop]}
    problem = busy_day(start_date=TODAY, days=1, present={"time_s": at("09:00"), "tours": [tour], "done": ["e"]})
    roster = solve(problem)
    assert roster["feasible"] and [ids(one) for one in roster["tours"]] == [list("abcd")]
    for wrong in [], [{**roster["tours"][0], "stops": roster["tours"][0]["stops"][1:]}]:
        verdict = daemon.request("POST", "/v1/checks", {"problem": problem, "roster": {"tours": wrong}}).json
        assert [violation["rule"] for violation in verdict["violations"]] == ["present"]
    problem["present"]["tours"] = [{**tour, "stops": [{**stop, "id": "gone"}]}, tour]
    said = run("solve", "-", stdin=problem).stderr
    assert "/present/tours/0/position" in said and "/present/tours/1/sampler" in said


def test_a_second_try_that_is_reported_done_late_loses_its_mark(start, clock):
    area, _ = start("12:00", locations=[location("a", 600, 1)])
    area.report(("a", TODAY, "missed"))
    area.plan(publish=True)
    clock.set(f"{TODAY}T13:00:00Z")
    area.plan(publish=True, start_date=TODAY)
    area.report(("a", TODAY, "done"))
    area.plan(publish=True)
    assert [stop.get("outcome") for stop in area.tours(TODAY)["west"]["stops"]] == ["missed", None]


def test_a_sample_that_cannot_be_delivered_in_time_is_warned_of(start):
    area, _ = start("08:15", locations=[location("a", 600, 1, holding_s=7200, hours=[["08:10", "08:10"]])],
                    laboratories=[location("lab", 3000, hours=[["10:00", "17:00"]])])
    area.put("/laboratories/lab", location("lab", 3000, hours=[["15:00", "17:00"]]))
    area.plan(publish=True)
    assert "holding_s runs out" in area.roster()["warnings"][0]


def west(**more):
    return {**busy_day()["samplers"][0], **more}


ALL_DAY = [{"from": TODAY, "to": TODAY}]
EDITS = {"absence": lambda area: area.put("/samplers/west", west(absences=ALL_DAY)),
         "weekday": lambda area: area.put("/samplers/west", west(weekdays=["tue"])),
         "removal": lambda area: area.delete("/samplers/west"),
         "closure": lambda area: area.put("/locations/a", {**busy_day()["locations"][0], "closures": ALL_DAY}),
         "holiday": lambda area: area.put("", busy_day(unreported="done", closed_dates=[TODAY]))}


@pytest.mark.parametrize("edit", EDITS)
def test_a_stop_that_an_edit_ruled_out_beforehand_does_not_count_as_made(start, clock, edit):
    area, _ = start("07:00", unreported="done")
    EDITS[edit](area)
    clock.set(f"{TODAY}T09:00:00Z")
    area.check(area.plan(publish=True))
    assert all("a" not in ids(tour) for tour in area.tours(TODAY).values())
    clock.set("2027-01-05T06:00:00Z")
    assert area.compliance()["a"]["visits_done"] == 0 and area.get("/disruptions").json["items"] == []


@pytest.mark.parametrize("edited, undone, made", [("07:00", "07:30", "abcd"), ("09:00", None, "a"),
                                                  ("07:00", "09:00", "bcd")])
def test_an_edit_stops_only_the_stops_that_fall_while_it_holds(start, clock, edited, undone, made):
    area, _ = start(edited, unreported="done")
    EDITS["absence"](area)
    if undone:
        clock.set(f"{TODAY}T{undone}:00Z")
        area.put("/samplers/west", west())
    clock.set("2027-01-05T06:00:00Z")
    assert "".join(name for name in "abcd" if area.compliance()[name]["visits_done"]) == made


def test_an_undo_leaves_today_alone_once_somebody_is_on_the_way(start, clock):
    area, _ = start("08:45", samplers=[west(), west(id="east", depot={"x": -1000, "y": 0})],
                    locations=busy_day()["locations"][:4])
    first = area.roster()["id"]
    area.disrupt("sampler_absent", TODAY, sampler="west")
    area.plan(publish=True)
    mended = area.tours(TODAY)
    now = mended["east"]["depart_s"] + 60
    clock.set(f"{TODAY}T{now // 3600:02}:{now // 60 % 60:02}:00Z")
    assert area.post("/publish", {"roster_id": first, "force": True}).json["in_force_from"] == "2027-01-05"
    assert area.tours(TODAY) == mended


def test_a_visit_that_is_under_way_cannot_be_pinned_to_somebody_else(start):
    area, _ = start("08:30")
    refusal = area.post("/pins", {"location": "a", "date": TODAY, "sampler": "east"}, 422)
    assert "Somebody else" in refusal.json["detail"] and area.get("/pins").json["items"] == []
    area.post("/pins", {"location": "a", "date": TODAY, "sampler": "west"}, 201)


def test_a_request_cannot_take_the_id_of_one_that_was_done(start):
    area, _ = start("07:00")
    area.post("/requests", urgent(100, id="u"), 201)
    area.report(("u", TODAY, "done"))
    area.delete("/requests/u")
    area.post("/requests", urgent(200, id="u"), 409)
