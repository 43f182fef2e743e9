//! Sliding doors, which the catalogue has as furniture. They close a wardrobe, or else a doorway.

use plan_import::plane::{Span, extents, patch};
use planisyn::geometry::{Region, Xy};

use crate::home::Piece;
use crate::walls::Walls;

/// The least and the greatest depth of a wardrobe behind its doors, in millimetres.
const DEPTH: [f64; 2] = [150.0, 1000.0];

/// The wardrobe that they close, with the way that it faces.
pub(crate) fn behind(piece: &Piece, walls: &Walls) -> Option<(Region, Xy)> {
    let (frame, half) = (piece.frame, piece.depth / 2.0);
    let whole = Span::new(-piece.width / 2.0, piece.width / 2.0);
    let middle = Span::new(whole.at(0.25), whole.at(0.75));
    [1.0, -1.0].into_iter().find_map(|side: f64| {
        let probe =
            patch(frame, middle, Span::new(side * (half + DEPTH[0]), side * (half + DEPTH[1])));
        let reach = |region: &Region| {
            let [along, across] = extents(frame, region.intersection(&probe).corners())?;
            let face = across.ends().map(f64::abs).into_iter().fold(f64::INFINITY, f64::min);
            (2.0 * along.length() > middle.length()).then_some(face)
        };
        let back = walls
            .near(probe.bounds())
            .filter_map(|body| reach(&body.footprint))
            .reduce(f64::min)?;
        Some((patch(frame, whole, Span::new(-side * half, side * back)), frame.y_axis() * -side))
    })
}
