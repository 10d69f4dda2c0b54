"""The field tables that the daemon serves, held against the API description and the manual."""
import re
from pathlib import Path

import pytest
import yaml

from field_tables import PATH, served_fields

ROOT = Path(__file__).resolve().parents[2]
SCHEMAS = yaml.safe_load((ROOT / "api/openapi.yaml").read_text())["components"]["schemas"]
MANUAL = (ROOT / "docs/problem.md").read_text()
LABELS = {"name", "meta"}
# The description's Request serves an area too, and these are required of a problem but not of an area.
AREA_ONLY = {"/requests": {"location", "duties", "state", "slot", "made_on", "reported"}}
REQUIRED_DIFFERS = {"": {"start_date", "days", "samplers"}, "/requests": {"id"}}
JSON_TYPES = {"integer": "integer", "days": "integer", "number": "number", "flag": "boolean", "choice": "string",
              "text": "string", "month_day": "string", "date": "string", "clock": "string", "id": ["string", "integer"],
              "names": "array", "dates": "array", "weekdays": "array", "clock_span": "array", "list": "array",
              "patterns": "array", "stops": "array", "visits": "array", "hours": None}
SECTIONS = {"samplers": "Samplers", "locations": "Locations, requests and laboratories",
            "requests": "Locations, requests and laboratories",
            "laboratories": "Locations, requests and laboratories", "pins": "Pins", "present": "A day under way"}


@pytest.fixture
def fields(daemon):
    return served_fields(daemon)


def resolved(schema):
    return SCHEMAS[schema["$ref"].split("/")[-1]] if "$ref" in schema else schema


def assert_described(fields, schema, path):
    keys = {field["key"] for field in fields}
    assert set(schema["properties"]) - LABELS - AREA_ONLY.get(path, set()) == keys, path
    required = {field["key"] for field in fields if field.get("required")}
    assert set(schema.get("required", [])) ^ required == REQUIRED_DIFFERS.get(path, set()), path
    for field in fields:
        described, where = resolved(schema["properties"][field["key"]]), f"{path}/{field['key']}"
        least, most = field.get("least", 0), field.get("most", 0)
        assert described.get("type") == JSON_TYPES.get(field["type"], "object"), where
        assert described.get("enum") == field.get("choices"), where
        if described.get("type") in ("integer", "number"):
            assert (described.get("minimum", 0), described.get("maximum", most)) == (least, most), where
        if field["type"] == "list":
            assert described.get("maxItems", most) == most, where
            described = resolved(described["items"])
        if "fields" in field:
            assert_described(field["fields"], described, where)


def keys_of(fields):
    return {key for field in fields for key in {field["key"]} | keys_of(field.get("fields", []))}


def section(title):
    return re.search(rf"^#+ {title}\n(.*?)^#", MANUAL, re.M | re.S)[1]


def words_in_code(text):
    return set(re.findall(r"\w+", " ".join(re.findall("`([^`]+)`", text))))


def test_the_description_has_each_field_with_its_type_and_limits(fields):
    assert_described(fields, SCHEMAS["Problem"], "")


def test_the_manual_names_each_field_under_its_item(fields):
    assert {field["key"] for field in fields} <= words_in_code(section("The problem"))
    for field in fields:
        if "fields" in field:
            keys = keys_of(field["fields"]) - {"mon", "tue", "wed", "thu", "fri", "sat", "sun"}
            assert keys - words_in_code(section(SECTIONS[field["key"]])) == set(), field["key"]


def test_the_manuals_tables_name_no_field_that_an_item_lacks(fields):
    for title in set(SECTIONS.values()) - {"Pins", "A day under way"}:
        known = keys_of([field for field in fields if SECTIONS.get(field["key"]) == title])
        named = words_in_code(" ".join(re.findall(r"^\| (`.*?) \|", section(title), re.M)))
        assert named and named <= known, title


def test_the_tables_are_cached_as_any_file_of_the_console(daemon):
    first = daemon.get(PATH)
    assert first.headers["Content-Type"].startswith("text/javascript")
    assert daemon.get(PATH, {"If-None-Match": first.headers["ETag"]}, expect=304).body == b""
