//! Collects what was assumed, and says each kind of thing once.

use planisyn::syntax::{Code, Diagnostic, Severity};

use crate::text::listed;

/// A part of a file, as findings speak of it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Subject {
    pub(crate) name: String,
    pub(crate) guid: String,
}

impl Subject {
    /// From what people call it, and the file's own identifier for it, which may be empty.
    pub fn new(name: &str, id: impl Into<String>) -> Self {
        Self { name: name.replace(char::is_control, " "), guid: id.into() }
    }
}

#[derive(Clone, Debug)]
struct Remark {
    code: Code,
    text: String,
    subjects: Vec<Subject>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Notes {
    singles: Vec<Diagnostic>,
    remarks: Vec<Remark>,
}

impl Notes {
    /// Adds `subject` to those of which `text` is said.
    pub(crate) fn remark(&mut self, code: Code, text: &str, subject: &Subject) {
        match self.remarks.iter_mut().find(|remark| remark.text == text) {
            Some(remark) => remark.subjects.push(subject.clone()),
            None => {
                let subjects = vec![subject.clone()];
                self.remarks.push(Remark { code, text: text.to_owned(), subjects });
            }
        }
    }

    pub(crate) fn report(&mut self, finding: Diagnostic) {
        self.singles.push(finding);
    }

    /// Warnings first.
    pub(crate) fn finish(self) -> Vec<Diagnostic> {
        let mut findings = self.singles;
        findings.extend(self.remarks.into_iter().map(Remark::into_finding));
        let rank = |finding: &Diagnostic| finding.severity() == Severity::Note;
        findings.sort_by(|a, b| (rank(a), a.code()).cmp(&(rank(b), b.code())));
        findings
    }
}

impl Remark {
    fn into_finding(mut self) -> Diagnostic {
        self.subjects.sort();
        self.subjects.dedup_by(|a, b| a == b && !a.guid.is_empty());
        let names = listed(self.subjects.iter().map(|subject| subject.name.as_str()));
        let message = format!("{}: {names}", self.text);
        let finding = if self.code.name().starts_with("WARN") {
            Diagnostic::warning(self.code, message)
        } else {
            Diagnostic::note(self.code, message)
        };
        let known = self.subjects.iter().filter(|subject| !subject.guid.is_empty());
        known.fold(finding, |finding, subject| finding.with_subject(&subject.guid))
    }
}
