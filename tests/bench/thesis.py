#!/usr/bin/env python3
"""Regenerates the thesis' tables, with the search as an extra row. Each cell is a mean, in percent."""
import json
import re
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from statistics import mean

from common import converted, harness, header, main, row, scratch_file, timed_solve
from search import best_known

PROCEDURES = ["difference_insertion", "largest_sum_insertion", "farthest_insertion", "cheapest_insertion",
              "nearest_insertion", "smallest_sum_insertion", "nearest_neighbour", "nearest_addition"]
EMSAM = {name: {"algorithm": "emsam", "procedure": name} for name in PROCEDURES}
GPMSAM = {name: {"algorithm": "gpmsam", "metric": name} for name in ("subgraph_cost", "local_cost")}
CONSTRUCTIONS = ["average_length_subgraph", "average_length_local", "bfs_global_simultaneous", "bfs_local_sequential",
                 "bfs_global_balanced", "bfs_global_unbalanced", "random_balanced", "random_unbalanced"]
IMPROVEMENTS = ["transfer_and_swap", "swap_and_lock", "transfer_outliers", "transfer_and_lock"]


def search(iterations, **more):
    return {"search": {"iterations": iterations, **more}}


def summary(arguments, problem, options):
    options = {"threads": 1, **problem.get("options", {}), **options}
    return timed_solve(arguments, scratch_file("problem.json", {**problem, "options": options})).summary


def summaries(arguments, methods, problem):
    return {name: summary(arguments, problem, options) for name, options in methods.items()}


def run_all(arguments, problems, methods):
    """No time is measured here, so the problems share the cores."""
    with ProcessPoolExecutor() as pool:
        return list(pool.map(partial(summaries, arguments, methods), problems))


def excess(results, optima, name, key="total_s"):
    return mean(100 * (result[name][key] / optimum - 1) for result, optimum in zip(results, optima)
                if result[name]["shortfall"] == 0)


def print_excess(results, optima, names, key="total_s"):
    header(f"{len(results)} instances", "above the optimum", "left out for shortfall")
    for name in names:
        row(name, excess(results, optima, name, key), sum(result[name]["shortfall"] > 0 for result in results))


def square(locations, days, seed, samplers=1, **more):
    return harness.generate(kind="square", locations=locations, samplers=samplers, days=days, seed=seed, **more)


def tsplib(arguments, most):
    """The thesis' instances in order of size, with their optima."""
    optimum, found = best_known(arguments.data / "tsplib"), []
    for path in (arguments.data / "tsplib").glob("*.tsp"):
        size = int(re.search(r"DIMENSION\s*:\s*(\d+)", text := path.read_text())[1])
        if size <= most and re.search("EUC_2D|CEIL_2D", text):
            found.append((size, json.loads(converted(path).read_text()), optimum[path.stem]))
    return zip(*sorted(found, key=lambda instance: (instance[0], instance[2])))


def table_3_5(arguments):
    """With no proof at these sizes, the optimum is the better of two searches."""
    problems = [square(size - 1, 1, size * 100 + seed) for size in range(25, 101, 5) for seed in range(10)]
    results = run_all(arguments, problems, {**EMSAM, **search(5000), "long": {"iterations": 50000, "seed": 2}})
    print_excess(results, [min(result["long"]["total_s"], result["search"]["total_s"]) for result in results],
                 [*EMSAM, "search"])


def table_3_6(arguments):
    sizes, problems, optima = tsplib(arguments, 20000)
    results, small = run_all(arguments, problems, {**EMSAM, **search(50000)}), sum(size <= 2392 for size in sizes)
    header("", f"all {len(sizes)}", f"the {small} up to 2,392")
    for name in *EMSAM, "search":
        row(name, excess(results, optima, name), excess(results[:small], optima, name))


def table_3_9(arguments):
    """The share of vertices visited, the depot among them, with the limit at each tenth of the optimal tour."""
    cases = [(size, {**problem, "samplers": [{**problem["samplers"][0], "tour_limit_s": int(optimum * tenths / 10)}]})
             for size, problem, optimum in zip(*tsplib(arguments, 500)) for tenths in range(1, 11)]
    methods = {**{name: {**options, "iterations": 0} for name, options in EMSAM.items()}, **search(3000)}
    results = run_all(arguments, [problem for _, problem in cases], methods)
    header(f"{len(cases) // 10} instances", "vertices visited")
    for name in methods:
        row(name, mean(100 * (result[name]["visits"] + 1) / size for result, (size, _) in zip(results, cases)))


def figure_3_18(arguments):
    """The limit is 80% of the best tour of all the locations. Instances that cannot keep it are dropped."""
    exact = {"exact": {"algorithm": "exact"}}
    daily = [square(5, days, days * 1000 + seed) for days in (4, 5, 6) for seed in range(150)]
    tours = run_all(arguments, [{**problem, "days": 1, "locations": [{**site, "max_gap_days": 1} for site in
                                 problem["locations"]]} for problem in daily], exact)
    for problem, tour in zip(daily, tours):
        problem["samplers"][0]["tour_limit_s"] = int(0.8 * tour["exact"]["total_s"])
    problems = [problem for problem, result in zip(daily, run_all(arguments, daily, exact))
                if result["exact"]["shortfall"] == 0]
    results = run_all(arguments, problems, {**EMSAM, **search(3000), **exact})
    print_excess(results, [result["exact"]["total_s"] for result in results], [*EMSAM, "search"])


def small_optima(arguments):
    return [json.loads(line) for line in (arguments.data / "small-optima.jsonl").read_text().splitlines()]


def table_5_1(arguments):
    cases, methods = small_optima(arguments)[::2], {**EMSAM, **GPMSAM, **search(3000)}
    print_excess(run_all(arguments, [case["problem"] for case in cases], methods),
                 [case["optimum_s"] for case in cases], methods)


def figures_4_1_and_4_7(arguments):
    """The longest tour, for 10 to 15 vertices of which two are depots."""
    methods = {name: {"algorithm": "partition", "construction": name} for name in CONSTRUCTIONS}
    methods |= {f"{name}, from {start}": {**methods[start], "improvements": [name]}
                for name in IMPROVEMENTS for start in CONSTRUCTIONS[-2:]}
    methods |= search(5000, objective="longest_tour")
    problems = [{**square(size - 2, 1, size * 100 + seed, 2), "options": {"seed": seed}}
                for size in range(10, 16) for seed in range(30)]
    results = run_all(arguments, problems, {**methods, "exact": {"algorithm": "exact", "objective": "longest_tour"}})
    print_excess(results, [result["exact"]["longest_tour_s"] for result in results], methods, "longest_tour_s")


def speed(arguments):
    path = converted(arguments.data / "tsplib/pr2392.tsp")
    slowest = max(timed_solve(arguments, path, "--algorithm=emsam", "--procedure", name).wall_s for name in PROCEDURES)
    print(f"The slowest of the eight procedures takes {slowest:.2f} s on pr2392.")
    runs = [(timed_solve(arguments, scratch_file("small.json", case["problem"]), "--algorithm=exact"), case)
            for case in small_optima(arguments)]
    print(f"exact gives {sum(run.summary['total_s'] == case['optimum_s'] for run, case in runs)} of {len(runs)} "
          f"optima, the slowest in {max(run.wall_s for run, _ in runs):.2f} s.")


def minmax_problem(path):
    first, *lines = [line.split() for line in path.read_text().splitlines() if line.strip()]
    depots, cities = lines[:int(first[2])], lines[int(first[2]):]
    return {"start_date": "2027-01-04", "days": 1, "travel": {"scale": 1000}, "options": {"objective": "longest_tour"},
            "samplers": [{"id": f"{i}.{j}", "depot": {"x": float(depot[1]), "y": float(depot[2])}}
                         for i, depot in enumerate(depots) for j in range(int(depot[3]))],
            "locations": [{"id": i, "position": {"x": float(city[1]), "y": float(city[2])}, "max_gap_days": 1}
                          for i, city in enumerate(cities)]}


def minmax(arguments):
    above = {}
    for name, value in best_known(arguments.data / "minmax").items():
        path = scratch_file("minmax.json", minmax_problem(arguments.data / "minmax" / f"{name}.txt"))
        run = timed_solve(arguments, path, "--time-limit", 5, "--threads", 2)
        above[name] = 100 * (run.summary["longest_tour_s"] / 1000 / value - 1)
    print(f"The longest tour averages {mean(above.values()):.2f}% above the best known on {len(above)} instances in "
          f"5 s; the worst is {max(above.values()):.2f}%.")


if __name__ == "__main__":
    main(__doc__, {part.__name__: part for part in (table_3_5, table_3_6, table_3_9, figure_3_18, table_5_1,
                                                    figures_4_1_and_4_7, speed, minmax)})
