//! Solids that are neither walls nor fixtures.

use plan_ifc::import::codes;

use crate::cad::{Cad, STOREY_HEIGHT, corners, polygon};
use crate::support::{Imported, two_rooms};

const PROXY: &str = "IFCBUILDINGELEMENTPROXY";

/// The area of each column, in square centimetres.
fn columns(cad: &Cad) -> Vec<i64> {
    let imported = Imported::of(cad);
    let fixtures = imported.plans.iter().flat_map(|plan| plan.fixtures());
    let columns = fixtures.filter(|it| it.class() == "column");
    columns.map(|it| (it.footprint().area() / 100.0).round() as i64).collect()
}

#[test]
fn whatever_stands_in_a_room_takes_its_floor() {
    for (class, name, heights, is_in_the_way) in [
        ("IFCCHIMNEY", "flue", [0, 2600], true),
        (PROXY, "Generic Model 7", [0, 900], true),
        ("IFCSPACEHEATER", "radiator", [150, 750], true),
        ("IFCTANK", "cylinder", [0, 1500], true),
        ("IFCDUCTSEGMENT", "riser", [-200, 2600], true),
        ("IFCPIPESEGMENT", "waste", [0, 500], false),
        ("IFCBOILER", "on the wall", [1400, 2100], false),
        (PROXY, "mat", [0, 15], false),
        (PROXY, "Turning circle", [0, 2000], false),
        (PROXY, "Door surround", [0, 2100], false),
        (PROXY, "Floor lamp", [0, 1600], false),
    ] {
        let mut cad = two_rooms(Cad::new());
        cad.thing(class, name, [0, 1000, 300, 1500], heights);
        assert_eq!(columns(&cad), Vec::from_iter(is_in_the_way.then_some(1500)), "{name}");
    }
}

#[test]
fn a_chimney_stands_on_each_floor_with_the_shape_that_it_has_there() {
    let mut cad = two_rooms(Cad::new());
    let breast = (corners([0, 1000, 500, 2200]), [0, STOREY_HEIGHT]);
    let flue = (corners([0, 1400, 400, 1800]), [STOREY_HEIGHT, 2 * STOREY_HEIGHT]);
    cad.layers(("IFCCHIMNEY", "chimney", "$,$"), &[breast, flue], [1.0, 0.0]);
    cad.storey = 1;
    cad.space("Bedroom", [0, 0, 4000, 4000]);
    assert_eq!(columns(&cad), [6000, 1600]);
}

#[test]
fn what_hangs_just_under_a_floor_does_not_stand_on_it() {
    let mut cad = two_rooms(Cad::new());
    cad.prism(
        ("IFCSPACE", "Store", "$,.ELEMENT.,$,$"),
        &corners([0, 5000, 2000, 7000]),
        [0, 2800],
        [1.0, 0.0],
    );
    cad.thing("IFCFURNITURE", "shelf", [0, 5000, 300, 7000], [2700, 2750]);
    cad.storey = 1;
    cad.space("Study", [0, 5000, 2000, 7000]);
    assert_eq!(Imported::of(&cad).fixture("shelf").underside(), Some(2700));
}

#[test]
fn fins_are_one_thing_and_posts_are_two_and_an_l_is_no_box() {
    let of_pieces = |pitch: i64, count: i64| {
        let mut cad = two_rooms(Cad::new());
        let piece = |nth| (corners([0, 500 + nth * pitch, 200, 550 + nth * pitch]), [0, 800]);
        cad.layers((PROXY, "thing", "$,$"), &Vec::from_iter((0..count).map(piece)), [1.0, 0.0]);
        columns(&cad)
    };
    assert_eq!([of_pieces(100, 10), of_pieces(2000, 2)], [vec![1900], vec![100, 100]]);

    let mut cad = two_rooms(Cad::new());
    let bent = [[3000, 0], [6000, 0], [6000, 3000], [5400, 3000], [5400, 600], [3000, 600]];
    cad.prism((PROXY, "units", "$,$"), &polygon(&bent), [0, 900], [1.0, 0.0]);
    let [area] = columns(&cad)[..] else { panic!() };
    assert!((32_400..32_550).contains(&area), "{area}");
}

#[test]
fn a_mass_round_the_rooms_and_a_socket_are_no_obstacles() {
    let mut cad = two_rooms(Cad::new());
    let mass = cad.thing(PROXY, "Mass 1", [-300, -300, 6300, 4300], [0, 2600]);
    cad.thing("IFCOUTLET", "socket", [0, 1000, 15, 1080], [300, 380]);
    assert!(columns(&cad).is_empty());
    assert_eq!(Imported::of(&cad).subjects(codes::ASSUMED), [cad.guid(mass)]);
}
