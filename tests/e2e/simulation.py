"""Drives a daemon through nights and days of missed visits, sickness and urgent requests, and keeps its own books."""
import random
from collections import Counter
from dataclasses import dataclass, field
from datetime import date, timedelta

from areas import Area
from harness import eventually

TROUBLES = "requests", "misses", "sickness"


@dataclass
class Books:
    done: dict = field(default_factory=dict)  # by location: dates
    setbacks: dict = field(default_factory=dict)  # by location: dates of a miss, or of its sampler's sickness
    daily_s: list = field(default_factory=list)
    by_sampler: Counter = field(default_factory=Counter)  # seconds worked
    requests: list = field(default_factory=list)
    changes: list = field(default_factory=list)
    reported: dict = None
    recounted: dict = None
    unexplained: list = None


def tours_on(area, day):
    return area.roster(f"?date={day}")["tours"]


def sites(tour):
    return [stop["id"] for stop in tour["stops"] if stop["kind"] in ("location", "request")]


def working_s(tour):
    """Time at home between two outings is not work."""
    homes = [stop["from_home"] for stop in tour["stops"] if "from_home" in stop]
    return tour["duration_s"] - sum(home["depart_s"] - home["return_s"] for home in homes)


def fall_ill(area, books, rng, day):
    """Someone rings in at seven, and the scheduler re-plans the day."""
    if tours := tours_on(area, day):
        tour = rng.choice(tours)
        area.post("/disruptions", {"kind": "sampler_absent", "sampler": tour["sampler"], "from": str(day),
                                   "to": str(day)}, 201)
        for site in sites(tour):
            books.setbacks.setdefault(site, []).append(day)
        assert area.plan(publish=True)["published"]


def work(area, books, rng, day, missed_share):
    tours, reports = tours_on(area, day), []
    books.daily_s.append(sum(map(working_s, tours)))
    for tour in tours:
        books.by_sampler[tour["sampler"]] += working_s(tour)
        for site in sites(tour):
            outcome = "missed" if rng.random() < missed_share else "done"
            (books.done if outcome == "done" else books.setbacks).setdefault(site, []).append(day)
            reports.append({"location": site, "date": str(day), "sampler": tour["sampler"], "outcome": outcome})
    area.post("/visits", reports)


def recount(books, problem, start, end):
    books.recounted, books.unexplained = {}, []
    for location in problem["locations"]:
        gap = timedelta(location["max_gap_days"])
        chain = [date.fromisoformat(location.get("last_visit") or str(start - timedelta(1)))]
        chain += books.done.get(location["id"], []) + [end]
        missed = [(a, b) for a, b in zip(chain, chain[1:]) if b - a > gap]
        books.recounted[location["id"]] = (str(chain[-2]), len(missed), sum((b - a - gap).days for a, b in missed))
        books.unexplained += [(location["id"], str(a), str(b)) for a, b in missed
                              if not any(a < day <= a + gap for day in books.setbacks.get(location["id"], []))]


def simulate(daemon, clock, problem, nights, seed=1, troubles=TROUBLES, judge=None):
    """`judge` is given each night's job."""
    rng, books, start = random.Random(seed), Books(), date.fromisoformat(problem["start_date"])
    clock.set(f"{start - timedelta(1)}T12:00:00Z")
    area = Area(daemon, {**problem, "time_zone": "UTC", "nightly": {"at": "02:00"}})
    sick_weekdays = [rng.randrange(5) for _ in range(0, nights, 7)]
    for number in range(nights):
        day = start + timedelta(number)
        clock.set(f"{day}T02:00:00Z")
        job = eventually(lambda: (nightly := area.nightly())["last_date"] == str(day) and nightly["last_job"])
        job = daemon.job(job["id"], wait=300)
        assert job["published"]
        (judge or area.check)(job)
        books.changes.append(area.roster(f"?date={day}")["summary"]["changes"])
        clock.set(f"{day}T07:00:00Z")
        if "sickness" in troubles and day.weekday() == sick_weekdays[number // 7]:
            fall_ill(area, books, rng, day)
        for time in ("09:30", "13:00") if "requests" in troubles else ():
            clock.set(f"{day}T{time}:00Z")
            request = {"id": f"urgent-{day}-{time}", "position": rng.choice(problem["locations"])["position"],
                       "service_s": 900, "earliest": str(day)}
            books.requests.append((request, area.post("/requests", request, 201).json["slot"]))
        clock.set(f"{day}T23:00:00Z")
        work(area, books, rng, day, 0.03 * ("misses" in troubles))
    end = start + timedelta(nights)
    clock.set(f"{end}T01:00:00Z")
    books.reported = {item["location"]: (item["last_visit"], item["gaps_missed"], item["days_overdue"])
                      for item in area.pages("/compliance")}
    recount(books, problem, start, end)
    return books
