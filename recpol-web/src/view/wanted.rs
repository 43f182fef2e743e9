//! What makes a verdict incomplete, as questions that the page has a control for.

use recpol::Judgement;
use recpol::planisyn::{Leaf, OpeningKind, Plan};
use serde::Serialize;

use crate::change::stock;
use crate::thing::Thing;

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
enum Question {
    Use,
    Width,
    Threshold,
    Hanging,
    Front,
    Rise,
    Landing,
    /// Something is to be put in a room.
    Fixture,
}

#[derive(PartialEq, Serialize)]
pub(super) struct WantedView {
    /// What to do, if there is no control that says it.
    what: String,
    thing: Option<String>,
    question: Option<Question>,
}

pub(super) fn all(plan: &Plan, judgements: &[&Judgement]) -> Vec<WantedView> {
    let mut all = Vec::new();
    for wanted in judgements.iter().flat_map(|it| it.wanted()) {
        let subject = wanted.subject().and_then(|name| Thing::named(plan, name));
        for view in questions(plan, wanted.what(), subject) {
            if !all.contains(&view) {
                all.push(view);
            }
        }
    }
    // A room's use decides which of the other questions matter.
    all.sort_by_key(|it| (it.question != Some(Question::Use), it.question.is_none()));
    all
}

fn questions(plan: &Plan, what: &str, subject: Option<Thing>) -> Vec<WantedView> {
    let ask = |question, thing: Thing| WantedView {
        what: String::new(),
        thing: Some(thing.id(plan)),
        question: Some(question),
    };
    let attribute = what.strip_prefix("give its `").and_then(|rest| rest.strip_suffix('`'));
    let asked: Vec<WantedView> = match (attribute, subject.clone()) {
        (Some("width"), Some(it @ Thing::Door(_))) => vec![ask(Question::Width, it)],
        (Some("threshold"), Some(it @ (Thing::Door(_) | Thing::Fixture(..)))) => {
            vec![ask(Question::Threshold, it)]
        }
        (Some("swing" | "hinge"), Some(it @ Thing::Door(_))) => vec![ask(Question::Hanging, it)],
        (Some("front"), Some(it @ Thing::Fixture(..))) => vec![ask(Question::Front, it)],
        (Some("rise"), Some(it @ Thing::Fixture(..))) => vec![ask(Question::Rise, it)],
        (_, Some(it @ Thing::Door(_))) if what.contains("`EXT`") => {
            vec![ask(Question::Landing, it)]
        }
        _ if what.contains("each ramp") => {
            let lacks_rise = |it: &Thing| matches!(it, Thing::Fixture(_, it) if it.class() == "ramp" && it.rise().is_none());
            Thing::fixtures(plan).filter(lacks_rise).map(|it| ask(Question::Rise, it)).collect()
        }
        _ if what.contains("unknown use") => {
            let is_unknown = |it: &Thing| matches!(it, Thing::Room(room) if room.has_unknown_use());
            Thing::rooms(plan).filter(is_unknown).map(|it| ask(Question::Use, it)).collect()
        }
        (_, Some(near)) if what.contains("`swing` and `hinge`") => {
            unhung_doors(plan, &near).map(|it| ask(Question::Hanging, it)).collect()
        }
        _ => Vec::new(),
    };
    if !asked.is_empty() {
        return asked;
    }
    let lowered = what.to_lowercase();
    let is_stocked = |word: &str| word == "furniture" || stock::find(word).is_some();
    let is_to_furnish = what.starts_with("draw ") && lowered.split([' ', ',']).any(is_stocked);
    let question = is_to_furnish.then_some(Question::Fixture);
    vec![WantedView { what: what.to_owned(), thing: subject.map(|it| it.id(plan)), question }]
}

/// The hinged doors with no swing or no hinge, of the rooms that a thing is in or between.
fn unhung_doors<'a>(plan: &'a Plan, near: &Thing<'a>) -> impl Iterator<Item = Thing<'a>> + use<'a> {
    let rooms: Vec<&str> = match near {
        Thing::Door(door) => {
            door.faces().iter().map(|it| plan.modules()[it.module()].name()).collect()
        }
        _ => near.room(plan).map(|room| room.name()).into_iter().collect(),
    };
    Thing::doors(plan).filter(move |thing| {
        let Thing::Door(door) = thing else { return false };
        let lacks_hinge = door.leaf() == Leaf::Single && door.hinge().is_none();
        door.kind() == OpeningKind::Door
            && matches!(door.leaf(), Leaf::Single | Leaf::Double)
            && (door.swing().is_none() || lacks_hinge)
            && door.faces().iter().any(|it| rooms.contains(&plan.modules()[it.module()].name()))
    })
}
