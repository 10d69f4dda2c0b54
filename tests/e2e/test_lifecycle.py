import os
import shutil
import signal
import tempfile
from concurrent.futures import ThreadPoolExecutor

import pytest

import harness
from harness import eventually, run
from problems import endless, small


def postmaster(data_dir):
    return int((data_dir / "postgres/postmaster.pid").read_text().split()[0])


def test_the_private_database_keeps_rosters_through_restarts_and_kills(start_daemon, tmp_path):
    data_dir = tmp_path / ("a long name, with 'quotes' " * 5)
    daemon = start_daemon("--data-dir", data_dir)
    path = daemon.roster_path(daemon.submit(small()))
    roster = daemon.get(path)
    second = run("serve", "--listen", "127.0.0.1:0", "--data-dir", data_dir)
    assert second.returncode == 1 and "another daemon" in second.stderr
    daemon.stop()
    assert not (data_dir / "postgres/postmaster.pid").exists()

    daemon = start_daemon(env={"ROUNDSMAN_DATA_DIR": str(data_dir)})
    orphan = postmaster(data_dir)
    daemon.kill()
    daemon = start_daemon("--data-dir", data_dir)
    assert postmaster(data_dir) != orphan
    assert daemon.get(path).body == roster.body
    daemon.get(path, {"If-None-Match": roster.headers["ETag"]}, expect=304)

    os.kill(postmaster(data_dir), signal.SIGKILL)
    eventually(lambda: daemon.log("database")[1:])
    # For a moment /readyz still gives its last answer, so it cannot show that the database is back.
    eventually(lambda: daemon.get(path, expect=None).body == roster.body)
    eventually(lambda: daemon.get("/readyz", expect=None).status == 200)


@pytest.mark.skipif(os.geteuid() != 0, reason="the other tests already run as an ordinary user")
def test_the_private_database_works_for_an_ordinary_user(start_daemon, monkeypatch):
    with tempfile.TemporaryDirectory() as home:
        shutil.chown(home, "nobody")
        monkeypatch.setattr(harness, "PROGRAM", shutil.copy(harness.PROGRAM, home))
        daemon = start_daemon(user="nobody", group="nogroup", cwd=home, env={"XDG_DATA_HOME": home + "/share"})
        assert daemon.get(daemon.roster_path(daemon.submit(small()))).json["feasible"]
        daemon.stop()


def test_sigterm_puts_a_running_job_back_and_answers_those_who_wait(start_daemon, postgres, database):
    daemon = start_daemon("--database", database)
    job_id = daemon.submit(endless())
    daemon.await_running(job_id)
    waiting = daemon.connect()
    waiting.request("GET", f"/v1/jobs/{job_id}?wait=300")
    eventually(lambda: b"waiting_requests 1\n" in daemon.get("/metrics").body)
    daemon.stop()
    assert waiting.getresponse().status == 200
    assert postgres.sql(database, "SELECT state, lost_workers FROM jobs") == "queued|0"
    daemon = start_daemon("--database", database)
    daemon.request("POST", f"/v1/jobs/{job_id}/stop", expect=202)
    daemon.roster_path(job_id)
    assert daemon.job(job_id)["attempts"] == 2


def test_a_worker_that_lost_its_lease_writes_nothing(start_daemon, postgres, database):
    paused = start_daemon("--database", database)
    job_id = paused.submit(endless())
    paused.await_running(job_id)
    paused.process.send_signal(signal.SIGSTOP)
    other = start_daemon("--database", database)
    postgres.sql(database, "UPDATE jobs SET lease_until = now(), stop_requested = true")
    path = other.roster_path(job_id)
    paused.stop()
    assert other.roster_path(job_id) == path
    assert postgres.sql(database, "SELECT count(*) FROM rosters") == "1"


def test_a_job_that_loses_three_workers_fails(start_daemon, postgres, database):
    daemon = start_daemon("--database", database, "--workers", 0)
    job_id = daemon.submit(small())
    postgres.sql(database, "UPDATE jobs SET state = 'running', lease_until = now(), lost_workers = 2")
    assert daemon.job(job_id, wait=60)["error"]["code"] == "worker_lost"


def test_daemons_that_start_together_migrate_once_and_share_the_queue(start_daemon, postgres, database, tmp_path):
    with ThreadPoolExecutor(3) as pool:
        daemons = list(pool.map(lambda i: harness.Daemon(tmp_path / f"{i}.log", "--database", database), range(3)))
    try:
        for job_id in [daemons[i % 3].submit(small()) for i in range(12)]:
            daemons[0].roster_path(job_id)
    finally:
        for daemon in daemons:
            daemon.stop()
    assert postgres.sql(database, "SELECT count(*), max(attempt) FROM jobs") == "12|1"


def test_the_daemon_outlasts_its_database(start_daemon, postgres, database):
    daemon = start_daemon("--database", database)
    postgres.stop()
    try:
        daemon.get("/healthz")
        assert daemon.get("/readyz", expect=503).headers["Retry-After"]
        daemon.request("POST", "/v1/jobs", small(), expect=503)
    finally:
        postgres.start()
    daemon.roster_path(daemon.submit(small()))


def test_a_newer_schema_is_refused(start_daemon, postgres, database):
    start_daemon("--database", database).stop()
    postgres.sql(database, "INSERT INTO schema_migrations VALUES (999, 'later')")
    result = run("serve", "--listen", "127.0.0.1:0", "--database", database)
    assert result.returncode == 1 and "newer" in result.stderr


@pytest.mark.parametrize("flags, words", [(["--listen", "0.0.0.0:0"], "loopback"), (["--listen", "8080"], "--listen"),
                                          (["--workers", "-1"], "--workers")])
def test_bad_flags_are_refused_before_anything_starts(tmp_path, flags, words):
    result = run("serve", "--data-dir", tmp_path / "data", *flags)
    assert result.returncode == 2 and words in result.stderr and not (tmp_path / "data").exists()
