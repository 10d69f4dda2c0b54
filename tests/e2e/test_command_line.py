import json
import os
import pty
import signal
import subprocess

import pytest

from harness import PROGRAM, run, solve
from problems import changed, endless, small


def test_help_and_version():
    assert run("--version").stdout.startswith(b"roundsman 0.")
    assert b"solve" in run("--help").stdout and b"--time-limit" in run("solve", "--help").stdout


@pytest.mark.parametrize("arguments, words", [
    ([], "give a command"), (["plan"], "no command"), (["solve"], "usage"), (["solve", "/no/such"], "cannot read"),
    (["solve", "-", "--sed", "1"], "--sed"), (["solve", "-", "--seed", "x"], "--seed must be a whole number"),
    (["solve", "-", "--format", "pdf"], "--format must be"), (["generate", "--days", "0"], "--days")])
def test_bad_usage_exits_2(arguments, words):
    result = run(*arguments, stdin=small())
    assert result.returncode == 2 and words in result.stderr and result.stdout == b""


def test_each_bad_field_gets_a_line():
    result = run("solve", "-", stdin=small(days=0, start_date="soon"))
    assert result.returncode == 2
    assert [line.split()[3] for line in result.stderr.splitlines()] == ["/start_date", "/days"]


def test_flags_override_the_problems_options():
    problem = small(options={"seed": 4, "algorithm": "emsam"})
    solver = solve(problem, "--algorithm=gpmsam", "--time-limit", ".5")["solver"]
    assert (solver["algorithm"], solver["seed"]) == ("gpmsam", 4)


def test_the_table_is_for_people_and_keeps_their_text_harmless():
    problem = changed(small(days=2, closed_dates=["2027-01-04"]), "/locations/0/name", "Weir\x1b[2J")
    result = run("solve", "-", "--format", "table", stdin=problem)
    assert result.stdout.decode().startswith("Tue 2027-01-05  s  (3 min 30 s)\n  08:00        leave home\n"
                                             "  08:01-08:01  a  Weir [2J\n") and result.stderr == ""


def test_a_terminal_shows_progress_and_ctrl_c_prints_the_best_roster(tmp_path):
    (tmp_path / "problem.json").write_text(json.dumps(endless()))
    terminal, its_end = pty.openpty()
    command = [PROGRAM, "solve", tmp_path / "problem.json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=its_end) as process:
        shown = os.read(terminal, 100)
        process.send_signal(signal.SIGINT)
        roster = json.load(process.stdout)
    os.close(terminal)
    os.close(its_end)
    assert b"%" in shown and process.returncode == 3
    assert roster["solver"]["stopped_by"] == "request" and roster["tours"]


def test_a_problem_saved_in_a_windows_code_page_is_read_with_a_warning():
    result = run("solve", "-", stdin=json.dumps(small(name="Café"), ensure_ascii=False).encode("cp1252"))
    assert json.loads(result.stdout)["name"] == "Café" and "Windows-1252" in result.stderr
