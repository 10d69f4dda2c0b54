import json
import re
import subprocess
from concurrent.futures import ThreadPoolExecutor

import pytest

from description import DESCRIPTION, validate_schema
from harness import ROOT, eventually, generate
from problems import endless, small

NO_SUCH_ID = "00000000-0000-4000-8000-000000000000"


@pytest.mark.parametrize("algorithm",
                         DESCRIPTION["components"]["schemas"]["Options"]["properties"]["algorithm"]["enum"])
def test_a_posted_problem_becomes_a_roster_that_passes_the_check(daemon, algorithm):
    problem = {**generate(locations=6, days=1), "options": {"algorithm": algorithm, "time_limit_s": 0.3}}
    for location in problem["locations"]:
        location.update(max_gap_days=1, last_visit="2027-01-03")
    validate_schema({"$ref": "#/components/schemas/Problem"}, problem)
    posted = daemon.request("POST", "/v1/jobs", problem, expect=202)
    assert posted.headers["Location"] == f"/v1/jobs/{posted.json['id']}"
    roster = daemon.get(daemon.roster_path(posted.json["id"])).json
    assert roster["solver"]["algorithm"] == algorithm and roster["summary"]["visits"] == 6
    check = daemon.request("POST", "/v1/checks", {"problem": problem, "roster": roster}, expect=200).json
    assert check["valid"] and check["summary"] == roster["summary"]


def test_each_request_and_each_change_of_a_job_is_logged_once(daemon):
    job_id = daemon.submit(small())
    daemon.roster_path(job_id)

    def changes():
        return sorted(line["change"] for line in daemon.log("job") if line["job"] == job_id)
    eventually(lambda: "succeeded" in changes())
    assert changes() == ["queued", "running", "succeeded"]
    assert [line["status"] for line in daemon.log("request") if job_id in line["path"]] == [200]


def test_a_repeated_idempotency_key_gives_the_same_job_even_in_a_race(daemon):
    with ThreadPoolExecutor(6) as pool:
        ids = set(pool.map(lambda _: daemon.submit(small(), {"Idempotency-Key": "k'1"}), range(6)))
    assert len(ids) == 1
    daemon.request("POST", "/v1/jobs", small(days=5), {"Idempotency-Key": "k'1"}, expect=422)
    daemon.request("POST", "/v1/jobs", small(), {"Idempotency-Key": "k" * 256}, expect=400)


def test_stop_keeps_a_roster(daemon):
    job_id = daemon.submit(endless())
    eventually(lambda: daemon.job(job_id)["progress"]["iterations"] > 0)
    assert daemon.job(job_id, wait=0.2)["state"] == "running"
    daemon.request("POST", f"/v1/jobs/{job_id}/stop", expect=202)
    roster = daemon.get(daemon.roster_path(job_id)).json
    assert roster["solver"]["stopped_by"] == "request" and roster["tours"]
    daemon.request("DELETE", f"/v1/jobs/{job_id}", expect=409)


def test_cancel_frees_the_worker_and_wakes_those_who_wait(start_daemon, database):
    daemon = start_daemon("--database", database, "--workers", 1)
    running, queued, last = daemon.submit(endless()), daemon.submit(endless()), daemon.submit(small())
    daemon.await_running(running)
    with ThreadPoolExecutor(20) as pool:
        waits = [pool.submit(daemon.job, running, 300) for _ in range(20)]
        eventually(lambda: b"waiting_requests 20\n" in daemon.get("/metrics").body)
        for job_id in queued, running, running:
            assert daemon.request("DELETE", f"/v1/jobs/{job_id}", expect=200).json["state"] == "cancelled"
        assert {wait.result()["state"] for wait in waits} == {"cancelled"}
    daemon.roster_path(last)
    assert daemon.job(running)["roster_id"] is None and daemon.job(queued)["attempts"] == 0
    daemon.request("POST", f"/v1/jobs/{running}/stop", expect=409)


def test_the_list_is_paged_newest_first(start_daemon, database):
    daemon = start_daemon("--database", database, "--workers", 0)
    ids = [daemon.submit(small()) for _ in range(5)]
    daemon.request("DELETE", f"/v1/jobs/{ids[0]}")
    first = daemon.get("/v1/jobs?limit=2&state=queued").json
    second = daemon.get(f"/v1/jobs?limit=2&state=queued&cursor={first['next_cursor']}").json
    assert [job["id"] for job in first["items"] + second["items"]] == ids[:0:-1] and second["next_cursor"] is None


def test_a_roster_is_filtered_and_polled(daemon):
    problem = {**generate(locations=80, samplers=3), "options": {"iterations": 50}}
    odd = problem["samplers"][0]["id"] = "O'Neill / \"é\" & co"
    path = daemon.roster_path(daemon.submit(problem))
    whole = daemon.get(path)
    tours, day = whole.json["tours"], whole.json["tours"][0]["date"]
    for query, keep in [(f"date={day}", lambda tour: tour["date"] == day),
                        ("from=2027-01-06&to=2027-01-11", lambda tour: "2027-01-06" <= tour["date"] <= "2027-01-11"),
                        ("sampler=O'Neill+%2F+%22%C3%A9%22+%26+co", lambda tour: tour["sampler"] == odd)]:
        view = daemon.get(f"{path}?{query}", {"If-None-Match": whole.headers["ETag"]})
        assert view.json["tours"] == list(filter(keep, tours)) != []
        daemon.get(f"{path}?{query}", {"If-None-Match": f'"other", W/{view.headers["ETag"]}'}, expect=304)
    assert b"leave home" in daemon.get(f"{path}?format=table").body
    assert daemon.get(f"{path}?date=2027-02-30&format=pdf", expect=400).pointers == ["/query/date", "/query/format"]
    assert "did you mean sampler" in daemon.get(f"{path}?samplr=x", expect=400).json["detail"]
    assert daemon.get(f"{path}?sampler=%ff", expect=400).pointers == ["/query/sampler"]


@pytest.mark.parametrize("path", [f"/v1/jobs/{NO_SUCH_ID}", "/v1/jobs/1';--", f"/v1/rosters/{NO_SUCH_ID}",
                                  "/v1/rosters/%00", "/v1/rosters/x", "/v2"])
def test_what_does_not_exist_is_404(daemon, path):
    daemon.get(path, {"If-None-Match": "*"}, expect=404)


def test_a_wrong_method_is_told_the_right_ones(daemon):
    assert daemon.request("PUT", "/v1/jobs", expect=405).headers["Allow"] == "POST, GET"


def test_a_poller_keeps_its_connection(daemon):
    connection = daemon.connect()
    for path in "/healthz", "/readyz", "/v2", "/v1/jobs":
        connection.request("GET", path)
        response = connection.getresponse()
        assert json.load(response) and not response.will_close


def test_a_body_past_the_limit_is_refused_unread(daemon):
    answer = daemon.request("POST", "/v1/jobs", None, {"Content-Length": str(256 * 2 ** 20 + 1)}, expect=413)
    assert "256 MB" in answer.json["detail"]


def test_the_served_description_lists_exactly_the_routes(daemon):
    assert daemon.get("/openapi.json").json == DESCRIPTION
    described = {(method.upper(), re.sub("{.*?}", "*", path)) for path, item in DESCRIPTION["paths"].items()
                 for method in item if method != "parameters"}
    source = re.sub("#include.*", "", (ROOT / "server/routes.c").read_text())
    table = subprocess.run(["cpp", "-P"], input=source, capture_output=True, text=True).stdout
    table = re.sub(r'"\s+"', "", table)
    assert described == set(re.findall(r'"([A-Z]+)",\s+"(/.*?)"', table))
