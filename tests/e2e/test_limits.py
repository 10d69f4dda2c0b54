import gzip
import re
import select
import socket
from concurrent.futures import ThreadPoolExecutor

from areas import Area, two_samplers
from harness import eventually, generate, new_key
from problems import endless, small


def test_each_limit_is_refused_with_its_own_status(start_daemon, database):
    daemon = start_daemon("--database", database, "--workers", 0, "--max-body-mb", 1, "--max-queue", 2, "--max-waiting",
                          1, "--max-time-limit", 10, "--max-job-mb", 100)
    daemon.request("POST", "/v1/jobs", None, {"Content-Length": str(2 << 20)}, 413)
    chunked = daemon.connect()
    chunked.request("POST", "/v1/jobs", iter([b" " * 600000] * 2))
    assert chunked.getresponse().status == 413
    daemon.request("POST", "/v1/jobs", b"x", {"Content-Encoding": "gzip"}, 415)
    assert daemon.request("POST", "/v1/jobs", small(options={"time_limit_s": 11}),
                          expect=422).pointers == ["/options/time_limit_s"]
    wordy = small(days=700, locations=[{**small()["locations"][0], "meta": "x" * 200000}])
    assert "--max-job-mb" in daemon.request("POST", "/v1/jobs", wordy, expect=422).json["detail"]
    first, second = daemon.submit(small(), {"Idempotency-Key": "1"}), daemon.submit(small())
    assert daemon.request("POST", "/v1/jobs", small(), expect=429).headers["Retry-After"]
    assert daemon.submit(small(), {"Idempotency-Key": "1"}) == first
    with ThreadPoolExecutor() as pool:
        waiting = pool.submit(daemon.job, first, 100)
        eventually(lambda: b"waiting_requests 1" in daemon.get("/metrics").body)
        daemon.get(f"/v1/jobs/{second}?wait=100", expect=429)
        daemon.request("DELETE", f"/v1/jobs/{first}")
        assert waiting.result()["state"] == "cancelled"


def test_a_document_that_would_swell_in_memory_is_refused(daemon):
    assert "once parsed" in daemon.request("POST", "/v1/jobs", b"[" + b"{}," * 2000000 + b"0]",
                                           expect=422).json["detail"]


def test_a_job_with_only_iterations_ends_at_the_time_limit(start_daemon, database):
    daemon = start_daemon("--database", database, "--max-time-limit", 1)
    assert daemon.get(daemon.roster_path(daemon.submit(endless()))).json["solver"]["stopped_by"] == "time_limit"


def test_a_job_that_names_no_limit_is_stopped_at_the_operators(start_daemon, database):
    daemon = start_daemon("--database", database, "--max-time-limit", 1)
    roster = daemon.get(daemon.roster_path(daemon.submit(generate(locations=500, samplers=8, days=56)))).json
    assert roster["solver"]["stopped_by"] == "request"


def test_each_key_has_its_own_rate(start_daemon, database):
    greedy, other = new_key(database, "dispatch"), new_key(database, "dispatch")
    daemon = start_daemon("--database", database, "--max-rate", 1)
    eventually(lambda: daemon.get("/v1/areas", greedy, None).status == 429)
    daemon.get("/v1/areas", other)


def test_a_connection_that_drips_its_request_is_closed(start_daemon, database):
    daemon = start_daemon("--database", database, "--idle-timeout", 1)
    for start in (b"GET /healthz HTTP/1.1\r\nA: ",
                  b"POST /v1/jobs HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9000\r\n\r\n"):
        with socket.create_connection(("127.0.0.1", daemon.port)) as connection:
            connection.send(start)
            eventually(lambda: select.select([connection], [], [], 0.1)[0] or not connection.send(b"a"))


def test_a_long_job_holds_up_neither_the_night_nor_an_urgent_request(start_daemon, database, clock):
    daemon = start_daemon("--database", database, "--workers", 1, "--clock-file", clock.path)
    area = Area(daemon, two_samplers(nightly={"at": "02:00"}))
    long_job, queued_job = daemon.submit(endless()), daemon.submit(small())
    daemon.await_running(long_job)
    clock.set("2027-01-05T02:00:00Z")
    eventually(lambda: area.nightly().get("last_job", {}).get("published"))
    area.post("/requests", {"location": "w1"}, 201)
    assert [daemon.job(job)["state"] for job in (long_job, queued_job)] == ["running", "queued"]
    metrics = daemon.get("/metrics").body.decode()
    for line in [
            "queued_jobs 1", "running_jobs 1", "solve_seconds_count 1", f'published_shortfall{{area="{area.name}"}} 0',
            'requests_total{method="POST",route="/v1/jobs",status="202"} 2', "last_good_night_timestamp_seconds{"]:
        assert f"\nroundsman_{line}" in metrics
    assert all(re.fullmatch(r'# .*|\w+(\{(\w+="[^"]*",?)+\})? [\d.]+', line) for line in metrics.splitlines())


def test_large_answers_are_gzipped_for_those_who_take_it(daemon):
    area = Area(daemon, {**generate(), "options": {"iterations": 10}})
    area.plan(publish=True)
    for _ in range(2):
        plain, packed = area.get("/roster", {"Accept-Encoding": "gzip;q=0"}), daemon.connect()
        packed.request("GET", area.path + "/roster", headers={"Accept-Encoding": "br, gzip"})
        answer = packed.getresponse()
        assert gzip.decompress(answer.read()) == plain.body and answer.headers["Vary"] == "Accept-Encoding"
        area.get("/roster", {"If-None-Match": answer.headers["ETag"]}, 304)
