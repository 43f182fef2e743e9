//! What stands between rooms on each level.

use planisyn::geometry::{Frame, Region, Xy};

use super::aperture::Aperture;
use super::levels::Levels;
use crate::parts::{Shape, Wall};
use crate::plane::{Facing, Index, Span, extents, patch, stretches_within};

/// An opening that starts lower than this above the floor, in millimetres, fills its doorway.
pub(super) const KNEE: i64 = 450;
/// A line that runs further than this through a wall, in millimetres, runs along it.
const THICKEST: f64 = 1000.0;
/// How far a space may stand off its wall, in millimetres, for finishes.
const FINISH: f64 = 60.0;
/// How far it may stand off, in millimetres, for a duct or a pilaster that the model leaves out.
const PILASTER: f64 = 400.0;
/// A wall that reaches no further than this into a space, in millimetres, is drawn a little off.
const NOTICEABLE: f64 = 20.0;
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

    fn near<'a>(
        &'a self,
        level: usize,
        probe: &Region,
    ) -> impl Iterator<Item = &'a Region> + use<'a> {
        self.index.near(level, probe.bounds()).into_iter().map(|at| &self.all[at])
    }
}

/// Each question is about a stretch of a room's edge, in the frame in which that edge runs along
/// `x` and the room is at negative `y`.
pub(super) struct Walls {
    /// With their openings.
    footprints: Regions,
    /// Whatever cannot be walked through without opening it.
    solid: Regions,
}

impl Walls {
    pub(super) fn new(walls: &[Wall], apertures: &[Aperture], levels: &Levels) -> Self {
        let is_low = |it: &&Aperture| it.bottom - levels.get(it.level).elevation < KNEE;
        let holes = apertures.iter().filter(is_low).map(|it| (it.level, it.hole()));
        let (mut footprints, mut solid) = (Vec::new(), Vec::new());
        for (level, floor) in levels.real().iter().enumerate() {
            for wall in walls.iter().filter(|wall| wall.is_cut_at(floor.elevation + KNEE)) {
                match &wall.shape {
                    Shape::Body(footprint, pierced) => {
                        footprints.push((level, footprint.clone()));
                        solid.push((level, pierced.as_deref().unwrap_or(footprint).clone()));
                    }
                    Shape::Railing(footprint) => solid.push((level, footprint.clone())),
                    Shape::Line(line) => solid.push((level, Region::strip(*line, 1.0))),
                }
            }
        }
        Self {
            footprints: Regions::new(footprints.into_iter()),
            solid: Regions::new(solid.into_iter().chain(holes)),
        }
    }

    /// From face to face of each wall that starts within `depth` in front of the edge at `x`.
    fn sound(&self, level: usize, frame: Frame, x: f64, depth: f64) -> Vec<Span> {
        let range = Span::new(-1.0, depth);
        let near = self.footprints.near(level, &patch(frame, Span::new(x, x + 1.0), range));
        let crossed = near.flat_map(|wall| stretches_within(wall, frame, x));
        crossed.filter(|wall| wall.length() <= THICKEST && wall.shared(range).is_some()).collect()
    }

    /// From the edge to the centre line of the wall that runs along most of a stretch.
    pub(super) fn centre_line(&self, level: usize, frame: Frame, stretch: Span) -> Option<f64> {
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
    pub(super) fn open_parts(&self, level: usize, frame: Frame, facing: &Facing) -> Vec<Span> {
        let (Span { low, high }, [first, last]) = (facing.stretch, facing.gaps);
        let [first, last] = [first, last].map(|gap| gap.max(0.0) + THRESHOLD);
        let corners = [[low, -THRESHOLD], [high, -THRESHOLD], [high, last], [low, first]];
        let between = Region::polygon(corners.map(|corner| frame.to_world(Xy::from(corner))));
        let in_the_way = self.solid.near(level, &between);
        let pieces = in_the_way.flat_map(|solid| solid.intersection(&between).pieces());
        facing.stretch.outside(pieces.filter_map(|it| Some(extents(frame, it.corners())?[0])))
    }

    /// Whether the `gap` before a stretch is a break in a wall, and not a duct or a column that the
    /// model leaves out.
    pub(super) fn is_break(&self, level: usize, frame: Frame, stretch: Span, gap: f64) -> bool {
        let beside = JAMBS.into_iter().flat_map(|past| stretch.grown(past).ends());
        let mut walls =
            beside.chain([stretch.middle()]).flat_map(|x| self.sound(level, frame, x, gap));
        walls.any(|wall| (wall.high - gap).abs() <= FINISH && (wall.length() - gap).abs() <= FINISH)
    }

    /// Whether a wall that runs along most of a stretch reaches into the room.
    pub(super) fn intrudes(&self, level: usize, frame: Frame, stretch: Span) -> bool {
        let is_in_wall = |share: &f64| {
            let walls = self.sound(level, frame, stretch.at(*share), 0.0);
            walls.iter().any(|wall| wall.low < -NOTICEABLE)
        };
        2 * SOUNDINGS.into_iter().filter(is_in_wall).count() > SOUNDINGS.len()
    }
}
