"""Any text that the API takes comes out in a file that opens, and any id goes back in."""
import io
import re

import openpyxl
import pytest

from areas import Area, location, two_samplers, urgent

TODAY = "2027-01-04"
ODD_TEXT = "a\uffff\ufffe\x01\x1f\r_x0041_ _x0042\x0b<&]]>"
ODD_IDS = ["a", " a", "a ", "a\n", "\na", "b\r\nc", "\tb", " =c", "'0", '="d"', "\u00a0e", "#REF!", "1.5E+10",
           "f\uffff", "_x0041_"]


def texts(answer):
    """Of every cell, as Excel shows them."""
    return {re.sub("_x([0-9A-F]{4})_", lambda found: chr(int(found[1], 16)), cell)
            for sheet in openpyxl.load_workbook(io.BytesIO(answer.body)) for row in sheet.values for cell in row
            if isinstance(cell, str)}


def test_every_workbook_opens_and_keeps_what_xml_cannot_hold(daemon):
    long_name = "\uffff" + "\U0001f6b0" * 20000
    definition = two_samplers(days=1, locations=[location("w1", 600, 1, name=ODD_TEXT),
                                                 location("w2", 700, 1, name=long_name)])
    definition["samplers"][0]["id"] = ODD_TEXT
    area = Area(daemon, definition, name="odd \ufffe")
    area.plan(publish=True)
    area.post("/visits", [{"location": site, "date": TODAY, "outcome": "missed", "note": "note " + ODD_TEXT}
                          for site in ("w1", "w2")])
    assert "note " + ODD_TEXT in texts(area.get("/visits?format=xlsx"))
    for path in "/roster", "/visits", "/compliance":
        found = texts(area.get(path + "?format=xlsx"))
        assert ODD_TEXT in found and long_name[:16381] in found


@pytest.mark.parametrize("file_format", ["csv", "xlsx"])
def test_visits_go_back_in_under_the_ids_that_they_came_out_with(daemon, file_format):
    duties = [{"id": name, "max_gap_days": 7} for name in (" lead", "a, b", "iron\n")]
    samplers = [{"id": name, "depot": {"x": 0, "y": 0}, "tour_limit_s": 9000} for name in ODD_IDS]
    definition = two_samplers(locations=[location(name, 100, duties=duties) for name in ODD_IDS], samplers=samplers,
                              requests=[urgent(200, id=" leak ")])
    source, copy = Area(daemon, definition), Area(daemon, definition)
    source.post("/visits", [{"location": " leak ", "date": TODAY, "outcome": "done"}] + [
        {"location": name, "date": TODAY, "outcome": "done", "sampler": name, "duties": [" lead", "a, b", "iron\n"]}
        for name in ODD_IDS])
    copy.post("/visits", source.get(f"/visits?format={file_format}").body)
    source_visits, copied_visits = [
        [(visit["location"], visit["sampler"], visit.get("duties")) for visit in area.pages("/visits")]
        for area in (source, copy)]
    assert copied_visits == source_visits and len(copied_visits) == len(ODD_IDS) + 1


def test_a_list_updates_the_item_whose_id_it_spells_and_trims_any_other(daemon):
    area = Area(daemon, two_samplers(locations=[location(name, 100, 7) for name in ("a", " a", "b")]))
    answer = area.post("/locations", 'id,name\n" a",spaced\n" b ",padded\n').json
    assert (answer["added"], answer["updated"]) == (0, 2)
    assert {site["id"]: site.get("name") for site in area.get().json["locations"]} == {
        "a": None, " a": "spaced", "b": "padded"}
