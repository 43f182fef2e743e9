//! Spaces to modules.

use plan_ifc::import::{self, Options, codes};
use planisyn::geometry::{Bounds, Xy};
use planisyn::room_types::RoomTypes;
use planisyn::{ModuleType, OpeningKind};

use crate::cad::Cad;
use crate::support::{Imported, cells, two_rooms};

#[test]
fn interiors_are_the_spaces_and_outlines_are_the_centres_of_the_walls() {
    let imported = Imported::of(&two_rooms(Cad::new()));
    let (hall, bedroom) = (imported.module("hall"), imported.module("bedroom"));
    assert_eq!(*hall.interior(), cells([0, 0, 2000, 4000]));
    assert_eq!(*hall.outline(), cells([-150, -150, 2050, 4150]));
    assert_eq!(*bedroom.outline(), cells([2050, -150, 6150, 4150]));
    assert_eq!((hall.kind(), bedroom.kind()), (ModuleType::Circulation, ModuleType::Bedroom));
    assert_eq!(imported.import.global_id("hall"), hall.guid());
    assert!(imported.import.findings().is_empty());
    assert!(imported.joins(OpeningKind::Passage).is_empty());
}

#[test]
fn turning_and_moving_the_building_changes_only_north() {
    let text = |cad| {
        let mut cad = two_rooms(cad);
        cad.door([2000, 500, 2100, 1400]);
        Imported::of(&cad).text
    };
    let plain = text(Cad::new());
    for (degrees, north) in [(30.0, "30"), (100.0, "100"), (-44.0, "316")] {
        let turned = text(Cad::on_site([5e8, 54e8], degrees));
        assert_eq!(turned.replace(&format!(" A: north={north} |"), ""), plain);
    }
}

#[test]
fn a_model_without_spaces_says_how_to_export_them() {
    let mut cad = Cad::new();
    cad.wall([0, 0, 4000, 200]);
    let errors = import::read(&cad.bytes(), &Options::default()).unwrap_err();
    assert!(errors[0].is(codes::NO_SPACES));
    assert!(errors[0].hint().unwrap().contains("Revit"));
}

#[test]
fn a_truncated_file_is_an_error() {
    let bytes = two_rooms(Cad::new()).bytes();
    let errors = import::read(&bytes[..bytes.len() / 2], &Options::default()).unwrap_err();
    assert_eq!(errors[0].code(), "ERR_IFC");
}

#[test]
fn spaces_with_no_floor_or_far_away_are_reported() {
    let mut cad = two_rooms(Cad::new());
    let far = 1_000_000_000_000;
    let lost = [
        cad.shapeless("IFCSPACE", "A"),
        cad.space("B", [9000, 0, 9010, 3000]),
        cad.space("C", [far, 0, far + 3000, 3000]),
    ];
    assert_eq!(Imported::of(&cad).subjects(codes::SPACE_LEFT_OUT), lost.map(|id| cad.guid(id)));
}

#[test]
fn the_smaller_of_two_overlapping_spaces_keeps_the_floor() {
    let mut cad = Cad::new();
    let ids =
        [cad.space("Living", [0, 0, 6000, 4000]), cad.space("Kitchen", [5000, 0, 8000, 4000])];
    let imported = Imported::of(&cad);
    assert_eq!(*imported.module("living").interior(), cells([0, 0, 5000, 4000]));
    assert_eq!(*imported.module("kitchen").interior(), cells([5000, 0, 8000, 4000]));
    assert_eq!(imported.subjects(codes::SPACES_OVERLAP), ids.map(|id| cad.guid(id)));
}

#[test]
fn copies_and_gross_areas_are_kept_whole() {
    let mut cad = two_rooms(Cad::new());
    cad.space("Gross", [-300, -300, 6300, 4300]);
    cad.space("Twin", [0, 0, 2000, 4000]);
    let imported = Imported::of(&cad);
    assert_eq!(*imported.module("gross").interior(), cells([-300, -300, 6300, 4300]));
    assert_eq!(imported.module("twin").interior(), imported.module("hall").interior());
    let level = |name| imported.module(name).level();
    assert_eq!(["hall", "bedroom", "twin", "gross"].map(level), [0, 0, 1, 2]);
}

#[test]
fn a_space_that_another_cuts_in_two_keeps_both_halves() {
    let mut cad = Cad::new();
    cad.space("Living", [0, 0, 9000, 4000]);
    cad.space("Hall", [4000, -1000, 5000, 5000]);
    let imported = Imported::of(&cad);
    assert_eq!(imported.joins(OpeningKind::Passage), ["hall+living", "hall+living_2"]);
}

#[test]
fn a_room_keeps_whole_sizes_wherever_it_stands_and_never_gains_by_rounding() {
    for (west, width, kept) in [(0.4, 1200.0, 1200), (0.5, 1200.0, 1200), (0.3, 1199.6, 1199)] {
        let mut cad = Cad::new();
        let hall = Bounds::between(Xy::new(west, west), Xy::new(west + width, west + 4000.0));
        cad.shaped_space("Hall", &hall.corners());
        let size = Imported::of(&cad).module("hall").interior().bounds().size();
        assert_eq!((size.x, size.y), (kept, 4000));
    }
}

#[test]
fn spaces_drawn_to_centre_lines_are_cut_back_and_not_open_to_each_other() {
    let mut cad = Cad::new();
    cad.space("Hall", [0, 0, 2000, 4000]);
    cad.space("Bedroom", [2000, 0, 6000, 4000]);
    cad.wall([1950, 0, 2050, 4000]);
    let imported = Imported::of(&cad);
    assert_eq!(imported.subjects(codes::SPACE_CUT_BACK).len(), 2);
    assert_eq!(*imported.module("hall").interior(), cells([0, 0, 1950, 4000]));
    assert!(imported.joins(OpeningKind::Passage).is_empty());
}

#[test]
fn a_type_comes_from_the_users_table_then_from_fixtures_and_is_else_unknown() {
    let mut cad = Cad::new();
    cad.space("Cubby", [0, 0, 3000, 3000]);
    let furnished = cad.space("R2", [3100, 0, 6000, 3000]);
    let bare = cad.space("R3", [6100, 0, 9000, 3000]);
    cad.thing("IFCSANITARYTERMINAL", "Toilet", [3100, 0, 3500, 700], [0, 450]);
    let table = RoomTypes::from_toml("version = 1\n[names]\nBED = [\"cubby\"]").unwrap();
    let options = Options::default().with_room_types(table).with_fixtures(false);
    let imported = Imported::read(&cad.bytes(), &options);
    assert_eq!(imported.module("cubby").kind(), ModuleType::Bedroom);
    assert_eq!(imported.module("r2").kind(), ModuleType::Sanitary);
    assert!(imported.module("r3").has_unknown_use());
    assert_eq!(imported.subjects(codes::USE_FROM_FIXTURES), [cad.guid(furnished)]);
    assert_eq!(imported.subjects(codes::UNKNOWN_USE), [cad.guid(bare)]);
    assert!(imported.plans[0].fixtures().is_empty());
}

#[test]
fn any_name_gives_a_name_and_stays_as_the_label() {
    let mut cad = Cad::new();
    for (name, x) in ["101", "", "<script>\"|}", "K\\X2\\00FC\\X0\\che", "101"].into_iter().zip(0..)
    {
        cad.space(name, [x * 3100, 0, x * 3100 + 3000, 3000]);
    }
    let imported = Imported::of(&cad);
    let names: Vec<_> = imported.modules().map(|module| module.name()).collect();
    assert_eq!(names, ["küche", "room", "room_101", "room_101_2", "script"]);
    assert_eq!(imported.module("script").label(), Some("<script>\"|}"));
}

#[test]
fn no_room_of_a_heap_of_copies_is_lost() {
    let mut cad = Cad::new();
    for west in [0, 5000] {
        (0..20).for_each(|_| _ = cad.space("Bedroom", [west, 0, west + 4000, 4000]));
    }
    let imported = Imported::of(&cad);
    assert_eq!(imported.modules().count(), 40);
    assert_eq!(imported.modules().filter(|module| module.level() == 0).count(), 2);
}
