"""The page, gone through as a newcomer would."""

import os
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect
from visitor import REPOSITORY, Opener

STANDARD = "NDIS SDA: Fully Accessible"
HOSTILE = "<img src=x onerror=alert(1)>"
HUT = f"""\
< DWL.hut |
  {{ < LIV.den | D: 4000,3000 | B: 50 | A: label="{HOSTILE}" |
      O: D1@S500 width=700
  > }}

  {{ < BED.loft | D: 4000,3000 | B: 50 | A: level=1 |
      {{ < bed.single | D: 900,2000 | An: @500,500 > }}
  > }}
>
"""


def test_drag_fix_undo_and_save(visit: Opener) -> None:
    user = visit("typical.psyn")
    page, file = user.page, user.folder / "typical.psyn"
    original = file.read_text().splitlines()
    user.sees_verdict("Fails")
    expect(page.locator("#findings .error")).to_have_count(4)

    page.locator("#drawn-finding-2").click()
    expect(user.finding("SDA-ROUTE")).to_have_attribute("aria-expanded", "true")
    user.finding("SDA-BED").click()
    expect(page.locator("#drawn-finding-2")).to_have_class("dimmed")
    user.audit()
    user.shoot("findings")
    user.finding("SDA-BED").click()

    page.mouse.move(*user.pixel_of(9700, 2100))
    page.mouse.down()
    page.mouse.move(*user.pixel_of(9700, 1830), steps=3)
    expect(user.finding("SDA-BED")).to_have_count(0)
    expect(user.button("Undo")).to_be_disabled()
    page.mouse.up()
    user.is_told("Moved the queen bed in bed1 270 mm south")
    user.hears("Gone: ")

    user.button("Fix").click()
    expect(page.locator("#drawn-new")).to_be_attached()
    user.audit()
    user.shoot("fixes")
    user.button("Apply this fix").click()
    user.sees_verdict("Passes")
    user.button("Undo").click()
    expect(page.locator("#findings .error")).to_have_count(3)
    user.button("Redo").click()
    user.sees_verdict("Passes")

    user.button("Save").click()
    user.is_told("Saved typical.psyn")
    assert user.errors_in(file) == []
    assert len(set(original) - set(file.read_text().splitlines())) == 4

    for label, start in [("Report for a client (PDF)", b"%PDF"), ("Drawing (SVG)", b"<svg")]:
        user.button("Download").click()
        assert user.download(user.button(label).click).read_bytes().startswith(start)


def test_drop_a_dxf_a_sweet_home_file_and_an_ifc_model(visit: Opener) -> None:
    user = visit()
    page = user.page
    expect(page.get_by_role("button", name="An ordinary house")).to_be_visible()
    user.audit()
    user.shoot("welcome")

    user.drop("flat.dxf")
    user.sees_verdict("Choose a standard")
    user.chooser("Standard").select_option(label=STANDARD)
    user.sees_verdict("Fails")
    user.audit()
    user.shoot("dxf")

    user.button("Layers").click()
    user.chooser("Unit").select_option("mm")
    user.button("Read it this way").click()
    user.sees_verdict("Cannot be checked")
    user.button("Layers").click()
    user.chooser("Unit").select_option("cm")
    user.chooser("Region").select_option("box")
    box = page.locator("#sheet-canvas").bounding_box()
    assert box
    page.mouse.move(box["x"] + 3, box["y"] + 3)
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"] - 3, box["y"] + box["height"] - 3, steps=2)
    page.mouse.up()
    expect(page.locator("#sheet-size")).to_contain_text("The region is")
    walls = page.get_by_role("checkbox", name="A-WALL has walls")
    lines = page.locator("#sheet-lines > .walls").bounding_box()
    assert lines
    walls.uncheck()
    page.mouse.click(lines["x"] + 2, lines["y"] + lines["height"] / 2)
    expect(walls).to_be_checked()
    user.audit()
    user.shoot("layers")
    user.button("Read it this way").click()
    user.sees_verdict("Fails")

    lips = page.locator("#wanted").get_by_label("Threshold")
    before = lips.count()
    lips.first.fill("0")
    user.press("Enter")
    expect(lips).to_have_count(before - 1)
    shown = page.locator("#findings .error").count()
    saved = user.download(user.button("Save as PlaniSyn").click)
    assert saved.name == "flat.psyn" and "threshold=0" in saved.read_text()
    assert len(user.errors_in(saved, "--rules", "sda-fully-accessible")) == shown
    expect(page.locator("#unsaved")).to_be_hidden()

    page.set_viewport_size({"width": 820, "height": 1180})
    user.drop("bungalow.sh3d")
    expect(page.locator("#targets .fixture").first).to_be_attached()
    user.shoot("tablet")

    user.recpol("convert", "house.psyn", "-o", "house.ifc")
    user.drop("house.ifc")
    expect(page.locator("#picture text", has_text="kitchen")).to_be_visible()
    expect(page.locator("#verdict-word")).to_have_text(re.compile("Passes|Incomplete"))


def test_the_keyboard_alone(visit: Opener) -> None:
    user = visit()
    page = user.page
    user.tab_to(page.get_by_role("button", name="An ordinary house"))
    user.press("Enter")
    user.hears("Fails. 4 errors")

    user.tab_to(user.finding("SDA-BED"))
    user.press("Enter", "Tab", "Enter")
    user.hears("Selected: queen bed in bed1")
    user.press(*["ArrowDown"] * 5, "Shift+ArrowDown", "Shift+ArrowDown")
    expect(user.finding("SDA-BED")).to_have_count(0)

    user.press("t", "Enter", "ArrowLeft", "ArrowLeft", "Shift+ArrowLeft", "Enter")
    user.is_told("The tape shows 110 mm")
    user.press("Escape")

    user.tab_to(user.button("Add"), "Shift+Tab")
    user.press("Enter")
    page.keyboard.type("Chair")
    user.tab_to(user.button("Add it"))
    user.press("Enter")
    user.is_told("Added chair to bed1")
    user.press("r")
    user.is_told("Turned the chair")
    user.press("Delete")
    user.is_told("Deleted the chair")

    user.tab_to(user.finding("SDA-DOOR"))
    user.press("Enter", "Tab", "Enter")
    user.tab_to(page.get_by_label("Clear width"))
    page.keyboard.type("950\n")
    expect(user.finding("SDA-DOOR")).to_have_count(0)
    expect(page.get_by_label("Clear width")).to_be_focused()

    user.tab_to(user.button("Fix"))
    user.press("Enter")
    expect(page.get_by_role("radio").first).to_be_focused()
    user.tab_to(user.button("Apply this fix"))
    user.press("Enter")
    user.hears("Passes")
    user.press("Control+z")
    user.hears("Fails")
    user.press("Control+Shift+z")
    user.hears("Passes")
    assert user.errors_in(user.download(lambda: user.press("Control+s"))) == []


def test_a_file_that_changes_and_names_that_look_like_markup(visit: Opener, tmp_path: Path) -> None:
    file = tmp_path / "hut.psyn"
    file.write_text(HUT)
    user = visit("hut.psyn", "--rules", "ada-2010")
    page = user.page
    user.sees_verdict("Fails")
    expect(user.chooser("Selected")).to_contain_text(HOSTILE)
    assert page.locator("main img").count() == 0

    user.button("Try a width").click()
    page.get_by_label("Width of route").fill("600 mm")
    user.press("Enter")
    expect(page.locator("#drawn-reach")).to_be_attached()
    user.button("Tape").click()
    page.mouse.click(*user.pixel_of(60, 2000))
    page.mouse.click(*user.pixel_of(3940, 2010))
    user.is_told("The tape shows 153.5 in")
    user.shoot("tape")
    user.press("Escape")

    user.chooser("Storey").select_option("1")
    page.mouse.click(*user.pixel_of(1000, 1500))
    user.press("ArrowRight")
    user.is_told("Moved the single bed")
    file.write_text(HUT.replace("width=700", "width=7000 >"))
    user.sees_verdict("Cannot be checked")
    expect(page.locator("#picture text", has_text="loft")).to_be_visible()
    user.shoot("broken")
    file.write_text(HUT.replace("width=700", "width=950"))
    expect(page.locator("#verdict-word")).not_to_have_text("Cannot be checked")
    user.button("Save").click()
    user.is_told("Saved")
    assert "width=950" in file.read_text() and "@551,500" in file.read_text()

    user.button("Turn 90°").click()
    user.is_told("Turned")
    file.write_text(HUT.replace("@500,500", "@2000,0"))
    expect(user.button("Download mine")).to_be_visible()
    user.audit()
    user.button("Load the file's version").click()
    expect(page.locator("#unsaved")).to_be_hidden()

    user.button("Text").click()
    text = page.get_by_role("textbox", name="The plan as PlaniSyn")
    text.fill(HUT.replace("loft", "attic"))
    user.audit()
    user.button("Apply").click()
    expect(page.locator("#picture text", has_text="attic")).to_be_visible()


def test_doors_and_partitions_are_dragged_and_the_plan_is_zoomed(visit: Opener) -> None:
    user = visit("typical.psyn")
    user.sees_verdict("Fails")
    user.page.mouse.move(*user.pixel_of(6000, 5000))
    canvas = user.page.locator("#canvas")
    before = canvas.get_attribute("viewBox") or ""
    user.page.mouse.wheel(0, -100)
    expect(canvas).not_to_have_attribute("viewBox", before)
    held = user.pixel_of(9000, 5200)
    user.drag((8500, 5200), (9000, 5200))
    assert user.pixel_of(8500, 5200) == pytest.approx(held, abs=1)

    user.drag((8500, 6400), (8530, 6500))
    user.is_told("wall of bath, to bed2 100 mm north")
    user.drag((6000, 2300), (6000, 2100))
    user.is_told("Moved the door between hall and bed1 200 mm south")
    user.page.get_by_label("Opens").select_option(label="Sliding north")
    user.is_told("Rehung the door")
    user.page.set_viewport_size({"width": 1024, "height": 768})
    user.button("Fit the plan").click()
    user.shoot("door")


@pytest.mark.skipif("RECPOL_BLESS" not in os.environ, reason="it only rewrites the picture")
def test_the_picture_in_the_readme(visit: Opener) -> None:
    user = visit("typical.psyn")
    user.chooser("Selected").select_option("queen")
    expect(user.button("Turn 90°")).to_be_visible()
    user.page.mouse.move(0, 0)
    user.page.screenshot(path=REPOSITORY / "docs/images/page.png")
