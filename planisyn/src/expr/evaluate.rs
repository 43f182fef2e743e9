//! Judging a condition: it holds, it fails, or the plan does not say.

use super::Comparison;
use super::compile::{Condition, Quantity, Target, Test};
use crate::measure::Mark;
use crate::measure::reading::{Answer, Gap, Question, Reading};
use crate::measure::survey::{Subject, Survey};

pub(crate) enum Verdict<'c> {
    Holds(Evidence),
    /// Never empty.
    Fails(Vec<Miss<'c>>),
    Open(Gap),
}

/// What shows that a condition holds.
#[derive(Default)]
pub(crate) struct Evidence {
    pub(crate) marks: Vec<Mark>,
    pub(crate) is_estimate: bool,
}

/// One comparison that does not hold.
pub(crate) struct Miss<'c> {
    pub(crate) test: &'c Test,
    pub(crate) reading: Reading,
    pub(crate) required: i64,
    /// Whether it is part of an `OR`, of which nothing else holds either.
    pub(crate) has_alternatives: bool,
}

impl Condition {
    pub(crate) fn judge(&self, survey: &Survey<'_>, subject: Subject) -> Verdict<'_> {
        match self {
            Self::Test(test) => test.judge(survey, subject),
            Self::All(parts) => all(parts.iter().map(|part| part.judge(survey, subject))),
            Self::Any(parts) => any(parts.iter().map(|part| part.judge(survey, subject))),
            Self::If(branches) => {
                let [condition, then, otherwise] = &**branches;
                match condition.judge(survey, subject) {
                    Verdict::Holds(_) => then.judge(survey, subject),
                    Verdict::Fails(_) => otherwise.judge(survey, subject),
                    // The gap does not matter if both branches agree.
                    Verdict::Open(gap) => {
                        match (then.judge(survey, subject), otherwise.judge(survey, subject)) {
                            (holds @ Verdict::Holds(_), Verdict::Holds(_)) => holds,
                            (Verdict::Fails(_), fails @ Verdict::Fails(_)) => fails,
                            _ => Verdict::Open(gap),
                        }
                    }
                }
            }
        }
    }
}

/// Every part is judged, so that one run reports all that is wrong.
fn all<'c>(verdicts: impl Iterator<Item = Verdict<'c>>) -> Verdict<'c> {
    let (mut evidence, mut misses, mut open) = (Evidence::default(), Vec::new(), None);
    for verdict in verdicts {
        match verdict {
            Verdict::Holds(more) => {
                evidence.marks.extend(more.marks);
                evidence.is_estimate |= more.is_estimate;
            }
            Verdict::Fails(more) => misses.extend(more),
            Verdict::Open(gap) => open = open.or(Some(gap)),
        }
    }
    if misses.is_empty() {
        open.map_or(Verdict::Holds(evidence), Verdict::Open)
    } else {
        Verdict::Fails(misses)
    }
}

/// If no alternative holds, the one that comes nearest is reported.
fn any<'c>(verdicts: impl Iterator<Item = Verdict<'c>>) -> Verdict<'c> {
    let size = |misses: &[Miss<'_>]| misses.iter().map(Miss::relative_size).sum::<f64>();
    let mut best: Option<Verdict<'c>> = None;
    for verdict in verdicts {
        match (&best, &verdict) {
            (_, Verdict::Holds(_)) => return verdict,
            (None, _) | (Some(Verdict::Fails(_)), Verdict::Open(_)) => best = Some(verdict),
            (Some(Verdict::Fails(known)), Verdict::Fails(next)) if size(next) < size(known) => {
                best = Some(verdict);
            }
            _ => {}
        }
    }
    if let Some(Verdict::Fails(misses)) = &mut best {
        misses.iter_mut().for_each(|miss| miss.has_alternatives = true);
    }
    best.unwrap_or(Verdict::Open(Gap::Other("the condition is empty")))
}

impl Test {
    fn judge(&self, survey: &Survey<'_>, subject: Subject) -> Verdict<'_> {
        let required = match &self.target {
            Target::Figure(figure) => *figure,
            Target::Quantity(other) => match other.read(survey, subject, None) {
                Answer::Sure(reading) => reading.value,
                Answer::Either(_, gap) | Answer::Unknown(gap) => return Verdict::Open(gap),
            },
        };
        let enough = match self.comparison {
            Comparison::AtLeast => Some(required),
            Comparison::MoreThan => Some(required.saturating_add(1)),
            _ => None,
        };
        let holds = |reading: &Reading| self.comparison.holds(reading.value, required);
        let reading = match self.quantity.read(survey, subject, enough) {
            Answer::Sure(reading) => reading,
            Answer::Unknown(gap) => return Verdict::Open(gap),
            Answer::Either(readings, gap) => {
                let agree = readings.iter().all(holds) || !readings.iter().any(holds);
                let closest =
                    readings.into_iter().min_by_key(|reading| reading.value.abs_diff(required));
                match closest.filter(|_| agree) {
                    Some(reading) => reading,
                    None => return Verdict::Open(gap),
                }
            }
        };
        if holds(&reading) {
            return Verdict::Holds(Evidence {
                marks: reading.marks,
                is_estimate: reading.is_estimate,
            });
        }
        Verdict::Fails(vec![Miss { test: self, reading, required, has_alternatives: false }])
    }
}

impl Quantity {
    fn read(&self, survey: &Survey<'_>, subject: Subject, enough: Option<i64>) -> Answer {
        match self {
            Self::Measure(measure, arguments) => {
                measure.read(survey, subject, Question { arguments, enough })
            }
            Self::Count(tally) => tally.count(survey, subject),
        }
    }
}
