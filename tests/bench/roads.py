#!/usr/bin/env python3
"""Measures the built-in roads. One part needs OSRM, the folder of a built osrm-backend, in the environment."""
import json
import os
import random
import shutil
import socket
import subprocess
import time
import urllib.request
from contextlib import contextmanager
from pathlib import Path
from statistics import median, quantiles

from common import harness, header, judge, main, row, scratch_file, scratch_path, solved
from areas import Area
from extracts import METRE, country
from living import own_daemon

MAPS = "rutland", "andorra", "monaco"
CACHE = {"XDG_CACHE_HOME": str(scratch_path("cache"))}
SIDE, SPACING_M = 1430, 150


def on_places(places, travel):
    """Three homes, and the rest due every one to four weeks."""
    rng = random.Random(1)
    return {"start_date": "2027-01-04", "days": 28, "travel": travel,
            "samplers": [{"id": i, "depot": place, "tour_limit_s": 27000,
                          "weekdays": ["mon", "tue", "wed", "thu", "fri"]}
                         for i, place in enumerate(places[:3])],
            "locations": [{"id": i, "position": place, "service_s": 600, "max_gap_days": rng.choice([7, 7, 14, 28])}
                          for i, place in enumerate(places[3:])]}


def measured(*arguments, output=None):
    """Seconds and peak MB."""
    started = time.monotonic()
    with open(output or os.devnull, "wb") as file:
        status = subprocess.run(["/usr/bin/time", "-qf", "%M", "-o", scratch_path("usage"), *map(str, arguments)],
                                stdout=file, stderr=subprocess.DEVNULL, env={**os.environ, **CACHE})
    assert status.returncode in (0, 3), arguments
    return time.monotonic() - started, int(scratch_path("usage").read_text()) / 1024


def convert(problem, *flags):
    return measured(harness.PROGRAM, "convert", scratch_file("roads.json", problem), *flags,
                    output=scratch_path("matrix.json"))


def matrices(places, *flags, travel={"model": "roads"}):
    convert(on_places(places, travel), *flags)
    problem = json.loads(scratch_path("matrix.json").read_text())
    rows = [one["depot"]["index"] for one in problem["samplers"]]
    rows += [one["position"]["index"] for one in problem["locations"]]
    return {key: [[problem["travel"][key][a][b] for b in rows] for a in rows] for key in ("durations_s", "distances_m")}


def driven_s(arguments, places, planned_on, driven_on, seed):
    indexed = [{"index": i} for i in range(len(places))]
    run = solved(arguments, on_places(indexed, {"model": "matrix", "durations_s": planned_on}), 1, seed)
    ways = [[tour["depot"], *(stop["position"] for stop in tour["stops"]), tour["depot"]]
            for tour in json.loads(run.roster_path.read_text())["tours"]]
    return sum(driven_on[a["index"]][b["index"]] for way in ways for a, b in zip(way, way[1:]))


def accuracy(arguments):
    header("against OSRM", "times, median %", "95th percentile", "distances, median %", "driving of our plan, % more")
    for name in MAPS:
        theirs = json.loads((arguments.data / "maps" / f"{name}.osrm.json").read_text())
        ours = matrices(theirs["places"], "--map", arguments.data / "maps" / f"{name}.osm.pbf")
        pairs = [(a, b) for a, cells in enumerate(theirs["durations_s"]) for b, cell in enumerate(cells)
                 if (cell or 0) > 120]
        times, metres = ([100 * abs((ours[key][a][b] or 1e9) / theirs[key][a][b] - 1) for a, b in pairs]
                         for key in ours)
        driven = [median(driven_s(arguments, theirs["places"], table["durations_s"], theirs["durations_s"], seed)
                         for seed in range(1, arguments.seeds + 1)) for table in (ours, theirs)]
        row(name, median(times), quantiles(times, n=20)[-1], median(metres), 100 * (driven[0] / driven[1] - 1))


@contextmanager
def real_osrm(extract):
    """Yields its URL, and the seconds that preparing took."""
    home, copy = Path(os.environ["OSRM"]), Path(shutil.copy(extract, scratch_path("osrm.osm.pbf")))
    stem = str(copy).replace(".osm.pbf", ".osrm")
    seconds = (measured(home / "build/osrm-extract", "-p", home / "profiles/car.lua", copy)[0]
               + measured(home / "build/osrm-contract", stem)[0])
    with socket.create_server(("127.0.0.1", 0)) as spare:
        port = spare.getsockname()[1]
    log = scratch_path("osrm.log")
    with open(log, "wb") as file, subprocess.Popen(
            [home / "build/osrm-routed", "-i", "127.0.0.1", "-p", str(port), "--max-table-size", "5000", stem],
            stdout=file) as server:
        harness.eventually(lambda: b"waiting for requests" in log.read_bytes())
        try:
            yield f"http://127.0.0.1:{port}", seconds
        finally:
            server.terminate()


def beside_osrm(arguments):
    header("seconds", "preparing", "OSRM's", "1,000 by 1,000", "OSRM's", "our client's times as OSRM's own")
    for name in MAPS:
        extract, rng = arguments.data / "maps" / f"{name}.osm.pbf", random.Random(1)
        theirs = json.loads(extract.with_name(f"{name}.osrm.json").read_text())
        places = [{key: value + rng.uniform(-0.003, 0.003) for key, value in rng.choice(theirs["places"]).items()}
                  for _ in range(1000)]
        shutil.rmtree(CACHE["XDG_CACHE_HOME"], ignore_errors=True)
        preparing_s = convert(on_places(places[:3], {"model": "roads"}), "--map", extract)[0]
        table_s = median(convert(on_places(places, {"model": "roads"}), "--map", extract)[0] for _ in range(3))
        with real_osrm(extract) as (url, their_preparing_s):
            query = ";".join("{lon:.6f},{lat:.6f}".format(**place)
                             for place in places) + "?annotations=duration,distance"
            their_table_s, direct = [], urllib.request.build_opener(urllib.request.ProxyHandler({}))
            for _ in range(3):
                started = time.monotonic()
                direct.open(f"{url}/table/v1/driving/{query}").read()
                their_table_s.append(time.monotonic() - started)
            fetched = matrices(theirs["places"], f"--osrm=car={url}", travel={"profile": "car"})["durations_s"]
        cells = list(zip(sum(fetched, []), sum(theirs["durations_s"], [])))
        row(name, preparing_s, their_preparing_s, table_s, median(their_table_s),
            f"{100 * sum(abs(a - b) <= 1 for a, b in cells) / len(cells):.1f}%")


def in_the_country(**settings):
    """A made-up problem, stretched to fill the map."""
    problem = harness.generate(**settings)
    places = [item.get("depot") or item["position"] for kind in ("samplers", "laboratories", "locations")
              for item in problem[kind]]
    for key in "lat", "lon":
        least, most = min(place[key] for place in places), max(place[key] for place in places)
        for place in places:
            place[key] = (place[key] - least) / (most - least) * (SIDE - 1) * SPACING_M * METRE
    return {**problem, "travel": {"model": "roads"}}


def large(arguments):
    """COUNTRY may name a file to keep the map in."""
    extract = Path(os.environ.get("COUNTRY", scratch_path("country.osm.pbf")))
    if not extract.exists():
        extract.write_bytes(bytes(country(SIDE, SPACING_M)))
    header("two million junctions", "seconds", "peak MB", "shortfall")
    for step in "preparing", "opening":
        row(step, *convert(in_the_country(locations=2), "--map", extract), "")
    row("5,000 by 5,000, printed", *convert(in_the_country(locations=4997), "--map", extract), "")
    for locations, samplers, seconds in (5000, 64, 50), (20000, 250, 20):
        problem = in_the_country(locations=locations, samplers=samplers, laboratories=20, days=364)
        path, roster = scratch_file("large.json", problem), scratch_path("roster.json")
        usage = measured(harness.PROGRAM, "solve", path, "--map", extract, "--time-limit", seconds, output=roster)
        row(f"a year of {locations:,} locations", *usage, json.loads(roster.read_text())["summary"]["shortfall"])
        if locations == 5000:
            convert(problem, "--map", extract)
            judge(arguments, scratch_path("matrix.json"), roster)
    data = scratch_path("data")
    shutil.copytree(Path(CACHE["XDG_CACHE_HOME"]) / "roundsman", data / "maps", copy_function=os.link)
    with own_daemon("--map", extract, "--data-dir", data) as (daemon, clock, _):
        area, seconds = Area(daemon, in_the_country(locations=2000, samplers=40, laboratories=20, days=56)), []
        area.plan(publish=True, options={"time_limit_s": 5})
        clock.set("2027-01-04T11:00:00Z")
        for place in in_the_country(locations=20, seed=2)["locations"]:
            started = time.monotonic()
            area.post("/requests", {"position": place["position"]}, 201)
            seconds.append(time.monotonic() - started)
    row("an urgent request at a new place, among 2,000; median", median(seconds), "", "")


if __name__ == "__main__":
    main(__doc__, {part.__name__: part for part in (accuracy, beside_osrm, large)})
