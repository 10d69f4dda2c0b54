"""Changes of locations that hold from a later day."""
import pytest

from areas import Area, location, two_samplers

CSV = {"Content-Type": "text/csv"}


def later(day):
    return f"?effective_from=2027-01-{day:02}"


def exactly(name, gap, **more):
    return location(name, 600, gap, min_gap_days=gap, **more)


def area_of(daemon, *sites, days=14, **changes):
    settings = {"days": days, "options": {"iterations": 100}, "unreported": "done", **changes}
    return Area(daemon, two_samplers(locations=list(sites), **settings))


def published(area, name="a", duty=None):
    """Plans, and returns the dates of those visits."""
    job = area.plan(publish=True)
    area.check(job)
    roster = area.daemon.get(f"/v1/rosters/{job['roster_id']}").json
    assert roster["feasible"]
    return [tour["date"] for tour in roster["tours"] for stop in tour["stops"]
            if stop["id"] == name and (not duty or duty in stop["duties"])]


def january(*days):
    return [f"2027-01-{day:02}" for day in days]


def coming(area):
    return {change["id"]: change for change in area.pages("/coming-changes?limit=1")}


def refused(answer):
    error, = answer.json["errors"]
    return error["pointer"]


def test_next_years_count_adds_no_visit_to_december(daemon, clock):
    clock.set("2027-12-01T06:00:00Z")
    area = area_of(daemon, location("a", 600, visits_per_period=12, period="year", visits_done=11), days=62)
    area.put("/locations/a?effective_from=2028-01-01", location("a", 600, visits_per_period=24, period="year"))
    assert [day[:7] for day in published(area)] == ["2027-12", "2028-01", "2028-01"]
    assert area.compliance()["a"]["rule"] == "12 in each calendar year"
    clock.set("2028-01-02T06:00:00Z")
    item = area.compliance()["a"]
    assert (item["rule"], item["gaps_missed"]) == ("24 in each calendar year", 0)


def test_a_change_takes_over_by_itself_and_stale_copies_are_refused(daemon, clock):
    old, new = exactly("a", 4, last_visit="2027-01-03"), location("a", 600, 1)
    area = area_of(daemon, old)
    assert area.put("/locations/a" + later(14), new).json == old
    assert coming(area) == {"a": {"id": "a", "effective_from": "2027-01-14", "is_new": False, "location": new}}
    assert published(area) == january(7, 11, 14, 15, 16, 17)
    assert area.problem()["locations"][0]["next_rule"] == {"effective_from": "2027-01-14", "max_gap_days": 1}
    assert "next_rule" not in area.problem(days=2, options={"lookahead_days": 0})["locations"][0]
    assert area.problem(start_date="2027-01-14")["locations"][0]["max_gap_days"] == 1
    clock.set("2027-01-13T23:59:00Z")
    item, whole = area.get("/locations/a"), area.get()
    assert [item.json] == whole.json["locations"] == list(area.pages("/locations")) == [old]
    clock.set("2027-01-14T00:00:00Z")
    assert area.get("/locations/a").json == new and not coming(area)
    area.put("/locations/a", item.json, {"If-Match": item.headers["ETag"]}, 412)
    area.put("", whole.json, {"If-Match": whole.headers["ETag"]}, 412)
    area.put("", area.get().json, {"If-Match": area.get().headers["ETag"]})
    clock.set("2027-01-21T06:00:00Z")
    assert area.compliance()["a"]["days_overdue"] == 3


def test_a_count_that_changes_within_its_period_owes_the_share_that_is_left(daemon, clock):
    area = area_of(daemon, location("a", 600, visits_per_period=0, period="month"), days=28)
    area.put("/locations/a" + later(28), location("a", 600, visits_per_period=16, period="month"))
    first, second = published(area)
    assert first >= "2027-01-28"
    clock.set("2027-01-28T00:00:00Z")
    assert area.problem()["locations"][0]["visits_done"] == 14
    clock.set("2027-02-01T06:00:00Z")
    assert area.compliance()["a"]["gaps_missed"] == 0


def test_ordinary_edits_keep_the_coming_rule_until_it_is_cancelled(daemon, clock):
    area = area_of(daemon, location("a", 600, 7), location("b", 700, 7))
    area.plan(publish=True)
    for name, x in ("a", 600), ("b", 700):
        area.put(f"/locations/{name}" + later(14), location(name, x, 2))
    clock.set("2027-01-05T06:00:00Z")
    edited = location("a", 600, 6, service_s=60)
    area.put("/locations/a", edited, {"If-Match": area.get("/locations/a").headers["ETag"]})
    whole = area.get().json
    area.put("", {**whole, "locations": whole["locations"][::-1]})
    assert area.get("/coming-changes/a").json["location"] == {**edited, "max_gap_days": 2}
    area.put("/locations/a", location("a", 600, duties=[{"id": "d", "max_gap_days": 3}]), expect=409)
    area.put("", {**whole, "options": {"algorithm": "emsam"}}, expect=409)
    area.put("", {**whole, "locations": [edited]})
    assert list(coming(area)) == ["a"]
    area.delete("/coming-changes/a")
    area.delete("/coming-changes/a", 404)
    clock.set("2027-01-15T06:00:00Z")
    assert area.get().json["locations"] == [edited]
    assert area.compliance()["a"]["rule"] == "at most 6 days apart"


def test_a_new_location_and_a_new_duty_start_on_their_day(daemon, clock):
    duties = [{"id": "old", "max_gap_days": 3}, {"id": "new", "max_gap_days": 1, "service_s": 60}]
    area = area_of(daemon, location("a", 600, duties=duties[:1]))
    area.put("/locations/a" + later(16), location("a", 600, duties=duties))
    area.put("/locations/b" + later(10), location("b", 700, 1), expect=201)
    assert published(area, "b")[0] == "2027-01-10"
    area.put("/locations/b" + later(15), location("b", 700, 1))
    area.put("/locations/b", location("b", 800, 1))
    assert published(area, "b") == january(15, 16, 17) and coming(area)["b"]["is_new"]
    assert published(area, "a", "new") == january(16, 17)
    assert area.compliance()["b"]["standing"] == "on_time"
    clock.set("2027-01-18T06:00:00Z")
    assert [item["gaps_missed"] for item in area.compliance().values()] == [0, 0]
    assert published(area, "b")[0] == "2027-01-18"


def test_a_start_that_is_cancelled_leaves_nothing_owed(daemon, clock):
    area = area_of(daemon, location("a", 600, 7))
    area.put("/locations/b" + later(10), location("b", 700, 1), expect=201)
    area.plan(publish=True)
    area.delete("/coming-changes/b")
    assert published(area, "b") == []
    clock.set("2027-01-12T06:00:00Z")
    area.get("/locations/b", expect=404)
    area.put("/locations/b" + later(20), location("b", 700, 1), expect=201)
    assert published(area, "b")[0] == "2027-01-20" and area.compliance()["b"]["gaps_missed"] == 0


def test_a_list_may_hold_from_a_later_day(daemon, clock):
    area = area_of(daemon, location("a", 600, 7), location("b", 700, 7))
    rows = b"id,Max gap,Service (min)\na,2,10\nb,7,10\n"
    area.post("/locations" + later(14) + "&dry_run=true", rows, headers=CSV)
    assert not coming(area)
    for updated in 1, 0:
        assert area.post("/locations" + later(14), rows, headers=CSV).json["updated"] == updated
    assert coming(area)["a"]["location"]["max_gap_days"] == 2 and area.get("/locations/a").json["max_gap_days"] == 7
    error, = area.post("/locations" + later(14), rows.replace(b"7,10", b"7,20"), 422, CSV).json["errors"]
    assert error["row"] == 3 and "without effective_from" in error["message"]


def test_a_whole_definition_may_change_locations_from_a_later_day(daemon, clock):
    area = area_of(daemon, location("a", 600, 7), location("b", 700, 7))
    area.put("/locations/b" + later(9), location("b", 700, 3))
    whole = area.get().json
    sites = [location("a", 600, 2), location("b", 700, 7), location("c", 800, 5)]
    assert area.put(later(14), {**whole, "locations": sites}).json["locations"][:2] == whole["locations"]
    assert [change["effective_from"] for change in coming(area).values()] == january(14, 9, 14)
    sites[0]["service_s"] = 5
    assert refused(area.put(later(14), {**whole, "locations": sites}, expect=422)) == "/locations/0/service_s"


@pytest.mark.parametrize("site, pointer", [
    (location("a", 601, 7), "/position"), (location("a", 600, 7, last_visit="2027-01-01"), "/last_visit"),
    (location("a", 600, patterns=[[1]], period_days=7), "/patterns"),
    (location("a", 600, duties=[{"id": "d", "max_gap_days": 3}]), "/duties"),
    (location("a", 600, 7, next_rule={"effective_from": "2027-02-01", "max_gap_days": 1}), "/next_rule")])
def test_what_a_plan_could_not_follow_is_refused(daemon, clock, site, pointer):
    area = area_of(daemon, location("a", 600, 7))
    assert refused(area.put("/locations/a" + later(14), site, expect=422)) == pointer and not coming(area)


def test_a_date_is_never_ignored(daemon, clock):
    area = area_of(daemon, location("a", 600, 7))
    whole = area.get().json
    for answer in (area.put("/locations/a" + later(3), location("a", 600, 2), expect=400),
                   area.put("/locations/a?effective_from=soon", location("a", 600, 2), expect=400),
                   area.put("/samplers/west" + later(5), whole["samplers"][0], expect=400),
                   area.post("/samplers" + later(5), b"id,Capacity\nwest,3\n", 400, CSV),
                   area.put(later(5), {**whole, "days": 3}, expect=400),
                   area.put(later(5), {**whole, "samplers": whole["samplers"][:1]}, expect=400),
                   Area(daemon).put(later(5), whole, expect=400),
                   area.delete("/locations/a" + later(5), 400)):
        assert refused(answer) == "/query/effective_from"
    assert area.put("/locations/a" + later(4), location("a", 600, 2)).json["max_gap_days"] == 2
    area.put("/locations/a" + later(9), location("a", 600, 3))
    assert "2027-01-09" in area.put("/locations/a" + later(8), location("a", 600, 4), expect=422).json["detail"]


def test_the_console_enters_shows_and_cancels_a_coming_change(daemon, clock, browse, tmp_path):
    area = Area(daemon, two_samplers(locations=[location("a", 600, 7)]), "later")
    page = browse(daemon)
    page.open("area=later&view=item&id=a")
    page.enter("Most days between visits", 2)
    page.enter("Rules hold from", "2027-01-14")
    page.press("Save")
    page.find('//tr[contains(., "14 Jan 2027") and contains(., "at least every 2 days")]')
    page.press("Cancel this change")
    page.sees("was cancelled")
    (tmp_path / "sites.csv").write_text("id,Max gap\na,3\n")
    page.enter("Rules hold from", "2027-02-01")
    page.enter("Choose a list", tmp_path / "sites.csv")
    page.press("Import")
    page.find('//tr[contains(., "1 Feb 2027") and contains(., "at least every 3 days")]')
    assert area.get("/locations/a").json["max_gap_days"] == 7
