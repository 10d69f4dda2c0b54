"""The return and the breaches of one duty, worked out a day at a time from plain books. It follows docs/return.md."""
from dataclasses import dataclass, field
from datetime import date, timedelta

DAY = timedelta(1)


def days(first, last):
    return [first + DAY * number for number in range((last - first).days + 1)]


def month_of(day):
    return day.year, day.month


@dataclass
class Ledger:
    start: date
    was_added: bool = False  # to an area in use
    rules: dict = field(default_factory=dict)  # by the day from which each holds
    visits: dict = field(default_factory=dict)  # by day: "done" or else the cause of failure, and the reason
    closed: set = field(default_factory=set)

    def rule_on(self, day):
        return self.rules[max(first for first in self.rules if first <= day)]

    def count(self, state, some_days):
        return sum(self.visits.get(day, [None])[0] == state for day in some_days)

    def period_ending_on(self, day):
        """Its days, if the rule then in force has one."""
        rule = self.rule_on(day)
        if "period_days" in rule:
            ends = ((day - self.start).days + 1) % rule["period_days"] == 0
            return days(day - DAY * (rule["period_days"] - 1), day) if ends else None
        months = {"month": 1, "quarter": 3, "year": 12}.get(rule.get("period"))
        if months and (day + DAY).day == 1 and day.month % months == 0:
            return days(date(day.year, day.month - months + 1, 1), day)
        return None

    def account(self, period):
        """Owed, taken and excused."""
        rule = self.rule_on(period[-1])
        if "patterns" in rule:
            choices = [[period[number - 1] for number in pattern] for pattern in rule["patterns"]]
            accounts = [(len(own), self.count("done", own),
                         sum(day in self.closed and not self.count("done", [day]) for day in own)) for own in choices]
            return min(accounts, key=lambda one: (one[0] - one[1], -one[2], -one[1]))
        own = [day for day in period if day >= self.start or not self.was_added]
        owed, taken = rule["visits_per_period"] * len(own) // len(period), self.count("done", period)
        closed_share = int(owed * len(self.closed.intersection(own)) / len(own) + 0.5)
        return owed, taken, min(closed_share, max(owed - taken, 0))

    def overdue_runs(self, today):
        """Each is the last valid sample before it, and its days."""
        runs, latest = [], self.start - DAY
        for day in days(self.start, today - DAY):
            if self.count("done", [day]):
                latest = day
            elif (day - latest).days >= self.rule_on(day).get("max_gap_days", 10000):
                if not runs or runs[-1][1][-1] != day - DAY:
                    runs.append((latest, []))
                runs[-1][1].append(day)
        return runs

    def periods(self, today):
        """Those that have ended, as from, to, owed, taken, void, excused and lacking."""
        deadlines, accounts = [], []
        for _, run in self.overdue_runs(today):
            for day in run:
                if day == run[0] or (day - deadlines[-1]).days >= self.rule_on(day)["max_gap_days"]:
                    deadlines.append(day)
        for day in days(self.start, today - DAY):
            if period := self.period_ending_on(day):
                accounts.append((period, period, *self.account(period)))
            month = days(day.replace(day=1), day) if (day + DAY).day == 1 else []
            by_gap = [one for one in month if one >= self.start and list(self.rule_on(one)) == ["max_gap_days"]]
            if by_gap:
                taken, passed = self.count("done", by_gap), set(deadlines).intersection(by_gap)
                accounts.append((month, by_gap, taken + len(passed), taken, len(passed & self.closed)))
        return [(str(period[0]), str(period[-1]), owed, taken, self.count("void", own), excused,
                 max(owed - taken - excused, 0)) for period, own, owed, taken, excused in accounts]

    def why(self, some_days, is_excused, otherwise="not_planned"):
        failures = [self.visits[day] for day in some_days if day in self.visits and self.visits[day][0] != "done"]
        return ("closed", None) if is_excused else failures[-1] if failures else (otherwise, None)

    def breaches(self, today):
        """As due, kind, made, excused, samples, days overdue, cause and reason."""
        found = []
        for latest, run in self.overdue_runs(today):
            due = run[0]
            made = next((str(day) for day in days(due, today) if self.count("done", [day])), None)
            was_late = (due - latest).days > self.rule_on(due)["max_gap_days"]
            otherwise = "already_overdue" if was_late else "not_planned"
            why = self.why(days(latest + DAY, due), due in self.closed, otherwise)
            found.append((str(due), "gap", made, due in self.closed, 1, len(run), *why))
        for period in filter(None, map(self.period_ending_on, days(self.start, today - DAY))):
            owed, taken, excused = self.account(period)
            if taken < owed:
                is_excused = taken + excused == owed
                found.append((str(period[-1]), "period", None, is_excused, owed - taken, 0,
                              *self.why(period, is_excused)))
        return found
