//! Depth-first search over choices, each of which adds difference constraints.
//!
//! Instances enter one at a time. At every node the least solution of the constraints so far is a
//! trial placement; the first thing wrong with it gives the next set of choices, and those cover
//! every way to put it right.

use std::collections::BTreeMap;

use recpol_world::{Axis, CellSet, Instance, Point, Rect};

use super::cover::{self, Carried};
use super::difference::{Bound, Offset, System, Variable, WORLD};
use super::offsets;
use super::problem::{Bond, Need, Party, Problem, Tie, Variant};

/// The steps charged for building a set or a list of choices, beside those for its size.
const OVERHEAD: u64 = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Tactic {
    /// Each Instance takes the lowest free spot and stays there. Quick and tidy, but incomplete.
    Greedy,
    /// Instances shift to make room, but each must latch to those that entered before it.
    Eager,
    /// Complete.
    Exact,
}

pub(super) enum Outcome {
    Found(Vec<(Instance, Point)>),
    Exhausted,
    OutOfSteps,
}

/// A Required latch: its owner's variable, and its position among the owner's.
type NeedKey = (Variable, usize);

#[derive(Default)]
struct Choice<'p> {
    bounds: Vec<Bound>,
    enters: Option<Entered<'p>>,
    link: Option<(NeedKey, Carried)>,
}

struct Entered<'p> {
    variant: &'p Variant,
    domain: CellSet,
}

struct Frame<'p> {
    untried: std::vec::IntoIter<Choice<'p>>,
    mark: usize,
    entered: usize,
    links: BTreeMap<NeedKey, Carried>,
}

pub(super) struct Solver<'p> {
    problem: &'p Problem<'p>,
    tactic: Tactic,
    system: System,
    entered: Vec<Entered<'p>>,
    /// The last link of each unfinished chain that covers a latch.
    links: BTreeMap<NeedKey, Carried>,
    work: u64,
}

fn bounding<'p>(options: impl IntoIterator<Item = Vec<Bound>>) -> Vec<Choice<'p>> {
    options.into_iter().map(|bounds| Choice { bounds, ..Choice::default() }).collect()
}

impl<'p> Solver<'p> {
    pub(super) fn new(problem: &'p Problem<'p>, tactic: Tactic) -> Self {
        let system = System::new(problem.variants.len() + 1);
        Self { problem, tactic, system, entered: Vec::new(), links: BTreeMap::new(), work: 0 }
    }

    pub(super) fn run(mut self, steps: u64) -> Outcome {
        let mut stack: Vec<Frame<'p>> = Vec::new();
        while let Some(choices) = self.choices() {
            self.work += OVERHEAD + 8 * choices.len() as u64;
            let (mark, entered, links) =
                (self.system.mark(), self.entered.len(), self.links.clone());
            stack.push(Frame { untried: choices.into_iter(), mark, entered, links });
            loop {
                let Some(frame) = stack.last_mut() else { return Outcome::Exhausted };
                let Some(choice) = frame.untried.next() else {
                    stack.pop();
                    continue;
                };
                if self.work > steps {
                    return Outcome::OutOfSteps;
                }
                self.system.rewind(frame.mark);
                self.entered.truncate(frame.entered);
                self.links.clone_from(&frame.links);
                if choice.bounds.iter().all(|&bound| self.system.add(bound, &mut self.work)) {
                    self.entered.extend(choice.enters);
                    self.links.extend(choice.link);
                    break;
                }
            }
        }
        let placed =
            self.variables().map(|it| (self.instance(it).clone(), self.system.position(it)));
        Outcome::Found(placed.collect())
    }

    fn variables(&self) -> std::ops::RangeInclusive<Variable> {
        1..=self.entered.len()
    }

    fn variant(&self, variable: Variable) -> &'p Variant {
        self.entered[variable - 1].variant
    }

    fn instance(&self, variable: Variable) -> &'p Instance {
        &self.variant(variable).instance
    }

    /// The ways on from here, or `None` if everything is placed and nothing is wrong.
    fn choices(&mut self) -> Option<Vec<Choice<'p>>> {
        let mended = self.keep_to_domain().or_else(|| self.bind()).or_else(|| self.latch());
        mended.or_else(|| self.separate()).or_else(|| self.enter())
    }

    /// The Instances that may have moved since they were last found sound, the newest first.
    fn unsettled(&self) -> impl Iterator<Item = Variable> + use<> {
        self.variables().rev().take(if self.tactic == Tactic::Greedy { 1 } else { usize::MAX })
    }

    fn keep_to_domain(&mut self) -> Option<Vec<Choice<'p>>> {
        self.unsettled().find_map(|variable| {
            self.work += 1;
            self.confine(Offset(variable, WORLD), &self.entered[variable - 1].domain)
        })
    }

    /// One choice for each rectangle of `allowed`, unless the offset is already in it.
    fn confine(&self, offset: Offset, allowed: &CellSet) -> Option<Vec<Choice<'p>>> {
        let now = self.system.position(offset.0) - self.system.position(offset.1);
        (!allowed.contains(now)).then(|| bounding(allowed.rects().map(|rect| offset.within(rect))))
    }

    fn bind(&mut self) -> Option<Vec<Choice<'p>>> {
        self.problem.ties.iter().find_map(|&Tie { parties, bond }| {
            let [ours, theirs] = parties.map(|party| match party {
                Party::Fixed(instance) => instance.cells(),
                Party::Movable(it) => {
                    Some(self.entered.get(it - 1)?.variant.instance.body().cells().clone())
                }
            });
            let (ours, theirs) = (ours?, theirs?);
            self.work += OVERHEAD * (ours.rect_count() * theirs.rect_count()) as u64;
            let allowed = match bond {
                Bond::Inside => theirs.offsets_covering(&ours),
                Bond::Abutting(least) => offsets::abutting(&ours, &theirs, least),
            };
            self.confine(Offset(parties[0].variable(), parties[1].variable()), &allowed)
        })
    }

    fn latch(&mut self) -> Option<Vec<Choice<'p>>> {
        let all_in = self.entered.len() == self.problem.variants.len();
        let movable = self.unsettled().filter(|_| all_in || self.tactic != Tactic::Exact);
        let mut owners: Vec<(Variable, &[Need])> =
            movable.map(|it| (it, &*self.variant(it).needs)).collect();
        owners.extend(all_in.then_some((WORLD, &*self.problem.fixed_needs)));
        owners.into_iter().find_map(|(owner, needs)| {
            needs.iter().zip(0..).find_map(|(need, at)| self.cover((owner, at), need))
        })
    }

    fn cover(&mut self, key: NeedKey, need: &Need) -> Option<Vec<Choice<'p>>> {
        let fixed = need.fixed_partners.iter().map(|&segment| Carried { variable: WORLD, segment });
        let movable = self.variables().filter(|&other| other != key.0).flat_map(|variable| {
            let edges = cover::partners(&need.latch, self.instance(variable).body(), Point::ORIGIN);
            edges.map(move |segment| Carried { variable, segment })
        });
        let partners: Vec<Carried> = fixed.chain(movable).collect();
        self.work += OVERHEAD + 4 * (partners.len() + self.entered.len()) as u64;
        let latch = Carried { variable: key.0, segment: need.segment };
        if cover::is_covered(latch, &partners, &self.system) {
            return None;
        }
        let links = cover::links(latch, self.links.get(&key).copied(), &partners).into_iter();
        let choice = |(bounds, link): (_, Option<_>)| Choice {
            bounds,
            enters: None,
            link: link.map(|it| (key, it)),
        };
        Some(links.map(choice).collect())
    }

    fn separate(&mut self) -> Option<Vec<Choice<'p>>> {
        // Greedy domains already leave out every clash.
        if self.tactic == Tactic::Greedy {
            return None;
        }
        self.unsettled().flat_map(|a| (1..a).map(move |b| (a, b))).find_map(|(a, b)| {
            let (ours, theirs) = (self.instance(a).body(), self.instance(b).body());
            let now = self.system.position(a) - self.system.position(b);
            let (near, far) = (ours.cells().bounds().translated(now), theirs.cells().bounds());
            self.work += 1;
            let apart =
                |axis| near.min().along(axis) > far.max().along(axis) || near.max().along(axis) < 0;
            if Axis::ALL.into_iter().any(apart) {
                return None;
            }
            let mut clash = None;
            offsets::hazards(ours, theirs, |hazard| {
                self.work += 4;
                clash = clash.or(hazard.contains(now).then_some(hazard));
            });
            Some(bounding(Offset(a, b).outside(clash?)))
        })
    }

    fn enter(&mut self) -> Option<Vec<Choice<'p>>> {
        let (last, next) = (self.entered.len(), self.entered.len() + 1);
        let variants = self.problem.variants.get(last)?;
        let greedy = self.tactic == Tactic::Greedy;
        let mut shared = Vec::new();
        if greedy {
            shared = Offset(last, WORLD).within(Rect::cell(self.system.position(last)));
        } else if self.is_twin_of_last(next) {
            // Swapping twins changes nothing, so only one order of them is tried.
            shared.push(Offset(next, last).at_least(Axis::Y, 0));
        }
        let mut choices = Vec::new();
        for variant in variants {
            let mut domain = variant.domain.clone();
            if greedy {
                let others =
                    self.variables().map(|it| (self.instance(it).body(), self.system.position(it)));
                domain = offsets::avoiding(&domain, variant.instance.body(), others);
                self.work += 16 * (last + domain.rect_count()) as u64;
            }
            if !domain.is_empty() {
                let bounds = [shared.clone(), Offset(next, WORLD).within(domain.bounds())].concat();
                choices.push(Choice {
                    bounds,
                    enters: Some(Entered { variant, domain }),
                    link: None,
                });
            }
        }
        Some(choices)
    }

    fn is_twin_of_last(&self, variable: Variable) -> bool {
        fn shape(variant: &Variant) -> impl PartialEq {
            (variant.instance.body(), &variant.domain)
        }
        let Problem { variants, .. } = self.problem;
        variable > 1
            && !self.problem.is_tied(variable)
            && !self.problem.is_tied(variable - 1)
            && variants[variable - 1].iter().map(shape).eq(variants[variable - 2].iter().map(shape))
    }
}
