from selenium.webdriver import ActionChains, Keys

from areas import Area, two_samplers
from field_tables import served_fields
from harness import eventually, new_key
from sheets import as_workbook

HOSTILE = "<img src=x onerror=alert(1)>"


def test_from_a_spreadsheet_to_a_published_replan(start_daemon, database, clock, browse, tmp_path):
    page = browse(daemon := start_daemon("--database", database, "--clock-file", clock.path))
    rows = [[
        f"S{i}", HOSTILE if i == 0 else f"Tap {i}", 54.6 + i / 50, -6 + i % 3 / 20, 15, "daily" if i == 0 else "weekly"]
            for i in range(6)]
    (tmp_path / "Antrim.xlsx").write_bytes(
        as_workbook([["Site ID", "Name", "Lat", "Lng", "Service (min)", "Frequency"], *rows]))
    page.open()
    page.enter("Choose a site list", tmp_path / "Antrim.xlsx")
    page.sees("6 of 6 rows")
    for name, latitude in ("near", 54.6), ("far", 55):
        page.enter("Name", name)
        page.enter("Home latitude", latitude)
        page.press("Add sampler")
        page.find(f'//td[.="{name}"]')
    page.enter("Days to plan", 5)
    page.enter("Time zone", "Europe/London")
    page.press("Create and plan")
    page.press("Publish")
    page.sees("✓ Published")
    ActionChains(page.driver).move_to_element(page.find('//div[contains(@class, "pin location")]')).perform()
    page.find('//div[contains(@class, "leaflet-tooltip ")]')

    page.press("Report")
    page.enter("Sampler", "near")
    page.press("Report and re-plan")
    page.sees("reassigned")
    page.press("Publish")
    page.sees("✓ Published")
    area = Area(daemon, name="Antrim")
    assert [tour["sampler"] for tour in area.roster("?date=2027-01-04")["tours"]] == ["far"]
    page.find('//a[@id="cell-0-0"]').send_keys(Keys.DOWN, Keys.RIGHT)
    assert page.driver.switch_to.active_element.get_attribute("aria-label").startswith("near, Tue 5 Jan")
    page.press("CSV")
    assert HOSTILE in eventually(lambda: list(tmp_path.glob("*.csv")))[0].read_text()

    page.press("Day sheets")
    page.press(f"Missed: {HOSTILE}")
    page.find('//button[@aria-pressed="true"]')
    assert [(visit["location"], visit["outcome"]) for visit in area.pages("/visits")] == [("S0", "missed")]
    page.press("Report")
    page.find('//input[@list="urgent-sites"]').send_keys("S3\n")
    page.sees("will be there on Mon 4 Jan")
    page.press("Compliance")
    page.press("S0")
    assert page.find('//main[contains(., "Planned visits")]/h1').text == HOSTILE
    assert page.driver.find_elements("tag name", "img") == []


def test_the_example_can_be_stopped_and_kept(start_daemon, database, browse):
    page = browse(start_daemon("--database", database))
    page.open()
    page.press("Load the example")
    page.sees("Working time so far")
    page.press("Stop and keep")
    page.sees("Draft")
    page.press("API")
    page.sees("POST /v1/areas/{area}/publish")


def test_a_list_is_imported_into_an_area_on_a_plane(daemon, browse, tmp_path):
    area, page = Area(daemon, two_samplers(), "Flat & <b>"), browse(daemon)
    area.plan(publish=True)
    (tmp_path / "more.csv").write_text("id,Dwell\nw1,20")
    page.open("area=Flat%20%26%20%3Cb%3E")
    page.find('//div[contains(@class, "pin home")]')
    page.press("Lists")
    page.enter("Choose a list", tmp_path / "more.csv")
    page.find('//select[@id="column-B"]').send_keys("service")
    page.find('//td[contains(., " minutes")]')
    page.press("Import")
    page.sees("1 updated")
    assert area.get("/locations/w1").json["service_s"] == 1200
    page.press("Make an address")
    assert daemon.get(page.find("//code").text[len(page.url) - 1:]).body.startswith(b"BEGIN:VCALENDAR")


def test_the_console_may_load_tiles_only_from_the_operators_server(start_daemon, database, daemon):
    assert daemon.get("/").headers["Content-Security-Policy"].endswith("img-src 'self'")
    tiled = start_daemon("--database", database, "--map-tiles", "http://127.0.0.1:1/{z}/{x}/{y}.png")
    assert tiled.get("/").headers["Content-Security-Policy"].endswith("data: http://127.0.0.1:1")
    assert tiled.get("/v1/me").json["map_tiles"]["url"].endswith("{y}.png")


def test_a_dispatcher_signs_in_and_sees_only_their_views(start_daemon, database, clock, browse):
    daemon = start_daemon("--database", database, "--clock-file", clock.path)
    Area(daemon, two_samplers(), "north").plan(publish=True)
    key, page = new_key(database, "dispatch")["Authorization"].split()[1], browse(daemon)
    page.open("area=north")
    page.enter("Key", "wrong\n")
    page.sees("unknown or revoked")
    page.enter("Key", key + "\n")
    page.sees("✓ Published")
    assert "Re-plan" not in page.text() and "Lists" not in page.text()
    page.press("Day sheets")
    page.press("Done: w1")
    page.find('//button[@aria-pressed="true"]')
    page.press("Sign out")
    page.sees("Sign in")


def with_nulls(position):
    return {"lat": None, "lon": None, "x": None, "y": None, "index": None, **position}


def test_a_field_that_is_null_is_worded_and_edited_as_absent(start_daemon, database, browse):
    daemon = start_daemon("--database", database)
    # An area gives nulls back as they were sent, and the description's schemas do not list them.
    daemon.validate = None
    absent = dict.fromkeys(["visits_per_period", "period", "period_days", "patterns", "seasons", "last_visit"])
    sites = [{"id": "gap", **absent, "max_gap_days": 7, "duties": None, "hours": None},
             {"id": "fixed", **absent, "max_gap_days": None, "patterns": [[1]], "period_days": 7},
             {"id": "suites", **absent, "duties": [{"id": "metals", **absent, "max_gap_days": 3}]}]
    for number, site in enumerate(sites):
        site["position"] = with_nulls({"lat": 54.5, "lon": -6 + number / 100})
    sampler = {"id": "ann", "depot": with_nulls({"lat": 54.6, "lon": -6}), "end": None, "weekdays": None,
               "break": {"after_s": 3600, "between": None, "duration_s": 600}}
    area, page = Area(daemon, {"samplers": [sampler], "locations": sites}, "nulls"), browse(daemon)
    page.open("area=nulls&view=lists")
    page.sees("metals")
    assert "null in" not in page.text() and "undefined" not in page.text()
    for site, rule in [("gap", "at least every 7 days"), ("fixed", "on fixed days"),
                       ("suites", "metals at least every 3 days")]:
        page.find(f'//tr[contains(., "{site}")]/td[.="{rule}"]')
    page.open("area=nulls&view=item&kind=samplers&id=ann")
    page.find('//label[contains(., "Home latitude")]')
    page.find('//summary[.="Break"]').click()
    page.enter("Minutes of break", "")
    page.enter("Within so many hours", "")
    page.press("Save")
    page.sees("ann was saved")
    assert "break" not in area.get("/samplers/ann").json


def test_the_forms_have_an_input_for_each_field_with_a_label(daemon, browse):
    def labels(fields):
        for field in fields:
            if "label" in field:
                yield field["label"]
                yield from labels(field.get("fields", []))

    Area(daemon, two_samplers(), "forms")
    page = browse(daemon)
    for kind in served_fields(daemon):
        if kind["key"] not in ("samplers", "locations", "laboratories"):
            continue
        page.open(f"area=forms&view=item&kind={kind['key']}")
        wanted = list(labels(kind["fields"]))
        page.find(f'//form[contains(., "{wanted[0]}")]')
        page.driver.execute_script("document.querySelectorAll('.entries > button').forEach((add) => add.click())")
        text = page.find('//form[contains(@class, "editor")]').get_attribute("textContent")
        assert [label for label in wanted if label not in text] == []
