//! The last touches to a layout that is to be given out, made with the edits that mend a plan.
//!
//! The generator's habits are a rule pack, so the checker judges them beside the brief's own. No
//! touch is kept that leaves either with more to say.

mod worktop;

use std::sync::LazyLock;

use plan_repair::{Edit, Editor, Trade, repair, rewrite};
use planisyn::rules::Pack;
use planisyn::syntax::Severity;
use planisyn::{Dwelling, Options, Plan, Report};

use crate::outcome::Layout;
use crate::programme::Programme;

static HABITS: LazyLock<Option<Pack>> = LazyLock::new(|| include_str!("habits.toml").parse().ok());
/// Enough to lay out two bathrooms afresh.
const STEPS: u32 = 40;
/// The most lengths of worktop that are added to one kitchen.
const MOST_LENGTHS: usize = 3;

/// The layout finished, or as it was if nothing could be done for it.
pub(crate) fn finish(layout: &Layout, programme: &Programme, pack: Option<&Pack>) -> Layout {
    finished(layout, programme, pack).unwrap_or_else(|| layout.clone())
}

fn finished(layout: &Layout, programme: &Programme, pack: Option<&Pack>) -> Option<Layout> {
    let packs: Vec<Pack> = pack.into_iter().chain(&*HABITS).cloned().collect();
    let report = layout.dwelling.check(&Options::default().with_packs(&packs));
    let mut site = Site { packs: &packs, report, is_changed: false };
    site.mend_habits();
    // A dwelling's rooms are in the order of its brief.
    for need in programme.rooms.iter().filter(|it| it.fitout.more_worktop > 0.0) {
        for _ in 0..MOST_LENGTHS {
            let lengths = worktop::lengths(site.plan()?, need.listed, need.min_clear_area);
            if !lengths.into_iter().any(|edit| site.attempt(&[edit])) {
                break;
            }
        }
    }
    let plan = site.plan().filter(|_| site.is_changed)?;
    let dwelling: Dwelling =
        rewrite(&layout.dwelling.to_string(), std::slice::from_ref(plan)).ok()?.parse().ok()?;
    let report = dwelling.check(&Options::default().with_pack(pack));
    let warnings =
        report.findings().iter().filter(|it| it.severity() == Severity::Warning).cloned().collect();
    report.is_ok().then(|| Layout { dwelling, warnings, ..layout.clone() })
}

/// A plan that is being worked on.
struct Site<'a> {
    packs: &'a [Pack],
    report: Report,
    is_changed: bool,
}

impl Site<'_> {
    fn plan(&self) -> Option<&Plan> {
        self.report.plans().first()
    }

    /// Moves fixtures within their rooms. What the brief lists is never swapped for something else.
    fn mend_habits(&mut self) -> Option<()> {
        let plan = self.plan().filter(|_| !self.report.is_ok())?;
        let options = plan_repair::Options::default().with_packs(self.packs).with_effort(STEPS);
        let outcome = repair(plan, &options.only(&[Trade::Plumbing]), |_| {}).ok()?;
        let edits = Vec::from_iter(outcome.best().works().iter().map(|it| it.edit().clone()));
        let are_moves = !edits.is_empty() && edits.iter().all(|it| matches!(it, Edit::Move { .. }));
        (are_moves && self.attempt(&edits)).then_some(())
    }

    /// Makes some edits, unless the checker then has more to say.
    fn attempt(&mut self, edits: &[Edit]) -> bool {
        let edited = |plan| Editor::new(plan)?.apply(edits)?.to_dwelling();
        let Some(Ok(dwelling)) = self.plan().map(edited) else { return false };
        let report = dwelling.check(&Options::default().with_packs(self.packs));
        let count = |report: &Report, code: &str| {
            report.findings().iter().filter(|it| it.code() == code).count()
        };
        let is_no_worse = report
            .rule_reports()
            .zip(self.report.rule_reports())
            .all(|(now, was)| now.1.verdict() <= was.1.verdict())
            && report
                .findings()
                .iter()
                .filter(|it| it.severity() != Severity::Note)
                .all(|it| count(&report, it.code()) <= count(&self.report, it.code()));
        if is_no_worse {
            (self.report, self.is_changed) = (report, true);
        }
        is_no_worse
    }
}
