//! What a named measure is.

use std::fmt;

use super::reading::{Answer, Question};
use super::survey::{Subject, Survey};

/// The kind of thing that a condition is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Scope {
    Dwelling,
    Room,
    Door,
    Fixture,
}

impl Scope {
    pub(crate) fn noun(self) -> &'static str {
        match self {
            Self::Dwelling => "dwelling",
            Self::Room => "room",
            Self::Door => "door",
            Self::Fixture => "fixture",
        }
    }
}

/// The kind of value that a measure has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Length,
    Area,
    Number,
    Flag,
    Word(&'static [&'static str]),
}

/// Reads a measure of the room, door or fixture at an index. A dwelling's index means nothing.
pub(super) type Reader = fn(&Survey<'_>, usize, Question<'_>) -> Answer;

/// A quantity that a condition can name.
///
/// ```
/// use planisyn::measure::Measure;
///
/// let fits = Measure::all().find(|measure| measure.name() == "fits").unwrap();
/// assert_eq!((fits.signature(), fits.subject()), ("fits(w, h)", "room"));
/// ```
#[derive(Clone, Copy)]
pub struct Measure {
    pub(super) signature: &'static str,
    pub(crate) scope: Scope,
    pub(crate) kind: Kind,
    pub(super) summary: &'static str,
    /// A sentence that states its value `{v}` for the subject `{s}`, with arguments `{0}` and `{1}`.
    /// A flag has two, for true and false, parted by `|`. Text in `[ ]` needs an argument.
    pub(crate) statement: &'static str,
    pub(super) read: Reader,
}

impl Measure {
    /// Every measure. A name appears once for each kind of subject that has it.
    pub fn all() -> impl Iterator<Item = &'static Self> {
        super::catalogue::ALL.iter().copied().flatten()
    }

    /// Its name.
    pub fn name(&self) -> &'static str {
        self.signature.split('(').next().unwrap_or_default()
    }

    /// Its name with any parameters. One that may be left out ends in `?`.
    pub fn signature(&self) -> &'static str {
        self.signature
    }

    /// What it measures: `dwelling`, `room`, `door` or `fixture`.
    pub fn subject(&self) -> &'static str {
        self.scope.noun()
    }

    /// One line on what it is.
    pub fn summary(&self) -> &'static str {
        self.summary
    }

    /// The measure that a name has for a kind of subject. Doors and fixtures borrow their room's, and
    /// everything its dwelling's.
    pub(crate) fn find(name: &str, scope: Scope) -> Option<&'static Self> {
        let of =
            |scope| Self::all().find(|measure| measure.scope == scope && measure.is_named(name));
        of(scope)
            .or_else(|| matches!(scope, Scope::Door | Scope::Fixture).then(|| of(Scope::Room))?)
            .or_else(|| of(Scope::Dwelling))
    }

    pub(crate) fn is_named(&self, name: &str) -> bool {
        self.signature
            .strip_prefix(name)
            .is_some_and(|rest| rest.is_empty() || rest.starts_with('('))
    }

    /// The fewest and the most arguments that it takes.
    pub(crate) fn arity(&self) -> (usize, usize) {
        let most = self.signature.matches(['(', ',']).count();
        (most - self.signature.matches('?').count(), most)
    }

    /// What it is read from, when a condition about `subject` names it.
    pub(crate) fn bearer(&self, survey: &Survey<'_>, subject: Subject) -> Subject {
        if self.scope == Scope::Dwelling {
            return Subject::Dwelling;
        }
        let room = (self.scope == Scope::Room).then(|| survey.room_of(subject)).flatten();
        room.map_or(subject, Subject::Room)
    }

    pub(crate) fn read(
        &self,
        survey: &Survey<'_>,
        subject: Subject,
        question: Question<'_>,
    ) -> Answer {
        let index = match self.bearer(survey, subject) {
            Subject::Dwelling => 0,
            Subject::Room(at) | Subject::Door(at) | Subject::Fixture(at) => at,
        };
        (self.read)(survey, index, question)
    }
}

impl fmt::Debug for Measure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Measure({} of a {})", self.signature, self.subject())
    }
}
