//! Where openings go, and what they give on to.

use planisyn::world::{Rect, Segment, Side};
use planisyn::{Leaf, Swing, WidthBasis};

use crate::support::{FLAT, assert_error, codes, dwelling, flat_with, only_error, plan};

/// A U that is open to the north, so that two edges face west at the same height.
fn courtyard(openings: &str) -> String {
    dwelling(&[&format!("LIV.a | P: N60 E20 S40 E20 N40 E20 S60 W60 | O: {openings}")])
}

#[test]
fn an_opening_is_on_the_outermost_edge_unless_it_has_an_inset() {
    let segment = |opening| plan(&courtyard(opening)).openings()[0].segment();
    assert_eq!(segment("W1@W30 width=10"), Segment::new(Side::West, 0, 30, 40));
    assert_eq!(segment("W1@W30 width=10 inset=40"), Segment::new(Side::West, 40, 30, 40));
    assert_eq!(segment("D1@N20 width=20"), Segment::new(Side::North, 20, 20, 40));
}

#[test]
fn an_opening_off_its_edge_is_told_where_it_fits() {
    plan(&courtyard("W1@S50 width=10"));
    let found = only_error(&courtyard("W1@S51 width=10"), "ERR_OPENING_OFF_EDGE", "W1");
    assert_eq!(found.hint(), Some("it fits from `@S0` to `@S50`"));
    for opening in
        ["W1@S-1 width=10", "W1@N15 width=10", "W1@W30 inset=39", "W1@S0 width=61", "W1@S60"]
    {
        assert_error(&courtyard(opening), "ERR_OPENING_OFF_EDGE", "W1");
    }
}

#[test]
fn openings_share_a_stretch_of_wall_only_at_different_heights() {
    plan(&courtyard("D1@S0 width=10; W1@S10 width=10"));
    plan(&courtyard("D1@S0 width=10 height=21; W1@S0 width=10 sill=21"));
    assert_error(&courtyard("D1@S0 width=10; W1@S9 width=10"), "ERR_OPENING_OVERLAP", "W1");
    assert_error(
        &courtyard("D1@S0 width=10 height=21; W1@S0 width=10 sill=20"),
        "ERR_OPENING_OVERLAP",
        "W1",
    );
}

#[test]
fn a_coupled_opening_is_one_opening_with_what_both_sides_say() {
    let text = flat_with("D2@E400", "D2@E400 threshold=3 leaf=double")
        .replace("D1@W400 width=", "D1@W400 swing=in width=~");
    let plan = plan(&text);
    let [_, door] = plan.openings() else { panic!("expected two openings") };
    assert_eq!((door.module(), door.other()), (0, Some(1)));
    assert_eq!((door.gap(), door.wall_depth()), (Rect::new(1940, 400, 2060, 1300), 120));
    assert_eq!((door.swing(), door.faces()[1].swing()), (Some(Swing::Out), Some(Swing::In)));
    assert_eq!((door.threshold(), door.leaf()), (Some(3), Leaf::Double));
    assert_eq!(door.width_basis(), WidthBasis::Estimated);
    assert_eq!(door.faces()[1].inner(), Segment::new(Side::West, 2060, 400, 1300));
}

#[test]
fn an_entrance_is_an_uncoupled_door_in_an_outside_wall() {
    let entrances = |text: &str| {
        plan(text).openings().iter().map(|each| each.is_entrance()).collect::<Vec<_>>()
    };
    assert_eq!(entrances(FLAT), [true, false]);
    assert_eq!(entrances(&flat_with("D1@S500", "W1@S500")), [false, false]);

    let beside = |kind| {
        dwelling(&["ENT.a | D: 9,9 | O: D1@E1 width=5", &format!("{kind}.b | D: 9,9 | An: a.E")])
    };
    assert_eq!((entrances(&beside("EXT")), codes(&beside("EXT")).len()), (vec![true], 0));
    assert_eq!(entrances(&beside("LIV")), [false]);
    assert_eq!(codes(&beside("LIV")), ["WARN_UNCOUPLED_OPENING"]);
}

#[test]
fn an_opening_that_runs_into_the_side_wall_is_warned_of() {
    assert!(codes(&flat_with("D1@S500", "D1@S60")).is_empty());
    assert_eq!(codes(&flat_with("D1@S500", "D1@S59")), ["WARN_OPENING_IN_CORNER"]);
}

#[test]
fn an_opening_without_a_width_says_so() {
    let plan = plan(&courtyard("D1@W3; W1@N5"));
    assert!(plan.openings().iter().all(|each| each.width_basis() == WidthBasis::Unstated));
}

#[test]
fn a_passage_has_no_swing() {
    assert_error(&courtyard("P1@S0 width=9 swing=in"), "ERR_ATTRIBUTE", "P1");
}
