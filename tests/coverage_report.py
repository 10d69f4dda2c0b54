#!/usr/bin/env python3
"""Prints the line coverage of each room, and the least covered files: "coverage_report.py BUILD".

The build was compiled with --coverage, and its tests have run. Each line's count is left in BUILD/coverage/index.html.
"""
import json
import os
import subprocess
import sys
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

from layout import ROOMS, ROOT, module_of

FILES_SHOWN = 15


@dataclass
class Coverage:
    name: str
    lines: int
    covered: int

    def __str__(self) -> str:
        return f"{self.name:<48}{self.lines:>7}{self.lines - self.covered:>9}{self.covered / self.lines:>9.1%}"


def remove_notes_of_deleted_sources(build: Path) -> None:
    """A build keeps them, and gcov would fail to find their sources."""
    for notes in build.glob("CMakeFiles/*.dir/**/*.gcno"):
        source = str(notes.with_suffix("")).split(".dir/", 1)[1]
        if not (ROOT / source).exists():
            notes.unlink()


def measure(build: Path) -> list[Coverage]:
    remove_notes_of_deleted_sources(build)
    pages = build / "coverage"
    pages.mkdir(exist_ok=True)
    # Threads share their counters without locks, which is fast, but can leave a count that gcovr cannot parse.
    subprocess.run(["gcovr", "--root", ROOT, "--filter", f"({'|'.join(ROOMS)})/", "--gcov-ignore-parse-errors",
                    "-j", str(os.cpu_count()), "--json-summary", pages / "summary.json",
                    "--html-details", pages / "index.html", build / "CMakeFiles"], cwd=ROOT, check=True)
    files = json.loads((pages / "summary.json").read_text())["files"]
    return [Coverage(file["filename"], file["line_total"], file["line_covered"])
            for file in files if file["line_total"]]


def room_of(path: str) -> str:
    part, room = module_of(path).split("/")[:2]
    return f"{part}/{room}" if ROOMS[part] else part


def total(name: str, files: list[Coverage]) -> Coverage:
    return Coverage(name, sum(file.lines for file in files), sum(file.covered for file in files))


def table(title: str, rows: list[Coverage]) -> str:
    return "\n".join([f"{title:<48}{'lines':>7}{'not run':>9}{'covered':>9}", *map(str, rows)])


def report(files: list[Coverage]) -> str:
    by_room = defaultdict(list)
    for file in files:
        by_room[room_of(file.name)].append(file)
    rooms = [total(room, by_room[room]) for room in sorted(by_room)]
    least_covered = sorted(files, key=lambda file: (file.covered / file.lines, -file.lines))[:FILES_SHOWN]
    return table("room", [*rooms, total("all", files)]) + "\n\n" + table("least covered file", least_covered)


if __name__ == "__main__":
    print(report(measure(Path(sys.argv[1]).resolve())))
