//! What a person asks to change, as the edits of `plan-repair`.

mod landing;
mod length;
mod moving;
mod placing;
pub(crate) mod stock;

use plan_repair::{Edit, Editor, rewrite};
use recpol::planisyn::geometry::Xy;
use recpol::planisyn::{Hinge, Leaf, ModuleType, PlacedOpening, Plan, Swing, Units};
use serde::Deserialize;

pub(crate) use self::length::millimetres;
use crate::refusal::Refusal;
use crate::thing::Thing;

/// A change to one [`Thing`]. Lengths that are text are as they were typed.
#[derive(Debug, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case", deny_unknown_fields)]
pub(crate) enum Change {
    /// By this step in millimetres, or as much of it as can be taken.
    Move {
        by: [f64; 2],
    },
    /// Anticlockwise. A turn of nothing states the front that it is drawn with.
    Turn {
        degrees: f64,
    },
    Remove {},
    /// A fixture in a room.
    Add {
        class: String,
        width: String,
        depth: String,
    },
    /// `swing` is `slide` for a door that does.
    Hang {
        swing: String,
        hinge: String,
    },
    Width {
        to: String,
    },
    Threshold {
        to: String,
    },
    Rise {
        to: String,
    },
    /// Outside a door, of a size such as `1500 x 1200`.
    Landing {
        to: String,
    },
    Use {
        to: String,
    },
}

/// A change that has been made.
pub(crate) struct Made<T> {
    /// The plan, or the text.
    pub(crate) result: T,
    pub(crate) words: String,
    /// The id of a thing that is new.
    pub(crate) added: Option<String>,
}

impl Change {
    /// Makes it to a text, of which `plan` is one dwelling.
    pub(crate) fn make(
        &self,
        text: &str,
        plan: &Plan,
        id: &str,
        units: Units,
    ) -> Result<Made<String>, Refusal> {
        let thing = Thing::with_id(plan, id).ok_or_else(|| format!("there is no `{id}`"))?;
        if let (Self::Landing { to }, Thing::Door(door)) = (self, &thing) {
            let (result, name) = landing::added(text, plan, door, to)?;
            return Ok(Made { result, words: format!("Added {name}"), added: Some(name) });
        }
        let Made { result, words, added } = self.edit(&Editor::new(plan)?, &thing, units)?;
        Ok(Made { result: rewrite(text, &[result])?, words, added })
    }

    fn edit(&self, editor: &Editor, thing: &Thing, units: Units) -> Result<Made<Plan>, Refusal> {
        let plan = editor.plan();
        let (id, what) = (&thing.id(plan), thing.words(plan));
        let (edits, words) = match (self, thing) {
            (Self::Move { by }, _) => return moving::moved(editor, thing, Xy::from(*by), units),
            (Self::Add { class, width, depth }, Thing::Room(room)) => {
                let size = [millimetres(width, 1)?, millimetres(depth, 1)?];
                return placing::added(editor, room, class, size);
            }
            (&Self::Turn { degrees }, &Thing::Fixture(at, _)) => {
                let verb = if degrees == 0.0 { "Confirmed the front of" } else { "Turned" };
                (placing::turns(editor, at, degrees), format!("{verb} the {what}"))
            }
            (Self::Remove {}, Thing::Fixture(..)) => {
                (vec![Edit::remove(id)], format!("Deleted the {what}"))
            }
            (Self::Hang { swing, hinge }, Thing::Door(door)) => {
                let edit = hung(id, door, swing, hinge).ok_or("a door cannot be hung that way")?;
                (vec![edit], format!("Rehung the {what}"))
            }
            (Self::Width { to }, Thing::Door(door)) => {
                let width = millimetres(to, 1)?;
                let more = width - door.width();
                let ways = [[more / 2, more - more / 2], [0, more], [more, 0]];
                let words = format!("Made the {what} {} wide", units.length(width));
                (ways.map(|by| Edit::widen(id, by)).into(), words)
            }
            (Self::Threshold { to }, Thing::Door(_) | Thing::Fixture(..)) => {
                let height = millimetres(to, 0)?;
                let words = format!("Gave the {what} a threshold of {}", units.length(height));
                (vec![Edit::threshold(id, height)], words)
            }
            (Self::Rise { to }, Thing::Fixture(..)) => {
                let rise = millimetres(to, 1)?;
                let words = format!("Gave the {what} a rise of {}", units.length(rise));
                (vec![Edit::set_rise(id, rise)], words)
            }
            (Self::Use { to }, Thing::Room(_)) => {
                let kind = ModuleType::from_word(to).ok_or("there is no such use")?;
                (vec![Edit::set_use(id, kind)], format!("Set the use of {what}"))
            }
            _ => return Err(format!("that cannot be done to the {what}").into()),
        };
        Ok(Made { result: first_that_holds(editor, edits)?, words, added: None })
    }
}

fn unused_name(plan: &Plan, stem: &str) -> String {
    let numbered = (2..).map(|number| format!("{stem}{number}"));
    let mut names = [stem.to_owned()].into_iter().chain(numbered);
    names.find(|name| Thing::named(plan, name).is_none()).unwrap_or_default()
}

/// Tries ways to do one thing. If none will do, it is the first that says why.
fn first_that_holds(editor: &Editor, ways: Vec<Edit>) -> Result<Plan, Refusal> {
    let mut ways = ways.into_iter().map(|edit| [edit]);
    editor.apply(&ways.next().ok_or("there is no room for it")?).or_else(|why| {
        let mut likely = ways.filter(|way| editor.may_apply(way));
        likely.find_map(|way| editor.apply(&way).ok()).ok_or_else(|| why.into())
    })
}

fn hung(id: &str, door: &PlacedOpening, swing: &str, hinge: &str) -> Option<Edit> {
    let hinge = Hinge::from_word(hinge)?;
    if swing == "slide" {
        return Some(Edit::slide(id, hinge));
    }
    let mut edit = Edit::rehang(id, Swing::from_word(swing)?, hinge);
    if let (Edit::Rehang { leaf, .. }, Leaf::Double) = (&mut edit, door.leaf()) {
        *leaf = Leaf::Double;
    }
    Some(edit)
}
