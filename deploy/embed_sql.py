#!/usr/bin/env python3
"""Compiles a file of named statements into a C header: "embed_sql.py THING.sql HEADER".

A line such as "-- name: find(area, id)" starts a statement, in which :area and :id stand for its parameters. It becomes
the macro SQL_FIND(area, id), whose value is a Statement (see db/connection.h).
"""
import json
import re
import sys
from pathlib import Path


def macro(name: str, parameter_list: str, sql: str) -> str:
    parameters = re.findall(r"\w+", parameter_list)
    sql = re.sub(r"\s+", " ", re.sub(r"--.*", "", sql)).strip().removesuffix(";")
    placeholder = re.compile(r"(?<![:\w]):([a-z_]+)")
    if mismatched := set(placeholder.findall(sql)) ^ set(parameters):
        sys.exit(f"{sys.argv[1]}: {name} must both declare and use {', '.join(sorted(mismatched))}")
    sql = placeholder.sub(lambda found: f"${parameters.index(found[1]) + 1}", sql)
    names = ", ".join(parameters)
    values = f"(const char *[]){{{names}}}" if parameters else "NULL"
    return f"#define SQL_{name.upper()}({names}) ((Statement){{{json.dumps(sql)}, {len(parameters)}, {values}}})\n"


def main() -> None:
    _, *parts = re.split(r"(?m)^-- name: (\w+)\(([^)]*)\)", Path(sys.argv[1]).read_text())
    macros = map(macro, parts[::3], parts[1::3], parts[2::3])
    Path(sys.argv[2]).write_text("/* Generated from the statements' own file. */\n#pragma once\n\n" + "".join(macros))


if __name__ == "__main__":
    main()
