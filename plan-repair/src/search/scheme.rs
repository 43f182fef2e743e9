//! A scheme worked out into edits, with its walls moved by as little as will do.

use super::bench::{Bench, Node};
use super::combine::{add, is_same_wall};
use crate::arrange::{Arrangement, Arrival, Needs, Task, arrange};
use crate::edit::{Edit, partitions_of};
use crate::layout::Layout;
use crate::propose::{FARTHEST_WALL, Scheme};

/// The shares of its farthest move that a wall is tried at, until one leaves the plan sound.
const LADDER: [f64; 7] = [1.0, 0.7, 0.5, 0.33, 0.2, 0.1, 0.05];
/// The least move of a wall is found to within this.
const CLOSE_ENOUGH: i64 = 40;
/// Rounding on a slope may leave this many square millimetres of a fixture in a wall.
const CRUMB: f64 = 5000.0;

impl Bench<'_> {
    /// All the edits that a scheme comes to, the node's own included.
    pub(super) fn work_out(
        &mut self,
        node: &Node,
        scheme: &Scheme,
        needs: &Needs,
    ) -> Option<Arrangement> {
        let new = match &scheme.arrival {
            Some(Arrival::New(fit)) => Some(fit),
            _ => None,
        };
        let plan = &node.judged.layout.plan;
        let shared = scheme.instead_of.map(|from| needs.shared(plan, [from, scheme.room], new));
        let needs = shared.as_ref().unwrap_or(needs);
        let mut moves = Vec::new();
        for _ in &scheme.walls {
            moves.push(self.farthest(node, scheme, &moves)?);
        }
        let mut best = self.arranged(node, scheme, needs, &moves)?;
        // The wall that has the least room to move is the likeliest to crowd what lies beyond it.
        let mut order = Vec::from_iter(0..moves.len());
        order.sort_by_key(|&at| moves[at]);
        for at in order {
            let mut too_little = 0;
            while moves[at] - too_little > CLOSE_ENOUGH.max(2 * self.grain.cell)
                && !self.must_stop()
            {
                let mut less = moves.clone();
                less[at] = self.grain.up(((too_little + moves[at]) / 20 * 10) as f64);
                match self.arranged(node, scheme, needs, &less) {
                    Some(found) => (best, moves) = (found, less),
                    None => too_little = less[at],
                }
            }
        }
        best.upset += scheme.upset + 10.0 * moves.iter().sum::<i64>() as f64;
        Some(best)
    }

    /// How far the next wall of a scheme can go, after those that have their `moves`.
    fn farthest(&mut self, node: &Node, scheme: &Scheme, moves: &[i64]) -> Option<i64> {
        let grain = self.grain;
        let mut is_sound = |by: i64| {
            let layout = self.prepared(node, scheme, &[moves, &[by]].concat()).and_then(|it| it.1);
            layout.is_some_and(|it| !crowds_others(&it, &node.judged.layout, scheme.room))
        };
        let ladder = LADDER.map(|share| grain.up(share * FARTHEST_WALL));
        let rung = ladder.iter().position(|&by| is_sound(by))?;
        let (mut sound, mut too_far) = (ladder[rung], ladder[rung.saturating_sub(1)]);
        while too_far - sound > CLOSE_ENOUGH.max(2 * grain.cell) {
            let by = grain.up(((sound + too_far) / 20 * 10) as f64);
            *(if is_sound(by) { &mut sound } else { &mut too_far }) = by;
        }
        Some(sound)
    }

    /// The edits that come before anything is placed, and where they leave things if there are any.
    fn prepared(
        &mut self,
        node: &Node,
        scheme: &Scheme,
        moves: &[i64],
    ) -> Option<(Vec<Edit>, Option<Layout>)> {
        let (mut edits, mut layout) = (node.edits.clone(), None);
        scheme.prelude.iter().for_each(|edit| add(&mut edits, edit.clone(), &node.judged.layout));
        for (wall, &by) in scheme.walls.iter().zip(moves) {
            let now: &Layout = layout.as_ref().unwrap_or(&node.judged.layout);
            // The first of two walls makes the second longer.
            let all = partitions_of(&now.plan, scheme.room);
            let wall = all.iter().find(|it| is_same_wall(it.line(), wall.line()))?;
            add(&mut edits, Edit::move_wall(wall, by), now);
            layout = Some(self.lay(&edits)?);
        }
        if layout.is_none() && !scheme.prelude.is_empty() {
            layout = Some(self.lay(&edits)?);
        }
        Some((edits, layout))
    }

    fn arranged(
        &mut self,
        node: &Node,
        scheme: &Scheme,
        needs: &Needs,
        moves: &[i64],
    ) -> Option<Arrangement> {
        self.steps += 1;
        let (mut edits, layout) = self.prepared(node, scheme, moves)?;
        let layout = layout.as_ref().unwrap_or(&node.judged.layout);
        let in_the_way = self.root.judged.new_nuisances(layout).flat_map(|it| it.culprits);
        let evicted: Vec<String> = in_the_way.chain(scheme.evicted.iter().cloned()).collect();
        let found = arrange(&Task {
            layout,
            judged: &node.judged,
            room: scheme.room,
            needs,
            arrival: scheme.arrival.as_ref(),
            evicted: &evicted,
            clear: &scheme.clear,
            barred: &scheme.barred,
            is_cautious: scheme.is_cautious,
            grain: self.grain,
            price: &|fixture| self.price(fixture, &node.edits),
        })?;
        found.edits.into_iter().for_each(|edit| add(&mut edits, edit, layout));
        Some(Arrangement { edits, ..found })
    }
}

/// Whether a wall has pushed something out of another room's floor, which no layout of this room mends.
fn crowds_others(now: &Layout, before: &Layout, room: usize) -> bool {
    let outside = |layout: &Layout, at: usize| -> f64 {
        let (plan, own) = (&layout.plan, &layout.plan.modules()[at]);
        let fixtures = own.fixtures().iter().map(|&it| plan.fixtures()[it].footprint());
        fixtures.map(|it| it.difference(own.true_interior()).area()).sum()
    };
    let mut others = now.plan.modules().iter().zip(before.plan.modules()).enumerate();
    others.any(|(at, (now_room, was))| {
        at != room
            && now_room.true_interior() != was.true_interior()
            && outside(now, at) > outside(before, at) + CRUMB
    })
}
