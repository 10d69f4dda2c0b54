"""The return by period, the breaches with their notes, and a past period as it ended."""
import csv
import io
import json
from datetime import datetime

import openpyxl

from areas import Area, location, two_samplers
from harness import eventually

JANUARY = "?from=2027-01-01&to=2027-01-31"
FIGURES = "owed", "taken", "void", "excused", "lacking"


def published(daemon, *sites, days=1):
    area = Area(daemon, two_samplers(days=days, locations=list(sites)))
    area.plan(publish=True)
    return area


def rows(area, path, *keys):
    return [tuple(item[key] for key in keys) for item in area.pages("/compliance" + path)]


def report(area, name, day, outcome="done", **more):
    area.post("/visits", [{"location": name, "date": f"2027-{day}", "outcome": outcome, **more}])


def monthly(name, count, **more):
    return location(name, 1, visits_per_period=count, period="month", **more)


def yearly(name, /, **more):
    return location(name, 1, visits_per_period=12, period="year", **more)


def test_a_period_has_a_row_under_each_kind_of_rule(daemon, clock):
    shut = {"closures": [{"from": "2027-02-15", "to": "2027-02-21"}]}
    area = published(daemon, monthly("count", 4, **shut), location("gap", 2, 7, **shut),
                     location("set", 3, period_days=28, patterns=[[1, 8, 15], [2, 9, 16]], **shut))
    clock.set("2027-03-02T06:00:00Z")
    for name in "count", "gap", "set":
        area.report((name, "2027-02-02", "done"), (name, "2027-02-10", "done"))
    assert rows(area, "/periods?from=2027-02-10&to=2027-02-11&limit=1", "id", "from", "to", *FIGURES) == [
        ("count", "2027-02-01", "2027-02-28", 4, 2, 0, 1, 1), ("gap", "2027-02-01", "2027-02-28", 5, 2, 0, 1, 2),
        ("set", "2027-02-01", "2027-02-28", 3, 1, 0, 1, 1)]
    assert rows(area, "/periods?location=count&to=2028-01-01&limit=2", "ended", "lacking") == [
        (True, 4), (True, 1), (False, 4)]
    assert rows(area, "/periods?from=2027-04-01", "id") == []
    assert area.get("/compliance/periods?location=nowhere", expect=400).pointers == ["/query/location"]


def test_a_breach_says_why(daemon, clock):
    names = "missed", "unreported", "absent", "closed"
    sites = [location(name, 5600 if name == "absent" else 1, 1) for name in names]
    area = published(daemon, *sites, location("not_planned", 1, 9),
                     location("already_overdue", 1, 9, last_visit="2027-01-03"))
    area.disrupt("sampler_absent", "2027-01-04", sampler="east")
    area.disrupt("location_closed", "2027-01-04", location="closed")
    clock.set("2027-01-08T06:00:00Z")
    area.put("/locations/already_overdue", location("already_overdue", 1, 2, last_visit="2027-01-03"))
    clock.set("2027-01-20T06:00:00Z")
    report(area, "missed", "01-04", "missed")
    report(area, "missed", "01-19")
    found = rows(area, "/breaches", "id", "cause", "excused")
    assert found == [(name, name, name == "closed") for name in (*names, "not_planned", "already_overdue")]
    assert rows(area, "/breaches?location=missed&to=2027-01-04", "due", "made", "days_overdue") == [
        ("2027-01-04", "2027-01-19", 15)]
    assert rows(area, "/breaches?from=2027-01-05", "id") == [("not_planned",), ("already_overdue",)]


def test_a_note_stays_with_its_breach_through_late_reports(daemon, clock):
    area = published(daemon, location("a", 1, 7), location("b", 1, 7))
    clock.set("2027-01-21T06:00:00Z")
    report(area, "a", "01-20")
    [(breach_id,)] = rows(area, "/breaches?location=a", "breach_id")
    path = f"/compliance/breaches/{breach_id}"
    assert area.put(path, {"note": "Flooded"}).json["note"] == "Flooded"
    report(area, "a", "01-06")
    assert rows(area, "/breaches?location=a&from=2027-01-13", "breach_id", "due", "note") == [
        (breach_id, "2027-01-13", "Flooded")]
    report(area, "a", "01-13")
    assert rows(area, "/breaches", "id", "note") == [("b", None)]
    area.put(path, {"note": "Late"}, expect=404)
    area.delete("/visits?location=a&date=2027-01-13")
    assert rows(area, "/breaches", "note") == [("Flooded",), (None,)]
    for body in {}, {"note": 1}, {"note": "x" * 2001}:
        assert area.put(path, body, expect=422).pointers == ["/note"]
    area.put("/compliance/breaches/nothing", {"note": ""}, expect=404)
    assert area.put(path, {"note": None}).json["note"] is None
    assert area.put(path, {"note": "By its old id"}).json["due"] == "2027-01-13"
    area.delete("?confirm=" + area.path.split("/")[-1])


def test_a_past_period_is_shown_as_it_ended(daemon, clock):
    area = published(daemon, location("a", 1, 7), monthly("count", 1), location("gone", 1, 90))
    clock.set("2027-02-10T06:00:00Z")
    report(area, "a", "02-09")
    area.put("/locations/a", location("a", 1, 30))
    area.put("/locations/later", location("later", 1, 30), expect=201)
    area.delete("/locations/gone")
    assert rows(area, JANUARY, "location", "standing", "rule", "last_visit", "next_due", "days_overdue") == [
        ("a", "overdue", "at most 7 days apart", None, "2027-01-10", 22),
        ("count", "overdue", "1 in each calendar month", None, "2027-01-31", 0),
        ("gone", "on_time", "at most 90 days apart", None, "2027-04-03", 0)]
    assert rows(area, "?from=2027-01-01", "standing") == [("on_time",), ("on_time",), (None,), ("on_time",)]


def test_a_closure_excuses_a_count(daemon, clock):
    area = published(daemon, monthly("shut", 2), monthly("open", 2), days=28)
    area.disrupt("location_closed", "2027-01-04", "2027-01-31", location="shut")
    assert rows(area, "", "standing") == [("excused",), ("on_time",)]
    clock.set("2027-02-01T06:00:00Z")
    assert rows(area, JANUARY, "standing", "gaps_missed", "gaps_excused") == [("excused", 2, 2), ("overdue", 2, 0)]
    assert rows(area, "/breaches", "cause", "excused", "samples") == [("closed", True, 2), ("unreported", False, 2)]


def test_a_site_added_in_october_owes_its_share(daemon, clock):
    clock.set("2027-09-30T06:00:00Z")
    area = published(daemon, yearly("first"))
    clock.set("2027-10-01T06:00:00Z")
    for site in yearly("new"), yearly("counted", visits_done=7), yearly("seen", last_visit="2027-09-01"):
        area.put(f"/locations/{site['id']}", site, expect=201)
    area.plan(publish=True, days=92)
    stops = [stop["id"] for tour in area.roster()["tours"] for stop in tour["stops"]]
    assert [stops.count(name) for name in ("first", "new", "counted", "seen")] == [12, 3, 5, 3]
    clock.set("2027-10-02T06:00:00Z")
    area.put("/locations/new", yearly("new", name="Edited since"))
    assert [site.get("visits_done", 0) for site in area.problem(days=1)["locations"]] == [0, 9, 7, 9]
    assert rows(area, "/periods", "owed", "taken", "lacking") == [(12, 0, 12), (3, 0, 3), (12, 7, 5), (4, 1, 3)]


def test_a_winter_is_one_period(daemon, clock):
    area = published(daemon, location("a", 1, visits_per_period=2, period="season",
                                      seasons=[{"from": "11-01", "to": "03-31"}]))
    clock.set("2028-11-02T06:00:00Z")
    area.report(("a", "2027-12-01", "done"), ("a", "2028-02-01", "done"))
    assert rows(area, "/periods?from=2028-01-01&to=2028-01-02", "from", "to", "owed", "taken") == [
        ("2027-11-01", "2028-10-31", 2, 2)]


def test_a_rule_that_is_still_to_come_sets_the_deadline_and_changes_no_earlier_day(daemon, clock):
    area = published(daemon, location("tighter", 1, 60), monthly("count", 1))
    later = "?effective_from=2027-02-01"
    area.put("/locations/tighter" + later, location("tighter", 1, 7))
    area.put("/locations/count" + later, monthly("count", 3))
    area.put("/locations/new" + later, location("new", 1, 7), expect=201)
    assert rows(area, "", "rule", "next_due", "standing") == [
        ("at most 60 days apart", "2027-02-01", "on_time"), ("1 in each calendar month", "2027-01-31", "on_time"),
        ("at most 7 days apart", "2027-02-07", "on_time")]
    assert rows(area, "/periods", "id", "owed") == [("tighter", 0), ("count", 1)]
    clock.set("2027-03-01T06:00:00Z")
    assert rows(area, "/breaches", "id", "due", "samples") == [
        ("tighter", "2027-02-01", 1), ("count", "2027-01-31", 1), ("count", "2027-02-28", 3), ("new", "2027-02-07", 1)]


def test_a_short_report_finds_a_last_visit_that_lies_years_back(daemon, clock):
    area = published(daemon, location("a", 1, 7))
    clock.set("2031-01-20T06:00:00Z")
    report(area, "a", "01-05")
    assert rows(area, "?from=2031-01-06&to=2031-01-12", "last_visit", "days_overdue") == [("2027-01-05", 7)]
    assert rows(area, "/breaches?from=2031-01-06", "id") == []


def test_each_file_names_its_period_and_carries_meta(daemon, clock):
    duty = {"id": "lead", "max_gap_days": 7, "meta": {"code": 5}}
    area = published(daemon, location("=a", 1, meta={"zone": "Z1"}, duties=[duty]))
    clock.set("2027-02-03T06:00:00Z")
    for path, name in ("", "compliance"), ("/periods", "periods"), ("/breaches", "breaches"):
        answer = area.get(f"/compliance{path}{JANUARY}&format=csv")
        assert f'"{name}-2027-01-01-to-2027-01-31-made-2027-02-03.csv"' in answer.headers["Content-Disposition"]
        *_, row = csv.DictReader(io.StringIO(answer.body.decode()))
        assert [json.loads(row[key]) for key in ("meta", "duty_meta")] == [{"zone": "Z1"}, {"code": 5}]
        assert (row["report_from"], row["report_to"]) == ("2027-01-01", "2027-01-31") and "'=a" in row.values()
        book = openpyxl.load_workbook(io.BytesIO(area.get(f"/compliance{path}{JANUARY}&format=xlsx").body))
        cells = dict(zip(*list(book.worksheets[0].values)[:2]))
        assert cells["report_to"] == dict(book["About"].values)["to"] == datetime(2027, 1, 31)
        assert json.loads(cells["meta"]) == {"zone": "Z1"}


def test_the_console_shows_last_month_takes_a_note_and_prints(daemon, clock, browse, tmp_path):
    area = Area(daemon, two_samplers(days=1, locations=[
        location("a", 1, 7), location("daily", 1, period_days=1, visits_per_period=1)]), "Return")
    area.plan(publish=True)
    clock.set("2027-05-03T06:00:00Z")
    page = browse(daemon)
    page.open("area=Return&view=return")
    page.sees("Return for 1 Apr 2027 to 30 Apr 2027")
    page.enter("From", "2027-01-01")
    page.press("Show")
    page.press("Note on a, due 10 Jan 2027")
    page.find("//textarea").send_keys("<b>Flooded</b>")
    page.press("Save the note")
    page.find('//td/div[.="<b>Flooded</b>"]')
    page.press("Breaches (CSV)")
    saved = tmp_path / "Return breaches 2027-01-01 to 2027-04-30.csv"
    eventually(lambda: saved.exists() and "<b>Flooded</b>" in saved.read_text())
    page.sees("Show all 118 rows")
    page.driver.execute_script("dispatchEvent(new Event('beforeprint'))")
    page.driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {"media": "print"})
    printed = page.driver.execute_script("return document.body.innerText")
    assert "<b>Flooded</b>" in printed and printed.count("1 sample short") == 117
    assert not any(control in printed for control in ("Edit", "Print", "Show all", "Settings"))
