import socket
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from areas import Area, two_samplers
from faults import FAULTS, run_with_faults
from harness import eventually, new_key, run
from holds import ask, blocked, holding
from problems import endless, small
from replicas import Pair


def test_nothing_accepted_is_lost_to_kills_pauses_restarts_failovers_and_silence(tmp_path):
    with Pair() as pair:
        faults, _ = run_with_faults(pair, tmp_path, jobs=40, reports=400, longest_pause_s=1)
    assert set(faults) == set(FAULTS)


def readiness(daemon):
    return daemon.get("/readyz", expect=None).status


def test_when_connections_go_silent_probes_answer_and_all_are_replaced(start_daemon):
    with Pair() as pair, ThreadPoolExecutor(20) as pool:
        daemon = start_daemon("--database", pair.url)
        list(pool.map(daemon.get, ["/v1/areas"] * 100))
        pair.relays[0].silence()
        stuck = [pool.submit(daemon.get, "/v1/areas", expect=None) for _ in range(20)]
        eventually(lambda: readiness(daemon) == 503)
        assert not any(request.done() for request in stuck)
        eventually(lambda: readiness(daemon) == 200)
        assert sum(request.result().status == 503 for request in stuck) in range(1, 9)
        daemon.roster_path(daemon.submit(small()))
        daemon.stop()


def test_after_a_switchover_the_daemon_finds_the_primary_behind_a_standby(start_daemon):
    with Pair() as pair:
        daemon = start_daemon("--database", pair.url)
        path = daemon.roster_path(daemon.submit(small()))
        pair.promote()
        for each in daemon, start_daemon("--database", pair.url):
            eventually(lambda: readiness(each) == 200 and each.request("POST", "/v1/jobs", small()).status == 202)
            assert each.get(path).json["feasible"]
        pair.primary.stop()
        eventually(lambda: b"database_writable 0" in daemon.get("/metrics", expect=None).body)
        assert readiness(daemon) == 503 and daemon.get(path).json["feasible"]
        pair.primary.start()
        eventually(lambda: readiness(daemon) == 200)


def test_a_night_that_stalls_on_a_full_disk_shows_and_then_runs(start_daemon, postgres, database, clock):
    daemon = start_daemon("--database", database, "--clock-file", clock.path)
    area = Area(daemon, two_samplers(nightly={"at": "02:00"}), "north")
    assert b'last_good_night_timestamp_seconds{area="north"} 0\n' in daemon.get("/metrics").body
    postgres.sql(database, """
        CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';
        CREATE TRIGGER no_room BEFORE INSERT ON jobs FOR EACH ROW EXECUTE FUNCTION no_room()""")
    clock.set("2027-01-05T02:00:01Z")
    eventually(lambda: readiness(daemon) == 503 and "disk" in str(daemon.log("database")))
    assert b"database_writable 0" in daemon.get("/metrics").body
    postgres.sql(database, "DROP TRIGGER no_room ON jobs")
    eventually(lambda: area.nightly().get("last_job", {}).get("published") and readiness(daemon) == 200)


def test_a_solve_keeps_its_result_through_an_outage_that_outlasts_its_lease(start_daemon, postgres, database):
    daemon = start_daemon("--database", database)
    job = daemon.submit({**small(), "options": {"time_limit_s": 2}})
    daemon.await_running(job)
    other = start_daemon("--database", database)
    postgres.stop()
    try:
        eventually(lambda: other.log("database"))
        time.sleep(2)
        postgres.call("postgres", "--single", "-D", postgres.folder / "data", database.split("/")[3].split("?")[0],
                      stdin="UPDATE jobs SET lease_until = now()\n")
    finally:
        postgres.start()
    other.roster_path(job)
    assert other.job(job)["attempts"] == 1


def test_a_job_on_its_last_try_runs_alone(start_daemon, postgres, database):
    front = start_daemon("--database", database, "--workers", 0)
    suspect, innocent = front.submit(endless()), front.submit(small())
    postgres.sql(database, f"UPDATE jobs SET lost_workers = 2 WHERE id = '{suspect}'")
    start_daemon("--database", database, "--workers", 2).await_running(suspect)
    assert front.job(innocent, wait=1)["state"] == "queued"
    front.request("DELETE", f"/v1/jobs/{suspect}")
    front.roster_path(innocent)


@pytest.fixture
def pooled(postgres, database):
    """The database's URL through PgBouncer, which lends a server for one transaction at a time."""
    name = database.split("/")[3].split("?")[0]
    settings = postgres.folder / "pgbouncer.ini"
    settings.write_text(f"[databases]\n{name} = host={postgres.folder} user=tester\n[pgbouncer]\nauth_type = any\n"
                        f"pool_mode = transaction\ndefault_pool_size = 4\nunix_socket_dir = {postgres.folder}\n")
    with subprocess.Popen(["/usr/sbin/pgbouncer", "-q", settings], **postgres.account) as pooler:
        eventually(lambda: socket.socket(socket.AF_UNIX).connect_ex(f"{postgres.folder}/.s.PGSQL.6432") == 0)
        yield database + "&port=6432"
        pooler.terminate()


def test_a_front_and_a_worker_share_a_database_through_pgbouncer(pooled, start_daemon, clock):
    front, worker = [
        start_daemon("--database", pooled, "--workers", count, "--clock-file", clock.path) for count in (0, 1)]
    front.headers = worker.headers = new_key(pooled, "scheduler")
    area = Area(front, two_samplers())
    area.plan(publish=True)
    tag = {"If-None-Match": area.get("/roster").headers["ETag"]}
    with ThreadPoolExecutor() as pool:
        waiting = pool.submit(area.get, "/roster?wait=60", tag)
        eventually(lambda: b"waiting_requests 1" in front.get("/metrics").body)
        slot = Area(worker, name=area.name).post("/requests", {"location": "w1"}, 201).json
        assert waiting.result().json["id"] == slot["roster_id"]
    assert not front.log("database") and not worker.log("database")


def test_no_request_depends_on_what_others_leave_in_a_pooled_session(pooled, postgres, start_daemon, tmp_path):
    daemon = start_daemon("--database", pooled)
    area = Area(daemon, two_samplers())
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(postgres.sql, [pooled] * 4, ["BEGIN; SET search_path = ''; SELECT pg_sleep(0.5); COMMIT"] * 4))
    area.plan(publish=True)
    assert area.roster()["tours"] and daemon.get("/v1/jobs").json["items"] and not daemon.log("database")
    refused = run("backup", tmp_path / "backup", "--database", pooled)
    assert refused.returncode == 2 and "pooler" in refused.stderr and not (tmp_path / "backup").exists()


def test_reports_keep_no_statement_in_a_pooled_session(pooled, start_daemon, clock):
    area = Area(start_daemon("--database", pooled, "--clock-file", clock.path), two_samplers())
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(area.report, [("w1", f"2026-12-{day}", "done") for day in range(10, 30)]))
    assert len(list(area.pages("/visits"))) == 20 and not area.daemon.log("database")


def test_an_export_is_cancelled_through_a_pooler(pooled, postgres, database, start_daemon):
    area = Area(start_daemon("--database", pooled), two_samplers())
    with holding(postgres, database, "LOCK TABLE reports"):
        with ask(area, "/visits?format=csv"):
            eventually(lambda: blocked(postgres, database) == 1)
        eventually(lambda: blocked(postgres, database) == 0)


def test_a_restore_through_a_pooler_is_refused(pooled, tmp_path):
    refused = run("restore", tmp_path / "backup", "--database", pooled)
    assert refused.returncode == 2 and "own host and port" in refused.stderr
