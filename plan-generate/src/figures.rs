//! The figures that a rule pack sets for one room, door or fixture.
//!
//! They only steer the design. Whether a layout passes is for the checker to say.

use planisyn::expr::Comparison;
use planisyn::rules::{Bound, Pack, Rule};
use planisyn::syntax::Severity;

use crate::kind::Kind;

/// The rules that bear on one room.
#[derive(Clone, Copy)]
pub(crate) struct Rules<'a> {
    pub(crate) pack: Option<&'a Pack>,
    pub(crate) kind: Kind,
    /// Whether this is the room that meets the rules which only one of its kind has to.
    pub(crate) is_principal: bool,
    /// Whether to heed warnings too, and be generous where no rule speaks.
    pub(crate) is_ample: bool,
}

impl<'a> Rules<'a> {
    /// The figures for a `room`, a `door` or a fixture class. `flags` are what is known of it.
    pub(crate) fn of(self, thing: &str, flags: &[(&str, bool)]) -> Figures {
        let applies = |rule: &&Rule| {
            (self.is_ample || rule.severity() == Severity::Error)
                && (self.is_principal || !(rule.one_is_enough() || rule.group().is_some()))
                && rule.applies_to().iter().any(|selector| self.selects(selector, thing))
                && rule.when().is_none_or(|when| self.may_hold(when, flags))
        };
        Figures(self.all().filter(applies).flat_map(Rule::bounds).collect())
    }

    /// Whether some rule about a `thing` has a requirement that starts this way.
    pub(crate) fn ask(self, thing: &str, start: &str) -> bool {
        self.all().any(|rule| {
            rule.requirement().starts_with(start)
                && rule.applies_to().iter().any(|it| self.selects(it, thing))
        })
    }

    fn all(self) -> impl Iterator<Item = &'a Rule> {
        self.pack.into_iter().flat_map(Pack::rules)
    }

    fn selects(self, selector: &str, thing: &str) -> bool {
        match selector.split_once('.') {
            Some(pair) => pair == (self.kind.tag(), thing),
            None => selector == thing || (thing == "room" && selector == self.kind.tag()),
        }
    }

    /// False only for a plain conjunction with a term that is known to be false.
    fn may_hold(self, when: &str, flags: &[(&str, bool)]) -> bool {
        // The principal room of a kind is meant to be what every group of that kind chooses.
        let is_chosen =
            |name: &str| self.is_principal && self.all().any(|it| it.group() == Some(name));
        let given = |name: &str| flags.iter().find(|flag| flag.0 == name).map(|flag| flag.1);
        let flag = |name: &str| given(name).or(is_chosen(name).then_some(true));
        let may_be_true = |term: &str| match term.split(' ').collect::<Vec<_>>()[..] {
            ["type", "=", tag] => tag == self.kind.tag(),
            ["type", "!=", tag] => tag != self.kind.tag(),
            ["NOT", name] | [name, "=", "0"] => flag(name) != Some(true),
            [name] => flag(name) != Some(false),
            _ => true,
        };
        // Only a rule for outside doors is told apart among alternatives.
        let when = when
            .replace("(entrance OR from_garage)", "entrance")
            .replace("entrance OR from_garage", "entrance");
        when.contains(" OR ") || when.contains('(') || when.split(" AND ").all(may_be_true)
    }
}

pub(crate) struct Figures(Vec<Bound>);

impl Figures {
    /// The arguments and the least value of each bound on a measure.
    pub(crate) fn each(&self, measure: &str) -> impl Iterator<Item = (&[i64], i64)> {
        self.0.iter().filter(move |bound| bound.measure() == measure).filter_map(|bound| {
            let least = match bound.comparison() {
                Comparison::AtLeast | Comparison::Equal => bound.figure(),
                Comparison::MoreThan => bound.figure().saturating_add(1),
                _ => return None,
            };
            Some((bound.arguments(), least))
        })
    }

    /// The least value that meets every bound on some lengths; 0 if there is none.
    pub(crate) fn least(&self, measures: &[&str]) -> i64 {
        let figures = measures.iter().flat_map(|measure| self.each(measure));
        figures.map(|(_, least)| sane(least)).max().unwrap_or(0)
    }

    /// The largest value that any bound on some measures has for one argument.
    pub(crate) fn argument(&self, measures: &[&str], index: usize) -> i64 {
        let bounds = measures.iter().flat_map(|measure| self.each(measure));
        bounds
            .filter_map(|(arguments, _)| arguments.get(index).copied().map(sane))
            .max()
            .unwrap_or(0)
    }
}

/// A pack's own figures can be anything. A kilometre is past every footprint, and safe to add up.
pub(crate) fn sane(length: i64) -> i64 {
    length.clamp(0, 1_000_000)
}
