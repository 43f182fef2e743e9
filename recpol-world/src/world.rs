//! An immutable set of resolved entities, and edits that make one world from another.

use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use recpol_syntax::{Diagnostics, Plane};

use crate::eval::Evaluator;
use crate::store::{Mentions, Names, SharedVec};
use crate::{Definition, Entity, Evaluation, Form, Id, Instance, Options, Shape, Slot};

/// Every entity of a document, resolved. It is immutable, and cheap to clone.
///
/// Worlds are equal when they mean the same: the same ids, each with the same geometry, members,
/// constraints and interfaces. That is exactly when [`World::canonical`] gives the same text.
///
/// ```
/// use recpol_world::{ShapeDef, World};
///
/// let before: World = "
///     < s^Box | { MakeShape 1,1 : 3,2 } >
///     < f^Box | { CallShape s^Box } >
///     < i^A | { CallForm f^Box } ; { Place 1,1 } >
/// ".parse()?;
///
/// // An edit re-evaluates what depends on it, and shares the rest.
/// let after = before.with(ShapeDef::rect("Box", 5, 2))?;
/// let area = |world: &World| Some(world.instance("A")?.cells()?.area());
/// assert_eq!((area(&before), area(&after)), (Some(6), Some(10)));
/// # Ok::<(), recpol_world::syntax::Diagnostics>(())
/// ```
#[derive(Clone, Default)]
pub struct World {
    pub(crate) options: Arc<Options>,
    pub(crate) names: Names,
    pub(crate) records: SharedVec<Record>,
    pub(crate) mentions: Mentions,
    /// The rectangles of all entities.
    pub(crate) weight: usize,
}

/// A slot's contents. A void entity has a definition and nothing resolved.
#[derive(Clone, Debug, Default)]
pub(crate) struct Record {
    pub(crate) definition: Option<Arc<Definition>>,
    pub(crate) entity: Option<Arc<Entity>>,
}

impl World {
    /// Evaluates definitions strictly, in any order.
    ///
    /// # Errors
    /// Every independent error of the first pass that fails.
    pub fn build<D: Into<Definition>>(
        definitions: impl IntoIterator<Item = D>,
    ) -> Result<Self, Diagnostics> {
        Self::from_definitions(definitions, &Options::default()).into_result()
    }

    /// Evaluates definitions under the caller's options, and keeps the warnings.
    pub fn from_definitions<D: Into<Definition>>(
        definitions: impl IntoIterator<Item = D>,
        options: &Options,
    ) -> Evaluation {
        let definitions = definitions.into_iter();
        let mut evaluator = Evaluator::fresh(options, definitions.size_hint().0);
        definitions.for_each(|definition| evaluator.define(definition.into().shared()));
        evaluator.finish()
    }

    /// This world with one definition added or replaced.
    ///
    /// # Errors
    /// If the definition, or anything that depends on it, is broken.
    pub fn with(&self, definition: impl Into<Definition>) -> Result<Self, Diagnostics> {
        self.edited([definition.into()], []).into_result()
    }

    /// This world without one entity.
    ///
    /// # Errors
    /// If there is no such entity, or something still names it.
    pub fn without(&self, id: &Id) -> Result<Self, Diagnostics> {
        self.edited([], [id.clone()]).into_result()
    }

    /// This world after several changes at once. The findings cover only what was re-evaluated.
    pub fn edited(
        &self,
        define: impl IntoIterator<Item = Definition>,
        remove: impl IntoIterator<Item = Id>,
    ) -> Evaluation {
        let mut evaluator = Evaluator::editing(self.clone());
        remove.into_iter().for_each(|id| evaluator.remove(&id));
        define.into_iter().for_each(|definition| evaluator.define(definition.shared()));
        evaluator.finish()
    }

    /// The options that it was evaluated under.
    pub fn options(&self) -> &Options {
        &self.options
    }

    /// The entity with this id.
    pub fn get(&self, id: &Id) -> Option<&Entity> {
        self.at(self.slot(id)?)
    }

    fn named(&self, plane: Plane, name: &str) -> Option<&Entity> {
        self.at(self.names.slot(plane, name)?)
    }

    /// The Shape `s^name`.
    pub fn shape(&self, name: &str) -> Option<&Shape> {
        match self.named(Plane::Shape, name)? {
            Entity::Shape(shape) => Some(shape),
            _ => None,
        }
    }

    /// The Form `f^name`.
    pub fn form(&self, name: &str) -> Option<&Form> {
        match self.named(Plane::Form, name)? {
            Entity::Form(form) => Some(form),
            _ => None,
        }
    }

    /// The Instance `i^name`.
    pub fn instance(&self, name: &str) -> Option<&Instance> {
        self.named(Plane::Instance, name)?.as_instance()
    }

    /// How an entity was defined, as a start for an edit.
    pub fn definition(&self, id: &Id) -> Option<&Definition> {
        self.definition_at(self.slot(id)?)
    }

    pub(crate) fn definition_at(&self, slot: Slot) -> Option<&Definition> {
        self.records.get(slot)?.definition.as_deref()
    }

    /// Every entity, in the order first defined.
    pub fn entities(&self) -> impl Iterator<Item = &Entity> {
        self.slots().map(|(_, entity)| entity)
    }

    /// Every Instance, in the order first defined.
    pub fn instances(&self) -> impl Iterator<Item = &Instance> {
        self.entities().filter_map(Entity::as_instance)
    }

    /// Every entity with its slot.
    pub fn slots(&self) -> impl Iterator<Item = (Slot, &Entity)> {
        self.records.iter().filter_map(|(slot, record)| Some((slot, record.entity.as_deref()?)))
    }

    /// The slot of an id that is or was defined or named.
    pub fn slot(&self, id: &Id) -> Option<Slot> {
        self.names.slot(id.plane(), id.name())
    }

    /// The entity in a slot.
    #[inline]
    pub fn at(&self, slot: Slot) -> Option<&Entity> {
        self.records.get(slot)?.entity.as_deref()
    }

    /// The slots whose definitions name this one.
    pub fn mentions(&self, slot: Slot) -> &[Slot] {
        self.mentions.of(slot)
    }

    /// The slots that were added, removed or re-evaluated between `other` and this world.
    ///
    /// It takes time for the changes only. Worlds that share no history differ everywhere.
    pub fn changes_since(&self, other: &Self) -> Vec<Slot> {
        let address = |world: &Self, slot| world.at(slot).map(std::ptr::from_ref);
        let suspects = self.records.unshared(&other.records);
        suspects.filter(|&slot| address(self, slot) != address(other, slot)).collect()
    }
}

/// Parses and evaluates strictly. [`evaluate`](crate::evaluate) takes options and keeps warnings.
impl FromStr for World {
    type Err = Diagnostics;

    fn from_str(source: &str) -> Result<Self, Diagnostics> {
        crate::evaluate(source, &Options::default()).into_result()
    }
}

impl PartialEq for World {
    fn eq(&self, other: &Self) -> bool {
        self.entities().count() == other.entities().count()
            && self.entities().all(|entity| other.get(entity.id()) == Some(entity))
    }
}

impl Eq for World {}

impl fmt::Debug for World {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.entities()).finish()
    }
}
