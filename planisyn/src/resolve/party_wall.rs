//! Finds the place of a door that is declared once, in the wall that its rooms share.

use std::cell::OnceCell;

use super::berth::Berth;
use super::context::Context;
use super::joint::Named;
use super::placement::Placement;
use super::run::{Misfit, Run, is_far_end, point_along};
use super::setting::Setting;
use super::slope::Lining;
use super::slot::Slot;
use crate::figure::{SHARPEST_BEND, SLACK, nearest_side, segment_of, xy};
use crate::geometry::{Edge, Xy};
use crate::model::{Joint, side_letter};
use crate::syntax::Diagnostic;
use crate::{Hinge, Opening, Plan, codes};

/// Each pass brings the chord of a curve much nearer to the width that it should have.
const CHORD_PASSES: usize = 4;

/// One room's side of a joint. It has no berth if it is broken.
pub(super) struct Half {
    pub(super) opening: Opening,
    pub(super) berth: Option<Berth>,
}

/// An unbroken stretch of shared wall, in the dwelling's frame, with the first room to its left.
struct Stretch {
    /// In the world.
    edges: Vec<Edge>,
    run: Run,
}

struct Walls<'a> {
    plan: &'a Plan,
    /// From the world to the dwelling's frame, which is the one that a joint is written in.
    to_dwelling: Placement,
    linings: Vec<OnceCell<Lining>>,
}

/// The halves that each module of the plan gains. It is empty if there are none at all.
pub(super) fn halves(
    joints: &[Named],
    (slots, settings): (&[Slot], &[Setting]),
    (plan, to_world): (&Plan, Placement),
    context: &mut Context,
) -> Vec<Vec<Half>> {
    if joints.is_empty() {
        return Vec::new();
    }
    let linings = settings.iter().map(|_| OnceCell::new()).collect();
    let walls = Walls { plan, to_dwelling: to_world.inverse(), linings };
    let mut all: Vec<Vec<Half>> = settings.iter().map(|_| Vec::new()).collect();
    for joint in joints {
        let [Some(first), Some(second)] = joint.items.map(|at| slots[at].module()) else {
            continue;
        };
        let declared = joint.declared;
        let found = walls.find(declared, [first, second]).map_err(|finding| {
            let [one, other] = declared.room_names();
            finding.at(declared.opening.span()).with_subject(one).with_subject(other)
        });
        let found = context.keep(found).flatten();
        let to_local = settings[first].to_world.inverse();
        let hinge = found.and_then(|(jambs, hinge)| {
            Some(Hinge::at(to_local.edge(jambs), to_local.point(hinge?)))
        });
        let near = Opening { identity: joint.identity(0), hinge, ..declared.opening.clone() };
        let far = Opening { identity: joint.identity(1), hinge: None, swing: None, ..near.clone() };
        all[first].push(Half { opening: near, berth: found.map(|it| walls.berth(it.0)) });
        all[second]
            .push(Half { opening: far, berth: found.map(|it| walls.berth(it.0.reversed())) });
    }
    all
}

impl Walls<'_> {
    fn lining(&self, module: usize) -> &Lining {
        self.linings[module].get_or_init(|| Lining::of(&self.plan.modules[module]))
    }

    /// For the room that is to the left of the jambs.
    fn berth(&self, jambs: Edge) -> Berth {
        let whole = Edge::new(jambs.from.round(), jambs.to.round());
        let square = segment_of(whole, jambs.direction().right()).filter(|_| !self.plan.is_skew);
        square.map_or(Berth::Near(jambs), Berth::Square)
    }

    /// The jambs and the hinge, in the world. Rooms that share no wall get none, and coupling them
    /// reports that.
    fn find(
        &self,
        joint: &Joint,
        rooms: [usize; 2],
    ) -> Result<Option<(Edge, Option<Xy>)>, Diagnostic> {
        let stretches = self.stretches(rooms);
        if stretches.is_empty() {
            return Ok(None);
        }
        let cell = self.plan.cell;
        let width = (joint.opening.width.unwrap_or(1) * cell) as f64;
        let Stretch { edges, run } = choose(joint, &stretches, width)?;
        let middle = run
            .middle(width, joint.distance, cell)
            .map_err(|it| misfit(joint, run.cells(cell), it))?;
        let chord =
            |half| Edge::new(point_along(edges, middle - half), point_along(edges, middle + half));
        let half = (0..CHORD_PASSES)
            .fold(width / 2.0, |half, _| half + (width - chord(half).length()) / 2.0);
        let jambs = chord(half);

        let written = self.to_dwelling.edge(jambs);
        let is_far = is_far_end(written, joint.hinge).map_err(|[one, other]| {
            Diagnostic::error(
                codes::ATTRIBUTE,
                format!("{} has no jamb on that side", describe(joint)),
            )
            .with_hint(format!("write `hinge={one}` or `hinge={other}`"))
        })?;
        let hinge = joint
            .hinge
            .map(|_| is_far)
            .or(joint.opening.hinge.map(|it| is_far != (it == Hinge::High)));
        Ok(Some((jambs, hinge.map(|is_far| if is_far { jambs.to } else { jambs.from }))))
    }

    fn stretches(&self, rooms: [usize; 2]) -> Vec<Stretch> {
        let [a, b] = rooms.map(|at| &self.plan.modules[at]);
        let edges: Vec<Edge> = if a.level != b.level {
            Vec::new()
        } else if self.plan.is_skew {
            self.lining(rooms[0]).outline.shared_with(&self.lining(rooms[1]).outline).collect()
        } else {
            let shared = a.outline().shared_boundary(b.outline());
            shared.iter().map(|it| Edge::new(xy(it.end()), xy(it.start()))).collect()
        };
        let chains = if self.plan.is_skew {
            chained(edges)
        } else {
            edges.into_iter().map(|it| vec![it]).collect()
        };
        chains.into_iter().filter_map(|edges| self.stretch(edges, rooms)).collect()
    }

    /// It is clear where both rooms have floor behind it.
    fn stretch(&self, edges: Vec<Edge>, rooms: [usize; 2]) -> Option<Stretch> {
        let (mut walked, mut open) = (0.0, [[f64::INFINITY, f64::NEG_INFINITY]; 2]);
        for &edge in &edges {
            let near = self.lining(rooms[0]).open_part(edge);
            let far = self.lining(rooms[1]).open_part(edge.reversed());
            let far = far.map(|[start, end]| [edge.length() - end, edge.length() - start]);
            for (all, part) in open.iter_mut().zip([near, far]) {
                *all = part
                    .map_or(*all, |it| [all[0].min(walked + it[0]), all[1].max(walked + it[1])]);
            }
            walked += edge.length();
        }
        let clear = [open[0][0].max(open[1][0]), open[0][1].min(open[1][1])];
        let ends = self.to_dwelling.edge(Edge::new(edges.first()?.from, edges.last()?.to));
        let slack = if self.plan.is_skew { SLACK / 2.0 } else { 0.0 };
        let clear = if clear[0] < clear[1] { clear } else { [0.0; 2] };
        Some(Stretch { edges, run: Run { ends, clear, slack } })
    }
}

/// Joins edges that follow one another with no more than a slight bend.
fn chained(mut edges: Vec<Edge>) -> Vec<Vec<Edge>> {
    let follows = |before: &Edge, after: &Edge| {
        before.to.distance(after.from) <= 3.0 * SLACK
            && before.direction().dot(after.direction()) >= SHARPEST_BEND
    };
    let mut chains = Vec::new();
    while let Some(seed) = edges.pop() {
        let mut chain = std::collections::VecDeque::from([seed]);
        while let Some(at) = edges.iter().rposition(|it| follows(it, &chain[0])) {
            chain.push_front(edges.remove(at));
        }
        while let Some(at) = edges.iter().rposition(|it| follows(&chain[chain.len() - 1], it)) {
            chain.push_back(edges.remove(at));
        }
        chains.push(chain.into());
    }
    chains
}

/// The one stretch that is on the side named and can hold it, or else the longest on that side.
fn choose<'a>(joint: &Joint, all: &'a [Stretch], width: f64) -> Result<&'a Stretch, Diagnostic> {
    let side = |it: &Stretch| nearest_side(it.run.ends.direction().right());
    let named = || all.iter().filter(|it| joint.wall.is_none_or(|wall| wall == side(it)));
    let roomy: Vec<_> = named().filter(|it| it.run.holds(width)).collect();
    let [first, second] = joint.room_names();
    let ways = |among: Vec<&Stretch>| {
        let line =
            |it| format!("`{} {first} {second} wall {}`", joint.verb(), side_letter(side(it)));
        let mut lines: Vec<_> = among.into_iter().map(line).collect();
        lines.sort();
        lines.dedup();
        lines
    };
    let error = |message| Diagnostic::error(codes::OPENING_OFF_EDGE, message);
    if roomy.len() > 1 {
        let message = format!("`{first}` and `{second}` share {} stretches of wall", roomy.len());
        let hint = match &ways(roomy)[..] {
            [_] => {
                "they are on one side, so write the opening in each room's `O:`, with a `COUPLING`"
                    .to_owned()
            }
            ways => format!("say which side of `{first}` it is in: {}", ways.join(" or ")),
        };
        return Err(error(message).with_hint(hint));
    }
    named().max_by_key(|it| (it.run.holds(width), it.run.cells(1))).ok_or_else(|| {
        error(format!("`{second}` is not on that side of `{first}`"))
            .with_hint(format!("write {}", ways(all.iter().collect()).join(" or ")))
    })
}

fn describe(joint: &Joint) -> String {
    let [first, second] = joint.room_names();
    format!("the {} between `{first}` and `{second}`", joint.opening.kind.noun())
}

fn misfit(joint: &Joint, clear: i64, misfit: Misfit) -> Diagnostic {
    let (subject, width) = (describe(joint), joint.opening.width.unwrap_or(1));
    let wide = format!("{subject} is {width} wide, and they share {clear} of clear wall");
    let (message, hint) = match misfit {
        Misfit::NoSuchEnd([one, other]) => (
            format!("{subject} is in a wall that has no end on that side"),
            format!("count `from {one}` or `from {other}`"),
        ),
        Misfit::TooWide if clear == 0 => (wide, "move a room so that they share more".to_owned()),
        Misfit::TooWide => {
            (wide, format!("write `width={clear}` or less, or move a room so that they share more"))
        }
        Misfit::TooFar(most) => (wide, format!("it fits up to {most} from either end")),
    };
    Diagnostic::error(codes::OPENING_OFF_EDGE, message).with_hint(hint)
}
