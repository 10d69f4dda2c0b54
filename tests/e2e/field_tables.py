"""The field tables, as the daemon serves them to the console."""
import json
import re

PATH = "/console/base/field_tables.js"


def served_fields(daemon):
    return json.loads(re.search(r"PROBLEM_FIELDS = (.*);", daemon.get(PATH).body.decode())[1])
