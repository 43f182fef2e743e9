//! Files that are not PlaniSyn.

use serde_json::json;

use crate::page::{Page, set};

const DXF: &[u8] = include_bytes!("../../samples/flat.dxf");

#[test]
fn every_example_opens_with_a_verdict() {
    let mut page = Page::flat();
    let catalogue = page.ask(json!({"do": "start"}))["catalogue"].clone();
    for sample in catalogue["samples"].as_array().unwrap() {
        page.does(json!({"do": "sample", "name": sample["name"]}));
        assert!(page.verdict().is_string() && !page.list("things").is_empty(), "{sample}");
        assert_eq!(page.view["file"]["savesInPlace"], false);
    }
}

#[test]
fn an_import_is_never_written_over() {
    let mut page = Page::on("flat.dxf", DXF);
    page.refuses(json!({"do": "save"}));
    assert_eq!(std::fs::read(&page.path).unwrap(), DXF);
}

#[test]
fn a_drawing_is_read_again_as_it_is_picked_and_that_can_be_undone() {
    let mut page = Page::on("flat.dxf", DXF);
    let read = |unit| {
        let choices = json!({"walls": [], "doors": [], "unit": unit, "region": null});
        json!({"do": "read_sheet", "choices": choices})
    };
    let before = page.text();
    page.refuses(read("furlong"));
    page.does(read("mm"));
    assert_eq!(page.view["plan"]["isBroken"], true);
    let sheet = page.ask(json!({"do": "sheet"}))["sheet"].clone();
    assert!(sheet["paths"].as_array().unwrap().iter().any(|it| it != ""));
    page.does(json!({"do": "undo"}));
    assert_eq!(page.text(), before);
}

/// Two rooms with a door between them and one to the outside.
fn home(second_name: &str, more: &str) -> String {
    let room = |name: &str, left: i32| {
        let corners = [(0, 0), (390, 0), (390, 390), (0, 390)];
        let points = corners.map(|(x, y)| format!("<point x='{}' y='{}'/>", left + x + 5, y + 5));
        format!("<room name='{name}'>{}</room>", points.concat())
    };
    let walls = [
        [0, 0, 800, 0],
        [800, 0, 800, 400],
        [800, 400, 0, 400],
        [0, 400, 0, 0],
        [400, 0, 400, 400],
    ];
    let walls = walls.map(|[a, b, c, d]| {
        format!(
            "<wall xStart='{a}' yStart='{b}' xEnd='{c}' yEnd='{d}' thickness='10' height='250'/>"
        )
    });
    let doors = [0, 400].map(|x| {
        format!("<doorOrWindow name='Door' x='{x}' y='200' angle='1.5707964' width='110' depth='10' height='210'/>")
    });
    let parts = [walls.concat(), doors.concat(), room("Hall", 0), room(second_name, 400)];
    format!("<home version='7000'>{}{more}</home>", parts.concat())
}

/// Answers all that is asked, as someone who had measured the home would.
fn fill_in(page: &mut Page) {
    for wanted in page.list("wanted") {
        match (wanted["thing"].as_str(), wanted["question"].as_str()) {
            (Some(room), Some("use")) => page.edit(room, set("use", "BED")),
            (Some(door), Some("threshold")) => page.edit(door, set("threshold", "0")),
            _ => continue,
        };
    }
}

#[test]
fn an_import_passes_once_it_is_filled_in() {
    let mut page = Page::on("home.sh3d", home("Zzz", ""));
    assert_eq!(page.verdict(), "incomplete");
    assert_eq!(page.list("wanted")[0]["question"], "use");
    fill_in(&mut page);
    assert_eq!(page.verdict(), "passes", "{:?}", page.list("wanted"));
}

#[test]
fn what_an_import_lost_keeps_it_from_passing_however_it_is_edited() {
    let stray = "<doorOrWindow name='Door' x='200' y='200' width='90' depth='10' height='210'/>";
    let mut page = Page::on("home.sh3d", home("Bedroom", stray));
    fill_in(&mut page);
    assert_eq!(
        (page.verdict(), &page.view["file"]["isChanged"]),
        (&json!("incomplete"), &json!(true))
    );
    assert!(page.list("wanted").iter().all(|it| it["question"].is_null()));
}

#[test]
fn a_script_is_edited_as_planisyn() {
    let script = "plan {
        footprint rect (0, 0) (7, 4)
        room living { rect (0, 0) (4, 4) }
        room bedroom { rect (4, 0) (7, 4) }
    }";
    let mut page = Page::on("hut.psc", script);
    page.edit("bedroom", set("use", "KIT"));
    assert!(page.text().contains("KIT.bedroom"));
}

#[test]
fn a_script_whose_door_is_left_out_cannot_pass() {
    let verdict = |door: &str| {
        let script = format!(
            "plan {{
                footprint rect (0, 0) (9, 4)
                room living {{ rect (0, 0) (4, 4) }}
                room bedroom {{ rect (5, 0) (9, 4) }}
                opening door front {{ on living.edge south width 0.9 }}
                {door}
            }}"
        );
        let mut page = Page::on("hut.psc", script);
        fill_in(&mut page);
        page.verdict().clone()
    };
    assert_eq!(verdict(""), "passes");
    assert_eq!(verdict("opening door d { between living and bedroom width 0.9 }"), "incomplete");
    assert_eq!(verdict("opening door d { on living.edge north at 3.9 width 0.9 }"), "incomplete");
}
