//! The search and the linear programme against trying every wall on a coarse grid.

use super::*;
use crate::Brief;
use crate::dimension::{Unfit, dimension};
use crate::score::shared_wall;
use crate::sides::Sides;

const GRID: usize = 700;
const BRIEF: &str = r#"
    size = [7700, 5600]
    party_walls = ["E"]
    room = [
        { name = "hall", type = "ENT", doors = ["living", "bath"] },
        { name = "living", type = "LIV", min_area = 14 },
        { name = "bed", type = "BED", min_area = 6 },
        { name = "bath", type = "SAN", max_area = 7 },
    ]"#;

/// Whether rooms with these bounds meet the brief, judged on the geometry alone.
fn meets(programme: &Programme, bounds: &[[f64; 4]]) -> bool {
    let outer = [0, 0, programme.size[0], programme.size[1]].map(f64::from);
    let has_door = |a: usize, b: usize| {
        let mut walls = (0..4).filter_map(|side| shared_wall(bounds[a], bounds[b], side));
        walls.any(|[low, high]| high - low >= programme.door_span.into())
    };
    programme.rooms.iter().enumerate().all(|(room, need)| {
        let clear = programme.clear(bounds[room]);
        let on = || (0..4).filter(|&side| bounds[room][side] == outer[side]).collect::<Sides>();
        clear[0].min(clear[1]) >= need.least[0]
            && need.shortfall(clear) == 0.0
            && programme.suits(need, on())
            && need.opens_to.iter().all(|&(other, _)| has_door(room, other))
            && (need.hosts.is_empty() || need.hosts.iter().any(|&host| has_door(room, host)))
    })
}

/// The rooms' walls in each assignment to `cells` that has a layout on the grid.
fn feasible_assignments(programme: &Programme, cells: &[Walls]) -> Vec<Vec<Walls>> {
    let [width, height] = programme.size.map(f64::from);
    let lines = width as usize / GRID;
    let placings = (0..lines.pow(3)).map(|code| {
        let [a, b, c] = [0, 1, 2].map(|digit| (code / lines.pow(digit) % lines * GRID) as f64);
        let at = [0.0, 0.0, width, height, a, b, c];
        cells.iter().map(|cell| cell.map(|wall| at[usize::from(wall)])).collect::<Vec<_>>()
    });
    let placings: Vec<_> =
        placings.filter(|all| all.iter().all(|it| it[0] < it[2] && it[1] < it[3])).collect();
    let orders = (0..256).map(|code| [0, 2, 4, 6].map(|shift| code >> shift & 3));
    let orders = orders.filter(|order: &[usize; 4]| (0..4).all(|cell| order.contains(&cell)));
    let feasible = orders
        .filter(|order| placings.iter().any(|all| meets(programme, &order.map(|cell| all[cell]))));
    feasible.map(|order| order.map(|cell| cells[cell]).to_vec()).collect()
}

#[test]
fn pruning_loses_no_layout_and_dimensioning_gives_only_true_ones() {
    let mut programme = Programme::new(&Brief::parse(BRIEF).unwrap(), None);
    programme.set_targets();
    let all = Enumerator::new(4).unwrap();
    let (mut search, mut open) = (Search::new(&programme, all.clone()), Vec::new());
    let comfort = vec![[0.0; 2]; 4];
    while !search.is_done() {
        for sketch in search.next_batch() {
            match dimension(&programme, &sketch, &comfort) {
                Ok(bounds) => assert!(meets(&programme, &bounds)),
                Err(Unfit::Proven) => continue,
                Err(Unfit::Unsettled) => {}
            }
            open.push(sketch.topology.rooms);
        }
    }
    assert!(search.is_exhaustive());

    let mut expected = Vec::new();
    all.for_each(|each| expected.extend(feasible_assignments(&programme, &cells_of(each))));
    assert!((5..200).contains(&expected.len()), "{}", expected.len());
    assert!(expected.iter().all(|rooms| open.contains(rooms)));
}

#[test]
fn the_stride_visits_every_index() {
    for total in [1, 2, 6, 22, 92, 422, 2074] {
        let mut seen: Vec<u128> = (0..total).map(|turn| turn * stride(total) % total).collect();
        seen.sort_unstable();
        assert!(seen.into_iter().eq(0..total));
    }
}
