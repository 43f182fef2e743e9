//! The pieces of floor that are left between thickened walls.

use planisyn::geometry::{Bounds, Edge, Region, Xy};

use crate::plane::{Index, Locator, NOISE, grown, is_thicker, largest_piece, tidy};

/// The outdoors reaches this far past everything, in millimetres: further than any gap is bridged.
const SURROUNDINGS: f64 = 10_000.0;
/// A gap of exactly the tolerance is closed too.
const OVERLAP: f64 = 0.25;
/// A line that reaches further than this into a room, in millimetres, is a wall in it, and no slip
/// of the pen.
const OVERSHOOT: f64 = 150.0;
/// How thick a wall of one line is where it stands within a room, in millimetres.
const PARTITION: f64 = 10.0;
/// The side of a tile, and the thickest sliver that joining one leaves, in millimetres.
const TILE: f64 = 6000.0;
const HAIR: f64 = 0.003;
/// No more square strokes than this are quicker to join all at once.
const FEW_STROKES: usize = 2000;

/// Each is a core, which stands back from its walls by `margin`.
pub(super) struct Cells {
    pub(super) outside: Region,
    pub(super) inner: Vec<Region>,
    pub(super) margin: f64,
    lines: Vec<Edge>,
    line_index: Index,
}

impl Cells {
    /// Nothing if nothing covers any ground.
    pub(super) fn new<'a>(
        bodies: impl Iterator<Item = &'a Region>,
        lines: &[Edge],
        tolerance: f64,
    ) -> Option<Self> {
        let margin = tolerance / 2.0 + OVERLAP;
        let lines: Vec<Edge> = lines.iter().copied().filter(|it| it.length() > NOISE).collect();
        let bodies = bodies.map(|body| grown(&tidy(body, NOISE), margin));
        let mut ink: Vec<Region> =
            bodies.chain(lines.iter().map(|&it| thickened(it, margin))).collect();
        ink.retain(|region| !region.is_empty());
        let Bounds { min, max } =
            ink.iter().map(Region::bounds).reduce(Bounds::hull)?.grown(SURROUNDINGS);
        let free = Region::combine([&Region::rectangle(min, max)], &merged(ink));
        let (outside, inner) = outside_and_inner(&free);
        let line_index = Index::new(lines.iter().map(|line| (0, line.bounds())));
        Some(Self { outside, inner, margin, lines, line_index })
    }

    /// Whether the floor of a core is anywhere wider than `width`, and has about this much area.
    pub(super) fn is_roomy(&self, core: &Region, width: f64, area: f64) -> bool {
        let perimeter: f64 = core.edges().map(Edge::length).sum();
        core.area() + self.margin * (perimeter + 4.0 * self.margin) >= area
            && is_thicker(core, (width - 2.0 * self.margin).max(1.0))
    }

    /// The floor of a core, up to the faces of its walls.
    pub(super) fn floor(&self, core: &Region) -> Region {
        let floor = tidy(&grown(core, self.margin), NOISE);
        let locator = Locator::new(&floor);
        let is_well_within = |at: Xy| !locator.is_near_edge(at, OVERSHOOT) && locator.contains(at);
        let near = self.line_index.near(0, core.bounds()).into_iter().map(|at| self.lines[at]);
        let within =
            near.filter(|it| [it.from, it.middle(), it.to].into_iter().any(is_well_within));
        let partitions: Vec<Region> = within.map(partition).collect();
        if partitions.is_empty() {
            floor
        } else {
            largest_piece(&Region::combine([&floor], &partitions))
        }
    }
}

/// Joined tile by tile. Sloping edges that are in line but for rounding cross again wherever they
/// are cut, and each round of that would go over the whole sheet. It also halves the memory.
fn merged(mut ink: Vec<Region>) -> Vec<Region> {
    if ink.len() <= FEW_STROKES && ink.iter().all(Region::is_square) {
        return ink;
    }
    let tile = |it: &Region| <[f64; 2]>::from(it.bounds().middle() / TILE).map(|it| it as i64);
    ink.sort_by_cached_key(tile);
    let tiles = ink.chunk_by(|a, b| tile(a) == tile(b));
    tiles.map(|own| tidy(&Region::combine(own, []), HAIR)).collect()
}

/// The piece that goes round all the others, and the others.
pub(super) fn outside_and_inner(free: &Region) -> (Region, Vec<Region>) {
    // Pieces are in the order of their lowest corners.
    let mut pieces = free.pieces().into_iter().map(|piece| tidy(&piece, NOISE));
    (pieces.next().unwrap_or_default(), pieces.filter(|piece| !piece.is_empty()).collect())
}

/// The ground that a wall of one line takes where it stands within a room.
pub(crate) fn partition(line: Edge) -> Region {
    thickened(line, PARTITION / 2.0)
}

/// All that is within `margin` of a line, with square corners.
pub(super) fn thickened(line: Edge, margin: f64) -> Region {
    let along = if line.length() > 0.0 { line.direction() } else { Xy::X } * margin;
    let (from, to, across) = (line.from - along, line.to + along, along.left());
    Region::polygon([from - across, to - across, to + across, from + across])
}
