//! What goes in each room: a list of schemes, from the fullest to the barest.

use planisyn::Mount;
use planisyn::rules::Pack;
use planisyn::world::Rect;

use super::catalogue::{Grade, Unit};
use super::doors::DoorFigures;
use super::kitchen;
use crate::brief::Room;
use crate::figures::Rules;
use crate::item::Item;
use crate::kind::Kind;

/// A bathroom or bedroom that is asked to be smaller than this, in square millimetres, is a small one.
const SMALL_BATHROOM: f64 = 3e6;
const SMALL_BEDROOM: f64 = 8e6;
/// What a room earns with only what it must have, at the least clearances.
const BARE_MERIT: f64 = 0.2;
/// The share of its merit that a room with a kitchen or a WC keeps at each lower grade.
const LOWER_GRADES: [(Grade, f64); 2] = [(Grade::Fair, 0.85), (Grade::Poor, 0.4)];
/// The floor of a return that is 2 m long.
const RETURN: f64 = 1.2e6;

/// Units that go in a room together.
#[derive(Clone, Debug)]
pub(crate) struct Scheme {
    pub(crate) units: Vec<Unit>,
    pub(crate) merit: f64,
    /// Whether it has things that are only for a room with floor to spare.
    pub(crate) is_lavish: bool,
}

impl Scheme {
    /// The floor that its fixtures stand on, in square millimetres.
    pub(crate) fn footprint(&self) -> f64 {
        let parts = self.units.iter().flat_map(|unit| &unit.parts);
        parts.filter(|part| part.mount == Mount::Floor).map(|part| part.rect.area() as f64).sum()
    }

    /// The short and the long side of the smallest room that has space for each unit by itself.
    pub(crate) fn envelope(&self) -> [i64; 2] {
        self.units.iter().map(Unit::bounds).fold([0, 0], |[short, long], bounds| {
            let (width, height) = (bounds.width(), bounds.height());
            [short.max(width.min(height)), long.max(width.max(height))]
        })
    }

    pub(crate) fn fits(&self, room: Rect) -> bool {
        let [short, long] = self.envelope();
        room.width().min(room.height()) >= short && room.width().max(room.height()) >= long
    }
}

/// The ways to furnish one room.
#[derive(Clone, Debug)]
pub(crate) struct Fitout {
    /// Best first. There is always a usual one and a bare one.
    pub(crate) schemes: Vec<Scheme>,
    /// The floor to allow for worktop that is added once a layout is chosen. With 0, none is.
    pub(crate) more_worktop: f64,
    pub(crate) door: DoorFigures,
    /// The width of the way from its door to its window; 0 if the rules ask for none.
    pub(crate) window_route: i64,
}

/// The items for one room.
#[derive(Default)]
struct List {
    /// What it must have, in the smallest form.
    bare: Vec<Item>,
    /// What it should have: one for each of `bare`, and then the rest, most needed first.
    usual: Vec<Item>,
    lavish: Vec<Item>,
}

impl Fitout {
    pub(crate) fn new(room: &Room, all: &[Room], rules: Rules<'_>) -> Self {
        let list = match &room.fixtures {
            Some(items) => List { bare: items.clone(), usual: items.clone(), lavish: Vec::new() },
            None => List::usual_for(room, all, rules),
        };
        let scheme = |items: &[Item], is_ample: bool, grade: Grade, merit: f64| {
            let units = units(items, Rules { is_ample, ..rules }, grade);
            Scheme { units, merit, is_lavish: items.len() > list.usual.len() }
        };
        let all_items = [&list.usual[..], &list.lavish].concat();
        let mut schemes = Vec::new();
        for items in (list.bare.len()..=all_items.len()).rev().map(|count| &all_items[..count]) {
            let merit = ((1 + items.len()) as f64 / (1 + list.usual.len()) as f64).min(1.0);
            schemes.push(scheme(items, true, Grade::Good, merit));
            if items.len() <= list.usual.len()
                && items.iter().any(|it| matches!(it, Item::Kitchen | Item::Wc))
            {
                schemes.extend(
                    LOWER_GRADES.map(|(grade, share)| scheme(items, true, grade, merit * share)),
                );
            }
        }
        // A smaller bed with a robe is better than a larger one without.
        if list.usual.len() > list.bare.len() && list.usual[..list.bare.len()] != list.bare {
            let smaller = [&list.bare[..], &list.usual[list.bare.len()..]].concat();
            schemes.insert(list.lavish.len() + 1, scheme(&smaller, true, Grade::Good, 0.8));
        }
        schemes.push(scheme(&list.bare, false, Grade::Poor, BARE_MERIT));
        let is_kitchen = room.kind == Kind::Kitchen && room.fixtures.is_none();
        let ample = Rules { is_ample: true, ..rules };
        Self {
            schemes,
            more_worktop: if is_kitchen { RETURN } else { 0.0 },
            door: DoorFigures::new(ample),
            window_route: ample.of("room", &[]).least(&["window_route"]),
        }
    }

    pub(crate) fn usual(&self) -> &Scheme {
        self.schemes.iter().find(|scheme| !scheme.is_lavish).unwrap_or(self.bare())
    }

    pub(crate) fn bare(&self) -> &Scheme {
        &self.schemes[self.schemes.len() - 1]
    }

    /// Whether a living room is one for working in, which nobody should have to walk through.
    pub(crate) fn is_study(room: &Room) -> bool {
        is_set_apart_for(room, &["study", "office"])
    }

    /// Whether a bathroom is one with a shower or a bath.
    pub(crate) fn is_for_bathing(room: &Room) -> bool {
        match &room.fixtures {
            Some(items) => items.iter().any(|item| matches!(item, Item::Shower | Item::Bath)),
            None if is_called(room, &["bath", "shower"]) => room.max_area >= SMALL_BATHROOM,
            None => {
                !is_called(room, &["wc", "toilet", "powder"]) && !is_below(room, SMALL_BATHROOM)
            }
        }
    }
}

fn is_called(room: &Room, words: &[&str]) -> bool {
    let name = room.name.to_lowercase();
    words.iter().any(|word| name.contains(word))
}

/// Whether it is a living room with only this use. A `living/dining` room has both.
fn is_set_apart_for(room: &Room, words: &[&str]) -> bool {
    room.kind == Kind::Living
        && is_called(room, words)
        && !is_called(room, &["living", "lounge", "family", "sitting"])
}

fn is_store(room: &Room) -> bool {
    is_called(room, &["stor", "linen", "pantry", "robe", "closet"])
        && !is_called(room, &["laundry", "utility"])
}

fn is_below(room: &Room, area: f64) -> bool {
    room.max_area < area || (room.min_area > 0.0 && room.min_area < area)
}

/// The units that some items make, and the free floor that goes with them.
fn units(items: &[Item], rules: Rules<'_>, grade: Grade) -> Vec<Unit> {
    let first = |wanted: Item| items.iter().position(|&item| item == wanted);
    let joined = first(Item::Kitchen).zip(first(Item::Fridge)).filter(|_| grade != Grade::Poor);
    let own = items.iter().enumerate().filter(|&(at, _)| joined.is_none_or(|it| it.1 != at));
    let own = own.map(|(at, item)| match item {
        Item::Kitchen => kitchen::run(rules, grade, joined.is_some_and(|it| it.0 == at)),
        _ => item.unit(rules, grade),
    });
    own.chain(free_floor(rules)).collect()
}

/// The turning and standing spaces that the rules want somewhere in a room.
fn free_floor(rules: Rules<'_>) -> Vec<Unit> {
    let figures = rules.of("room", &[]);
    let inside_entrance =
        Some(rules).filter(|it| it.kind == Kind::Entry).map(|it| it.of("door", &[]));
    let circle =
        (figures.least(&["turning_diameter", "turning_past_shower", "turning_past_swings"]))
            .max(inside_entrance.map_or(0, |door| door.least(&["circle_inside"])));
    let square = figures.least(&["free_square"]);
    let rect =
        |measure| Rect::sized(figures.argument(&[measure], 0), figures.argument(&[measure], 1));
    let (free, unswept) = (rect("fits"), rect("fits_outside_swings"));
    let spaces = [
        Unit::circle(circle),
        Unit::space(vec![Rect::sized(square, square)]),
        Unit::space(vec![free]),
        Unit { unswept: vec![unswept], ..Unit::space(vec![unswept]) },
    ];
    spaces.into_iter().filter(|unit| !unit.bounds().is_empty()).collect()
}

impl List {
    fn of(bare: &[Item], more: &[Item], lavish: &[Item]) -> Self {
        Self { bare: bare.to_vec(), usual: [bare, more].concat(), lavish: lavish.to_vec() }
    }

    fn usual_for(room: &Room, all: &[Room], rules: Rules<'_>) -> Self {
        use Item::{Basin, Bath, Bed, Bench, Cupboard, Desk, Fridge, Kitchen};
        use Item::{Robe, Shower, SingleBed, Sofa, Table, Washer, Wc};
        let lacks = |kind: Kind, items: &[Item]| {
            let lists =
                |other: &Room| other.fixtures.iter().flatten().any(|item| items.contains(item));
            !all.iter().any(|other| other.kind == kind || lists(other))
        };
        let has_dining_room = all.iter().any(|other| is_set_apart_for(other, &["dining"]));
        let wants_storage = rules
            .pack
            .is_some_and(|pack| pack.rules().iter().any(|rule| rule.applies_to() == ["cupboard"]));
        let mut list = match room.kind {
            Kind::Bedroom if is_below(room, SMALL_BEDROOM) => {
                Self::of(&[SingleBed], &[Robe], &[Desk])
            }
            Kind::Bedroom if rules.is_principal => Self::of(&[Bed], &[Robe], &[Desk]),
            Kind::Bedroom => Self { bare: vec![SingleBed], ..Self::of(&[Bed], &[Robe], &[Desk]) },
            Kind::Sanitary if !Fitout::is_for_bathing(room) => Self::of(&[Wc], &[Basin], &[]),
            Kind::Sanitary if rules.is_principal && rules.ask("room", "bath ") => {
                Self::of(&[Wc, Basin, Bath], &[], &[Shower])
            }
            Kind::Sanitary => Self::of(&[Wc, Basin, Shower], &[], &[Bath]),
            Kind::Kitchen => Self::of(&[Kitchen, Fridge], &[], &[]),
            Kind::Service if is_called(room, &["garage", "carport"]) => Self::default(),
            Kind::Service if is_store(room) => Self::of(&[], &[Cupboard], &[Cupboard]),
            Kind::Service if wants_storage => Self::of(&[], &[Washer, Cupboard], &[Bench]),
            Kind::Service => Self::of(&[], &[Washer], &[Bench, Cupboard]),
            Kind::Living if Fitout::is_study(room) => Self::of(&[], &[Desk], &[Cupboard]),
            Kind::Living if is_set_apart_for(room, &["dining"]) => {
                Self::of(&[], &[Table], &[Cupboard])
            }
            Kind::Living if has_dining_room || !rules.is_principal => {
                Self::of(&[], &[Sofa], &[Desk])
            }
            Kind::Living => Self::of(&[], &[Sofa, Table], &[Desk]),
            Kind::Outdoor => Self::of(&[], &[], &[Table]),
            Kind::Entry | Kind::Circulation => Self::default(),
        };
        // A dwelling with no room to cook or sleep in does so in its living room.
        if room.kind == Kind::Living && rules.is_principal {
            if lacks(Kind::Kitchen, &[Kitchen]) {
                list.usual.splice(0..0, [Kitchen, Fridge]);
            }
            if lacks(Kind::Bedroom, &[Bed, SingleBed]) {
                list.usual.insert(0, Bed);
                list.lavish.splice(0..0, list.usual.pop());
            }
            if wants_storage && lacks(Kind::Service, &[Cupboard]) {
                list.usual.push(Cupboard);
            }
        }
        let is_main_bathroom = room.kind == Kind::Sanitary && rules.is_principal;
        if is_main_bathroom
            && lacks(Kind::Service, &[Washer])
            && rules.pack.is_some_and(wants_laundry)
        {
            list.usual.push(Washer);
        }
        list
    }
}

fn wants_laundry(pack: &Pack) -> bool {
    let mut rules = pack.rules().iter();
    rules.any(|rule| rule.applies_to() == ["DWL"] && rule.requirement().contains("washer"))
}
