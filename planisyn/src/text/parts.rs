//! The parts of a declaration, sorted by kind.

use super::attributes;
use super::tree::{Attribute, Declaration, OpeningItem, Part};
use crate::model::{Binding, Conditions, Geometry, Identity, Joint, Origin};
use crate::syntax::{self, Diagnostic, Span};
use crate::world::Symmetry;
use crate::{Border, Interaction, Level, Prerequisite};

/// The parts of one declaration, sorted by kind.
#[derive(Default)]
pub(super) struct Parts<'a> {
    pub(super) identity: Identity,
    pub(super) geometry: Geometry,
    pub(super) conditions: Conditions,
    pub(super) border: Option<(Border, Span)>,
    pub(super) attributes: Vec<Attribute<'a>>,
    pub(super) openings: Vec<OpeningItem<'a>>,
    pub(super) interactions: Vec<Interaction>,
    pub(super) joints: Vec<(Joint, Vec<Attribute<'a>>)>,
    pub(super) levels: Vec<Level>,
    pub(super) nested: Vec<Declaration<'a>>,
    pub(super) is_damaged: bool,
}

/// Most declarations have one group of a kind, which then need not be copied.
fn append<T>(all: &mut Vec<T>, group: Vec<T>) {
    if all.is_empty() {
        *all = group;
    } else {
        all.extend(group);
    }
}

impl<'a> Parts<'a> {
    pub(super) fn of(declaration: Declaration<'a>, errors: &mut Vec<Diagnostic>) -> Self {
        let (name, origin) = (declaration.name.to_owned(), Origin(Some(declaration.head)));
        let identity = Identity { name, origin, ..Identity::default() };
        let mut parts = Self { identity, is_damaged: declaration.is_damaged, ..Self::default() };
        let nested = declaration.parts.iter().filter(|(part, _)| matches!(part, Part::Nested(_)));
        parts.nested.reserve_exact(nested.count());
        for (part, span) in declaration.parts {
            if let Some((what, first)) = parts.add(part, span, errors) {
                let message = format!("`{}` has two {what}", declaration.name);
                let error = Diagnostic::error(syntax::codes::SYNTAX, message).at(span);
                errors.push(error.with_related(first, "the first").with_hint("keep one"));
            }
        }
        parts
    }

    /// If the part replaces one, gives their name in the plural and the place of the first.
    fn add(
        &mut self,
        part: Part<'a>,
        span: Span,
        errors: &mut Vec<Diagnostic>,
    ) -> Option<(&'static str, Span)> {
        let geometry = &mut self.geometry;
        match part {
            Part::Outline(outline) => {
                geometry.outline = Some(outline);
                return geometry.outline_origin.0.replace(span).map(|first| ("outlines", first));
            }
            Part::Anchor(anchor) => {
                geometry.anchor = Some(anchor);
                return geometry.anchor_origin.0.replace(span).map(|first| ("anchors", first));
            }
            Part::Border(border) => {
                return self.border.replace((border, span)).map(|(_, first)| ("borders", first));
            }
            Part::Rotate(turns) => {
                geometry.orientation = geometry.orientation.then(Symmetry::rotation(turns).into())
            }
            Part::Turn(angle) => geometry.orientation = geometry.orientation.then(angle.into()),
            Part::Mirror(axis) => {
                geometry.orientation = geometry.orientation.then(Symmetry::mirror(axis).into())
            }
            Part::Attributes(attributes) => append(&mut self.attributes, attributes),
            Part::Openings(openings) => append(&mut self.openings, openings),
            Part::Interaction(interaction) => self.interactions.push(interaction.at(span)),
            Part::Joint(mut joint, given) => {
                joint.opening.identity.origin = Origin(Some(span));
                self.joints.push((*joint, given));
            }
            Part::Level(number, given) => {
                let mut level = Level::new(number).at(span);
                attributes::apply(&mut level, &given, errors);
                self.levels.push(level);
            }
            Part::Binding(kind, values) => {
                self.conditions
                    .bindings
                    .extend(values.into_iter().map(|value| Binding::new(kind, value)));
            }
            Part::Prerequisite(written, span) => {
                self.conditions.prerequisites.push(Prerequisite::new(written).at(span));
            }
            Part::Nested(nested) => self.nested.push(nested),
        }
        None
    }
}
