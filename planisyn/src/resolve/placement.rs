//! A turn or mirror followed by a move.

use crate::figure::{Figure, Orientation, point, xy};
use crate::geometry::{Bounds, Edge, Xy};
use crate::world::{Point, Rect, Segment};

/// Takes one frame to another.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Placement {
    pub(super) orientation: Orientation,
    /// Whole, unless something on the way was turned off the grid.
    shift: Xy,
}

impl Placement {
    /// Orients `figure`, and then puts the bottom-left of its [box](Self::box_of) at `corner`.
    pub(super) fn new(figure: &Figure, orientation: Orientation, corner: Point) -> Self {
        Self::of_bounds(Self::from(orientation).bounds_of(figure), orientation, corner)
    }

    /// The same for whatever has these bounds once it is oriented.
    pub(super) fn of_bounds(oriented: Bounds, orientation: Orientation, corner: Point) -> Self {
        Self { orientation, shift: xy(corner) + oriented.size().round() / 2.0 - oriented.middle() }
    }

    pub(super) fn then(self, next: Self) -> Self {
        Self { orientation: self.orientation.then(next.orientation), shift: next.point(self.shift) }
    }

    pub(super) fn moved(self, step: Xy) -> Self {
        Self { shift: self.shift + step, ..self }
    }

    pub(super) fn inverse(self) -> Self {
        let orientation = self.orientation.inverse();
        Self { orientation, shift: -orientation.apply(self.shift) }
    }

    /// Whether it keeps grid lines on the grid.
    pub(super) fn is_square(self) -> bool {
        self.orientation.is_square()
    }

    pub(super) fn point(self, point: Xy) -> Xy {
        self.orientation.apply(point) + self.shift
    }

    pub(super) fn edge(self, edge: Edge) -> Edge {
        Edge::new(self.point(edge.from), self.point(edge.to))
    }

    /// The exact bounds of a figure with whole corners.
    pub(super) fn bounds_of(self, figure: &Figure) -> Bounds {
        if self.is_square() {
            let own = figure.bounds().transformed(self.orientation.symmetry());
            let [min, max] = [own.min(), own.max()].map(|corner| xy(corner) + self.shift.round());
            return Bounds { min, max };
        }
        figure.mapped_bounds(self.mapping())
    }

    /// The box that anchors see.
    pub(super) fn box_of(self, figure: &Figure) -> Rect {
        whole_box(self.bounds_of(figure))
    }

    /// Exactly where a figure goes.
    pub(super) fn figure(self, figure: &Figure) -> Figure {
        let symmetry = self.orientation.symmetry();
        match figure.as_square() {
            Some(cells) if self.is_square() => {
                cells.transformed(symmetry).translated(point(self.shift)).into()
            }
            _ if self.is_square() => {
                figure.mapped(Self { shift: self.shift.round(), ..self }.mapping()).into()
            }
            _ => figure.mapped(self.mapping()).into(),
        }
    }

    /// Where a figure with whole corners goes, with its corners whole again.
    pub(super) fn whole_figure(self, figure: &Figure) -> Figure {
        if self.is_square() {
            return self.figure(figure);
        }
        let place = self.mapping();
        Figure::rounded(&figure.mapped(|corner| place(corner).round()))
    }

    /// Where a segment goes, if it [is square](Self::is_square).
    pub(super) fn segment(self, segment: Segment) -> Segment {
        segment.transformed(self.orientation.symmetry()).translated(point(self.shift))
    }

    /// [`Self::point`], with the sine and cosine worked out once.
    fn mapping(self) -> impl Fn(Xy) -> Xy {
        let [east, north] = self.orientation.axes();
        move |point| east * point.x + north * point.y + self.shift
    }
}

impl From<Orientation> for Placement {
    fn from(orientation: Orientation) -> Self {
        Self { orientation, shift: Xy::ZERO }
    }
}

/// The box of the nearest whole size, with as nearly as can be the same centre. A turned shape is
/// centred in its box, so that mirroring it gives what an anchor can give.
pub(super) fn whole_box(bounds: Bounds) -> Rect {
    let size = bounds.size().round();
    let corner = point(bounds.middle() - size / 2.0);
    Rect::between(corner, corner + point(size))
}
