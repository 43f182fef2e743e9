//! Walls, openings, fixtures and stairs that are not square to the building.

use plan_ifc::import::codes;
use planisyn::geometry::{Region, Xy};
use planisyn::{Hinge, OpeningKind, Swing};

use crate::cad::{Cad, STOREY_HEIGHT, corners, polygon};
use crate::support::{Imported, assert_alike, is_within, turned, two_rooms, with_square_wing};

const TURNS: [f64; 8] = [0.01, 0.3, 4.0, 30.0, 45.0, 89.8, 135.0, 250.0];

fn wing(degrees: f64) -> Cad {
    let mut cad = with_square_wing(Cad::new());
    cad.turn = degrees;
    two_rooms(cad)
}

#[test]
fn a_sloping_wall_stays_as_it_is_however_slightly_it_slopes() {
    for cut in [1, 7, 2000] {
        let mut cad = with_square_wing(Cad::new());
        let drawn = polygon(&[[0, 0], [8000, 0], [8000 - cut, 4000], [0, 4000]]);
        cad.shaped_space("Living", &drawn);
        let imported = Imported::of(&cad);
        assert_eq!(*imported.module("living").true_interior(), Region::polygon(drawn));
        assert!(imported.import.findings().is_empty());
    }
}

#[test]
fn a_turned_wing_keeps_its_rooms_and_the_centres_of_its_walls() {
    for degrees in TURNS {
        let imported = Imported::of(&wing(degrees));
        assert!(imported.import.findings().is_empty(), "{degrees}");
        let (hall, drawn) = (imported.module("hall"), turned(corners([0, 0, 2000, 4000]), degrees));
        assert!(is_within(hall.true_interior(), &drawn, 0.1), "{degrees}");
        assert!(is_within(&drawn, hall.true_interior(), 1.5), "{degrees}");
        assert_alike(hall.true_outline(), &turned(corners([-150, -150, 2050, 4150]), degrees), 3.0);
        assert_eq!(hall.true_outline().corners().len(), 4, "{}", imported.text);
    }
}

#[test]
fn doors_and_windows_keep_their_place_width_and_hand_at_any_angle() {
    for degrees in TURNS {
        let mut cad = wing(degrees);
        cad.hung_door(&corners([2000, 500, 2100, 1400]), [1.0, 0.0], "SINGLE_SWING_LEFT");
        cad.window([3000, 4000, 4500, 4300], [900, 2100]);
        let imported = Imported::of(&cad);
        assert!(imported.subjects(codes::OPENING_ADJUSTED).is_empty(), "{degrees}");
        assert_eq!(imported.joins(OpeningKind::Door), ["bedroom+hall"]);
        let plan = &imported.plans[0];
        let of_kind = |kind| plan.openings().iter().find(|it| it.kind() == kind).unwrap();
        let (door, window) = (of_kind(OpeningKind::Door), of_kind(OpeningKind::Window));
        assert_eq!((door.width(), window.width()), (800, 1500));
        let bedroom = plan.modules().iter().position(|it| it.name() == "bedroom").unwrap();
        let face = door.face_in(bedroom).unwrap();
        let hinge =
            if door.hinge() == Some(Hinge::Low) { face.jambs().from } else { face.jambs().to };
        assert!(hinge.distance(Xy::new(2050.0, 1350.0).turned(degrees)) < 3.0, "{degrees}");
        assert_eq!(face.swing(), Some(Swing::In));
    }
}

#[test]
fn a_sloping_open_boundary_is_a_passage_up_to_the_wall_that_narrows_it() {
    for degrees in TURNS {
        let mut cad = with_square_wing(Cad::new());
        cad.turn = degrees;
        cad.space("Living", [0, 0, 4000, 4000]);
        cad.space("Kitchen", [4000, 0, 7000, 4000]);
        cad.wall([3950, 0, 4050, 1500]);
        let imported = Imported::of(&cad);
        let widths: Vec<i64> = imported.plans[0].openings().iter().map(|it| it.width()).collect();
        assert!(matches!(widths[..], [2494..=2500]), "{degrees}: {widths:?}");
    }
}

#[test]
fn a_wall_that_tapers_is_shared_along_its_middle() {
    let mut cad = with_square_wing(Cad::new());
    cad.space("Hall", [0, 0, 2000, 4000]);
    cad.shaped_space("Living", &polygon(&[[2100, 0], [6000, 0], [6000, 4000], [2400, 4000]]));
    cad.door([2000, 500, 2200, 1400]);
    let imported = Imported::of(&cad);
    let middle = Region::polygon(polygon(&[[0, 0], [2050, 0], [2200, 4000], [0, 4000]]));
    assert_alike(imported.module("hall").true_outline(), &middle, 1.0);
    assert_eq!(imported.joins(OpeningKind::Door), ["hall+living"]);
}

#[test]
fn a_turned_wc_is_a_turned_rectangle_that_faces_away_from_its_cistern() {
    for degrees in TURNS.into_iter().skip(1) {
        let mut cad = wing(degrees);
        let (pan, cistern) = (corners([3000, 200, 3400, 700]), corners([3000, 0, 3400, 200]));
        cad.layers(
            ("IFCSANITARYTERMINAL", "WC", "$,$"),
            &[(pan, [0, 420]), (cistern, [0, 800])],
            [1.0, 0.0],
        );
        let imported = Imported::of(&cad);
        let wc = imported.fixture("wc");
        assert_alike(wc.footprint(), &turned(corners([3000, 0, 3400, 700]), degrees), 2.5);
        assert_eq!(wc.footprint().corners().len(), 4);
        assert!(wc.facing().unwrap().distance(Xy::Y.turned(degrees)) < 1e-4, "{degrees}");
    }
}

#[test]
fn a_turned_fixture_is_found_from_its_shape_and_cut_back_by_the_wall() {
    let mut cad = two_rooms(Cad::new());
    let drawn = turned(corners([3500, -2000, 5000, 0]), 20.0);
    cad.prism(("IFCFURNITURE", "Bed", "$,$"), drawn.corners(), [0, 500], [1.0, 0.0]);
    let imported = Imported::of(&cad);
    let (bed, room) = (imported.fixture("bed"), imported.module("bedroom").true_interior());
    assert!(bed.axis().distance(Xy::at_angle(20.0)) < 1e-4);
    assert_alike(bed.footprint(), &drawn.intersection(room), 2.5);
}

#[test]
fn a_winding_stair_keeps_its_footprint_and_joins_its_levels() {
    let mut cad = two_rooms(Cad::new());
    let on_rim = |step: i64| Xy::new(4000.0, 2000.0) + Xy::at_angle(step as f64 * 18.0) * 900.0;
    let tread = |step| vec![Xy::new(4000.0, 2000.0), on_rim(step), on_rim(step + 1)];
    let treads: Vec<_> = (0..15).map(|it| (tread(it), [it * 200, it * 200 + 200])).collect();
    cad.layers(("IFCSTAIR", "Stair", "$,$"), &treads, [1.0, 0.0]);
    cad.storey = 1;
    cad.space("Landing", [4000, 0, 6000, 2000]);
    let imported = Imported::of(&cad);
    let drawn = Region::polygon((0..=15).map(on_rim).chain([Xy::new(4000.0, 2000.0)]));
    assert_alike(imported.fixture("stair").footprint(), &drawn, 2.0);
    assert_eq!(imported.plans[0].links().len(), 1);
}

#[test]
fn a_turned_flight_meets_its_landing_and_faces_its_foot() {
    for degrees in TURNS {
        let mut cad = wing(degrees);
        let tread =
            |it: i64| (corners([0, 3800 - it * 200, 900, 4000 - it * 200]), [0, it * 200 + 200]);
        cad.layers(
            ("IFCSTAIR", "Stair", "$,$"),
            &(0..15).map(tread).collect::<Vec<_>>(),
            [1.0, 0.0],
        );
        cad.storey = 1;
        cad.space("Landing", [0, 0, 2000, 950]);
        let imported = Imported::of(&cad);
        let stair = imported.fixture("stair");
        assert_eq!((imported.plans[0].links().len(), stair.rise()), (1, Some(STOREY_HEIGHT)));
        assert!(stair.facing().unwrap().distance(Xy::Y.turned(degrees)) < 1e-3, "{degrees}");
    }
}
