//! What every layout must be, judged on its text alone.

use std::collections::BTreeSet;

use plan_generate::Layout;
use plan_generate::planisyn::ModuleType::{
    Bedroom, Circulation, Entry, External, Living, Sanitary,
};
use plan_generate::planisyn::rules::Pack;
use plan_generate::planisyn::{
    OpeningKind, Options, PlacedModule, PlacedOpening, Plan, Report, check,
};

/// The layout as a user would get it: printed, read back and checked.
pub(crate) fn reported(layout: &Layout, pack: Option<&Pack>) -> Report {
    let (text, options) = (layout.to_text(), Options::default());
    let report = check(&text, &pack.map_or(options, |pack| options.with_pack(pack)));
    assert!(report.is_ok(), "{:?} in\n{text}", report.findings());
    assert_eq!(faults(&report.plans()[0]), Vec::<String>::new(), "in\n{text}");
    report
}

pub(crate) fn checked(layout: &Layout, pack: Option<&Pack>) -> Plan {
    reported(layout, pack).into_plans().remove(0)
}

pub(crate) fn room<'a>(plan: &'a Plan, name: &str) -> &'a PlacedModule {
    plan.modules().iter().find(|module| module.name() == name).unwrap()
}

pub(crate) fn openings<'a>(
    plan: &'a Plan,
    name: &str,
    kind: OpeningKind,
) -> Vec<&'a PlacedOpening> {
    let all = room(plan, name).openings().iter().map(|&at| &plan.openings()[at]);
    all.filter(|opening| opening.kind() == kind).collect()
}

pub(crate) fn joined(plan: &Plan, a: &str, b: &str, kind: OpeningKind) -> bool {
    let leads_to_b = |opening: &&PlacedOpening| {
        opening.faces().iter().any(|face| plan.modules()[face.module()].name() == b)
    };
    openings(plan, a, kind).iter().any(leads_to_b)
}

fn faults(plan: &Plan) -> Vec<String> {
    let entrances = plan.openings().iter().filter(|opening| opening.is_external());
    let mut reached: BTreeSet<usize> = entrances.map(|door| door.faces()[0].module()).collect();
    for _ in plan.modules() {
        for opening in plan.openings().iter().filter(|opening| opening.kind().is_traversable()) {
            let ends = || opening.faces().iter().map(|face| face.module());
            if ends().any(|end| reached.contains(&end) && plan.modules()[end].kind() != Sanitary) {
                reached.extend(ends());
            }
        }
    }
    let mut faults = Vec::new();
    for (at, module) in plan.modules().iter().enumerate() {
        let (name, kind, floor) = (module.name(), module.kind(), module.interior().bounds());
        let (short, long) = (floor.width().min(floor.height()), floor.width().max(floor.height()));
        if !reached.contains(&at) {
            faults.push(format!("{name} is cut off"));
        }
        if matches!(kind, Bedroom | Living) && openings(plan, name, OpeningKind::Window).is_empty()
        {
            faults.push(format!("{name} is dark"));
        }
        if short < 900 || (long > 3 * short && !matches!(kind, Entry | Circulation | External)) {
            faults.push(format!("{name} is a sliver"));
        }
    }
    faults
}

#[test]
fn each_fault_is_noticed() {
    let text = "< DWL.bad |
        { < SAN.bath | D: 2000,2000 | An: 1,1 | O: D1@S100 width=900; D2@E100 width=900 | { COUPLING bed D2 } > }
        { < BED.bed | D: 7000,2000 | An: bath.E 0 | O: D1@W100 width=900 | { COUPLING bath D1 } > } >";
    let report = check(text, &Options::default());
    assert_eq!(faults(&report.plans()[0]), ["bed is cut off", "bed is dark", "bed is a sliver"]);
}
