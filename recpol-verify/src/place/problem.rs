//! One group's search space: what can vary, and what must hold.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use recpol_world::{
    Bilateral, Body, CellSet, Id, Instance, Lane, LaneScope, Latch, Latchment, Margins, Occupancy,
    Point, Rect, Relation, Segment, Side, World,
};

use super::difference::{Variable, WORLD};
use super::groups::{Group, declarers};
use super::solver::{Outcome, Solver, Tactic};
use super::{PlaceError, cover, offsets, variants};
use crate::contact;

/// One way for a movable Instance to be turned and stretched.
pub(super) struct Variant {
    pub(super) instance: Instance,
    /// Where its origin may be, given its ranges and everything that is already placed.
    pub(super) domain: CellSet,
    pub(super) needs: Vec<Need>,
}

/// A Required latch, with the placed edges that could meet it. A placed Instance's own are in the
/// world's frame.
pub(super) struct Need {
    pub(super) latch: Latch,
    pub(super) segment: Segment,
    pub(super) fixed_partners: Vec<Segment>,
}

/// An Instance in a [`Tie`].
#[derive(Clone, Copy)]
pub(super) enum Party<'w> {
    Movable(Variable),
    Fixed(&'w Instance),
}

#[derive(Clone, Copy)]
pub(super) enum Bond {
    /// The first lies within the second.
    Inside,
    /// They abut along a straight run of at least this length.
    Abutting(i64),
}

pub(super) struct Tie<'w> {
    pub(super) parties: [Party<'w>; 2],
    pub(super) bond: Bond,
}

pub(super) struct Problem<'w> {
    /// Largest first. The one at position `n` has variable `n + 1`.
    movable: Vec<&'w Instance>,
    pub(super) variants: Vec<Vec<Variant>>,
    pub(super) ties: Vec<Tie<'w>>,
    pub(super) fixed_needs: Vec<Need>,
    /// Why running out of choices would prove nothing, if that is so.
    incomplete: Option<&'static str>,
}

impl<'w> Problem<'w> {
    pub(super) fn new(world: &'w World, group: &Group<'w>) -> Result<Self, PlaceError> {
        let mut movable = group.movable.clone();
        movable.sort_by_key(|(instance, _)| Reverse(instance.body().cells().area()));
        let mut problem = Self {
            movable: movable.iter().map(|&(instance, _)| instance).collect(),
            variants: Vec::new(),
            ties: Vec::new(),
            fixed_needs: fixed_needs(group),
            incomplete: None,
        };
        problem.tie(world)?;
        let binds =
            |it: &Instance| it.body().latches().iter().any(|l| l.policy() != Latchment::Allowed);
        let any_latch = problem.movable.iter().chain(&group.fixed).any(|it| binds(it));
        for (variable, &(instance, reach)) in (1..).zip(&movable) {
            let length_matters = any_latch || problem.is_tied(variable);
            let open = variants::all(instance, length_matters, &world.options().limits);
            if !open.exhaustive {
                problem.incomplete = Some("a `RangeStretch` has too many lengths to try them all");
            }
            let variants = open.found.into_iter().map(|it| variant(world, it, reach, &group.fixed));
            let variants: Vec<Variant> = variants.filter(|it| !it.domain.is_empty()).collect();
            if variants.is_empty() && open.exhaustive {
                let why = "it fits nowhere within its ranges, around what is already placed";
                return Err(PlaceError::impossible(&[instance], why));
            }
            problem.variants.push(variants);
        }
        Ok(problem)
    }

    pub(super) fn is_tied(&self, variable: Variable) -> bool {
        let mut parties = self.ties.iter().flat_map(|tie| tie.parties);
        parties.any(|party| matches!(party, Party::Movable(it) if it == variable))
    }

    /// Collects the zones and relations that have a movable Instance in them.
    fn tie(&mut self, world: &'w World) -> Result<(), PlaceError> {
        let variables: BTreeMap<&Id, Variable> =
            self.movable.iter().map(|it| it.id()).zip(1..).collect();
        let party = |id: &Id| match variables.get(id) {
            Some(&variable) => Some(Party::Movable(variable)),
            None => world.instance(id.name()).filter(|it| it.origin().is_some()).map(Party::Fixed),
        };
        let slots = variables.keys().filter_map(|id| world.slot(id));
        let mut seen = BTreeSet::new();
        for declarer in slots.flat_map(|it| declarers(world, it)).filter(|it| seen.insert(it.id()))
        {
            let mut bonds = Vec::new();
            for zone in declarer.ranges().fit().iter().filter(|_| party(declarer.id()).is_some()) {
                let is_placed = |id: &Id| matches!(party(id), Some(Party::Fixed(_)));
                match zone.instances() {
                    all if all.iter().all(is_placed) => {}
                    [only] if zone.cells().is_empty() && party(only).is_some() => {
                        bonds.push(([declarer.id(), only], Bond::Inside));
                    }
                    _ => {
                        let why = "an unplaced Instance can be a zone only alone, and with a range";
                        return Err(PlaceError::undecided(&[declarer], why));
                    }
                }
            }
            for relation in declarer.relations() {
                let least = self.least_run(world, relation);
                if let (Some(least), [a, b]) = (least, relation.named())
                    && (variables.contains_key(a) || variables.contains_key(b))
                {
                    bonds.push(([a, b], Bond::Abutting(least)));
                }
            }
            let tie = |([a, b], bond): ([&Id; 2], Bond)| {
                Some(Tie { parties: [party(a)?, party(b)?], bond })
            };
            self.ties.extend(bonds.into_iter().filter_map(tie));
        }
        Ok(())
    }

    /// The straight run along which a relation's ends must abut.
    fn least_run(&mut self, world: &World, relation: &Relation) -> Option<i64> {
        match relation {
            Relation::Lane { scope: LaneScope::Bilateral, .. } => Some(1),
            Relation::Bilateral { predicate, ends, least, .. } => {
                let is_rect = |id: &Id| world.get(id).is_some_and(|it| it.cells().is_rect());
                if Bilateral::from_name(predicate)? == Bilateral::SharedLength
                    && !ends.iter().all(is_rect)
                {
                    self.incomplete =
                        Some("`SHARED_LENGTH_MIN` is sought along one straight run only");
                }
                *least
            }
            _ => None,
        }
    }

    /// Each movable Instance as it should be turned, with its origin.
    pub(super) fn solve(&self, steps: u64) -> Result<Vec<(Instance, Point)>, PlaceError> {
        if let Some(why) = self.overcrowding().filter(|_| self.incomplete.is_none()) {
            return Err(PlaceError::impossible(&self.movable, &why));
        }
        let has_needs = self.variants.iter().flatten().any(|variant| !variant.needs.is_empty());
        let tactics: &[(Tactic, u64)] = if has_needs {
            &[(Tactic::Greedy, steps / 8), (Tactic::Eager, steps / 4), (Tactic::Exact, steps / 2)]
        } else {
            &[(Tactic::Greedy, steps / 4), (Tactic::Exact, steps / 4 * 3)]
        };
        for &(tactic, steps) in tactics {
            match (Solver::new(self, tactic).run(steps), tactic) {
                (Outcome::Found(placement), _) => return Ok(placement),
                (Outcome::Exhausted, Tactic::Exact) => {
                    return Err(match self.incomplete {
                        None => PlaceError::impossible(
                            &self.movable,
                            "every arrangement breaks a constraint",
                        ),
                        Some(why) => PlaceError::undecided(&self.movable, why),
                    });
                }
                _ => {}
            }
        }
        Err(PlaceError::undecided(
            &self.movable,
            &format!("the search stopped after {steps} steps"),
        ))
    }

    /// Says so if the Full cells of some lane outnumber the cells that they can reach.
    fn overcrowding(&self) -> Option<String> {
        fn full(body: &Body) -> impl Iterator<Item = &recpol_world::Layer> {
            body.layers().iter().filter(|layer| layer.policy() == Occupancy::Full)
        }
        let mut lanes: BTreeMap<&Lane, (u64, Vec<CellSet>)> = BTreeMap::new();
        for variants in &self.variants {
            let mut least: BTreeMap<&Lane, u64> = BTreeMap::new();
            for Variant { instance, domain, .. } in variants {
                for layer in full(instance.body()) {
                    let area = least.entry(layer.lane()).or_insert(u64::MAX);
                    *area = layer.cells().area().min(*area);
                    let reached = &mut lanes.entry(layer.lane()).or_default().1;
                    reached.extend(layer.cells().rects().map(|rect| swept(domain, rect)));
                }
            }
            for (lane, area) in least {
                lanes.entry(lane).and_modify(|(needed, _)| *needed = needed.saturating_add(area));
            }
        }
        lanes.into_iter().find_map(|(lane, (needed, reached))| {
            let free = reached.into_iter().collect::<CellSet>().area();
            (needed > free)
                .then(|| format!("they need {needed} cells of lane `{lane}` and can reach {free}"))
        })
    }
}

/// The cells that `rect` covers as its frame's origin ranges over `domain`.
fn swept(domain: &CellSet, rect: Rect) -> CellSet {
    let margins = Margins::default().with(Side::East, rect.width() - 1);
    domain.outset(margins.with(Side::North, rect.height() - 1)).translated(rect.min())
}

fn variant(world: &World, instance: Instance, reach: Rect, fixed: &[&Instance]) -> Variant {
    let (body, ranges) = (instance.body(), instance.ranges());
    let mut domain = CellSet::from(reach).offsets_covering(&body.cells().bounds().into());
    if let Some(anchors) = ranges.place() {
        domain = domain.intersection(anchors);
    }
    for zone in ranges.fit() {
        let parts = zone.instances().iter().map(|id| world.instance(id.name())?.cells());
        if let Some(parts) = parts.collect::<Option<CellSet>>() {
            domain = domain.intersection(&parts.union(zone.cells()).offsets_covering(body.cells()));
        }
    }
    let others = fixed.iter().filter_map(|other| Some((other.body(), other.origin()?)));
    let domain = offsets::avoiding(&domain, body, others);
    let needs =
        contact::latches(body, Latchment::Required).map(|it| need(it, &instance, fixed)).collect();
    Variant { instance, domain, needs }
}

fn need(latch: &Latch, owner: &Instance, fixed: &[&Instance]) -> Need {
    let others = fixed.iter().filter(|other| other.id() != owner.id());
    let edges =
        others.filter_map(|other| Some(cover::partners(latch, other.body(), other.origin()?)));
    Need {
        latch: latch.clone(),
        segment: latch.segment().translated(owner.origin().unwrap_or_default()),
        fixed_partners: Segment::merge(edges.flatten()),
    }
}

/// The placed Instances' Required latches that are unmet and that a movable one could reach.
fn fixed_needs(group: &Group<'_>) -> Vec<Need> {
    let is_near = |strip: Rect| group.movable.iter().any(|(_, reach)| reach.overlaps(strip));
    let mut needs = Vec::new();
    for owner in &group.fixed {
        for latch in contact::latches(owner.body(), Latchment::Required) {
            let segment = latch.segment().translated(owner.origin().unwrap_or_default());
            if is_near(segment.strip(1).hull(segment.strip(-1))) {
                needs.push(need(latch, owner, &group.fixed));
            }
        }
    }
    needs.retain(|need| !need.segment.outside(&need.fixed_partners).is_empty());
    needs
}

impl Party<'_> {
    pub(super) fn variable(self) -> Variable {
        match self {
            Self::Movable(variable) => variable,
            Self::Fixed(_) => WORLD,
        }
    }
}
