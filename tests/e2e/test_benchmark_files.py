"""The file formats of the routing literature."""
import json

import pytest

from harness import run, solve

SQUARE = "NODE_COORD_SECTION\n1 0 0\n2 0 10.2\n3 10.2 10.2\n4 10.2 0\n"


def tsplib(weights, body, size=4):
    return f"NAME : t\r\nCOMMENT: a: b\nTYPE: TSP (x)\nDIMENSION : {size}\nEDGE_WEIGHT_TYPE:{weights}\n{body}"


@pytest.mark.parametrize("weights, length", [("EUC_2D", 40), ("CEIL_2D", 44), ("ATT", 16), ("MAN_2D", 40)])
def test_each_distance_function_rounds_its_own_way(weights, length):
    [tour] = solve(tsplib(weights, SQUARE))["tours"]
    assert (tour["sampler"], tour["duration_s"]) == ("4", length)


def test_geo_coordinates_are_degrees_and_minutes():
    # 1 degree 30 minutes of a circle of 6378.388 km is 166.99 km.
    roster = solve(tsplib("GEO", "NODE_COORD_SECTION\n1 0.00 0.00\n2 -1.30 0.00\nEOF\n", 2))
    assert roster["summary"]["total_s"] == 2 * 167


@pytest.mark.parametrize("layout, numbers", [
    ("FULL_MATRIX", "9 1 2 1 9\n3 2 3 9"), ("UPPER_ROW", "1 2 3"), ("LOWER_ROW", "1 2 3"),
    ("UPPER_DIAG_ROW", "0 1 2 0 3 0"), ("LOWER_DIAG_ROW", "0 1 0 2 3 0"), ("UPPER_DIAG_COL", "0 1 0 2 3 0")])
def test_each_layout_gives_the_same_matrix(layout, numbers):
    text = tsplib("EXPLICIT", f"EDGE_WEIGHT_FORMAT: {layout} \nEDGE_WEIGHT_SECTION\n{numbers}\nEOF", 3)
    assert json.loads(run("convert", "-", stdin=text).stdout)["travel"]["durations_s"] == [
        [0, 1, 2], [1, 0, 3], [2, 3, 0]]


def test_an_asymmetric_tour_goes_the_cheap_way_round():
    text = tsplib("EXPLICIT", "EDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n0 9 1 1 0 9 9 1 0", 3)
    [tour] = solve(text.replace("TSP", "ATSP"))["tours"]
    assert [stop["id"] for stop in tour["stops"]] == ["2", "1"] and tour["duration_s"] == 3


@pytest.mark.parametrize("text, words", [
    (tsplib("EUC_2D", SQUARE, 5), "the file ends"), (tsplib("EUC_2D", SQUARE, 3), "line 10: expected a keyword"),
    (tsplib("EUC_3D", SQUARE), "line 5: EDGE_WEIGHT_TYPE must be one of"), (tsplib("EXPLICIT", ""), "_SECTION"),
    (tsplib("EUC_2D", SQUARE.replace("0 10.2", "0 nan")), 'line 8: expected a coordinate'),
    (tsplib("EUC_2D", SQUARE).replace("TSP", "HCP"), "TYPE must be"), (tsplib("EUC_2D", "", 10 ** 9), "DIMENSION"),
    (tsplib("EUC_2D", SQUARE).replace("TSP", "CVRP"), "needs its CAPACITY"),
    (tsplib("EUC_2D", SQUARE + "FIXED_EDGES_SECTION\n1 2\n-1"), "FIXED_EDGES_SECTION cannot be honoured")])
def test_a_broken_file_is_refused_with_its_line(text, words):
    result = run("solve", "-", stdin=text)
    assert result.returncode == 2 and words in result.stderr


@pytest.mark.parametrize("text, tours", [
    ("1 1 2 3\n0 5\n0 5\n0 5\n0 0 0 0 0 0 0\n1 3 4 0 5 2 1 5\n2 0 1 0 5 1 2 4 2\n", [(4, "1"), (5, "2"), (6, "1")]),
    ("2 1 1 2\n9 5\n0 5\n1 3 4 0 5 1 2 1 2\n2 0 0 0 0 0 0\n3 3 14 0 0 0 0\n", [(4, "1")]),
    ("8 1 1 2 2\n" + "0 5\n" * 4 + "0 0 0 0 0 0 0 0 9\n1 9 9 0 0 0 0 0 9\n2 3 4 0 5 1 1 1 0 0\n", [(5, "2")])])
def test_cordeaus_three_kinds_are_read(text, tours):
    roster = solve(text)
    assert roster["feasible"] and [(int(tour["date"][-1]), tour["stops"][0]["id"]) for tour in roster["tours"]] == tours
    assert "the file ends" in run("solve", "-", stdin=text[:20]).stderr


def test_a_cvrplib_file_keeps_its_capacity_and_depot():
    text = tsplib("EUC_2D", f"CAPACITY : 10\n{SQUARE}DEMAND_SECTION\n1 0\n2 6\n3 4\n4 7\nDEPOT_SECTION\n1\n-1\nEOF")
    roster = solve(text.replace("TSP (x)", "CVRP"))
    assert sorted(sorted(stop["id"] for stop in tour["stops"]) for tour in roster["tours"]) == [["2", "3"], ["4"]]
    assert roster["summary"]["total_s"] == 34 + 20


def test_a_large_generated_problem_has_laboratories_within_reach():
    assert len(json.loads(run("generate", "--locations", 20000, "--samplers", 250).stdout)["laboratories"]) == 80
