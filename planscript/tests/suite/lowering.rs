//! Plans as PlaniSyn dwellings.

use planscript::planisyn::geometry::{Region, Xy};
use planscript::planisyn::room_types::RoomTypes;
use planscript::planisyn::rules::Pack;
use planscript::planisyn::world::{CellSet, Point, Rect};
use planscript::planisyn::{self, ModuleType, Swing};
use planscript::syntax::{Diagnostic, Severity};
use planscript::{Options, Outline, check};
use proptest::prelude::*;

use crate::oracles::{apart, rooms, shape};
use crate::support::{EXAMPLES, file, outline, plan, seeded};

/// The dwelling as PlaniSyn resolves it, having passed its checks both as a value and as text.
pub(crate) fn lowered(source: &str) -> (planisyn::Plan, Vec<String>) {
    let (dwelling, findings) = plan(source).lower(&RoomTypes::default()).into_parts();
    let (dwelling, options) = (dwelling.unwrap(), planisyn::Options::default());
    let reports = [dwelling.check(&options), planisyn::check(&dwelling.to_string(), &options)];
    for report in &reports {
        assert!(report.is_ok(), "{:#?}\n{dwelling}", report.findings());
    }
    (reports[0].plans()[0].clone(), outline(source, &findings))
}

fn cells(outline: &Outline) -> Option<CellSet> {
    let snap = |[x, y]: [f64; 2]| Point::new((x + 0.5).floor() as i64, (y + 0.5).floor() as i64);
    CellSet::from_outline(
        &outline.points().map(|point| snap(point.millimetres())).collect::<Vec<_>>(),
    )
}

fn assert_same_outlines(source: &str) {
    let (dwelling, _) = lowered(source);
    for (index, room) in plan(source).rooms().iter().enumerate() {
        let module = &dwelling.modules()[index];
        assert_eq!(module.name(), room.name());
        match cells(room.outline()) {
            Some(cells) => assert_eq!(*module.outline(), cells),
            None => {
                let corners = room.outline().points().map(|it| Xy::from(it.millimetres()).round());
                assert_eq!(*module.true_outline(), Region::polygon(corners));
            }
        }
    }
}

#[test]
fn the_examples_keep_their_outlines() {
    EXAMPLES.into_iter().for_each(assert_same_outlines);
}

#[test]
#[ignore = "needs RECPOL_CORPUS"]
fn the_corpus_keeps_its_outlines_and_every_room_has_a_type() {
    for (_, source) in crate::corpus::examples() {
        assert_same_outlines(&source);
        assert!(lowered(&source).0.modules().iter().all(|module| !module.has_unknown_use()));
    }
}

#[test]
fn a_room_is_clear_inside_half_of_each_wall() {
    let (dwelling, _) = lowered(&file(
        "room bed { rect (0,0) (4,4) } room bath { rect (4,0) (6,2) }
         wall_thickness bed.west 0.3 wall_thickness bath.west 0.25",
    ));
    let within_thin_walls = CellSet::from(Rect::new(150, 75, 3925, 3925));
    let thicker_stretch = Rect::new(3875, 0, 4000, 2000).into();
    assert_eq!(*dwelling.modules()[0].interior(), within_thin_walls.difference(&thicker_stretch));
    assert_eq!(*dwelling.modules()[1].interior(), Rect::new(4125, 75, 5925, 1925).into());
}

#[test]
fn doors_couple_rooms_and_courtyards_and_the_rest_are_entrances() {
    let (dwelling, findings) = lowered(&file(
        "room hall { polygon (-4,0) (4,0) (4,2) (0,2) (0,5) (-4,5) } room bed { rect (0,2) (4,5) }
         courtyard hall { rect (4,0) (8,5) }
         opening door inner { between hall and bed at 1 width 0.82 swing bed }
         opening door yard { on bed.edge east } opening door front { on hall.edge south }
         opening window w { on hall.edge west sill 0.9 }",
    ));
    assert_eq!(findings, [""; 0]);
    let find = |name| dwelling.openings().iter().find(|it| it.faces()[0].name() == name).unwrap();
    let inner = find("D_inner");
    assert_eq!((inner.segment().line(), inner.segment().low(), inner.width()), (2000, 590, 820));
    let swings: Vec<_> = inner.faces().iter().map(|face| (face.module(), face.swing())).collect();
    assert_eq!(swings, [(0, Some(Swing::Out)), (1, Some(Swing::In))]);
    assert_eq!(dwelling.modules()[2].kind(), ModuleType::External);
    assert_eq!((find("D_yard").faces().len(), find("D_yard").is_entrance()), (2, false));
    assert!(find("D_front").is_entrance());
    assert_eq!(find("W_w").sill(), Some(900));
}

#[test]
fn whatever_is_assumed_or_lost_is_said() {
    let cases = [
        ("room cubby { rect (5,0) (8,3) }", "warning WARN_UNKNOWN_ROOM_TYPE: room cubby"),
        ("room wc { rect (5,0) (8,3.0004) }", "note WARN_APPROXIMATED: room wc"),
        ("room wc { polygon (5,0) (8,0) (5,0.1) }", "warning WARN_LEFT_OUT: room wc"),
        ("room wc { rect (5,0) (5.1,3) }", "warning WARN_LEFT_OUT: room wc"),
        ("opening door d { on bed.edge east at 0 }", "warning WARN_LEFT_OUT: opening door d"),
        (
            "opening door c { on bed.edge east } opening door d { on bed.edge east }",
            "warning WARN_LEFT_OUT: opening door d",
        ),
    ];
    for (body, last) in cases {
        let (_, findings) = lowered(&file(&format!("room bed {{ rect (0,0) (4,4) }} {body}")));
        assert_eq!(findings.last().map(String::as_str), Some(last));
    }
}

#[test]
fn what_can_be_no_dwelling_is_refused() {
    let cases = [
        ("room bed { rect (0,0) (4,4) } room wc { rect (3,0) (6,3) }", "error E201: room wc"),
        (
            "courtyard a { rect (0,0) (4,4) } courtyard b { rect (3,0) (6,3) }",
            "error E201: courtyard b",
        ),
        ("", "error E502: plan"),
    ];
    for (body, expected) in cases {
        let source = file(body);
        let lowering = plan(&source).lower(&RoomTypes::default());
        assert!(lowering.dwelling().is_none());
        assert_eq!(outline(&source, lowering.findings()), [expected]);
    }
}

fn livable() -> Options<'static> {
    under("livable-housing").into()
}

pub(crate) fn under(pack: &str) -> planisyn::Options<'static> {
    planisyn::Options::default().with_pack(Pack::builtin(pack).unwrap())
}

fn errors(source: &str, options: &Options) -> Vec<Diagnostic> {
    check(source, options)
        .into_findings()
        .into_iter()
        .filter(|it| it.severity() != Severity::Note)
        .collect()
}

#[test]
fn a_rule_points_at_the_line_that_breaks_it() {
    let cottage = EXAMPLES[0];
    assert_eq!(errors(cottage, &livable()), []);
    let narrow = cottage.replace("at 0.8 swing bath", "at 0.8 width 0.76 swing bath");
    let [fault] = &errors(&narrow, &livable())[..] else { panic!() };
    assert_eq!(&narrow[fault.span().unwrap().range()], "opening door to_bath");
    let measurement = fault.measurement().unwrap();
    assert_eq!((measurement.measured(), measurement.required()), (760.0, 820.0));
}

#[test]
fn rules_wait_for_a_broken_plan_but_not_for_a_missed_assertion() {
    let missed = check(&EXAMPLES[0].replace(">= 16", ">= 99"), &livable());
    assert!(!missed.is_ok() && missed.dwelling_report().is_some());
    let broken = check(&EXAMPLES[0].replace("north_of bed2", "north_of bed9"), &livable());
    assert!(broken.dwelling_report().is_none());
    assert!(missed.plan().unwrap().is_whole() && !broken.plan().unwrap().is_whole());
    assert_eq!(broken.findings().last().unwrap().code(), "NOT_CHECKED");
}

#[test]
fn lenient_checking_goes_on_without_what_is_broken() {
    let lenient = under("livable-housing").lenient(true).into();
    let broken = EXAMPLES[0].replace("assert rooms_connected", "room lost { rect size (1, 1) }");
    let report = check(&broken, &lenient);
    assert!(report.is_ok() && report.dwelling_report().is_some());
    assert_eq!(report.findings()[0].code(), "ERR_PLACEMENT");
    assert!(!check(&broken.replace("870mm", "700mm"), &lenient).is_ok());
    assert!(!check(&broken.replace("rect", "wreck"), &lenient).is_ok());
}

#[test]
fn the_users_table_names_a_room() {
    let source = EXAMPLES[0].replace("bed2", "cubby").replace("Second bedroom", "Cubby");
    assert_eq!(errors(&source, &livable())[0].code(), "WARN_UNKNOWN_ROOM_TYPE");
    let types = RoomTypes::from_toml("version = 1\nnames.BED = ['cubby']").unwrap();
    assert_eq!(errors(&source, &livable().with_room_types(types)), []);
}

proptest! {
    #![proptest_config(seeded(20))]

    #[test]
    fn a_plan_that_passes_lowers_to_a_dwelling_that_passes(
        shapes in prop::collection::vec(shape(), 2..8).prop_map(apart),
        percent in 10..90,
        unit in prop::sample::select(vec!["m", "ft"]),
    ) {
        let mut body = rooms(&shapes);
        for room in 10 - shapes.len()..10 {
            body += &format!("opening door d{room} {{ between bed9 and bed{room} at {percent}% width 0.7 }}");
            body += &format!("opening window w{room} {{ on bed{room}.edge east at {percent}% width 0.4 }}");
        }
        let source = format!("units {unit} {}", file(&body));
        let (dwelling, findings) = lowered(&source);
        prop_assert_eq!(dwelling.modules().len(), shapes.len());
        let left_out = findings.iter().filter(|finding| finding.contains("LEFT_OUT")).count();
        prop_assert_eq!(dwelling.openings().len() + left_out, plan(&source).openings().len());
    }

    #[test]
    fn any_triangle_lowers_to_itself(corners in [[0..9000_i64, 0..9000], [0..9000, 0..9000], [0..9000, 0..9000]]) {
        let triangle = crate::oracles::polygon(&corners);
        let source = format!("units mm {}", file(&format!("room store {{ rect (-900,-900) (0,0) }} room bed {{ {triangle} }}")));
        let (dwelling, _) = lowered(&source);
        let outline = Region::polygon(corners.map(|[x, y]| Xy::new(x as f64, y as f64)));
        // What is left inside the walls is the same triangle, shrunk about the centre of its circle.
        let radius = 2.0 * outline.area() / outline.edges().map(|edge| edge.length()).sum::<f64>();
        prop_assume!(radius > 80.0);
        let bed = &dwelling.modules()[1];
        prop_assert_eq!(bed.true_outline(), &outline);
        prop_assert!((bed.true_interior().area() - outline.area() * (1.0 - 75.0 / radius).powi(2)).abs() < 50.0);
    }
}

#[test]
fn findings_use_the_names_that_the_file_does() {
    let source = file(
        "room entry { rect (0,0) (2,4) } room D_inner { rect (2,0) (6,4) label \"Bedroom\" }
         opening door front { on entry.edge south width 0.7 }
         opening door inner { between entry and D_inner width 0.7 }",
    );
    let report = check(&source, &livable());
    let said = format!("{:?}", report.findings());
    assert!(said.contains("door front of entry") && said.contains("to D_inner"), "{said}");
    assert!(!said.contains("D_front") && !said.contains(".D_"), "{said}");
    let narrow = report.findings().iter().find(|it| it.code() == "LHD-ENTRANCE-WIDTH").unwrap();
    assert_eq!(narrow.subjects(), ["entry", "front"]);
    assert_eq!(narrow.measurement().unwrap().measured(), 700.0);

    let named = source.replace("plan {", "plan \"Beach house\" {");
    let report = check(&named, &under("sda-fully-accessible").into());
    let said = format!("{:?}", report.findings());
    assert!(said.contains("Beach house has no kitchen") && !said.contains("Beach_"), "{said}");
    let (_, rules) = report.dwelling_report().unwrap().rule_reports().next().unwrap();
    let thresholds = &rules.outcome("SDA-THRESHOLD").unwrap().unchecked()[0];
    assert_eq!(thresholds.subjects(), ["inner"]);
}

#[test]
fn a_window_between_rooms_is_in_both() {
    let source = file(
        "room kitchen { rect (0,0) (4,4) } room dining { rect (4,0) (8,4) }
         opening window hatch { between kitchen and dining }",
    );
    let report = check(&source, &livable());
    assert!(report.findings().iter().all(|finding| finding.code() != "WARN_UNCOUPLED_OPENING"));
    assert_eq!(report.dwelling_report().unwrap().plans()[0].openings()[0].faces().len(), 2);
}

#[test]
fn a_diff_uses_the_names_that_the_files_do() {
    let old = file(
        "room entry { rect (0,0) (2,4) } room bed { rect (2,0) (6,4) }
         opening door inner { between entry and bed swing bed }",
    )
    .replace("plan {", "plan \"Beach house\" {");
    let (before, after) = (lowered(&old).0, lowered(&old.replace("swing bed", "swing entry")).0);
    let before = [before];
    assert_eq!(
        planisyn::diff::Diff::between(&before, &[after]).to_string(),
        "dwelling Beach house\n  ~ door inner: swing into bed -> out of bed\n"
    );
    let converted = plan(&old).lower(&RoomTypes::default()).dwelling().unwrap().to_string();
    let reread = planisyn::parse(&converted).unwrap().resolve().unwrap();
    assert!(planisyn::diff::Diff::between(&before, &reread).is_empty());
}

#[test]
fn a_plan_with_no_rooms_does_not_pass_in_silence() {
    let source = file("assert no_overlap rooms");
    let report = check(&source, &Options::default());
    assert_eq!(outline(&source, report.findings()), ["warning NOT_CHECKED: plan"]);
    assert_eq!(check(&file("room a { rect (0,0) (1,1) }"), &Options::default()).findings(), []);
}
