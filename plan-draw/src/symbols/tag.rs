//! A word that says what a fixture is.

use crate::layout::Panel;
use crate::scene::{Drawable, Layer, Oblong, Region, Text, Xy};

/// In pixels.
const SIZES: [f64; 3] = [9.0, 7.5, 6.0];
const MARGIN: f64 = 1.5;

/// Writes it in the middle, or else in the largest part, if it can be read at a size that fits.
pub(super) fn tag(panel: &mut Panel, layer: Layer, footprint: &Region, word: &str) {
    let largest = footprint.slabs().into_iter().max_by(|a, b| a.area().total_cmp(&b.area()));
    let Some(largest) = largest else { return };
    let (places, ways) =
        ([footprint.centroid(), largest.centre], [Xy::X, largest.axis, largest.axis.left()]);
    let poses = SIZES.into_iter().flat_map(|size| ways.map(|way| (panel.px(size), way)));
    let mut texts =
        poses.flat_map(|(size, way)| places.map(|place| Text::new(word, place, size).along(way)));
    let fits = |text: &Text| {
        let is_clear = |edge| text.oblong().gap_to(Oblong::from(edge)) >= panel.px(MARGIN);
        footprint.edges().all(is_clear) && footprint.contains(text.anchor)
    };
    if let Some(text) = texts.find(fits) {
        drop(texts);
        panel.write(layer, text);
    }
}
