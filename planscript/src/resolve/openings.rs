//! Putting each door and window in a wall.

use planisyn::syntax::{Code, Diagnostic, Severity, Span};
use planisyn::world::Side;

use super::wall_index::{Choice, WallIndex};
use super::{Names, Rooms};
use crate::findings::Findings;
use crate::geometry::NEAR_MISS;
use crate::length::{Decimal, MILLIMETRE};
use crate::tree::{self, Assertion, Document, OpeningDef, Position, value};
use crate::{Length, Opening, OpeningKind, Plan, Wall, codes};

const DEFAULT_DOOR_WIDTH: i64 = 900 * MILLIMETRE;
const DEFAULT_WINDOW_WIDTH: i64 = 1200 * MILLIMETRE;
const MIDDLE: Position = Position::Percent(Decimal::whole(50));

struct Placer<'p, 'a> {
    plan: &'p Plan,
    document: &'p Document<'a>,
    rooms: &'p Rooms<'a>,
    index: WallIndex,
    /// How much an opening that misses its wall matters.
    severity: Severity,
    order_matters: bool,
}

/// The openings that are on a wall. Also says whether the rooms' order chose the wall for one.
pub(super) fn place<'a>(
    plan: &Plan,
    document: &Document<'a>,
    rooms: &Rooms<'a>,
    findings: &mut Findings,
) -> (Vec<Opening>, bool) {
    let names = document.openings.iter().map(|opening| opening.name);
    let repeats = Names::new("opening", names, findings).into_repeats();
    let asserted =
        document.assertions.iter().any(|a| matches!(a.value, Assertion::OpeningsOnWalls));
    let severity = if asserted { Severity::Error } else { Severity::Warning };
    let mut placer = Placer {
        plan,
        document,
        rooms,
        index: WallIndex::new(plan),
        severity,
        order_matters: false,
    };
    let mut openings = Vec::with_capacity(document.openings.len());
    for (index, opening) in document.openings.iter().enumerate() {
        openings.extend(
            placer.place(opening, findings).filter(|_| repeats.binary_search(&index).is_err()),
        );
    }
    (openings, placer.order_matters)
}

impl Document<'_> {
    pub(crate) fn width_of(&self, opening: &OpeningDef<'_>) -> i64 {
        opening.width.unwrap_or(match opening.kind {
            OpeningKind::Door => value(self.door_width).unwrap_or(DEFAULT_DOOR_WIDTH),
            OpeningKind::Window => value(self.window_width).unwrap_or(DEFAULT_WINDOW_WIDTH),
        })
    }
}

impl Placer<'_, '_> {
    fn place(&mut self, written: &OpeningDef<'_>, findings: &mut Findings) -> Option<Opening> {
        let swing = value(written.swing()).and_then(|name| self.rooms.find(name, findings));
        let (room, choice) = self.wall_for(written, findings)?;
        self.order_matters |= choice.among_shared;
        let wall = &self.plan.walls[choice.wall as usize];
        let mut opening = Opening {
            name: written.name.value.into(),
            span: written.span,
            kind: written.kind,
            wall: choice.wall,
            room: room as u32,
            position: position(written, wall, findings)?,
            width: self.document.width_of(written),
            jambs: [wall.start; 2],
            fits: true,
            is_loosely_placed: choice.on_sloping_side || wall.is_welded,
            sill: written.sill,
            swing: swing.filter(|&room| wall.side_of(room).is_some()).map(|room| room as u32),
        };
        let stretch = opening.stretch();
        opening.jambs = [stretch.start, stretch.end].map(|distance| wall.point_at(distance));
        let slack = if wall.slopes() { NEAR_MISS } else { 0 };
        opening.fits = stretch.start >= -slack && stretch.end <= wall.length().0 + slack;
        if let Some(clause) = written.swing().filter(|_| swing != opening.swing()) {
            let message = format!("`{}` is on neither side of this door", clause.value.value);
            findings.no_effect(clause.span, &message, "name the room that it opens into");
        }
        if !opening.fits {
            findings.push(self.past_the_wall(written, &opening, wall));
        } else if written.between.is_none()
            && (choice.passes_outside_wall || written.kind == OpeningKind::Window)
        {
            findings.extend(self.on_inside_wall(written, room, wall));
        }
        Some(opening)
    }

    /// The room that the opening is given by, and its wall.
    fn wall_for(
        &self,
        written: &OpeningDef<'_>,
        findings: &mut Findings,
    ) -> Option<(usize, Choice)> {
        let pair =
            value(written.between).map(|names| names.map(|name| self.rooms.find(name, findings)));
        let side = value(written.on()).map(|edge| (self.rooms.find(edge.of, findings), edge.side));
        let found = match (pair, side) {
            (None, None) => Err(self.nowhere(written)),
            (Some([a, b]), None) => self.between(written, a?, b?),
            (None, Some((room, side))) => self.on_side(written, room?, side),
            (Some([a, b]), Some((room, side))) => {
                self.between_on_side(written, [a?, b?], room?, side, findings)
            }
        };
        findings.accept(found)
    }

    fn between(&self, written: &OpeningDef<'_>, a: usize, b: usize) -> Found {
        self.index.between(a, b).map(|choice| (a, choice)).ok_or_else(|| {
            let (first, second) = (&self.plan.rooms[a], &self.plan.rooms[b]);
            let why = format!("`{}` and `{}` share none", first.name, second.name);
            let (low, high) = first.outline.rect.inner_corners(second.outline.rect);
            let apart = (low.x - high.x).max(low.y - high.y);
            let hint = match apart {
                1.. => format!(
                    "they are {} apart; rooms that share a wall share its line",
                    self.plan.unit.show(apart)
                ),
                _ => "a side of one has to run along a side of the other".into(),
            };
            self.on_no_wall(written, tree::span(written.between), &why)
                .with_subject(&first.name)
                .with_subject(&second.name)
                .with_hint(hint)
        })
    }

    fn on_side(&self, written: &OpeningDef<'_>, room: usize, side: Side) -> Found {
        self.index.on_side(room, side).map(|choice| (room, choice)).ok_or_else(|| {
            let why = format!("`{}` has none along its {side} side", self.plan.rooms[room].name);
            let hint =
                format!("`.edge {side}` means a wall at its far {side}, or a slope that faces it");
            self.on_no_wall(written, tree::span(written.on()), &why)
                .with_subject(&self.plan.rooms[room].name)
                .with_hint(hint)
        })
    }

    /// With both clauses, `between` picks the stretch of the side.
    fn between_on_side(
        &self,
        written: &OpeningDef<'_>,
        pair: [usize; 2],
        room: usize,
        side: Side,
        findings: &mut Findings,
    ) -> Found {
        let other = pair.iter().position(|&named| named == room).map(|at| pair[1 - at]);
        if let Some(choice) = other.and_then(|other| self.index.towards(room, side, other)) {
            return Ok((room, choice));
        }
        if let Some(span) = tree::span(written.between) {
            let hint = "write `on shared_edge`, or remove `between`";
            findings.no_effect(span, "`on` names a side that these rooms do not share", hint);
        }
        self.on_side(written, room, side)
    }

    fn nowhere(&self, written: &OpeningDef<'_>) -> Diagnostic {
        self.on_no_wall(written, None, "it names none")
            .with_hint("add `between ROOM and OTHER` or `on ROOM.edge south`")
    }

    fn on_no_wall(&self, written: &OpeningDef<'_>, clause: Option<Span>, why: &str) -> Diagnostic {
        self.misses(codes::OPENING_ON_NO_WALL, written, clause, &format!("is on no wall: {why}"))
    }

    fn misses(
        &self,
        code: Code,
        written: &OpeningDef<'_>,
        clause: Option<Span>,
        how: &str,
    ) -> Diagnostic {
        let message = format!("the {} `{}` {how}", written.kind, written.name.value);
        Diagnostic::new(self.severity, code, message)
            .at(clause.unwrap_or(written.span))
            .with_subject(written.name.value)
    }

    fn past_the_wall(
        &self,
        written: &OpeningDef<'_>,
        opening: &Opening,
        wall: &Wall,
    ) -> Diagnostic {
        let (unit, length, stretch) = (self.plan.unit, wall.length().0, opening.stretch());
        let excess = (-stretch.start).max(stretch.end - length);
        let how = format!("runs {} past the end of its wall", unit.show(excess));
        let half = opening.width / 2;
        let hint = if opening.width > length {
            format!(
                "it is {} wide and the wall is {} long",
                unit.show(opening.width),
                unit.show(length)
            )
        } else if opening.width == length {
            "it is as wide as the wall, so it fits only `at 50%`".into()
        } else {
            format!(
                "`at` gives its centre, which can be from {} to {}",
                unit.show(half),
                unit.show(length - half)
            )
        };
        let beside: Vec<&str> = wall.rooms().map(|room| self.plan.rooms[room].name()).collect();
        let (start, end) = (unit.show_point(wall.start), unit.show_point(wall.end));
        self.misses(codes::OPENING_PAST_WALL, written, tree::span(written.at), &how)
            .with_measurement(
                Length(length).millimetres(),
                Length(length + excess).millimetres(),
                "mm",
            )
            .with_hint(hint)
            .with_note(format!(
                "the wall of `{}` runs from {start} to {end}",
                beside.join("` and `")
            ))
    }

    fn on_inside_wall(
        &self,
        written: &OpeningDef<'_>,
        room: usize,
        wall: &Wall,
    ) -> Option<Diagnostic> {
        let other = wall.rooms().find(|&other| other != room)?;
        let [room, other] = [room, other].map(|room| self.plan.rooms[room].name());
        let message = format!(
            "the {} `{}` is on the wall between `{room}` and `{other}`",
            written.kind, written.name.value
        );
        let note = Diagnostic::note(codes::INSIDE_WALL, message).with_subject(written.name.value);
        let hint = format!("if that is meant, add `between {room} and {other}`");
        Some(note.at(tree::span(written.on())).with_hint(hint))
    }
}

type Found = Result<(usize, Choice), Diagnostic>;

fn position(written: &OpeningDef<'_>, wall: &Wall, findings: &mut Findings) -> Option<i64> {
    const WHOLE: i128 = 100;
    let position = match value(written.at).unwrap_or(MIDDLE) {
        Position::Distance(distance) => return Some(distance),
        Position::Percent(percent) => {
            (percent.times(wall.length().0.into()) + WHOLE / 2).div_euclid(WHOLE)
        }
    };
    if position.abs() > findings.farthest().into() {
        findings.push(findings.too_far("this position").at(tree::span(written.at)));
        return None;
    }
    Some(position as i64)
}
