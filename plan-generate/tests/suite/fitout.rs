//! Whether a layout is fitted out as people would build it.

use plan_generate::planisyn::world::Rect;
use plan_generate::planisyn::{ModuleType, Options, PlacedModule, Plan, check};

use crate::habitable::checked;
use crate::{quick, run};

/// A kitchen has at least this much worktop for each square metre, up to the second figure.
const WORKTOP: (f64, f64) = (300.0, 3900.0);

fn rects(plan: &Plan, room: &PlacedModule, class: &str) -> Vec<Rect> {
    let all = room.fixtures().iter().map(|&at| &plan.fixtures()[at]);
    all.filter(|it| it.class() == class).map(|it| it.cells().bounds()).collect()
}

pub(crate) fn oddities(plan: &Plan) -> Vec<String> {
    let area = |room: &PlacedModule| room.true_interior().area() / 1e6;
    let indoors = || plan.modules().iter().filter(|it| it.kind() != ModuleType::External);
    let has_bedrooms = indoors().any(|it| it.kind() == ModuleType::Bedroom);
    let mut found = Vec::new();
    for room in indoors() {
        let (floor, benches) = (room.interior().bounds(), rects(plan, room, "bench"));
        let is_alone = |it: &Rect| {
            let round = Rect::new(it.min().x - 1, it.min().y - 1, it.max().x + 1, it.max().y + 1);
            !benches.iter().any(|bench| bench.overlaps(round))
        };
        let is_between = |it: &Rect| {
            let gaps = [it.min() - floor.min(), floor.max() - it.max()];
            gaps.iter().all(|gap| if it.width() < it.height() { gap.x > 400 } else { gap.y > 400 })
        };
        let worktop = benches.iter().map(|it| it.width().max(it.height())).sum::<i64>() as f64;
        let share = area(room) / indoors().map(area).sum::<f64>();
        let faults = [
            (rects(plan, room, "fridge").iter().any(is_alone), "has a fridge by itself"),
            (rects(plan, room, "wc").iter().any(is_between), "has a WC with no wall beside it"),
            (
                room.kind() == ModuleType::Kitchen
                    && worktop < WORKTOP.1.min(WORKTOP.0 * area(room)),
                "has little worktop",
            ),
            (room.kind() == ModuleType::Living && has_bedrooms && share > 0.33, "is too large"),
        ];
        found.extend(faults.iter().filter(|it| it.0).map(|it| format!("{} {}", room.name(), it.1)));
    }
    found
}

#[test]
fn each_oddity_is_noticed() {
    let text = "< DWL.odd | { < LIV.den | D: 7000,6000 > } { < BED.bed | D: 3000,3000 | An: den.N 0 > }
        { < KIT.cook | D: 3500,3200 | An: den.E 0 |
            { < bench.top | D: 2400,600 | An: corner NW > } { < fridge.cold | D: 700,700 | An: corner SE > } > }
        { < SAN.wet | D: 3000,2000 | An: cook.N 0 | { < wc.wc | D: 400,700 | An: wall N > } > } >";
    assert_eq!(
        oddities(&check(text, &Options::default()).plans()[0]),
        [
            "den is too large",
            "cook has a fridge by itself",
            "cook has little worktop",
            "wet has a WC with no wall beside it"
        ]
    );
}

#[test]
fn a_kitchen_whose_fixtures_are_listed_gets_no_more() {
    let benches = |fixtures: &str| {
        let brief = format!(
            "size = [9000, 4000]\nroom = [{{ name = 'den', type = 'LIV' }}, {{ name = 'cook', type = 'KIT'{fixtures} }}]"
        );
        let plan = checked(&run(&brief, &quick(1)).unwrap().layouts()[0], None);
        rects(&plan, &plan.modules()[1], "bench").len()
    };
    assert!(benches("") > 1);
    assert_eq!(benches(", fixtures = ['kitchen', 'fridge']"), 1);
}
