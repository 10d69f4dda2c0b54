"""Random days of one area, with duties, requests, pins and night shifts. Two things hold after every step: the past
changes only by reports, and no owed visit is lost. (model.py recounts the compliance figures of a plainer area.)"""
import random
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

from areas import Area
from feed import Reader, visits_by_slot
from model import DAY, START, moment_of, visits_of

SITES, PEOPLE = list("abcdef"), ["p", "q", "r"]
DUTIES = {"e": ["bacteria", "metals"], "f": ["bacteria", "metals"]}
WHOLE_PLACE = [None]
FIGURES = "visits_done", "visits_missed", "visits_unreported", "gaps_missed", "days_overdue", "days_excused"


def day_of(tour):
    return date.fromisoformat(tour["date"])


def home_at(tour):
    return datetime.fromisoformat(tour["date"]) + timedelta(seconds=tour["return_s"])


def days_between(first, last):
    return [first + DAY * number for number in range((last - first).days + 1)]


@dataclass
class Hindrance:
    """An absence of a sampler or a closure of a site, from a disruption or an edit, and when it was in force."""
    subject: str
    first: date
    last: date
    since: datetime
    until: datetime = datetime.max

    def stops(self, tour, stop, site):
        moment = moment_of(tour, stop)
        if not self.since <= moment < self.until:
            return False
        if self.subject == tour["sampler"]:
            # Leave for the morning does not stop the night's tour, but a sickness after midnight does.
            days = [day_of(tour)] + [moment.date()] * (self.since.date() == moment.date())
        else:
            days = [moment.date()] * (self.subject == site)
        return any(self.first <= day <= self.last for day in days)


@dataclass
class Report:
    is_done: bool
    made_at: datetime


class Days:
    def __init__(self, daemon, clock, seed):
        self.reader = Reader()
        self.rng, self.clock, self.now = random.Random(seed), clock, datetime.combine(START, time(6))
        self.clock.set(f"{self.now.isoformat()}Z")
        self.assumes_done, self.has_night_shift = seed % 2 == 0, seed % 3 == 0
        self.sites = {name: self.draw_site(name) for name in SITES}
        self.people = {name: self.draw_person(name) for name in PEOPLE}
        self.starts = dict.fromkeys(SITES, START)  # by site: the first day that it answers for
        self.removed_on = {}  # by site
        self.reports = {}  # by place, duty and day
        self.requests = {}  # by id: its site, or None
        self.disruptions = {}  # by id: its hindrance, or None
        self.edits = {}  # by sampler or site: the hindrance that its last edit made
        self.hindrances, self.pins, self.draft, self.reported_place = [], [], None, None
        self.story = []  # what was done, to show after a failure
        self.ended = {}  # by day: whether its unreported visits count as done
        self.past = None  # what read_past last gave
        self.area = Area(daemon, self.definition())
        self.area.plan(publish=True)
        self.tours = self.read_tours()

    @property
    def today(self):
        return self.now.date()

    def near_day(self, back, ahead):
        return max(self.today + DAY * self.rng.randint(-back, ahead), START)

    def draw_position(self):
        return {"x": self.rng.randrange(2500), "y": self.rng.randrange(2500)}

    def draw_site(self, name):
        duties = [{"id": duty, "max_gap_days": self.rng.randint(1, 4), "service_s": 600}
                  for duty in DUTIES.get(name, [])]
        rule = {"duties": duties} if duties else {"max_gap_days": self.rng.randint(1, 4)}
        return {"id": name, "position": self.draw_position(), "service_s": 2400, **rule}

    def draw_person(self, name):
        shift = {"earliest_start": "22:00"} if self.has_night_shift and name != "r" else {}
        return {"id": name, "depot": self.draw_position(), "tour_limit_s": self.rng.choice([14400, 21600]), **shift}

    def definition(self):
        return {"days": 5, "options": {"iterations": 60, "threads": 1}, "samplers": list(self.people.values()),
                "locations": list(self.sites.values()), "unreported": "done" if self.assumes_done else "missed"}

    def read_tours(self):
        return self.area.roster(f"?from={START}&head=false")["tours"]

    def tell(self, *words):
        self.story.append(" ".join(map(str, [self.now, *words])))

    def hinder(self, subject, first, last):
        self.hindrances.append(Hindrance(subject, first, last, self.now))
        return self.hindrances[-1]

    def end_last_edit(self, subject):
        if subject in self.edits:
            self.edits.pop(subject).until = self.now

    # The steps. One that publishes a plan returns its roster's id.

    def pass_time(self):
        ahead = [moment_of(*visit) for visit in visits_of(self.tours) if moment_of(*visit) > self.now]
        if ahead and self.rng.random() < 0.6:
            self.now = self.rng.choice(sorted(ahead)[:6]) + timedelta(minutes=5)
        else:
            self.now += timedelta(minutes=self.rng.choice([7, 110, 900, 1440, 3000]))
        self.clock.set(f"{self.now.isoformat()}Z")

    def plan(self):
        self.tell("plan and publish")
        job = self.area.plan(publish=True)
        assert job["published"] and self.area.stale() == [], self.area.stale()
        self.area.check(job)
        return job["roster_id"]

    def draft_or_publish(self):
        if not self.draft:
            self.tell("draft")
            self.draft = self.area.plan()["roster_id"]
            return None
        answer, self.draft = self.area.post("/publish", {"roster_id": self.draft}, None), None
        self.tell("publish the draft:", answer.status)
        assert answer.status in (200, 409)
        return answer.json["roster_id"] if answer.status == 200 and not self.area.stale() else None

    def report(self):
        """Late, repeated, corrected and withdrawn, of planned visits and of others."""
        begun = [(stop["id"], day_of(tour)) for tour, stop in visits_of(self.tours) if moment_of(tour, stop) < self.now]
        known = [(place, day) for place, _, day in self.reports]
        unplanned = [(self.rng.choice(SITES), self.near_day(3, 0))]
        place, day = self.rng.choice(self.rng.choice([begun[-4:], begun[-4:], begun, known, unplanned]) or unplanned)
        self.reported_place, duties = place, DUTIES.get(place, WHOLE_PLACE)
        if (place, day) in known and self.rng.random() < 0.4:
            self.tell("withdraw the report of", place, day)
            self.area.delete(f"/visits?location={place}&date={day}")
            self.reports = {key: one for key, one in self.reports.items() if (key[0], key[2]) != (place, day)}
            return
        is_done = self.rng.random() < 0.6
        if is_done and self.rng.random() < 0.3:
            duties = [self.rng.choice(duties)]
        report = {"location": place, "date": str(day), "outcome": "done" if is_done else "missed",
                  "duties": duties if place in DUTIES else None}
        self.tell("report", report)
        for _ in range(self.rng.choice([1, 1, 2])):
            self.area.post("/visits", [report])
        self.reports.update({(place, duty, day): Report(is_done, self.now) for duty in duties})

    def edit_site(self):
        name = self.rng.choice(SITES)
        if name in self.sites and self.rng.random() < 0.3:
            self.tell("remove", name)
            self.area.delete(f"/locations/{name}")
            del self.sites[name]
            self.removed_on[name] = self.today
            return
        if self.removed_on.pop(name, self.today) < self.today:
            self.starts[name] = self.today
        self.sites[name] = self.draw_site(name)
        self.end_last_edit(name)
        if self.rng.random() < 0.4:
            day = self.near_day(0, 1)
            self.sites[name]["closures"] = [{"from": str(day), "to": str(day)}]
            self.edits[name] = self.hinder(name, day, day)
        self.tell("put", self.sites[name])
        assert self.area.put(f"/locations/{name}", self.sites[name], expect=None).status in (200, 201)

    def edit_area(self):
        """The last sampler comes and goes, or `unreported` changes."""
        name = PEOPLE[-1]
        if self.rng.random() < 0.4:
            self.assumes_done = not self.assumes_done
        elif self.people.pop(name, None):
            self.edits[name] = self.hinder(name, self.today, date.max)
        else:
            self.people[name] = self.draw_person(name)
            self.end_last_edit(name)
        self.tell("put the area, with", list(self.people), "and unreported", self.definition()["unreported"])
        self.area.put("", self.definition())

    def disrupt(self):
        if self.disruptions and self.rng.random() < 0.3:
            chosen = self.rng.choice(list(self.disruptions))
            self.tell("withdraw disruption", chosen)
            self.area.delete(f"/disruptions/{chosen}")
            if hindrance := self.disruptions.pop(chosen):
                hindrance.until = self.now
            return
        busy = [site for site in self.requests.values() if site in self.sites]
        kinds = [("sampler_absent", {"sampler": name}) for name in self.people]
        kinds += [("location_closed", {"location": name}) for name in [*self.sites][:2] + busy]
        kind, more = self.rng.choice(kinds + [("travel_slower", {"factor": 1.5}),
                                              ("tour_shortened", {"tour_limit_s": 9000})])
        first = self.near_day(1, 1)
        last, subject = first + DAY * self.rng.randrange(3), more.get("sampler") or more.get("location")
        stored = self.area.disrupt(kind, str(first), str(last), **more)
        self.tell("disrupt", stored)
        self.disruptions[stored["id"]] = subject and self.hinder(subject, first, last)

    def request(self):
        if self.requests and self.rng.random() < 0.25:
            name = self.rng.choice(list(self.requests))
            self.tell("withdraw", name)
            self.area.delete(f"/requests/{name}")
            del self.requests[name]
            return
        site = self.rng.choice([None] * 3 + list(self.sites))
        request = {"id": f"request{len(self.story)}", "earliest": str(self.near_day(0, 1)), "service_s": 900,
                   **({"location": site} if site else {"position": self.draw_position()})}
        answer = self.area.post("/requests", request, None)
        self.tell("request", request, answer.json.get("slot") or answer.json.get("reason"))
        assert answer.status in (201, 202) and answer.json.get("reason") not in ("internal", "cannot_plan"), answer.json
        self.requests[request["id"]] = site

    def pin(self):
        if self.pins and self.rng.random() < 0.3:
            self.tell("lift a pin")
            assert self.area.delete(f"/pins/{self.pins.pop()}", None).status in (204, 404)
            return
        pin = {"location": self.rng.choice(SITES), "date": str(self.near_day(0, 3)),
               **self.rng.choice([{}, {"sampler": self.rng.choice(list(self.people))}])}
        answer = self.area.post("/pins", pin, None)
        self.tell("pin", pin, answer.status)
        assert answer.status in (201, 409, 422), answer.json
        if answer.status == 201:
            self.pins.append(answer.json["id"])

    # What must hold.

    def note_ended_days(self):
        """A day has ended once its date has passed and its tours are home."""
        count = len(self.ended)
        for day in days_between(START, self.today - DAY):
            if all(home_at(tour) < self.now for tour in self.tours if day_of(tour) == day):
                self.ended.setdefault(day, self.assumes_done)
        if len(self.ended) > count:
            self.past = self.read_past()

    def read_past(self):
        """The tours of the ended days, and each of their figures that is not 0."""
        last = max(self.ended)
        figures = {(name, part.get("duty"), figure): part[figure]
                   for name, item in self.area.compliance(f"?from={START}&to={last}").items()
                   for part in [item, *item.get("duties", [])] for figure in FIGURES if part.get(figure)}
        return [tour for tour in self.tours if day_of(tour) <= last], figures

    def check_past(self):
        known_tours, known_figures = self.past
        tours, figures = self.past = self.read_past()
        assert tours == known_tours, "the tours of an ended day have changed"
        changed = {key: (known_figures.get(key), figures.get(key)) for key in {*figures, *known_figures}
                   if known_figures.get(key) != figures.get(key) and key[0] != self.reported_place}
        assert not changed, f"figures of ended days have changed: {changed}"

    def counts(self, tour, stop, duty):
        """Whether a published stop stands for a visit that was made, or will be."""
        day, site = day_of(tour), self.requests.get(stop["id"], stop["id"])
        if duty not in stop.get("duties", WHOLE_PLACE) or "outcome" in stop or duty in stop.get("missed_duties", []):
            return False
        if any(hindrance.stops(tour, stop, site) for hindrance in self.hindrances):
            return False
        if report := self.reports.get((stop["id"], duty, day)):
            is_second_try = day not in self.ended and moment_of(tour, stop) >= report.made_at
            return report.is_done or is_second_try
        return self.ended.get(day, True)

    def visit_days(self, place, duty):
        reported = {day for (*key, day), report in self.reports.items() if key == [place, duty] and report.is_done}
        return reported | {day_of(tour) for tour, stop in visits_of(self.tours)
                           if stop["id"] == place and self.counts(tour, stop, duty)}

    def check_nothing_is_lost(self, roster_id):
        roster = self.area.daemon.get(f"/v1/rosters/{roster_id}").json
        start = date.fromisoformat(roster["start_date"])
        days = days_between(max(start, self.today), start + DAY * (roster["days"] - 1))
        short = {(one["id"], one.get("duty"), day) for one in roster["shortfalls"]
                 for day in days_between(date.fromisoformat(one["from"]), date.fromisoformat(one["to"]))}
        for name, site in self.sites.items():
            for duty, rule in zip(DUTIES.get(name, WHOLE_PLACE), site.get("duties", [site])):
                visited = self.visit_days(name, duty) | {self.starts[name] - DAY}
                for day in days:
                    is_due = (day - max(visit for visit in visited if visit <= day)).days >= rule["max_gap_days"]
                    assert not is_due or (name, duty, day) in short, f"{name} {duty or ''} is lost on {day}"
        for name in self.requests:
            assert self.visit_days(name, None) or name in {place for place, _, _ in short}, f"{name} is lost"

    def draw_action(self):
        return self.rng.choice([self.pass_time] * 5 + [self.plan] * 4 + [self.report] * 3 + [self.edit_area, self.pin]
                               + [self.disrupt, self.request, self.edit_site, self.draft_or_publish] * 2)

    def step(self, action):
        self.reported_place = None
        roster_id = action()
        self.tours = self.read_tours()
        self.reader.catch_up(self.area)
        assert self.reader.roster() == visits_by_slot(self.tours), "the events do not add up to the roster"
        if self.ended:
            self.check_past()
        self.note_ended_days()
        if roster_id:
            self.check_nothing_is_lost(roster_id)


def live_through(daemon, clock, seed, steps=50):
    days = Days(daemon, clock, seed)
    try:
        for _ in range(steps):
            days.step(days.draw_action())
        days.step(days.plan)
    except AssertionError as failure:
        raise AssertionError("\n".join([f"seed {seed}: {failure}, after", *days.story])) from failure
