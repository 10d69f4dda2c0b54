#!/usr/bin/env python3
"""Measures re-planning, urgent requests and 90 nights of a living area."""
import json
import tempfile
import time
from collections import Counter
from contextlib import contextmanager
from datetime import date
from pathlib import Path
from statistics import median

from common import harness, header, judge, main, problem_path, row, scratch_file, solved
from areas import Area, Clock
from model import run_seed
from simulation import TROUBLES, simulate


def load(arguments, name, **changes):
    return {**json.loads(problem_path(arguments, name).read_text()), **changes}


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


@contextmanager
def own_daemon(*flags):
    with tempfile.TemporaryDirectory() as folder:
        postgres, clock = harness.Postgres(folder, is_durable=True), Clock(Path(folder) / "clock")
        url = postgres.new_database()
        daemon = harness.Daemon(Path(folder) / "daemon.log", "--database", url, "--clock-file", clock.path,
                                "--workers", 1, *flags)
        try:
            yield daemon, clock, lambda: int(postgres.sql(url, "SELECT pg_database_size(current_database())"))
        finally:
            daemon.stop()
            postgres.stop()


def today(arguments):
    """Sickness and urgent requests at eleven, and then a night."""
    problem = load(arguments, "region", replan_on_change=True, unreported="done")
    with own_daemon() as (daemon, clock, stored):
        area, sick_s, urgent_s = Area(daemon, problem), [], []
        area.plan(publish=True, options={"time_limit_s": 30})
        first = stored()
        clock.set("2027-01-04T11:00:00Z")
        for tour in sorted(area.tours("2027-01-04").values(), key=lambda one: -one["return_s"])[:5]:
            view = f"/roster?date=2027-01-04&head=false&sampler={tour['sampler']}&wait=30"
            tag, started = area.get(view).headers["ETag"], time.monotonic()
            area.disrupt("sampler_absent", "2027-01-04", sampler=tour["sampler"])
            area.get(view, {"If-None-Match": tag})
            sick_s.append(time.monotonic() - started)
            area.check(area.jobs()[0])
        before = stored()
        for location in problem["locations"][:40]:
            started = time.monotonic()
            area.post("/requests", {"location": location["id"], "service_s": 1800}, 201)
            urgent_s.append(time.monotonic() - started)
        header("region at 11:00", "median", "worst")
        row("a sickness, until a waiting poll has the new tour, s", median(sick_s), max(sick_s))
        row("an urgent request, s", median(urgent_s), max(urgent_s))
        print(f"\nA request grows the database by {(stored() - before) // 40 // 1000} KB; "
              f"the first plan made it {first // 1000} KB.")
        for day in range(5, 9):
            clock.set(f"2027-01-{day:02}T02:00:00Z")
            before, tours = stored(), area.roster("?head=false")["tours"]
            area.plan(publish=True, options={"time_limit_s": 5})
            changed = {json.dumps(tour) for tour in area.roster("?head=false")["tours"]} - set(map(json.dumps, tours))
            print(f"A night that changes {len(changed)} of {len(tours)} tours: {(stored() - before) // 1000} KB.")


def with_finished_requests(arguments, count):
    """Median seconds to submit a plan and to place an urgent request, a year after so many requests were done."""
    problem = load(arguments, "county", options={"time_limit_s": 1})
    sites = problem["locations"]
    requests = [{"id": f"old-{number}", "position": sites[number % len(sites)]["position"], "earliest": "2026-01-05"}
                for number in range(count)]
    with own_daemon() as (daemon, _, _):
        area, submit_s, urgent_s = Area(daemon, {**problem, "requests": requests}), [], []
        for first in range(0, count, 1000):
            area.report(*[(request["id"], "2026-01-05", "done") for request in requests[first:first + 1000]])
        area.plan(publish=True)
        for site in sites[:9]:
            started = time.monotonic()
            job_id = area.submit(options={"iterations": 1})
            submit_s.append(time.monotonic() - started)
            daemon.roster_path(job_id)
            started = time.monotonic()
            area.post("/requests", {"location": site["id"]}, 201)
            urgent_s.append(time.monotonic() - started)
    return median(submit_s), median(urgent_s)


def finished(arguments):
    """What requests that were finished a year ago cost today."""
    header("county, with finished requests", "a plan's submit, ms", "an urgent request, ms")
    for count in 0, 20000:
        row(f"{count:,}", *[1000 * seconds for seconds in with_finished_requests(arguments, count)])


def ninety_nights(arguments, troubles, seed=1, **options):
    with own_daemon() as (daemon, clock, _):
        def judge_night(job):
            judge(arguments, scratch_file("night.json", daemon.get(f"/v1/jobs/{job['id']}/problem").body),
                  scratch_file("roster.json", daemon.get(f"/v1/rosters/{job['roster_id']}").body))
        problem = load(arguments, "county", options={"time_limit_s": 2, **options})
        books = simulate(daemon, clock, problem, 90, seed, troubles, judge_night)
    assert books.reported == books.recounted
    return books


def nights(arguments):
    whole = solved(arguments, load(arguments, "county", days=90, options={"lookahead_days": 28}), 30).summary["total_s"]
    header("90 nights on county, with", "working time above one plan, %", "gaps missed",
           "of those, with no setback of their own",
           "changes in a night, median", "requests served on their own day")
    for troubles in [(), *[(one,) for one in TROUBLES], TROUBLES]:
        books = ninety_nights(arguments, troubles)
        workdays = [(request, slot) for request, slot in books.requests
                    if date.fromisoformat(request["earliest"]).weekday() < 5]
        on_the_day = sum(slot["date"] == request["earliest"] for request, slot in workdays)
        row(", ".join(troubles) or "nothing", 100 * (sum(books.daily_s) / whole - 1),
            sum(count for _, count, _ in books.recounted.values()), len(books.unexplained),
            round(median(books.changes)),
            f"{on_the_day} of {len(workdays)} on working days" if workdays else "")


def record(arguments):
    """The model test, for seeds from 0 to --seeds."""
    with own_daemon() as (daemon, clock, _):
        for seed in range(arguments.seeds):
            try:
                run_seed(daemon, clock, seed)
            except AssertionError as failure:
                raise AssertionError(f"seed {seed}") from failure
    print(f"{arguments.seeds} runs of random steps agree with the model.")


if __name__ == "__main__":
    main(__doc__, {part.__name__: part for part in (replan, today, finished, nights, record)})
