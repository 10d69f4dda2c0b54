"""An operator's ordinary mistakes, and the programs that stand around the daemon."""
import http.client
import json
import socket
import ssl
import subprocess

import pytest
import yaml

from areas import Area, two_samplers
from harness import ROOT, eventually, new_key, run
from problems import small


def test_keys_and_backup_find_the_services_database_and_say_so(database, start_daemon, tmp_path):
    (tmp_path / "defaults").write_text(f'# The service\nROUNDSMAN_WORKERS=1\nROUNDSMAN_DATABASE="{database}"\n')
    env = {"ROUNDSMAN_SERVICE_FILE": str(tmp_path / "defaults"), "XDG_DATA_HOME": str(tmp_path / "home")}
    empty = run("backup", tmp_path / "backup", env=env)
    assert empty.returncode == 2 and "nothing to back up" in empty.stderr
    daemon = start_daemon("--database", database)
    made = run("keys", "create", "--role", "dispatch", env=env)
    assert "using the database test" in made.stderr and "locks out the scheduler" in made.stderr
    eventually(lambda: daemon.get("/v1/areas", expect=None).status == 401)
    assert "locks out" not in run("keys", "create", "--role", "dispatch", env=env).stderr
    assert run("backup", tmp_path / "backup", env=env).returncode == 0 and not (tmp_path / "home").exists()


def test_only_making_a_key_makes_a_private_database(tmp_path):
    commands = [["keys", "list"], ["keys", "revoke", "abc"], ["backup", tmp_path / "backup"]]
    assert [run(*command, "--data-dir", tmp_path).returncode for command in commands] == [0, 2, 2]
    assert list(tmp_path.iterdir()) == []


def test_looking_at_keys_leaves_a_database_empty_and_a_key_for_no_area_is_questioned(database):
    assert run("keys", "list", "--database", database).returncode == 0
    assert "nothing to back up" in run("backup", "unwritten", "--database", database).stderr
    first, second = (run("keys", "create", "--role=admin", "--area=a,b", "--database", database) for _ in range(2))
    assert 'no area "a,b"' in first.stderr and "no daemon has used" in first.stderr and "daemon" not in second.stderr
    assert "name a file" in run("backup", "-", "--database", database).stderr


def test_a_private_database_of_a_version_that_is_gone_is_explained_and_left_alone(tmp_path):
    (tmp_path / "postgres").mkdir()
    (tmp_path / "postgres/PG_VERSION").write_text("11\n")
    result = run("serve", "--listen", "127.0.0.1:0", "--data-dir", tmp_path)
    assert result.returncode == 1 and "install postgresql-11" in result.stderr and "roundsman restore" in result.stderr
    assert [path.name for path in (tmp_path / "postgres").iterdir()] == ["PG_VERSION"]


@pytest.fixture
def nginx(tmp_path):
    """Runs a site, in which PORT stands for a free one, and gives that."""
    started = []

    def start(site):
        with socket.create_server(("127.0.0.1", 0)) as free:
            port = free.getsockname()[1]
        folders = "".join(f"{kind}_temp_path {tmp_path};" for kind in "client_body proxy fastcgi uwsgi scgi".split())
        (tmp_path / "nginx.conf").write_text(
            f"daemon off; master_process off; pid {tmp_path}/pid; events {{}}\n"
            f"http {{ access_log {tmp_path}/access.log; {folders}\n{site.replace('PORT', f'127.0.0.1:{port}')} }}")
        started.append(subprocess.Popen(["/usr/sbin/nginx", "-e", "stderr", "-c", tmp_path / "nginx.conf"]))
        eventually(lambda: socket.socket().connect_ex(("127.0.0.1", port)) == 0)
        return port
    yield start
    for process in started:
        process.terminate()
        process.wait()


def test_a_keyless_daemon_refuses_what_a_proxy_forwards(daemon, nginx):
    port = nginx(f"server {{ listen PORT; location / {{ proxy_pass http://127.0.0.1:{daemon.port}; }} }}")
    daemon.get("/v1/areas", {"Host": f"127.0.0.1:{daemon.port}"})
    proxied = http.client.HTTPConnection("127.0.0.1", port)
    proxied.request("GET", "/v1/areas")
    answer = proxied.getresponse()
    assert answer.status == 403 and b"keys create" in answer.read()
    daemon.get("/v1/areas", {"X-Forwarded-For": "192.0.2.1"}, 403)


def test_the_shipped_nginx_site_carries_large_bodies_odd_ids_and_secrets(start_daemon, database, nginx, tmp_path):
    daemon, site = start_daemon("--database", database), (ROOT / "deploy/nginx.conf").read_text()
    subprocess.run(["openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", "/CN=localhost", "-out",
                    tmp_path / "roundsman.pem", "-keyout", tmp_path / "roundsman.key"], check=True, capture_output=True)
    for old, new in [("/etc/ssl/certs", tmp_path), ("/etc/ssl/private", tmp_path), ("443", "PORT"),
                     ("8080", daemon.port)]:
        site = site.replace(old, str(new), -1)
    port, trust = nginx(site), ssl.create_default_context(cafile=tmp_path / "roundsman.pem")
    trust.check_hostname = False
    daemon.connect = lambda: http.client.HTTPSConnection("127.0.0.1", port, context=trust)
    daemon.get("/v1/areas", expect=403)
    daemon.headers = new_key(database, "scheduler")
    area = Area(daemon, two_samplers(meta="x" * 3000000))
    feed = area.post("/calendars", {"sampler": "west"}, 201).json["path"]
    assert daemon.get(feed).body.startswith(b"BEGIN:VCALENDAR") and area.get().json["samplers"]
    assert feed not in (tmp_path / "access.log").read_text()


def test_the_alerts_fire_on_metrics_that_the_daemon_has(daemon, tmp_path):
    rules = ROOT / "deploy/alerts.yaml"
    Area(daemon, two_samplers())
    metrics = daemon.get("/metrics").body
    assert all(word.encode() in metrics for word in rules.read_text().replace("(", " ").split() if "roundsman_" in word)
    series = [{"series": f'roundsman_{name}{{area="{area}"}}', "values": f"{value}+0x2000"}
              for area, night, enabled in [("new", 0, 1), ("late", 60, 1), ("by day", 0, 0)]
              for name, value in [("last_good_night_timestamp_seconds", night), ("nightly_enabled", enabled)]]
    cases = [{"eval_time": time, "alertname": alert, "exp_alerts": [
        {"exp_labels": {"area": area}, "exp_annotations": {"summary": f"{area} {text}"}}] * (time == "27h")}
        for time in ("25h", "27h") for alert, area, text in [
            ("RoundsmanNoGoodNight", "new", "has never had a good nightly run."),
            ("RoundsmanNightMissed", "late", "has had no good nightly run for over 26 hours.")]]
    ahead = [{**one, "values": one["values"].replace("60+", "31536000+")} for one in series]
    (tmp_path / "cases.yaml").write_text(yaml.safe_dump({"rule_files": [str(rules)], "tests": [
        {"interval": "1m", "input_series": series, "alert_rule_test": cases},
        {"interval": "1m", "input_series": ahead, "alert_rule_test": [{**cases[-1], "eval_time": "1h"}]}]}))
    for arguments, text in [(["check", "rules", rules], None), (["test", "rules", tmp_path / "cases.yaml"], None),
                            (["check", "metrics"], metrics)]:
        result = subprocess.run(["promtool", *arguments], input=text, capture_output=True)
        assert result.returncode == 0, result.stdout + result.stderr


def test_a_generated_client_goes_from_problem_to_roster(daemon, tmp_path):
    problem = json.loads((ROOT / "docs/examples/first.json").read_text())
    problem |= {"travel": {"model": "geodesic"}, "options": {"algorithm": "emsam"}}
    result = subprocess.run(["node", ROOT / "tests/console/generated_client.mjs", f"http://127.0.0.1:{daemon.port}"],
                            input=json.dumps(problem), capture_output=True, text=True)
    assert result.returncode == 0, result.stderr[-3000:]
    sent, roster = json.loads(result.stdout)
    assert sent["locations"][0]["priority"] == 1 and roster["feasible"] and roster["tours"]


def test_a_refused_body_does_not_hide_its_answer(start_daemon, database):
    daemon, key = start_daemon("--database", database, "--max-body-mb", 8), new_key(database, "admin")
    for _ in range(3):
        daemon.request("POST", "/v1/jobs", b" " * (5 << 20), expect=401)
        daemon.request("POST", "/v1/jobs", b" " * (20 << 20), key, 413)
        daemon.request("POST", "/v1/nowhere", b" " * (5 << 20), key, 404)


@pytest.mark.parametrize("encoding", ["gzip", "identity"])
def test_a_304_has_the_headers_of_its_200(daemon, encoding, monkeypatch):
    area = Area(daemon, two_samplers())
    paths = [daemon.roster_path(area.plan(publish=True)["id"]), area.path + "/roster", "/",
             "/console/widgets/map.js"]
    monkeypatch.setattr(daemon, "validate", None)
    for path in paths * 2:
        whole = daemon.get(path, {"Accept-Encoding": encoding}).headers
        short = daemon.get(path, {"Accept-Encoding": encoding, "If-None-Match": whole["ETag"]}, 304).headers
        assert all(short[name] == whole[name] is not None for name in ("ETag", "Vary", "Cache-Control"))
        assert whole["ETag"].startswith("W/") == (encoding == "gzip")


def test_pages_of_allowed_origins_may_call_the_api(start_daemon, database):
    assert run("serve", "--allow-origin", "https://app.example/path").returncode == 2
    daemon = start_daemon("--database", database, "--allow-origin", "https://a.example, https://app.example:443")
    daemon.validate, key = None, new_key(database, "dispatch")
    asking = {"Access-Control-Request-Method": "GET", "Access-Control-Request-Headers": "authorization"}
    for origin, is_allowed in ("https://app.example", True), ("https://app.example.org", False):
        answers = [daemon.request("OPTIONS", "/v1/areas", None, {"Origin": origin} | asking, 204 if is_allowed
                                  else 403),
                   daemon.get("/v1/areas", {"Origin": origin} | key), daemon.get("/v1/areas", {"Origin": origin}, 401)]
        assert {answer.headers["Access-Control-Allow-Origin"] for answer in answers} == {origin if is_allowed else None}
        assert all("Origin" in answer.headers.get_all("Vary") for answer in answers)


def test_each_area_has_its_own_idempotency_keys(daemon):
    areas, key = [Area(daemon, two_samplers()) for _ in range(2)], {"Idempotency-Key": "night of 4 January"}
    ids = [[area.post("/jobs", {}, 202, key).json["id"] for area in areas] + [daemon.submit(small(), key)]
           for _ in range(2)]
    assert ids[0] == ids[1] and len(set(map(daemon.roster_path, ids[0]))) == 3


def test_deleting_an_area_takes_its_name_and_leaves_nothing(start_daemon, postgres, database, clock):
    admin = new_key(database, "admin")
    daemon = start_daemon("--database", database, "--clock-file", clock.path)
    daemon.headers = admin
    area, other = Area(daemon, two_samplers(nightly={"at": "02:00"}), "north"), Area(daemon, two_samplers(), "south")
    kept, job = other.plan(publish=True), area.plan(publish=True)
    area.report(("w1", "2027-01-04", "missed"))
    area.report(("w1", "2027-01-04", "done"))
    area.disrupt("sampler_absent", "2027-01-06", sampler="east")
    area.post("/pins", {"location": "w2", "date": "2027-01-05"}, 201)
    feed = area.post("/calendars", {"sampler": "west"}, 201).json["path"]
    links = [{"Authorization": "Bearer " + one.post("/links", {"sampler": "west"}, 201).json["key"]}
             for one in (area, other)]
    running = area.submit(publish=True, options={"time_limit_s": 100})
    daemon.await_running(running)
    for query in "", "?confirm=south":
        assert area.delete(query, 400).pointers == ["/query/confirm"]
    assert area.roster()["tours"]
    area.delete("?confirm=north")
    for path in area.path, area.path + "/roster", f"/v1/jobs/{running}", f"/v1/rosters/{job['roster_id']}":
        daemon.get(path, expect=404)
    assert other.roster()["id"] == kept["roster_id"]
    assert postgres.sql(database, "SELECT count(DISTINCT roster_id) FROM roster_tours") == "1"
    Area(daemon, two_samplers(), "north").plan(publish=True)
    assert list(area.pages("/visits")) == [] and daemon.get(feed, expect=404)
    area.get("/roster", links[0], 401)
    assert other.get("/roster", links[1]).json["tours"] and area.get("/links").json["items"] == []
