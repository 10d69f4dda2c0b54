#!/usr/bin/env python3
"""Measures importing, and opening a year in the console."""
import json
import subprocess
import time

from common import harness, header, main, row, scratch_file, scratch_path
from areas import Area
from browser import Browser
from living import load, own_daemon
from sheets import HEADINGS, as_text, as_workbook


def spectrum(arguments):
    cases = sorted((arguments.data / "csv/csvs").glob("*.csv"))
    right = sum(json.loads(harness.run("import", path, "--kind", "rows").stdout) ==
                json.loads((arguments.data / "csv/json" / f"{path.stem}.json").read_text()) for path in cases)
    print(f"{right} of {len(cases)} csv-spectrum cases parse to their expected value.")


def speed(arguments):
    header("rows", "format", "command, s", "peak MB", "into an area, s")
    with own_daemon() as (daemon, _, _):
        for count in 5000, 10000, 20000:
            problem = harness.generate(locations=count)
            rows = [HEADINGS] + [[site["id"], f"Tap {site['id']}", *site["position"].values(), 15, site["max_gap_days"],
                                  site["last_visit"], "North"] for site in problem["locations"]]
            for name, data in ("CSV", as_text(rows)), ("XLSX", as_workbook(rows)):
                subprocess.run(["/usr/bin/time", "-f", "%e %M", "-o", scratch_path("usage"), harness.PROGRAM, "import",
                                scratch_file("list", data)], capture_output=True, check=True)
                seconds, kilobytes = map(float, scratch_path("usage").read_text().split())
                area, started = Area(daemon, {"samplers": problem["samplers"]}), time.monotonic()
                area.post("/locations", data)
                row(count, name, seconds, round(kilobytes / 1024), time.monotonic() - started)


def console(arguments):
    with own_daemon() as (daemon, _, _):
        Area(daemon, load(arguments, "year"), "year").plan(publish=True, options={"time_limit_s": 10})
        page = Browser(daemon)
        try:
            page.open()
            page.sees("Areas")
            started = time.monotonic()
            page.open("area=year&view=roster")
            page.find("//canvas")
            print(f"year opens, map and all, in {time.monotonic() - started:.2f} s.")
        finally:
            page.driver.quit()


if __name__ == "__main__":
    main(__doc__, {part.__name__: part for part in (spectrum, speed, console)})
