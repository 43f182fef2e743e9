//! From a home to loose parts. Rooms come first, since what furniture is depends on where it stands.

use plan_import::plane::round;
use plan_import::{Object, Options, Parts};
use planisyn::syntax::Diagnostic;

use crate::catalogue::{self, Kind};
use crate::floors::Floors;
use crate::home::Home;
use crate::site::Site;
use crate::sorting::{Sorted, sort};
use crate::storeys::{self, Storey};
use crate::walls::{self, BEAM, Body, FLUSH, KERB, Walls};
use crate::{Limits, ceilings, crowding, file, furniture};

pub(crate) fn parts(home: &Home, options: &Options, limits: &Limits) -> Result<Parts, Diagnostic> {
    let mut parts = Parts::new(&home.name);
    parts.set_north(round(home.north.unwrap_or_default()));
    parts.set_place_words(file::place);
    parts.set_all_doors_known();
    let kinds: Vec<Kind> = home.pieces.iter().map(catalogue::kind).collect();
    let storeys = storeys::of(home, &kinds, options, &mut parts);
    let bodies = walls::bodies(home);
    let walls: Vec<Walls> = storeys.iter().map(|storey| Walls::on(storey, &bodies)).collect();
    crowding::check(home, &storeys, &walls, limits.overlaps)?;
    let mut sorted = sort(home, &kinds, &storeys, &mut parts);

    let site = |at: usize| Site { home, storeys: &storeys, at, walls: &walls[at], options };
    let drawn: Vec<f64> =
        (0..storeys.len()).map(|at| site(at).add(&mut sorted, &mut parts)).collect();
    let floors = floors(&parts, &sorted, &storeys, options);
    for (at, (storey, floors)) in storeys.iter().zip(&floors).enumerate() {
        site(at).note_unknown_heights(floors.area() - drawn[at], &mut parts);
        furniture::add(&sorted.items, storey, floors, options, &mut parts);
        ceilings::add_roofs(&sorted.slabs, &walls[at], storey.floor, floors, &mut parts);
        add_kerbs_and_beams(&bodies, storey, floors, &mut parts);
    }
    sorted.climbs.iter().for_each(|climb| climb.add(&storeys, &floors, &walls, &mut parts));
    Ok(parts)
}

/// The rooms that the import will make on each storey. Fixtures and stairs help it to find them.
fn floors(parts: &Parts, sorted: &Sorted, storeys: &[Storey], options: &Options) -> Vec<Floors> {
    let mut trial = parts.clone();
    for item in &sorted.items {
        if let Kind::Fixture(class) = item.kind {
            let (bottom, top) = (round(item.piece.bottom), round(item.piece.top));
            trial.add_object(Object::new(class, item.footprint.clone()).with_heights(bottom, top));
        }
    }
    sorted.climbs.iter().for_each(|climb| trial.add_object(climb.as_drawn(storeys)));
    let mut rooms = vec![Vec::new(); storeys.len()];
    for (region, height) in trial.rooms_with_heights(options) {
        if let Some(at) = storeys.iter().rposition(|storey| round(storey.lowest) <= height) {
            rooms[at].push((region, height as f64));
        }
    }
    rooms.into_iter().map(Floors::new).collect()
}

/// Walls that part no rooms, being too low or too high.
fn add_kerbs_and_beams(bodies: &[Body], storey: &Storey, floors: &Floors, parts: &mut Parts) {
    for Body { wall, footprint } in bodies {
        let [bottom, top] = [wall.bottom, wall.top()].map(|height| height - storey.floor);
        if (BEAM..ceilings::CLEAR).contains(&bottom) {
            ceilings::add_level(&wall.subject, footprint, wall.bottom, floors, parts);
        } else if bottom >= 0.0 && top > FLUSH && top <= KERB && floors.under(footprint).is_some() {
            let step = Object::new("step", footprint.clone()).with_subject(wall.subject.clone());
            parts.add_object(step.with_heights(round(wall.bottom), round(wall.top())).climbing([]));
        }
    }
}
