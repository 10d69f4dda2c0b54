"""A night that has not published is a failure: it shows, it is tried again, and it holds up no other area."""
import re
from datetime import datetime, timedelta, timezone

import pytest

from areas import Area, two_samplers
from feed import Reader, data_of
from harness import eventually

NIGHT = datetime(2027, 1, 5, 2, tzinfo=timezone.utc)
NIGHTLY = {"nightly": {"at": "02:00"}}
DAMAGE_SITES = "UPDATE area_items SET body = replace(body, 'service_s', 'damaged')"
REPAIR_SITES = "UPDATE area_items SET body = replace(body, 'damaged', 'service_s')"
REFUSE_JOBS = """
    CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE ''refused''; END';
    CREATE TRIGGER refuse BEFORE INSERT ON jobs FOR EACH ROW WHEN (NEW.area = 'broken') EXECUTE FUNCTION refuse()"""
DAMAGE_SETTINGS = "UPDATE areas SET settings = '{' WHERE name = 'broken'"


def set_time(clock, moment):
    clock.set(moment.strftime("%Y-%m-%dT%H:%M:%SZ"))


def nightly(area):
    return area.get("?lists=false").json["status"]["nightly"]


def await_published(area, day):
    eventually(lambda: (night := nightly(area))["last_date"] == day and night.get("last_job", {}).get("published"))


def metric(daemon, name):
    return sum(map(float, re.findall(rf"(?m)^roundsman_{re.escape(name)}(?:{{.*}})? (\S+)$",
                                     daemon.get("/metrics").body.decode())))


@pytest.fixture
def own_daemon(start_daemon, database, clock):
    return start_daemon("--database", database, "--clock-file", clock.path)


@pytest.fixture
def failing(own_daemon, postgres, database, clock):
    """An area whose night has failed, and will until its stored sites are repaired."""
    area = Area(own_daemon, two_samplers(**NIGHTLY), "north")
    area.plan(publish=True)
    postgres.sql(database, DAMAGE_SITES)
    set_time(clock, NIGHT)
    eventually(lambda: nightly(area).get("last_job", {}).get("state") == "failed")
    return area


def test_a_failed_night_shows_in_the_status_the_log_and_the_metrics(failing):
    daemon, night = failing.daemon, eventually(lambda: (night := nightly(failing)).get("retry_at") and night)
    assert night["failures"] >= 1 and datetime.fromisoformat(night["retry_at"]) > NIGHT
    told = data_of(Reader().catch_up(failing), "nightly.failed")[0]
    assert (told["date"], told["failures"]) == ("2027-01-05", 1) and daemon.job(told["job_id"])["state"] == "failed"
    eventually(lambda: metric(daemon, "nightly_failures_total") >= 1)
    assert metric(daemon, 'nightly_failing{area="north"}') == 1
    assert metric(daemon, 'last_good_night_timestamp_seconds{area="north"}') == 0
    nights = {job["id"] for job in failing.jobs() if job["started_by"] == "night"}
    states = {entry["change"] for entry in daemon.log("job") if entry["job"] in nights}
    assert "failed" in states and "succeeded" not in states


def test_a_failed_night_is_tried_again_until_it_publishes(failing, postgres, database, clock):
    postgres.sql(database, REPAIR_SITES)
    set_time(clock, NIGHT + timedelta(hours=1))
    await_published(failing, "2027-01-05")
    night = nightly(failing)
    assert not night.get("failures") and not night.get("retry_at") and night["next_at"].startswith("2027-01-06T02:00")
    assert metric(failing.daemon, 'nightly_failing{area="north"}') == 0
    assert failing.roster()["start_date"] == "2027-01-05" and failing.stale() == []


def test_a_failed_night_is_tried_again_though_the_daemons_clock_stands_still(failing, postgres, database):
    postgres.sql(database, REPAIR_SITES)
    await_published(failing, "2027-01-05")
    assert failing.roster()["start_date"] == "2027-01-05"


def test_the_wait_for_another_try_doubles_up_to_an_hour_and_an_edit_ends_it(failing, clock):
    def failure_since(moment):
        night = nightly(failing)
        return night.get("retry_at") and datetime.fromisoformat(night["retry_at"]) > moment and night
    for hours in range(11):
        now = NIGHT + timedelta(hours=hours)
        set_time(clock, now)
        night = eventually(lambda: failure_since(now))
        wait_s = (datetime.fromisoformat(night["retry_at"]) - now).total_seconds()
        assert night["failures"] > hours and wait_s == min(5 * 2 ** (night["failures"] - 1), 3600)
    failing.put("", two_samplers(**NIGHTLY))
    await_published(failing, "2027-01-05")


@pytest.mark.parametrize("fault", [REFUSE_JOBS, DAMAGE_SETTINGS], ids=["jobs refused", "settings damaged"])
def test_an_area_whose_night_cannot_start_holds_up_no_other(own_daemon, postgres, database, clock, fault):
    Area(own_daemon, two_samplers(nightly={"at": "01:00"}), "broken")
    sound = Area(own_daemon, two_samplers(**NIGHTLY, replan_on_change=True))
    postgres.sql(database, fault)
    for day in "2027-01-05", "2027-01-06":
        clock.set(f"{day}T02:00:00Z")
        await_published(sound, day)
    sound.disrupt("sampler_absent", "2027-01-07", sampler="west")
    eventually(lambda: list(sound.tours("2027-01-07")) == ["east"])
    eventually(lambda: metric(own_daemon, 'nightly_failing{area="broken"}') == 1)


def test_an_area_whose_replan_cannot_start_holds_up_no_other(own_daemon, postgres, database, clock):
    broken = Area(own_daemon, two_samplers(replan_on_change=True), "broken")
    sound = Area(own_daemon, two_samplers(**NIGHTLY, replan_on_change=True))
    for area in broken, sound:
        area.plan(publish=True)
    postgres.sql(database, REFUSE_JOBS)
    for area in broken, sound:
        area.disrupt("sampler_absent", "2027-01-07", sampler="west")
    eventually(lambda: list(sound.tours("2027-01-07")) == ["east"])
    set_time(clock, NIGHT)
    await_published(sound, "2027-01-05")
    assert broken.stale() and not sound.stale()


@pytest.mark.parametrize("days, time", [(28, "02:30"), (28, "11:00"), (6, "11:00")])
def test_the_night_that_catches_up_after_twelve_days_leaves_nothing_stale(start_daemon, database, clock, days, time):
    flags = "--database", database, "--clock-file", clock.path
    area = Area(start_daemon(*flags), two_samplers(**NIGHTLY, days=days))
    area.plan(publish=True)
    area.daemon.stop()
    clock.set(f"2027-01-16T{time}:00Z")
    area.daemon = start_daemon(*flags)
    await_published(area, "2027-01-16")
    assert area.stale() == []
