"""An area stays at the latest time that it has seen, until an admin says that the clock is right."""
import time

import pytest

from areas import Area, location, two_samplers, urgent
from harness import eventually, new_key
from problems import visits

WRONG, RIGHT = "2027-01-05", "2027-01-07"


def today(area):
    return area.get("?lists=false").json["status"]["today"]


def blames_the_clock(area):
    return "clock" in [cause["kind"] for cause in area.stale()]


def past(area):
    figures = {name: [item[key] for key in ("visits_done", "gaps_missed", "days_overdue", "days_excused")]
               for name, item in area.compliance("?to=2027-01-06").items()}
    return area.roster("?from=2027-01-04&to=2027-01-06&head=false")["tours"], figures


def publish_and_live_on(daemon, clock, **changes):
    """Three days end, and the area is written to on the fourth."""
    area = Area(daemon, two_samplers(unreported="done", **changes))
    area.plan(publish=True)
    clock.set(f"{RIGHT}T06:00:00Z")
    area.plan(publish=True)
    return area


def plan_without_west(area, **request):
    area.disrupt("sampler_absent", WRONG, "2027-01-09", sampler="west")
    return area.plan(**request)


ACTS = {
    "job": lambda area: plan_without_west(area, publish=True),
    "dated job": lambda area: plan_without_west(area, publish=True, start_date=WRONG),
    "publish": lambda area: area.post(
        "/publish", {"roster_id": plan_without_west(area, start_date=WRONG)["roster_id"], "force": True}),
    "pin": lambda area: area.post("/pins", {"location": "w1", "date": "2027-01-06", "sampler": "east"}, None),
    "request": lambda area: area.post("/requests", urgent(900), 201),
    "edit": lambda area: area.put("/locations/w3", location("w3", 1500, 1, weekdays=["fri"])),
    "removal": lambda area: area.delete("/samplers/west"),
    "setting": lambda area: area.put("", two_samplers(unreported="missed")),
    "disruption": lambda area: area.disrupt("location_closed", WRONG, "2027-01-06", location="w1")}


@pytest.mark.parametrize("act", ACTS)
def test_nothing_rewrites_an_ended_day_while_the_clock_is_behind(daemon, clock, act):
    area = publish_and_live_on(daemon, clock)
    before = past(area)
    clock.set(f"{WRONG}T06:00:00Z")
    ACTS[act](area)
    clock.set(f"{RIGHT}T06:00:00Z")
    assert past(area) == before


def test_an_area_stays_on_its_day_and_says_so_until_the_clock_has_caught_up(daemon, clock):
    area = publish_and_live_on(daemon, clock)
    before = past(area)
    clock.set("2027-01-06T06:00:00Z")
    assert today(area) == RIGHT and blames_the_clock(area)
    assert area.roster()["tours"][0]["date"] == RIGHT and past(area) == before
    area.plan(publish=True)
    assert blames_the_clock(area)
    clock.set(f"{RIGHT}T06:01:00Z")
    assert area.stale() == []


def test_stops_that_were_made_stay_when_the_clock_goes_back_within_the_day(daemon, clock):
    area = Area(daemon, two_samplers())
    area.plan(publish=True)
    before = area.tours("2027-01-04")
    clock.set("2027-01-04T15:00:00Z")
    area.put("/locations/w1", location("w1", 600, 1, name="Oak Farm"))
    clock.set("2027-01-04T06:00:00Z")
    area.disrupt("sampler_absent", "2027-01-04", sampler="west")
    area.plan(publish=True)
    assert visits({"tours": area.tours("2027-01-04").values()}) == visits({"tours": before.values()})


def test_an_area_that_nobody_writes_to_remembers_the_time_too(start_daemon, database, clock):
    def stays_after_a_while_at_the_right_time():
        clock.set(f"{RIGHT}T06:00:00Z")
        time.sleep(0.5)
        clock.set(f"{WRONG}T06:00:00Z")
        return today(area) == RIGHT
    area = Area(start_daemon("--database", database, "--clock-file", clock.path), two_samplers())
    area.plan(publish=True)
    eventually(stays_after_a_while_at_the_right_time)
    area.daemon.stop()
    area.daemon = start_daemon("--database", database, "--clock-file", clock.path)
    assert today(area) == RIGHT and blames_the_clock(area)


def await_night(area, day):
    eventually(lambda: (night := area.nightly())["last_date"] == day and night["last_job"].get("published"))


@pytest.fixture
def ran_ahead(start_daemon, database, clock):
    """A night has run on 14 January, and the clock is back on the 5th. Gives the area, with an admin's key in use,
    and a scheduler's key."""
    admin, scheduler = new_key(database, "admin"), new_key(database, "scheduler")
    daemon = start_daemon("--database", database, "--clock-file", clock.path)
    daemon.headers = admin
    area = Area(daemon, two_samplers(nightly={"at": "02:00"}))
    area.plan(publish=True)
    clock.set("2027-01-14T06:00:00Z")
    await_night(area, "2027-01-14")
    clock.set("2027-01-05T06:00:00Z")
    return area, scheduler


def test_an_admin_who_names_the_day_makes_the_area_follow_the_clock_again(ran_ahead, clock):
    area, scheduler = ran_ahead
    area.post("/clock", {"today": "2027-01-05"}, 403, scheduler)
    for body in {"today": "2027-01-14"}, {"today": "2027-01-04"}, {}:
        assert area.post("/clock", body, 422).pointers == ["/today"]
    assert today(area) == "2027-01-14" and blames_the_clock(area)
    area.post("/clock", {"today": "2027-01-05"})
    assert today(area) == "2027-01-05" and not blames_the_clock(area)
    clock.set("2027-01-06T02:00:00Z")
    await_night(area, "2027-01-06")
    assert area.roster()["start_date"] == "2027-01-06" and area.stale() == []


def test_the_day_that_an_admin_names_is_the_local_one(daemon, clock):
    area = publish_and_live_on(daemon, clock, time_zone="Pacific/Auckland")
    clock.set("2027-01-04T20:00:00Z")
    assert area.post("/clock", {"today": "2027-01-04"}, 422).pointers == ["/today"]
    area.post("/clock", {"today": "2027-01-05"})
    assert today(area) == "2027-01-05"


def test_only_an_admin_recovers_by_withdrawing_the_days_from_tomorrow(ran_ahead, clock):
    area, scheduler = ran_ahead
    before = area.roster("?from=2027-01-04&head=false")
    assert area.daemon.request("DELETE", area.path + "/roster?from=2027-01-06", None, scheduler).status in (400, 403)
    assert area.roster("?from=2027-01-04&head=false") == before and blames_the_clock(area)
    area.delete("/roster?from=2027-01-06")
    assert today(area) == "2027-01-05" and not blames_the_clock(area)
    clock.set("2027-01-06T02:00:00Z")
    await_night(area, "2027-01-06")


def test_accepting_the_clock_names_what_was_entered_under_the_wrong_date(daemon, clock):
    area = Area(daemon, two_samplers())
    area.plan(publish=True)
    clock.set(f"{RIGHT}T06:00:00Z")
    area.post("/requests", urgent(900, id="leak"), 201)
    area.report(("w3", RIGHT, "done"), ("w2", WRONG, "done"))
    clock.set(f"{WRONG}T06:00:00Z")
    warning = area.post("/clock", {"today": WRONG}).json["warning"]
    assert f"future: 1 (w3 on {RIGHT})" in warning and "later day: 1 (leak)" in warning
