import re
import subprocess
from pathlib import Path

from harness import PROGRAM, ROOT, run

COMMANDS = re.findall(r"(?m)^  (\w+)  ", run("--help").stdout.decode())


def completions(*words):
    script = ('source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); '
              '_roundsman "$1" "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[@]}"')
    return subprocess.run(["bash", "-c", script, ROOT / "deploy/completion.bash", PROGRAM, *words], capture_output=True,
                          text=True, check=True).stdout.split()


def test_the_shell_completes_commands_and_flags():
    assert completions("")[2:] == COMMANDS and completions("keys", "re") == ["revoke"]
    assert completions("serve", "--tls") == ["--tls-cert", "--tls-key"]
    assert completions("serve", "--web") == ["--webhook", "--webhook-secret", "--webhook-timeout"]


def test_the_manuals_name_every_command_and_each_flag_of_the_daemon():
    page, guide = (ROOT / "deploy/roundsman.1").read_text(), "".join(path.read_text()
                                                                     for path in ROOT.glob("docs/*.md"))
    assert len(COMMANDS) > 5 and all(re.search(rf"\.B[IR]? {command}\b", page) for command in COMMANDS)
    flags = completions("serve", "--") + completions("import", "--")
    assert [flag for flag in flags if flag not in guide] == []


def test_an_install_has_a_unit_that_runs_the_installed_program(tmp_path):
    subprocess.run(["cmake", "--install", Path(PROGRAM).parent],
                   env={"DESTDIR": tmp_path, "PATH": "/usr/bin:/usr/local/bin"}, check=True, capture_output=True)
    [unit] = tmp_path.rglob("roundsman.service")
    assert (tmp_path / re.search(r"ExecStart=/(\S+)", unit.read_text())[1]).is_file()
    assert list(tmp_path.rglob("man1/roundsman.1.gz")) and list(tmp_path.rglob("completions/roundsman"))
