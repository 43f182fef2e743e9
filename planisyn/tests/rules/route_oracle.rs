//! The widest route, against a disc and a square that are walked from point to point.

use std::collections::{HashMap, HashSet};

use planisyn::geometry::{Edge, Region, Xy};
use planisyn::measure::{Shape, route_widths};
use planisyn::world::{Point, Segment, Side};
use planisyn::{OpeningKind, Plan};
use proptest::prelude::*;

use crate::sketch::{fixture, measured, one_rule, plan, seeded};

const CELL: i64 = 100;
/// Each hall is this many cells square, with a wall of one cell round it.
const SIZE: i64 = 16;

/// Three cluttered halls in a row, entered from the west and joined by doors or passages.
pub(crate) fn halls() -> impl Strategy<Value = String> {
    halls_with(0, 9)
}

/// The same, with the clutter this many cells from the doorways, and those no wider than this.
fn halls_with(margin: i64, widest: i64) -> impl Strategy<Value = String> {
    let item = (margin..SIZE - 4 - margin, 0..SIZE - 4, 1..5_i64, 1..5_i64);
    let clutter = || prop::collection::vec(item.clone(), 0..5);
    let opening = || (prop::sample::select(&["D", "P"][..]), 1..SIZE - 9, 3..=widest);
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

/// The diameter of the largest disc at each point of a grid of half cells.
struct Raster(HashMap<(i64, i64), f64>);

impl Raster {
    fn of(plan: &Plan) -> Self {
        let passages = plan.openings().iter().filter(|it| it.kind() == OpeningKind::Passage);
        let gaps: Vec<Region> =
            passages.filter(|it| it.other().is_some()).map(|it| it.true_gap()).collect();
        let floor =
            Region::combine(plan.modules().iter().map(|it| it.true_free_floor()).chain(&gaps), []);
        let edges: Vec<Edge> = floor.edges().collect();
        let points = (0..6 * (SIZE + 2)).flat_map(|x| (0..2 * (SIZE + 2)).map(move |y| (x, y)));
        let width = |(x, y): (i64, i64)| {
            let point = Xy::new(x as f64, y as f64) * (CELL / 2) as f64;
            let nearest = || edges.iter().map(|it| it.distance(point)).fold(f64::MAX, f64::min);
            floor.contains(point).then(|| ((x, y), 2.0 * nearest()))
        };
        Self(points.filter_map(width).collect())
    }

    /// The points that touch the wall of an opening, and are before three quarters of it or of the disc.
    fn against(inner: Segment, width: i64) -> Vec<(i64, i64)> {
        let x = inner.line() + if inner.side() == Side::West { width / 2 } else { -width / 2 };
        let play = (inner.length() - width).abs() / 2 + inner.length().min(width) / 4;
        let suits = |y: &i64| (y * CELL / 2 - inner.low().midpoint(inner.high())).abs() <= play;
        (0..2 * (SIZE + 2)).filter(suits).map(|y| (x * 2 / CELL, y)).collect()
    }

    fn halls_reached(&self, plan: &Plan, width: i64) -> [bool; 3] {
        let entrance = plan.openings().iter().find(|opening| opening.is_entrance()).unwrap();
        let (mut seen, mut waiting) =
            (HashSet::new(), Self::against(entrance.faces()[0].inner(), width));
        let mut reached = [false; 3];
        while !waiting.is_empty() {
            while let Some((x, y)) = waiting.pop() {
                if self.0.get(&(x, y)).is_some_and(|&room| room >= width as f64)
                    && seen.insert((x, y))
                {
                    waiting.extend([(x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)]);
                }
            }
            for faces in plan.openings().iter().map(|opening| opening.faces()) {
                let places = |at: usize| Self::against(faces[at].inner(), width);
                for at in
                    (0..faces.len()).filter(|&at| places(at).iter().any(|it| seen.contains(it)))
                {
                    reached[faces[at].module()] = true;
                    let far =
                        places(faces.len() - 1 - at).into_iter().filter(|it| !seen.contains(it));
                    waiting.extend(
                        far.filter(|it| self.0.get(it).is_some_and(|&it| it >= width as f64)),
                    );
                }
            }
        }
        reached
    }
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn a_disc_goes_wherever_a_square_as_wide_does(text in halls()) {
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
        prop_assert!(route_widths(&plan).iter().zip(&expected).all(|(disc, square)| disc >= square));
    }

    #[test]
    fn widths_agree_with_a_disc_that_is_walked_over_a_raster(text in halls_with(4, 4)) {
        let plan = plan(&text);
        let raster = Raster::of(&plan);
        for (hall, width) in route_widths(&plan).into_iter().enumerate() {
            // Keeping to the raster costs a disc up to 71 mm, and gains it a little between points.
            let (less, more) = ((width.unwrap() - 75) / CELL * CELL, (width.unwrap() + 119) / CELL * CELL);
            prop_assert!(less < CELL || raster.halls_reached(&plan, less)[hall], "{hall}: {width:?}");
            prop_assert!(!raster.halls_reached(&plan, more)[hall], "{hall}: {width:?}");
        }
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
            let gap = ((to.x - from.x) as f64).hypot((to.y - from.y) as f64);
            prop_assert!((gap - width as f64).abs() < 3.0, "{finding:?}");
            let touches = |end: Point| [[2, 2], [-2, 2], [2, -2], [-2, -2]].iter().any(|&[x, y]| !is_floor(&plan, end + Point::new(x, y)));
            let mut faces = plan.openings().iter().flat_map(|opening| opening.faces());
            let is_at_doorway = faces.any(|face| (face.inner().line() - from.x).abs() <= width);
            prop_assert!(touches(from) && (touches(to) || is_at_doorway), "{finding:?}");
        }
    }
}
