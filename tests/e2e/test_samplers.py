"""What is handed to one sampler: a key to their own tours, and a calendar."""
import io

import openpyxl
import pytest

from areas import Area, two_samplers
from harness import new_key, run
from problems import small

TODAY = "2027-01-04"


@pytest.fixture
def area(daemon):
    area = Area(daemon, two_samplers())
    area.plan(publish=True)
    return area


def link(area, sampler):
    return {"Authorization": "Bearer " + area.post("/links", {"sampler": sampler}, 201).json["key"]}


def test_a_sampler_reads_only_their_own_tours_though_others_polls_are_remembered(area):
    keys = {name: link(area, name) for name in ("west", "east")}
    for _ in range(3):
        for query in "", "?sampler=east", "?head=false":
            area.get("/roster" + query)
        area.get("/roster?sampler=east", keys["west"], 403)
        for name, key in keys.items():
            own = area.get("/roster", key).json
            assert list(own) == ["tours"] and {tour["sampler"] for tour in own["tours"]} == {name}
    area.report(("e1", TODAY, "done", "east"))
    area.disrupt("sampler_absent", "2027-01-06", sampler="east")
    for path in "?lists=false", "/visits", "/disruptions", *[f"/roster?format={one}"
                                                             for one in ("csv", "ics", "geojson")]:
        assert b"east" not in area.get(path, keys["west"]).body
    for path in "", "/samplers", "/roster?format=xlsx", "/roster?format=table", "/visits?sampler=east":
        area.get(path, keys["west"], 403)


def test_a_sampler_reports_and_clears_only_their_own_visits(area, clock):
    key = link(area, "west")
    clock.set(f"{TODAY}T12:00:00Z")

    def report(place, expect, **more):
        area.post("/visits", [{"location": place, "date": TODAY, "outcome": "done", **more}], expect, key)
    report("w1", 200)
    report("e1", 403)
    report("w2", 403, sampler="east")
    area.post("/visits", f"location,date\ne1,{TODAY}".encode(), 403, key)
    area.report(("w2", TODAY, "done", "east"))
    report("w2", 403)
    assert [(visit["location"], visit["sampler"])
            for visit in area.get("/visits", key).json["items"]] == [("w1", "west")]
    for place, status in ("w2", 403), ("w1", 204):
        area.daemon.request("DELETE", f"{area.path}/visits?location={place}&date={TODAY}", None, key, status)


def test_a_report_from_a_phone_that_missed_a_replan_is_taken(area):
    key = link(area, "west")
    absence = area.post("/disruptions", {"kind": "sampler_absent", "from": TODAY, "to": TODAY}, 201, key).json
    area.plan(publish=True)
    assert absence["sampler"] == "west" and "west" not in area.tours(TODAY)
    area.post("/visits", [{"location": "w1", "date": TODAY, "outcome": "done"}], 200, key)
    for other in {"kind": "sampler_absent", "sampler": "east"}, {"kind": "location_closed", "location": "w1"}:
        area.post("/disruptions", {"from": TODAY, "to": TODAY, **other}, 403, key)
    for one, status in (area.disrupt("sampler_absent", TODAY, sampler="east"), 403), (absence, 204):
        area.daemon.request("DELETE", f"{area.path}/disruptions/{one['id']}", None, key, status)


@pytest.mark.parametrize("leaves_by", ["removal", "a new definition"])
def test_a_leavers_links_stay_dead_when_their_id_is_used_again(area, leaves_by):
    key, feed = link(area, "west"), area.post("/calendars", {"sampler": "west"}, 201).json["path"]
    colleague, whole = link(area, "east"), two_samplers()
    area.get("/roster", key)
    if leaves_by == "removal":
        area.delete("/samplers/west")
    else:
        area.put("", {**whole, "samplers": [one for one in whole["samplers"] if one["id"] != "west"]})
    area.put("", whole)
    area.get("/visits", key, 401)
    area.daemon.get(feed, expect=404)
    area.get("/roster", colleague)


def test_the_command_makes_a_key_for_one_sampler_of_one_area(start_daemon, database):
    daemon = start_daemon("--database", database)
    for name in "north", "south":
        Area(daemon, two_samplers(), name)
    for flags, words in [([], "go together"), (["--sampler", "west"], "choose one with --area"),
                         (["--sampler", "nobody"], "no such sampler")]:
        result = run("keys", "create", "--database", database, "--role", "sampler", *flags)
        assert result.returncode == 2 and words in result.stderr
    me = daemon.get("/v1/me", new_key(database, "sampler", "--sampler", "west", "--area", "south")).json
    assert (me["role"], me["sampler"], me["area"]) == ("sampler", "west", "south")


def test_a_calendar_is_valid_before_any_publish_and_with_any_query(daemon):
    area = Area(daemon, two_samplers())
    feed = area.post("/calendars", {"sampler": "west"}, 201).json["path"]
    assert b"BEGIN:VTIMEZONE" in daemon.get(feed).body
    area.plan(publish=True)
    assert daemon.get(feed + "?nocache=1&nocache=%ff&sampler=east").body == daemon.get(feed).body
    assert b"BEGIN:VTIMEZONE" in run("solve", "-", "--format", "ics", stdin=small(locations=[])).stdout


def test_a_sheets_name_fits_excel_in_any_script():
    problem = small()
    problem["samplers"][0]["id"] = "🚰" * 30
    book = openpyxl.load_workbook(io.BytesIO(run("solve", "-", "--format", "xlsx", stdin=problem).stdout))
    assert book.sheetnames[1].startswith("🚰") and len(book.sheetnames[1].encode("utf-16-le")) <= 2 * 31
