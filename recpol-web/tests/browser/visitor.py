"""What someone at the page does."""

import json
import os
import subprocess
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from axe_playwright_python.sync_playwright import Axe  # type: ignore[import-untyped]
from playwright.sync_api import Locator, Page, expect

REPOSITORY = Path(__file__).resolve().parents[3]
EXAMPLES = REPOSITORY / "examples"
RECPOL = os.environ.get("RECPOL", str(REPOSITORY / "target/debug/recpol"))

DROP = """([name, bytes]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([Uint8Array.from(bytes, (it) => it.charCodeAt(0))], name));
    for (const type of ["dragover", "drop"]) {
        const event = new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true });
        document.body.dispatchEvent(event);
    }
}"""
PIXEL_OF = """([x, y]) => {
    const point = new DOMPoint(x, -y).matrixTransform(canvas.getScreenCTM());
    return [point.x, point.y];
}"""


@dataclass
class Visitor:
    page: Page
    folder: Path

    def button(self, name: str) -> Locator:
        return self.page.get_by_role("button", name=name, exact=True)

    def chooser(self, name: str) -> Locator:
        return self.page.get_by_role("combobox", name=name, exact=True)

    def finding(self, code: str) -> Locator:
        return self.page.locator("#findings .head", has_text=code)

    def sees_verdict(self, word: str) -> None:
        expect(self.page.locator("#verdict-word")).to_have_text(word)

    def is_told(self, words: str) -> None:
        expect(self.page.get_by_role("status")).to_contain_text(words)

    def hears(self, words: str) -> None:
        expect(self.page.locator("#announcer")).to_contain_text(words)

    def drop(self, name: str) -> None:
        self.page.evaluate(DROP, [name, (self.folder / name).read_bytes().decode("latin-1")])
        expect(self.page.locator("#file-name")).to_have_text(name)

    def pixel_of(self, east: float, north: float) -> tuple[float, float]:
        """Where a point of the plan is in the window."""
        x, y = self.page.evaluate(PIXEL_OF, [east, north])
        return x, y

    def drag(self, start: tuple[float, float], end: tuple[float, float]) -> None:
        first, last = self.pixel_of(*start), self.pixel_of(*end)
        self.page.mouse.move(*first)
        self.page.mouse.down()
        self.page.mouse.move(*last)
        self.page.mouse.up()

    def press(self, *keys: str) -> None:
        for key in keys:
            self.page.keyboard.press(key)

    def tab_to(self, control: Locator, key: str = "Tab") -> None:
        expect(control).to_be_visible()
        for _ in range(40):
            if control.evaluate("it => it === document.activeElement"):
                return
            self.press(key)
        raise AssertionError(f"{key} does not reach {control}")

    def download(self, action: Callable[[], None]) -> Path:
        with self.page.expect_download() as started:
            action()
        path = self.folder / "downloads" / started.value.suggested_filename
        started.value.save_as(path)
        return path

    def recpol(self, *arguments: str | Path) -> str:
        command = [RECPOL, *arguments]
        run = subprocess.run(command, cwd=self.folder, capture_output=True, text=True, check=False)
        assert run.returncode in (0, 1), run.stderr
        return run.stdout

    def errors_in(self, file: str | Path, *flags: str) -> list[str]:
        """The codes that `recpol check` gives."""
        report: Any = json.loads(self.recpol("check", file, "--format", "json", *flags))
        return [it["code"] for it in report["files"][0]["findings"] if it["severity"] == "error"]

    def audit(self) -> None:
        audit = Axe().run(self.page)
        assert audit.violations_count == 0, audit.generate_report()

    def shoot(self, name: str) -> None:
        """Keeps a screenshot, if RECPOL_SHOTS names a folder."""
        if folder := os.environ.get("RECPOL_SHOTS"):
            self.page.screenshot(path=Path(folder) / f"{name}.png")


Opener = Callable[..., Visitor]
