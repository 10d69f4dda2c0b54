"""Counts that go from one opening of a season to the next."""
import pytest

from areas import Area, location, two_samplers
from harness import run, solve
from problems import small, visits
from sheets import imported

WINTER = [{"from": "11-01", "to": "03-31"}]


def gauge(count=1, **more):
    return location("gauge", 100, **{"visits_per_period": count, "period": "season", "seasons": WINTER, **more})


def days_of(roster):
    return [day for day, _, name in visits(roster) if name == "gauge"]


def two_years(site):
    """The repairs make February 2027 and November 2028 the cheapest times to call."""
    repairs = [location(day, 100, earliest=day) for day in ("2027-02-10", "2028-11-20")]
    return small(start_date="2027-01-01", days=731, locations=[site], requests=repairs, options={"iterations": 100},
                 samplers=[{"id": "s", "depot": {"x": 0, "y": 0}}])


def test_a_yearly_count_warns_that_it_may_skip_a_winter():
    assert '"period": "season"' in solve(two_years(gauge(period="year")))["warnings"][0]
    assert "warnings" not in solve(small(locations=[gauge(period="year", max_gap_days=60)]))


def test_each_winter_gets_its_visit():
    roster = solve(two_years(gauge()))
    first, second = days_of(roster)
    assert first <= "2027-03-31" and "2027-11-01" <= second <= "2028-03-31"
    assert roster["feasible"] and "warnings" not in roster


def test_each_of_several_seasons_owes_the_count_and_those_that_touch_are_one():
    seasons = [{"from": "01-05", "to": "01-06"}, {"from": "01-07", "to": "01-08"}, {"from": "01-11", "to": "01-13"}]
    days = days_of(solve(small(days=14, locations=[gauge(2, seasons=seasons)])))
    assert [day < "2027-01-09" for day in days] == [True, True, False, False]


@pytest.mark.parametrize("seasons", [None, [{"from": "01-01", "to": "12-31"}], [{"from": "02-29", "to": "02-29"}],
                                     [{"from": "03-01", "to": "02-28"}]])
def test_a_season_has_to_open_in_each_year(seasons):
    result = run("solve", "-", stdin=small(locations=[gauge(seasons=seasons)]))
    assert result.returncode == 2 and "/locations/0/period" in result.stderr and "give seasons" in result.stderr


def test_a_method_that_knows_no_seasons_refuses():
    result = run("solve", "-", "--algorithm", "emsam", stdin=small(locations=[gauge(max_gap_days=9)]))
    assert result.returncode == 2 and "/locations/0/seasons" in result.stderr


@pytest.mark.parametrize("frequency, season, count, period", [
    ("4 per season", "Nov-Mar", 4, "season"), ("once a season", "May-Sep", 1, "season"),
    ("annually", "Nov-Mar", 1, "season"), ("annually", "May-Sep", 1, "year"), ("4 per season", "", 4, "year")])
def test_a_list_may_count_by_the_season(frequency, season, count, period):
    site, = imported(f"id,lat,lon,Frequency,Season\ngauge,54.6,-6.1,{frequency},{season}\n".encode())
    assert (site["visits_per_period"], site["period"]) == (count, period)


def test_an_area_carries_a_winters_visits_over_new_year(daemon, clock):
    clock.set("2027-11-01T06:00:00Z")
    area = Area(daemon, two_samplers(locations=[gauge(2)]))
    area.plan(publish=True)
    clock.set("2028-01-10T06:00:00Z")
    area.report(("gauge", "2027-12-01", "done"))
    assert area.problem()["locations"][0]["visits_done"] == 1
    item = area.compliance()["gauge"]
    assert (item["rule"], item["next_due"]) == ("2 in each season, from 11-01 to 03-31", "2028-03-31")
    clock.set("2028-11-02T06:00:00Z")
    assert area.compliance()["gauge"]["gaps_missed"] == 1
    assert not area.problem()["locations"][0].get("visits_done")
