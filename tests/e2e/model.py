"""Random steps against one area, beside a plain model of what its record must be."""
import random
from datetime import date, datetime, time, timedelta

from areas import Area, as_planned

START, DAY = date(2027, 1, 4), timedelta(1)
SITES, PEOPLE = list("abcdef"), ["p", "q"]


def moment_of(tour, stop):
    return datetime.fromisoformat(tour["date"]) + timedelta(seconds=stop["start_s"])


def visits_of(tours):
    return [(tour, stop) for tour in tours for stop in tour["stops"] if stop["kind"] in ("location", "request")]


class Model:
    def __init__(self, daemon, clock, seed):
        self.rng, self.clock, self.now = random.Random(seed), clock, datetime.combine(START, time(6))
        self.set_clock()
        self.has_laboratory = self.rng.random() < 0.5
        self.sites = {name: self.draw_site(name) for name in SITES}
        self.assumes_done = self.rng.random() < 0.5
        self.people = [{"id": name, "depot": self.draw_position(), "tour_limit_s": self.rng.choice([18000, 28800]),
                        **self.rng.choice([{}, {"break": {"after_s": 9000, "duration_s": 900}}, {"capacity": 3}])}
                       for name in PEOPLE]
        self.area = Area(daemon, self.definition())
        self.rosters = [self.area.plan(publish=True)["roster_id"]]
        self.reports, self.disruptions, self.requests = {}, [], []
        self.ended = {}  # by date: that day's sites, and whether its unreported visits count as done
        self.resumed, self.tours = {}, self.read_tours()

    @property
    def today(self):
        return self.now.date()

    def set_clock(self):
        self.clock.set(f"{self.now.isoformat()}Z")

    def read_tours(self):
        return self.area.roster("?from=2027-01-01&head=false")["tours"]

    def draw_position(self):
        return {"x": self.rng.randrange(2500), "y": self.rng.randrange(2500)}

    def draw_site(self, name):
        gap = self.rng.randint(1, 4)
        extras = [{}, {}, {"hours": [["10:00", "14:00"]]}, {"demand": 1}] + [{"holding_s": 12000}] * self.has_laboratory
        return {"id": name, "position": self.draw_position(), "service_s": 2400, "max_gap_days": gap,
                "min_gap_days": self.rng.choice([1, gap]), **self.rng.choice(extras)}

    def definition(self):
        laboratories = [{"id": "lab", "position": {"x": 0, "y": 0}, "service_s": 300}] * self.has_laboratory
        return {"days": 5, "options": {"iterations": 60, "threads": 1}, "samplers": self.people,
                "laboratories": laboratories, "locations": list(self.sites.values()),
                "unreported": "done" if self.assumes_done else "missed"}

    def near_date(self, back, ahead):
        return self.today + DAY * self.rng.randint(-back, ahead)

    def pass_time(self):
        later = self.now + timedelta(minutes=self.rng.choice([7, 45, 110, 170, 170, 900, 1440, 3000]))
        for number in range((later.date() - self.today).days):
            self.ended[self.today + DAY * number] = dict(self.sites), self.assumes_done
        self.now = later
        self.set_clock()

    def plan(self):
        request = self.rng.choice([{}, {}, {"days": 2}, {"start_date": str(self.near_date(3, 3))}])
        publishes = self.rng.random() < 0.75
        job = self.area.plan(publish=publishes, **request)
        self.area.check(job)
        self.rosters.append(job["roster_id"])
        assert job["published"] == publishes
        return job["roster_id"] if publishes else None

    def publish(self):
        answer = self.area.post("/publish", {"roster_id": self.rng.choice(self.rosters), "force": True}, None)
        assert answer.status in (200, 409)

    def edit(self):
        name = self.rng.choice(SITES)
        if self.rng.random() < 0.2:
            self.assumes_done = not self.assumes_done
            self.area.put("", self.definition())
        elif name in self.sites and self.rng.random() < 0.4:
            del self.sites[name]
            self.area.delete(f"/locations/{name}")
        else:
            if name not in self.sites and name not in self.ended.get(self.today - DAY, [SITES])[0]:
                self.resumed.setdefault(name, []).append(self.today)
            self.sites[name] = self.draw_site(name)
            assert self.area.put(f"/locations/{name}", self.sites[name], expect=None).status in (200, 201)

    def report(self):
        planned = [stop["id"] for tour, stop in visits_of(self.tours) if tour["date"] == str(self.today)]
        name, day = (self.rng.choice(planned), self.today) if planned and self.rng.random() < 0.6 else (
            self.rng.choice(SITES), max(self.near_date(3, 0), START))
        if (name, day) in self.reports and self.rng.random() < 0.4:
            del self.reports[name, day]
            self.area.delete(f"/visits?location={name}&date={day}")
        else:
            self.reports[name, day] = self.rng.choice(["done", "missed"]), self.rng.choice([None, None, *PEOPLE])
            self.area.report((name, str(day), *self.reports[name, day]))

    def disrupt(self):
        standing = [one for one in self.disruptions if one["until"] == datetime.max]
        if standing and self.rng.random() < 0.3:
            chosen = self.rng.choice(standing)
            chosen["until"] = self.now
            self.area.delete(f"/disruptions/{chosen['id']}")
            return
        kinds = [("sampler_absent", {"sampler": self.rng.choice(PEOPLE)}), ("travel_slower", {"factor": 1.5}),
                 ("tour_shortened", {"tour_limit_s": 9000})]
        kind, more = self.rng.choice(kinds + [("location_closed", {"location": name}) for name in list(self.sites)[:2]])
        first = self.near_date(1, 1)
        stored = self.area.disrupt(kind, str(first), str(first + DAY * self.rng.randrange(3)), **more)
        self.disruptions.append({**stored, "since": self.now, "until": datetime.max})

    def request(self):
        if self.requests and self.rng.random() < 0.3:
            self.area.delete(f"/requests/{self.requests.pop()}")
            return None
        answer = self.area.post("/requests", {"position": self.draw_position(), "service_s": 900}, None).json
        assert answer.get("reason") not in ("internal", "cannot_plan"), answer
        self.requests.append(answer["id"])
        return answer["slot"] and answer["roster_id"]

    def is_disrupted(self, tour, stop):
        return any(one["from"] <= tour["date"] <= one["to"] and one["since"] <= moment_of(tour, stop) < one["until"]
                   and (one["kind"] == "sampler_absent" and one["sampler"] == tour["sampler"]
                        or one.get("location") == stop["id"]) for one in self.disruptions)

    def recount(self, name):
        done = {day for (place, day), (outcome, _) in self.reports.items() if place == name and outcome == "done"}
        for tour, stop in visits_of(self.tours):
            day = date.fromisoformat(tour["date"])
            if (stop["id"] == name and day in self.ended and self.ended[day][1] and (name, day) not in self.reports
                    and "outcome" not in stop and not self.is_disrupted(tour, stop)):
                done.add(day)
        overdue = [day for day, (sites, _) in self.ended.items() if name in sites and (day - max(
            visit for visit in [*done, START - DAY, *[back - DAY for back in self.resumed.get(name, []) if back <= day]]
            if visit <= day)).days >= sites[name]["max_gap_days"]]
        excused = [day for day in overdue if any(
            one.get("location") == name and one["from"] <= str(day) <= one["to"]
            and one["since"].date() <= day < one["until"].date() for one in self.disruptions)]
        return len(done), sum(day - DAY not in overdue for day in overdue), len(overdue), len(excused)

    def check_past(self, tours):
        today = str(self.today)
        assert [tour for tour in tours if tour["date"] < today] == [tour for tour in self.tours if tour["date"] < today]

        def begun(some):
            return {(tour["sampler"], stop["id"], stop["start_s"]): (tour, stop) for tour, stop in visits_of(some)
                    if tour["date"] == today and moment_of(tour, stop) < self.now}
        before, after = begun(self.tours), begun(tours)
        assert after.keys() <= before.keys(), "something new starts in the past"
        for sampler, name, start_s in before.keys() - after.keys():
            outcome, reporter = self.reports.get((name, self.today), (None, None))
            was_tried_twice = sum(stop["id"] == name for tour, stop in visits_of(self.tours)
                                  if tour["date"] == today) > 1
            assert (outcome == "done" and reporter not in (None, sampler) or was_tried_twice
                    or self.is_disrupted(*before[sampler, name, start_s])), "a begun stop is gone"

    def check_nothing_done_comes_again_early(self, roster_id, tours):
        known = {(tour["date"], tour["sampler"], stop["id"], stop["start_s"]) for tour, stop in visits_of(self.tours)}
        fresh = self.area.daemon.get(f"/v1/rosters/{roster_id}").json["tours"]
        for tour, stop in visits_of(fresh):
            day, name = date.fromisoformat(tour["date"]), stop["id"]
            if day == self.today and (tour["date"], tour["sampler"], name, stop["start_s"]) in known:
                continue
            apart = self.sites[name]["min_gap_days"] if name in self.sites else 1000
            assert not any(place == name and outcome == "done" and (day - when).days < apart
                           for (place, when), (outcome, _) in self.reports.items()), (name, day)
        assert all(tour in as_planned(tours) for tour in fresh)

    def step(self):
        action = self.rng.choice([self.pass_time] * 4 + [self.plan, self.report] * 3 + [self.disrupt, self.request] * 2
                                 + [self.edit, self.edit, self.publish])
        roster_id, tours = action(), self.read_tours()
        self.check_past(tours)
        if roster_id:
            self.check_nothing_done_comes_again_early(roster_id, tours)
        self.tours = tours
        for name, item in self.area.compliance().items():
            told = tuple(item[key] for key in ("visits_done", "gaps_missed", "days_overdue", "days_excused"))
            assert told == self.recount(name), (action.__name__, name, told, self.recount(name))


def run_seed(daemon, clock, seed, steps=30):
    model = Model(daemon, clock, seed)
    for _ in range(steps):
        model.step()
