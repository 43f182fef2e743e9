//! A document to print: running text, and drawings at a true scale. It serves the reports of the
//! `recpol` crate, and is not part of the API.

mod flow;
mod plans;
#[cfg(test)]
mod tests;

use planisyn::Units;

use self::flow::{Block, Font, MARGIN, Pages};
pub use self::plans::Subject;
use crate::layout::wrap::shorten;
use crate::scene::{Colour, Figure, Page, Passage, Role, Weight, printable, xy};
use crate::{Error, Findings, Options, output};

const TITLE: Font = Font::new(19.0).bold();
const HEADING: Font = Font::new(11.5).bold();
const BODY: Font = Font::new(9.0);
const ASIDE: Font = Font::new(7.5).coloured(Colour::PENCIL);
const CELL: Font = Font::new(7.5);
/// In millimetres.
const GAP: f64 = 2.0;
const FOOTER_HEIGHT: f64 = 11.0;

/// What some words are to the reader. The words must say it too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    /// Neither good nor bad.
    Plain,
    /// It passes.
    Good,
    /// It is a warning, or is incomplete.
    Doubtful,
    /// It fails.
    Bad,
}

impl Tone {
    fn colour(self) -> Colour {
        match self {
            Self::Plain => Colour::INK,
            Self::Good => Colour::PASSED,
            Self::Doubtful => Colour::WARNING,
            Self::Bad => Colour::ERROR,
        }
    }
}

/// Pages being filled from the top. Any text may be given: it is only ever shown.
#[derive(Debug)]
pub struct Printout {
    pages: Pages,
    units: Units,
}

impl Printout {
    /// On A4, or on US Letter for imperial units.
    pub fn new(units: Units) -> Self {
        Self { pages: Pages::new(plans::usual_paper(units).size), units }
    }

    /// The largest words.
    pub fn title(&mut self, text: &str) {
        let width = self.pages.width();
        self.pages.set(Block::new(Role::Title, TITLE).column(0.0, TITLE.lines(text, width)));
    }

    /// Words on a tinted band.
    pub fn banner(&mut self, tone: Tone, text: &str) {
        let (font, indent) = (HEADING.coloured(tone.colour()), 2.0 * GAP);
        let lines = font.lines(text, self.pages.width() - 2.0 * indent);
        let block = Block::new(Role::Paragraph, font).column(indent, lines);
        self.pages.set(Block { gap: 2.0 * GAP, band: Some(tone.colour()), ..block });
    }

    /// It is never the last thing on a page.
    pub fn heading(&mut self, text: &str) {
        let lines = HEADING.lines(text, self.pages.width());
        let block = Block::new(Role::Heading, HEADING).column(0.0, lines);
        self.pages.set(Block { gap: 3.0 * GAP, followed_by: 12.0 * GAP, ..block });
    }

    /// Running text.
    pub fn paragraph(&mut self, text: &str) {
        self.plainly(BODY, text);
    }

    /// Small print.
    pub fn aside(&mut self, text: &str) {
        self.plainly(ASIDE, text);
    }

    fn plainly(&mut self, font: Font, text: &str) {
        let block =
            Block::new(Role::Paragraph, font).column(0.0, font.lines(text, self.pages.width()));
        self.pages.set(Block { gap: GAP, ..block });
    }

    /// An item of a list, under its marker, with lines of small print beneath.
    pub fn item(&mut self, marker: &str, tone: Tone, text: &str, asides: &[String]) {
        const LEAST_INDENT: f64 = 7.0;
        let (font, width) = (BODY.bold().coloured(tone.colour()), self.pages.width());
        let indent = (font.width(marker) + GAP).clamp(LEAST_INDENT, width / 4.0);
        let mut lines = BODY.lines(text, width - indent);
        lines.extend(asides.iter().flat_map(|aside| ASIDE.lines(aside, width - indent)));
        let block = Block::new(Role::Paragraph, BODY).column(0.0, font.lines(marker, indent));
        self.pages.set(Block {
            gap: if asides.is_empty() { GAP / 2.0 } else { GAP },
            ..block.column(indent, lines)
        });
    }

    /// Rows under headings, which each have a share of the width and are repeated on each page.
    pub fn table<const N: usize>(
        &mut self,
        columns: [(&str, f64); N],
        rows: impl IntoIterator<Item = [(Tone, String); N]>,
    ) {
        let width = self.pages.width();
        let row = |cells: [(Font, &str); N]| {
            let mut block = Block { is_ruled: true, ..Block::new(Role::Paragraph, CELL) };
            let mut left = 0.0;
            for ((font, text), (_, share)) in cells.into_iter().zip(columns) {
                block = block.column(left, font.lines(text, share * width - GAP));
                left += share * width;
            }
            block
        };
        let head = Block { gap: GAP, ..row(columns.map(|(heading, _)| (CELL.bold(), heading))) };
        for (index, cells) in rows.into_iter().enumerate() {
            let block = row(cells.each_ref().map(|(tone, text)| match tone {
                Tone::Plain => (CELL, text.as_str()),
                _ => (CELL.bold().coloured(tone.colour()), text.as_str()),
            }));
            if index == 0 || !self.pages.has_room_for(&block) {
                self.pages.set(Block { followed_by: block.height(), ..head.clone() });
            }
            self.pages.set(block);
        }
    }

    /// A page for each storey, at the largest standard scale that they all fit at.
    pub fn drawing(
        &mut self,
        subject: Subject<'_>,
        findings: &Findings,
        options: &Options,
    ) -> Result<(), Error> {
        self.pages.append(plans::pages(subject, findings, options, self.units)?);
        Ok(())
    }

    /// Another document's pages.
    pub fn append(&mut self, other: Self) {
        self.pages.append(other.pages.done);
    }

    /// Puts `name` at the foot of each page so far.
    pub fn sign(&mut self, name: &str) {
        const ROOM_FOR_NUMBER: f64 = 30.0;
        for page in &mut self.pages.done {
            let width = page.size.x - 2.0 * MARGIN - ROOM_FOR_NUMBER;
            foot(page, &shorten(name, Weight::Regular, width / ASIDE.size), MARGIN);
        }
    }

    /// With its pages numbered. The same document always gives the same bytes.
    pub fn into_pdf(self, title: &str) -> Vec<u8> {
        let mut pages = self.pages.done;
        let count = pages.len();
        for (page, number) in pages.iter_mut().zip(1..) {
            let words = format!("Page {number} of {count}");
            foot(page, &words, page.size.x - MARGIN - ASIDE.width(&words));
        }
        output::pdf::write(&pages, &printable(title))
    }
}

fn foot(page: &mut Page, words: &str, left: f64) {
    let figures = vec![Figure::Text(ASIDE.text(words, xy(left, FOOTER_HEIGHT)))];
    page.passages.push(Passage { role: Role::Margin, figures, pixel: flow::PIXEL });
}
