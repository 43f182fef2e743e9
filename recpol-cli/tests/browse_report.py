"""Opens an HTML report, one of whose rooms is named `<script>`, in headless Chromium."""

import shutil
import sys
from pathlib import Path

from axe_playwright_python.sync_playwright import Axe  # type: ignore[import-untyped]
from playwright.sync_api import Page, sync_playwright


def check_text_stays_text(page: Page) -> None:
    assert page.title().startswith("Plan check"), page.title()
    assert page.locator("script, img").count() == 0
    assert page.locator("svg text", has_text="<script>").count() > 0


def check_links_from_the_keyboard(page: Page) -> None:
    links = page.locator(".findings a")
    assert links.count() > 0
    reached = set()
    for _ in range(page.locator("a, [tabindex]").count()):
        page.keyboard.press("Tab")
        reached.add(page.evaluate("document.activeElement.getAttribute('href')"))
    for link in links.all():
        assert link.get_attribute("href") in reached
        link.press("Enter")
        box = page.locator("svg :target").bounding_box()
        assert box and 0 <= box["y"] <= page.evaluate("innerHeight"), box


def main(path: str) -> None:
    address = Path(path).resolve().as_uri()
    with sync_playwright() as playwright:
        chromium = shutil.which("chromium") or shutil.which("chromium-browser")
        page = playwright.chromium.launch(executable_path=chromium).new_page()
        requests: list[str] = []
        page.on("request", lambda request: requests.append(request.url))
        page.goto(address)
        assert requests == [address], f"the page is not self-contained: {requests}"

        check_text_stays_text(page)
        check_links_from_the_keyboard(page)
        audit = Axe().run(page)
        assert audit.violations_count == 0, audit.generate_report()
        assert page.pdf().startswith(b"%PDF")


if __name__ == "__main__":
    main(sys.argv[1])
