//! Local search: small changes to a sketch, kept while they help.

use super::STEPS_A_SKETCH;
use super::assign::Assigner;
use super::sketch::Sketch;
use crate::programme::Programme;
use crate::sides::{along, opposite};
use crate::topology::gaps::Walls;

/// What it costs to try a move, in steps of backtracking.
const STEPS_A_MOVE: u64 = 6;
/// No sketch is worked on for more steps than this.
const MOST_STEPS: u64 = 150_000;
/// A smaller gain is not worth another round.
const LEAST_GAIN: f64 = 0.1;

/// Swaps pairs of rooms, which are in `cells` of the assigner's dissection. Gives the steps spent on sketching.
pub(super) fn swap_rooms(
    programme: &Programme,
    assigner: &mut Assigner<'_>,
    best: &mut Sketch,
    mut cells: Vec<usize>,
) -> u64 {
    let rooms = programme.cut_outs..cells.len();
    let pairs: Vec<_> =
        rooms.clone().flat_map(|a| (a + 1..rooms.end).map(move |b| (a, b))).collect();
    let (mut steps, mut since_gain) = (0, 0);
    for &(a, b) in pairs.iter().cycle() {
        cells.swap(a, b);
        let tried = assigner.with_cells(&cells).and_then(|each| Sketch::new(programme, each));
        steps += u64::from(tried.is_some()) * STEPS_A_SKETCH;
        match tried.filter(|sketch| sketch.promise > best.promise + LEAST_GAIN) {
            Some(better) => (*best, since_gain) = (better, 0),
            None => cells.swap(a, b),
        }
        since_gain += 1;
        if since_gain >= pairs.len() {
            break;
        }
    }
    steps
}

/// Takes each room out in turn and puts it back where it does best, which changes the dissection.
/// Gives the steps spent.
pub(super) fn move_rooms(programme: &Programme, best: &mut Sketch) -> u64 {
    let in_place: Vec<usize> = (0..programme.rooms.len()).collect();
    let (mut steps, mut since_gain) = (0, 0);
    for room in (programme.cut_outs..in_place.len()).cycle() {
        since_gain += 1;
        for cells in moves(&best.topology.rooms, room) {
            steps += STEPS_A_MOVE;
            let Some(mut assigner) = Assigner::new(programme, cells) else { continue };
            let tried =
                assigner.with_cells(&in_place).and_then(|each| Sketch::new(programme, each));
            steps += u64::from(tried.is_some()) * STEPS_A_SKETCH;
            if let Some(better) = tried.filter(|sketch| sketch.promise > best.promise + LEAST_GAIN)
            {
                (*best, since_gain) = (better, 0);
                steps += swap_rooms(programme, &mut assigner, best, in_place.clone());
            }
            steps += assigner.steps;
        }
        if since_gain >= in_place.len() || steps >= MOST_STEPS {
            break;
        }
    }
    steps
}

/// The dissections that differ from `rooms` only in where `room` is.
///
/// A room that is alone on its side of an inner wall can be squeezed out by sliding that wall over it.
/// The wall is then free to push back any row of rooms that line another, and the room fills the gap.
fn moves(rooms: &[Walls], room: usize) -> Vec<Vec<Walls>> {
    let ours = rooms[room];
    let is_alone = |&side: &usize| {
        ours[side] >= 4 && rooms.iter().filter(|walls| walls[side] == ours[side]).count() == 1
    };
    let mut found = Vec::new();
    for side in (0..4).filter(is_alone) {
        let (freed, behind) = (ours[side], ours[opposite(side)]);
        let slid = |walls: &Walls| walls.map(|wall| if wall == freed { behind } else { wall });
        let without: Vec<Walls> = rooms.iter().map(slid).collect();
        for first in (0..rooms.len()).filter(|&first| first != room) {
            (0..4).for_each(|side| insert(&without, room, freed, (first, side), &mut found));
        }
    }
    found
}

/// Puts `room` on `side` of each row of rooms that starts at `first`, behind the new wall `freed`.
fn insert(
    without: &[Walls],
    room: usize,
    freed: u8,
    (first, side): (usize, usize),
    found: &mut Vec<Vec<Walls>>,
) {
    let (axis, lined) = (along(side), without[first][side]);
    let mut rooms = without.to_vec();
    rooms[room] = without[first];
    rooms[room][opposite(side)] = freed;
    let mut next = Some(first);
    while let Some(last) = next {
        let end = without[last][axis + 2];
        rooms[last][side] = freed;
        rooms[room][axis + 2] = end;
        found.push(rooms.clone());
        next = (0..without.len())
            .find(|&it| it != room && without[it][side] == lined && without[it][axis] == end);
    }
}

#[cfg(test)]
mod tests {
    use dissections::Enumerator;

    use super::*;
    use crate::search::cells_of;
    use crate::topology::gaps::{Gap, Play};

    #[test]
    fn every_move_leaves_a_dissection() {
        const SIDE: i32 = 9;
        let mut count = 0;
        Enumerator::new(5).unwrap().for_each(|dissection| {
            for rooms in (0..5).flat_map(|room| moves(&cells_of(dissection), room)) {
                let across =
                    |&walls: &Walls| [0, 1].map(|axis| Gap::between(walls, walls, axis, 1));
                let gaps: Vec<Gap> = rooms.iter().flat_map(across).collect();
                let at = Play::new(&rooms, [SIDE; 2]).narrowed(&gaps).unwrap().lowest;
                let mut covered = [[0; SIDE as usize]; SIDE as usize];
                for [left, bottom, right, top] in
                    rooms.iter().map(|it| it.map(|wall| at[usize::from(wall)] as usize))
                {
                    covered[bottom..top]
                        .iter_mut()
                        .flat_map(|row| &mut row[left..right])
                        .for_each(|cell| *cell += 1);
                }
                assert!(covered.as_flattened().iter().all(|&times| times == 1), "{rooms:?}");
                count += 1;
            }
        });
        assert!(count > 92 * 5);
    }
}
