use std::sync::LazyLock;

use plan_repair::planisyn::geometry::{Region, Xy};
use plan_repair::planisyn::rules::Pack;
use plan_repair::planisyn::syntax::Diagnostics;
use plan_repair::planisyn::{self, PlacedFixture, Plan, Report};
use plan_repair::{Answer, Edit, Editor, Options, Outcome, Partition, partitions, repair};

pub(crate) const FLAT: &str = include_str!("../plans/flat.psyn");
pub(crate) static PACK: LazyLock<Pack> =
    LazyLock::new(|| include_str!("../plans/pack.toml").parse().unwrap());

pub(crate) fn plan(text: &str) -> Plan {
    planisyn::parse(text).unwrap().resolve().unwrap().remove(0)
}

/// The flat with some of its text replaced.
pub(crate) fn flat_with(changes: &[(&str, &str)]) -> String {
    changes.iter().fold(FLAT.to_owned(), |text, (old, new)| {
        assert!(text.contains(old), "{old}");
        text.replacen(old, new, 1)
    })
}

/// A text whose dwelling is turned as a whole.
pub(crate) fn turned(text: &str, transform: &str) -> String {
    text.replacen("DWL.flat |", &format!("DWL.flat | {transform} |"), 1)
}

/// A pack of one rule.
pub(crate) fn rule(applies_to: &str, require: &str) -> Pack {
    format!(
        "name = 'one'\n[[rule]]\nid = 'ONE'\napplies_to = '{applies_to}'\nrequire = '{require}'"
    )
    .parse()
    .unwrap()
}

pub(crate) fn check(plan: &Plan, pack: &Pack) -> Report {
    plan.to_dwelling().unwrap().check(&planisyn::Options::default().with_pack(pack))
}

pub(crate) fn fix(text: &str, options: Options) -> Outcome {
    repair(&plan(text), &options, |_| {}).unwrap()
}

pub(crate) fn words(answer: &Answer) -> Vec<&str> {
    answer.works().iter().map(|work| work.words()).collect()
}

pub(crate) fn apply(plan: &Plan, edits: &[Edit]) -> Result<Plan, Diagnostics> {
    Editor::new(plan)?.apply(edits)
}

pub(crate) fn edited(plan: &Plan, edits: &[Edit]) -> Plan {
    apply(plan, edits).unwrap()
}

pub(crate) fn fixture<'a>(plan: &'a Plan, name: &str) -> &'a PlacedFixture {
    plan.fixtures().iter().find(|it| it.name() == name).unwrap()
}

pub(crate) fn middle(plan: &Plan, name: &str) -> Xy {
    fixture(plan, name).footprint().bounds().middle()
}

/// A fixture moved along its front and out from it, in its own room.
pub(crate) fn nudge(plan: &Plan, name: &str, [right, ahead]: [f64; 2]) -> Edit {
    let at = plan.fixtures().iter().position(|it| it.name() == name).unwrap();
    let (facing, room) =
        (planisyn::measure::facings(plan)[at], plan.modules()[plan.fixtures()[at].module()].name());
    Edit::move_fixture(
        name,
        room,
        middle(plan, name) + facing.right() * right + facing * ahead,
        facing,
    )
}

pub(crate) fn wall(plan: &Plan, room: &str, beyond: &str) -> Partition {
    partitions(plan)
        .into_iter()
        .filter(|it| it.room() == room && it.beyond().iter().any(|it| it == beyond))
        .min_by_key(|it| it.beyond().len())
        .unwrap()
}

/// The same rooms for the same uses within the same outside walls, and nothing taken away or shrunk.
pub(crate) fn assert_honest(before: &Plan, after: &Plan) {
    let rooms = |plan: &Plan| {
        Vec::from_iter(
            plan.modules().iter().map(|it| (it.name().to_owned(), it.kind(), it.openings().len())),
        )
    };
    assert_eq!(rooms(before), rooms(after));
    let [was, now] = [before, after]
        .map(|plan| Region::combine(plan.modules().iter().map(|it| it.true_outline()), []));
    assert!(was.difference(&now).area() + now.difference(&was).area() < 1e-3 * was.area());
    for old in before.fixtures() {
        let new = fixture(after, old.name());
        assert_eq!(old.class(), new.class());
        assert!((old.footprint().area() - new.footprint().area()).abs() < 100.0, "{}", old.name());
    }
}
