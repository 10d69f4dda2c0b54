"""What a sampler's own key may do to the record."""
import pytest

from areas import Area, two_samplers

MONDAY = "2027-01-04"
W1 = {"location": "w1", "date": MONDAY}
WITHDRAW_W1 = f"/visits?location=w1&date={MONDAY}"


@pytest.fixture
def area(daemon, clock):
    area = Area(daemon, two_samplers())
    area.plan(publish=True)
    return area


def link(area, sampler):
    return {"Authorization": "Bearer " + area.post("/links", {"sampler": sampler}, 201).json["key"]}


def delete(area, path, key, expect):
    area.daemon.request("DELETE", area.path + path, headers=key, expect=expect)


def outcomes(area):
    return [visit["outcome"] for visit in area.pages("/visits")]


def test_it_stores_no_long_text(area):
    west = link(area, "west")
    absence = {"kind": "sampler_absent", "from": MONDAY, "to": MONDAY}
    area.post("/visits", [{**W1, "outcome": "done", "note": "x" * 300_000}], 413, west)
    for field in "note", "reason", "name", "meta":
        refusal = area.post("/visits", [{**W1, "outcome": "done", field: "x" * 2001}], 422, west)
        assert refusal.pointers == [f"/0/{field}"]
    assert area.post("/disruptions", {**absence, "meta": ["x"] * 2000}, 422, west).pointers == ["/meta"]
    area.post("/visits", [{**W1, "outcome": "done", "note": "é" * 2000}], 200, west)


@pytest.mark.parametrize("outcome", ["done", "missed", "void"])
def test_it_does_not_overrule_the_office(area, clock, outcome):
    west = link(area, "west")
    clock.set(f"{MONDAY}T07:00:00Z")
    area.report(("w1", MONDAY, outcome, "west"))
    other = {**W1, "outcome": "missed" if outcome == "done" else "done"}
    assert "Ask your scheduler" in area.post("/visits", [other], 403, west).json["detail"]
    delete(area, WITHDRAW_W1, west, 403)
    assert area.post("/visits", [{**other, "reported_at": f"{MONDAY}T06:30:00Z"}], 200, west).json["superseded"] == 1
    assert outcomes(area) == [outcome]


def test_a_new_link_corrects_what_the_old_one_reported(area):
    area.post("/visits", [{**W1, "outcome": "missed"}], 200, link(area, "west"))
    newer = link(area, "west")
    area.post("/visits", [{**W1, "outcome": "done"}], 200, newer)
    delete(area, WITHDRAW_W1, newer, 204)
    assert outcomes(area) == []


def test_it_reports_a_second_try_but_cannot_withdraw_or_read_the_colleagues(area, clock):
    west, east = link(area, "west"), link(area, "east")
    clock.set(f"{MONDAY}T08:25:00Z")
    area.post("/visits", [{**W1, "outcome": "missed", "note": "Private"}], 200, west)
    area.disrupt("sampler_absent", MONDAY, sampler="west")
    area.plan(publish=True)
    assert "w1" in [stop["id"] for stop in area.tours(MONDAY)["east"]["stops"]]
    delete(area, WITHDRAW_W1, east, 403)
    area.post("/visits", [{**W1, "outcome": "done"}], 200, east)
    assert b"Private" in area.get("/visits").body
    assert b"Private" not in area.get("/visits?withdrawn=true", east).body


def test_it_reports_the_second_try_at_a_miss_that_the_office_entered(area, clock):
    west = link(area, "west")
    clock.set(f"{MONDAY}T08:25:00Z")
    area.report(("w1", MONDAY, "missed"), ("w2", MONDAY, "missed"))
    clock.set(f"{MONDAY}T08:26:00Z")
    area.plan(publish=True)
    tries = [stop["id"] for stop in area.tours(MONDAY)["west"]["stops"] if "outcome" not in stop]
    assert {"w1", "w2"} <= set(tries)
    area.post("/visits", [{**W1, "location": site, "outcome": "done"} for site in ("w1", "w2")], 200, west)


def test_it_withdraws_only_the_absence_that_it_entered(area):
    west = link(area, "west")
    offices = area.disrupt("sampler_absent", "2027-01-06", sampler="west")
    own = area.post("/disruptions", {"kind": "sampler_absent", "from": MONDAY, "to": MONDAY}, 201, west).json
    delete(area, f"/disruptions/{offices['id']}", west, 403)
    delete(area, f"/disruptions/{own['id']}", west, 204)


def test_it_reaches_back_a_month(area, clock):
    west = link(area, "west")
    clock.set("2027-02-04T12:00:00Z")
    area.post("/visits", [{**W1, "outcome": "missed"}], 200, west)
    clock.set("2027-02-05T12:00:00Z")
    assert "31 days" in area.post("/visits", [{**W1, "outcome": "done"}], 403, west).json["detail"]
    delete(area, WITHDRAW_W1, west, 403)
