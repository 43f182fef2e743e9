//! Each built-in pack on dwellings that pass it, and each of its rules on a small change to one.
//!
//! `tests/packs/NAME.psyn` and `NAME.OTHER.psyn` are the dwellings, and `NAME.toml` has the changes.

use std::collections::BTreeSet;
use std::path::PathBuf;

use planisyn::rules::{Pack, Report, Status, Verdict};
use planisyn::syntax::Severity;
use planisyn::{Options, check};
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Cases {
    case: Vec<Case>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Case {
    pub(crate) rule: String,
    plan: Option<String>,
    /// Pairs of old text, which occurs once, and new.
    change: Vec<[String; 2]>,
    #[serde(default)]
    pub(crate) ends: Ending,
    /// Marks a case that holds a pack to its standard where it once departed from it.
    #[serde(rename = "correction")]
    _correction: Option<u32>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Ending {
    #[default]
    Failed,
    Incomplete,
    Passed,
}

fn folder() -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("tests/packs")
}

fn read(name: &str) -> String {
    std::fs::read_to_string(folder().join(name)).unwrap()
}

pub(crate) fn cases(pack: &Pack) -> Vec<Case> {
    toml::from_str::<Cases>(&read(&format!("{}.toml", pack.name()))).unwrap().case
}

impl Case {
    pub(crate) fn unchanged(&self, pack: &Pack) -> String {
        let other = self.plan.as_ref().map(|name| format!(".{name}")).unwrap_or_default();
        read(&format!("{}{other}.psyn", pack.name()))
    }

    pub(crate) fn text(&self, pack: &Pack) -> String {
        self.change.iter().fold(self.unchanged(pack), |text, [old, new]| {
            assert_eq!(text.matches(old.as_str()).count(), 1, "{self:?}");
            text.replace(old, new)
        })
    }

    fn ends_rightly(&self, report: &Report) -> bool {
        let outcome = report.outcome(&self.rule).unwrap();
        match self.ends {
            Ending::Failed => outcome.status() == Status::Failed,
            Ending::Incomplete => outcome.is_incomplete(),
            Ending::Passed => outcome.failed() == 0 && !outcome.is_incomplete(),
        }
    }
}

#[test]
fn every_dwelling_passes_its_pack() {
    let mut passed = BTreeSet::new();
    for entry in folder().read_dir().unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        if name.ends_with(".psyn") {
            let pack = Pack::builtin(name.split('.').next().unwrap()).unwrap();
            let report = check(&read(&name), &Options::default().with_pack(pack));
            let (_, rules) = report.rule_reports().next().unwrap();
            let complaints = report.findings().iter().filter(|it| it.severity() != Severity::Note);
            let complaints: Vec<_> = complaints.map(|it| it.message()).collect();
            assert_eq!(
                (rules.verdict(), complaints),
                (Verdict::Passes, vec![]),
                "{name}: {:?}",
                rules.wanted()
            );
            passed.insert(pack.name());
        }
    }
    assert_eq!(passed, Pack::builtin_names().collect());
}

#[test]
fn every_rule_is_broken_by_some_case() {
    for pack in Pack::builtins() {
        let breaking = cases(pack).into_iter().filter(|case| case.ends != Ending::Passed);
        let broken: BTreeSet<String> = breaking.map(|case| case.rule).collect();
        assert_eq!(broken, pack.rules().iter().map(|rule| rule.id().to_owned()).collect());
    }
}

#[test]
fn every_case_ends_as_it_says() {
    let mut wrong = Vec::new();
    for pack in Pack::builtins() {
        for case in cases(pack) {
            let report = pack.check(&crate::sketch::plan(&case.text(pack)));
            if !case.ends_rightly(&report) {
                wrong.push(format!(
                    "{}: {:?} on {:?}",
                    pack.name(),
                    report.outcome(&case.rule),
                    case.change
                ));
            }
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}
