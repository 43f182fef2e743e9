//! Parts a floor into the buildings on it, so that each costs what it would alone.

use planisyn::geometry::Bounds;

use super::gaps::WIDEST_TO_OUTSIDE;
use crate::layer::Layer;

/// No gap that is as wide as this, in millimetres, is ever closed.
const APART: f64 = WIDEST_TO_OUTSIDE + 1000.0;
/// A sheet is cut into columns, and those into rows, and so on for this many rounds.
const ROUNDS: usize = 4;

/// The parts of a floor that have empty strips between them.
pub(super) fn of<'a>(layer: &Layer<'a>) -> Vec<Layer<'a>> {
    let regions = [&layer.bodies, &layer.railings, &layer.slabs].into_iter().flatten();
    let boxes = (regions.map(|it| it.bounds()))
        .chain(layer.lines.iter().map(|it| it.bounds()))
        .chain(layer.spaces.iter().map(|it| it.region.bounds()))
        .chain(layer.openings.iter().map(|it| it.jambs.bounds().grown(it.depth() / 2.0)))
        .chain(layer.objects.iter().chain(&layer.arrivals).map(|it| it.footprint.bounds()))
        .chain(layer.labels.iter().map(|it| Bounds::between(it.at, it.at)));
    let mut boxes: Vec<(usize, Bounds)> = boxes.enumerate().collect();
    let mut dealer = Dealer { sites: Vec::new(), homes: vec![0; boxes.len()], dealt: 0 };
    part(&mut boxes, 0, &mut |own| {
        own.iter().for_each(|it| dealer.homes[it.0] = dealer.sites.len());
        dealer.sites.push(Layer::empty(layer.floor));
    });
    dealer.deal(&layer.bodies, |site| &mut site.bodies);
    dealer.deal(&layer.railings, |site| &mut site.railings);
    dealer.deal(&layer.slabs, |site| &mut site.slabs);
    dealer.deal(&layer.lines, |site| &mut site.lines);
    dealer.deal(&layer.spaces, |site| &mut site.spaces);
    dealer.deal(&layer.openings, |site| &mut site.openings);
    dealer.deal(&layer.objects, |site| &mut site.objects);
    dealer.deal(&layer.arrivals, |site| &mut site.arrivals);
    dealer.deal(&layer.labels, |site| &mut site.labels);
    dealer.sites
}

/// Takes things in the order of their boxes.
struct Dealer<'a> {
    sites: Vec<Layer<'a>>,
    /// The site of each box.
    homes: Vec<usize>,
    dealt: usize,
}

impl<'a> Dealer<'a> {
    fn deal<T: Copy>(
        &mut self,
        things: &[T],
        list: for<'s> fn(&'s mut Layer<'a>) -> &'s mut Vec<T>,
    ) {
        for (&thing, &home) in things.iter().zip(&self.homes[self.dealt..]) {
            list(&mut self.sites[home]).push(thing);
        }
        self.dealt += things.len();
    }
}

fn part(mut boxes: &mut [(usize, Bounds)], round: usize, add: &mut impl FnMut(&[(usize, Bounds)])) {
    let span =
        |it: &(usize, Bounds)| [it.1.min, it.1.max].map(|end| <[f64; 2]>::from(end)[round % 2]);
    boxes.sort_unstable_by(|a, b| span(a)[0].total_cmp(&span(b)[0]));
    let count = boxes.len();
    while let Some(first) = boxes.first() {
        let mut reach = span(first)[1];
        let is_apart = |it: &(usize, Bounds)| {
            let [low, high] = span(it);
            let is_apart = low - reach > APART;
            reach = reach.max(high);
            is_apart
        };
        let end = boxes[1..].iter().position(is_apart).map_or(boxes.len(), |at| at + 1);
        let strip;
        (strip, boxes) = std::mem::take(&mut boxes).split_at_mut(end);
        if round + 1 == ROUNDS || round > 0 && end == count {
            add(strip);
        } else {
            part(strip, round + 1, add);
        }
    }
}
