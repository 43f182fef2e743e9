//! Whole answers: the first, a cheaper one if there is one, and others that differ.

use std::cmp::Reverse;
use std::collections::{BTreeSet, VecDeque};
use std::rc::Rc;

use super::bench::{Bench, Node};
use super::mend::{is_mendable, mend};
use crate::costs::Job;
use crate::problem::Site;

/// An answer of no more edits than this is tried again whole, in case one edit serves two sites.
const FEW: usize = 3;
/// How many other ways are tried for each alternative that is asked for.
const TRIES_FOR_EACH: usize = 6;

pub(crate) struct Found {
    /// The best first. There is always one.
    pub(crate) answers: Vec<Rc<Node>>,
    /// Whether the first took all the steps that it was allowed.
    pub(crate) ran_out: bool,
}

pub(crate) fn answers(bench: &mut Bench) -> Found {
    let root = bench.root.clone();
    bench.last_step = bench.options.effort.into();
    let first = solve(bench, root.clone());
    let ran_out = bench.steps >= bench.last_step;
    let mut first = pruned(bench, first);
    if (2..=FEW).contains(&first.edits.len())
        && first.judged.problems.is_empty()
        && !is_local(&root, &first)
    {
        let cheaper =
            mend(bench, &root, None, first.cost - 1).filter(|it| it.judged.problems.is_empty());
        first = cheaper.map_or(first, |it| pruned(bench, it));
    }
    let mut answers = with_alternatives(bench, first);
    answers.sort_by_key(|it| (it.judged.problems.len(), it.cost));
    answers.truncate(bench.options.count);
    Found { answers, ran_out }
}

/// Whether there was one site, or only doors were changed, so that no edit could serve two.
fn is_local(root: &Node, answer: &Node) -> bool {
    let all = &root.judged.problems;
    let is_of_doors = answer.edits.iter().all(|edit| edit.subject().contains('.'));
    is_of_doors || all.iter().all(|it| it.site == all[0].site)
}

/// Mends each site in turn, doors first, until every one has been tried as it stands.
fn solve(bench: &mut Bench, mut node: Rc<Node>) -> Rc<Node> {
    let state = |node: &Node, site: &Site| -> Vec<String> {
        let here = node.judged.problems.iter().filter(|it| it.site == *site && is_mendable(it));
        here.map(|it| it.key.clone()).collect()
    };
    let mut tried = BTreeSet::from([Vec::new()]);
    while !bench.must_stop() {
        let sites = node.judged.problems.iter().map(|it| &it.site);
        let Some(site) = sites.filter(|site| !tried.contains(&state(&node, site))).min().cloned()
        else {
            break;
        };
        tried.insert(state(&node, &site));
        if let Some(better) = mend(bench, &node, Some(&site), u64::MAX) {
            tried.insert(state(&better, &site));
            bench.progress.left = bench.progress.left.min(better.judged.problems.len());
            node = better;
        }
    }
    node
}

/// Without any edit that it can do without, dearest first.
fn pruned(bench: &mut Bench, mut node: Rc<Node>) -> Rc<Node> {
    loop {
        let mut order: Vec<usize> = (0..node.edits.len()).collect();
        order.sort_by_key(|&at| Reverse(bench.cost(&node.edits[at..=at])));
        let without = |at: usize| {
            let mut edits = node.edits.clone();
            edits.remove(at);
            let is_no_worse = |less: &Node| {
                less.judged.problems.iter().all(|it| node.judged.problem(&it.key).is_some())
            };
            (!bench.is_cancelled()).then(|| bench.check(edits)).flatten().filter(is_no_worse)
        };
        match order.into_iter().find_map(without) {
            Some(less) => node = Rc::new(less),
            None => return node,
        }
    }
}

/// Each alternative does without one more piece of work of an answer that is known.
fn with_alternatives(bench: &mut Bench, first: Rc<Node>) -> Vec<Rc<Node>> {
    let root = bench.root.clone();
    let works = |node: &Node| -> BTreeSet<(Job, String)> {
        node.edits
            .iter()
            .filter_map(|edit| {
                Some((edit.job(&root.judged.layout.plan)?, edit.subject().to_owned()))
            })
            .collect()
    };
    let branches = |node: &Rc<Node>, bans: &[(Job, String)]| -> Vec<_> {
        works(node).into_iter().rev().map(|ban| (node.clone(), [bans, &[ban]].concat())).collect()
    };
    let (count, most_left) = (bench.options.count, first.judged.problems.len());
    let (mut waiting, mut all) = (VecDeque::from(branches(&first, &[])), vec![first]);
    for _ in 0..TRIES_FOR_EACH.saturating_mul(count - 1) {
        let Some((known, bans)) =
            waiting.pop_front().filter(|_| all.len() < count && !bench.is_cancelled())
        else {
            break;
        };
        bench.bans = bans;
        bench.last_step = bench.steps + u64::from(bench.options.effort) / 2;
        let rest = known.edits.iter().filter(|edit| bench.permits(edit)).cloned().collect();
        let start = bench.check(rest).map_or(root.clone(), Rc::new);
        let other = solve(bench, start);
        let other = pruned(bench, other);
        let is_sound =
            other.judged.problems.iter().all(|it| root.judged.problem(&it.key).is_some());
        if is_sound
            && other.judged.problems.len() <= most_left
            && all.iter().all(|it| works(it) != works(&other))
        {
            waiting.extend(branches(&other, &bench.bans));
            all.push(other);
        }
    }
    all
}
