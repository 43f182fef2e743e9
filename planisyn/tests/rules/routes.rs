//! Routes through the kinds of plan that real houses have.

use planisyn::measure::{Shape, route_widths};
use planisyn::rules::Status;
use planisyn::world::Point;

use crate::sketch::{Sketch, large, measured, messages, one_rule, plan, room, status};

fn width_to(text: &str, name: &str) -> Option<i64> {
    let plan = plan(text);
    route_widths(&plan)[plan.modules().iter().position(|module| module.name() == name).unwrap()]
}

fn pinched() -> Sketch {
    large("LIV").hall(1500).in_hall("cupboard.linen", [400, 900], [0, 1500], "")
}

#[test]
fn a_pinch_is_named_located_and_drawn() {
    let report = pinched().under("room", "route_width >= 1200");
    let message =
        "the route to room narrows to 1100 mm beside the linen cupboard; 1200 mm is required";
    assert_eq!(messages(&report), [message]);
    let finding = &report.findings()[0];
    assert_eq!(finding.diagnostic().subjects(), ["room", "hall", "linen"]);
    assert_eq!(finding.diagnostic().primary().unwrap().text(), "100 mm short");
    assert!(
        pinched().to_string()[finding.diagnostic().related()[0].span().range()].contains("linen")
    );
    let [route, pinch] = finding.witness() else { panic!("{finding:?}") };
    let Shape::Route { points, width: 1100, .. } = route.shape() else { panic!("{route:?}") };
    assert_eq!([points[0], points[points.len() - 1]], [Point::new(550, 0), Point::new(1500, 3700)]);
    let &Shape::Pinch { from, to, .. } = pinch.shape() else { panic!("{pinch:?}") };
    assert_eq!([from, to], [Point::new(400, 1950), Point::new(1500, 1950)]);
}

#[test]
fn rooms_beyond_one_pinch_share_a_finding() {
    let report = pinched().leading_to("BED").under("room", "route_width >= 1200");
    assert!(
        matches!(messages(&report)[..], [only] if only.starts_with("the route to room and inner narrows"))
    );
    assert_eq!(report.outcomes()[0].failed(), 2);
}

#[test]
fn a_gap_that_can_be_walked_round_is_not_the_pinch() {
    let sketch = large("LIV").leading_to("BED").with("column.post", [300, 300], [2000, 1100], "");
    let sketch = sketch.with("shelf.screen", [300, 4900], [4000, 0], "");
    let report = sketch.under("BED", "route_width >= 1200");
    assert!(messages(&report)[0].contains("1100 mm beside the screen shelf"), "{report:?}");
}

#[test]
fn a_narrow_door_or_a_small_room_does_not_narrow_the_route() {
    assert_eq!(width_to(&room("SAN", 900, 1500).door(700, "").to_string(), "room"), Some(2500));
}

#[test]
fn furniture_across_the_inside_of_a_door_does() {
    let behind_door = |height| large("BED").with("robe.robe", [600, height], [100, 0], "");
    // The corner of the robe is 100 in from the wall, and 500 along from the far jamb.
    assert_eq!(width_to(&behind_door(700).to_string(), "room"), Some(509));
    let report = behind_door(1400).under("BED", "route_width >= 1200");
    assert_eq!(
        messages(&report),
        ["the route to room narrows to 100 mm beside the robe; 1200 mm is required"]
    );
}

#[test]
fn a_patio_door_is_no_way_round_the_hall() {
    assert_eq!(width_to(&pinched().opening("D2@S1000 width=2000").to_string(), "room"), Some(1100));
}

#[test]
fn a_room_with_only_an_outside_door_is_reached_only_by_a_path_that_is_drawn() {
    let studio = "{ < LIV.studio | D: 3000,4000 | An: 20001,1 | O: D1@S500 width=900 > }";
    assert_eq!(width_to(&pinched().beside(studio).to_string(), "studio"), Some(0));
    let shed = studio.replace("LIV", "SVC");
    assert_eq!(width_to(&pinched().beside(&shed).to_string(), "studio"), None);

    let path =
        "{ < EXT.path | D: 30000,1500 | An: hall.S 0 | O: D1@N0 width=950; D2@N20500 width=900 |
                    { COUPLING hall D1 } { COUPLING studio D2 } > }";
    let joined =
        pinched().beside(&studio.replace("900 >", "900 | { COUPLING path D1 } >")).beside(path);
    let text = joined
        .to_string()
        .replace("{ COUPLING room D2 }", "{ COUPLING room D2 } { COUPLING path D1 }");
    assert_eq!(width_to(&text, "studio"), Some(1500));
}

#[test]
fn a_sealed_bedroom_fails_but_a_shaft_is_not_checked() {
    let sealed = |kind| {
        large("LIV").beside(&format!("{{ < {kind}.sealed | D: 3000,3000 | An: room.E 0 > }}"))
    };
    let report = sealed("BED").under("room", "route_width >= 1200");
    assert!(messages(&report)[0].contains("no doors lead there"));
    assert_eq!(status(&sealed("SVC").under("room", "route_width >= 1200")), Status::NotChecked);
}

#[test]
fn without_an_entrance_no_route_is_checked() {
    let report = one_rule("room", "route_width >= 1")
        .check(&plan("< DWL.d | { < LIV.a | D: 10,10 | An: 1,1 > } >"));
    assert_eq!(report.outcomes()[0].reason().unwrap(), "no entrance is drawn");
}

/// A hall, a strip of dining floor and a lounge, with no walls between them.
fn open_plan(passage: i64, in_dining: &str) -> String {
    format!(
        "< DWL.d |
           {{ < ENT.hall | D: 3000,3000 | An: 1,1 | O: D1@S1000 width=900; P1@N0 width={passage} |
                {{ COUPLING dining P1 }} > }}
           {{ < LIV.dining | D: 3000,800 | An: hall.N 0 | O: P1@S0 width={passage}; P2@N0 width=3000 |
                {{ COUPLING hall P1 }} {{ COUPLING lounge P2 }} {in_dining} > }}
           {{ < LIV.lounge | D: 3000,3000 | An: dining.N 0 | O: P1@S0 width=3000; D1@N1000 width=900 |
                {{ COUPLING dining P1 }} {{ COUPLING bed D1 }} > }}
           {{ < BED.bed | D: 3000,3000 | An: lounge.N 0 | O: D1@S1000 width=900 | {{ COUPLING lounge D1 }} > }} >"
    )
}

#[test]
fn open_plan_rooms_are_one_floor() {
    assert_eq!(width_to(&open_plan(3000, ""), "bed"), Some(3000));
    let divider = "{ < bench.divider | D: 2100,600 | An: @0,100 > }";
    assert_eq!(width_to(&open_plan(3000, divider), "bed"), Some(900));
}

#[test]
fn a_wall_with_no_thickness_still_parts_two_rooms() {
    // The passage is blocked, and the rest of the line between the rooms is wall.
    let across = "{ < bench.across | D: 1000,600 | An: @0,0 > }";
    assert_eq!(width_to(&open_plan(1000, across), "bed"), Some(0));
}

#[test]
fn the_reveal_of_a_doorway_is_not_a_corridor() {
    let recessed = |depth: i64| {
        let text = format!(
            "< DWL.d | {{ < ENT.hall | P: N{depth} W1000 N3000 E3000 S3000 W1000 S{depth} W1000 | An: 1,1 |
                           O: D1@S1050 width=900 > }} >"
        );
        width_to(&text, "hall")
    };
    assert_eq!([recessed(300), recessed(500)], [Some(3000), Some(1000)]);
}

#[test]
fn routes_carry_on_upstairs() {
    let landing = "{ < shelf.books | D: 2900,400 | An: @0,3000 > } { COUPLING attic D1 } | O: D1@S500 width=900";
    let attic = "{ < BED.attic | D: 4000,3000 | An: upper.S 0 | A: level=1 | O: D1@N500 width=900 | { COUPLING upper D1 } > }";
    let report = large("LIV")
        .upstairs("CIR", "stair", landing)
        .beside(attic)
        .under("BED", "route_width >= 1200");
    assert!(messages(&report)[0].contains("1100 mm beside the books shelf"));
    let levels: Vec<i64> = report.findings()[0].witness().iter().map(|mark| mark.level()).collect();
    assert_eq!(levels, [0, 1, 1]);
}

#[test]
fn going_up_and_down_is_no_way_past_a_stair() {
    let upper = "{ < CIR.upper | D: 4000,10000 | An: 1,1 | A: level=1 > }";
    let sketch =
        large("LIV").in_hall("stair.main", [1600, 1500], [0, 1400], "to=upper").beside(upper);
    assert_eq!(measured(&sketch.under("LIV", "route_width >= 1200")), 900);
}

#[test]
fn a_stair_that_fills_its_stairwell_is_still_a_way_up() {
    let sketch = room("CIR", 3000, 1400).with("stair.main", [3000, 1400], [0, 0], "to=upper");
    let sketch = sketch.beside("{ < BED.upper | D: 4000,4000 | An: 5501,2001 | A: level=1 > }");
    assert_eq!(status(&sketch.under("room", "route_width >= 1200")), Status::Passed);
}

#[test]
fn a_balcony_door_is_no_entrance_to_an_upper_floor() {
    let upper = "{ < BED.upper | D: 4000,4000 | An: 1,1 | A: level=1 | O: D1@S500 width=900 > }";
    let sketch = large("LIV").beside(upper);
    let reason = sketch.under("BED", "route_width >= 1").outcomes()[0].reason();
    assert_eq!(reason.unwrap(), "no stair, ramp or lift to its level is drawn");
    assert_eq!(status(&sketch.under("BED", "step_free")), Status::Failed);
}

#[test]
fn a_turning_circle_may_reach_across_an_open_plan_line() {
    let plan = plan(&open_plan(3000, ""));
    let report = one_rule("LIV", "turning_diameter >= 3000").check(&plan);
    assert_eq!(
        messages(&report),
        ["the largest free circle in dining is 800 mm across; 3000 mm is required"]
    );
    assert_eq!(
        status(&one_rule("LIV", "open_turning_diameter = 3000").check(&plan)),
        Status::Passed
    );

    // A shelf 100 past the line keeps the centre on the dining floor, as far from it as may be.
    let shelf = "{ COUPLING bed D1 } { < shelf.low | D: 3000,300 | An: @0,100 > }";
    let plan = crate::sketch::plan(&open_plan(3000, "").replace("{ COUPLING bed D1 }", shelf));
    assert_eq!(measured(&one_rule("LIV", "open_turning_diameter >= 2000").check(&plan)), 1800);
}

#[test]
fn a_straight_stair_is_left_at_its_head() {
    let upper = "{ < CIR.upper | D: 2500,10000 | An: 1,1 | A: level=1 | O: D1@S500 width=900 | { COUPLING attic D1 }
                     { < void.well | D: 1600,3000 | An: @0,5000 > } > }
                 { < BED.attic | D: 2500,3000 | An: upper.S 0 | A: level=1 | O: D1@N500 width=900 | { COUPLING upper D1 } > }";
    let sketch = large("LIV")
        .in_hall("stair.main", [1600, 3000], [0, 5000], "front=S; to=upper")
        .beside(upper);
    assert_eq!(width_to(&sketch.to_string(), "attic"), Some(900));
}

#[test]
fn the_rooms_on_the_way_are_never_guessed_at() {
    let beyond = |kind| status(&large(kind).leading_to("BED").under("BED", "NOT through_bathroom"));
    assert_eq!(beyond("LIV"), Status::Passed);
    assert_eq!(beyond("SAN"), Status::Failed);
    let unknown = large("LIV").leading_to("BED").to_string();
    let unknown = unknown.replace("An: hall.E 3000 |", "An: hall.E 3000 | A: use=unknown |");
    let report = one_rule("room", "NOT through_bathroom").check(&plan(&unknown));
    assert_eq!(report.outcomes()[0].unchecked()[0].subjects(), ["inner"]);

    let sealed = plan("< DWL.a | { < BED.b | D: 3000,3000 > } >");
    for requirement in ["NOT through_bedroom", "NOT through_bathroom"] {
        assert_eq!(status(&one_rule("BED", requirement).check(&sealed)), Status::NotChecked);
    }
}
