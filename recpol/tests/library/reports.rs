use recpol::{Format, Language, Options, Report, check};
use serde_json::Value;

use crate::{HUT, example, psyn, report, under};

#[test]
fn files_are_reported_by_position_whenever_they_are_added() {
    let report = Report::new(Format::Json);
    for (position, name) in [(2, "c"), (0, "a"), (1, "b")] {
        report.add(position, &check(name, Language::Planisyn, HUT, &Options::default()));
    }
    let report: Value = serde_json::from_slice(&report.into_bytes()).unwrap();
    assert_eq!([0, 1, 2].map(|at| &report["files"][at]["path"]), ["a", "b", "c"]);
}

#[test]
fn only_the_coloured_report_has_colours() {
    let analysis = psyn(HUT, &under("ada-2010"));
    let has_colour = |format| analysis.report(format).contains(&0x1b);
    assert!(has_colour(Format::Coloured) && !has_colour(Format::Human));
}

#[test]
fn in_a_terminal_no_note_parts_the_errors_from_the_verdict() {
    let human = report(&example("flat.dxf", &under("part-m4-2")), Format::Human);
    let places = [human.rfind("note["), human.find("error["), human.find(" fails under ")];
    assert!(places.map(Option::unwrap).is_sorted(), "{human}");
}
