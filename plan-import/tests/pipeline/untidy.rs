//! Whatever is imported resolves, however untidy its parts.

use plan_import::{Object, Opening, Options, Space, Storey, Wall, codes};
use planisyn::OpeningKind::{Door, Passage, Window};
use planisyn::geometry::{Edge, Region, Xy};
use planisyn::{Leaf, OpeningKind};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::{Imported, Sketch, two_rooms};

const NAMES: [&str; 8] = ["", "", "Hall", "Bedroom", "Kitchen", "Bath", "Balcony", "|> \"1\""];
const CLASSES: [&str; 8] = ["bed", "wc", "bench", "cooktop", "shower", "column", "rug", "chair"];
const BAY: f64 = 3000.0;
const STOREY: i64 = 2800;

struct Dice {
    rolls: std::vec::IntoIter<u32>,
    /// How far a part may be from its place, in millimetres.
    slop: f64,
    degrees: f64,
}

impl Dice {
    fn share(&mut self) -> f64 {
        f64::from(self.rolls.next().unwrap()) / f64::from(u32::MAX)
    }

    fn pick<T: Copy>(&mut self, all: &[T]) -> T {
        all[self.rolls.next().unwrap() as usize % all.len()]
    }

    fn near(&mut self, point: Xy) -> Xy {
        (point + Xy::new(self.share() - 0.5, self.share() - 0.5) * self.slop).turned(self.degrees)
    }

    fn patch(&mut self, corner: Xy, size: Xy) -> Region {
        let corners = [Xy::ZERO, Xy::X * size.x, size, Xy::Y * size.y];
        Region::polygon(corners.map(|it| self.near(corner + it)))
    }
}

/// A wall along one side of a bay, with openings that may cross, stack, repeat or pass its ends.
fn side(sketch: &mut Sketch, dice: &mut Dice, line: Edge, floor: i64) {
    let wall = Edge::new(dice.near(line.from), dice.near(line.to));
    let wall = Wall::along(wall, dice.pick(&[10.0, 100.0, 100.0, 115.0, 300.0]));
    if dice.share() < 0.9 {
        sketch.parts.add_wall(wall.with_heights(floor, floor + 2500));
    }
    for _ in 0..dice.pick(&[0, 1, 1, 2, 3]) {
        let start = dice.pick(&[-200.0, 50.0, 1000.0, 1000.0, 1900.0]);
        let ends = [start, start + dice.pick(&[30.0, 900.0, 900.0, 1200.0, 3000.0])];
        let [from, to] = ends.map(|it| dice.near(line.from + line.direction() * it));
        let kind: OpeningKind = dice.pick(&[Door, Door, Window, Window, Passage]);
        let (sill, height) = dice.pick(&[
            (0, None),
            (0, Some(2100)),
            (900, Some(500)),
            (1400, Some(500)),
            (2100, Some(300)),
        ]);
        let opening = Opening::new(kind, Edge::new(from, to)).with_heights(floor + sill, height);
        let leaf = dice.pick(&[None, Some(Leaf::Sliding), Some(Leaf::Double)]);
        let opening = opening.with_leaf(leaf).with_threshold(dice.pick(&[None, Some(15)]));
        let opening = opening.opening_towards((to - from).left()).hinged_towards(to - from);
        sketch.parts.add_opening(opening.external(dice.pick(&[None, Some(false)])));
    }
}

fn bay(sketch: &mut Sketch, dice: &mut Dice, corner: Xy, floor: i64) {
    for _ in 0..dice.pick(&[0, 1, 1, 1, 2]) {
        let inset = Xy::new(1.0, 1.0) * dice.pick(&[50.0, 50.0, 0.0, 150.0, -400.0]);
        let space = Space::new(dice.patch(corner + inset, Xy::new(BAY, BAY) - inset * 2.0));
        let floor = floor + dice.pick(&[0, 0, 0, 170]);
        sketch
            .parts
            .add_space(space.with_name(dice.pick(&NAMES)).with_heights(floor, floor + 2400));
    }
    for _ in 0..dice.pick(&[0, 1, 2, 4]) {
        let mut figure = || Xy::from([(); 2].map(|()| dice.pick(&[50.0, 600.0, 650.0, 2400.0])));
        let (place, size, bottom) = (figure(), figure(), floor + dice.pick(&[0, 0, 0, 1400]));
        let footprint = dice.patch(corner + place, size);
        let object = match dice.share() < 0.1 {
            true => {
                Object::new("stair", footprint).with_heights(floor, floor + STOREY).climbing([])
            }
            false => Object::new(dice.pick(&CLASSES), footprint).with_heights(bottom, bottom + 800),
        };
        sketch.parts.add_object(object);
    }
}

fn untidy(mut dice: Dice) -> Sketch {
    let mut sketch = Sketch::square();
    for (floor, [columns, rows]) in [(0, [3, 2]), (STOREY, [2, 1])] {
        sketch.parts.add_storey(Storey::new("", floor));
        for (column, row) in (0..=columns).flat_map(|x| (0..=rows).map(move |y| (x, y))) {
            let corner = Xy::new(f64::from(column), f64::from(row)) * BAY;
            for (way, _) in
                [(Xy::X, column < columns), (Xy::Y, row < rows)].iter().filter(|it| it.1)
            {
                side(&mut sketch, &mut dice, Edge::new(corner, corner + *way * BAY), floor);
            }
            if column < columns && row < rows {
                bay(&mut sketch, &mut dice, corner, floor);
            }
        }
    }
    sketch
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 32,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..ProptestConfig::default()
    })]

    #[test]
    fn what_is_imported_resolves(
        rolls in prop::collection::vec(any::<u32>(), 2000).no_shrink(),
        slop in prop::sample::select(&[0.0, 0.0, 0.8, 5.0, 80.0][..]),
        degrees in prop_oneof![Just(0.0), 0.0..360.0],
    ) {
        let sketch = untidy(Dice { rolls: rolls.into_iter(), slop, degrees });
        match sketch.parts.import(&Options::default()) {
            Ok(import) => _ = Imported::new(import),
            Err(errors) => prop_assert!(errors[0].is(codes::NO_SPACES)),
        }
    }
}

#[test]
fn windows_above_one_another_and_above_a_door_join_two_rooms() {
    const HOLE: [i32; 4] = [2000, 1000, 2100, 1900];
    for sketch in Sketch::each() {
        let sketch = two_rooms(sketch).walls(&[[2000, 0, 2100, 4000]]);
        let home = sketch
            .opening(Door, HOLE, |it| it.with_heights(0, 2000).with_clear_width(900))
            .opening(Window, HOLE, |it| it.with_heights(2050, 200))
            .opening(Window, HOLE, |it| it.with_heights(2300, 200))
            .import();
        assert_eq!(home.joins(Window), ["bedroom+hall", "bedroom+hall"]);
        assert_eq!(home.joins(Door), ["bedroom+hall", "hall"]);
    }
}
