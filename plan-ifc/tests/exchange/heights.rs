//! Floors at different heights, and what hangs overhead.

use planisyn::Mount;

use crate::cad::{Cad, corners};
use crate::support::{Imported, two_rooms};

fn floors(heights: [i64; 2]) -> [Option<i64>; 2] {
    let mut cad = Cad::new();
    cad.raised_space("Living", &corners([0, 0, 5000, 4000]), heights[0]);
    cad.raised_space("Kitchen", &corners([5000, 0, 8000, 4000]), heights[1]);
    let imported = Imported::of(&cad);
    ["living", "kitchen"].map(|name| imported.module(name).floor())
}

#[test]
fn floors_are_given_only_where_they_differ_by_more_than_a_finish() {
    assert_eq!(floors([0, 170]), [None, Some(170)]);
    assert_eq!(floors([50, -550]), [Some(50), Some(-550)]);
    assert_eq!(floors([50, 62]), [None, None]);
}

#[test]
fn furniture_and_sills_in_a_sunken_room_count_from_its_own_floor() {
    let mut cad = Cad::new();
    cad.space("Hall", [0, 0, 5000, 4000]);
    cad.raised_space("Living", &corners([5000, 0, 8000, 4000]), -600);
    cad.thing("IFCFURNITURE", "Sofa", [5500, 0, 7500, 900], [-600, 200]);
    cad.window([8000, 1000, 8200, 2500], [300, 1500]);
    let imported = Imported::of(&cad);
    assert_eq!(imported.fixture("sofa").height(), Some(800));
    let sills = imported.plans[0].openings().iter().filter_map(|opening| opening.sill());
    assert_eq!(sills.collect::<Vec<_>>(), [900]);
}

#[test]
fn what_hangs_overhead_has_its_underside_and_takes_no_floor() {
    let mut cad = two_rooms(Cad::new());
    cad.thing("IFCFURNITURE", "Wall cabinet", [2100, 3600, 4000, 4000], [1450, 2200]);
    cad.thing("IFCFURNITURE", "Shelf", [0, 0, 400, 1000], [0, 2200]);
    let imported = Imported::of(&cad);
    let hung = |name| (imported.fixture(name).mount(), imported.fixture(name).underside());
    assert_eq!(hung("cupboard"), (Mount::Overhead, Some(1450)));
    assert_eq!(hung("shelf"), (Mount::Floor, None));
    let bedroom = imported.module("bedroom");
    assert_eq!(bedroom.true_free_floor(), bedroom.true_interior());
}
