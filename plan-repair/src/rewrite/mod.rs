//! A changed plan, put back into its text.
//!
//! The text is corrected until it resolves to the plan: rooms first, then what stands in them and
//! their openings. Whatever already resolves as it should is not touched, so an anchor or a `DOOR`
//! line that follows a change by itself stays as it was written.

mod axes;
mod figures;
mod fixtures;
mod likeness;
mod openings;
mod page;
mod rooms;
mod uses;

use planisyn::Plan;
use planisyn::syntax::{Diagnostic, Diagnostics};

use self::page::Page;
use crate::codes::REWRITE;
use crate::edit::own_errors;

/// Changes a PlaniSyn text so that its dwellings are these plans, which [edits](crate::Edit) have
/// made of them. Only the figures and words concerned change, in the units that they were typed in.
/// A dwelling that has no plan here is left alone.
///
/// ```
/// use plan_repair::{Edit, apply, rewrite};
///
/// let text = "< DWL.hut | { < LIV.den | D: 3m,3m | O: D1@S0.5m width=0.9m > }  # Mind the step\n>";
/// let plans = planisyn::parse(text)?.resolve()?;
/// let moved = apply(&plans[0], &[Edit::move_door("den.D1", 250)])?.resolve()?;
/// assert_eq!(rewrite(text, &[moved])?, text.replace("0.5m", "0.75m"));
/// # Ok::<(), planisyn::syntax::Diagnostics>(())
/// ```
///
/// # Errors
/// The text's own, or `ERR_REWRITE` if it cannot be made to say what a plan does.
pub fn rewrite(source: &str, plans: &[Plan]) -> Result<String, Diagnostics> {
    let originals = planisyn::parse(source)?.resolve()?;
    let mut text = source.to_owned();
    for wanted in plans {
        let refusal = |what: &str| {
            let message =
                format!("the text of `{}` cannot be changed in place: {what}", wanted.name());
            Diagnostic::error(REWRITE, message)
        };
        let at = originals.iter().position(|it| it.name() == wanted.name());
        let at = at.ok_or_else(|| refusal("it is not in the text"))?;
        let same_rooms = |was: &Plan| {
            was.modules().iter().map(|it| it.name()).eq(wanted.modules().iter().map(|it| it.name()))
        };
        let mut page = Page::new(text, at)
            .filter(|_| same_rooms(&originals[at]))
            .ok_or_else(|| refusal("its rooms are not the same"))?;
        // Whatever a step cannot do shows up as a difference below.
        let _ = uses::rewrite(&mut page, &originals[at], wanted);
        let _ = rooms::rewrite(&mut page, &originals[at], wanted);
        let _ = fixtures::rewrite(&mut page, &originals[at], wanted);
        let _ = openings::rewrite(&mut page, &originals[at], wanted);
        let now = planisyn::parse(&page.text).and_then(|it| it.resolve()).ok();
        match now
            .as_ref()
            .and_then(|it| it.get(at))
            .map(|now| page.likeness.difference(now, wanted))
        {
            Some(None) if page.likeness.is_rounded && has_more_faults(&page, wanted) => {
                return Err(refusal("its inches round to an overlap").into());
            }
            Some(None) => text = page.text,
            Some(Some(name)) => {
                return Err(refusal(&format!("`{name}` does not come out where it should")).into());
            }
            None => return Err(refusal("its grid or its outlines cannot hold the change").into()),
        }
    }
    Ok(text)
}

fn has_more_faults(page: &Page, wanted: &Plan) -> bool {
    let count = |plan: &Plan| plan.to_dwelling().map_or(usize::MAX, |it| own_errors(&it).len());
    page.plan().is_none_or(|now| count(&now) > count(wanted))
}
