//! Measures and sources.

use recpol::planisyn::Units;
use recpol::{Options, Pack};

use crate::session::{Session, string};

const FLAT: &str = "< DWL.flat | A: category=fully_accessible |
  { < ENT.hall | D: 2100,4100 | B: 50 | O: D1@S500 width=950 > }
  { < BED.main | D: 3100,4100 | B: 50 | An: hall.E 0 | A: label=\"[x](y) <b> `\" |
      { < bed.cot | D: 3000,1500 | An: wall N > } > }
  { DOOR hall main 200 from S width=820 leaf=sliding }
>";

fn hover(options: Options, extension: &str, text: &str, after: &str) -> String {
    let marked = text.replacen(after, &format!("{after}‸"), 1);
    string(&Session::with(options).open(extension, &marked).ask("hover")["contents"]["value"])
}

#[test]
fn a_reference_to_a_room_gives_its_measures_and_keeps_its_label_as_text() {
    let shown = hover(Options::default(), "psyn", FLAT, "DOOR hall ma");
    let expected = "**main**: BED\n\n- Label: \\[x\\](y) \\<b\\> \\`
- Between the walls: 3000 mm by 4000 mm\n- Floor area: 12 m²\n- Free floor: 7.5 m²
- Largest circle within it: 2500 mm\n";
    assert!(shown.starts_with(expected), "{shown}");
    let imperial = Options::default().with_units(Units::Imperial);
    assert!(hover(imperial, "psyn", FLAT, "BED.ma").contains("Floor area: 129.2 sq ft"));
}

#[test]
fn a_missed_rule_gives_its_source() {
    let rule = Pack::builtin("sda-fully-accessible").unwrap().rule("SDA-DOOR-WIDTH").unwrap();
    let shown = hover(Options::default(), "psyn", FLAT, "{ DO");
    for part in ["**hall to main**: door", "Width: 820 mm", rule.title(), &rule.citation().unwrap()]
    {
        assert!(shown.contains(part), "{part} in {shown}");
    }
}

#[test]
fn each_kind_of_thing_has_something_to_say() {
    let script = "units ft plan { footprint rect (0, 0) (30, 30) room den { rect (0, 0) (10, 12) }
        opening door d { on den.edge south width 3 } }";
    let core = "< s^A | { MakeShape 1,1 : 3,2 } > < f^A | { CallShape s^A } >
        < i^A | { CallForm f^A } { Place 5,5 } >";
    for (extension, text, after, expected) in [
        ("psyn", FLAT, "DWL.fl", "sda-fully-accessible: fails"),
        ("psyn", FLAT, "bed.co", "Size: 3000 mm by 1500 mm"),
        ("psyn", FLAT, "O: D1", "It is an entrance"),
        ("psyn", FLAT, "| B", "share of the walls"),
        ("psyn", "< DWL.a | [floor_area > 1] >", "[floor", "from wall to wall"),
        ("psyn", "< DWL.a | A: levle=1 >", "lev", "**ERR\\_ATTRIBUTE**"),
        ("psc", script, "on de", "120 ft²"),
        ("psc", script, "door d", "Width: 3 ft"),
        ("rp", core, "CallShape s^A", "Size: 3 by 2"),
        ("rp", core, "i^A", "Place: 5,5 : 7,6"),
        ("rp", core, "{ Pla", "`{ Place 5,1 }`"),
    ] {
        let shown = hover(Options::default(), extension, text, after);
        assert!(shown.contains(expected), "{after}: {shown}");
    }
}
