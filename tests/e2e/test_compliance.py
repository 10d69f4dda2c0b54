"""Where each location stands, and the files for a regulator."""
import csv
import io
from datetime import datetime

import openpyxl

from areas import Area, location, two_samplers


def test_a_site_with_nothing_planned_before_its_deadline_is_at_risk(daemon, clock):
    sites = [location("soon", 1, 2), location("late", 2, 9), location("far", 3, 90),
             location("counted", 4, visits_per_period=3, period_days=9, min_gap_days=3)]
    area = Area(daemon, two_samplers(days=28, locations=sites))
    assert list(area.compliance("?standing=on_time")) == ["far"]
    area.plan(publish=True, days=4)
    assert list(area.compliance("?standing=at_risk&limit=1")) == ["late", "counted"]
    area.plan(publish=True)
    assert area.get("/compliance").json["totals"]["on_time"] == 4
    clock.set("2027-01-07T02:00:00Z")
    assert list(area.compliance("?standing=overdue")) == ["soon"]
    assert area.get("/compliance?standing=fine", expect=400).pointers == ["/query/standing"]


def test_the_overdue_days_of_a_closure_are_excused_and_its_shortfall_names_it(daemon, clock):
    own = {"from": "2027-01-07", "to": "2027-01-08"}
    area = Area(daemon, two_samplers(days=14, locations=[location("a", 1, 2), location("b", 2, 2, closures=[own])]))
    area.disrupt("location_closed", "2027-01-06", "2027-01-12", location="a")
    area.plan(publish=True)
    first, second = area.roster()["shortfalls"]
    assert "closed from 2027-01-06 to 2027-01-12" in first["message"] and second["closure"] == own
    clock.set("2027-01-10T02:00:00Z")
    assert [[item[key] for key in ("standing", "days_overdue", "days_excused")]
            for item in area.compliance().values()] == [["excused", 5, 4], ["overdue", 5, 2]]


def test_compliance_and_visits_download_with_text_as_text(daemon, clock):
    area = Area(daemon, two_samplers(locations=[location("=a", 1, 2, name="@Café, east")]))
    clock.set("2027-01-09T02:00:00Z")
    area.report(("=a", "2027-01-05", "missed", "west"))
    area.post("/visits", [{"location": "=a", "date": "2027-01-05", "outcome": "done", "note": "+1 bottle"}])

    def first_row(path):
        return next(csv.DictReader(io.StringIO(area.get(path).body.decode("utf-8-sig"))))
    row = first_row("/compliance?format=csv")
    assert [row[key] for key in ("location", "name", "rule", "standing", "days_overdue")] == [
        "'=a", "'@Café, east", "at most 2 days apart", "overdue", "2"]
    row = first_row("/visits?format=csv")
    assert [row[key] for key in ("location_name", "note", "corrections")] == ["'@Café, east", "'+1 bottle", "1"]
    for path, key in ("/compliance", "last_visit"), ("/visits", "date"):
        book = openpyxl.load_workbook(io.BytesIO(area.get(path + "?format=xlsx&from=2027-01-01").body))
        cells = {heading.value: cell for heading, cell in zip(*book.worksheets[0].rows)}
        assert (cells["location"].value, cells["location"].data_type) == ("=a", "s")
        assert cells[key].value == datetime(2027, 1, 5) and dict(book["About"].values)["area"] == area.name
    assert area.get("/visits?format=csv&limit=5", expect=400).pointers == ["/query/limit"]


def test_the_file_of_visits_can_list_those_that_nobody_reported(daemon, clock):
    area = Area(daemon, two_samplers())
    area.plan(publish=True)
    area.report(("w1", "2027-01-04", "done"))
    clock.set("2027-01-05T06:00:00Z")
    text = area.get("/visits?format=csv&unreported=true").body.decode()
    assert text.count("unreported, counted as missed") == area.get("/compliance").json["totals"]["visits_missed"] > 0
    area.get("/visits?unreported=true", expect=400)
