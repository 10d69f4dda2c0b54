#!/usr/bin/env python3
"""Writes schema_N.sql, a dump of a small filled database, and schema_N.json, what it answers. Run it after adding a
migration, and keep the earlier pairs: test_keeping.py opens them all. The key in them opens nothing else."""
import json
import re
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "e2e"))
from areas import Area, Clock, location, two_samplers  # noqa: E402
from harness import Daemon, Postgres, eventually, new_key  # noqa: E402
from problems import small  # noqa: E402

NOW = "2027-01-05T06:00:00Z"


def start_south(daemon):
    """An area with duties, a week's limit and even loads."""
    duties = [{"id": "bacteria", "max_gap_days": 2}, {"id": "metals", "visits_per_period": 1, "period": "month"}]
    definition = two_samplers(name="The south", unreported="done", options={"iterations": 500, "balance": True})
    definition["locations"].append(location("works", 900, duties=duties))
    definition["samplers"][0]["week_limit_s"] = 72000
    area = Area(daemon, definition, "south")
    area.plan(publish=True)
    return area


def continue_south(area):
    """A corrected report, a void sample, a changed rule and a pin. Returns the paths that show them."""
    area.report(("w1", "2027-01-04", "done"))
    area.post("/visits", [{"location": "w1", "date": "2027-01-04", "outcome": "missed", "note": "Gate locked"}])
    samples = {"bacteria": "B1", "metals": "M1"}
    area.post("/visits", [{"location": "works", "date": "2027-01-04", "outcome": "done", "sample_id": samples}])
    area.post("/visits", [{"sample_id": "M1", "outcome": "void", "reason": "Leaked"}])
    area.put("/locations/w3", location("w3", 1500, 2))
    area.post("/pins", {"location": "w2", "date": "2027-01-07", "sampler": "east"}, 201)
    return [area.path + part for part in ("", "/roster", "/visits", "/pins", "/compliance")]


def fill(daemon, clock):
    area = Area(daemon, two_samplers(days=3, nightly={"at": "02:00"}, meta={"note": "Café 'x'"}), "north")
    first = area.plan(publish=True)
    area.report(("w1", "2027-01-04", "done"), ("w2", "2027-01-04", "missed"))
    area.delete("/locations/w3")
    area.post("/disruptions", {"kind": "sampler_absent", "sampler": "east", "from": "2027-01-06", "to": "2027-01-06"},
              201)
    south = start_south(daemon)
    clock.set(NOW)
    eventually(lambda: area.nightly().get("last_job", {}).get("published"))
    area.post("/requests", {"id": "leak", "location": "w1"}, 201)
    calendar = area.post("/calendars", {"sampler": "west"}, 201).json["path"]
    parts = ["", "/roster", "/visits", "/disruptions", "/requests", "/publications", "/compliance", "/calendars"]
    paths = [
        daemon.roster_path(daemon.submit(small())),
        daemon.roster_path(first["id"]), f"/v1/jobs/{first['id']}/problem", "/v1/jobs", "/v1/changes",
        *[area.path + part for part in parts], *continue_south(south)]
    answers = {path: daemon.get(path).json for path in paths}
    return {"now": NOW, "headers": daemon.headers, "calendar": calendar, "answers": answers}


with tempfile.TemporaryDirectory() as folder:
    postgres, clock = Postgres(folder), Clock(Path(folder) / "clock")
    url = postgres.new_database()
    daemon = Daemon(Path(folder) / "daemon.log", "--database", url, "--clock-file", clock.path)
    try:
        daemon.headers = new_key(url, "admin", "--name", "Test")
        kept = fill(daemon, clock)
        stem = Path(__file__).parent / ("schema_" + postgres.sql(url, "SELECT max(version) FROM schema_migrations"))
        stem.with_suffix(".json").write_text(json.dumps(kept) + "\n")
        dump = postgres.call("pg_dump", "--no-owner", "--no-privileges", url)
        stem.with_suffix(".sql").write_text(re.sub(r"(?m)^(--.*|\\(un)?restrict .*|)\n", "", dump))
    finally:
        daemon.stop()
        postgres.stop()
