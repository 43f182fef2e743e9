//! One edit of an answer, as a builder would be told it.

use planisyn::geometry::{Edge, Region};
use planisyn::syntax::Diagnostic;
use planisyn::{Hinge, Leaf, Plan};

use crate::costs::Trade;
use crate::edit::{Edit, Shift};
use crate::layout::{door_named, fixture_named, leaves, room_named};
use crate::problem::Problem;
use crate::search::{Bench, Node};
use crate::words::Change;

/// How far the outline of a door's sweep may be from its arc.
const ARC_ERROR: f64 = 2.0;

/// One edit, with what it costs and what it is for.
#[derive(Clone, Debug)]
pub struct Work {
    edit: Edit,
    kind: &'static str,
    trade: Trade,
    cost: u64,
    words: String,
    mends: Vec<Diagnostic>,
    level: i64,
    removed: Vec<Region>,
    added: Vec<Region>,
}

impl Work {
    /// The works of an answer, in the order that they would be done.
    pub(crate) fn all(bench: &mut Bench, node: &Node) -> Vec<Self> {
        let root = bench.root.clone();
        let is_mended = |it: &&Problem| node.judged.problem(&it.key).is_none();
        let mended: Vec<&Problem> = root.judged.problems.iter().filter(is_mended).collect();
        let mut works = Vec::new();
        for (at, edit) in node.edits.iter().enumerate() {
            // A wall is found where the walls before it have left it.
            let earlier: Vec<Edit> = node.edits[..at]
                .iter()
                .filter(|it| edit.is_wall() && it.is_wall())
                .cloned()
                .collect();
            let walled = (!earlier.is_empty()).then(|| bench.lay(&earlier)).flatten();
            let (before, after) =
                (walled.as_ref().unwrap_or(&root.judged.layout), &node.judged.layout);
            let change = Change { before, after, units: bench.grain.units };
            let rooms = rooms(edit, &after.plan);
            let without = bench.check([&node.edits[..at], &node.edits[at + 1..]].concat());
            let returns = |it: &&&Problem| {
                without.as_ref().is_some_and(|less| less.judged.problem(&it.key).is_some())
            };
            let mut mends: Vec<&&Problem> = mended.iter().filter(returns).collect();
            // One that only makes way for others serves what they do.
            if mends.is_empty() {
                mends.extend(mended.iter().filter(|it| it.door.as_deref() == Some(edit.subject())));
            }
            if mends.is_empty() {
                mends.extend(mended.iter().filter(|it| {
                    it.door.is_none() && it.rooms.iter().any(|room| rooms.contains(room))
                }));
            }
            let Some(job) = edit.job(bench.plan()) else { continue };
            let [removed, added] = shapes(edit, &change).unwrap_or_default();
            works.push(Self {
                edit: edit.clone(),
                kind: job.key(),
                trade: job.trade(),
                cost: bench.options.costs.of(job),
                words: change
                    .describe(edit)
                    .unwrap_or_else(|| format!("change {}", edit.subject())),
                mends: mends.into_iter().map(|it| it.diagnostic.clone()).collect(),
                level: rooms.first().map_or(0, |&room| after.plan.modules()[room].level()),
                removed,
                added,
            });
        }
        works.sort_by_key(|work| std::cmp::Reverse(work.trade));
        works
    }

    /// The edit.
    pub fn edit(&self) -> &Edit {
        &self.edit
    }

    /// What a file of costs calls it, such as `widen_door`.
    pub fn kind(&self) -> &str {
        self.kind
    }

    /// Who does it.
    pub fn trade(&self) -> Trade {
        self.trade
    }

    /// What it costs.
    pub fn cost(&self) -> u64 {
        self.cost
    }

    /// What to do, such as `move the queen bed in main 255 mm north`.
    pub fn words(&self) -> &str {
        &self.words
    }

    /// The findings that would come back without it, or else those that it makes way for mending.
    pub fn mends(&self) -> &[Diagnostic] {
        &self.mends
    }

    /// The level that it is on.
    pub fn level(&self) -> i64 {
        self.level
    }

    /// What it takes away, for a drawing: a footprint, a wall, or a doorway and its sweep.
    pub fn removed(&self) -> &[Region] {
        &self.removed
    }

    /// What it leaves in their place.
    pub fn added(&self) -> &[Region] {
        &self.added
    }
}

/// The rooms that an edit is in.
fn rooms(edit: &Edit, plan: &Plan) -> Vec<usize> {
    let name = edit.subject();
    let of_door =
        door_named(plan, name).into_iter().flat_map(|(at, _)| plan.openings()[at].faces());
    let of_fixture = fixture_named(plan, name).map(|at| plan.fixtures()[at].module());
    of_door.map(|face| face.module()).chain(of_fixture).chain(room_named(plan, name)).collect()
}

/// What an edit changes, as it was and as it is.
fn shapes(edit: &Edit, change: &Change) -> Option<[Vec<Region>; 2]> {
    let (before, after) = (&change.before.plan, &change.after.plan);
    let footprint = |plan: &Plan, name: &str| {
        fixture_named(plan, name).map(|at| plan.fixtures()[at].footprint().clone())
    };
    Some(match edit {
        Edit::MoveWall { room, line, by } => {
            let shift = Shift::new(before, room, *line, *by).ok()?;
            [vec![shift.body()], vec![shift.body().map(|corner| corner + shift.step())]]
        }
        Edit::Fit { fixture, replaces, .. } => [
            replaces.iter().filter_map(|name| footprint(before, name)).collect(),
            vec![footprint(after, fixture)?],
        ],
        Edit::Move { fixture, .. } => {
            [vec![footprint(before, fixture)?], vec![footprint(after, fixture)?]]
        }
        Edit::Threshold { subject, .. } => {
            let gap = || door_named(after, subject).map(|(at, _)| after.openings()[at].true_gap());
            [Vec::new(), vec![footprint(after, subject).or_else(gap)?]]
        }
        _ => [doorway(before, edit.subject())?, doorway(after, edit.subject())?],
    })
}

fn doorway(plan: &Plan, name: &str) -> Option<Vec<Region>> {
    let door = &plan.openings()[door_named(plan, name)?.0];
    let mut all = vec![door.true_gap()];
    for face in door.faces() {
        let turn =
            |leaf: Edge| if leaf.direction().cross(face.outward()) < 0.0 { 90.0 } else { -90.0 };
        all.extend(
            leaves(door, face).into_iter().map(|leaf| Region::sector(leaf, turn(leaf), ARC_ERROR)),
        );
    }
    if let Some(towards) = door.hinge().filter(|_| door.leaf() == Leaf::Sliding) {
        let jambs = door.faces()[0].jambs();
        let open =
            jambs.moved((jambs.to - jambs.from) * if towards == Hinge::Low { -1.0 } else { 1.0 });
        all.push(Region::strip(open.moved(open.direction().right() * 20.0), 40.0));
    }
    all.retain(|region| !region.is_empty());
    Some(all)
}
