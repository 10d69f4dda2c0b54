"""RANDOM_DAYS_SEEDS=200 runs more seeds. A failure lists the steps that led to it."""
import os

import pytest

from random_days import live_through


@pytest.mark.parametrize("seed", range(int(os.environ.get("RANDOM_DAYS_SEEDS", 4))))
def test_the_past_changes_only_by_reports_and_no_owed_visit_is_lost(daemon, clock, seed):
    live_through(daemon, clock, seed)
