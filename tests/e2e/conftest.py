import os
import tempfile

import pytest

from areas import Clock
from browser import Browser
from description import validate_answer
from harness import Daemon, Postgres


@pytest.fixture(scope="session")
def postgres():
    with tempfile.TemporaryDirectory() as folder:
        server = Postgres(folder)
        yield server
        server.stop()


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    os.environ["XDG_CACHE_HOME"] = str(tmp_path_factory.mktemp("cache"))


@pytest.fixture
def database(postgres):
    return postgres.new_database()


@pytest.fixture
def start_daemon(tmp_path):
    started = []

    def start(*flags, **options):
        started.append(Daemon(tmp_path / f"daemon{len(started)}.log", *flags, validate=validate_answer, **options))
        return started[-1]
    yield start
    failures = []
    for daemon in started:
        try:
            daemon.stop()
        except AssertionError as failure:
            failures.append(failure)
    assert not failures


@pytest.fixture(scope="session")
def shared_clock(tmp_path_factory):
    return Clock(tmp_path_factory.mktemp("clock") / "time")


@pytest.fixture(autouse=True)
def clock(shared_clock):
    shared_clock.set("2027-01-04T06:00:00Z")
    return shared_clock


@pytest.fixture(scope="session")
def daemon(postgres, shared_clock, tmp_path_factory):
    """Shared by the tests that leave no job running."""
    shared = Daemon(tmp_path_factory.mktemp("shared") / "log", "--database", postgres.new_database(), "--workers", 2,
                    "--clock-file", shared_clock.path, validate=validate_answer)
    yield shared
    shared.stop()


@pytest.fixture
def browse(tmp_path):
    opened = []

    def start(daemon):
        opened.append(Browser(daemon, tmp_path))
        return opened[-1]
    yield start
    errors = [error for browser in opened for error in browser.errors() if "Failed to load resource" not in error]
    for browser in opened:
        browser.driver.quit()
    assert errors == []
