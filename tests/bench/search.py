#!/usr/bin/env python3
"""Measures the search. Unless a part says otherwise, on two threads, as the median of the seeds."""
import csv
import json
import os
import re
import subprocess
from statistics import mean, median

from common import (PROBLEMS, converted, harness, header, main, problem_path, row, scratch_file, scratch_path,
                    timed_solve)

SECONDS = dict(zip(PROBLEMS, [1, 2, 10, 30, 60]), ruled=10, tight=10, brittany=10)


def runs(arguments, path, seconds, *flags, threads=2, **options):
    return [timed_solve(arguments, path, "--time-limit", seconds, "--threads", threads, "--seed", seed, *flags,
                        **options) for seed in range(1, arguments.seeds + 1)]


def middle(results, key="total_s"):
    return round(median(run.summary[key] for run in results))


def best_known(folder):
    with open(folder / "bks.tsv") as file:
        return {next(iter(line.values())): float(line["value"]) for line in csv.DictReader(file, delimiter="\t")}


def problems(arguments):
    header("problem", "limit", "total_s", "travel_s", "shortfall", "longest run, s", "peak MB",
           "thousand iterations a second")
    for name, seconds in SECONDS.items():
        path = arguments.data / "real/brittany.json" if name == "brittany" else problem_path(arguments, name)
        results = runs(arguments, path, seconds)
        row(name, f"{seconds} s", middle(results), middle(results, "travel_s"),
            middle(results, "shortfall"), max(run.wall_s for run in results),
            round(max(run.peak_mb for run in results)), results[0].solver["iterations"] // seconds // 1000)


def optima(arguments):
    cases = [json.loads(line) for line in (arguments.data / "small-optima.jsonl").read_text().splitlines()]
    solved = 0
    for case in cases:
        results = runs(arguments, scratch_file("small.json", case["problem"]), 0.1)
        solved += middle(results, "shortfall") == 0 and middle(results) == case["optimum_s"]
    print(f"{solved} of {len(cases)} reach the optimum in 0.1 s.")


def tsplib(arguments):
    optimum, excess = best_known(arguments.data / "tsplib"), {}
    for path in sorted((arguments.data / "tsplib").glob("*tsp")):
        if 100 <= int(re.search(r"DIMENSION\s*:\s*(\d+)", path.read_text())[1]) <= 1000:
            results = runs(arguments, path, 2, judged_as=converted(path))
            excess[path.stem] = 100 * (middle(results) / optimum[path.stem] - 1)
    worst = max(excess, key=excess.get)
    print(f"{len(excess)} instances average {mean(excess.values()):.2f}% above the optimum in 2 s; "
          f"the worst is {worst}, at {excess[worst]:.2f}%.")


def hgs_travel(path):
    """The better of two seeds, run side by side; None if neither finds a solution, and so writes no file."""
    solutions = [scratch_path(f"{path.stem}-{seed}.sol") for seed in (1, 2)]
    for process in [subprocess.Popen([os.environ["HGS"], path, solution, "-t", "5", "-seed", str(seed), "-log", "0"],
                                     stdout=subprocess.DEVNULL) for seed, solution in enumerate(solutions, 1)]:
        process.wait()
    return min((float(solution.read_text().split()[-1]) for solution in solutions if solution.exists()), default=None)


def cvrp(arguments):
    """With HGS set to the path of HGS-CVRP's program, that runs too."""
    header("instance", "above the best known, %", "HGS-CVRP, %")
    gaps = []
    for name, best in best_known(arguments.data / "cvrp").items():
        path = arguments.data / "cvrp" / f"{name}.vrp"
        results = runs(arguments, path, 5, judged_as=converted(path))
        assert not any(run.summary["shortfall"] for run in results)
        totals = [middle(results)] + ([hgs_travel(path)] if "HGS" in os.environ else [])
        gaps.append([total and 100 * (total / best - 1) for total in totals])
        row(name, *("no solution" if gap is None else gap for gap in gaps[-1]))
    row("mean, where each has one", *map(mean, zip(*(pair for pair in gaps if None not in pair))))


def kernels(arguments):
    header("thousand iterations a second, one thread", "portable", "avx2", "avx512")
    for name, path, judged_as in [("county", problem_path(arguments, "county"), None),
                                  ("rat783", tour := arguments.data / "tsplib/rat783.tsp", converted(tour))]:
        results = [timed_solve(arguments, path, "--iterations", 300000, "--threads", 1, "--kernel", kernel,
                               judged_as=judged_as) for kernel in ("portable", "avx2", "avx512")]
        assert len({run.summary["total_s"] for run in results}) == 1
        row(name, *(round(300 / run.solver["elapsed_s"]) for run in results))


def threads(arguments):
    header("region", "total_s")
    for count, seconds in (1, 10), (2, 6):
        row(f"{count} thread(s), {seconds} s",
            middle(runs(arguments, problem_path(arguments, "region"), seconds, threads=count)))


def scale(arguments):
    header("locations", "samplers", "days", "limit", "shortfall", "seconds", "peak MB", "µs an iteration")
    for locations, seconds in (2000, 6), (20000, 60):
        problem = harness.generate(locations=locations, samplers=locations // 80, days=364)
        run = timed_solve(arguments, scratch_file("large.json", problem), "--time-limit", seconds, "--threads", 2)
        row(locations, locations // 80, 364, f"{seconds} s", run.summary["shortfall"], run.wall_s, round(run.peak_mb),
            2e6 * run.solver["elapsed_s"] / run.solver["iterations"])


def plot(arguments):
    """Needs python3-matplotlib."""
    from matplotlib import pyplot
    pyplot.rcParams["svg.fonttype"] = "none"
    figure, axes = pyplot.subplots(figsize=(6, 3.4), layout="constrained")
    for name, marker in ("district", "o"), ("county", "s"), ("region", "^"):
        limits = [SECONDS[name] / 3 ** power for power in (4, 3, 2, 1, 0)]
        totals = [timed_solve(arguments, problem_path(arguments, name), "--time-limit", limit, "--threads", 2)
                  .summary["total_s"] for limit in limits]
        axes.semilogx(limits, [100 * (total / min(totals) - 1) for total in totals], marker=marker, label=name)
    axes.set(xlabel="time limit, s", ylabel="total time above the best run, %")
    axes.grid(alpha=0.3)
    axes.legend()
    figure.savefig(harness.ROOT / "docs/quality.svg", metadata={"Date": None})
    print("Wrote docs/quality.svg.")


if __name__ == "__main__":
    main(__doc__, {part.__name__: part for part in (problems, optima, tsplib, cvrp, kernels, threads, scale, plot)})
