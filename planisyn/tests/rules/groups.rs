//! One room, or one door, must meet a whole group of rules by itself.

use planisyn::rules::{Pack, Report, Status, Verdict};

use crate::sketch::{Sketch, large, messages, plan, room};

const BATHROOM: &str = "name = 't'
[[group]]
name = 'bathroom'
of = 'SAN'
[[rule]]
id = 'SIZE'
group = 'bathroom'
applies_to = 'SAN'
require = 'room_width >= 3000'
[[rule]]
id = 'WC'
group = 'bathroom'
applies_to = 'wc'
require = 'width >= 400'
[[rule]]
id = 'DOOR'
applies_to = 'SAN.door'
when = 'bathroom'
require = 'clear_width >= 900'
";

fn under(pack: &str, text: impl ToString) -> Report {
    pack.parse::<Pack>().unwrap().check(&plan(&text.to_string()))
}

/// A bathroom of this width with a WC of this one, and beyond it one 3000 square with its own.
fn two_bathrooms(width: i64, [first, second]: [i64; 2]) -> String {
    let inner = format!("{{ COUPLING room D1 }} {{ < wc.far | D: {second},700 | An: @1500,0 > }}");
    let sketch: Sketch = room("SAN", width, 4000).with("wc.near", [first, 700], [500, 3300], "");
    sketch.leading_to("SAN").to_string().replace("{ COUPLING room D1 }", &inner)
}

#[test]
fn two_rooms_cannot_each_meet_half() {
    let mixed = under(BATHROOM, two_bathrooms(2000, [400, 390]));
    assert_eq!(messages(&mixed), ["the far wc in inner is 390 mm wide; 400 mm is required"]);
    assert!(
        mixed.findings()[0].diagnostic().notes()[0].starts_with("the bathroom has to meet all")
    );
    assert_eq!(under(BATHROOM, two_bathrooms(3000, [400, 390])).verdict(), Verdict::Passes);
    assert_eq!(under(BATHROOM, two_bathrooms(2000, [390, 400])).verdict(), Verdict::Passes);
}

#[test]
fn other_rules_can_name_the_choice() {
    let door = |widths| {
        let text = two_bathrooms(3000, widths).replace("@E200 width=1000", "@E200 width=800");
        let text = text
            .replace("An: room.E 0 | O: D1@W200 width=1000", "An: room.E 0 | O: D1@W200 width=800");
        under(BATHROOM, text).outcome("DOOR").unwrap().status()
    };
    assert_eq!([door([400, 390]), door([390, 400])], [Status::Passed, Status::Failed]);

    let pack =
        format!("{BATHROOM}[[rule]]\nid = 'NEAR'\napplies_to = 'BED'\nrequire = 'bathroom_storey'");
    let upstairs = under(&pack, large("SAN").upstairs("BED", "stair", ""));
    assert_eq!(messages(&upstairs), ["upper is not on the storey of the bathroom"]);
    assert_eq!(messages(&under(&pack, large("SAN").leading_to("BED"))), [""; 0]);
}

#[test]
fn with_nothing_to_choose_or_nothing_in_it_the_verdict_is_incomplete() {
    let wanted = |pack: &str, sketch: Sketch| {
        under(pack, sketch).wanted().iter().map(|it| it.what().to_owned()).collect::<Vec<_>>()
    };
    assert_eq!(wanted(BATHROOM, large("LIV")), ["draw the bathroom"]);
    assert_eq!(wanted(BATHROOM, large("SAN")), ["draw the wc"]);
    assert_eq!(
        wanted(&BATHROOM.replace("of = 'SAN'", "of = 'SAN'\noptional = true"), large("LIV")),
        [""; 0]
    );
}

#[test]
fn a_room_of_unknown_use_might_be_the_one() {
    let text = room("SAN", 2000, 2000).leading_to("LIV").to_string();
    assert_eq!(under(BATHROOM, &text).verdict(), Verdict::Fails);
    let unknown = text.replace("An: room.E 0 |", "An: room.E 0 | A: use=unknown |");
    assert_eq!(under(BATHROOM, unknown).verdict(), Verdict::Incomplete);
}

#[test]
fn one_door_must_be_both_wide_and_level() {
    let rule = |id, require| {
        format!(
            "[[rule]]\nid = '{id}'\ngroup = 'way_in'\napplies_to = 'door'\nrequire = '{require}'\n"
        )
    };
    let pack = "name = 't'\n[[group]]\nname = 'way_in'\nof = 'door'\nwhen = 'entrance'\n"
        .to_owned()
        + &rule("WIDE", "clear_width >= 820")
        + &rule("LEVEL", "threshold <= 5");
    let verdict = |width| {
        let second = format!("D2@E500 width={width} threshold=0");
        under(&pack, large("LIV").entrance("width=950 threshold=40").opening(&second)).verdict()
    };
    assert_eq!([verdict(820), verdict(819)], [Verdict::Passes, Verdict::Fails]);
}

#[test]
fn each_fault_of_a_group_has_its_place() {
    let cases = [
        (
            "group = 'bathroom'\napplies_to = 'wc'",
            "group = 'bathrom'\napplies_to = 'wc'",
            "'bathrom'",
        ),
        (
            "applies_to = 'wc'\nrequire = 'width >= 400'",
            "applies_to = 'DWL'\nrequire = 'SAN'",
            "'bathroom'",
        ),
        ("require = 'room_width >= 3000'", "require = 'bathroom'", "bathroom"),
        ("of = 'SAN'", "of = 'SAN'\noptional = 'yes'", "'yes'"),
        ("[[group]]", "[[group]]\nname = 'width'\nof = 'BED'\n[[group]]", "'width'"),
        ("[[group]]", "[[group]]\nname = 'best'\nof = 'bed'\n[[group]]", "'bed'"),
    ];
    for (sound, broken, place) in cases {
        let text = BATHROOM.replace(sound, broken);
        assert_eq!(&text[Pack::parse(&text).unwrap_err()[0].span().unwrap().range()], place);
    }
}

#[test]
fn a_room_of_unknown_use_is_a_doubt_only_if_it_could_be_the_one() {
    let pack = "name = 't'\n[[rule]]\nid = 'ONE'\napplies_to = 'SAN'\nsatisfied_by = 'one'
                require = 'room_width >= 3000'";
    let beside = |width: i64| {
        let other =
            format!("{{ < SVC.other | D: {width},4000 | An: room.E 0 | A: use=unknown > }}");
        under(pack, room("SAN", 2000, 4000).beside(&other)).outcome("ONE").unwrap().status()
    };
    assert_eq!([beside(2999), beside(3000)], [Status::Failed, Status::NotChecked]);
}

#[test]
fn of_two_equal_rooms_the_one_that_suits_the_other_rules_is_taken() {
    let doors = |first, second| {
        let text = two_bathrooms(3000, [400, 400])
            .replace("@E200 width=1000", &format!("@E200 width={second}"));
        let text = text
            .replace(
                "An: room.E 0 | O: D1@W200 width=1000",
                &format!("An: room.E 0 | O: D1@W200 width={second}"),
            )
            .replace("200 width=1000", &format!("200 width={first}"));
        under(BATHROOM, text).verdict()
    };
    assert_eq!([doors(900, 800), doors(800, 900)], [Verdict::Passes; 2]);
    assert_eq!(doors(800, 800), Verdict::Fails);
}

#[test]
fn the_main_bedroom_may_be_the_one_by_the_bathroom() {
    let pack = "name = 't'
        group = [{ name = 'main', of = 'BED' }]
        rule = [{ id = 'SIZE', group = 'main', applies_to = 'BED', require = 'room_width >= 3500' },
                { id = 'NEAR', applies_to = 'SAN', require = 'main_storey' }]";
    let with_upper = |width| {
        let rooms = format!(
            "{{ < BED.up | D: {width},4000 | An: 1,1 | A: level=1 > }} {{ < SAN.bath | D: 2000,2000 | An: up.E 0 | A: level=1 > }}"
        );
        under(pack, large("BED").beside(&rooms)).verdict()
    };
    assert_eq!([3500, 3499].map(with_upper), [Verdict::Passes, Verdict::Fails]);
}
