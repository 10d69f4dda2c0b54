import json

import pytest

from harness import solve
from problems import changed, on_matrix, small


def refused(daemon, body, status=422):
    return daemon.request("POST", "/v1/jobs", body, expect=status)


@pytest.mark.parametrize("pointer, value, words", [
    ("/start_date", "2027-02-30", "date that exists"),
    ("/start_date", ..., "is missing"),
    ("/days", 733, "732"),
    ("/days", 7.5, "whole number"),
    ("/days", "7", "whole number"),
    ("/time_zone", "Europe/Lundon", "IANA"),
    ("/time_zone", "../../etc/passwd", "IANA"),
    ("/closed_dates", "2027-01-05", "array"),
    ("/samplers", [], "at least one"),
    ("/samplers", [{}] * 501, "limit of 500 samplers"),
    ("/locations", [{}] * 20001, "limit of 20000 locations"),
    ("/samplers/0/tour_limit", 5, "did you mean tour_limit_s"),
    ("/samplers/0/earliest_start", "8am", "HH:MM"),
    ("/samplers/0/weekdays", [], "at least one"),
    ("/time_limit_s", 5, "those here are "),
    ("/locations/0/max_gap", 5, "did you mean max_gap_days"),
    ("/locations/0/service_s", -1, "from 0"),
    ("/locations/0/priority", 101, "to 100"),
    ("/locations/0/id", "", "string"),
    ("/locations/1/id", "a", "repeats"),
    ("/locations/1", None, "object"),
    ("/locations/0/last_visit", "2027-01-04", "before start_date"),
    ("/locations/0/position", {"lat": 5, "lon": 5}, "x and y"),
    ("/locations/0/position", {"x": 5, "y": 5, "index": 1}, "mixes"),
    ("/locations/0/position/y", ..., "is missing"),
    ("/travel/scale", 1e8, "smaller scale"),
    ("/options/algorithm", "fast", "one of"),
    ("/options/metric", "local_cost", "belongs to algorithm gpmsam"),
    ("/options/time_limit_s", 0, "number from"),
], ids=lambda value: str(value)[:30])
def test_a_wrong_field_is_named_with_its_cure(daemon, pointer, value, words):
    [error] = refused(daemon, changed(small(), pointer, value)).json["errors"]
    assert error["pointer"] == pointer and words in error["message"]


def test_every_wrong_field_is_listed_at_once_and_nothing_is_queued(daemon):
    newest = daemon.get("/v1/jobs?limit=1").json["items"]
    text = """{"start_date": "2027-02-30", "days": 3, "days": 4, "a/b~": 1,
        "samplers": [{"id": 1, "depot": {"lat": 95, "lon": 0},
                      "absences": [{"from": "2027-01-09", "to": "2027-01-08"}]},
                     {"id": "1", "depot": {"lat": 5, "lon": 0, "lon": 1}, "weekdays": ["monday"]}]}"""
    assert refused(daemon, text).pointers == [
        "/a~1b~0", "/days", "/samplers/0/absences/0/to", "/samplers/0/depot/lat", "/samplers/1/depot/lon",
        "/samplers/1/id", "/samplers/1/weekdays/0", "/start_date"]
    assert [job["id"] for job in daemon.get("/v1/jobs?limit=1").json["items"]] == [job["id"] for job in newest]


@pytest.mark.parametrize("durations, pointers", [
    ([[0, 1], [1]], ["/1"]), ([[0, -1], ["1", 0]], ["/0/1", "/1/0"]), ([[0, 1], 5], ["/1"]), ([], [""]),
    ([[0] * 5001], ["/0"]), ([[0]] * 5001, [""])], ids=lambda value: str(value)[:30])
def test_a_wrong_matrix_is_named_by_row_or_cell(daemon, durations, pointers):
    problem = changed(on_matrix([[0, 1], [1, 0]]), "/travel/durations_s", durations)
    assert refused(daemon, problem).pointers == ["/travel/durations_s" + pointer for pointer in pointers]


def test_an_index_must_be_a_row_of_the_matrix(daemon):
    problem = changed(on_matrix([[0, 1], [1, 0]]), "/locations/0/position/index", 2)
    assert refused(daemon, problem).pointers == ["/locations/0/position/index"]


@pytest.mark.parametrize("text, line, column", [
    ('{"days": 3,\n "é": ]}', 2, 7),
    ('{"travel": {"durations_s": [[0,\n1],\n[1 0]]}}', 3, 4),
    ('{"travel": {"durations_s": [[0,\n1],\n[1, 0]]},\n  }', 4, 3),
    ('{"travel": {"durations_s": [[01]]}}', 1, 30),
    ('{"a": 1, "\\u0061": 2}', 1, 17),
    ("", 1, 1),
])
def test_malformed_json_gets_its_line_and_column(daemon, text, line, column):
    problem = refused(daemon, text, 400).json
    assert (problem["line"], problem["column"]) == (line, column)


@pytest.mark.parametrize("body, status", [(b'{"a": "\xff"}', 400), (b"[" * 100000, 422), (b"null", 422), (b"[]", 422),
                                          (b'{"a": "\\u0000"}', 400), (b"\xff\xfe{", 400)], ids=lambda v: str(v)[:20])
def test_what_is_no_problem_at_all_is_refused(daemon, body, status):
    assert refused(daemon, body, status).json["errors"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be"])
def test_byte_order_marks_whole_reals_and_nulls_are_harmless(daemon, encoding):
    text = json.dumps(small(days=4.0, time_zone=None, travel=None, name="é"), ensure_ascii=False, indent=1)
    roster = daemon.get(daemon.roster_path(daemon.submit(text.replace("\n", "\r\n").encode(encoding)))).json
    assert roster["name"] == "é" and roster["tours"] == solve(small())["tours"]
