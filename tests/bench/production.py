#!/usr/bin/env python3
"""Measures the daemon under faults, load and large input. It needs wrk."""
import contextlib
import random
import re
import resource
import socket
import subprocess
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import date, timedelta
from pathlib import Path

from common import harness, header, main, row, scratch_file
from areas import Area
from faults import run_with_faults
from living import load
from problems import small
from replicas import Pair
from sheets import as_workbook, rezipped


@contextlib.contextmanager
def own_postgres():
    with tempfile.TemporaryDirectory() as folder:
        postgres = harness.Postgres(folder, is_durable=True)
        try:
            yield postgres
        finally:
            postgres.stop()


@contextlib.contextmanager
def keyed_daemon(*flags, **options):
    with own_postgres() as postgres:
        url = postgres.new_database()
        daemon = harness.Daemon(postgres.folder / "daemon.log", "--database", url, "--workers", 1, *flags, **options)
        daemon.headers = harness.new_key(url, "admin")
        daemon.database_mb = lambda: int(postgres.sql(url, "CHECKPOINT; SELECT pg_database_size(current_database())")
                                         ) / 2**20
        try:
            yield daemon
        finally:
            daemon.stop()


def megabytes(daemon, figure="VmRSS"):
    return int(re.search(rf"{figure}:\s*(\d+)", Path(f"/proc/{daemon.process.pid}/status").read_text())[1]) // 1024


def published(arguments, daemon, name):
    area = Area(daemon, load(arguments, name, options={"time_limit_s": 2}), name)
    area.plan(publish=True)
    return area


def keep_a_worker_busy(arguments, daemon):
    daemon.await_running(daemon.submit(load(arguments, "county", options={"time_limit_s": 3000})))


def wrk(daemon, path, headers, seconds=10, *flags):
    lines = [part for name, value in {**daemon.headers, **headers}.items() for part in ("-H", f"{name}: {value}")]
    said = subprocess.run(
        ["wrk", "-t1", "-c64", f"-d{seconds}", "--latency", *lines, *flags, f"http://127.0.0.1:{daemon.port}{path}"],
        capture_output=True, text=True, check=True).stdout
    assert "Non-2xx" not in said and "Socket errors" not in said, said
    slow, unit = re.search(r"99%\s+([\d.]+)(\w+)", said).groups()
    daemon.log_path.write_text("")
    return round(float(re.search(r"Requests/sec:\s*(\S+)",
                                 said)[1])), float(slow) * {"us": 0.001, "ms": 1, "s": 1000}[unit]


def polls(arguments):
    with keyed_daemon("--max-rate", 1000000) as daemon:
        area, view = published(arguments, daemon, "county"), "/roster?sampler=s1&date=2027-01-05"
        tag = {"If-None-Match": area.get(view).headers["ETag"]}
        keep_a_worker_busy(arguments, daemon)
        unseen = scratch_file("unseen.lua", 'n = 0\nrequest = function() n = n + 1\nreturn wrk.format(nil, wrk.path .. '
                                            'os.date("&to=%Y-%m-%d", 1799200000 + 86400 * n)) end')
        header("with a worker solving", "a second", "99th percentile, ms")
        row("/healthz", *wrk(daemon, "/healthz", {}))
        row("an unchanged poll", *wrk(daemon, area.path + view, tag))
        row("a first poll, of four weeks, from the database",
            *wrk(daemon, area.path + "/roster?sampler=s1", {}, 10, "-s", unseen))


def writes(arguments):
    """Each is sent over a new connection, by eight clients at once, to `county` areas."""
    with keyed_daemon("--max-rate", 1000000) as daemon, ThreadPoolExecutor(8) as pool:
        problem = load(arguments, "county", options={"time_limit_s": 1})
        areas, sites = [Area(daemon, problem) for _ in range(8)], [site["id"] for site in problem["locations"]]
        for area in areas:
            area.plan(publish=True)

        def report(area, number):
            area.report((sites[number % 500], str(date(2026, 12, 1) - timedelta(number // 500)), "done"))

        def request(area, number):
            area.post("/requests", {"location": sites[number * 7 % 500]}, 201)
        header("a second", "to one area", "to eight areas")
        for name, send, count in ("single visit reports", report, 2000), ("urgent requests", request, 80):
            rates = []
            for turn, among in enumerate((1, 8)):
                started = time.monotonic()
                list(pool.map(lambda number: send(areas[number % among], turn * count + number), range(count)))
                rates.append(count / (time.monotonic() - started))
            row(name, *rates)


def waiting(arguments):
    resource.setrlimit(resource.RLIMIT_NOFILE, [resource.getrlimit(resource.RLIMIT_NOFILE)[1]] * 2)
    with keyed_daemon() as daemon:
        area = published(arguments, daemon, "region")
        area.post("/disruptions", {"kind": "travel_slower", "factor": 1.01, "from": "2027-01-04", "to": "2027-03-01"},
                  201)
        draft = area.plan()["roster_id"]
        days = [date(2027, 1, 4) + timedelta(number // 40) for number in range(2000)]
        views = [f"?sampler=s{number % 40 + 1}&from={day}&to={day + timedelta(6)}" for number, day in enumerate(days)]
        answers = [area.get("/roster" + view) for view in views]
        tags = [answer.headers["ETag"] for answer in answers]
        changed = [number for number, view in enumerate(views)
                   if daemon.get(f"/v1/rosters/{draft}{view}").json["tours"] != answers[number].json["tours"]]
        keep_a_worker_busy(arguments, daemon)
        before, sockets = megabytes(daemon), [socket.create_connection(("127.0.0.1", daemon.port)) for _ in views]
        for connection, view, tag in zip(sockets, views, tags):
            connection.send(
                f"GET {area.path}/roster{view}&wait=60 HTTP/1.1\r\nHost: localhost\r\nIf-None-Match: {tag}\r\n"
                f"Authorization: {daemon.headers['Authorization']}\r\n\r\n".encode())
        harness.eventually(lambda: b"waiting_requests 2000" in daemon.get("/metrics").body)
        each_kb = (megabytes(daemon) - before) * 1024 // len(views)
        area.post("/publish", {"roster_id": draft})
        started = time.monotonic()
        assert all(sockets[number].recv(12) == b"HTTP/1.1 200" for number in changed)
        print(
            f"Of 2,000 waiting polls, each for its own sampler and week, the {len(changed):,} "
            "with new tours are all answered "
            f"{time.monotonic() - started:.2f} s after a publish. Each takes {each_kb} KB while it waits.")


def memory(arguments):
    """Each minute has polls, a re-plan that is published, and a download."""
    with keyed_daemon() as daemon:
        area, view, sizes = published(arguments, daemon, "county"), "/roster?sampler=s1", []
        before = daemon.database_mb()
        for _ in range(10):
            daemon.submit(load(arguments, "county", options={"time_limit_s": 56}))
            wrk(daemon, area.path + view, {"If-None-Match": area.get(view).headers["ETag"]}, 58)
            area.plan(publish=True)
            area.get("/roster?format=xlsx")
            sizes.append(megabytes(daemon))
        print(
            f"MB at the end of each minute: {sizes}. "
            f"A county roster takes {(daemon.database_mb() - before) / 20:.1f} MB to store."
        )


def large_input(arguments):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, [1 << 30] * 2)
    rng, side = random.Random(1), 5000
    line = [str(rng.randrange(100, 9999)) for _ in range(side)]
    rows = ",".join("[" + ",".join(line[i:] + line[:i]) + "]" for i in range(side))
    problem = harness.as_bytes(
        small(days=28, options={"time_limit_s": 5}, travel={"model": "matrix", "durations_s": "ROWS"},
              samplers=[{"id": i, "depot": {"index": i}, "tour_limit_s": 28800} for i in range(60)],
              locations=[{"id": i, "position": {"index": i}, "max_gap_days": 14} for i in range(60, side)]))
    cases = [
        ("a body of 300 MB", "/v1/jobs", None), ("a million levels of nesting", "/v1/jobs", b"[" * 10**6),
        ("30 million objects", "/v1/jobs", b"[" + b"{}," * (30 * 10**6) + b"0]"),
        ("a matrix of 5,001 rows", "/v1/jobs", problem.replace(b'"ROWS"',
                                                               f"[{rows.replace(']', ',1]')},[1]]".encode())),
        ("20,001 locations", "/v1/jobs", small(locations=small()["locations"][:1] * 20001)),
        ("a time limit of a day", "/v1/jobs", small(options={"time_limit_s": 86400})),
        ("14 million visits", "/v1/jobs",
         small(days=732, locations=[{"id": i, "position": {"x": i, "y": 0}, "max_gap_days": 1} for i in range(20000)])),
        ("a workbook that unpacks to 1 GB", "/v1/imports", rezipped(as_workbook(), lambda xml: xml + b" " * 2**30)),
        ("a list of 50 million cells", "/v1/imports", b"a,b,c,d,e\n" * 10**7)]
    with keyed_daemon(preexec_fn=cap) as daemon:
        header("under a 1 GB cap on address space", "status", "seconds")
        for name, path, body in cases:
            body, started = harness.as_bytes(body), time.monotonic()
            answer = daemon.request("POST", path, body, {} if body else {"Content-Length": str(300 << 20)})
            row(name, answer.status, time.monotonic() - started)
        daemon.roster_path(daemon.submit(problem.replace(b'"ROWS"', f"[{rows}]".encode())))
        print(f"\nA 5,000 by 5,000 matrix is then planned. The daemon's peak is {megabytes(daemon, 'VmHWM')} MB.")


def faults(arguments):
    with Pair() as pair, tempfile.TemporaryDirectory() as folder:
        counts, rerun = run_with_faults(pair, Path(folder), jobs=300, reports=3000, longest_pause_s=17)
    print(
        f"Through {dict(counts)}, each of 300 jobs has one roster and all 3,000 reports are stored; "
        f"{rerun} jobs ran again."
    )


if __name__ == "__main__":
    main(__doc__, {part.__name__: part for part in (polls, writes, waiting, memory, large_input, faults)})
