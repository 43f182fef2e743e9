//! What stands in a room that the file outlines.

use plan_import::{Object, Wall, codes};
use planisyn::OpeningKind::Door;

use crate::support::{Area, Sketch};

const FLOOR: Area = [0, 0, 5000, 4000];

fn lounge(sketch: Sketch) -> Sketch {
    sketch.shell(FLOOR).door([500, -300, 1500, 0]).space("Lounge", FLOOR)
}

#[test]
fn a_wall_in_a_space_takes_its_floor() {
    for sketch in Sketch::each() {
        let plain = lounge(sketch);
        assert_eq!(plain.clone().import().said(codes::SPACE_CUT_BACK), "");
        for wall in [[2000, 0, 2200, 2500], [2000, 1000, 2500, 2000]] {
            let home = plain.clone().walls(&[wall]).import();
            assert_eq!(home.rooms(), ["lounge LIV 19.5"]);
            assert!(!home.module("lounge").true_interior().contains(plain.at(2100, 1500)));
            assert_ne!(home.said(codes::SPACE_CUT_BACK), "");
        }
    }
}

#[test]
fn what_a_wall_parts_from_a_space_is_a_room_if_it_has_a_door() {
    let parted = lounge(Sketch::square()).walls(&[[3900, 0, 4000, 4000]]);
    assert_eq!(parted.clone().import().rooms(), ["lounge LIV 15.6"]);
    let home = parted.door([3900, 1000, 4000, 1900]).import();
    assert_eq!(home.rooms(), ["lounge LIV 15.6", "room ? 4.0"]);
    assert_eq!(home.joins(Door), ["lounge", "lounge+room"]);
}

#[test]
fn the_floor_under_a_lintel_stays() {
    let mut sketch = lounge(Sketch::square());
    let [whole, pier] = [4000, 1000].map(|end| sketch.region([2000, 0, 2200, end]));
    sketch.parts.add_wall(Wall::pierced(whole, pier));
    assert_eq!(sketch.import().rooms(), ["lounge LIV 19.8"]);
}

#[test]
fn a_railing_takes_floor_unless_it_climbs_with_a_stair() {
    let mut sketch = lounge(Sketch::square());
    sketch.parts.add_wall(Wall::railing(sketch.region([3950, 1000, 4000, 3000])));
    assert_eq!(sketch.clone().import().rooms(), ["lounge LIV 19.9"]);
    let stair = Object::new("stair", sketch.region([4000, 1000, 5000, 3000]));
    sketch.parts.add_object(stair.with_heights(0, 600).climbing([]));
    assert_eq!(sketch.import().rooms(), ["lounge LIV 20.0"]);
}

#[test]
fn fixtures_side_by_side_stay_rectangles() {
    // The wider is the shallower, or each stands past the other. They meet between two millimetres,
    // or overlap by a few.
    for (overlap, back) in [0.0, 0.3, 12.0].into_iter().flat_map(|it| [(it, 4000), (it, 3950)]) {
        let mut sketch = lounge(Sketch::square());
        let [bench, fridge] =
            [([1000, 3400, 3000, 4000], 0.4), ([3000, 3300, 3600, back], 0.4 - overlap)]
                .map(|(area, east)| sketch.region(area).map(|it| it + sketch.at(1, 0) * east));
        sketch.parts.add_object(Object::new("bench", bench));
        sketch.parts.add_object(Object::new("fridge", fridge));
        let home = sketch.import();
        assert_eq!(home.plans[0].fixtures().len(), 2);
        assert!(!home.text.contains("P:"), "{}", home.text);
    }
}
