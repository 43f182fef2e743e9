//! PNG: the SVG, rendered with the built-in typeface and no other.

use resvg::tiny_skia::{Color, Pixmap, Transform};
use resvg::usvg::{self, Font, FontData, FontKey, FontResolver, Resolvers, Tree};

use super::fallback::with_missing_glyphs_drawn;
use super::svg::Svg;
use crate::Error;
use crate::scene::{Scene, Weight};

/// Pixels of the image to each pixel of the SVG, which is sharp on a dense screen.
const DENSITY: f64 = 2.0;
/// The CSS weight from which text is bold.
const BOLD: u16 = 600;

pub(crate) fn render(scene: &Scene, longest_side: u16) -> Result<Vec<u8>, Error> {
    let scene = with_missing_glyphs_drawn(scene);
    let svg = Svg { scene: &scene, id_prefix: "" }.to_string();
    let resolvers = Resolvers { font: &BuiltInFonts, ..Resolvers::default() };
    let tree = Tree::from_str(&svg, &usvg::Options::default(), &resolvers).map_err(failed)?;

    let size = scene.size();
    let zoom = DENSITY.min(f64::from(longest_side) / size.x.max(size.y));
    let [width, height] = [size.x, size.y].map(|side| (side * zoom).round().max(1.0) as u32);
    let mut image = Pixmap::new(width, height).ok_or_else(|| failed("it is too large"))?;
    image.fill(Color::WHITE);
    resvg::render(&tree, Transform::from_scale(zoom as f32, zoom as f32), &mut image.as_mut());
    image.encode_png().map_err(failed)
}

fn failed(reason: impl ToString) -> Error {
    Error::Render { reason: reason.to_string() }
}

struct BuiltInFonts;

impl FontResolver for BuiltInFonts {
    fn select_font(&self, font: &Font) -> Option<FontKey> {
        Some(FontKey(u64::from(font.weight() >= BOLD)))
    }

    fn select_fallback(&self, _: char, _: &Font, _: &[FontKey]) -> Option<FontKey> {
        None
    }

    fn load(&self, key: FontKey) -> Option<FontData> {
        let weight = if key == FontKey(0) { Weight::Regular } else { Weight::Bold };
        Some(FontData::new(weight.file(), 0))
    }
}
