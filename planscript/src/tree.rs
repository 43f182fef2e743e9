//! A file as it was written, with every length already in nanometres.

use planisyn::syntax::Span;
use planisyn::world::{Axis, Side};

use crate::geometry::{Point, Rect};
use crate::length::Decimal;
use crate::{Area, OpeningKind, Site, Unit};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Spanned<T> {
    pub(crate) value: T,
    pub(crate) span: Span,
}

pub(crate) type Name<'a> = Spanned<&'a str>;
/// A clause that may be left out.
pub(crate) type Clause<T> = Option<Spanned<T>>;

/// What a clause says, if it is there.
pub(crate) fn value<T>(clause: Clause<T>) -> Option<T> {
    clause.map(|clause| clause.value)
}

/// Where a clause is, if it is there.
pub(crate) fn span<T>(clause: Clause<T>) -> Option<Span> {
    clause.map(|clause| clause.span)
}

#[derive(Debug, Default)]
pub(crate) struct Document<'a> {
    pub(crate) unit: Unit,
    pub(crate) door_width: Clause<i64>,
    pub(crate) window_width: Clause<i64>,
    pub(crate) site: Clause<Site>,
    pub(crate) name: Option<&'a str>,
    /// The head of the plan block.
    pub(crate) span: Span,
    pub(crate) footprint: Clause<Figure>,
    /// Loose rooms first, then each zone's, which is the order of the compiled plan.
    pub(crate) rooms: Vec<RoomDef<'a>>,
    pub(crate) zones: Vec<ZoneDef<'a>>,
    pub(crate) courtyards: Vec<CourtyardDef<'a>>,
    pub(crate) openings: Vec<OpeningDef<'a>>,
    pub(crate) thicknesses: Vec<Spanned<Thickness<'a>>>,
    pub(crate) assertions: Vec<Spanned<Assertion<'a>>>,
}

/// A shape that needs nothing else to be known.
#[derive(Clone, Debug)]
pub(crate) enum Figure {
    Rect(Rect),
    Polygon(Vec<Point>),
}

#[derive(Debug)]
pub(crate) enum Shape<'a> {
    Figure(Figure),
    /// A width and a height, each `None` for `auto`.
    Size([Option<i64>; 2]),
    /// Between two edges along an axis, and between two coordinates across it.
    Span(Axis, Box<[EdgeRef<'a>; 2]>, [i64; 2]),
    Fill(Box<[Name<'a>; 2]>),
}

/// `room.left`
#[derive(Clone, Copy, Debug)]
pub(crate) struct EdgeRef<'a> {
    pub(crate) of: Name<'a>,
    pub(crate) side: Side,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Align<'a> {
    Centre,
    Edge(Side),
    Mine(Side, EdgeRef<'a>),
}

/// The clauses that place a room or a zone by others.
#[derive(Debug, Default)]
pub(crate) struct Placement<'a> {
    pub(crate) attach: Clause<(Side, Name<'a>)>,
    pub(crate) align: Clause<Align<'a>>,
    pub(crate) gap: Clause<i64>,
    pub(crate) extend: Clause<[EdgeRef<'a>; 2]>,
    pub(crate) width: Clause<i64>,
    pub(crate) height: Clause<i64>,
}

#[derive(Debug)]
pub(crate) struct RoomDef<'a> {
    pub(crate) name: Name<'a>,
    /// The keyword and the name.
    pub(crate) span: Span,
    pub(crate) label: Option<&'a str>,
    pub(crate) shape: Spanned<Shape<'a>>,
    pub(crate) placement: Option<Box<Placement<'a>>>,
    pub(crate) zone: Option<usize>,
}

#[derive(Debug)]
pub(crate) struct ZoneDef<'a> {
    pub(crate) name: Name<'a>,
    pub(crate) span: Span,
    pub(crate) label: Option<&'a str>,
    pub(crate) placement: Placement<'a>,
}

#[derive(Debug)]
pub(crate) struct CourtyardDef<'a> {
    pub(crate) name: Name<'a>,
    pub(crate) span: Span,
    pub(crate) label: Option<&'a str>,
    pub(crate) figure: Spanned<Figure>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Position {
    Distance(i64),
    Percent(Decimal),
}

#[derive(Debug)]
pub(crate) struct OpeningDef<'a> {
    pub(crate) kind: OpeningKind,
    pub(crate) name: Name<'a>,
    pub(crate) span: Span,
    pub(crate) between: Clause<[Name<'a>; 2]>,
    pub(crate) on: Option<Box<Spanned<EdgeRef<'a>>>>,
    pub(crate) at: Clause<Position>,
    pub(crate) width: Option<i64>,
    pub(crate) sill: Option<i64>,
    pub(crate) swing: Option<Box<Spanned<Name<'a>>>>,
}

// Most doors have neither of these, so they are boxed to keep a large plan small.
impl<'a> OpeningDef<'a> {
    pub(crate) fn on(&self) -> Clause<EdgeRef<'a>> {
        self.on.as_deref().copied()
    }

    pub(crate) fn swing(&self) -> Clause<Name<'a>> {
        self.swing.as_deref().copied()
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Thickness<'a> {
    pub(crate) wall: EdgeRef<'a>,
    pub(crate) thickness: i64,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Assertion<'a> {
    NoOverlap,
    /// One room, or all of them.
    Inside(Option<Name<'a>>),
    MinArea(Name<'a>, Area),
    OpeningsOnWalls,
    RoomsConnected,
    Orientation(Name<'a>, Orientation),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Orientation {
    HasWindow(Outlook),
    NearStreet,
    AwayFromStreet,
    GardenView,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Outlook {
    Towards(Side),
    Street,
    GoodSun,
}
