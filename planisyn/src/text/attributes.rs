//! Which attributes each kind of declaration takes, and what values.

use super::amount::{Amount, Grid};
use super::token::{COMPASS, side_of};
use super::tree::{Attribute, Value};
use crate::model::{Identity, Joint, side_letter};
use crate::syntax::Diagnostic;
use crate::world::Side;
use crate::{
    Category, Dwelling, Fixture, Hinge, Leaf, Level, Module, Mount, Opening, Swing, codes,
};

pub(super) const UNKNOWN_USE: &str = "unknown";

type Outcome<T = ()> = Result<T, Diagnostic>;
type Setter<T> = fn(&mut T, &Attribute) -> Outcome;

/// Something that takes `key=value` attributes. All of them take `label` and `guid` too.
pub(super) trait Attributed: Sized + 'static {
    const NOUN: &'static str;
    const KEYS: &'static [(&'static str, Setter<Self>)];

    fn identity(&mut self) -> &mut Identity;
}

/// Makes `$type` [`Attributed`], with a statement for each key. `$holder` is its field that has
/// the identity, if it has none itself.
macro_rules! attributes {
    ($type:ty $(: $holder:ident)?, $noun:literal, |$own:ident, $given:ident| { $($key:literal => $set:expr,)+ }) => {
        impl Attributed for $type {
            const NOUN: &'static str = $noun;
            const KEYS: &'static [(&'static str, Setter<Self>)] = &[$(($key, |$own, $given| {
                $set;
                Ok(())
            })),+];

            fn identity(&mut self) -> &mut Identity {
                &mut self$(.$holder)?.identity
            }
        }
    };
}

attributes!(Dwelling, "a dwelling", |own, given| {
    "level" => own.level = Some(given.number()?),
    "category" => own.category = Some(given.one_of(Category::ALL, Category::word)?),
    "cell" => own.cell = given.cell()?,
    "north" => own.north = Some(given.number()?),
});

attributes!(Level, "a level", |own, given| {
    "elevation" => own.elevation = Some(given.length()?),
    "height" => own.height = Some(given.length()?),
});

attributes!(Module, "a module", |own, given| {
    "level" => own.level = Some(given.number()?),
    "category" => own.category = Some(given.one_of(Category::ALL, Category::word)?),
    "height" => own.height = Some(given.length()?),
    "floor" => own.floor = Some(given.length()?),
    "use" => own.unknown_use = given.one_of(&[true], |_| UNKNOWN_USE)?,
});

attributes!(Fixture, "a fixture", |own, given| {
    "front" => own.front = Some(given.one_of(&COMPASS, side_letter)?),
    "mount" => own.mount = Some(given.one_of(Mount::ALL, Mount::word)?),
    "height" => own.height = Some(given.length()?),
    "threshold" => own.threshold = Some(given.length()?),
    "rise" => own.rise = Some(given.length()?),
    "underside" => own.underside = Some(given.length()?),
    "to" => own.to = Some(given.text()?),
});

attributes!(Opening, "an opening", |own, given| {
    "width" => (own.width, own.estimated) = given.width()?,
    "inset" => own.inset = Some(given.length()?),
    "leaf" => own.leaf = Some(given.one_of(Leaf::ALL, Leaf::word)?),
    "swing" => own.swing = Some(given.one_of(Swing::ALL, Swing::word)?),
    "hinge" => own.hinge = Some(given.one_of(Hinge::ALL, Hinge::word)?),
    "threshold" => own.threshold = Some(given.length()?),
    "sill" => own.sill = Some(given.length()?),
    "height" => own.height = Some(given.length()?),
});

attributes!(Joint: opening, "an opening between two rooms", |own, given| {
    "width" => (own.opening.width, own.opening.estimated) = given.width()?,
    "leaf" => own.opening.leaf = Some(given.one_of(Leaf::ALL, Leaf::word)?),
    "swing" => own.opening.swing = Some(given.swing_into(own)?),
    "hinge" => (own.opening.hinge, own.hinge) = given.hinge()?,
    "threshold" => own.opening.threshold = Some(given.length()?),
    "sill" => own.opening.sill = Some(given.length()?),
    "height" => own.opening.height = Some(given.length()?),
});

/// Sets each attribute that `own` takes, and gives an error for each of the others.
pub(super) fn apply<T: Attributed>(own: &mut T, given: &[Attribute], errors: &mut Vec<Diagnostic>) {
    // Only known keys are kept, so this stays short however many are given.
    let mut seen: Vec<&Attribute> = Vec::new();
    for attribute in given {
        if let Some(first) = seen.iter().find(|earlier| earlier.key == attribute.key) {
            let error = attribute.error(format!("`{}` is given twice", attribute.key));
            errors.push(error.with_related(first.span, "first given here").with_hint("keep one"));
            continue;
        }
        match set(own, attribute) {
            Ok(()) => seen.push(attribute),
            Err(error) => errors.push(error),
        }
    }
}

fn set<T: Attributed>(own: &mut T, attribute: &Attribute) -> Outcome {
    match attribute.key {
        "label" => own.identity().label = Some(attribute.text()?),
        "guid" => own.identity().guid = Some(attribute.text()?),
        key => {
            let known = T::KEYS.iter().find(|(known, _)| *known == key);
            known.ok_or_else(|| unknown::<T>(attribute))?.1(own, attribute)?;
        }
    }
    Ok(())
}

fn unknown<T: Attributed>(attribute: &Attribute) -> Diagnostic {
    let keys: Vec<_> = T::KEYS.iter().map(|(key, _)| *key).chain(["label", "guid"]).collect();
    attribute
        .error(format!("{} has no attribute `{}`", T::NOUN, attribute.key))
        .with_hint(format!("it takes `{}`", keys.join("`, `")))
        .with_suggestion(attribute.key, keys)
}

impl Attribute<'_> {
    fn error(&self, message: String) -> Diagnostic {
        Diagnostic::error(codes::ATTRIBUTE, message).at(self.span)
    }

    fn refused(&self, hint: String) -> Diagnostic {
        self.error(format!("`{}` cannot be `{}`", self.key, self.value)).with_hint(hint)
    }

    fn number(&self) -> Outcome<i64> {
        match self.value {
            Value::Number(Amount::Cells(number)) => Ok(number),
            _ => Err(self.refused("it takes a whole number".to_owned())),
        }
    }

    fn length(&self) -> Outcome<i64> {
        match self.value {
            Value::Number(amount) => self.count(amount),
            _ => Err(self.refused("it takes a length, such as `900` or `36in`".to_owned())),
        }
    }

    fn count(&self, amount: Amount) -> Outcome<i64> {
        self.grid.count(amount).map_err(|error| error.at(self.span))
    }

    /// The size of a cell, in millimetres.
    pub(super) fn cell(&self) -> Outcome<i64> {
        let Value::Number(amount) = self.value else { return self.number() };
        Grid::Cells(1).count(amount).map_err(|_| {
            self.refused(
                "it takes whole millimetres; lengths such as `32in` need no `cell`".to_owned(),
            )
        })
    }

    /// The swing that the first room of a joint sees, from the room that is named.
    fn swing_into(&self, joint: &Joint) -> Outcome<Swing> {
        let (names, written) = (joint.room_names(), self.as_str().unwrap_or_default());
        match (0..2).find(|&at| names[at] == written || joint.rooms[at] == written) {
            Some(at) => Ok([Swing::In, Swing::Out][at]),
            None if written == Swing::Both.word() => Ok(Swing::Both),
            None => Err(self.refused(format!(
                "name the room that it swings into: `swing={}` or `swing={}`",
                names[0], names[1]
            ))),
        }
    }

    /// A jamb, as `low` or `high` or by the compass.
    fn hinge(&self) -> Outcome<(Option<Hinge>, Option<Side>)> {
        let written = self.as_str().unwrap_or_default();
        match (Hinge::from_word(written), side_of(written)) {
            (None, None) => {
                Err(self.refused("it takes `N`, `E`, `S`, `W`, `low` or `high`".to_owned()))
            }
            found => Ok(found),
        }
    }

    /// The width, and whether it is an estimate.
    fn width(&self) -> Outcome<(Option<i64>, bool)> {
        match self.value {
            Value::Estimate(width) => Ok((Some(self.count(width)?), true)),
            _ => Ok((Some(self.length()?), false)),
        }
    }

    fn as_str(&self) -> Option<&str> {
        match &self.value {
            Value::Word(word) => Some(word),
            Value::Text(text) => Some(text),
            Value::Number(_) | Value::Estimate(_) => None,
        }
    }

    fn text(&self) -> Outcome<String> {
        let quoted = || self.refused(format!("it takes text: `{}=\"{}\"`", self.key, self.value));
        self.as_str().map(str::to_owned).ok_or_else(quoted)
    }

    fn one_of<T: Copy>(&self, values: &[T], word: fn(T) -> &'static str) -> Outcome<T> {
        let written = self.as_str().unwrap_or_default();
        values.iter().copied().find(|&value| word(value) == written).ok_or_else(|| {
            let words: Vec<_> = values.iter().map(|&value| word(value)).collect();
            let error = self.refused(format!("it takes `{}`", words.join("`, `")));
            // Any letter is one slip from any other, so a suggestion would be a guess.
            error.with_suggestion(written, words.into_iter().filter(|word| word.len() > 1))
        })
    }
}
