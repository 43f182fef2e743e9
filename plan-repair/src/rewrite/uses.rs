//! Rooms that have been given another use.

use planisyn::{PieceKind, Plan};

use super::likeness::is_same_use;
use super::page::Page;

pub(super) fn rewrite(page: &mut Page, original: &Plan, wanted: &Plan) -> Option<()> {
    let rooms = original.modules().iter().zip(wanted.modules());
    for (was, now) in rooms.filter(|(was, now)| !is_same_use(was, now)) {
        if was.has_unknown_use() {
            page.drop_attribute(now.name(), "use")?;
        }
        // References may give its type too, as in `An: ENT.hall.E`.
        let (old, within) =
            (format!("{}.{}", was.kind().word(), was.name()), page.dwelling()?.span());
        let places =
            page.text()[within.range()].rmatch_indices(&old).map(|it| within.start() + it.0);
        let head = page.declaration(was.name())?;
        let head = head.pieces().iter().find(|it| it.kind() == PieceKind::Head)?.span().start();
        let places = Vec::from_iter(
            places.filter(|&at| at == head || is_a_reference(page.text(), at, old.len())),
        );
        for at in places {
            page.replace(at..at + was.kind().word().len(), now.kind().word());
        }
    }
    Some(())
}

/// Whether a stretch of a text is a whole name, and in no label or comment on its line.
fn is_a_reference(text: &str, at: usize, length: usize) -> bool {
    let is_of_a_name = |letter: char| letter.is_alphanumeric() || letter == '_';
    let line = text[..at].rsplit('\n').next().unwrap_or_default().replace("\\\"", "");
    let is_quoted = line.matches('"').count() % 2 == 1;
    let is_a_comment = line.split('"').step_by(2).any(|unquoted| unquoted.contains('#'));
    !(line.ends_with(is_of_a_name)
        || text[at + length..].starts_with(is_of_a_name)
        || is_quoted
        || is_a_comment)
}
