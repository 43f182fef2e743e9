//! Settling what the names in a condition mean.
//!
//! Every name is looked up here, even in a branch that will never be taken, so a slip cannot pass.

use smallvec::SmallVec;

use super::Requirement;
use super::tree::{Comparison, Figure, Name, Node, Operand, Suffix};
use crate::codes::of_rules as codes;
use crate::measure::registry::{Kind, Scope};
use crate::measure::tally::{Chosen, Tally};
use crate::measure::{Measure, listed};
use crate::syntax::{Diagnostic, closest};

/// A slip is compared with this many of a dwelling's or a pack's own classes, which may be thousands.
const MOST_CLASSES_SUGGESTED: usize = 100;

/// A bare area under this many square millimetres was surely meant as square metres.
const SMALLEST_BARE_AREA: i64 = 10_000;
/// The longest length that a measure can be asked about: a thousand kilometres.
const LONGEST_ARGUMENT: i64 = 1_000_000_000;

/// A condition whose names are known, with every `NOT` worked into its comparisons.
#[derive(Clone, Debug)]
pub(crate) enum Condition {
    Test(Test),
    All(Vec<Condition>),
    Any(Vec<Condition>),
    /// The condition, what follows if it holds, and what follows if not.
    If(Box<[Condition; 3]>),
}

#[derive(Clone, Debug)]
pub(crate) struct Test {
    pub(crate) quantity: Quantity,
    pub(crate) comparison: Comparison,
    pub(crate) target: Target,
}

#[derive(Clone, Debug)]
pub(crate) enum Quantity {
    Measure(&'static Measure, SmallVec<[i64; 2]>),
    Count(Tally),
}

#[derive(Clone, Debug)]
pub(crate) enum Target {
    Figure(i64),
    Quantity(Quantity),
}

/// How much of a group's choice something depends on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Reliance {
    #[default]
    None,
    Storey,
    Itself,
}

impl Condition {
    pub(crate) fn reliance_on(&self, group: usize) -> Reliance {
        let most = |parts: &[Self]| parts.iter().map(|it| it.reliance_on(group)).max();
        match self {
            Self::Test(test) => match &test.quantity {
                Quantity::Count(Tally::Chosen(it)) if it.at == group => Reliance::Itself,
                Quantity::Count(Tally::OnStoreyOf(it)) if it.at == group => Reliance::Storey,
                _ => Reliance::None,
            },
            Self::All(parts) | Self::Any(parts) => most(parts).unwrap_or_default(),
            Self::If(branches) => most(&branches[..]).unwrap_or_default(),
        }
    }

    pub(crate) fn names_a_group(&self) -> bool {
        match self {
            Self::Test(test) => {
                matches!(test.quantity, Quantity::Count(Tally::Chosen(_) | Tally::OnStoreyOf(_)))
            }
            Self::All(parts) | Self::Any(parts) => parts.iter().any(Self::names_a_group),
            Self::If(branches) => branches.iter().any(Self::names_a_group),
        }
    }
}

impl Quantity {
    pub(super) fn kind(&self) -> Kind {
        match self {
            Self::Measure(measure, _) => measure.kind,
            Self::Count(_) => Kind::Number,
        }
    }
}

/// The names that a condition may use.
#[derive(Clone, Copy)]
pub(crate) struct Vocabulary<'a> {
    pub(crate) scope: Scope,
    /// Fixture classes beyond those that the language knows, sorted.
    pub(crate) classes: &'a [String],
    pub(crate) groups: &'a [Chosen],
}

/// Whether `name` is one of these sorted classes.
pub(crate) fn has_class(classes: &[String], name: &str) -> bool {
    classes.binary_search_by(|known| known.as_str().cmp(name)).is_ok()
}

/// Those of the classes that a slip is compared with.
pub(crate) fn suggested_classes(classes: &[String]) -> impl Iterator<Item = &str> {
    classes.iter().take(MOST_CLASSES_SUGGESTED).map(String::as_str)
}

type Compiled<T> = Result<T, Diagnostic>;

impl Vocabulary<'_> {
    pub(crate) fn compile(self, requirement: &Requirement) -> Compiled<Condition> {
        self.condition(&requirement.condition, true)
    }

    /// If it is a `StretchFit`: the fixtures that it is about, and what each must meet.
    pub(crate) fn stretch_fit(
        self,
        requirement: &Requirement,
    ) -> Option<Compiled<(Tally, Condition)>> {
        let Node::StretchFit(class, gap) = &requirement.condition else { return None };
        let Some(tally @ Tally::Class(_)) = self.tally(&class.text) else {
            let fault = Diagnostic::error(
                codes::UNKNOWN_MEASURE,
                format!("`{class}` is not a fixture class"),
            );
            return Some(Err(fault
                .at(class.place.0)
                .with_suggestion(&class.text, Tally::names(&class.text))));
        };
        let clearance = Name { text: "clear_front".to_owned(), ..class.clone() };
        let each = Node::Compare(clearance, Comparison::AtLeast, Operand::Figure(*gap));
        Some(
            Self { scope: Scope::Fixture, ..self }.condition(&each, true).map(|each| (tally, each)),
        )
    }

    /// The condition that `node` has the truth `wanted`.
    fn condition(self, node: &Node, wanted: bool) -> Compiled<Condition> {
        let each = |parts: &[Node]| -> Compiled<Vec<Condition>> {
            parts.iter().map(|part| self.condition(part, wanted)).collect()
        };
        Ok(match node {
            Node::Flag(name) => test(self.flag(name)?, wanted),
            Node::Compare(name, comparison, operand @ Operand::Figure(figure))
                if figure.has_fraction() =>
            {
                let own = self.compare(name, *comparison, operand)?;
                between_millimetres(own, figure.value, wanted)
            }
            Node::Compare(name, comparison, operand) => {
                test(self.compare(name, *comparison, operand)?, wanted)
            }
            Node::StretchFit(class, gap) => {
                let hint = format!(
                    "write `applies_to = \"{class}\"` and `require = \"clear_front >= {gap}\"`"
                );
                return Err(
                    misuse(class, "a rule cannot be a `StretchFit`".to_owned()).with_hint(hint)
                );
            }
            Node::Not(inner) => self.condition(inner, !wanted)?,
            Node::All(parts) if wanted => Condition::All(each(parts)?),
            Node::Any(parts) if !wanted => Condition::All(each(parts)?),
            Node::All(parts) | Node::Any(parts) => Condition::Any(each(parts)?),
            Node::If { condition, then, otherwise } => {
                let (condition, then) =
                    (self.condition(condition, true)?, self.condition(then, wanted)?);
                match otherwise {
                    Some(otherwise) => Condition::If(Box::new([
                        condition,
                        then,
                        self.condition(otherwise, wanted)?,
                    ])),
                    None if wanted => {
                        Condition::If(Box::new([condition, then, Condition::All(Vec::new())]))
                    }
                    None => Condition::All(vec![condition, then]),
                }
            }
        })
    }

    /// A name by itself: a flag that is true, or a count that is not 0.
    fn flag(self, name: &Name) -> Compiled<Test> {
        let quantity = self.quantity(name)?;
        if quantity.kind() != Kind::Flag && !matches!(quantity, Quantity::Count(_)) {
            let example = match quantity.kind() {
                Kind::Word(words) => format!("= {}", words.first().unwrap_or(&"")),
                Kind::Area => ">= 10 m2".to_owned(),
                Kind::Length => ">= 1000".to_owned(),
                _ => "= 1".to_owned(),
            };
            let fault = misuse(name, format!("`{}` is not true or false", name.text));
            return Err(fault.with_hint(format!("compare it, as in `{name} {example}`")));
        }
        Ok(Test { quantity, comparison: Comparison::AtLeast, target: Target::Figure(1) })
    }

    fn compare(self, name: &Name, comparison: Comparison, operand: &Operand) -> Compiled<Test> {
        let quantity = self.quantity(name)?;
        let target = match (quantity.kind(), operand) {
            (Kind::Flag, _) => {
                let fault = misuse(
                    name,
                    format!("`{}` is true or false, and cannot be compared", name.text),
                );
                return Err(fault.with_hint(format!("write `{name}` or `NOT {name}`")));
            }
            (Kind::Word(words), _) => Target::Figure(word(name, words, comparison, operand)?),
            (kind, Operand::Figure(figure)) => Target::Figure(value(name, kind, *figure)?),
            (kind, Operand::Name(other)) => {
                let bound = self.quantity(other)?;
                if bound.kind() != kind {
                    return Err(misuse(
                        other,
                        format!("`{}` and `{}` have different units", name.text, other.text),
                    ));
                }
                Target::Quantity(bound)
            }
        };
        Ok(Test { quantity, comparison, target })
    }

    fn quantity(self, name: &Name) -> Compiled<Quantity> {
        if let Some(measure) = Measure::find(&name.text, self.scope) {
            return Ok(Quantity::Measure(measure, arguments(name, measure)?));
        }
        let tally = self.tally(&name.text).ok_or_else(|| self.unknown(name))?;
        if !name.arguments.is_empty() {
            return Err(misuse(
                name,
                format!("`{}` is a count, and takes no arguments", name.text),
            ));
        }
        Ok(Quantity::Count(tally))
    }

    pub(crate) fn tally(self, name: &str) -> Option<Tally> {
        let groups = self.groups.iter().filter(|_| self.scope != Scope::Dwelling);
        Tally::named(name, |class| has_class(self.classes, class))
            .or_else(|| Tally::of_group(name, groups))
    }

    /// Whether a name already means something.
    pub(crate) fn knows(self, name: &str) -> bool {
        Measure::all().any(|measure| measure.is_named(name)) || self.tally(name).is_some()
    }

    fn unknown(self, name: &Name) -> Diagnostic {
        let (text, here) = (&name.text, self.scope.noun());
        let fault =
            |message: String| Diagnostic::error(codes::UNKNOWN_MEASURE, message).at(name.place.0);
        let owners: Vec<_> =
            Measure::all().filter(|m| m.name() == text).map(Measure::subject).collect();
        if !owners.is_empty() {
            let owners = listed(&owners, "or a");
            return fault(format!("`{text}` is a measure of a {owners}, not of a {here}"))
                .with_hint(format!("state the condition on a {owners}"));
        }
        let measures =
            Measure::all().map(Measure::name).filter(|&m| Measure::find(m, self.scope).is_some());
        let known = measures
            .map(str::to_owned)
            .chain(Tally::names(text))
            .chain(self.groups.iter().map(|group| group.name.clone()))
            .chain(suggested_classes(self.classes).map(str::to_owned));
        let hint = match closest(text, known) {
            Some(found) => format!("did you mean `{found}`?"),
            None => "name a measure such as `clear_area`, or count `D`, `W` or a fixture class"
                .to_owned(),
        };
        fault(format!("`{text}` is not a measure of a {here}, nor a fixture class")).with_hint(hint)
    }
}

fn test(test: Test, wanted: bool) -> Condition {
    let comparison = if wanted { test.comparison } else { test.comparison.negated() };
    Condition::Test(Test { comparison, ..test })
}

/// A test against a figure between `below` and the next millimetre. Both count as equal to it, since
/// a plan that is drawn to that figure may be rounded to either.
fn between_millimetres(own: Test, below: i64, wanted: bool) -> Condition {
    let against = |comparison, figure| {
        Condition::Test(Test { comparison, target: Target::Figure(figure), ..own.clone() })
    };
    match if wanted { own.comparison } else { own.comparison.negated() } {
        it @ (Comparison::AtLeast | Comparison::LessThan) => against(it, below),
        it @ (Comparison::AtMost | Comparison::MoreThan) => against(it, below + 1),
        Comparison::Equal => Condition::All(vec![
            against(Comparison::AtLeast, below),
            against(Comparison::AtMost, below + 1),
        ]),
        Comparison::NotEqual => Condition::Any(vec![
            against(Comparison::LessThan, below),
            against(Comparison::MoreThan, below + 1),
        ]),
    }
}

fn misuse(name: &Name, message: String) -> Diagnostic {
    Diagnostic::error(codes::CONDITION, message).at(name.place.0)
}

fn arguments(name: &Name, measure: &Measure) -> Compiled<SmallVec<[i64; 2]>> {
    let (fewest, most) = measure.arity();
    if !(fewest..=most).contains(&name.arguments.len()) {
        let fault = misuse(name, format!("`{}` has the wrong number of arguments", name.text));
        return Err(fault.with_hint(format!("it is written `{}`", measure.signature())));
    }
    // Only a distance past a jamb, or an allowance, can be nothing.
    let least = i64::from(!["latch", "overlap"].iter().any(|it| measure.signature().contains(it)));
    let length = |&figure: &Figure| {
        let length = value(name, Kind::Length, figure)?;
        let message = || {
            format!("an argument of `{}` must be from {least} to {LONGEST_ARGUMENT} mm", name.text)
        };
        let is_in_range = (least..=LONGEST_ARGUMENT).contains(&length);
        if is_in_range { Ok(length) } else { Err(misuse(name, message()).at(figure.place.0)) }
    };
    name.arguments.iter().map(length).collect()
}

/// A figure, if its unit suits what it is compared with.
fn value(name: &Name, kind: Kind, figure: Figure) -> Compiled<i64> {
    let fault = |message: String| misuse(name, message).at(figure.place.0);
    match (kind, figure.suffix) {
        (Kind::Area, None) if (1..SMALLEST_BARE_AREA).contains(&figure.value) => {
            let fault = fault(format!("`{figure}` would be {figure} square millimetres"));
            Err(fault.with_hint(format!("write `{figure} m2` for square metres")))
        }
        (_, None)
        | (Kind::Length, Some(Suffix::Millimetres | Suffix::Metres | Suffix::Typed(_)))
        | (
            Kind::Area,
            Some(Suffix::SquareMillimetres | Suffix::SquareMetres | Suffix::SquareFeet(_)),
        ) => Ok(figure.value),
        (_, Some(suffix)) => {
            let hint = match kind {
                Kind::Length => "a length is in `mm` or `m`, or in `cm`, `in` or `ft`",
                Kind::Area => "an area is in `m2`, `mm2` or `ft2`",
                _ => "a count has no unit",
            };
            Err(fault(format!("`{}` is not measured in `{}`", name.text, suffix.word()))
                .with_hint(hint))
        }
    }
}

/// The position of the operand among a measure's words.
fn word(name: &Name, words: &[&str], comparison: Comparison, operand: &Operand) -> Compiled<i64> {
    let choices = format!("it is one of `{}`", words.join("`, `"));
    let (Operand::Name(word), Comparison::Equal | Comparison::NotEqual) = (operand, comparison)
    else {
        let fault = misuse(
            name,
            format!("`{}` is a word, and compares to a word by `=` or `!=`", name.text),
        );
        return Err(fault.with_hint(choices));
    };
    let position = words.iter().position(|&known| known == word.text && word.arguments.is_empty());
    position.map(|at| at as i64).ok_or_else(|| {
        let fault = misuse(word, format!("`{}` is never `{word}`", name.text));
        fault.with_hint(choices).with_suggestion(&word.text, words)
    })
}
