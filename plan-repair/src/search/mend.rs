//! Mending one site: ideas are checked cheapest first, and one that helps leads to more.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use super::bench::{Bench, Node};
use super::combine::add;
use crate::arrange::{Arrival, Needs};
use crate::concern::Concern;
use crate::costs::Job;
use crate::edit::Edit;
use crate::problem::{Problem, Site};
use crate::propose::{self, Idea, Scheme};
use crate::shape::Oblong;

/// The steps that one site may take. Past the first figure, only schemes are followed up.
const STEPS: [u64; 2] = [120, 650];
/// How many plain tries are checked at one cost.
const TRIES_AT_A_COST: u32 = 24;
/// How many results that cost the same and leave as many problems are built on.
const BEAM: u32 = 3;
const DEEPEST: u32 = 5;
/// How many other places a scheme tries, if the checker refuses its first for a reason that it
/// cannot learn from.
const RETRIES: usize = 3;

/// A checked set of edits that ideas are built on.
struct Branch {
    node: Rc<Node>,
    depth: u32,
    /// The key and the size of each problem that it has yet to mend.
    open: Vec<(String, f64)>,
}

enum Step {
    Check { edits: Vec<Edit>, is_a_step: bool },
    WorkOut(Scheme),
    CheckScheme { edits: Vec<Edit>, scheme: Scheme, places: Vec<(String, Oblong)>, known: usize },
}

struct Mending<'b, 'a> {
    bench: &'b mut Bench<'a>,
    base: Rc<Node>,
    /// `None` for every site at once.
    site: Option<&'b Site>,
    ceiling: u64,
    needs: Needs,
    /// By cost, then upset, then age.
    queue: BTreeMap<(u64, u64, usize), (Rc<Branch>, Step)>,
    queued: usize,
    seen: BTreeSet<String>,
    tries: BTreeMap<u64, u32>,
    built_on: BTreeMap<(u64, usize), u32>,
    best: Option<Rc<Node>>,
}

/// The cheapest edits found that mend a site, or else most of it, and make nothing else worse.
/// They include those of `base`, and cost no more than `ceiling`.
pub(super) fn mend(
    bench: &mut Bench,
    base: &Rc<Node>,
    site: Option<&Site>,
    ceiling: u64,
) -> Option<Rc<Node>> {
    let start = bench.steps;
    let mut own = Mending {
        bench,
        base: base.clone(),
        site,
        ceiling,
        needs: Needs::of(&base.judged),
        queue: BTreeMap::new(),
        queued: 0,
        seen: BTreeSet::from([format!("{:?}", base.edits)]),
        tries: BTreeMap::new(),
        built_on: BTreeMap::new(),
        best: None,
    };
    own.build_on(base.clone(), 0);
    while let Some(((cost, ..), (branch, step))) = own.queue.pop_first() {
        let spent = own.bench.steps - start;
        if own.bench.must_stop() || spent > STEPS[usize::from(site.is_some())] {
            break;
        }
        if own.is_idle(&branch, &step) {
            continue;
        }
        let mended = match step {
            Step::WorkOut(scheme) => own.work_out(&branch, scheme),
            Step::CheckScheme { edits, scheme, places, known } => {
                own.check_scheme(&branch, edits, scheme, places, known)
            }
            Step::Check { edits, is_a_step } => {
                let tries = own.tries.entry(cost).or_default();
                *tries += 1;
                let is_worth_it =
                    *tries <= if spent > STEPS[0] { TRIES_AT_A_COST / 8 } else { TRIES_AT_A_COST };
                is_worth_it
                    .then(|| own.check(edits))
                    .flatten()
                    .and_then(|node| own.follow(&branch, node, is_a_step))
            }
        };
        if mended.is_some() {
            return mended;
        }
    }
    own.best
}

/// Whether any edit could change it.
pub(super) fn is_mendable(problem: &Problem) -> bool {
    !matches!(problem.concern, Concern::Fixed | Concern::Count)
        || propose::wanted_stock(problem).next().is_some()
}

impl Mending<'_, '_> {
    fn is_new(&self, problem: &Problem) -> bool {
        self.base.judged.problem(&problem.key).is_none_or(|was| problem.size() > was.size() + 0.005)
    }

    fn open<'n>(&self, node: &'n Node) -> Vec<&'n Problem> {
        let is_ours =
            |it: &Problem| self.site.is_none_or(|site| *site == it.site) && is_mendable(it);
        node.judged.problems.iter().filter(|it| is_ours(it) || self.is_new(it)).collect()
    }

    /// Whether a step fits nothing, when all that the best answer so far lacks is a fixture.
    fn is_idle(&self, branch: &Branch, step: &Step) -> bool {
        let fits = |edits: &[Edit]| {
            edits.iter().any(|it| matches!(it, Edit::Fit { .. }) && !self.base.edits.contains(it))
        };
        let is_fitting = match step {
            Step::Check { edits, .. } | Step::CheckScheme { edits, .. } => fits(edits),
            Step::WorkOut(scheme) => scheme.arrival.is_some() || fits(&branch.node.edits),
        };
        let lacks_only_stock = |best: &Rc<Node>| {
            self.open(best).iter().all(|it| it.concern == Concern::Count) && !fits(&best.edits)
        };
        !is_fitting && self.best.as_ref().is_some_and(lacks_only_stock)
    }

    fn push(&mut self, cost: u64, upset: f64, branch: &Rc<Branch>, step: Step) {
        if cost <= self.ceiling {
            self.queued += 1;
            self.queue.insert(
                (cost, upset as u64 + 1000 * u64::from(branch.depth), self.queued),
                (branch.clone(), step),
            );
        }
    }

    fn push_scheme(&mut self, branch: &Rc<Branch>, scheme: Scheme) {
        let fit = scheme
            .arrival
            .iter()
            .filter_map(|it| if let Arrival::New(fit) = it { Some(fit) } else { None });
        let mut edits = branch.node.edits.clone();
        scheme
            .prelude
            .iter()
            .chain(fit)
            .for_each(|edit| add(&mut edits, edit.clone(), &branch.node.judged.layout));
        let is_banned = |wall: &crate::Partition| self.bench.is_banned(Job::MoveWall, wall.room());
        if self.may_add(&branch.node, &edits) && !scheme.walls.iter().any(is_banned) {
            let walls = scheme.walls.len() as u64 * self.bench.options.costs.of(Job::MoveWall);
            let unpaid = |name: &&String| {
                let plan = &branch.node.judged.layout.plan;
                plan.fixtures()
                    .iter()
                    .find(|it| it.name() == *name)
                    .and_then(|it| self.bench.price(it, &edits))
            };
            let arrives = scheme
                .arrival
                .iter()
                .filter_map(|it| if let Arrival::From(name) = it { Some(name) } else { None });
            let moves: u64 =
                scheme.evicted.iter().chain(arrives).filter_map(|name| unpaid(&name)).sum();
            self.push(
                self.bench.cost(&edits) + walls + moves,
                scheme.upset,
                branch,
                Step::WorkOut(scheme),
            );
        }
    }

    fn may_add(&self, node: &Node, edits: &[Edit]) -> bool {
        edits.iter().all(|edit| node.edits.contains(edit) || self.bench.permits(edit))
    }

    /// Queues the ideas for what a node has yet to mend.
    fn build_on(&mut self, node: Rc<Node>, depth: u32) {
        let (mut open, layout) = (self.open(&node), &node.judged.layout);
        // A fixture that earlier work has made needful changes what is asked of the others.
        open.sort_by_key(|it| !(it.concern == Concern::Count && self.is_new(it)));
        let branch = Rc::new(Branch {
            node: node.clone(),
            depth,
            open: open.iter().map(|it| (it.key.clone(), it.size())).collect(),
        });
        let mut schemes: Vec<Scheme> = Vec::new();
        for problem in open.into_iter().take(if depth == 0 { usize::MAX } else { 2 }) {
            for idea in propose::ideas(problem, &node.judged, &self.bench.pins, self.bench.grain) {
                match idea {
                    Idea::Try(idea) => {
                        let mut edits = node.edits.clone();
                        idea.edits.into_iter().for_each(|edit| add(&mut edits, edit, layout));
                        if self.may_add(&node, &edits) && self.seen.insert(format!("{edits:?}")) {
                            let cost = self.bench.cost(&edits);
                            self.push(
                                cost,
                                idea.upset,
                                &branch,
                                Step::Check { edits, is_a_step: idea.is_a_step },
                            );
                        }
                    }
                    Idea::Scheme(scheme)
                        if schemes.contains(&scheme) || depth > 0 && scheme.walls.len() > 1 => {}
                    // Those that make room for a new fixture were tried from the start.
                    Idea::Scheme(Scheme { arrival: Some(Arrival::New(_)), .. })
                        if depth > 0
                            && problem.concern == Concern::Count
                            && !self.is_new(problem) => {}
                    Idea::Scheme(scheme) => schemes.push(scheme),
                }
            }
        }
        schemes.into_iter().for_each(|scheme| self.push_scheme(&branch, scheme));
    }

    fn work_out(&mut self, branch: &Rc<Branch>, scheme: Scheme) -> Option<Rc<Node>> {
        let found = self.bench.work_out(&branch.node, &scheme, &self.needs)?;
        if self.may_add(&branch.node, &found.edits)
            && self.seen.insert(format!("{:?}", found.edits))
        {
            let (cost, edits) = (self.bench.cost(&found.edits), found.edits);
            self.push(
                cost,
                found.upset,
                branch,
                Step::CheckScheme {
                    edits,
                    scheme,
                    places: found.places,
                    known: self.needs.known(),
                },
            );
        }
        None
    }

    /// Checks some edits, and keeps them if they are the best part of an answer so far.
    fn check(&mut self, edits: Vec<Edit>) -> Option<Rc<Node>> {
        let node = Rc::new(self.bench.check(edits)?);
        let rank = |node: &Node| (node.judged.problems.len(), node.cost);
        let is_better = rank(&node).0 < rank(&self.base).0
            && self.best.as_ref().is_none_or(|best| rank(&node) < rank(best));
        if is_better && !node.judged.problems.iter().any(|it| self.is_new(it)) {
            self.best = Some(node.clone());
        }
        Some(node)
    }

    fn check_scheme(
        &mut self,
        branch: &Rc<Branch>,
        edits: Vec<Edit>,
        mut scheme: Scheme,
        places: Vec<(String, Oblong)>,
        known: usize,
    ) -> Option<Rc<Node>> {
        let node = self.check(edits);
        let open: Vec<Problem> = node.iter().flat_map(|node| self.open(node)).cloned().collect();
        if node.is_some() && open.is_empty() {
            return node;
        }
        let is_here = |it: &Problem| it.site == Site::Room(scheme.room);
        // It may have waited its turn while the same was learnt from another.
        let is_stale = self.needs.known() > known && scheme.arrival.is_some();
        if (self.needs.learn(&open) || is_stale)
            && open.iter().any(|it| is_here(it) && it.concern.is_of_layout())
        {
            self.push_scheme(branch, scheme);
            return None;
        }
        // A space that was set out and is still lacking has most likely been shut off.
        let is_shut_off = |it: &Problem| {
            (is_here(it) || scheme.instead_of.is_some())
                && matches!(it.concern, Concern::FixtureSpace | Concern::Route)
        };
        if open.iter().any(is_shut_off) && self.needs.mind_the_way(scheme.room) {
            self.push_scheme(branch, scheme.clone());
        }
        let is_blamed = |place: &&(String, Oblong)| {
            open.iter().any(|it| it.fixtures().any(|name| *name == place.0))
        };
        let blamed = places.iter().find(is_blamed).or(places.last().filter(|_| node.is_none()));
        if let Some(place) = blamed.filter(|_| scheme.barred.len() < RETRIES) {
            scheme.barred.push(place.clone());
            scheme.clear.extend(
                open.iter().filter(|it| !it.concern.is_of_layout()).flat_map(|it| &it.wanted),
            );
            self.push_scheme(branch, scheme);
        }
        self.follow(branch, node?, false)
    }

    /// Gives a node back if it mends the site, and otherwise builds on it if it has got anywhere.
    fn follow(&mut self, parent: &Branch, node: Rc<Node>, is_a_step: bool) -> Option<Rc<Node>> {
        let open = self.open(&node);
        if open.is_empty() {
            return Some(node);
        }
        let has_eased = |(key, size): &(String, f64)| {
            node.judged.problem(key).is_none_or(|now| now.size() < 0.8 * size)
        };
        let helps =
            is_a_step || parent.open.iter().any(has_eased) && open.len() <= parent.open.len() + 2;
        if helps && parent.depth < DEEPEST && open.iter().all(|it| is_mendable(it)) {
            let others = self.built_on.entry((node.cost, open.len())).or_default();
            *others += 1;
            if *others <= BEAM {
                self.needs.learn(&node.judged.problems);
                self.build_on(node, parent.depth + 1);
            }
        }
        None
    }
}
