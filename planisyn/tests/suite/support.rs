//! What the tests share.

use planisyn::syntax::Diagnostic;
use planisyn::{Options, PlacedFixture, Plan};

/// A hall and a furnished bedroom, coupled by a door.
pub(crate) const FLAT: &str = "\
< DWL.flat |
  { < ENT.lobby | D: 2000,4000 | B: 60 | An: 1,1 |
      O: D1@S500 width=920;
         D2@E400 width=900 |
      { COUPLING bedroom D2 }
  > }
  { < BED.bedroom | D: 4200,4000 | B: 60 | An: lobby.E 0 |
      O: D1@W400 width=900 |
      { COUPLING lobby D1 }
      { < bed.single | D: 1000,2000 | An: @2500,1880 > }
  > }
>
";

/// A dwelling of these declarations, each of which gets its brackets.
pub(crate) fn dwelling(modules: &[&str]) -> String {
    let nested: String = modules.iter().map(|module| format!("  {{ < {module} > }}\n")).collect();
    format!("< DWL.home |\n{nested}>\n")
}

/// `FLAT` with the first `old` changed to `new`.
pub(crate) fn flat_with(old: &str, new: &str) -> String {
    assert!(FLAT.contains(old), "the flat has no `{old}`");
    FLAT.replacen(old, new, 1)
}

pub(crate) fn findings(text: &str) -> Vec<Diagnostic> {
    planisyn::check(text, &Options::default()).findings().to_vec()
}

pub(crate) fn errors(text: &str) -> Vec<Diagnostic> {
    findings(text).into_iter().filter(Diagnostic::is_error).collect()
}

/// The plan of a text that passes.
#[track_caller]
pub(crate) fn plan(text: &str) -> Plan {
    let report = planisyn::check(text, &Options::default());
    assert!(report.is_ok(), "{:#?}\n{text}", report.findings());
    report.plans()[0].clone()
}

/// The one error of a text, which has this code, a hint, and a place that starts with `at`.
#[track_caller]
pub(crate) fn only_error(text: &str, code: &str, at: &str) -> Diagnostic {
    let errors = errors(text);
    let [only] = &errors[..] else { panic!("expected one {code}, got {errors:#?}\n{text}") };
    assert_eq!(only.code(), code, "{only}");
    let place = &text[only.span().expect("a place").range()];
    assert!(place.starts_with(at), "{only} is at `{place}`, not `{at}`");
    assert!(
        only.hint().is_some() || matches!(code, "ERR_LIMIT" | "ERR_PREREQUISITE"),
        "{only} has no hint"
    );
    only.clone()
}

/// Asserts what [`only_error`] does.
#[track_caller]
pub(crate) fn assert_error(text: &str, code: &str, at: &str) {
    let _ = only_error(text, code, at);
}

/// The codes of a text's findings.
pub(crate) fn codes(text: &str) -> Vec<String> {
    findings(text).iter().map(|finding| finding.code().to_owned()).collect()
}

pub(crate) fn fixture<'a>(plan: &'a Plan, name: &str) -> &'a PlacedFixture {
    plan.fixtures().iter().find(|fixture| fixture.name() == name).expect("the fixture")
}

#[track_caller]
pub(crate) fn canonical(text: &str) -> String {
    let printed = planisyn::parse(text).and_then(|document| document.canonical());
    printed.unwrap_or_else(|errors| panic!("{errors:#?}\n{text}"))
}
