//! Blocks of text, set one below another and from page to page. Lengths are millimetres of paper.

use crate::layout::wrap::wrap_in_full;
use crate::scene::{
    Bounds, Colour, Figure, Page, Passage, Role, Stroke, Style, Text, Weight, Xy, xy,
};

pub(super) const MARGIN: f64 = 20.0;
/// What a drawing's pixel is on paper. The names of rooms are then about 2.5 high.
pub(super) const PIXEL: f64 = 0.21;
/// From one line to the next, in ems.
const LEADING: f64 = 1.38;
/// Between a block's words and its rule or the edge of its band.
const RULE_PADDING: f64 = 0.9;
const BAND_PADDING: f64 = 3.0;

#[derive(Clone, Copy, Debug)]
pub(super) struct Font {
    pub(super) size: f64,
    weight: Weight,
    colour: Colour,
}

impl Font {
    pub(super) const fn new(points: f64) -> Self {
        Self { size: points * 25.4 / 72.0, weight: Weight::Regular, colour: Colour::INK }
    }

    pub(super) const fn bold(self) -> Self {
        Self { weight: Weight::Bold, ..self }
    }

    pub(super) const fn coloured(self, colour: Colour) -> Self {
        Self { colour, ..self }
    }

    pub(super) fn width(self, text: &str) -> f64 {
        self.weight.width(text) * self.size
    }

    pub(super) fn text(self, words: &str, start: Xy) -> Text {
        Text { weight: self.weight, colour: self.colour, ..Text::starting(words, start, self.size) }
    }

    /// Not yet in their places.
    pub(super) fn lines(self, text: &str, width: f64) -> Vec<Text> {
        let lines = wrap_in_full(text, self.weight, width / self.size);
        lines.iter().map(|line| self.text(line, Xy::ZERO)).collect()
    }
}

/// Columns of lines, side by side. It is broken only if no page could hold it.
#[derive(Clone, Debug)]
pub(super) struct Block {
    pub(super) role: Role,
    pub(super) leading: f64,
    /// Each with its distance from the left margin.
    pub(super) columns: Vec<(f64, Vec<Text>)>,
    /// Above it, except at the top of a page.
    pub(super) gap: f64,
    /// The room that must be left beneath it.
    pub(super) followed_by: f64,
    /// Whether it has a line beneath it.
    pub(super) is_ruled: bool,
    pub(super) band: Option<Colour>,
}

impl Block {
    pub(super) fn new(role: Role, font: Font) -> Self {
        let (leading, columns) = (font.size * LEADING, Vec::new());
        Self { role, leading, columns, gap: 0.0, followed_by: 0.0, is_ruled: false, band: None }
    }

    pub(super) fn column(mut self, left: f64, lines: Vec<Text>) -> Self {
        self.columns.push((left, lines));
        self
    }

    pub(super) fn height(&self) -> f64 {
        self.rows() as f64 * self.leading + 2.0 * self.padding()
    }

    fn rows(&self) -> usize {
        self.columns.iter().map(|(_, lines)| lines.len()).max().unwrap_or(0)
    }

    fn padding(&self) -> f64 {
        match self {
            Self { band: Some(_), .. } => BAND_PADDING,
            Self { is_ruled: true, .. } => RULE_PADDING,
            _ => 0.0,
        }
    }

    /// Takes away its first rows.
    fn take(&mut self, rows: usize) -> Self {
        let take = |(left, lines): &mut (f64, Vec<Text>)| {
            (*left, lines.drain(..rows.min(lines.len())).collect())
        };
        let columns = self.columns.iter_mut().map(take).collect();
        Self { role: self.role.clone(), columns, ..*self }
    }

    fn passage(self, top_left: Xy, width: f64) -> Passage {
        const TINT: f64 = 0.1;
        const EDGE: f64 = 1.2;
        let bottom_left = top_left - xy(0.0, self.height());
        let strip = |width| {
            vec![Stroke::rectangle(Bounds::between(top_left, bottom_left + xy(width, 0.0)))]
        };
        let mut figures = Vec::new();
        if let Some(colour) = self.band {
            figures.push(Figure::Shape(Style::fill(colour).washed(colour, TINT), strip(width)));
            figures.push(Figure::Shape(Style::fill(colour), strip(EDGE)));
        }
        if self.is_ruled {
            let rule = Stroke::line(bottom_left, bottom_left + xy(width, 0.0));
            figures.push(Figure::Shape(Style::HAIRLINE, vec![rule]));
        }
        let first = top_left - xy(0.0, self.padding() + self.leading / 2.0);
        for (left, lines) in self.columns {
            let at = |row: u32| first + xy(left, -f64::from(row) * self.leading);
            let placed = |(line, row)| Figure::Text(Text { anchor: at(row), ..line });
            figures.extend(lines.into_iter().zip(0..).map(placed));
        }
        Passage { role: self.role, figures, pixel: PIXEL }
    }
}

#[derive(Debug)]
pub(super) struct Pages {
    pub(super) done: Vec<Page>,
    paper: Xy,
    /// The height that is left on the last page.
    room: f64,
}

impl Pages {
    pub(super) fn new(paper: Xy) -> Self {
        Self { done: Vec::new(), paper, room: 0.0 }
    }

    pub(super) fn width(&self) -> f64 {
        self.paper.x - 2.0 * MARGIN
    }

    fn height(&self) -> f64 {
        self.paper.y - 2.0 * MARGIN
    }

    pub(super) fn has_room_for(&self, block: &Block) -> bool {
        block.gap + block.height() + block.followed_by <= self.room
    }

    pub(super) fn set(&mut self, mut block: Block) {
        const LEAST_ROWS: f64 = 4.0;
        let must_break = block.height() + block.followed_by > self.height();
        let can_start = block.gap + block.padding() + LEAST_ROWS * block.leading <= self.room;
        if self.has_room_for(&block) || must_break && can_start {
            self.room -= block.gap;
        } else if block.rows() > 0 {
            self.turn();
        }
        while block.rows() > 0 {
            // The rows that were found to fit must not be lost to rounding.
            let rows = (self.room - 2.0 * block.padding()) / block.leading + 1e-6;
            let part = block.take((rows as usize).max(1));
            let (top_left, width) = (xy(MARGIN, MARGIN + self.room), self.width());
            self.room -= part.height();
            if let Some(page) = self.done.last_mut() {
                page.passages.push(part.passage(top_left, width));
            }
            if block.rows() > 0 {
                self.turn();
            }
        }
    }

    /// Whole pages. What is set next starts another.
    pub(super) fn append(&mut self, pages: Vec<Page>) {
        self.done.extend(pages);
        self.room = 0.0;
    }

    fn turn(&mut self) {
        self.done.push(Page { size: self.paper, passages: Vec::new() });
        self.room = self.height();
    }
}
