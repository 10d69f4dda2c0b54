"""Sends jobs and visit reports through three daemons while they and their database are killed, paused, cut off and
failed over."""
import http.client
import itertools
import random
import signal
import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from datetime import date, timedelta

from areas import Area
from harness import Daemon, eventually, generate

BATCH = 10
FAULTS = ["kill", "pause", "restart", "promote", "silence"]


class Cluster:
    def __init__(self, pair, folder, seed):
        self.pair, self.folder, self.url = pair, folder, pair.url
        self.rng, self.numbers, self.faults = random.Random(seed), itertools.count(), Counter()
        self.daemons = [self.start() for _ in range(3)]

    def start(self):
        return Daemon(self.folder / f"fault{next(self.numbers)}.log", "--database", self.url, "--workers", 1)

    def send(self, turn, path, body, headers=None):
        """Tries each daemon in turn until one accepts, as a client should."""
        def attempt():
            try:
                answer = self.daemons[next(turns) % 3].request("POST", path, body, headers)
            except (OSError, http.client.HTTPException):
                return None
            assert answer.status in (200, 202, 429, 503), answer.body
            return answer if answer.status < 300 else None
        turns = itertools.count(turn)
        return eventually(attempt, 120).json

    def strike(self, fault, longest_pause_s):
        for daemon in self.daemons:
            assert daemon.process.poll() is None, (daemon.process.returncode, daemon.log_path.read_text()[-3000:])
        victim = self.rng.randrange(3)
        self.faults[fault] += 1
        if fault == "kill":
            self.daemons[victim].kill()
            self.daemons[victim] = self.start()
        elif fault == "pause":
            self.daemons[victim].process.send_signal(signal.SIGSTOP)
            time.sleep(self.rng.choice([0.1, 0.2, 1]) * longest_pause_s)
            self.daemons[victim].process.send_signal(signal.SIGCONT)
        elif fault == "promote":
            self.pair.promote()
        elif fault == "silence":
            for relay in self.pair.relays:
                relay.silence()
            time.sleep(longest_pause_s)
        else:
            self.pair.primary.stop(self.rng.choice(["fast", "immediate"]))
            time.sleep(self.rng.random())
            self.pair.primary.start()
            self.pair.await_standby()


def run_with_faults(pair, folder, jobs, reports, longest_pause_s, seed=1):
    """Asserts that nothing accepted is lost or doubled, and returns the counts of faults and of jobs run again."""
    cluster, done = Cluster(pair, folder, seed), threading.Event()
    problem = {**generate(locations=BATCH), "options": {"time_limit_s": 0.3}}
    area = Area(cluster.daemons[0], problem)
    batches = [[{"location": site["id"], "date": str(date(2020, 1, 1) + timedelta(day)), "outcome": "done"}
                for site in problem["locations"]] for day in range(reports // BATCH)]

    def make_faults():
        for fault in itertools.cycle(FAULTS):
            if done.wait(cluster.rng.uniform(0.3, 1.5)) and len(cluster.faults) == len(FAULTS):
                return
            cluster.strike(fault, longest_pause_s)

    def paced(action, count):
        return [(time.sleep(0.2), action(number))[1] for number in range(count)]
    try:
        with ThreadPoolExecutor(3) as pool:
            faults = pool.submit(make_faults)
            try:
                visits = pool.submit(paced, lambda n: cluster.send(n, area.path + "/visits", batches[n]), len(batches))
                ids = paced(lambda n: cluster.send(n, "/v1/jobs", problem, {"Idempotency-Key": str(n)})["id"], jobs)
                visits.result()
            finally:
                done.set()
            faults.result()
        area.daemon = cluster.daemons[0]
        eventually(lambda: area.get("/visits?limit=1", expect=None).status == 200)
        assert len({area.daemon.roster_path(job) for job in ids}) == jobs
        assert {(visit["location"], visit["date"]) for visit in area.pages("/visits")} == {
            (visit["location"], visit["date"]) for batch in batches for visit in batch}
        assert pair.sql("SELECT count(*) FROM jobs UNION SELECT count(*) FROM rosters") == str(jobs)
        return cluster.faults, int(pair.sql("SELECT count(*) FROM jobs WHERE attempt > 1"))
    finally:
        for daemon in cluster.daemons:
            daemon.stop()
