//! What a piece is: by its id in Sweet Home 3D's own catalogue, or else by its words.

use plan_import::Object;
use plan_import::words::{self, Thing};
use planisyn::geometry::{Region, Xy};

use crate::home::Piece;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// Of this PlaniSyn class.
    Fixture(&'static str),
    /// A stair, a ramp or a lift, by its class.
    Climb(&'static str),
    /// A lamp, a mirror or the like, which is in the way only if it stands on the floor.
    Fitting,
    /// Never in the way, like a curtain or a figure that gives the scale.
    Scenery,
    Railing,
    /// The front of a built-in wardrobe, as a rule.
    SlidingDoors,
    Unknown,
}

use Kind::{Climb, Fitting, Fixture, Railing, Scenery, SlidingDoors, Unknown};

const MAKER: &str = "eTeks#";
/// Ids, less their maker. Boxes, cylinders and triangles can be anything, and are not here. A chest
/// is no `cupboard`, which counts as built-in storage.
const IDS: &[(Kind, &str)] = &[
    (Fixture("bed"), "bed bed90x190 bed140x190 bunkBed90x190 cornerBunkBed90x190 loftBed140x190"),
    (Fixture("bedside"), "bedsideTable"),
    (Fixture("robe"), "wardrobe"),
    (Fixture("wc"), "toiletUnit"),
    (Fixture("basin"), "washbasin washbasinWithCabinet"),
    (Fixture("bath"), "bath fittedBath"),
    (Fixture("shower"), "shower"),
    (Fixture("bench"), "kitchenCabinet"),
    (Fixture("cupboard"), "kitchenUpperCabinet"),
    (Fixture("sink"), "sink"),
    (Fixture("cooktop"), "cooker"),
    (Fixture("oven"), "oven"),
    (Fixture("fridge"), "fridge fridgeFreezer"),
    (Fixture("dishwasher"), "dishwasher"),
    (Fixture("washer"), "clothesWasher"),
    (Fixture("sofa"), "sofa sofa2 cornerSofa"),
    (Fixture("tv"), "tvUnit flatTV"),
    (Fixture("table"), "table roundTable squareTable coffeeTable"),
    (Fixture("chair"), "chair chair2 armchair armchair2 stool"),
    (Fixture("desk"), "desk"),
    (Fixture("shelf"), "bookcase filledBookcase"),
    (Fixture(Object::FURNITURE), "chest dresser glassDoorCabinet piano crib fireplace aquarium"),
    (Fixture(Object::FURNITURE), "electricRadiator hotWaterRadiator plant"),
    (Climb("stair"), "staircase curveStaircase spiralStaircase"),
    (Fitting, "flowers laptop hood"),
    (Scenery, "mannequin curtains blind frame"),
    (Railing, "railing"),
    (SlidingDoors, "slidingDoors"),
];
/// The least that a fixture of a class can be, in millimetres: its shorter side and its longer. A
/// name is no evidence for something smaller, such as a shower screen or a toilet brush. Only these
/// classes overrule the catalogue, as when a toilet is renamed for want of a bidet.
const LEAST: [(&str, [f64; 2]); 13] = [
    ("bed", [650.0, 1500.0]),
    ("wc", [300.0, 400.0]),
    ("bidet", [300.0, 400.0]),
    ("basin", [180.0, 280.0]),
    ("bath", [550.0, 1000.0]),
    ("shower", [600.0, 600.0]),
    ("sink", [300.0, 300.0]),
    ("cooktop", [280.0, 450.0]),
    ("oven", [400.0, 450.0]),
    ("fridge", [400.0, 400.0]),
    ("dishwasher", [400.0, 450.0]),
    ("washer", [380.0, 500.0]),
    ("dryer", [450.0, 500.0]),
];
const RAILINGS: [&str; 14] = [
    "railing",
    "balustr",
    "banister",
    "fence",
    "geländer",
    "zaun",
    "barandilla",
    "garde-corps",
    "rambarde",
    "ringhiera",
    "corrimão",
    "räcke",
    "rekkverk",
    "rækværk",
];
/// A railing is no thicker than this, in millimetres.
const THICKEST_RAILING: f64 = 250.0;
/// A stair, ramp or lift is at least this wide, in millimetres.
const NARROWEST_CLIMB: f64 = 450.0;
/// The sides of the polygon round a round piece.
const SIDES: u32 = 16;
/// The corner sofa in plan, in shares of its width and depth.
const CORNER_SOFA: [(f64, f64); 6] =
    [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.58, 1.0), (0.58, 0.55), (0.0, 0.55)];

/// Its id, if it is from the program's own catalogue.
pub(crate) fn id(piece: &Piece) -> &str {
    piece.catalogue_id.strip_prefix(MAKER).unwrap_or_default()
}

/// What `tell` makes of its name, or else of its id, which stays whatever the language.
pub(crate) fn by_words<T>(piece: &Piece, tell: impl Fn(&str) -> Option<T>) -> Option<T> {
    tell(&piece.name).or_else(|| tell(piece.catalogue_id.rsplit('#').next()?))
}

pub(crate) fn kind(piece: &Piece) -> Kind {
    let listed = IDS.iter().find(|(_, ids)| ids.split(' ').any(|listed| listed == id(piece)));
    let sides = [piece.width.min(piece.depth), piece.width.max(piece.depth)];
    let least = |class: &str| LEAST.iter().find(|row| row.0 == class).map(|row| row.1);
    let could_be = |class: &str| least(class).is_none_or(|[a, b]| sides[0] >= a && sides[1] >= b);
    let named = |text: &str| match words::fixture(text)? {
        Thing::Fixture(class) => could_be(class).then_some(Fixture(class)),
        _ => Some(Fitting),
    };
    if let Some(&(listed, _)) = listed {
        let is_telling = |kind: &Kind| matches!(kind, Fixture(class) if least(class).is_some());
        // A chair stays a chair in the shower, and a table beside the bed.
        let may_stand_in =
            matches!(listed, Fixture(class) if least(class).is_some() || class == "bench");
        return named(&piece.name)
            .filter(|kind| may_stand_in && is_telling(kind))
            .unwrap_or(listed);
    }
    let climb = by_words(piece, words::climb).filter(|_| sides[0] >= NARROWEST_CLIMB);
    let is_railing = |text: &str| {
        let text = text.to_lowercase();
        RAILINGS.iter().any(|word| text.contains(word)).then_some(Railing)
    };
    match climb {
        _ if piece.is_light => Fitting,
        Some(class) => Climb(class),
        None if piece.is_staircase => Climb("stair"),
        None => by_words(piece, is_railing)
            .filter(|_| sides[0] <= THICKEST_RAILING)
            .or_else(|| by_words(piece, named))
            .unwrap_or(Unknown),
    }
}

/// The box round it, unless the catalogue is known to have it take less.
pub(crate) fn footprint(piece: &Piece) -> Region {
    match id(piece) {
        _ if piece.tilt.is_some() => piece.rectangle(),
        "roundTable" | "texturableCylinder" | "spiralStaircase" => {
            let step = 360.0 / f64::from(SIDES);
            let radius = 0.5 / (step / 2.0).to_radians().cos();
            let corners = (0..SIDES).map(|at| Xy::at_angle(step * (f64::from(at) + 0.5)) * radius);
            Region::polygon(corners.map(|corner| piece.at(0.5 + corner.x, 0.5 + corner.y)))
        }
        "cornerSofa" => Region::polygon(CORNER_SOFA.map(|(x, y)| piece.at(x, y))),
        _ => piece.rectangle(),
    }
}
