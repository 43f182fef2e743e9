//! Checks on single values. They are here, and not in the parser, so that they hold for a dwelling
//! that a program builds.

use super::Context;
use crate::model::Identity;
use crate::syntax::{self, Diagnostic, Limits, closest};
use crate::{
    Border, Dwelling, Fixture, FixtureClass, Level, LinkKind, Module, Opening, OpeningKind, codes,
    is_name, to_name,
};

/// Shorter words are within one slip of too many others.
const SHORTEST_SLIP: usize = 5;

type Outcome = Result<(), Diagnostic>;

pub(super) fn dwelling(dwelling: &Dwelling, context: &Context) -> Outcome {
    let identity = &dwelling.identity;
    name(identity)?;
    at_least(1, identity, [("cell", Some(dwelling.cell))], context)?;
    if dwelling.outline().is_none() && dwelling.border != Border::default() {
        let message = format!("`{}` has a border but no outline", identity.name);
        let finding = Diagnostic::error(codes::BORDER, message);
        let hint = "give it a `P:` or a `D:`, or put `B:` on each module";
        return Err(about(identity, finding).at(dwelling.border_origin.0).with_hint(hint));
    }
    Ok(())
}

pub(super) fn level(level: &Level, context: &Context) -> Outcome {
    let identity = Identity { name: format!("LEVEL {}", level.number), ..level.identity.clone() };
    at_least(-context.reach(), &identity, [("elevation", level.elevation)], context)?;
    at_least(1, &identity, [("height", level.height)], context)
}

pub(super) fn module(module: &Module, context: &Context) -> Outcome {
    name(&module.identity)?;
    at_least(1, &module.identity, [("height", module.height)], context)
}

pub(super) fn fixture(fixture: &Fixture, context: &mut Context) -> Outcome {
    let (identity, class) = (&fixture.identity, fixture.class());
    name(identity)?;
    if !is_class(class) {
        let message = format!("`{}` is not a class of fixture", class.escape_debug());
        let finding = Diagnostic::error(syntax::codes::SYNTAX, message);
        return Err(
            about(identity, finding).with_hint("a class is a lower-case word, such as `bed`")
        );
    }
    if fixture.to.is_some() && LinkKind::from_word(class).is_none() {
        let finding =
            Diagnostic::error(codes::ATTRIBUTE, format!("a `{class}` cannot lead anywhere"));
        return Err(about(identity, finding).with_hint("`to=` is for a `stair`, `ramp` or `lift`"));
    }
    if let Some(known) = FixtureClass::meant_by(class).or_else(|| slip_for(class)) {
        let message = format!("`{class}` is not a known class, so no rule for a `{known}` sees it");
        let finding = Diagnostic::warning(codes::UNKNOWN_CLASS, message);
        context.report(about(identity, finding).with_hint(format!("did you mean `{known}`?")));
    }
    let heights =
        [("height", fixture.height), ("threshold", fixture.threshold), ("rise", fixture.rise)];
    at_least(0, identity, heights, context)
}

pub(super) fn opening(opening: &Opening, context: &Context) -> Outcome {
    let identity = &opening.identity;
    name(identity)?;
    let has_leaf = opening.leaf.is_some() || opening.swing.is_some() || opening.hinge.is_some();
    if has_leaf && opening.kind == OpeningKind::Passage {
        let message = format!("the passage `{}` has no leaf to swing or hinge", identity.name);
        let finding = Diagnostic::error(codes::ATTRIBUTE, message);
        return Err(about(identity, finding).with_hint("a door's name starts with `D`"));
    }
    at_least(-context.reach(), identity, [("offset", Some(opening.offset))], context)?;
    at_least(1, identity, [("width", opening.width), ("height", opening.height)], context)?;
    let others =
        [("inset", opening.inset), ("threshold", opening.threshold), ("sill", opening.sill)];
    at_least(0, identity, others, context)
}

/// Whether a declaration of this type is a fixture.
pub(crate) fn is_class(word: &str) -> bool {
    is_name(word) && !word.starts_with(char::is_uppercase)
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

fn at_least<const N: usize>(
    least: i64,
    identity: &Identity,
    values: [(&str, Option<i64>); N],
    context: &Context,
) -> Outcome {
    for (key, value) in values.into_iter().filter_map(|(key, value)| Some((key, value?))) {
        let subject = || format!("the {key} of `{}`", identity.name);
        if value.saturating_abs() > context.reach() {
            return Err(about(
                identity,
                Limits::exceeded(subject(), "coordinate", context.reach()),
            ));
        }
        if value < least {
            let finding = Diagnostic::error(codes::ATTRIBUTE, format!("{} is {value}", subject()));
            return Err(about(identity, finding).with_hint(format!("it must be at least {least}")));
        }
    }
    Ok(())
}
