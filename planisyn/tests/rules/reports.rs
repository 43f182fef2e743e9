//! A rule passes, fails, or says why it was not checked.

use planisyn::measure::Shape;
use planisyn::rules::{Pack, Report, Status};

use crate::sketch::{large, measured, messages, one_rule, plan, room, status};

const PACK: &str = "sda-fully-accessible";

fn reason(report: &Report, id: &str) -> String {
    let outcome = report.outcome(id).unwrap();
    assert_eq!(outcome.status(), Status::NotChecked, "{id}");
    outcome.reason().unwrap()
}

#[test]
fn what_is_not_drawn_is_not_checked() {
    let report = large("BED").report(PACK);
    assert_eq!(reason(&report, "SDA-BED-TRANSFER"), "no bed is drawn");
    assert_eq!(reason(&report, "SDA-THRESHOLD"), "no `threshold` is given");
    assert_eq!(reason(&report, "SDA-ENTRY-LANDING"), "what lies outside the door is not drawn");
    assert_eq!(reason(&report, "SDA-ROUTE-ENSUITE"), "it applies to nothing in this plan");
    let notes = report.diagnostics();
    let on_beds =
        notes.iter().find(|note| note.message().ends_with("for room: no bed is drawn")).unwrap();
    assert_eq!((on_beds.code(), on_beds.subjects()), ("NOT_CHECKED", &["room".to_owned()][..]));
    assert!(notes.last().unwrap().notes().contains(&"SDA-LIFT: no lift is drawn".to_owned()));
}

#[test]
fn one_furnished_bedroom_does_not_pass_for_another() {
    let sketch = large("BED").with("bed.bed", [1530, 2100], [2000, 3900], "").leading_to("BED");
    let report = sketch.report(PACK);
    let outcome = report.outcome("SDA-BED-TRANSFER").unwrap();
    assert_eq!((outcome.status(), outcome.passed()), (Status::NotChecked, 1));
    assert_eq!(outcome.unchecked()[0].subjects(), ["inner"]);
}

#[test]
fn a_bare_room_can_fail_but_cannot_pass_a_rule_about_furniture() {
    assert!(
        reason(&large("LIV").report(PACK), "SDA-LIVING-CIRCLE").starts_with("no fixture is drawn")
    );
    assert_eq!(
        room("LIV", 2000, 4000).report(PACK).outcome("SDA-LIVING-CIRCLE").unwrap().status(),
        Status::Failed
    );
}

#[test]
fn a_room_of_unknown_use_is_measured_but_not_taken_for_any_type() {
    let sketch = room("LIV", 2000, 2000).door(800, "").stating("| A: use=unknown");
    let report = sketch.report(PACK);
    for id in ["SDA-LIVING-CIRCLE", "SDA-BEDROOM-ALLOWANCE", "SDA-ROOMS"] {
        assert_eq!(reason(&report, id), "the use of a room is unknown");
    }
    assert_eq!(
        messages(&report),
        ["the door from hall to room is 800 mm wide; 900 mm is required"]
    );
}

#[test]
fn where_one_is_enough_the_nearest_miss_is_reported() {
    let pack = |least: i64| -> Pack {
        let rule = format!(
            "id = 'T'\napplies_to = 'LIV'\nrequire = 'room_width >= {least}'\nsatisfied_by = 'one'"
        );
        format!("name = 't'\n[[rule]]\n{rule}").parse().unwrap()
    };
    let two_rooms = plan(&room("LIV", 2000, 4000).leading_to("LIV").to_string());
    assert_eq!(status(&pack(3000).check(&two_rooms)), Status::Passed);
    assert_eq!(
        messages(&pack(3001).check(&two_rooms)),
        ["inner is 3000 mm wide; 3001 mm is required"]
    );
}

#[test]
fn an_estimated_width_is_marked_and_an_unstated_one_is_not_checked() {
    let entered_by = |width| large("LIV").entrance(width).under("ENT.door", "clear_width >= 900");
    let short = entered_by("width=~850");
    assert_eq!(
        messages(&short),
        ["the outside door D1 of hall is 850 mm wide (estimated); 900 mm is required"]
    );
    assert!(short.findings()[0].is_estimate());
    assert_eq!(short.findings()[0].diagnostic().subjects(), ["hall", "hall.D1"]);
    assert_eq!(entered_by("width=~950").outcomes()[0].passed_on_estimates(), 1);
    assert_eq!(reason(&entered_by(""), "T"), "no `width` is given");
}

#[test]
fn the_door_of_a_closet_need_not_be_wide() {
    let verdict = |depth| {
        room("SVC", depth, 2000)
            .door(600, "")
            .report(PACK)
            .outcome("SDA-DOOR-WIDTH")
            .unwrap()
            .status()
    };
    assert_eq!([verdict(899), verdict(900)], [Status::Passed, Status::Failed]);
}

#[test]
fn only_the_widest_passage_between_two_rooms_must_be_wide() {
    let text = "< DWL.d |
        { < LIV.a | D: 4000,4000 | An: 1,1 | O: P1@E0 width=300; P2@E1000 width=800 | { COUPLING b P1 } { COUPLING b P2 } > }
        { < LIV.b | D: 4000,4000 | An: a.E 0 | O: P1@W0 width=300; P2@W1000 width=800 | { COUPLING a P1 } { COUPLING a P2 } > } >";
    let report = one_rule("door", "clear_width >= 900").check(&plan(text));
    assert_eq!((report.findings().len(), measured(&report)), (1, 800));
}

#[test]
fn findings_are_numbered_cited_and_witnessed() {
    let report = room("BED", 4000, 4000)
        .door(850, "")
        .with("bed.queen", [1530, 2100], [1200, 1900], "")
        .report(PACK);
    assert!(!report.is_ok());
    assert!(
        report.findings().iter().map(|finding| finding.number()).eq(1..=report.findings().len())
    );
    let transfer =
        report.findings().iter().find(|it| it.diagnostic().code() == "SDA-BED-TRANSFER").unwrap();
    let citation =
        "NDIS SDA Design Standard 1.1; figure from a secondary source; medium confidence";
    assert_eq!(transfer.diagnostic().notes(), [citation]);
    let Shape::Clearance { clear, required, .. } = transfer.witness()[0].shape() else { panic!() };
    assert_eq!((clear.width(), required.width(), required.height()), (1270, 1540, 2100));
    assert!(
        report
            .to_string()
            .ends_with(&format!("All its figures are from secondary sources. {}", Pack::NOTICE))
    );
}

#[test]
fn a_short_piece_of_an_open_boundary_is_no_doorway() {
    let three_rooms = |between: &str, coupled: [&str; 2]| {
        format!(
            "< DWL.d |
              {{ < CIR.hall | D: 3000,2000 | An: 1,1 | O: P1@N0 width=800; P2@N800 width=2200 |
                   {{ COUPLING a P1 }} {{ COUPLING b P2 }} > }}
              {{ < KIT.a | D: 800,3000 | An: hall.N 0 | O: P1@S0 width=800 {} | {{ COUPLING hall P1 }} {} > }}
              {{ < LIV.b | D: 2200,3000 | An: a.E 0 | O: P1@S0 width=2200 {between} | {{ COUPLING hall P1 }} {} > }} >",
            between.replace("@W", "@E"),
            coupled[0],
            coupled[1],
        )
    };
    let verdict =
        |text: String| status(&one_rule("door", "clear_width >= 900").check(&plan(&text)));
    assert_eq!(
        verdict(three_rooms("; P2@W0 width=3000", ["{ COUPLING b P2 }", "{ COUPLING a P2 }"])),
        Status::Passed
    );
    assert_eq!(verdict(three_rooms("", ["", ""])), Status::Failed);
    let past_a_wall_of = |length: i64| {
        let passage = format!("; P2@W{length} width=2000");
        verdict(three_rooms(&passage, ["{ COUPLING b P2 }", "{ COUPLING a P2 }"]))
    };
    assert_eq!([100, 600].map(past_a_wall_of), [Status::Passed, Status::Failed]);
}

#[test]
fn only_a_miss_within_an_or_speaks_of_alternatives() {
    let report = crate::sketch::large("BED").under("BED", "W >= 1 AND (bed or robe)");
    let notes = report.findings().iter().map(|finding| finding.diagnostic().notes().len());
    assert!(notes.eq([0, 1]));
}
