"""A tour that is still out after midnight is still under way."""
import pytest

from areas import Area, location, two_samplers, urgent
from harness import eventually
from problems import visits

EVE, MORNING = "2027-01-04", "2027-01-05"
HOURS = {"a": ["22:00", "22:15"], "b": ["23:00", "23:45"], "c": ["00:00", "01:00"], "d": ["01:30", "05:00"]}
OWL = {"id": "owl", "depot": {"x": 0, "y": 0}, "earliest_start": "22:00", "tour_limit_s": 28800}


def site(name, **more):
    return location(name, 600 * ("abcd".index(name) + 1), 7, last_visit="2026-12-28", service_s=3600,
                    hours=[HOURS[name]], **more)


def night_shift(daemon, **changes):
    """Owl is at a from 22:10, b from 23:20, c from 00:30 and d from 01:40, and home at 03:20. Each is due that night,
    and not again for a week. Relief works on the next night."""
    samplers = [OWL, {**OWL, "id": "relief", "weekdays": ["tue"]}]
    area = Area(daemon, two_samplers(days=3, samplers=samplers, locations=list(map(site, "abcd")), **changes))
    area.plan(publish=True)
    assert visits(area.roster()) == [(EVE, "owl", name) for name in "abcd"]
    return area


def owls_stops(area):
    return area.tours(EVE)["owl"]["stops"]


def planned_later(area):
    return sorted(place for _, _, place in visits(area.roster(f"?from={MORNING}")))


def done(area):
    return "".join(name for name, item in area.compliance().items() if item["visits_done"])


def mend(area, way):
    if way == "job":
        area.check(area.plan(publish=True))
    elif way == "draft":
        area.post("/publish", {"roster_id": area.plan()["roster_id"]})
    eventually(lambda: not area.stale())


@pytest.mark.parametrize("asker", ["scheduler", "filter", "sampler"])
def test_a_poll_shows_the_tour_until_it_is_home(daemon, clock, asker):
    area = night_shift(daemon)
    query = "?sampler=owl&head=false" if asker == "filter" else ""
    key = area.post("/links", {"sampler": "owl"}, 201).json["key"]
    headers = {"Authorization": f"Bearer {key}"} if asker == "sampler" else {}
    for time in "00:10", "03:19":
        clock.set(f"{MORNING}T{time}:00Z")
        answer = area.get("/roster" + query, headers)
        assert [tour["date"] for tour in answer.json["tours"]] == [EVE]
    clock.set(f"{MORNING}T03:21:00Z")
    assert area.get("/roster" + query, {**headers, "If-None-Match": answer.headers["ETag"]}).json["tours"] == []


def test_nothing_is_missed_or_overdue_until_the_tour_is_home(daemon, clock):
    def figures():
        return {(item["standing"], item["days_overdue"], item["gaps_missed"]) for item in area.compliance().values()}
    area = night_shift(daemon)
    clock.set(f"{MORNING}T00:10:00Z")
    assert figures() == {("on_time", 0, 0)} and area.stale() == []
    clock.set(f"{MORNING}T03:21:00Z")
    assert figures() == {("overdue", 1, 1)} and [cause["kind"] for cause in area.stale()] == ["unreported"]


def test_a_plan_while_the_tour_is_out_does_not_plan_its_visits_again(daemon, clock):
    area = night_shift(daemon)
    before = area.tours(EVE)
    clock.set(f"{MORNING}T02:00:00Z")
    job = area.plan(publish=True)
    assert job["assumed"]["missed"] == 0 and planned_later(area) == [] and area.tours(EVE) == before


@pytest.mark.parametrize("way", ["job", "change", "draft"])
@pytest.mark.parametrize("day", [EVE, MORNING])
def test_a_sickness_after_midnight_ends_the_tour_and_its_other_visits_are_planned_again(daemon, clock, day, way):
    area = night_shift(daemon, unreported="done", replan_on_change=way == "change")
    before = owls_stops(area)
    clock.set(f"{MORNING}T00:10:00Z")
    area.disrupt("sampler_absent", day, sampler="owl")
    mend(area, way)
    assert owls_stops(area) == before[:2] and area.tours(EVE)["owl"]["return_s"] == 24 * 3600 + 40 * 60
    assert planned_later(area) == ["c", "d"]
    clock.set(f"{MORNING}T12:00:00Z")
    assert done(area) == "ab"


@pytest.mark.parametrize("day", [EVE, MORNING])
def test_the_stops_after_a_sickness_were_not_made_though_nobody_planned_again(daemon, clock, day):
    area = night_shift(daemon, unreported="done")
    clock.set(f"{MORNING}T00:10:00Z")
    area.disrupt("sampler_absent", day, sampler="owl")
    clock.set(f"{MORNING}T12:00:00Z")
    assert done(area) == "ab"


CLOSINGS = {"disruption": lambda area, day: area.disrupt("location_closed", day, location="d"),
            "edit": lambda area, day: area.put("/locations/d", site("d", closures=[{"from": day, "to": day}]))}


@pytest.mark.parametrize("closing, way", [("disruption", "job"), ("disruption", "change"), ("disruption", "draft"),
                                          ("edit", "job")])
def test_a_closure_after_midnight_takes_its_stop_out_of_the_tour(daemon, clock, closing, way):
    area = night_shift(daemon, unreported="done", replan_on_change=way == "change")
    before = owls_stops(area)
    clock.set(f"{MORNING}T00:10:00Z")
    CLOSINGS[closing](area, MORNING)
    mend(area, way)
    assert owls_stops(area) == before[:3] and planned_later(area) == ["d"]


def test_a_closure_of_the_morning_that_is_posted_before_midnight_mends_the_tour(daemon, clock):
    area = night_shift(daemon, unreported="done")
    before = owls_stops(area)
    clock.set(f"{EVE}T23:50:00Z")
    CLOSINGS["disruption"](area, MORNING)
    mend(area, "job")
    assert owls_stops(area) == before[:3] and planned_later(area) == ["d"]


@pytest.mark.parametrize("closing", CLOSINGS)
@pytest.mark.parametrize("day, made", [(EVE, "abcd"), (MORNING, "abc")])
def test_a_closure_counts_by_the_calendar_day_of_the_stop(daemon, clock, closing, day, made):
    area = night_shift(daemon, unreported="done")
    CLOSINGS[closing](area, day)
    clock.set(f"{MORNING}T12:00:00Z")
    assert done(area) == made


def test_a_request_that_is_withdrawn_after_midnight_leaves_the_tour(daemon, clock):
    area = night_shift(daemon, unreported="done")
    before = area.tours(EVE)
    slot = area.post("/requests", urgent(1200, id="leak", hours=[["03:00", "04:00"]]), 201).json["slot"]
    assert (slot["date"], slot["stop"]) == (EVE, 4)
    clock.set(f"{MORNING}T00:10:00Z")
    area.delete("/requests/leak")
    area.check(area.plan(publish=True))
    assert area.tours(EVE) == before


LEAVES = {"disruption": lambda area: area.disrupt("sampler_absent", MORNING, sampler="owl"),
          "edit": lambda area: area.put("/samplers/owl", {**OWL, "absences": [{"from": MORNING, "to": MORNING}]})}


@pytest.mark.parametrize("leave", LEAVES)
def test_leave_for_the_next_day_that_was_entered_beforehand_does_not_stop_the_tour(daemon, clock, leave):
    area = night_shift(daemon, unreported="done")
    before = area.tours(EVE)
    LEAVES[leave](area)
    clock.set(f"{MORNING}T00:10:00Z")
    area.check(area.plan(publish=True))
    assert area.tours(EVE) == before and planned_later(area) == []
    clock.set(f"{MORNING}T12:00:00Z")
    assert done(area) == "abcd"


def test_a_tour_that_is_home_is_the_past(daemon, clock):
    area = night_shift(daemon, unreported="done")
    before = area.tours(EVE)
    clock.set(f"{MORNING}T03:21:00Z")
    area.disrupt("sampler_absent", EVE, MORNING, sampler="owl")
    area.plan(publish=True)
    assert area.tours(EVE) == before and done(area) == "abcd"


def test_a_report_under_the_mornings_date_is_told_of_last_nights_stop(daemon, clock):
    area = night_shift(daemon)
    clock.set(f"{MORNING}T02:45:00Z")
    assert f"the tour's date, {EVE}" in area.report(("d", MORNING, "done"))["warning"]
    assert "warning" not in area.report(("c", EVE, "done")) and "warning" not in area.report(("c", MORNING, "missed"))


def test_a_sickness_cannot_be_dated_back_into_a_tour_that_is_home(daemon, clock):
    area = night_shift(daemon, unreported="done")
    clock.set(f"{MORNING}T07:00:00Z")
    sickness = {"kind": "sampler_absent", "sampler": "owl", "from": MORNING, "to": MORNING}
    assert area.post("/disruptions", {**sickness, "from_time": "00:10"}, 422).pointers == ["/from_time"]
    area.post("/disruptions", {**sickness, "from_time": "02:00"}, 201)
    assert done(area) == "abcd"


def test_the_console_shows_a_tour_that_is_still_out_and_can_undo_beside_its_mend(daemon, clock, browse):
    area = night_shift(daemon)
    area.report(("a", EVE, "done"))
    clock.set(f"{MORNING}T00:10:00Z")
    browser = browse(daemon)
    browser.open("area=" + area.path.split("/")[-1])
    assert "1 of 4 done" in browser.find('//section[contains(., "Still out from last night")]').text
    area.disrupt("sampler_absent", EVE, sampler="owl")
    area.plan(publish=True)
    browser.press("History")
    browser.press("Undo")
    browser.press("Go back")
    browser.sees("in force again")
