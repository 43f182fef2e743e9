//! The edges of many regions, and which are in front of one another.

use planisyn::geometry::{Edge, Frame, Region, Xy};

use super::{Index, Span, height_at, patch, seen_from};

/// Two edges face each other if the cosine of the angle between them is at least this: 25 degrees.
const OPPOSED: f64 = 0.9;
/// An edge this little behind another, in millimetres, touches it but for rounding.
const BEHIND: f64 = 2.0;
/// A shorter stretch, in millimetres, is only the corner of an edge.
const SHORTEST: f64 = 0.9;

/// An edge that looks to its left.
#[derive(Clone, Copy)]
pub struct Face {
    pub owner: usize,
    pub level: usize,
    pub edge: Edge,
}

/// A face that is the first thing in front of part of an edge.
#[derive(Clone, Copy)]
pub struct Facing {
    pub face: usize,
    /// The part of the edge, measured from its start.
    pub stretch: Span,
    /// How far in front the face is, at each end of that part.
    pub gaps: [f64; 2],
}

impl Facing {
    pub fn least_gap(&self) -> f64 {
        self.gaps[0].min(self.gaps[1])
    }

    pub fn greatest_gap(&self) -> f64 {
        self.gaps[0].max(self.gaps[1])
    }

    /// What lies between the edge, whose frame this is, and the face.
    pub fn between(&self, frame: Frame) -> Region {
        let (Span { low, high }, [first, last]) = (self.stretch, self.gaps.map(|it| it.max(0.0)));
        let corners = [[low, 0.0], [high, 0.0], [high, last], [low, first]];
        Region::polygon(corners.map(|corner| frame.to_world(Xy::from(corner))))
    }
}

pub struct Faces {
    pub all: Vec<Face>,
    index: Index,
}

impl Faces {
    /// From the owner, the level and the edge of each.
    pub fn new(faces: impl IntoIterator<Item = (usize, usize, Edge)>) -> Self {
        let face = |(owner, level, edge)| Face { owner, level, edge };
        let all: Vec<Face> = faces.into_iter().map(face).collect();
        let index = Index::new(all.iter().map(|face| (face.level, face.edge.bounds())));
        Self { all, index }
    }

    /// The faces that look at `edge` from its left and from no further than `depth`, nearest first.
    pub fn facing(&self, level: usize, edge: Edge, depth: f64) -> Vec<Facing> {
        let (frame, whole) = (Frame::along(edge), Span::new(0.0, edge.length()));
        let range = Span::new(-BEHIND, depth);
        let in_view = |face: usize| {
            let seen = seen_from(frame, self.all[face].edge);
            let beside = Span::new(seen.from.x, seen.to.x).shared(whole);
            let stretch = beside.filter(|_| seen.direction().x <= -OPPOSED)?;
            Some((face, seen, stretch.shared(where_within(seen, range)?)?))
        };
        let near = self.index.near(level, patch(frame, whole, range).bounds());
        let mut ahead: Vec<_> = near.into_iter().filter_map(in_view).collect();
        let gap = |&(_, seen, stretch): &(usize, Edge, Span)| height_at(seen, stretch.middle());
        ahead.sort_by(|a, b| gap(a).total_cmp(&gap(b)));

        let (mut found, mut visible) = (Vec::new(), vec![whole]);
        for (face, seen, beside) in ahead {
            let start = visible.partition_point(|part| part.high <= beside.low);
            let end = visible.partition_point(|part| part.low < beside.high);
            let met: Vec<Span> = visible[start..end].to_vec();
            visible.splice(start..end, met.iter().flat_map(|part| part.outside([beside])));
            let parts = met.into_iter().filter_map(|part| part.shared(beside));
            for stretch in parts.filter(|part| part.length() >= SHORTEST) {
                found.push(Facing {
                    face,
                    stretch,
                    gaps: stretch.ends().map(|x| height_at(seen, x)),
                });
            }
        }
        found
    }
}

/// The stretch of `x` over which the line through an edge has its `y` within `range`.
fn where_within(Edge { from, to }: Edge, range: Span) -> Option<Span> {
    if range.covers(Span::new(from.y, to.y)) {
        return Some(Span::new(from.x, to.x));
    }
    let [a, b] = range.ends().map(|y| from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y));
    (from.y != to.y).then(|| Span::new(a, b))
}
