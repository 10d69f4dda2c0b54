"""Sample numbers, times and void samples, and the order of reports."""
import csv
import io
import itertools
import random
from datetime import datetime, time

import pytest

from areas import Area, location, two_samplers, urgent
from sheets import as_workbook

MONDAY, TUESDAY = "2027-01-04", "2027-01-05"
SUITES = [{"id": "bacteria", "service_s": 60, "max_gap_days": 7, "last_visit": "2026-12-28"},
          {"id": "metals", "service_s": 300, "max_gap_days": 7, "last_visit": "2026-12-28"}]
WORKS = {"location": "works", "date": MONDAY}
TAP = {"location": "tap", "date": MONDAY}


@pytest.fixture
def area(daemon, clock):
    """Both sites are planned for Monday, and it is Tuesday."""
    area = Area(daemon, two_samplers(time_zone="Europe/Paris", locations=[
        location("works", 600, duties=SUITES), location("tap", 900, 7, last_visit="2026-12-28")]))
    area.plan(publish=True)
    clock.set(f"{TUESDAY}T03:00:00Z")
    return area


def post(area, *reports, expect=200):
    answer = area.post("/visits", list(reports), expect)
    return answer.json if expect == 200 else answer


def listed(area, *keys, query=""):
    return [tuple(visit.get(key) for key in keys) for visit in area.pages("/visits" + query)]


def stops(area, query=""):
    return [{**stop, "date": tour["date"], "sampler": tour["sampler"]}
            for tour in area.roster(query)["tours"] for stop in tour["stops"]]


def test_a_void_sample_is_owed_again_and_the_other_duty_is_not(area):
    post(area, {**WORKS, "outcome": "done", "sampler": "west", "sample_id": {"bacteria": "B1", "metals": "M1"},
                "taken_at": "09:52", "left_at": f"{MONDAY}T09:07:00Z"}, {**TAP, "outcome": "done"})
    assert listed(area, "sample_id", "taken_at", "left_at", query="?location=works") == [
        ({"bacteria": "B1", "metals": "M1"}, f"{MONDAY}T09:52:00+01:00", f"{MONDAY}T10:07:00+01:00")]
    area.plan(publish=True)
    assert stops(area, "?to=2027-01-08") == []

    void = {"sample_id": "M1", "outcome": "void", "reason": "Leaked"}
    assert post(area, void)["changed"] == 1 and post(area, void)["changed"] == 0
    assert ("report", "works") in [(cause["kind"], cause["id"]) for cause in area.stale()]
    bacteria, metals = area.pages("/visits?location=works")
    assert (bacteria["outcome"], bacteria["duties"], "earlier" in bacteria) == ("done", ["bacteria"], False)
    assert (metals["outcome"], metals["sampler"], metals["taken_at"]) == ("void", "west", bacteria["taken_at"])
    assert [duty["standing"] for duty in area.compliance()["works"]["duties"]] == ["on_time", "overdue"]
    area.plan(publish=True)
    assert [(stop["date"], stop["duties"]) for stop in stops(area, "?to=2027-01-08")] == [(TUESDAY, ["metals"])]

    assert "count again: 1" in post(area, {**WORKS, "outcome": "done", "duties": ["metals"]})["warning"]
    assert {outcome for outcome, in listed(area, "outcome")} == {"done"}


def test_a_visit_keeps_its_id_when_it_moves_and_is_reported_by_it(daemon, clock):
    site = location("tap", 900, 7, last_visit="2026-12-30", meta={"stops": [{"a": '}]"\\'}]})
    area = Area(daemon, two_samplers(locations=[site]))
    area.plan(publish=True)
    before, = stops(area)
    area.disrupt("sampler_absent", MONDAY, "2027-01-09", sampler=before["sampler"])
    area.disrupt("location_closed", before["date"], location="tap")
    area.plan(publish=True)
    after, = stops(area)
    assert after["visit_id"] == before["visit_id"] and after["meta"] == site["meta"]
    assert after["date"] != before["date"] and after["sampler"] != before["sampler"]
    row, = csv.DictReader(io.StringIO(area.get("/roster?format=csv").body.decode("utf-8-sig")))
    assert row["visit_id"] == after["visit_id"]

    clock.set(f"{after['date']}T18:00:00Z")
    post(area, {"visit_id": after["visit_id"], "outcome": "done"})
    assert listed(area, "location", "date", "visit_id") == [("tap", after["date"], after["visit_id"])]


def test_a_visit_made_early_takes_its_id_with_it(daemon, clock):
    area = Area(daemon, two_samplers(days=9, locations=[location("tap", 900, 7, last_visit="2027-01-01")]))
    area.post("/pins", {"location": "tap", "date": "2027-01-08"}, 201)
    area.plan(publish=True)
    report = {"visit_id": stops(area)[0]["visit_id"], "outcome": "done"}
    assert post(area, report, expect=422).pointers == ["/0/date"]
    post(area, {**report, "date": MONDAY})
    area.delete("/pins/" + area.get("/pins").json["items"][0]["id"])
    area.disrupt("location_closed", "2027-01-08", location="tap")
    area.plan(publish=True)
    assert listed(area, "visit_id") == [(report["visit_id"],)]
    assert stops(area) and report["visit_id"] not in [stop["visit_id"] for stop in stops(area)]


def test_reports_come_to_the_same_in_any_order_and_however_often(daemon, clock):
    clock.set(f"{TUESDAY}T03:00:00Z")
    said = [{"outcome": "missed", "reason": "Locked"}, {"outcome": "done", "sample_id": "S", "taken_at": "11:00"},
            {"outcome": "void", "reason": "Leaked"}]
    orders = list(itertools.permutations(range(3)))
    area = Area(daemon, two_samplers(locations=[location(f"s{i}", 600, 7) for i in range(2 * len(orders))]))
    rng = random.Random(1)
    for number, order in enumerate(orders):
        reports = [{**said[i], "date": MONDAY, "reported_at": f"{MONDAY}T1{i}:00:00Z"}
                   for i in [*order, *rng.sample(order, 3)]]
        post(area, *[{**report, "location": f"s{number}"} for report in reports])
        for report in reports:
            post(area, {**report, "location": f"s{number + len(orders)}"})
    assert listed(area, "outcome", "reason", "sample_id", "taken_at", "reported_at") == [
        ("void", "Leaked", "S", f"{MONDAY}T11:00:00+00:00", f"{MONDAY}T12:00:00.000Z")] * 12
    assert all(len(earlier) == 2 for earlier, in listed(area, "earlier", query="?location=s11"))


@pytest.mark.parametrize("is_withdrawn", [False, True])
def test_what_was_listed_and_is_sent_again_does_not_undo_a_correction(area, is_withdrawn):
    post(area, {**TAP, "outcome": "done"})
    old, = area.pages("/visits")
    if is_withdrawn:
        area.delete(f"/visits?location=tap&date={MONDAY}")
    else:
        post(area, {**old, "outcome": "missed"})
    for report in old, {**old, "note": "From a phone", "reported_at": f"{MONDAY}T12:00:00Z"}:
        receipt = post(area, report)
        assert (receipt["changed"], receipt["superseded"]) == (0, 1) and "no reported_at" in receipt["warning"]
    assert listed(area, "outcome") == [("missed",)] * (not is_withdrawn)
    assert listed(area, "outcome", query="?withdrawn=true") == [("done" if is_withdrawn else "missed",)]


def test_a_clock_that_is_ahead_outranks_no_correction(area, clock):
    post(area, {**TAP, "outcome": "done", "reported_at": "2030-01-01T00:00:00Z"})
    clock.set(f"{TUESDAY}T04:00:00Z")
    assert post(area, {**TAP, "outcome": "missed", "reported_at": f"{TUESDAY}T03:30:00Z"})["changed"] == 1


def test_withdrawing_one_duty_leaves_the_other(area):
    post(area, {**WORKS, "outcome": "done"})
    before = area.compliance()["works"]["duties"][0]
    area.delete(f"/visits?location=works&date={MONDAY}&duty=metals")
    area.delete(f"/visits?location=works&date={MONDAY}&duty=metals", 404)
    assert listed(area, "duties", "earlier") == [(["bacteria"], None)]
    assert [(duties, bool(at)) for duties, at in listed(area, "duties", "withdrawn_at", query="?withdrawn=true")] == [
        (["bacteria"], False), (["metals"], True)]
    assert area.compliance()["works"]["duties"][0] == before


@pytest.mark.parametrize("outcome", ["void", "missed"])
def test_a_visit_from_before_there_were_duties_still_counts_for_the_others(area, outcome):
    post(area, {**TAP, "outcome": "done", "note": "Clear"})
    area.put("/locations/tap", location("tap", 900, duties=SUITES))
    post(area, {**TAP, "outcome": outcome, "duties": ["metals"]})
    assert sorted(listed(area, "duties", "outcome")) == [(["bacteria"], "done"), (["metals"], outcome)]


def test_the_void_of_a_sample_that_was_taken_again_is_not_repeated(area):
    void = {"sample_id": "S1", "outcome": "void"}
    post(area, {**TAP, "outcome": "done", "sample_id": "S1"}, void)
    assert "warning" not in post(area, {**TAP, "outcome": "done", "sample_id": "S2"})
    assert post(area, void, {**TAP, "outcome": "done", "sample_id": "S1"})["superseded"] == 2
    assert listed(area, "outcome", "sample_id") == [("done", "S2")]


def test_each_mistake_names_its_field(area):
    post(area, {**TAP, "outcome": "done", "sample_id": "twice"}, {**WORKS, "outcome": "done", "sample_id": "twice"})
    done, tap_id = {**TAP, "outcome": "done"}, listed(area, "visit_id")[0][0]
    for report, pointer in [
            ({"outcome": "void", "sample_id": "unknown"}, "sample_id"),
            ({"outcome": "void", "sample_id": "twice"}, "sample_id"),
            ({"outcome": "done", "visit_id": "7"}, "visit_id"),
            ({"outcome": "done", "visit_id": "00000000-0000-4000-8000-000000000000"}, "visit_id"),
            ({**WORKS, "outcome": "done", "visit_id": tap_id}, "visit_id"),
            ({**done, "sample_id": {"metals": "M"}}, "sample_id/metals"),
            ({**WORKS, "outcome": "done", "duties": ["bacteria"], "sample_id": {"metals": "M"}}, "sample_id/metals"),
            ({**done, "taken_at": "25:61"}, "taken_at"), ({**done, "taken_at": "2027-01-01T09:00:00Z"}, "taken_at"),
            ({**done, "taken_at": "10:00", "left_at": "09:00"}, "left_at"),
            ({**done, "reported_at": "09:00"}, "reported_at")]:
        assert post(area, report, expect=422).pointers == ["/0/" + pointer], report
    assert listed(area, "outcome", "earlier") == [("done", None)] * 2


HEADINGS = ["Sample Number", "Sample Site", "Sample Date", "Sample Time", "Suite", "Status", "Rejection reason"]


def as_csv(*rows):
    return "".join(",".join(row) + "\n" for row in rows).encode()


def post_list(area, data, query=""):
    return area.post("/visits" + query, data, headers={"Content-Type": "application/octet-stream"}).json


def test_a_laboratorys_export_is_posted_as_it_is(area, daemon):
    post(area, {**WORKS, "outcome": "done", "sampler": "west", "note": "Gate stiff"})
    post_list(area, as_csv(HEADINGS, ["B1", "works", MONDAY, "1899-12-31T09:52:00.000", "bacteria", "Accepted", ""]))
    accepted = as_csv(HEADINGS, ["M1", "works", MONDAY, "09:52", "metals", "Accepted", ""])
    post_list(area, accepted)
    assert post_list(area, as_csv(["Lab ref", "Status", "Reason"], ["M1", "Rejected", "Leaked"]))["changed"] == 1
    assert post_list(area, accepted, f"?default.reported_at={MONDAY}%2016:00")["superseded"] == 1
    keys = "duties", "outcome", "sample_id", "sampler", "note", "reason", "taken_at"
    expected = [(["bacteria"], "done", "B1", "west", "Gate stiff", None, f"{MONDAY}T09:52:00+01:00"),
                (["metals"], "void", "M1", "west", "Gate stiff", "Leaked", f"{MONDAY}T09:52:00+01:00")]
    assert listed(area, *keys) == expected
    for form in "csv", "xlsx":
        copy = Area(daemon, two_samplers(time_zone="Europe/Paris", locations=[location("works", 600, duties=SUITES)]))
        post_list(copy, area.get(f"/visits?format={form}").body)
        assert listed(copy, *keys) == expected


def test_a_known_number_is_about_its_own_duty(area):
    post(area, {**WORKS, "outcome": "done", "sample_id": {"bacteria": "B", "metals": "M"}})
    rows = [["M", "works", MONDAY, "Rejected"], ["B", "works", MONDAY, "Accepted"]]
    for order in rows, rows[::-1]:
        post_list(area, as_csv(["Sample Number", "Site", "Date", "Status"], *order))
        assert listed(area, "outcome", "sample_id") == [("done", "B"), ("void", "M")]
    assert post_list(area, area.get("/visits?format=csv").body)["changed"] == 0
    post(area, {"sample_id": "M", "outcome": "done"})
    assert listed(area, "outcome", "sample_id") == [("done", {"bacteria": "B", "metals": "M"})]


def test_a_number_that_disagrees_with_the_record_is_refused(area):
    post(area, {**TAP, "outcome": "done", "sample_id": "T"})
    for slip in {**TAP, "sample_id": "Tx"}, {**TAP, "sample_id": "T", "date": TUESDAY}, {**WORKS, "sample_id": "T"}:
        assert post(area, {**slip, "outcome": "void"}, expect=422).pointers == ["/0/sample_id"]
    without_suites = as_csv(["Sample Number", "Site", "Date"], ["B", "works", MONDAY], ["M", "works", MONDAY])
    assert b"column Suite" in area.post("/visits", without_suites, 422, {"Content-Type": "text/csv"}).body
    assert listed(area, "outcome", "sample_id") == [("done", "T")]


def test_times_are_read_as_spreadsheets_write_them(area):
    headings = ["Site", "Date", "Time"]
    written = ["9:52", "09:52:00", "9:52 AM", "0952", "0.411111", "1899-12-30 09:52:00", "1899-12-31T09:52:00.000",
               "1899-12-31T09:52:00.000Z", "1/1/1904 09:52", "04 Jan 2027 09:52", f"{MONDAY}T08:52:00Z", "46391.411111"]
    files = [as_csv(headings, ["tap", MONDAY, text]) for text in written]
    files += [as_workbook([headings, ["tap", MONDAY, time(9, 52)]]),
              as_workbook([["Site", "Sampled at"], ["tap", datetime(2027, 1, 4, 9, 52)]])]
    for data in files:
        post_list(area, data)
        assert listed(area, "date", "taken_at") == [(MONDAY, f"{MONDAY}T09:52:00+01:00")], data
        area.delete(f"/visits?location=tap&date={MONDAY}")


def test_a_request_shows_its_state_and_slot(area, clock):
    area.plan(publish=True)
    slot = area.post("/requests", urgent(300, id="burst"), 201).json["slot"]
    shown = area.get("/requests/burst").json
    assert (shown["state"], shown["slot"]) == ("planned", slot)
    area.post("/requests", shown, 200)
    clock.set(f"{slot['date']}T20:00:00Z")
    post(area, {"visit_id": slot["visit_id"], "outcome": "done"})
    clock.set("2027-01-20T03:00:00Z")
    area.plan(publish=True)
    shown, = area.pages("/requests")
    assert (shown["state"], shown["made_on"], shown["reported"], shown["slot"]) == ("done", slot["date"], True, slot)
    post(area, {"visit_id": slot["visit_id"], "outcome": "void"})
    assert area.get("/requests/burst").json["state"] == "unplanned"
    area.plan(publish=True)
    assert area.get("/requests/burst").json["slot"]["date"] == "2027-01-20"


def test_a_sample_is_made_void_in_the_console(start_daemon, database, clock, browse):
    daemon = start_daemon("--database", database, "--clock-file", clock.path)
    area = Area(daemon, two_samplers(locations=[location("works", 600, duties=SUITES)]), "north")
    post(area, {**WORKS, "outcome": "done", "sample_id": {"bacteria": "B1", "metals": "M1"}, "taken_at": "05:52"})
    page = browse(daemon)
    page.open("area=north&view=location&id=works")
    page.sees("bacteria: B1, metals: M1")
    page.press("Void…")
    page.enter("Sample", "metals")
    page.enter("Reason", "Leaked")
    page.press("Void it")
    page.sees("void: metals")
    assert listed(area, "outcome", "sample_id", "reason") == [("done", "B1", None), ("void", "M1", "Leaked")]
    page.press("Count it again")
    page.sees("bacteria: B1, metals: M1")
