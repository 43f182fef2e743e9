//! Rules that one room, or one door, must meet all by itself.

use std::cell::LazyCell;

use serde::Serialize;

use super::Rule;
use super::rule::Stated;
use super::selector::{Selected, Selector};
use super::subjects::Subjects;
use super::trial::{Standing, Trial};
use crate::expr::compile::Reliance;
use crate::expr::evaluate::Verdict;
use crate::measure::reading::Gap;
use crate::measure::survey::{Subject, Survey};

/// The trial of each of some rules, with the rule's position in its pack.
type Trials<'a> = Vec<(usize, Trial<'a>)>;

/// A `[[group]]` of a pack.
#[derive(Clone, Debug, Serialize)]
pub(super) struct Group {
    pub(super) name: String,
    /// What it is called in a sentence, such as `the main bedroom`.
    pub(super) title: String,
    pub(super) of: Vec<String>,
    #[serde(skip)]
    pub(super) selectors: Vec<Selector>,
    pub(super) when: Option<Stated>,
    #[serde(rename = "optional")]
    pub(super) is_optional: bool,
}

impl Group {
    /// Finds what comes nearest to meeting its rules, and gives the trial of each on that. Of
    /// equals it takes the one that is `preferred`, or else the first.
    pub(super) fn choose<'a>(
        &'a self,
        survey: &'a Survey<'a>,
        rules: &'a [Rule],
        subjects: &Subjects,
        preferred: Option<Subject>,
    ) -> Trials<'a> {
        let mut best: Option<(Standing, Subject, Trials<'a>)> = None;
        let (mut rivals, mut doubt) = (0, None);
        for &candidate in self.field(subjects) {
            match self.admits(survey, candidate) {
                Ok(true) => rivals += 1,
                Ok(false) => continue,
                Err(gap) => {
                    doubt = doubt.or(Some((gap, candidate)));
                    continue;
                }
            }
            let is_preferred = preferred == Some(candidate);
            if !is_preferred && best.as_ref().is_some_and(|it| it.0 == Standing::default()) {
                continue;
            }
            let (standing, trials) = self.try_on(candidate, survey, rules, subjects);
            if best.as_ref().is_none_or(|it| standing < it.0 || is_preferred && standing == it.0) {
                best = Some((standing, candidate, trials));
            }
        }
        // What may yet turn out to be a candidate could meet the rules that the best does not.
        let best = best.filter(|(standing, ..)| doubt.is_none() || !standing.fails());
        survey.choose(best.as_ref().map(|it| it.1).ok_or(doubt.map(|(gap, _)| gap)));
        match best {
            Some((.., trials)) => trials
                .into_iter()
                .map(|(at, trial)| (at, trial.standing_for(self, rivals)))
                .collect(),
            None => self
                .own(rules)
                .map(|(at, rule)| (at, Trial::vacant(survey, rule, self, doubt)))
                .collect(),
        }
    }

    /// The others that meet its rules as well as the `chosen` does, and differ in what is relied on.
    pub(super) fn equals(
        &self,
        chosen: Subject,
        reliance: Reliance,
        survey: &Survey<'_>,
        rules: &[Rule],
        subjects: &Subjects,
    ) -> Vec<Subject> {
        let level = |it| survey.room_of(it).map(|room| survey.room(room).level());
        let differs = |it| match reliance {
            Reliance::None => false,
            Reliance::Storey => level(it) != level(chosen),
            Reliance::Itself => it != chosen,
        };
        let standing = |it| self.try_on(it, survey, rules, subjects).0;
        let best = LazyCell::new(|| standing(chosen));
        let others = self.field(subjects).iter().copied().filter(|&it| differs(it));
        let admitted = others.filter(|&it| self.admits(survey, it) == Ok(true));
        admitted.filter(|&it| !best.fails() && standing(it) == *best).collect()
    }

    fn own<'a>(&self, rules: &'a [Rule]) -> impl Iterator<Item = (usize, &'a Rule)> {
        rules.iter().enumerate().filter(|(_, it)| it.group.as_ref() == Some(&self.name))
    }

    /// All things of its kind.
    fn field<'a>(&self, subjects: &'a Subjects) -> &'a [Subject] {
        self.selectors.first().map_or(&[], |first| subjects.of_scope(first.scope()))
    }

    fn try_on<'a>(
        &self,
        candidate: Subject,
        survey: &'a Survey<'a>,
        rules: &'a [Rule],
        subjects: &Subjects,
    ) -> (Standing, Trials<'a>) {
        let trial = |(at, rule)| (at, Trial::within(survey, rule, candidate, subjects));
        let trials: Trials<'a> = self.own(rules).map(trial).collect();
        (trials.iter().map(|(_, trial)| trial.standing()).sum(), trials)
    }

    fn admits(&self, survey: &Survey<'_>, subject: Subject) -> Result<bool, Gap> {
        let selected = self.selectors.iter().map(|it| it.selects(survey, subject)).max();
        let when = || self.when.as_ref().map(|when| when.condition.judge(survey, subject));
        match (selected.filter(|&it| it != Selected::No)).map(|selected| (selected, when())) {
            None | Some((_, Some(Verdict::Fails(_)))) => Ok(false),
            Some((Selected::Perhaps, _)) => Err(Gap::Use),
            Some((_, Some(Verdict::Open(gap)))) => Err(gap),
            Some(_) => Ok(true),
        }
    }
}
