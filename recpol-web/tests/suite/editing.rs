//! Each kind of change, as it comes out in the text.

use serde_json::{Value, json};

use crate::page::{FLAT, Page, by, edit, set};

#[test]
fn a_change_touches_only_its_own_figures() {
    let hang = json!({"kind": "hang", "swing": "slide", "hinge": "high"});
    for (thing, change, old, new) in [
        ("queen", by(-200, 0), "@1400,1600", "@1200,1600"),
        ("hall.D2", by(40, 150), "300 from S", "450 from S"),
        ("main.D1", set("width", "90 cm"), "300 from S width=700", "200 from S width=900"),
        ("hall.D1", set("threshold", "12"), "threshold=0", "threshold=12"),
        ("main", set("use", "LIV"), "BED.main", "LIV.main"),
    ] {
        let mut page = Page::flat();
        page.edit(thing, change);
        assert_eq!(page.text(), FLAT.replace(old, new));
    }
    let mut page = Page::flat();
    page.edit("hall.D2", hang);
    let door = page.list("things").into_iter().find(|it| it["id"] == "hall.D2").unwrap();
    assert_eq!(
        door["hangings"][door["hanging"].as_u64().unwrap() as usize]["words"],
        "Sliding north"
    );
}

#[test]
fn a_fixture_stops_at_a_wall_and_slides_along_it() {
    let mut page = Page::flat();
    assert_eq!(page.edit("queen", by(0, 700)), "Moved the queen bed in main 300 mm north");
    assert!(page.refuses(edit("queen", by(0, 50))).contains("queen"));
    page.edit("queen", by(-400, 90));
    assert_eq!(page.text(), FLAT.replace("@1400,1600", "@1000,1900"));
}

#[test]
fn a_partition_moves_only_across_itself() {
    let mut page = Page::flat();
    let walls = Vec::from_iter(page.list("things").into_iter().filter(|it| it["kind"] == "wall"));
    assert_eq!(walls.len(), 1);
    let wall = walls[0]["id"].as_str().unwrap();
    assert!(page.refuses(edit(wall, by(0, 100))).ends_with("moves only east or west"));
    page.edit(wall, by(200, 30));
    assert!(page.text().contains("D: 2200,4000") && page.text().contains("D: 3.8m,4m"));
}

#[test]
fn a_fixture_is_added_turned_clear_of_its_wall_and_deleted() {
    let mut page = Page::flat();
    let add = |width| json!({"kind": "add", "class": "robe", "width": width, "depth": "600"});
    assert!(page.refuses(edit("main", add("5 m"))).contains("no clear floor"));
    assert_eq!(page.ask(edit("main", add("1200")))["added"], "robe");
    assert_eq!(page.ask(edit("main", add("1200")))["added"], "robe2");
    let before = page.text();
    page.edit("robe", json!({"kind": "turn", "degrees": 90}));
    assert_ne!(page.text(), before);
    assert!(
        page.list("findings").iter().all(|it| it["severity"] == "note" || it["code"] == "WIDTH")
    );
    page.edit("robe", json!({"kind": "remove"}));
    page.edit("robe2", json!({"kind": "remove"}));
    assert_eq!(page.text(), FLAT);
}

#[test]
fn a_ramp_is_given_its_rise() {
    let ramp = FLAT.replace("bed.queen", "ramp.slope");
    let mut page = Page::on("flat.psyn", &ramp);
    page.edit("slope", set("rise", "12 cm"));
    assert_eq!(page.text(), ramp.replace("A: front", "A: rise=120; front"));
}

#[test]
fn a_landing_that_a_standard_asks_for_is_added_outside_the_door() {
    let mut page = Page::flat();
    let standards = page.ask(json!({"do": "start"}))["catalogue"]["standards"].clone();
    let is_it = |title: &Value| title.as_str().unwrap().contains("M4(2)");
    page.does(
        json!({"do": "standard", "at": standards.as_array().unwrap().iter().position(is_it)}),
    );
    let asks = |page: &Page| page.list("wanted").iter().any(|it| it["question"] == "landing");
    assert!(asks(&page));
    page.refuses(edit("hall.D1", set("landing", "1500")));
    page.refuses(edit("hall.D2", set("landing", "1500 x 1200")));
    page.edit("hall.D1", set("landing", "1500 x 1.2 m"));
    assert!(!asks(&page));
    let text = page.text();
    assert!(text.contains("{ < EXT.landing | D: 1500,1200 | An: 226,-1200 |"), "{text}");
    assert_eq!(FLAT.lines().filter(|line| !text.contains(line)).count(), 0, "{text}");

    page.does(json!({"do": "undo"}));
    page.write(FLAT.replace("\n>\n", "\n{ < SVC.shed | D: 900,900 | An: 1,-2000 > }\n>\n"));
    page.poll();
    assert!(page.refuses(edit("hall.D1", set("landing", "1500 x 1200"))).contains("overlap"));
}

#[test]
fn a_preview_is_judged_and_not_kept() {
    let mut page = Page::flat();
    let reply =
        page.ask(json!({"do": "preview", "thing": "hall.D2", "change": set("width", "900")}));
    assert_eq!(reply["view"]["plan"]["dwellings"][0]["verdict"], "incomplete");
    assert_eq!(page.text(), FLAT);
    assert_eq!((page.verdict(), &page.view["file"]["canUndo"]), (&json!("fails"), &json!(false)));
}

#[test]
fn filling_in_what_is_wanted_completes_the_verdict() {
    let mut page = Page::flat();
    page.edit("hall.D2", set("width", "900"));
    let wanted = json!({"what": "", "thing": "hall.D2", "question": "threshold"});
    assert_eq!(page.list("wanted"), [wanted]);
    page.edit("hall.D2", set("threshold", "0"));
    assert_eq!(page.verdict(), "passes");
}

#[test]
fn a_fix_is_applied_undone_and_redone_but_never_to_another_plan() {
    let mut page = Page::flat();
    let fixes = page.ask(json!({"do": "find_fixes"}))["fixes"].clone();
    assert!(fixes[0]["works"][0]["words"].as_str().unwrap().starts_with("widen"));
    page.does(json!({"do": "apply_fix", "at": 0}));
    let fixed = page.text();
    assert!(fixed.contains("width=850"));
    page.does(json!({"do": "undo"}));
    assert_eq!(page.text(), FLAT);
    page.refuses(json!({"do": "undo"}));
    page.refuses(json!({"do": "apply_fix", "at": 0}));
    page.does(json!({"do": "redo"}));
    assert_eq!(page.text(), fixed);
}

#[test]
fn each_dwelling_has_its_own_findings_and_edits() {
    let other = FLAT.replace("DWL.flat |", "DWL.next | An: 9001,1 |").replace("=700", "=900");
    let mut page = Page::on("pair.psyn", format!("{other}{FLAT}"));
    let error = page.list("findings")[0].clone();
    assert_eq!(error["dwelling"], 1);
    assert!(error["things"].as_array().unwrap().contains(&json!("hall.D2")));
    page.does(json!({"do": "dwelling", "at": 1}));
    page.edit("queen", by(-200, 0));
    assert_eq!(page.text(), other + &FLAT.replace("@1400", "@1200"));
}

#[test]
fn nonsense_is_refused_and_changes_nothing() {
    let mut page = Page::flat();
    for request in [
        edit("nobody", by(1, 1)),
        edit("main", by(1, 1)),
        edit("queen", json!({"kind": "move", "by": [1e300, -1e300]})),
        edit("queen", set("width", "900")),
        edit("hall.D2", set("width", "wide")),
        edit("hall.D2", set("width", "50 m")),
        edit("main", set("use", "DWL")),
        edit("main", json!({"kind": "add", "class": "x > }", "width": "1", "depth": "1"})),
        json!({"do": "standard", "at": 9999}),
        json!({"do": "reach", "width": "-1"}),
        json!({"do": "sample", "name": "../Cargo.toml"}),
        json!({"do": "set_text", "text": "", "revision": 0}),
        json!({"do": "sheet"}),
        json!({"do": "reload"}),
    ] {
        page.refuses(request);
    }
    assert_eq!(page.text(), FLAT);
}
