//! What each dwelling of a file comes to, once the faults of the file itself are counted.

use planisyn::Plan;
use planisyn::rules::{Report, Verdict};
use recpol_syntax::Span;

use crate::analysis::{Analysis, Content};

/// One dwelling held to one pack.
pub(crate) struct Judged<'a> {
    pub(crate) plan: &'a Plan,
    pub(crate) report: &'a Report,
    pub(crate) verdict: Verdict,
    pub(crate) wanted: Vec<Wanted>,
}

/// Something to supply before a dwelling can pass.
pub(crate) struct Wanted {
    pub(crate) what: String,
    pub(crate) subject: Option<String>,
    pub(crate) span: Option<Span>,
    pub(crate) rules: Vec<String>,
}

impl Analysis {
    pub(crate) fn judged(&self) -> Vec<Judged<'_>> {
        // A script is one dwelling, so every error in it is that dwelling's.
        let is_faulty =
            matches!(self.content, Content::Script(_)) && self.faults().any(|it| it.is_error());
        let judged = |(plan, report): (_, _)| {
            let report: &Report = report;
            let of_rules = report.wanted().into_iter().map(|it| Wanted {
                what: it.what().to_owned(),
                subject: it.subject().map(str::to_owned),
                span: it.span(),
                rules: it.rules().to_vec(),
            });
            let of_file = self.losses().map(|it| Wanted {
                what: format!("mend the model: {}", it.message()),
                subject: it.subjects().first().cloned(),
                span: None,
                rules: Vec::new(),
            });
            let wanted: Vec<Wanted> = of_file.chain(of_rules).collect();
            let least = match () {
                () if is_faulty => Verdict::Fails,
                () if wanted.is_empty() => Verdict::Passes,
                () => Verdict::Incomplete,
            };
            Judged { plan, report, verdict: report.verdict().max(least), wanted }
        };
        self.rule_reports().map(judged).collect()
    }

    /// The worst verdict in the file. Rules that were asked for and not checked leave it incomplete.
    pub(crate) fn verdict(&self, judged: &[Judged<'_>]) -> Option<Verdict> {
        let unchecked = match self.is_ok() {
            true => Verdict::Incomplete,
            false => Verdict::Fails,
        };
        judged.iter().map(|it| it.verdict).max().or(self.was_to_be_judged.then_some(unchecked))
    }
}

impl Judged<'_> {
    /// The verdict in words, with what it rests on.
    pub(crate) fn summary(&self) -> String {
        match self.verdict {
            Verdict::Passes if self.report.rests_on_estimates() => {
                "passes, if its estimated door widths are right".to_owned()
            }
            verdict => verdict.to_string(),
        }
    }
}

impl Wanted {
    /// What to do and where, in one line.
    pub(crate) fn in_words(&self) -> String {
        let subject = self.subject.as_ref().map(|it| format!("{it}: ")).unwrap_or_default();
        let rules = if self.rules.is_empty() {
            String::new()
        } else {
            format!(" ({})", self.rules.join(", "))
        };
        format!("{subject}{}{rules}", self.what)
    }
}
