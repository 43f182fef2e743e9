//! P17: system connected.

use rustc_hash::FxHashMap;

use crate::geometry::{DisjointSets, Point, Tree, distance, dot, sub, unit};
use crate::model::System;
use crate::proofs::prelude::*;
use crate::scene::{Network, Node};

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P17_SYSTEM_CONNECTED",
    tier: Tier::Aggregate,
    severity: Severity::Error,
    subjects: "pipes or ducts",
    what: "The pipes, ducts and appliances of each system form one network, and elements whose \
        ports are joined really meet. A pipe in no system must be joined to something, and \
        must not stop short of another in line with it.",
    why: "A cut in a network stops the flow, and stops any calculation of it.",
    prove,
};

fn prove(scene: &Scene<'_>) -> Tally {
    let network = scene.network();
    let conduits: Vec<&Node> = network.nodes.iter().filter(|node| node.is_conduit()).collect();
    if conduits.is_empty() {
        return Tally::default();
    }
    let labels = network.components(|_| true);
    let has_joints = conduits.iter().any(|node| !node.links.is_empty());
    let stated = network.nodes.iter().filter(|node| node.is_conduit() || !node.broken.is_empty());
    let joints = scene.judge(&stated.collect::<Vec<_>>(), |node| {
        node.blind.clone().map_or(Ok(()), Err)?;
        joints_hold(scene, network, node)?;
        match node.is_in_system {
            true => Ok(()),
            false if has_joints => is_part_of_a_run(scene, network, &labels, node),
            false => Err(Skipped("in no system, and no pipe of the model is joined to another")),
        }
    });
    joints.and(scene.judge(scene.model.systems(), |system| is_one_piece(scene, network, system)))
}

fn joints_hold(scene: &Scene<'_>, network: &Network, node: &Node) -> Verdict {
    let apart = |&other: &usize| {
        let other = network.nodes[other].id;
        let gap = scene.body(node.id).gap_to(scene.body(other));
        let message = format!("the ports are joined, but the elements are {} apart", mm(gap));
        Violation::new(&[node.id, other], message).lengths(gap, scene.limits.pipe_joint)
    };
    fail_all(node.broken.iter().map(apart).collect())
}

fn is_part_of_a_run(
    scene: &Scene<'_>,
    network: &Network,
    labels: &[usize],
    node: &Node,
) -> Verdict {
    let label = |node: &Node| network.place(node.id).map(|place| labels[place]);
    let mut is_cut = false;
    for (end, heading) in open_ends(scene, network, node) {
        for id in scene.near(&[Role::Segment], &Bounds::at(end).grown(scene.limits.near_miss))? {
            let other = network.place(id).map(|place| &network.nodes[place]);
            let Some(other) = other.filter(|other| label(other) != label(node)) else { continue };
            let Some(gap) = gap_ahead(scene, network, other, end, heading) else { continue };
            is_cut = true;
            // Each half of a cut pipe finds the other; the later one tells.
            if other.id < node.id || other.is_in_system {
                let message =
                    format!("the run is cut: {} is missing between two open ends", mm(gap));
                return Violation::new(&[node.id, id], message)
                    .lengths(gap, scene.limits.pipe_joint)
                    .fail();
            }
        }
    }
    if node.links.is_empty() && !is_cut {
        return Violation::new(&[node.id], "the pipe, duct or fitting is joined to nothing").fail();
    }
    Ok(())
}

/// Each open end of a segment, and the way it points.
fn open_ends(scene: &Scene<'_>, network: &Network, node: &Node) -> Vec<(Point, Point)> {
    let ends = node.tube.into_iter().flat_map(|t| [(t.ends[0], t.ends[1]), (t.ends[1], t.ends[0])]);
    let open = ends.filter(|&(end, _)| network.is_open(scene, node, end));
    open.map(|(end, other_end)| (end, unit(sub(end, other_end)))).collect()
}

/// The distance to an open end of `other` that is straight ahead and points back.
fn gap_ahead(
    scene: &Scene<'_>,
    network: &Network,
    other: &Node,
    end: Point,
    heading: Point,
) -> Option<f64> {
    let aligned = scene.limits.wall_angle.cos();
    let faces = |&(far, back): &(Point, Point)| {
        dot(heading, back) <= -aligned && dot(heading, unit(sub(far, end))) >= aligned
    };
    let (far, _) = open_ends(scene, network, other).into_iter().find(faces)?;
    Some(distance(end, far)).filter(|&gap| gap <= scene.limits.near_miss)
}

fn is_one_piece(scene: &Scene<'_>, network: &Network, system: &System) -> Verdict {
    let places: Vec<usize> = system.members().iter().filter_map(|&id| network.place(id)).collect();
    let nodes = || places.iter().map(|&place| &network.nodes[place]);
    if !nodes().any(Node::is_conduit) {
        return Err(Skipped("a system without pipes or ducts"));
    }
    if let Some(reason) = nodes().find_map(|node| node.blind.clone()) {
        return Err(reason);
    }
    crate::work::stands_for(places.len());
    let mut pieces = pieces(scene, network, &places);
    pieces.sort_by_key(|piece| std::cmp::Reverse(piece.len()));
    let Some((main, islands @ [_, ..])) = pieces.split_first() else { return Ok(()) };
    let main = Tree::new(main.iter().map(|&id| (scene.body(id).bounds, id.0)).collect());
    fail_all(islands.iter().filter_map(|island| cut_off(scene, system, island, &main)).collect())
}

/// The members of a system, grouped by what they are joined to. The way may lead over one element
/// from outside it, since exporters leave fittings out, but not round through another system.
fn pieces(scene: &Scene<'_>, network: &Network, places: &[usize]) -> Vec<Vec<ElementId>> {
    let mut sets = DisjointSets::new(places.len());
    let mut first_at: FxHashMap<usize, usize> = places.iter().copied().zip(0..).collect();
    for (member, &place) in places.iter().enumerate() {
        for &neighbour in network.nodes[place].links.iter().take_while(|_| spend(1)) {
            sets.join(member, *first_at.entry(neighbour).or_insert(member));
        }
    }
    let mut pieces = vec![Vec::new(); places.len()];
    for (&place, label) in places.iter().zip(sets.into_labels()) {
        let node = &network.nodes[place];
        // A sensor or a thermostat belongs to a system without being piped to it.
        let is_piped = node.is_conduit() || !scene.model[node.id].ports().is_empty();
        pieces[label].extend((is_piped && scene.has_body(node.id)).then_some(node.id));
    }
    pieces.retain(|piece| !piece.is_empty());
    pieces
}

/// Names the place where an island comes nearest to the rest, which is where the cut is.
fn cut_off(
    scene: &Scene<'_>,
    system: &System,
    island: &[ElementId],
    main: &Tree,
) -> Option<Violation> {
    let approach = |&near: &ElementId| {
        let bounds = &scene.body(near).bounds;
        let (gap, far) =
            main.nearest(bounds, |id| scene.body(ElementId(id)).bounds.gap_to(bounds))?;
        Some((gap, near, ElementId(far)))
    };
    let (_, near, far) = island.iter().filter_map(approach).min_by(|a, b| a.0.total_cmp(&b.0))?;
    let count = match island.len() {
        1 => "one element is".to_owned(),
        count => format!("{count} elements are"),
    };
    let message = format!("system \"{}\" is cut: {count} not joined to the rest", system.name());
    let gap = scene.body(near).gap_to(scene.body(far));
    Some(Violation::new(&[near, far], message).lengths(gap, scene.limits.pipe_joint))
}
