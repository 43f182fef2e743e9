//! The figures of one page, as PDF's operators.

use std::borrow::Cow;
use std::collections::BTreeSet;

use pdf_writer::types::LineJoinStyle;
use pdf_writer::writers::Resources;
use pdf_writer::{Content, Name, Ref, Str};
use unicode_bidi::{Level, ParagraphBidiInfo};

use super::fonts::Glyphs;
use super::{File, tag_of};
use crate::scene::{Align, Colour, Figure, Page, Stroke, Style, Text, Weight, Xy};

/// Millimetres as points, to a hundredth.
pub(super) fn points(millimetres: f64) -> f32 {
    ((millimetres * 72.0 / 25.4 * 100.0).round() / 100.0) as f32
}

/// What the pages refer to by name.
#[derive(Default)]
pub(super) struct Supplies {
    /// For each weight.
    glyphs: [Glyphs; 2],
    /// In hundredths.
    opacities: BTreeSet<u8>,
}

impl Supplies {
    pub(super) fn write(&self, file: &mut File, id: Ref) {
        let used = [Weight::Regular, Weight::Bold].into_iter().zip(&self.glyphs);
        let used = used.filter(|(_, glyphs)| !glyphs.is_empty());
        let fonts: Vec<_> =
            used.map(|(it, glyphs)| (font_name(it), glyphs.embed(it, file))).collect();
        let mut resources: Resources = file.pdf.indirect(id).start();
        resources.fonts().pairs(fonts);
        let mut states = resources.ext_g_states();
        for &opacity in &self.opacities {
            let mut state = states.insert(Name(opacity_name(opacity).as_bytes())).dict();
            state.pair(Name(b"ca"), f32::from(opacity) / 100.0);
        }
    }
}

fn font_name(weight: Weight) -> Name<'static> {
    Name(if weight == Weight::Bold { b"Bold" } else { b"Regular" })
}

fn opacity_name(hundredths: u8) -> String {
    format!("Wash{hundredths}")
}

pub(super) struct Ink<'a> {
    content: Content,
    supplies: &'a mut Supplies,
    /// In millimetres.
    pixel: f64,
}

impl Ink<'_> {
    pub(super) fn of(page: &Page, supplies: &mut Supplies) -> Vec<u8> {
        let mut ink = Ink { content: Content::new(), supplies, pixel: 0.0 };
        ink.content.set_line_join(LineJoinStyle::RoundJoin);
        let mut mark = 0;
        for passage in &page.passages {
            if let Some(tag) = tag_of(&passage.role) {
                let mut marking = ink.content.begin_marked_content_with_properties(tag.to_name());
                marking.properties().identify(mark);
                mark += 1;
            } else {
                ink.content.begin_marked_content(Name(b"Artifact"));
            }
            ink.pixel = passage.pixel;
            passage.figures.iter().for_each(|figure| ink.figure(figure));
            ink.content.end_marked_content();
        }
        ink.content.finish().into_vec()
    }

    fn figure(&mut self, figure: &Figure) {
        match figure {
            Figure::Shape(style, strokes) => self.shape(*style, strokes),
            Figure::Text(text) => self.text(text),
        }
    }

    fn shape(&mut self, style: Style, strokes: &[Stroke]) {
        self.content.save_state();
        if let Some([red, green, blue]) = style.fill.map(shares) {
            self.content.set_fill_rgb(red, green, blue);
        }
        if style.fill_opacity < 1.0 {
            let opacity = (style.fill_opacity * 100.0).round() as u8;
            self.supplies.opacities.insert(opacity);
            self.content.set_parameters(Name(opacity_name(opacity).as_bytes()));
        }
        if let Some(pen) = style.pen {
            let ([red, green, blue], pixel) = (shares(pen.colour), self.pixel);
            self.content.set_stroke_rgb(red, green, blue).set_line_width(points(pen.width * pixel));
            self.content
                .set_dash_pattern(pen.dash.pattern().iter().map(|it| points(it * pixel)), 0.0);
        }
        strokes.iter().for_each(|stroke| self.path(stroke));
        match (style.fill, style.pen) {
            (Some(_), Some(_)) => self.content.fill_even_odd_and_stroke(),
            (Some(_), None) => self.content.fill_even_odd(),
            (None, Some(_)) => self.content.stroke(),
            (None, None) => self.content.end_path(),
        };
        self.content.restore_state();
    }

    fn path(&mut self, stroke: &Stroke) {
        let [x, y] = point(stroke.vertices[0].at);
        self.content.move_to(x, y);
        for (from, to) in stroke.stretches() {
            if from.bulge == 0.0 {
                let [x, y] = point(to);
                self.content.line_to(x, y);
                continue;
            }
            for [[x1, y1], [x2, y2], [x, y]] in from.cubics(to).map(|it| it.map(point)) {
                self.content.cubic_to(x1, y1, x2, y2, x, y);
            }
        }
        if stroke.closed {
            self.content.close_path();
        }
    }

    /// Its characters reach the file only as the numbers of glyphs.
    fn text(&mut self, text: &Text) {
        let lead = if text.align == Align::Middle { text.width() / 2.0 } else { 0.0 };
        let text = Text {
            content: as_seen(&text.content).into_owned(),
            anchor: text.anchor - text.direction * lead,
            align: Align::Start,
            ..*text
        };
        let codes = self.supplies.glyphs[text.weight as usize].encode(&text.content);
        let ([red, green, blue], [x, y]) = (shares(text.colour), point(text.baseline()));
        let (cosine, sine) = (text.direction.x as f32, text.direction.y as f32);
        self.content
            .begin_text()
            .set_fill_rgb(red, green, blue)
            .set_font(font_name(text.weight), points(text.size))
            .set_text_matrix([cosine, sine, -sine, cosine, x, y])
            .show(Str(&codes))
            .end_text();
        #[cfg(feature = "png")]
        crate::output::fallback::bitmaps(&text).for_each(|figure| self.figure(&figure));
    }
}

/// From left to right, which a viewer of a PDF does not work out for Hebrew or Arabic.
fn as_seen(line: &str) -> Cow<'_, str> {
    if line.is_ascii() {
        return line.into();
    }
    let (levels, runs) =
        ParagraphBidiInfo::new(line, Some(Level::ltr())).visual_runs(0..line.len());
    let mut seen = String::new();
    for run in runs {
        match levels[run.start].is_rtl() {
            true => seen.extend(line[run].chars().rev().map(mirrored)),
            false => seen += &line[run],
        }
    }
    seen.into()
}

fn mirrored(character: char) -> char {
    const PAIRS: [char; 10] = ['(', ')', '[', ']', '{', '}', '<', '>', '«', '»'];
    PAIRS.iter().position(|&it| it == character).map_or(character, |at| PAIRS[at ^ 1])
}

fn point(at: Xy) -> [f32; 2] {
    [at.x, at.y].map(points)
}

/// Of red, green and blue, to three places.
fn shares(colour: Colour) -> [f32; 3] {
    let [_, channels @ ..] = colour.0.to_be_bytes();
    channels.map(|it| (f32::from(it) / 0.255).round() / 1000.0)
}

#[test]
fn hebrew_is_set_from_the_right_with_its_brackets_turned() {
    assert_eq!(as_seen("ü \u{5d0}\u{5d1} (12) b"), "ü (12) \u{5d1}\u{5d0} b");
}
