//! A comparison that fails, put into words.

use std::borrow::Cow;

use super::Comparison;
use super::compile::Quantity;
use super::evaluate::Miss;
use super::print::decimal;
use crate::measure::listed;
use crate::measure::reading::Cause;
use crate::measure::registry::Kind;
use crate::measure::survey::{Subject, Survey};
use crate::measure::tally::Tally;
use crate::syntax::{Diagnostic, Severity};

/// Areas are shown to a hundredth of a square metre.
const AREA_STEP: i64 = 10_000;

impl Miss<'_> {
    /// The finding for this miss, which may be shared by several rooms on one route.
    pub(crate) fn diagnostic(
        &self,
        survey: &Survey<'_>,
        subjects: &[Subject],
        severity: Severity,
        code: impl Into<Cow<'static, str>>,
    ) -> Diagnostic {
        let mut finding = Diagnostic::new(severity, code, self.message(survey, subjects));
        finding = finding
            .at_labelled(subjects.first().and_then(|&first| survey.span(first)), self.margin());
        let culprits = self.reading.cause.map(Cause::culprits).unwrap_or_default();
        for &culprit in culprits.iter().filter(|&culprit| subjects.first() != Some(culprit)) {
            let role = if matches!(culprit, Subject::Room(_)) {
                "it narrows here"
            } else {
                "this is in the way"
            };
            finding = finding.with_related(survey.span(culprit), role);
        }
        let names =
            subjects.iter().chain(&culprits).flat_map(|&subject| survey.identifiers(subject));
        finding = names
            .collect::<indexmap::IndexSet<_>>()
            .into_iter()
            .fold(finding, Diagnostic::with_subject);
        if let Some((measured, required, unit)) = self.figures() {
            finding = finding.with_measurement(measured as f64, required as f64, unit);
        }
        if self.reading.is_estimate {
            finding = finding
                .with_note("the door's width is an estimate; confirm it before acting on this");
        }
        finding
    }

    /// How far off it is, as a share of what is required.
    pub(crate) fn relative_size(&self) -> f64 {
        let share = |(measured, required, _): (i64, i64, _)| {
            measured.abs_diff(required) as f64 / required.max(1) as f64
        };
        self.figures().map_or(1.0, share)
    }

    /// The value found, the value required and their unit, if they are numbers.
    fn figures(&self) -> Option<(i64, i64, &'static str)> {
        let unit = match self.test.quantity.kind() {
            Kind::Length => "mm",
            Kind::Area => "mm²",
            Kind::Number => "count",
            Kind::Flag => {
                return self.reading.shortfall.map(|(found, needed)| (found, needed, "mm"));
            }
            Kind::Word(_) => return None,
        };
        Some((self.reading.value, self.required, unit))
    }

    fn margin(&self) -> String {
        match self.figures() {
            Some((found, needed, "mm")) if found < needed => {
                format!("{} mm short", found.abs_diff(needed))
            }
            Some((found, needed, "mm")) if found > needed => {
                format!("{} mm over", found.abs_diff(needed))
            }
            _ => String::new(),
        }
    }

    fn message(&self, survey: &Survey<'_>, subjects: &[Subject]) -> String {
        let bearer = |&subject: &Subject| match &self.test.quantity {
            Quantity::Measure(measure, _) => measure.bearer(survey, subject),
            Quantity::Count(_) => survey.room_of(subject).map_or(subject, Subject::Room),
        };
        let names: Vec<String> =
            subjects.iter().map(|subject| survey.describe(bearer(subject))).collect();
        let is_room = subjects.first() != Some(&Subject::Dwelling);
        let mut message = self.statement(&listed(&names, "and"), is_room);
        if self.reading.is_estimate {
            message.push_str(" (estimated)");
        }
        message.push_str(&survey.describe_limit(&self.reading));
        message.extend(self.demand().map(|demand| format!("; {demand}")));
        message
    }

    /// What was found.
    fn statement(&self, subject: &str, is_room: bool) -> String {
        let value = self.reading.value;
        let (measure, arguments) = match &self.test.quantity {
            Quantity::Measure(measure, arguments) => (measure, arguments),
            Quantity::Count(tally) => {
                let verb =
                    if is_room && matches!(tally, Tally::Rooms(_)) { "opens to" } else { "has" };
                return format!("{subject} {verb} {}", counted(value, &tally.noun()));
            }
        };
        let template = match measure.statement.split_once('|') {
            Some((when_true, when_false)) => {
                if value == 0 {
                    when_false
                } else {
                    when_true
                }
            }
            None => measure.statement,
        };
        let mut text: String = match arguments.first() {
            None | Some(0) => template.split(['[', ']']).step_by(2).collect(),
            Some(_) => template.replace(['[', ']'], ""),
        };
        for (at, argument) in arguments.iter().enumerate() {
            text = text.replace(&format!("{{{at}}}"), &argument.to_string());
        }
        text.replace("{v}", &self.shown(value)).replace("{s}", subject)
    }

    /// What was wanted. A flag's statement says it all.
    fn demand(&self) -> Option<String> {
        let (kind, figure) = (self.test.quantity.kind(), self.shown(self.required));
        Some(match (kind, self.test.comparison) {
            (Kind::Flag, _) => return None,
            (_, Comparison::NotEqual) => format!("it must not be {figure}"),
            (Kind::Word(_), _) => format!("it must be {figure}"),
            (Kind::Number, Comparison::Equal | Comparison::AtMost) if self.allows_none() => {
                "none is allowed".to_owned()
            }
            (Kind::Number, Comparison::LessThan) if self.required == 1 => {
                "none is allowed".to_owned()
            }
            (Kind::Number, Comparison::AtLeast) => format!("at least {figure} is required"),
            (_, Comparison::AtLeast) => format!("{figure} is required"),
            (_, Comparison::MoreThan) => format!("more than {figure} is required"),
            (_, Comparison::AtMost) => format!("at most {figure} is allowed"),
            (_, Comparison::LessThan) => format!("less than {figure} is required"),
            (_, Comparison::Equal) => format!("exactly {figure} is required"),
        })
    }

    fn allows_none(&self) -> bool {
        self.required == 0 && matches!(self.test.quantity, Quantity::Count(_))
    }

    fn shown(&self, value: i64) -> String {
        match self.test.quantity.kind() {
            Kind::Length => format!("{value} mm"),
            Kind::Area => {
                // Rounding is away from the figure required, so that a miss never reads as equal.
                let spare = value.rem_euclid(AREA_STEP);
                let rounded = match value.cmp(&self.required) {
                    std::cmp::Ordering::Less => value - spare,
                    std::cmp::Ordering::Greater if spare > 0 => {
                        value.saturating_add(AREA_STEP - spare)
                    }
                    _ => value,
                };
                format!("{} m²", decimal(rounded, 6))
            }
            Kind::Word(words) => {
                words.get(value as usize).map(|word| format!("`{word}`")).unwrap_or_default()
            }
            Kind::Number | Kind::Flag => value.to_string(),
        }
    }
}

fn counted(count: i64, noun: &str) -> String {
    let ending = if noun.ends_with(['s', 'x']) || noun.ends_with("ch") { "es" } else { "s" };
    match count {
        0 => format!("no {noun}"),
        1 => format!("1 {noun}"),
        _ => format!("{count} {noun}{ending}"),
    }
}
