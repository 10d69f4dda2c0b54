"""A phone that has installed an earlier release's service worker moves on to today's console."""
import json
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from areas import Area, two_samplers
from harness import ROOT, eventually
from relay import Relay

# The worker is that release's own. The page is the least that installs it as that release did.
EARLIER_FILES = {
    "/": '<!doctype html><script type="module" src="console/main.js"></script>',
    "/console/main.js": """import "./own_day.js";""",
    "/console/own_day.js": """
        await navigator.serviceWorker.register("console/offline.js", { scope: "./" });
        (await navigator.serviceWorker.ready).active.postMessage(["/", "/console/main.js", "/console/own_day.js"]);""",
    "/console/offline.js": (ROOT / "tests/console/release_0.2.0/offline.js").read_text(),
}


class EarlierRelease(BaseHTTPRequestHandler):
    def do_GET(self):
        if self.path not in EARLIER_FILES:
            return self.send_error(404)
        self.send_response(200)
        self.send_header("Content-Type", "text/javascript" if self.path.endswith(".js") else "text/html")
        self.send_header("Cache-Control", "no-cache")
        self.send_header("Service-Worker-Allowed", "/")
        self.end_headers()
        self.wfile.write(EARLIER_FILES[self.path].encode())


@pytest.fixture
def signal():
    """The phone's way to the daemon's address, where the earlier release answers at first."""
    with ThreadingHTTPServer(("127.0.0.1", 0), EarlierRelease) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        relay = Relay(server.server_port)
        yield relay
        relay.close()
        server.shutdown()


def run_async(phone, expression):
    return phone.driver.execute_async_script(f"(async () => {expression})().then(arguments[0])")


def cached_paths(phone):
    return run_async(phone, "(await (await caches.open('console')).keys()).map((one) => new URL(one.url).pathname)")


def is_worker_settled(phone):
    return run_async(phone, """{
        const { installing, waiting, active } = await navigator.serviceWorker.ready;
        return !installing && !waiting && active.state === "activated";
    }""")


def test_it_opens_with_no_signal_afterwards_and_keeps_its_unsent_marks(daemon, browse, signal, clock):
    area, phone = Area(daemon, two_samplers(), "upgraded"), browse(signal)
    area.plan(publish=True)
    tour = next(tour for tour in area.roster()["tours"] if tour["sampler"] == "west")
    clock.set(f"{tour['date']}T20:00:00Z")
    site = tour["stops"][0]["id"]
    key = area.post("/links", {"sampler": "west"}, 201).json["key"]
    unsent = [{"report": {"location": site, "date": tour["date"], "sampler": "west", "outcome": "missed"},
               "name": site, "stamp": 0.5}]
    phone.open()
    eventually(lambda: "/console/own_day.js" in cached_paths(phone))
    for name, value in ("key", key), ("outbox v1/areas/upgraded west", json.dumps(unsent)):
        phone.driver.execute_script("localStorage.setItem(...arguments)", name, value)

    # The cut ends the connections that the browser has opened ahead.
    signal.cut()
    signal.target = ("127.0.0.1", daemon.port)
    signal.cut(False)
    phone.driver.refresh()
    phone.sees("west: ")
    eventually(lambda: [(one["location"], one["outcome"]) for one in area.pages("/visits")] == [(site, "missed")])
    eventually(lambda: "/console/own_day.js" not in cached_paths(phone) and is_worker_settled(phone))

    signal.cut()
    phone.driver.refresh()
    phone.sees("No signal")
    phone.find(f'//button[@id="missed-{site}"][@aria-pressed="true"]')
