//! What a block says, as values. Text is read into these, and Rust callers write them directly.

mod form;
mod instance;
mod shape;

use std::sync::Arc;

pub use form::{FormDef, MemberDef};
pub(crate) use form::{LatchDef, MemberStep};
pub(crate) use instance::InstanceStep;
pub use instance::{InstanceDef, Transform};
use recpol_syntax::{Extension, Plane, Span};
pub use shape::ShapeDef;
pub(crate) use shape::{Geometry, Joint};

use crate::constraint::Range;
use crate::store::Rare;
use crate::{Id, Located};

/// The definition of one entity, which evaluation resolves. There is a variant for each plane.
#[derive(Clone, Debug)]
pub enum Definition {
    /// An `s^` block.
    Shape(ShapeDef),
    /// An `f^` block.
    Form(FormDef),
    /// An `i^` block.
    Instance(InstanceDef),
}

/// What every definition has.
#[derive(Clone, Debug)]
pub(crate) struct Header {
    pub(crate) id: Id,
    /// Where the entity is defined.
    pub(crate) span: Option<Span>,
    /// Where the clauses now being added were written.
    pub(crate) cursor: Option<Span>,
    pub(crate) extensions: Rare<Extension>,
}

impl Header {
    fn new(id: Id) -> Self {
        Self { id, span: None, cursor: None, extensions: Rare::default() }
    }

    pub(crate) fn move_to(&mut self, span: Option<Span>) {
        (self.span, self.cursor) = (self.span.or(span), span);
    }

    fn locate<T>(&self, value: T) -> Located<T> {
        Located::new(value, self.cursor)
    }
}

macro_rules! definitions {
    ($($variant:ident($definition:ty)),+) => {$(
        impl $definition {
            /// Says where in some source the clauses that follow were written. The first call also
            /// gives the entity's own place. Findings point there, so this is all the source map
            /// that an applied grammar needs.
            pub fn at(mut self, span: impl Into<Option<Span>>) -> Self {
                self.header.move_to(span.into());
                self
            }

            /// Attaches an applied grammar's predicate.
            pub fn extension(mut self, extension: Extension) -> Self {
                self.header.extensions.push(extension);
                self
            }

            /// The entity that it defines.
            pub fn id(&self) -> &Id {
                &self.header.id
            }
        }

        impl From<$definition> for Definition {
            fn from(definition: $definition) -> Self {
                Self::$variant(definition)
            }
        }
    )+};
}

definitions!(Shape(ShapeDef), Form(FormDef), Instance(InstanceDef));

/// One definition's mention of another.
#[derive(Clone, Copy)]
pub(crate) struct Reference<'a> {
    pub(crate) id: &'a Id,
    pub(crate) span: Option<Span>,
    /// The planes that it may be on.
    pub(crate) planes: &'static [Plane],
    /// Whether it must be evaluated first, and is not only named.
    pub(crate) needed: bool,
}

impl Definition {
    pub(crate) fn header(&self) -> &Header {
        match self {
            Self::Shape(shape) => &shape.header,
            Self::Form(form) => &form.header,
            Self::Instance(instance) => &instance.header,
        }
    }

    /// Moves it to where worlds can share it.
    #[inline]
    pub(crate) fn shared(mut self) -> Arc<Self> {
        // These mostly hold one item and have room for four.
        if let Self::Form(form) = &mut self {
            form.members.shrink_to_fit();
            form.occupancy.shrink_to_fit();
            form.latches.shrink_to_fit();
        }
        Arc::new(self)
    }

    /// The entity that it defines.
    pub fn id(&self) -> &Id {
        &self.header().id
    }

    /// Where it was written, if it came from text.
    pub fn span(&self) -> Option<Span> {
        self.header().span
    }

    /// Visits each id that it names, those that it is made from in the order written.
    pub(crate) fn for_each_reference<'a>(&'a self, mut visit: impl FnMut(Reference<'a>)) {
        let mut needs = |id: &'a Located<Id>, planes: &'static [Plane]| {
            visit(Reference { id, span: id.span, planes, needed: true });
        };
        match self {
            Self::Shape(ShapeDef { geometry: Geometry::Composite(joints), .. }) => {
                joints.iter().for_each(|joint| needs(&joint.shape, &[Plane::Shape]));
            }
            Self::Shape(_) => {}
            Self::Form(form) => {
                form.members.iter().for_each(|it| needs(&it.source, &[Plane::Shape, Plane::Form]));
            }
            Self::Instance(instance) => {
                needs(&instance.source, &[Plane::Form, Plane::Instance]);
                for step in &instance.steps {
                    if let InstanceStep::Fit(fit) = &step.value
                        && fit.0.value != instance.header.id
                    {
                        needs(&fit.0, &[Plane::Instance]);
                    }
                }
                let mut names = |ids: &'a [Id], span| {
                    for id in ids {
                        visit(Reference { id, span, planes: &[Plane::Instance], needed: false });
                    }
                };
                for range in &instance.ranges {
                    if let Range::Fit(zone) = &range.value {
                        names(zone.instances(), range.span);
                    }
                }
                instance.relations.iter().for_each(|it| names(it.value.named(), it.span));
            }
        }
    }
}
