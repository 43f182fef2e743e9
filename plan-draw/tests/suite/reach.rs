//! The shading of the floor that can be reached.

use plan_draw::{Drawing, Findings, Options, planisyn};

use crate::picture::{area, flaws, polylines, words};

/// A cupboard leaves a gap of 600 between the south of the room, which has the door, and the north.
const DIVIDED: &str = "< DWL.d | { < LIV.a | D: 4000,6000 | An: 1,1 | O: D1@S300 width=1000 |
    { < cupboard.c | D: 3400,600 | An: @0,2700 > } > } >";

fn shaded(width: i64) -> Drawing {
    let plans = planisyn::parse(DIVIDED).unwrap().resolve().unwrap();
    let findings = Findings::default().with_reachable_floor(&plans, width);
    Drawing::of_plans(&plans, &findings, &Options::default()).unwrap()
}

#[test]
fn floor_behind_a_gap_is_shaded_only_for_a_route_that_gets_through() {
    for (width, expected) in [(500, [true, true]), (900, [true, false])] {
        let drawing = shaded(width);
        let floor = area(&polylines(&drawing, "A-AREA-ACCS"));
        assert_eq!([1300.0, 4700.0].map(|y| floor.contains([2000.0, y].into())), expected);
        let line = format!("Floor that is reached from an entrance by a route {width} mm wide");
        assert!(words(&drawing, "sheet").contains(&line));
        assert_eq!(flaws(&drawing), [""; 0]);
    }
}

#[test]
fn the_key_says_so_when_no_floor_is_reached() {
    let drawing = shaded(5000);
    assert!(polylines(&drawing, "A-AREA-ACCS").is_empty());
    assert!(words(&drawing, "sheet").iter().any(|it| it.starts_with("No floor is reached")));
}
