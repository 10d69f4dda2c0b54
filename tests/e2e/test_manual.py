import re

from harness import ROOT
from manual import GUIDES, STEP, run_page


def without_random_ids(text):
    """Nothing else varies: the clock stands still, and the guides' plans take one thread and count iterations."""
    return re.sub(r"\b[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\b", "ID", text)


def test_only_random_ids_are_masked():
    figures = '"date":"2027-01-05","sampler":"north","total_s":-3285,"id":"021"'
    assert without_random_ids(f'"44629fa5-43cc-4eed-9d9d-c89cfe1ada68",{figures}') == f'"ID",{figures}'


def test_the_guides_commands_print_what_they_show(start_daemon, clock, tmp_path):
    daemon = start_daemon("--data-dir", tmp_path / ".local/share/roundsman", "--clock-file", clock.path)
    wrong = []
    for name in GUIDES:
        text = (ROOT / f"docs/{name}.md").read_text()
        steps, printed = STEP.findall(text), run_page(text, daemon.port, tmp_path)
        assert len(printed) == len(steps) > 0, (name, steps[len(printed)][0])
        wrong += [f"docs/{name}.md: {command}shows:\n{shown}but prints:\n{real}"
                  for (command, shown), real in zip(steps, printed)
                  if without_random_ids(real) != without_random_ids(shown)]
    assert not wrong, "\n".join(wrong)


def test_each_link_of_the_manual_leads_somewhere():
    for page in ROOT / "README.md", *ROOT.glob("docs/*.md"):
        for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
            target = page.parent / path if path else page
            assert target.exists(), (page.name, path)
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text()) if anchor else [""]
            assert anchor in [re.sub(r"[^\w -]", "", one.lower()).replace(" ", "-") for one in headings], (page, anchor)
