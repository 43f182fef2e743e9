//! A comparison that fails, put into words.

use std::borrow::Cow;

use super::Comparison;
use super::compile::Quantity;
use super::evaluate::Miss;
use crate::Units;
use crate::measure::listed;
use crate::measure::reading::Cause;
use crate::measure::registry::Kind;
use crate::measure::survey::{Subject, Survey};
use crate::measure::tally::Tally;
use crate::syntax::{Diagnostic, Severity};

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
        finding = finding.at_labelled(
            subjects.first().and_then(|&first| survey.span(first)),
            self.margin(survey.units()),
        );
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
            _ if self.reading.rather.is_some() => {
                return self.reading.shortfall.map(|it| (it.0, it.1, "mm"));
            }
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

    fn margin(&self, units: Units) -> String {
        let Some((found, needed, "mm")) = self.figures().filter(|it| it.0 != it.1) else {
            return String::new();
        };
        let by = units.length_beside(found.saturating_sub(needed).saturating_abs(), 0);
        format!("{by} {}", if found < needed { "short" } else { "over" })
    }

    fn message(&self, survey: &Survey<'_>, subjects: &[Subject]) -> String {
        let bearer = |&subject: &Subject| match &self.test.quantity {
            Quantity::Measure(measure, _) => measure.bearer(survey, subject),
            Quantity::Count(_) => survey.room_of(subject).map_or(subject, Subject::Room),
        };
        let names: Vec<String> =
            subjects.iter().map(|subject| survey.describe(bearer(subject))).collect();
        let is_room = subjects.first() != Some(&Subject::Dwelling);
        let (names, units) = (listed(&names, "and"), survey.units());
        if let Some((statement, (found, needed))) = self.reading.rather.zip(self.reading.shortfall)
        {
            let statement = statement.replace("{v}", &units.length_beside(found, needed));
            let blamed = survey.describe_limit(&self.reading);
            return format!(
                "{}{blamed}; {} is required",
                statement.replace("{s}", &names),
                units.length(needed)
            );
        }
        let mut message = self.statement(&names, is_room, units);
        if self.reading.is_estimate {
            message.push_str(" (estimated)");
        }
        message.push_str(&survey.describe_limit(&self.reading));
        message.extend(self.demand(units).map(|demand| format!("; {demand}")));
        message
    }

    /// What was found.
    fn statement(&self, subject: &str, is_room: bool, units: Units) -> String {
        let value = self.reading.value;
        let (measure, arguments) = match &self.test.quantity {
            Quantity::Measure(measure, arguments) => (measure, arguments),
            Quantity::Count(tally @ (Tally::Chosen(_) | Tally::OnStoreyOf(_))) => {
                return format!(
                    "{subject} is {}{}",
                    if value == 0 { "not " } else { "" },
                    tally.noun()
                );
            }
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
        if let [a, b, ..] = arguments[..] {
            text = text.replace("{0} by {1} mm", &units.size(a, b));
        }
        for (at, &argument) in arguments.iter().enumerate() {
            text = text.replace(&format!("{{{at}}} mm"), &units.length(argument));
            text = text.replace(&format!("{{{at}}}"), &argument.to_string());
        }
        text.replace("{v}", &self.shown(value, units)).replace("{s}", subject)
    }

    /// What was wanted. A flag's statement says it all.
    fn demand(&self, units: Units) -> Option<String> {
        let (kind, figure) = (self.test.quantity.kind(), self.shown(self.required, units));
        Some(match (kind, self.test.comparison) {
            (Kind::Flag, _) => return None,
            _ if matches!(
                self.test.quantity,
                Quantity::Count(Tally::Chosen(_) | Tally::OnStoreyOf(_))
            ) =>
            {
                return None;
            }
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

    fn shown(&self, value: i64, units: Units) -> String {
        match self.test.quantity.kind() {
            Kind::Length => units.length_beside(value, self.required),
            Kind::Area => units.area_beside(value, self.required),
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
