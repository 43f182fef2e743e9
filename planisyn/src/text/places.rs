//! Places along a wall: `wall N`, `corner NE` and `300 from N`.

use super::cursor::{Cursor, Outcome, syntax_error};
use super::token::{self, side_of};
use crate::WallPlace;
use crate::model::{Distance, Wall};
use crate::world::Side;

const WALL: &str = "An: wall N`, `An: wall N 300 from E` or `An: corner NE";

/// Takes `word` if it comes next, and is not the start of a reference or an attribute.
pub(super) fn eat_word(cursor: &mut Cursor, word: &str) -> bool {
    let is_next = matches!(token::name(cursor.rest()), Ok((_, name)) if name == word)
        && !cursor.at_name_before('.')
        && !cursor.at_name_before('=');
    if is_next {
        cursor.advance(word.len());
    }
    is_next
}

pub(super) fn side(cursor: &mut Cursor, example: &str) -> Outcome<Side> {
    cursor.side().ok_or_else(|| cursor.expected("`N`, `E`, `S` or `W`", example))
}

/// What follows `An:`, if that is a wall or a corner.
pub(super) fn wall_place(cursor: &mut Cursor) -> Outcome<Option<WallPlace>> {
    if eat_word(cursor, "corner") {
        return Ok(Some(WallPlace { wall: corner(cursor)?, distance: None }));
    }
    if !eat_word(cursor, "wall") {
        return Ok(None);
    }
    let wall = match cursor.at_number() {
        true => Wall::OfMove(cursor.number(WALL)?),
        false => Wall::On(side(cursor, WALL)?),
    };
    Ok(Some(WallPlace { wall, distance: distance(cursor, WALL)? }))
}

fn corner(cursor: &mut Cursor) -> Outcome<Wall> {
    let start = cursor.offset();
    let letters = cursor.name("a corner", WALL)?;
    let sides = letters.split_at_checked(1).and_then(|(back, end)| side_of(back).zip(side_of(end)));
    let sides = sides.filter(|(back, end)| back.runs_along() != end.runs_along());
    sides.map(|(back, end)| Wall::Corner(back, end)).ok_or_else(|| {
        syntax_error(format!("`{letters}` is not a corner"), cursor.since(start))
            .with_hint("name the wall behind it and then the one beside it, as in `NE` or `EN`")
    })
}

pub(super) fn distance(cursor: &mut Cursor, example: &str) -> Outcome<Option<Distance>> {
    if !cursor.at_number() {
        return Ok(None);
    }
    let start = cursor.offset();
    let length = cursor.length(example)?;
    if length < 0 {
        let error = syntax_error("a distance along a wall cannot be negative", cursor.since(start));
        return Err(error.with_hint("to count from the other end, name it, as in `300 from N`"));
    }
    let from = eat_word(cursor, "from").then(|| side(cursor, example)).transpose()?;
    Ok(Some(Distance { length, from }))
}
