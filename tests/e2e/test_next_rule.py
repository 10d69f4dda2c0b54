"""A problem whose rule changes on one of its days."""
import random
from datetime import date, timedelta

import pytest

from areas import location
from harness import run, solve
from problems import small, visits

START = date(2027, 1, 4)
SAMPLERS = [{"id": "s", "depot": {"x": 0, "y": 0}}]


def on(day):
    return str(START + timedelta(day))


def changing(first, day, then, name="a", **more):
    return location(name, 100, **first, **more, next_rule={"effective_from": on(day), **then})


def days_of(roster, name="a"):
    return [(date.fromisoformat(day) - START).days for day, _, site in visits(roster) if site == name]


def planned(site, days=14, **more):
    roster = solve(small(days=days, locations=[site], samplers=SAMPLERS, **more))
    assert roster["feasible"]
    return days_of(roster)


def exactly(gap):
    return {"max_gap_days": gap, "min_gap_days": gap}


def test_each_gap_holds_on_its_own_days():
    assert planned(changing(exactly(2), 6, exactly(4), last_visit=on(-1))) == [1, 3, 5, 9, 13]
    assert planned(changing(exactly(9), 10, {"max_gap_days": 1}, last_visit=on(-1))) == [8, 10, 11, 12, 13]


def test_a_shorter_gap_is_met_in_advance_if_nobody_works_on_its_first_day():
    site = changing({"max_gap_days": 30}, 12, {"max_gap_days": 5})
    day, = planned(site, closed_dates=[on(12), on(13)])
    assert 9 <= day <= 11


def test_each_count_owes_its_share_of_a_period_that_the_change_cuts():
    first, then = ({"visits_per_period": count, "period_days": 14} for count in (2, 8))
    assert [day >= 7 for day in planned(changing(first, 7, then))] == [False] + [True] * 4


def test_a_count_that_stays_is_not_cut():
    count = {"visits_per_period": 1, "period_days": 14}
    assert len(planned(changing(count, 7, {**count, "min_gap_days": 3}))) == 1


def test_with_a_next_rule_alone_it_starts_on_that_day():
    assert planned(changing({}, 11, {"max_gap_days": 1})) == [11, 12, 13]
    assert planned(changing({}, 5000, {"max_gap_days": 1})) == []


def draw_rule(rng):
    gap = {"max_gap_days": rng.randint(3, 12)}
    count = {"visits_per_period": rng.randint(0, 2), **rng.choice([{"period": "week"}, {"period_days": 10}])}
    season = {"seasons": [{"from": f"01-{rng.randint(1, 12):02}", "to": f"01-{rng.randint(14, 31)}"}]}
    return {**rng.choice([gap, count, gap | count]), **rng.choice([{}, {}, season]), "min_gap_days": rng.randint(1, 3)}


@pytest.mark.parametrize("lookahead", [0, 9])
def test_the_search_and_the_checker_agree_on_any_two_rules(lookahead):
    """A roster is printed only if the checker, which has its own reading, finds the same shortfall."""
    rng = random.Random(lookahead)
    sites = [changing(rng.choice([{}] + [draw_rule(rng)] * 5), rng.randint(1, 35), draw_rule(rng), f"s{number}",
                      last_visit=on(-rng.randint(1, 9)), weekdays=rng.sample(["mon", "tue", "wed", "thu", "fri"], 3))
             for number in range(60)]
    roster = solve(small(days=25, locations=sites, samplers=SAMPLERS,
                         options={"iterations": 200, "lookahead_days": lookahead}))
    assert len(visits(roster)) > 60 and not roster["feasible"]


@pytest.mark.parametrize("site, flags, pointer", [
    (changing(exactly(2), 0, exactly(3)), [], "next_rule/effective_from"),
    (changing(exactly(2), 2, {}), [], "next_rule/max_gap_days"),
    (changing(exactly(2), 2, {"patterns": [[1]], "period_days": 2}), [], "next_rule/patterns"),
    (changing({"patterns": [[1]], "period_days": 2}, 2, exactly(2)), [], "patterns"),
    (changing({}, 2, {"visits_per_period": 1, "period": "season"}), [], "next_rule/period"),
    (changing({}, 2, exactly(2), duties=[{"id": "d", "max_gap_days": 1}]), [], "next_rule"),
    (changing(exactly(2), 2, exactly(3)), ["--algorithm", "emsam"], "next_rule")])
def test_what_cannot_be_followed_is_refused(site, flags, pointer):
    result = run("solve", "-", *flags, stdin=small(locations=[site]))
    assert result.returncode == 2 and f"/locations/0/{pointer}" in result.stderr
