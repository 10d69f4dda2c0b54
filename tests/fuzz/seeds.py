"""Writes each target's first inputs into a folder of its name, under the folder given."""
import io
import json
import sys
import tempfile
import zipfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "e2e"))
from extracts import Extract, country  # noqa: E402
from harness import ROOT, as_bytes, run, solve  # noqa: E402
from planted import planted  # noqa: E402
from problems import on_matrix, small  # noqa: E402
from sheets import EXCEL_PARTS, as_text, as_workbook  # noqa: E402

EXAMPLES = ROOT / "docs/examples"
SPAN = {"from": "2027-01-04", "to": "2027-01-05"}
ABSENCE = {"kind": "sampler_absent", "sampler": "s", **SPAN}
PLACE = {"lat": 54, "lon": -6}
ON_ROADS = small(travel={"model": "osrm", "profile": "car"}, samplers=[{"id": "s", "depot": PLACE}], locations=[])
WAYPOINTS = [{"distance": 1, "location": [-6, 54]}] * 2
BOOK = zipfile.ZipFile(io.BytesIO(as_workbook()))


def tagged_extract():
    extract = Extract(compresses=False)
    ways = [extract.way((x, 0), (x + 50, 9), (x + 100, 0), highway="primary", maxspeed="30 mph", maxheight="7'6")
            for x in (0, 100, 200)]
    extract.way((300, 0), (300, 900), (0, 0), route="ferry", duration="PT1H5M")
    extract.node((50, 9), barrier="gate", highway="traffic_signals")
    extract.restrict(ways[0], [ways[1]], ways[2], restriction="only_straight_on")
    extract.restrict(ways[1], (100, 0), ways[0], restriction="no_u_turn")
    return bytes(extract)


def prepared_file():
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder) / "tiny.osm.pbf").write_bytes(tagged_extract())
        run("convert", "-", "--map", path, stdin=small(), env={"XDG_CACHE_HOME": folder})
        return next(Path(folder).glob("roundsman/*")).read_bytes()


SEEDS = {
    "extract": [tagged_extract(), bytes(country(5, compresses=False)), bytes(country(3))],
    "prepared": [prepared_file()],
    "problem": [
        *(path.read_bytes() for path in EXAMPLES.glob("*.json")),
        planted(1),
        on_matrix([[0, 1.5], [None, 0]]),
        small(previous=solve(small())), "2 1 2 2\n9 9\n9 9\n1 0 0 1 1 1 2 1 2\n2 5 5 1 1 1 1 3\n3 1 1 0 0\n4 2 2 0 0\n",
        "1 1 1 2\n9 9\n9 9\n0 0 0 0 0 0 0\n1 5 5 1 1 1 2 1 2\n",
        "TYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 0 0\n2 1 1\n3 2.5 0\nEOF\n",
        "TYPE: ATSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\n"
        "EDGE_WEIGHT_SECTION\n0 1 2 0"
    ],
    "documents": [
        json.dumps(area) + "\f" + json.dumps(other) for area, other in
        [(small(), solve(small())), (planted(1), solve(planted(1), "--iterations", 10)),
         (small(nightly={"at": "02:00"}),
          ABSENCE), (small(), [{"location": "a", "date": "2027-01-01", "sampler": "s", "outcome": "done"}]),
         (small(),
          {"days": 2, "what_if": {"disruptions": [ABSENCE], "samplers": [{"id": "s"}], "remove": {"locations": ["a"]}}}
          ),
         (ON_ROADS, {
             "code": "Ok", "durations": [[0, 1], [None, 0]], "distances": [[0, 1], [1, 0]], "sources": WAYPOINTS,
             "destinations": WAYPOINTS})]],
    "csv": [
        *(path.read_bytes() for path in EXAMPLES.glob("*.csv")),
        as_text().encode("utf-16"),
        as_workbook(),
        as_text(delimiter=";", decimal=",", dates="%d/%m/%Y"), "site,date,status\na,3 Apr 2026,done\n",
        "id|gps|hours|service|weekdays|skills\na|54°30'N 6°15'W|9am-12:00|1 h 5 min|Mon-Wed|x;y\n"],
    "xlsx": [
        b"\f".join(BOOK.read(name) if name in BOOK.namelist() else b"" for name in EXCEL_PARTS),
        "\f".join(EXCEL_PARTS.values())],
    "request": [
        "GET\f/v1/areas/a%2Fb/roster\fdate\f2027-01-04\fgzip;q=1", "POST\f/v1/imports\fcolumn.id\fA\f[::1]:80",
        "GET\f/v1/jobs\flimit\f5\f*", "GET\f/v1/jobs/x\fwait\f1.5\flocalhost:1"], }

for target, seeds in SEEDS.items():
    (folder := Path(sys.argv[1]) / target).mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(seeds):
        (folder / f"seed{number}").write_bytes(as_bytes(seed))
