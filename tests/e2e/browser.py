"""Headless Chromium, used as a person would: by what the page says."""
import os
import shutil

from selenium import webdriver
from selenium.common.exceptions import StaleElementReferenceException
from selenium.webdriver.chrome.service import Service

from harness import eventually


class Browser:
    def __init__(self, daemon, downloads=None):
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium")
        for flag in [
                "headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
                "disable-component-update", "disable-sync", "disable-dev-shm-usage", "no-proxy-server", "lang=en-GB",
                "window-size=1280,900", *["no-sandbox"] * (os.geteuid() == 0)]:
            options.add_argument("--" + flag)
        options.add_experimental_option("prefs", {"download.default_directory": str(downloads or "")})
        options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
        self.driver = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
        self.url = f"http://127.0.0.1:{daemon.port}/"

    def open(self, fragment=""):
        self.driver.get(f"{self.url}#{fragment}")

    def find(self, path):
        def settled():
            try:
                return self.driver.find_elements("xpath", f"//html[not(.//main[@aria-busy])]{path}")
            except StaleElementReferenceException:
                return None
        try:
            return eventually(settled)[0]
        except AssertionError:
            raise AssertionError(f"no {path} in: {self.text()} {self.errors()}") from None

    def press(self, label):
        """By keyboard, which must work everywhere."""
        self.find(f'//*[self::a or self::button][normalize-space()="{label}" or @aria-label="{label}"]').send_keys("\n")

    def enter(self, label, text, within=""):
        control = self.find(f'{within}//label[contains(., "{label}")]/*[self::input or self::select]')
        if control.get_attribute("type") in ("date", "time"):
            return self.driver.execute_script(
                "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input', {bubbles: true}))",
                control, text)
        if control.tag_name == "input" and control.get_attribute("type") != "file":
            control.clear()
        control.send_keys(str(text))

    def sees(self, text):
        return self.find(f'//body[contains(., "{text}")]')

    def text(self):
        return self.driver.find_element("tag name", "body").text

    def errors(self):
        return [entry["message"] for entry in self.driver.get_log("browser") if entry["level"] == "SEVERE"]
