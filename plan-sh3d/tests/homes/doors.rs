use plan_sh3d::Options;
use planisyn::OpeningKind::{Door, Passage, Window};
use planisyn::{Hinge, Leaf, Swing, WidthBasis};

use crate::support::*;

fn in_partition(opening: &str) -> Read {
    read(&[&shell(), &partition(), opening])
}

/// Whether it opens to the east, and whether it hangs on its north jamb.
fn hanging(read: &Read) -> (bool, bool) {
    let door = read.door();
    let is_from_east =
        read.plans[0].modules()[door.module()].true_interior().bounds().min.x > 3000.0;
    (is_from_east == (door.swing().unwrap() == Swing::In), door.hinge().unwrap() == Hinge::High)
}

#[test]
fn a_sash_and_mirroring_tell_how_a_door_hangs() {
    for (attributes, expected) in [
        ("angle='1.5707964'", (false, true)),
        ("angle='1.5707964' modelMirrored='true'", (false, false)),
        ("angle='4.712389'", (true, false)),
        ("angle='4.712389' modelMirrored='true'", (true, true)),
    ] {
        assert_eq!(hanging(&in_partition(&door([300, 200], attributes))), expected, "{attributes}");
    }
    let outwards = "<sash xAxis='0.05' yAxis='0' width='0.9' startAngle='1.5707964' endAngle='0'/>";
    let read = in_partition(&opening([300, 200], [100, 10, 205], QUARTER, outwards));
    assert_eq!(hanging(&read), (true, true));
}

#[test]
fn the_clear_width_is_less_than_the_leaf_and_is_said_to_be_an_estimate() {
    let read = in_partition(&door([300, 200], QUARTER));
    assert_eq!((read.door().width(), read.door().width_basis()), (835, WidthBasis::Estimated));
    assert_eq!(read.door().threshold().unwrap_or(0), 0);
    assert!(read.says("NOTE_WIDTH_ESTIMATED", "each leaf less 65 mm"));

    let file = home(&[&shell(), &partition(), &door([300, 200], QUARTER)]);
    let read = read_file(file.as_bytes(), &Options::default().with_door_allowance(200));
    assert_eq!(read.door().width(), 800);
}

#[test]
fn a_description_can_state_the_width_and_the_threshold() {
    let described =
        |text: &str| in_partition(&door([300, 200], &format!("{QUARTER} description='{text}'")));
    let read = described("Oak. Clear width: 86 cm, threshold 12mm.");
    assert_eq!((read.door().width(), read.door().width_basis()), (860, WidthBasis::Stated));
    assert_eq!(read.door().threshold(), Some(12));
    for unusable in ["clear width 86", "clear width 1200 mm"] {
        let read = described(unusable);
        assert_eq!(read.door().width_basis(), WidthBasis::Estimated);
        assert!(read.says("NOTE_ASSUMED", "clear width"), "{unusable}");
    }
}

#[test]
fn a_side_light_is_no_part_of_the_way() {
    let sash = "<sash xAxis='0.025' yAxis='1' width='0.45' startAngle='0' endAngle='-1.5707964'/>";
    let read = in_partition(&opening([300, 200], [200, 10, 205], QUARTER, sash));
    assert_eq!(read.door().width(), 835);
    assert!((read.door().faces()[0].jambs().middle().y + 1500.0).abs() <= 1.0);
}

#[test]
fn a_french_window_is_a_double_door_with_a_step() {
    let sashes = "<sash xAxis='0.05' yAxis='1' width='0.45' startAngle='0' endAngle='-1.5707964'/>\
        <sash xAxis='0.95' yAxis='1' width='0.45' startAngle='3.1415927' endAngle='4.712389'/>";
    let french = "catalogId='eTeks#doubleFrenchWindow126x200' name='Fenêtre' elevation='11'";
    let read = read(&[&shell(), &opening([300, 0], [140, 20, 210], french, sashes)]);
    let door = read.door();
    assert_eq!((door.leaf(), door.width(), door.threshold()), (Leaf::Double, 1130, Some(110)));
}

#[test]
fn doors_windows_and_doorways_are_told_apart() {
    let sash = "<sash xAxis='0.05' yAxis='1' width='0.9' startAngle='0' endAngle='-1.5707964'/>";
    for (attributes, size, sashes, kind, width) in [
        ("name='Thing' elevation='90'", [100, 120], sash, Window, 1000),
        ("catalogId='eTeks#fixedWindow85x123' name='Door'", [100, 220], "", Window, 1000),
        ("name='Tall window'", [100, 220], "", Window, 1000),
        ("name='Tall window'", [100, 220], sash, Door, 835),
        ("name='Thing'", [100, 205], "", Door, 835),
        ("name='Door' elevation='45'", [100, 200], sash, Door, 835),
        ("catalogId='eTeks#sliderWindow126x200'", [200, 210], "", Door, 815),
        ("catalogId='eTeks#doorFrame' name='Door frame'", [100, 205], "", Passage, 880),
    ] {
        let more = format!("{QUARTER} {attributes}");
        let read = in_partition(&opening([300, 200], [size[0], 10, size[1]], &more, sashes));
        let found: Vec<_> =
            read.plans[0].openings().iter().map(|it| (it.kind(), it.width())).collect();
        assert_eq!(found, [(kind, width)], "{attributes}");
    }
}

#[test]
fn a_door_that_misses_its_wall_is_moved_into_it() {
    for (x, angle) in [(314, "1.5707964"), (283, "1.5707964"), (303, "1.65")] {
        let read = in_partition(&door([x, 200], &format!("angle='{angle}'")));
        assert!(read.door().other().is_some() && read.door().width() == 835);
        assert_eq!(read.says("NOTE_OPENING_ADJUSTED", "misses"), x != 303);
        assert_eq!(read.areas(), [HALF, HALF]);
    }
    let read = in_partition(&door([400, 200], &format!("{QUARTER} name='Stray'")));
    assert!(read.openings(Door).is_empty() && read.says("WARN_OPENING_LEFT_OUT", "Stray"));
}

#[test]
fn a_door_may_stand_in_a_gap_or_go_through_two_leaves_of_wall() {
    let stubs = [wall([300, 0], [300, 145], 10, ""), wall([300, 258], [300, 400], 10, "")];
    let in_gap = read(&[&shell(), &stubs.concat(), &door([304, 200], QUARTER)]);
    assert!(in_gap.door().other().is_some());
    assert_eq!(in_gap.areas(), [HALF, HALF]);

    let leaf = wall([315, 0], [315, 400], 10, "");
    let through_two = read(&[&shell(), &partition(), &leaf, &door([300, 200], QUARTER)]);
    assert_eq!(through_two.door().wall_depth(), 250);
}

#[test]
fn a_door_that_is_drawn_open_is_in_the_wall_at_its_back() {
    let sash = "<sash xAxis='0.05' yAxis='0.1' width='0.9' startAngle='0' endAngle='-1.5707964'/>";
    let more = format!("{QUARTER} wallThickness='0.1' wallDistance='0'");
    let read = in_partition(&opening([255, 200], [100, 100, 205], &more, sash));
    assert!(read.door().other().is_some() && !read.says("NOTE_OPENING_ADJUSTED", "misses"));
}

#[test]
fn glass_in_a_parapet_is_no_window() {
    let glass =
        opening([300, 200], [100, 3, 80], &format!("{QUARTER} elevation='10' name='Pane'"), "");
    let read = read(&[&shell(), &wall([300, 0], [300, 300], 10, "height='100'"), &glass]);
    assert!(read.openings(Window).is_empty() && read.says("NOTE_PASSED_OVER", "Pane"));
}

/// The partition, with a gap of 900 mm in its middle.
fn stubs() -> String {
    wall([300, 0], [300, 155], 10, "") + &wall([300, 245], [300, 400], 10, "")
}

#[test]
fn furniture_that_is_named_as_a_door_narrows_a_doorway_but_makes_none() {
    let leaf = |name: &str| block(name, [300, 200], [90, 10, 205], QUARTER);
    let frame = format!("{QUARTER} catalogId='eTeks#doorFrame'");
    for doorway in [stubs(), partition() + &opening([300, 200], [100, 10, 205], &frame, "")] {
        let oak = read(&[&shell(), &doorway, &leaf("Oak door")]);
        assert_eq!((oak.door().width(), oak.openings(Passage).len()), (735, 0));
        assert!(oak.says("NOTE_ASSUMED", "`Oak door`"));
        assert!(read(&[&shell(), &doorway, &leaf("Shower door")]).openings(Door).is_empty());
    }
    assert!(in_partition(&leaf("Oak door")).openings(Door).is_empty());
}

#[test]
fn a_door_that_hangs_before_a_gap_is_no_wider_than_that() {
    let barn = format!("{QUARTER} name='Sliding door'");
    let width = |x| {
        read(&[&shell(), &stubs(), &opening([x, 200], [130, 10, 205], &barn, "")]).door().width()
    };
    assert_eq!([width(310), width(300)], [900, 1135]);
}

#[test]
fn a_door_that_is_pasted_on_itself_is_one_door() {
    let read = in_partition(&door([300, 200], QUARTER).repeat(2));
    assert_eq!(read.door().width(), 835);
    assert!(read.says("NOTE_PASSED_OVER", "a copy") && !read.says("WARN_OPENING_LEFT_OUT", ""));
}
