//! Units that stand side by side. Placed by hand they overlap a little, and the notch that this cuts
//! in one would put its neighbour before its front.

use plan_import::plane::{Index, Oblong, Span, extents};

use crate::catalogue::Kind;
use crate::furniture::Item;

const UNITS: [&str; 11] = [
    "bench",
    "sink",
    "cooktop",
    "oven",
    "fridge",
    "dishwasher",
    "washer",
    "dryer",
    "basin",
    "cupboard",
    "robe",
];
/// Units that overlap by no more than this, in millimetres, are meant to abut.
const OVERLAP: f64 = 30.0;
/// They are left this far apart, in millimetres, as each will be rounded outwards.
const JOINT: f64 = 1.0;
/// A unit is beside another that runs along this share of its depth.
const ALONGSIDE: f64 = 0.75;

/// Narrows the smaller of each two.
pub(crate) fn abut(items: &mut [Item]) {
    let is_unit = |item: &Item| {
        matches!(item.kind, Kind::Fixture(class) if UNITS.contains(&class))
            && item.footprint.corners().len() == 4
    };
    let mut units: Vec<&mut Item> = items.iter_mut().filter(|item| is_unit(item)).collect();
    units.sort_by(|a, b| b.footprint.area().total_cmp(&a.footprint.area()));
    let index = Index::new(units.iter().map(|unit| (0, unit.footprint.bounds().grown(JOINT))));
    for at in 0..units.len() {
        let unit = &units[at];
        let mut own = Oblong::round(unit.footprint.corners(), unit.piece.frame.x_axis());
        let (whole, heights) = (own.along, Span::new(unit.piece.bottom, unit.piece.top));
        let larger = index.near(0, unit.footprint.bounds()).into_iter().filter(|&it| it < at);
        for other in larger.map(|it| &units[it]) {
            let Some([along, across]) = extents(own.frame, other.footprint.corners()) else {
                continue;
            };
            let is_alongside =
                Span::new(other.piece.bottom, other.piece.top).shared(heights).is_some()
                    && across
                        .shared(own.across)
                        .is_some_and(|it| it.length() >= ALONGSIDE * own.across.length());
            let taken = along.grown(JOINT);
            if is_alongside && taken.shared(whole).is_some_and(|it| it.length() <= OVERLAP) {
                own.along = own.along.longest_outside([taken]).unwrap_or(own.along);
            }
        }
        if own.along != whole {
            units[at].footprint = own.region();
        }
    }
}
