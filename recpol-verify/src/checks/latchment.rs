//! Required edges latch all along, and Forbidden ones nowhere.

use recpol_world::syntax::Diagnostic;
use recpol_world::{Facing, Latch, Latchment, Located, Segment, Slot};

use super::{Checker, Placed, count, spell_out};
use crate::{codes, contact};

pub(super) fn check(checker: Checker<'_>, owner: Placed<'_>, findings: &mut Vec<Diagnostic>) {
    let most = checker.world.options().limits.findings;
    for latch in owner.instance.body().latches() {
        if latch.policy() == Latchment::Allowed || findings.len() > most {
            continue;
        }
        let segment = latch.segment().translated(owner.origin);
        let mut met: Vec<(Slot, Segment)> = Vec::new();
        for probe in contact::edge_probes(latch) {
            checker.index.probe(probe, owner.origin, |slot, mark| {
                let shared = segment.shared_with(contact::covered(segment, mark));
                met.extend(shared.filter(|_| slot != owner.slot).map(|shared| (slot, shared)));
            });
        }
        if latch.policy() == Latchment::Required {
            let open = segment.outside(&Segment::merge(met.iter().map(|&(_, shared)| shared)));
            findings.extend((!open.is_empty()).then(|| unmet(owner, latch, &open)));
            continue;
        }
        met.sort_unstable();
        for same in met.chunk_by(|a, b| a.0 == b.0).take(most.saturating_add(1)) {
            let shared = Segment::merge(same.iter().map(|&(_, shared)| shared));
            let other = checker.placed(same[0].0);
            findings.extend(other.map(|other| forbidden(owner, latch, other, &shared)));
        }
    }
}

fn length(segments: &[Segment]) -> i64 {
    segments.iter().map(|segment| segment.length()).sum()
}

fn unmet(owner: Placed<'_>, latch: &Located<Latch>, open: &[Segment]) -> Diagnostic {
    let (id, lane, side) = (owner.instance.id(), latch.lane(), latch.segment().side());
    let (required, missing) = (latch.segment().length(), length(open));
    let message = format!(
        "`{id}` must latch on its {side} side, but meets nothing along {} of {required}: {}",
        count(missing.unsigned_abs(), "edge"),
        spell_out(open),
    );
    let hint = match latch.facing() {
        Facing::External => format!("put an Instance in lane `{lane}` against all of that side"),
        Facing::Internal => {
            format!("line it up with the {side} side of an Instance in lane `{lane}`")
        }
    };
    Diagnostic::error(codes::LATCH_REQUIRED, message)
        .at(owner.instance.span())
        .with_related(latch.span(), "required here")
        .with_subject(id)
        .with_measurement((required - missing) as f64, required as f64, "cells")
        .with_hint(hint)
}

fn forbidden(
    owner: Placed<'_>,
    latch: &Located<Latch>,
    other: Placed<'_>,
    shared: &[Segment],
) -> Diagnostic {
    let (id, neighbour, side) = (owner.instance.id(), other.instance.id(), latch.segment().side());
    let message = format!(
        "`{id}` must not latch on its {side} side, but meets `{neighbour}` at {}",
        spell_out(shared)
    );
    Diagnostic::error(codes::LATCH_FORBIDDEN, message)
        .at(owner.instance.span())
        .with_related(other.instance.span(), "the other party")
        .with_related(latch.span(), "forbidden here")
        .with_subject(id)
        .with_subject(neighbour)
        .with_measurement(length(shared) as f64, 0.0, "cells")
        .with_hint(format!("leave a gap, or take one of them out of lane `{}`", latch.lane()))
}
