//! A module or a fixture, with its plan.

use crate::figure::Figure;
use crate::model::Identity;
use crate::{PlacedFixture, PlacedModule, Plan};

/// What an Instance stands for.
#[derive(Clone, Copy)]
pub(super) struct Source<'a> {
    pub(super) plan: &'a Plan,
    /// The module itself, or the one that encases the fixture.
    pub(super) module: &'a PlacedModule,
    pub(super) fixture: Option<&'a PlacedFixture>,
}

impl<'a> Source<'a> {
    pub(super) fn identity(self) -> &'a Identity {
        self.fixture.map_or(&self.module.identity, |fixture| &fixture.identity)
    }

    /// The modules of a plan, and then its fixtures.
    pub(super) fn all_of(plan: &'a Plan) -> impl Iterator<Item = Self> {
        let modules = plan.modules.iter().map(move |module| Self { plan, module, fixture: None });
        modules.chain(plan.fixtures.iter().map(move |fixture| Self {
            plan,
            module: &plan.modules[fixture.module],
            fixture: Some(fixture),
        }))
    }

    pub(super) fn figure(self) -> &'a Figure {
        self.fixture.map_or(&self.module.outline, |fixture| &fixture.figure)
    }

    /// What it must keep within, if anything.
    pub(super) fn container(self) -> Option<&'a Figure> {
        self.fixture.map(|fixture| self.plan.container_of(fixture)).or(self.plan.interior.as_ref())
    }

    pub(super) fn overlaps(self, other: Self) -> bool {
        if !self.plan.is_skew && !other.plan.is_skew {
            return self.figure().overlaps(other.figure());
        }
        self.figure().boundary().overlap(&other.figure().boundary()).is_some()
    }
}
