//! Engaging, coupling, entangling and encasing, with each of their conditions.

use crate::support::{assert_error, codes, dwelling, errors, flat_with, only_error, plan};

fn pair(first: &str, second: &str) -> String {
    dwelling(&[
        &format!("LIV.a | D: 40,40 | B: 1 | {first}"),
        &format!("KIT.b | D: 20,20 | B: 1 | {second}"),
    ])
}

#[test]
fn engaging_needs_both_sides_and_a_shared_wall() {
    let engaged = |anchor: &str| pair("{ ENGAGING b }", &format!("{anchor} | {{ ENGAGING a }}"));
    assert_eq!(plan(&engaged("An: a.E 39")).modules()[1].engaged(), [0]);
    for apart in ["An: a.E 40", "An: 42,1", "An: a.E | A: level=1"] {
        assert_eq!(
            only_error(&engaged(apart), "ERR_NOT_ADJACENT", "{ ENGAGING b }").subjects(),
            ["a", "b"]
        );
    }
    let found = only_error(&pair("{ ENGAGING b }", "An: a.E"), "ERR_ONE_SIDED", "{ ENGAGING b }");
    assert_eq!(found.hint(), Some("add `{ ENGAGING a }` to `b`"));
}

#[test]
fn modules_may_touch_unannounced_but_not_overlap() {
    plan(&pair("", "An: 41,1"));
    let found = only_error(&pair("", "An: 40,1"), "INV-I-01", "KIT.b");
    assert_eq!(found.subjects(), ["a", "b"]);
    assert!(found.message().contains("1 by 20 mm"), "{found}");
}

#[test]
fn the_hint_for_a_one_sided_coupling_mends_it() {
    let near = "O: D1@E10 width=8 | { COUPLING b D1 }";
    let far = "(Rotate 1) | An: a.E 5 | O: D1@N2 width=3";
    let found = only_error(&pair(near, far), "ERR_ONE_SIDED", "{ COUPLING b D1 }");
    assert_eq!(found.hint(), Some("add `O: D2@S7 width=8` and `{ COUPLING a D2 }` to `b`"));
    plan(&pair(near, &format!("{far} | O: D2@S7 width=8 | {{ COUPLING a D2 }}")));

    let found =
        only_error(&flat_with("{ COUPLING bedroom D2 }", ""), "ERR_ONE_SIDED", "{ COUPLING lobby");
    assert_eq!(found.hint(), Some("add `{ COUPLING bedroom D2 }` to `lobby`"));
}

#[test]
fn the_two_sides_of_a_coupling_must_agree() {
    let coupled = |near: &str, far: &str| {
        let (near, far) = (
            format!("O: D1@E5 width=8 {near} | {{ COUPLING b D1 }}"),
            format!("An: a.E | O: {far}"),
        );
        let name = &far["An: a.E | O: ".len()..][..2];
        pair(&near, &format!("{far} | {{ COUPLING a {name} }}"))
    };
    plan(&coupled("swing=in threshold=2", "D1@W5 width=8 swing=out threshold=2"));
    for (near, far, words) in [
        ("", "D1@W5 width=7", "8 and 7 wide"),
        ("", "D1@W6 width=8", "1 out of line"),
        ("", "D1@N5 width=8", "not in the same wall"),
        ("", "P1@W5 width=8", "door and passage"),
        ("swing=in", "D1@W5 width=8 swing=in", "both swing in"),
        ("hinge=low", "D1@W5 width=8 hinge=high", "low and high"),
        ("threshold=2", "D1@W5 width=8 threshold=3", "2 and 3"),
    ] {
        let found = only_error(&coupled(near, far), "ERR_OPENING_MISMATCH", far);
        assert!(found.message().ends_with(words), "{found}");
    }
}

#[test]
fn a_coupling_across_a_gap_is_not_adjacent() {
    assert_error(&flat_with("lobby.E 0", "2002,1"), "ERR_NOT_ADJACENT", "{ COUPLING bedroom");
}

#[test]
fn a_pair_may_share_several_openings_in_any_order() {
    let near = "O: D1@E2 width=4; P1@E10 width=4 | { COUPLING b D1 } { COUPLING b P1 }";
    let far = "An: a.E | O: D7@W2 width=4; P7@W10 width=4 | { COUPLING a P7 }";
    assert_eq!(plan(&pair(near, &format!("{far} {{ COUPLING a D7 }}"))).openings().len(), 2);
    assert_error(&pair(near, far), "ERR_ONE_SIDED", "{ COUPLING b D1 }");
}

#[test]
fn a_coupling_names_one_opening_of_its_own_once() {
    assert_error(
        &flat_with("COUPLING lobby D1", "COUPLING lobby D2"),
        "ERR_UNDEFINED_REFERENCE",
        "{ COUPLING lobby",
    );
    let twice = "{ COUPLING lobby D1 } { COUPLING  lobby D1 }";
    assert_error(
        &flat_with("{ COUPLING lobby D1 }", twice),
        "ERR_OPENING_MISMATCH",
        "{ COUPLING  lobby",
    );
}

#[test]
fn an_entangled_module_takes_from_the_one_that_accepts_it() {
    let plan = plan(&pair("{ ACCEPTS b }", "An: 31,11 | { ENTANGLING a }"));
    let [receiver, intruder] = plan.modules() else { panic!("expected two modules") };
    assert_eq!(receiver.free_floor().area(), 38 * 38 - 9 * 20);
    assert_eq!((intruder.free_floor().area(), intruder.entangles()), (18 * 18, &[0][..]));
}

#[test]
fn a_room_inside_another_can_couple_to_it() {
    let outer = "O: D1@N25 width=8 | { ACCEPTS b } { COUPLING b D1 }";
    let inner = "An: 21,21 | O: D1@S5 width=8 | { ENTANGLING a } { COUPLING a D1 }";
    assert_eq!(plan(&pair(outer, inner)).openings()[0].segment().line(), 20);
}

#[test]
fn entangling_needs_acceptance_and_a_cell_of_the_interior() {
    let entangled = |anchor: &str| pair("{ ACCEPTS b }", &format!("{anchor} | {{ ENTANGLING a }}"));
    plan(&entangled("An: 39,1"));
    assert_error(&entangled("An: a.E"), "ERR_NOT_ENTANGLED", "{ ENTANGLING a }");
    assert_error(&entangled("A: level=1"), "ERR_NOT_ENTANGLED", "{ ENTANGLING a }");
    assert_eq!(codes(&entangled("An: 40,1")), ["INV-I-01", "ERR_NOT_ENTANGLED"]);
    assert_eq!(codes(&pair("", "An: 39,1 | { ENTANGLING a }")), ["INV-I-01", "ERR_ONE_SIDED"]);
    assert_error(&pair("{ ACCEPTS b }", "An: a.E"), "ERR_ONE_SIDED", "{ ACCEPTS b }");
    let mutual =
        pair("{ ACCEPTS b } { ENTANGLING b }", "An: 31,1 | { ACCEPTS a } { ENTANGLING a }");
    assert_error(&mutual, "ERR_NOT_ENTANGLED", "{ ENTANGLING b }");
    let swallowed = pair("{ ENTANGLING b }", "{ ACCEPTS a }");
    assert!(codes(&swallowed).contains(&"ERR_NOT_ENTANGLED".to_owned()));
}

#[test]
fn a_fixture_can_reach_through_the_wall_into_the_next_room() {
    let bench = |at: &str, accepts: &str, tag: &str| {
        pair(accepts, &format!("An: a.E | {{ < bench.c | D: 10,4 | An: {at} {tag} > }}"))
    };
    let plan = plan(&bench("@-5,3", "{ ACCEPTS c }", "{ ENTANGLING a }"));
    let lost =
        |at: usize| plan.modules()[at].interior().area() - plan.modules()[at].free_floor().area();
    assert_eq!((lost(0), lost(1)), (3 * 4, 5 * 4));
    assert_error(&bench("@-5,3", "", ""), "ERR_NOT_ENCASED", "bench.c");
    assert_error(
        &bench("@-5,-1", "{ ACCEPTS c }", "{ ENTANGLING a }"),
        "ERR_NOT_ENCASED",
        "bench.c",
    );
}

#[test]
fn interactions_are_between_the_right_planes() {
    for (first, at) in [
        ("{ ENGAGING a }", "{ ENGAGING a"),
        ("{ ENGAGING c } { < bed.c | D: 1,1 > }", "{ ENGAGING c"),
        ("{ < bed.c | D: 1,1 | { ENGAGING b } > }", "{ ENGAGING b"),
        ("{ < bed.c | D: 1,1 | { ENTANGLING a } > }", "{ ENTANGLING a"),
    ] {
        assert_error(&pair(first, "An: a.E"), "ERR_NESTING", at);
    }
}

#[test]
fn a_fixture_keeps_within_the_clear_interior() {
    let found = only_error(&flat_with("@2500,1880", "@2500,1881"), "ERR_NOT_ENCASED", "bed.single");
    assert_eq!(found.subjects(), ["single", "bedroom"]);
    assert!(found.message().contains("1 mm"), "{found}");
    let ell = |at: &str| {
        dwelling(&[&format!("LIV.a | P: N6 E2 S4 E4 S2 W6 | {{ < rug.b | D: 2,2 | An: {at} > }}")])
    };
    plan(&ell("@4,0"));
    assert_error(&ell("@3,3"), "ERR_NOT_ENCASED", "rug.b");
}

#[test]
fn a_module_keeps_within_its_dwellings_outline() {
    let within = |groups: &str| flat_with("flat |", &format!("flat | {groups} |"));
    assert_eq!(errors(&within("D: 6200,4000")), []);
    assert_error(&within("D: 6199,4000"), "ERR_NOT_ENCASED", "BED.bedroom");
}

#[test]
fn only_what_stands_on_the_floor_collides_and_takes_floor() {
    let with = |second: &str| {
        dwelling(&[&format!("SAN.a | D: 10,10 | {{ < bench.b | D: 4,4 > }} {{ < {second} > }}")])
    };
    assert_eq!(only_error(&with("basin.c | D: 5,5"), "INV-I-01", "basin.c").subjects(), ["b", "c"]);
    for second in [
        "basin.c | D: 5,5 | A: mount=overhead",
        "rug.c | D: 5,5",
        "shower.c | D: 5,5 | A: threshold=5",
    ] {
        assert_eq!(plan(&with(second)).modules()[0].free_floor().area(), 84, "{second}");
    }
    assert_error(&with("shower.c | D: 5,5 | A: threshold=6"), "INV-I-01", "shower.c");
}
