//! What asking for a measure gives back.

use super::{Mark, Shape};

/// The figures in a measure's brackets, and how much of an answer is wanted.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Question<'a> {
    pub(crate) arguments: &'a [i64],
    /// A measure that is costly may stop at this value, since no more is needed.
    pub(crate) enough: Option<i64>,
}

impl Question<'_> {
    pub(crate) fn argument(self, at: usize) -> Option<i64> {
        self.arguments.get(at).copied()
    }

    /// The first two arguments, for measures that cannot be asked without them.
    pub(crate) fn pair(self) -> (i64, i64) {
        (self.argument(0).unwrap_or(1), self.argument(1).unwrap_or(1))
    }
}

/// One value of a measure. A flag is 0 or 1, and a word is its position among the measure's words.
#[derive(Clone, Debug, Default)]
pub(crate) struct Reading {
    pub(crate) value: i64,
    pub(crate) marks: Vec<Mark>,
    /// What keeps the value from being greater.
    pub(crate) cause: Option<Cause>,
    /// For a flag that is false, or with another statement, the length found and the length that it would take.
    pub(crate) shortfall: Option<(i64, i64)>,
    pub(crate) is_estimate: bool,
    /// If the value would be greater on floor that cannot be reached, the width of the way there.
    /// The cause is then what narrows that way.
    pub(crate) way_to_more: Option<i64>,
    /// A statement of the shortfall that says better what is wrong than the measure's own.
    pub(crate) rather: Option<&'static str>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Cause {
    /// A route squeezes past this fixture.
    Beside(usize),
    /// A route squeezes between these two fixtures.
    Between(usize, usize),
    /// A route squeezes between the walls of this room.
    Within(usize),
    /// A clear space ends at this fixture.
    StoppedBy(usize),
    /// No doorways join the room to an entrance.
    CutOff,
    /// A route is no wider than this, and the limit on work came before its exact width.
    OrLess,
    /// The limit on work came before the place where a route narrows.
    Unlocated,
    /// Only a rectangle of this size fits.
    Nearest(i64, i64),
    /// A route is only as wide as this ramp.
    On(usize),
    /// This room is too low to use.
    LowCeiling(usize),
    /// A leaf hits this fixture, or else a wall.
    Hits(Option<usize>),
    /// It is the width of one leaf of two.
    OneLeaf,
    /// There is a step of this height at this doorway.
    Step(usize, i64),
    /// Likewise at this opening of the plan, which is out of doors.
    StepOutdoors(usize, i64),
    /// No wheelchair fits on this ramp or in this lift.
    TooSmall(usize),
    /// The way is up this stair, or a ramp that is too steep.
    Climb(usize),
    /// A ramp climbs this much in this length.
    Slope(i64, i64),
}

impl Reading {
    pub(crate) fn of(value: impl Into<i64>) -> Self {
        Self { value: value.into(), ..Self::default() }
    }

    pub(crate) fn marked(mut self, level: i64, shapes: impl IntoIterator<Item = Shape>) -> Self {
        self.marks.extend(shapes.into_iter().map(|shape| Mark { level, shape }));
        self
    }
}

/// A measure of something that the plan may not describe in full.
#[derive(Clone, Debug)]
pub(crate) enum Answer {
    Sure(Reading),
    /// One of these, depending on something that the plan leaves out.
    Either(Vec<Reading>, Gap),
    Unknown(Gap),
}

/// What a plan leaves out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Gap {
    /// The subject does not give this attribute.
    Attribute(&'static str),
    /// This is not drawn at all.
    Undrawn(&'static str),
    /// What lies outside the door is not drawn.
    Outside,
    /// The use of a room is not known.
    Use,
    /// A door of the room gives no swing or hinge.
    Swings,
    /// A ramp on the way does not say how far it climbs.
    Rise,
    /// There is nothing to measure and nothing to supply, for this reason.
    Moot(&'static str),
    /// Something else, as a clause.
    Other(&'static str),
}

impl Answer {
    pub(crate) fn of(value: impl Into<i64>) -> Self {
        Self::Sure(Reading::of(value))
    }

    /// What `read` gives, if its work has been `paid` for.
    pub(super) fn after(paid: Result<(), Gap>, read: impl FnOnce() -> Self) -> Self {
        paid.map_or_else(Self::Unknown, |()| read())
    }

    pub(crate) fn given(value: Option<i64>, attribute: &'static str) -> Self {
        value.map_or(Self::Unknown(Gap::Attribute(attribute)), Self::of)
    }

    /// One of `readings`, where `gap` is why there may be more than one.
    pub(crate) fn one_of(
        readings: impl IntoIterator<Item = Result<Reading, Gap>>,
        gap: Gap,
    ) -> Self {
        match readings.into_iter().collect::<Result<Vec<_>, _>>() {
            Err(gap) => Self::Unknown(gap),
            Ok(readings) if readings.len() > 1 => Self::Either(readings, gap),
            Ok(mut readings) => readings.pop().map_or(Self::Unknown(gap), Self::Sure),
        }
    }
}

impl From<Reading> for Answer {
    fn from(reading: Reading) -> Self {
        Self::Sure(reading)
    }
}

impl From<Result<Reading, Gap>> for Answer {
    fn from(reading: Result<Reading, Gap>) -> Self {
        reading.map_or_else(Self::Unknown, Self::Sure)
    }
}
