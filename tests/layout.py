#!/usr/bin/env python3
"""Fails if the code points against the layout, or in a circle: "layout.py [BUILD]".

A module is a C file with its header. It depends on what it includes and, given a build, on what it links to.
"""
import graphlib
import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
# A room is a folder or a loose module. It may use itself, and the rooms before it in its own part.
ROOMS = {
    "solver": "base model roads rules check ordering construction exact search splitting mending solve",
    "records": "",
    "api": "text json problem lists roster maps areas benchmarks",
    "db": "",
    "server": "log metrics clock postgres http console roads areas jobs handlers routes daemon commands main",
}
PARTS_USED = {"solver": [], "records": ["solver"], "api": ["solver", "records"], "db": ["records"],
              "server": ["solver", "records", "api", "db"]}
BARRED_LIBRARIES = {
    "solver": r"(?!(assert|float|immintrin|inttypes|limits|math|pthread|std\w+|string|sys/mman|time)\.h)",
    "records": r"libpq|microhttpd|uv\.h|curl/|sys/socket|jansson",
    "api": r"libpq|microhttpd|uv\.h|curl/|sys/socket",
    "db": r"microhttpd|uv\.h|curl/|jansson",
    "server": r"libpq",
}


def module_of(path: str) -> str:
    return path.split(".")[0]


def included(root: Path) -> tuple[dict[str, set[str]], list[str]]:
    uses, faults = defaultdict(set), []
    for path in sorted(path for part in ROOMS for path in (root / part).rglob("*.[ch]")):
        name, text = str(path.relative_to(root)), path.read_text()
        uses[module_of(name)] |= {module_of(header) for header in re.findall(r'#include "(.+/.+)"', text)}
        faults += [f"{name} may not include <{header}>" for header in re.findall("#include <(.+)>", text)
                   if re.match(BARRED_LIBRARIES[name.split("/")[0]], header)]
    return uses, faults


def linked(build: Path) -> dict[str, set[str]]:
    defined, wanted = {}, defaultdict(set)
    objects = [path for target in [*ROOMS, "roundsman"] for path in build.glob(f"CMakeFiles/{target}.dir/**/*.c.o")]
    for line in subprocess.check_output(["nm", "-APg", *objects], text=True).splitlines():
        path, symbol, kind = line.split()[:3]
        module = module_of(path.split(".dir/")[1])
        # A build keeps the objects of files that have since gone.
        if not (ROOT / f"{module}.c").exists():
            continue
        if kind == "U":
            wanted[module].add(symbol)
        else:
            defined[symbol] = module
    return {module: {defined[symbol] for symbol in symbols & defined.keys()} for module, symbols in wanted.items()}


def may_use(user: str, used: str) -> bool:
    (part, room), (other_part, other_room) = user.split("/")[:2], used.split("/")[:2]
    if part != other_part:
        return other_part in PARTS_USED[part]
    rooms = ROOMS[part].split()
    return not rooms or room in rooms and other_room in rooms[:rooms.index(room) + 1]


def faults_of(root: Path, build: Path | None = None) -> list[str]:
    uses, faults = included(root)
    for module, others in (linked(build) if build else {}).items():
        uses[module] |= others
    graph = {module: others - {module} for module, others in uses.items()}
    faults += [f"{module} may not use {other}: see ROOMS in tests/layout.py" for module, others in graph.items()
               for other in sorted(others) if not may_use(module, other)]
    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as error:
        faults.append("a circle: " + " uses ".join(reversed(error.args[1])))
    return faults


if __name__ == "__main__":
    sys.exit("\n".join(faults_of(ROOT, *map(Path, sys.argv[1:]))) or None)
