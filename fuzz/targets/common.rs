//! What every target holds its reader to.

#![allow(dead_code, reason = "each target uses some of these")]

use planisyn::syntax::{Diagnostic, Diagnostics};

/// Every place that a finding names can be cut out of the text.
pub fn well_placed(findings: &[Diagnostic], text: &str) {
    for finding in findings {
        for label in finding.primary().into_iter().chain(finding.related()) {
            assert!(text.get(label.span().range()).is_some(), "{finding:?}");
        }
    }
}

/// Formatting is stable and keeps the meaning, and so does the canonical form.
pub fn round_trips(
    text: &str,
    format: impl Fn(&str) -> Result<String, Diagnostics>,
    canonical: impl Fn(&str) -> Result<String, Diagnostics>,
) {
    let Ok(tidy) = format(text) else { return };
    assert_eq!(format(&tidy).as_ref(), Ok(&tidy), "formatting is not stable");
    let meaning = canonical(text).ok();
    assert_eq!(canonical(&tidy).ok(), meaning, "formatting changed the meaning");
    if let Some(meaning) = meaning {
        assert_eq!(canonical(&meaning), Ok(meaning.clone()), "the canonical form is not stable");
    }
}
