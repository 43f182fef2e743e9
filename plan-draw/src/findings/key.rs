//! The key beneath a drawing: what each sign means, and what each number says.

use super::badge::{self, Badge};
use super::sign::{Sign, Tone};
use super::{Findings, reach};
use crate::layout::Panel;
use crate::layout::units::counted;
use crate::layout::wrap::wrap;
use crate::scene::{Bounds, Canvas, Colour, Layer, Region, Text, Upright, Weight, Xy, xy};

/// Past this many, findings are counted and not listed.
const MOST_LISTED: usize = 60;
/// In pixels.
const VERDICT_SIZE: f64 = 14.0;
const VERDICT_LINE: f64 = 20.0;
const TEXT_SIZE: f64 = 13.0;
const LEGEND_SIZE: f64 = 11.5;
const LINE: f64 = 18.0;
const ROW: f64 = 26.0;
const GAP: f64 = 9.0;
const SAMPLE: Xy = xy(28.0, 13.0);
/// Room for a sample and the longest meaning.
const LEGEND_COLUMN: f64 = 205.0;
const NARROWEST_COLUMN: f64 = 470.0;
const GUTTER: f64 = 24.0;

#[derive(Default)]
pub(crate) struct Key {
    /// How many findings there are, and against what.
    verdict: String,
    /// One of each kind that is drawn.
    signs: Vec<(Sign, Tone)>,
    entries: Vec<(Badge, String)>,
    /// What the shaded floor is.
    shade: Option<String>,
}

impl Key {
    pub(super) fn explain(&mut self, sign: &Sign, tone: Tone) {
        if !self.signs.iter().any(|(known, its)| known.meaning(*its) == sign.meaning(tone)) {
            self.signs.push((sign.clone(), tone));
        }
    }

    pub(super) fn list(&mut self, findings: &Findings, in_full: bool, units: planisyn::Units) {
        self.shade = findings.reach.as_ref().map(|reach| reach.meaning(units));
        let callouts = &findings.callouts;
        if callouts.is_empty() && findings.packs.is_empty() && findings.alterations.is_empty() {
            return;
        }
        let errors = callouts.iter().filter(|callout| callout.diagnostic.is_error()).count();
        let counts = [(errors, "error"), (callouts.len() - errors, "warning")];
        let counts = counts.iter().filter(|(count, _)| *count > 0);
        let counts: Vec<String> = counts.map(|&(count, noun)| counted(count, noun)).collect();
        self.verdict =
            if counts.is_empty() { "No findings".to_owned() } else { counts.join(" and ") };
        if let Some(verdict) = findings.verdict {
            let word = verdict.to_string();
            self.verdict = format!("{}{}. {}", word[..1].to_uppercase(), &word[1..], self.verdict);
        }
        if !findings.packs.is_empty() {
            self.verdict += &format!(" against {}", findings.packs.join(", "));
        }
        if !findings.unchecked.is_empty() {
            self.verdict +=
                &format!(", with {} not checked", counted(findings.unchecked.len(), "rule"));
        }
        if in_full && callouts.len() > MOST_LISTED {
            self.verdict += &format!("; the first {MOST_LISTED} are listed");
        }
        let listed = callouts.iter().take(if in_full { MOST_LISTED } else { 0 });
        let works =
            findings.alterations.iter().zip(1..).take(if in_full { MOST_LISTED } else { 0 });
        self.entries = (works.map(|(it, number)| (Badge::of_alteration(number), it.words.clone())))
            .chain(listed.map(|it| (it.into(), it.diagnostic.message().replace('`', ""))))
            .collect();
        if !findings.alterations.is_empty() {
            let works = counted(findings.alterations.len(), "alteration");
            self.verdict = format!("After {works}: {}", self.verdict);
        }
        self.signs.sort_by_key(|(sign, tone)| (*tone == Tone::Pass, sign.meaning(*tone)));
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.verdict.is_empty() && self.shade.is_none()
    }

    pub(crate) fn has_list(&self) -> bool {
        !self.entries.is_empty()
    }

    pub(crate) fn description(&self) -> String {
        let verdict = Some(self.verdict.as_str()).filter(|it| !it.is_empty());
        verdict.into_iter().chain(self.shade.as_deref()).collect::<Vec<_>>().join(". ")
    }

    /// Draws it down from `top_left`, and gives the height that it took.
    pub(crate) fn draw(&self, canvas: &mut Canvas, top_left: Xy, width: f64) -> f64 {
        let pixel = canvas.px(1.0);
        let mut page = Page { panel: Panel::new("", pixel), width: width / pixel, top: GAP };
        page.verdict(&self.verdict);
        page.entries(&self.entries);
        page.legend(&self.signs);
        self.shade.iter().for_each(|meaning| page.shade(meaning));
        canvas.paste(page.panel.canvas, top_left);
        page.top * pixel
    }
}

/// The key being set, in pixels from its top left corner.
struct Page {
    panel: Panel,
    width: f64,
    top: f64,
}

impl Page {
    fn at(&self, left: f64, down: f64) -> Xy {
        xy(left, -down) * self.panel.px(1.0)
    }

    fn verdict(&mut self, verdict: &str) {
        for line in wrap(verdict, Weight::Bold, self.width / VERDICT_SIZE) {
            self.top += VERDICT_LINE;
            let start = self.at(0.0, self.top - VERDICT_LINE / 2.0);
            let text = Text::starting(&line, start, self.panel.px(VERDICT_SIZE));
            self.panel.canvas.write(Layer::Sheet, text.bold());
        }
        self.top += GAP;
    }

    fn legend(&mut self, signs: &[(Sign, Tone)]) {
        let mut left = 0.0;
        for (sign, tone) in signs {
            let meaning = sign.meaning(*tone);
            if left + LEGEND_COLUMN > self.width {
                (left, self.top) = (0.0, self.top + ROW);
            }
            let middle = self.top + ROW / 2.0;
            let bounds = Bounds::centred(
                self.at(left + SAMPLE.x / 2.0, middle),
                SAMPLE * self.panel.px(1.0),
            );
            sign.sample(bounds).draw(&mut self.panel, Layer::Sheet, *tone);
            let start = self.at(left + SAMPLE.x + GAP, middle);
            self.panel
                .write(Layer::Sheet, Text::starting(meaning, start, self.panel.px(LEGEND_SIZE)));
            left += LEGEND_COLUMN;
        }
        self.top += if signs.is_empty() { 0.0 } else { ROW };
    }

    /// Its words are too long for a column of the legend.
    fn shade(&mut self, meaning: &str) {
        let sample = self.at(SAMPLE.x / 2.0, self.top + ROW / 2.0);
        let sample = Bounds::centred(sample, SAMPLE * self.panel.px(1.0));
        reach::shade(&mut self.panel.canvas, Layer::Sheet, &Region::polygon(sample.corners()));
        let indent = SAMPLE.x + GAP;
        for line in wrap(meaning, Weight::Regular, (self.width - indent) / LEGEND_SIZE) {
            let start = self.at(indent, self.top + ROW / 2.0);
            self.panel
                .write(Layer::Sheet, Text::starting(&line, start, self.panel.px(LEGEND_SIZE)));
            self.top += LINE;
        }
        self.top += ROW - LINE;
    }

    /// In columns of about equal height, read downwards.
    fn entries(&mut self, entries: &[(Badge, String)]) {
        let columns =
            (self.width / NARROWEST_COLUMN).floor().clamp(1.0, entries.len().max(1) as f64);
        let pitch = (self.width + GUTTER) / columns;
        let indent = entries.iter().map(|(badge, _)| badge.width()).fold(0.0, f64::max) + GAP;
        let measure = (pitch - GUTTER - indent) / TEXT_SIZE;
        let wrapped: Vec<_> =
            entries.iter().map(|(_, it)| wrap(it, Weight::Regular, measure)).collect();
        let height = |lines: &Vec<String>| (lines.len() as f64 * LINE).max(badge::HEIGHT) + GAP;
        let share = wrapped.iter().map(height).sum::<f64>() / columns;

        let (start, mut left, mut down) = (self.top, 0.0, 0.0);
        for ((badge, _), lines) in entries.iter().zip(&wrapped) {
            if down >= share {
                (left, down) = (left + pitch, 0.0);
            }
            let middle = start + down + badge::HEIGHT / 2.0;
            let centre = self.at(left + (indent - GAP) / 2.0, middle);
            badge.draw(&mut self.panel.canvas, Layer::Sheet, centre);
            for (row, line) in lines.iter().enumerate() {
                let anchor = self.at(left + indent, middle + row as f64 * LINE);
                let text = Text::starting(line, anchor, self.panel.px(TEXT_SIZE));
                self.panel.canvas.write(Layer::Sheet, text.coloured(Colour::INK));
            }
            down += height(lines);
            self.top = self.top.max(start + down);
        }
    }
}
