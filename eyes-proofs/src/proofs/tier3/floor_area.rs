//! P14: floor area.

use super::perimeter_closure::exposed_rooms;
use crate::geometry::{Plan, Region, ring_area};
use crate::proofs::prelude::*;
use crate::scene::Floors;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P14_FLOOR_AREA",
    tier: Tier::Aggregate,
    severity: Severity::Warning,
    subjects: "storeys with walls or rooms",
    what: "On each storey, the rooms add up to the floor area inside the walls, and have a floor \
        under them, both within 10%. Rooms may be drawn to the faces or the centres of walls. \
        Courtyards do not count.",
    why: "Missing, doubled or floorless rooms make every area schedule wrong.",
    prove,
};

fn prove(scene: &Scene<'_>) -> Tally {
    let has_slabs = scene.has_any(&[Role::Slab]);
    let floors = scene.rooms().floors(scene);
    Level::judge_all(scene, |level| {
        if level.interior_rooms(scene).next().is_none() {
            return Err(Skipped("the storey has no interior rooms"));
        }
        if has_slabs {
            rooms_are_floored(scene, level, floors)?;
        }
        rooms_fill_the_walls(scene, level)
    })
}

fn rooms_are_floored(scene: &Scene<'_>, level: &Level, floors: &Floors) -> Verdict {
    let (mut total, mut floored) = (0.0, 0.0);
    for room in level.interior_rooms(scene) {
        let area = room.footprint.area();
        total += area;
        floored += area * floors.share(scene.rooms(), room)?;
    }
    let required = (1.0 - scene.limits.conservation) * total;
    if floored >= required {
        return Ok(());
    }
    let message = format!(
        "{} has {total:.1} m2 of rooms, but a floor under about {floored:.1} m2",
        level.name
    );
    Violation::new(&[], message).measuring(floored, required, Unit::SquareMetres).fail()
}

fn rooms_fill_the_walls(scene: &Scene<'_>, level: &Level) -> Verdict {
    let is_enclosed =
        |room: &&Room| room.footprint.interior_point().is_some_and(|p| level.encloses(p));
    if !exposed_rooms(scene, level)?.is_empty()
        || !level.interior_rooms(scene).all(|r| is_enclosed(&r))
    {
        return Err(Skipped("its walls do not close"));
    }
    let rooms: f64 =
        level.spaces(scene).filter(is_enclosed).map(|room| room.footprint.area()).sum();
    let (gross, mut net) = (level.gross_area, level.net_area);
    let slack = scene.limits.conservation;

    if rooms < (1.0 - slack) * net {
        for cell in &level.cells {
            if !needs_a_room(scene, level, cell)? {
                net -= ring_area(cell);
            }
        }
    }
    let (floor, limit) = match rooms {
        _ if rooms < (1.0 - slack) * net => (net, (1.0 - slack) * net),
        _ if rooms > (1.0 + slack) * gross => (gross, (1.0 + slack) * gross),
        _ => return Ok(()),
    };
    let message = format!("{} has {rooms:.1} m2 of rooms on a floor of {floor:.1} m2", level.name);
    Violation::new(&[], message).measuring(rooms, limit, Unit::SquareMetres).fail()
}

/// Whether an area between walls has a room, or a floor and a roof, which a courtyard, an atrium
/// and a shaft do not.
fn needs_a_room(scene: &Scene<'_>, level: &Level, cell: &[Plan]) -> Result<bool, Unproven> {
    let Some(point) = Region::from_ring(cell).interior_point() else { return Ok(false) };
    let (floor, slack) = (level.floor, scene.limits.storey_band);
    let spot = Bounds::at([point[0], point[1], floor + slack]);
    let has_own_room =
        |id| scene.body(id).bottom() > floor - slack && scene.body(id).top_at(point).is_some();
    Ok(scene.any(&[Role::Room], &spot, has_own_room)?
        || scene.covers(&[Role::Slab], point, [floor - slack, floor + slack])?
            && (!scene.has_any(&[Role::Roof])
                || scene.covers(Role::OVERHEAD, point, [floor + slack, f64::INFINITY])?))
}
