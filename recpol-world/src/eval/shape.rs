//! Resolving a Shape.

use recpol_syntax::{Diagnostic, Limits};

use crate::define::{Geometry, Joint};
use crate::edge_run::unbroken_runs;
use crate::limit::{too_far, too_many_rects};
use crate::{CellSet, EdgeRun, Entity, Located, Perimeter, Rect, Segment, Shape, ShapeDef, codes};

pub(super) fn resolve(
    definition: &ShapeDef,
    parts: &[&Entity],
    limits: &Limits,
) -> Result<Entity, Diagnostic> {
    let id = definition.id();
    let (cells, parts) = match &definition.geometry {
        Geometry::Cells(cells) => (cells.clone(), Box::default()),
        Geometry::Composite(joints) => {
            let ids = joints.iter().map(|joint| joint.shape.value.clone()).collect();
            (fuse(joints, [parts[0].cells(), parts[1].cells()], limits)?, ids)
        }
    };
    too_far([cells.bounds().min(), cells.bounds().max()], limits)?;
    too_far([cells.bounds().size(); 2], limits)?;
    if cells.is_empty() {
        return Err(Diagnostic::error(codes::EMPTY_ENTITY, format!("`{id}` has no cells")));
    }
    if !cells.is_connected() {
        let pieces = cells.components();
        let (count, first, second) = (pieces.len(), pieces[0].bounds(), pieces[1].bounds());
        let message = format!("`{id}` is in {count} pieces: {first} does not join {second}");
        return Err(Diagnostic::error(codes::NOT_CONTIGUOUS, message)
            .with_hint("cells join along edges, not at corners; for islands, use a Form"));
    }
    Ok(Entity::Shape(Shape {
        identity: (&definition.header).into(),
        cells: cells.normalised(),
        parts,
    }))
}

/// The pieces of a run, or the error for its not being on the `walk` round cells with these `bounds`.
pub(super) fn select(
    run: Located<EdgeRun>,
    walk: &Perimeter,
    bounds: Rect,
) -> Result<Vec<Segment>, Diagnostic> {
    run.along(walk, bounds).ok_or_else(|| {
        let size = bounds.size();
        let hint = match run.value {
            EdgeRun::Indices(..) => format!("the walk counts from 1 to {}", walk.length()),
            EdgeRun::Corners(first, last) if first == last => {
                "a corner has no length; name two, as in `c1 : c2`".to_owned()
            }
            EdgeRun::Corners(..) => format!("the corners are c1 to c{}", walk.corners().count()),
            _ => {
                format!("it spans 1,1 : {},{}; e1 to e4 face left, up, right, down", size.x, size.y)
            }
        };
        Diagnostic::error(codes::EDGE_RUN, format!("`{}` is not a run of the boundary", run.value))
            .at(run.span)
            .with_hint(hint)
    })
}

/// The pieces along which a part joins the other, which must follow on from one another.
fn seam(joint: &Joint, part: &CellSet) -> Result<Vec<Segment>, Diagnostic> {
    let pieces = select(joint.run, &part.perimeter(), part.bounds())?;
    let (run, shape, count) = (joint.run.value, &joint.shape.value, unbroken_runs(&pieces));
    if count > 1 {
        let message = format!("`{run}` names {count} separate runs of `{shape}`");
        return Err(Diagnostic::error(codes::EDGE_RUN, message)
            .at(joint.run.span)
            .with_hint(format!("Shapes fuse along one run, such as `{}`", pieces[0])));
    }
    Ok(pieces)
}

fn fuse(joints: &[Joint; 2], [a, b]: [CellSet; 2], limits: &Limits) -> Result<CellSet, Diagnostic> {
    let (ours, theirs) = (seam(&joints[0], &a)?, seam(&joints[1], &b)?);
    let both = |error: Diagnostic, first: String, second: String| {
        error.at_labelled(joints[1].run.span, second).with_related(joints[0].run.span, first)
    };
    let [first, second] = [&ours, &theirs].map(|run| run.iter().map(|s| s.length()).sum::<i64>());
    if first != second {
        let message = format!("a run of {first} edges cannot join a run of {second}");
        let error = Diagnostic::error(codes::COMPOSITE_LENGTH, message)
            .with_measurement(second as f64, first as f64, "cells")
            .with_hint("select runs of the same length");
        return Err(both(error, format!("{first} long"), format!("{second} long")));
    }
    // Both runs go clockwise round their own Shape, so they meet head to tail.
    let mut facing = ours.iter().zip(theirs.iter().rev());
    let mates =
        |a: &Segment, b: &Segment| a.side() == b.side().opposite() && a.length() == b.length();
    if let Some((a, b)) = facing.find(|(a, b)| !mates(a, b)) {
        let error =
            Diagnostic::error(codes::COMPOSITE_CARDINALS, "the runs do not face each other")
                .with_hint("e1 joins e3 and e2 joins e4, and runs must turn at the same places");
        return Err(both(error, format!("faces {}", a.side()), format!("faces {}", b.side())));
    }
    let b = b.translated(ours[0].start() - theirs[theirs.len() - 1].end());
    let too_many = || too_many_rects(limits.rectangles);
    let shared = a.intersection_within(&b, limits.rectangles).ok_or_else(too_many)?;
    if !shared.is_empty() {
        let message = format!("joined there, the parts overlap within {}", shared.bounds());
        let error = Diagnostic::error(codes::COMPOSITE_OVERLAP, message)
            .with_measurement(shared.area() as f64, 0.0, "cells")
            .with_hint("join them along other runs");
        return Err(both(error, String::new(), String::new()));
    }
    a.union_within(&b, limits.rectangles).ok_or_else(too_many)
}
