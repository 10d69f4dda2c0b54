"""A scheduler's week and a sampler's day, in the console alone. The API is only read, to check what was stored."""
import csv
import io

from selenium.webdriver import ActionChains

from areas import Area, two_samplers
from harness import eventually
from relay import Relay
from sheets import as_text

HOSTILE = "<img src=x onerror=alert(1)>"


def set_up(page, tmp_path):
    rows = [[f"S{i}", f"Tap {i}", 425000 + 900 * i, 430000 + 1300 * (i % 5), 45, "daily" if i < 12 else "weekly"]
            for i in range(16)]
    (tmp_path / "Leeds.csv").write_text(as_text([["SiteCode", "SiteName", "East", "North", "Service", "Frequency"],
                                                 *rows]))
    page.open()
    page.enter("Choose a site list", tmp_path / "Leeds.csv")
    page.find('//button[contains(., "British National Grid: near Leeds")]').click()
    page.sees("16 of 16 rows")
    page.enter("Name", "west")
    page.press("Add sampler")
    page.enter("Name", "east")
    page.enter("Days to plan", 5)
    page.driver.refresh()
    page.sees("16 sites from Leeds.csv")
    page.enter("Home latitude", -1.4)
    page.enter("Home longitude", 53.8)
    page.press("Add sampler")
    page.press("Swap them")
    page.sees("53.8, -1.4")
    page.enter("Time zone", "Europe/London")
    page.press("Create and plan")
    page.sees("Draft")


def edit_and_publish(page, area):
    page.press("Lists")
    page.enter("Find by id or name", "S15")
    page.press("Edit Tap 15")
    page.enter("Name", HOSTILE)
    page.press("Add a duty")
    page.enter("Duty", "metals")
    page.enter("Most days between visits", 4, '//div[@class="entry"]')
    page.press("Save")
    assert "_" not in page.find('//div[@role="alert"]').text
    page.enter("Most days between visits", "")
    page.press("Save")
    page.sees("was saved")
    assert area.get("/locations/S15").json["duties"] == [{"id": "metals", "max_gap_days": 4}]
    page.press("Settings")
    page.enter("First day", "2027-01-08")
    page.press("Add the holiday")
    page.sees("8 January 2027")
    page.enter("Name shown", HOSTILE)
    page.press("Save")
    page.sees("settings were saved")
    page.press("Today")
    page.press("Plan")
    page.press("Publish")
    page.sees("Roster, Mon 4 Jan to Fri 8 Jan")
    assert area.get().json["options"]["balance"] and not area.tours("2027-01-08")


def move_a_visit(page, area):
    def days():
        return [tour["date"] for tour in area.roster()["tours"] for stop in tour["stops"] if stop["id"] == "S15"]
    before = days()[0]
    after = "2027-01-05" if before != "2027-01-05" else "2027-01-06"
    page.open(f"area=Leeds&date={before}")
    chip = page.find(f'//button[@aria-label="Move {HOSTILE}"]')
    page.driver.execute_script("arguments[0].scrollIntoView({block: 'center'})", chip)
    ActionChains(page.driver).drag_and_drop(chip,
                                            page.find(f'//a[@data-date="{after}"][@data-sampler="east"]')).perform()
    page.sees("It costs")
    page.press("Drop it")
    assert days()[0] == before
    page.press(f"Move {HOSTILE}")
    page.enter("To the day", after)
    page.press("See the cost")
    page.press("Keep the move")
    page.sees("Pinned visits")
    assert after in days() and before not in days()
    page.press("Try one more sampler")
    page.sees("With one more")


def work_offline(page, phone, area, signal):
    page.press("Lists")
    page.enter("For", "east")
    page.press("Make a link")
    phone.driver.get(page.find("//code").text.replace(page.url, phone.url))
    first, second, third = [stop["name"] for stop in area.tours("2027-01-04")["east"]["stops"][:3]]
    phone.press(f"Done: {first}")
    phone.find('//button[@aria-pressed="true"]')
    eventually(lambda: phone.driver.execute_async_script(
        "caches.match('console/main.js').then((kept) => arguments[0](Boolean(kept)))"))
    assert "key" not in phone.driver.current_url and "west" not in phone.text()
    signal.cut()
    phone.press(f"Missed: {second}")
    phone.enter("Why was it missed?", f"={HOSTILE}\n")
    phone.sees("Change the note")
    phone.press(f"Missed: {second}")
    phone.press(f"Done: {third}")
    phone.press(f"Clear: {third}")
    phone.driver.refresh()
    phone.sees("2 marks kept on this device")
    assert len(list(area.pages("/visits"))) == 1
    signal.cut(False)
    eventually(lambda: "kept on this device" not in phone.text())
    assert {(visit["outcome"], visit.get("note")) for visit in area.pages("/visits")} == {
        ("done", None), ("missed", f"={HOSTILE}")}


def test_the_week(start_daemon, database, clock, browse, tmp_path, request):
    daemon = start_daemon("--database", database, "--clock-file", clock.path)
    signal = Relay(daemon.port)
    request.addfinalizer(signal.close)
    page, phone, area = browse(daemon), browse(signal), Area(daemon, name="Leeds")
    set_up(page, tmp_path)
    edit_and_publish(page, area)
    move_a_visit(page, area)
    clock.set("2027-01-04T11:00:00Z")
    work_offline(page, phone, area, signal)

    page.press("Report")
    page.enter("Sampler", "west")
    page.press("Report and re-plan")
    page.press("Publish")
    page.sees("✓ Published")
    assert max(stop["start_s"] for stop in area.tours("2027-01-04")["west"]["stops"]) < 11.5 * 3600
    page.press("Report")
    page.enter("What for", "Brown water")
    page.find('//input[@list="urgent-sites"]').send_keys("S14\n")
    page.sees("east will be there on")
    phone.open("date=" + next(tour["date"] for tour in area.roster()["tours"]
                              if "request" in [stop["kind"] for stop in tour["stops"]]))
    phone.sees("Urgent: Brown water, at Tap 14")
    page.press("Withdraw Brown water, at Tap 14")
    page.press("Withdraw it")
    eventually(lambda: "Brown water" not in phone.text())

    page.press("Today")
    page.find('//a[contains(., " at risk")]').click()
    page.press("Sort by Next due")
    page.sees("Next due ▼")
    page.press("Every visit (CSV)")
    rows = csv.DictReader(io.StringIO(eventually(lambda: list(tmp_path.glob("*visits*.csv")))[0].read_text()))
    assert f"'={HOSTILE}" in [row["note"] for row in rows]
    page.press("Report (Excel)")
    eventually(lambda: list(tmp_path.glob("*compliance*.xlsx")))

    earlier = area.get("/publications").json["items"][1]["roster_id"]
    page.press("History")
    page.press("Undo")
    page.press("Go back")
    page.sees("in force again")
    assert area.roster()["id"] == earlier
    page.find("//tbody/tr[2]//a").click()
    page.sees("Published earlier")
    for view in "today", "roster", "day", "events", "compliance", "lists", "settings", "location&id=S15", "item&id=S15":
        page.open(f"area=Leeds&view={view}")
        eventually(lambda: page.find("//h1") and "Loading" not in page.text())
        assert page.driver.find_elements("tag name", "img") == []


def test_a_sampler_falls_ill_and_a_revoked_link_says_so(daemon, browse):
    area, phone = Area(daemon, two_samplers()), browse(daemon)
    made = area.post("/links", {"sampler": "west"}, 201).json
    phone.open(f"key={made['key']}")
    phone.sees("no tour on this day")
    area.plan(publish=True)
    phone.sees("Your tour has changed")
    phone.press("I am ill")
    phone.press("Yes, I am ill")
    phone.sees("down as absent")
    assert [one["sampler"] for one in area.pages("/disruptions")] == ["west"]
    area.delete(f"/links/{made['id']}")
    phone.sees("no longer in force")


def test_places_are_added_by_map_and_an_area_is_deleted(daemon, browse):
    area, page = Area(daemon, two_samplers(), "brief"), browse(daemon)
    page.open("area=brief&view=lists")
    page.press("Add a laboratory")
    page.enter("Id", "w1")
    page.find('//div[contains(@class, "leaflet-container")]').click()
    page.enter("Opening hours", "Mon-Thu 8:00-16:00; Fri 08:00-12:00")
    page.press("Save")
    page.find('//div[@role="alert"]')
    page.enter("Id", "lab")
    page.press("Save")
    page.sees("was saved")
    assert area.get("/laboratories/lab").json["hours"]["wed"] == [["08:00", "16:00"]]
    page.press("Edit lab")
    page.sees("Remove this laboratory")
    area.put("/laboratories/lab", {"position": {"x": 1, "y": 1}})
    page.press("Save")
    page.sees("Somebody has changed this")
    page.press("Settings")
    page.enter("Type", "brief\n")
    eventually(lambda: area.get(expect=None).status == 404)
