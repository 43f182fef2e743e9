//! Only the floor that a person can get to counts.

use planisyn::geometry::Xy;
use planisyn::measure::{Shape, reachable_floor, stair_wells};
use planisyn::rules::{Pack, Report, Status};

use crate::sketch::{Sketch, large, measured, messages, plan, room, status};

/// How one rule ends in a pack with these keys.
fn within(keys: &str, sketch: &Sketch, applies_to: &str, requirement: &str) -> Report {
    let text = format!(
        "name = 't'\n{keys}\n[[rule]]\nid = 'T'\napplies_to = '{applies_to}'\nrequire = '{requirement}'"
    );
    text.parse::<Pack>().unwrap().check(&plan(&sketch.to_string()))
}

/// A bathroom whose far part, with the WC, lies beyond a slot of this width.
fn slotted(slot: i64) -> Sketch {
    room("SAN", 3000, 4400)
        .door(900, "leaf=sliding")
        .with("column.nib", [3000 - slot, 100], [0, 1250], "")
        .with("wc.pan", [400, 700], [250, 3700], "front=S")
}

#[test]
fn every_kind_of_space_needs_a_way_to_it() {
    let rules = [
        ("SAN", "turning_diameter >= 1500"),
        ("SAN", "open_turning_diameter >= 1500"),
        ("SAN", "free_square >= 1500"),
        ("SAN", "fits(1400, 1700)"),
        ("SAN", "fits_outside_swings(1400, 1700)"),
        ("SAN", "t_turn(1525, 915)"),
        ("wc", "clear_front >= 1100"),
        ("wc", "clear_front(900) >= 1100"),
        ("wc", "clear_of_swings >= 1100"),
        ("wc", "clear_side >= 1000"),
        ("wc", "space(1500) >= 1500"),
    ];
    for (target, requirement) in rules {
        let [open, shut] =
            [900, 899].map(|slot| within("reach = 900", &slotted(slot), target, requirement));
        assert_eq!(
            [status(&open), status(&shut)],
            [Status::Passed, Status::Failed],
            "{requirement}"
        );
        assert!(messages(&shut)[0].contains("narrows to 899 mm beside the nib column"), "{shut:?}");
        assert_eq!(status(&within("", &slotted(1), target, requirement)), Status::Passed);
    }
}

#[test]
fn the_finding_gives_what_can_be_reached_and_marks_what_cuts_off_the_rest() {
    let report = within("reach = 900", &slotted(300), "SAN", "turning_diameter >= 1500");
    let message = "the largest free circle in room is 1250 mm across, as the floor that it needs is \
                   cut off: the way there narrows to 300 mm beside the nib column; 1500 mm is required";
    assert_eq!(messages(&report), [message]);
    let finding = &report.findings()[0];
    assert_eq!(finding.diagnostic().subjects(), ["room", "nib"]);
    assert!(matches!(finding.witness().last().unwrap().shape(), Shape::Pinch { .. }));
}

#[test]
fn a_space_needs_a_way_no_wider_than_itself() {
    let flank = |slot| within("reach = 1200", &slotted(slot), "wc", "clear_side >= 750");
    assert_eq!([750, 749].map(|slot| status(&flank(slot))), [Status::Passed, Status::Failed]);
    let cloakroom = room("SAN", 900, 1500).door(700, "");
    assert_eq!(
        measured(&within("reach = 1200", &cloakroom, "SAN", "turning_diameter >= 1500")),
        900
    );
}

#[test]
fn a_route_goes_on_to_the_turning_space() {
    assert_eq!(measured(&slotted(300).under("SAN", "route_width >= 1200")), 300);
    assert_eq!(status(&slotted(900).under("SAN", "route_width >= 1200")), Status::Passed);
    let behind_passage = large("LIV").doorless().with("cupboard.tall", [600, 2000], [310, 0], "");
    assert_eq!(measured(&behind_passage.under("LIV", "route_width >= 900")), 310);
}

#[test]
fn a_pack_takes_its_reach_from_its_routes() {
    let width = |name| Pack::builtin(name).unwrap().route_width();
    assert_eq!(["ada-2010", "part-m4-3", "ndss"].map(width), [Some(812), Some(900), None]);
    for value in ["0", "'wide'", "900.5", "99999"] {
        let text = format!("name = 't'\nextends = 'ada-2010'\nreach = {value}");
        assert_eq!(&text[Pack::parse(&text).unwrap_err()[0].span().unwrap().range()], value);
    }
}

#[test]
fn a_room_beyond_a_pinch_that_is_reported_is_judged_from_its_own_door() {
    let pinched = slotted(1500).in_hall("cupboard.linen", [2000, 900], [0, 1500], "");
    let route =
        |of| format!("[[rule]]\nid = 'R'\napplies_to = '{of}'\nrequire = 'route_width >= 900'");
    let circle = |of| {
        let report = within(&route(of), &pinched, "SAN", "turning_diameter >= 1500");
        report.outcome("T").unwrap().status()
    };
    assert_eq!([circle("SAN"), circle("ENT")], [Status::Passed, Status::Failed]);
}

#[test]
fn the_floor_that_is_reached_can_be_drawn() {
    let covers = |slot, y| {
        reachable_floor(&plan(&slotted(slot).to_string()), 900)[1].contains(Xy::new(4000.0, y))
    };
    assert_eq!(
        [covers(899, 3600.0), covers(899, 5500.0), covers(900, 5500.0)],
        [true, false, true]
    );
}

#[test]
fn a_leaf_opens_until_it_hits_something() {
    let behind = |attributes, at| {
        let sketch = large("SAN").door(950, attributes).with("wc.pan", [400, 700], at, "");
        sketch.under("SAN.door", "clear_width >= 900")
    };
    // The corner of the WC is 310 in from the wall, and 650 along from the hinge.
    let hits = behind("swing=in hinge=low", [310, 150]);
    let message = "the door from hall to room is 408 mm wide when its leaf hits the pan wc; 900 mm is required";
    assert_eq!(messages(&hits), [message]);
    assert_eq!(status(&behind("swing=in hinge=low", [950, 150])), Status::Passed);
    assert_eq!(status(&behind("swing=out hinge=low", [310, 150])), Status::Passed);
    assert_eq!(status(&behind("leaf=sliding", [310, 150])), Status::Passed);
    assert_eq!(
        behind("hinge=low", [310, 150]).outcomes()[0].reason().unwrap(),
        "no `swing` is given"
    );
}

#[test]
fn one_of_two_leaves_counts() {
    let pair = large("LIV").door(1640, "leaf=double");
    let report = pair.under("LIV.door", "clear_width >= 821");
    assert!(messages(&report)[0].contains("820 mm wide with one of its two leaves open"));
    assert_eq!(status(&pair.under("LIV.door", "opening_width >= 1640")), Status::Passed);
}

#[test]
fn a_closet_is_reached_into_whatever_its_type() {
    let is_closet = |sketch: Sketch| status(&sketch.under("room", "type = ENT OR closet"));
    let laundry = |kind, depth| {
        room(kind, depth, 1600).door_at(0, 1500, "").with(
            "washer.w",
            [780, 700],
            [depth - 780, 90],
            "",
        )
    };
    for kind in ["SVC", "KIT", "SAN", "BED"] {
        assert_eq!(is_closet(laundry(kind, 965)), Status::Passed, "{kind}");
    }
    assert_eq!(is_closet(laundry("SVC", 1500)), Status::Failed);
    let long = room("SVC", 3900, 880).door(500, "");
    assert_eq!(is_closet(long.with("washer.w", [700, 700], [3200, 90], "")), Status::Failed);
    assert_eq!(is_closet(room("SVC", 3900, 880).door(500, "")), Status::Failed);
    assert_eq!(is_closet(room("SVC", 600, 3000)), Status::Passed);
    // Nobody uses a WC from the doorway, and an empty bathroom may yet have one.
    assert_eq!(is_closet(room("SAN", 850, 1500)), Status::Failed);
    assert_eq!(
        is_closet(room("SVC", 850, 1500).with("wc.pan", [400, 700], [200, 0], "")),
        Status::Failed
    );
}

#[test]
fn a_stair_and_its_well_bound_a_corridor() {
    let beside_stair = large("LIV").in_hall("stair.main", [1700, 1000], [0, 1400], "");
    assert_eq!(measured(&beside_stair.under("LIV", "corridor_width >= 900")), 800);

    let upper = "{ < CIR.upper | D: 1300,10000 | An: 1,1 | A: level=1 | O: D1@E6000 width=750 | { COUPLING attic D1 } > }
                 { < BED.attic | D: 3000,10000 | An: upper.E 0 | A: level=1 | O: D1@W6000 width=750 | { COUPLING upper D1 } > }";
    let sketch = large("LIV")
        .in_hall("stair.main", [900, 2700], [0, 5000], "front=S; to=upper")
        .beside(upper);
    let report = sketch.under("BED", "corridor_width >= 900");
    assert!(messages(&report)[0].contains("narrows to 400 mm beside the main stair"), "{report:?}");
    let [(_, well)] = &stair_wells(&plan(&sketch.to_string()))[..] else { panic!() };
    assert_eq!(well.area(), 900.0 * 2700.0);
}

#[test]
fn floor_needs_headroom() {
    let circle = |keys, id, attributes| {
        let sketch = room("BED", 3000, 4000).with(id, [2000, 4000], [1000, 0], attributes);
        measured(&within(keys, &sketch, "BED", "turning_diameter >= 9000"))
    };
    assert_eq!(circle("", "ceiling.low", "underside=1999"), 1000);
    assert_eq!(circle("", "ceiling.low", "underside=2000"), 3000);
    assert_eq!(circle("", "ceiling.eaves", "underside=1000; rise=1600; front=W"), 1750);
    assert_eq!(
        circle("headroom = 1400", "ceiling.eaves", "underside=1000; rise=1600; front=W"),
        2500
    );
    assert_eq!(circle("", "cupboard.high", "underside=2100"), 3000);
    assert_eq!(circle("", "cupboard.wall", "mount=overhead; underside=1400"), 3000);
    assert_eq!(circle("", "basin.hung", "mount=overhead; underside=700"), 1000);

    let cellar =
        large("BED").to_string().replace("hall.E 3000 |", "hall.E 3000 | A: height=1800 |");
    let report = crate::sketch::one_rule("BED", "turning_diameter >= 1500").check(&plan(&cellar));
    assert!(
        messages(&report)[0].contains("0 mm across, as room has less than 2000 mm of headroom")
    );
}
