#!/usr/bin/env python3
"""Writes schema_N.sql, a dump of a small filled database, and schema_N.json, what it answers. Run it after adding a
migration, and keep the earlier pairs: test_keeping.py opens them all. The key in them opens nothing else."""
import json
import re
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "e2e"))
from areas import Area, Clock, two_samplers  # noqa: E402
from harness import Daemon, Postgres, eventually, new_key  # noqa: E402
from problems import small  # noqa: E402

NOW = "2027-01-05T06:00:00Z"


def fill(daemon, clock):
    area = Area(daemon, two_samplers(days=3, nightly={"at": "02:00"}, meta={"note": "Café 'x'"}), "north")
    first = area.plan(publish=True)
    area.report(("w1", "2027-01-04", "done"), ("w2", "2027-01-04", "missed"))
    area.delete("/locations/w3")
    area.post("/disruptions", {"kind": "sampler_absent", "sampler": "east", "from": "2027-01-06", "to": "2027-01-06"},
              201)
    clock.set(NOW)
    eventually(lambda: area.nightly().get("last_job", {}).get("published"))
    area.post("/requests", {"id": "leak", "location": "w1"}, 201)
    calendar = area.post("/calendars", {"sampler": "west"}, 201).json["path"]
    parts = ["", "/roster", "/visits", "/disruptions", "/requests", "/publications", "/compliance", "/calendars"]
    paths = [
        daemon.roster_path(daemon.submit(small())),
        daemon.roster_path(first["id"]), f"/v1/jobs/{first['id']}/problem", "/v1/jobs", "/v1/changes",
        *[area.path + part for part in parts]]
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
