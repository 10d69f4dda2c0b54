"""What each tag means to a car, on tiny maps."""
import json

import pytest

from extracts import Extract
from harness import run

WEST, EAST = (0, 0), (1000, 0)
ROAD = {"highway": "residential"}


@pytest.fixture
def drive(tmp_path):
    def legs(extract, *spots):
        """The seconds and the metres from the first spot to the second, and back."""
        (tmp_path / "tiny.osm.pbf").write_bytes(bytes(extract))
        problem = {"start_date": "2027-01-04", "days": 1, "travel": {"model": "roads"},
                   "samplers": [{"id": i, "depot": extract.position(*spot)} for i, spot in enumerate(spots)]}
        result = run("convert", "-", "--map", tmp_path / "tiny.osm.pbf", stdin=problem)
        assert result.returncode == 0, result.stderr
        travel = json.loads(result.stdout)["travel"]
        return [(travel[key][0][1], travel[key][1][0]) for key in ("durations_s", "distances_m")]
    return legs


def with_bypass(middle=None, **tags):
    """A kilometre with those tags, and a slow way round of 21. Dead ends let a car turn on either side."""
    extract = Extract()
    extract.way((-100, 0), WEST, **ROAD)
    extract.way(EAST, (1100, 0), **ROAD)
    extract.way(WEST, (0, 10000), (1000, 10000), EAST, highway="living_street")
    extract.way(WEST, (500, 0), EAST, **{**ROAD, **tags})
    extract.node((500, 0), **middle or {})
    return extract


ENDS = (-1, 0), (1001, 0)


@pytest.mark.parametrize("tags, kmh", [
    ({}, 25), ({"highway": "trunk"}, 85), ({"highway": "primary"}, 65), ({"highway": "primary_link"}, 30),
    ({"highway": "secondary"}, 55), ({"highway": "tertiary"}, 40), ({"highway": "unclassified"}, 25),
    ({"highway": "service"}, 15), ({"highway": "living_street"}, 10), ({"highway": "motorway", "oneway": "no"}, 90),
    ({"highway": "track", "motor_vehicle": "yes"}, 10), ({"maxspeed": "50"}, 40), ({"maxspeed": "30 mph"}, 38.6),
    ({"maxspeed": "DE:rural"}, 80), ({"source__maxspeed": "IT:urban"}, 40), ({"maxspeed": "signals"}, 25),
    ({"maxspeed": "none"}, 112), ({"maxspeed": "100", "maxspeed__advisory": "50"}, 40),
    ({"maxspeed": "100", "surface": "gravel"}, 40), ({"tracktype": "grade5"}, 20), ({"smoothness": "horrible"}, 10),
    ({"route": "ferry"}, 5), ({"route": "ferry", "duration": "00:10"}, 6), ({"route": "ferry", "duration": "PT20M"}, 3),
    ({"bridge": "movable"}, 5), ({"access": "no", "motorcar": "yes"}, 25), ({"maxheight": "7'6\""}, 25),
    ({"construction": "minor"}, 25), ({"lanes": "1"}, 25), ({"maxweight": "3,5"}, 25)])
def test_a_road_has_its_speed(drive, tags, kmh):
    seconds, metres = drive(with_bypass(**tags), *ENDS)
    assert metres == (1002, 1002) and seconds == pytest.approx((3600 / kmh,) * 2, abs=1)


@pytest.mark.parametrize("tags, is_open", [
    *[(tags, (False, False)) for tags in [
        {"highway": "footway"}, {"highway": "track"}, {"highway": "construction"}, {"access": "no"}, {"area": "yes"},
        {"motor_vehicle": "agricultural"}, {"maxheight": "1.8"}, {"maxwidth": "5'"}, {"maxweight": "1500 kg"},
        {"maxlength": "4"}, {"oneway": "reversible"}, {"service": "emergency_access"}, {"smoothness": "impassable"},
        {"route": "ferry", "motorcar": "no"}]],
    *[(tags, (True, False)) for tags in [
        {"oneway": "yes"}, {"junction": "roundabout"}, {"highway": "motorway"}, {"motor_vehicle__backward": "no"}]],
    ({"oneway": "-1"}, (False, True)), ({"oneway": "yes", "oneway__motorcar": "no"}, (True, True))])
def test_a_road_is_closed_in_one_direction_or_both(drive, tags, is_open):
    assert tuple(metres < 2000 for metres in drive(with_bypass(**tags), *ENDS)[1]) == is_open


@pytest.mark.parametrize("tags, passes", [
    ({"barrier": "bollard"}, False), ({"barrier": "gate"}, True), ({"barrier": "gate", "access": "no"}, False),
    ({"barrier": "bollard", "bollard": "rising"}, True), ({"barrier": "block", "motorcar": "yes"}, True),
    ({"barrier": "kerb", "kerb": "flush"}, True), ({"barrier": "height_restrictor", "maxheight": "1.9"}, False)])
def test_a_barrier_stops_a_car_or_lets_it_by(drive, tags, passes):
    assert (drive(with_bypass(tags), *ENDS)[1][0] < 2000) == passes


def test_lights_take_time_in_their_own_direction(drive):
    lights = {"highway": "traffic_signals", "traffic_signals__direction": "forward"}
    assert drive(with_bypass(lights), *ENDS)[0] == (146, 144)
    assert drive(with_bypass(maxspeed__forward="100"), *ENDS)[0] == (45, 144)


def blocks(**middle_tags):
    """A ladder of two squares. Returns it with the ways along its foot, and the middle rung."""
    extract = Extract()
    foot = [extract.way((x, 0), (x + 100, 0), **ROAD, **middle_tags if x == 0 else {}) for x in (-100, 0, 100, 200)]
    extract.way((0, 0), (0, 60), (100, 60), (200, 60), (200, 0), **ROAD)
    return extract, foot, extract.way((100, 0), (100, 60), **ROAD)


@pytest.mark.parametrize("tags", [{"access": "private"}, {"motor_vehicle": "destination"},
                                  {"service": "driveway", "maxspeed": "20"}])
def test_a_private_road_is_no_short_cut_but_a_place_on_it_is_reached(drive, tags):
    extract = blocks(**tags)[0]
    assert drive(extract, (-50, 0), (150, 0))[1] == (320, 320)
    assert drive(extract, (-50, 0), (10, 0))[1] == (60, 60)


def test_a_turn_takes_longer_than_going_straight_on(drive):
    extract = blocks()[0]
    assert drive(extract, (50, 0), (150, 0))[0][0] == 14 and drive(extract, (50, 0), (100, 50))[0][0] == 18


@pytest.mark.parametrize("tags, binds", [
    ({"restriction": "no_straight_on"}, True), ({"restriction__motorcar": "no_straight_on"}, True),
    ({"restriction": "no_straight_on", "except": "bicycle;motorcar"}, False),
    ({"restriction__hgv": "no_straight_on"}, False),
    ({"restriction__conditional": "no_straight_on @ (07:00-09:00)"}, False)])
def test_a_forbidden_turn_is_not_made(drive, tags, binds):
    extract, foot, _ = blocks()
    extract.restrict(foot[1], (100, 0), foot[2], **tags)
    there, back = drive(extract, (-50, 0), (150, 0))[1]
    assert (there > 200) == binds and back == 200


def test_an_only_turn_forbids_the_others(drive):
    extract, foot, rung = blocks()
    extract.restrict(foot[1], (100, 0), rung, restriction="only_left_turn")
    assert drive(extract, (-50, 0), (150, 0))[1] == (320, 200)


def test_a_restriction_by_way_of_a_road_binds_only_those_who_drive_all_of_it(drive):
    extract, foot, _ = blocks()
    extract.restrict(foot[0], [foot[1], foot[2]], foot[3], restriction="no_straight_on")
    assert drive(extract, (-50, 0), (250, 0))[1] == (420, 300)
    assert drive(extract, (50, 0), (250, 0))[1] == (200, 200) and drive(extract, (-50, 0), (150, 0))[1] == (200, 200)


def test_a_place_behind_a_gate_or_by_a_road_that_only_leaves_the_map_is_served_from_the_main_roads(drive):
    extract = blocks()[0]
    extract.way((100, 0), (100, -20), (100, -80), **ROAD)
    extract.node((100, -20), barrier="gate", access="no")
    extract.way((200, 0), (200, -200), None, (200, -400), oneway="yes", **ROAD)
    assert drive(extract, (100, -70), (200, -150))[1] == (120, 120)


def test_an_island_has_no_road_unless_a_ferry_leads_there(drive):
    extract = blocks()[0]
    extract.way((3000, 0), (3100, 0), **ROAD)
    assert drive(extract, (0, 0), (3050, 0))[0] == (None, None)
    extract.way((300, 0), (3000, 0), route="ferry", duration="30")
    assert drive(extract, (0, 0), (3050, 0))[0] == pytest.approx((1850, 1850), abs=2)
