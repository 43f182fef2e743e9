use std::fmt;
use std::ops::RangeInclusive;

use super::Header;
use crate::constraint::Range;
use crate::store::Rare;
use crate::{Axis, Cascade, CellSet, Edge, EdgeRun, Id, LaneScope, Located, Point, Relation, Zone};

/// A step that moves or reshapes an Instance. It displays as its predicate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Transform {
    /// Moves the bottom-left of its bounding box to a cell, which becomes its anchor.
    Place(Point),
    /// Moves it and its anchor by an offset.
    Translate(Point),
    /// Quarter turns clockwise about its anchor cell.
    Rotate(i64),
    /// Mirrors it in the axis through its anchor cell: `X` flips y.
    Mirror(Axis),
    /// Sets its length along an axis. The low side stays, and the last band takes the change.
    Stretch(i64, Axis),
}

impl fmt::Display for Transform {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Place(cell) => write!(f, "{{ Place {cell} }}"),
            Self::Translate(Point { x, y }) => write!(f, "{{ Translate {x},{y} }}"),
            Self::Rotate(turns) => write!(f, "{{ Rotate {turns} }}"),
            Self::Mirror(axis) => write!(f, "{{ Mirror {axis} }}"),
            Self::Stretch(length, axis) => write!(f, "{{ Stretch {length} ; {axis} }}"),
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) enum InstanceStep {
    Transform(Transform),
    Fit(Box<(Located<Id>, Vec<EdgeRun>)>),
}

/// The definition of an Instance. Its transforms apply in order, and without a `place` it is
/// unplaced.
///
/// ```
/// use recpol_world::{Id, InstanceDef, Point, Rect, World};
///
/// let world: World = "< s^Box | { MakeShape 1,1 : 3,2 } > < f^Box | { CallShape s^Box } >".parse()?;
/// let world = world.with(InstanceDef::new("A", Id::form("Box")).rotate(1).place(Point::new(4, 0)))?;
/// assert_eq!(world.instance("A").and_then(|a| a.bounds()), Some(Rect::new(4, 0, 6, 3)));
/// # Ok::<(), recpol_world::syntax::Diagnostics>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct InstanceDef {
    pub(crate) header: Header,
    pub(crate) source: Located<Id>,
    pub(crate) steps: smallvec::SmallVec<[Located<InstanceStep>; 2]>,
    pub(crate) ranges: Rare<Located<Range>>,
    pub(crate) relations: Rare<Located<Relation>>,
}

impl InstanceDef {
    /// `CallForm` or `CallInstance`, by the plane of `source`. An Instance hands on its
    /// orientation, stretch and place, but not its ranges or lanes.
    pub fn new(name: impl AsRef<str>, source: Id) -> Self {
        Self::with_id(Id::instance(name), source)
    }

    pub(crate) fn with_id(id: Id, source: Id) -> Self {
        Self {
            header: Header::new(id),
            source: Located::new(source, None),
            steps: smallvec::SmallVec::new(),
            ranges: Rare::default(),
            relations: Rare::default(),
        }
    }

    /// The Form or Instance that it calls.
    pub fn source(&self) -> &Id {
        &self.source
    }

    /// Adds any transform.
    pub fn transform(mut self, transform: Transform) -> Self {
        self.push_transform(transform);
        self
    }

    #[inline]
    pub(crate) fn push_transform(&mut self, transform: Transform) {
        self.steps.push(self.header.locate(InstanceStep::Transform(transform)));
    }

    /// Adds a [`Transform::Place`].
    pub fn place(self, cell: Point) -> Self {
        self.transform(Transform::Place(cell))
    }

    /// Adds a [`Transform::Translate`].
    pub fn translate(self, offset: Point) -> Self {
        self.transform(Transform::Translate(offset))
    }

    /// Adds a [`Transform::Rotate`].
    pub fn rotate(self, quarter_turns: i64) -> Self {
        self.transform(Transform::Rotate(quarter_turns))
    }

    /// Adds a [`Transform::Mirror`].
    pub fn mirror(self, axis: Axis) -> Self {
        self.transform(Transform::Mirror(axis))
    }

    /// Adds a [`Transform::Stretch`].
    pub fn stretch(self, length: i64, axis: Axis) -> Self {
        self.transform(Transform::Stretch(length, axis))
    }

    /// `StretchFit`: stretches it to the first of `runs` that is a straight side of `target`.
    pub fn stretch_fit(mut self, target: Id, runs: impl IntoIterator<Item = EdgeRun>) -> Self {
        let fit = Box::new((self.header.locate(target), runs.into_iter().collect()));
        self.steps.push(self.header.locate(InstanceStep::Fit(fit)));
        self
    }

    fn range(mut self, range: Range) -> Self {
        self.ranges.push(self.header.locate(range));
        self
    }

    /// `RangePlace`: the cells where its anchor may be.
    pub fn range_place(self, cells: impl Into<CellSet>) -> Self {
        self.range(Range::Place(cells.into()))
    }

    /// `RangeFit`: a zone, such as another Instance's [`Id`], that must hold all of it.
    pub fn range_fit(self, zone: impl Into<Zone>) -> Self {
        self.range(Range::Fit(zone.into()))
    }

    /// `RangeRotate`: the quarter turns that it may have.
    pub fn range_rotate(self, quarter_turns: impl IntoIterator<Item = i64>) -> Self {
        self.range(Range::Rotate(quarter_turns.into_iter().collect()))
    }

    /// `RangeMirror`: the axes that it may be mirrored in.
    pub fn range_mirror(self, axes: impl IntoIterator<Item = Axis>) -> Self {
        self.range(Range::Mirror(axes.into_iter().collect()))
    }

    /// `RangeStretch`: its length along one axis, or along whichever it is stretched on.
    pub fn range_stretch(
        self,
        lengths: RangeInclusive<i64>,
        axis: impl Into<Option<Axis>>,
    ) -> Self {
        self.range(Range::Stretch(lengths, axis.into()))
    }

    fn relate(mut self, relation: Relation) -> Self {
        self.relations.push(self.header.locate(relation));
        self
    }

    /// `DeclLane` between two Instances, crossing at an edge of this one if that is given.
    pub fn lane(self, mut ends: [Id; 2], edge: Option<Edge>, scope: LaneScope) -> Self {
        ends.sort();
        self.relate(Relation::Lane { ends, edge, scope })
    }

    /// `ConsBilateral`: a [`Bilateral`](crate::Bilateral) measure, by name, of the boundary between
    /// two Instances.
    pub fn bilateral(self, predicate: &str, mut ends: [Id; 2], least: Option<i64>) -> Self {
        ends.sort();
        self.relate(Relation::Bilateral { predicate: predicate.to_ascii_uppercase(), ends, least })
    }

    /// `DeclVerifIface`: a change to this Instance or to `other` re-verifies both.
    pub fn cascade(self, other: Id, cascade: Cascade) -> Self {
        self.relate(Relation::Verification { other, cascade })
    }
}
