//! `{ DOOR hall main 300 from N width=900 }`, and the same for a `PASSAGE`.

use super::cursor::{Cursor, Outcome, syntax_error};
use super::places::{distance, eat_word, side};
use super::tree::Part;
use super::{groups, token};
use crate::OpeningKind;
use crate::model::Joint;

const DOOR: &str = "{ DOOR hall main 300 from N width=900 swing=main }";

/// What follows `DOOR` or `PASSAGE`.
pub(super) fn joint<'a>(kind: OpeningKind, cursor: &mut Cursor<'a>) -> Outcome<Part<'a>> {
    let mut room = || {
        let name = (!cursor.at_name_before('=')).then(|| cursor.take(token::reference)).flatten();
        name.map(str::to_owned).ok_or_else(|| {
            let hint =
                format!("write it as in `{DOOR}`; a door to the outside goes in its room's `O:`");
            cursor.expected("the two rooms that it joins", DOOR).with_hint(hint)
        })
    };
    let mut own = Joint::new(kind, [room()?, room()?]);
    own.wall = eat_word(cursor, "wall").then(|| side(cursor, DOOR)).transpose()?;
    let start = cursor.offset();
    own.distance = distance(cursor, DOOR)?;
    let given = groups::attribute_run(cursor)?;
    if cursor.peek() != Some('}') {
        return Err(cursor.expected("an attribute or `}`", DOOR));
    }
    if own.distance.is_some_and(|it| it.from.is_none()) && given.iter().all(|it| it.key != "width")
    {
        let error =
            syntax_error("this has a distance along its wall, but no width", cursor.since(start));
        return Err(error.with_hint(format!("a width is written `width=`, as in `{DOOR}`")));
    }
    Ok(Part::Joint(Box::new(own), given))
}
