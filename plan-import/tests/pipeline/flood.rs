//! Rooms of untidy random plans, against a flood fill of a raster.

use plan_import::{Options, codes};
use planisyn::geometry::Region;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::{Area, Sketch};

const SIZE: [i32; 2] = [11_000, 8_000];
/// The raster starts this far outside the plan.
const BORDER: i32 = 500;
const PIXEL: i32 = 40;
/// Half the default tolerance.
const MARGIN: i32 = 50;
const NARROWEST_ROOM: i32 = 2000;

/// The centre lines that cut an area into rooms.
fn partitions([x0, y0, x1, y1]: Area, dice: &mut dyn Iterator<Item = i32>, lines: &mut Vec<Area>) {
    let (is_wide, roll) = (x1 - x0 > y1 - y0, dice.next().unwrap());
    let play = (x1 - x0).max(y1 - y0) - 2 * NARROWEST_ROOM;
    if play > 0 {
        let at = if is_wide { x0 } else { y0 } + NARROWEST_ROOM + roll % play;
        let halves = match is_wide {
            true => [[x0, y0, at, y1], [at, y0, x1, y1]],
            false => [[x0, y0, x1, at], [x0, at, x1, y1]],
        };
        // One that is left out makes an open plan, with walls that end in the middle of it.
        if roll % 5 != 0 {
            lines.push(if is_wide { [at, y0, at, y1] } else { [x0, at, x1, at] });
        }
        halves.into_iter().for_each(|half| partitions(half, dice, lines));
    }
}

/// Walls from 100 to 300 thick, whose ends are from 90 short of those that they meet to 90 past.
fn untidy_walls(rolls: &[i32]) -> Vec<Area> {
    let (mut dice, [x, y]) = (rolls.iter().copied().cycle(), SIZE);
    let mut lines = Vec::new();
    partitions([0, 0, x, y], &mut dice, &mut lines);
    let mut walls = vec![[-150, -150, x + 150, 150], [-150, y - 150, x + 150, y + 150]];
    lines.extend([[0, 0, 0, y], [x, 0, x, y]]);
    for [x0, y0, x1, y1] in lines {
        let [half, start, end] = [(50, 100), (-140, 280), (-140, 280)]
            .map(|(least, range)| least + dice.next().unwrap() % range);
        walls.push(match x0 == x1 {
            true => [x0 - half, y0 - start, x1 + half, y1 + end],
            false => [x0 - start, y0 - half, x1 + end, y1 + half],
        });
    }
    walls
}

/// The middles of the pixels of each patch that is clear of walls, but for the one outside.
fn flood(walls: &[Area]) -> Vec<Vec<[i32; 2]>> {
    let [width, height] = SIZE.map(|length| (length + 2 * BORDER) / PIXEL);
    let middle = |at: i32| [at % width, at / width].map(|it| it * PIXEL + PIXEL / 2 - BORDER);
    let is_clear = |[x, y]: [i32; 2]| {
        walls.iter().all(|it| {
            x < it[0] - MARGIN || y < it[1] - MARGIN || x > it[2] + MARGIN || y > it[3] + MARGIN
        })
    };
    let mut dry: Vec<bool> = (0..width * height).map(|at| is_clear(middle(at))).collect();
    let mut patches = Vec::new();
    for start in 0..width * height {
        let (mut patch, mut front) = (Vec::new(), vec![start]);
        while let Some(at) = front.pop() {
            if dry.get_mut(at as usize).is_some_and(std::mem::take) {
                patch.push(middle(at));
                front.extend([at - 1, at + 1, at - width, at + width]);
            }
        }
        patches.extend((!patch.is_empty()).then_some(patch));
    }
    patches.split_off(1)
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 24,
        rng_seed: RngSeed::Fixed(14),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..ProptestConfig::default()
    })]

    #[test]
    fn each_flooded_patch_is_one_room(
        rolls in prop::collection::vec(0..100_000, 97),
        degrees in prop_oneof![Just(0.0), 0.0..360.0],
        as_lines: bool,
    ) {
        let walls = untidy_walls(&rolls);
        let sketch = Sketch::new(degrees, as_lines).walls(&walls);
        let (rooms, patches) = (sketch.parts.rooms(&Options::default()), flood(&walls));
        // Where a wall is left out, others may end near enough to leave a doorway, which a flood
        // runs through.
        let closed = sketch.clone().import().said(codes::GAP_CLOSED);
        println!("{closed}");
        prop_assume!(closed.is_empty());
        prop_assert_eq!(rooms.len(), patches.len(), "{:?}", walls);
        let bodies: Vec<Region> = walls.iter().map(|&wall| sketch.region(wall)).collect();
        for patch in patches {
            let mut samples = patch.iter().step_by(53).map(|&[x, y]| sketch.at(x, y)).peekable();
            let first = *samples.peek().unwrap();
            let room = rooms.iter().find(|room| room.contains(first)).unwrap();
            prop_assert!(samples.all(|sample| room.contains(sample)));
            let flooded = f64::from(patch.len() as i32 * PIXEL * PIXEL);
            let core = room.inset(|_| MARGIN.into());
            let perimeter: f64 = core.edges().map(|edge| edge.length()).sum();
            prop_assert!((core.area() - flooded).abs() < perimeter * f64::from(PIXEL) / 2.0);
            prop_assert!(bodies.iter().all(|body| body.intersection(room).area() < 500.0));
        }
    }
}
