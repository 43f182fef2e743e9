//! From the model to the syntax tree.

use super::amount::{Amount, Grid};
use super::attributes::UNKNOWN_USE;
use super::tree::{Attribute, Declaration, OpeningItem, Part, Value};
use crate::model::{Conditions, DWELLING, Geometry, Identity, Joint, side_letter};
use crate::syntax::Span;
use crate::world::{Axis, Symmetry};
use crate::{
    Binding, BindingKind, Border, Category, Dwelling, Fixture, Hinge, Leaf, Level, Module, Mount,
    Opening, Swing,
};

pub(super) fn dwelling(own: &Dwelling) -> Declaration<'_> {
    let mut parts = geometry(&own.geometry, Some(&own.border));
    let given = [
        number("level", own.level),
        word("category", own.category.map(Category::word)),
        number("cell", Some(own.cell).filter(|&cell| cell != 1)),
        number("north", own.north),
    ];
    parts.extend(attribute_group(given, &own.identity));
    parts.extend(own.levels.iter().map(level));
    parts.extend(conditions(&own.conditions));
    parts.extend(own.modules.iter().map(module).map(Part::Nested));
    parts.extend(own.joints.iter().map(joint));
    declaration(DWELLING, &own.identity, parts)
}

fn level(own: &Level) -> Part<'_> {
    let given = [number("elevation", own.elevation), number("height", own.height)];
    Part::Level(own.number, attributes(given, &own.identity))
}

fn module(own: &Module) -> Declaration<'_> {
    let mut parts = geometry(&own.geometry, Some(&own.border));
    let given = [
        number("level", own.level),
        word("category", own.category.map(Category::word)),
        number("height", own.height),
        number("floor", own.floor),
        word("use", own.unknown_use.then_some(UNKNOWN_USE)),
    ];
    parts.extend(attribute_group(given, &own.identity));
    if !own.openings.is_empty() {
        parts.push(Part::Openings(own.openings.iter().map(opening).collect()));
    }
    parts.extend(own.interactions.iter().cloned().map(Part::Interaction));
    parts.extend(conditions(&own.conditions));
    parts.extend(own.fixtures.iter().map(fixture).map(Part::Nested));
    declaration(own.kind.word(), &own.identity, parts)
}

fn fixture(own: &Fixture) -> Declaration<'_> {
    let mut parts = geometry(&own.geometry, None);
    let given = [
        word("front", own.front.map(side_letter)),
        word("mount", own.mount.map(Mount::word)),
        number("height", own.height),
        number("threshold", own.threshold),
        number("rise", own.rise),
        number("underside", own.underside),
        word("to", own.to.as_deref()),
    ];
    parts.extend(attribute_group(given, &own.identity));
    parts.extend(own.interactions.iter().cloned().map(Part::Interaction));
    parts.extend(conditions(&own.conditions));
    declaration(&own.class, &own.identity, parts)
}

fn joint(own: &Joint) -> Part<'_> {
    let into = own.opening.swing.map(|swing| match swing {
        Swing::Both => swing.word(),
        _ => own.room_names()[usize::from(swing == Swing::Out)],
    });
    let hinge = own.hinge.map(side_letter).or(own.opening.hinge.map(Hinge::word));
    Part::Joint(Box::new(own.clone()), opening_attributes(&own.opening, into, hinge))
}

fn opening_attributes<'a>(
    own: &'a Opening,
    swing: Option<&'a str>,
    hinge: Option<&'a str>,
) -> Vec<Attribute<'a>> {
    let width = if own.estimated { Value::Estimate } else { Value::Number };
    let given = [
        attribute("width", own.width.map(Amount::Cells).map(width)),
        number("inset", own.inset),
        word("leaf", own.leaf.map(Leaf::word)),
        word("swing", swing),
        word("hinge", hinge),
        number("threshold", own.threshold),
        number("sill", own.sill),
        number("height", own.height),
    ];
    attributes(given, &own.identity)
}

fn opening(own: &Opening) -> OpeningItem<'_> {
    let attributes =
        opening_attributes(own, own.swing.map(Swing::word), own.hinge.map(Hinge::word));
    OpeningItem {
        name: own.name(),
        side: own.side,
        along: own.along.clone(),
        offset: own.offset,
        typed_offset: Amount::Cells(own.offset),
        attributes,
        span: Span::default(),
    }
}

fn declaration<'a>(kind: &'a str, identity: &'a Identity, parts: Vec<Part<'a>>) -> Declaration<'a> {
    let nowhere = Span::default();
    let parts = parts.into_iter().map(|part| (part, nowhere)).collect();
    Declaration { parts, ..Declaration::new(kind, &identity.name, nowhere) }
}

fn geometry<'a>(own: &Geometry, border: Option<&Border>) -> Vec<Part<'a>> {
    let mut parts: Vec<_> = own.outline.iter().cloned().map(Part::Outline).collect();
    parts.extend(border.filter(|&border| *border != Border::default()).cloned().map(Part::Border));
    let symmetry = own.orientation.symmetry();
    if symmetry == Symmetry::mirror(Axis::Y) {
        parts.push(Part::Mirror(Axis::Y));
    } else {
        let turns = symmetry.quarter_turns();
        parts.extend(symmetry.reflects().then_some(Part::Mirror(Axis::X)));
        parts.extend((turns != 0).then_some(Part::Rotate(turns)));
    }
    parts.extend((!own.orientation.is_square()).then_some(Part::Turn(own.orientation.turn())));
    parts.extend(own.anchor.clone().map(Part::Anchor));
    parts
}

fn conditions(own: &Conditions) -> impl Iterator<Item = Part<'_>> {
    let prerequisites =
        own.prerequisites.iter().map(|each| Part::Prerequisite(each.text(), Span::default()));
    // Each loss has a tag of its own, to be deleted when it is made good.
    let is_one_tag =
        |a: &Binding, b: &Binding| a.kind() == b.kind() && a.kind() != BindingKind::Lost;
    let bindings = own.bindings.chunk_by(is_one_tag).map(|run| {
        Part::Binding(run[0].kind(), run.iter().map(|binding| binding.value().into()).collect())
    });
    prerequisites.chain(bindings)
}

fn attribute<'a>(key: &'a str, value: Option<Value<'a>>) -> Option<Attribute<'a>> {
    Some(Attribute { key, value: value?, grid: Grid::Unknown, span: Span::default() })
}

fn number(key: &str, value: Option<i64>) -> Option<Attribute<'_>> {
    attribute(key, value.map(Amount::Cells).map(Value::Number))
}

fn word<'a>(key: &'a str, value: Option<&'a str>) -> Option<Attribute<'a>> {
    attribute(key, value.map(Value::Word))
}

fn attributes<'a>(
    given: impl IntoIterator<Item = Option<Attribute<'a>>>,
    identity: &'a Identity,
) -> Vec<Attribute<'a>> {
    let text = |key, value: &'a Option<String>| {
        attribute(key, value.as_ref().map(|v| Value::Text(v.into())))
    };
    let common = [text("label", &identity.label), text("guid", &identity.guid)];
    given.into_iter().chain(common).flatten().collect()
}

fn attribute_group<'a>(
    given: impl IntoIterator<Item = Option<Attribute<'a>>>,
    identity: &'a Identity,
) -> Option<Part<'a>> {
    Some(attributes(given, identity)).filter(|all| !all.is_empty()).map(Part::Attributes)
}
