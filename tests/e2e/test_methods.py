"""Each of the thesis' methods against a literal working, on points that tell them all apart."""
import random

import pytest

import literal
from description import DESCRIPTION
from harness import ROOT, generate, run, solve
from problems import changed, on_matrix, small, visits

OPTIONS = DESCRIPTION["components"]["schemas"]["Options"]["properties"]


def points(seed, count):
    rng = random.Random(seed)
    return [(rng.randrange(100000), rng.randrange(100000)) for _ in range(count)]


def one_day(homes, sites, **options):
    return {"start_date": "2027-01-04", "days": 1, "options": options,
            "samplers": [{"id": i, "depot": dict(zip("xy", home))} for i, home in enumerate(homes)],
            "locations": [{"id": i, "position": dict(zip("xy", site)), "max_gap_days": 1}
                          for i, site in enumerate(sites)]}


def stops(problem):
    return [[int(stop["id"]) for stop in tour["stops"]] for tour in solve(problem)["tours"]]


def test_each_procedure_gives_its_own_tour():
    home, *sites = points(2, 31)
    tours = {}
    for procedure in OPTIONS["procedure"]["enum"]:
        [tours[procedure]] = stops(one_day([home], sites, algorithm="emsam", procedure=procedure))
        assert procedure == "random_insertion" or tours[procedure] == literal.augment(procedure, home, sites), procedure
    assert len(set(map(tuple, tours.values()))) == 18
    assert stops(one_day([home], sites, algorithm="emsam", procedure="random_insertion", seed=2)) != [
        tours["random_insertion"]]


def test_the_hull_is_the_first_tour():
    # Nearest neighbour only appends, so the corners come first, anticlockwise from the side nearest to home.
    sites = [(5, 6), (10, 10), (0, 0), (0, 10), (10, 0)]
    problem = one_day([(5, 1)], sites, algorithm="emsam", procedure="nearest_neighbour", initial_tour="convex_hull")
    assert stops(problem) == [[4, 1, 3, 2, 0]]


@pytest.mark.parametrize("preference, expected", [
    ("none", [[0, 1], [2]]), ("expensive_tour", [[0, 1, 2]]), ("cheapest_tour", [[0, 1], [2, 3]])])
def test_a_preference_for_a_tour_narrows_the_candidates(preference, expected):
    # Sites 0 and 1 lie by home 0, and site 2 by home 1. Site 3 lies by home 0 too, but comes when tour 1 is cheaper.
    sites = [(1, 0), (5, 0), (98, 0), (6, 0)][:4 if preference == "cheapest_tour" else 3]
    found = stops(one_day([(0, 0), (100, 0)], sites, algorithm="emsam", preference=preference))
    assert list(map(sorted, found)) == expected


@pytest.mark.parametrize("preference, visited", [("small_window", "b"), ("large_window", "c"), ("none", "a")])
def test_a_preference_for_a_window_decides_who_gets_the_only_room(preference, visited):
    locations = [{"id": name, "position": {"x": x, "y": 0}, "service_s": 600, "max_gap_days": gap,
                  "last_visit": "2026-12-01"} for name, x, gap in [("a", 1, 5), ("b", 2, 3), ("c", 3, 9)]]
    roster = solve(small(days=1, locations=locations), "--algorithm=emsam", "--preference", preference)
    assert [stop for _, _, stop in visits(roster)] == [visited]


def split(homes, sites, **options):
    return [sorted(tour) for tour in stops(one_day(homes, sites, algorithm="partition", iterations=0, **options))]


def numbers(shares, sites):
    return [sorted(map(sites.index, share[1:])) for share in shares if share[1:]]


def test_each_construction_gives_its_own_split():
    homes, sites = points(3, 3), points(4, 21)
    splits = {name: split(homes, sites, construction=name) for name in OPTIONS["construction"]["enum"]}
    for name, found in splits.items():
        assert name.startswith("random") or found == numbers(literal.grow(name, homes, sites), sites), name
    assert set(map(len, splits["random_balanced"])) == {7} != set(map(len, splits["random_unbalanced"]))
    assert len(set(map(str, splits.values()))) == 8


def test_each_improvement_gives_its_own_split():
    homes, sites = points(27, 2), points(28, 14)
    start = literal.grow("bfs_local_sequential", homes, sites)
    splits = [numbers(start, sites)]
    for name in OPTIONS["improvements"]["items"]["enum"]:
        splits.append(split(homes, sites, construction="bfs_local_sequential", improvements=[name]))
        assert splits[-1] == numbers(literal.improve(name, start, sites), sites), name
    assert len(set(map(str, splits))) == 5


@pytest.mark.parametrize("problem, options, pointer, words", [
    (small(), {"algorithm": "partition"}, "/days", "one day"),
    (small(), {"algorithm": "emsam", "initial_tour": "convex_hull"}, "/options/initial_tour", "one day"),
    (small(), {"construction": "random_balanced"}, "/options/construction", "belongs to algorithm partition"),
    (small(), {"algorithm": "gpmsam", "objective": "longest_tour"}, "/options/objective", "belongs to"),
    (on_matrix([[0, 1], [1, 0]]), {"algorithm": "emsam", "procedure": "greatest_angle_insertion"},
     "/options/procedure", "coordinates"),
    (changed(small(), "/locations/1/hours", [["09:00", "10:00"]]), {"algorithm": "exact"}, "/locations/1/hours",
     "exact cannot"),
    (one_day([(0, 0)], points(1, 17)), {"algorithm": "exact"}, "/options/algorithm", "too long")])
def test_what_a_method_cannot_do_is_refused_by_name(daemon, problem, options, pointer, words):
    [error] = daemon.request("POST", "/v1/jobs", {**problem, "options": options}, expect=422).json["errors"]
    assert error["pointer"] == pointer and words in error["message"]


def test_exact_says_whether_it_has_its_proof():
    problem = generate(kind="square", locations=9, samplers=2, days=8)
    assert solve(problem, "--algorithm=exact")["solver"]["optimal"]
    hurried = solve(problem, "--algorithm=exact", "--time-limit=0.001")
    assert hurried["feasible"] and not hurried["solver"]["optimal"]


@pytest.mark.parametrize("name, count", [("tsp", 13), ("orienteering", 13), ("periodic-tsp", 12),
                                         ("single-sampler", 12), ("min-max", 3)])
def test_compare_runs_what_applies_to_each_special_case_and_none_beats_exact(name, count):
    path = ROOT / f"docs/examples/{name}.json"
    rows = [line.split() for line in run("compare", path, "--iterations", 300).stdout.decode().splitlines()[1:]]
    column = -3 if name == "min-max" else -4
    figures = {row[0]: (int(row[-2]), int(row[column])) for row in rows}
    assert len(rows) == count and min(figures.values()) == figures["exact"]
