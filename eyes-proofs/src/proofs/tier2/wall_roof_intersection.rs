//! P27: wall roof intersection.

use crate::geometry::{OrientedBox, Plan, greatest, plan};
use crate::proofs::prelude::*;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P27_WALL_ROOF_INTERSECTION",
    tier: Tier::Relation,
    severity: Severity::Warning,
    subjects: "walls",
    what: "No wall that starts under a roof comes out more than 50 mm above it. The roof must lie \
        on both sides, so parapets pass. Roofs are IfcRoof, its parts and slabs of type ROOF; \
        one without a mesh is taken as a tent over its box.",
    why: "A wall that was never trimmed to the roof shows through it in every elevation.",
    prove,
};

/// Points tried along each wall.
const STATIONS: usize = 15;
/// A roof box lower than this, in metres, is flat; a higher one is pitched.
const FLAT: f64 = 0.6;

fn prove(scene: &Scene<'_>) -> Tally {
    let has_roof = scene.has_any(&[Role::Roof]);
    let allowed = scene.limits.containment;
    scene.judge_bodies(&scene.members(&[Role::Wall]), |id, wall| {
        if !has_roof {
            return Err(Skipped("the model has no roof"));
        }
        scene.expect_tight_boxes()?;
        let roofs = scene.near(
            &[Role::Roof],
            &wall.bounds.grown(allowed).between(wall.bottom(), f64::INFINITY),
        )?;
        if roofs.is_empty() {
            return Err(Skipped("not under a roof"));
        }
        if roofs.iter().all(|&roof| scene.body(roof).bottom() >= wall.top()) {
            return Ok(());
        }
        let excesses = match wall.mesh() {
            Some(_) => stations(wall).filter_map(|at| excess(scene, wall, &roofs, at)).collect(),
            None => Vec::from_iter(excess_of_box(scene, wall, &roofs)),
        };
        match excesses.into_iter().max_by(|a, b| a.0.total_cmp(&b.0)) {
            None => Err(Skipped("not under a roof")),
            Some((excess, _)) if excess <= allowed => Ok(()),
            Some((excess, roof)) => {
                let is_guessed = scene.body(roof).mesh().is_none() && !is_flat(scene.body(roof));
                let caveat = if is_guessed { ", if that is a plain pitched roof" } else { "" };
                let message = format!("the wall comes {} through the roof{caveat}", mm(excess));
                Violation::new(&[id, roof], message).lengths(excess, allowed).fail()
            }
        }
    })
}

/// Points along the middle of the wall, from end to end.
fn stations(wall: &Body<'_>) -> impl Iterator<Item = Plan> + use<> {
    /// Keeps the first and last point on the wall.
    const INSET: f64 = 0.01;
    let OrientedBox { turn, own } = wall.oriented().grown(-INSET);
    let along =
        move |station: usize| own.min[0] + own.size()[0] * station as f64 / (STATIONS - 1) as f64;
    (0..STATIONS).map(move |station| plan(turn.apply([along(station), own.centre()[1], 0.0])))
}

/// How far the wall is above the highest roof at a point, if there is roof on both sides of it.
fn excess(
    scene: &Scene<'_>,
    wall: &Body<'_>,
    roofs: &[ElementId],
    at: Plan,
) -> Option<(f64, ElementId)> {
    let shape = wall.oriented();
    let across = plan(shape.turn.apply([0.0, 1.0, 0.0]));
    let clear = shape.size()[1].min(crate::scene::THICKEST) / 2.0 + scene.limits.containment;
    for side in [-clear, clear] {
        highest_roof(scene, wall, roofs, crate::geometry::step(at, across, side))?;
    }
    let (height, roof) = highest_roof(scene, wall, roofs, at)?;
    Some((wall.top_at(at)? - height, roof))
}

/// A box does not show a gable, so its top is held against the highest roof anywhere over it.
fn excess_of_box(
    scene: &Scene<'_>,
    wall: &Body<'_>,
    roofs: &[ElementId],
) -> Option<(f64, ElementId)> {
    let (_, roof) = excess(scene, wall, roofs, plan(wall.bounds.centre()))?;
    let ridges = roofs.iter().flat_map(|&roof| {
        let inside = scene.body(roof).bounds.intersection(&wall.bounds);
        inside.corners().into_iter().chain([inside.centre()]).map(plan)
    });
    let points = stations(wall).chain(ridges.filter(|&at| wall.top_at(at).is_some()));
    let heights = points.filter_map(|at| highest_roof(scene, wall, roofs, at));
    Some((wall.top() - greatest(heights.map(|(height, _)| height)), roof))
}

/// The top of the highest roof over a point. A roof that the wall stands on does not count.
fn highest_roof(
    scene: &Scene<'_>,
    wall: &Body<'_>,
    roofs: &[ElementId],
    at: Plan,
) -> Option<(f64, ElementId)> {
    let base = wall.spans(at).first().map_or(wall.bottom(), |[bottom, _]| *bottom);
    let tops = roofs
        .iter()
        .take_while(|_| spend(1))
        .filter_map(|&roof| Some((roof_top(scene, roof, at)?, roof)));
    tops.filter(|(top, _)| *top > base + FLAT).max_by(|a, b| a.0.total_cmp(&b.0))
}

fn is_flat(roof: &Body<'_>) -> bool {
    roof.top() - roof.bottom() < FLAT
}

fn roof_top(scene: &Scene<'_>, id: ElementId, at: Plan) -> Option<f64> {
    let roof = scene.body(id);
    let top = roof.top_at(at)?;
    if roof.mesh().is_some() || is_flat(roof) {
        return Some(top);
    }
    let shape = roof.oriented();
    let across = shape.turn.undo([at[0], at[1], 0.0])[1];
    let (near, far) = (shape.own.min[1], shape.own.max[1]);
    // A slope rises to the side where it meets another at the top; a lone roof is a tent.
    let meets_another = |side: [f64; 3]| {
        let ridge = Bounds::at([side[0], side[1], top]).grown(scene.limits.containment);
        scene.any(&[Role::Roof], &ridge, |other| other != id).unwrap_or(false)
    };
    let (ridge, run) = match shape.either_side(0.0).map(meets_another) {
        [true, false] => (near, far - near),
        [false, true] => (far, far - near),
        [true, true] => return Some(top),
        [false, false] => ((near + far) / 2.0, (far - near) / 2.0),
    };
    Some(top - (top - roof.bottom()) * (across - ridge).abs() / run)
}
