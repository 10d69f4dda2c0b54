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
        keys = "location", "date", "outcome", "sampler"
        return self.post("/visits", [dict(zip(keys, visit)) for visit in visits]).json

    def disrupt(self, kind, first, last=None, **more):
        return self.post("/disruptions", {"kind": kind, "from": first, "to": last or first, **more}, 201).json

    def tours(self, date):
        return {tour["sampler"]: tour for tour in self.roster(f"?date={date}&head=false")["tours"]}

    def compliance(self, query=""):
        return {item["location"]: item for item in self.pages("/compliance" + query)}

    def stale(self):
        return self.get("?lists=false").json["status"]["stale"]

    def jobs(self):
        return self.daemon.get(f"/v1/jobs?area={self.path.split('/')[-1]}&limit=1000").json["items"]

    def check(self, job):
        """Holds a job's roster against its own problem."""
        documents = {"problem": self.daemon.get(f"/v1/jobs/{job['id']}/problem").json,
                     "roster": self.daemon.get(f"/v1/rosters/{job['roster_id']}").json}
        verdict = self.daemon.request("POST", "/v1/checks", documents, expect=200).json
        assert verdict["valid"], verdict

    def nightly(self):
        return self.get().json["status"]["nightly"]

    def pages(self, path):
        page = self.get(path).json
        while True:
            yield from page["items"]
            if not page["next_cursor"]:
                return
            page = self.get(f"{path}{'&' if '?' in path else '?'}cursor={page['next_cursor']}").json


def location(name, x, gap=None, /, **more):
    rule = {"max_gap_days": gap} if gap else {}
    return {"id": name, "position": {"x": x, "y": 0}, "service_s": 600, **rule, **more}


def urgent(x, **more):
    return {"position": {"x": x, "y": 0}, "service_s": 300, **more}


def two_samplers(**changes):
    """Each sampler has locations on a line from home: west has w1 to w3, and east has e1."""
    return {"days": 6, "options": {"iterations": 500},
            "samplers": [{"id": "west", "depot": {"x": 0, "y": 0}, "tour_limit_s": 14400},
                         {"id": "east", "depot": {"x": 5000, "y": 0}, "tour_limit_s": 14400}],
            "locations": [location("w1", 600, 1), location("w2", 1200, 1), location("w3", 1500, 3),
                          location("e1", 5600, 2)], **changes}


def as_planned(tours):
    """Published tours as a job's own roster has them, which is without the ids of visits."""
    return [{**tour, "stops": [{key: value for key, value in stop.items() if key != "visit_id"}
                               for stop in tour["stops"]]} for tour in tours]
