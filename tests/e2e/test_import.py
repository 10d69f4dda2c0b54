import csv
import random

import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from areas import Area
from harness import ROOT, generate, run
from sheets import EXCEL_PARTS, EXPECTED, HEADINGS, ROWS, as_text, as_workbook, imported, refusal, rezipped, zipped

PLAIN = "id,lat,lon,max_gap_days\n"


def with_cover(book):
    book.create_sheet("Read me", 0)["A1"] = "Sites are on the next sheet"


def with_padded_id(book):
    book.active["A2"].value, book.active["A2"].number_format = 7, "000"


SAVED = {
    "clean": as_text(), "mark": as_text().encode("utf-8-sig"), "windows": as_text().encode("cp1252"),
    "unicode text": as_text(delimiter="\t").encode("utf-16"), "mac lines": as_text(lineterminator="\r"),
    "continental": as_text(delimiter=";", decimal=",", dates="%d.%m.%Y"), "quoted commas": as_text(decimal=","),
    "sep line": "sep=|\r\n" + as_text(delimiter="|"), "spaces": as_text(pad=" \xa0"),
    "day first": as_text(dates="%d/%m/%Y"), "month first": as_text(dates="%m/%d/%y 0:00"),
    "month names": as_text(dates="%d-%b-%y"), "date numbers": as_text(dates="number"),
    "titles and gaps": as_text([["Sites, as of January"], [], HEADINGS, [""] * 8, ROWS[0], HEADINGS, ROWS[1], []]),
    "line breaks": as_text().replace("Café yard", '"Café\r\nyard"').replace("Service (min)", '"SERVICE\n[mins]"'),
    "exponent": as_text().replace("54.72", "5.472E+01"),
    "guarded id": as_text().replace("007,Café", '="007",Café'), "workbook": as_workbook(),
    "cover sheet": as_workbook(change=with_cover), "padded id": as_workbook(change=with_padded_id),
    "1904": as_workbook(change=lambda book: setattr(book, "epoch", CALENDAR_MAC_1904)),
    "offset": as_workbook([["Sites"], [], *[[None, *row] for row in (HEADINGS, *ROWS)]]),
}


@pytest.mark.parametrize("form", SAVED)
def test_a_list_reads_the_same_however_it_was_saved(form):
    assert imported(SAVED[form]) == EXPECTED


def test_random_cells_survive_any_delimiter_and_quoting():
    rng = random.Random(1)
    for _ in range(25):
        rows = [["x" + "".join(rng.choices(',;\t"\n\r é0=', k=rng.randrange(4))) + "y" for _ in "abc"] for _ in "123"]
        text = as_text([["a", "b", "c"], *rows], rng.choice(",;\t"), quoting=rng.choice([0, csv.QUOTE_ALL]))
        assert imported(text, "--kind", "rows") == [dict(zip("abc", row)) for row in rows], text


def test_a_workbooks_cells_read_as_they_are_shown():
    assert [row["name"] for row in imported(zipped(EXCEL_PARTS), "--kind", "rows")] == [
        "Hill Top", "2027-01-03", "7", "08:15:00", "0.3"]


def count(visits, period, least, most):
    rule = {"visits_per_period": visits, "period": period, "min_gap_days": least, "max_gap_days": most}
    return {key: value for key, value in rule.items() if value}


def season(first, last):
    return {"seasons": [{"from": first, "to": last}]}


@pytest.mark.parametrize("heading, cell, fields", [
    ("Frequency", "Weekly", {"max_gap_days": 7}), ("Frequency", "every 2 weeks", {"max_gap_days": 14}),
    ("Frequency", "6-monthly", {"max_gap_days": 180}), ("Frequency", "12 per year", count(12, "year", 15, 45)),
    ("Frequency", "twice weekly", count(2, "week", 1, 5)), ("Visits per year", "4", count(4, "year", 45, 136)),
    ("Frequency", "Monthly", count(1, "month", None, 30)), ("Frequency", "quarterly", count(1, "quarter", None, 91)),
    ("Frequency", "twice a month", count(2, "month", 7, 22)), ("Frequency", "5 per week", count(5, "week", 1, None)),
    ("Frequency", "fortnightly", {"max_gap_days": 14}), ("Season", "May-Sep", season("05-01", "09-30")),
    ("Season", "15 Nov to February", season("11-15", "02-29")), ("Season", "05-15 to 09-30", season("05-15", "09-30")),
    ("Season", "2019", {"meta": {"Season": "2019"}}), ("Season", "All year", {}),
    ("Parameter", "pH", {"meta": {"Parameter": "pH"}}), ("Finish in hours", "yes", {"finish_in_hours": True}),
    ("Hours", "22:00-06:00", {"hours": [["22:00", "06:00"]]}), ("Hours", "9-5", {"hours": [["09:00", "17:00"]]}),
    ("Hours", "08:30-12:00; 1:00-4:30", {"hours": [["08:30", "12:00"], ["13:00", "16:30"]]}),
    ("Hours", "Mon-Tue 08:00-16:00; Fri 8-10, 11-12; Sat closed", {"hours": {
        "mon": [["08:00", "16:00"]], "tue": [["08:00", "16:00"]], "fri": [["08:00", "10:00"], ["11:00", "12:00"]]}}),
    ("Hours", "7-7", {"hours": [["07:00", "19:00"]]}), ("Hours", "1-4", {"hours": [["13:00", "16:00"]]}),
    ("Hours", "2:00-4:30", {"hours": [["14:00", "16:30"]]}), ("Hours", "02:00-04:30", {"hours": [["02:00", "04:30"]]}),
    ("Hours", "1am-4am", {"hours": [["01:00", "04:00"]]}), ("Frequency", "12.0 per year", count(12, "year", 15, 45)),
    ("Hours", "Mon-Wed 9-12, 1-5; Tue closed; Wed 9-11", {"hours": {
        "mon": [["09:00", "12:00"], ["13:00", "17:00"]], "wed": [["09:00", "11:00"]]}}),
    ("Hours", "Mon 9-12; Mon 14-17", {"hours": {"mon": [["09:00", "12:00"], ["14:00", "17:00"]]}}),
    ("Frequency (days)", "10", {"max_gap_days": 10}), ("Interval (weeks)", "2", {"max_gap_days": 14}),
    ("Service", "1 h 30 min", {"service_s": 5400}), ("service_s", "90", {"service_s": 90}),
    ("Time on site", "0:15", {"service_s": 900}), ("Open days", "Fri-Mon", {"weekdays": ["mon", "fri", "sat", "sun"]}),
    ("Opening hours", "9am-12:00; 13.30-1700", {"hours": [["09:00", "12:00"], ["13:30", "17:00"]]}),
    ("Skills", "boat; ladder", {"skills": ["boat", "ladder"]}), ("Last visit", "n/a", {}),
    ("Last visit (dd/mm/yyyy)", "03/04/2026", {"last_visit": "2026-04-03"})])
def test_headings_and_cells_are_read_with_their_units(heading, cell, fields):
    [item] = imported(as_text([["id", "lat", "lon", heading], ["a", "54°30'N", "6°15'W", cell]]), "--default", "gap=3")
    rule = {} if {"max_gap_days", "visits_per_period"} & set(fields) else {"max_gap_days": 3}
    assert item == {"id": "a", "position": {"lat": 54.5, "lon": -6.25}, **rule, **fields}


def test_a_national_grid_lands_on_known_places():
    # The Ordnance Survey's worked example, which is 52.65798 N, 1.71605 E in ETRS89.
    text = "Name,Lat,Long\nCaister water tower,313177.27,651409.90\n"
    assert "--crs EPSG:27700" in refusal(text, "--default", "frequency=weekly")
    [item] = imported(text, "--default", "frequency=weekly", "--crs", "EPSG:27700")
    assert item["position"] == pytest.approx({"lat": 52.65798, "lon": 1.71605}, abs=1e-4)


@pytest.mark.parametrize("text, words, cure", [
    ("id,lat,lon,gap,Last visit\na,54,-6,7,03/04/2026", "--date-order dmy", ["--date-order", "mdy"]),
    ("id;lat;lon;gap;demand\na;54;-6;7;1.000", "--decimal comma", ["--decimal", "comma"]),
    ("id,lat,lon\na,54,-6", "--default frequency=", ["--default", "frequency=monthly"]),
    ("id,x,y,gap\na,5,6,7", "--crs planar", ["--crs", "planar"]),
    ("Thing,lat,lon,gap\na,54,-6,7", "--column id=", ["--column", "id=thing"]),
    ("id,lat,lat,lon,gap\na,1,54,-6,7", "--column lat=C", ["--column", "lat=C"]),
    (PLAIN + "a,-122,47,7", "look swapped", ["--column", "lat=lon", "--column", "lon=lat"]),
    (PLAIN + "a,54,-6,7\nb,54.1,-6,7\nc,-6,54,7", "Row 4, column B (lat): -6, 54 lies", ["--skip-bad"]),
    (PLAIN + "a,54,-6,7\nb,54.1,-6,7\nc,54,6,7", "sign looks wrong", ["--allow-far"]),
    (PLAIN.encode() + b"\x8d,54,-6,7", "--encoding", ["--encoding", "windows-1250"])])
def test_a_doubtful_file_is_refused_with_the_flag_that_settles_it(text, words, cure):
    assert words in refusal(text) and imported(text, *cure)


@pytest.mark.parametrize("data, words",
                         [(b"", "empty"), ((PLAIN + "éé,54,-6,7").encode() + b"\xe9", "damaged"), (PLAIN, "0 rows"),
                          (PLAIN + '"a,54,-6,7\n', "Row 2, column A opens a quotation mark"),
                          (PLAIN + "a,54,1,-6,2,7", "more cells"), (PLAIN + "1.2E+11,54,-6,7", "rounded"),
                          ("id,lat,lon,frequency\na,54,-6,biweekly", "clear frequency"), (b"\xd0\xcf\x11\xe0", ".xls"),
                          (as_workbook()[:900], "not a sound"),
                          (rezipped(as_workbook(), lambda xml: b"<!DOCTYPE a>" + xml), "not a sound"),
                          (rezipped(as_workbook(), lambda xml: xml + b" " * (129 << 20)), "unpacks")], ids=range(11))
def test_a_broken_file_is_refused_with_its_cause(data, words):
    assert words in refusal(data)


def test_a_list_that_is_swapped_throughout_gets_a_warning():
    assert "swapped" in run("import", "-", stdin=PLAIN + "a,-1.2,52,7").stderr
    assert "swapped" not in run("import", "-", stdin=PLAIN + "a,52,-1.2,7").stderr


@pytest.fixture
def area(daemon):
    samplers = imported((ROOT / "docs/examples/samplers.csv").read_bytes(), "--kind", "samplers")
    return Area(daemon, {"samplers": samplers, "options": {"iterations": 200}})


def test_importing_again_updates_by_id_and_keeps_what_the_list_lacks(area):
    dry = area.post("/locations?dry_run=true", as_workbook()).json
    assert (dry["items"], dry["stored"], list(area.pages("/locations"))) == (EXPECTED, False, [])
    assert {"column": "E", "heading": "Service (min)", "field": "service_s", "read_as": "minutes"} in dry["columns"]
    assert area.post("/locations", as_text()).json["added"] == 2
    assert area.post("/locations", as_workbook()).json["unchanged"] == 2
    assert area.post("/locations?column.frequency=How%20often", "id,How often\n007,4 a year").json["updated"] == 1
    changed = EXPECTED[0] | count(4, "year", 45, 136)
    assert list(area.pages("/locations")) == [changed, EXPECTED[1]]
    assert area.plan()["roster_id"]


def test_all_bad_cells_are_listed_and_nothing_is_stored_unless_they_are_skipped(area):
    text = ("id,lat,lon,gap,samplers\r\na,54.7,-6,0,\r\n\r\nb,x,-6,7,\r\nc,54.7,-6,7,nobody\r\n"
            "d,54.7,-6,7,north\r\nd,54,-6,7,")
    errors = area.post("/locations", text, 422).json["errors"]
    assert [(error["row"], error["column"]) for error in errors] == [(2, "D"), (4, "B"), (5, "E"), (7, "A")]
    assert list(area.pages("/locations")) == []
    assert area.post("/locations?skip_bad=true", text).json["errors"] == errors
    assert [item["id"] for item in area.pages("/locations")] == ["d"]
    assert "allow_far=true" in area.post("/locations", PLAIN + "e,-6,54.7,7", 422).json["detail"]
    area.post("/locations?colum.id=a", text, 400)


def test_samplers_and_past_visits_import_the_same_way(area):
    area.post("/locations", (ROOT / "docs/examples/sites.csv").read_bytes())
    area.post("/samplers", "Sampler;Shift (h)\nnorth;6,5")
    assert area.get("/samplers/north").json["tour_limit_s"] == 23400
    text = "Site,Date,Sampled by,Status\n007,30/12/2026,north,Done\n012,02/01/2027,,no access\n999,02/01/2027,,done"
    assert [error["row"] for error in area.post("/visits", text, 422).json["errors"]] == [4]
    area.post("/visits?skip_bad=true", text)
    assert [(visit["location"], visit["date"], visit["outcome"]) for visit in area.pages("/visits")] == [
        ("007", "2026-12-30", "done"), ("012", "2027-01-02", "missed")]


def test_a_preview_needs_no_area(daemon):
    assert daemon.request("POST", "/v1/imports", as_workbook(), expect=200).json["items"] == EXPECTED
    site = generate(locations=1)["locations"][0]
    assert "JSON" in daemon.request("POST", "/v1/imports", [site], expect=422).json["detail"]
