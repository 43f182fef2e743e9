//! What a dwelling adds up to.

use planisyn::rules::Status;

use crate::sketch::{measured, one_rule, plan, status};

const FLAT: &str = "< DWL.flat |
    { < LIV.living | D: 5100,4100 | B: 50 | O: D1@S500 width=900 |
        { < bench.run | P: N600 E2400 N1400 E600 S2000 W3000 | An: @2000,0 > }
        { < cooktop.hob | D: 600,500 | An: @2500,50 | A: mount=overhead > }
        { < fridge.fridge | D: 700,600 | An: @4300,2000 | A: front=W > } > }
    { < BED.main | D: 3100,4100 | B: 50 | An: living.E 0 |
        { < bed.double | D: 1500,2000 | An: @0,0 > } { < robe.robe | D: 1000,600 | An: @2000,3400 > } > }
    { < BED.spare | D: 3600,4100 | B: 50 | An: main.E 0 | { < bed.single | D: 900,1900 | An: @0,0 > } > }
    { < SVC.store | D: 1100,4100 | B: 50 | An: spare.E 0 | [role: unfinished] > }
    { < SAN.bath | D: 2100,4100 | B: 50 | An: store.E 0 | { < wc.wc | D: 400,700 | An: @0,0 > } > }
>";

#[test]
fn each_total() {
    let totals = [
        ("bedroom_count >= 9", 2),
        ("bedspaces >= 9", 3),
        ("bedspaces_by_area >= 9", 3),
        ("wc_rooms >= 9", 1),
        ("gross_area >= 900 m2", 14_900 * 4000),
        ("living_area >= 900 m2", 20_000_000),
        ("habitable_area >= 900 m2", 46_000_000),
        ("habitable_share >= 100", 79),
        ("storage_area >= 900 m2", 4_600_000),
        ("worktop_length >= 90 m", 4400 + 600),
    ];
    for (requirement, total) in totals {
        assert_eq!(
            measured(&one_rule("DWL", requirement).check(&plan(FLAT))),
            total,
            "{requirement}"
        );
    }
}

#[test]
fn a_room_has_the_measures_of_its_dwelling() {
    let report = one_rule("room", "is_unfinished OR bedroom_count = 1").check(&plan(FLAT));
    assert_eq!((report.outcomes()[0].passed(), report.outcomes()[0].failed()), (1, 4));
}

#[test]
fn a_room_of_unknown_use_may_or_may_not_count() {
    let unknown = plan(&FLAT.replace("An: main.E 0 |", "An: main.E 0 | A: use=unknown |"));
    let ends = ["habitable_area >= 32 m2", "habitable_area >= 33 m2", "habitable_area >= 47 m2"]
        .map(|requirement| status(&one_rule("DWL", requirement).check(&unknown)));
    assert_eq!(ends, [Status::Passed, Status::NotChecked, Status::Failed]);
}

#[test]
fn an_area_may_be_in_square_feet() {
    use crate::sketch::{room, status};
    use planisyn::rules::Status;

    let of = |depth| status(&room("BED", 3048, depth).under("BED", "floor_area >= 100.5 ft2"));
    assert_eq!([3064, 3063].map(of), [Status::Passed, Status::Failed]);
    let written: planisyn::expr::Requirement = "floor_area>=70.50sqft".parse().unwrap();
    assert_eq!(written.to_string(), "floor_area >= 70.5 ft2");
}
