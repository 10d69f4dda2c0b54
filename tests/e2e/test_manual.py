import re

from harness import ROOT
from manual import GUIDES, STEP, run_page


def shape(text):
    """Which of several equally good rosters is found depends on the machine."""
    return re.sub(r"[\da-f-]{36}|-?\d+|\b(north|south|Mon|Tue|Wed|Thu|Fri)\b", "#", text).split()


def test_the_guides_commands_print_what_they_show(start_daemon, clock, tmp_path):
    daemon = start_daemon("--data-dir", tmp_path / ".local/share/roundsman", "--clock-file", clock.path)
    for name in GUIDES:
        text = (ROOT / f"docs/{name}.md").read_text()
        steps, printed = STEP.findall(text), run_page(text, daemon.port, tmp_path)
        assert len(printed) == len(steps) > 0, (name, steps[len(printed)][0])
        for (command, shown), real in zip(steps, printed):
            assert shape(real) == shape(shown), command


def test_each_link_of_the_manual_leads_somewhere():
    for page in ROOT / "README.md", *ROOT.glob("docs/*.md"):
        for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
            target = page.parent / path if path else page
            assert target.exists(), (page.name, path)
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text()) if anchor else [""]
            assert anchor in [re.sub(r"[^\w -]", "", one.lower()).replace(" ", "-") for one in headings], (page, anchor)
