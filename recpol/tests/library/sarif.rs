use std::collections::BTreeSet;

use recpol::{Analysis, Format, Options, Pack};
use serde_json::Value;

use crate::{HUT, example, psyn, under};

fn run(analysis: &Analysis) -> Value {
    serde_json::from_slice::<Value>(&analysis.report(Format::Sarif)).unwrap()["runs"][0].take()
}

fn each<'a>(run: &'a Value, pointer: &str) -> Vec<&'a Value> {
    run["results"].as_array().unwrap().iter().map(|it| it.pointer(pointer).unwrap()).collect()
}

const LINE: &str = "/locations/0/physicalLocation/region/startLine";
const FINGERPRINT: &str = "/partialFingerprints/recpolFinding~1v1";

#[test]
fn every_rule_is_described_in_full_with_the_figure_of_each_pack() {
    let own = |name: &str, width: u32| {
        let rule = "id = \"wide\"\ntitle = \"Wide doors\"\napplies_to = \"door\"";
        let text =
            format!("name = \"{name}\"\n[[rule]]\n{rule}\nrequire = \"clear_width >= {width}\"");
        Pack::parse(&text).unwrap()
    };
    let options = under("ada-2010").with_packs([own("first", 801), own("second", 802)]);
    let runs = [
        psyn(HUT, &options),
        psyn("< DWL", &options),
        example("bungalow.sh3d", &Options::default()),
    ]
    .map(|it| run(&it));
    let rules = || runs.iter().flat_map(|run| run["tool"]["driver"]["rules"].as_array().unwrap());
    for rule in rules() {
        let [short, full, help] = ["shortDescription", "fullDescription", "help"]
            .map(|it| rule[it]["text"].as_str().unwrap());
        assert!(
            short != rule["id"] && full != short && help.contains(rule["id"].as_str().unwrap()),
            "{rule}"
        );
        assert!(full.chars().count() <= 1024);
    }
    let full = rules().find(|it| it["id"] == "wide").unwrap()["fullDescription"].to_string();
    assert!(full.contains("801") && full.contains("802"), "{full}");
}

#[test]
fn fingerprints_differ_from_each_other_and_outlast_a_change_of_figure_and_of_line() {
    let options = under("sda-fully-accessible").with_packs(Pack::builtin("sda-robust").cloned());
    let before = run(&psyn(HUT, &options));
    let after = run(&psyn(&format!("\n\n{}", HUT.replace("=700", "=710")), &options));
    let prints = each(&before, FINGERPRINT);
    assert_eq!(prints, each(&after, FINGERPRINT));
    assert_ne!(each(&before, "/message"), each(&after, "/message"));
    assert_eq!(BTreeSet::from_iter(prints.iter().map(|it| it.as_str())).len(), prints.len());
}

#[test]
fn a_result_on_a_file_without_lines_of_its_own_is_on_the_first() {
    let run = run(&example("bungalow.sh3d", &under("sda-fully-accessible")));
    assert!(each(&run, LINE).len() > 1 && each(&run, LINE).iter().all(|&line| line == 1));
    assert_eq!(each(&run, "/partialFingerprints/primaryLocationLineHash"), each(&run, FINGERPRINT));
}

#[cfg(feature = "ifc")]
#[test]
fn a_result_on_a_model_is_on_the_line_of_its_element_and_is_known_again_when_that_moves() {
    let options = under("sda-fully-accessible");
    let check = |text: &str| recpol::check("a.ifc", recpol::Language::Ifc, text, &options);
    let model = crate::exported("typical.psyn");
    let (analysis, lines) = (check(&model), Vec::from_iter(model.lines()));
    let before = run(&analysis);
    let errors = analysis.findings().iter().zip(each(&before, LINE)).filter(|it| it.0.is_error());
    let mut quoted = String::new();
    for (finding, line) in
        errors.filter(|(finding, _)| analysis.subjects(finding).count() > finding.subjects().len())
    {
        let line = lines[line.as_u64().unwrap() as usize - 1];
        let id = analysis.subjects(finding).find(|id| line.contains(&format!("('{id}'")));
        quoted += &format!("/* IFCLABEL('{}') */\n", id.unwrap());
    }
    assert!(quoted.lines().count() > 2);

    let after = run(&check(&model.replacen("DATA;\n", &format!("DATA;\n{quoted}"), 1)));
    let hash = "/partialFingerprints/primaryLocationLineHash";
    assert_eq!(each(&before, hash), each(&after, hash));
    for (old, new) in each(&before, LINE).into_iter().zip(each(&after, LINE)).filter(|it| it.0 != 1)
    {
        assert_eq!(new.as_u64().unwrap() - old.as_u64().unwrap(), quoted.lines().count() as u64);
    }
}
