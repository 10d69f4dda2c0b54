import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from areas import Area, as_planned
from harness import eventually, generate, run, solve
from osrm import ISLAND, StandIn, metres
from problems import changed, visits


@pytest.fixture
def osrm():
    server = StandIn()
    yield server
    server.close()


@pytest.fixture
def on_roads(start_daemon, database, clock, osrm):
    return start_daemon("--database", database, osrm.flag, "--osrm-timeout", 1, "--clock-file", clock.path,
                        env={"no_proxy": "127.0.0.1"})


def problem(locations):
    return {**generate(locations=locations, samplers=1 + locations // 50, days=7), "options": {"iterations": 100},
            "travel": {"model": "osrm", "profile": "car"}}


def point(position):
    return [position["lon"], position["lat"]]


def test_500_locations_are_fetched_in_tiles_once_and_later_runs_ask_only_about_new_places(on_roads, osrm):
    area = Area(on_roads, problem(500))
    job = area.plan(publish=True)
    roster, solved = area.roster(), on_roads.get(f"/v1/jobs/{job['id']}/problem").body
    for tour in roster["tours"]:
        way = [point(tour["depot"])] + [point(stop["position"]) for stop in tour["stops"]] + [point(tour["depot"])]
        assert tour["distance_km"] == pytest.approx(sum(map(metres, way, way[1:])) / 1000, abs=len(way) / 2000)
        assert tour["stops"][0]["start_s"] - tour["depart_s"] == pytest.approx(metres(*way[:2]) / 15, abs=0.6)
    assert solve(solved, "--threads", roster["solver"]["threads"])["tours"] == as_planned(roster["tours"])
    osrm.paths.clear()
    area.plan()
    assert osrm.paths == []
    area.post("/requests", {"position": {"lat": 52.51, "lon": -1.51}}, 201)
    assert osrm.paths and all("-1.510000,52.510000" in path for path in osrm.paths)
    osrm.close()
    assert area.plan(publish=True)["published"]


@pytest.mark.parametrize("faults, words, tries", [
    (["silent"] * 3, "Timeout", 3), (["short"], "short of the", 1), ([(502, "")] * 3, "status 502", 3),
    ([(400, {"code": "TooBig", "message": "Too many table coordinates"})], "TooBig: Too many table coordinates", 1),
    ([(200, "<html>")], "not OSRM's JSON", 1)])
def test_a_failing_server_ends_the_job_with_the_cause(on_roads, osrm, faults, words, tries):
    osrm.faults += faults
    error = on_roads.job(on_roads.submit(problem(3)), wait=60)["error"]
    assert error["code"] == "road_times" and words in error["message"] and len(osrm.paths) == tries
    osrm.faults.append((503, ""))
    assert on_roads.roster_path(on_roads.submit(problem(3)))


def test_a_point_off_the_map_is_named(on_roads):
    swapped = changed(problem(3), "/locations/1/position", {"lat": -1.5, "lon": 52.5})
    [error] = on_roads.job(on_roads.submit(swapped), wait=60)["error"]["errors"]
    assert error["pointer"] == "/locations/1/position" and '"site-2"' in error["message"]
    assert "swapped" in error["message"]


def test_solve_takes_a_server_too_and_null_is_no_road(osrm):
    island = changed(problem(3), "/locations/0", {"id": "isle", "position": dict(zip(["lon", "lat"], ISLAND)),
                                                  "max_gap_days": 1})
    assert [item["reason"] for item in solve(island, osrm.flag)["shortfalls"]] == ["no_road"]


def test_only_a_configured_profile_is_taken(daemon):
    assert daemon.request("POST", "/v1/jobs", problem(1), expect=422).pointers == ["/travel/profile"]
    result = run("solve", "-", "--osrm", "van=http://127.0.0.1:1", stdin=problem(1))
    assert result.returncode == 2 and "there are: van" in result.stderr


def test_a_request_that_waits_for_a_silent_server_holds_up_nothing_else(on_roads, osrm, postgres, database):
    area, position = Area(on_roads, problem(5)), {"lat": 52.51, "lon": -1.51}
    area.plan(publish=True)
    osrm.paths.clear()
    osrm.faults += ["silent"] * 1000
    with ThreadPoolExecutor() as pool:
        waiting = pool.submit(area.post, "/requests", {"id": "new", "position": position}, 202)
        eventually(lambda: osrm.paths)
        postgres.sql(database, "SELECT 1 FROM areas FOR UPDATE NOWAIT")
        area.post("/requests", {"location": problem(5)["locations"][0]["id"]}, 201)
        assert area.plan(publish=True)["published"] and waiting.result().json["reason"] == "awaits_roads"
    assert [(cause["kind"], cause["id"]) for cause in area.stale()] == [("awaits_roads", "new")]
    osrm.faults.clear()
    postgres.sql(database, "UPDATE area_items SET roads_due = now() WHERE id = 'new'")
    eventually(lambda: not area.stale())
    assert "new" in [stop for _, _, stop in visits(area.roster())]


def test_a_request_off_the_map_is_left_out_and_a_day_on_roads_can_be_mended(on_roads, clock):
    area = Area(on_roads, problem(5))
    area.plan(publish=True)
    answer = area.post("/requests", {"id": "lost", "position": {"lat": -1.5, "lon": 52.5}}, 202).json
    assert "nearest road" in answer["message"]
    clock.set("2027-01-04T10:00:00Z")
    slot = area.post("/requests", {"id": "new", "position": {"lat": 52.51, "lon": -1.51}, "service_s": 60},
                     201).json["slot"]
    clock.set(slot["end_at"])
    area.delete("/requests/new")
    area.check(area.jobs()[0])
    assert area.plan(publish=True)["published"] and [cause["id"] for cause in area.stale()] == ["lost"]


def test_a_server_that_asks_for_a_pause_gets_it_or_is_left_alone(osrm):
    osrm.faults.append((429, "2"))
    started = time.monotonic()
    assert solve(problem(3), osrm.flag)["travel"] == {"model": "osrm", "profile": "car"}
    assert time.monotonic() - started >= 2 and len(osrm.paths) == 2
    osrm.faults.append((429, "3600"))
    assert run("solve", "-", osrm.flag, stdin=problem(3)).returncode == 1 and len(osrm.paths) == 3


def test_times_are_asked_for_again_once_the_kept_answers_are_deleted(on_roads, osrm, postgres, database):
    for asked in True, False:
        osrm.paths.clear()
        on_roads.roster_path(on_roads.submit(problem(3)))
        assert bool(osrm.paths) == asked
    postgres.sql(database, "DELETE FROM road_tiles")
    on_roads.roster_path(on_roads.submit(problem(3)))
    assert osrm.paths
