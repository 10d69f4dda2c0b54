#!/usr/bin/env python3
"""Measures even loads, and moving a visit by hand."""
import json
import random
import time
from datetime import date, timedelta
from statistics import median

from common import header, main, row, solved
from areas import Area
from living import load, ninety_nights, own_daemon
from problems import visits
from search import SECONDS


def spread(shares):
    """The least and the greatest, in per cent from the mean."""
    return [100 * (extreme(shares) * len(shares) / sum(shares) - 1) for extreme in (min, max)]


def measure(arguments, name, **options):
    results = []
    for seed in range(1, arguments.seeds + 1):
        run = solved(arguments, load(arguments, name, options=options), SECONDS[name], seed)
        samplers = json.loads(run.roster_path.read_text())["samplers"]
        shares = [sampler["total_s"] / sampler["available_s"] for sampler in samplers]
        results.append([*spread(shares), run.summary["total_s"], run.summary["shortfall"]])
    return [median(column) for column in zip(*results)]


def compare(arguments, names, bands):
    header("problem", "balance_within", "least load, %", "greatest, %", "more total time, %", "shortfall")
    for name in names:
        *extremes, plain_s, shortfall = measure(arguments, name)
        row(name, "no balance", *extremes, 0, shortfall)
        for band in bands:
            *extremes, total_s, shortfall = measure(arguments, name, balance=True, balance_within=band)
            row(name, band, *extremes, 100 * (total_s / plain_s - 1), shortfall)


def even(arguments):
    compare(arguments, ["district", "county", "region"], [0.05])


def curve(arguments):
    compare(arguments, ["county"], [0.4, 0.2, 0.1, 0.0])


def nights(arguments):
    hours = ninety_nights(arguments, (), balance=True).by_sampler
    print("Over ninety nights, hours lie from {:.1f}% to {:.1f}% of the mean.".format(*spread(list(hours.values()))))


def moves(arguments):
    rng, problem = random.Random(1), load(arguments, "county", unreported="done", options={"time_limit_s": 2})
    with own_daemon() as (daemon, clock, _):
        area, seconds, others, pins = Area(daemon, problem), [], [], []
        area.plan(publish=True, options={"time_limit_s": 10})
        while len(pins) < 20:
            day, _, site = rng.choice(visits(area.roster("?from=2027-01-12&to=2027-01-22")))
            to = date.fromisoformat(day) + timedelta(rng.choice([-2, -1, 1, 2]))
            if to.weekday() > 4 or site in [one["location"] for one in pins]:
                continue
            started = time.monotonic()
            pins.append(area.post("/pins", {"location": site, "date": str(to), "instead_of": day}, 201).json)
            seconds.append(time.monotonic() - started)
            others.append(len(area.roster()["changes"]) - 1)
        for day in range(5, 12):
            clock.set(f"2027-01-{day:02}T02:00:00Z")
            area.check(area.plan(publish=True))
        kept = sum(one["published"] for one in area.pages("/pins?from=2027-01-01"))
    header("20 moves on county", "median", "worst")
    row("until it is published, s", median(seconds), max(seconds))
    row("other visits changed or added", median(others), max(others))
    print(f"\n{kept} of them hold after a week of nights.")


if __name__ == "__main__":
    main(__doc__, {part.__name__: part for part in (even, curve, nights, moves)})
