//! Fixtures: blocks, and loose lines on their layers.

use plan_import::Object;
use plan_import::plane::{Oblong, hull};
use plan_import::words::{self, Thing};
use planisyn::geometry::{Edge, Region, Xy};

use super::Contents;
use crate::layers::{Role, Symbol, Words, own_name};
use crate::lines::{Lines, encloses};
use crate::sheet::Stroke;
use crate::walls::region;

/// In millimetres, as are the rest: how far a chord may be from its arc.
const CHORD_ERROR: f64 = 4.0;
const TOUCH: f64 = 6.0;
/// What is thinner is a rail or a screen, and what is no longer than the other is one thing.
const THINNEST: f64 = 140.0;
const SINGLE: f64 = 1000.0;
/// The front of a counter is this far from its wall.
const COUNTER: [f64; 2] = [250.0, 760.0];
/// A run of fitted furniture that is broader than this turns a corner.
const BROADEST_RUN: f64 = 1250.0;
/// A fixture this near to a wall is against it.
const AGAINST: f64 = 130.0;
const FITTED: &str = "case* cabinet* millwork joinery counter* kitchen* *kueche* einbau* cuisine* \
                      cocina* cucin* cozinha* keuken*";

pub(crate) struct Fixture {
    pub(crate) class: &'static str,
    /// That of its block or its layer.
    pub(crate) name: String,
    pub(crate) footprint: Region,
    /// Whether only its size tells its class.
    pub(crate) is_guessed: bool,
}

/// What the name of a layer says of all that is on it.
#[derive(Clone, Copy)]
struct Shelf<'a> {
    name: &'a str,
    class: &'static str,
    is_sanitary: bool,
    is_fitted: bool,
}

impl Contents<'_> {
    pub(crate) fn fixtures(&self) -> Vec<Fixture> {
        let mut fixtures = Vec::new();
        let strokes = self.strokes(Role::is_fixture);
        let (in_blocks, loose): (Vec<_>, Vec<_>) =
            strokes.partition(|it| self.roles.symbol(it).is_some());
        let symbol = |stroke: &Stroke| self.roles.symbol(stroke);
        let mut shelves = rustc_hash::FxHashMap::default();
        let mut shelf = |layer: usize| *shelves.entry(layer).or_insert_with(|| self.shelf(layer));
        for strokes in in_blocks
            .chunk_by(|a, b| symbol(a).map(|it| it.insert) == symbol(b).map(|it| it.insert))
        {
            if let Some(Symbol { insert, .. }) = symbol(strokes[0]) {
                self.add_block(
                    insert,
                    strokes,
                    shelf(self.sheet.inserts[insert].layer),
                    &mut fixtures,
                );
            }
        }
        for cluster in self.clusters(&loose, TOUCH) {
            self.add_loose(&cluster, shelf(cluster[0].layer), &mut fixtures);
        }
        fixtures
    }

    fn shelf(&self, layer: usize) -> Shelf<'_> {
        let name = own_name(&self.sheet.layers[layer].name);
        let is_sanitary = self.roles.layers[layer].0 == Role::Sanitary;
        // A layer that is called "Bath" or "WC" is named for the room.
        let class = match words::fixture(name) {
            Some(Thing::Fixture(class)) if !is_sanitary => class,
            _ => Object::FURNITURE,
        };
        Shelf { name, class, is_sanitary, is_fitted: Words::new(name).have(FITTED) }
    }

    fn add_block(
        &self,
        insert: usize,
        strokes: &[&Stroke],
        shelf: Shelf,
        fixtures: &mut Vec<Fixture>,
    ) {
        let insert = &self.sheet.inserts[insert];
        let name = own_name(&insert.name);
        let oblong = self.oblong(strokes, Some(insert.axis));
        let shelf = match words::fixture(name) {
            Some(Thing::Fixture(class)) => {
                Shelf { name, class, is_sanitary: false, is_fitted: class == "bench" }
            }
            Some(_) => return,
            None if name.starts_with('*') => shelf,
            None => Shelf { name, ..shelf },
        };
        if shelf.is_fitted && oblong.thickness() > BROADEST_RUN {
            self.add_parts(strokes, shelf, fixtures);
        } else if oblong.thickness() >= THINNEST || shelf.class == "grabrail" {
            fixtures.push(self.whole(strokes, oblong, shelf));
        }
    }

    fn add_loose(&self, strokes: &[&Stroke], shelf: Shelf, fixtures: &mut Vec<Fixture>) {
        let oblong = self.oblong(strokes, None);
        let whole = self.whole(strokes, oblong, shelf);
        if whole.is_guessed || oblong.along.length() <= SINGLE && oblong.thickness() >= THINNEST {
            fixtures.push(whole);
        } else {
            self.add_parts(strokes, shelf, fixtures);
        }
    }

    /// Things that touch: each closed shape with what is in it, then the counters along walls, and
    /// then whatever is left.
    fn add_parts(&self, strokes: &[&Stroke], shelf: Shelf, fixtures: &mut Vec<Fixture>) {
        let size = |it: &Stroke| it.bounds().size().x.min(it.bounds().size().y);
        let mut closed: Vec<&Stroke> =
            strokes.iter().copied().filter(|it| it.is_closed() && size(it) >= THINNEST).collect();
        closed.sort_by(|a, b| b.bounds().size().length().total_cmp(&a.bounds().size().length()));
        let mut rest = strokes.to_vec();
        for shape in closed {
            if !self.budget.spend(4 * rest.len()) || !rest.iter().any(|&it| std::ptr::eq(it, shape))
            {
                continue;
            }
            let footprint = region(std::slice::from_ref(shape), self.budget);
            let is_in = |it: &&Stroke| std::ptr::eq(*it, shape) || is_within(it, &footprint);
            let own: Vec<&Stroke> = rest.extract_if(.., |it| is_in(it)).collect();
            let whole = self.whole(&own, self.oblong(&[shape], None), shelf);
            fixtures.extend(footprint.pieces().into_iter().map(|footprint| Fixture {
                footprint,
                name: whole.name.clone(),
                ..whole
            }));
        }
        if shelf.is_fitted {
            let fronts =
                rest.iter().flat_map(|it| it.straights()).filter(|it| it.length() >= COUNTER[0]);
            let (mut strips, mut free) = (Vec::new(), Vec::new());
            for front in fronts {
                match self.counter(front, &self.walls, -TOUCH, COUNTER[1]) {
                    Some(strip) => strips.push(strip),
                    None => free.push(front),
                }
            }
            // A peninsula has no wall behind it, but has a second front.
            let free = Lines::new(free, self.budget);
            strips.extend(
                free.edges.iter().filter_map(|&it| self.counter(it, &free, COUNTER[0], SINGLE)),
            );
            for footprint in Region::combine(&strips, []).pieces() {
                rest.retain(|it| self.budget.spend(4) && !is_within(it, &footprint));
                fixtures.push(shelf.fixture(footprint));
            }
        }
        for cluster in self.clusters(&rest, TOUCH) {
            let oblong = self.oblong(&cluster, None);
            if oblong.thickness() >= THINNEST
                && !(shelf.is_fitted && oblong.thickness() > BROADEST_RUN)
            {
                fixtures.push(self.whole(&cluster, oblong, shelf));
            }
        }
    }

    /// The floor between a line and the nearest of some others, from `least` to `most` behind it.
    fn counter(&self, front: Edge, backs: &Lines, least: f64, most: f64) -> Option<Region> {
        // A window may take the place of the wall behind part of it.
        let points = [0.5, 0.1, 0.9].into_iter().map(|share| front.at(share * front.length()));
        let beside =
            points.map(|it| backs.beside(front, it, least, most)).find(|it| *it != [None; 2])?;
        let depth = match beside {
            [Some(left), right] if right.is_none_or(|right| left < right) => left,
            [_, right] => -right?,
        };
        (depth.abs() >= COUNTER[0] && self.budget.spend(200)).then(|| Region::strip(front, depth))
    }

    fn oblong(&self, strokes: &[&Stroke], axis: Option<Xy>) -> Oblong {
        let edges = strokes.iter().flat_map(|it| self.budget.edges(it, CHORD_ERROR));
        let corners = hull(edges.flat_map(|edge| [edge.from, edge.to]));
        let tightest = Oblong::tightest(&corners, []);
        // The tightest box round a round thing lies at any angle, so one that is nearly as tight
        // along its block or its wall is better.
        let middle = tightest.region().bounds().middle();
        let wall = self
            .walls
            .round(middle, SINGLE)
            .min_by(|a, b| a.1.distance(middle).total_cmp(&b.1.distance(middle)));
        let mut squared = axis
            .into_iter()
            .chain(wall.map(|it| it.1.direction()))
            .map(|it| Oblong::round(&corners, it));
        let is_round = strokes.iter().any(|it| is_curved(it));
        let slack = if is_round { 1.15 } else { 1.001 };
        squared.find(|it| it.area() <= slack * tightest.area()).unwrap_or(tightest).lengthways()
    }

    fn whole(&self, strokes: &[&Stroke], oblong: Oblong, shelf: Shelf) -> Fixture {
        let guess = shelf.is_sanitary.then(|| self.sanitary(strokes, oblong)).flatten();
        Fixture {
            class: guess.unwrap_or(shelf.class),
            is_guessed: guess.is_some(),
            ..shelf.fixture(oblong.region())
        }
    }

    /// What sanitary ware of this size usually is.
    fn sanitary(&self, strokes: &[&Stroke], oblong: Oblong) -> Option<&'static str> {
        let gap = |x: f64, y: f64| {
            let point = oblong.frame.to_world(Xy::new(oblong.along.at(x), oblong.across.at(y)));
            self.walls
                .round(point, AGAINST)
                .map(|it| it.1.distance(point))
                .fold(f64::INFINITY, f64::min)
        };
        let (at_end, at_side) =
            (gap(0.0, 0.5).min(gap(1.0, 0.5)), gap(0.5, 0.0).min(gap(0.5, 1.0)));
        let is_round = strokes.iter().any(|it| is_curved(it));
        match (oblong.along.length(), oblong.across.length()) {
            (1350.0..2050.0, 620.0..1000.0) if is_round => Some("bath"),
            (720.0..1350.0, 700.0..1250.0) if strokes.len() > 1 => Some("shower"),
            (480.0..820.0, 320.0..530.0) if strokes.len() > 1 && at_end < at_side => Some("wc"),
            (380.0..820.0, 260.0..620.0) if is_round && at_end.min(at_side) <= AGAINST => {
                Some("basin")
            }
            _ => None,
        }
    }
}

impl Shelf<'_> {
    fn fixture(self, footprint: Region) -> Fixture {
        Fixture { class: self.class, name: self.name.to_owned(), footprint, is_guessed: false }
    }
}

fn is_curved(stroke: &Stroke) -> bool {
    stroke.corners.len() > 12 || stroke.corners.iter().any(|it| it.bulge != 0.0)
}

fn is_within(stroke: &Stroke, footprint: &Region) -> bool {
    let middle = stroke.bounds().middle();
    encloses(footprint.bounds().grown(TOUCH), stroke.bounds())
        && (footprint.contains(middle)
            || footprint.edges().any(|edge| edge.distance(middle) <= TOUCH))
}
