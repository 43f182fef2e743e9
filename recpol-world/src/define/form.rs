use recpol_syntax::Span;

use super::Header;
use crate::{
    Axis, EdgeRun, Facing, Id, Lane, Latchment, Located, Occupancy, Point, Transform,
    TransformInterface, Visibility,
};

/// The definition of a Form: members, and what they ask of other Instances.
///
/// ```
/// use recpol_world::{FormDef, Id, MemberDef, Occupancy, Point, ShapeDef, World};
///
/// let apron = MemberDef::new(Id::shape("Box"))
///     .position(Point::new(0, 2))
///     .occupancy(Occupancy::Partial, "floor");
/// let press = FormDef::new("Press")
///     .member(Id::shape("Box"))
///     .member(apron)
///     .occupancy(Occupancy::Full, "floor");
/// let world = World::build([ShapeDef::rect("Box", 3, 2)])?.with(press)?;
/// assert_eq!(world.form("Press").map(|press| press.cells().area()), Some(12));
/// # Ok::<(), recpol_world::syntax::Diagnostics>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct FormDef {
    pub(crate) header: Header,
    pub(crate) members: Vec<MemberDef>,
    pub(crate) occupancy: Vec<Located<(Lane, Occupancy)>>,
    pub(crate) latches: Vec<Located<LatchDef>>,
    pub(crate) names: Vec<Located<(Id, Visibility)>>,
    pub(crate) admits: Located<TransformInterface>,
}

#[derive(Clone, Debug)]
pub(crate) struct LatchDef {
    pub(crate) run: EdgeRun,
    pub(crate) facing: Facing,
    pub(crate) policy: Latchment,
    pub(crate) lane: Lane,
}

impl FormDef {
    /// A Form with no members yet.
    pub fn new(name: impl AsRef<str>) -> Self {
        Self {
            header: Header::new(Id::form(name)),
            members: Vec::new(),
            occupancy: Vec::new(),
            latches: Vec::new(),
            names: Vec::new(),
            admits: Located::new(TransformInterface::ANY, None),
        }
    }

    /// Adds a Shape or a Form, given as its [`Id`] or as a [`MemberDef`].
    pub fn member(mut self, member: impl Into<MemberDef>) -> Self {
        let mut member = member.into();
        member.source.span = member.source.span.or(self.header.cursor);
        self.members.push(member);
        self
    }

    /// `ConsOccupancy`, for the members that have none of their own.
    pub fn occupancy(mut self, policy: Occupancy, lane: impl Into<Lane>) -> Self {
        self.occupancy.push(self.header.locate((lane.into(), policy)));
        self
    }

    /// `ConsLatchment`, on a run of the finished Form's boundary or of one member's.
    pub fn latch(
        mut self,
        run: impl Into<EdgeRun>,
        facing: Facing,
        policy: Latchment,
        lane: impl Into<Lane>,
    ) -> Self {
        let latch = LatchDef { run: run.into(), facing, policy, lane: lane.into() };
        self.latches.push(self.header.locate(latch));
        self
    }

    /// `DeclSemIface` of `s^name`, which needs no definition.
    pub fn declare(mut self, name: impl AsRef<str>, visibility: Visibility) -> Self {
        self.names.push(self.header.locate((Id::shape(name), visibility)));
        self
    }

    /// `DeclTransIface`. If it is declared more than once, each must hold.
    pub fn admit(mut self, transforms: TransformInterface) -> Self {
        self.admits = self.header.locate(self.admits.and(transforms));
        self
    }
}

/// A Shape or a Form as one member of a Form. Its steps apply in order.
#[derive(Clone, Debug)]
#[must_use]
pub struct MemberDef {
    pub(crate) source: Located<Id>,
    pub(crate) steps: Vec<Located<MemberStep>>,
    pub(crate) occupancy: Vec<Located<(Lane, Occupancy)>>,
    cursor: Option<Span>,
}

#[derive(Clone, Debug)]
pub(crate) enum MemberStep {
    Transform(Transform),
    Scale(i64, Axis),
    Latch(LatchDef),
}

impl From<Id> for MemberDef {
    fn from(source: Id) -> Self {
        Self::new(source)
    }
}

impl MemberDef {
    /// The Shape or Form `source`, with its bottom-left at the origin.
    pub fn new(source: Id) -> Self {
        let source = Located::new(source, None);
        Self { source, steps: Vec::new(), occupancy: Vec::new(), cursor: None }
    }

    /// Says where the steps that follow were written. The first call also places the member.
    pub fn at(mut self, span: impl Into<Option<Span>>) -> Self {
        self.cursor = span.into();
        self.source.span = self.source.span.or(self.cursor);
        self
    }

    fn step(mut self, step: MemberStep) -> Self {
        self.steps.push(Located::new(step, self.cursor));
        self
    }

    /// `TransPosition`: moves its bottom-left to a cell, which becomes its anchor.
    pub fn position(self, cell: Point) -> Self {
        self.step(MemberStep::Transform(Transform::Place(cell)))
    }

    /// `Translate`: moves it and its anchor by an offset.
    pub fn translate(self, offset: Point) -> Self {
        self.step(MemberStep::Transform(Transform::Translate(offset)))
    }

    /// `TransPivot`: quarter turns clockwise about its anchor cell.
    pub fn pivot(self, quarter_turns: i64) -> Self {
        self.step(MemberStep::Transform(Transform::Rotate(quarter_turns)))
    }

    /// `TransReflect`: mirrors it in the axis through its anchor cell.
    pub fn reflect(self, axis: Axis) -> Self {
        self.step(MemberStep::Transform(Transform::Mirror(axis)))
    }

    /// `TransScale`: multiplies its lengths along an axis by a positive factor.
    pub fn scale(self, factor: i64, axis: Axis) -> Self {
        self.step(MemberStep::Scale(factor, axis))
    }

    /// `ConsOccupancy` for this member, in place of its Form's.
    pub fn occupancy(mut self, policy: Occupancy, lane: impl Into<Lane>) -> Self {
        self.occupancy.push(Located::new((lane.into(), policy), self.cursor));
        self
    }

    /// `ConsLatchment` on this member as it now stands. The run moves with later steps.
    pub fn latch(
        self,
        run: impl Into<EdgeRun>,
        facing: Facing,
        policy: Latchment,
        lane: impl Into<Lane>,
    ) -> Self {
        self.step(MemberStep::Latch(LatchDef {
            run: run.into(),
            facing,
            policy,
            lane: lane.into(),
        }))
    }
}
