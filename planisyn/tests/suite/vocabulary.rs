//! A form for each of the 24 terms and operators of the notation's vocabulary.

use planisyn::world::{Rect, Side};
use planisyn::{Binding, BindingKind, Category, ModuleType, OpeningKind, Plan};

use crate::support::{assert_error, fixture, plan};

const HOUSE: &str = "
< DWL.house | A: level=2; category=robust | [actor: resident]
  { < CIR.hall | D: 1500,4000 | B: 50 |
      O: D1@E300 width=900 | { COUPLING cook D1 } { ENGAGING landing } > }
  { < CIR.landing | D: 1500,1000 | An: hall.N | { ENGAGING hall } > }
  { < KIT.cook | P: N4000 E3000 S4000 W3000 | B: 50 N100 | An: hall.E | A: category=fully_accessible; height=2400 |
      O: D1@W300 width=900; W1@E500 width=1200 | { COUPLING hall D1 }
      [activity: cooking, eating] [actor: carer] [W >= 1]
      { < column.post | D: 200,200 | An: @1000,1000 > }
      { < sink.bowl | D: 600,600 | An: @2300,2000 | A: front=W | [role: washing] > } > }
  { < EXT.yard | D: 2000,2000 | An: hall.S | A: level=0 | { < path.walk | D: 1000,2000 > } > }
>";

fn house() -> Plan {
    // Without a category no pack applies, so only the language is judged.
    plan(&without_categories());
    HOUSE.parse::<planisyn::Dwelling>().unwrap().resolve().unwrap()
}

fn without_categories() -> String {
    HOUSE.replace("; category=robust", "").replace("category=fully_accessible; ", "")
}

fn bound(bindings: &[Binding], kind: BindingKind) -> Vec<&str> {
    bindings.iter().filter(|each| each.kind() == kind).map(Binding::value).collect()
}

macro_rules! rows {
    ($($row:ident: |$plan:ident| $found:expr => $expected:expr;)+) => {$(
        #[test]
        fn $row() {
            let $plan = &house();
            assert_eq!($found, $expected);
        }
    )+};
}

rows! {
    space: |plan| plan.modules()[0].outline().bounds() => Rect::sized(1500, 4000);
    boundary: |plan| plan.modules()[2].interior().bounds() => Rect::new(1550, 50, 4450, 3900);
    element: |plan| fixture(plan, "post").class() => "column";
    quality: |plan| plan.modules()[2].height() => Some(2400);
    activity: |plan| bound(plan.modules()[2].bindings(), BindingKind::Activity) => ["cooking", "eating"];
    context: |plan| plan.category() => Some(Category::Robust);
    actor: |plan| [plan.bindings(), plan.modules()[2].bindings()].map(|all| bound(all, BindingKind::Actor)) => [["resident"], ["carer"]];
    room: |plan| plan.module("cook").map(|room| room.kind()) => Some(ModuleType::Kitchen);
    dwelling: |plan| (plan.name(), plan.modules().len()) => ("house", 4);
    opening: |plan| plan.openings().iter().map(|each| each.kind()).collect::<Vec<_>>() => [OpeningKind::Door, OpeningKind::Window];
    path: |plan| (plan.modules()[0].kind(), fixture(plan, "walk").class()) => (ModuleType::Circulation, "path");
    level: |plan| plan.levels().iter().map(|each| each.number()).collect::<Vec<_>>() => [0, 2];
    fixture_class: |plan| fixture(plan, "bowl").cells().area() => 360_000;
    role: |plan| bound(fixture(plan, "bowl").bindings(), BindingKind::Role) => ["washing"];
    is_a: |plan| plan.modules()[3].kind() => ModuleType::External;
    part_of: |plan| (fixture(plan, "bowl").module(), plan.modules()[2].fixtures()) => (2, &[0, 1][..]);
    bounded_by: |plan| plan.modules()[2].outline().difference(plan.modules()[2].interior()).area() => 3000 * 4000 - 2900 * 3850;
    opens_to: |plan| (plan.openings()[0].module(), plan.openings()[0].other()) => (0, Some(2));
    connects: |plan| plan.modules()[0].engaged() => [1];
    located_at_level: |plan| plan.modules().iter().map(|each| each.level()).collect::<Vec<_>>() => [2, 2, 2, 0];
    has_quality: |plan| (fixture(plan, "bowl").front(), plan.modules()[2].prerequisites()[0].text()) => (Some(Side::West), "W >= 1");
    serves_role: |plan| plan.fixtures().iter().map(|each| each.bindings().len()).collect::<Vec<_>>() => [0, 1, 0];
    supports_activity: |plan| plan.modules().iter().position(|each| !bound(each.bindings(), BindingKind::Activity).is_empty()) => Some(2);
    within_context: |plan| [0, 2].map(|at| plan.modules()[at].category()) => [Some(Category::Robust), Some(Category::FullyAccessible)];
}

#[test]
fn a_threshold_on_a_quality_is_enforced() {
    assert_error(&without_categories().replace("W >= 1", "W >= 2"), "ERR_PREREQUISITE", "W >= 2");
}
