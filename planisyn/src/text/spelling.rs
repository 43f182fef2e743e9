//! How each piece of the syntax tree is spelt on one line.

use std::fmt::{self, Display, Formatter, Write};

use super::tags::LEVEL;
use super::token::{self, COMPASS};
use super::tree::{Attribute, OpeningItem, Part, Value};
use crate::expr::Requirement;
use crate::model::side_letter;
use crate::world::{Margins, Point, Side};
use crate::{Anchor, Border, Outline, Trail, Walk};

/// The items with `separator` between them.
fn joined<T: Display>(items: impl IntoIterator<Item = T> + Clone, separator: &str) -> impl Display {
    fmt::from_fn(move |f| {
        let mut items = items.clone().into_iter().enumerate();
        items.try_for_each(|(at, item)| write!(f, "{}{item}", if at == 0 { "" } else { separator }))
    })
}

fn moves(moves: &[(Side, i64)]) -> impl Display {
    let one = |&(side, length): &(Side, i64)| {
        fmt::from_fn(move |f| write!(f, "{}{length}", side_letter(side)))
    };
    joined(moves.iter().map(one), " ")
}

fn walk(walk: &Walk) -> impl Display {
    fmt::from_fn(|f| write!(f, "@{},{} {}", walk.start.x, walk.start.y, moves(&walk.moves)))
}

fn trail(trail: &Trail) -> impl Display {
    fmt::from_fn(|f| {
        write!(f, "@{},{} {}", trail.start.x, trail.start.y, joined(&trail.moves, " "))
    })
}

/// The commonest inset, and then the sides that differ from it.
fn write_margins(f: &mut Formatter<'_>, margins: Margins) -> fmt::Result {
    let insets = COMPASS.map(|side| margins.get(side));
    let rank = |&inset: &i64| (insets.iter().filter(|&&other| other == inset).count(), -inset);
    let usual = insets.into_iter().max_by_key(rank).unwrap_or_default();
    write!(f, "B: {usual}")?;
    let mut others = COMPASS.into_iter().zip(insets).filter(|&(_, inset)| inset != usual);
    others.try_for_each(|(side, inset)| write!(f, " {}{inset}", side_letter(side)))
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
            Some(along) => write!(f, "{}@{along}{:+}", self.name, self.offset)?,
            None => write!(f, "{}@{}{}", self.name, side_letter(self.side), self.offset)?,
        }
        self.attributes.iter().try_for_each(|attribute| write!(f, " {attribute}"))
    }
}

/// A nested declaration takes several lines, so only its head is spelt here.
impl Display for Part<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Outline(Outline::Rectangle { width, height }) => write!(f, "D: {width},{height}"),
            Self::Outline(Outline::Walk { moves: outer, holes }) => {
                write!(f, "P: {}", moves(outer))?;
                holes.iter().try_for_each(|hole| write!(f, "; {}", walk(hole)))
            }
            Self::Outline(Outline::Sloping { trails }) => {
                let mut trails = trails.iter();
                write!(f, "P: {}", joined(trails.next().map_or(&[][..], |it| &it.moves), " "))?;
                trails.try_for_each(|hole| write!(f, "; {}", trail(hole)))
            }
            Self::Border(Border::Sloping { trails }) => {
                write!(f, "B: {}", joined(trails.iter().map(trail), "; "))
            }
            Self::Border(Border::Inset(margins)) => write_margins(f, *margins),
            Self::Border(Border::Interior(walks)) => {
                write!(f, "B: {}", joined(walks.iter().map(walk), "; "))
            }
            Self::Anchor(Anchor::Point(cell)) => write!(f, "An: {cell}"),
            Self::Anchor(Anchor::Surface(Point { x, y })) => write!(f, "An: @{x},{y}"),
            Self::Anchor(Anchor::Edge { target, side, offset }) => {
                write!(f, "An: {target}.{} {offset}", side_letter(*side))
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
