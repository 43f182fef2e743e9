//! The tags in `{ }`, `[ ]` and `( )`. A broken one is skipped up to its closing bracket.

use std::borrow::Cow;

use super::cursor::{Cursor, Outcome, syntax_error};
use super::token::{self, BOUNDARIES};
use super::tree::{Part, Value};
use super::{groups, joints};
use crate::expr::Requirement;
use crate::figure::Angle;
use crate::model::{Joint, is_blank};
use crate::syntax::{Diagnostic, Span};
use crate::world::Axis;
use crate::{BindingKind, Interaction, InteractionKind, codes};

pub(super) const LEVEL: &str = "LEVEL";

const COUPLING: &str = "{ COUPLING hall D1 }";
const BINDING: &str = "[activity: sleeping, \"personal care\"]";
const TRANSFORM: &str = "(Rotate 1)`, `(Turn 22.5)` or `(Mirror X)";
const TURN: &str = "(Turn 22.5)";
const QUARTERS: &str = "90° clockwise is `(Rotate 1)`; for degrees write `(Turn 22.5)`";
const FULL_TURN: u64 = 4;
const DEGREES_IN_A_TURN: i64 = 360;

/// Reads up to and including `closer`, whether or not what is inside makes sense.
fn closed_by<'a>(
    cursor: &mut Cursor<'a>,
    closer: char,
    example: &str,
    inside: fn(&mut Cursor<'a>) -> Outcome<Part<'a>>,
) -> Outcome<Part<'a>> {
    let part = inside(cursor).and_then(|part| cursor.expect(closer, example).map(|()| part));
    if part.is_err() {
        cursor.skip_to(&[&BOUNDARIES[..], &[closer]].concat());
        cursor.eat(closer);
    }
    part
}

/// Reads an interaction, a door or a level, from after its `{`.
pub(super) fn action<'a>(cursor: &mut Cursor<'a>) -> Outcome<Part<'a>> {
    if cursor.at_name_before('.') {
        return Err(
            cursor.expected("`<` to start a declaration", "{ < BED.main | D: 3600,4200 > }")
        );
    }
    closed_by(cursor, '}', COUPLING, |cursor| {
        let start = cursor.offset();
        let verb = cursor.name("an interaction or `<`", COUPLING)?;
        if verb == LEVEL {
            let number = cursor.number("{ LEVEL 1 elevation=3000 }")?;
            return Ok(Part::Level(number, groups::attribute_run(cursor)?));
        }
        if let Some(&(_, kind)) = Joint::VERBS.iter().find(|it| it.0 == verb) {
            return joints::joint(kind, cursor);
        }
        let Some(kind) = InteractionKind::from_word(verb) else {
            return Err(unknown_action(verb, cursor.since(start)));
        };
        let other = cursor.take(token::reference);
        let other = other.ok_or_else(|| cursor.expected("the other party's name", COUPLING))?;
        let mut interaction = Interaction::new(kind, other);
        if kind == InteractionKind::Coupling {
            interaction.opening =
                Some(cursor.name("one of this module's openings", COUPLING)?.into());
        }
        Ok(Part::Interaction(interaction))
    })
}

fn unknown_action(verb: &str, span: Span) -> Diagnostic {
    let known = InteractionKind::ALL
        .iter()
        .map(|kind| kind.word())
        .chain([LEVEL])
        .chain(Joint::VERBS.map(|it| it.0));
    let message = format!("`{verb}` is not an interaction");
    let error = Diagnostic::error(crate::syntax::codes::UNKNOWN_VERB, message).at(span);
    if verb.eq_ignore_ascii_case("ENCASING") {
        return error
            .with_hint("encasing is written by nesting: `{ < bed.queen | D: 1530,2030 > }`");
    }
    error
        .with_hint("use `DOOR`, `PASSAGE`, `ENGAGING`, `COUPLING`, `ENTANGLING` or `ACCEPTS`")
        .with_suggestion(verb, known)
}

/// Reads from a `(`.
pub(super) fn transform<'a>(cursor: &mut Cursor<'a>) -> Outcome<Part<'a>> {
    cursor.advance(1);
    closed_by(cursor, ')', TRANSFORM, |cursor| {
        let start = cursor.offset();
        let verb = cursor.name("`Rotate`, `Turn` or `Mirror`", TRANSFORM)?;
        if verb.eq_ignore_ascii_case("Rotate") {
            let turns = cursor.number(TRANSFORM).map_err(|error| error.with_hint(QUARTERS))?;
            // Degrees would otherwise be read, without a word, as some other turn.
            if turns.unsigned_abs() > FULL_TURN {
                let message = format!("`Rotate` counts quarter turns, and {turns} is too many");
                let error = syntax_error(message, cursor.since(start));
                return Err(error.with_hint(QUARTERS));
            }
            Ok(Part::Rotate(turns))
        } else if verb.eq_ignore_ascii_case("Turn") {
            angle(cursor).map(Part::Turn)
        } else if verb.eq_ignore_ascii_case("Mirror") {
            let axis = [('X', Axis::X), ('Y', Axis::Y)]
                .into_iter()
                .find(|&(letter, _)| cursor.eat(letter));
            Ok(Part::Mirror(axis.ok_or_else(|| cursor.expected("`X` or `Y`", "(Mirror X)"))?.1))
        } else {
            let message = format!("`{verb}` is not a transform");
            Err(Diagnostic::error(crate::syntax::codes::UNKNOWN_VERB, message)
                .at(cursor.since(start))
                .with_hint("use `Rotate`, `Turn` or `Mirror`; `An:` moves a declaration")
                .with_suggestion(verb, ["Rotate", "Turn", "Mirror"]))
        }
    })
}

/// Degrees clockwise, with or without their sign.
fn angle(cursor: &mut Cursor) -> Outcome<Angle> {
    let start = cursor.offset();
    let ((is_negative, whole), fraction) =
        cursor.take(token::decimal).ok_or_else(|| cursor.expected("degrees", TURN))?;
    let (span, fraction) =
        (cursor.since(start), fraction.unwrap_or_default().trim_end_matches('0'));
    if fraction.len() > Angle::DECIMALS {
        let message = format!("an angle has at most {} decimals", Angle::DECIMALS);
        return Err(syntax_error(message, span).with_hint("round it"));
    }
    let size = format!("{whole}{fraction:0<0$}", Angle::DECIMALS).parse::<i64>().ok();
    let size = size.filter(|&size| size <= DEGREES_IN_A_TURN * Angle::DEGREE).ok_or_else(|| {
        syntax_error("this is more than a full turn", span)
            .with_hint("give from -360 to 360 degrees")
    })?;
    cursor.eat('°');
    Ok(Angle(if is_negative { -size } else { size }))
}

/// Reads a binding or a prerequisite, from its `[`.
pub(super) fn condition<'a>(cursor: &mut Cursor<'a>) -> Outcome<Part<'a>> {
    let bracket = Span::new(cursor.offset(), cursor.offset() + 1);
    cursor.advance(1);
    if cursor.at_name_before(':') {
        return closed_by(cursor, ']', BINDING, binding);
    }
    let (start, rest) = (cursor.offset(), cursor.rest());
    let end = rest.find([']', '[', '{', '}', '|']).unwrap_or(rest.len());
    let inside = &rest[..end];
    if !rest[end..].starts_with(']') {
        // The `>` of a comparison must not close the declaration, but one at the very end does.
        let inside = inside.trim_end();
        cursor.advance(inside.strip_suffix('>').unwrap_or(inside).len());
        return Err(syntax_error("this `[` is never closed", bracket).with_hint("end it with `]`"));
    }
    cursor.advance(end + 1);
    let written = inside.trim_end_matches(is_blank);
    Requirement::parse_with(written, start, cursor.limits)?;
    Ok(Part::Prerequisite(written, Span::new(start, start + written.len())))
}

fn binding<'a>(cursor: &mut Cursor<'a>) -> Outcome<Part<'a>> {
    let start = cursor.offset();
    let key = cursor.name("a binding", BINDING)?;
    let Some(kind) = BindingKind::from_word(key) else {
        return Err(Diagnostic::error(codes::ATTRIBUTE, format!("`{key}` is not a binding"))
            .at(cursor.since(start))
            .with_hint("the bindings are `activity:`, `actor:`, `role:` and `lost:`")
            .with_suggestion(key, BindingKind::ALL.iter().map(|kind| kind.word())));
    };
    cursor.expect(':', BINDING)?;
    let mut values = Vec::new();
    while values.is_empty() || cursor.eat(',') {
        values.push(match groups::word_or_text(cursor, BINDING)? {
            Value::Text(text) => text,
            Value::Word(word) => Cow::Borrowed(word),
            number => Cow::Owned(number.to_string()),
        });
    }
    Ok(Part::Binding(kind, values))
}
