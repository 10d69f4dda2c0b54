"""What is stored stays: through expiry, backup and restore, and later releases."""
import json

import pytest

from areas import Area, two_samplers
from harness import ROOT, eventually, run
from problems import small

DUMPS = sorted((ROOT / "tests/dumps").glob("*.sql"), key=lambda dump: int(dump.stem.removeprefix("schema_")))


def test_old_drafts_expire_but_history_and_published_rosters_stay(start_daemon, postgres, database, clock):
    daemon = start_daemon("--database", database, "--clock-file", clock.path)
    area = Area(daemon, two_samplers())
    superseded, draft, published = area.plan(publish=True), area.plan(), area.plan(publish=True)
    area.report(("w1", "2027-01-04", "done"))
    postgres.sql(database, "UPDATE jobs SET finished_at = now() - interval '8 days'")
    recent = daemon.roster_path(daemon.submit(small()))
    start_daemon("--database", database, "--keep-days", 7)
    eventually(lambda: daemon.get(f"/v1/jobs/{draft['id']}", expect=None).status == 404)
    daemon.get(f"/v1/rosters/{draft['roster_id']}", expect=404)
    assert all(
        daemon.get(path).json["tours"]
        for path in (recent, *map(daemon.roster_path, (superseded["id"], published["id"]))))
    assert len(list(area.pages("/visits"))) == 1


def test_a_backup_of_a_running_private_database_restores_whole(start_daemon, tmp_path, clock, database):
    key = run("keys", "create", "--role", "admin", "--data-dir", tmp_path / "old").stdout.decode().strip()
    old = start_daemon("--data-dir", tmp_path / "old", "--clock-file", clock.path)
    old.headers = {"Authorization": f"Bearer {key}"}
    area = Area(old, two_samplers())
    area.plan(publish=True)
    area.report(("w1", "2027-01-04", "done"))
    assert run("backup", tmp_path / "backup", "--data-dir", tmp_path / "old").returncode == 0
    assert run("restore", tmp_path / "backup", "--data-dir", tmp_path / "old").returncode == 2
    for place in ["--data-dir", tmp_path / "new"], ["--database", database]:
        assert run("restore", tmp_path / "backup", *place).returncode == 0
        new = start_daemon(*place, "--clock-file", clock.path)
        new.headers = old.headers
        for path in area.path, area.path + "/roster", area.path + "/visits", "/v1/changes", "/v1/jobs":
            assert new.get(path).body == old.get(path).body


def test_a_restore_into_another_encoding_fails_and_leaves_the_database_empty(postgres, database, tmp_path):
    run("keys", "create", "--role", "admin", "--database", database)
    assert run("backup", tmp_path / "backup", "--database", database).returncode == 0
    postgres.sql(database, "CREATE DATABASE latin ENCODING 'LATIN1' TEMPLATE template0")
    refused = run("restore", tmp_path / "backup", "--database", postgres.url("latin"))
    assert refused.returncode == 1 and "ENCODING 'UTF8'" in refused.stderr
    assert postgres.sql(postgres.url("latin"), "SELECT count(*) FROM pg_tables WHERE schemaname = 'public'") == "0"


def test_a_file_that_is_no_whole_backup_leaves_the_database_fit_for_the_right_one(postgres, database, tmp_path):
    other, target = postgres.new_database(), postgres.new_database()
    postgres.sql(other, "CREATE TABLE schema_migrations (version int)")
    postgres.sql(database, DUMPS[0].read_text())
    for name, url in ("foreign", other), ("whole", database):
        assert run("backup", tmp_path / name, "--database", url).returncode == 0
    (tmp_path / "cut").write_bytes((tmp_path / "whole").read_bytes()[:-2000])
    for name, status, words in [("foreign", 2, "some other database"), ("cut", 1, "nothing was restored"),
                                ("absent", 1, "nothing was restored"), ("whole", 0, "now upgraded")]:
        result = run("restore", tmp_path / name, "--database", target)
        assert result.returncode == status and words in result.stderr
    assert "no folder" in run("backup", tmp_path / "nowhere/backup", "--database", database).stderr


def changes(now, then, pointer):
    """Later releases may add fields, and change none."""
    if isinstance(then, dict) and isinstance(now, dict):
        for key, value in then.items():
            yield from changes(now[key], value, f"{pointer}/{key}") if key in now else [f"{pointer}/{key} is gone"]
    elif isinstance(then, list) and isinstance(now, list) and len(now) == len(then):
        for index, value in enumerate(then):
            yield from changes(now[index], value, f"{pointer}/{index}")
    # To Python, 1, 1.0 and True are equal. To a typed client they are not.
    elif now != then or type(now) is not type(then):
        yield f"{pointer} was {then!r}, and is {now!r}"


@pytest.mark.parametrize("dump", DUMPS, ids=lambda dump: dump.stem)
def test_an_earlier_database_opens_whole_and_can_be_planned_from(start_daemon, postgres, database, clock, dump):
    kept = json.loads(dump.with_suffix(".json").read_text())
    postgres.sql(database, dump.read_text())
    clock.set(kept["now"])
    daemon = start_daemon("--database", database, "--clock-file", clock.path, "--keep-days", 0)
    daemon.headers = kept["headers"]
    for path, then in kept["answers"].items():
        assert list(changes(daemon.get(path).json, then, path + "#")) == []
    assert b"BEGIN:VEVENT" in daemon.get(kept["calendar"]).body
    names = [item["id"] for item in daemon.get("/v1/areas").json["items"]]
    assert "north" in names
    for name in names:
        area = Area(daemon, name=name)
        job = area.plan(publish=True)
        assert job["published"]
        area.check(job)


@pytest.mark.parametrize("dump", DUMPS, ids=lambda dump: dump.stem)
def test_the_visits_of_an_earlier_database_have_ids_to_report_by(start_daemon, postgres, database, clock, dump):
    kept = json.loads(dump.with_suffix(".json").read_text())
    postgres.sql(database, dump.read_text())
    clock.set(kept["now"])
    area = Area(start_daemon("--database", database, "--clock-file", clock.path, "--workers", 0), name="north")
    area.daemon.headers = kept["headers"]
    stops = [(stop["visit_id"], stop["id"], tour["date"])
             for tour in area.roster("?from=2027-01-01")["tours"] for stop in tour["stops"]]
    assert len({visit_id for visit_id, _, _ in stops}) == len(stops) > 4
    past = [stop for stop in stops if stop[2] <= kept["now"][:10]]
    area.post("/visits", [{"visit_id": visit_id, "outcome": "void"} for visit_id, _, _ in past])
    assert {(visit["visit_id"], visit["location"], visit["date"]) for visit in area.pages("/visits")} == set(past)
