//! One line of text in its place.

use super::font::{ASCENT, LINE_HEIGHT};
use super::{Colour, Oblong, Weight, Xy, xy};

/// Longer text is cut short, which bounds the work of fitting it.
const MOST_CHARACTERS: usize = 400;
pub(crate) const ELLIPSIS: char = '…';

/// Which part of a line is at its anchor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Align {
    Start,
    Middle,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Text {
    /// Always [`printable`].
    pub(crate) content: String,
    /// Halfway up the line.
    pub(crate) anchor: Xy,
    /// The em, in world units.
    pub(crate) size: f64,
    pub(crate) align: Align,
    pub(crate) weight: Weight,
    pub(crate) colour: Colour,
    /// The unit vector that it reads along.
    pub(crate) direction: Xy,
}

impl Text {
    pub(crate) fn new(content: &str, anchor: Xy, size: f64) -> Self {
        Self {
            content: printable(content),
            anchor,
            size,
            align: Align::Middle,
            weight: Weight::Regular,
            colour: Colour::PENCIL,
            direction: Xy::X,
        }
    }

    pub(crate) fn starting(content: &str, anchor: Xy, size: f64) -> Self {
        Self { align: Align::Start, ..Self::new(content, anchor, size) }
    }

    pub(crate) fn bold(self) -> Self {
        Self { weight: Weight::Bold, colour: Colour::INK, ..self }
    }

    pub(crate) fn coloured(self, colour: Colour) -> Self {
        Self { colour, ..self }
    }

    /// Set along a line, whichever way is not upside down.
    pub(crate) fn along(self, line: Xy) -> Self {
        Self { direction: readable(line), ..self }
    }

    pub(crate) fn width(&self) -> f64 {
        self.weight.width(&self.content) * self.size
    }

    /// The point of the baseline that is below the anchor.
    pub(crate) fn baseline(&self) -> Xy {
        self.anchor - self.direction.left() * (self.size * (ASCENT - LINE_HEIGHT / 2.0))
    }

    pub(crate) fn oblong(&self) -> Oblong {
        let size = xy(self.width(), self.size * LINE_HEIGHT);
        let centre = match self.align {
            Align::Start => self.anchor + self.direction * (size.x / 2.0),
            Align::Middle => self.anchor,
        };
        Oblong { centre, axis: self.direction, size }
    }
}

/// The way along a line that text reads: to the right, or upwards if the line is nearly upright.
pub(crate) fn readable(line: Xy) -> Xy {
    if (-85.0..95.0).contains(&line.angle()) { line } else { -line }
}

/// Any text as one line that every format can hold and that cannot reorder its neighbours.
pub(crate) fn printable(text: &str) -> String {
    printable_within(text, MOST_CHARACTERS)
}

/// As [`printable`], with another bound on its characters.
pub(crate) fn printable_within(text: &str, most: usize) -> String {
    let mut characters = text.split_whitespace().flat_map(|word| word.chars().chain([' ']));
    let shown = characters.by_ref().take(most).filter_map(|character| match character {
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => None,
        '\u{fffe}' | '\u{ffff}' => Some(char::REPLACEMENT_CHARACTER),
        _ if character.is_control() => Some(char::REPLACEMENT_CHARACTER),
        _ => Some(character),
    });
    let mut line = shown.collect::<String>().trim().to_owned();
    line.extend(characters.any(|character| character != ' ').then_some(ELLIPSIS));
    line
}
