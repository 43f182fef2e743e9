//! A placed Instance lies inside its `Range*` constraints.

use recpol_world::syntax::{Diagnostic, Span};
use recpol_world::{Axis, Breach, CellSet, Instance, Located, Zone};

use super::{Checker, Placed, count, spell_out};
use crate::codes;

pub(super) fn check(checker: Checker<'_>, placed: Placed<'_>, findings: &mut Vec<Diagnostic>) {
    let instance = placed.instance;
    for breach in instance.breaches() {
        findings.extend(worded(instance, breach));
    }
    for zone in instance.ranges().fit() {
        findings.extend(fits(checker, placed, zone).err());
    }
}

fn violation(instance: &Instance, range: Option<Span>, fact: &str) -> Diagnostic {
    Diagnostic::error(codes::RANGE_VIOLATION, format!("`{}` {fact}", instance.id()))
        .at(range.or(instance.span()))
        .with_subject(instance.id())
}

fn fits(checker: Checker<'_>, placed: Placed<'_>, zone: &Located<Zone>) -> Result<(), Diagnostic> {
    let parts = zone.instances().iter().map(|id| checker.cells_of(id, "`RangeFit`", zone.span()));
    let mut parts = parts.collect::<Result<Vec<CellSet>, _>>()?;
    parts.push(zone.cells().clone());
    let most = checker.world.options().limits.rectangles;
    let too_many = || checker.too_many_rects("the `RangeFit` of", placed.instance);
    let room = CellSet::union_of(parts, most).ok_or_else(too_many)?;
    let cells = placed.instance.body().cells().translated(placed.origin);
    let outside = cells.difference_within(&room, most).ok_or_else(too_many)?;
    if outside.is_empty() {
        return Ok(());
    }
    let names = zone.instances().iter().map(|id| format!("`{id}`"));
    let fact = format!(
        "has {} outside {}: {}",
        count(outside.area(), "cell"),
        spell_out(names.chain(zone.cells().rects().map(|rect| rect.to_string()))),
        spell_out(outside.rects()),
    );
    let error = violation(placed.instance, zone.span(), &fact)
        .with_measurement(outside.area() as f64, 0.0, "cells")
        .with_hint(format!("move it inside; the zone spans {}", room.bounds()));
    Err(zone.instances().iter().fold(error, Diagnostic::with_subject))
}

fn worded(instance: &Instance, breach: Breach) -> Option<Diagnostic> {
    let (ranges, orientation) = (instance.ranges(), instance.orientation());
    Some(match breach {
        Breach::Place => {
            let (cells, anchor) = (ranges.place()?, instance.anchor()?);
            violation(
                instance,
                cells.span(),
                &format!("is anchored at {anchor}, outside its `RangePlace`"),
            )
            .with_hint(format!("place it within {}", spell_out(cells.rects())))
        }
        Breach::Rotate => {
            let (turns, done) = (ranges.rotate()?, orientation.quarter_turns());
            let permitted: Vec<String> =
                turns.iter().map(|turn| format!("`Rotate {turn}`")).collect();
            violation(
                instance,
                turns.span(),
                &format!("has `Rotate {done}`, outside its `RangeRotate`"),
            )
            .with_hint(format!("use {}", permitted.join(" or ")))
        }
        Breach::Mirror => {
            let axes = ranges.mirror()?;
            let axis = orientation.mirrors().find(|axis| !axes.contains(axis))?;
            violation(
                instance,
                axes.span(),
                &format!("has `Mirror {axis}`, outside its `RangeMirror`"),
            )
            .with_hint("drop the mirror, or add its axis to the range")
        }
        Breach::Stretch(axis) => stretched(instance, axis),
        _ => return None,
    })
}

fn stretched(instance: &Instance, axis: Axis) -> Diagnostic {
    let length = instance.body().cells().bounds().size().along(axis);
    let Some(range) = instance.ranges().stretch(axis) else {
        let fact = format!("is stretched along {axis}, which its `RangeStretch` does not name");
        let range = instance.ranges().stretch(axis.other()).and_then(Located::span);
        return violation(instance, range, &fact).with_hint("drop the stretch, or name its axis");
    };
    let (shortest, longest) = range.lengths().into_inner();
    violation(
        instance,
        range.span(),
        &format!("is {length} long on {axis}, outside its `RangeStretch`"),
    )
    .with_measurement(length as f64, length.clamp(shortest, longest) as f64, "cells")
    .with_hint(format!("stretch it to between {shortest} and {longest}"))
}
