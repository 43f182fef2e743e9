//! Checks on single values. They are here, and not in the parser, so that they hold for a dwelling
//! that a program builds.

use super::context::{Context, reach};
use crate::model::{Geometry, Identity, Joint, is_class};
use crate::syntax::{self, Diagnostic, Limits, closest};
use crate::{
    Anchor, Border, Dwelling, Fixture, FixtureClass, Level, LinkKind, Module, Opening, OpeningKind,
    codes, is_name, to_name,
};

/// Shorter words are within one slip of too many others.
const SHORTEST_SLIP: usize = 5;

type Outcome = Result<(), Diagnostic>;

pub(super) fn dwelling(dwelling: &Dwelling, context: &Context) -> Outcome {
    let identity = &dwelling.identity;
    name(identity)?;
    not_against_wall(identity, &dwelling.geometry)?;
    Lengths::new(identity, 1, context).at_least(1, [("cell", Some(dwelling.cell))])?;
    if dwelling.outline().is_none() && dwelling.border != Border::default() {
        let message = format!("`{}` has a border but no outline", identity.name);
        let finding = Diagnostic::error(codes::BORDER, message);
        let hint = "give it a `P:` or a `D:`, or put `B:` on each module";
        return Err(about(identity, finding).at(dwelling.border_origin.0).with_hint(hint));
    }
    Ok(())
}

pub(super) fn level(level: &Level, cell: i64, context: &Context) -> Outcome {
    let identity = Identity { name: format!("LEVEL {}", level.number), ..level.identity.clone() };
    let lengths = Lengths::new(&identity, cell, context);
    lengths.at_least(i64::MIN, [("elevation", level.elevation)])?;
    lengths.at_least(1, [("height", level.height)])
}

pub(super) fn module(module: &Module, cell: i64, context: &Context) -> Outcome {
    name(&module.identity)?;
    not_against_wall(&module.identity, &module.geometry)?;
    let lengths = Lengths::new(&module.identity, cell, context);
    lengths.at_least(i64::MIN, [("floor", module.floor)])?;
    lengths.at_least(1, [("height", module.height)])
}

pub(super) fn fixture(fixture: &Fixture, cell: i64, context: &mut Context) -> Outcome {
    let (identity, class) = (&fixture.identity, fixture.class());
    name(identity)?;
    if !is_class(class) {
        let message = format!("`{}` is not a class of fixture", class.escape_debug());
        let finding = Diagnostic::error(syntax::codes::SYNTAX, message);
        return Err(
            about(identity, finding).with_hint("a class is a lower-case word, such as `bed`")
        );
    }
    if fixture.to.is_some() && LinkKind::from_word(FixtureClass::counted_as(class)).is_none() {
        let finding =
            Diagnostic::error(codes::ATTRIBUTE, format!("a `{class}` cannot lead anywhere"));
        return Err(about(identity, finding).with_hint("`to=` is for a `stair`, `ramp` or `lift`"));
    }
    if let Some(known) = slip_for(FixtureClass::counted_as(class)) {
        let message = format!("`{class}` is not a known class, so no rule for a `{known}` sees it");
        let finding = Diagnostic::warning(codes::UNKNOWN_CLASS, message);
        context.report(about(identity, finding).with_hint(format!("did you mean `{known}`?")));
    }
    let heights = [
        ("height", fixture.height),
        ("threshold", fixture.threshold),
        ("rise", fixture.rise),
        ("underside", fixture.underside),
    ];
    Lengths::new(identity, cell, context).at_least(0, heights)
}

pub(super) fn opening(opening: &Opening, cell: i64, context: &Context) -> Outcome {
    let identity = &opening.identity;
    name(identity)?;
    let has_leaf = opening.leaf.is_some() || opening.swing.is_some() || opening.hinge.is_some();
    if has_leaf && opening.kind == OpeningKind::Passage {
        let message = format!("the passage `{}` has no leaf to swing or hinge", identity.name);
        let finding = Diagnostic::error(codes::ATTRIBUTE, message);
        return Err(about(identity, finding).with_hint("a door's name starts with `D`"));
    }
    if opening.along.is_some() && opening.inset.is_some() {
        let message = format!("`{}` is on a numbered move, so it has no `inset`", identity.name);
        let finding = Diagnostic::error(codes::ATTRIBUTE, message);
        return Err(about(identity, finding)
            .with_hint("`inset` picks among the edges of one side; remove it"));
    }
    let lengths = Lengths::new(identity, cell, context);
    lengths.at_least(i64::MIN, [("offset", Some(opening.offset))])?;
    lengths.at_least(1, [("width", opening.width), ("height", opening.height)])?;
    let others =
        [("inset", opening.inset), ("threshold", opening.threshold), ("sill", opening.sill)];
    lengths.at_least(0, others)
}

pub(super) fn joint(joint: &Joint, cell: i64, context: &Context) -> Outcome {
    let own = &joint.opening;
    let identity = Identity {
        name: format!("{} {}", joint.verb(), joint.rooms.join(" ")),
        ..own.identity.clone()
    };
    let has_leaf =
        own.leaf.is_some() || own.swing.is_some() || own.hinge.is_some() || joint.hinge.is_some();
    if has_leaf && own.kind == OpeningKind::Passage {
        let finding =
            Diagnostic::error(codes::ATTRIBUTE, "a passage has no leaf to swing or hinge");
        return Err(about(&identity, finding).with_hint("for a door, write `DOOR`"));
    }
    let lengths = Lengths::new(&identity, cell, context);
    lengths.at_least(1, [("width", own.width), ("height", own.height)])?;
    lengths.at_least(0, [("threshold", own.threshold), ("sill", own.sill)])
}

fn not_against_wall(identity: &Identity, geometry: &Geometry) -> Outcome {
    let Some(Anchor::Wall(place)) = &geometry.anchor else { return Ok(()) };
    let message =
        format!("`{}` is not a fixture, so it cannot be set at `{}`", identity.name, place.wall);
    let finding = about(identity, Diagnostic::error(codes::NESTING, message));
    Err(finding
        .at(geometry.anchor_origin.0)
        .with_hint("put it beside a neighbour, as in `An: hall.E 0`"))
}

fn slip_for(class: &str) -> Option<&'static str> {
    if class.len() < SHORTEST_SLIP || FixtureClass::find(class).is_some() {
        return None;
    }
    closest(class, FixtureClass::ALL.iter().map(|known| known.name()))
}

fn about(identity: &Identity, finding: Diagnostic) -> Diagnostic {
    finding.at(identity.origin.0).with_subject(&identity.name)
}

fn name(identity: &Identity) -> Outcome {
    let name = &identity.name;
    if is_name(name) {
        return Ok(());
    }
    let message = format!("`{}` is not a name", name.escape_debug());
    let hint = format!("call it `{}`, and keep the text as its label", to_name(name));
    Err(about(identity, Diagnostic::error(syntax::codes::SYNTAX, message)).with_hint(hint))
}

/// Checks the lengths of one element, which are in cells of `cell` millimetres.
struct Lengths<'a> {
    identity: &'a Identity,
    cell: i64,
    reach: i64,
}

impl<'a> Lengths<'a> {
    fn new(identity: &'a Identity, cell: i64, context: &Context) -> Self {
        Self { identity, cell, reach: reach(context.limits) }
    }

    fn at_least<const N: usize>(&self, least: i64, values: [(&str, Option<i64>); N]) -> Outcome {
        for (key, value) in values.into_iter().filter_map(|(key, value)| Some((key, value?))) {
            let subject = || format!("the {key} of `{}`", self.identity.name);
            if value.saturating_abs().saturating_mul(self.cell) > self.reach {
                let limit = format_args!("{} mm", self.reach);
                return Err(about(self.identity, Limits::exceeded(subject(), "coordinate", limit)));
            }
            if value < least {
                let message = format!("{} is {value}", subject());
                let finding = about(self.identity, Diagnostic::error(codes::ATTRIBUTE, message));
                return Err(finding.with_hint(format!("it must be at least {least}")));
            }
        }
        Ok(())
    }
}
