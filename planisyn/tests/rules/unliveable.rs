//! Ways of writing a home that nobody in a wheelchair could use. None may pass.

use planisyn::rules::{Pack, Report, Status, Verdict};

use crate::sketch::{Sketch, fixture, large, measured, messages, one_rule, plan, room, status};

fn under(text: &str, applies_to: &str, requirement: &str) -> Report {
    one_rule(applies_to, requirement).check(&plan(text))
}

fn step_free(text: impl ToString) -> Status {
    status(&under(&text.to_string(), "LIV", "step_free"))
}

/// The porch has these contents, and a passage with these attributes to a yard beyond it.
fn with_yard(contents: &str, gate: &str, yard: &str) -> String {
    let yard = format!(
        "{{ < EXT.yard | D: 5000,2000 | An: porch.S 0 {yard} > }} {{ PASSAGE porch yard width=1200 {gate} }}"
    );
    let text = large("LIV").porch(6000).beside(&yard).to_string();
    text.replace("{ COUPLING hall D1 } > }", &format!("{{ COUPLING hall D1 }} {contents} > }}"))
}

#[test]
fn a_step_between_the_porch_and_the_yard() {
    assert_eq!(step_free(with_yard("", "threshold=20", "")), Status::Passed);
    assert_eq!(
        messages(&under(&with_yard("", "threshold=150", ""), "LIV", "step_free")),
        ["room cannot be reached without a step: there is one of 150 mm between porch and yard"]
    );
    assert_eq!(step_free(with_yard("", "", "| A: floor=-300")), Status::Failed);
    let ramp = fixture("ramp.up", [1200, 3600], [1900, 0], "front=S; rise=300");
    assert_eq!(step_free(with_yard(&ramp, "", "| A: floor=-300")), Status::Passed);
}

#[test]
fn a_ramp_that_climbs_only_part_of_the_steps() {
    let steps = fixture("stair.front", [2000, 1000], [2000, 0], "front=S; rise=450");
    let ramp = |x, rise| {
        fixture(&format!("ramp.at{x}"), [900, 5400], [x, 0], &format!("front=S; rise={rise}"))
    };
    let with = |ramps: String| step_free(with_yard(&format!("{steps}{ramps}"), "", ""));
    assert_eq!(with(ramp(0, 150)), Status::Failed);
    assert_eq!(with(ramp(0, 450)), Status::Passed);
    assert_eq!(with(ramp(0, 150) + &ramp(1000, 300)), Status::Passed);
}

fn sunken(sketch: Sketch) -> String {
    sketch.to_string().replace("hall.E 3000 |", "hall.E 3000 | A: floor=-300 |")
}

#[test]
fn a_steep_ramp_that_does_not_give_its_rise() {
    let down = |length| sunken(large("LIV").with("ramp.down", [length, 1000], [0, 200], "front=E"));
    assert_eq!([2400, 2399].map(|it| step_free(down(it))), [Status::Passed, Status::Failed]);
    let upstairs = large("BED").upstairs("LIV", "ramp", "");
    assert_eq!(step_free(upstairs), Status::NotChecked);
}

#[test]
fn a_ramp_or_a_lift_that_no_wheelchair_fits() {
    let by = |id, size| step_free(sunken(large("LIV").with(id, size, [0, 200], "front=E")));
    assert_eq!(by("ramp.down", [3600, 600]), Status::Passed);
    assert_eq!(by("ramp.down", [3600, 599]), Status::Failed);
    assert_eq!(by("lift.down", [1000, 600]), Status::Passed);
    assert_eq!(by("lift.down", [999, 600]), Status::Failed);
    let hoist =
        large("BED").upstairs("LIV", "lift", "").to_string().replace("1100,2000", "500,500");
    assert_eq!(
        messages(&under(&hoist, "LIV", "step_free")),
        ["upper cannot be reached without a step: the up lift is too small for a wheelchair"]
    );
}

#[test]
fn steps_that_are_mounted_flush_or_called_a_ramp() {
    let across = |id, attributes| large("LIV").in_hall(id, [2500, 600], [0, 2000], attributes);
    assert_eq!(step_free(across("step.down", "rise=300; mount=flush")), Status::Failed);
    assert_eq!(step_free(across("ramp.down", "front=S; rise=300")), Status::Failed);
    assert_eq!(step_free(across("ramp.down", "front=S; rise=75")), Status::Passed);
}

#[test]
fn a_doorway_with_a_sill() {
    assert_eq!(step_free(large("LIV").door(900, "threshold=0 sill=150")), Status::Failed);
    assert_eq!(step_free(large("LIV").door(900, "sill=150").doorless()), Status::Failed);
}

#[test]
fn a_hatch_for_a_doorway() {
    let route = |attributes| large("LIV").door(900, attributes).under("LIV", "route_width >= 900");
    assert_eq!(status(&route("height=1350")), Status::Passed);
    assert_eq!([route("height=1349"), route("sill=900")].map(|it| measured(&it)), [0, 0]);
    // Beside a door, it is no second door to be judged.
    let both = large("LIV").door(900, "threshold=0");
    let both = both.beside("{ PASSAGE hall room 3000 from S width=600 sill=900 }");
    assert_eq!(status(&both.under("LIV.door", "threshold = 0")), Status::Passed);
}

#[test]
fn a_fitting_that_is_said_to_take_no_floor() {
    let circle = |id: &str, attributes| {
        let sketch = room("SAN", 2000, 2000).with(id, [2000, 700], [0, 1300], attributes);
        measured(&sketch.under("SAN", "turning_diameter >= 3000"))
    };
    for class in ["wc", "basin", "bath", "bed", "bench", "table"] {
        let id = format!("{class}.it");
        assert_eq!(["mount=overhead", "mount=flush"].map(|it| circle(&id, it)), [1300; 2], "{id}");
    }
    assert_eq!(circle("shower.it", "mount=flush; threshold=150"), 1300);
    assert_eq!(circle("shower.it", "mount=flush; threshold=13"), 2000);
    assert_eq!(circle("cupboard.it", "mount=overhead"), 2000);
    assert_eq!(circle("bed.bunk", "mount=overhead; underside=1800"), 2000);
}

#[test]
fn a_ramp_where_a_level_space_should_be() {
    let landing = |gap: i64, rise| {
        let ramp = fixture("ramp.up", [1200, 3600], [1900, 2400 - gap], rise);
        under(&with_yard(&ramp, "", ""), "ENT.door", "space_outside(1200) >= 1200")
    };
    assert_eq!(
        messages(&landing(300, "front=S; rise=300")),
        ["the clear space 1200 mm wide outside the door from porch to hall is 300 mm deep, up to \
          the up ramp; 1200 mm is required"]
    );
    assert_eq!(status(&landing(1200, "front=S; rise=300")), Status::Passed);
    assert_eq!(status(&landing(0, "front=S; rise=35")), Status::Passed);
    let sloping = large("SAN").with("wc.pan", [400, 700], [3000, 5300], "front=S");
    let sloping = sloping.with("ramp.up", [2000, 4000], [2200, 1000], "front=S; rise=300");
    assert_eq!(measured(&sloping.under("wc", "clear_front >= 1100")), 300);
}

#[test]
fn a_dresser_that_is_called_a_bedside_table() {
    let beside = |size, y| {
        let bed = large("BED").with("bed.single", [900, 1900], [5100, 4100], "front=S");
        status(&bed.with("bedside.it", size, [4500, y], "").under("bed", "clear_side >= 750"))
    };
    assert_eq!(beside([500, 500], 5500), Status::Passed);
    assert_eq!(beside([500, 1900], 4100), Status::Failed);
    assert_eq!(beside([500, 500], 4500), Status::Failed);
}

#[test]
fn an_appliance_that_is_mostly_behind_a_bench() {
    let fridge = |covered: i64| {
        let kitchen = large("KIT").with("fridge.cold", [900, 700], [5100, 5300], "front=S");
        let bench = kitchen.with("bench.side", [covered, 2000], [6000 - covered, 3300], "front=W");
        status(&bench.under("fridge", "clear_front >= 1200"))
    };
    assert_eq!([100, 600].map(fridge), [Status::Passed, Status::Failed]);
}

#[test]
fn a_lived_in_room_that_is_said_to_be_unfinished() {
    let said = |sketch: Sketch| {
        status(&sketch.stating("[role: unfinished]").under("room", "NOT is_unfinished"))
    };
    assert_eq!(said(large("SVC")), Status::Failed);
    assert_eq!(said(large("BED")), Status::Passed);
    assert_eq!(said(large("SVC").with("bed.only", [900, 1900], [3000, 0], "")), Status::Passed);
}

#[test]
fn a_bedroom_across_a_narrow_yard() {
    let across = |width: i64, step: &str| {
        format!(
            "< DWL.home |
               {{ < ENT.hall | D: 3000,3000 | An: 1,1 > }}
               {{ < EXT.porch | D: 3000,2000 | An: hall.S 0 > }}
               {{ < EXT.alley | D: 4000,{width} | An: porch.E 0 > }}
               {{ < EXT.yard | D: 3000,2000 | An: alley.E 0 > }}
               {{ < BED.annex | D: 3000,3000 | An: yard.N 0 > }}
               {{ DOOR porch hall width=900 }} {{ DOOR yard annex width=900 }}
               {{ PASSAGE porch alley width={width} }} {{ PASSAGE alley yard width={width} {step} }} >"
        )
    };
    let route = |width| under(&across(width, ""), "BED", "route_width >= 900");
    assert_eq!(status(&route(900)), Status::Passed);
    assert_eq!(measured(&route(600)), 600);
    assert_eq!(status(&under(&across(900, "threshold=150"), "BED", "step_free")), Status::Failed);
}

#[test]
fn a_wide_way_by_the_stair_and_a_narrow_one_by_the_lift() {
    let text = "< DWL.home |
      { < ENT.hall | D: 8000,4000 | An: 1,1 | O: D1@S3000 width=900 |
          { < stair.flight | D: 1000,2000 | An: @0,0 | A: front=N; to=upper > }
          { < lift.car | D: 1100,1400 | An: @6900,2600 | A: front=S; to=lobby > } > }
      { < BED.upper | D: 5000,4000 | An: 1,1 | A: level=1 > }
      { < CIR.slot | D: 1000,700 | An: 5001,1 | A: level=1 > }
      { < CIR.lobby | D: 2000,4000 | An: 6001,1 | A: level=1 > }
      { PASSAGE upper slot width=700 } { PASSAGE slot lobby width=700 } >";
    let pack = |key: &str| -> Pack {
        let rule = "[[rule]]\nid = 'T'\napplies_to = 'BED'\nrequire = 'route_width >= 900'";
        format!("name = 't'\n{key}\n{rule}").parse().unwrap()
    };
    assert_eq!(status(&pack("").check(&plan(text))), Status::Passed);
    assert_eq!(measured(&pack("wheeled = true").check(&plan(text))), 700);
}

#[test]
fn an_outside_stair_from_a_porch_with_two_doors() {
    let text = "< DWL.home |
      { < ENT.hall | D: 3000,3000 | An: 1,1 > } { < LIV.room | D: 3000,3000 | An: hall.E 0 > }
      { < EXT.porch | D: 6000,3000 | An: hall.S 0 |
          { < stair.flight | D: 2000,900 | An: @0,0 | A: front=E; to=loft > } > }
      { < BED.loft | D: 6000,3000 | An: hall.S 0 | A: level=1 > }
      { DOOR porch hall width=900 } { DOOR porch room width=900 } { DOOR hall room width=900 } >";
    let outcome = under(text, "room", "route_width >= 900").outcomes()[0].clone();
    assert_eq!((outcome.passed(), outcome.is_incomplete()), (2, true));
}

#[test]
fn a_home_at_the_top_of_an_outside_stair() {
    let raised = |link: &str| {
        format!(
            "< DWL.home |
               {{ < LIV.room | D: 4000,4000 | An: 1,4001 | A: level=1 > }}
               {{ < EXT.gallery | D: 4000,4000 | An: 1,1 | A: level=1 > }}
               {{ < EXT.deck | D: 2000,4000 | An: gallery.E 0 | A: level=1 > }}
               {{ < EXT.garden | D: 4000,4000 | An: 1,1 |
                    {{ < stair.flight | D: 900,3000 | An: @0,0 | A: to=gallery > }} {link} > }}
               {{ DOOR gallery room width=900 }} {{ PASSAGE gallery deck width=2000 }} >"
        )
    };
    assert_eq!(
        messages(&under(&raised(""), "LIV", "step_free")),
        ["room cannot be reached without a step: the only way is by the flight stair"]
    );
    let lift = fixture("lift.car", [1100, 1400], [2500, 0], "to=gallery");
    assert_eq!(step_free(raised(&lift)), Status::Passed);
}

#[test]
fn a_level_deck_is_no_way_round_the_step_down_to_the_ground() {
    let with_deck = |opening: &str| {
        let deck = format!("{{ < EXT.deck | D: 2000,3000 | An: porch.W 0 {opening} > }}");
        let ways = format!("{deck} {{ PASSAGE porch deck width=1200 }} {{ PASSAGE porch yard");
        with_yard("", "", "| A: floor=-300").replace("{ PASSAGE porch yard", &ways)
    };
    assert_eq!(step_free(with_deck("")), Status::Failed);
    assert_eq!(step_free(with_deck("| O: P9@W500 width=1200")), Status::Passed);
}

#[test]
fn a_shower_a_lift_or_a_ramp_with_something_standing_on_it() {
    let with = |class: &str, other: &str| {
        let flush = large("SAN").with(
            &format!("{class}.it"),
            [1200, 2000],
            [4800, 4000],
            "front=S; mount=flush",
        );
        flush.with(other, [700, 600], [5300, 5400], "")
    };
    assert_eq!(
        messages(&with("shower", "washer.load").under("shower", "long_side >= 2000")),
        ["the it shower in room is 1400 mm long, up to the load washer; 2000 mm is required"]
    );
    assert_eq!(
        status(&with("shower", "chair.seat").under("shower", "long_side >= 2000")),
        Status::Passed
    );
    assert_eq!(measured(&with("lift", "cupboard.linen").under("lift", "depth >= 2000")), 1400);
    assert_eq!(measured(&with("ramp", "column.post").under("ramp", "width >= 1200")), 500);
}

#[test]
fn a_low_ceiling_that_does_not_say_how_low() {
    let under_it = room("SAN", 2000, 2000).with("ceiling.eaves", [2000, 700], [0, 1300], "");
    assert_eq!(measured(&under_it.under("SAN", "turning_diameter >= 3000")), 1300);
}

#[test]
fn the_only_usable_wc_is_in_the_garden() {
    let rule = "[[rule]]\nid = 'T'\napplies_to = 'wc'\nrequire = 'clear_front >= 1200'\nsatisfied_by = 'one'";
    let pack: Pack = format!("name = 't'\n{rule}").parse().unwrap();
    let privy = fixture("wc.privy", [400, 700], [0, 0], "front=N");
    let cramped =
        format!("{} {{ COUPLING hall D2", fixture("wc.pan", [400, 700], [0, 0], "front=S"));
    let text =
        with_yard(&privy, "", "").replace("{ COUPLING room D2", &cramped.replace("hall", "room"));
    assert_eq!(status(&pack.check(&plan(&text))), Status::Failed);
}

#[test]
fn a_cupboard_for_the_living_room() {
    let living = |depth| {
        room("LIV", depth, 3000).report("part-m4-2").outcome("M42-LIVING").unwrap().status()
    };
    assert_eq!([3000, 800].map(living), [Status::Passed, Status::Failed]);
}

/// What a `lived_in` pack with one easy rule wants of a bedroom that holds this, 1000 from its walls.
fn doubts(id: &str, size: [i64; 2], also: &str) -> Vec<String> {
    let pack = "name = 't'\nlived_in = true\nrule = [{ id = 'T', applies_to = 'room', require = 'D >= 1' }]";
    let sketch = large("BED").with(id, size, [1000, 1000], "front=N").stating(also);
    let report = pack.parse::<Pack>().unwrap().check(&plan(&sketch.to_string()));
    assert_eq!(report.verdict() == Verdict::Passes, report.wanted().is_empty());
    report.wanted().iter().map(|it| format!("{}: {}", it.subject().unwrap(), it.what())).collect()
}

#[test]
fn a_fitting_that_nobody_can_get_in_front_of() {
    for class in ["wc", "basin", "sink", "cooktop", "fridge"] {
        let with_gap = |gap: i64| {
            let screen = fixture("column.screen", [3000, 100], [0, 1700 + gap], "");
            doubts(&format!("{class}.it"), [400, 700], &screen)
        };
        assert_eq!(with_gap(600), [""; 0]);
        assert_eq!(
            with_gap(599),
            ["it: show how it is used: there is under 600 mm to come to in front of it"]
        );
    }
}

#[test]
fn a_bed_that_leaves_room_by_being_a_toy() {
    assert_eq!(
        doubts("bed.it", [140, 190], ""),
        ["it: give its true size: no bed is under 550 by 1100 mm"]
    );
    for (class, [short, long]) in
        [("bed", [550, 1100]), ("wc", [250, 350]), ("shower", [600, 600]), ("bath", [500, 900])]
    {
        let count = |size| doubts(&format!("{class}.it"), size, "").len();
        assert_eq!(
            [[short, long], [short - 1, long], [short, long - 1]].map(count),
            [0, 1, 1],
            "{class}"
        );
    }
}

#[test]
fn a_home_with_nowhere_to_sleep() {
    let text = include_str!("../packs/spain-db-sua.psyn");
    let verdict = |text: &str| Pack::builtin("spain-db-sua").unwrap().check(&plan(text)).verdict();
    assert_eq!(verdict(text), Verdict::Passes);
    assert_eq!(verdict(&text.replace("BED.", "EXT.")), Verdict::Incomplete);
}
