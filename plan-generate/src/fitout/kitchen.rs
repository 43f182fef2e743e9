//! A run of kitchen units.

use planisyn::Mount;
use planisyn::world::{Point, Rect};

use super::catalogue::{Backing, Grade, Part, Unit};
use crate::figures::{Rules, sane};
use crate::item::Item;

/// The least worktop beyond a sink or a cooktop.
const END: i64 = 300;
const RIM: i64 = 50;
const SINK: i64 = 600;
const COOKTOP: i64 = 600;

/// A bench with a sink and a cooktop set into it, and worktop between them and beyond.
pub(super) fn run(rules: Rules<'_>, grade: Grade, has_fridge: bool) -> Unit {
    let (width, depth) = Item::Kitchen.unit(rules, grade).size();
    let [bench, cooktop, sink] = ["bench", "cooktop", "sink"].map(|class| rules.of(class, &[]));
    // In a corner the sink keeps clear of a return.
    let (start, backing) =
        if grade == Grade::Good { (depth, Backing::Corner) } else { (END, Backing::Wall) };
    let end = END.max(cooktop.least(&["corner_distance"]));
    // Where the length goes by the size of the household, this is that of the smallest.
    let totals = rules.of("DWL", &[]);
    let worktop = totals.each("worktop_length").map(|it| sane(it.1)).min().unwrap_or(0);
    let width = (width + start + end - 2 * END).max(worktop - Item::Fridge.usual().1);

    let mut unit = Unit { backing, ..Unit::default() };
    unit.add("bench", Rect::sized(width, depth), Mount::Floor);
    unit.add("sink", Rect::new(start, RIM, start + SINK, depth - RIM), Mount::Overhead);
    unit.add(
        "cooktop",
        Rect::new(width - end - COOKTOP, RIM, width - end, depth - RIM),
        Mount::Overhead,
    );
    let needs = [&bench, &cooktop, &sink].map(|figures| figures.least(&["clear_front"]));
    unit.keep_clear(needs.into_iter().fold(Item::Kitchen.usual().3, i64::max), &bench);
    if has_fridge {
        let (fridge, step) = (Item::Fridge.unit(rules, grade), Point::new(width, 0));
        unit.parts
            .extend(fridge.parts.iter().map(|it| Part { rect: it.rect.translated(step), ..*it }));
        unit.clear.extend(fridge.clear.iter().map(|it| it.translated(step)));
        unit.unswept.extend(fridge.unswept.iter().map(|it| it.translated(step)));
    }
    unit
}
