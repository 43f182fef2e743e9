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
    let Some(flaw) = flaw else {
        repeated_corner(figure, span, findings);
        return Some(outline);
    };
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
        Flaw::Sliver => Diagnostic::error(codes::NO_AREA, format!("{subject} is only a sliver"))
            .with_hint("all its corners are within a millimetre or two of its other sides"),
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

/// Warns of the first side of no length. To end on the first point is only to close the polygon.
fn repeated_corner(figure: &Figure, span: Span, findings: &mut Findings) {
    if let Figure::Polygon(points) = figure
        && let Some(pair) = points.windows(2).find(|pair| pair[0] == pair[1])
    {
        let corner = findings.unit.show_point(pair[0]);
        let message = format!("the side from {corner} to {corner} has no length");
        findings.no_effect(span, &message, "give that corner once");
    }
}
