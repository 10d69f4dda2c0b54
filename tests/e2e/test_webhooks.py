"""Webhooks get an area's events signed, in order and at least once, and a bad receiver holds up nothing else."""
import json
import subprocess
from datetime import datetime, timedelta, timezone

import pytest

from areas import Area, two_samplers
from feed import Reader, published_visits
from harness import ROOT, eventually, run
from receiver import HANG, Receiver, new_secret

SECRET = new_secret()


@pytest.fixture
def receive():
    receivers = []

    def start(name, answer=lambda number: 204):
        receivers.append(Receiver(name, answer))
        return receivers[-1]
    yield start
    for receiver in receivers:
        receiver.close()


@pytest.fixture
def serve(start_daemon, database, clock):
    def start(*flags, **variables):
        return start_daemon("--database", database, "--clock-file", clock.path, *flags,
                            env={"no_proxy": "127.0.0.1", **variables})
    return start


def states(area):
    return {state["name"]: state for state in area.get("?lists=false").json["status"]["webhooks"]}


def await_delivered(area, name):
    eventually(lambda: states(area)[name]["pending"] == 0)


def report(area, *places):
    area.report(*[(place, "2027-01-04", "done") for place in places])


def library_accepts(posts):
    verifier = ["node", ROOT / "tests/console/verify_webhooks.mjs"]
    return json.loads(subprocess.run(verifier, input=json.dumps(posts), capture_output=True, text=True,
                                     check=True).stdout)


def test_a_receiver_gets_the_feed_with_signatures_that_the_standard_library_accepts(serve, receive):
    lims, unused, older_secret = receive("lims"), receive("unused"), new_secret()
    daemon = serve(ROUNDSMAN_WEBHOOK=f"lims={lims.url},unused={unused.url}",
                   ROUNDSMAN_WEBHOOK_SECRET=f"lims={lims.secret},lims={older_secret},unused={unused.secret}")
    area = Area(daemon, two_samplers(), "north")
    report(area, "w3")
    start = area.get("/events?cursor=now").json["next_cursor"]
    area.put("", two_samplers(webhooks=["lims"]))
    area.plan(publish=True)
    area.post("/visits", [{"location": "w1", "date": "2027-01-04", "outcome": "done", "note": "Tŷ \"Gwyn\" 🚰"}])
    eventually(lambda: lims.events() == Reader(start).catch_up(area))
    assert [post["headers"]["webhook-id"] for post in lims.posts] == [event["id"] for event in lims.events()]
    assert {post["path"] for post in lims.posts} == {"/hook?token=private,b=2"} and unused.posts == []
    signed = [{**post, "secret": secret} for post in lims.posts for secret in (lims.secret, older_secret)]
    forged = [{**signed[0], "secret": unused.secret}, {**signed[0], "body": signed[0]["body"] + " "}]
    assert library_accepts(signed + forged) == [True] * len(signed) + [False, False]

    area.delete("?confirm=north")
    area.put("", two_samplers(), expect=201)
    report(area, "w2")
    eventually(lambda: lims.events()[-1]["data"].get("area_deleted"))
    area.put("", two_samplers(webhooks=["lims"]))
    area.plan(publish=True)
    await_delivered(area, "lims")
    reader = Reader()
    for event in lims.events():
        reader.take(event)
    assert reader.roster() == published_visits(area)
    assert [event["data"]["location"] for event in reader.events if event["type"] == "visit.reported"] == ["w1"]


def test_a_failing_receiver_is_tried_again_in_order_and_shows_until_it_mends(serve, receive, postgres, database):
    elsewhere = receive("elsewhere")
    moved, slow = receive("moved", lambda number: 307), receive("slow", lambda number: HANG if number == 1 else 200)
    moved.headers = {"Location": elsewhere.url, "Retry-After": "900"}
    daemon = serve(*moved.flags, *slow.flags, "--webhook-timeout", 1)
    area = Area(daemon, two_samplers(webhooks=["moved", "slow"]), "north")
    report(area, "w1", "w2")
    await_delivered(area, "slow")
    first, second = Reader().catch_up(area)
    assert slow.events() == [first, first, second] and "last_error" not in states(area)["slow"]
    state = states(area)["moved"]
    assert (state["pending"], state["failures"]) == (2, 1) and "307" in state["last_error"]
    assert datetime.fromisoformat(state["retry_at"]) > datetime.now(timezone.utc) + timedelta(minutes=10)
    metrics = daemon.get("/metrics").body.decode()
    for line in ('failing{area="north",webhook="moved"} 1', 'failing{area="north",webhook="slow"} 0',
                 'pending_events{area="north",webhook="moved"} 2', "failures_total 2"):
        assert f"roundsman_webhook_{line}\n" in metrics
    daemon.stop()
    told = daemon.log_path.read_text() + metrics + json.dumps(state)
    assert len(daemon.log("webhook")) == 2 and "token=" not in told and moved.secret[6:] not in told

    # Old as they are, the events are kept for the receiver.
    postgres.sql(database, "UPDATE events SET stored_at = now() - interval '31 days'; INSERT INTO event_feeds VALUES"
                           " ('other', 1); INSERT INTO events SELECT 'other', 1, id, type, 0, stored_at, data"
                           " FROM events LIMIT 1")
    area.daemon = serve()
    eventually(lambda: postgres.sql(database, "SELECT count(*) FROM events") == "2")
    area.put("", area.get().json)
    moved.answer = lambda number: 200
    serve(*moved.flags)
    await_delivered(area, "moved")
    assert moved.events() == [first, first, second] and elsewhere.posts == []


def test_a_hanging_receiver_holds_up_nothing_and_other_daemons_take_over(serve, receive):
    stuck, sound = receive("stuck", lambda number: HANG if number in (2, 3) else 200), receive("sound")
    flags = *stuck.flags, *sound.flags, "--webhook-timeout", 300
    stopped = serve(*flags)
    area = Area(stopped, two_samplers(webhooks=["stuck", "sound"]))
    report(area, "w1", "w2")
    eventually(lambda: len(stuck.posts) == 2)
    report(area, "w3")
    await_delivered(area, "sound")
    killed = serve(*flags)
    stopped.stop()
    eventually(lambda: len(stuck.posts) == 3)
    area.daemon, _ = serve(*flags), serve(*flags)
    assert len(stuck.posts) == 3
    killed.kill()
    report(area, "e1")
    await_delivered(area, "stuck")
    await_delivered(area, "sound")
    events = Reader().catch_up(area)
    assert sound.events() == events and stuck.events() == [events[index] for index in (0, 1, 1, 1, 2, 3)]


def test_an_area_names_only_the_daemons_receivers_and_the_console_keeps_them(serve, receive, browse):
    gone = receive("lims", lambda number: 410)
    area = Area(serve(*gone.flags), two_samplers(webhooks=["lims"]), "north")
    refused = area.put("", two_samplers(webhooks=["lims", gone.url, 7, "lims"]), expect=422)
    assert refused.pointers == ["/webhooks/1", "/webhooks/2", "/webhooks/3"] and b"there are: lims" in refused.body
    report(area, "w1")
    eventually(lambda: states(area)["lims"]["failures"])
    page = browse(area.daemon)
    page.open("area=north&view=settings")
    page.sees("The receiver answered 410.")
    page.enter("Name shown", "The north")
    page.press("Save")
    page.sees("The settings were saved")
    assert area.get().json["webhooks"] == ["lims"] and states(area)["lims"]["pending"] == 1
    assert "webhooks" not in area.put("", two_samplers()).json["status"]


@pytest.mark.parametrize("url, secret, words", [
    ("a=http://127.0.0.1:1", None, "has no secret"),
    ("a=ftp://127.0.0.1:1", f"a={SECRET}", "and a URL"),
    (f"a={SECRET}", None, "and a URL"),
    ("a=http://127.0.0.1:1,a=http://127.0.0.1:2", f"a={SECRET}", "twice"),
    ("a=http://127.0.0.1:1", f"b={SECRET}", "the name of a --webhook"),
    ("a=http://127.0.0.1:1", SECRET, "24 to 64 bytes"),
    ("a=http://127.0.0.1:1", f"a={SECRET[:22]}", "24 to 64 bytes")], ids=range(7))
def test_a_wrong_flag_is_refused_without_quoting_a_secret(tmp_path, url, secret, words):
    flags = ["--webhook", url] + (["--webhook-secret", secret] if secret else [])
    result = run("serve", "--listen", "127.0.0.1:0", "--data-dir", tmp_path, *flags)
    assert result.returncode == 2 and words in result.stderr and SECRET[6:20] not in result.stderr
