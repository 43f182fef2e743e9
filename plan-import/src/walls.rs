//! What stands between rooms on each level.

use planisyn::geometry::{Bounds, Edge, Frame, Region, Xy};

use crate::floors::KNEE;
use crate::parts::{Shape, Wall};
use crate::plane::{Facing, Index, Span, extents, height_at, seen_from, stretches_within};

/// A line that runs further than this through a wall, in millimetres, runs along it.
const THICKEST: f64 = 1000.0;
/// Lines that are no further apart than this, in millimetres, are of one wall.
pub(crate) const THICKEST_DRAWN: f64 = 600.0;
/// Two lines run the same way if the cosine of the angle between them is at least this: 10 degrees.
const PARALLEL: f64 = 0.985;
/// How far a space may stand off its wall, in millimetres, for finishes.
const FINISH: f64 = 60.0;
/// How far it may stand off, in millimetres, for a duct or a pilaster that the model leaves out.
const PILASTER: f64 = 400.0;
/// A wall that reaches no further than this into a space, in millimetres, is drawn a little off.
pub(crate) const NOTICEABLE: f64 = 20.0;
/// How far into each room the way between two must be free, in millimetres.
const THRESHOLD: f64 = 2.0;
/// How far past the ends of a gap its wall is looked for, in millimetres.
const JAMBS: [f64; 2] = [20.0, 150.0];
/// Where along a stretch its walls are sounded, as shares of its length.
const SOUNDINGS: [f64; 5] = [0.1, 0.3, 0.5, 0.7, 0.9];

/// Regions by level.
struct Regions {
    all: Vec<Region>,
    index: Index,
}

impl Regions {
    fn new(regions: impl Iterator<Item = (usize, Region)>) -> Self {
        let regions: Vec<_> = regions.filter(|(_, region)| !region.is_empty()).collect();
        let index = Index::new(regions.iter().map(|(level, region)| (*level, region.bounds())));
        Self { all: regions.into_iter().map(|each| each.1).collect(), index }
    }

    fn near(&self, level: usize, bounds: Bounds) -> impl Iterator<Item = &Region> {
        self.index.near(level, bounds).into_iter().map(|at| &self.all[at])
    }
}

/// Each question is about a stretch of a room's edge, in the frame in which that edge runs along
/// `x` and the room is at negative `y`.
pub(crate) struct Walls {
    /// With their openings.
    footprints: Regions,
    /// Whatever cannot be walked through without opening it.
    solid: Regions,
    lines: Vec<Edge>,
    line_index: Index,
}

impl Walls {
    /// On the floors at some heights, with the holes that are filled by doors and windows.
    pub(crate) fn new(
        walls: &[Wall],
        elevations: impl Iterator<Item = i64>,
        holes: impl IntoIterator<Item = (usize, Region)>,
    ) -> Self {
        let (mut footprints, mut solid, mut lines) = (Vec::new(), Vec::new(), Vec::new());
        for (level, elevation) in elevations.enumerate() {
            for wall in walls.iter().filter(|wall| wall.is_cut_at(elevation + KNEE)) {
                match &wall.shape {
                    Shape::Body(footprint, pierced) => {
                        footprints.push((level, footprint.clone()));
                        solid.push((level, pierced.as_deref().unwrap_or(footprint).clone()));
                    }
                    Shape::Railing(footprint) => solid.push((level, footprint.clone())),
                    Shape::Line(line) => lines.push((level, *line)),
                }
            }
        }
        Self {
            footprints: Regions::new(footprints.into_iter()),
            solid: Regions::new(solid.into_iter().chain(holes)),
            line_index: Index::new(lines.iter().map(|(level, line)| (*level, line.bounds()))),
            lines: lines.into_iter().map(|(_, line)| line).collect(),
        }
    }

    fn lines_near(&self, level: usize, bounds: Bounds) -> impl Iterator<Item = Edge> {
        self.line_index.near(level, bounds).into_iter().map(|at| self.lines[at])
    }

    /// The footprints whose boxes meet `bounds`.
    pub(crate) fn near(&self, level: usize, bounds: Bounds) -> impl Iterator<Item = &Region> {
        self.footprints.near(level, bounds)
    }

    /// Whether a point is within a wall that has a body.
    pub(crate) fn covers(&self, level: usize, point: Xy) -> bool {
        self.near(level, Bounds::between(point, point)).any(|wall| wall.contains(point))
    }

    /// The direction of the nearest face within `reach` that runs nearly as `line` does.
    pub(crate) fn direction_near(&self, level: usize, line: Edge, reach: f64) -> Option<Xy> {
        let (bounds, own) = (line.bounds().grown(reach), line.direction());
        let faces =
            self.near(level, bounds).flat_map(Region::edges).chain(self.lines_near(level, bounds));
        let alike = faces.filter(|face| face.direction().dot(own).abs() >= PARALLEL);
        let off = |face: Edge| face.distance(line.from).min(face.distance(line.to));
        let nearest =
            alike.filter(|&it| off(it) <= reach).min_by(|&a, &b| off(a).total_cmp(&off(b)))?;
        Some(nearest.direction() * nearest.direction().dot(own).signum())
    }

    /// From face to face of each wall that the line `x` of a frame meets within a `range` of `y`.
    pub(crate) fn across(&self, level: usize, frame: Frame, x: f64, range: Span) -> Vec<Span> {
        let probe = |range: Span| {
            let [from, to] = range.ends().map(|y| frame.to_world(Xy::new(x, y)));
            Bounds::between(from, to).grown(1.0)
        };
        let crossed = self.near(level, probe(range)).flat_map(|it| stretches_within(it, frame, x));
        let mut walls: Vec<Span> = crossed
            .filter(|wall| wall.length() <= THICKEST && wall.shared(range).is_some())
            .collect();
        let seen = self
            .lines_near(level, probe(range.grown(THICKEST_DRAWN)))
            .map(|it| seen_from(frame, it));
        let crossing = seen
            .filter(|it| (it.from.x > x) != (it.to.x > x) && it.direction().x.abs() >= PARALLEL);
        let heights: Vec<f64> = crossing.map(|line| height_at(line, x)).collect();
        let within = heights.iter().filter(|&&y| range.covers(Span::new(y, y)));
        if let Some(&nearest) = within.min_by(|a, b| a.abs().total_cmp(&b.abs())) {
            let strokes = heights.iter().filter(|&&y| (y - nearest).abs() <= THICKEST_DRAWN);
            walls.extend(strokes.map(|&y| Span::new(y, y)).reduce(Span::hull));
        }
        walls
    }

    /// From face to face of each wall that starts within `depth` in front of the edge at `x`.
    fn sound(&self, level: usize, frame: Frame, x: f64, depth: f64) -> Vec<Span> {
        self.across(level, frame, x, Span::new(-THRESHOLD, depth))
    }

    /// From the edge to the centre line of the wall that runs along most of a stretch.
    pub(crate) fn centre_line(&self, level: usize, frame: Frame, stretch: Span) -> Option<f64> {
        let nearest = |share: f64| {
            let walls = self.sound(level, frame, stretch.at(share), PILASTER + FINISH).into_iter();
            let ahead = walls.filter(|wall| wall.high > THRESHOLD);
            ahead.map(Span::middle).min_by(f64::total_cmp)
        };
        let mut centres: Vec<f64> = SOUNDINGS.into_iter().filter_map(nearest).collect();
        centres.sort_by(f64::total_cmp);
        Some(centres.get(centres.len().checked_sub(1)? / 2)?.max(0.0))
    }

    /// The parts of a stretch with nothing between it and what it faces.
    pub(crate) fn open_parts(&self, level: usize, frame: Frame, facing: &Facing) -> Vec<Span> {
        let (Span { low, high }, [first, last]) = (facing.stretch, facing.gaps);
        let [first, last] = [first, last].map(|gap| gap.max(0.0) + THRESHOLD);
        let corners = [[low, -THRESHOLD], [high, -THRESHOLD], [high, last], [low, first]];
        let between = Region::polygon(corners.map(|corner| frame.to_world(Xy::from(corner))));
        let in_the_way = self.solid.near(level, between.bounds());
        let pieces = in_the_way.flat_map(|solid| solid.intersection(&between).pieces());
        let lines = self.lines_near(level, between.bounds()).filter_map(|line| {
            let within = seen_from(frame, line).clipped(|at| at.y, -THRESHOLD, first.max(last))?;
            Some(Span::new(within.from.x, within.to.x).grown(0.5))
        });
        facing
            .stretch
            .outside(pieces.filter_map(|it| Some(extents(frame, it.corners())?[0])).chain(lines))
    }

    /// Whether the `gap` before a stretch is a break in a wall, and not a duct or a column that the
    /// model leaves out.
    pub(crate) fn is_break(&self, level: usize, frame: Frame, stretch: Span, gap: f64) -> bool {
        let beside = JAMBS.into_iter().flat_map(|past| stretch.grown(past).ends());
        let mut walls =
            beside.chain([stretch.middle()]).flat_map(|x| self.sound(level, frame, x, gap));
        walls.any(|wall| (wall.high - gap).abs() <= FINISH && (wall.length() - gap).abs() <= FINISH)
    }

    /// Whether a wall that runs along most of a stretch reaches into the room.
    pub(crate) fn intrudes(&self, level: usize, frame: Frame, stretch: Span) -> bool {
        let is_in_wall = |share: &f64| {
            let walls = self.sound(level, frame, stretch.at(*share), 0.0);
            walls.iter().any(|wall| wall.low < -NOTICEABLE)
        };
        2 * SOUNDINGS.into_iter().filter(is_in_wall).count() > SOUNDINGS.len()
    }
}
