//! What walls enclose, and which of that is rooms.

use plan_import::{Opening, Options, Space, Storey, Wall, codes};
use planisyn::OpeningKind::{Door, Passage, Window};

use crate::support::{Sketch, two_rooms};

const BOTH: [&str; 2] = ["bedroom BED 16.0", "hall CIR 8.0"];

#[test]
fn walls_that_run_behind_a_door_or_stop_at_it_give_the_same_rooms() {
    for sketch in Sketch::each() {
        let stopped = [[2000, 0, 2100, 1000], [2000, 1900, 2100, 4000]];
        for walls in [&[[2000, 0, 2100, 4000]][..], &stopped] {
            let home =
                two_rooms(sketch.clone()).walls(walls).door([2000, 1000, 2100, 1900]).import();
            assert_eq!(home.rooms(), BOTH);
            assert_eq!(home.joins(Door), ["bedroom+hall", "hall"]);
            assert_eq!(home.warnings(), [""; 0]);
            assert!(home.said(codes::ROOMS_FOUND).contains("100 mm"));
        }
    }
}

#[test]
fn square_rooms_keep_their_sizes_to_the_millimetre() {
    for as_lines in [false, true] {
        let sketch = two_rooms(Sketch::new(0.0, as_lines)).walls(&[[2000, 60, 2100, 4030]]);
        let home = sketch.door([2000, 1000, 2100, 1900]).import();
        assert_eq!(
            home.module("hall").true_interior(),
            &Sketch::square().region([0, 0, 2000, 4000])
        );
    }
}

#[test]
fn a_door_that_misses_its_wall_is_moved_into_it() {
    for sketch in Sketch::each() {
        let mut sketch = two_rooms(sketch).walls(&[[2000, 0, 2100, 4000]]);
        let door = Opening::new(Door, sketch.edge([2150, 1000, 2190, 1900])).with_clear_width(820);
        sketch.parts.add_opening(door);
        let home = sketch.import();
        assert_eq!(home.rooms(), BOTH);
        assert_eq!(home.joins(Door), ["bedroom+hall", "hall"]);
    }
}

#[test]
fn a_cupboard_is_a_room_and_a_thicker_wall_is_not() {
    let sketch = Sketch::new(0.0, true).shell([0, 0, 5000, 3000]).door([500, -300, 1500, 0]);
    let sketch = sketch.walls(&[[0, 2350, 5000, 3000], [4400, 0, 4500, 2350]]);
    assert_eq!(sketch.door([4400, 500, 4500, 1300]).import().areas(), [12, 103]);
}

#[test]
fn a_shaft_is_left_out_with_a_note_unless_something_stands_in_it() {
    for sketch in Sketch::each() {
        let sketch = sketch.shell([0, 0, 5000, 4000]).door([500, -300, 1500, 0]);
        let sketch = sketch.walls(&[[3400, 2400, 3500, 4000], [3500, 2400, 5000, 2500]]);
        let home = sketch.clone().import();
        assert_eq!(home.areas(), [174]);
        assert!(home.said(codes::ROOMS_FOUND).contains("shaft"));
        assert_eq!(sketch.object("wc", [4000, 3300, 4400, 3990]).import().areas().len(), 2);
    }
}

#[test]
fn what_railings_close_is_outdoors() {
    let mut sketch = Sketch::square().shell([0, 0, 4000, 4000]).door([500, 4000, 1500, 4300]);
    for area in [[0, 4300, 20, 6300], [0, 6300, 4000, 6320], [3980, 4300, 4000, 6300]] {
        sketch.parts.add_wall(Wall::railing(sketch.region(area)));
    }
    assert_eq!(sketch.import().rooms(), ["outdoors EXT 7.9", "room ? 16.0"]);
}

#[test]
fn a_walled_garden_is_outdoors() {
    let house = Sketch::square().shell([0, 0, 4000, 4000]).door([500, -300, 1500, 0]);
    let house = house.window([2000, -300, 3000, 0]).window([2000, 4000, 3000, 4300]);
    let home = house.shell([-3000, -3000, 7000, 7000]).import();
    assert_eq!(home.rooms(), ["outdoors EXT 78.8", "room ? 16.0"]);
    assert_eq!(home.joins(Window).len(), 2);
}

#[test]
fn only_the_rooms_that_are_missing_are_found() {
    for sketch in Sketch::each() {
        let sketch =
            two_rooms(sketch).walls(&[[2000, 0, 2100, 4000]]).door([2000, 1000, 2100, 1900]);
        let home = sketch.space("Entry", [20, 20, 1980, 3980]).import();
        assert_eq!(home.rooms(), ["bedroom BED 16.0", "entry ENT 7.8"]);
        assert_eq!(home.joins(Door), ["bedroom+entry", "entry"]);
    }
}

#[test]
fn floor_that_is_open_to_a_space_is_a_room_unless_it_is_a_void() {
    let mut sketch = two_rooms(Sketch::square()).space("Entry", [0, 0, 2100, 4000]);
    assert_eq!(sketch.clone().import().joins(Passage), ["bedroom+entry"]);
    sketch.parts.add_void(sketch.region([2100, 0, 6100, 4000]), 0);
    assert_eq!(sketch.import().rooms(), ["entry ENT 8.4"]);
}

#[test]
fn each_storey_has_its_own_rooms_and_foundations_have_none() {
    let mut sketch = Sketch::square();
    for elevation in [-2000, 0, 3000] {
        sketch.parts.add_storey(Storey::new("", elevation));
        for area in [[0, 0, 4000, 0], [4000, 0, 4000, 4000], [4000, 4000, 0, 4000], [0, 4000, 0, 0]]
        {
            let wall =
                Wall::along(sketch.edge(area), 200.0).with_heights(elevation, elevation + 2000);
            sketch.parts.add_wall(wall);
        }
    }
    assert_eq!(sketch.parts.cut_heights(), [-1550, 450, 3450]);
    let upstairs = |door: Opening| door.with_heights(3000, 2000);
    let home = sketch
        .door([500, -100, 1500, 100])
        .opening(Door, [500, -100, 1500, 100], upstairs)
        .import();
    assert_eq!(home.modules().map(|it| it.level()).collect::<Vec<_>>(), [0, 1]);
}

#[test]
fn a_wall_of_one_line_parts_rooms_and_stands_in_them() {
    let mut sketch = two_rooms(Sketch::square()).door([2000, 1000, 2100, 1900]);
    for line in [[2050, -40, 2050, 4040], [4000, 4000, 4000, 2500]] {
        sketch.parts.add_wall(Wall::line(sketch.edge(line)));
    }
    let (on_line, home) = (sketch.at(4000, 3000), sketch.import());
    assert_eq!((home.joins(Door).len(), home.joins(Passage).len()), (2, 0));
    assert!(!home.module("bedroom").true_interior().contains(on_line));
}

#[test]
fn rooms_gives_the_floors_of_an_import() {
    let mut sketch = two_rooms(Sketch::square()).walls(&[[2000, 0, 2100, 4000]]);
    sketch.parts.add_space(Space::new(sketch.region([0, 0, 2000, 4000])));
    let floors = [[0, 0, 2000, 4000], [2100, 0, 6100, 4000]].map(|area| sketch.region(area));
    assert_eq!(sketch.parts.rooms(&Options::default()), floors);
}

#[test]
fn a_slab_before_a_door_is_a_porch_unless_it_goes_round_the_house() {
    let rooms = |slab| {
        let mut sketch = Sketch::square().shell([0, 0, 4000, 4000]).door([500, -300, 1500, 0]);
        sketch.parts.add_slab(sketch.region([-300, -300, 4300, 4300]), 0);
        sketch.parts.add_slab(sketch.region(slab), 0);
        sketch.import().rooms()
    };
    assert_eq!(rooms([0, -1800, 2000, 0]), ["outdoors EXT 3.0", "room ? 16.0"]);
    for slab in [[2000, -1800, 4000, 0], [0, -700, 4000, 0], [-2000, -2000, 6000, 6000]] {
        assert_eq!(rooms(slab), ["room ? 16.0"]);
    }
}

#[test]
fn a_void_that_a_stair_fills_stays_in_its_room() {
    for (east, areas) in [(1000, [160, 160]), (2000, [100, 160])] {
        let mut sketch = Sketch::square();
        let walls =
            sketch.region([-300, -300, 4300, 4300]).difference(&sketch.region([0, 0, 4000, 4000]));
        sketch.parts.add_wall(Wall::covering(walls).with_heights(0, 6000));
        for elevation in [0, 3000] {
            sketch.parts.add_storey(Storey::new("", elevation));
        }
        let stair = plan_import::Object::new("stair", sketch.region([0, 1000, 1000, 4000]));
        sketch.parts.add_object(stair.with_heights(0, 3000).climbing([]));
        sketch.parts.add_void(sketch.region([0, 1000, east, 4000]), 3000);
        let upstairs = |door: Opening| door.with_heights(3000, 2000);
        let sketch = sketch.opening(Door, [2500, -300, 3500, 0], upstairs);
        assert_eq!(sketch.door([500, -300, 1500, 0]).import().areas(), areas);
    }
}

#[test]
fn houses_far_apart_each_keep_their_doors_and_names() {
    let mut sketch = Sketch::new(0.0, true);
    for (name, [x, y]) in [("Bedroom", [0, 0]), ("Kitchen", [20_000, 0]), ("Hall", [0, 20_000])] {
        sketch = sketch.shell([x, y, x + 3000, y + 3000]).door([x + 500, y - 300, x + 1500, y]);
        sketch = sketch.label(name, [x + 1500, y + 1500]);
    }
    assert_eq!(sketch.import().joins(Door), ["bedroom", "hall", "kitchen"]);
}
