//! Findings on a lowered plan, in the names that the PlanScript file uses.

use planisyn::Dwelling;
use planisyn::syntax::Diagnostic;
use rustc_hash::FxHashSet;

use crate::Plan;

/// PlaniSyn knows the door `front` as `D_front` or `entry.D_front`, and the plan "Beach house" as
/// `Beach_house`, none of which anybody wrote.
pub(crate) struct Wording<'p> {
    dwelling: String,
    plan: &'p str,
    openings: FxHashSet<&'p str>,
    spaces: FxHashSet<&'p str>,
}

impl<'p> Wording<'p> {
    pub(crate) fn new(plan: &'p Plan, dwelling: &Dwelling) -> Self {
        let rooms = plan.rooms.iter().map(|room| room.name());
        Self {
            dwelling: dwelling.name().to_owned(),
            plan: plan.name().filter(|name| !name.trim().is_empty()).unwrap_or("plan"),
            openings: plan.openings.iter().map(|opening| opening.name()).collect(),
            spaces: rooms.chain(plan.courtyards.iter().map(|yard| yard.name())).collect(),
        }
    }

    /// The same finding, with the plan and each opening under their own names.
    pub(crate) fn reword(&self, finding: &Diagnostic) -> Diagnostic {
        let (code, message) = (finding.code().to_owned(), self.text(finding.message()));
        let mut new = Diagnostic::new(finding.severity(), code, message);
        if let Some(label) = finding.primary() {
            new = new.at_labelled(label.span(), self.text(label.text()));
        }
        if let Some(size) = finding.measurement() {
            new = new.with_measurement(size.measured(), size.required(), size.unit().to_owned());
        }
        for label in finding.related() {
            new = new.with_related(label.span(), self.text(label.text()));
        }
        new = finding.subjects().iter().map(|it| self.text(it)).fold(new, Diagnostic::with_subject);
        new = finding.notes().iter().map(|it| self.text(it)).fold(new, Diagnostic::with_note);
        finding.hint().into_iter().map(|it| self.text(it)).fold(new, Diagnostic::with_hint)
    }

    fn text(&self, text: &str) -> String {
        let ends_word = |letter: char| !letter.is_alphanumeric() && !"_.".contains(letter);
        let pieces = text.split_inclusive(ends_word).flat_map(|piece| {
            let word = piece.trim_end_matches(ends_word).trim_end_matches('.');
            let own = if word == self.dwelling { Some(self.plan) } else { self.opening(word) };
            [own.unwrap_or(word), &piece[word.len()..]]
        });
        pieces.collect()
    }

    fn opening<'w>(&self, word: &'w str) -> Option<&'w str> {
        let lowered = match word.split_once('.') {
            Some((space, name)) if self.spaces.contains(space) => name,
            _ if self.spaces.contains(word) => return None,
            _ => word,
        };
        let name = lowered.strip_prefix(['D', 'W'])?.strip_prefix('_')?;
        self.openings.contains(name).then_some(name)
    }
}
