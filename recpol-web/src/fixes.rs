//! Ways to make a dwelling comply, each with a drawing of its works.

use std::sync::atomic::AtomicBool;

use plan_repair::{Answer, Options, repair};
use recpol::draw::{Alteration, Drawing, Findings};
use recpol::planisyn::{Plan, Units};
use recpol::{Pack, Verdict};
use serde::Serialize;

use crate::refusal::Refusal;
use crate::view::{StoreyView, drawing_options, storeys};

const ALTERNATIVES: usize = 3;

#[derive(Serialize)]
pub(crate) struct Fix {
    works: Vec<WorkView>,
    cost: u64,
    verdict: Verdict,
    /// The errors that it leaves, in the order of their marks.
    left: Vec<String>,
    storeys: Vec<StoreyView>,
    #[serde(skip)]
    pub(crate) plan: Plan,
}

#[derive(Serialize)]
struct WorkView {
    letter: String,
    words: String,
    level: i64,
}

pub(crate) struct Search<'a> {
    pub(crate) packs: &'a [Pack],
    pub(crate) units: Units,
    /// No work on the plan makes up for what its file lost.
    pub(crate) at_best: Verdict,
    pub(crate) stop: &'a AtomicBool,
}

impl Search<'_> {
    pub(crate) fn run(&self, plan: &Plan) -> Result<Vec<Fix>, Refusal> {
        let options = Options::default().with_packs(self.packs).with_units(self.units);
        let options = options.with_count(ALTERNATIVES).with_cancel(self.stop);
        let outcome = repair(plan, &options, |_| {})?;
        let useful = outcome.answers().iter().filter(|answer| !answer.works().is_empty());
        let fixes = useful.map(|answer| self.fix(answer)).collect::<Result<Vec<_>, _>>()?;
        match outcome.best().obstacles().first() {
            _ if !fixes.is_empty() => Ok(fixes),
            Some(obstacle) => Err(format!("no fix was found: {}", obstacle.reason()).into()),
            None => Err("there is no error to fix".into()),
        }
    }

    fn fix(&self, answer: &Answer) -> Result<Fix, Refusal> {
        let (works, plan) = (answer.works(), answer.plan());
        let alterations = works.iter().map(|it| {
            Alteration::new(it.words(), it.level(), it.removed().to_vec(), it.added().to_vec())
        });
        let left = Vec::from_iter(answer.obstacles().iter().map(|it| it.finding().clone()));
        let marks = Findings::new(&left).with_witnesses(answer.report());
        let drawing = Drawing::of_plans(
            std::slice::from_ref(plan),
            &marks.with_alterations(alterations),
            &drawing_options(std::slice::from_ref(plan)).with_units(self.units),
        )?;
        let works = works.iter().enumerate().map(|(at, work)| WorkView {
            letter: Alteration::letter(at),
            words: work.words().to_owned(),
            level: work.level(),
        });
        let left = answer.obstacles().iter();
        Ok(Fix {
            works: works.collect(),
            cost: answer.cost(),
            verdict: answer.verdict().max(self.at_best),
            left: left.map(|it| format!("{} ({})", it.finding().message(), it.reason())).collect(),
            storeys: storeys(&drawing.storeys(), Some(plan)),
            plan: plan.clone(),
        })
    }
}
