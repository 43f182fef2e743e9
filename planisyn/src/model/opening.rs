//! A door, window or passage, as one module declares it.

use super::{Hinge, Identity, Leaf, OpeningKind, Swing, WrittenName};
use crate::figure::{Course, Figure, Seat, low_to_high, segment_of};
use crate::geometry::{Edge, Region, Xy};
use crate::world::{CellSet, Rect, Segment, Side};

/// The `3` of `D1@3+400`, or the `ensuite.3` of `D1@ensuite.3+400`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct MoveNumber {
    /// The accepted module whose move it is, if it is not the module's own.
    pub(crate) of: Option<String>,
    /// From 1.
    pub(crate) number: i64,
}

impl std::fmt::Display for MoveNumber {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.of.iter().try_for_each(|module| write!(f, "{module}."))?;
        write!(f, "{}", self.number)
    }
}

/// Whether rounding made the low one of the jambs that an opening was built from its high one, as it
/// can at one angle. That bears only on how it is built, so it takes no part in equality.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Swapped(bool);

impl PartialEq for Swapped {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Swapped {}

/// One item of `O:`, such as `D1@W300 width=950`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Opening {
    pub(crate) identity: Identity,
    pub(crate) written_name: WrittenName,
    pub(crate) kind: OpeningKind,
    pub(crate) side: Side,
    /// The move that it is on, which then stands in place of `side`.
    pub(crate) along: Option<Box<MoveNumber>>,
    pub(crate) offset: i64,
    pub(crate) inset: Option<i64>,
    pub(crate) width: Option<i64>,
    pub(crate) estimated: bool,
    pub(crate) leaf: Option<Leaf>,
    pub(crate) swing: Option<Swing>,
    pub(crate) hinge: Option<Hinge>,
    pub(crate) swapped: Swapped,
    pub(crate) threshold: Option<i64>,
    pub(crate) sill: Option<i64>,
    pub(crate) height: Option<i64>,
}

impl Opening {
    /// An opening in the outermost edge that faces `side`, with its near jamb `offset` from the
    /// south or west end of the bounding box.
    ///
    /// Its name is the kind's letter and then `id`: a door with the id `1` is `D1`.
    pub fn new(kind: OpeningKind, id: impl std::fmt::Display, side: Side, offset: i64) -> Self {
        Self {
            identity: Identity::named(format!("{kind}{id}")),
            written_name: WrittenName::default(),
            kind,
            side,
            along: None,
            offset,
            inset: None,
            width: None,
            estimated: false,
            leaf: None,
            swing: None,
            hinge: None,
            swapped: Swapped(false),
            threshold: None,
            sill: None,
            height: None,
        }
    }

    /// The opening that spans `segment`, which lies on `outline` in the same frame and faces out
    /// of it. This works out the side, offset, width and inset.
    pub fn on(
        kind: OpeningKind,
        id: impl std::fmt::Display,
        outline: &CellSet,
        segment: Segment,
    ) -> Self {
        Self::new(kind, id, segment.side(), 0).spanning(segment, outline.bounds(), outline)
    }

    /// The opening between `jambs`, in either order, which lie on `outline` in the same frame or
    /// within 2 cells of it. It is for a module whose outline is [that region](crate::Outline::of_region).
    /// If the jambs lie elsewhere, checking refuses it.
    ///
    /// ```
    /// use planisyn::geometry::{Edge, Region, Xy};
    /// use planisyn::{Opening, OpeningKind};
    ///
    /// let outline = Region::polygon([[0.0, 0.0], [0.0, 3000.0], [4000.0, 0.0]].map(Xy::from));
    /// let jambs = Edge::new(Xy::new(1600.0, 1800.0), Xy::new(800.0, 2400.0));
    /// let door = Opening::on_edge(OpeningKind::Door, 1, &outline, jambs);
    /// assert_eq!((door.move_number(), door.offset(), door.width()), (Some(2), 1000, Some(1000)));
    /// ```
    pub fn on_edge(
        kind: OpeningKind,
        id: impl std::fmt::Display,
        outline: &Region,
        jambs: Edge,
    ) -> Self {
        let (figure, width) = (Figure::rounded(outline), jambs.length().round() as i64);
        let blank = Self::new(kind, id, Side::North, 0).with_width(width);
        let Some(seat) = Course::round(&figure).seat(jambs, width) else {
            return Self { along: Some(Box::new(MoveNumber { of: None, number: 0 })), ..blank };
        };
        let outward = seat.jambs.direction().left();
        let square = blank.clone().on_square_edge(seat.jambs, outward, figure.bounds(), &figure);
        let [given, seated] = [jambs, seat.jambs].map(|it| low_to_high(it).direction());
        let swapped = Swapped(given.dot(seated) < 0.0);
        Self { swapped, ..square.unwrap_or_else(|| blank.seated(seat, None)) }
    }

    /// Moved to a seat on its module's walk, or on that of a module which that accepts.
    pub(crate) fn seated(self, seat: Seat, of: Option<&str>) -> Self {
        let number = MoveNumber { of: of.map(str::to_owned), number: seat.step as i64 + 1 };
        Self {
            side: Side::North,
            along: Some(Box::new(number)),
            offset: seat.offset,
            inset: None,
            ..self
        }
    }

    /// Moved to `jambs` and named by its side, if they are grid points on one square edge of
    /// `outline`.
    pub(crate) fn on_square_edge(
        self,
        jambs: Edge,
        outward: Xy,
        bounds: Rect,
        outline: &Figure,
    ) -> Option<Self> {
        let segment =
            segment_of(jambs, outward).filter(|it| it.length() as f64 == jambs.length())?;
        let edges = outline.square_edges();
        segment.within(&edges).next().filter(|&piece| piece == segment)?;
        let inset = |edge: Segment| (bounds.side(edge.side()).line() - edge.line()).abs();
        let hides = |edge: &Segment| {
            let is_across = edge.low() < segment.high() && segment.low() < edge.high();
            edge.side() == segment.side() && is_across && inset(*edge) < inset(segment)
        };
        Some(self.at_segment(segment, bounds, edges.iter().any(hides)))
    }

    /// Moved to `segment` of `outline`, and measured from the sides of `bounds`.
    pub(crate) fn spanning(self, segment: Segment, bounds: Rect, outline: &CellSet) -> Self {
        let inset = (bounds.side(segment.side()).line() - segment.line()).abs();
        self.at_segment(segment, bounds, outline.overlaps(&segment.strip(inset).into()))
    }

    fn at_segment(self, segment: Segment, bounds: Rect, is_hidden: bool) -> Self {
        let outer = bounds.side(segment.side());
        let inset = (outer.line() - segment.line()).abs();
        Self {
            side: segment.side(),
            offset: segment.low() - outer.low(),
            width: Some(segment.length()),
            inset: is_hidden.then_some(inset),
            ..self
        }
    }

    identity_getters!();
    identity_setters!();
    written_name_getter!();
    written_name_setter!();

    /// Door, window or passage.
    pub fn kind(&self) -> OpeningKind {
        self.kind
    }

    /// The move of a walk that it is on, from 1, if it is placed that way and not by its side.
    pub fn move_number(&self) -> Option<i64> {
        self.along.as_ref().map(|along| along.number)
    }

    /// The way that its edge faces. That says nothing if it has a [move number](Self::move_number).
    pub fn side(&self) -> Side {
        self.side
    }

    /// To the near jamb, from the south or west end of the bounding box or from the start of its move.
    pub fn offset(&self) -> i64 {
        self.offset
    }

    /// Whether its width is an estimate, which text writes as `width=~900`.
    pub fn is_estimated(&self) -> bool {
        self.estimated
    }

    /// Marks its width as an estimate, or not.
    pub fn estimated(mut self, estimated: bool) -> Self {
        self.estimated = estimated;
        self
    }

    /// The jamb that a door hangs on.
    pub fn hinge(&self) -> Option<Hinge> {
        self.hinge
    }

    /// Sets [`hinge`](Self::hinge).
    pub fn with_hinge(mut self, hinge: impl Into<Option<Hinge>>) -> Self {
        self.hinge =
            hinge.into().map(|hinge| if self.swapped.0 { hinge.opposite() } else { hinge });
        self
    }

    optional! {
        /// How far its edge is set back from that side of the bounding box. It names an inner edge.
        inset, with_inset: i64;
        /// The clear width.
        width, with_width: i64;
        /// How a door is built.
        leaf, with_leaf: Leaf;
        /// Which way a door opens, seen from the module that declares it.
        swing, with_swing: Swing;
        /// The height of the step or lip across it.
        threshold, with_threshold: i64;
        /// The height of its bottom edge above the floor.
        sill, with_sill: i64;
        /// Its own clear height.
        height, with_height: i64;
    }
}

impl Hinge {
    /// The jamb that is nearer to `point`. The jambs may be in either order.
    ///
    /// ```
    /// use planisyn::geometry::{Edge, Xy};
    ///
    /// let jambs = Edge::new(Xy::new(800.0, 0.0), Xy::new(0.0, 300.0));
    /// assert_eq!(planisyn::Hinge::at(jambs, Xy::new(750.0, 40.0)), planisyn::Hinge::High);
    /// ```
    pub fn at(jambs: Edge, point: Xy) -> Self {
        let Edge { from, to } = low_to_high(jambs);
        if from.distance(point) <= to.distance(point) { Self::Low } else { Self::High }
    }
}
