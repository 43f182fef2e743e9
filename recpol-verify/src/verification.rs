//! The verdict on a world, kept in a form that an edit can update.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use recpol_world::syntax::{Diagnostic, codes};
use recpol_world::{Entity, Slot, Visibility, World};

use crate::checks::{Checker, PrivateShapes, add_private_shapes, private_shapes};
use crate::index::Index;
use crate::scope::{self, Scope};

/// Everything that is wrong with a world, and what is needed to follow it through edits.
///
/// ```
/// use recpol_verify::Verification;
/// use recpol_verify::world::{Id, InstanceDef, Point, World};
///
/// let world: World = "
///     < s^Box | { MakeShape 1,1 : 3,2 } >  < f^Box | { CallShape s^Box } >
///     < i^A | { CallForm f^Box } ; { Place 1,1 } >
///     < i^B | { CallForm f^Box } ; { Place 4,1 } >
///     < i^Far | { CallForm f^Box } ; { Place 99,1 } >
/// ".parse()?;
/// let before = Verification::new(&world);
/// assert!(before.is_ok());
///
/// let nudged = world.with(InstanceDef::new("B", Id::form("Box")).place(Point::new(2, 0)))?;
/// let after = before.reverify(&nudged);
/// assert_eq!(after.findings()[0].subjects(), ["i^A", "i^B"]);
/// assert!(!after.scope().contains(&Id::instance("Far")));
/// # Ok::<(), recpol_verify::syntax::Diagnostics>(())
/// ```
#[derive(Clone, Debug)]
pub struct Verification {
    world: World,
    index: Index,
    private: Arc<PrivateShapes>,
    findings: BTreeMap<Slot, Arc<[Diagnostic]>>,
    scope: Scope,
}

impl Verification {
    /// Checks every invariant (but the audit-only one), constraint and interface.
    pub fn new(world: &World) -> Self {
        let mut private = PrivateShapes::new();
        let index = Index::inspecting(world, |entity| add_private_shapes(&mut private, entity));
        let private = Arc::new(private);
        let checker =
            Checker { world, index: &index, private: &private, suspects: Some(&index.suspects()) };
        let findings = checker.check_all(world.slots());
        Self { world: world.clone(), index, private, findings, scope: Scope::everything() }
    }

    /// Checks a world that was edited from this one, looking only at what the edits touch.
    ///
    /// The findings are those that [`Verification::new`] would give. Any other world works too,
    /// with nothing saved.
    #[must_use]
    pub fn reverify(&self, world: &World) -> Self {
        if self.is_cut_short() {
            return Self::new(world);
        }
        let changed = world.changes_since(&self.world);
        let index = self.index.updated(world, &changed);
        let versions = [(&self.world, &self.index), (world, &index)];
        let Some(mut touched) = scope::touched(versions, &changed) else { return Self::new(world) };

        let mut private = Arc::clone(&self.private);
        if changed
            .iter()
            .any(|&slot| has_private_shape(&self.world, slot) || has_private_shape(world, slot))
        {
            private = Arc::new(private_shapes(world));
            let forms = world.slots().filter(|(_, entity)| matches!(entity, Entity::Form(_)));
            touched.extend(forms.map(|(slot, _)| slot));
        }
        let entities = touched.iter().filter_map(|&slot| Some((slot, world.at(slot)?)));
        let mut findings = self.findings.clone();
        findings.retain(|slot, _| !touched.contains(slot));
        let checker = Checker { world, index: &index, private: &private, suspects: None };
        findings.extend(checker.check_all(entities));

        let scope = self.scope_of(world, &changed, &touched);
        let next = Self { world: world.clone(), index, private, findings, scope };
        // Which findings come before the cut depends on all of them.
        if next.is_cut_short() { Self::new(world) } else { next }
    }

    fn scope_of(&self, world: &World, changed: &[Slot], touched: &BTreeSet<Slot>) -> Scope {
        let id = |&slot: &Slot| Some(world.at(slot).or(self.world.at(slot))?.id().clone());
        Scope::of(changed.iter().filter_map(id), touched.iter().filter_map(id))
    }

    fn all(&self) -> impl Iterator<Item = &Diagnostic> {
        self.findings.values().flat_map(|findings| findings.iter())
    }

    fn is_cut_short(&self) -> bool {
        let count: usize = self.findings.values().map(|findings| findings.len()).sum();
        count > self.world.options().limits.findings || self.all().any(|it| it.is(codes::LIMIT))
    }

    /// The world that was checked.
    pub fn world(&self) -> &World {
        &self.world
    }

    /// Whether there are no errors. In a lenient world, breaches are only warnings.
    pub fn is_ok(&self) -> bool {
        !self.is_cut_short()
            && (self.world.options().lenient || !self.all().any(Diagnostic::is_error))
    }

    /// The findings, in the order that their entities were defined.
    pub fn findings(&self) -> Vec<Diagnostic> {
        let options = self.world.options();
        let graded =
            |it: &Diagnostic| if options.lenient { it.clone().softened() } else { it.clone() };
        let mut findings = self.all().map(graded).collect();
        options.limits.cap_findings(&mut findings);
        findings
    }

    /// What this run looked at.
    pub fn scope(&self) -> &Scope {
        &self.scope
    }
}

fn has_private_shape(world: &World, slot: Slot) -> bool {
    let Some(Entity::Form(form)) = world.at(slot) else { return false };
    form.names().iter().any(|name| name.1 == Visibility::Private)
}
