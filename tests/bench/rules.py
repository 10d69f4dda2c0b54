#!/usr/bin/env python3
"""Measures the search under the rules of field work, on two threads."""
import json
import subprocess
from pathlib import Path
from statistics import mean, median_low

from common import converted, harness, header, main, problem_path, row, scratch_file, solved, timed_solve
from planted import lone_expert, planted, with_programmes
from search import best_known


def mixed(arguments):
    """Needs a build with ROUNDSMAN_TESTS on."""
    lines = subprocess.run([Path(harness.PROGRAM).with_name("tests") / "random_problems"], capture_output=True,
                           check=True)
    for line in lines.stdout.splitlines():
        timed_solve(arguments, scratch_file("mixed.json", line))
    print(f"{len(lines.stdout.splitlines())} rosters of randomly mixed rules pass, with true summaries.")


def tight(arguments):
    kinds = {"field rules": [lone_expert()] + [planted(seed) for seed in range(99)],
             "duties and seasons too": [with_programmes(planted(seed), seed) for seed in range(100)]}
    for name, problems in kinds.items():
        whole = sum(solved(arguments, problem, 0.5).summary["shortfall"] == 0 for problem in problems)
        print(f"With {name}, {whole} of 100 planted problems have no shortfall in 0.5 s.")


def real(arguments):
    folder = arguments.data / "real"
    header("problem", "limit, s", "shortfall", "total_s")
    for name, seconds in ("andalusia-1", 1), ("majorca", 1), ("alsace", 10), ("brittany", 10):
        runs = [solved(arguments, json.loads((folder / f"{name}.json").read_text()), seconds, seed).summary
                for seed in range(1, arguments.seeds + 1)]
        row(name, seconds, *(median_low(run[key] for run in runs) for key in ("shortfall", "total_s")))
    runs = [solved(arguments, json.loads(line), 1).summary
            for line in (folder / "paris-rounds.jsonl").read_text().splitlines()]
    row("paris-rounds, in all", 1, *(sum(run[key] for run in runs) for key in ("shortfall", "total_s")))


def riders(arguments):
    """A second duty that takes no time, at four times each gap."""
    plain, doubled = (json.loads(problem_path(arguments, "county").read_text()) for _ in range(2))
    for location in doubled["locations"]:
        rule = {key: location.pop(key) for key in ("max_gap_days", "last_visit") if key in location}
        location["duties"] = [{**rule, "id": "usual"}, {**rule, "id": "rare", "max_gap_days": 4 * rule["max_gap_days"]}]
    header("seed", "total_s", "with the second duty", "stops for it alone, %")
    for seed in range(1, arguments.seeds + 1):
        alone, run = solved(arguments, plain, 10, seed).summary, solved(arguments, doubled, 10, seed)
        stops = [stop.get("duties") for tour in json.loads(run.roster_path.read_text())["tours"]
                 for stop in tour["stops"]]
        row(seed, alone["total_s"], run.summary["total_s"], 100 * stops.count(["rare"]) / run.summary["visits"])


def cost(arguments):
    problem = json.loads(problem_path(arguments, "county").read_text())
    windows = [[["09:00", "12:00"]], [["12:00", "16:00"]], [["08:30", "11:00"], ["13:00", "15:00"]]]
    for number, location in enumerate(problem["locations"]):
        if number % 3 == 0:
            location["hours"] = windows[number // 3 % 3]
        if number % 4 == 0:
            location["holding_s"] = 5 * 3600
    for sampler in problem["samplers"]:
        sampler["break"] = {"after_s": 4 * 3600, "duration_s": 1800}
    header("county", "thousand iterations a second", "total_s", "shortfall")
    for name, path in [("plain", problem_path(arguments, "county")),
                       ("with hours, breaks and holding times", scratch_file("rules.json", problem))]:
        run = timed_solve(arguments, path, "--time-limit", 5, "--threads", 2)
        row(name, run.solver["iterations"] // 5000, run.summary["total_s"], run.summary["shortfall"])


def cordeau(arguments):
    header("set", "instances", "mean travel above the best known, %", "worst, %", "with shortfall")
    for name in "pvrp", "mdvrp", "mdpvrp":
        excess, short = [], 0
        for instance, value in best_known(arguments.data / "cordeau" / name).items():
            path = arguments.data / "cordeau" / name / instance
            seconds = 0.05 * int(path.read_text().split()[2])
            run = timed_solve(arguments, path, "--time-limit", seconds, "--threads", 2, judged_as=converted(path))
            excess.append(100 * (run.summary["travel_s"] / 1000 / value - 1))
            short += run.summary["shortfall"] > 0
        row(name, len(excess), mean(excess), max(excess), short)


if __name__ == "__main__":
    main(__doc__, {part.__name__: part for part in (mixed, tight, real, riders, cost, cordeau)})
