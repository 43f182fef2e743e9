//! Rules that one room, or one door, must meet all by itself.

use serde::Serialize;

use super::Rule;
use super::rule::Stated;
use super::selector::{Selected, Selector};
use super::subjects::Subjects;
use super::trial::{Standing, Trial};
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
    /// Finds what comes nearest to meeting its rules, and gives the trial of each on that.
    pub(super) fn choose<'a>(
        &'a self,
        survey: &'a Survey<'a>,
        rules: &'a [Rule],
        subjects: &Subjects,
    ) -> Trials<'a> {
        let own =
            || rules.iter().enumerate().filter(|(_, it)| it.group.as_ref() == Some(&self.name));
        let all = self.selectors.first().map_or(&[][..], |first| subjects.of_scope(first.scope()));
        let mut best: Option<(Standing, Subject, Trials<'a>)> = None;
        let (mut rivals, mut doubt) = (0, None);
        for &candidate in all {
            match self.admits(survey, candidate) {
                Ok(true) => rivals += 1,
                Ok(false) => continue,
                Err(gap) => {
                    doubt = doubt.or(Some((gap, candidate)));
                    continue;
                }
            }
            if best.as_ref().is_some_and(|(standing, ..)| *standing == Standing::default()) {
                continue;
            }
            let trial = |rule| Trial::within(survey, rule, candidate, subjects);
            let trials: Vec<_> = own().map(|(at, rule)| (at, trial(rule))).collect();
            let standing = trials.iter().map(|(_, trial)| trial.standing()).sum();
            if best.as_ref().is_none_or(|(best, ..)| standing < *best) {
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
            None => {
                own().map(|(at, rule)| (at, Trial::vacant(survey, rule, self, doubt))).collect()
            }
        }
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
