//! P16: waste gradient.

use std::collections::VecDeque;

use crate::geometry::{Point, distance, plan};
use crate::model::Flow;
use crate::proofs::prelude::*;
use crate::scene::{Network, Node, distance_to};

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P16_WASTE_GRADIENT",
    tier: Tier::Aggregate,
    severity: Severity::Error,
    subjects: "drain pipes",
    what: "No drain rises in the direction of flow. Ports give the direction; without them water \
        runs towards the lowest outlet of the network. A drain is known by its system's type \
        or name, or its own name. Level drains pass unless a least gradient is set.",
    why: "Waste water does not run uphill.",
    prove,
};

fn prove(scene: &Scene<'_>) -> Tally {
    let network = scene.network();
    let drains = network.segments_of(Service::Drainage);
    let routes = if drains.is_empty() { Vec::new() } else { routes(scene, network) };
    scene.judge(&drains, |&place| {
        let node = &network.nodes[place];
        scene
            .usable(node.id)?
            .mesh()
            .ok_or(Skipped("only a box is known, and it shows no slope"))?;
        let ends = node.tube.ok_or(Skipped("bent, or too short to have a direction"))?.ends;
        let outlet = outlet_by_ports(scene, node, ends)
            .or_else(|| outlet_by_route(scene, network, node, ends, routes[place]?))
            .ok_or(Skipped("neither ports nor neighbours show the direction of flow"))?;
        let (outlet, inlet) = (ends[outlet], ends[1 - outlet]);
        let fall = inlet[2] - outlet[2];
        let required = scene.limits.drain_gradient * distance(plan(inlet), plan(outlet));
        if fall + scene.limits.exact >= required {
            return Ok(());
        }
        let message = match fall < 0.0 {
            true => format!("the drain runs {} uphill", mm(-fall)),
            false => format!("the drain falls only {}", mm(fall)),
        };
        Violation::new(&[node.id], message).lengths(fall, required).fail()
    })
}

/// Which of the two ends is nearer by some measure.
fn nearer(ends: [Point; 2], measure: impl Fn(Point) -> f64) -> usize {
    usize::from(measure(ends[1]) < measure(ends[0]))
}

fn outlet_by_ports(scene: &Scene<'_>, node: &Node, ends: [Point; 2]) -> Option<usize> {
    let end_with = |flow: Flow| {
        let port = scene.model[node.id].ports().iter().find(|port| port.flow() == flow)?;
        Some(nearer(ends, |end| distance(end, scene.localise(port.position()))))
    };
    end_with(Flow::Out).filter(|&outlet| end_with(Flow::In) == Some(1 - outlet))
}

/// Where a conduit's water goes next.
#[derive(Clone, Copy)]
enum Route {
    Into(usize),
    /// It leaves the network at this point.
    Outfall(Point),
}

fn outlet_by_route(
    scene: &Scene<'_>,
    network: &Network,
    node: &Node,
    ends: [Point; 2],
    route: Route,
) -> Option<usize> {
    match route {
        // A lone pipe's outfall is its lower end by definition, which proves nothing.
        Route::Outfall(_) if node.links.is_empty() => None,
        Route::Outfall(point) => Some(nearer(ends, |end| distance(end, point))),
        Route::Into(next) => {
            let gap = |end| distance_to(scene, &network.nodes[next], end);
            let outlet = nearer(ends, gap);
            (gap(ends[outlet]) <= scene.limits.near_miss).then_some(outlet)
        }
    }
}

fn is_drain(node: &Node) -> bool {
    let is_plain_fitting = node.role == Role::Fitting && node.service.is_none();
    is_plain_fitting || node.is_conduit() && node.service == Some(Service::Drainage)
}

/// Each drain's way to the lowest outlet of its network, found by spreading from those outlets.
fn routes(scene: &Scene<'_>, network: &Network) -> Vec<Option<Route>> {
    let drains =
        network.nodes.iter().enumerate().filter(|(_, n)| is_drain(n) && scene.has_body(n.id));
    let mut outlets: Vec<(usize, Point)> = drains
        .flat_map(|(place, node)| outlets(scene, network, node).map(move |at| (place, at)))
        .collect();
    outlets.sort_by(|a, b| a.1[2].total_cmp(&b.1[2]));

    let mut routes = vec![None; network.nodes.len()];
    for (root, point) in outlets {
        if routes[root].is_some() {
            continue;
        }
        routes[root] = Some(Route::Outfall(point));
        let mut queue = VecDeque::from([root]);
        while let Some(place) = queue.pop_front() {
            for &upstream in &network.nodes[place].links {
                if routes[upstream].is_none() && is_drain(&network.nodes[upstream]) {
                    routes[upstream] = Some(Route::Into(place));
                    queue.push_back(upstream);
                }
            }
        }
    }
    routes
}

/// Where water could leave a conduit for good: an open end, a last fitting, a manhole or a tank.
fn outlets(
    scene: &Scene<'_>,
    network: &Network,
    node: &Node,
) -> impl Iterator<Item = Point> + use<> {
    let links = || node.links.iter().map(|&other| &network.nodes[other]);
    let chambers = || links().filter(|other| other.role == Role::Equipment);
    let points: Vec<Point> = match node.tube {
        Some(tube) => {
            let is_at_chamber =
                |end| chambers().any(|c| distance_to(scene, c, end) <= scene.limits.pipe_joint);
            tube.ends
                .into_iter()
                .filter(|&end| network.is_open(scene, node, end) || is_at_chamber(end))
                .collect()
        }
        None if node.links.len() < 2 || chambers().next().is_some() => {
            vec![scene.body(node.id).bounds.centre()]
        }
        None => Vec::new(),
    };
    points.into_iter()
}
