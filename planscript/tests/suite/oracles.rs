//! The sweeps and indexes against slow, plain ways to get the same answers.

use std::collections::{BTreeMap, BTreeSet};

use planscript::{canonical, compile};
use proptest::prelude::*;

use crate::printing::built;
use crate::support::{file, metres, plan, seeded};

type Corner = [i64; 2];
const SIZE: i64 = 9;

pub(crate) fn polygon(corners: &[Corner]) -> String {
    let points: Vec<String> = corners.iter().map(|[x, y]| format!("({x}, {y})")).collect();
    format!("polygon {}", points.join(" "))
}

/// A rectangle, an L or a rectangle with a corner cut off at 45 degrees, either way round.
pub(crate) fn shape() -> impl Strategy<Value = Vec<Corner>> {
    (0..SIZE - 4, 0..SIZE - 4, 2..5_i64, 2..5_i64, 0..5, any::<bool>()).prop_map(
        |(x, y, w, h, kind, reversed)| {
            let (east, north) = (x + w, y + h);
            let top = match kind {
                0 => vec![[east, north - 1], [east - 1, north - 1], [east - 1, north]],
                1 => vec![[east, north - 1], [east - 1, north]],
                _ => vec![[east, north]],
            };
            let mut corners = [vec![[x, y], [east, y]], top, vec![[x, north]]].concat();
            if reversed {
                corners.reverse();
            }
            corners
        },
    )
}

fn sides(corners: &[Corner]) -> impl Iterator<Item = (Corner, Corner)> + '_ {
    corners.iter().copied().zip(corners.iter().copied().cycle().skip(1))
}

/// The diagonals cut each cell into four triangles, which such a shape covers wholly or not at all.
fn quarters(corners: &[Corner]) -> BTreeSet<(i64, i64, usize)> {
    let covers = |x: f64, y: f64| {
        let crossed = sides(corners).filter(|(from, to)| {
            let ([x0, y0], [x1, y1]) = (from.map(|v| v as f64), to.map(|v| v as f64));
            (y0 > y) != (y1 > y) && x < x0 + (y - y0) * (x1 - x0) / (y1 - y0)
        });
        crossed.count() % 2 == 1
    };
    let probes = [(0.5, 0.2), (0.8, 0.5), (0.5, 0.8), (0.2, 0.5)];
    let all = (0..SIZE)
        .flat_map(|x| (0..SIZE).flat_map(move |y| (0..4).map(move |quarter| (x, y, quarter))));
    all.filter(|&(x, y, quarter)| {
        covers(x as f64 + probes[quarter].0, y as f64 + probes[quarter].1)
    })
    .collect()
}

pub(crate) fn rooms(shapes: &[Vec<Corner>]) -> String {
    // Names run against the order, so that sorting by name changes it.
    shapes
        .iter()
        .enumerate()
        .map(|(at, shape)| format!("room bed{} {{ {} }}\n", 9 - at, polygon(shape)))
        .collect()
}

/// The shapes that overlap none before them.
pub(crate) fn apart(shapes: Vec<Vec<Corner>>) -> Vec<Vec<Corner>> {
    let mut taken = BTreeSet::new();
    let fits = |shape: &Vec<Corner>| {
        let own = quarters(shape);
        own.is_disjoint(&taken) && own.into_iter().all(|quarter| taken.insert(quarter))
    };
    shapes.into_iter().filter(fits).collect()
}

/// A side as steps of one cell, each with its ends in order.
fn steps(from: Corner, to: Corner) -> impl Iterator<Item = [Corner; 2]> {
    let (from, to) = (from.min(to), from.max(to));
    let step = [0, 1].map(|axis| (to[axis] - from[axis]).signum());
    let at = move |count: i64| [from[0] + count * step[0], from[1] + count * step[1]];
    (0..(to[0] - from[0]).max((to[1] - from[1]).abs())).map(move |count| [at(count), at(count + 1)])
}

/// Whether two segments share a point, by solving for where along each they meet.
fn meet((a, b): (Corner, Corner), (c, d): (Corner, Corner)) -> bool {
    let minus = |p: Corner, q: Corner| [p[0] - q[0], p[1] - q[1]];
    let cross = |p: Corner, q: Corner| p[0] * q[1] - p[1] * q[0];
    let (first, second, between) = (minus(b, a), minus(d, c), minus(c, a));
    match cross(first, second) {
        0 => cross(between, first) == 0 && a.min(b) <= c.max(d) && c.min(d) <= a.max(b),
        whole => [cross(between, second), cross(between, first)]
            .iter()
            .all(|part| (0..=whole.abs()).contains(&(part * whole.signum()))),
    }
}

fn is_simple(corners: &[Corner]) -> bool {
    let sides: Vec<_> = sides(corners).filter(|(from, to)| from != to).collect();
    let count = sides.len();
    let doubles_back = (0..count).any(|at| {
        let ((a, b), (_, c)) = (sides[at], sides[(at + 1) % count]);
        let (u, v) = ([b[0] - a[0], b[1] - a[1]], [c[0] - b[0], c[1] - b[1]]);
        u[0] * v[1] == u[1] * v[0] && u[0] * v[0] + u[1] * v[1] < 0
    });
    let pairs = (0..count).flat_map(|i| (i + 2..count).map(move |j| (i, j)));
    let touches =
        pairs.filter(|&pair| pair != (0, count - 1)).any(|(i, j)| meet(sides[i], sides[j]));
    count >= 3 && !doubles_back && !touches
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn overlap_and_containment_match_counting(footprint in shape(), shapes in prop::collection::vec(shape(), 1..6)) {
        let footprint: Vec<Corner> = footprint.iter().map(|corner| corner.map(|along| 2 * along)).collect();
        let source = format!(
            "plan {{ footprint {} {} assert no_overlap rooms assert inside footprint all_rooms }}",
            polygon(&footprint), rooms(&shapes),
        );
        let found: BTreeMap<Vec<String>, f64> = (compile(&source).findings().iter())
            .map(|fault| (fault.subjects().to_vec(), fault.measurement().unwrap().measured()))
            .collect();
        let floors: Vec<_> = shapes.iter().map(|shape| quarters(shape)).collect();
        let (lot, name) = (quarters(&footprint), |at: usize| format!("bed{}", 9 - at));
        let mut expected = BTreeMap::new();
        for (at, floor) in floors.iter().enumerate() {
            expected.insert(vec![name(at)], floor.difference(&lot).count() as f64 * 0.25e6);
            for (later, other) in floors.iter().enumerate().skip(at + 1) {
                expected.insert(vec![name(at), name(later)], floor.intersection(other).count() as f64 * 0.25e6);
            }
        }
        expected.retain(|_, area| *area > 0.0);
        prop_assert_eq!(found, expected);
    }

    #[test]
    fn walls_match_laying_them_a_cell_at_a_time(shapes in prop::collection::vec(shape(), 1..10).prop_map(apart)) {
        let mut expected: BTreeMap<[Corner; 2], Vec<usize>> = BTreeMap::new();
        for (room, shape) in shapes.iter().enumerate() {
            for step in sides(shape).flat_map(|(from, to)| steps(from, to)) {
                expected.entry(step).or_default().push(room);
            }
        }
        let mut found = BTreeMap::new();
        for wall in plan(&file(&rooms(&shapes))).walls() {
            let [start, end] = [wall.start(), wall.end()].map(|end| metres(end).map(|along| along as i64));
            for step in steps(start, end) {
                prop_assert_eq!(found.insert(step, wall.rooms().collect::<Vec<_>>()), None);
            }
        }
        prop_assert_eq!(found, expected);
    }

    #[test]
    fn self_crossing_matches_trying_every_pair(corners in prop::collection::vec([0..5_i64, 0..5_i64], 3..7)) {
        let compiled = compile(&file(&format!("room a {{ {} }}", polygon(&corners))));
        prop_assert_eq!(compiled.is_ok(), is_simple(&corners));
    }

    #[test]
    fn sorting_rooms_never_moves_an_opening(shapes in prop::collection::vec(shape(), 2..6), side in 0..4_usize) {
        let side = ["north", "south", "east", "west"][side];
        let openings = format!("opening door d {{ between bed9 and bed8 }} opening window w {{ on bed9.edge {side} }}");
        let source = file(&(rooms(&shapes) + &openings));
        let text = canonical(&source).unwrap();
        prop_assert_eq!(built(&text), built(&source));
        prop_assert_eq!(canonical(&text).unwrap(), text);
    }
}
