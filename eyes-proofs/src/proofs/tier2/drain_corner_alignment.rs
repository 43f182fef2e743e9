//! P23: drain corner alignment.

use crate::geometry::Point;
use crate::proofs::prelude::*;
use crate::scene::{Network, Node, distance_to};

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P23_DRAIN_CORNER_ALIGNMENT",
    tier: Tier::Relation,
    severity: Severity::Warning,
    subjects: "drain pipes",
    what: "Each end of a drain pipe meets the next pipe or fitting to 10 mm, or is a plain \
        outfall with no other drain within 300 mm.",
    why: "Two drains that nearly meet look joined in a viewer, and leak in every calculation.",
    prove,
};

fn prove(scene: &Scene<'_>) -> Tally {
    let network = scene.network();
    scene.judge(&network.segments_of(Service::Drainage), |&place| {
        let node = &network.nodes[place];
        scene.usable(node.id)?;
        let tube = node.tube.ok_or(Skipped("bent, or too short to have a direction"))?;
        let mut misses = Vec::new();
        for end in tube.ends.into_iter().filter(|&end| network.is_open(scene, node, end)) {
            let Some((other, gap)) = nearest_drain(scene, network, node, end)? else { continue };
            // Two pipes that miss each other are one finding, which the later one gives.
            if !(other.id > node.id && misses_back(scene, network, other, node)?) {
                let message = format!("the end of the drain misses the next by {}", mm(gap));
                let violation = Violation::new(&[node.id, other.id], message);
                misses.push(violation.lengths(gap, scene.limits.pipe_joint));
            }
        }
        fail_all(misses)
    })
}

/// The drain or fitting that is near an end of `node` without being joined to it or its neighbours.
fn nearest_drain<'n>(
    scene: &Scene<'_>,
    network: &'n Network,
    node: &Node,
    end: Point,
) -> Result<Option<(&'n Node, f64)>, Unproven> {
    let reach = scene.limits.near_miss;
    let near = scene.near(&[Role::Segment, Role::Fitting], &Bounds::at(end).grown(reach))?;
    let is_broken = |place: &usize| {
        let mut theirs = network.nodes[*place].broken.iter();
        spend(node.broken.len() + theirs.len())
            && (node.broken.contains(place)
                || theirs.any(|&other| network.nodes[other].id == node.id))
    };
    let is_joined = |place: &usize| {
        let leads_there = |link: &usize| link == place || network.are_linked(*link, *place);
        spend(node.links.len()) && node.links.iter().any(leads_there) && !is_broken(place)
    };
    let others = near.iter().filter_map(|&id| network.place(id)).filter(|place| !is_joined(place));
    let drains = others.map(|place| &network.nodes[place]).filter(|other| {
        let is_plain_fitting = other.role == Role::Fitting && other.service.is_none();
        other.id != node.id && (other.service == Some(Service::Drainage) || is_plain_fitting)
    });
    let gaps = drains.map(|other| (other, distance_to(scene, other, end)));
    Ok(gaps.filter(|(_, gap)| *gap <= reach).min_by(|a, b| a.1.total_cmp(&b.1)))
}

fn misses_back(
    scene: &Scene<'_>,
    network: &Network,
    other: &Node,
    node: &Node,
) -> Result<bool, Unproven> {
    for end in other
        .tube
        .iter()
        .flat_map(|tube| tube.ends)
        .filter(|&end| network.is_open(scene, other, end))
    {
        if nearest_drain(scene, network, other, end)?.is_some_and(|(found, _)| found.id == node.id)
        {
            return Ok(true);
        }
    }
    Ok(false)
}
