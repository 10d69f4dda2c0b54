#!/usr/bin/env python3
"""Fails if the code points against the layout, or in a circle: "layout.py [BUILD]".

A module is a C file with its header. It depends on what it includes and, given a build, on what it links to.
The console's scripts have rooms of their own, and depend on what they import.
"""
import graphlib
import posixpath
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
    "api": "text json items problem lists roster maps areas benchmarks",
    "db": "",
    "server": "log metrics clock postgres http console roads areas webhooks jobs handlers routes daemon commands main",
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
# Only their own part may use these, so that what db/ hands out are records.
PRIVATE_MODULES = {"db/rows", "db/batch"}
CONSOLE = "server/console"
# A script may import from its own room and those before it. Only an entry file lies in no room, and none imports one.
CONSOLE_ROOMS = ["base", "widgets", "views", "phone"]
CONSOLE_ENTRY_FILES = ["index.html", "main.js", "offline.js"]
# Matches `from "PATH"`, `import "PATH"` and `import("PATH")`, which is also how a JSDoc comment names a type.
IMPORT = re.compile(r"""(?:\bfrom |\bimport[ (])["']([^"'\s]+\.js)["']""")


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
        return other_part in PARTS_USED[part] and used not in PRIVATE_MODULES
    rooms = ROOMS[part].split()
    return not rooms or room in rooms and other_room in rooms[:rooms.index(room) + 1]


def circle_in(graph: dict[str, set[str]]) -> list[str]:
    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as error:
        return ["a circle: " + " uses ".join(reversed(error.args[1]))]
    return []


def console_room_of(name: str) -> str | None:
    """The daemon serves one level of folders, so a file deeper down is in no room."""
    folder = posixpath.dirname(name)
    return folder if folder in CONSOLE_ROOMS else None


def may_import(user: str, used: str) -> bool:
    room, other_room = console_room_of(user), console_room_of(used)
    if other_room is None:
        return False
    return room is None or CONSOLE_ROOMS.index(other_room) <= CONSOLE_ROOMS.index(room)


def console_faults(console: Path) -> list[str]:
    names = sorted(str(path.relative_to(console)) for path in console.rglob("[!.]*")
                   if path.is_file() and path.suffix not in (".c", ".h"))
    faults = [f"{CONSOLE}/{name} is in no room: see CONSOLE_ROOMS in tests/layout.py" for name in names
              if not console_room_of(name) and name not in CONSOLE_ENTRY_FILES]
    imports = {name: {posixpath.normpath(posixpath.join(posixpath.dirname(name), path))
                      for path in IMPORT.findall((console / name).read_text())}
               for name in names if name.endswith(".js")}
    faults += [f"{CONSOLE}/{name} may not import {other}: see CONSOLE_ROOMS in tests/layout.py"
               for name, others in imports.items() for other in sorted(others) if not may_import(name, other)]
    return faults + circle_in(imports)


def faults_of(root: Path, build: Path | None = None) -> list[str]:
    uses, faults = included(root)
    for module, others in (linked(build) if build else {}).items():
        uses[module] |= others
    graph = {module: others - {module} for module, others in uses.items()}
    faults += [f"{module} may not use {other}: see ROOMS in tests/layout.py" for module, others in graph.items()
               for other in sorted(others) if not may_use(module, other)]
    return faults + circle_in(graph) + console_faults(root / CONSOLE)


if __name__ == "__main__":
    sys.exit("\n".join(faults_of(ROOT, *map(Path, sys.argv[1:]))) or None)
