"""Runs the real program, as a command or as a daemon on loopback. The tests and the benchmarks share it."""
import http.client
import json
import os
import signal
import subprocess
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = os.environ.get("ROUNDSMAN", str(ROOT / "build/roundsman"))
PATIENCE_S = int(os.environ.get("PATIENCE_S", 60))


def as_bytes(body):
    if isinstance(body, str):
        return body.encode()
    return body if body is None or isinstance(body, bytes) else json.dumps(body).encode()


def run(*arguments, stdin=None, env=None):
    result = subprocess.run([PROGRAM, *map(str, arguments)], input=as_bytes(stdin) or b"", capture_output=True,
                            timeout=600, env={**os.environ, **(env or {})})
    result.stderr = result.stderr.decode()
    assert "Sanitizer" not in result.stderr and "runtime error" not in result.stderr, result.stderr
    return result


def solve(problem, *flags):
    result = run("solve", "-", *flags, stdin=problem)
    assert result.returncode in (0, 3), result.stderr
    roster = json.loads(result.stdout)
    assert result.returncode == (0 if roster["feasible"] else 3)
    return roster


def generate(**settings):
    settings.setdefault("start_date", "2027-01-04")
    flags = [f"--{key.replace('_', '-')}={value}" for key, value in settings.items()]
    return json.loads(run("generate", *flags).stdout)


def new_key(database, role, *flags):
    """The header that carries it."""
    result = run("keys", "create", "--database", database, "--role", role, *flags)
    assert result.returncode == 0, result.stderr
    return {"Authorization": "Bearer " + result.stdout.decode().strip()}


def eventually(condition, patience_s=PATIENCE_S):
    """Returns the condition's first true value."""
    deadline = time.monotonic() + patience_s
    while not (value := condition()):
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.02)
    return value


class Answer:
    def __init__(self, response):
        self.status, self.headers, self.body = response.status, response.headers, response.read()

    @property
    def json(self):
        return json.loads(self.body)

    @property
    def pointers(self):
        return sorted(error["pointer"] for error in self.json["errors"])


class Daemon:
    def __init__(self, log_path, *flags, env=None, validate=None, **process_options):
        self.log_path, self.validate, self.headers = Path(log_path), validate, {}
        with open(log_path, "wb") as log:
            self.process = subprocess.Popen([PROGRAM, "serve", "--listen", "127.0.0.1:0", *map(str, flags)], stderr=log,
                                            env={**os.environ, **(env or {})}, **process_options)
        eventually(lambda: self.log("listening") or self.process.poll() is not None)
        assert self.process.poll() is None, self.log_path.read_text()
        self.port = int(self.log("listening")[0]["url"].rsplit(":", 1)[1])

    def log(self, event):
        lines = self.log_path.read_text().split("\n")[:-1]
        entries = [json.loads(line) for line in lines if line.startswith("{")]
        return [entry for entry in entries if entry["event"] == event]

    def connect(self):
        return http.client.HTTPConnection("127.0.0.1", self.port, timeout=400)

    def request(self, method, path, body=None, headers=None, expect=None):
        connection = self.connect()
        try:
            connection.request(method, path, as_bytes(body), {**self.headers, **(headers or {})})
            answer = Answer(connection.getresponse())
        finally:
            connection.close()
        assert expect in (None, answer.status), (answer.status, answer.body[:2000])
        if self.validate:
            self.validate(method, path, answer)
        return answer

    def get(self, path, headers=None, expect=200):
        return self.request("GET", path, None, headers, expect)

    def submit(self, problem, headers=None):
        return self.request("POST", "/v1/jobs", problem, headers, expect=202).json["id"]

    def job(self, job_id, wait=0):
        return self.get(f"/v1/jobs/{job_id}?wait={wait}").json

    def await_running(self, job_id):
        eventually(lambda: self.job(job_id)["state"] == "running")

    def roster_path(self, job_id):
        job = self.job(job_id, wait=300)
        assert job["state"] == "succeeded", job
        return f"/v1/rosters/{job['roster_id']}"

    def kill(self):
        self.process.kill()
        self.process.wait()

    def stop(self):
        """A clean exit also means that the sanitizers found nothing."""
        if self.process.returncode is None:
            self.process.send_signal(signal.SIGCONT)
            self.process.terminate()
            assert self.process.wait(PATIENCE_S) == 0, self.log_path.read_text()[-6000:]


class Postgres:
    """A server of the tests' own, on a Unix socket."""

    def __init__(self, folder, is_durable=False, primary=None):
        self.folder, self.count, self.is_durable = Path(folder), 0, is_durable
        self.programs = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))[-1].parent
        self.account = {"user": "postgres", "group": "postgres", "extra_groups": []} if os.geteuid() == 0 else {}
        if self.account:
            subprocess.run(["chown", "postgres:", folder], check=True)
        if primary:
            self.follow(primary)
        else:
            self.call("initdb", "-D", self.folder / "data", *"-U tester -A trust -E UTF8 --locale=C -N".split())
        self.start()

    def follow(self, primary):
        self.call("pg_basebackup", "-D", self.folder / "data", "-d", primary.url("postgres"), "-RN", "-c", "fast")

    def call(self, program, *arguments, stdin=None):
        result = subprocess.run([self.programs / program, *arguments], capture_output=True, text=True, cwd="/",
                                input=stdin, **self.account)
        assert result.returncode == 0, result.stderr
        return result.stdout

    def start(self):
        self.call("pg_ctl", "start", "-D", self.folder / "data", "-l", self.folder / "log",
                  "-o", f"-k {self.folder} --listen_addresses= --fsync={int(self.is_durable)}")

    def stop(self, mode="fast"):
        self.call("pg_ctl", "stop", "-D", self.folder / "data", "-m", mode)

    def url(self, name):
        return f"postgresql://tester@/{name}?host={self.folder}"

    def sql(self, url, statement):
        return self.call("psql", "-XAtq", "-v", "ON_ERROR_STOP=1", url, stdin=statement).strip()

    def new_database(self):
        self.count += 1
        self.sql(self.url("postgres"), f"CREATE DATABASE test{self.count}")
        return self.url(f"test{self.count}")
