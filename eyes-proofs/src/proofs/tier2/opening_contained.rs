//! P07: opening contained.

use crate::geometry::{OrientedBox, Point, greatest, least};
use crate::proofs::prelude::*;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P07_OPENING_CONTAINED",
    tier: Tier::Relation,
    severity: Severity::Warning,
    subjects: "doors or windows",
    what: "Every door and window sits in its host: the wall whose opening it fills, or else any \
        wall, curtain wall, roof or slab. Its middle may be 150 mm beyond the host's face and \
        50 mm past its ends, and it must be at its opening. Frames and trim may overhang by \
        150 mm more. A leaf may stand open, and the host may be any layer of a wall.",
    why: "A door left behind when its wall moved leaves a hole in the wall and a door in the \
        garden.",
    prove,
};

const HOSTS: &[Role] = &[Role::Wall, Role::Panel, Role::Roof, Role::Slab];
/// How far to look for the nearest host of a stray, in metres, to say how far off it is.
const SEARCH: f64 = 25.0;

fn prove(scene: &Scene<'_>) -> Tally {
    let has_hosts = scene.has_any(&[Role::Wall, Role::Panel]);
    scene.judge_bodies(&scene.members(&[Role::Door, Role::Window]), |id, _| {
        scene.expect_tight_boxes()?;
        let shape = scene.seat(id)?;
        match scene.model.host(id).filter(|&host| scene.has_body(host)) {
            Some(host) => in_stated_host(scene, id, &shape, host),
            None if has_hosts => in_any_host(scene, id, &shape),
            None => Err(Skipped("the model has no walls")),
        }
    })
}

fn in_stated_host(
    scene: &Scene<'_>,
    id: ElementId,
    shape: &OrientedBox,
    host: ElementId,
) -> Verdict {
    let openings = scene.model.targets(id, Relation::Fills).iter().filter(|&&o| scene.has_body(o));
    // An opening at the end of a wall takes that end with it, so the wall's box stops short.
    let seats: Vec<_> = openings.map(|&opening| scene.body(opening).oriented()).collect();
    let wall = scene.body(host).oriented();
    let at_wall = seats.iter().any(|seat| seat.grown(scene.limits.containment).meets(&wall));
    let (off, allowed) = misfit(scene, &wall, shape);
    let is_seated = |seat| misfit_of_point(scene, seat, shape.centre()).is_none();
    let across = |layer: &ElementId| scene.body(*layer).oriented().excess(shape.centre())[1];
    if !is_in_line(scene, &wall, shape) {
        let layers = scene.layers(host, shape)?;
        let nearest = layers.iter().min_by(|a, b| across(a).total_cmp(&across(b)));
        if let Some(&layer) = nearest.filter(|&&layer| layer != host) {
            return in_layer(scene, [id, host], shape, layer, &seats);
        }
    }
    if off > allowed && !(at_wall && seats.iter().any(is_seated) && is_in_line(scene, &wall, shape))
    {
        let message = format!("the {} is {} outside its wall", noun(scene, id), mm(off));
        return Violation::new(&[id, host], message).lengths(off, allowed).fail();
    }
    let off = least(seats.iter().map(|seat| seat.distance(shape.centre())));
    if !seats.is_empty() && off > scene.limits.frame && !seats.iter().any(|s| fills(shape, s)) {
        let message = format!("the {} is {} from the opening cut for it", noun(scene, id), mm(off));
        return Violation::new(&[id, host], message).lengths(off, scene.limits.frame).fail();
    }
    Ok(())
}

/// A door may hang in one layer of a wall and fill the opening in another.
fn in_layer(
    scene: &Scene<'_>,
    subjects @ [id, _]: [ElementId; 2],
    shape: &OrientedBox,
    layer: ElementId,
    seats: &[OrientedBox],
) -> Verdict {
    let wall = scene.body(layer).oriented();
    let centre = wall.turn.undo(shape.centre());
    let aside = |seat: &OrientedBox| {
        let [along, _, vertical] = wall.view_of(seat).excess(centre);
        along.max(vertical)
    };
    let (noun, from_seat) = (noun(scene, id), least(seats.iter().map(aside)));
    let (off, allowed, what) = match misfit(scene, &wall, shape) {
        (off, allowed) if off > allowed => (off, allowed, "outside its wall"),
        _ if seats.is_empty() || from_seat <= scene.limits.frame => return Ok(()),
        _ => (from_seat, scene.limits.frame, "from the opening cut for it"),
    };
    Violation::new(&subjects, format!("the {noun} is {} {what}", mm(off)))
        .lengths(off, allowed)
        .fail()
}

/// A deep filling, such as a bay window, has its middle clear of the opening but covers it.
fn fills(shape: &OrientedBox, opening: &OrientedBox) -> bool {
    shape.distance(opening.centre()) == 0.0
}

fn is_in_line(scene: &Scene<'_>, wall: &OrientedBox, shape: &OrientedBox) -> bool {
    wall.excess(shape.centre())[1] <= scene.limits.frame
}

fn in_any_host(scene: &Scene<'_>, id: ElementId, shape: &OrientedBox) -> Verdict {
    let is_held_by = |host: ElementId| {
        let frame = scene.body(host).oriented();
        let (off, allowed) = misfit(scene, &frame, shape);
        match scene.role(host) {
            Role::Wall => off <= allowed || is_between_jambs(scene, &frame, shape),
            Role::Panel => is_between_jambs(scene, &frame, shape),
            // A rooflight or a hatch lies in its host; a door merely standing on a slab does not.
            _ => {
                let lies = shape.size()[1] > shape.size()[2] / 2.0;
                lies && scene.body(host).meets(&shape.grown(scene.limits.frame))
            }
        }
    };
    if scene.any(HOSTS, &shape.bounds().grown(scene.limits.frame), is_held_by)? {
        return Ok(());
    }
    let walls = scene.near(&[Role::Wall], &shape.bounds().grown(SEARCH)).unwrap_or_default();
    let misfits = walls.iter().map(|&wall| misfit(scene, &scene.body(wall).oriented(), shape));
    let violation = Violation::new(&[id], format!("the {} is in no wall", noun(scene, id)));
    match misfits.min_by(|a, b| a.0.total_cmp(&b.0)) {
        Some((off, allowed)) => violation.lengths(off, allowed).fail(),
        None => violation.fail(),
    }
}

/// Whether the filling carries on the line of a wall or a mullion, as in a shopfront.
fn is_between_jambs(scene: &Scene<'_>, jamb: &OrientedBox, shape: &OrientedBox) -> bool {
    let [along, across, vertical] = shape.excess(jamb.centre());
    let abuts = jamb.meets(&shape.grown(scene.limits.containment));
    abuts && along > 0.0 && across <= scene.limits.frame && vertical <= shape.size()[2]
}

/// How far a filling is outside a wall, and how far it may be.
fn misfit(scene: &Scene<'_>, wall: &OrientedBox, shape: &OrientedBox) -> (f64, f64) {
    misfit_of_point(scene, wall, shape.centre()).unwrap_or_else(|| {
        let in_plane = shape.corners().map(|corner| wall.excess(corner)).map(|[x, _, z]| x.max(z));
        (greatest(in_plane), scene.limits.containment + scene.limits.frame)
    })
}

fn misfit_of_point(scene: &Scene<'_>, wall: &OrientedBox, point: Point) -> Option<(f64, f64)> {
    let [along, across, vertical] = wall.excess(point);
    let misfits = [(across, scene.limits.frame), (along.max(vertical), scene.limits.containment)];
    misfits.into_iter().filter(|(off, allowed)| off > allowed).max_by(|a, b| a.0.total_cmp(&b.0))
}

fn noun(scene: &Scene<'_>, id: ElementId) -> &'static str {
    if scene.role(id) == Role::Door { "door" } else { "window" }
}
