//! What a rule applies to.

use super::table::{Text, fault};
use crate::expr::compile::{has_class, suggested_classes};
use crate::measure::registry::Scope;
use crate::measure::room_noun;
use crate::measure::survey::{Subject, Survey};
use crate::syntax::Diagnostic;
use crate::{FixtureClass, ModuleType};

/// One entry of `applies_to`.
#[derive(Clone, Debug)]
pub(super) struct Selector {
    /// The type of room that it is, is in or leads into.
    pub(super) room: Option<ModuleType>,
    pub(super) thing: Thing,
}

#[derive(Clone, Debug)]
pub(super) enum Thing {
    Dwelling,
    Room,
    Door,
    Fixture(String),
}

/// Whether a subject is selected.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Selected {
    No,
    /// It depends on the use of a room, which is unknown.
    Perhaps,
    Yes,
}

impl Selector {
    /// Reads one. The pack's own `classes` are sorted.
    pub(super) fn parse(text: Text<'_>, classes: &[String]) -> Result<Self, Diagnostic> {
        let part = |word: &str| match word {
            "door" => Some(Thing::Door),
            _ if FixtureClass::find(word).is_some() || has_class(classes, word) => {
                Some(Thing::Fixture(word.to_owned()))
            }
            _ => None,
        };
        let found = match (text.value, text.value.split_once('.')) {
            ("DWL", _) => Ok((None, Thing::Dwelling)),
            ("room", _) => Ok((None, Thing::Room)),
            (word, None) => match ModuleType::from_word(word) {
                Some(kind) => Ok((Some(kind), Thing::Room)),
                None => part(word).map(|thing| (None, thing)).ok_or(word),
            },
            (_, Some((kind, word))) => ModuleType::from_word(kind)
                .ok_or(kind)
                .and_then(|kind| Ok((Some(kind), part(word).ok_or(word)?))),
        };
        found.map(|(room, thing)| Self { room, thing }).map_err(|word| {
            let known = (["DWL", "room", "door"].into_iter())
                .chain(ModuleType::ALL.iter().map(|kind| kind.word()))
                .chain(FixtureClass::ALL.iter().map(|class| class.name()))
                .chain(suggested_classes(classes));
            fault(text.span, format!("a rule cannot apply to `{}`", text.value))
                .with_hint("write `DWL`, `room`, `BED`, `door`, `BED.door` or a fixture class; list your own classes under `classes`")
                .with_suggestion(word, known.filter(|&known| known != word))
        })
    }

    pub(super) fn scope(&self) -> Scope {
        match self.thing {
            Thing::Dwelling => Scope::Dwelling,
            Thing::Room => Scope::Room,
            Thing::Door => Scope::Door,
            Thing::Fixture(_) => Scope::Fixture,
        }
    }

    /// What it selects, as in "no door is drawn".
    pub(super) fn noun(&self) -> String {
        match (&self.thing, self.room.map(room_noun)) {
            (Thing::Dwelling, _) => "dwelling".to_owned(),
            (Thing::Room, room) => room.unwrap_or("room").to_owned(),
            (Thing::Door, room) => {
                room.map_or_else(|| "door".to_owned(), |room| format!("{room} door"))
            }
            (Thing::Fixture(class), _) => class.clone(),
        }
    }

    /// Whether a subject is a fitting of a home that is out of doors, where it was not asked for.
    pub(super) fn finds_astray(&self, survey: &Survey<'_>, subject: Subject) -> bool {
        let (None, Subject::Fixture(at)) = (self.room, subject) else { return false };
        let home = || FixtureClass::find(survey.fixture(at).class()).and_then(FixtureClass::home);
        survey.kind(survey.fixture(at).module()) == Some(ModuleType::External)
            && home().is_some_and(|home| home != ModuleType::Circulation)
    }

    /// Whether it selects a subject of its own scope.
    pub(super) fn selects(&self, survey: &Survey<'_>, subject: Subject) -> Selected {
        if let (Thing::Fixture(class), Subject::Fixture(at)) = (&self.thing, subject)
            && !survey.fixture(at).is_a(class)
        {
            return Selected::No;
        }
        let Some(room) = survey.room_of(subject) else { return Selected::Yes };
        let is_selected = match (self.room, survey.kind(room)) {
            (Some(_), None) => return Selected::Perhaps,
            (Some(wanted), Some(kind)) => wanted == kind,
            (None, kind) => {
                kind != Some(ModuleType::External) || matches!(self.thing, Thing::Fixture(_))
            }
        };
        if is_selected { Selected::Yes } else { Selected::No }
    }
}
