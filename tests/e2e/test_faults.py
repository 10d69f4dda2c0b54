import socket
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from areas import Area, two_samplers
from faults import run_with_faults
from harness import eventually, new_key
from problems import endless, small


def test_nothing_accepted_is_lost_to_kills_pauses_and_restarts(postgres, tmp_path):
    faults, _ = run_with_faults(postgres, tmp_path, jobs=30, reports=300, longest_pause_s=1)
    assert set(faults) == {"kill", "pause", "restart"}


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
