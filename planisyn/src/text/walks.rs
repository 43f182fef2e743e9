//! The walks of `P:` and `B:`.

use super::cursor::{Cursor, Outcome, syntax_error};
use crate::Trail;
use crate::model::Move;
use crate::world::{Point, Side};

pub(super) const HOLE: &str = "@500,500 N300 E300 S300 W300";
const SLOPE: &str = "N3000+E1200";
const ARC: &str = "E3000^600";

pub(super) fn moves(cursor: &mut Cursor, example: &str) -> Outcome<Vec<Move>> {
    let mut moves = Vec::new();
    while let Some(direction) = cursor.side() {
        let leg = (direction, cursor.length(example)?);
        let across = cursor.eat('+').then(|| leg_across(direction, cursor)).transpose()?;
        let bow = cursor.eat('^').then(|| cursor.length(ARC)).transpose()?;
        moves.push(Move { leg, across, bow });
    }
    if matches!(cursor.rest().as_bytes(), [b'N' | b'S', b'E' | b'W', b'0'..=b'9' | b' ', ..]) {
        return Err(cursor.expected("a move", SLOPE));
    }
    if moves.is_empty() {
        return Err(cursor.expected("a move: `N`, `E`, `S` or `W` and a length", example));
    }
    Ok(moves)
}

/// The leg after the `+` of a sloping move.
fn leg_across(first: Side, cursor: &mut Cursor) -> Outcome<(Side, i64)> {
    let start = cursor.offset();
    let side = cursor.side().ok_or_else(|| cursor.expected("`N`, `E`, `S` or `W`", SLOPE))?;
    let length = cursor.length(SLOPE)?;
    if side.runs_along() == first.runs_along() {
        let error =
            syntax_error(format!("a move cannot go {first} and {side}"), cursor.since(start));
        return Err(error.with_hint(format!("its two legs are at right angles, as in `{SLOPE}`")));
    }
    Ok((side, length))
}

/// Walks that each start at an `@dx,dy`, with `;` between them.
pub(super) fn trails(cursor: &mut Cursor) -> Outcome<Vec<Trail>> {
    let mut trails = Vec::new();
    while !cursor.at_group_end() {
        cursor.expect('@', HOLE)?;
        let (x, y) = cursor.pair(HOLE)?;
        trails.push(Trail { start: Point::new(x, y), moves: moves(cursor, HOLE)? });
        if !cursor.eat(';') {
            break;
        }
    }
    Ok(trails)
}
