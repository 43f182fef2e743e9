//! How findings name rooms, doors and fixtures.

use std::fmt;

use super::reading::{Cause, Gap, Reading};
use super::survey::{Subject, Survey};
use crate::ModuleType;
use crate::syntax::Span;

/// A list names this many things, and counts the rest.
const MOST_NAMED: usize = 8;

/// `a`, `a and b` or `a, b and c`, with any conjunction.
pub(crate) fn listed(items: &[impl AsRef<str>], conjunction: &str) -> String {
    let mut words: Vec<String> =
        items.iter().take(MOST_NAMED).map(|item| item.as_ref().to_owned()).collect();
    if items.len() > MOST_NAMED {
        words[MOST_NAMED - 1] = format!("{} more", items.len() - MOST_NAMED + 1);
    }
    match words.split_last() {
        Some((last, [])) => last.clone(),
        Some((last, rest)) => format!("{} {conjunction} {last}", rest.join(", ")),
        None => String::new(),
    }
}

/// A type of room in words.
pub(crate) fn room_noun(kind: ModuleType) -> &'static str {
    match kind {
        ModuleType::Entry => "entry hall",
        ModuleType::Circulation => "corridor",
        ModuleType::Sanitary => "bathroom",
        ModuleType::Bedroom => "bedroom",
        ModuleType::Living => "living room",
        ModuleType::Kitchen => "kitchen",
        ModuleType::Service => "service room",
        ModuleType::External => "outdoor space",
    }
}

impl Survey<'_> {
    /// A subject as it reads in a sentence.
    pub(crate) fn describe(&self, subject: Subject) -> String {
        match subject {
            Subject::Dwelling => self.plan.written_name().to_owned(),
            Subject::Room(room) => self.room(room).name().to_owned(),
            Subject::Fixture(at) => {
                format!(
                    "{} in {}",
                    self.fixture_name(at),
                    self.room(self.fixture(at).module()).name()
                )
            }
            Subject::Door(at) => {
                let doorway = self.doorways()[at];
                let (opening, room) = (&self.plan.openings()[doorway.opening], doorway.inside.room);
                let (noun, inside) = (opening.kind().noun(), self.room(room).name());
                match doorway.outside {
                    Some(outside) => {
                        format!("the {noun} from {} to {inside}", self.room(outside.room).name())
                    }
                    None => format!("the outside {noun} {} of {inside}", opening.written_name()),
                }
            }
        }
    }

    /// `the linen cupboard`, or where the name is no adjective, `the bench b2`, `the wc` or `wc1`.
    fn fixture_name(&self, at: usize) -> String {
        let (name, class) = (self.fixture(at).name(), self.fixture(at).written_class());
        if name == class {
            format!("the {class}")
        } else if name.contains(class) {
            name.to_owned()
        } else if !name.chars().all(|c| c.is_ascii_lowercase()) {
            format!("the {class} {name}")
        } else {
            format!("the {name} {class}")
        }
    }

    /// The shortest way to refer to a subject, such as `main` or `hall.D1`.
    pub(crate) fn reference(&self, subject: Subject) -> String {
        match subject {
            Subject::Dwelling | Subject::Room(_) => self.describe(subject),
            Subject::Fixture(at) => self.fixture(at).name().to_owned(),
            Subject::Door(at) => {
                let doorway = self.doorways()[at];
                let (opening, room) = (&self.plan.openings()[doorway.opening], doorway.inside.room);
                if let Some(written) = &opening.written_name.0 {
                    return written.to_string();
                }
                let name = opening.face_in(room).map_or(opening.name(), |face| face.name());
                format!("{}.{name}", self.room(room).name())
            }
        }
    }

    /// The names of a subject and the rooms that it belongs to, as the user wrote them.
    pub(crate) fn identifiers(&self, subject: Subject) -> Vec<String> {
        let other = match subject {
            Subject::Dwelling => Some(self.plan.written_name()),
            Subject::Room(_) => None,
            Subject::Door(at) => {
                self.doorways()[at].outside.map(|outside| self.room(outside.room).name())
            }
            Subject::Fixture(at) => Some(self.fixture(at).name()),
        };
        let room = self.room_of(subject).map(|room| self.room(room).name());
        let door = matches!(subject, Subject::Door(_)).then(|| self.reference(subject));
        room.into_iter().chain(other).map(str::to_owned).chain(door).collect()
    }

    /// Where a subject is declared.
    pub(crate) fn span(&self, subject: Subject) -> Option<Span> {
        match subject {
            Subject::Dwelling => self.plan.span(),
            Subject::Room(room) => self.room(room).span(),
            Subject::Fixture(at) => self.fixture(at).span(),
            Subject::Door(at) => {
                let doorway = self.doorways()[at];
                let face = self.plan.openings()[doorway.opening].face_in(doorway.inside.room);
                face.and_then(|face| face.span()).or(self.room(doorway.inside.room).span())
            }
        }
    }

    /// Why a reading is no greater, as the end of a sentence.
    pub(crate) fn describe_limit(&self, reading: &Reading) -> String {
        let cause = reading.cause.map(|cause| self.describe_cause(cause)).unwrap_or_default();
        match reading.way_to_more {
            Some(0) => format!(", as the floor that it needs is cut off{cause}"),
            Some(width) => format!(
                ", as the floor that it needs is cut off: the way there narrows to {}{cause}",
                self.units().length(width)
            ),
            None => cause,
        }
    }

    /// A cause as the end of a sentence, with the space or comma that leads into it.
    fn describe_cause(&self, cause: Cause) -> String {
        let length = |length| self.units().length(length);
        match cause {
            Cause::Beside(at) => format!(" beside {}", self.fixture_name(at)),
            Cause::Between(a, b) => {
                format!(" between {} and {}", self.fixture_name(a), self.fixture_name(b))
            }
            Cause::Within(room) => format!(" in {}", self.room(room).name()),
            Cause::StoppedBy(at) => format!(", up to {}", self.fixture_name(at)),
            Cause::CutOff => ", as no doors lead there from an entrance".to_owned(),
            Cause::OrLess => " or less".to_owned(),
            Cause::Unlocated => String::new(),
            Cause::Nearest(a, b) => format!("; {} does", self.units().size(a, b)),
            Cause::On(at) => format!(" on {}", self.fixture_name(at)),
            Cause::LowCeiling(room) => {
                let (room, needed) = (self.room(room).name(), self.needs.headroom);
                format!(", as {room} has less than {} of headroom", length(needed))
            }
            Cause::Hits(Some(at)) => format!(" when its leaf hits {}", self.fixture_name(at)),
            Cause::Hits(None) => " when its leaf hits a wall".to_owned(),
            Cause::OneLeaf => " with one of its two leaves open".to_owned(),
            Cause::Step(at, height) => {
                format!(
                    ": there is one of {} at {}",
                    length(height),
                    self.describe(Subject::Door(at))
                )
            }
            Cause::StepOutdoors(at, height) => {
                let faces = self.plan.openings()[at].faces().iter();
                let mut rooms = Vec::from_iter(faces.map(|it| self.room(it.module()).name()));
                rooms.sort_unstable();
                let place = if rooms.len() > 1 { "between" } else { "on the way to" };
                format!(": there is one of {} {place} {}", length(height), listed(&rooms, "and"))
            }
            Cause::TooSmall(at) => {
                format!(": {} is too small for a wheelchair", self.fixture_name(at))
            }
            Cause::Climb(at) if self.fixture(at).class() == "ramp" => {
                format!(": {} is too steep for wheels", self.fixture_name(at))
            }
            Cause::Climb(at) => format!(": the only way is by {}", self.fixture_name(at)),
            Cause::Slope(rise, run) => format!(": it climbs {} in {}", length(rise), length(run)),
        }
    }
}

/// Why something cannot be measured.
impl fmt::Display for Gap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Attribute(name) => write!(f, "no `{name}` is given"),
            Self::Undrawn(thing) => write!(f, "no {thing} is drawn"),
            Self::Outside => f.write_str("what lies outside the door is not drawn"),
            Self::Use => f.write_str("the use of a room is unknown"),
            Self::Swings => f.write_str("a door of the room gives no `swing` or no `hinge`"),
            Self::Rise => f.write_str("a ramp on the way gives no `rise`"),
            Self::Moot(reason) | Self::Other(reason) => f.write_str(reason),
        }
    }
}

impl Gap {
    /// What to do about it.
    pub(crate) fn remedy(self) -> String {
        match self {
            Self::Attribute(name) => format!("give its `{name}`"),
            Self::Undrawn(thing) => format!("draw the {thing}"),
            Self::Outside => "draw what lies outside it, as an `EXT` module".to_owned(),
            Self::Use => "say what each room of unknown use is for".to_owned(),
            Self::Swings => "give each door of the room its `swing` and `hinge`".to_owned(),
            Self::Rise => "give each ramp on the way to it its `rise`".to_owned(),
            Self::Moot(reason) | Self::Other(reason) => format!("check it by hand, as {reason}"),
        }
    }
}

impl Cause {
    pub(crate) fn is_on_route(self) -> bool {
        !matches!(self, Self::StoppedBy(_) | Self::Nearest(..))
    }

    /// What is to blame, if it is something that the plan declares.
    pub(crate) fn culprits(self) -> Vec<Subject> {
        match self {
            Self::Beside(at)
            | Self::StoppedBy(at)
            | Self::On(at)
            | Self::Climb(at)
            | Self::TooSmall(at)
            | Self::Hits(Some(at)) => vec![Subject::Fixture(at)],
            Self::Between(a, b) => vec![Subject::Fixture(a), Subject::Fixture(b)],
            Self::Within(room) => vec![Subject::Room(room)],
            Self::Step(at, _) => vec![Subject::Door(at)],
            _ => Vec::new(),
        }
    }
}
