//! Bringing a body's latches to one form, and adding the edges that nobody declared.

use recpol_syntax::Diagnostic;

use crate::{Facing, Lane, Latch, Latchment, Located, Segment, codes};

/// Sorts latches and joins those that continue one another.
pub(super) fn merge(latches: &mut Vec<Located<Latch>>) {
    fn kind(latch: &Latch) -> impl Ord {
        (&latch.lane, latch.facing, latch.policy)
    }
    latches.sort_by(|a, b| kind(a).cmp(&kind(b)).then(a.segment.cmp(&b.segment)));
    latches.dedup_by(|next, kept| match kept.segment.joined(next.segment) {
        Some(joined) if kind(next) == kind(kept) => {
            kept.value.segment = joined;
            true
        }
        _ => false,
    });
    latches.sort();
}

/// The error for the first edge that has two policies among merged latches.
pub(super) fn contradiction(latches: &[Located<Latch>]) -> Option<Diagnostic> {
    let channel = |latch: &Latch| (latch.lane.clone(), latch.facing, latch.segment.side());
    latches.iter().zip(latches.iter().skip(1)).find_map(|(a, b)| {
        let shared = a.segment.shared_with(b.segment).filter(|_| channel(a) == channel(b))?;
        let message = format!(
            "the edges {shared} are both {} and {} in lane `{}`",
            a.policy, b.policy, a.lane
        );
        let error = Diagnostic::error(codes::CONTRADICTION, message).at(b.span);
        Some(error.with_related(a.span, format!("{} here", a.policy)))
    })
}

/// The latches of one lane, out of sorted ones.
pub(super) fn in_lane<'a>(latches: &'a [Located<Latch>], lane: &Lane) -> &'a [Located<Latch>] {
    let from = latches.partition_point(|latch| latch.lane < *lane);
    &latches[from..latches.partition_point(|latch| latch.lane <= *lane)]
}

/// Whether a latch says only what an undeclared edge does.
pub(super) fn is_plain(latch: &Latch) -> bool {
    (latch.facing, latch.policy) == (Facing::External, Latchment::Allowed)
}

/// The parts of a lane's `boundary` that no other kind of latch has taken over.
pub(super) fn implied(boundary: Vec<Segment>, declared: &[Located<Latch>]) -> Vec<Segment> {
    let taken = Segment::merge(declared.iter().filter(|l| !is_plain(l)).map(|l| l.segment));
    boundary.into_iter().flat_map(|edge| edge.outside(&taken)).collect()
}

pub(super) fn plain(lane: &Lane, segment: Segment) -> Latch {
    Latch { lane: lane.clone(), facing: Facing::External, segment, policy: Latchment::Allowed }
}
