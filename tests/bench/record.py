#!/usr/bin/env python3
"""Measures how reading the record of visits ages, from half a year of history to five years."""
import argparse
import contextlib
import socket
import statistics
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import date, timedelta

from common import harness, header, row
from areas import Area, Clock
from production import megabytes, own_postgres

TODAY = date(2027, 1, 4)
HISTORIES = {"half a year": 183, "five years": 1826}
SITES_OF_A_SAMPLER = 125
# Sites in a thousand, by the days between their visits. 5,000 sites then have 739,000 visits in five years.
GAPS = [7] * 287 + [14] * 405 + [28] * 308

PAST_VISITS = """
    SET session_replication_role = replica;  -- skips the checks of foreign keys
    SET work_mem = '256MB';
    CREATE TEMPORARY VIEW past AS
    SELECT area, md5(id || day)::uuid AS visit_id, id AS place, date '{today}' - day AS date,
        's' || number % {samplers} AS sampler, number / {samplers} + 1 AS stop,
        CASE WHEN (number + day) % 97 = 0 THEN 'missed' ELSE 'done' END AS outcome
    FROM area_items,
        LATERAL (SELECT substr(id, 2)::int AS number, (body::json ->> 'max_gap_days')::int AS gap) AS site,
        generate_series(1 + number % gap, {days}, gap) AS day
    WHERE kind = 'locations' ORDER BY day DESC;"""
PLANNED = """
    DELETE FROM planned_visits;
    INSERT INTO planned_visits (area, visit_id, place, date, sampler, position, kind, start_s)
    SELECT area, visit_id, place, date, sampler, stop, 'location', 36000 FROM past;
    INSERT INTO published_days (area, date, publication)
    SELECT name, date '{today}' - day, publication FROM areas, generate_series(1, {days}) AS day
    ON CONFLICT DO NOTHING;
    VACUUM ANALYZE planned_visits"""
REPORTED = """
    INSERT INTO reports (area, visit_id, place, date, sampler, outcome, reported_at)
    SELECT area, visit_id, place, date, sampler, outcome, date + time '12:00' FROM past;
    VACUUM ANALYZE reports"""


def definition(sites):
    def point(number):
        return {"x": number * 7919 % 3001, "y": number * 104729 % 2999}
    return {"days": 7, "options": {"time_limit_s": 1},
            "samplers": [{"id": f"s{number}", "depot": point(number), "tour_limit_s": 28800}
                         for number in range(max(2, sites // SITES_OF_A_SAMPLER))],
            "locations": [{"id": f"p{number}", "name": f"Tap {number}", "position": point(number), "service_s": 600,
                           "max_gap_days": GAPS[number * 389 % len(GAPS)]} for number in range(sites)]}


class Record:
    """An area in a database of its own, first published so many days ago, with every visit since then reported."""

    def __init__(self, postgres, sites, days):
        self.postgres, self.url = postgres, postgres.new_database()
        self.clock = Clock(postgres.folder / f"clock{days}", f"{TODAY - timedelta(days)}T05:00:00Z")
        given = definition(sites)
        with self.served() as area:
            area.put("", given, expect=201)
            area.plan(publish=True)
            script = {"today": TODAY, "days": days, "samplers": len(given["samplers"])}
            with ThreadPoolExecutor() as pool:
                list(pool.map(lambda part: postgres.sql(self.url, (PAST_VISITS + part).format(**script)),
                              (PLANNED, REPORTED)))
            self.clock.set(f"{TODAY}T05:00:00Z")
            area.plan(publish=True)
        self.visits = int(postgres.sql(self.url, "CHECKPOINT; SELECT count(*) FROM reports"))

    @contextlib.contextmanager
    def served(self):
        """By a new daemon, whose peak memory is then that of one task."""
        daemon = harness.Daemon(self.clock.path.with_suffix(".log"), "--database", self.url, "--workers", 1,
                                "--clock-file", self.clock.path)
        try:
            yield Area(daemon, name="record")
        finally:
            daemon.stop()


def timed_ms(action, *arguments):
    started = time.monotonic()
    action(*arguments)
    return 1000 * (time.monotonic() - started)


def compare(records, title, paths, repeats):
    """The histories take turns, so that both see the same noise. `paths` gives each one's by name."""
    header(f"{title}, median ms", *records, "ratio")
    with contextlib.ExitStack() as stack:
        areas = [stack.enter_context(record.served()) for record in records.values()]
        named = [paths(area) for area in areas]
        for name in named[0]:
            turns = [[timed_ms(area.get, own[name]) for area, own in zip(areas, named)] for _ in range(repeats)]
            short, long = map(statistics.median, zip(*turns))
            row(name, short, long, long / short)


def pages(records):
    def paths(area):
        """Each page is full in both histories."""
        week_ago = TODAY - timedelta(7)
        late = area.get(f"/visits?limit=1&from={week_ago}").json["next_cursor"]
        queries = {"the first": "", "by a late cursor": f"&cursor={late}", "from": f"&from={week_ago}",
                   "to": f"&to={week_ago}", "date": f"&date={week_ago}", "sampler": "&sampler=s1",
                   "a sampler who has none": "&sampler=nobody", "withdrawn": "&withdrawn=true"}
        return {**{name: "/visits?limit=100" + query for name, query in queries.items()},
                "location, of 5": "/visits?limit=5&location=p1"}
    compare(records, "a page of 100 visits", paths, 41)


def compliance(records):
    week = f"from={TODAY - timedelta(7)}&to={TODAY - timedelta(1)}"
    compare(records, "last week's compliance",
            lambda _: {"a page": f"/compliance?{week}", "as CSV": f"/compliance?{week}&format=csv",
                       "its periods, as CSV": f"/compliance/periods?{week}&format=csv",
                       "its breaches, as CSV": f"/compliance/breaches?{week}&format=csv"}, 3)


def export(records):
    header("the CSV file of visits", "visits", "MB", "seconds", "µs a visit", "the daemon's peak, MB")
    for name, record in records.items():
        with record.served() as area:
            started = time.monotonic()
            body = area.get("/visits?format=csv").body
            seconds = time.monotonic() - started
            assert body.count(b"\n") == record.visits + 1
            row(name, record.visits, len(body) / 2**20, seconds, 1e6 * seconds / record.visits,
                megabytes(area.daemon, "VmHWM"))


def crowd(records):
    def slowest(area, numbers):
        """Each poll is of a new view, and so is answered from the database."""
        times = [(timed_ms(area.report, (f"p{number}", str(TODAY), "done")),
                  timed_ms(area.get, f"/roster?sampler=s1&to={TODAY + timedelta(number)}")) for number in numbers]
        return map(max, zip(*times))

    def start_exports(area):
        exports = [socket.create_connection(("127.0.0.1", area.daemon.port)) for _ in range(16)]
        for connection in exports:
            connection.sendall(f"GET {area.path}/visits?format=csv HTTP/1.1\r\nHost: localhost\r\n\r\n".encode())
        time.sleep(0.2)
        return exports
    header("the slowest of 20, ms", "a report", "a poll")
    with records["five years"].served() as area:
        row("with no export", *slowest(area, range(20)))
        exports = start_exports(area)
        row("with sixteen exports running", *slowest(area, range(20, 40)))
        for connection in exports:
            connection.close()
        row("with those abandoned", *slowest(area, range(40, 60)))
        exports = start_exports(area)
        print(f"\nWith sixteen more running, SIGTERM ends the daemon in {timed_ms(area.daemon.stop):,.0f} ms.")


def main():
    parts = {part.__name__: part for part in (pages, compliance, export, crowd)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"which of {', '.join(parts)} to run; all by default")
    parser.add_argument("--sites", type=int, default=5000)
    arguments = parser.parse_args()
    if not set(arguments.parts) <= set(parts):
        parser.error(f"the parts are {', '.join(parts)}")
    with own_postgres() as postgres:
        started = time.monotonic()
        records = {name: Record(postgres, arguments.sites, days) for name, days in HISTORIES.items()}
        counts = " and ".join(f"{record.visits:,}" for record in records.values())
        print(f"{arguments.sites:,} sites with {counts} visits were built in {time.monotonic() - started:.0f} s.")
        for name, part in parts.items():
            if name in (arguments.parts or parts):
                print(f"\n## {name}\n", flush=True)
                part(records)


if __name__ == "__main__":
    main()
