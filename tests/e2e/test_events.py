"""The feed tells all that happens in an area, in order, and a reader of it alone knows the roster."""
import http.client
import random
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from areas import Area, location, two_samplers, urgent
from feed import Reader, data_of, published_visits
from harness import eventually


@pytest.fixture
def own_daemon(start_daemon, database, clock):
    return start_daemon("--database", database, "--clock-file", clock.path)


def with_duties():
    definition = two_samplers()
    duties = [{"id": "micro", "max_gap_days": 2}, {"id": "metals", "max_gap_days": 4}]
    definition["locations"].append(location("works", 900, duties=duties))
    return definition


def test_a_reader_keeps_up_with_plans_mends_withdrawn_days_and_a_deleted_area(daemon, clock):
    area, reader = Area(daemon, with_duties()), Reader()

    def changes():
        events = [event for event in reader.catch_up(area) if not event["type"].startswith("site.")]
        assert reader.roster() == published_visits(area)
        assert events[-1]["type"] == "roster.published"
        return {event["type"] for event in events} - {"roster.published"}

    assert area.get("/events").json == {"items": [], "next_cursor": "0"}
    first = area.plan(publish=True)
    assert changes() == {"visit.planned"} and len(reader.visits) > 12
    assert data_of(reader.events, "roster.published") == [
        {"area": area.name, "roster_id": first["roster_id"], "from": "2027-01-04", "to": "2027-01-09"}]
    area.disrupt("sampler_absent", "2027-01-06", sampler="west")
    area.plan(publish=True)
    assert "visit.moved" in changes()
    clock.set("2027-01-04T08:15:00Z")
    area.report(("w1", "2027-01-04", "missed"))
    request = area.post("/requests", urgent(700), 201).json["id"]
    assert "visit.planned" in changes()
    area.delete(f"/requests/{request}")
    assert "visit.dropped" in changes()
    area.post("/publish", {"roster_id": first["roster_id"], "force": True})
    assert changes()
    area.delete("/roster?from=2027-01-07")
    assert changes() == {"visit.dropped"}

    lagging = Reader("1")
    area.delete("?confirm=" + area.path.split("/")[-1])
    closing = reader.read_page(area)
    assert {event["type"] for event in closing[:-1]} == {"visit.dropped"} and closing[-1]["data"]["area_deleted"]
    assert area.get(f"/events?cursor={lagging.cursor}").json["items"] == closing
    for query in "", f"?cursor={reader.cursor}":
        area.get("/events" + query, expect=404)
    area.put("", two_samplers(), expect=201)
    area.plan(publish=True)
    assert changes() == {"visit.planned"}
    newcomer = Reader()
    newcomer.catch_up(area)
    assert newcomer.roster() == reader.roster()


def test_a_report_its_correction_and_its_withdrawal_are_each_told_once(daemon):
    area = Area(daemon, with_duties())
    area.plan(publish=True)
    reader = Reader()
    reader.catch_up(area)
    [visit_id] = [key for key, visit in reader.visits.items()
                  if (visit["location"], visit["date"]) == ("w1", "2027-01-04")]
    report = {"location": "w1", "date": "2027-01-04", "outcome": "done", "sampler": "west", "note": "'\"\\ é"}
    area.post("/visits", [report])
    area.post("/visits", [report])
    area.post("/visits", [{**report, "outcome": "missed"}, {**report, "location": "nowhere"}], 422)
    area.post("/visits", [{**report, "outcome": "missed"}])
    area.delete("/visits?location=w1&date=2027-01-04")
    area.post("/visits", [{**report, "location": "works", "duties": ["metals", "micro"]}])
    *told, by_duty = data_of(reader.catch_up(area), "visit.reported")
    common = {"area": area.name, "visit_id": visit_id, "location": "w1", "date": "2027-01-04", "withdrawn": False}
    assert told == [common | report, common | report | {"outcome": "missed"}, common | {"withdrawn": True}]
    assert sorted(by_duty["duties"]) == ["metals", "micro"]
    assert {event["timestamp"] for event in reader.events} == {"2027-01-04T06:00:00Z"}


def test_a_wait_ends_with_the_next_event_and_bad_cursors_are_refused(own_daemon):
    area = Area(own_daemon, two_samplers())
    area.report(("w2", "2027-01-04", "done"))
    start = area.get("/events?cursor=now&wait=100").json
    assert start == {"items": [], "next_cursor": "1"} == area.get("/events?cursor=1&wait=0.05").json
    with ThreadPoolExecutor() as pool:
        waiting = pool.submit(area.get, "/events?cursor=1&wait=100")
        eventually(lambda: b"waiting_requests 1" in own_daemon.get("/metrics").body)
        area.report(("w1", "2027-01-04", "done"))
        assert [event["data"]["location"] for event in waiting.result().json["items"]] == ["w1"]
    assert area.get("/events?limit=1").json["next_cursor"] == "1"
    assert area.get("/events?cursor=soon", expect=400).pointers == ["/query/cursor"]
    assert "cursor=now" in area.get("/events?cursor=3", expect=410).json["detail"]


def test_old_events_expire_and_a_reader_who_has_missed_some_is_told(own_daemon, start_daemon, postgres, database):
    area = Area(own_daemon, two_samplers())
    area.report(*[(name, "2027-01-04", "done") for name in ("w1", "w2", "w3")])
    postgres.sql(database, "UPDATE events SET stored_at = now() - interval '31 days' WHERE number < 3")
    start_daemon("--database", database)
    eventually(lambda: len(area.get("/events").json["items"]) == 1)
    area.get("/events?cursor=1", expect=410)
    assert area.get("/events?cursor=2").json == area.get("/events").json


def test_a_site_is_announced_once_each_time_it_comes_to_a_standing(own_daemon, start_daemon, database, clock):
    start_daemon("--database", database, "--clock-file", clock.path)
    sites = [location("tap", 600, 3, last_visit="2027-01-03"), location("far", 700, 90, last_visit="2027-01-03")]
    area, reader = Area(own_daemon, two_samplers(locations=sites)), Reader()

    def await_told(count):
        def told():
            reader.catch_up(area)
            return [(event["type"], event["data"]["location"], event["data"]["next_due"])
                    for event in reader.events if event["type"].startswith("site.")]
        return eventually(lambda: len(so_far := told()) >= count and so_far)

    area.plan(publish=True)
    area.delete("/roster?from=2027-01-05")
    await_told(1)
    clock.set("2027-01-07T06:00:00Z")
    await_told(2)
    area.report(("tap", "2027-01-07", "done"))
    await_told(3)
    clock.set("2027-01-11T06:00:00Z")
    assert await_told(4) == [("site.at_risk", "tap", "2027-01-06"), ("site.overdue", "tap", "2027-01-06"),
                             ("site.at_risk", "tap", "2027-01-10"), ("site.overdue", "tap", "2027-01-10")]
    area.put("/locations/far", location("far", 700, 2, last_visit="2027-01-03"))
    assert [site for _, site, _ in await_told(5)] == ["tap"] * 4 + ["far"]


def test_nothing_is_skipped_under_eight_writers_and_a_killed_daemon(start_daemon, database, clock):
    daemons = [start_daemon("--database", database, "--clock-file", clock.path) for _ in range(2)]
    area = Area(daemons[0], with_duties(), "north")
    area.plan(publish=True)
    acknowledged, halfway = [], threading.Event()

    def write(number):
        own, chance = Area(daemons[number % 2], name="north"), random.Random(number)
        for turn in range(6):
            note = f"{number}.{turn}"
            if (number, turn) == (1, 2):
                halfway.set()
                daemons[1].kill()
            try:
                own.post("/visits", [{"location": "w3", "date": "2027-01-03", "outcome": "done", "note": note}])
                acknowledged.append(note)
                if turn % 2:
                    own.post("/requests", urgent(chance.randrange(5000), due="2027-01-08"), None)
                else:
                    own.post("/pins", {"location": "e1", "date": f"2027-01-0{chance.randint(5, 9)}"}, None)
            except (OSError, http.client.HTTPException):
                assert halfway.is_set() and own.daemon is daemons[1]
                own.daemon = daemons[0]

    reader = Reader()
    with ThreadPoolExecutor(8) as pool:
        writers = [pool.submit(write, number) for number in range(8)]
        while not all(writer.done() for writer in writers):
            reader.read_page(area, "wait=0.02")
        for writer in writers:
            writer.result()
    reader.catch_up(area)
    assert halfway.is_set() and reader.roster() == published_visits(area)
    notes = [data["note"] for data in data_of(reader.events, "visit.reported")]
    assert set(acknowledged) <= set(notes) and len(notes) == len(set(notes))
    assert notes[-1] == next(area.pages("/visits"))["note"]
    assert len(data_of(reader.events, "roster.published")) == len(list(area.pages("/publications"))) > 10
    assert Reader().catch_up(area)[:len(reader.events)] == reader.events
