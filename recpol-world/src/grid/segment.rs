use std::fmt;

use serde::{Deserialize, Serialize};

use super::{Point, Rect, Symmetry, on_grid};

/// One of the grid's two axes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Axis {
    /// West to east.
    X,
    /// South to north.
    Y,
}

impl Axis {
    /// Both axes.
    pub const ALL: [Self; 2] = [Self::X, Self::Y];

    /// The axis at right angles.
    #[must_use]
    pub const fn other(self) -> Self {
        match self {
            Self::X => Self::Y,
            Self::Y => Self::X,
        }
    }
}

impl fmt::Display for Axis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, f)
    }
}

/// The way that an edge faces, in the clockwise order of the cardinals `e1` to `e4`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Side {
    /// Left, `e1`.
    West,
    /// Top, `e2`.
    North,
    /// Right, `e3`.
    East,
    /// Bottom, `e4`.
    South,
}

impl Side {
    /// The sides from `e1` to `e4`.
    pub const ALL: [Self; 4] = [Self::West, Self::North, Self::East, Self::South];

    /// The side after some quarter turns clockwise.
    #[must_use]
    pub const fn turned(self, quarter_turns: i64) -> Self {
        Self::ALL[(self as usize + quarter_turns.rem_euclid(4) as usize) % 4]
    }

    /// The side that faces the other way.
    #[must_use]
    pub const fn opposite(self) -> Self {
        self.turned(2)
    }

    /// The side after a turn or a mirror.
    #[must_use]
    pub fn transformed(self, symmetry: Symmetry) -> Self {
        let outward = symmetry.apply(self.outward());
        Self::ALL.into_iter().find(|side| side.outward() == outward).unwrap_or(self)
    }

    /// One step in the direction that it faces.
    pub const fn outward(self) -> Point {
        match self {
            Self::West => Point::new(-1, 0),
            Self::North => Point::new(0, 1),
            Self::East => Point::new(1, 0),
            Self::South => Point::new(0, -1),
        }
    }

    /// The axis that an edge facing this way runs along.
    pub const fn runs_along(self) -> Axis {
        match self {
            Self::West | Self::East => Axis::Y,
            Self::North | Self::South => Axis::X,
        }
    }

    /// Its number among the cardinals, from 1 to 4.
    pub const fn cardinal(self) -> usize {
        self as usize + 1
    }

    /// Whether a clockwise walk goes up the axis on this side.
    pub(crate) const fn ascends(self) -> bool {
        matches!(self, Self::West | Self::North)
    }
}

impl fmt::Display for Side {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(["west", "north", "east", "south"][*self as usize])
    }
}

/// A straight run of cell edges on one grid line, with the body behind it and facing one way.
///
/// It displays as the range of edges that text uses.
///
/// ```
/// use recpol_world::{Rect, Side};
///
/// let east = Rect::sized(3, 2).side(Side::East);
/// assert_eq!((east.line(), east.length()), (3, 2));
/// assert_eq!(east.to_string(), "3,1,e3 : 3,2,e3");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
pub struct Segment {
    side: Side,
    line: i64,
    low: i64,
    high: i64,
}

impl Segment {
    /// The run on grid line `line` between `from` and `to`, in either order.
    #[inline]
    pub fn new(side: Side, line: i64, from: i64, to: i64) -> Self {
        Self { side, line: on_grid(line), low: on_grid(from.min(to)), high: on_grid(from.max(to)) }
    }

    #[inline]
    fn between(side: Side, a: Point, b: Point) -> Self {
        let along = side.runs_along();
        Self::new(side, a.along(along.other()), a.along(along), b.along(along))
    }

    /// The way that it faces.
    pub const fn side(self) -> Side {
        self.side
    }

    /// The grid line that it lies on: an x for west and east, a y for north and south.
    pub const fn line(self) -> i64 {
        self.line
    }

    /// Its south or west end, along the line.
    pub const fn low(self) -> i64 {
        self.low
    }

    /// Its north or east end, along the line.
    pub const fn high(self) -> i64 {
        self.high
    }

    /// How many unit edges it has.
    pub const fn length(self) -> i64 {
        self.high - self.low
    }

    #[inline]
    fn point(self, along: i64) -> Point {
        Point::new(self.line, self.line).with(self.side.runs_along(), along)
    }

    /// Where a clockwise walk enters it.
    #[inline]
    pub fn start(self) -> Point {
        self.point(if self.side.ascends() { self.low } else { self.high })
    }

    /// Where a clockwise walk leaves it.
    #[inline]
    pub fn end(self) -> Point {
        self.point(if self.side.ascends() { self.high } else { self.low })
    }

    /// The stretch that also lies on `other`, whichever way `other` faces along the line.
    #[inline]
    pub fn shared_with(self, other: Self) -> Option<Self> {
        let collinear =
            self.side.runs_along() == other.side.runs_along() && self.line == other.line;
        let (low, high) = (self.low.max(other.low), self.high.min(other.high));
        (collinear && low < high).then_some(Self { low, high, ..self })
    }

    /// The strip `depth` cells deep in front of it, or behind it if `depth` is negative.
    #[inline]
    pub fn strip(self, depth: i64) -> Rect {
        let Point { x, y } = self.side.outward();
        let offset = Point::new(x.saturating_mul(depth), y.saturating_mul(depth));
        Rect::between(self.start(), self.end() + offset)
    }

    /// Moved by an offset.
    #[inline]
    #[must_use]
    pub fn translated(self, offset: Point) -> Self {
        self.mapped(|point| point + offset)
    }

    /// Turned or mirrored about the origin.
    #[must_use]
    pub fn transformed(self, symmetry: Symmetry) -> Self {
        let [a, b] = [self.start(), self.end()].map(|point| symmetry.apply(point));
        Self::between(self.side.transformed(symmetry), a, b)
    }

    pub(crate) fn mapped(self, map: impl Fn(Point) -> Point) -> Self {
        Self::between(self.side, map(self.start()), map(self.end()))
    }

    /// The piece from `from` to `to` unit edges along the clockwise walk.
    pub(crate) fn piece(self, from: i64, to: i64) -> Self {
        if self.side.ascends() {
            Self::new(self.side, self.line, self.low + from, self.low + to)
        } else {
            Self::new(self.side, self.line, self.high - from, self.high - to)
        }
    }

    /// This and a segment that sorts after it as one, if they overlap or follow on.
    pub(crate) fn joined(self, next: Self) -> Option<Self> {
        let joins = (next.side, next.line) == (self.side, self.line) && next.low <= self.high;
        joins.then_some(Self { high: self.high.max(next.high), ..self })
    }

    /// Sorts segments and joins those that overlap or follow on from one another.
    pub fn merge(segments: impl IntoIterator<Item = Self>) -> Vec<Self> {
        let mut merged: Vec<Self> = segments.into_iter().filter(|s| s.length() > 0).collect();
        merged.sort_unstable();
        merged.dedup_by(|next, kept| kept.joined(*next).map(|joined| *kept = joined).is_some());
        merged
    }

    /// The pieces that lie on segments of `merged`, which comes from [`Segment::merge`], that
    /// face the same way.
    pub fn within(self, merged: &[Self]) -> impl Iterator<Item = Self> {
        let before = |s: &Self| (s.side, s.line, s.high) <= (self.side, self.line, self.low);
        let same_side = merged[merged.partition_point(before)..].iter();
        same_side.map_while(move |&s| self.shared_with(s).filter(|_| s.side == self.side))
    }

    /// The pieces that are not [`within`](Segment::within) `merged`.
    pub fn outside(self, merged: &[Self]) -> Vec<Self> {
        let mut pieces = Vec::new();
        let mut low = self.low;
        for covered in self.within(merged).chain([Self { low: self.high, ..self }]) {
            if low < covered.low {
                pieces.push(Self { low, high: covered.low, ..self });
            }
            low = covered.high;
        }
        pieces
    }
}

impl fmt::Display for Segment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [x1, y1, x2, y2] = self.strip(-1).indices();
        // `{:-}` writes the internal cardinals.
        let cardinal =
            format!("{}e{}", if f.sign_minus() { "-" } else { "" }, self.side.cardinal());
        write!(f, "{x1},{y1},{cardinal} : {x2},{y2},{cardinal}")
    }
}
