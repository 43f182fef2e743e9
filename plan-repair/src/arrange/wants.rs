//! The floor that a figure asks for, as rectangles and discs.

use planisyn::expr::Comparison;
use planisyn::geometry::{Bounds, Edge, Frame, Xy};
use planisyn::rules::Bound;

use crate::shape::{Enclosure, Oblong, Patch, bounds_in};

/// About this many places are tried for a circle or a rectangle that may lie anywhere.
const PLACES: f64 = 900.0;

/// One place where a space could lie.
#[derive(Clone, Copy, Debug)]
pub(super) struct Zone {
    pub(super) patch: Patch,
    /// The part of it that even a basin must keep out of.
    pub(super) core: Option<Patch>,
}

impl From<Patch> for Zone {
    fn from(patch: Patch) -> Self {
        Self { patch, core: Some(patch) }
    }
}

/// A space that must be clear in at least one of its places.
pub(super) type Want = Vec<Zone>;

/// Sets out spaces round one fixture.
pub(super) struct Around<'a> {
    pub(super) hull: Oblong,
    pub(super) floor: &'a Enclosure,
    /// What to allow for walls that are not quite square.
    pub(super) play: f64,
}

impl Around<'_> {
    /// The same, facing out of its right side if `way` is 1, or its left if -1.
    fn flank(&self, way: f64) -> Self {
        let Oblong { centre, facing, half } = self.hull;
        let hull = Oblong { centre, facing: facing.right() * way, half: Xy::new(half.y, half.x) };
        Self { hull, ..*self }
    }

    /// A space from `base` out to `depth` beyond it, as wide as the front or else `width`.
    pub(super) fn ahead(&self, base: f64, width: Option<f64>, depth: f64) -> Want {
        let Self { hull, play, .. } = *self;
        let half = width.map_or(hull.half.x - 4.0 * play, |width| width / 2.0);
        let spare = if width.is_some() { (half - hull.half.x).abs() } else { 0.0 };
        let steps = (spare / 60.0).ceil().min(5.0);
        let at = |step: i32| {
            let x =
                if steps > 0.0 { (spare - play).max(0.0) * f64::from(step) / steps } else { 0.0 };
            Patch::Oblong(
                hull.part(Xy::new(x - half, base + play), Xy::new(x + half, base + depth)),
            )
            .into()
        };
        (-steps as i32..=steps as i32).map(at).collect()
    }

    pub(super) fn sides(&self, width: Option<f64>, depth: f64) -> [Want; 2] {
        [1.0, -1.0].map(|way| self.flank(way).ahead(self.hull.half.x, width, depth))
    }

    /// A space that runs `a` to one side of the centre line and `b` to the other, either way round.
    fn handed(&self, base: f64, [a, b, overlap]: [f64; 3], depth: f64) -> Want {
        let zone = |[left, right]: [f64; 2]| {
            let part = |less: f64| {
                let (low, high) = (
                    Xy::new(less - left, base + self.play),
                    Xy::new(right - less, base + depth - less),
                );
                Patch::Oblong(self.hull.part(low, high))
            };
            Zone { patch: part(0.0), core: Some(part(overlap)) }
        };
        [[a, b], [b, a]].map(zone).into()
    }

    /// Whether there are no walls within `reach` of its centre line, on each side.
    fn is_open(&self, reach: f64) -> [bool; 2] {
        let half = self.hull.half.y - self.play;
        [[-reach, 0.0], [0.0, reach]].map(|[low, high]| {
            self.floor.holds_oblong(self.hull.part(Xy::new(low, -half), Xy::new(high, half)))
        })
    }

    /// The spaces that a bound asks for. One with no place to lie means that it cannot be met here.
    pub(super) fn wants(&self, bound: &Bound) -> Vec<Want> {
        let argument = |at: usize| bound.arguments().get(at).map(|&it| it as f64);
        let figures = [0, 1, 2].map(|at| argument(at).unwrap_or(0.0));
        let (Xy { x: half, y: front }, comparison) = (self.hull.half, bound.comparison());
        let figure =
            bound.figure() as f64 + f64::from(u8::from(comparison == Comparison::MoreThan));
        let is_least = matches!(comparison, Comparison::AtLeast | Comparison::MoreThan);
        let given = |holds: bool| if holds { Vec::new() } else { vec![Vec::new()] };
        let past_head = || {
            let hull = self
                .hull
                .part(Xy::new(-half, (figures[0] - front).min(front - 1.0)), self.hull.half);
            Self { hull, ..*self }.sides(None, figure)
        };
        match bound.measure() {
            "side_wall" if is_least => given(self.is_open(figure + self.play) == [true; 2]),
            "side_wall" => given(self.is_open(figure + 1.0 - self.play) != [true; 2]),
            _ if !is_least => Vec::new(),
            "corner_distance" => given(self.is_open(half + figure + self.play) == [true; 2]),
            "clear_front" | "clear_of_swings" => vec![self.ahead(front, argument(0), figure)],
            "clear_side" => vec![self.sides(argument(0), figure).concat()],
            "clear_other_side" => self.sides(argument(0), figure).into(),
            "bed_side" => vec![past_head().concat()],
            "bed_other_side" => past_head().into(),
            "space" => vec![self.ahead(-front, argument(0), figure)],
            "space_with_basin" => {
                let shared = |zone: Zone| Zone { core: None, ..zone };
                vec![self.ahead(-front, argument(0), figure).into_iter().map(shared).collect()]
            }
            "zone_in_front" => vec![self.handed(front, figures, figure)],
            "zone_from_wall" => vec![self.handed(-front, figures, figure)],
            "circle_in_front" => {
                let (frame, radius) = (self.hull.frame(), figure / 2.0);
                let disc = |x: f64| {
                    Patch::Disc {
                        centre: frame.to_world(Xy::new(x * half, front + radius)),
                        radius,
                    }
                    .into()
                };
                vec![[0.0, -0.5, 0.5, -1.0, 1.0].map(disc).into()]
            }
            _ => Vec::new(),
        }
    }
}

/// The places on a floor for a circle or a rectangle that may lie anywhere.
pub(super) fn anywhere(bound: &Bound, floor: &Enclosure) -> Want {
    let longest = floor.region().edges().max_by(|a, b| a.length().total_cmp(&b.length()));
    let frame = Frame::along(longest.unwrap_or(Edge::new(Xy::ZERO, Xy::X)));
    let (figure, bounds) = (bound.figure() as f64, bounds_in(frame, floor.region()));
    let sizes = match (bound.measure(), bound.arguments()) {
        ("fits" | "fits_outside_swings", &[a, b]) => vec![[a, b], [b, a]],
        ("t_turn", &[side, ..]) => vec![[side; 2]],
        _ => vec![[bound.figure(); 2]],
    };
    let mut places = Vec::new();
    for size in sizes.into_iter().map(|[x, y]| Xy::new(x as f64, y as f64)) {
        // A millimetre is spared at each wall.
        let slack = bounds.size() - size - Xy::new(2.0, 2.0);
        let step = (slack.x.max(1.0) * slack.y.max(1.0) / PLACES).sqrt().max(25.0);
        let offsets = |slack: f64| {
            let steps = (slack / step).ceil().clamp(1.0, PLACES);
            (0..=steps as u32).map(move |at| 1.0 + slack * f64::from(at) / steps)
        };
        for corner in
            offsets(slack.x).flat_map(|x| offsets(slack.y).map(move |y| bounds.min + Xy::new(x, y)))
        {
            let place = Oblong::in_frame(frame, Bounds::between(corner, corner + size));
            let patch = match bound.measure().contains("turning") {
                true => Patch::Disc { centre: place.centre, radius: figure / 2.0 },
                false => Patch::Oblong(place),
            };
            places.extend(floor.holds(&patch).then(|| Zone::from(patch)));
        }
    }
    places
}
