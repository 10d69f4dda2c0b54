"""A simulated year, whose return and breaches must equal an independent recount. RETURN_YEARS sets how many are run."""
import os
import random
from collections import Counter
from datetime import date

import pytest

from areas import Area, location, two_samplers
from recount import DAY, Ledger, days

START, END = date(2027, 1, 4), date(2028, 1, 4)
PERIOD_KEYS = "from", "to", "owed", "taken", "void", "excused", "lacking"
BREACH_KEYS = "due", "kind", "made", "excused", "samples", "days_overdue", "cause", "reason"
GAPS = [{"max_gap_days": gap} for gap in (5, 9, 20, 45)]
COUNTS = [{"visits_per_period": 2, "period": "month"}, {"visits_per_period": 4, "period": "month"},
          {"visits_per_period": 9, "period": "quarter", "max_gap_days": 14}]
PATTERNS = [{"period_days": 21, "patterns": [[1, 8], [3, 12]]}, {"period_days": 21, "patterns": [[2, 9, 16]]}]
# By location and duty: the rules that it changes between.
CHOICES = {("gap", None): GAPS, ("count", None): COUNTS, ("any", None): GAPS + COUNTS, ("set", None): PATTERNS,
           ("suites", "lead"): GAPS, ("suites", "bacteria"): GAPS + COUNTS}


class Year:
    def __init__(self, daemon, clock, seed):
        self.rng, self.clock, self.today = random.Random(seed), clock, START
        self.ledgers = {key: Ledger(START, rules={START: self.rng.choice(rules)}) for key, rules in CHOICES.items()}
        names = dict.fromkeys(name for name, _ in self.ledgers)
        self.area = Area(daemon, two_samplers(options={"iterations": 20, "threads": 1},
                                              locations=[self.site(name) for name in names]))
        self.unsent, self.sent = [], []

    def site(self, name):
        rules = {duty: ledger.rule_on(self.today) for (own, duty), ledger in self.ledgers.items() if own == name}
        return location(name, 600, **rules.get(None) or {"duties": [{"id": id, **rule} for id, rule in rules.items()]})

    def edit(self):
        name, duty = self.rng.choice(list(CHOICES))
        self.ledgers[name, duty].rules[self.today] = self.rng.choice(CHOICES[name, duty])
        self.area.put(f"/locations/{name}", self.site(name))
        if self.rng.random() < 0.4:
            later, rule = self.today + DAY * self.rng.randrange(1, 20), self.rng.choice(GAPS)
            self.ledgers["gap", None].rules[later] = rule
            self.area.put(f"/locations/gap?effective_from={later}", location("gap", 600, **rule))
        if self.today.month >= 8 and ("added", None) not in self.ledgers:
            rules = {self.today: {"visits_per_period": 12, "period": "year"}}
            self.ledgers["added", None] = Ledger(self.today, True, rules)
            self.area.put("/locations/added", self.site("added"), expect=201)

    def close(self):
        name, first = self.rng.choice(list(CHOICES))[0], self.today + DAY * self.rng.randrange(20)
        last = first + DAY * self.rng.randrange(25)
        self.area.disrupt("location_closed", str(first), str(last), location=name)
        for (own, _), ledger in self.ledgers.items():
            ledger.closed.update(days(first, last) if own == name else [])

    def work(self, last):
        """The days up to that one go by, and their reports are written but not yet sent."""
        for tour in self.area.roster(f"?from={self.today}&to={last}&head=false")["tours"]:
            day = date.fromisoformat(tour["date"])
            for stop in (stop for stop in tour["stops"] if stop["kind"] == "location"):
                duties = [duty["id"] if isinstance(duty, dict) else duty for duty in stop.get("duties", [None])]
                is_closed = day in self.ledgers[stop["id"], duties[0]].closed
                for duty in duties:
                    self.ledgers[stop["id"], duty].visits[day] = "closed" if is_closed else "unreported", None
                if not is_closed and self.rng.random() < 0.93:
                    outcome = ("done", None) if self.rng.random() < 0.9 else ("missed", f"Gate shut on {day}")
                    self.unsent.append((stop["id"], duties, day, *outcome))
        self.today = last + DAY
        self.clock.set(f"{self.today}T06:00:00Z")

    def send(self, reports, is_stale=False):
        """A sampler's report was made on the evening of its day, and the laboratory's is made now."""
        body = []
        for name, duties, day, outcome, reason in reports:
            body.append({"location": name, "date": str(day), "outcome": outcome, "reason": reason,
                         "duties": duties if duties[0] else None,
                         "reported_at": None if outcome == "void" else f"{day}T20:00:00Z"})
            for duty in [] if is_stale else duties:
                self.ledgers[name, duty].visits[day] = outcome, reason
        if body:
            self.area.post("/visits", body)

    def report(self):
        """Some wait for a later round, some go twice, and some come again after the laboratory's rejection."""
        self.rng.shuffle(self.unsent)
        late = len(self.unsent) // 6
        fresh, self.unsent = self.unsent[late:], self.unsent[:late]
        self.send(fresh)
        self.sent += fresh
        self.rng.shuffle(self.sent)
        self.send(self.sent[:3])
        rejected, self.sent = self.sent[-2:], self.sent[:-2]
        self.send([(name, duties[:1], day, "void", "Leaked") for name, duties, day, outcome, _ in rejected
                   if outcome == "done"])
        self.send(rejected, is_stale=True)

    def told(self, path, keys):
        return Counter((item["id"], item["duty"], *map(item.get, keys)) for item in self.area.pages(path)
                       if item.get("ended", True))

    def check(self, first, last):
        first, last = str(first), str(last)
        periods = Counter((*key, *row) for key, ledger in self.ledgers.items() for row in ledger.periods(self.today)
                          if row[0] <= last and row[1] >= first)
        assert self.told(f"/compliance/periods?from={first}&to={last}&limit=40", PERIOD_KEYS) == periods
        breaches = Counter((*key, *row) for key, ledger in self.ledgers.items() for row in ledger.breaches(self.today)
                           if first <= row[0] <= last)
        assert self.told(f"/compliance/breaches?from={first}&to={last}&limit=40", BREACH_KEYS) == breaches
        overdue = Counter(name for (name, _), ledger in self.ledgers.items()
                          for _, run in ledger.overdue_runs(self.today) for day in run if first <= str(day) <= last)
        standing = self.area.compliance(f"?from={first}&to={last}")
        assert {name: item["days_overdue"] for name, item in standing.items() if item["days_overdue"]} == overdue
        return breaches


@pytest.mark.parametrize("seed", range(int(os.environ.get("RETURN_YEARS", 1))))
def test_a_years_return_and_breaches_equal_a_recount(daemon, clock, seed):
    year = Year(daemon, clock, seed)
    while year.today < END:
        year.edit()
        year.area.plan(publish=True, start_date=str(year.today), days=35)
        year.close()
        year.work(year.today + DAY * year.rng.randrange(24, 38))
        year.report()
        first = year.rng.choice(days(START, year.today))
        year.check(first, min(first + DAY * year.rng.randrange(40), year.today))
    causes = {breach[-2] for breach in year.check(date(2027, 1, 1), year.today)}
    assert causes >= {"void", "missed", "unreported"}
