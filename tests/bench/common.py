"""What the benchmarks share: timed runs, the referee and Markdown tables."""
import argparse
import contextlib
import functools
import io
import json
import os
import runpy
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "e2e"))
import harness  # noqa: E402

PROBLEMS = ["square", "district", "county", "region", "year"]
SCRATCH = tempfile.TemporaryDirectory()


def parse_arguments(description, parts):
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("data", type=Path, help="the benchmark data folder")
    parser.add_argument("parts", nargs="*", help=f"which of {', '.join(parts)} to run; all by default")
    parser.add_argument("--referee", help="a Python checker whose main() takes PROBLEM ROSTER; by default ours")
    parser.add_argument("--seeds", type=int, default=3)
    arguments = parser.parse_intermixed_args()
    if not set(arguments.parts) <= set(parts):
        parser.error(f"the parts are {', '.join(parts)}")
    return arguments


def main(description, parts):
    arguments = parse_arguments(description, parts)
    for name in arguments.parts or parts:
        print(f"\n## {name}\n", flush=True)
        parts[name](arguments)


def scratch_path(name):
    return Path(SCRATCH.name) / f"{os.getpid()}-{name}"


def scratch_file(name, document):
    path = scratch_path(name)
    path.write_bytes(harness.as_bytes(document))
    return path


def problem_path(arguments, name):
    return arguments.data / "problems" / f"{name}.json"


def converted(path):
    return scratch_file("converted.json", harness.run("convert", path).stdout)


@functools.cache
def referee_main(path):
    return runpy.run_path(path)["main"]


def judge(arguments, problem_path, roster_path):
    if not arguments.referee:
        verdict = harness.run("check", problem_path, roster_path)
        assert verdict.returncode == 0, f"{problem_path}: {verdict.stdout[:2000]}{verdict.stderr[:2000]}"
        return
    # In this process, as starting Python would take longer than most solves.
    check = referee_main(arguments.referee)
    sys.argv = [arguments.referee, str(problem_path), str(roster_path)]
    with contextlib.redirect_stdout(io.StringIO()) as said:
        assert not check(), f"{problem_path}: {said.getvalue()[:2000]}"


@dataclass
class Run:
    summary: dict
    solver: dict
    wall_s: float
    peak_mb: float
    roster_path: Path


def timed_solve(arguments, path, *flags, judged_as=None):
    """Runs the solve command and has its roster judged, against `judged_as` if the file is not JSON."""
    roster_path, usage_path = scratch_path("roster.json"), scratch_path("usage")
    with open(roster_path, "wb") as output:
        started = time.monotonic()
        # Measured through time(1): a child of this process would inherit its peak.
        status = subprocess.run(["/usr/bin/time", "-qf", "%M", "-o", usage_path, harness.PROGRAM, "solve", path,
                                 *map(str, flags)], stdout=output, stderr=subprocess.DEVNULL).returncode
        wall_s = time.monotonic() - started
    assert status in (0, 3), f"{path} ended with {status}"
    judge(arguments, judged_as or path, roster_path)
    text = roster_path.read_text()
    head = json.loads(text[:text.index(',"tours":[')] + "}")
    return Run(head["summary"], head["solver"], wall_s, int(usage_path.read_text()) / 1024, roster_path)


def solved(arguments, problem, seconds, seed=1):
    return timed_solve(arguments, scratch_file("problem.json", problem), "--time-limit", seconds, "--threads", 2,
                       "--seed", seed)


def header(*names):
    row(*names)
    row(*["---"] * len(names))


def row(*cells):
    def shown(cell):
        return f"{cell:,}" if isinstance(cell, int) else f"{cell:,.2f}" if isinstance(cell, float) else cell
    print("| " + " | ".join(map(shown, cells)) + " |", flush=True)
