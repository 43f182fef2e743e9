use recpol::proofs::{Bounds, Check, Element, Model};
use recpol::{Analysis, Format, Options, check_model};

use crate::{HUT, psyn, report, under};

const DOUBLED: &str = "P05_NO_DUPLICATE_POSITION";

/// Walls that are each there twice.
fn doubled(walls: u8, options: Options, proofs: &[&str]) -> Analysis {
    let mut model = Model::new();
    for (wall, copy) in (0..walls).flat_map(|wall| [(wall, "a"), (wall, "b")]) {
        let y = f64::from(wall) * 3.0;
        let place = Bounds::new([0.0, y, 0.0], [4.0, y + 0.2, 2.7]);
        model.add(Element::new(&format!("wall{wall}{copy}"), "IfcWall").with_bounds(place));
    }
    check_model("a.db", &model, &options.with_proofs(Check::new().only(proofs).unwrap()))
}

#[test]
fn a_proof_that_repeats_is_one_finding_with_a_count_for_people_and_many_for_programs() {
    let analysis = doubled(12, Options::default(), &["P01", "P05"]);
    let human = report(&analysis, Format::Human);
    assert_eq!(human.matches(&format!("error[{DOUBLED}]")).count(), 1, "{human}");
    assert!(human.contains("]: 12 findings") && human.contains("and 7 more; --proofs P05 lists"));
    assert!(human.ends_with("a.db: 12 errors\n"));

    let html = report(&analysis, Format::Html);
    let (_, rest) = html.split_once("<details><summary>").unwrap();
    let (inside, after) = rest.split_once("</details>").unwrap();
    assert!(inside.contains("12 findings") && !after.contains("<details"));
    assert!((0..12).all(|wall| inside.contains(&format!("wall{wall}b"))));

    assert_eq!(report(&analysis, Format::Json).matches("\"number\"").count(), 12);
}

#[test]
fn one_finding_is_not_gathered_and_nor_are_those_of_a_proof_that_runs_alone() {
    for (walls, proofs) in [(1, &["P01", "P05"][..]), (12, &["P05"])] {
        let analysis = doubled(walls, Options::default(), proofs);
        let human = report(&analysis, Format::Human);
        assert_eq!(human.matches(&format!("error[{DOUBLED}]: two ")).count(), usize::from(walls));
        assert!(!report(&analysis, Format::Html).contains("<details"));
    }
}

#[test]
fn a_lenient_check_gathers_warnings() {
    let human =
        report(&doubled(3, Options::default().lenient(true), &["P01", "P05"]), Format::Human);
    assert!(
        human.contains(&format!("warning[{DOUBLED}]: 3 findings")) && human.contains("and 2 more")
    );
}

#[test]
fn a_page_gives_each_verdict_above_the_drawing_or_says_that_there_is_none() {
    let top = |options| {
        report(&psyn(HUT, &options), Format::Html).split("<figure>").next().unwrap().to_owned()
    };
    assert!(top(under("ada-2010")).contains(": fails</a>"));
    assert!(top(Options::default()).contains("not held to any standard"));
}

#[cfg(feature = "ifc")]
#[test]
fn in_a_terminal_the_proofs_do_not_part_the_rules_findings_from_their_verdict() {
    let model = crate::exported("typical.psyn");
    let wall = model.lines().find(|line| line.contains("=IFCWALL('")).unwrap();
    let copy =
        format!("#99999=IFCWALL('0000000000000000000000'{}", &wall[wall.find(',').unwrap()..]);
    let model = model.replacen(wall, &format!("{wall}\n{copy}"), 1);
    let options = under("sda-fully-accessible").with_proofs(Check::new().only(["P05"]).unwrap());
    let analysis = recpol::check("a.ifc", recpol::Language::Ifc, model, &options);
    let human = report(&analysis, Format::Human);
    let places = [DOUBLED, "]: (1) ", " fails under "].map(|it| human.find(it).unwrap());
    assert!(places.is_sorted(), "{human}");
}
