#!/usr/bin/env python3
"""Measures the search under the rules of field work, on two threads."""
import json
import subprocess
from statistics import mean

from common import converted, harness, header, main, problem_path, row, scratch_file, timed_solve
from planted import lone_expert, planted
from search import best_known


def mixed(arguments):
    """Needs the tests' build."""
    lines = subprocess.run([harness.ROOT / "build-test/tests/random_problems"], capture_output=True, check=True)
    for line in lines.stdout.splitlines():
        timed_solve(arguments, scratch_file("mixed.json", line))
    print(f"{len(lines.stdout.splitlines())} rosters of randomly mixed rules pass, with true summaries.")


def tight(arguments):
    problems = [lone_expert()] + [planted(seed) for seed in range(99)]
    runs = [timed_solve(arguments, scratch_file("planted.json", problem), "--time-limit", 0.5, "--threads", 2)
            for problem in problems]
    print(f"{sum(run.summary['shortfall'] == 0 for run in runs)} of 100 planted problems have no shortfall in 0.5 s.")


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
    main(__doc__, {part.__name__: part for part in (mixed, tight, cost, cordeau)})
