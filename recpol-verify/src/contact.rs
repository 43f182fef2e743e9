//! The ways in which two bodies can meet, each reduced to rectangles that overlap.
//!
//! A body leaves *marks* on channels, and sends *probes* down the channels that matter to it. An
//! edge's mark is the strip of cells behind it, so latching is overlap too. The verifier and the
//! placement search both work from this one description.

use recpol_world::{
    Body, Facing, Lane, Latch, Latchment, Layer, Located, Occupancy, Point, Rect, Segment, Side,
};
use smallvec::{SmallVec, smallvec};

/// One kind of thing within a lane.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Channel {
    Cells(Occupancy),
    Edges(Side, Facing),
}

/// A rectangle on one channel of one lane, in its body's frame.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Trace<'a> {
    pub(crate) lane: &'a Lane,
    pub(crate) channel: Channel,
    pub(crate) rect: Rect,
}

impl Trace<'_> {
    pub(crate) fn translated(self, offset: Point) -> Self {
        Self { rect: self.rect.translated(offset), ..self }
    }
}

fn on(channel: Channel, layer: &Layer) -> impl Iterator<Item = Trace<'_>> {
    layer.cells().rects().map(move |rect| Trace { lane: layer.lane(), channel, rect })
}

/// The cells that can obstruct others. Empty ones never do, and are left out.
pub(crate) fn cell_marks(body: &Body) -> impl Iterator<Item = Trace<'_>> {
    let solid = body.layers().iter().filter(|layer| layer.policy() != Occupancy::Empty);
    solid.flat_map(|layer| on(Channel::Cells(layer.policy()), layer))
}

/// Where others' cells would break the occupancy rule.
pub(crate) fn cell_probes(body: &Body) -> impl Iterator<Item = Trace<'_>> {
    body.layers().iter().flat_map(|layer| {
        let clashing = Occupancy::ALL.into_iter().filter(|&other| !layer.policy().tolerates(other));
        clashing.flat_map(move |other| on(Channel::Cells(other), layer))
    })
}

pub(crate) fn edge_mark(edge: &Latch) -> Trace<'_> {
    let channel = Channel::Edges(edge.segment().side(), edge.facing());
    Trace { lane: edge.lane(), channel, rect: edge.segment().strip(-1) }
}

/// Where the marks of the edges that would latch to this one are.
pub(crate) fn edge_probes(edge: &Latch) -> SmallVec<[Trace<'_>; 2]> {
    stretch_probes(edge, edge.segment())
}

/// The same for `segment`, a stretch of the edge in any frame.
pub(crate) fn stretch_probes(edge: &Latch, segment: Segment) -> SmallVec<[Trace<'_>; 2]> {
    let lane = edge.lane();
    let aligned = |facing| Trace {
        lane,
        channel: Channel::Edges(segment.side(), facing),
        rect: segment.strip(-1),
    };
    match edge.facing() {
        Facing::Internal => smallvec![aligned(Facing::External)],
        Facing::External => {
            let channel = Channel::Edges(segment.side().opposite(), Facing::External);
            smallvec![Trace { lane, channel, rect: segment.strip(1) }, aligned(Facing::Internal)]
        }
    }
}

/// The stretch of `segment`'s line that a mark found by one of its probes covers.
pub(crate) fn covered(segment: Segment, mark: Rect) -> Segment {
    let along = segment.side().runs_along();
    Segment::new(segment.side(), segment.line(), mark.min().along(along), mark.max().along(along))
}

pub(crate) fn latches(body: &Body, policy: Latchment) -> impl Iterator<Item = &Located<Latch>> {
    body.latches().iter().filter(move |latch| latch.policy() == policy)
}
