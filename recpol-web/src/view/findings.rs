//! Findings, each tied to its mark and to the things that it is about.

use recpol::draw::Storey;
use recpol::planisyn::Plan;
use recpol::syntax::LineIndex;
use recpol::{Analysis, Diagnostic, Severity};
use serde::Serialize;

use crate::thing::Thing;

const MOST_LISTED: usize = 2000;

#[derive(Serialize)]
pub(super) struct FindingView {
    /// That of its mark. A note has none.
    number: Option<usize>,
    severity: Severity,
    code: String,
    message: String,
    /// Its hint and its notes, which cite the rule.
    more: Vec<String>,
    /// Its line in the text.
    line: Option<usize>,
    /// The level that its mark is on.
    level: Option<i64>,
    /// `None` if it is about the whole file.
    dwelling: Option<usize>,
    things: Vec<String>,
}

pub(super) fn all(analysis: &Analysis, plans: &[Plan], storeys: &[Storey]) -> Vec<FindingView> {
    let lines = LineIndex::new(analysis.text());
    let view = |(number, finding): (Option<usize>, &Diagnostic)| {
        // Dwellings are in the order of the text, so it is in the last that starts before it.
        let dwelling = finding.span().and_then(|span| {
            plans.iter().rposition(|plan| plan.span().is_some_and(|it| it.start() <= span.start()))
        });
        let things = dwelling.into_iter().flat_map(|at| {
            let named =
                finding.subjects().iter().filter_map(move |it| Thing::named(&plans[at], it));
            named.map(move |thing| thing.id(&plans[at]))
        });
        let is_marked = |it: &&Storey| number.and_then(|n| it.drawing().finding_id(n)).is_some();
        FindingView {
            number,
            severity: finding.severity(),
            code: finding.code().to_owned(),
            message: finding.message().to_owned(),
            more: finding
                .hint()
                .map(str::to_owned)
                .into_iter()
                .chain(finding.notes().to_vec())
                .collect(),
            line: finding.span().map(|span| lines.position(span.start()).0),
            level: storeys.iter().find(is_marked).map(Storey::level),
            dwelling,
            things: things.collect(),
        }
    };
    let mut numbered: Vec<_> = analysis.numbered().collect();
    numbered.sort_by_key(|(number, finding)| (!finding.is_error(), number.is_none()));
    numbered.into_iter().take(MOST_LISTED).map(view).collect()
}
