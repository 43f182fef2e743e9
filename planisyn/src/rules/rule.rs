//! One rule of a pack.

use std::fmt;

use serde::{Serialize, Serializer};

use super::selector::Selector;
use crate::expr::Comparison;
use crate::expr::compile::{Condition, Quantity, Target, Test};
use crate::measure::registry::Scope;
use crate::measure::tally::Tally;
use crate::syntax::Severity;

/// How far a rule's figure can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Confidence {
    /// One secondary source gives it, or the sources disagree.
    Low,
    /// Secondary sources agree on it, or one gives it with its clause.
    Medium,
    /// It was read in the standard itself.
    High,
}

impl fmt::Display for Confidence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Low => "low",
            Self::Medium => "medium",
            Self::High => "high",
        })
    }
}

/// A condition with its canonical text.
#[derive(Clone, Debug, Serialize)]
#[serde(transparent)]
pub(super) struct Stated {
    pub(super) text: String,
    #[serde(skip)]
    pub(super) condition: Condition,
}

/// What must be drawn before a pass counts, with its name as written.
#[derive(Clone, Debug, Serialize)]
#[serde(transparent)]
pub(super) struct Needed {
    pub(super) name: String,
    #[serde(skip)]
    pub(super) tally: Tally,
}

fn one_or_every<S: Serializer>(&one_is_enough: &bool, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(if one_is_enough { "one" } else { "every" })
}

fn incomplete<S: Serializer>(_: &bool, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str("incomplete")
}

/// A requirement, what it applies to and where it comes from.
#[derive(Clone, Debug, Serialize)]
pub struct Rule {
    pub(super) id: String,
    pub(super) title: String,
    pub(super) applies_to: Vec<String>,
    #[serde(skip)]
    pub(super) selectors: Vec<Selector>,
    pub(super) when: Option<Stated>,
    pub(super) require: Stated,
    #[serde(rename = "satisfied_by", serialize_with = "one_or_every")]
    pub(super) one_is_enough: bool,
    pub(super) needs: Option<Needed>,
    pub(super) severity: Severity,
    pub(super) source: Option<String>,
    pub(super) clause: Option<String>,
    pub(super) via: Option<String>,
    pub(super) confidence: Option<Confidence>,
    pub(super) note: Option<String>,
    pub(super) hint: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) group: Option<String>,
    #[serde(rename = "optional", skip_serializing_if = "std::ops::Not::not")]
    pub(super) is_optional: bool,
    /// Whether to miss it only shows that the plan is not drawn in full.
    #[serde(
        rename = "otherwise",
        skip_serializing_if = "std::ops::Not::not",
        serialize_with = "incomplete"
    )]
    pub(super) is_of_drawing: bool,
    #[serde(skip)]
    pub(super) names_a_group: bool,
}

impl Rule {
    /// Its id, which is the code of its findings.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// A few words on what it asks.
    pub fn title(&self) -> &str {
        &self.title
    }

    /// What it is about, such as `DWL`, `room`, `BED`, `door`, `BED.door` or `wc`.
    pub fn applies_to(&self) -> &[String] {
        &self.applies_to
    }

    /// The condition that narrows what it applies to.
    pub fn when(&self) -> Option<&str> {
        self.when.as_ref().map(|when| when.text.as_str())
    }

    /// What must hold.
    pub fn requirement(&self) -> &str {
        &self.require.text
    }

    /// Whether it is enough for one of the things that it applies to to meet it.
    pub fn one_is_enough(&self) -> bool {
        self.one_is_enough
    }

    /// The group of rules that it must be met with, by one room or door.
    pub fn group(&self) -> Option<&str> {
        self.group.as_deref()
    }

    pub(super) fn scope(&self) -> Scope {
        self.selectors.first().map_or(Scope::Dwelling, Selector::scope)
    }

    /// The fixture class, or `fixture` for any, that a room must have before a pass counts.
    pub fn needs(&self) -> Option<&str> {
        self.needs.as_ref().map(|needs| needs.name.as_str())
    }

    /// Whether missing it is an error or a warning.
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// The standard that it comes from.
    pub fn source(&self) -> Option<&str> {
        self.source.as_deref()
    }

    /// The clause of that standard, if it is known.
    pub fn clause(&self) -> Option<&str> {
        self.clause.as_deref()
    }

    /// The secondary sources that its figure was taken from. `None` if it is from the standard.
    pub fn via(&self) -> Option<&str> {
        self.via.as_deref()
    }

    /// How far its figure can be trusted.
    pub fn confidence(&self) -> Option<Confidence> {
        self.confidence
    }

    /// Conflicts between sources, and how the rule reads the standard.
    pub fn note(&self) -> Option<&str> {
        self.note.as_deref()
    }

    /// What to do when it fails.
    pub fn hint(&self) -> Option<&str> {
        self.hint.as_deref()
    }

    /// Its source, clause and confidence as one line. `None` if it gives none of them.
    pub fn citation(&self) -> Option<String> {
        let standard: Vec<&str> = self.source().into_iter().chain(self.clause()).collect();
        let parts = [
            Some(standard.join(", ")).filter(|text| !text.is_empty()),
            self.via().map(|_| "figure from a secondary source".to_owned()),
            self.confidence.map(|confidence| format!("{confidence} confidence")),
        ];
        Some(parts.into_iter().flatten().collect::<Vec<_>>().join("; "))
            .filter(|line| !line.is_empty())
    }

    /// Comparisons with plain figures that together are enough to meet its requirement.
    ///
    /// Of alternatives the first is taken, and of an `IF` both branches. It is for tools that size
    /// a plan before they check it. Counts and comparisons between two measures are left out.
    pub fn bounds(&self) -> Vec<Bound> {
        let mut bounds = Vec::new();
        collect_bounds(&self.require.condition, &mut bounds);
        bounds
    }

    /// The narrowest route that it accepts, if it asks for one.
    pub(super) fn least_route_width(&self) -> Option<i64> {
        least_route_width(&self.require.condition)
    }
}

fn least_route_width(condition: &Condition) -> Option<i64> {
    match condition {
        Condition::All(parts) | Condition::Any(parts) => {
            parts.iter().filter_map(least_route_width).min()
        }
        Condition::If(branches) => branches[1..].iter().filter_map(least_route_width).min(),
        Condition::Test(test) => match (&test.quantity, test.comparison, &test.target) {
            (
                Quantity::Measure(measure, _),
                Comparison::AtLeast | Comparison::MoreThan,
                &Target::Figure(width),
            ) if measure.is_named("route_width") => Some(width),
            _ => None,
        },
    }
}

fn collect_bounds(condition: &Condition, bounds: &mut Vec<Bound>) {
    let parts = match condition {
        Condition::All(parts) => &parts[..],
        Condition::Any(parts) => &parts[..parts.len().min(1)],
        Condition::If(branches) => &branches[1..],
        Condition::Test(test) => {
            if let Target::Figure(figure) = test.target {
                bounds.extend(Bound::of(test, figure));
            }
            &[]
        }
    };
    parts.iter().for_each(|part| collect_bounds(part, bounds));
}

/// A measure compared with a figure. A flag that must be true is at least 1.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Bound {
    measure: &'static str,
    arguments: Vec<i64>,
    comparison: Comparison,
    figure: i64,
}

impl Bound {
    pub(super) fn of(test: &Test, figure: i64) -> Option<Self> {
        let Quantity::Measure(measure, arguments) = &test.quantity else { return None };
        let (measure, arguments) = (measure.name(), arguments.to_vec());
        Some(Self { measure, arguments, comparison: test.comparison, figure })
    }

    /// The [name](crate::measure::Measure::name) of the measure.
    pub fn measure(&self) -> &str {
        self.measure
    }

    /// The lengths in its brackets.
    pub fn arguments(&self) -> &[i64] {
        &self.arguments
    }

    /// How it must stand to the figure.
    pub fn comparison(&self) -> Comparison {
        self.comparison
    }

    /// The figure, in millimetres or square millimetres.
    pub fn figure(&self) -> i64 {
        self.figure
    }
}
