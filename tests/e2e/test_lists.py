"""Lists as agencies publish them: their headings, grids and file formats."""
import io
import json

import pytest
import xlwt

from areas import Area
from harness import generate, run
from sheets import as_workbook, imported, refusal, zipped

WEEKLY = ("--default", "frequency=weekly")


def places(data, *flags):
    return {site["id"]: (round(site["position"]["lat"], 3), round(site["position"]["lon"], 3))
            for site in imported(data, *WEEKLY, *flags)}


def said(data, *flags):
    return run("import", "-", *WEEKLY, *flags, stdin=data).stderr


@pytest.mark.parametrize("headings", [
    "SiteNumber,SiteLatitude,SiteLongitude", "MonitoringLocationIdentifier,LatitudeMeasure,LongitudeMeasure",
    "site_no,dec_lat_va,dec_long_va", "Station code,Latitude (ETRS 89),Longitude (ETRS 89)",
    "sample.samplingPoint.notation,sample.samplingPoint.lat,sample.samplingPoint.long", "Ref no.,GPS lat,GPS lng"])
def test_headings_are_known_by_their_words(headings):
    assert places(f"{headings}\nA1,53.8,-1.55\nA2,53.9,-1.6\n") == {"A1": (53.8, -1.55), "A2": (53.9, -1.6)}


def test_a_name_in_the_data_is_not_taken_for_a_heading():
    assert '"Across", "Up"' in refusal("Tag,Where,Across,Up\nN1,Weir,486700,302300\nN2,Long ford,498100,308100\n")


def test_all_unclear_columns_are_asked_about_in_one_round():
    message = refusal("A1,B1,C1\nweir,53.8,-1.5\n")
    assert "--column id=" in message and "--column lat=" in message


@pytest.mark.parametrize("text, flags, place", [
    ("id,Grid ref\na,SE 298 339\n", (), (53.8, -1.549)),
    ("id,NGR_PREFIX,EASTING,NORTHING\na,SE,29800,33900\n", (), (53.8, -1.549)),
    ("id,NGR_PREFIX,EASTING,NORTHING\na,SE,29800,33900\n", ("--crs", "EPSG:27700"), (53.8, -1.549)),
    ('id,Coordinates\na,"429800, 433900"\n', ("--crs", "EPSG:27700"), (53.8, -1.549))])
def test_grid_positions_land_in_leeds(text, flags, place):
    assert places(text, *flags)["a"] == pytest.approx(place, abs=0.002)


def test_a_list_that_lands_at_sea_is_questioned():
    assert " sea" in refusal("id,easting,northing\na,77010,49970\nb,78604,52465\n", *WEEKLY, "--crs", "EPSG:27700")


def test_grids_that_put_the_list_near_people_are_offered_by_name():
    text = "id,X,Y\na,988000,212000\nb,1010000,240000\nc,1030000,195000\nd,995000,175000\n"
    assert "New York Long Island (ftUS) puts them near" in refusal(text, *WEEKLY)
    assert places(text, "--crs", "EPSG:2263")["a"] == pytest.approx((40.749, -73.986), abs=0.01)


def test_a_grid_that_has_its_northing_first_is_asked_about_where_both_readings_fit():
    text = "id,X,Y\na,486000,637000\n"
    assert "--column northing=B" in refusal(text, *WEEKLY, "--crs", "EPSG:2180")
    assert places(text, "--crs", "EPSG:2180", "--column", "northing=B", "--column", "easting=C")["a"] == (
        pytest.approx((52.22, 21.0), abs=0.02))


def test_a_stray_quote_does_not_change_the_delimiter_and_one_can_be_named():
    text = 'id;lat;lon;Link\na;53,8;-1,5;"See":x\nb;53,9;-1,6;"See":y\n'
    assert places(text) == places(text.replace(";", "~"), "--delimiter", "~") == {"a": (53.8, -1.5), "b": (53.9, -1.6)}


def test_a_row_of_column_formats_is_skipped_with_a_note():
    text = "# From the agency\nsite_no\tlat\tlon\n15s\t16s\t16s\n01\t40.5\t-75.1\n"
    assert places(text) == {"01": (40.5, -75.1)} and "formats" in said(text)


def test_repeated_ids_are_refused_numbered_or_left_out():
    text = "id,lat,lon\na,53.8,-1.5\na,53.9,-1.6\n"
    assert "--repeats" in refusal(text, *WEEKLY)
    assert list(places(text, "--repeats", "number")) == ["a", "a (2)"]
    assert places(text, "--repeats", "first") == {"a": (53.8, -1.5)}


def workbook(service, change=lambda sheet: None):
    return as_workbook([["id", "lat", "lon", "Service"], ["a", 53.8, -1.5, service]], lambda book: change(book.active))


@pytest.mark.parametrize("style", ["[mm]", "[m]", "[HH]:MM", "[ss]"])
def test_an_elapsed_time_is_a_duration(style):
    data = workbook(1 / 48, lambda sheet: setattr(sheet["D2"], "number_format", style))
    assert imported(data, *WEEKLY)[0]["service_s"] == 1800


@pytest.mark.parametrize("value, cure", [("#REF!", "Mend the formula"), ("=5*3", "save it again")])
def test_a_cell_without_a_value_is_an_error(value, cure):
    message = refusal(workbook(value), *WEEKLY)
    assert "Row 2, column D" in message and cure in message


def test_hidden_rows_are_read_with_a_note():
    assert "Hidden rows" in said(workbook(5, lambda sheet: setattr(sheet.row_dimensions[2], "hidden", True)))


def test_an_empty_first_sheet_is_passed_over():
    data = as_workbook([["Tag", "Up"], ["a", 1]], lambda book: book.create_sheet("Blank", 0))
    assert imported(data, "--kind", "rows") == [{"Tag": "a", "Up": "1"}]
    assert '"Blank"' in refusal(data, "--sheet", "Sites")


def test_times_with_fractions_of_a_second_are_rounded():
    text = "id,lat,lon,Start\na,53.8,-1.5,08:30:00.000\nb,53.8,-1.5,08:29:59.9999\n"
    assert [sampler["earliest_start"] for sampler in imported(text, "--kind", "samplers")] == ["08:30"] * 2


def old_workbook():
    book, saved = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Sites")
    for row, cells in enumerate([["SiteNumber", "SiteLatitude", "SiteLongitude"], ["007", 53.8, -1.5]]):
        for column, cell in enumerate(cells):
            sheet.write(row, column, cell)
    book.save(saved)
    return saved.getvalue()


GEOJSON = json.dumps({"type": "FeatureCollection", "features": [
    {"type": "Feature", "id": "007", "properties": {}, "geometry": {"type": "Point", "coordinates": [-1.5, 53.8]}}]})
KML = ('<?xml version="1.0"?><kml xmlns="http://www.opengis.net/kml/2.2"><Document><Placemark><name>007</name>'
       "<Point><coordinates>-1.5,53.8,0</coordinates></Point></Placemark></Document></kml>")
FORMATS = {"geojson": GEOJSON.encode(), "kml": KML.encode(), "kmz": zipped({"doc.kml": KML}), "xls": old_workbook()}


@pytest.mark.parametrize("name", FORMATS)
def test_other_formats_are_read_and_refused_when_cut_short(name):
    assert places(FORMATS[name]) == {"007": (53.8, -1.5)}
    assert refusal(FORMATS[name][:len(FORMATS[name]) // 4], *WEEKLY)


def test_a_cell_clears_a_stored_value(daemon):
    problem = generate(locations=3, samplers=1)
    area, first = Area(daemon, problem), problem["locations"][0]["id"]
    area.post("/locations", f"id,priority,service\n{first},4,20\n".encode())
    area.post("/locations", f"id,priority,service\n{first},(clear),\n".encode())
    stored = area.get().json["locations"][0]
    assert "priority" not in stored and stored["service_s"] == 1200
