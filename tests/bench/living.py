#!/usr/bin/env python3
"""Measures re-planning, urgent requests and 90 nights of a living area."""
import json
import time
from collections import Counter
from pathlib import Path
from statistics import linear_regression, mean, median

from common import SCRATCH, harness, header, main, problem_path, row, scratch_file, timed_solve
from areas import Area, Clock
from simulation import simulate


def load(arguments, name, **changes):
    return {**json.loads(problem_path(arguments, name).read_text()), **changes}


def solved(arguments, problem, seconds, seed=1):
    return timed_solve(arguments, scratch_file("problem.json", problem), "--time-limit", seconds, "--threads", 2,
                       "--seed", seed)


def replan(arguments):
    header("county", "visits lost", "changes", "total time, %", "shortfall")
    for seed in range(1, arguments.seeds + 1):
        before = json.loads(solved(arguments, load(arguments, "county"), 10, seed).roster_path.read_text())
        problem, counts = load(arguments, "county", previous=before), Counter()
        for tour in before["tours"]:
            counts[tour["sampler"], tour["date"]] = sum(stop["kind"] == "location" for stop in tour["stops"])
        sampler = max(problem["samplers"], key=lambda one: sum(n for key, n in counts.items() if key[0] == one["id"]))
        days = max([(f"2027-01-{day:02}", f"2027-01-{day + 1:02}") for day in range(4, 15)],
                   key=lambda pair: sum(counts[sampler["id"], day] for day in pair))
        for name, lost in ("undisturbed", 0), ("absence", sum(counts[sampler["id"], day] for day in days)):
            sampler["absences"] = [dict(zip(["from", "to"], days))] if lost else []
            after = solved(arguments, problem, 3).summary
            row(f"{name}, seed {seed}", lost, after["changes"],
                100 * (after["total_s"] / before["summary"]["total_s"] - 1), after["shortfall"])


def with_daemon(action):
    clock = Clock(Path(SCRATCH.name) / "clock")
    daemon = harness.Daemon(Path(SCRATCH.name) / "log", "--data-dir", Path(SCRATCH.name) / f"data{time.time()}",
                            "--clock-file", clock.path, "--workers", 1)
    try:
        return action(daemon, clock)
    finally:
        daemon.stop()


def urgent(arguments):
    def measure(daemon, clock):
        problem = load(arguments, "region")
        area, times = Area(daemon, problem), []
        area.plan(publish=True, options={"time_limit_s": 3})
        clock.set("2027-01-04T10:00:00Z")
        for location in problem["locations"][:20]:
            started = time.monotonic()
            area.post("/requests", {"location": location["id"], "service_s": 3600}, 201)
            times.append(time.monotonic() - started)
        print(f"20 urgent requests on region: median {median(times):.2f} s, worst {max(times):.2f} s.")
    with_daemon(measure)


def nights(arguments, mishaps=True):
    problem = load(arguments, "county", options={"time_limit_s": 2})
    books = with_daemon(lambda daemon, clock: simulate(daemon, clock, problem, 90, mishaps=mishaps))
    requests = [{**request, "due": slot["date"]} for request, slot in books.requests]
    whole = solved(arguments, {**problem, "days": 90, "requests": requests, "options": {}}, 30).summary
    weeks = [sum(books.daily_s[first:first + 7]) for first in range(0, 90, 7)]
    header("90 nights on county", "")
    row("compliance equals the recount", str(books.reported == books.recounted))
    row("gaps missed", sum(count for _, count, _ in books.recounted.values()))
    row("of those, with no missed visit or sickness of their own", len(books.unexplained))
    row("working time above one 90-day plan, %", 100 * (sum(books.daily_s) / whole["total_s"] - 1))
    row("trend of weekly working time, % a week", 100 * linear_regression(range(len(weeks)), weeks).slope / mean(weeks))
    row("changes in a night, median", round(median(books.changes)))
    print(f"\nHours a week: {[week // 3600 for week in weeks]}. Unexplained: {books.unexplained[:10]}")


def calm_nights(arguments):
    """With the urgent requests, but no missed visit and no sickness."""
    nights(arguments, mishaps=False)


if __name__ == "__main__":
    main(__doc__, {part.__name__: part for part in (replan, urgent, nights, calm_nights)})
