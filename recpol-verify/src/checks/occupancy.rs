//! INV-I-01: Instances share cells only where their policies allow it.

use recpol_world::syntax::Diagnostic;
use recpol_world::{CellSet, Layer, Slot};
use smallvec::SmallVec;

use super::{Checker, Placed, count, spell_out};
use crate::{DISJOINTNESS, contact};

/// Reports each clash with an earlier Instance, so that a pair is reported once.
pub(crate) fn check(checker: Checker<'_>, later: Placed<'_>, findings: &mut Vec<Diagnostic>) {
    if checker.suspects.is_some_and(|suspects| !suspects.contains(&later.slot)) {
        return;
    }
    let mut earlier = SmallVec::<[Slot; 4]>::new();
    contact::cell_probes(later.instance.body()).for_each(|probe| {
        checker.index.probe(probe, later.origin, |slot, _| {
            if slot < later.slot && earlier.last() != Some(&slot) {
                earlier.push(slot);
            }
        });
    });
    if earlier.is_empty() {
        return;
    }
    earlier.sort_unstable();
    earlier.dedup();
    earlier.truncate(checker.world.options().limits.findings.saturating_add(1));
    let earlier = earlier.into_iter().filter_map(|slot| checker.placed(slot));
    findings.extend(earlier.filter_map(|earlier| overlap(earlier, later)));
}

pub(super) fn overlap(a: Placed<'_>, b: Placed<'_>) -> Option<Diagnostic> {
    let mut clashes: Vec<(&Layer, &Layer, CellSet)> = Vec::new();
    for ours in a.instance.body().layers() {
        let same_lane = b.instance.body().layers_in(ours.lane()).iter();
        for theirs in same_lane.filter(|layer| !layer.policy().tolerates(ours.policy())) {
            let shared = ours
                .cells()
                .translated(a.origin)
                .intersection(&theirs.cells().translated(b.origin));
            clashes.extend((!shared.is_empty()).then_some((ours, theirs, shared)));
        }
    }
    let shared: CellSet = clashes.iter().map(|clash| clash.2.clone()).collect();
    let (ours, theirs, _) = clashes.first()?;
    let (first, second, size) = (a.instance.id(), b.instance.id(), shared.bounds().size());
    let cells = count(shared.area(), "cell");
    let message =
        format!("`{first}` and `{second}` overlap in {cells}: {}", spell_out(shared.rects()));
    let role = |layer: &Layer| format!("{} in lane `{}`", layer.policy(), layer.lane());
    let hint = format!(
        "the overlap is {} wide and {} high; move one of them, or change a `ConsOccupancy`",
        size.x, size.y
    );
    Some(
        Diagnostic::error(DISJOINTNESS, message)
            .at_labelled(b.instance.span(), role(theirs))
            .with_related(a.instance.span(), role(ours))
            .with_subject(first)
            .with_subject(second)
            .with_measurement(shared.area() as f64, 0.0, "cells")
            .with_hint(hint),
    )
}
