//! Anchors, transforms and storeys.

use planisyn::world::{Rect, Side};
use planisyn::{Hinge, LinkKind, Options};

use crate::support::{FLAT, assert_error, dwelling, errors, fixture, flat_with, only_error, plan};

#[test]
fn each_anchor_puts_the_bounding_box_where_it_says() {
    for (anchor, x, y) in [
        ("a.E 3", 30, 13),
        ("a.N 3", 13, 30),
        ("a.W -3", 6, 7),
        ("LIV.a.S", 10, 4),
        ("-4,1", -4, 0),
        ("@50,60", 50, 60),
    ] {
        let text =
            dwelling(&[&format!("LIV.b | D: 4,6 | An: {anchor}"), "LIV.a | D: 20,20 | An: 11,11"]);
        assert_eq!(
            plan(&text).modules()[0].outline().bounds(),
            Rect::new(x, y, x + 4, y + 6),
            "{anchor}"
        );
    }
}

#[test]
fn fixtures_anchor_to_the_floor_to_each_other_and_to_the_world() {
    let plan = plan(&dwelling(&["BED.a | D: 50,50 | B: 2 | An: 101,101 |
        { < bed.b | D: 10,20 | An: @5,0 > } { < bedside.c | D: 4,4 | An: b.E 1 > }
        { < robe.d | D: 4,4 | An: 141,141 > }"]));
    assert_eq!(fixture(&plan, "b").cells().bounds(), Rect::new(107, 102, 117, 122));
    assert_eq!(fixture(&plan, "c").cells().bounds(), Rect::new(117, 103, 121, 107));
    assert_eq!(fixture(&plan, "d").cells().bounds(), Rect::new(140, 140, 144, 144));
}

#[test]
fn a_transform_carries_openings_and_fixtures_along() {
    let plan = plan(&dwelling(&["BED.a | D: 40,20 | (Rotate 1) | O: D1@N2 width=9 hinge=low |
        { < bed.b | D: 10,5 | An: @0,0 | A: front=N > } { < bedside.c | D: 2,2 | An: b.E > }"]));
    assert_eq!(plan.bounds(), Rect::sized(20, 40));
    let door = &plan.openings()[0];
    assert_eq!((door.segment().side(), door.segment().low()), (Side::East, 29));
    assert_eq!(door.hinge(), Some(Hinge::High));
    assert_eq!(fixture(&plan, "b").cells().bounds(), Rect::new(0, 30, 5, 40));
    assert_eq!(fixture(&plan, "b").front(), Some(Side::East));
    assert_eq!(fixture(&plan, "c").cells().bounds(), Rect::new(0, 28, 2, 30));
}

#[test]
fn transforms_apply_from_left_to_right() {
    let facing = |transforms: &str| {
        let text = dwelling(&[&format!("LIV.a | D: 9,9 | {transforms} | O: W1@N0 width=1")]);
        plan(&text).openings()[0].segment().side()
    };
    assert_eq!(facing("(Mirror X) (Rotate 1)"), Side::West);
    assert_eq!(facing("(Rotate 1) (Mirror X)"), Side::East);
}

#[test]
fn a_cycle_is_reported_once_and_not_through_what_hangs_on_it() {
    let text = dwelling(&[
        "LIV.a | D: 1,1 | An: b.E",
        "LIV.b | D: 1,1 | An: a.N",
        "LIV.c | D: 1,1 | An: b.N",
    ]);
    assert!(only_error(&text, "ERR_CYCLE", "An: b.E").message().ends_with("a -> b -> a"));
    assert_error(&dwelling(&["LIV.a | D: 1,1 | An: a.E"]), "ERR_CYCLE", "An: a.E");
    assert_error(
        &dwelling(&["LIV.a | D: 9,9 | An: b.E | { < bed.b | D: 1,1 > }"]),
        "ERR_CYCLE",
        "An: b.E",
    );
    assert_error("< DWL.a | An: b.E > < DWL.b | An: a.E >", "ERR_CYCLE", "An: b.E");
}

#[test]
fn names_are_unique_and_references_are_checked() {
    let hint = |new| {
        only_error(&flat_with("lobby.E", new), "ERR_UNDEFINED_REFERENCE", "An:")
            .hint()
            .unwrap()
            .to_owned()
    };
    assert_eq!(hint("loby.E"), "did you mean `lobby`?");
    assert_eq!(hint("CIR.lobby.E"), "did you mean `ENT.lobby`?");
    assert_error(&flat_with("bed.single", "bed.lobby"), "ERR_DUPLICATE_ENTITY", "bed.lobby");
    assert_error(&flat_with("D1@S500", "D3@N500; D3@S500"), "ERR_DUPLICATE_ENTITY", "D3@S500");
    assert_error(&FLAT.repeat(2), "ERR_DUPLICATE_ENTITY", "DWL.flat");
    assert_error(
        "< DWL.a | { LEVEL 1 } { LEVEL 1 height=9 } >",
        "ERR_DUPLICATE_ENTITY",
        "{ LEVEL 1 h",
    );
}

#[test]
fn dwellings_share_a_world_but_not_their_names() {
    let pair =
        |groups: &str| format!("{FLAT}{}", flat_with("flat |", &format!("next | {groups} |")));
    let report = planisyn::check(&pair("(Mirror Y) | An: flat.E"), &Options::default());
    assert!(report.is_ok());
    assert_eq!(report.plans()[1].modules()[0].outline().bounds(), Rect::new(10400, 0, 12400, 4000));
    assert_eq!(errors(&pair("A: level=1")), []);
    assert_eq!(errors(&pair("An: 1,4001")), []);
    assert_eq!(only_error(&pair("An: 6200,4000"), "INV-I-01", "").subjects(), ["bedroom", "lobby"]);
    assert_error(&pair("An: @0,0"), "ERR_NESTING", "An: @");
    assert_error(&pair("A: cell=2 | An: flat.E"), "ERR_ATTRIBUTE", "An: flat");
}

const STOREYS: &str = "< DWL.house | { LEVEL 1 elevation=3000 height=2400 label=\"Upstairs\" }
  { < ENT.hall | D: 2000,5000 | { < stair.flight | D: 1000,3000 | A: to=landing; rise=3000 > } > }
  { < CIR.landing | D: 2000,2000 | An: 1,3001 | A: level=1 > } >";

#[test]
fn a_stair_joins_two_levels() {
    let plan = plan(STOREYS);
    let link = plan.links()[0];
    assert_eq!((link.kind(), link.from(), link.to()), (LinkKind::Stair, 0, 1));
    let levels: Vec<_> =
        plan.levels().iter().map(|level| (level.number(), level.elevation())).collect();
    assert_eq!(levels, [(0, None), (1, Some(3000))]);
    assert_eq!(plan.modules()[1].height(), Some(2400));
}

#[test]
fn a_link_must_reach_a_module_on_another_level() {
    for (old, new, code) in [
        ("1,3001", "1,3002", "ERR_LEVEL_LINK"),
        ("to=landing", "to=hall", "ERR_LEVEL_LINK"),
        ("to=landing", "to=flight", "ERR_LEVEL_LINK"),
        ("to=landing", "to=attic", "ERR_UNDEFINED_REFERENCE"),
    ] {
        assert_error(&STOREYS.replace(old, new), code, "stair.flight");
    }
    assert_error(&STOREYS.replace("stair.", "sofa."), "ERR_ATTRIBUTE", "sofa.flight");
}
