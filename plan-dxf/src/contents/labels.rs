//! The texts that may name rooms.

use std::collections::BTreeMap;

use planisyn::geometry::{Bounds, Xy};
use planisyn::room_types::RoomTypes;

use super::Contents;
use crate::layers::{Role, Words};
use crate::lines::{Boxes, sets};
use crate::sheet::Text;

/// A longer text is a note, even if it speaks of a room.
const MOST_WORDS: usize = 4;
const MOST_LETTERS: usize = 40;
/// So is one of three words, in letters under this share of the usual height of names.
const SMALL: f64 = 0.8;
/// The lines of one name are no further apart than this many times their height.
const LEADING: f64 = 2.0;
const NOTES: &str = "note notes nota notas keyn dim dims dimension* bemass* ttlb";

impl Contents<'_> {
    /// Names of known kinds of room, and whatever else is written on a layer that is for names.
    pub(crate) fn labels(&self, types: &RoomTypes) -> Vec<(String, Xy)> {
        let is_wanted = |text: &&Text| {
            let role = self.roles.layers[text.layer].0;
            matches!(
                role,
                Role::Remark
                    | Role::Outline
                    | Role::Unknown
                    | Role::Wall
                    | Role::Railing
                    | Role::Elsewhere
            ) && self.bounds.contains(text.middle)
                && is_wordy(&text.words)
        };
        let texts: Vec<&Text> = self.sheet.texts.iter().filter(is_wanted).collect();
        let names =
            texts.iter().filter(|it| is_short(&it.words) && types.classify(&it.words).is_some());
        let mut heights: Vec<f64> = names.map(|it| it.up.length()).collect();
        heights.sort_by(f64::total_cmp);
        let usual = heights.get(heights.len() / 2).copied().unwrap_or(0.0);
        let is_aside = |text: &Text| {
            text.up.length() < SMALL * usual && text.words.split_whitespace().count() > 2
        };
        let mut layers: BTreeMap<usize, Vec<&Text>> = BTreeMap::new();
        for text in texts.into_iter().filter(|it| !is_aside(it)) {
            layers.entry(text.layer).or_default().push(text);
        }
        let read = |(layer, texts): (usize, Vec<&Text>)| {
            let names = self.stacked(&texts).into_iter().filter(|it| is_short(&it.0));
            let (known, other): (Vec<_>, Vec<_>) =
                names.partition(|it| types.classify(&it.0).is_some());
            (Words::of_name(&self.sheet.layers[layer].name), known, other)
        };
        let mut layers: Vec<_> = layers.into_iter().map(read).collect();
        if layers.iter().any(|(words, known, _)| known.len() > 1 && !words.have(NOTES)) {
            layers.retain(|it| !it.0.have(NOTES));
        }
        let names = layers.into_iter().flat_map(|(words, known, other)| {
            let is_for_names = words.speak_of_rooms() || known.len() >= other.len();
            known.into_iter().chain(other.into_iter().filter(move |_| is_for_names))
        });
        names.collect()
    }

    /// With the lines of one name, such as "MASTER" over "BEDROOM", made one text.
    fn stacked(&self, texts: &[&Text]) -> Vec<(String, Xy)> {
        let spot = |text: &Text| Bounds::between(text.middle, text.middle);
        let boxes = Boxes::new(texts.iter().map(|it| spot(it)), self.budget);
        let links = |at: usize| {
            let (own, height) = (texts[at], texts[at].up.length());
            let half_width = 0.4 * height * own.words.chars().count() as f64;
            boxes.near(spot(own).grown(half_width + LEADING * height)).into_iter().filter(
                move |&other| {
                    let (step, up) = (texts[other].middle - own.middle, own.up.unit());
                    texts[other].up.distance(own.up) <= 0.05 * height
                        && (0.8 * height..=LEADING * height).contains(&step.dot(up).abs())
                        && step.cross(up).abs() <= half_width
                },
            )
        };
        let join = |mut set: Vec<usize>| {
            let up = texts[set[0]].up;
            set.sort_by(|&a, &b| texts[b].middle.dot(up).total_cmp(&texts[a].middle.dot(up)));
            let words: Vec<&str> = set.iter().map(|&at| texts[at].words.as_str()).collect();
            let sum = set.iter().fold(Xy::ZERO, |sum, &at| sum + texts[at].middle);
            (words.join(" "), sum / set.len() as f64)
        };
        sets(texts.len(), links).into_iter().map(join).collect()
    }
}

/// Whether it has more of words than of figures, unlike "12.5 m2" and "H-0007".
fn is_wordy(text: &str) -> bool {
    let letters = text.chars().filter(|it| it.is_alphabetic()).count();
    letters >= 2 && letters > text.chars().filter(|it| it.is_numeric()).count()
}

fn is_short(text: &str) -> bool {
    let words = text.split_whitespace().filter(|word| word.contains(char::is_alphabetic));
    words.count() <= MOST_WORDS && text.chars().count() <= MOST_LETTERS
}
