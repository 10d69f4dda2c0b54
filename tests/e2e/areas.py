"""A client for one area, and the clock that its daemons follow."""
import itertools
from urllib.parse import quote

NUMBERS = itertools.count()


class Clock:
    def __init__(self, path, time="2027-01-04T06:00:00Z"):
        self.path = path
        self.set(time)

    def set(self, time):
        self.path.with_suffix(".next").write_text(time)
        self.path.with_suffix(".next").replace(self.path)


class Area:
    def __init__(self, daemon, definition=None, name=None):
        self.daemon, self.name = daemon, name or f"North/{next(NUMBERS)}'; --"
        self.path = "/v1/areas/" + quote(self.name, safe="")
        if definition:
            self.put("", definition, expect=201)

    def get(self, path="", headers=None, expect=200):
        return self.daemon.get(self.path + path, headers, expect)

    def put(self, path, body, headers=None, expect=200):
        return self.daemon.request("PUT", self.path + path, body, headers, expect)

    def post(self, path, body, expect=200, headers=None):
        return self.daemon.request("POST", self.path + path, body, headers, expect)

    def delete(self, path, expect=204):
        return self.daemon.request("DELETE", self.path + path, expect=expect)

    def submit(self, **request):
        return self.post("/jobs", request, 202).json["id"]

    def plan(self, **request):
        job = self.daemon.job(self.submit(**request), wait=300)
        assert job["state"] == "succeeded", job
        return job

    def problem(self, **request):
        return self.daemon.get(f"/v1/jobs/{self.plan(**request)['id']}/problem").json

    def roster(self, query=""):
        return self.get("/roster" + query).json

    def report(self, *visits):
        return self.post("/visits", [dict(zip(["location", "date", "outcome"], visit)) for visit in visits]).json

    def nightly(self):
        return self.get().json["status"]["nightly"]

    def pages(self, path):
        page = self.get(path).json
        while True:
            yield from page["items"]
            if not page["next_cursor"]:
                return
            page = self.get(f"{path}{'&' if '?' in path else '?'}cursor={page['next_cursor']}").json


def two_samplers(**changes):
    """Each sampler has locations on a line from home: west has w1 to w3, and east has e1."""
    def location(name, x, gap):
        return {"id": name, "position": {"x": x, "y": 0}, "service_s": 600, "max_gap_days": gap}
    return {"days": 6, "options": {"iterations": 500},
            "samplers": [{"id": "west", "depot": {"x": 0, "y": 0}, "tour_limit_s": 14400},
                         {"id": "east", "depot": {"x": 5000, "y": 0}, "tour_limit_s": 14400}],
            "locations": [location("w1", 600, 1), location("w2", 1200, 1), location("w3", 1500, 3),
                          location("e1", 5600, 2)], **changes}
