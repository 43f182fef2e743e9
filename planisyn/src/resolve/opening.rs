//! Puts each declared opening in a wall of its module.

use std::cell::OnceCell;

use smallvec::smallvec;

use super::berth::{Berth, Berths};
use super::context::Context;
use super::party_wall::Half;
use super::scope::Scope;
use super::seats::{self, Seats};
use super::setting::Setting;
use super::slope::Lining;
use super::{overlap, validate, wall};
use crate::figure::{SLACK, low_to_high, nearest_side, segment_of, xy};
use crate::geometry::{Edge, Xy};
use crate::plan::Slope;
use crate::syntax::Diagnostic;
use crate::world::Segment;
use crate::{Face, Opening, PlacedModule, PlacedOpening, Plan, WidthBasis, codes};

/// The openings of one module, each with one face. A broken one is `None`.
pub(super) struct Openings<'a> {
    pub(super) scope: Scope<'a>,
    pub(super) placed: Vec<Option<PlacedOpening>>,
    pub(super) setting: Setting<'a>,
}

/// The openings of each module of the plan.
pub(super) fn place_all<'a>(
    settings: &[Setting<'a>],
    halves: &'a [Vec<Half>],
    plan: &Plan,
    context: &mut Context,
) -> Vec<Openings<'a>> {
    let intruders = seats::intruders(plan);
    let place_in = |(index, &setting): (usize, &Setting<'a>)| {
        let declared = &setting.declared.openings;
        let halves = halves.get(index).map_or(&[][..], Vec::as_slice);
        let mut scope = Scope::new("opening of this module", declared.len() + halves.len());
        if declared.is_empty() && halves.is_empty() {
            return Openings { scope, placed: Vec::new(), setting };
        }
        let intruders = &intruders[index];
        let mut berths = Berths::new(index, plan, settings, intruders);
        let (lining, seats) = Default::default();
        let host = Host { index, plan, setting, intruders, lining, seats };
        let place = |opening: &'a Opening| {
            let unique = scope.declare(opening.kind.word(), &opening.identity);
            context.keep(validate::opening(opening, plan.cell, context).and(unique))?;
            let berth = context.keep(berths.find(opening, context))?;
            let face = host.face(opening, berth, context)?;
            Some(host.opening(opening, face))
        };
        let mut placed: Vec<_> = declared.iter().map(place).collect();
        placed.extend(halves.iter().map(|Half { opening, berth }| {
            context.keep(scope.declare(opening.kind.word(), &opening.identity))?;
            Some(host.opening(opening, host.face(opening, (*berth)?, context)?))
        }));
        overlap::check(&placed, host.module(), plan.cell, context);
        Openings { scope, placed, setting }
    };
    settings.iter().enumerate().map(place_in).collect()
}

/// A module, in the world.
struct Host<'a> {
    index: usize,
    plan: &'a Plan,
    setting: Setting<'a>,
    intruders: &'a [usize],
    lining: OnceCell<Lining>,
    seats: OnceCell<Seats>,
}

impl Host<'_> {
    fn module(&self) -> &PlacedModule {
        &self.plan.modules[self.index]
    }

    fn lining(&self) -> &Lining {
        self.lining.get_or_init(|| Lining::of(self.module()))
    }

    fn face(&self, opening: &Opening, berth: Berth, context: &mut Context) -> Option<Face> {
        let (module, width) = (self.module(), opening.width.unwrap_or(1) * self.plan.cell);
        let (jambs, outward) = match berth {
            Berth::Square(it) => (Edge::new(xy(it.start()), xy(it.end())), xy(it.side().outward())),
            Berth::Near(jambs) => {
                context.keep(self.seat(jambs, width).ok_or_else(|| self.gone(opening)))?
            }
        };
        let exact = segment_of(jambs, outward).filter(|it| it.length() == width);
        let segment = exact.unwrap_or_else(|| stand_in(jambs, outward, width));
        let (depth, blocked, slope) = if exact.is_some() && !module.is_skew() {
            let depth = wall::depth(module, segment).unwrap_or(0);
            (depth, wall::blocked_length(module.interior(), segment, depth + width), None)
        } else {
            let depth = self.lining().depth(jambs, outward).unwrap_or(0.0);
            let blocked = self.lining().blocked_length(jambs, outward, depth + width as f64);
            let slope = Slope {
                jambs: low_to_high(jambs),
                outward,
                depth,
                bow: self.lining().bow(jambs, outward),
            };
            (depth.round() as i64, blocked.round() as i64, Some(Box::new(slope)))
        };
        if blocked > 0 {
            context.report(self.in_corner(opening, (blocked / self.plan.cell).max(1)));
        }
        let (name, origin) = (opening.identity.name.clone(), opening.identity.origin);
        Some(Face { module: self.index, name, origin, segment, depth, slope, swing: opening.swing })
    }

    /// The jambs of the nearest seat and the way out, if that is on what is left of the outline.
    fn seat(&self, near: Edge, width: i64) -> Option<(Edge, Xy)> {
        let seats = self.seats.get_or_init(|| Seats::new(self.plan, self.index, self.intruders));
        let (seat, _, outward) = seats.find(near, width)?;
        let is_near = |point, reach| self.lining().outline.nearest(point, reach).is_some();
        // The middle of a chord is not on its curve.
        let is_left = self.module().uncut.is_none()
            || [seat.jambs.from, seat.jambs.to].into_iter().all(|jamb| is_near(jamb, SLACK))
                && is_near(seat.jambs.middle(), SLACK + width as f64 / 4.0);
        is_left.then_some((seat.jambs, outward))
    }

    fn opening(&self, opening: &Opening, face: Face) -> PlacedOpening {
        let local = self.setting.to_world.inverse().edge(face.jambs());
        let is_reversed = low_to_high(local) != local;
        let length = |cells: Option<i64>| cells.map(|cells| cells * self.plan.cell);
        PlacedOpening {
            identity: opening.identity.clone(),
            written_name: opening.written_name.clone(),
            kind: opening.kind,
            faces: smallvec![face],
            basis: match opening.width {
                None => WidthBasis::Unstated,
                Some(_) if opening.estimated => WidthBasis::Estimated,
                Some(_) => WidthBasis::Stated,
            },
            leaf: opening.leaf,
            hinge: opening.hinge.map(|hinge| if is_reversed { hinge.opposite() } else { hinge }),
            threshold: length(opening.threshold),
            sill: length(opening.sill),
            height: length(opening.height),
            external: false,
        }
    }

    fn gone(&self, opening: &Opening) -> Diagnostic {
        let (noun, name, module) = (opening.kind.noun(), opening.name(), self.module().name());
        let message =
            format!("{noun} `{name}` is not on what is left of the outline of `{module}`");
        Diagnostic::error(codes::OPENING_OFF_EDGE, message)
            .at(opening.span())
            .with_subject(module)
            .with_hint(
                "move it to where that wall bounds this module, clear of any that it accepts",
            )
    }

    fn in_corner(&self, opening: &Opening, blocked: i64) -> Diagnostic {
        let (noun, name, module) =
            (opening.kind.noun(), opening.written_name(), self.module().name());
        let message =
            format!("{noun} `{name}` of `{module}` runs {blocked} into the wall beside it");
        Diagnostic::warning(codes::OPENING_IN_CORNER, message)
            .at(opening.span())
            .with_subject(module)
            .with_hint(
                "offsets count from the centre line of that wall; move the opening clear of it",
            )
    }
}

/// The segment of this width that is nearest to sloping jambs.
fn stand_in(jambs: Edge, outward: Xy, width: i64) -> Segment {
    let (side, middle) = (nearest_side(outward), crate::figure::point(jambs.middle()));
    let low = middle.along(side.runs_along()) - width / 2;
    Segment::new(side, middle.along(side.runs_along().other()), low, low + width)
}
