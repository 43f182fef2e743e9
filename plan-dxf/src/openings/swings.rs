//! Doors that are drawn as the arcs that their leaves sweep.
//!
//! Either end of an arc may be the shut one, and two arcs may be one door. Each reading is fitted to
//! the walls, and the best fits are taken first.

use std::ops::RangeInclusive;

use plan_import::plane::Span;
use planisyn::geometry::{Bounds, Edge, Frame, Xy};
use planisyn::{Leaf, OpeningKind};

use super::hole::{Fit, Hole, squared};
use super::{Found, Openings, Sign};
use crate::layers::{Role, Roles};
use crate::lines::{Boxes, Budget, Lines};
use crate::sheet::{Arc, Sheet, Stroke};
use crate::walls::Walls;

const DEGREES: RangeInclusive<f64> = 18.0..=200.0;
/// In millimetres, as are the rest.
const RADIUS: RangeInclusive<f64> = 280.0..=2500.0;
/// A wider arc is a door only on a layer of doors.
const WIDEST_UNNAMED: f64 = 1500.0;
/// A narrower leaf is half of a door, or the door of a cupboard.
const NARROWEST_DOOR: f64 = 430.0;
/// A frame may take this much of a hole on each side.
const FRAME: f64 = 260.0;
/// The thickness of an open leaf, which stands in the way.
const LEAF: f64 = 40.0;
/// The tips of a pair of leaves may be this far apart.
const MULLION: f64 = 260.0;

pub(crate) struct Swing {
    arc: Arc,
    layer: usize,
    pub(crate) role: Role,
    /// Whether a line runs from the hinge to each end.
    leaves: [bool; 2],
    /// The end at which it is shut, if that is known. Our own arcs start there.
    shut: Option<usize>,
}

/// One way to read one swing or two.
struct Reading {
    /// In millimetres of misfit.
    cost: f64,
    swings: [usize; 2],
    found: Found,
}

/// The arcs that may be doors.
pub(crate) fn find(sheet: &Sheet, roles: &Roles, budget: &Budget) -> Vec<Swing> {
    let may_hold = |role| match role {
        Role::Door | Role::Opening | Role::Wall => true,
        Role::Unknown | Role::Window => !roles.are_doors_given,
        _ => false,
    };
    let mut swings = Vec::new();
    for stroke in roles.strokes(sheet, may_hold) {
        let is_door_sized =
            |arc: &Arc| DEGREES.contains(&arc.degrees) && RADIUS.contains(&arc.radius());
        let layer = roles.symbol(stroke).map_or(stroke.layer, |it| sheet.inserts[it.insert].layer);
        let (role, is_clockwise) = (roles.of(sheet, stroke), stroke.corners[0].bulge < 0.0);
        let shut = (sheet.is_from_plan && role == Role::Door).then_some(usize::from(is_clockwise));
        let swing = |arc| Swing { arc, layer, role, leaves: [false; 2], shut };
        swings.extend(stroke.arcs().into_iter().filter(is_door_sized).map(swing));
    }
    if !swings.is_empty() {
        let straights = roles.strokes(sheet, may_hold).flat_map(Stroke::straights);
        let is_long =
            |edge: &Edge| (0.8 * RADIUS.start()..1.2 * RADIUS.end()).contains(&edge.length());
        let lines = Lines::new(straights.filter(is_long).collect(), budget);
        swings.iter_mut().for_each(|swing| swing.leaves = drawn_leaves(swing.arc, &lines));
    }
    swings.retain(|swing| {
        swing.is_named() || swing.leaves != [false; 2] && swing.arc.radius() <= WIDEST_UNNAMED
    });
    swings
}

/// Whether a line runs from the centre of an arc to each of its ends, at any scale.
pub(crate) fn drawn_leaves(arc: Arc, lines: &Lines) -> [bool; 2] {
    let near: Vec<_> = lines.round(arc.centre, slack(arc)).collect();
    arc.ends.map(|end| near.iter().any(|&(_, edge)| is_leaf(arc, end, edge)))
}

fn slack(arc: Arc) -> f64 {
    0.14 * arc.radius()
}

fn is_leaf(arc: Arc, end: Xy, edge: Edge) -> bool {
    [edge, edge.reversed()]
        .iter()
        .any(|it| it.from.distance(arc.centre).max(it.to.distance(end)) <= slack(arc))
}

impl Swing {
    fn is_named(&self) -> bool {
        matches!(self.role, Role::Door | Role::Opening)
    }

    /// Those of some lines that are its arc or its leaf.
    pub(crate) fn lines(&self, lines: &Lines) -> Vec<usize> {
        let arc = self.arc;
        let is_own = |edge: Edge| {
            let points = [edge.from, edge.middle(), edge.to];
            let is_short = edge.length() < arc.radius() / 2.0;
            // A jamb also lies by the shut end of the arc, but runs away from the hinge's side.
            let is_chord = is_short && points.iter().all(|&it| arc.passes(it, slack(arc) / 3.0));
            is_chord || arc.ends.iter().any(|&end| is_leaf(arc, end, edge))
        };
        let reach = Bounds::between(arc.centre, arc.centre).grown(arc.radius() + slack(arc));
        lines.near(reach).filter(|it| is_own(it.1)).map(|it| it.0).collect()
    }

    /// Where its tip may be when it is shut, each with the way that it would open and the doubt of
    /// it. A leaf is drawn open.
    fn shuts(&self) -> Vec<(Xy, Xy, f64)> {
        let Arc { centre, ends, degrees } = self.arc;
        let doubt =
            |end: usize| if self.leaves[end] && !self.leaves[1 - end] { 220.0 } else { 0.0 };
        let mut shuts = vec![
            (ends[0], (ends[0] - centre).left(), doubt(0)),
            (ends[1], (ends[1] - centre).right(), doubt(1)),
        ];
        if let Some(end) = self.shut {
            return vec![shuts[end]];
        }
        if degrees > 150.0 {
            let arm = (ends[0] - centre).turned(degrees / 2.0);
            shuts.push((centre + arm, arm.left(), 0.0));
        }
        shuts
    }
}

/// Adds the doors that fit.
pub(super) fn hang(swings: &[Swing], walls: &Walls, ink: &Lines, openings: &mut Openings) {
    let hanger = Hanger { swings, walls: &walls.lines, ink };
    let reach =
        |it: &Swing| Bounds::between(it.arc.centre, it.arc.centre).grown(it.arc.radius() + MULLION);
    let boxes = Boxes::new(swings.iter().map(reach), openings.budget);
    let mut readings = Vec::new();
    for (own, swing) in swings.iter().enumerate() {
        readings.extend(hanger.singles(own));
        let others = boxes.near(reach(swing)).into_iter().filter(|&other| other > own);
        readings.extend(
            others
                .filter(|_| openings.budget.spend(20))
                .flat_map(|other| hanger.doubles([own, other])),
        );
    }
    readings.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    let mut is_hung = vec![false; swings.len()];
    for Reading { swings, found, .. } in readings {
        if swings.iter().all(|&at| !is_hung[at]) {
            // One that finds its place taken is the same door, drawn twice or swinging both ways.
            openings.add(found);
            swings.iter().for_each(|&at| is_hung[at] = true);
        }
    }
    let strays = swings.iter().zip(is_hung).filter(|(swing, is_hung)| {
        !is_hung && swing.role == Role::Door && swing.arc.radius() >= 1.5 * NARROWEST_DOOR
    });
    openings.strays.extend(strays.map(|it| it.0.arc.centre));
}

struct Hanger<'a> {
    swings: &'a [Swing],
    walls: &'a Lines<'a>,
    ink: &'a Lines<'a>,
}

impl Hanger<'_> {
    fn singles(&self, at: usize) -> Vec<Reading> {
        let swing = &self.swings[at];
        let read = |(tip, opens, doubt): (Xy, Xy, f64)| {
            let shut = Edge::new(swing.arc.centre, tip);
            let (cost, found) = self.fit(swing, shut, opens)?;
            let found = Found {
                hinged_towards: Some(-shut.direction()),
                widest: Some(shut.length() - LEAF),
                ..found
            };
            (shut.length() >= NARROWEST_DOOR).then_some(Reading {
                cost: cost + doubt,
                swings: [at; 2],
                found,
            })
        };
        swing.shuts().into_iter().filter_map(read).collect()
    }

    fn doubles(&self, swings: [usize; 2]) -> Vec<Reading> {
        /// A fit of both leaves is better than as good a fit of each.
        const TOGETHER: f64 = 120.0;
        let [a, b] = swings.map(|at| &self.swings[at]);
        let shut = Edge::new(a.arc.centre, b.arc.centre);
        let read = |(own, other): ((Xy, Xy, f64), (Xy, Xy, f64))| {
            let tips = Edge::new(own.0, other.0);
            let is_in_line = [tips.from, tips.to].iter().all(|&it| shut.distance(it) <= 2.0 * LEAF);
            let across =
                Edge::new(own.0 - shut.direction() * LEAF, other.0 + shut.direction() * LEAF);
            let meet =
                is_in_line && tips.length() <= MULLION && own.1.unit().dot(other.1.unit()) > 0.9;
            // A wall before them, or a post behind, stands between two doors.
            let is_parted = |&depth: &f64| {
                self.walls.crossed(across.moved(own.1.unit() * depth)).next().is_some()
            };
            if !meet || [2.0 * LEAF, -LEAF / 2.0].iter().any(is_parted) {
                return None;
            }
            let (cost, found) = self.fit(a, shut, own.1)?;
            let widest = Some(a.arc.radius() + b.arc.radius() - 2.0 * LEAF);
            let found = Found { leaf: Some(Leaf::Double), widest, ..found };
            Some(Reading { cost: cost + own.2.max(other.2) - TOGETHER, swings, found })
        };
        let pairs =
            a.shuts().into_iter().flat_map(|own| b.shuts().into_iter().map(move |it| (own, it)));
        pairs.filter_map(read).collect()
    }

    /// The best hole for a door that is shut along this line, with its misfit.
    fn fit(&self, swing: &Swing, shut: Edge, opens: Xy) -> Option<(f64, Found)> {
        let shut = if shut.direction().cross(opens) > 0.0 { shut } else { shut.reversed() };
        let is_exact = swing.shut.is_some();
        let frame = if is_exact { Frame::along(shut) } else { squared(shut, self.walls) };
        let sign = Hole { frame, along: Span::new(0.0, shut.length()), across: Span::default() };
        let cost = |&(hole, fit): &(Hole, Fit)| {
            let ends = hole.along.low.abs() + (hole.along.high - sign.along.high).abs();
            let off = hole.across.low.max(-hole.across.high).max(0.0);
            let doubt = match fit {
                Fit::Cut => 0.0,
                Fit::Between => 380.0,
                Fit::Uncut if self.has_frame(hole) => 300.0,
                Fit::Uncut => 450.0,
                Fit::Half => 400.0,
            };
            doubt + ends / 2.0 + 2.0 * off
        };
        let cut = sign.cut(self.walls, FRAME, false);
        // An arc among windows is a casement, unless it stands in a hole that is otherwise empty.
        let fits = match swing.role {
            _ if swing.is_named() => vec![cut, sign.half(self.walls), sign.behind(self.walls)],
            Role::Window => vec![cut.filter(|it| it.1 == Fit::Cut && !self.has_frame(it.0))],
            _ => vec![
                cut,
                sign.half(self.walls),
                sign.behind(self.walls).filter(|_| swing.arc.degrees > 70.0),
            ],
        };
        let best = fits
            .into_iter()
            .flatten()
            .map(|it| (cost(&it), it.0))
            .min_by(|a, b| a.0.total_cmp(&b.0));
        let stands_alone = || is_exact || self.is_in_glazing(swing, shut);
        let (cost, hole) = best.or_else(|| stands_alone().then(|| (900.0, sign.thickened())))?;
        let hole = if is_exact { Hole { along: sign.along, ..hole } } else { hole };
        let found = Found::new(OpeningKind::Door, hole, Sign::Swing(swing.layer));
        Some((cost, Found { opens_towards: Some(frame.y_axis()), ..found }))
    }

    /// Whether some line of a door or a window runs through the middle of a hole.
    fn has_frame(&self, hole: Hole) -> bool {
        let inner = hole.grown(-0.4 * hole.along.length(), -0.2 * hole.across.length());
        self.ink.seen(hole.frame, inner.local()).next().is_some()
    }

    /// Whether glazing carries on from both ends of a door.
    fn is_in_glazing(&self, swing: &Swing, shut: Edge) -> bool {
        let beyond = [-FRAME, shut.length() + FRAME].map(|it| shut.at(it));
        swing.is_named() && beyond.iter().all(|&it| self.ink.round(it, 2.0 * LEAF).next().is_some())
    }
}
