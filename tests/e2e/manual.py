"""Runs the commands that the manual shows, page by page."""
import os
import re
import subprocess
from pathlib import Path

from harness import PROGRAM, ROOT

GUIDES = ["tutorial", "lists", "scheduling", "dispatch", "operations"]
STEP = re.compile(r"(?m)^(\$ .*\n(?:> .*\n)*)((?:(?!\$ |```).*\n)*)")
MARK = "\x1e"


def run_page(text, port, folder):
    """What each command prints, with the folder as /tmp and as the home, and the port as 8080."""
    commands = [re.sub(r"(?m)^[$>] ", "", command) for command, _ in STEP.findall(text)]
    script = "".join(f"{command}printf {MARK}\n" for command in commands)
    for shown, real in ("/tmp/", f"{folder}/"), (":8080", f":{port}"), ("build/roundsman", "roundsman"):
        script = script.replace(shown, real)
    env = {"HOME": str(folder), "PATH": f"{Path(PROGRAM).parent}:{os.environ['PATH']}", "LANG": "C.UTF-8",
           "ROUNDSMAN_SERVICE_FILE": f"{folder}/none", "G_SLICE": "always-malloc"}
    printed = subprocess.run(["bash", "-ec", script], cwd=ROOT, env=env, text=True, stdout=subprocess.PIPE,
                             stderr=subprocess.STDOUT).stdout
    return printed.replace(f"{folder}/.local", "~/.local").replace(str(folder), "/tmp").split(MARK)[:-1]
