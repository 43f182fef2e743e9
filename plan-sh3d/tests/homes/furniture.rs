use planisyn::Mount;
use planisyn::geometry::Xy;

use crate::support::*;

fn furnished(pieces: &[&str]) -> Read {
    read(&[&shell(), &room([10, 10], [590, 390], "name='Lounge'"), &pieces.join("\n")])
}

fn floor_taken(read: &Read) -> f64 {
    WHOLE as f64 - read.room_at(300.0, 200.0).true_free_floor().area()
}

#[test]
fn the_catalogue_tells_a_class_in_any_language_and_a_name_may_overrule_it() {
    let at = [300, 200];
    for (piece, class) in [
        (piece("toiletUnit", at, [40, 70, 80], "name='便器'"), "wc"),
        (piece("toiletUnit", at, [40, 60, 40], "name='Bidet'"), "bidet"),
        (piece("kitchenCabinet", at, [60, 60, 90], "name='Kitchen cabinet'"), "bench"),
        (piece("chair", at, [65, 65, 90], "name='Shower chair'"), "chair"),
        (piece("chest", at, [100, 50, 80], "name='Chest of drawers'"), "furniture"),
        (block("Shower", at, [90, 90, 3], ""), "shower"),
        (block("Shower wall", at, [90, 8, 200], ""), "furniture"),
        (
            block("Thing", at, [60, 60, 180], "")
                .replace("eTeks#texturableBox", "Anyone#tallFridge"),
            "fridge",
        ),
    ] {
        assert_eq!(furnished(&[&piece]).classes(), [class], "{piece}");
    }
}

#[test]
fn what_is_overhead_or_flat_or_only_for_show_takes_no_floor() {
    let read = furnished(&[
        &block("Thing", [100, 100], [150, 150, 1], ""),
        &piece("kitchenUpperCabinet", [300, 30], [60, 40, 80], "elevation='145'"),
        &piece("mannequin", [400, 200], [44, 52, 175], "name='Ann'"),
        &block("Picture", [500, 12], [60, 3, 90], "elevation='100'"),
        &block("Crate", [500, 300], [60, 60, 60], "visible='false'"),
        "<light name='Pendant' x='300' y='200' elevation='170' width='60' depth='60' height='80'/>",
    ]);
    assert_eq!(read.classes(), ["rug"]);
    assert_eq!(floor_taken(&read), 0.0);
    for name in ["Ann", "Picture", "Crate", "Pendant"] {
        assert!(read.says("NOTE_PASSED_OVER", name), "{name}");
    }
}

#[test]
fn what_hangs_low_is_kept_unless_it_is_on_something() {
    let vase = block("Vase", [300, 200], [20, 20, 30], "elevation='75'");
    assert_eq!(
        furnished(&[&piece("table", [300, 200], [100, 80, 75], ""), &vase]).classes(),
        ["table"]
    );
    assert_eq!(furnished(&[&vase]).fixtures("furniture")[0].underside(), Some(750));
    let radiator = piece("hotWaterRadiator", [300, 15], [80, 10, 60], "elevation='20'");
    assert_eq!(floor_taken(&furnished(&[&radiator])), 800.0 * 100.0);
    let bulkhead = furnished(&[&block("Duct", [300, 200], [100, 300, 60], "elevation='190'")]);
    assert_eq!(bulkhead.fixtures("ceiling")[0].underside(), Some(1900));
}

#[test]
fn groups_are_opened_and_may_be_hidden() {
    let chair = |x| piece("chair", [x, 100], [40, 40, 90], "");
    let inner = format!(
        "<furnitureGroup name='Pair' x='0' y='0' angle='1'>{}{}</furnitureGroup>",
        chair(100),
        chair(200)
    );
    let outer = |more: &str| {
        format!("<furnitureGroup name='All' {more}>{inner}{}</furnitureGroup>", chair(300))
    };
    let read = furnished(&[&outer("")]);
    let mut places: Vec<_> =
        read.fixtures("chair").iter().map(|it| it.footprint().bounds().middle().x).collect();
    places.sort_by(f64::total_cmp);
    assert_eq!(places, [1000.0, 2000.0, 3000.0]);
    assert!(furnished(&[&outer("visible='false'")]).classes().is_empty());
}

#[test]
fn a_fixture_faces_as_its_model_does_unless_that_is_into_a_wall() {
    let facing = |more: &str| {
        furnished(&[&piece("fridge", [560, 200], [60, 60, 90], more)]).fixtures("fridge")[0]
            .facing()
    };
    assert_eq!(facing(QUARTER), Some(-Xy::X));
    assert_eq!(facing(""), Some(-Xy::Y));
    assert_eq!(facing("angle='4.712389'"), None);
}

#[test]
fn a_corner_sofa_leaves_its_corner_free_on_the_side_that_mirroring_gives() {
    for (more, free_x) in [("", 2300.0), ("modelMirrored='true'", 3700.0)] {
        let read = furnished(&[&piece("cornerSofa", [300, 200], [240, 160, 80], more)]);
        let is_on_sofa =
            |x: f64| read.fixtures("sofa")[0].footprint().contains(Xy::new(x, -2600.0));
        assert!(!is_on_sofa(free_x) && is_on_sofa(6000.0 - free_x));
    }
}

#[test]
fn a_shower_has_the_step_of_its_tray() {
    let shower = |piece: String| {
        let read = furnished(&[&piece]);
        (read.fixtures("shower")[0].threshold(), read.fixtures("shower")[0].mount())
    };
    assert_eq!(shower(piece("shower", [300, 200], [80, 80, 200], "")), (Some(238), Mount::Floor));
    assert_eq!(shower(block("Shower", [300, 200], [120, 120, 0], "")), (Some(0), Mount::Flush));
    assert_eq!(shower(block("Shower", [300, 200], [90, 90, 200], "")), (None, Mount::Floor));
}

#[test]
fn units_that_overlap_a_little_stay_rectangles() {
    let read = furnished(&[
        &piece("sink", [100, 40], [120, 60, 90], ""),
        &piece("dishwasher", [189, 42], [60, 64, 90], ""),
    ]);
    assert_eq!(read.fixtures("dishwasher")[0].footprint().corners().len(), 4);
}

#[test]
fn sliding_doors_close_a_wardrobe_or_else_a_doorway() {
    let read = furnished(&[&piece("slidingDoors", [300, 70], [150, 8, 250], "")]);
    assert_eq!((read.classes(), floor_taken(&read)), (vec!["robe"], 1500.0 * 640.0));
    let named = piece("slidingDoors", [300, 70], [150, 8, 250], "name='Sliding doors'");
    assert_eq!(furnished(&[&named, &wall([380, 70], [450, 70], 8, "")]).classes(), ["robe"]);
    let stubs = [wall([300, 0], [300, 100], 10, ""), wall([300, 300], [300, 400], 10, "")];
    let read =
        furnished(&[&stubs.concat(), &piece("slidingDoors", [300, 200], [200, 8, 250], QUARTER)]);
    assert_eq!((read.door().leaf(), read.door().width()), (planisyn::Leaf::Sliding, 815));
}

#[test]
fn a_tree_in_the_garden_leaves_the_verdict_whole_and_a_bed_does_not() {
    let bed = piece("bed", [-500, 0], [150, 200, 50], "name='Spare'");
    assert!(furnished(&[&bed]).says("WARN_FIXTURE_LEFT_OUT", "Spare"));
    let read = furnished(&[&block("Oak", [-500, 0], [400, 400, 900], "")]);
    assert!(read.says("NOTE_PASSED_OVER", "in no room: `Oak`"));
    assert!(read.import.findings().iter().all(|it| it.code().starts_with("NOTE")));
}

#[test]
fn a_low_cabinet_is_a_worktop_in_a_kitchen_and_no_storage_elsewhere() {
    let cabinet = |height| block("Cabinet", [100, 40], [60, 60, height], "");
    let cooker = piece("cooker", [300, 40], [60, 60, 90], "");
    assert_eq!(furnished(&[&cabinet(90), &cooker]).classes(), ["bench", "cooktop"]);
    assert_eq!(furnished(&[&cabinet(90)]).classes(), ["furniture"]);
    assert_eq!(furnished(&[&cabinet(200)]).classes(), ["cupboard"]);
}
