//! Resolved entities. Two are equal when they mean the same, however they were written.

mod body;
mod form;
mod instance;
mod latches;
mod member;
mod pose;
mod shape;

pub use body::{Body, Layer};
pub use form::Form;
pub(crate) use form::FormData;
pub use instance::Instance;
pub(crate) use instance::Obligations;
pub use member::Member;
pub(crate) use pose::Pose;
use recpol_syntax::{Extension, Span};
pub use shape::Shape;

use crate::store::Rare;
use crate::{CellSet, Id};

/// Anything in a world. There is a variant for each plane.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Entity {
    /// Fixed geometry.
    Shape(Shape),
    /// Members and their constraints.
    Form(Form),
    /// A Form in the world.
    Instance(Instance),
}

impl Entity {
    pub(crate) fn identity(&self) -> &Identity {
        match self {
            Self::Shape(shape) => shape.identity(),
            Self::Form(form) => form.identity(),
            Self::Instance(instance) => instance.identity(),
        }
    }

    /// Its cells: in the world for a placed Instance, and at the origin for anything else.
    pub fn cells(&self) -> CellSet {
        match self {
            Self::Shape(shape) => shape.cells().clone(),
            Self::Form(form) => form.cells().clone(),
            Self::Instance(it) => it.cells().unwrap_or_else(|| it.body().cells().clone()),
        }
    }

    /// The Instance that it is, if it is one.
    pub fn as_instance(&self) -> Option<&Instance> {
        match self {
            Self::Instance(instance) => Some(instance),
            _ => None,
        }
    }

    /// The rectangles that it counts for against the limit.
    pub(crate) fn weight(&self) -> usize {
        match self {
            Self::Shape(shape) => shape.cells().rect_count(),
            Self::Form(form) => form.body().weight() + form.names().len(),
            Self::Instance(instance) => instance.weight(),
        }
    }
}

/// What every entity has.
#[derive(Clone, Debug)]
pub(crate) struct Identity {
    id: Id,
    span: Option<Span>,
    extensions: Rare<Extension>,
}

impl From<&crate::define::Header> for Identity {
    #[inline]
    fn from(header: &crate::define::Header) -> Self {
        Self { id: header.id.clone(), span: header.span, extensions: header.extensions.clone() }
    }
}

impl Identity {
    pub(crate) fn same_extensions(&self, other: &Self) -> bool {
        fn meaning(extension: &Extension) -> impl PartialEq {
            (extension.token(), extension.words())
        }
        self.extensions.iter().map(meaning).eq(other.extensions.iter().map(meaning))
    }
}

impl PartialEq for Identity {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id && self.same_extensions(other)
    }
}

impl Eq for Identity {}

macro_rules! identified {
    ($($entity:ty),+) => {$(
        impl $entity {
            /// Its id.
            pub fn id(&self) -> &Id {
                &self.identity().id
            }

            /// Where it was defined, if it came from text.
            pub fn span(&self) -> Option<Span> {
                self.identity().span
            }

            /// The predicates that it carries for applied grammars, in the order written.
            pub fn extensions(&self) -> &[Extension] {
                &self.identity().extensions
            }
        }
    )+};
}

identified!(Entity, Shape, Form, Instance);
