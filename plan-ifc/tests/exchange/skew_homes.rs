//! Homes whose walls are off square by a hair, by a little or by a lot.

use planisyn::OpeningKind;
use planisyn::geometry::{Edge, Region, Xy};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::cad::Cad;
use crate::export::skew_round_trip;
use crate::random::config;
use crate::support::{Imported, circle, is_within, with_square_wing};

const COLUMNS: usize = 3;
const ROWS: usize = 2;
const PITCH: f64 = 3500.0;

/// A grid of rooms, drawn from a stream of numbers between -1 and 1.
struct Home {
    cad: Cad,
    /// Each room's GlobalId, its clear interior, and the floor that its fixtures leave.
    rooms: Vec<(String, Region, Region)>,
    doors: usize,
    passages: usize,
}

impl Home {
    /// The corners of the grid stray by up to `stray`, and those of the spaces by `slip` more.
    fn draw(degrees: f64, stray: f64, slip: f64, chances: &[f64]) -> Self {
        let mut chances = chances.iter().copied().cycle();
        let mut chance = move || chances.next().unwrap();
        let mut node = |at: usize| {
            let place = Xy::new((at % (COLUMNS + 1)) as f64, (at / (COLUMNS + 1)) as f64) * PITCH;
            (place + Xy::new(chance(), chance()) * stray).turned(degrees)
        };
        let nodes: Vec<Xy> = (0..(COLUMNS + 1) * (ROWS + 1)).map(&mut node).collect();
        let cad = with_square_wing(Cad::new());
        let mut home = Self { cad, rooms: Vec::new(), doors: 0, passages: 0 };
        let mut lines: Vec<(Edge, f64)> = Vec::new();
        for at in 0..nodes.len() {
            let (column, row) = (at % (COLUMNS + 1), at / (COLUMNS + 1));
            let east = (column < COLUMNS).then(|| (at + 1, row % ROWS != 0));
            let north = (row < ROWS).then(|| (at + COLUMNS + 1, column % COLUMNS != 0));
            for (to, is_inner) in east.into_iter().chain(north) {
                let line = Edge::new(nodes[at], nodes[to]);
                lines.push((line, home.wall(line, is_inner, chance())));
            }
        }
        for at in (0..ROWS).flat_map(|row| (0..COLUMNS).map(move |it| row * (COLUMNS + 1) + it)) {
            let cell = Region::polygon([0, 1, COLUMNS + 2, COLUMNS + 1].map(|it| nodes[at + it]));
            let half =
                |edge: Edge| lines.iter().find(|it| it.0.distance(edge.middle()) < 1.0).unwrap().1;
            let face = |edge: Edge| {
                let run_on = Edge::new(
                    edge.from - edge.direction() * PITCH,
                    edge.to + edge.direction() * PITCH,
                );
                run_on.moved(edge.direction().left() * half(edge))
            };
            let faces: Vec<Edge> = cell.edges().map(face).collect();
            let corners = (0..4).map(|at| faces[at].crossing(faces[(at + 1) % 4]).unwrap());
            let slipped = corners.map(|it| it + Xy::new(chance(), chance()) * slip);
            let clear = Region::polygon(slipped.collect::<Vec<_>>());
            home.room(clear, chance());
        }
        home
    }

    /// Gives half its thickness. Some inner lines have no wall.
    fn wall(&mut self, line: Edge, is_inner: bool, chance: f64) -> f64 {
        if is_inner && chance < -0.6 {
            self.passages += 1;
            return 0.0;
        }
        let (half, along) = (110.0 + 70.0 * chance, line.direction());
        let band = |from: Xy, to: Xy| {
            Region::strip(Edge::new(from, to).moved(along.right() * half), 2.0 * half)
        };
        self.cad.shaped_wall(band(line.from, line.to).corners());
        let hole = band(line.middle() - along * 450.0, line.middle() + along * 450.0);
        if is_inner {
            self.cad.hung_door(hole.corners(), along.left().into(), "SINGLE_SWING_RIGHT");
            self.doors += 1;
        } else {
            let window = ("IFCWINDOW", "window", "$,$,$,$,$,$");
            self.cad.prism(window, hole.corners(), [900, 2100], along.into());
        }
        half
    }

    /// With two counters side by side along one wall, a little into it or a little off it.
    fn room(&mut self, clear: Region, chance: f64) {
        let id = self.cad.shaped_space("Living", clear.corners());
        let wall = clear.edges().max_by(|a, b| a.length().total_cmp(&b.length())).unwrap();
        let along = wall.direction().turned(chance * 0.3);
        let start = wall.from + along.left() * chance * 6.0;
        let counter = |from: f64| {
            Region::strip(Edge::new(start + along * from, start + along * (from + 800.0)), 600.0)
        };
        let counters = [counter(200.0), counter(1000.0 + chance)];
        for counter in &counters {
            self.cad.prism(
                ("IFCFURNITURE", "Counter", "$,$"),
                counter.corners(),
                [0, 900],
                [1.0, 0.0],
            );
        }
        let free = Region::combine([&clear], &counters);
        self.rooms.push((self.cad.guid(id).to_owned(), clear, free));
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: config().cases / 4, ..config() })]

    #[test]
    fn a_skew_home_is_measured_truly_and_survives_the_round_trip(
        degrees in prop_oneof![Just(0.0), -0.5..0.5, 0.0..90.0],
        stray in prop::sample::select(vec![0.0, 0.4, 3.0, 40.0, 500.0]),
        slip in prop::sample::select(vec![0.0, 0.1, 0.7]),
        chances in vec(-1.0..1.0, 97),
    ) {
        let home = Home::draw(degrees, stray, slip, &chances);
        let imported = Imported::of(&home.cad);
        prop_assert_eq!(imported.warnings(), [""; 0], "{}", imported.text);
        for (guid, clear, free) in &home.rooms {
            let room = imported.modules().find(|it| it.guid() == Some(guid)).unwrap();
            let excess = circle(room.true_free_floor()) - circle(free);
            prop_assert!((-5.0..1.0).contains(&excess), "{excess} in {}\n{}", room.name(), imported.text);
            prop_assert!(is_within(room.true_interior(), clear, 0.75), "{:?}\n{clear:?}", room.true_interior());
        }
        let openings = imported.plans[0].openings().iter();
        let doors = openings.filter(|it| it.kind() == OpeningKind::Door && it.other().is_some());
        prop_assert_eq!(doors.map(|door| door.width()).collect::<Vec<_>>(), vec![800; home.doors]);
        prop_assert_eq!(imported.joins(OpeningKind::Passage).len(), home.passages, "{}", imported.text);
        skew_round_trip(&imported.plans);
    }
}
