//! Pipes and ducts as a graph, from what touches what and from the ports that the model joins.

use rayon::prelude::*;
use smallvec::SmallVec;

use super::Scene;
use crate::geometry::{DisjointSets, Point, Tube};
use crate::model::{ElementId, Relation, Role, Service};
use crate::verdict::{OUT_OF_STEPS, Unproven};
use crate::work::{Budget, spend};

pub(crate) struct Node {
    pub(crate) id: ElementId,
    pub(crate) role: Role,
    /// The centre line of a straight segment.
    pub(crate) tube: Option<Tube>,
    /// What the node's system carries, else what its name suggests; `None` if neither tells.
    pub(crate) service: Option<Service>,
    pub(crate) is_in_system: bool,
    /// The nodes that it is joined to.
    pub(crate) links: SmallVec<[usize; 2]>,
    /// Nodes that the model says it is joined to, though they are apart.
    pub(crate) broken: Vec<usize>,
    /// Why its links are unknown, if they are.
    pub(crate) blind: Option<Unproven>,
}

impl Node {
    pub(crate) fn is_conduit(&self) -> bool {
        matches!(self.role, Role::Segment | Role::Fitting)
    }
}

pub(crate) struct Network {
    pub(crate) nodes: Vec<Node>,
    /// Each element's place in `nodes`, as far as the last that has one.
    places: Vec<Option<u32>>,
}

impl Network {
    pub(super) fn derive(scene: &Scene<'_>) -> Self {
        let ids = scene.members(Role::SERVICES);
        let mut places = vec![None; ids.iter().max().map_or(0, |last| last.index() + 1)];
        for (place, id) in (0..).zip(&ids) {
            places[id.index()] = Some(place);
        }
        let mut network =
            Self { nodes: ids.par_iter().map(|&id| node(scene, id)).collect(), places };
        for system in scene.model.systems() {
            for &member in system.members() {
                if let Some(place) = network.place(member) {
                    let node = &mut network.nodes[place];
                    node.service = Some(system.service());
                    node.is_in_system = true;
                }
            }
        }
        network.link_contacts(scene);
        network.link_ports(scene);
        network
    }

    fn link_contacts(&mut self, scene: &Scene<'_>) {
        let found = scene.derive_each(&self.nodes, |node| self.contacts(scene, node));
        for (place, contacts) in found.into_iter().enumerate() {
            match contacts {
                Ok(others) => others.into_iter().for_each(|other| self.link(place, other)),
                Err(reason) => self.nodes[place].blind = Some(reason),
            }
        }
    }

    /// What a conduit touches. Two conduits find each other, so only the later one tells.
    fn contacts(&self, scene: &Scene<'_>, node: &Node) -> Result<SmallVec<[usize; 4]>, Unproven> {
        if !node.is_conduit() {
            return Ok(SmallVec::new());
        }
        let region = scene.usable(node.id)?.bounds.grown(scene.limits.pipe_joint);
        let near = scene.near(Role::SERVICES, &region)?.into_iter().filter_map(|id| self.place(id));
        let is_to_tell = |other: &Node| !other.is_conduit() || other.id < node.id;
        let is_joined = |other: &Node| is_to_tell(other) && are_in_contact(scene, node, other);
        Ok(near.filter(|&place| is_joined(&self.nodes[place])).collect())
    }

    fn link_ports(&mut self, scene: &Scene<'_>) {
        let mut budget = Budget::new(scene.check.work_limit, self.nodes.len());
        for place in 0..self.nodes.len() {
            if budget.run(|| self.link_ports_of(scene, place)).is_none() {
                self.nodes[place].blind = Some(OUT_OF_STEPS);
            }
        }
    }

    fn link_ports_of(&mut self, scene: &Scene<'_>, place: usize) {
        for &target in scene.model.targets(self.nodes[place].id, Relation::Joins) {
            let Some(other) = self.place(target) else { continue };
            if self.are_linked(place, other) {
                continue;
            }
            let is_broken = is_broken(scene, &self.nodes[place], &self.nodes[other]);
            if !spend(1) {
                return;
            }
            // A broken joint is linked too, so that it is not reported again as an island.
            self.nodes[place].broken.extend(is_broken.then_some(other));
            self.link(place, other);
        }
    }

    /// It searches the shorter list, since a manifold may have thousands of links.
    pub(crate) fn are_linked(&self, a: usize, b: usize) -> bool {
        let [few, many] = match self.nodes[a].links.len() <= self.nodes[b].links.len() {
            true => [a, b],
            false => [b, a],
        };
        spend(self.nodes[few].links.len()) && self.nodes[few].links.contains(&many)
    }

    fn link(&mut self, a: usize, b: usize) {
        self.nodes[a].links.push(b);
        self.nodes[b].links.push(a);
    }

    pub(crate) fn place(&self, id: ElementId) -> Option<usize> {
        self.places.get(id.index())?.map(|place| place as usize)
    }

    /// A label for each node, the same for those joined through nodes that `belongs` admits.
    pub(crate) fn components(&self, belongs: impl Fn(&Node) -> bool) -> Vec<usize> {
        let mut sets = DisjointSets::new(self.nodes.len());
        for (place, node) in self.nodes.iter().enumerate().filter(|(_, node)| belongs(node)) {
            for &other in node.links.iter().filter(|&&other| belongs(&self.nodes[other])) {
                sets.join(place, other);
            }
        }
        sets.into_labels()
    }

    /// The places of the segments that carry a service.
    pub(crate) fn segments_of(&self, service: Service) -> Vec<usize> {
        let carries = |node: &Node| node.role == Role::Segment && node.service == Some(service);
        (0..self.nodes.len()).filter(|&place| carries(&self.nodes[place])).collect()
    }

    /// Whether nothing is joined at one end of a segment.
    pub(crate) fn is_open(&self, scene: &Scene<'_>, node: &Node, end: Point) -> bool {
        let slack = scene.limits.pipe_joint + node.tube.map_or(0.0, |tube| tube.radius);
        node.links
            .iter()
            .take_while(|_| spend(1))
            .all(|&other| distance_to(scene, &self.nodes[other], end) > slack)
    }
}

fn node(scene: &Scene<'_>, id: ElementId) -> Node {
    let (element, role) = (&scene.model[id], scene.role(id));
    let is_segment = role == Role::Segment;
    let is_pipe = is_segment && !element.specific_class().is_a("IfcDuctSegment");
    let named = is_pipe.then(|| Service::from_name(element.name()));
    Node {
        id,
        role,
        tube: scene.usable(id).ok().filter(|_| is_segment).and_then(Tube::of),
        service: named.filter(|&service| service != Service::Other),
        is_in_system: false,
        links: SmallVec::new(),
        broken: Vec::new(),
        blind: None,
    }
}

/// The distance from a point to a node, taking pipes and fittings as solid.
pub(crate) fn distance_to(scene: &Scene<'_>, node: &Node, point: Point) -> f64 {
    match node.tube {
        Some(tube) => tube.distance(point),
        None if scene.has_body(node.id) => scene.body(node.id).oriented().distance(point),
        None => 0.0,
    }
}

/// Straight segments join at an end, so two that cross or run side by side are not joined.
fn are_in_contact(scene: &Scene<'_>, a: &Node, b: &Node) -> bool {
    let slack = scene.limits.pipe_joint;
    let ends_in = |node: &Node, other: &Node| {
        node.tube.is_some_and(|tube| {
            tube.ends.iter().any(|&end| distance_to(scene, other, end) <= slack)
        })
    };
    let are_both_straight = a.tube.is_some() && b.tube.is_some();
    ends_in(a, b)
        || ends_in(b, a)
        || !are_both_straight && scene.body(a.id).touches(scene.body(b.id), slack)
}

/// Whether a stated joint between two nodes that do not touch is a fault. It is not if it is only
/// logical, as in a circuit, or if a conduit comes up to a port that stands clear of its appliance.
fn is_broken(scene: &Scene<'_>, a: &Node, b: &Node) -> bool {
    let reaches_port = |conduit: &Node, appliance: &Node| {
        let mut ports =
            scene.model[appliance.id].ports().iter().map(|p| scene.localise(p.position()));
        !appliance.is_conduit()
            && spend(ports.len())
            && ports.any(|p| distance_to(scene, conduit, p) <= scene.limits.pipe_joint)
    };
    let is_known = |node: &Node| scene.has_body(node.id) && node.blind.is_none();
    (a.is_conduit() || b.is_conduit())
        && is_known(a)
        && is_known(b)
        && !reaches_port(a, b)
        && !reaches_port(b, a)
}
