//! Dimension strings round the outside of a plan, each parallel to what it measures.

mod slopes;
mod view;

use self::view::{SPACING, Sighting, View};
use super::Panel;
use super::units::Units;
use crate::scene::{Edge, Oblong, Xy, grain};

/// In pixels: from the plan to the first string.
const FIRST_OFFSET: f64 = 30.0;
/// An opening is in the wall that is within this many pixels of it.
const IN_THE_WALL: f64 = 3.0;

/// What can be dimensioned on one panel.
#[derive(Default)]
pub(crate) struct Facades {
    /// The edges of every room, each with the room to its left.
    pub(crate) walls: Vec<Edge>,
    /// The jambs of every opening.
    pub(crate) openings: Vec<Edge>,
}

impl Facades {
    /// Draws the overall width and depth, and if `in_full` the walls and openings of each side.
    ///
    /// The sides are those of the plan's own axes, which most of its walls are square to.
    pub(crate) fn draw(&self, panel: &mut Panel, units: Units, in_full: bool) {
        if self.walls.is_empty() {
            return;
        }
        let east = grain(self.walls.iter().copied());
        if in_full {
            slopes::draw(self, east, panel, units);
        }
        let plan = Oblong::holding(self.walls.iter().flat_map(|it| [it.from, it.to]), east);
        // Turned strings that cleared the corners of a square site would be far from the house.
        let drawn = panel.canvas.oblong(east, east == Xy::X);
        let sides = [(-east, true), (east.left(), false), (east, false), (east.right(), true)];
        for (outwards, has_overall) in sides {
            let view = View::new(outwards);
            let overall = [-plan.reach(-view.along), plan.reach(view.along)];
            let mut strings =
                if in_full { self.chains(view, overall, panel.px(1.0)) } else { Vec::new() };
            strings.retain(|stops| stops.len() > overall.len());
            strings.dedup();
            strings.extend(has_overall.then(|| overall.to_vec()));
            for (row, stops) in strings.iter().enumerate() {
                let offset = panel.px(FIRST_OFFSET + SPACING * row as f64);
                view.string(panel, drawn.reach(outwards) + offset, stops, units);
            }
        }
    }

    /// The stops of the openings, then of the walls, that are seen square on from one side.
    fn chains(&self, view: View, [start, end]: [f64; 2], pixel: f64) -> Vec<Vec<f64>> {
        let column = |along: f64| ((along.min(end) - start) / pixel) as usize;
        let mut walls: Vec<_> = self.walls.iter().filter_map(|&wall| view.sight(wall)).collect();
        walls.sort_by(|a, b| b.reach.total_cmp(&a.reach));

        // From the nearest wall back, each column of pixels keeps the first that covers it.
        let mut nearest: Vec<Option<f64>> = vec![None; column(end) + 1];
        walls.retain(|wall| {
            let is_seen = nearest[column(wall.middle())].is_none();
            if is_seen {
                for covered in &mut nearest[column(wall.span[0])..=column(wall.span[1])] {
                    covered.get_or_insert(wall.reach);
                }
            }
            is_seen
        });
        let mut openings: Vec<_> = self.openings.iter().filter_map(|&it| view.sight(it)).collect();
        openings.retain(|opening| {
            let wall = nearest[column(opening.middle())];
            wall.is_some_and(|reach| (reach - opening.reach).abs() < IN_THE_WALL * pixel)
        });
        [openings, walls].map(|seen| Sighting::stops(&seen, [start, end], pixel)).to_vec()
    }
}
