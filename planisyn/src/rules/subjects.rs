//! All that rules can be about.

use super::Rule;
use crate::measure::registry::Scope;
use crate::measure::survey::{Subject, Survey};

pub(super) struct Subjects {
    rooms: Vec<Subject>,
    doors: Vec<Subject>,
    fixtures: Vec<Subject>,
    /// The doors that lead into each room.
    pub(super) doors_of: Vec<Vec<Subject>>,
}

impl Subjects {
    pub(super) fn of(survey: &Survey<'_>) -> Self {
        let (plan, doors) =
            (survey.plan, Vec::from_iter(survey.doors().into_iter().map(Subject::Door)));
        let mut doors_of = vec![Vec::new(); plan.modules().len()];
        for &door in &doors {
            survey.room_of(door).into_iter().for_each(|room| doors_of[room].push(door));
        }
        let rooms = (0..plan.modules().len()).map(Subject::Room).collect();
        Self {
            rooms,
            doors,
            fixtures: (0..plan.fixtures().len()).map(Subject::Fixture).collect(),
            doors_of,
        }
    }

    pub(super) fn of_scope(&self, scope: Scope) -> &[Subject] {
        match scope {
            Scope::Room => &self.rooms,
            Scope::Door => &self.doors,
            Scope::Fixture => &self.fixtures,
            Scope::Dwelling => &[Subject::Dwelling],
        }
    }

    pub(super) fn in_scope(&self, rule: &Rule) -> impl Iterator<Item = Subject> {
        self.of_scope(rule.scope()).iter().copied()
    }
}
