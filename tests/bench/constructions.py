#!/usr/bin/env python3
"""Measures EMSAM and GPMSAM, and the daemon while it runs them."""
import json
import time
from pathlib import Path

from common import PROBLEMS, SCRATCH, harness, header, judge, main, problem_path, row, scratch_file, timed_solve

METHODS = {"EMSAM": {"algorithm": "emsam"}, "GPMSAM, subgraph cost": {"algorithm": "gpmsam"},
           "GPMSAM, local cost": {"algorithm": "gpmsam", "metric": "local_cost"}}


def with_options(arguments, name, options):
    return {**json.loads(problem_path(arguments, name).read_text()), "options": options}


def speed(arguments):
    header("problem", "method", "seconds", "peak MB", "total_s", "shortfall")
    for name in PROBLEMS:
        for method, options in METHODS.items():
            run = timed_solve(arguments, problem_path(arguments, name), *(f"--{k}={v}" for k, v in options.items()))
            row(name, method, run.wall_s, round(run.peak_mb), run.summary["total_s"], run.summary["shortfall"])


def limits(arguments):
    header("problem", "algorithm", "limit", "seconds", "total_s", "shortfall")
    for name, limit in ("region", 0.1), ("year", 0.1), ("year", 2):
        for algorithm in "emsam", "gpmsam":
            run = timed_solve(arguments, problem_path(arguments, name), "--algorithm", algorithm, "--time-limit", limit)
            row(name, algorithm, f"{limit} s", run.wall_s, run.summary["total_s"], run.summary["shortfall"])


def start_daemon():
    return harness.Daemon(Path(SCRATCH.name) / "log", "--data-dir", Path(SCRATCH.name) / "data", "--workers", 2)


def restart(arguments):
    daemon = start_daemon()
    try:
        jobs = [(name, daemon.submit(with_options(arguments, name, {"algorithm": algorithm})))
                for name in PROBLEMS for algorithm in ("emsam", "gpmsam")]
        rosters = [(name, path := daemon.roster_path(job_id), daemon.get(path)) for name, job_id in jobs]
        daemon.stop()
        daemon = start_daemon()
        for name, path, before in rosters:
            judge(arguments, problem_path(arguments, name), scratch_file("stored.json", before.body))
            assert daemon.get(path).body == before.body
            daemon.get(path, {"If-None-Match": before.headers["ETag"]}, expect=304)
    finally:
        daemon.stop()
    print(f"{len(rosters)} rosters pass, are the same after a restart, and answer a repeated poll with 304.")


def milliseconds(action):
    started = time.monotonic()
    action()
    return (time.monotonic() - started) * 1000


def latency(arguments):
    daemon = start_daemon()
    try:
        roster = daemon.roster_path(daemon.submit(with_options(arguments, "county", {"algorithm": "emsam"})))
        endless = with_options(arguments, "year", {"algorithm": "emsam", "iterations": 10 ** 12})
        jobs = [daemon.submit(endless) for _ in range(3)]
        daemon.await_running(jobs[1])
        header("with every worker solving", "median ms", "worst of 500, ms")
        for name, path in [("/healthz", "/healthz"), ("a job", f"/v1/jobs/{jobs[0]}"),
                           ("a roster's day", f"{roster}?date=2027-01-05")]:
            times = sorted(milliseconds(lambda: daemon.get(path)) for _ in range(500))
            row(name, times[250], times[-1])
        cancel_ms = milliseconds(lambda: (daemon.request("DELETE", f"/v1/jobs/{jobs[0]}"),
                                          daemon.await_running(jobs[2])))
        print(f"\nA cancel frees its worker for the next job in {cancel_ms:.0f} ms.")
    finally:
        daemon.stop()


if __name__ == "__main__":
    main(__doc__, {"speed": speed, "limits": limits, "restart": restart, "latency": latency})
