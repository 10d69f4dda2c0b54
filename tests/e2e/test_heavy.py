"""Heavy reads and waiting writers leave threads for the rest. Nothing here is timed: a lock holds them up."""
import csv
import gzip
import io
from concurrent.futures import ThreadPoolExecutor

import pytest

from areas import Area, two_samplers
from harness import PATIENCE_S, eventually
from holds import ask, blocked, holding

TODAY = "2027-01-04"
# A file of visits reads this table, and a poll does not. A change may, and is let through.
HOLD_UP_FILES = """
    ALTER TABLE report_revisions RENAME TO revisions;
    CREATE VIEW report_revisions AS SELECT * FROM revisions WHERE (
        SELECT CASE current_setting('transaction_read_only')
            WHEN 'on' THEN pg_advisory_xact_lock_shared(1)::text = '' ELSE TRUE END)"""


def status_of(connection):
    with connection:
        return int(connection.recv(12)[9:])


@pytest.fixture
def area(start_daemon, database, clock):
    area = Area(start_daemon("--database", database, "--clock-file", clock.path), two_samplers(days=2))
    area.report(("w1", "2027-01-03", "done"))
    return area


def test_exports_leave_room_for_the_rest_and_end_with_their_clients(area, postgres, database):
    area.plan(publish=True)
    postgres.sql(database, HOLD_UP_FILES)
    with holding(postgres, database, "SELECT pg_advisory_xact_lock(1)"):
        exports = [ask(area, f"/visits?format={name}") for name in ("csv", "xlsx") * 8]
        eventually(lambda: blocked(postgres, database) >= 2)
        assert status_of(ask(area, "/roster?sampler=west")) == 200
        assert status_of(ask(area, "/compliance")) == 200
        assert area.report(("w2", TODAY, "done"))["changed"] == 1
        for export in exports:
            export.close()
        eventually(lambda: [entry["status"] for entry in area.daemon.log("request")].count(499) == 16)
        eventually(lambda: blocked(postgres, database) == 0)
    assert area.get("/visits?format=csv").body.count(b"\r\n") == 3 and not area.daemon.log("database")


def test_heavy_reads_are_ended_when_the_daemon_stops(area, postgres, database):
    with holding(postgres, database, "LOCK TABLE reports"):
        reads = [ask(area, path) for path in ("/visits?format=xlsx", "/compliance", "/compliance?format=csv") * 4]
        eventually(lambda: blocked(postgres, database) >= 3)
        assert status_of(ask(area, "/samplers")) == 200
        area.daemon.stop()
        assert [status_of(read) for read in reads] == [503] * 12
        eventually(lambda: blocked(postgres, database) == 0)


def test_writers_that_wait_for_one_area_hold_up_no_other(area, postgres, database):
    other = Area(area.daemon, two_samplers(), "other")
    with ThreadPoolExecutor(17) as pool:
        with holding(postgres, database, "SELECT 1 FROM areas WHERE name != 'other' FOR UPDATE"):
            reports = [pool.submit(area.report, ("w2", f"2026-12-{day}", "done")) for day in range(10, 26)]
            eventually(lambda: blocked(postgres, database) >= 2)
            assert pool.submit(other.report, ("w1", TODAY, "done")).result(PATIENCE_S)["changed"] == 1
            assert status_of(ask(area, "/visits")) == 200
            assert not any(report.done() for report in reports)
        assert [report.result()["changed"] for report in reports] == [1] * 16


def add_history(postgres, database, area, first, last):
    """On each of those days before today, 100 places have a report, and ten more had one that was withdrawn."""
    name = area.name.replace("'", "''")
    postgres.sql(database, f"""
        CREATE TEMPORARY VIEW made (area, visit_id, place, date, sampler, outcome, site) AS
        SELECT '{name}', gen_random_uuid(), 'p' || site, date '{TODAY}' - day,
            CASE WHEN day <= 5 AND site % 50 = 1 THEN 'new' ELSE 's' || site % 5 END, 'done', site
        FROM generate_series({first}, {last}) AS day, generate_series(1, 110) AS site;
        INSERT INTO reports (area, visit_id, place, date, sampler, outcome)
        SELECT area, visit_id, place, date, sampler, outcome FROM made WHERE site <= 100;
        INSERT INTO report_revisions (
            area, visit_id, place, date, sampler, outcome, duty, position, reported_at, is_withdrawal)
        SELECT area, visit_id, place, date, sampler, outcome, '',
            nextval(pg_get_serial_sequence('reports', 'position')), now(), TRUE
        FROM made WHERE site > 100""")


@pytest.mark.parametrize("has_statistics", [False, True])
def test_a_page_of_visits_reads_no_more_than_its_own_rows(area, start_daemon, postgres, database, has_statistics):
    def rows_read():
        """A connection hands in its counts as it ends."""
        area.daemon.stop()
        eventually(lambda: postgres.sql(database, """
            SELECT count(*) FROM pg_stat_activity
            WHERE datname = current_database() AND backend_type = 'client backend'""") == "1")
        return int(postgres.sql(database, """
            SELECT sum(pg_stat_get_tuples_returned(oid)) FROM pg_class
            WHERE oid IN (
                SELECT unnest(ARRAY[indexrelid, indrelid]) FROM pg_index
                WHERE indrelid IN ('reports'::regclass, 'report_revisions'::regclass))"""))
    postgres.sql(database, "ALTER TABLE reports SET (autovacuum_enabled = off);"
                           "ALTER TABLE report_revisions SET (autovacuum_enabled = off)")
    add_history(postgres, database, area, 2, 200)
    if has_statistics:
        postgres.sql(database, "ANALYZE")
    before = rows_read()
    area.daemon = start_daemon("--database", database, "--workers", 0)
    filters = ["", "&location=p7", "&sampler=s1", "&sampler=new", "&location=p7&sampler=s2", "&from=2026-12-01",
               "&to=2026-12-01", "&date=2026-12-01"]
    queries = [f"/visits?limit=3{one}&withdrawn={flag}" for one in filters for flag in ("false", "true")]
    for query in queries:
        cursor = area.get(query).json["next_cursor"]
        assert len(area.get(f"{query}&cursor={cursor}").json["items"]) == 3
    assert rows_read() - before < 2 * len(queries) * 60


def test_a_long_file_has_each_visit_once_and_leaves_no_temporary_file(start_daemon, postgres, database, tmp_path):
    (folder := tmp_path / "spool").mkdir()
    area = Area(start_daemon("--database", database, "--workers", 0, env={"TMPDIR": str(folder)}), two_samplers())
    add_history(postgres, database, area, 1, 50)
    packed = area.get("/visits?format=csv&withdrawn=true", {"Accept-Encoding": "gzip"})
    text = gzip.decompress(packed.body).decode()
    rows = [(row["date"], row["location"]) for row in csv.DictReader(io.StringIO(text))]
    assert len(rows) == 5500 and rows == sorted(set(rows))
    assert area.get("/visits?format=xlsx&location=p1").body.startswith(b"PK")
    folder.rmdir()
    for name in "csv", "xlsx":
        assert "TMPDIR" in area.get(f"/visits?format={name}&location=p1", expect=500).json["detail"]
