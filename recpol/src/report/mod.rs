//! Findings as people and programs read them.

mod account;
mod csv;
mod html;
mod human;
mod json;
mod parts;
mod pdf;
mod repeats;
mod sarif;
mod snippet;

use std::fmt;
use std::sync::{Mutex, PoisonError};

use planisyn::syntax::Diagnostic;

use self::parts::{Reporter, Source};
use crate::analysis::Analysis;

/// A form of report.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// Plain text, with the lines that each finding points at.
    Human,
    /// The same, with a terminal's colours.
    Coloured,
    /// For programs.
    Json,
    /// SARIF 2.1.0, for code-scanning services.
    Sarif,
    /// One self-contained page, with the drawings.
    Html,
    /// A row for each dwelling and rule.
    Csv,
    /// To print, with each plan at a standard scale.
    Pdf,
}

/// One report on several files. Threads may share it, and it keeps only what it will say of each.
///
/// ```
/// use recpol::{Format, Language, Options, Report, check};
///
/// let report = Report::new(Format::Human);
/// for (position, name) in ["a.rp", "b.rp"].into_iter().enumerate() {
///     let text = "< s^Slab | { MakeShape 1,1 : 6,6 } >";
///     report.add(position, &check(name, Language::Recpol, text, &Options::default()));
/// }
/// assert_eq!(report.into_bytes(), b"2 files: no errors\n");
/// ```
pub struct Report(Box<dyn Gathering>);

impl Report {
    /// A report on no files yet.
    pub fn new(format: Format) -> Self {
        match format {
            Format::Human => Self::by::<human::Human>(),
            Format::Coloured => Self::by::<human::Coloured>(),
            Format::Json => Self::by::<json::Json>(),
            Format::Sarif => Self::by::<sarif::Sarif>(),
            Format::Html => Self::by::<html::Html>(),
            Format::Csv => Self::by::<csv::Csv>(),
            Format::Pdf => Self::by::<pdf::Pdf>(),
        }
    }

    fn by<R: Reporter + 'static>() -> Self {
        Self(Box::new(Parts::<R>(Mutex::default())))
    }

    /// Adds a file. Give each its own position, from 0: they are reported in that order.
    pub fn add(&self, position: usize, analysis: &Analysis) {
        self.0.add(position, analysis);
    }

    /// The finished report.
    pub fn into_bytes(self) -> Vec<u8> {
        self.0.finish()
    }
}

impl fmt::Debug for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Report").finish_non_exhaustive()
    }
}

impl Analysis {
    /// The report on this file alone.
    pub fn report(&self, format: Format) -> Vec<u8> {
        let report = Report::new(format);
        report.add(0, self);
        report.into_bytes()
    }
}

/// Findings about any text, such as a rule pack's, with the lines that they point at, in a
/// terminal's colours.
pub fn annotated(name: &str, text: &str, findings: &[Diagnostic]) -> String {
    let source = Source::new(name, if findings.is_empty() { "" } else { text });
    findings.iter().map(|finding| snippet::render(&source, finding, None)).collect()
}

/// A report in the making, whatever its form.
trait Gathering: Send + Sync {
    fn add(&self, position: usize, analysis: &Analysis);

    fn finish(self: Box<Self>) -> Vec<u8>;
}

struct Parts<R: Reporter>(Mutex<Vec<(usize, R::Part)>>);

impl<R: Reporter> Gathering for Parts<R> {
    fn add(&self, position: usize, analysis: &Analysis) {
        let part = R::part(analysis, position);
        self.0.lock().unwrap_or_else(PoisonError::into_inner).push((position, part));
    }

    fn finish(self: Box<Self>) -> Vec<u8> {
        let mut parts = self.0.into_inner().unwrap_or_else(PoisonError::into_inner);
        parts.sort_by_key(|&(position, _)| position);
        R::whole(parts.into_iter().map(|(_, part)| part).collect())
    }
}
