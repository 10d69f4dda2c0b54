"""The scheduler's own hand in an area: pins, and what-ifs that compare like with like."""
import pytest

from areas import Area, location, two_samplers
from harness import generate
from problems import visits


@pytest.fixture
def area(daemon):
    """Published from Monday the 4th, with the weekly w due each Wednesday."""
    weekly = location("w", 900, 7, last_visit="2026-12-30", min_gap_days=4)
    made = Area(daemon, two_samplers(days=21, unreported="done", locations=[location("d", 600, 1), weekly]))
    made.plan(publish=True, options={"iterations": 0, "lookahead_days": 7})
    return made


def days_of(area, site="w"):
    return [int(date[-2:]) for date, _, name in visits(area.roster("?from=2027-01-01&to=2027-01-31")) if name == site]


def pin(area, day, instead_of=None, expect=201, **more):
    moved = {"instead_of": f"2027-01-{instead_of:02}"} if instead_of else {}
    return area.post("/pins", {"location": "w", "date": f"2027-01-{day:02}", **moved, **more}, expect)


def test_a_moved_visit_is_published_at_once_and_later_visits_follow(area):
    assert days_of(area) == [6, 13, 20]
    answer = pin(area, 11, 13).json
    days = days_of(area)
    assert days[:2] == [6, 11] and max(b - a for a, b in zip(days, days[1:])) <= 7
    assert answer["published"] and answer["roster_id"] == area.roster()["id"] and answer["shortfalls"] == []
    assert area.stale() == []


def test_a_move_past_the_deadline_says_what_it_costs(area):
    assert [one["id"] for one in pin(area, 7, 6).json["shortfalls"]] == ["w"]


def test_a_pin_holds_through_the_nights_until_it_is_past(area, clock):
    pin(area, 12, 13, sampler="east")
    for day in range(5, 14):
        clock.set(f"2027-01-{day:02}T02:00:00Z")
        area.check(area.plan(publish=True))
        assert ("2027-01-12", "east", "w") in visits(area.roster("?from=2027-01-01"))
    assert list(area.pages("/pins")) == [] and len(list(area.pages("/pins?from=2027-01-01"))) == 1


def test_a_change_of_mind_replaces_the_pin_and_a_lifted_one_binds_no_plan(area):
    first = pin(area, 12, 13, sampler="east").json
    second = pin(area, 13, 12, sampler="east")
    assert [one["id"] for one in area.pages("/pins")] == [second.json["id"]] and 12 not in days_of(area)
    area.delete("/pins/" + first["id"], 404)
    area.daemon.request("DELETE", second.headers["Location"], expect=204)
    assert [one["kind"] for one in area.stale()] == ["pin"]
    area.plan(publish=True)
    assert {sampler for _, sampler, _ in visits(area.roster())} == {"west"}


@pytest.mark.parametrize("day, more, pointer, words", [
    (12, {"sampler": "nobody"}, "/sampler", "no sampler"),
    (12, {"duty": "metals"}, "/duty", "no duty"),
    (3, {}, "/date", "today"),
    (12, {"instead_of": 14}, "/instead_of", "published roster"),
    (14, {"sampler": "east"}, "/date", "east is off or absent"),
    (30, {"sampler": "east"}, "/date", "east is off or absent"),
])
def test_a_pin_that_cannot_be_kept_is_refused_and_nothing_changes(area, day, more, pointer, words):
    for date in "2027-01-14", "2027-01-30":
        area.disrupt("sampler_absent", date, sampler="east")
    before = area.roster()["id"], area.stale()
    answer = pin(area, day, expect=422, **more)
    assert answer.pointers == [pointer] and words in answer.json["errors"][0]["message"]
    assert (area.roster()["id"], area.stale()) == before and list(area.pages("/pins")) == []


def test_a_visit_that_is_done_cannot_be_moved(area, clock):
    clock.set("2027-01-06T12:00:00Z")
    assert "done or under way" in pin(area, 11, 6, 422).json["errors"][0]["message"]


def test_a_pin_beyond_the_published_days_waits_for_its_plan(area, clock):
    assert not pin(area, 29).json["published"]
    clock.set("2027-01-11T02:00:00Z")
    area.plan(publish=True)
    assert 29 in days_of(area) and next(area.pages("/pins"))["published"]


def test_a_later_sickness_makes_a_pin_shortfall_and_a_removal_frees_it(area):
    pin(area, 12, 13, sampler="east")
    area.disrupt("sampler_absent", "2027-01-12", sampler="east")
    area.plan(publish=True)
    assert [one["reason"] for one in area.roster()["shortfalls"]] == ["pin_not_kept"]
    area.delete("/samplers/east")
    area.plan(publish=True)
    assert area.roster()["feasible"] and 12 in days_of(area)
    area.delete("/locations/w")
    assert area.plan(publish=True)["published"]


def test_a_what_if_shows_what_a_move_would_cost_and_stores_nothing(area):
    move = {"location": "w", "date": "2027-01-13", "sampler": "east"}
    # East then passes d as well. Taking it over saves 600 s, which the usual price of a change would just cancel.
    difference = area.plan(what_if={"pins": [move]}, options={"change_cost_s": 100})["comparison"]["difference"]
    assert difference["total_s"] == 2 * (4400 - 900) and difference["shortfall"] == 0
    assert list(area.pages("/pins")) == []
    made = area.post("/pins", move, 201).json
    assert area.plan(what_if={"remove": {"pins": [made["id"]]}})["comparison"]["difference"]["total_s"] < 0


@pytest.mark.parametrize("options", [{}, {"balance": True}, {"change_cost_s": 0}, {"algorithm": "emsam"}])
def test_a_sampler_who_can_reach_nothing_compares_as_no_saving(daemon, options):
    area = Area(daemon, generate(locations=60, samplers=3, days=14))
    area.plan(publish=True, options={"iterations": 0})
    stranger = {"id": "far", "depot": {"lat": 0, "lon": 0}, "tour_limit_s": 3600}
    limit = {} if "algorithm" in options else {"iterations": 8000}
    job = area.plan(what_if={"samplers": [stranger]}, options={**limit, **options})
    area.check(job)
    assert set(job["comparison"]["difference"].values()) == {0}
    assert job["comparison"]["baseline"] != job["comparison"]["published"]


def test_a_dry_run_tells_what_the_move_would_do_and_a_shortfall_names_the_pin(daemon):
    area = Area(daemon, two_samplers())
    before = area.plan(publish=True)["roster_id"]
    pin = {"location": "w1", "date": "2027-01-06", "instead_of": "2027-01-05"}
    tried = area.post("/pins?dry_run=true", pin).json
    assert area.roster()["id"] == before and not list(area.pages("/pins")) and not area.stale()
    assert tried["comparison"]["difference"]["shortfall"] == 1
    assert tried["shortfalls"][0]["message"].startswith("A pin has moved its visit of 2027-01-05")
    made = area.post("/pins", pin, 201).json
    assert all(made[key] == value for key, value in tried.items())
