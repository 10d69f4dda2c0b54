"""Independent readers get the same visits and times back from each export."""
import csv
import io
import json
import subprocess
from datetime import datetime, timedelta

import openpyxl
import pytest

from areas import Area, two_samplers
from harness import ROOT, generate, run

NAMES = ["=1+1", 'Café; "a", b\\', "-2", "é" * 90]


@pytest.fixture(scope="module")
def problem():
    """The clocks go forward on its third day."""
    made = generate(locations=4, samplers=3, days=4, start_date="2027-03-26")
    for sampler, name in zip(made["samplers"], ["Summary", "a/b" * 20, "A/B" * 20]):
        sampler.update(id=name, weekdays=None)
    for number, (location, name) in enumerate(zip(made["locations"], NAMES)):
        location.update(name=name, max_gap_days=1, last_visit=None, samplers=[made["samplers"][number % 3]["id"]])
    return {**made, "options": {"iterations": 100}}


@pytest.fixture(scope="module")
def export(daemon, problem):
    path = daemon.roster_path(daemon.submit(problem))
    return lambda query: daemon.get(f"{path}?{query}")


@pytest.fixture(scope="module")
def stops(export):
    return [{**tour, **stop} for tour in export("").json["tours"] for stop in tour["stops"]]


def read_calendar(body):
    reader = ["node", ROOT / "tests/console/read_calendar.mjs"]
    return json.loads(subprocess.run(reader, input=body, capture_output=True, check=True).stdout)


def test_csv_has_every_stop_and_no_formula(export, stops):
    rows = list(csv.DictReader(io.StringIO(export("format=csv").body.decode("utf-8-sig"))))
    keys = ["date", "sampler", "id", "start_at", "end_at"]
    assert [[row[key] for key in keys] for row in rows] == [[stop[key] for key in keys] for stop in stops]
    assert {row["name"] for row in rows} == {"'=1+1", NAMES[1], "'-2", NAMES[3], ""}


def test_a_workbook_has_a_sheet_for_each_sampler_with_real_dates(export, stops):
    answer = export("format=xlsx")
    summary, *sheets = openpyxl.load_workbook(io.BytesIO(answer.body))
    assert len(sheets) == 3 and summary["D5"].value == 16 and answer.body == export("format=xlsx").body
    rows = [row for sheet in sheets for row in list(sheet.rows)[1:] if row[4].value]
    assert sorted((row[4].value, (row[1].value + timedelta(seconds=0.5)).isoformat()[:19], row[5].value or "")
                  for row in rows) == sorted(
                      (stop["id"], stop["start_at"][:19], stop.get("name", "")) for stop in stops)
    assert {row[5].data_type for row in rows if row[5].value} == {"s"}


def test_a_calendar_keeps_its_times_across_a_clock_change(export, stops):
    events = read_calendar(export("format=ics").body)
    assert {stop["start_at"][19:] for stop in stops} == {"+00:00", "+01:00"}
    assert [(event["start"], event["end"]) for event in events] == [
        tuple(datetime.fromisoformat(stop[key]).timestamp() for key in ("start_at", "end_at")) for stop in stops]
    assert set(NAMES) < {event["summary"] for event in events} and len({e["uid"] for e in events}) == len(stops)


def test_a_visit_keeps_its_uid_when_a_replan_gives_it_to_another_sampler(daemon):
    area = Area(daemon, two_samplers(days=1))
    area.plan(publish=True)
    before = read_calendar(area.get("/roster?format=ics").body)
    area.post("/disruptions", {"kind": "sampler_absent", "sampler": "west", "from": "2027-01-04", "to": "2027-01-04"},
              201)
    area.plan(publish=True)
    after = read_calendar(area.get("/roster?format=ics").body)
    assert before != after and {e["summary"]: e["uid"] for e in before} == {e["summary"]: e["uid"] for e in after}


def test_geojson_puts_longitude_first_and_closes_each_tour(export, stops):
    features = export("format=geojson").json["features"]
    assert [(one["geometry"]["coordinates"], one["properties"].get("name")) for one in features
            if one["geometry"]["type"] == "Point"] == [
                ([s["position"]["lon"], s["position"]["lat"]], s.get("name")) for s in stops]
    lines = [one["geometry"]["coordinates"] for one in features if one["properties"]["kind"] == "tour"]
    assert len(lines) == 12 and all(line[0] == line[-1] for line in lines)


def test_a_location_filter_keeps_the_tours_that_call_there(export, stops):
    assert [tour["date"] for tour in export("location=site-2").json["tours"]] == [
        stop["date"] for stop in stops if stop["id"] == "site-2"]


@pytest.mark.parametrize("name, start", [("csv", b"date,"), ("xlsx", b"PK"), ("ics", b"BEGIN:"),
                                         ("geojson", b'{"type')])
def test_solve_prints_each_format_even_with_no_coordinates(name, start):
    result = run("solve", ROOT / "docs/examples/tsp.json", "--format", name, "--iterations", 10)
    assert result.returncode == 0 and result.stdout.startswith(start)
