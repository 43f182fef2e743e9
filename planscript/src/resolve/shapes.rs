//! Refusing shapes that are not simple polygons.

use planisyn::syntax::{Diagnostic, Span};

use crate::findings::Findings;
use crate::geometry::{self, Flaw};
use crate::tree::Figure;
use crate::{Outline, codes};

/// The outline of `figure` if it is sound. With no `name`, it is the footprint's.
pub(super) fn outline(
    figure: &Figure,
    name: Option<&str>,
    span: Span,
    findings: &mut Findings,
) -> Option<Outline> {
    let outline = Outline::of_figure(figure);
    let flaw = match figure {
        Figure::Rect(rect) => rect.is_empty().then_some(Flaw::NoArea),
        Figure::Polygon(_) => geometry::flaw(&outline, |pairs| findings.may_compare(pairs, span)),
    };
    let Some(flaw) = flaw else { return Some(outline) };
    let subject = name.map_or("the footprint".into(), |name| format!("`{name}`"));
    let fault = match flaw {
        Flaw::Unknown => return None,
        Flaw::TooFewPoints => Diagnostic::error(
            codes::TOO_FEW_POINTS,
            format!("{subject} has fewer than three points"),
        )
        .with_hint("for a rectangle by two corners, write `rect`"),
        Flaw::NoArea => Diagnostic::error(codes::NO_AREA, format!("{subject} has no area"))
            .with_hint("all its corners are on one line"),
        Flaw::Crossing(first, second) => {
            let [a, b, c, d] =
                [first.0, first.1, second.0, second.1].map(|end| findings.unit.show_point(end));
            let message =
                format!("{subject} crosses itself: the side {a} to {b} meets the side {c} to {d}");
            Diagnostic::error(codes::SELF_CROSSING, message)
                .with_hint("list the corners in the order that you would walk past them")
        }
    };
    findings.push(fault.at(span).with_subject(name.unwrap_or("footprint")));
    None
}
