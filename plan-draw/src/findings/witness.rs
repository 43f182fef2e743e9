//! The witnesses of measures, as signs.

use planisyn::measure::{Mark, Shape};
use planisyn::world::CellSet;

use super::sign::Sign;
use crate::scene::{Bounds, Region, Vec2, ends};

/// The signs of one mark, with the one to look at last.
pub(super) fn signs(mark: &Mark) -> Vec<Sign> {
    match mark.shape() {
        Shape::Circle(circle) => {
            vec![Sign::Circle {
                centre: circle.centre().into(),
                radius: circle.diameter() as f64 / 2.0,
            }]
        }
        Shape::Rectangle(rectangle) => vec![Sign::Space((*rectangle).into())],
        Shape::Clearance { clear, required, .. } => {
            let blocked = CellSet::from(*required).difference(&(*clear).into());
            let clash = (!blocked.is_empty()).then(|| Sign::Clash((&blocked).into()));
            clash.into_iter().chain([Sign::Space((*required).into())]).collect()
        }
        Shape::Route { points, .. } if points.len() > 1 => {
            vec![Sign::Route(points.iter().map(|&point| Vec2::from(point)).collect())]
        }
        Shape::Pinch { from, to, .. } => vec![Sign::Pinch([(*from).into(), (*to).into()])],
        Shape::Doorway(segment) => vec![Sign::Pinch(ends(*segment))],
        Shape::Footprint(bounds) => vec![Sign::Subject(Region::from(Bounds::from(*bounds)))],
        _ => Vec::new(),
    }
}
