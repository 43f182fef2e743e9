use plan_draw::planisyn::rules::Pack;
use plan_draw::planisyn::syntax::Diagnostic;
use plan_draw::{Drawing, Findings, Options, planisyn};

use crate::picture::{extent, flaws, ids, polylines, words};
use crate::{dwelling, example};

const PACK: Option<&str> = Some("sda-fully-accessible");

#[test]
fn the_key_counts_the_rules_that_the_notes_say_were_not_checked() {
    let report = planisyn::check(&example("typical.psyn"), &Default::default());
    let note = report.findings().iter().find_map(|it| it.message().split_once(" rules were not"));
    let findings = Findings::from(&report);
    let drawing = Drawing::of_plans(report.plans(), &findings, &Default::default());
    let said = format!("with {} rules not checked", note.unwrap().0);
    assert!(drawing.unwrap().to_svg().contains(&said), "{said}");
}

#[test]
fn findings_have_the_report_s_numbers_on_the_plan_and_in_the_key() {
    let options = planisyn::Options::default().with_pack(PACK.and_then(Pack::builtin));
    let report = planisyn::check(&example("typical.psyn"), &options);
    let drawing =
        Drawing::of_plans(report.plans(), &(&report).into(), &Options::default()).unwrap();
    let (key, findings) =
        (words(&drawing, "sheet").join(" "), report.rule_reports().next().unwrap().1.findings());
    assert!(findings.len() > 1);
    for finding in findings {
        let (number, message) = (finding.number(), finding.diagnostic().message().replace('`', ""));
        assert!(key.contains(&format!("{number} {message}")), "{number} {message} is not in {key}");
        assert!(ids(&drawing).contains(&drawing.finding_id(number).unwrap()));
    }
    assert_eq!(drawing.finding_id(findings.len() + 1), None);
}

#[test]
fn a_pinch_point_is_drawn_from_one_obstacle_to_the_other() {
    let source = "< DWL.flat |
        { < CIR.hall | D: 1700,6000 | B: 50 | An: 1,1 | O: D1@S350 width=950; D2@N350 width=950 |
             { COUPLING den D2 } { < cupboard.coats | D: 550,800 | An: @0,2600 > } > }
        { < LIV.den | D: 5000,5000 | B: 50 | An: hall.N 0 | O: D1@S350 width=950 | { COUPLING hall D1 } > } >";
    let drawing = dwelling(source, PACK, &Options::default()).unwrap();
    let spans_the_gap = |points: &[[f64; 2]]| matches!(points, [a, b] if a[0].min(b[0]) == 600.0 && a[0].max(b[0]) == 1650.0 && a[1] == b[1]);
    assert!(polylines(&drawing, "A-ANNO-MARK").iter().any(|line| spans_the_gap(&line.points)));
    assert!(words(&drawing, "findings").contains(&"1050".to_owned()));
    assert!(words(&drawing, "sheet").contains(&"Narrowest point".to_owned()));
}

#[test]
fn a_passing_house_shows_its_circles_and_routes() {
    let key = words(&dwelling(&example("house.psyn"), PACK, &Options::default()).unwrap(), "sheet");
    for line in [
        "Passes. No findings against sda-fully-accessible",
        "Turning circle that passes",
        "Route that passes",
    ] {
        assert!(key.iter().any(|it| it.starts_with(line)), "{line}");
    }
}

#[test]
fn an_overlap_is_hatched_in_the_dwelling_that_has_it() {
    let flat = |name, x, second| {
        format!(
            "< DWL.{name} | An: {x},1 | {{ < BED.a | D: 3000,3000 | An: 1,1 > }}
               {{ < LIV.b | D: 3000,2000 | An: {second},1 > }} >\n"
        )
    };
    let source = flat("one", 1, 3001) + &flat("two", 10_001, 2501) + &flat("three", 20_001, 3001);
    let drawing = dwelling(&source, None, &Options::default()).unwrap();
    assert_eq!(extent(&polylines(&drawing, "A-ANNO-MARK")[..1]), [12_500.0, 0.0, 13_000.0, 2000.0]);
}

#[test]
fn two_drawings_with_their_own_prefixes_share_no_id() {
    let source = example("typical.psyn");
    let draw =
        |prefix| dwelling(&source, PACK, &Options::default().with_id_prefix(prefix)).unwrap();
    assert!(ids(&draw("a-")).iter().all(|id| id.starts_with("a-")));
    assert_eq!(draw("\"><b ").finding_id(1).as_deref(), Some("___b_finding-1"));
}

#[test]
fn the_list_can_be_left_to_the_page() {
    let options = Options::default().finding_list(false);
    let drawing = dwelling(&example("typical.psyn"), PACK, &options).unwrap();
    assert!(!words(&drawing, "sheet").join(" ").contains("is required"));
    assert!(drawing.finding_id(1).is_some());
}

#[test]
fn a_heap_of_findings_on_one_room_stays_legible_and_is_capped() {
    let plans = planisyn::parse("< DWL.d | { < BED.a | D: 3000,3000 | An: 1,1 > } >")
        .unwrap()
        .resolve()
        .unwrap();
    let mut heap =
        vec![Diagnostic::note("N", "not numbered"), Diagnostic::warning("W", "placeless")];
    heap.extend(vec![Diagnostic::error("E", "wrong").with_subject("a"); 1000]);
    let drawing = Drawing::of_plans(&plans, &Findings::new(&heap), &Options::default()).unwrap();
    assert_eq!(
        [1, 2, 200, 201].map(|it| drawing.finding_id(it).is_some()),
        [false, true, true, false]
    );
    assert!(
        words(&drawing, "sheet")
            .join(" ")
            .contains("1000 errors and 1 warning; the first 60 are listed")
    );
    assert_eq!(flaws(&drawing), [""; 0]);
}

#[test]
fn a_short_figure_has_its_unit_so_as_not_to_join_the_number() {
    let source = "< DWL.d | { < BED.a | D: 5000,5000 | An: 1,1 |
        { < bed.queen | D: 1530,2030 | An: @20,0 | A: front=N > } > } >";
    let figures = words(&dwelling(source, PACK, &Options::default()).unwrap(), "findings");
    assert!(figures.contains(&"20 mm".to_owned()), "{figures:?}");
}

#[test]
fn every_figure_is_in_feet_and_inches_on_request() {
    let narrow = example("us-flat.psyn").replace("hall living width=4ft", "hall living width=30in");
    let report = planisyn::check(
        &narrow,
        &planisyn::Options::default().with_pack(Pack::builtin("ada-2010")),
    );
    let findings = Findings::from(&report).with_reachable_floor(report.plans(), 914);
    let options = Options::default().dimensions(true).with_units(planisyn::Units::Imperial);
    let svg = Drawing::of_plans(report.plans(), &findings, &options).unwrap().to_svg();
    for figure in [">12′-0″<", " ft²<", ">30 in<", "a route 36 in wide", "in feet and inches"]
    {
        assert!(svg.contains(figure), "{figure}");
    }
    assert!(!svg.contains(" mm") && !svg.contains("m²"));
}
