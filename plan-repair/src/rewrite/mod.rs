//! A changed plan, put back into its text.
//!
//! The text is corrected until it resolves to the plan: rooms first, then their openings and what
//! stands in them. Whatever already resolves as it should is not touched, so an anchor or a `DOOR`
//! line that follows a change by itself stays as it was written.

mod axes;
mod figures;
mod fixtures;
mod likeness;
mod openings;
mod page;
mod reading;
mod rooms;
mod uses;

use std::rc::Rc;

use planisyn::Plan;
use planisyn::syntax::{Diagnostic, Diagnostics};

use self::page::Page;
use self::reading::Reading;
use crate::codes::REWRITE;
use crate::edit::own_errors;

/// Changes a PlaniSyn text so that its dwellings are these plans, which [edits](crate::Edit) have
/// made of them. Only the figures and words concerned change, in the units that they were typed in.
/// A dwelling that has no plan here is left alone.
///
/// ```
/// use plan_repair::{Edit, Editor, rewrite};
///
/// let text = "< DWL.hut | { < LIV.den | D: 3m,3m | O: D1@S0.5m width=0.9m > }  # Mind the step\n>";
/// let plans = planisyn::parse(text)?.resolve()?;
/// let moved = Editor::new(&plans[0])?.apply(&[Edit::move_door("den.D1", 250)])?;
/// assert_eq!(rewrite(text, &[moved])?, text.replace("0.5m", "0.75m"));
/// # Ok::<(), planisyn::syntax::Diagnostics>(())
/// ```
///
/// # Errors
/// The text's own, or `ERR_REWRITE` if it cannot be made to say what a plan does.
pub fn rewrite(source: &str, plans: &[Plan]) -> Result<String, Diagnostics> {
    let source = Rc::new(Reading::new(source.to_owned()));
    let (originals, mut reading) = (source.whole().map_err(Diagnostics::clone)?, source.clone());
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
        let mut page = Page::new(reading, at)
            .filter(|_| same_rooms(&originals[at]))
            .ok_or_else(|| refusal("its rooms are not the same"))?;
        // Whatever a step cannot do shows up as a difference below.
        let _ = uses::rewrite(&mut page, &originals[at], wanted);
        let _ = page.at_once(|page| rooms::rewrite(page, &originals[at], wanted));
        let _ = openings::rewrite(&mut page, &originals[at], wanted);
        let _ = fixtures::rewrite(&mut page, &originals[at], wanted);
        let now = page.reading.whole().ok().and_then(|it| it.get(at));
        match now.map(|now| page.likeness.difference(now, wanted)) {
            Some(None) if page.likeness.is_rounded && has_more_faults(&page, wanted) => {
                return Err(refusal("its inches round to an overlap").into());
            }
            Some(None) => reading = page.reading,
            Some(Some(name)) => {
                return Err(refusal(&format!("`{name}` does not come out where it should")).into());
            }
            None => return Err(refusal("its grid or its outlines cannot hold the change").into()),
        }
    }
    Ok(reading.text.clone())
}

fn has_more_faults(page: &Page, wanted: &Plan) -> bool {
    let count = |plan: &Plan| plan.to_dwelling().map_or(usize::MAX, |it| own_errors(it).len());
    page.plan().is_none_or(|now| count(now) > count(wanted))
}
