"""Checks of the sources themselves: includes that point one way, and statements that PostgreSQL takes."""
import json
import re
import runpy

import pytest

from harness import ROOT

faults_of = runpy.run_path(ROOT / "tests/layout.py")["faults_of"]


@pytest.mark.parametrize("includes, words", [
    ({"solver/model/a.c": '"solver/search/b.h"'}, "solver/model/a may not use solver/search/b"),
    ({"db/a.c": '"server/log.h"'}, "db/a may not use server/log"),
    ({"server/areas/a.c": '"db/rows.h"'}, "server/areas/a may not use db/rows"),
    ({"api/loose.c": '"api/json/b.h"'}, "api/loose may not use"),
    ({"solver/base/a.h": "<jansson.h>"}, "may not include <jansson.h>"),
    ({"api/json/a.c": '"api/json/b.h"', "api/json/b.h": '"api/json/a.h"'}, "a circle"),
    ({"api/json/a.c": '"api/json/a.h"', "server/http/b.c": '"api/json/a.h"'}, None)])
def test_an_include_against_the_layout_or_in_a_circle_is_a_fault(tmp_path, includes, words):
    for name, header in includes.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(f"#include {header}\n")
    assert [words in fault for fault in faults_of(tmp_path)] == ([True] if words else [])


@pytest.mark.parametrize("files, words", [
    ({"base/a.js": 'import { b } from "../widgets/b.js";'}, "base/a.js may not import widgets/b.js"),
    ({"widgets/a.js": 'import {\n  b,\n} from "../views/b.js";'}, "widgets/a.js may not import views/b.js"),
    ({"views/a.js": 'export { b } from "../phone/b.js";'}, "views/a.js may not import phone/b.js"),
    ({"views/a.js": 'import "../phone/b.js";'}, "views/a.js may not import phone/b.js"),
    ({"base/a.js": '/** @type {import("../views/b.js").B} */'}, "base/a.js may not import views/b.js"),
    ({"phone/a.js": 'import { b } from "../main.js";'}, "phone/a.js may not import main.js"),
    ({"views/a.js": 'import { b } from "./b.js";', "views/b.js": 'import { a } from "./a.js";'}, "a circle"),
    ({"loose.js": ""}, "loose.js is in no room"),
    ({"loose.css": ""}, "loose.css is in no room"),
    ({"parts/a.js": ""}, "parts/a.js is in no room"),
    ({"views/roster/a.js": ""}, "views/roster/a.js is in no room"),
    ({"main.js": 'import { a } from "./phone/a.js";', "offline.js": "", "index.html": "", "settings.c": "",
      "phone/a.js": 'import { b } from "./b.js";\nimport { c } from "../base/c.js";'}, None)])
def test_a_console_file_in_no_room_or_an_import_against_the_order_is_a_fault(tmp_path, files, words):
    for name, text in files.items():
        path = tmp_path / "server/console" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
    assert [words in fault for fault in faults_of(tmp_path)] == ([True] if words else [])


def test_postgresql_can_prepare_every_statement(start_daemon, postgres, database):
    start_daemon("--database", database).stop()
    macro = runpy.run_path(ROOT / "deploy/embed_sql.py")["macro"]
    statements = [json.loads(re.search(r'Statement\){(".*"), \d+, ', macro(*parts))[1])
                  for path in (ROOT / "db").glob("*.sql")
                  for parts in re.findall(r"(?s)-- name: (\w+)\(([^)]*)\)(.*?)(?=-- name: |$)", path.read_text())]
    script = [f"PREPARE s{number} AS {sql};" for number, sql in enumerate(statements) if "$1" in sql]
    assert len(script) > 40 and postgres.sql(database, "\n".join(script)) == ""
