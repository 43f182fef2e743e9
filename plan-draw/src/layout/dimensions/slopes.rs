//! Strings beside the outside walls that are not square to the plan's axes.

use rstar::RTree;

use super::view::{SPACING, Sighting, View};
use super::{FIRST_OFFSET, Facades, IN_THE_WALL};
use crate::layout::Panel;
use crate::layout::space::Obstacle;
use crate::layout::units::Units;
use crate::scene::{Edge, Oblong, Xy};

/// A wall of fewer pixels than this, such as a chord of a curve, has no room for its figure.
const SHORTEST: f64 = 36.0;
/// Only so many walls, the longest, are looked at.
const MOST_WALLS: usize = 200;
/// A string is moved out by this many pixels at a time, so many times, to find a clear place.
const STEP: f64 = 10.0;
const STEPS: u32 = 12;
/// The pixels that a string and its figures take on each side of its line.
const HALF_HEIGHT: f64 = 16.0;

pub(super) fn draw(facades: &Facades, east: Xy, panel: &mut Panel, units: Units) {
    let pixel = panel.px(1.0);
    let mut walls = outside_slopes(&facades.walls, east, pixel);
    while let Some(&longest) = walls.first() {
        let view = View::new(longest.direction().right());
        let reach = longest.middle().dot(view.outwards);
        let in_line = |line: Edge| {
            view.sight(line)
                .filter(|it| it.is_true && (it.reach - reach).abs() < IN_THE_WALL * pixel)
        };
        // The rooms along one straight wall share its strings.
        let mut run: Vec<Sighting> = view.sight(walls.remove(0)).into_iter().collect();
        let Some(mut span) = run.first().map(|it| it.span) else { continue };
        let adjoins = |it: &Sighting, span: [f64; 2]| {
            it.span[0] < span[1] + pixel && span[0] < it.span[1] + pixel
        };
        while let Some((index, next)) = (walls.iter().enumerate())
            .find_map(|(index, &it)| Some((index, in_line(it).filter(|it| adjoins(it, span))?)))
        {
            walls.remove(index);
            span = [span[0].min(next.span[0]), span[1].max(next.span[1])];
            run.push(next);
        }
        let openings: Vec<_> = facades.openings.iter().filter_map(|&it| in_line(it)).collect();
        let mut strings = vec![Sighting::stops(&openings, span, pixel)];
        strings.retain(|stops| stops.len() > span.len());
        strings.push(Sighting::stops(&run, span, pixel));
        strings.dedup();

        let mut next = reach + FIRST_OFFSET * pixel;
        for stops in strings {
            let Some(place) = clear_place(panel, view, span, next) else { break };
            view.string(panel, place, &stops, units);
            next = place + SPACING * pixel;
        }
    }
}

/// From the longest. An outside wall has no other room against its middle.
fn outside_slopes(walls: &[Edge], east: Xy, pixel: f64) -> Vec<Edge> {
    let slopes = |&wall: &Edge| View::new(east).sight(wall).is_some_and(|it| !it.is_true);
    let mut sloping: Vec<Edge> = walls.iter().copied().filter(slopes).collect();
    sloping.retain(|wall| wall.length() >= SHORTEST * pixel);
    sloping.sort_by(|a, b| b.length().total_cmp(&a.length()));
    sloping.truncate(MOST_WALLS);
    let all = RTree::bulk_load(walls.iter().copied().map(Oblong::from).collect());
    sloping.retain(|wall| {
        let out = wall.direction().right() * pixel;
        let probe =
            Oblong::from(Edge::new(wall.middle() - out, wall.middle() + out * FIRST_OFFSET));
        let near = all.locate_in_envelope_intersecting(&rstar::RTreeObject::envelope(&probe));
        near.filter(|it| it.gap_to(probe) <= 0.0).nth(1).is_none()
    });
    sloping
}

/// The nearest reach from `least` outwards at which a string covers nothing.
fn clear_place(panel: &Panel, view: View, [start, end]: [f64; 2], least: f64) -> Option<f64> {
    (0..STEPS).map(|step| least + panel.px(STEP * f64::from(step))).find(|&reach| {
        let line = Oblong::from(Edge::new(view.at(start, reach), view.at(end, reach)));
        // Its ends may run up to the wall that this one meets at an inside corner.
        let length = (line.size.x - panel.px(2.0 * FIRST_OFFSET)).max(line.size.x / 2.0);
        let band = Oblong { size: Xy::new(length, panel.px(2.0 * HALF_HEIGHT)), ..line };
        !panel.space.hits(band, Obstacle::Solid) && !panel.space.hits(line, Obstacle::Text)
    })
}
