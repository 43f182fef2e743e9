//! Floors of any size, drawn as loosely as offices draw them.

use plan_import::planisyn::OpeningKind;
use plan_import::planisyn::geometry::{Edge, Xy};
use plan_import::{Label, Opening, Parts, Wall};

const BAY: f64 = 3000.0;
const THICKNESS: f64 = 120.0;
const DOOR: [f64; 2] = [600.0, 1500.0];
/// How far a line may overshoot or stop short, in millimetres.
const SLOP: f64 = 30.0;

/// Draws about this many wall lines, and says how many rooms they enclose.
pub(crate) type Layout = fn(&mut Sheet, usize) -> usize;

pub(crate) const LAYOUTS: [(&str, f64, Layout); 5] = [
    ("one block of rooms", 0.0, block),
    ("the same, askew", 31.7, block),
    ("many houses on a sheet", 0.0, houses),
    ("the same, within one wall", 0.0, estate),
    ("rooms off one corridor", 0.0, corridor),
];

pub(crate) struct Sheet {
    pub(crate) parts: Parts,
    pub(crate) lines: usize,
    degrees: f64,
}

impl Sheet {
    pub(crate) fn new(degrees: f64) -> Self {
        Self { parts: Parts::new("sheet"), lines: 0, degrees }
    }

    fn edge(&self, from: Xy, to: Xy) -> Edge {
        Edge::new(from.turned(self.degrees), to.turned(self.degrees))
    }

    fn line(&mut self, from: Xy, to: Xy) {
        self.lines += 1;
        let slip = (to - from).unit() * SLOP * (self.lines as f64).sin();
        self.parts.add_wall(Wall::line(self.edge(from, to + slip)));
    }

    fn wall(&mut self, from: Xy, to: Xy) {
        let half = (to - from).unit().left() * THICKNESS / 2.0;
        self.line(from + half, to + half);
        self.line(to - half, from - half);
    }

    /// One bay of wall with a door in it: six lines.
    fn wall_with_door(&mut self, from: Xy, along: Xy) {
        let ([near, far], half) =
            (DOOR.map(|it| from + along * it), along.left() * THICKNESS / 2.0);
        self.wall(from, near);
        self.wall(far, from + along * BAY);
        self.line(near - half, near + half);
        self.line(far - half, far + half);
        let door = Opening::in_wall(OpeningKind::Door, self.edge(near, far), THICKNESS);
        self.parts.add_opening(door);
    }

    /// Named rooms, each with a door to the south: eight lines a room.
    fn rooms(&mut self, origin: Xy, columns: usize, rows: usize) -> usize {
        let corner = |x: usize, y: usize| origin + Xy::new(x as f64, y as f64) * BAY;
        for (x, y) in (0..columns).flat_map(|x| (0..rows).map(move |y| (x, y))) {
            self.wall_with_door(corner(x, y), Xy::X);
            self.wall(corner(x, y), corner(x, y + 1));
            let middle = corner(x, y) + Xy::new(BAY, BAY) / 2.0;
            self.parts.add_label(Label::new("Bedroom", middle.turned(self.degrees)));
        }
        self.wall(corner(0, rows), corner(columns, rows));
        self.wall(corner(columns, 0), corner(columns, rows));
        columns * rows
    }
}

fn block(sheet: &mut Sheet, lines: usize) -> usize {
    let columns = (lines / 8).isqrt();
    sheet.rooms(Xy::ZERO, columns, (lines / 8).div_ceil(columns))
}

fn houses(sheet: &mut Sheet, lines: usize) -> usize {
    let (count, columns) = (lines / 52, (lines / 52).isqrt());
    let place = |at: usize| Xy::new((at % columns) as f64, (at / columns) as f64) * 5.0 * BAY;
    (0..count).map(|at| sheet.rooms(place(at), 3, 2)).sum()
}

/// The garden has a hole for every house.
fn estate(sheet: &mut Sheet, lines: usize) -> usize {
    let [near, far] = [-2.0, ((lines / 52).isqrt() + 3) as f64 * 5.0].map(|bays| bays * BAY);
    let corners = [[near, near], [far, near], [far, far], [near, far]].map(Xy::from);
    (0..4).for_each(|at| sheet.wall(corners[at], corners[(at + 1) % 4]));
    houses(sheet, lines) + 1
}

/// The corridor has a pier before every room, and so as many corners as the sheet has rooms.
fn corridor(sheet: &mut Sheet, lines: usize) -> usize {
    let count = lines / 10;
    let (south, east) = (Xy::Y * -BAY, Xy::X * BAY * count as f64);
    for (from, to) in [(Xy::ZERO, south), (south, south + east), (south + east, east)] {
        sheet.wall(from, to);
    }
    for foot in (0..count).map(|at| south + Xy::X * BAY * (at as f64 + 0.5)) {
        sheet.wall(foot, foot + Xy::Y * 250.0);
    }
    sheet.rooms(Xy::ZERO, count, 1) + 1
}
