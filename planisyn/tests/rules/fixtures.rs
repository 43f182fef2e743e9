//! The space round fixtures and doors, where a plain reading would raise a false alarm.

use planisyn::measure::fronts;
use planisyn::rules::Status;
use planisyn::world::Side;
use proptest::prelude::*;

use crate::sketch::{Sketch, large, measured, messages, plan, room, seeded, status};

#[test]
fn a_front_is_inferred_from_the_wall_behind() {
    let sketch = large("BED")
        .with("bed.bed", [2100, 1530], [3900, 0], "")
        .with("robe.robe", [2000, 600], [4000, 5400], "")
        .with("wc.pan", [700, 400], [0, 3000], "");
    assert_eq!(fronts(&plan(&sketch.to_string())), [Side::West, Side::South, Side::East]);
    let off_the_wall = large("SAN").with("wc.pan", [400, 700], [3000, 170], "");
    assert_eq!(fronts(&plan(&off_the_wall.to_string())), [Side::North]);
}

#[test]
fn an_island_with_no_front_is_judged_only_if_both_sides_agree() {
    let island = room("KIT", 6000, 3800).with("island.island", [2000, 800], [2000, 1200], "");
    let verdicts =
        [1200, 1500, 1801].map(|clear| island.under("island", &format!("clear_front >= {clear}")));
    assert_eq!(
        verdicts.each_ref().map(status),
        [Status::Passed, Status::NotChecked, Status::Failed]
    );
    assert_eq!(verdicts[1].outcomes()[0].reason().unwrap(), "no `front` is given");
    assert_eq!(measured(&verdicts[2]), 1800);
}

fn corner_kitchen() -> Sketch {
    room("KIT", 4000, 4000)
        .with("bench.back", [3000, 600], [1000, 3400], "")
        .with("bench.side", [600, 1000], [3400, 2400], "")
        .with("fridge.fridge", [700, 900], [3300, 1500], "")
}

#[test]
fn the_return_of_a_run_is_not_in_the_way() {
    assert_eq!(status(&corner_kitchen().under("bench", "clear_front >= 3400")), Status::Passed);
    let report = corner_kitchen()
        .with("table.dining", [900, 900], [1200, 1100], "")
        .under("bench", "clear_front >= 1550");
    let message = "the clear space in front of the back bench in room is 1400 mm deep, up to the dining table; 1550 mm is required";
    assert_eq!(messages(&report), [message]);
}

#[test]
fn a_bench_drawn_as_an_ell_is_used_from_inside_it() {
    let ell = "{ < bench.ell | P: N600 E2400 N1400 E600 S2000 W3000 | An: @1000,0 > }";
    let sketch = room("KIT", 4000, 4000).stating(ell);
    assert_eq!(measured(&sketch.under("bench", "clear_front >= 5000")), 3400);
    assert_eq!(status(&sketch.under("bench", "depth = 600 AND NOT u_shaped")), Status::Passed);
}

#[test]
fn a_hob_in_a_bench_is_measured_from_the_front_of_the_bench() {
    let sketch = corner_kitchen().with("cooktop.hob", [600, 500], [2600, 3450], "mount=overhead");
    assert_eq!(measured(&sketch.under("cooktop", "clear_front >= 5000")), 3400);
    assert_eq!(measured(&sketch.under("cooktop", "corner_distance >= 300")), 200);
}

#[test]
fn only_a_bedside_table_may_stand_beside_a_bed() {
    let beside_bed = |id| {
        large("BED").with("bed.bed", [1530, 2100], [4000, 3900], "").with(
            id,
            [450, 450],
            [3500, 5550],
            "",
        )
    };
    assert_eq!(
        status(&beside_bed("bedside.table").under("bed", "clear_side >= 1540")),
        Status::Passed
    );
    assert_eq!(
        status(&beside_bed("table.small").under("bed", "clear_side >= 1540")),
        Status::Passed
    );
    assert_eq!(measured(&beside_bed("desk.table").under("bed", "clear_side >= 1540")), 470);
}

#[test]
fn a_level_shower_is_floor_to_turn_on() {
    let with_lip =
        |lip| room("SAN", 2000, 2000).with("shower.shower", [1100, 1100], [900, 900], lip);
    assert_eq!(
        status(&with_lip("threshold=0").under("SAN", "turning_diameter >= 2000")),
        Status::Passed
    );
    assert_eq!(
        status(&with_lip("threshold=80").under("SAN", "turning_diameter >= 1500")),
        Status::Failed
    );
}

#[test]
fn a_door_with_no_hinge_is_judged_only_if_both_jambs_agree() {
    let sketch = |offset| room("LIV", 3000, 2000).door_at(offset, 900, "swing=in");
    let verdicts =
        [550, 100].map(|offset| sketch(offset).under("LIV.door", "pull_space(455) >= 1525"));
    assert_eq!(verdicts.each_ref().map(status), [Status::Passed, Status::NotChecked]);
    assert_eq!(verdicts[1].outcomes()[0].reason().unwrap(), "no `hinge` is given");
}

#[test]
fn a_door_that_runs_into_a_wall_is_only_as_wide_as_what_is_left() {
    let text =
        "< DWL.d | { < ENT.hall | D: 2000,2000 | B: 100 | An: 1,1 | O: D1@S0 width=950 > } >";
    assert_eq!(
        measured(&crate::sketch::one_rule("door", "clear_width >= 900").check(&plan(text))),
        850
    );
}

proptest! {
    #![proptest_config(seeded(60))]

    /// The space in front of a WC runs south until it meets the arc, which is worked out here.
    #[test]
    fn a_door_swing_is_a_quarter_circle(leaf in 600..1000_i64, west in 0..1100_i64) {
        let sketch = room("SAN", 3000, 3000).door_at(200, leaf, "swing=in hinge=low");
        let report = sketch.with("wc.pan", [400, 700], [west, 2300], "front=S").under("wc", "clear_of_swings >= 9000");
        let depth = |radius: f64| 2100 - (radius.powi(2) - (west * west) as f64).sqrt().ceil() as i64;
        let within = depth(leaf as f64 + 0.1)..=depth(leaf as f64 - 0.02);
        let within = if west < leaf { within } else { 2300..=2300 };
        prop_assert!(within.contains(&measured(&report)));
    }
}

#[test]
fn a_lip_on_a_bench_is_no_inner_corner() {
    let before = |outline: &str| {
        let text = format!(
            "< DWL.d | {{ < KIT.k | D: 4000,3000 |
               {{ < bench.b | P: {outline} | An: @1000,0 > }} > }} >"
        );
        measured(&crate::sketch::one_rule("bench", "clear_front >= 9000").check(&plan(&text)))
    };
    assert_eq!(before("N600 E1000 S5 E1000 S595 W2000"), 2400);
    assert_eq!(before("N600 E2000 S595 E3 S5 W2003"), 2400);
    // The return of an L faces the east wall, lip or no lip.
    assert_eq!(before("N1500 E600 S900 E700 S5 E700 S595 W2000"), 2400);
    assert_eq!(before("N1500 E900 S900 E700 S5 E400 S595 W2000"), 2100);
}
