//! Divides one floor among the rooms that are named or furnished in it.

use planisyn::ModuleType::{self, Bedroom, Sanitary};
use planisyn::geometry::{Edge, Region, Xy};

use super::chords;
use super::texts::{Rank, Text};
use crate::{Object, Options, uses};

/// Texts that are closer than this, in millimetres, are lines of one name.
const SAME_NAME: f64 = 600.0;
/// A floor with more rooms in it has lost its walls, and dividing it would hide that.
const MOST_SEEDS: usize = 24;
/// The longest line, in millimetres, that parts rooms which only fixtures tell: a doorway.
const BY_FIXTURES: f64 = 1300.0;
/// The longest that parts rooms of one use, such as living and dining.
const OF_ONE_USE: f64 = 3000.0;

/// A place that is in a room of some use.
#[derive(Clone, Copy)]
pub(super) struct Seed {
    at: Xy,
    kind: ModuleType,
    is_named: bool,
}

pub(super) fn seeds(texts: &[&Text], objects: &[&Object], options: &Options) -> Vec<Seed> {
    let named = texts.iter().filter_map(|text| {
        Some(Seed { at: text.at, kind: text.kind?, is_named: text.rank == Rank::RoomName })
    });
    let furnished = objects.iter().filter(|it| it.class != "basin").filter_map(|object| {
        let kind = uses::told_by(object, options)
            .map(|it| it.1)
            .filter(|it| [Bedroom, Sanitary].contains(it))?;
        Some(Seed { at: object.middle(), kind, is_named: false })
    });
    let mut seeds: Vec<Seed> = Vec::new();
    for seed in named.chain(furnished) {
        if seeds.len() > MOST_SEEDS {
            return Vec::new();
        }
        if !seed.is_named
            || seeds.iter().all(|it| !it.is_named || it.at.distance(seed.at) > SAME_NAME)
        {
            seeds.push(seed);
        }
    }
    seeds
}

/// Cuts at the shortest line that parts the seeds, for as long as there is one.
pub(super) fn divide(floor: Region, seeds: Vec<Seed>) -> Vec<Region> {
    let (mut done, mut waiting) = (Vec::new(), vec![(floor, seeds)]);
    while let Some((floor, seeds)) = waiting.pop() {
        match split(&floor, &seeds) {
            Some(parts) => waiting.extend(parts),
            None => done.push(floor),
        }
    }
    done
}

fn split(floor: &Region, seeds: &[Seed]) -> Option<[(Region, Vec<Seed>); 2]> {
    let names: Vec<Seed> = seeds.iter().copied().filter(|seed| seed.is_named).collect();
    if names.len() < 2 && seeds.iter().all(|seed| seed.kind == seeds[0].kind) {
        return None;
    }
    let parted = |chord: Edge| {
        let [first, second] = chords::cut(floor, chord)?;
        let (own, rest): (Vec<Seed>, Vec<Seed>) =
            seeds.iter().partition(|it| first.contains(it.at));
        (chord.length() <= longest_between(&own, &rest)).then_some([(first, own), (second, rest)])
    };
    chords::from_corners(floor)
        .into_iter()
        .find_map(parted)
        .or_else(|| midway(floor, &names).find_map(parted))
}

/// How long a line may be that has these seeds on its two sides.
fn longest_between(first: &[Seed], second: &[Seed]) -> f64 {
    let pairs = || first.iter().flat_map(|a| second.iter().map(move |b| (a, b)));
    let named = || pairs().filter(|(a, b)| a.is_named && b.is_named);
    if named().next().is_some() {
        let parts_a_use = pairs().any(|(a, b)| a.kind == b.kind);
        if parts_a_use { OF_ONE_USE } else { f64::INFINITY }
    } else if pairs().next().is_some() && pairs().all(|(a, b)| a.kind != b.kind) {
        BY_FIXTURES
    } else {
        0.0
    }
}

/// The lines that are square to the room, and half way between two names of different uses.
fn midway<'a>(floor: &'a Region, names: &'a [Seed]) -> impl Iterator<Item = Edge> + 'a {
    let axis = chords::axis(floor);
    let pairs =
        names.iter().enumerate().flat_map(|(at, a)| names[..at].iter().map(move |b| (a, b)));
    pairs.filter(|(a, b)| a.kind != b.kind).filter_map(move |(a, b)| {
        let apart = b.at - a.at;
        let across =
            if apart.dot(axis).abs() >= apart.cross(axis).abs() { axis.left() } else { axis };
        chords::through(floor, (a.at + apart / 2.0).round(), across)
    })
}
