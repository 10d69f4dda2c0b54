import http.client
import re
import ssl
import subprocess
from concurrent.futures import ThreadPoolExecutor

import pytest

from areas import Area, two_samplers
from description import DESCRIPTION
from harness import eventually, new_key, run
from problems import small

ROLES = ["dispatch", "scheduler", "admin"]
# Beside these, a key of another area is refused everything.
OF_NO_AREA = {"listJobs", "listAreas", "postCheck", "postImport", "getExample", "getMapTile"}


@pytest.fixture
def area(start_daemon, database, clock):
    daemon = start_daemon("--database", database, "--clock-file", clock.path)
    area = Area(daemon, two_samplers(), "north")
    area.job = area.plan(publish=True)
    daemon.headers = new_key(database, "admin", "--name", "Head office")
    return area


def revoke(database, key):
    assert run("keys", "revoke", key["Authorization"].split()[1], "--database", database).returncode == 0


def test_every_route_answers_each_kind_of_key_as_described(area, database):
    keys = {role: new_key(database, role, "--area", "north") for role in ROLES}
    token = area.post("/calendars", {"sampler": "west"}, 201).json["path"].split("/")[-1].removesuffix(".ics")
    keys |= {"none": {"Authorization": ""}, "calendar": {"Authorization": "Bearer " + token},
             "revoked": new_key(database, "admin"), "stranger": new_key(database, "admin", "--area", "south")}
    keys["sampler"] = new_key(database, "sampler", "--sampler", "west")
    revoke(database, keys["revoked"])
    walked = 0
    for pattern, item in DESCRIPTION["paths"].items():
        path = pattern.format(area="north", folder="base",
                              id=area.job["roster_id" if "rosters" in pattern else "id"])
        path += {"/v1/areas/{area}": "?lists=false", "/v1/changes": "?area=north"}.get(pattern, "")
        for method, operation in [pair for pair in item.items() if pair[0] != "parameters"]:
            security = operation.get("security", DESCRIPTION["security"])
            least = ROLES.index(security[0]["key"][0]) if security else None
            for name, key in keys.items():
                status = area.daemon.request(method.upper(),
                                             path if method == "get" else path.split("?")[0], None, key).status
                if least is None:
                    expected = None
                elif name == "sampler":
                    expected = None if {"key": ["sampler"]} in security else 403
                elif name in ROLES:
                    spans_areas = operation["operationId"] in ("postJob", "getMetrics")
                    expected = 403 if ROLES.index(name) < least or spans_areas else None
                else:
                    expected = 401 if name != "stranger" else None if operation["operationId"] in OF_NO_AREA else 403
                assert (status if status in (401, 403) else None) == expected and status < 500, (name, method, path)
                walked += 1
    assert walked > 350
    assert [area.daemon.get(path, keys["stranger"]).json["items"] for path in ("/v1/jobs", "/v1/areas")] == [[], []]
    area.get("", keys["dispatch"], 403)


def test_a_remembered_poll_is_not_given_to_others_and_revoking_ends_a_wait(area, database):
    key, stranger = new_key(database, "dispatch"), new_key(database, "dispatch", "--area", "south")
    tag = {"If-None-Match": area.get("/roster", key).headers["ETag"]}
    for _ in range(3):
        area.get("/roster", key | tag, 304)
        area.get("/roster", stranger | tag, 403)
        area.get("/roster", {"Authorization": ""} | tag, 401)
    with ThreadPoolExecutor() as pool:
        waiting = pool.submit(area.get, "/roster?wait=100", key | tag, 401)
        eventually(lambda: b"waiting_requests 1" in area.daemon.get("/metrics").body)
        revoke(database, key)
        assert waiting.result().headers["WWW-Authenticate"] == "Bearer"


def test_revoking_the_last_key_does_not_open_the_daemon(area, database):
    revoke(database, area.daemon.headers)
    area.daemon.headers = {}
    area.get("", expect=401)
    assert area.daemon.get("/v1/me").json["role"] is None


def test_changes_name_their_key_and_no_secret_is_stored_or_logged(area, database, postgres):
    key = new_key(database, "dispatch", "--name", "Van app")
    area.post("/visits", [{"location": "w1", "date": "2027-01-04", "outcome": "done"}], 200,
              key | {"X-Request-Id": "r-1"})
    area.post("/visits", [{}], 422, key)
    job = area.submit()
    feed = area.post("/calendars", {"sampler": "west"}, 201).json["path"]
    area.daemon.get(feed)
    changes = area.daemon.get("/v1/changes").json["items"]
    assert [(change["key_name"], change["path"].split("/")[-1]) for change in changes] == [
        ("Head office", "calendars"), ("Head office", "jobs"), ("Van app", "visits"), (None, "jobs"), (None, "north")]
    assert changes[1]["created"] == f"/v1/jobs/{job}" and changes[2]["request_id"] == "r-1"
    assert next(area.pages("/visits"))["reported_by"] == changes[2]["key"]
    listing = run("keys", "list", "--database", database).stdout.decode()
    assert f"{changes[2]['key']}\tdispatch\tVan app\tall" in listing
    kept = postgres.call("pg_dump", database) + area.daemon.log_path.read_text() + listing
    assert all(secret[-30:] not in kept for secret in (key["Authorization"], feed[:-4]))


def test_a_calendar_address_reads_one_sampler_until_it_is_revoked(area):
    made = area.post("/calendars", {"sampler": "east"}, 201).json
    area.post("/calendars", {"sampler": "nobody"}, 422)
    nobody = {"Authorization": ""}
    assert set(re.findall(rb"SUMMARY:(\w+)", area.daemon.get(made["path"], nobody).body)) == {b"e1"}
    assert area.daemon.get(made["path"] + "?sampler=west", nobody).body == area.daemon.get(made["path"], nobody).body
    area.delete(f"/calendars/{made['id']}")
    area.daemon.get(made["path"], nobody, 404)


def test_a_large_body_is_refused_unread_without_a_key(area):
    connection = area.daemon.connect()
    connection.request("POST", "/v1/jobs", headers={"Content-Length": str(100 << 20)})
    assert connection.getresponse().status == 401
    area.daemon.submit(small(meta="x" * 200000))


@pytest.mark.parametrize("headers, status", [
    ({"Host": "localhost:1", "Origin": "http://localhost:1"}, 200), ({"Host": "[::1]"}, 200), ({"Origin": "null"}, 403),
    ({"Host": "127.0.0.1.example.org"}, 403), ({"Origin": "http://example.org"}, 403)])
def test_with_no_keys_only_this_machines_own_pages_are_served(daemon, headers, status):
    daemon.get("/v1/areas", headers, status)


def test_listening_widely_needs_a_key_and_may_use_tls(start_daemon, database, tmp_path):
    refused = run("serve", "--database", database, "--listen", "0.0.0.0:0")
    assert refused.returncode == 2 and "keys create" in refused.stderr
    key, certificate, secret = new_key(database, "admin"), tmp_path / "cert.pem", tmp_path / "key.pem"
    subprocess.run([
        "openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", "/CN=localhost", "-out", certificate,
        "-keyout", secret], check=True, capture_output=True)
    daemon = start_daemon("--database", database, "--listen", "0.0.0.0:0", "--tls-cert", certificate, "--tls-key",
                          secret)
    trust = ssl.create_default_context(cafile=certificate)
    daemon.connect = lambda: http.client.HTTPSConnection("localhost", daemon.port, context=trust)
    daemon.get("/v1/areas", expect=401)
    daemon.headers = key
    assert daemon.get(daemon.roster_path(daemon.submit(small(meta="x" * 200000)))).json["feasible"]


def test_a_malformed_database_url_is_not_echoed():
    result = run("keys", "list", "--database", "postgresql://user:hunter2@[host")
    assert result.returncode == 2 and "hunter2" not in result.stderr
