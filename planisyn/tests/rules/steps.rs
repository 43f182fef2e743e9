//! A step is a step wherever it is written.

use planisyn::rules::{Report, Status};

use crate::sketch::{Sketch, fixture, large, measured, messages, one_rule, plan, status};

fn step_free(text: impl ToString) -> Report {
    one_rule("LIV", "step_free").check(&plan(&text.to_string()))
}

#[track_caller]
fn blames(text: impl ToString, ending: &str) {
    assert_eq!(
        messages(&step_free(text)),
        [format!("room cannot be reached without a step: {ending}")]
    );
}

#[test]
fn at_a_door_a_passage_or_the_entrance() {
    blames(
        large("LIV").door(900, "threshold=180"),
        "there is one of 180 mm at the door from hall to room",
    );
    let passage = large("LIV").door(900, "threshold=180").doorless();
    blames(&passage, "there is one of 180 mm at the passage from hall to room");
    assert_eq!(measured(&passage.under("LIV.door", "threshold <= 5")), 180);
    blames(
        large("LIV").entrance("width=950 threshold=150"),
        "there is one of 150 mm at the outside door D1 of hall",
    );
    assert_eq!(status(&large("LIV").doorless().under("LIV.door", "threshold = 0")), Status::Passed);
}

#[test]
fn one_level_way_is_enough() {
    let text = large("LIV")
        .door(900, "threshold=180")
        .opening("D2@W4000 width=900")
        .stating("{ COUPLING hall D2 }");
    let text = text.to_string().replace(
        " | { COUPLING room D2 }",
        "; D3@E7000 width=900 | { COUPLING room D2 } { COUPLING room D3 }",
    );
    assert_eq!(status(&step_free(text)), Status::Passed);
}

#[test]
fn between_floors_at_different_heights() {
    let sunken = |sketch: Sketch| {
        sketch.to_string().replace("hall.E 3000 |", "hall.E 3000 | A: floor=-150 |")
    };
    blames(sunken(large("LIV")), "there is one of 150 mm at the door from hall to room");
    let ramped = |length| {
        sunken(large("LIV").with("ramp.down", [length, 1000], [0, 200], "front=E; rise=150"))
    };
    assert_eq!(
        [1200, 1199].map(|it| status(&step_free(ramped(it)))),
        [Status::Passed, Status::Failed]
    );
}

#[test]
fn on_the_porch() {
    let porch = |contents: &str| {
        let text = large("LIV").porch(4000).to_string();
        text.replace("{ COUPLING hall D1 } > }", &format!("{{ COUPLING hall D1 }} {contents} > }}"))
    };
    let steps = fixture("stair.front", [2000, 1000], [2000, 0], "front=S; rise=300");
    let ramp = |length| fixture("ramp.side", [1000, length], [0, 0], "front=S; rise=300");
    assert_eq!(status(&step_free(porch(""))), Status::Passed);
    blames(porch(&steps), "the only way is by the front stair");
    assert_eq!(status(&step_free(porch(&format!("{steps}{}", ramp(3600))))), Status::Passed);
    blames(porch(&ramp(1000)), "the side ramp is too steep for wheels");
}

#[test]
fn across_a_hall() {
    let steps = |width| large("LIV").in_hall("step.down", [width, 600], [0, 2000], "rise=300");
    blames(steps(2500), "the only way is by the down step");
    blames(steps(2200), "the only way is by the down step");
    assert_eq!(status(&step_free(steps(1000))), Status::Passed);
}

#[test]
fn a_ramp_has_a_width_and_a_slope() {
    let upper = "{ < BED.upper | D: 4000,10000 | An: 1,1 | A: level=1 > }";
    let ramp = |size, rise| {
        large("LIV")
            .in_hall("ramp.up", size, [0, 5000], &format!("front=S; to=upper; rise={rise}"))
            .beside(upper)
    };
    let narrow = ramp([600, 2400], 200).under("BED", "route_width >= 900");
    assert_eq!(
        messages(&narrow),
        ["the route to upper narrows to 600 mm on the up ramp; 900 mm is required"]
    );
    let steep = ramp([1000, 2400], 201).under("ramp", "gradient(12)");
    assert_eq!(
        messages(&steep),
        ["the up ramp in hall is steeper than 1 in 12: it climbs 201 mm in 2400 mm"]
    );
    assert_eq!(status(&ramp([1000, 2400], 200).under("ramp", "gradient(12)")), Status::Passed);
    let verdicts =
        [300, 301].map(|rise| status(&ramp([1000, 2400], rise).under("BED", "step_free")));
    assert_eq!(verdicts, [Status::Passed, Status::Failed]);
}

#[test]
fn nobody_turns_on_a_ramp_or_where_a_lift_stops() {
    let lift = large("LIV").in_hall("lift.up", [2000, 2000], [0, 6000], "to=upper");
    let lift = lift.beside("{ < BED.upper | D: 3000,2000 | An: 1,6001 | A: level=1 > }");
    assert_eq!(measured(&lift.under("BED", "turning_diameter >= 3000")), 1000);
    let sketch = large("LIV").with("ramp.up", [4000, 6000], [2000, 0], "rise=300");
    assert_eq!(measured(&sketch.under("LIV", "turning_diameter >= 3000")), 2000);
}

#[test]
fn a_ramp_that_is_drawn_to_its_slope_in_inches_meets_it() {
    let ramp = |length| {
        let text =
            format!("{{ < ramp.up | D: 40in,{length} | An: @0,0 | A: front=S; rise=7in > }}");
        status(&large("LIV").stating(&text).under("ramp", "gradient(12)"))
    };
    assert_eq!(["84in", "83.9in"].map(ramp), [Status::Passed, Status::Failed]);
}
