//! Names, uses and open plans.

use plan_import::{Object, Space, codes};
use planisyn::OpeningKind::Passage;

use crate::support::Sketch;

fn one_floor(sketch: Sketch) -> Sketch {
    sketch.shell([0, 0, 8000, 4000]).door([5500, -300, 6500, 0])
}

#[test]
fn a_name_is_told_from_figures_and_from_the_names_of_things() {
    let texts = ["12.5 m²", "RH = 2.40", "Robe", "Schlafzimmer\n32 m²", "Parkett"];
    let place =
        |sketch: Sketch, (at, text): (i32, &str)| sketch.label(text, [1000 + 1400 * at, 2000]);
    let home = (0..).zip(texts).fold(one_floor(Sketch::square()), place).import();
    assert_eq!(home.rooms(), ["schlafzimmer BED 32.0"]);
}

#[test]
fn a_name_comes_before_fixtures_and_fixtures_before_nothing() {
    let furnished = one_floor(Sketch::square()).object("bed", [100, 100, 2100, 1500]);
    assert_eq!(furnished.clone().import().rooms(), ["bedroom BED 32.0"]);
    assert_eq!(furnished.clone().label("Anna", [4000, 2000]).import().rooms(), ["anna BED 32.0"]);
    assert_eq!(furnished.label("Lounge", [4000, 2000]).import().rooms(), ["lounge LIV 32.0"]);
}

#[test]
fn an_outline_with_no_name_takes_the_one_within_it() {
    let mut sketch = Sketch::square().label("Bad", [1000, 1000]).label("Küche", [9000, 1000]);
    sketch.parts.add_space(Space::new(sketch.region([0, 0, 2000, 3000])));
    assert_eq!(sketch.import().rooms(), ["bad SAN 6.0"]);
}

#[test]
fn an_open_plan_is_divided_at_a_corner_or_else_between_its_names() {
    for sketch in Sketch::each() {
        let named = one_floor(sketch).label("Hall", [1000, 700]).label("Living", [7000, 700]);
        let home = named.clone().import();
        assert_eq!(home.rooms(), ["hall CIR 16.0", "living LIV 16.0"]);
        assert_eq!(home.joins(Passage), ["hall+living"]);
        assert!(home.said(codes::OPEN_PLAN_DIVIDED).contains("`Hall`, `Living`"));
        let home = named.walls(&[[0, 1400, 3000, 1500], [2900, 1500, 3000, 4000]]).import();
        assert_eq!(home.areas()[0], 42);
        assert_eq!(home.joins(Passage), ["hall+living"]);
    }
}

#[test]
fn living_and_dining_with_nothing_between_stay_one_room() {
    let sketch =
        one_floor(Sketch::square()).label("Dining", [1000, 700]).label("Living", [7000, 900]);
    assert_eq!(sketch.import().rooms(), ["living LIV 32.0"]);
}

#[test]
fn a_kitchen_run_gets_a_room_with_space_to_work_in() {
    for sketch in Sketch::each() {
        let fitted = one_floor(sketch)
            .object("bench", [0, 0, 600, 2400])
            .object("cooktop", [0, 2400, 600, 3000]);
        let home = fitted.clone().label("Living", [6000, 2000]).import();
        assert_eq!(home.rooms(), ["kitchen KIT 8.8", "living LIV 23.2"]);
        assert_eq!(home.joins(Passage), ["kitchen+living"]);
        assert_eq!(fitted.label("Kitchen", [6000, 2000]).import().rooms(), ["kitchen KIT 32.0"]);
    }
}

#[test]
fn an_outline_with_no_name_is_called_after_what_stands_in_it() {
    let mut sketch = Sketch::square().object("cooktop", [0, 0, 600, 600]);
    sketch.parts.add_space(Space::new(sketch.region([0, 0, 2000, 3000])));
    assert_eq!(sketch.import().rooms(), ["kitchen KIT 6.0"]);
}

#[test]
fn a_narrow_bare_room_with_three_doors_is_a_hall() {
    let two_doors = |width: i32| {
        let sketch = Sketch::square().shell([0, 0, width, 5000]);
        sketch.door([200, -300, 1200, 0]).door([-300, 1000, 0, 2000])
    };
    let three_doors = |width: i32| two_doors(width).door([200, 5000, 1200, 5300]);
    let home = three_doors(1400).import();
    assert_eq!(home.rooms(), ["hall CIR 7.0"]);
    assert!(home.said(codes::USE_FROM_FIXTURES).contains("its shape"));
    let furnished = three_doors(1400).object("desk", [900, 2000, 1400, 3000]);
    for other in [two_doors(1400), three_doors(3000), furnished] {
        assert_eq!(other.import().warnings(), [codes::UNKNOWN_USE.name()]);
    }
}

#[test]
fn the_rooms_at_both_ends_of_a_stair_that_fills_them_are_stairs() {
    let mut sketch = Sketch::square();
    for floor in [0, 2800] {
        let space = Space::new(sketch.region([0, 0, 1000, 5000]));
        sketch.parts.add_space(space.with_heights(floor, floor + 2500));
    }
    let stair = Object::new("stair", sketch.region([0, 1000, 1000, 4000]));
    sketch.parts.add_object(stair.with_heights(0, 2800).climbing([]));
    assert_eq!(sketch.import().rooms(), ["stairs CIR 5.0", "stairs_2 CIR 5.0"]);
}
