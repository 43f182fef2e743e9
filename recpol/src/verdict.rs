//! What each dwelling of a file comes to, once the faults of the file itself are counted.

use std::fmt;

use planisyn::Plan;
use planisyn::rules::{Report, Verdict};
use planisyn::syntax::Span;

use crate::analysis::{Analysis, Content};

/// One dwelling held to one pack.
#[derive(Clone, Debug)]
pub struct Judgement<'a> {
    pub(crate) plan: &'a Plan,
    pub(crate) report: &'a Report,
    pub(crate) verdict: Verdict,
    pub(crate) wanted: Vec<Wanted>,
}

/// Something to supply before a dwelling can pass.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Wanted {
    pub(crate) what: String,
    pub(crate) subject: Option<String>,
    pub(crate) span: Option<Span>,
    pub(crate) rules: Vec<String>,
}

impl Analysis {
    /// The worst verdict of its dwellings, or none if no pack applies. Rules that were asked for and
    /// could not be checked leave it incomplete, or failing if it has errors.
    pub fn verdict(&self) -> Option<Verdict> {
        self.worst_of(&self.judgements())
    }

    /// Each dwelling under each of its packs.
    pub fn judgements(&self) -> Vec<Judgement<'_>> {
        // A script is one dwelling, so every error in it is that dwelling's.
        let is_faulty =
            matches!(self.content, Content::Script(..)) && self.faults().any(|it| it.is_error());
        let judged = |(plan, report): (_, _)| {
            let report: &Report = report;
            // A plan's `lost:` tags repeat the losses of the file that it has just come from.
            let is_repeat = |it: &planisyn::rules::Wanted| {
                it.rules().is_empty()
                    && self.losses().any(|loss| it.what().ends_with(loss.message()))
            };
            let of_rules =
                report.wanted().into_iter().filter(|it| !is_repeat(it)).map(|it| Wanted {
                    what: it.what().to_owned(),
                    subject: it.subject().map(str::to_owned),
                    span: it.span(),
                    rules: it.rules().to_vec(),
                });
            let wanted: Vec<Wanted> = self.wanted_of_file().chain(of_rules).collect();
            let least = match () {
                () if is_faulty => Verdict::Fails,
                () if wanted.is_empty() => Verdict::Passes,
                () => Verdict::Incomplete,
            };
            Judgement { plan, report, verdict: report.verdict().max(least), wanted }
        };
        self.rule_reports().map(judged).collect()
    }

    /// What the file lacks, whatever the rules are.
    fn wanted_of_file(&self) -> impl Iterator<Item = Wanted> {
        let script = self.script();
        let lost = self.losses().map(move |it| Wanted {
            what: format!("mend the model: {}", it.message()),
            subject: it.subjects().first().cloned(),
            span: script.and(it.span()),
            rules: Vec::new(),
        });
        // Only a lenient check judges a script that has lost a room to an error.
        let broken = script.filter(|plan| !plan.is_whole()).map(|_| Wanted {
            what: "mend the faults that were passed over".to_owned(),
            subject: None,
            span: None,
            rules: Vec::new(),
        });
        lost.chain(broken)
    }

    pub(crate) fn worst_of(&self, judged: &[Judgement<'_>]) -> Option<Verdict> {
        let unchecked = match self.is_ok() {
            true => Verdict::Incomplete,
            false => Verdict::Fails,
        };
        judged.iter().map(|it| it.verdict).max().or(self.was_to_be_judged.then_some(unchecked))
    }
}

impl<'a> Judgement<'a> {
    /// The dwelling.
    pub fn plan(&self) -> &'a Plan {
        self.plan
    }

    /// The pack, and how each of its rules came out.
    pub fn report(&self) -> &'a Report {
        self.report
    }

    /// That of the report, or worse if the file has faults or [losses](Analysis::losses).
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// What must be supplied before it can pass.
    pub fn wanted(&self) -> &[Wanted] {
        &self.wanted
    }

    /// The verdict in words, with what it rests on.
    pub fn summary(&self) -> String {
        match self.verdict {
            Verdict::Passes if self.report.rests_on_estimates() => {
                "passes, if its estimated door widths are right".to_owned()
            }
            verdict => verdict.to_string(),
        }
    }
}

impl Wanted {
    /// What to do.
    pub fn what(&self) -> &str {
        &self.what
    }

    /// The room, opening or fixture that lacks it.
    pub fn subject(&self) -> Option<&str> {
        self.subject.as_deref()
    }

    /// Where in the text to write it.
    pub fn span(&self) -> Option<Span> {
        self.span
    }

    /// The ids of the rules that wait for it. There are none for what was lost in reading the file.
    pub fn rules(&self) -> &[String] {
        &self.rules
    }
}

/// What to do, to what, and for which rules, in one line.
impl fmt::Display for Wanted {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // What was lost is named in `what`, and its subject is only the file's id for it.
        if self.rules.is_empty() {
            return f.write_str(&self.what);
        }
        let subject = self.subject.as_ref().map(|it| format!("{it}: ")).unwrap_or_default();
        write!(f, "{subject}{} ({})", self.what, self.rules.join(", "))
    }
}
