//! Counting doors, fixtures and rooms.

use super::reading::{Answer, Gap, Reading};
use super::room_noun;
use super::survey::{Subject, Survey};
use crate::{FixtureClass, ModuleType, OpeningKind, PlacedFixture};

const ANY_FIXTURE: &str = "fixture";
const HOME_SUFFIX: &str = "_fixture";
const STOREY_SUFFIX: &str = "_storey";

/// Something that a condition counts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Tally {
    /// `D`, `W` or `P`.
    Openings(OpeningKind),
    /// `BED`: a dwelling's rooms of a type, or those that a room opens to.
    Rooms(ModuleType),
    /// `fixture`.
    Fixtures,
    /// `KIT_fixture`.
    FixturesOf(ModuleType),
    /// `handrail`.
    Class(String),
    /// `main_bedroom`: 1 of what a group has chosen, and 0 of anything else.
    Chosen(Chosen),
    /// `main_bedroom_storey`: 1 of whatever is on the same level as that.
    OnStoreyOf(Chosen),
}

/// A group of a pack, as a condition names it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Chosen {
    pub(crate) at: usize,
    pub(crate) name: String,
    pub(crate) title: String,
}

impl Tally {
    /// What a name counts. `is_class` knows the classes that the language does not.
    pub(crate) fn named(name: &str, is_class: impl Fn(&str) -> bool) -> Option<Self> {
        let home = || name.strip_suffix(HOME_SUFFIX).and_then(ModuleType::from_word);
        let class =
            || (FixtureClass::find(name).is_some() || is_class(name)).then(|| name.to_owned());
        (OpeningKind::from_word(name).map(Self::Openings))
            .or_else(|| ModuleType::from_word(name).map(Self::Rooms))
            .or_else(|| (name == ANY_FIXTURE).then_some(Self::Fixtures))
            .or_else(|| home().map(Self::FixturesOf))
            .or_else(|| class().map(Self::Class))
    }

    pub(crate) fn of_group<'a>(
        name: &str,
        mut groups: impl Iterator<Item = &'a Chosen>,
    ) -> Option<Self> {
        groups.find_map(|group| match name.strip_prefix(&group.name)? {
            "" => Some(Self::Chosen(group.clone())),
            STOREY_SUFFIX => Some(Self::OnStoreyOf(group.clone())),
            _ => None,
        })
    }

    /// Every name that the language can count, those in the same case as `written` first.
    pub(crate) fn names(written: &str) -> Vec<String> {
        let words = (OpeningKind::ALL.iter().map(|kind| kind.word()))
            .chain(ModuleType::ALL.iter().map(|kind| kind.word()))
            .chain(FixtureClass::ALL.iter().map(|class| class.name()))
            .chain([ANY_FIXTURE]);
        let homes = ModuleType::ALL.iter().map(|kind| format!("{kind}{HOME_SUFFIX}"));
        let mut names: Vec<String> = words.map(str::to_owned).chain(homes).collect();
        let is_capital = |name: &str| name.starts_with(char::is_uppercase);
        names.sort_by_key(|name| is_capital(name) != is_capital(written));
        names
    }

    /// One of the things counted, such as `door`.
    pub(crate) fn noun(&self) -> String {
        match self {
            Self::Openings(kind) => kind.noun().to_owned(),
            Self::Rooms(kind) => room_noun(*kind).to_owned(),
            Self::Fixtures => ANY_FIXTURE.to_owned(),
            Self::FixturesOf(kind) => format!("{} fixture", room_noun(*kind)),
            Self::Class(class) => class.clone(),
            Self::Chosen(group) => group.title.clone(),
            Self::OnStoreyOf(group) => format!("on the storey of {}", group.title),
        }
    }

    /// How many there are in the room of a subject, or in the whole dwelling.
    pub(crate) fn count(&self, survey: &Survey<'_>, subject: Subject) -> Answer {
        let (plan, room) = (survey.plan, survey.room_of(subject));
        if let Some(Err(gap)) = room.map(|room| survey.afford_contents(room)) {
            return Answer::Unknown(gap);
        }
        let count = match (self, room) {
            (Self::Chosen(group) | Self::OnStoreyOf(group), _) => {
                let level = |it| survey.room_of(it).map(|room| survey.room(room).level());
                usize::from(match (survey.chosen(group.at), self) {
                    (Err(Some(gap)), _) => return Answer::Unknown(gap),
                    (Err(None), _) => false,
                    (Ok(chosen), Self::OnStoreyOf(_)) => level(chosen) == level(subject),
                    (Ok(chosen), _) => chosen == subject || Some(chosen) == room.map(Subject::Room),
                })
            }
            (&Self::Rooms(kind), _) => return count_rooms(survey, kind, room),
            (&Self::Openings(kind), None) => {
                plan.openings().iter().filter(|o| o.kind() == kind).count()
            }
            (&Self::Openings(kind), Some(room)) => survey
                .room(room)
                .openings()
                .iter()
                .filter(|&&at| plan.openings()[at].kind() == kind)
                .count(),
            (_, None) => plan.fixtures().iter().filter(|fixture| self.includes(fixture)).count(),
            (_, Some(room)) => {
                survey.fixtures_in(room).filter(|fixture| self.includes(fixture)).count()
            }
        };
        Answer::of(count as i64)
    }

    pub(crate) fn includes(&self, fixture: &PlacedFixture) -> bool {
        match self {
            Self::Class(class) => fixture.is_a(class),
            Self::FixturesOf(kind) => {
                FixtureClass::find(fixture.class()).and_then(FixtureClass::home) == Some(*kind)
            }
            _ => true,
        }
    }
}

fn count_rooms(survey: &Survey<'_>, kind: ModuleType, from: Option<usize>) -> Answer {
    let mut rooms: Vec<usize> = match from {
        None => (0..survey.plan.modules().len()).collect(),
        Some(room) => {
            let openings =
                survey.room(room).openings().iter().map(|&at| &survey.plan.openings()[at]);
            let faces = openings
                .filter(|opening| opening.kind().is_traversable())
                .flat_map(|opening| opening.faces());
            faces.map(|face| face.module()).filter(|&other| other != room).collect()
        }
    };
    rooms.sort_unstable();
    rooms.dedup();
    let count = |wanted| rooms.iter().filter(|&&room| survey.kind(room) == wanted).count() as i64;
    // Each room of unknown use may or may not be one.
    let (sure, unknown) = (count(Some(kind)), count(None));
    Answer::one_of((sure..=sure + unknown).map(|count| Ok(Reading::of(count))), Gap::Use)
}
