//! Findings on a drawing: what shows each one, its number, and the key.

mod alteration;
mod badge;
mod key;
mod markup;
mod reach;
mod sign;
mod witness;

use std::collections::BTreeSet;

use planisyn::measure::Mark;
use planisyn::rules::Verdict;
use planisyn::syntax::{Diagnostic, Severity};
use planisyn::{Plan, Report};

pub use self::alteration::Alteration;
pub(crate) use self::key::Key;
pub(crate) use self::markup::{Markup, Place, Subjects};
use self::reach::Reach;

/// What a check found, ready to be marked on a [`Drawing`](crate::Drawing). The default is nothing.
///
/// Errors and warnings are numbered from 1 in the order given. Notes are left out.
///
/// ```
/// use plan_draw::{Drawing, Findings, Options, planscript};
///
/// let compiled = planscript::compile(
///     "plan {
///        footprint rect (0, 0) (7, 4)
///        room living { rect (0, 0) (4.5, 4) }
///        room bed { rect (4, 0) (7, 4) }
///        assert no_overlap rooms
///      }",
/// );
/// let plan = compiled.plan().ok_or("a syntax error")?;
/// let drawing = Drawing::of_script(plan, &Findings::new(compiled.findings()), &Options::default())?;
/// assert_eq!(drawing.finding_id(1).as_deref(), Some("finding-1"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Findings {
    callouts: Vec<Callout>,
    /// What shows that rules are met.
    passes: Vec<Mark>,
    /// The names of the packs that were checked.
    packs: Vec<String>,
    /// The ids of their rules that notes say were not checked. One that applies to nothing has none.
    unchecked: BTreeSet<String>,
    reach: Option<Reach>,
    alterations: Vec<Alteration>,
    /// The worst that any dwelling comes to.
    verdict: Option<Verdict>,
}

impl Findings {
    /// Each is shown on whatever its subjects name. An overlap is hatched.
    pub fn new(diagnostics: &[Diagnostic]) -> Self {
        let shown = diagnostics.iter().filter(|it| it.severity() != Severity::Note);
        let callouts = shown.zip(1..).map(|(diagnostic, number)| Callout {
            number,
            diagnostic: diagnostic.clone(),
            witness: Vec::new(),
            dwelling: None,
        });
        Self { callouts: callouts.collect(), ..Self::default() }
    }

    /// Adds the circles, routes, clearances and pinch points of the rule packs in `report`.
    ///
    /// Those of a finding are shown only if it is among the diagnostics given to [`new`](Self::new).
    pub fn with_witnesses(mut self, report: &Report) -> Self {
        let shown = self.callouts.len().min(markup::MOST_CALLOUTS);
        for (plan, checked) in report.rule_reports() {
            for finding in checked.findings() {
                let is_same = |it: &&mut Callout| {
                    it.dwelling.is_none() && say_the_same(&it.diagnostic, finding.diagnostic())
                };
                if let Some(callout) = self.callouts[..shown].iter_mut().find(is_same) {
                    callout.witness = finding.witness().to_vec();
                    callout.dwelling = Some(plan.name().to_owned());
                }
            }
            self.verdict = self.verdict.max(Some(checked.verdict()));
            self.passes.extend(checked.outcomes().iter().flat_map(|it| it.witness()).cloned());
            let open = checked.outcomes().iter().filter(|it| !it.unchecked().is_empty());
            self.unchecked.extend(open.map(|it| it.rule().id().to_owned()));
            if !self.packs.iter().any(|name| name == checked.pack().name()) {
                self.packs.push(checked.pack().name().to_owned());
            }
        }
        self
    }

    /// Gives this verdict, if it is worse than that of the reports. A file may have lost something
    /// that they know nothing of.
    pub fn with_verdict(self, verdict: Verdict) -> Self {
        Self { verdict: self.verdict.max(Some(verdict)), ..self }
    }

    /// Marks work on the plan as it will be afterwards. Each piece is lettered, from A, and listed.
    pub fn with_alterations(self, alterations: impl IntoIterator<Item = Alteration>) -> Self {
        Self { alterations: alterations.into_iter().collect(), ..self }
    }

    /// Shades the floor of `plans` that a route `width` millimetres wide reaches from an entrance.
    ///
    /// A rule pack's `route_width` is the width that its rules go by. For a PlanScript plan, give
    /// the plans that it is lowered to.
    ///
    /// ```
    /// use plan_draw::{Drawing, Findings, Options, planisyn};
    ///
    /// let text = "< DWL.cabin | { < LIV.room | D: 4000,3000 | O: D1@S300 width=950 > } >";
    /// let plans = planisyn::parse(text)?.resolve()?;
    /// let findings = Findings::default().with_reachable_floor(&plans, 900);
    /// let svg = Drawing::of_plans(&plans, &findings, &Options::default())?.to_svg();
    /// assert!(svg.contains("<g id=\"reach\">"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_reachable_floor(self, plans: &[Plan], width: i64) -> Self {
        Self { reach: Some(Reach::new(plans, width)), ..self }
    }
}

/// PlanScript rewords the findings on its lowered plan, so those that have a place go by that.
fn say_the_same(a: &Diagnostic, b: &Diagnostic) -> bool {
    let is_alike = a.code() == b.code() && a.measurement() == b.measurement();
    if a.span().is_some() { a.span() == b.span() && is_alike } else { a == b }
}

/// Every finding of the report, with its witnesses.
impl From<&Report> for Findings {
    fn from(report: &Report) -> Self {
        Self::new(report.findings()).with_witnesses(report)
    }
}

/// One numbered finding.
#[derive(Clone, Debug)]
pub(crate) struct Callout {
    number: usize,
    diagnostic: Diagnostic,
    witness: Vec<Mark>,
    /// The name of the dwelling that it is about, if that is known.
    dwelling: Option<String>,
}

impl Callout {
    /// Whether it may be about this dwelling. Of several in source order, it is about the last.
    pub(crate) fn is_about(&self, plan: &Plan) -> bool {
        match &self.dwelling {
            Some(name) => name == plan.name(),
            None => plan.span().is_some() && plan.span() <= self.diagnostic.span(),
        }
    }
}
