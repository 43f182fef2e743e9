//! Saving, and a file that another program changes.

use serde_json::json;

use crate::page::{FLAT, Page, by, edit};

fn moved() -> Page {
    let mut page = Page::flat();
    page.edit("queen", by(-200, 0));
    page
}

#[test]
fn saving_keeps_the_mark_and_the_line_endings() {
    let original = format!("\u{feff}{}", FLAT.replace('\n', "\r\n"));
    let mut page = Page::on("flat.psyn", &original);
    page.edit("queen", by(-200, 0));
    assert_eq!((page.on_disk(), &page.view["file"]["isChanged"]), (original.clone(), &json!(true)));
    page.does(json!({"do": "save"}));
    assert_eq!(page.on_disk(), original.replace("@1400", "@1200"));
    assert_eq!((page.poll(), &page.view["file"]["isChanged"]), (String::new(), &json!(false)));
    assert_eq!(std::fs::read_dir(page.path.parent().unwrap()).unwrap().count(), 1);
}

#[test]
fn changes_to_other_lines_are_joined() {
    let mut page = moved();
    let theirs = FLAT.replace("=700", "=1000");
    page.write(&theirs);
    assert_eq!(page.poll(), "Reloaded flat.psyn, and kept your changes");
    assert_eq!(page.text(), theirs.replace("@1400", "@1200"));
    assert_eq!(page.on_disk(), theirs);
}

#[test]
fn a_save_takes_in_a_change_that_left_the_size_and_the_time_alone() {
    let mut page = moved();
    let time = page.path.metadata().unwrap().modified().unwrap();
    page.write(FLAT.replace("=700", "=900"));
    std::fs::File::options().write(true).open(&page.path).unwrap().set_modified(time).unwrap();
    page.does(json!({"do": "save"}));
    assert_eq!(page.on_disk(), FLAT.replace("=700", "=900").replace("@1400", "@1200"));
}

#[test]
fn changes_to_one_line_lose_neither_side() {
    let mut page = moved();
    let (ours, theirs) = (page.text(), FLAT.replace("Mum's", "Grandmother's"));
    page.write(&theirs);
    page.refuses(json!({"do": "save"}));
    assert_eq!(page.view["file"]["hasRival"], true);
    assert_eq!((page.text(), page.on_disk()), (ours.clone(), theirs.clone()));
    page.does(json!({"do": "reload"}));
    assert_eq!(page.text(), theirs);
    page.does(json!({"do": "undo"}));
    assert_eq!(page.text(), ours);
}

#[test]
fn a_broken_file_shows_its_errors_over_the_last_good_drawing() {
    let mut page = Page::flat();
    for broken in [FLAT.replace("An: hall.E", "An: hal.E").as_bytes(), b"\xff\0\0\xfe", b""] {
        page.write(broken);
        page.poll();
        assert_eq!(page.view["plan"]["isBroken"], true);
        assert_eq!(page.list("findings")[0]["severity"], "error");
        assert!(page.list("storeys")[0]["svg"].as_str().unwrap().contains(">main</text>"));
        page.refuses(edit("queen", by(10, 0)));
    }
    page.write(FLAT);
    page.poll();
    assert_eq!(page.verdict(), "fails");
}

#[test]
fn unsaved_work_outlives_a_file_that_is_wrecked_or_deleted() {
    let mut page = moved();
    let ours = page.text();
    page.write(b"\xff\0\0\xfe");
    page.poll();
    assert_eq!(page.text(), ours);
    page.write(FLAT);
    page.poll();
    std::fs::remove_file(&page.path).unwrap();
    page.poll();
    page.does(json!({"do": "save"}));
    assert_eq!(page.on_disk(), ours);
}
