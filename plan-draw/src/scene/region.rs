//! What drawing asks of an area: its lines, its hatching, and places inside it.

use planisyn::geometry::{Bounds, Edge, Frame, Region, Xy};

use super::{Oblong, Stroke, grain, xy};

pub(crate) trait Drawable {
    fn strokes(&self) -> Vec<Stroke>;
    /// Parallel lines across it, `spacing` apart or as near to that as a page has room for.
    fn hatching(&self, direction: Xy, spacing: f64) -> Vec<Stroke>;
    /// The rectangle round it that is square to most of its edges.
    fn oblong(&self) -> Oblong;
    /// Its true width and depth, if it is a rectangle at any angle but for rounding.
    fn rectangle_size(&self) -> Option<Xy>;
    /// Its centre of area, which may be outside it.
    fn centroid(&self) -> Xy;
    /// Its centroid if that is inside it, or else the middle of its widest part there.
    fn inner_point(&self) -> Xy;
    /// A few rectangles side by side that roughly make it up, and exactly if it is simple and square.
    fn slabs(&self) -> Vec<Oblong>;
    /// Smaller by `distance` all round, or the same if that would leave nothing.
    fn shrunk(&self, distance: f64) -> Self;
}

impl Drawable for Region {
    fn strokes(&self) -> Vec<Stroke> {
        self.rings().map(|ring| Stroke::polygon(ring.iter().copied())).collect()
    }

    fn hatching(&self, direction: Xy, spacing: f64) -> Vec<Stroke> {
        const MOST_LINES: f64 = 2000.0;
        let whole = Oblong::holding(self.corners().iter().copied(), direction);
        let (first, across) = (-whole.reach(whole.axis.right()), whole.size.y);
        let spacing = spacing.max(across / MOST_LINES);
        let lines = (0..(across / spacing).round() as usize)
            .flat_map(|line| chords(self, whole.axis, first + spacing * (line as f64 + 0.5)));
        lines.map(Stroke::from).collect()
    }

    fn oblong(&self) -> Oblong {
        Oblong::holding(self.corners().iter().copied(), grain(self.edges()))
    }

    fn rectangle_size(&self) -> Option<Xy> {
        /// How far two lengths can differ once their ends are rounded to whole millimetres.
        const ROUNDING: f64 = 2.9;
        let &[a, b, c, d] = self.corners() else { return None };
        let pairs = [[a, b, c, d], [b, c, d, a], [a, c, b, d]];
        let [first, second, _] = pairs.map(|[a, b, c, d]| a.distance(b).midpoint(c.distance(d)));
        let is_even = |[a, b, c, d]: &[Xy; 4]| (a.distance(*b) - c.distance(*d)).abs() < ROUNDING;
        let size =
            if (b - a).x.abs() >= (b - a).y.abs() { xy(first, second) } else { xy(second, first) };
        pairs.iter().all(is_even).then_some(size)
    }

    fn centroid(&self) -> Xy {
        let origin = self.bounds().middle();
        let moments = self.edges().map(|it| it.moved(-origin));
        let moment = moments.fold(Xy::ZERO, |sum, it| sum + it.middle() * it.from.cross(it.to));
        if self.is_empty() { origin } else { origin + moment / (3.0 * self.area()) }
    }

    fn inner_point(&self) -> Xy {
        let centre = self.centroid();
        let chords = chords(self, Xy::X, centre.y).into_iter();
        let widest = chords.max_by(|a, b| a.length().total_cmp(&b.length()));
        widest.filter(|_| !self.contains(centre)).map_or(centre, Edge::middle)
    }

    fn slabs(&self) -> Vec<Oblong> {
        const MOST: usize = 12;
        /// Corners that are nearer than this share of the whole are at one level.
        const LEVEL: f64 = 0.01;
        let whole = self.oblong();
        let frame = Frame::new(Xy::ZERO, whole.axis);
        let mut cuts: Vec<f64> = self.corners().iter().map(|&it| frame.to_local(it).y).collect();
        cuts.sort_by(f64::total_cmp);
        cuts.dedup_by(|next, kept| *next - *kept < whole.size.y * LEVEL);
        if let [first, .., last] = cuts[..]
            && cuts.len() > MOST
        {
            cuts = (0..=MOST).map(|it| first + (last - first) * it as f64 / MOST as f64).collect();
        }
        let slabs = cuts.windows(2).flat_map(|pair| {
            let chords = chords(self, whole.axis, pair[0].midpoint(pair[1])).into_iter();
            chords.map(move |it| {
                let [from, to] = [it.from, it.to].map(|end| frame.to_local(end).x);
                Oblong::within(frame, Bounds::between(xy(from, pair[0]), xy(to, pair[1])))
            })
        });
        slabs.collect()
    }

    fn shrunk(&self, distance: f64) -> Self {
        // The margins of edges much shorter than `distance` would each cross a great many others.
        let coarse = Self::from_rings(self.rings().map(|ring| thinned(ring, distance / 2.0)));
        let rest = coarse.inset(|_| distance);
        if rest.is_empty() { self.clone() } else { rest }
    }
}

/// The parts inside `region` of the line that runs `along`, `offset` to the left of the origin.
fn chords(region: &Region, along: Xy, offset: f64) -> Vec<Edge> {
    let crossing = |Edge { from: a, to: b }| {
        let (from, to) = (along.cross(a) - offset, along.cross(b) - offset);
        ((from > 0.0) != (to > 0.0)).then(|| a + (b - a) * (from / (from - to)))
    };
    let mut crossings: Vec<Xy> = region.edges().filter_map(crossing).collect();
    crossings.sort_by(|a, b| a.dot(along).total_cmp(&b.dot(along)));
    crossings.chunks_exact(2).map(|pair| Edge::new(pair[0], pair[1])).collect()
}

/// Without the corners that are within `tolerance` of both the last one kept and the next.
fn thinned(ring: &[Xy], tolerance: f64) -> Vec<Xy> {
    let mut kept: Vec<Xy> = Vec::new();
    for (&corner, &next) in ring.iter().zip(ring.iter().cycle().skip(1)) {
        let is_near = |other: Xy| other.distance(corner) < tolerance;
        if !(is_near(next) && kept.last().copied().is_some_and(is_near)) {
            kept.push(corner);
        }
    }
    kept
}

#[cfg(test)]
mod tests {
    use super::*;

    fn turned(corners: &[[f64; 2]], degrees: f64) -> Region {
        Region::polygon(corners.iter().map(|&it| Xy::from(it).turned(degrees).round()))
    }

    #[test]
    fn a_finely_cut_edge_is_shrunk_like_a_plain_one() {
        let steps = (0..1000).map(|step| f64::from(step) / 10.0);
        let slope = steps.flat_map(|it| [xy(100.0 - it, it), xy(100.0 - it, it + 0.1)]);
        let inset = Region::polygon(slope.chain([xy(0.0, 100.0), Xy::ZERO])).shrunk(5.0);
        let points = [xy(4.9, 50.0), xy(5.1, 50.0), xy(46.3, 46.3), xy(46.7, 46.7)];
        assert_eq!(points.map(|point| inset.contains(point)), [false, true, true, false]);
    }

    #[test]
    fn only_a_rectangle_has_a_size_however_it_is_turned() {
        for degrees in [0.0, 7.0, 30.0, -44.0] {
            let shape = |lean| [[0.0, 0.0], [4e3, 0.0], [4e3 + lean, 3e3], [lean, 3e3]];
            let size = turned(&shape(0.0), degrees).rectangle_size();
            assert!(size.is_some_and(|it| it.distance(xy(4e3, 3e3)) < 1.0), "{degrees}");
            assert_eq!(turned(&shape(10.0), degrees).rectangle_size(), None);
        }
    }

    #[test]
    fn the_slabs_of_a_turned_l_make_it_up() {
        let corners = [[0.0, 0.0], [3e3, 0.0], [3e3, 1e3], [1e3, 1e3], [1e3, 2e3], [0.0, 2e3]];
        let ell = turned(&corners, 25.0);
        let slabs: Vec<_> = ell.slabs().iter().map(|it| Region::polygon(it.corners())).collect();
        assert_eq!(slabs.len(), 2);
        assert!(Region::combine([&ell], &slabs).area() < ell.area() / 200.0);
        assert!(ell.centroid().distance(xy(1250.0, 750.0).turned(25.0)) < 1.0);
    }
}
