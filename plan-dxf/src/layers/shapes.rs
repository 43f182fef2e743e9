//! Finds the layers of walls by their pairs of lines, where no name tells.

use std::collections::BTreeMap;

use planisyn::geometry::Edge;

use super::{Basis, Role, Roles};
use crate::lines::{Budget, Lines};
use crate::sheet::Sheet;

/// In millimetres.
const THINNEST: f64 = 55.0;
const THICKEST: f64 = 520.0;
const SHORTEST_FACE: f64 = 600.0;
/// The faces of the walls of one small room are this long together.
const LEAST_LENGTH: f64 = 14_000.0;
/// Of a layer's long lines, this share are faces if it holds any walls, and this if little else.
const SOME: f64 = 0.25;
const MOST: f64 = 0.6;

/// A layer with the most faces holds walls, and so does one that is mostly faces and has many.
pub(crate) fn find_walls(sheet: &Sheet, roles: &mut Roles, budget: &Budget) {
    let mut layers: BTreeMap<usize, Vec<Edge>> = BTreeMap::new();
    for stroke in roles.strokes(sheet, |role| role == Role::Unknown).filter(|it| !it.is_dashed) {
        layers.entry(stroke.layer).or_default().extend(stroke.straights());
    }
    let measure = |(layer, edges): (usize, Vec<Edge>)| {
        let lines = Lines::new(edges, budget);
        let long = || lines.edges.iter().copied().filter(|edge| edge.length() >= SHORTEST_FACE);
        let faces: f64 = long().filter(|&edge| is_face(&lines, edge)).map(Edge::length).sum();
        (layer, faces, faces / long().map(Edge::length).sum::<f64>())
    };
    let mut measured: Vec<_> = layers.into_iter().map(measure).collect();
    measured.retain(|&(_, faces, share)| faces >= LEAST_LENGTH && share >= SOME);
    let longest = measured.iter().map(|it| it.1).fold(0.0, f64::max);
    for (layer, faces, share) in measured {
        if faces == longest || share >= MOST && faces >= longest / 8.0 {
            roles.layers[layer] = (Role::Wall, Basis::Shape);
        }
    }
}

/// Whether a line has another a wall's thickness away on just one side. A tread or a line of
/// hatching has one on both.
fn is_face(lines: &Lines, edge: Edge) -> bool {
    samples(edge).any(|point| {
        let [left, right] = lines.beside(edge, point, THINNEST, THICKEST);
        left.is_some() != right.is_some()
    })
}

/// Of lines that share a layer with other things, those that are paired or that join such lines.
pub(crate) fn walls_among(edges: Vec<Edge>, budget: &Budget) -> Vec<Edge> {
    const JOINT: f64 = 20.0;
    let lines = Lines::new(edges, budget);
    let is_paired = |&edge: &Edge| {
        samples(edge).any(|point| lines.beside(edge, point, THINNEST, THICKEST) != [None; 2])
    };
    let paired: Vec<bool> = lines.edges.iter().map(is_paired).collect();
    let joins = |edge: Edge| {
        [edge.from, edge.to].iter().all(|&end| lines.round(end, JOINT).any(|(at, _)| paired[at]))
    };
    let kept =
        lines.edges.iter().zip(&paired).filter(|&(&edge, &is_paired)| {
            is_paired || edge.length() <= 2.0 * THICKEST && joins(edge)
        });
    kept.map(|it| *it.0).collect()
}

fn samples(edge: Edge) -> impl Iterator<Item = planisyn::geometry::Xy> {
    [0.51, 0.23, 0.79].into_iter().map(move |share| edge.at(edge.length() * share))
}
