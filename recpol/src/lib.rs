//! Floor plans in any format that recpol reads, from their bytes to findings, plans, drawings and
//! reports. The `recpol` command is a thin shell over this crate.
//!
//! [`check()`] takes a file to an [`Analysis`], and everything else is asked of that. It cannot fail:
//! whatever is wrong with a file is among its findings.
//!
//! ```
//! use recpol::{Format, Language, Options, Pack, Verdict};
//!
//! let bytes = b"< DWL.hut | { < ENT.hall | D: 2000,4000 | B: 50 | O: D1@S500 width=700 > } >";
//! let options = Options::default().with_packs(Pack::builtin("sda-fully-accessible").cloned());
//! let language = Language::of("hut.psyn").ok_or("not a plan")?;
//! let analysis = recpol::check("hut.psyn", language, bytes, &options);
//!
//! assert_eq!(analysis.verdict(), Some(Verdict::Fails));
//! let mut figures = analysis.findings().iter().filter_map(|finding| finding.measurement());
//! assert!(figures.any(|it| it.measured() == 700.0 && it.required() > 700.0));
//!
//! let drawing = analysis.drawing(&recpol::draw::Options::default())?;
//! assert!(drawing.to_svg().starts_with("<svg"));
//! assert!(analysis.report(Format::Html).starts_with(b"<!DOCTYPE html>"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Features
//!
//! Both are on by default, and they are most of the build. Without them every other format and
//! every report is still there.
//!
//! - `ifc` reads IFC models.
//! - `png` writes drawings as PNG. It also has the glyphs that a PDF needs for Chinese, Japanese and
//!   Korean names, which are boxes without it.

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::print_stdout)]

mod analysis;
mod check;
mod claims;
pub mod codes;
mod drawing;
mod language;
mod meanings;
mod options;
mod plans;
mod report;
mod sources;
#[cfg(feature = "ifc")]
mod step;
mod verdict;
mod words;

/// What each code, proof and rule means.
pub mod catalogue {
    pub use crate::meanings::{codes, explain, requirement};
}

/// What the command shares with the reports. It is not part of the API.
#[doc(hidden)]
pub mod shell {
    pub use crate::check::{passed_over, unread};
    pub use crate::meanings::{describe_code, describe_proof, describe_rule, families};
    pub use crate::report::annotated;
    pub use crate::words::{Versioned, count, number, printable};
}

pub use analysis::Analysis;
pub use check::{check, check_model};
pub use eyes_proofs as proofs;
pub use language::Language;
pub use options::Options;
pub use plan_draw as draw;
pub use plan_dxf as dxf;
pub use plan_import as import;
pub use planisyn::rules::{Pack, Verdict};
pub use planisyn::syntax::{self, Diagnostic, Diagnostics, Severity};
pub use report::{Format, Report};
pub use verdict::{Judgement, Wanted};
pub use {planisyn, planscript};
