"""Problems that are known to have a roster with no shortfall: the roster is made first, and tight rules from it."""
import math
import random
from datetime import date, timedelta

START = date(2027, 1, 4)


def clock(seconds):
    return f"{seconds // 3600:02}:{seconds // 60 % 60:02}"


def leg(a, b):
    return math.floor(math.hypot(a["x"] - b["x"], a["y"] - b["y"]) + 0.5)


def drive(sampler, stops, laboratory):
    """Returns each stop's start and time to the laboratory, and the duration. A break is taken after the third."""
    now, here, starts = 8 * 3600, sampler["depot"], []
    for number, stop in enumerate(stops + [laboratory]):
        starts.append(now + leg(here, stop["position"]))
        now, here = starts[-1] + stop["service_s"], stop["position"]
        if number == min(2, len(stops)):
            sampler["break"]["after_s"] = max(sampler["break"]["after_s"], now - 8 * 3600)
            now += sampler["break"]["duration_s"]
    held = [starts[-1] - start - stop["service_s"] for stop, start in zip(stops, starts)]
    return starts[:-1], held, now + leg(here, sampler["depot"]) - 8 * 3600


def revisit_rule(rng, period, phase):
    rule = rng.choice([{"max_gap_days": period, "last_visit": str(START + timedelta(phase - period))},
                       {"visits_per_period": 1, "period_days": period},
                       {"period_days": period, "patterns": [[phase + 1], [rng.randint(1, period)]]}])
    return {**rule, "min_gap_days": rng.choice([1, period])}


def tighten(rng, location, sampler, timings):
    starts, held = zip(*timings)
    if rng.random() < 0.4:
        location["hours"] = [[clock(min(starts) - 900), clock(max(starts) + 959)]]
    if rng.random() < 0.3:
        location["holding_s"] = max(held) + 300
    if rng.random() < 0.15:
        location["skills"] = sampler["skills"]


def planted(seed, size=40, days=12):
    rng = random.Random(seed)

    def anywhere():
        return {"x": rng.randint(0, 3000), "y": rng.randint(0, 3000)}
    laboratories = [{"id": f"lab{i}", "position": anywhere(), "service_s": 300} for i in range(2)]
    samplers = [{"id": f"s{i}", "depot": anywhere(), "skills": [f"skill{i}"], "tour_limit_s": 1, "capacity": 0,
                 "break": {"after_s": 1, "duration_s": 900}} for i in range(3)]
    locations, tours, timings = [], {}, {}
    for i in range(size):
        period = rng.choice([2, 3, 4, 6])
        phase = rng.randrange(period)
        locations.append({"id": f"l{i}", "position": anywhere(), "service_s": rng.choice([300, 600, 900]),
                          "demand": rng.randint(1, 4), **revisit_rule(rng, period, phase)})
        owner = rng.randrange(len(samplers))
        for day in range(phase, days, period):
            tours.setdefault((day, owner), []).append(locations[-1])
    for (_, owner), stops in tours.items():
        sampler = samplers[owner]
        stops.sort(key=lambda stop: math.atan2(stop["position"]["y"] - 1500, stop["position"]["x"] - 1500))
        starts, held, duration = drive(sampler, stops, laboratories[owner % 2])
        sampler["tour_limit_s"] = max(sampler["tour_limit_s"], duration)
        sampler["latest_end"] = clock(8 * 3600 + sampler["tour_limit_s"] + 59)
        sampler["capacity"] = max(sampler["capacity"], sum(stop["demand"] for stop in stops))
        for stop, timing in zip(stops, zip(starts, held)):
            timings.setdefault(stop["id"], (stop, sampler, []))[2].append(timing)
    for location, sampler, its_timings in timings.values():
        tighten(rng, location, sampler, its_timings)
    return {"start_date": str(START), "days": days, "samplers": samplers, "laboratories": laboratories,
            "locations": locations}


def with_programmes(problem, seed):
    """Makes some locations' rules a duty, with a rarer one on the same days; and gives some a season. The planted
    roster still fits, as a rarer duty takes no time and a season only takes visits away."""
    rng = random.Random(seed)
    for location in problem["locations"]:
        if rng.random() < 0.5:
            keys = "max_gap_days last_visit visits_per_period period_days patterns min_gap_days demand holding_s"
            own = {key: location.pop(key) for key in keys.split() if key in location}
            period = own.get("max_gap_days") or own["period_days"]
            rare = rng.choice([{"max_gap_days": 2 * period}, {"visits_per_period": 1, "period": "week"}
                               if period <= 4 else {"visits_per_period": 1, "period_days": 12}])
            location["service_s"] -= 100
            location["duties"] = [{"id": "rare", **rare}, {"id": "usual", "service_s": 100, **own}]
        if rng.random() < 0.3:
            location["seasons"] = [{"from": "11-01", "to": "01-15"} if rng.random() < 0.5
                                   else {"from": "01-04", "to": "01-15"}]
            if "duties" not in location and "visits_per_period" not in location:
                location["seasons"][0]["to"] = f"01-{rng.randint(6, 15):02}"
    return problem


def lone_expert():
    """The only sampler with the skill is nearest to everything, and has time for the skilled work alone."""
    def location(i, **more):
        return {"id": f"l{i}", "position": {"x": 100 + i % 5, "y": i // 5}, "service_s": 1000, **more}
    return {"start_date": str(START), "days": 10,
            "samplers": [{"id": "expert", "depot": {"x": 0, "y": 0}, "tour_limit_s": 4300, "skills": ["boat"]},
                         {"id": "far", "depot": {"x": 3000, "y": 0}, "tour_limit_s": 20000}],
            "locations": [location(i, max_gap_days=1) for i in range(10)]
            + [location(i, max_gap_days=5, skills=["boat"]) for i in range(10, 30)]}
