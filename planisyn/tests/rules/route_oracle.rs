//! The widest route, against a square that is walked cell by cell.

use std::collections::HashSet;

use planisyn::measure::{Shape, route_widths};
use planisyn::world::{Point, Rect, Segment, Side};
use planisyn::{OpeningKind, Plan};
use proptest::prelude::*;

use crate::sketch::{fixture, measured, one_rule, plan, seeded};

const CELL: i64 = 100;
/// Each hall is this many cells square, with a wall of one cell round it.
const SIZE: i64 = 16;

/// Three cluttered halls in a row, entered from the west and joined by doors or passages.
pub(crate) fn halls() -> impl Strategy<Value = String> {
    let clutter = || prop::collection::vec((0..SIZE - 4, 0..SIZE - 4, 1..5_i64, 1..5_i64), 0..5);
    let opening = || (prop::sample::select(&["D", "P"][..]), 1..SIZE - 9, 3..10_i64);
    ([clutter(), clutter(), clutter()], [opening(), opening(), opening()]).prop_map(
        |(clutter, openings)| {
            let hall = |at: usize| {
                let (kind, offset, width) = openings[at];
                let mut text = format!("O: {kind}1@W{offset} width={width}");
                text += &match openings.get(at + 1) {
                    Some((next, offset, width)) => {
                        format!(
                            "; {next}2@E{offset} width={width} | {{ COUPLING h{} {next}2 }}",
                            at + 1
                        )
                    }
                    None => " | [D >= 0]".to_owned(),
                };
                if at > 0 {
                    text += &format!("{{ COUPLING h{} {kind}1 }}", at - 1);
                }
                for (number, &(x, y, w, h)) in clutter[at].iter().enumerate() {
                    text += &fixture(&format!("column.c{at}{number}"), [w, h], [x, y], "");
                }
                let (side, west) = (SIZE + 2, 1 + at as i64 * (SIZE + 2));
                format!("{{ < CIR.h{at} | D: {side},{side} | B: 1 | An: {west},1 | {text} > }}")
            };
            format!("< DWL.row | A: cell={CELL} | {} >", (0..3).map(hall).collect::<String>())
        },
    )
}

/// Whether a point of the plan is free floor, or the floor of a passage between two rooms.
fn is_floor(plan: &Plan, point: Point) -> bool {
    let mut passages = plan
        .openings()
        .iter()
        .filter(|it| it.kind() == OpeningKind::Passage && it.other().is_some());
    plan.modules().iter().any(|room| room.free_floor().contains(point))
        || passages.any(|it| it.gap().contains(point))
}

struct Walk<'a> {
    plan: &'a Plan,
    /// By x and then y.
    floor: &'a [Vec<bool>],
    /// In cells.
    side: i64,
}

impl Walk<'_> {
    fn stands_at(&self, at: Point) -> bool {
        let is_free = |x: i64, y: i64| {
            self.floor.get(x as usize).and_then(|column| column.get(y as usize)) == Some(&true)
        };
        (at.x..at.x + self.side).all(|x| (at.y..at.y + self.side).all(|y| is_free(x, y)))
    }

    /// The places against the inside of a wall that span an opening or lie within it.
    fn against(&self, inner: Segment) -> Vec<Point> {
        let (line, low, high) = (inner.line() / CELL, inner.low() / CELL, inner.high() / CELL);
        let x = if inner.side() == Side::West { line } else { line - self.side };
        let suits =
            |&y: &i64| (y <= low && y + self.side >= high) || (y >= low && y + self.side <= high);
        (0..=SIZE)
            .filter(suits)
            .map(|y| Point::new(x, y))
            .filter(|&at| self.stands_at(at))
            .collect()
    }

    /// Whether the square gets to stand at a doorway of each hall.
    fn halls_reached(&self) -> [bool; 3] {
        let entrance = self.plan.openings().iter().find(|opening| opening.is_entrance()).unwrap();
        let (mut seen, mut waiting) = (HashSet::new(), self.against(entrance.faces()[0].inner()));
        let docks: Vec<_> = (self.plan.openings().iter())
            .map(|it| {
                (it, it.faces().iter().map(|face| self.against(face.inner())).collect::<Vec<_>>())
            })
            .collect();
        let mut reached = [false; 3];
        while let Some(at) = waiting.pop() {
            if !seen.insert(at) || !self.stands_at(at) {
                continue;
            }
            waiting.extend(Side::ALL.map(|side| at + side.outward()));
            for (opening, sides) in &docks {
                for (face, _) in
                    opening.faces().iter().zip(sides).filter(|(_, places)| places.contains(&at))
                {
                    reached[face.module()] = true;
                    let is_lifted =
                        opening.kind() == OpeningKind::Door || self.side * CELL > opening.width();
                    let far = sides.iter().filter(|places| is_lifted && !places.contains(&at));
                    waiting.extend(far.flatten());
                }
            }
        }
        reached
    }
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn widths_agree_with_a_walk_over_every_cell(text in halls()) {
        let plan = plan(&text);
        let column = |x: i64| (0..SIZE + 2).map(|y| is_floor(&plan, Point::new(x * CELL, y * CELL))).collect();
        let floor: Vec<Vec<bool>> = (0..3 * (SIZE + 2)).map(column).collect();
        let mut expected = [Some(0); 3];
        for side in 1..=SIZE {
            let reached = Walk { plan: &plan, floor: &floor, side }.halls_reached();
            for hall in (0..3).filter(|&hall| reached[hall]) {
                expected[hall] = Some(side * CELL);
            }
        }
        prop_assert_eq!(route_widths(&plan), expected);
    }

    #[test]
    fn the_pinch_is_as_wide_as_the_route_and_lies_between_obstacles_or_at_a_doorway(text in halls()) {
        let plan = plan(&text);
        let report = one_rule("room", "route_width >= 2000").check(&plan);
        prop_assert_eq!(Some(measured(&report)), route_widths(&plan)[0]);
        for finding in report.findings() {
            let width = finding.diagnostic().measurement().unwrap().measured() as i64;
            let Some(last) = finding.witness().last() else { continue };
            let &Shape::Pinch { from, to, .. } = last.shape() else { panic!("{finding:?} has no pinch") };
            let gap = Rect::between(from, to);
            prop_assert_eq!(gap.width().max(gap.height()), width);
            let touches = |end: Point| [[0, 0], [-1, 0], [0, -1], [-1, -1]].iter().any(|&[x, y]| !is_floor(&plan, end + Point::new(x, y)));
            let mut faces = plan.openings().iter().flat_map(|opening| opening.faces());
            let is_at_doorway = faces.any(|face| face.inner().line() == from.x);
            prop_assert!(touches(from) && touches(to) || is_at_doorway, "{finding:?}");
        }
    }
}
