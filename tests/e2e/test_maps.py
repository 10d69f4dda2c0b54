"""Planning on an extract: the commands, the prepared file, and daemons with and without it."""
import json
import random

import pytest

from areas import Area
from extracts import Extract, country
from harness import eventually, run, solve
from problems import changed, visits

LAND = country(24)


@pytest.fixture(scope="module")
def extract(tmp_path_factory):
    (path := tmp_path_factory.mktemp("map") / "land.osm.pbf").write_bytes(bytes(LAND))
    return path


@pytest.fixture
def on_map(start_daemon, database, clock, extract, tmp_path):
    return start_daemon("--database", database, "--map", extract, "--data-dir", tmp_path, "--clock-file", clock.path)


def problem(count=8, **changes):
    rng = random.Random(1)
    places = [LAND.position(rng.uniform(0, 3400), rng.uniform(0, 3400)) for _ in range(count + 1)]
    return {"start_date": "2027-01-04", "days": 3, "options": {"iterations": 300, "threads": 1},
            "samplers": [{"id": "s", "depot": places[0], "tour_limit_s": 28800}],
            "locations": [{"id": f"l{i}", "position": place, "service_s": 600, "max_gap_days": 1 + i % 2}
                          for i, place in enumerate(places[1:])], **changes}


def test_a_problem_on_the_map_is_planned_checked_and_converted_on_its_roads(extract, tmp_path):
    roster = solve(problem(), "--map", extract)
    assert roster["travel"]["model"] == "roads" and roster["travel"]["map"]["name"] == "land.osm.pbf"
    assert solve(run("convert", "-", "--map", extract, stdin=problem()).stdout)["summary"] == roster["summary"]
    (tmp_path / "roster.json").write_text(json.dumps(roster))
    assert run("check", "-", tmp_path / "roster.json", "--map", extract, stdin=problem()).returncode == 0
    assert "--map" in run("check", "-", tmp_path / "roster.json", stdin=problem()).stderr
    slower = solve(problem(travel={"factor": 2}), "--map", extract)["summary"]
    assert slower["travel_s"] == pytest.approx(2 * roster["summary"]["travel_s"], rel=0.02)


def test_straight_lines_are_said_to_be_estimates(extract):
    assert run("solve", "-", stdin=problem()).stderr.count("straight-line") == 1
    assert run("solve", "-", stdin=problem(travel={"model": "geodesic"})).stderr == ""
    off = changed(problem(), "/locations/2/position", {"lat": 1, "lon": 1})
    roster = solve(off, "--map", extract)
    assert roster["travel"] == {"model": "geodesic"} and '"l2" lies off the map' in roster["warnings"][0]
    result = run("solve", "-", "--map", extract, stdin={**off, "travel": {"model": "roads"}})
    assert result.returncode == 2 and '/locations/2/position puts "l2"' in result.stderr


def test_a_prepared_file_is_used_again_unless_it_is_damaged(extract, tmp_path):
    def prepares():
        result = run("solve", "-", "--map", extract, stdin=problem(), env={"XDG_CACHE_HOME": str(tmp_path)})
        assert json.loads(result.stdout)["travel"]["model"] == "roads"
        return "preparing" in result.stderr
    assert prepares() and not prepares()
    [path] = tmp_path.glob("roundsman/*")
    whole = path.read_bytes()
    for damaged in b"", whole[:len(whole) // 2], whole[:5000] + bytes([whole[5000] ^ 1]) + whole[5001:]:
        path.write_bytes(damaged)
        assert prepares() and path.read_bytes() == whole


def test_a_cache_that_cannot_be_written_only_costs_time(extract):
    result = run("solve", "-", "--map", extract, stdin=problem(), env={"XDG_CACHE_HOME": str(extract)})
    assert result.returncode == 0 and "cannot keep" in result.stderr


@pytest.mark.parametrize("content, words", [
    (b"", "not an OpenStreetMap"), (b"<html>Not found</html>", "not an OpenStreetMap"),
    (bytes(LAND)[:-100], "cut short"),
    (bytes(LAND)[:-100] + bytes(100), "damaged"), (bytes(Extract()), "no road")], ids=range(5))
def test_a_file_that_is_no_whole_extract_is_refused(tmp_path, content, words):
    (tmp_path / "bad.osm.pbf").write_bytes(content)
    for command in ["solve", "-"], ["serve", "--data-dir", tmp_path, "--listen", "127.0.0.1:0"]:
        result = run(*command, "--map", tmp_path / "bad.osm.pbf", stdin=problem())
        assert result.returncode == 2 and words in result.stderr and "bad.osm.pbf" in result.stderr


def test_more_than_5000_places_are_planned(extract):
    many = problem(5010, days=1, options={"iterations": 0})
    for location in many["locations"][20:]:
        location["max_gap_days"] = 100
    assert solve(many, "--map", extract)["feasible"]


def test_an_area_lives_on_the_map_and_stores_no_matrix(on_map, clock):
    area = Area(on_map, problem(replan_on_change=True))
    job = area.plan(publish=True)
    assert job["map"] == area.roster()["travel"]["map"] == on_map.get("/v1/me").json["map"]
    assert b"durations_s" not in on_map.get(f"/v1/jobs/{job['id']}/problem").body
    area.check(job)
    clock.set("2027-01-04T08:20:00Z")
    area.post("/requests", {"id": "new", "position": LAND.position(1234, 567)}, 201)
    assert "nearest road" in area.post("/requests", {"position": {"lat": 1, "lon": 1}}, 202).json["message"]
    area.post("/pins", {"location": "l1", "date": "2027-01-06"}, 201)
    area.check(area.plan(publish=True))
    assert area.roster()["travel"]["model"] == "roads" and "new" in [stop for _, _, stop in visits(area.roster())]


def test_tours_and_the_background_are_drawn_from_the_roads(on_map):
    path = on_map.roster_path(on_map.submit(problem()))
    tour = next(one for one in on_map.get(path + "?format=geojson").json["features"]
                if one["properties"]["kind"] == "tour")
    line = tour["geometry"]["coordinates"]
    kilometres = sum(111.195 * ((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2) ** 0.5 for a, b in zip(line, line[1:]))
    assert tour["properties"]["on_roads"] and 0.98 < kilometres / tour["properties"]["distance_km"] < 1.2
    tile = on_map.get("/v1/map?z=13&x=4096&y=4095").json
    assert len(tile["roads"]) > 500 and [label["name"] for label in tile["labels"]] == ["Middle <b>Town</b>"]
    assert on_map.get("/v1/map?z=13&x=0&y=0").json == {"roads": [], "labels": []}
    example = {**on_map.get("/v1/example").json, "options": {"iterations": 0}}
    assert on_map.get(on_map.roster_path(on_map.submit(example))).json["travel"]["model"] == "roads"


def test_smaller_settlements_are_named_as_the_view_closes_in(start_daemon, database, tmp_path):
    land, kinds = country(4), ["city", "town", "village", "suburb", "hamlet"]
    for place, kind in enumerate([*kinds, "farm"]):
        land.node((10 + place, 10), place=kind, name=kind)
    (tmp_path / "land.osm.pbf").write_bytes(bytes(land))
    daemon = start_daemon("--database", database, "--map", tmp_path / "land.osm.pbf", "--data-dir", tmp_path)
    for zoom, count in (4, 0), (5, 1), (9, 2), (11, 3), (13, 5):
        labels = daemon.get(f"/v1/map?z={zoom}&x={2 ** (zoom - 1)}&y={2 ** (zoom - 1) - 1}").json["labels"]
        assert sorted((one["rank"], one["name"]) for one in labels if one["name"].islower()) == [
            *enumerate(kinds[:count])]


def test_a_job_waits_for_a_daemon_whose_map_can_serve_it(start_daemon, database, extract, tmp_path, postgres):
    bare, flags = start_daemon("--database", database), ("--database", database, "--map", extract, "--data-dir",
                                                         tmp_path)
    named = problem(travel={"model": "roads"})
    assert bare.request("POST", "/v1/jobs", named, expect=422).pointers == ["/travel/model"]
    waiting = start_daemon(*flags, "--workers", 0).submit(named)
    bare.roster_path(bare.submit(problem()))
    assert bare.job(waiting)["state"] == "queued"
    start_daemon(*flags)
    assert bare.job(waiting, wait=60)["map"]["name"] == "land.osm.pbf"
    eventually(lambda: postgres.sql(database, "SELECT 1 FROM maps"))
    assert bare.get(bare.roster_path(bare.submit(problem()))).json["travel"]["model"] == "roads"
