//! Grows each clear interior into the walls round it, until neighbours meet.

use std::collections::BTreeMap;

use planisyn::geometry::{Edge, Frame, Region, Xy};

use super::borders;
use super::rooms::{self, Edges, Room, THICKEST_WALL};
use crate::plane::{self, Index, Lean, NOISE, height_at, is_hole, is_thicker, seen_from, tidy};
use crate::walls::Walls;

/// No outline reaches further than this from its interior, in millimetres.
pub(super) const GREATEST_MARGIN: f64 = 3000.0;
/// A kink, a spike or a slit in an outline that is no thicker than this, in millimetres, goes.
pub(super) const HAIRLINE: f64 = 0.6;
/// An outline that comes this close to its interior, in millimetres, could cut it when rounded.
const GRAZING: f64 = 1.5;
/// A spike that is longer than this, in millimetres, counts as an overlap. A thinner one is no wall.
const NEEDLE: f64 = 5.0;
/// How often an outline is mended where rounding has cut its interior.
const MENDS: usize = 4;

pub(super) fn grow(rooms: &mut [Room], edges: &Edges, walls: &Walls) {
    let lines = borders::lines(edges, walls);
    let index = rooms::index(rooms, GREATEST_MARGIN);
    let mut rest = &lines[..];
    for room in 0..rooms.len() {
        let own;
        (own, rest) = rest.split_at(rooms[room].interior.corners().len());
        claim(rooms, &index, room, &borders::moved(&rooms[room].interior, own));
    }
    // Where a wall changes thickness along both its edges, neither could take all of it.
    let mut left_over = vec![Vec::new(); rooms.len()];
    for (at, (face, across)) in edges.faces.all.iter().zip(&edges.across).enumerate() {
        let frame = Frame::along(face.edge);
        for facing in across {
            let [own, other] = [at, facing.face].map(|at| seen_from(frame, lines[at]));
            let is_apart = |x: f64| height_at(other, x) - height_at(own, x) > HAIRLINE;
            if facing.stretch.ends().into_iter().any(is_apart) {
                left_over[face.owner].push(facing.between(frame));
            }
        }
    }
    for (room, strips) in left_over.iter().enumerate().filter(|(_, strips)| !strips.is_empty()) {
        claim(rooms, &index, room, &Region::combine(strips, []));
    }
    rooms.iter_mut().for_each(drop_islands);
    fill_junctions(rooms, &index);
    rooms.iter_mut().for_each(neaten);
}

/// Keeps the piece of the outline that holds the interior.
fn drop_islands(room: &mut Room) {
    let pieces = room.outline.pieces();
    if pieces.len() > 1 {
        let held = |piece: &Region| piece.intersection(&room.interior).area();
        let most = pieces.into_iter().max_by(|a, b| held(a).total_cmp(&held(b)));
        room.outline = most.unwrap_or_default();
    }
}

pub(super) fn neaten(room: &mut Room) {
    room.outline = tidy(&room.outline, HAIRLINE);
    drop_islands(room);
}

/// Adds to a room's outline whatever of `region` no other room has.
fn claim(rooms: &mut [Room], index: &Index, room: usize, region: &Region) {
    let (bounds, near) = (region.bounds(), index.near(rooms[room].level, region.bounds()));
    let others = near.into_iter().filter(|&other| other != room).map(|other| &rooms[other].outline);
    let others = others.filter(|outline| outline.bounds().meets(bounds));
    // Edges that nearly coincide leave hairs, with which each later cut would take longer.
    let outline = Region::combine([region, &rooms[room].outline], others);
    rooms[room].outline = tidy(&outline, NOISE / 4.0);
}

/// Gives each speck that is left where walls cross to the room whose outline it spoils least.
fn fill_junctions(rooms: &mut [Room], index: &Index) {
    // Sloping outlines meet only to within the precision of the arithmetic.
    let sealed = |region: &Region| match region.is_square() {
        true => region.clone(),
        false => plane::grown(region, NOISE),
    };
    let mut by_level: BTreeMap<usize, Vec<Region>> = BTreeMap::new();
    rooms.iter().for_each(|it| by_level.entry(it.level).or_default().push(sealed(&it.outline)));
    for (level, outlines) in by_level {
        for ring in Region::combine(&outlines, []).rings().filter(|ring| is_hole(ring)) {
            let hole = plane::grown(&Region::polygon(ring.iter().copied()), 2.0 * NOISE);
            let mut near = index.near(level, hole.bounds());
            near.retain(|&room| rooms[room].outline.bounds().meets(hole.bounds()));
            let hole = Region::combine([&hole], near.iter().map(|&room| &rooms[room].outline));
            if is_thicker(&hole, THICKEST_WALL) {
                continue;
            }
            let corners = |region: &Region| tidy(region, HAIRLINE).corners().len() as i64;
            let joined = |room: usize| {
                let outline = tidy(&rooms[room].outline.union(&hole), NOISE);
                let added = corners(&outline) - corners(&rooms[room].outline);
                (outline.pieces().len() == 1).then_some((added, room, outline))
            };
            let best = near.into_iter().filter_map(joined).min_by_key(|it| (it.0, it.1));
            if let Some((_, room, outline)) = best {
                rooms[room].outline = outline;
            }
        }
    }
}

/// Gives each outline whole corners, with all of its interior within it.
pub(super) fn round(rooms: &mut [Room]) {
    for room in rooms {
        neaten(room);
        let interior = &room.interior;
        let rounded = |outline: &Region| {
            plane::whole(
                outline,
                |edge| if grazes(edge, interior) { Lean::Out } else { Lean::Either },
            )
        };
        let mut outline = tidy(&rounded(&room.outline), NOISE);
        for _ in 0..MENDS {
            if !is_thicker(&interior.difference(&outline), NOISE) {
                break;
            }
            outline = rounded(&tidy(&outline.union(interior), NOISE / 4.0));
        }
        room.outline = without_needles(outline);
        drop_islands(room);
        // A hair of floor that no outline with whole corners can hold is given up.
        let strays = room.interior.difference(&room.outline);
        if !strays.is_empty()
            && !strays.difference(&room.outline.outset(|_| NOISE * 2.0)).is_empty()
        {
            room.interior = rooms::rounded_in(&room.interior.intersection(&room.outline));
        }
    }
}

/// Rounding may keep a hair of one outline, and close the slit in its neighbour that it lay in.
fn without_needles(outline: Region) -> Region {
    let is_tip = |ring: &[Xy], at: usize| {
        let [a, b, c] = [ring.len() - 1, 0, 1].map(|step| ring[(at + step) % ring.len()]);
        let base = Edge::new(a, b).distance(c).min(Edge::new(b, c).distance(a));
        let length = a.distance(b).min(c.distance(b));
        base < NEEDLE.min(length / 4.0) && length > NEEDLE && (b - a).cross(c - b) > 0.0
    };
    if !outline.rings().any(|ring| (0..ring.len()).any(|at| is_tip(ring, at))) {
        return outline;
    }
    Region::from_rings(outline.rings().map(|ring| {
        Vec::from_iter((0..ring.len()).filter(|&at| !is_tip(ring, at)).map(|at| ring[at]))
    }))
}

fn grazes(edge: Edge, interior: &Region) -> bool {
    let near = |a: Edge, b: Edge| a.distance(b.from).min(a.distance(b.to)) < GRAZING;
    let is_alongside = |own: &Edge| own.direction().dot(edge.direction()) > 0.0;
    interior.edges().filter(is_alongside).any(|own| near(own, edge) || near(edge, own))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_needle_goes_and_a_nib_stays() {
        let west_of_the_wall = |base: f64| {
            let corners = [
                [0.0, 0.0],
                [900.0, 0.0],
                [900.0, 900.0],
                [0.0, 900.0],
                [0.0, 400.0 + base],
                [-51.0, 400.0],
                [0.0, 400.0],
            ];
            -without_needles(Region::polygon(corners.map(Xy::from))).bounds().min.x
        };
        assert_eq!([1.0, 4.0, 10.0].map(west_of_the_wall), [0.0, 0.0, 51.0]);
    }
}
