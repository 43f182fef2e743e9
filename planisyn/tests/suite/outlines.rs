//! Perimeters and borders.

use planisyn::world::Rect;

use crate::support::{assert_error, dwelling, only_error, plan};

fn room(groups: &str) -> String {
    dwelling(&[&format!("LIV.a | {groups}")])
}

#[test]
fn a_walk_may_start_anywhere_and_go_either_way() {
    let ell = plan(&room("P: N6 E2 S4 E4 S2 W6"));
    assert_eq!(ell.modules()[0].outline().area(), 20);
    for other in ["P: E6 N2 W4 N4 W2 S6", "P: S2 W6 N6 E2 S4 E4", "P: N3 E2 S4 E4 S2 W6 N3"] {
        assert_eq!(plan(&room(other)), ell, "{other}");
    }
}

#[test]
fn an_open_walk_is_told_how_to_close() {
    let found = only_error(&room("P: N40 E30 S45 W20"), "ERR_PERIMETER", "P:");
    assert!(found.message().ends_with("10 east and 5 south of its start"), "{found}");
    assert!(found.hint().unwrap().contains("`W10 N5`"));
}

#[test]
fn a_walk_that_is_not_one_simple_loop_is_refused() {
    for outline in [
        "P: N1 E2 N1 W1 S2 W1",
        "P: N4 E4 S3 W2 N1 E3 S2 W5",
        "P: N5 S5",
        "P: N7 S2 E5 S5 W5",
        "P: N2 E2 S2 W2 N2 E2 S2 W2",
        "P: N2 E2 S2 W2 N2 E2 S2 W2 N2 E2 S2 W2",
        "P: N2 E2 N2 E2 S2 W2 S2 W2",
        "P: N2 E0 E2 S2 W2",
        "P: N2 E2 N-2 W2",
        "D: 0,5",
        "P: N9 E9 S9 W9; @20,20 N1 E1 S1 W1",
        "P: N9 E9 S9 W9; @8,4 N1 E3 S1 W3",
        "P: N9 E9 S9 W9; @0,4 N1 E3 S1 W3",
        "P: N9 E9 S9 W9; @-1,-1 N11 E11 S11 W11",
    ] {
        assert_error(&room(outline), "ERR_PERIMETER", outline);
    }
}

#[test]
fn a_hole_has_a_border_too() {
    let plan = plan(&room("P: N10 E10 S10 W10; @4,4 N2 E2 S2 W2 | B: 1"));
    assert_eq!(plan.modules()[0].outline().area(), 96);
    assert_eq!(plan.modules()[0].interior().area(), 64 - 16);
}

#[test]
fn a_border_can_differ_by_facing_and_turns_with_its_module() {
    let interior = |groups| plan(&room(groups)).modules()[0].interior().bounds();
    assert_eq!(interior("D: 20,10 | B: 1 N3"), Rect::new(1, 1, 19, 7));
    assert_eq!(interior("D: 20,10 | B: W2"), Rect::new(2, 0, 20, 10));
    assert_eq!(interior("D: 20,10 | B: 1 N3 | (Rotate 1)"), Rect::new(1, 1, 7, 19));
}

#[test]
fn a_border_must_leave_an_interior_inside_the_outline() {
    assert_eq!(plan(&room("D: 11,11 | B: 5")).modules()[0].interior().area(), 1);
    assert_error(&room("D: 10,11 | B: 5"), "ERR_BORDER", "B: 5");
    assert_error(&room("D: 10,10 | B: @5,5 N6 E2 S6 W2"), "ERR_BORDER", "B: @");
    assert_error("< DWL.a | B: 5 >", "ERR_BORDER", "B: 5");
}

#[test]
fn every_length_is_scaled_by_the_cell() {
    let text =
        room("D: 8,10 | B: 1 | A: height=8 | O: W1@N2 width=3 sill=2 | { < bed.b | D: 2,3 > }");
    let plan = plan(&text.replace("home |", "home | A: cell=300 |"));
    let (module, window) = (&plan.modules()[0], &plan.openings()[0]);
    assert_eq!(module.interior().bounds(), Rect::new(300, 300, 2100, 2700));
    assert_eq!(module.free_floor().area(), (48 - 6) * 300 * 300);
    assert_eq!((module.height(), window.sill()), (Some(2400), Some(600)));
    assert_eq!(window.gap(), Rect::new(600, 2700, 1500, 3000));
}
