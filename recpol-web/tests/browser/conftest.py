"""One Chromium for every test, and a `recpol open` of its own for each. RECPOL names the binary."""

import shutil
import subprocess
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path

import pytest
from playwright.sync_api import Browser, expect, sync_playwright
from visitor import EXAMPLES, RECPOL, Opener, Visitor

# The binary is unoptimised, and the machine may be busy.
PATIENCE_MS = 60_000
QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-sync"]


@pytest.fixture(scope="session")
def browser() -> Iterator[Browser]:
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        chromium = shutil.which("chromium") or shutil.which("chromium-browser")
        yield playwright.chromium.launch(executable_path=chromium, args=QUIET)


@pytest.fixture
def visit(browser: Browser, tmp_path: Path) -> Iterator[Opener]:
    """Runs `recpol open` among copies of the examples. The page must log no error, and fetch
    nothing from anywhere else."""
    shutil.copytree(EXAMPLES, tmp_path, dirs_exist_ok=True)
    faults: list[str] = []
    with ExitStack() as stack:

        def start(*arguments: str) -> Visitor:
            command = [RECPOL, "open", "--no-browser", *arguments]
            server = subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, text=True)
            stack.enter_context(server)
            stack.callback(server.terminate)
            assert server.stdout
            address = server.stdout.readline().strip()
            page = browser.new_page(viewport={"width": 1366, "height": 768})
            stack.callback(page.close)
            page.set_default_timeout(PATIENCE_MS)
            page.on("pageerror", lambda error: faults.append(str(error)))
            page.on("console", lambda it: faults.append(it.text) if it.type == "error" else None)
            page.on("request", lambda it: None if address in it.url else faults.append(it.url))
            page.goto(address)
            return Visitor(page, tmp_path)

        yield start
    assert faults == []
