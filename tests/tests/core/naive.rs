//! Bodies as plain sets of cells and unit edges, and the constraints read straight off them.

use std::collections::{BTreeMap, BTreeSet};

use recpol_verify::world::{
    Body, CellSet, Edge, Facing, Instance, Lane, Latchment, Occupancy, Point, Side, World,
};

pub(crate) type Cells = BTreeSet<Point>;
pub(crate) type Edges = BTreeMap<(Lane, Edge, Facing), Latchment>;

pub(crate) fn cells(set: &CellSet, origin: Point) -> Cells {
    let (min, max) = (set.bounds().min(), set.bounds().max());
    let all = (min.x..max.x).flat_map(|x| (min.y..max.y).map(move |y| Point::new(x, y)));
    all.filter(|&cell| set.contains(cell)).map(|cell| cell + origin).collect()
}

fn occupied(body: &Body, origin: Point) -> BTreeSet<(Lane, Point, Occupancy)> {
    let mut all = BTreeSet::new();
    for member in body.members() {
        for (lane, policy) in member.occupancy() {
            all.extend(
                cells(member.cells(), origin).into_iter().map(|cell| (lane.clone(), cell, *policy)),
            );
        }
    }
    all
}

/// The declared edges, and then every undeclared one of each lane's boundary.
pub(crate) fn edges(body: &Body, origin: Point) -> Edges {
    let mut edges = Edges::new();
    for latch in body.latches() {
        for cell in cells(&latch.segment().strip(-1).into(), origin) {
            let edge = Edge { cell, side: latch.segment().side() };
            edges.insert((latch.lane().clone(), edge, latch.facing()), latch.policy());
        }
    }
    let mut lanes: BTreeMap<Lane, Cells> = BTreeMap::new();
    for (lane, cell, _) in occupied(body, origin) {
        lanes.entry(lane).or_default().insert(cell);
    }
    for latch in body.latches() {
        lanes.entry(latch.lane().clone()).or_insert_with(|| cells(body.cells(), origin));
    }
    for (lane, cells) in lanes {
        for edge in cells.iter().flat_map(|&cell| Side::ALL.map(|side| Edge { cell, side })) {
            let on_boundary = !cells.contains(&(edge.cell + edge.side.outward()));
            if on_boundary && !edges.contains_key(&(lane.clone(), edge, Facing::Internal)) {
                edges.entry((lane.clone(), edge, Facing::External)).or_insert(Latchment::Allowed);
            }
        }
    }
    edges
}

fn latches_to((lane, edge, facing): &(Lane, Edge, Facing), others: &Edges) -> bool {
    let has = |edge, facing| others.contains_key(&(lane.clone(), edge, facing));
    let opposite = Edge { cell: edge.cell + edge.side.outward(), side: edge.side.opposite() };
    match facing {
        Facing::External => has(opposite, Facing::External) || has(*edge, Facing::Internal),
        Facing::Internal => has(*edge, Facing::External),
    }
}

fn number(policy: Occupancy) -> i32 {
    match policy {
        Occupancy::Full => -1,
        Occupancy::Partial => 0,
        Occupancy::Empty => 1,
    }
}

/// Each breach of occupancy or latchment: its code, its subjects, and for an overlap its cells.
pub(crate) fn breaches(world: &World) -> BTreeSet<String> {
    let model = |it: &'_ Instance| {
        Some((it.id().clone(), occupied(it.body(), it.origin()?), edges(it.body(), it.origin()?)))
    };
    let placed: Vec<_> = world.instances().filter_map(model).collect();
    let mut found = BTreeSet::new();
    for (at, (id, ours, edges)) in placed.iter().enumerate() {
        for (other, theirs, _) in &placed[at + 1..] {
            let clashes = |(lane, cell, a): &&(Lane, Point, Occupancy)| {
                let is_there = |b: Occupancy| theirs.contains(&(lane.clone(), *cell, b));
                Occupancy::ALL.into_iter().any(|b| number(*a) + number(b) < 0 && is_there(b))
            };
            let shared: Cells = ours.iter().filter(clashes).map(|it| it.1).collect();
            found.extend(
                (!shared.is_empty()).then(|| format!("INV-I-01 {id} {other} {}", shared.len())),
            );
        }
        for (edge, policy) in edges.iter().filter(|(_, policy)| **policy != Latchment::Allowed) {
            let mut met =
                placed.iter().filter(|other| other.0 != *id && latches_to(edge, &other.2));
            if *policy == Latchment::Forbidden {
                found.extend(met.map(|other| format!("ERR_LATCH_FORBIDDEN {id} {}", other.0)));
            } else if met.next().is_none() {
                found.insert(format!("ERR_LATCH_REQUIRED {id}"));
            }
        }
    }
    found
}
