//! The parameter groups: `P:`, `D:`, `B:`, `An:`, `O:` and `A:`.

use super::amount::Amount;
use super::cursor::{Cursor, Outcome, syntax_error};
use super::places::wall_place;
use super::token::{self, BOUNDARIES, side_of};
use super::tree::{Attribute, OpeningItem, Part, Value};
use super::walks::{HOLE, moves, trails};
use crate::model::{MINUS, MoveNumber};
use crate::syntax::Diagnostic;
use crate::world::{self, Margins, Point, Side};
use crate::{Anchor, Border, Outline, Trail, codes};

const PERIMETER: &str = "P: N3000 E4000 S3000 W4000";
const ON_MOVE: &str = "D1@3+400 width=950";
const DIMENSIONS: &str = "D: 3600,4200";
const BORDER: &str = "B: 50 N120";
const ANCHOR: &str = "An: 1,1`, `An: hall.E 300`, `An: @200,0` or `An: wall N";
const OPENINGS: &str = "O: D1@W300 width=950; W1@N1200 width=1500";
const ATTRIBUTES: &str = "A: level=1; label=\"Main bedroom\"";

pub(super) fn group<'a>(cursor: &mut Cursor<'a>) -> Outcome<Part<'a>> {
    let start = cursor.offset();
    let key = cursor.name("a parameter, a tag or `>`", DIMENSIONS)?;
    let (read, example): (fn(&mut Cursor<'a>) -> Outcome<Part<'a>>, _) = match key {
        "P" => (perimeter, PERIMETER),
        "D" => (dimensions, DIMENSIONS),
        "B" => (border, BORDER),
        "An" => (anchor, ANCHOR),
        "O" => (|cursor| Ok(Part::Openings(list(cursor, opening))), OPENINGS),
        "A" => (|cursor| Ok(Part::Attributes(list(cursor, attribute))), ATTRIBUTES),
        _ => {
            let error = syntax_error(format!("`{key}` is not a parameter"), cursor.since(start));
            let hint = "the parameters are `P:`, `D:`, `B:`, `An:`, `O:` and `A:`";
            return Err(error.with_hint(hint));
        }
    };
    cursor.expect(':', example)?;
    let part = read(cursor)?;
    if cursor.at_name_before(':') {
        let error = cursor.expected("`|` before the next parameter", "D: 3600,4200 | B: 50");
        cursor.report(error);
    } else if !cursor.at_group_end() {
        return Err(cursor.expected(&format!("the end of `{key}:`"), example));
    }
    Ok(part)
}

/// Items with `;` between them. A broken item is reported and skipped.
fn list<'a, T>(cursor: &mut Cursor<'a>, item: fn(&mut Cursor<'a>) -> Outcome<T>) -> Vec<T> {
    let mut items = Vec::new();
    loop {
        match item(cursor) {
            Ok(item) => items.push(item),
            Err(error) => {
                cursor.report(error);
                cursor.skip_to(&[&BOUNDARIES[..], &[';']].concat());
            }
        }
        cursor.eat(';');
        if cursor.at_group_end() || cursor.at_name_before(':') {
            return items;
        }
    }
}

fn dimensions<'a>(cursor: &mut Cursor<'a>) -> Outcome<Part<'a>> {
    let (width, height) = cursor.pair(DIMENSIONS)?;
    Ok(Part::Outline(Outline::rectangle(width, height)))
}

fn perimeter<'a>(cursor: &mut Cursor<'a>) -> Outcome<Part<'a>> {
    let mut all = vec![Trail { start: Point::ORIGIN, moves: moves(cursor, PERIMETER)? }];
    if cursor.eat(';') {
        all.extend(trails(cursor)?);
    }
    Ok(Part::Outline(Outline::along(all)))
}

fn border<'a>(cursor: &mut Cursor<'a>) -> Outcome<Part<'a>> {
    if cursor.peek() == Some('@') {
        return Ok(Part::Border(Border::along(trails(cursor)?)));
    }
    let mut next = cursor.side();
    let mut margins = Margins::default();
    if next.is_none() {
        margins = Margins::uniform(inset(cursor)?);
        next = cursor.side();
    }
    let mut given = Vec::new();
    while let Some(side) = next {
        let start = cursor.offset();
        margins = margins.with(side, inset(cursor)?);
        if given.contains(&side) {
            let error =
                syntax_error(format!("the {side} border is given twice"), cursor.since(start));
            return Err(
                error.with_hint(format!("for walls that differ, walk the interior: `B: {HOLE}`"))
            );
        }
        given.push(side);
        next = cursor.side();
    }
    Ok(Part::Border(Border::Inset(margins)))
}

fn inset(cursor: &mut Cursor) -> Outcome<i64> {
    let start = cursor.offset();
    let inset = cursor.length(BORDER)?;
    if inset < 0 {
        let error = Diagnostic::error(codes::BORDER, "a border cannot be negative");
        return Err(error
            .at(cursor.since(start))
            .with_hint("it is measured inwards from the outline"));
    }
    Ok(inset)
}

fn anchor<'a>(cursor: &mut Cursor<'a>) -> Outcome<Part<'a>> {
    let start = cursor.offset();
    let anchor = if cursor.eat('@') {
        let (x, y) = cursor.pair(ANCHOR)?;
        Anchor::Surface(Point::new(x, y))
    } else if cursor.at_number() {
        Anchor::Point(world_cell(cursor)?.ok_or_else(|| {
            Diagnostic::error(world::codes::ZERO_COORDINATE, "there is no row or column 0")
                .at(cursor.since(start))
                .with_hint("the first cell is `1,1`; an offset from the container is `@0,0`")
        })?)
    } else if let Some(place) = wall_place(cursor)? {
        Anchor::Wall(place)
    } else {
        edge_anchor(cursor)?
    };
    Ok(Part::Anchor(anchor))
}

/// A bare number counts cells from 1, and a length is a distance from the origin. Beside a length,
/// a bare 0 is a distance too.
fn world_cell(cursor: &mut Cursor) -> Outcome<Option<Point>> {
    cursor.pair(ANCHOR)?;
    let [.., x, y] = cursor.amounts[..] else { return Ok(None) };
    if [x, y].iter().all(|it| matches!(it.1, Amount::Cells(_))) && (x.0 == 0 || y.0 == 0) {
        return Ok(None);
    }
    let distance = |(count, amount)| match amount {
        Amount::Cells(index @ 1..) => cursor.grid.count(Amount::Cells(index - 1)),
        _ => Ok(count),
    };
    Ok(Some(Point::new(distance(x)?, distance(y)?)))
}

fn edge_anchor(cursor: &mut Cursor) -> Outcome<Anchor> {
    let start = cursor.offset();
    let mut path = vec![cursor.name("a cell, a neighbour or `@`", ANCHOR)?];
    while cursor.eat('.') {
        path.push(cursor.name("a side", ANCHOR)?);
    }
    let side = path.pop().and_then(side_of).filter(|_| matches!(path.len(), 1 | 2));
    let Some(side) = side else {
        let message = "an edge anchor is a name, then `.N`, `.E`, `.S` or `.W`, then an offset";
        return Err(syntax_error(message, cursor.since(start))
            .with_hint("write it as in `An: hall.E 300`, or for a fixture `An: wall N`"));
    };
    let offset = if cursor.at_number() { cursor.length(ANCHOR)? } else { 0 };
    Ok(Anchor::edge(path.join("."), side, offset))
}

fn opening<'a>(cursor: &mut Cursor<'a>) -> Outcome<OpeningItem<'a>> {
    let start = cursor.offset();
    let name = cursor.name("an opening", OPENINGS)?;
    cursor.expect('@', OPENINGS)?;
    let along = move_number(cursor)?.map(Box::new);
    let side = if along.is_some() { Some(Side::North) } else { cursor.side() };
    let side = side.ok_or_else(|| cursor.expected("`N`, `E`, `S` or `W`", OPENINGS))?;
    let offset = cursor.length(if along.is_some() { ON_MOVE } else { OPENINGS })?;
    let typed_offset = cursor.amounts.last().map_or(Amount::Cells(offset), |it| it.1);
    let attributes = attribute_run(cursor)?;
    Ok(OpeningItem {
        name,
        side,
        along,
        offset,
        typed_offset,
        attributes,
        span: cursor.since(start),
    })
}

/// The `3+` or `ensuite.3+` of an opening on a move, if that comes next.
fn move_number(cursor: &mut Cursor) -> Outcome<Option<MoveNumber>> {
    let of = cursor.take(token::owner_of_move).map(str::to_owned);
    if !cursor.at_number() {
        return Ok(None);
    }
    let start = cursor.offset();
    let number = cursor.number(ON_MOVE)?;
    // A minus is left as the sign of the offset, which is then off its edge.
    if !cursor.eat('+') && !cursor.rest().starts_with(MINUS) {
        let hint =
            format!("name a side, as in `D1@W300`, or a move of the walk, as in `{ON_MOVE}`");
        return Err(syntax_error(
            format!("`{number}` is not a place in a wall"),
            cursor.since(start),
        )
        .with_hint(hint));
    }
    Ok(Some(MoveNumber { of, number }))
}

/// Attributes with only spaces between them.
pub(super) fn attribute_run<'a>(cursor: &mut Cursor<'a>) -> Outcome<Vec<Attribute<'a>>> {
    let mut attributes = Vec::new();
    while token::name(cursor.rest()).is_ok()
        && !cursor.at_name_before(':')
        && !cursor.at_name_before('@')
    {
        attributes.push(attribute(cursor)?);
    }
    Ok(attributes)
}

fn attribute<'a>(cursor: &mut Cursor<'a>) -> Outcome<Attribute<'a>> {
    let start = cursor.offset();
    let key = cursor.name("an attribute", ATTRIBUTES)?;
    if !cursor.eat('=') {
        return Err(cursor.expected("`=` and a value", &format!("{key}=...")));
    }
    let value_start = cursor.offset();
    let value = if cursor.eat('~') {
        Value::Estimate(cursor.amount("width=~900")?)
    } else if cursor.at_number() {
        Value::Number(cursor.amount(ATTRIBUTES)?)
    } else {
        word_or_text(cursor, ATTRIBUTES)?
    };
    if matches!(value, Value::Number(_) | Value::Estimate(_)) {
        cursor.refuse_fraction(value_start, ',')?;
    }
    let runs_on = cursor.is_joined() && !cursor.at_group_end() && cursor.peek() != Some(';');
    if runs_on {
        let error = cursor.expected(&format!("the end of the value of `{key}`"), ATTRIBUTES);
        return Err(error
            .with_hint("a value is a whole number, a length, one word, or text in double quotes"));
    }
    Ok(Attribute { key, value, grid: cursor.grid, span: cursor.since(start) })
}

pub(super) fn word_or_text<'a>(cursor: &mut Cursor<'a>, example: &str) -> Outcome<Value<'a>> {
    if let Some(word) = cursor.take(token::word) {
        return Ok(Value::Word(word));
    }
    if !cursor.rest().starts_with(token::QUOTES) {
        return Err(cursor.expected("a value", example));
    }
    cursor.text().map(Value::Text).ok_or_else(|| {
        let span = cursor.expected("", "").span().unwrap_or_default();
        syntax_error("this text does not end on its line, or has an unknown escape", span)
            .with_hint(r#"end it with `"`; the escapes are `\"`, `\\`, `\n`, `\t` and `\u{e9}`"#)
    })
}
