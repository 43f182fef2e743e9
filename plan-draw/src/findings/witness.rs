//! The witnesses of measures, as signs.

use planisyn::measure::{Mark, Shape};
use planisyn::world::Rect;

use super::sign::Sign;
use crate::scene::{Edge, Region, bounds_of, edge_of, xy_of};

/// The signs of one mark, with the one to look at last.
pub(super) fn signs(mark: &Mark) -> Vec<Sign> {
    match mark.shape() {
        Shape::Circle(circle) => {
            vec![Sign::Circle {
                centre: circle.centre().into(),
                radius: circle.diameter() as f64 / 2.0,
            }]
        }
        Shape::Rectangle(rectangle) => vec![Sign::Space(region_of(*rectangle))],
        Shape::Clearance { clear, required, .. } => {
            clearance(&region_of(*clear), region_of(*required))
        }
        Shape::Route { points, width, .. } if points.len() > 1 => {
            vec![Sign::Route {
                points: points.iter().copied().map(xy_of).collect(),
                width: *width as f64,
            }]
        }
        Shape::Pinch { from, to, .. } => vec![Sign::Pinch(Edge::new(xy_of(*from), xy_of(*to)))],
        Shape::Doorway(segment) => vec![Sign::Pinch(edge_of(*segment))],
        Shape::Footprint(bounds) => vec![Sign::Subject(region_of(*bounds))],
        Shape::Zone { base, clear, required, .. } => {
            let [clear, required] =
                [*clear, required.unwrap_or(*clear)].map(|it| Region::strip(*base, it as f64));
            // With no depth it is still somewhere.
            if required.is_empty() { vec![Sign::Pinch(*base)] } else { clearance(&clear, required) }
        }
        Shape::Area(region) => vec![Sign::Space(region.clone())],
        Shape::Outline(region) => vec![Sign::Subject(region.clone())],
        Shape::Opening(jambs) => vec![Sign::Pinch(*jambs)],
        _ => Vec::new(),
    }
}

fn region_of(rect: Rect) -> Region {
    Region::polygon(bounds_of(rect).corners())
}

/// The space that is required, with the part of it that is not clear hatched.
fn clearance(clear: &Region, required: Region) -> Vec<Sign> {
    let blocked = required.difference(clear);
    let clash = (!blocked.is_empty()).then_some(Sign::Clash(blocked));
    clash.into_iter().chain([Sign::Space(required)]).collect()
}
