//! Doors, windows and passages.

use plan_ifc::import::{Options, codes};
use planisyn::{Hinge, Leaf, OpeningKind, Swing, WidthBasis};

use crate::cad::{Area, Cad, corners};
use crate::support::{Imported, two_rooms};

const BETWEEN: Area = [2000, 500, 2100, 1400];
const FRONT: Area = [500, -300, 1400, 0];

#[test]
fn doors_couple_rooms_or_are_entrances() {
    let mut cad = two_rooms(Cad::new());
    let ids = [cad.door(FRONT), cad.door(BETWEEN)];
    let imported = Imported::of(&cad);
    assert_eq!(imported.joins(OpeningKind::Door), ["bedroom+hall", "hall"]);
    assert_eq!(imported.subjects(codes::WIDTH_ESTIMATED), ids.map(|id| cad.guid(id)));
    assert_eq!(imported.import.global_id("bedroom.D1"), Some(cad.guid(ids[1])));
    for door in imported.plans[0].openings() {
        assert_eq!((door.segment().low(), door.width()), (550, 800));
        assert_eq!((door.width_basis(), door.swing()), (WidthBasis::Estimated, None));
    }
    let imported = Imported::read(&cad.bytes(), &Options::default().with_door_allowance(60));
    assert_eq!(imported.plans[0].openings()[0].width(), 840);
}

#[test]
fn a_clear_width_in_any_property_set_is_used_unless_it_is_impossible() {
    for (stated, width, basis) in
        [(835, 835, WidthBasis::Stated), (2000, 800, WidthBasis::Estimated)]
    {
        let mut cad = two_rooms(Cad::new());
        let door = cad.door(BETWEEN);
        cad.property(door, "Dimensions", "Clear Width", &format!("IFCLENGTHMEASURE({stated}.)"));
        let imported = Imported::of(&cad);
        let door = &imported.plans[0].openings()[0];
        assert_eq!((door.width(), door.width_basis()), (width, basis));
    }
}

#[test]
fn swing_hinge_and_leaf_follow_the_placement_and_the_operation() {
    let (east, west, north, south) = ([1.0, 0.0], [-1.0, 0.0], [0.0, 1.0], [0.0, -1.0]);
    for (area, towards, operation, in_hall, hinge, leaf) in [
        (BETWEEN, east, "SINGLE_SWING_LEFT", Some(Swing::Out), Some(Hinge::High), Leaf::Single),
        (BETWEEN, west, "SINGLE_SWING_LEFT", Some(Swing::In), Some(Hinge::Low), Leaf::Single),
        (FRONT, north, "SINGLE_SWING_LEFT", Some(Swing::In), Some(Hinge::Low), Leaf::Single),
        (FRONT, south, "SINGLE_SWING_RIGHT", Some(Swing::Out), Some(Hinge::Low), Leaf::Single),
        (FRONT, north, "DOUBLE_DOOR_SINGLE_SWING", Some(Swing::In), None, Leaf::Double),
        (FRONT, north, "SLIDING_TO_RIGHT", None, Some(Hinge::High), Leaf::Sliding),
    ] {
        let mut cad = two_rooms(Cad::new());
        cad.hung_door(&corners(area), towards, operation);
        let imported = Imported::of(&cad);
        let plan = &imported.plans[0];
        let hall = plan.modules().iter().position(|module| module.name() == "hall").unwrap();
        let door = &plan.openings()[0];
        let found = (door.face_in(hall).unwrap().swing(), door.hinge(), door.leaf());
        assert_eq!(found, (in_hall, hinge, leaf), "{operation} towards {towards:?}");
    }
}

#[test]
fn a_door_joins_rooms_through_a_very_thick_wall() {
    let mut cad = Cad::new();
    cad.space("Hall", [0, 0, 2000, 4000]);
    cad.space("Bedroom", [2900, 0, 6000, 4000]);
    cad.wall([2000, 0, 2900, 4000]);
    cad.door([2000, 500, 2900, 1600]);
    assert_eq!(Imported::of(&cad).joins(OpeningKind::Door), ["bedroom+hall"]);
}

#[test]
fn doors_that_have_no_place_are_reported() {
    let mut cad = two_rooms(Cad::new());
    cad.door(BETWEEN);
    let lost =
        [cad.door(BETWEEN), cad.door([20_000, 0, 20_900, 100]), cad.shapeless("IFCDOOR", "door")];
    let imported = Imported::of(&cad);
    let mut reported = imported.subjects(codes::OPENING_LEFT_OUT);
    reported.sort_unstable();
    assert_eq!(reported, lost.map(|id| cad.guid(id)));
}

#[test]
fn a_door_that_runs_past_a_corner_is_moved_and_keeps_its_width() {
    let mut cad = two_rooms(Cad::new());
    let door = cad.door([2000, -100, 2100, 800]);
    let imported = Imported::of(&cad);
    let segment = imported.plans[0].openings()[0].segment();
    assert_eq!((segment.low(), segment.high()), (0, 800));
    assert_eq!(imported.subjects(codes::OPENING_ADJUSTED), [cad.guid(door)]);
}

#[test]
fn a_band_of_windows_lights_each_room_and_windows_can_be_stacked() {
    let mut cad = two_rooms(Cad::new());
    cad.window([1000, 4000, 5000, 4300], [900, 2000]);
    cad.window([3000, 4000, 5000, 4300], [2100, 2500]);
    assert_eq!(Imported::of(&cad).joins(OpeningKind::Window), ["bedroom", "bedroom", "hall"]);
}

#[test]
fn open_boundaries_breaks_in_walls_and_empty_openings_are_passages() {
    let passages = |gap: i64, draw: fn(&mut Cad)| {
        let mut cad = Cad::new();
        cad.space("Living", [0, 0, 4000, 4000]);
        cad.space("Kitchen", [4000 + gap, 0, 7000, 4000]);
        draw(&mut cad);
        let imported = Imported::of(&cad);
        let openings = imported.plans[0].openings().iter();
        openings.map(|each| [each.segment().low(), each.segment().high()]).collect::<Vec<_>>()
    };
    assert_eq!(passages(0, |_| {}), [[0, 4000]]);
    assert_eq!(passages(0, |cad| _ = cad.wall([3950, 0, 4050, 1500])), [[1500, 4000]]);
    assert_eq!(passages(100, |cad| _ = cad.wall([4000, 0, 4100, 1500])), [[1500, 4000]]);
    let doorway = |cad: &mut Cad| {
        let wall = cad.wall([4000, 0, 4100, 4000]);
        cad.hole(wall, [3990, 1000, 4110, 2200]);
    };
    assert_eq!(passages(100, doorway), [[1000, 2200]]);
    // With no wall in the model, a gap between two spaces is one all the same.
    assert!(passages(100, |_| {}).is_empty());
}

#[test]
fn a_niche_is_not_a_passage() {
    let mut cad = Cad::new();
    cad.space("Living", [0, 0, 4000, 4000]);
    cad.space("Kitchen", [4300, 0, 7000, 4000]);
    let wall = cad.wall([4000, 0, 4300, 4000]);
    cad.hole(wall, [3990, 1000, 4100, 2200]);
    assert!(Imported::of(&cad).joins(OpeningKind::Passage).is_empty());
}
