//! Furniture as fixtures: what takes floor on a storey, or what a rule looks for.

use std::collections::HashSet;
use std::ops::RangeInclusive;

use plan_import::plane::{Index, Oblong, round};
use plan_import::{Object, Options, Parts, StatedFixture};
use planisyn::geometry::{Region, Xy};
use planisyn::{FixtureClass, Mount};

use crate::catalogue::{self, Kind};
use crate::floors::Floors;
use crate::home::Piece;
use crate::storeys::Storey;
use crate::{ceilings, codes};

/// What is no higher than this, in millimetres, is wheeled over.
const FLAT: f64 = 25.0;
/// What starts higher than this, in millimetres, does not stand on the floor.
const RAISED: f64 = 300.0;
/// What hangs lower than this, in millimetres, is in the way of someone who is seated.
const SEATED: f64 = 1350.0;
/// What hangs on a wall is no obstacle if it is no thicker than this, in millimetres.
const PICTURE: f64 = 50.0;
/// A block overhead lowers the ceiling if it is this wide both ways, in millimetres.
const BULKHEAD: f64 = 600.0;
/// A shower that is no higher than this, in millimetres, is only its tray.
const TRAY: f64 = 300.0;
/// The share of its height that the catalogue's shower has for its tray.
const CATALOGUE_TRAY: f64 = 0.119;
/// A front has floor this far before it, in millimetres.
const BEFORE_FRONT: f64 = 60.0;
/// The height of a kitchen unit, with any tap, and its least depth, in millimetres.
const WORKTOP: RangeInclusive<f64> = 700.0..=1100.0;
const WORKTOP_DEPTH: f64 = 550.0;
/// A cupboard that is lower than this, in millimetres, is loose furniture.
const TALL: f64 = 1500.0;
/// A bedside table is no longer than this, in millimetres.
const BEDSIDE: f64 = 700.0;
/// A piece is on another if this share of it is over that.
const SUPPORTED: f64 = 0.7;

/// One of these that is in no room may mean that a room has been lost.
const OF_A_ROOM: [&str; 7] = ["bed", "wc", "basin", "bath", "shower", "sink", "cooktop"];

/// A piece that is neither an opening nor a stair nor a roof.
pub(crate) struct Item<'a> {
    pub(crate) piece: &'a Piece,
    pub(crate) kind: Kind,
    pub(crate) footprint: Region,
    pub(crate) facing: Xy,
}

/// Adds those that are in the rooms of a storey.
pub(crate) fn add(
    items: &[Item],
    storey: &Storey,
    floors: &Floors,
    options: &Options,
    parts: &mut Parts,
) {
    let mut unheard = Parts::default();
    let in_reach = |item: &&Item| {
        let piece = item.piece;
        let is_from_below = piece.bottom < storey.lowest && piece.top > storey.floor + RAISED;
        (piece.bottom >= storey.lowest || is_from_below) && piece.bottom < storey.limit()
    };
    let items: Vec<(&Item, Option<f64>)> =
        items.iter().filter(in_reach).map(|item| (item, floors.under(&item.footprint))).collect();
    let stands = |(item, floor): &&(&Item, Option<f64>)| {
        floor.is_some_and(|floor| {
            item.piece.bottom <= floor + RAISED && item.piece.top > floor + RAISED
        }) && item.kind != Kind::Scenery
    };
    let supports: Vec<&Region> = items.iter().filter(stands).map(|it| &it.0.footprint).collect();
    let index = Index::new(supports.iter().map(|it| (0, it.bounds())));
    let is_supported = |item: &Item| {
        let mut near = index.near(0, item.footprint.bounds()).into_iter();
        near.any(|at| {
            supports[at].intersection(&item.footprint).area() >= SUPPORTED * item.footprint.area()
        })
    };
    let hobs = items.iter().filter(|it| it.0.kind == Kind::Fixture("cooktop"));
    let kitchens: HashSet<usize> = hobs.filter_map(|it| floors.room_of(&it.0.footprint)).collect();
    let is_in_kitchen =
        |item: &Item| floors.room_of(&item.footprint).is_some_and(|it| kitchens.contains(&it));
    for &(item, floor) in &items {
        let piece = item.piece;
        let why = match floor {
            _ if piece.bottom - floor.unwrap_or(storey.floor) >= ceilings::CLEAR => continue,
            None if piece.bottom < storey.lowest => continue,
            None if matches!(item.kind, Kind::Fixture(class) if OF_A_ROOM.contains(&class)) => {
                let text = "left out, standing in no room";
                parts.remark(plan_import::codes::FIXTURE_LEFT_OUT, text, &piece.subject);
                continue;
            }
            None => "furniture that is in no room",
            Some(floor) if piece.top < floor => continue,
            Some(floor) if is_bulkhead(item, floor) => {
                ceilings::add_level(&piece.subject, &item.footprint, piece.bottom, floors, parts);
                continue;
            }
            Some(floor) => match class(item, floor, || is_supported(item)) {
                Some(class) => {
                    let class = by_size(class, piece, || is_in_kitchen(item));
                    parts.add_object(object(item, class, floor).facing(front(item, class, floors)));
                    continue;
                }
                None => "furniture that takes no floor",
            },
        };
        let heard = if options.keeps_fixtures() { &mut *parts } else { &mut unheard };
        heard.remark(codes::PASSED_OVER, why, &piece.subject);
    }
}

fn is_bulkhead(Item { piece, kind, .. }: &Item, floor: f64) -> bool {
    *kind == Kind::Unknown
        && piece.bottom - floor >= SEATED
        && piece.width.min(piece.depth) >= BULKHEAD
}

/// Nothing if it is in nobody's way, and no rule looks for it.
fn class(item: &Item, floor: f64, is_supported: impl Fn() -> bool) -> Option<&'static str> {
    let Item { piece, kind, .. } = *item;
    let (underside, top) = (piece.bottom - floor, piece.top - floor);
    let class = match kind {
        Kind::Scenery => return None,
        Kind::Fixture("rug") if top > FLAT => Object::FURNITURE,
        Kind::Fixture(class) => class,
        _ => Object::FURNITURE,
    };
    let is_sought = class.ends_with("rail")
        || FixtureClass::find(class).is_some_and(|known| known.home().is_some()) && class != "tv";
    let is_picture = piece.width.min(piece.depth) <= PICTURE && kind != Kind::Railing;
    match () {
        () if top <= FLAT && !matches!(class, "shower" | "car") => Some("rug"),
        () if underside >= SEATED && matches!(class, "bench" | "robe" | "bedside") => None,
        () if is_sought || underside <= FLAT => Some(class),
        () if underside >= SEATED || is_picture || underside > RAISED && is_supported() => None,
        () => Some(class),
    }
}

/// A name may say less than the size and the place do. A `cupboard` counts as built-in storage.
fn by_size(class: &'static str, piece: &Piece, is_in_kitchen: impl Fn() -> bool) -> &'static str {
    let is_unit = || {
        piece.width.max(piece.depth) >= WORKTOP_DEPTH
            && WORKTOP.contains(&piece.height())
            && is_in_kitchen()
    };
    match class {
        "bedside" if piece.width.max(piece.depth) > BEDSIDE => "table",
        "cupboard" if is_unit() => "bench",
        "cupboard" if piece.height() < TALL => Object::FURNITURE,
        "basin" if piece.depth >= WORKTOP_DEPTH && is_unit() => "sink",
        _ => class,
    }
}

fn object(item: &Item, class: &str, floor: f64) -> Object {
    let piece = item.piece;
    // The top of a sink is that of its bowl, and not of its tap.
    let has_surface = matches!(class, "basin" | "sink" | "bath" | "bench" | "bed" | "cooktop");
    let share = piece.surface.filter(|_| has_surface).unwrap_or(1.0);
    let top = piece.bottom + share * piece.height();
    let mut stated = StatedFixture::default();
    if class == "shower" {
        let tray = match catalogue::id(piece) {
            "shower" => Some(piece.bottom + CATALOGUE_TRAY * piece.height()),
            _ => Some(piece.top).filter(|top| top - floor <= TRAY),
        };
        stated.threshold = tray.map(|tray| (tray - floor).max(0.0).ceil() as i64);
    }
    if class == "car" && piece.top - floor <= FLAT {
        stated.mount = Some(Mount::Flush);
    }
    Object::new(class, item.footprint.clone())
        .with_subject(piece.subject.clone())
        .with_label(Some(piece.name.as_str()).filter(|name| !name.is_empty()))
        .with_axis(piece.frame.x_axis())
        .with_heights(round(piece.bottom.max(floor)), round(top.max(floor)))
        .with_stated(stated)
}

/// A block that is named as a fixture may lie any way round, and so may a model that looks much the
/// same from behind. So only a bed is believed when it faces a wall.
fn front(item: &Item, class: &str, floors: &Floors) -> Option<Xy> {
    let has_front = !catalogue::id(item.piece).starts_with("texturable")
        && !matches!(class, Object::FURNITURE | "rug" | "table" | "column" | "bath");
    let own = Oblong::round(item.footprint.corners(), item.facing);
    let before = Xy::new(own.along.high + BEFORE_FRONT, own.across.middle());
    let is_usable = class == "bed" || floors.contain(own.frame.to_world(before));
    (has_front && is_usable).then_some(item.facing)
}
