//! How each piece of the syntax tree is spelt on one line.

use std::fmt::{self, Display, Formatter, Write};

use super::amount::Amount;
use super::figures::Figures;
use super::tags::LEVEL;
use super::token;
use super::tree::{Attribute, OpeningItem, Part, Value};
use crate::expr::Requirement;
use crate::model::{Wall, side_letter};

/// The items with `separator` between them.
fn joined<T: Display>(items: impl IntoIterator<Item = T> + Clone, separator: &str) -> impl Display {
    fmt::from_fn(move |f| {
        let mut items = items.clone().into_iter().enumerate();
        items.try_for_each(|(at, item)| write!(f, "{}{item}", if at == 0 { "" } else { separator }))
    })
}

fn write_quoted(f: &mut Formatter<'_>, text: &str) -> fmt::Result {
    f.write_char('"')?;
    for letter in text.chars() {
        match letter {
            '"' | '\\' => write!(f, "\\{letter}")?,
            '\n' => f.write_str("\\n")?,
            '\t' => f.write_str("\\t")?,
            _ if letter.is_control() || matches!(letter, '\u{feff}' | '\u{2028}' | '\u{2029}') => {
                write!(f, "{}", letter.escape_unicode())?;
            }
            _ => f.write_char(letter)?,
        }
    }
    f.write_char('"')
}

impl Display for Value<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => write!(f, "{number}"),
            Self::Estimate(number) => write!(f, "~{number}"),
            Self::Word(word) if matches!(token::word(word), Ok(("", _))) => f.write_str(word),
            Self::Word(text) => write_quoted(f, text),
            Self::Text(text) => write_quoted(f, text),
        }
    }
}

impl Display for Attribute<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}={}", self.key, self.value)
    }
}

impl Display for OpeningItem<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.along {
            Some(along) => {
                let plus = if self.offset < 0 { "" } else { "+" };
                write!(f, "{}@{along}{plus}{}", self.name, self.typed_offset)?;
            }
            None => write!(f, "{}@{}{}", self.name, side_letter(self.side), self.typed_offset)?,
        }
        self.attributes.iter().try_for_each(|attribute| write!(f, " {attribute}"))
    }
}

/// A part, with its lengths as they were `typed` if any has a unit.
pub(super) fn spell<'a>(part: &'a Part, typed: &'a [(i64, Amount)]) -> impl Display {
    fmt::from_fn(move |f| part.spell(&mut Figures::new(f, typed)))
}

impl Part<'_> {
    /// A nested declaration takes several lines, so only its head is spelt here.
    fn spell(&self, figures: &mut Figures) -> fmt::Result {
        let f = &mut *figures.out;
        match self {
            Self::Outline(outline) => figures.outline(outline),
            Self::Border(border) => figures.border(border),
            Self::Anchor(anchor) => figures.anchor(anchor),
            Self::Joint(joint, attributes) => {
                write!(f, "{{ {} {}", joint.verb(), joined(&joint.rooms, " "))?;
                joint.wall.iter().try_for_each(|&side| write!(f, " {}", Wall::On(side)))?;
                figures.distance(joint.distance)?;
                attributes.iter().try_for_each(|attribute| write!(figures.out, " {attribute}"))?;
                figures.out.write_str(" }")
            }
            Self::Attributes(attributes) => write!(f, "A: {}", joined(attributes, "; ")),
            Self::Openings(openings) => write!(f, "O: {}", joined(openings, "; ")),
            Self::Rotate(turns) => write!(f, "(Rotate {turns})"),
            Self::Turn(angle) => write!(f, "(Turn {angle})"),
            Self::Mirror(axis) => write!(f, "(Mirror {axis})"),
            Self::Interaction(interaction) => {
                let words = [interaction.kind.word(), &interaction.other];
                write!(f, "{{ {} }}", joined(words.into_iter().chain(interaction.opening()), " "))
            }
            Self::Level(number, attributes) => {
                write!(f, "{{ {LEVEL} {number}")?;
                attributes.iter().try_for_each(|attribute| write!(f, " {attribute}"))?;
                f.write_str(" }")
            }
            Self::Binding(kind, values) => {
                write!(
                    f,
                    "[{kind}: {}]",
                    joined(values.iter().map(|value| Value::Word(value)), ", ")
                )
            }
            Self::Prerequisite(written, _) => match written.parse::<Requirement>() {
                Ok(tidy) => write!(f, "[{tidy}]"),
                Err(_) => write!(f, "[{written}]"),
            },
            Self::Nested(nested) => write!(f, "{{ < {}.{}", nested.kind, nested.name),
        }
    }
}
