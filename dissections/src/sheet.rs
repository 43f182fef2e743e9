//! Contact sheets: many designs on one page, at one scale.

use crate::Design;

const MARGIN: f64 = 24.0;
const GAP: f64 = 16.0;
const TITLE_HEIGHT: f64 = 32.0;
const TITLE_CHARACTER_WIDTH: f64 = 9.0;
const LABEL_HEIGHT: f64 = 12.0;
/// The side, in pixels, of a square with the area of the median design.
const TYPICAL_SIDE: f64 = 72.0;
/// The longest side of any design in pixels; the scale shrinks to keep it.
const LONGEST_SIDE: f64 = 1200.0;
/// The page's width over its height, roughly.
const PAGE_PROPORTION: f64 = 1.4;
/// For tiles that are square, that lie and that stand.
const FILLS: [&str; 3] = ["#f1d9a7", "#f6f2e8", "#d5e2ea"];

/// An SVG page that shows `designs` in rows, at one scale and numbered from 1, under `title`.
pub fn contact_sheet(designs: &[Design], title: &str) -> String {
    let scale = scale_for(designs);
    let sizes: Vec<[f64; 2]> =
        designs.iter().map(|design| [design.width() * scale, design.height() * scale]).collect();
    let (places, [right, bottom]) = arrange(&sizes);
    let title_end = MARGIN + TITLE_CHARACTER_WIDTH * title.chars().count() as f64;
    let (width, height) = ((right.max(title_end) + MARGIN).ceil(), (bottom + MARGIN).ceil());
    let (title, baseline) = (escaped(title), MARGIN + TITLE_HEIGHT / 3.0);
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"sans-serif\" font-size=\"9\">\n\
         <title>{title}</title>\n<rect width=\"{width}\" height=\"{height}\" fill=\"white\"/>\n\
         <text x=\"{MARGIN}\" y=\"{baseline:.0}\" font-size=\"15\">{title}</text>\n"
    );
    for ((number, design), place) in (1..).zip(designs).zip(places) {
        svg += &figure(design, number, place, scale);
    }
    svg + "</svg>\n"
}

fn scale_for(designs: &[Design]) -> f64 {
    let mut areas: Vec<f64> = designs.iter().map(|each| each.width() * each.height()).collect();
    areas.sort_by(f64::total_cmp);
    let median = areas.get(areas.len() / 2).copied().unwrap_or(1.0);
    let longest = designs.iter().map(|each| each.width().max(each.height())).fold(0.0, f64::max);
    (TYPICAL_SIDE / median.sqrt()).min(LONGEST_SIDE / longest)
}

/// Sets boxes in rows, like words. Gives the top-left of each and the bottom-right of all.
fn arrange(sizes: &[[f64; 2]]) -> (Vec<[f64; 2]>, [f64; 2]) {
    let area: f64 = sizes.iter().map(|[w, h]| (w + GAP) * (h + LABEL_HEIGHT + GAP)).sum();
    let row_end = MARGIN + (area * PAGE_PROPORTION).sqrt() + GAP;
    let (mut x, mut y) = (MARGIN, MARGIN + TITLE_HEIGHT);
    let (mut right, mut bottom) = (x, y);
    let mut places = Vec::with_capacity(sizes.len());
    for &[width, height] in sizes {
        if x > MARGIN && x + width > row_end {
            (x, y) = (MARGIN, bottom + GAP);
        }
        places.push([x, y]);
        (right, bottom) = (right.max(x + width), bottom.max(y + height + LABEL_HEIGHT));
        x += width + GAP;
    }
    (places, [right, bottom])
}

fn figure(design: &Design, number: usize, [x, y]: [f64; 2], scale: f64) -> String {
    let mut svg = format!("<g transform=\"translate({x:.1} {y:.1})\" stroke=\"#222\">");
    let whole_height = design.height() * scale;
    for tile in design.tiles() {
        let [left, _, _, top] = tile.bounds().map(|at| at * scale);
        let (width, height) = (tile.width() * scale, tile.height() * scale);
        let is_square = (width - height).abs() < 1e-6 * width;
        let fill = FILLS[if is_square { 0 } else { 1 + usize::from(height > width) }];
        svg += &format!(
            "<rect x=\"{left:.2}\" y=\"{:.2}\" width=\"{width:.2}\" height=\"{height:.2}\" \
             fill=\"{fill}\"/>",
            (whole_height - top).max(0.0)
        );
    }
    let baseline = whole_height + LABEL_HEIGHT;
    svg + &format!("<text y=\"{baseline:.1}\" stroke=\"none\" fill=\"#666\">{number}</text></g>\n")
}

/// `text` as XML character data, less the characters that XML cannot hold.
fn escaped(text: &str) -> String {
    let allowed = |c: &char| !c.is_control() && !matches!(c, '\u{fffe}' | '\u{ffff}');
    let text: String = text.chars().filter(allowed).collect();
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
