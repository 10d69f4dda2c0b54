"""A request at a stored location refers to it, and one that is finished is in nobody's way."""
import pytest

from areas import Area, location, two_samplers, urgent
from harness import eventually
from problems import visits

TODAY, TOMORROW, DAY_AFTER = "2027-01-04", "2027-01-05", "2027-01-06"


def well(**more):
    """It is never due, so only requests go there."""
    return location("well", 900, 99, **more)


def with_well(daemon, site=None, **changes):
    area = Area(daemon, two_samplers(locations=[site or well(), location("w1", 600, 1)], **changes))
    area.plan(publish=True)
    return area


def ask(area, day=TOMORROW, **more):
    return area.post("/requests", {"id": "leak", "location": "well", "earliest": day, **more}, 201).json["slot"]


def planned(area):
    """The request's stops from today on, each with its tour's date and sampler."""
    return [{**stop, "date": tour["date"], "sampler": tour["sampler"]}
            for tour in area.roster()["tours"] for stop in tour["stops"] if stop["id"] == "leak"]


def days_planned(area):
    return [stop["date"] for stop in planned(area)]


CLOSINGS = {
    "disruption": lambda area: area.disrupt("location_closed", TOMORROW, location="well"),
    "closure": lambda area: area.put("/locations/well", well(closures=[{"from": TOMORROW, "to": TOMORROW}])),
    "weekday": lambda area: area.put("/locations/well", well(weekdays=["mon", "wed"])),
    "definition": lambda area: area.put("", {**area.get().json, "locations": [well(weekdays=["mon", "wed"])]})}


@pytest.mark.parametrize("closing", CLOSINGS)
def test_a_request_leaves_the_day_on_which_its_site_is_closed(daemon, closing):
    area = with_well(daemon)
    assert ask(area)["date"] == TOMORROW
    CLOSINGS[closing](area)
    area.check(area.plan(publish=True))
    assert days_planned(area) == [DAY_AFTER]


@pytest.mark.parametrize("closing", CLOSINGS)
@pytest.mark.parametrize("planned_at", [f"{TOMORROW}T12:00:00Z", f"{DAY_AFTER}T02:00:00Z"], ids=["that day", "next"])
def test_a_request_at_a_site_that_was_closed_does_not_count_as_done(daemon, clock, closing, planned_at):
    area = with_well(daemon, unreported="done")
    ask(area)
    CLOSINGS[closing](area)
    clock.set(planned_at)
    area.check(area.plan(publish=True))
    assert days_planned(area) == [DAY_AFTER]


def test_a_request_that_was_made_before_its_site_closed_counts_as_done(daemon, clock):
    area = with_well(daemon, unreported="done")
    ask(area)
    clock.set(f"{TOMORROW}T12:00:00Z")
    CLOSINGS["disruption"](area)
    clock.set(f"{DAY_AFTER}T02:00:00Z")
    area.plan(publish=True)
    assert planned(area) == [] and area.roster()["feasible"]


def test_a_request_can_have_a_day_on_which_its_site_opens_again(daemon):
    area = with_well(daemon, well(closures=[{"from": TOMORROW, "to": DAY_AFTER}]))
    assert ask(area)["date"] == "2027-01-07"
    area.put("/locations/well", well())
    area.plan(publish=True)
    assert days_planned(area) == [TOMORROW]


@pytest.mark.parametrize("edit, follows", [
    ({"hours": [["13:00", "13:00"]]}, lambda stop: stop["start_s"] == 13 * 3600),
    ({"position": {"x": 4900, "y": 0}}, lambda stop: stop["position"] == {"x": 4900, "y": 0}),
    ({"service_s": 1234}, lambda stop: stop["end_s"] - stop["start_s"] == 1234),
    ({"samplers": ["east"]}, lambda stop: stop["sampler"] == "east"),
    ({"name": "Old well"}, lambda stop: stop.get("name") == "Old well")],
    ids=["hours", "position", "service_s", "samplers", "name"])
def test_a_request_follows_an_edit_of_its_site(daemon, edit, follows):
    area = with_well(daemon)
    ask(area)
    area.put("/locations/well", well(**edit))
    area.check(area.plan(publish=True))
    [stop] = planned(area)
    assert follows(stop), stop


def test_a_request_keeps_what_it_gave_itself_and_follows_the_rest(daemon):
    area = with_well(daemon)
    ask(area, service_s=600, hours=[["10:00", "10:00"]])
    area.put("/locations/well", well(service_s=1234, hours=[["13:00", "14:00"]], samplers=["east"]))
    area.plan(publish=True)
    [stop] = planned(area)
    assert (stop["start_s"], stop["end_s"], stop["sampler"]) == (36000, 36600, "east")


def test_a_retry_is_the_same_request_though_its_site_was_edited_in_between(daemon):
    area = with_well(daemon)
    ask(area)
    area.put("/locations/well", well(service_s=1234))
    area.post("/requests", {"id": "leak", "location": "well", "earliest": TOMORROW}, 200)
    assert [request["id"] for request in area.pages("/requests")] == ["leak"]


def test_a_request_outlives_its_site(daemon):
    area = with_well(daemon)
    ask(area)
    area.delete("/locations/well")
    area.check(area.plan(publish=True))
    assert [(stop["date"], stop["position"]["x"]) for stop in planned(area)] == [(TOMORROW, 900)]


def well_with_duty(**more):
    return location("well", 900, duties=[{"id": "metals", "max_gap_days": 99, "service_s": 1000, **more}])


def test_a_duty_that_is_named_twice_takes_its_time_once(daemon):
    slot = ask(with_well(daemon, well_with_duty()), duties=["metals", "metals"])
    assert slot["end_s"] - slot["start_s"] == 600 + 1000


def test_a_duty_that_is_named_twice_takes_its_room_once(daemon):
    samplers = [{**sampler, "capacity": 3} for sampler in two_samplers()["samplers"]]
    area = with_well(daemon, well_with_duty(demand=2), samplers=samplers)
    assert ask(area, duties=["metals", "metals"])["date"] == TOMORROW


def test_a_duty_that_is_named_twice_is_reported_once(daemon):
    area = with_well(daemon, well_with_duty())
    area.post("/visits", [{"location": "well", "date": TODAY, "outcome": "done", "duties": ["metals", "metals"]}])
    assert [visit["duties"] for visit in area.pages("/visits")] == [["metals"]]


def test_a_request_follows_an_edit_of_its_duty(daemon):
    area = with_well(daemon, well_with_duty())
    ask(area, duties=["metals"])
    area.put("/locations/well", well_with_duty(service_s=2000))
    area.plan(publish=True)
    assert [stop["end_s"] - stop["start_s"] for stop in planned(area)] == [600 + 2000]


def finish_request_of_west(daemon, clock, how):
    area = with_well(daemon, unreported="done" if how == "assumed" else "missed")
    area.post("/requests", urgent(700, id="leak", samplers=["west"]), 201)
    clock.set(f"{TODAY}T12:00:00Z")
    if how != "assumed":
        area.report(("leak", TODAY, "done"))
    if how != "reported today":
        clock.set(f"{TOMORROW}T06:00:00Z")
    return area


REMOVALS = {"delete": lambda area: area.delete("/samplers/west"),
            "put": lambda area: area.put("", {**area.get().json, "samplers": two_samplers()["samplers"][1:]})}


@pytest.mark.parametrize("removal", REMOVALS)
@pytest.mark.parametrize("how", ["assumed", "reported", "reported today"])
def test_a_finished_request_does_not_hold_on_to_the_sampler_that_it_names(daemon, clock, how, removal):
    area = finish_request_of_west(daemon, clock, how)
    REMOVALS[removal](area)
    area.check(area.plan(publish=True))
    area.post("/requests", urgent(5100, id="smell"), 201)
    later = visits(area.roster(f"?from={TOMORROW}"))
    assert {sampler for _, sampler, _ in later} == {"east"} and "leak" not in [place for _, _, place in later]


def test_an_open_request_holds_on_to_the_sampler_that_it_names(daemon):
    area = with_well(daemon, unreported="done")
    ask(area, samplers=["west"])
    area.delete("/samplers/west", 409)


REOPENINGS = {"withdrawn": ("reported", lambda area: area.delete(f"/visits?location=leak&date={TODAY}")),
              "corrected": ("reported", lambda area: area.report(("leak", TODAY, "missed"))),
              "reported missed": ("assumed", lambda area: area.report(("leak", TODAY, "missed")))}


@pytest.mark.parametrize("reopening", REOPENINGS)
def test_a_request_is_open_again_once_it_turns_out_not_to_be_done(daemon, clock, reopening):
    how, reopen = REOPENINGS[reopening]
    area = finish_request_of_west(daemon, clock, how)
    area.plan(publish=True)
    assert planned(area) == []
    reopen(area)
    area.plan(publish=True)
    assert days_planned(area) == [TOMORROW]


def test_a_request_that_is_open_again_after_its_sampler_has_gone_stops_no_plan(daemon, clock):
    area = finish_request_of_west(daemon, clock, "reported")
    area.delete("/samplers/west")
    area.delete(f"/visits?location=leak&date={TODAY}")
    area.check(area.plan(publish=True))
    assert planned(area) or "leak" in [shortfall["id"] for shortfall in area.roster()["shortfalls"]]


def test_requests_that_were_finished_long_ago_are_not_read_to_plan(start_daemon, postgres, database, clock):
    def rows_read():
        """In the tables that hold a row for each finished request, but for the events, which upkeep looks through.
        A connection hands in its counts as it ends."""
        eventually(lambda: postgres.sql(database, """
            SELECT count(*) FROM pg_stat_activity
            WHERE datname = current_database() AND backend_type = 'client backend'""") == "1")
        return int(postgres.sql(database, f"""
            SELECT sum(pg_stat_get_tuples_returned(oid)) FROM pg_class
            WHERE relnamespace = 'public'::regnamespace AND reltuples >= {finished}
                AND relname NOT LIKE 'events%'"""))
    finished, flags = 2000, ("--database", database, "--clock-file", clock.path)
    requests = [urgent(number, id=f"old{number}", earliest=TODAY) for number in range(finished)]
    area = Area(start_daemon(*flags), two_samplers(requests=requests))
    area.report(*[(request["id"], TODAY, "done") for request in requests])
    clock.set("2028-01-04T06:00:00Z")
    area.plan(publish=True)
    area.daemon.stop()
    postgres.sql(database, "VACUUM ANALYZE")
    before = rows_read()
    area.daemon = start_daemon(*flags)
    area.plan(publish=True)
    area.post("/requests", urgent(900), 201)
    area.daemon.stop()
    assert rows_read() - before < finished


def test_a_request_that_is_made_stays_as_it_was_when_its_site_is_edited(daemon, clock):
    area = Area(daemon, two_samplers(unreported="done"))
    area.plan(publish=True)
    area.post("/requests", {"id": "leak", "location": "w1"}, 201)
    clock.set("2027-01-05T06:00:00Z")
    as_made = area.get("/requests/leak").json
    area.put("/locations/w1", location("w1", 700, 1, name="Moved"))
    assert area.get("/requests/leak").json == as_made and as_made["position"]["x"] == 600


def test_a_retry_outlives_the_site_and_a_refused_removal_names_the_request(daemon):
    area = Area(daemon, two_samplers())
    area.plan(publish=True)
    request = {"id": "leak", "location": "w3", "samplers": ["east"]}
    area.post("/requests", request, 201)
    area.delete("/locations/w3")
    area.post("/requests", request, 200)
    assert area.post("/requests", {**request, "id": "another"}, 422).pointers == ["/location"]
    assert "(the request leak)" in area.delete("/samplers/east", 409).json["detail"]
