//! An area with straight edges, which may slope and may have holes.

use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::float::single::SingleFloatOverlay;
use planisyn::world::CellSet;

use super::{Bounds, Stroke, Vec2};

/// Closed rings. Holes run the opposite way to what they are in.
#[derive(Clone, Debug, Default)]
pub(crate) struct Region {
    rings: Vec<Vec<Vec2>>,
}

impl Region {
    pub(crate) fn polygon(points: impl IntoIterator<Item = Vec2>) -> Self {
        Self::pieces([points.into_iter().collect()])
    }

    /// Simple polygons, each made anticlockwise so that they add up where they overlap.
    pub(crate) fn pieces(polygons: impl IntoIterator<Item = Vec<Vec2>>) -> Self {
        let mut rings: Vec<Vec<Vec2>> = polygons.into_iter().collect();
        for ring in rings.iter_mut().filter(|ring| is_clockwise(ring)) {
            ring.reverse();
        }
        Self { rings }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.rings.is_empty()
    }

    pub(crate) fn bounds(&self) -> Bounds {
        Bounds::of(self.rings.iter().flatten().copied())
    }

    pub(crate) fn edges(&self) -> impl Iterator<Item = [Vec2; 2]> {
        self.rings.iter().flat_map(|ring| edges(ring))
    }

    pub(crate) fn strokes(&self) -> Vec<Stroke> {
        self.rings.iter().map(|ring| Stroke::polygon(ring.iter().copied())).collect()
    }

    pub(crate) fn contains(&self, point: Vec2) -> bool {
        let spans = |[a, b]: &[Vec2; 2]| (a.y > point.y) != (b.y > point.y);
        let is_east = |&[a, b]: &[Vec2; 2]| ((b - a).cross(point - a) > 0.0) == (b.y > a.y);
        self.edges().filter(spans).filter(is_east).count() % 2 == 1
    }

    /// How far inside it a box is. Negative if any of the box is outside.
    pub(crate) fn margin_round(&self, bounds: Bounds) -> f64 {
        if !self.contains(bounds.centre()) {
            return f64::MIN;
        }
        self.edges().map(|[a, b]| bounds.gap_to_line(a, b)).fold(f64::MAX, f64::min)
    }

    /// The middle of its box if that is inside it, or else the middle of its widest part there.
    pub(crate) fn inner_point(&self) -> Vec2 {
        let centre = self.bounds().centre();
        let chords = self.chords(Vec2::towards(0.0), centre.y).into_iter();
        let widest = chords.max_by(|[a, b], [c, d]| (b.x - a.x).total_cmp(&(d.x - c.x)));
        widest.filter(|_| !self.contains(centre)).map_or(centre, |[a, b]| a.midway(b))
    }

    /// Parallel lines across it, `spacing` apart or as near to that as a page has room for.
    pub(crate) fn hatching(&self, direction: Vec2, spacing: f64) -> Vec<Stroke> {
        const MOST_LINES: f64 = 2000.0;
        let (along, bounds) = (direction.unit(), self.bounds());
        let (first, last) = (-bounds.reach(-along.left()), bounds.reach(along.left()));
        let spacing = spacing.max((last - first) / MOST_LINES);
        let lines = (0..((last - first) / spacing).round() as usize)
            .flat_map(|line| self.chords(along, first + spacing * (line as f64 + 0.5)));
        lines.map(|[from, to]| Stroke::line(from, to)).collect()
    }

    /// The parts inside it of the line that runs `along`, `offset` to the left of the origin.
    fn chords(&self, along: Vec2, offset: f64) -> Vec<[Vec2; 2]> {
        let crossing = |[a, b]: [Vec2; 2]| {
            let (from, to) = (along.cross(a) - offset, along.cross(b) - offset);
            ((from > 0.0) != (to > 0.0)).then(|| a + (b - a) * (from / (from - to)))
        };
        let mut crossings: Vec<Vec2> = self.edges().filter_map(crossing).collect();
        crossings.sort_by(|a, b| a.dot(along).total_cmp(&b.dot(along)));
        crossings.chunks_exact(2).map(|pair| [pair[0], pair[1]]).collect()
    }

    /// Smaller by `distance` all round, or the same if that would leave nothing.
    pub(crate) fn inset(&self, distance: f64) -> Self {
        let verge = |[from, to]: [Vec2; 2]| {
            let along = (to - from).unit() * distance;
            let (start, end, across) = (from - along, to + along, along.left());
            vec![start - across, end - across, end + across, start + across]
        };
        let rest = self.difference(&Self::pieces(self.edges().map(verge)));
        if rest.is_empty() { self.clone() } else { rest }
    }

    pub(crate) fn intersection(&self, other: &Self) -> Self {
        self.overlay(other, OverlayRule::Intersect)
    }

    /// What is left of it, with pieces that overlap made one.
    pub(crate) fn difference(&self, other: &Self) -> Self {
        self.overlay(other, OverlayRule::Difference)
    }

    fn overlay(&self, other: &Self, rule: OverlayRule) -> Self {
        let shapes = self.contours().overlay(&other.contours(), rule, FillRule::NonZero);
        let rings = shapes.into_iter().flatten();
        Self { rings: rings.map(|ring| ring.into_iter().map(Vec2::from).collect()).collect() }
    }

    fn contours(&self) -> Vec<Vec<[f64; 2]>> {
        self.rings.iter().map(|ring| ring.iter().map(|&point| point.into()).collect()).collect()
    }
}

impl From<&CellSet> for Region {
    fn from(cells: &CellSet) -> Self {
        let perimeter = cells.perimeter();
        let rings = perimeter.rings().iter();
        let rings = rings.map(|ring| ring.corners().map(|corner| corner.point().into()).collect());
        Self { rings: rings.collect() }
    }
}

impl From<Bounds> for Region {
    fn from(bounds: Bounds) -> Self {
        Self::polygon(bounds.corners())
    }
}

fn edges(ring: &[Vec2]) -> impl Iterator<Item = [Vec2; 2]> {
    ring.iter().zip(ring.iter().cycle().skip(1)).map(|(&from, &to)| [from, to])
}

fn is_clockwise(ring: &[Vec2]) -> bool {
    edges(ring).map(|[a, b]| (a - ring[0]).cross(b - ring[0])).sum::<f64>() < 0.0
}

#[cfg(test)]
mod tests {
    use planisyn::world::{Point, Rect};

    use super::*;
    use crate::scene::xy;

    #[test]
    fn it_holds_the_same_cells_and_boxes_as_the_set_it_came_from() {
        let holed = CellSet::from(Rect::sized(9, 7)).difference(&Rect::new(2, 2, 4, 5).into());
        let cells = holed.difference(&Rect::new(6, 4, 9, 7).into());
        let region = Region::from(&cells);
        for (x, y) in (-1..10).flat_map(|x| (-1..8).map(move |y| (x, y))) {
            let middle = xy(x as f64 + 0.5, y as f64 + 0.5);
            assert_eq!(region.contains(middle), cells.contains(Point::new(x, y)));
            let block = Rect::new(x, y, x + 3, y + 2);
            let is_inside = region.margin_round(Bounds::from(block).grown(-0.1)) > 0.0;
            assert_eq!(is_inside, cells.covers(&block.into()), "{block:?}");
        }
    }

    #[test]
    fn a_box_that_crosses_a_sloping_edge_is_not_inside() {
        let triangle = Region::polygon([xy(0.0, 0.0), xy(0.0, 10.0), xy(10.0, 0.0)]);
        assert!(triangle.margin_round(Bounds::between(xy(1.0, 1.0), xy(4.9, 4.9))) > 0.0);
        assert!(triangle.margin_round(Bounds::between(xy(1.0, 1.0), xy(5.1, 5.1))) < 0.0);
    }
}
