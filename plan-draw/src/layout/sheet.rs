//! Panels, title, footer and key, brought together on one page.

use super::Panel;
use super::footer::Footer;
use super::units::Units;
use super::wrap::{shorten, wrap};
use crate::Options;
use crate::findings::Key;
use crate::scene::{
    Bounds, Canvas, Floor, Layer, Scene, Stroke, Style, Text, Upright, Weight, Xy, printable, xy,
};

/// In pixels.
const MARGIN: f64 = 28.0;
const GUTTER: f64 = 44.0;
const NARROWEST_SHEET: f64 = 620.0;
const NARROWEST_PANEL: f64 = 130.0;
const TITLE_SIZE: f64 = 20.0;
const PANEL_TITLE_SIZE: f64 = 14.0;
const CAPTION_SIZE: f64 = 11.5;
const SIDE_KEY_WIDTH: f64 = 310.0;
const RULE_GAP: f64 = 20.0;
/// The height of a line of a heading, in ems.
const LEADING: f64 = 1.5;
/// The room over a panel, for each unit of height that its headings take.
const HEADROOM: f64 = 1.25;
const MOST_CAPTION_LINES: usize = 3;
/// The width of the panels together over their height, as near as whole columns allow.
const PROPORTION: f64 = 1.3;

/// Everything that goes on a page.
pub(crate) struct Sheet {
    pub(crate) title: String,
    /// A line beneath the title.
    pub(crate) summary: String,
    /// The names of what is drawn, for a reader who cannot see it.
    pub(crate) contents: Vec<String>,
    pub(crate) panels: Vec<Panel>,
    /// Whether the panels show the same ground, and so must line up.
    pub(crate) is_stacked: bool,
    pub(crate) pixel: f64,
    pub(crate) units: Units,
    /// What the figures measure.
    pub(crate) note: String,
    /// In degrees clockwise from the top of the page.
    pub(crate) north: Option<f64>,
    pub(crate) key: Key,
}

impl Sheet {
    /// The first panel keeps its world coordinates, which is what a CAD user needs of a DXF.
    pub(crate) fn compose(mut self, options: &Options) -> Scene {
        let panels = std::mem::take(&mut self.panels);
        self.around(panels, options)
    }

    /// A page for each panel.
    pub(crate) fn compose_apart(mut self, options: &Options) -> Vec<Scene> {
        let panels = std::mem::take(&mut self.panels);
        let page = |panel: Panel| {
            let name = printable(&panel.title);
            let scene = self.around(vec![panel], options);
            let title =
                if name.is_empty() { scene.title } else { format!("{}: {name}", scene.title) };
            Scene { title, ..scene }
        };
        panels.into_iter().map(page).collect()
    }

    fn around(&self, panels: Vec<Panel>, options: &Options) -> Scene {
        let title = printable(options.title.as_deref().unwrap_or(&self.title));
        let (description, mut note) = (self.description(), self.note.clone());
        if panels.iter().any(|panel| panel.has_assumed_swing) {
            note += " A dashed door swing is assumed.";
        }
        let mut canvas = Canvas::new(self.pixel);
        let (panels, floors) = arrange(&mut canvas, panels, self.is_stacked);
        let side_key = self.key_beside(&mut canvas, panels);
        let body = side_key.map_or(panels, |key| panels.hull(key));
        let width = body.size().x.max(canvas.px(NARROWEST_SHEET));
        let left = body.middle().x - width / 2.0;

        let mut top = body.max.y + canvas.px(RULE_GAP);
        for (line, size, weight) in
            [(&self.summary, CAPTION_SIZE, Weight::Regular), (&title, TITLE_SIZE, Weight::Bold)]
        {
            let size = canvas.px(size);
            top += size * LEADING;
            heading(&mut canvas, &shorten(line, weight, width / size), xy(left, top), size, weight);
        }

        let mut bottom = body.min.y - canvas.px(RULE_GAP);
        rule(&mut canvas, xy(left, bottom), width);
        let footer = Footer { units: self.units, note: &note, north: self.north };
        bottom -= footer.draw(&mut canvas, xy(left, bottom), width);
        if !self.key.is_empty() && side_key.is_none() {
            rule(&mut canvas, xy(left, bottom), width);
            bottom -= self.key.draw(&mut canvas, xy(left, bottom), width);
        }

        let page =
            Bounds::between(xy(left, bottom + canvas.px(MARGIN / 2.0)), xy(left + width, top));
        Scene {
            title,
            description,
            page: page.grown(canvas.px(MARGIN)),
            items: canvas.into_items(),
            pixel: self.pixel,
            is_in_millimetres: self.units != Units::Cells,
            floors,
        }
    }

    /// Draws a list of findings to the right of panels that are tall enough, and gives its box.
    fn key_beside(&self, canvas: &mut Canvas, panels: Bounds) -> Option<Bounds> {
        if !self.key.has_list() || panels.size().x > panels.size().y * PROPORTION {
            return None;
        }
        let (top_left, width) =
            (panels.max + xy(canvas.px(GUTTER), 0.0), canvas.px(SIDE_KEY_WIDTH));
        let mut trial = Canvas::new(self.pixel);
        let height = self.key.draw(&mut trial, top_left, width);
        (height <= panels.size().y).then(|| {
            canvas.paste(trial, Xy::ZERO);
            Bounds::between(top_left, top_left + xy(width, -height))
        })
    }

    fn description(&self) -> String {
        let sentences = [self.summary.clone(), self.contents.join(", "), self.key.description()];
        let sentences = sentences.iter().filter(|sentence| !sentence.is_empty());
        sentences.map(|sentence| printable(sentence) + ".").collect::<Vec<_>>().join(" ")
    }
}

fn rule(canvas: &mut Canvas, start: Xy, width: f64) {
    canvas.draw(Layer::Sheet, Style::HAIRLINE, [Stroke::line(start, start + xy(width, 0.0))]);
}

/// One line, hung from `top_left`.
fn heading(canvas: &mut Canvas, line: &str, top_left: Xy, size: f64, weight: Weight) {
    let text = Text::starting(line, top_left - xy(0.0, size * LEADING / 2.0), size);
    canvas.write(Layer::Sheet, if weight == Weight::Bold { text.bold() } else { text });
}

/// Lays the panels out in rows of equal cells, and gives the box round them and the storeys' places.
fn arrange(canvas: &mut Canvas, panels: Vec<Panel>, is_stacked: bool) -> (Bounds, Vec<Floor>) {
    let mut frames: Vec<Bounds> = panels.iter().map(|panel| panel.canvas.bounds()).collect();
    if is_stacked {
        frames = vec![Bounds::around(frames); panels.len()];
    }
    let largest = Bounds::holding(frames.iter().map(|frame| frame.size())).max;
    let width = largest.x.max(canvas.px(NARROWEST_PANEL));
    let headings: Vec<_> = panels.iter().map(|panel| headings(panel, width)).collect();
    let heights = headings.iter().map(|lines| lines.iter().map(|line| line.1 * LEADING).sum());
    let headroom = heights.fold(0.0, f64::max) * HEADROOM;

    let cell = xy(width, largest.y + headroom);
    let pitch = cell + xy(1.0, 1.0) * canvas.px(GUTTER);
    let columns = columns(panels.len(), pitch);
    let top_left = |frame: Bounds| xy(frame.min.x, frame.max.y + headroom);
    let origin = frames.first().copied().map(top_left).unwrap_or_default();
    let (mut cells, mut floors) = (Vec::new(), Vec::new());
    for (index, (mut panel, lines)) in panels.into_iter().zip(headings).enumerate() {
        let (row, column) = ((index / columns) as f64, (index % columns) as f64);
        let mut corner = origin + xy(pitch.x * column, -pitch.y * row);
        cells.push(Bounds::between(corner, corner + xy(cell.x, -cell.y)));
        let (frame, offset) = (frames[index], corner - top_left(frames[index]));
        if let Some((level, name)) = panel.storey {
            panel.canvas.set_level(level);
            floors.push(Floor { level, name, frame, offset });
        }
        canvas.paste(panel.canvas, offset);
        for (line, size, weight) in lines {
            heading(canvas, &line, corner, size, weight);
            corner.y -= size * LEADING;
        }
    }
    (Bounds::around(cells), floors)
}

/// The lines of a panel's title and caption, each with its size and weight.
fn headings(panel: &Panel, width: f64) -> Vec<(String, f64, Weight)> {
    let (large, small) = (panel.px(PANEL_TITLE_SIZE), panel.px(CAPTION_SIZE));
    let title = (shorten(&panel.title, Weight::Bold, width / large), large, Weight::Bold);
    let mut caption = wrap(&panel.caption, Weight::Regular, width / small);
    if caption.len() > MOST_CAPTION_LINES {
        let rest = caption.split_off(MOST_CAPTION_LINES - 1).join(" ");
        caption.push(shorten(&rest, Weight::Regular, width / small));
    }
    let lines =
        [title].into_iter().chain(caption.into_iter().map(|it| (it, small, Weight::Regular)));
    lines.filter(|line| !line.0.is_empty()).collect()
}

fn columns(count: usize, pitch: Xy) -> usize {
    let misfit = |&columns: &usize| {
        let rows = count.div_ceil(columns);
        let shape = pitch.x * columns as f64 / (pitch.y * rows as f64) / PROPORTION;
        let emptiness = (rows * columns) as f64 / count as f64;
        shape.max(shape.recip()) * emptiness
    };
    (1..=count).min_by(|a, b| misfit(a).total_cmp(&misfit(b))).unwrap_or(1)
}
