#!/usr/bin/env python3
"""Writes api/lists/import/land.txt: "make_land.py land-50m.json", from the world-atlas package of Natural Earth's data.

Each line after the first is a row of cells from the North Pole down: the columns at which sea and land take turns.
"""
import json
import sys
from itertools import accumulate, groupby
from pathlib import Path

CELLS_A_DEGREE = 8
COLUMNS, ROWS = 360 * CELLS_A_DEGREE, 180 * CELLS_A_DEGREE
Point = tuple[float, float]


def read_rings(path: str) -> list[list[Point]]:
    topology = json.loads(Path(path).read_text())
    (east, north), (west, south) = topology["transform"]["scale"], topology["transform"]["translate"]
    arcs = [[((x * east + west + 180) * CELLS_A_DEGREE, (90 - y * north - south) * CELLS_A_DEGREE)
             for x, y in zip(*map(accumulate, zip(*arc)))] for arc in topology["arcs"]]
    return [[point for index in ring for point in (arcs[index] if index >= 0 else arcs[~index][::-1])]
            for polygon in topology["objects"]["land"]["geometries"][0]["arcs"] for ring in polygon[:1]]


def paint(ring: list[Point], land: list[bytearray]) -> None:
    """Its shore counts too, so that no island is lost."""
    crossings: dict[int, list[float]] = {}
    x0, y0 = ring[0]
    for x1, y1 in ring:
        x1 += COLUMNS * round((x0 - x1) / COLUMNS)
        land[min(int(y1), ROWS - 1)][int(x1) % COLUMNS] = 1
        for row in range(round(min(y0, y1)), round(max(y0, y1))):
            crossings.setdefault(row, []).append(x0 + (x1 - x0) * (row + 0.5 - y0) / (y1 - y0))
        x0, y0 = x1, y1
    for row, columns in crossings.items():
        columns.sort()
        for first, last in zip(columns[::2], columns[1::2]):
            for column in range(round(first), round(last)):
                land[row][column % COLUMNS] = 1


def main() -> None:
    land = [bytearray(COLUMNS) for _ in range(ROWS)]
    for ring in read_rings(sys.argv[1]):
        paint(ring, land)
    lines = ["Made with Natural Earth, which is in the public domain, by deploy/make_land.py."]
    for row in land:
        ends = list(accumulate(len(list(run)) for _, run in groupby(b"\0" + row)))
        lines.append(" ".join(str(end - 1) for end in ends[:-1]))
    (Path(__file__).resolve().parents[1] / "api/lists/import/land.txt").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
