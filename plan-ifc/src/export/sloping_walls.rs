//! Cuts the walls of a storey into straight lengths, at whatever angles they run.

use planisyn::geometry::{Edge, Region, Xy};

use super::wall::Wall;
use crate::plane::{self, Faces, Facing, Index, NOISE, Oblong, is_thicker, tidy};

/// Faces further apart than this, in millimetres, are not the two of one wall.
const THICKEST: f64 = 1200.0;
/// A wall's thickness may vary by this much along it, in millimetres.
const UNEVEN: f64 = 20.0;
/// A thinner piece, in millimetres, is no wall of its own.
const THINNEST: f64 = 20.0;
/// A thinner one than this, in millimetres, is left by rounding.
const SLIVER: f64 = 0.5;

/// Each face takes the wall behind it, the longest first. Corners and junctions are then joined to
/// a wall beside them.
pub(super) fn cut(mass: &Region, indoors: &Region) -> Vec<Wall> {
    let mass = tidy(mass, SLIVER);
    let faces = Faces::new(mass.edges().map(|edge| (0, 0, edge)));
    let mut strips: Vec<(Edge, Region)> =
        mass.edges().filter_map(|edge| Some((edge, behind(edge, &faces)?))).collect();
    strips.sort_by_key(|(edge, _)| -plane::round(edge.length()));
    let index = Index::new(strips.iter().map(|(_, strip)| (0, strip.bounds())));
    let mut taken: Vec<Vec<Region>> = Vec::with_capacity(strips.len());
    for (_, strip) in &strips {
        let earlier = index.near(0, strip.bounds()).into_iter().filter_map(|at| taken.get(at));
        let free = tidy(&Region::combine([strip], earlier.flatten()), SLIVER);
        let own =
            if is_thicker(&free, THINNEST) { free.intersection(&mass) } else { Region::default() };
        taken.push(
            tidy(&own, NOISE).pieces().into_iter().filter(|it| is_thicker(it, THINNEST)).collect(),
        );
    }
    let lengths = strips.iter().zip(taken);
    let lengths =
        lengths.flat_map(|((edge, _), own)| own.into_iter().map(|it| (it, edge.direction())));
    let mut lengths: Vec<(Region, Xy)> = lengths.collect();
    join_leftovers(&mass, &mut lengths);
    let wall = |(region, axis): (Region, Xy)| {
        let bounds = region.bounds();
        let [x0, y0, x1, y1] =
            [bounds.min.x, bounds.min.y, bounds.max.x, bounds.max.y].map(plane::round);
        let indoors = region.intersection(indoors).area() / region.area();
        Wall { region, axis, place: format!("{x0},{y0} {x1},{y1}"), indoors }
    };
    lengths.into_iter().map(wall).collect()
}

/// From a face to the other face of its wall.
fn behind(edge: Edge, faces: &Faces) -> Option<Region> {
    let across = faces.facing(0, edge, THICKEST);
    let longest = across.iter().max_by(|a, b| a.stretch.length().total_cmp(&b.stretch.length()))?;
    let alike = across.iter().map(Facing::greatest_gap);
    let depth = alike.filter(|&gap| gap <= longest.greatest_gap() + UNEVEN).fold(0.0, f64::max);
    Some(Region::strip(edge, depth + NOISE / 2.0))
}

fn join_leftovers(mass: &Region, lengths: &mut Vec<(Region, Xy)>) {
    let index = Index::new(lengths.iter().map(|(region, _)| (0, region.bounds().grown(SLIVER))));
    let rest = tidy(&Region::combine([mass], lengths.iter().map(|length| &length.0)), SLIVER);
    for piece in rest.pieces() {
        // Pieces that were cut apart meet only to within the precision of the arithmetic.
        let reach = piece.outset(|_| NOISE / 2.0);
        let joined = |at: usize| {
            let (wall, axis) = &lengths[at];
            let joined = tidy(&wall.union(&reach), NOISE);
            let thickness = |it: &Region| Oblong::round(it.corners(), *axis).across.length();
            let rank = [thickness(&joined) - thickness(wall), -wall.area()].map(plane::round);
            (joined.pieces().len() == 1).then_some((rank, at, joined))
        };
        let near = index.near(0, piece.bounds()).into_iter();
        match near.filter_map(joined).min_by_key(|joined| joined.0) {
            Some((_, at, joined)) => lengths[at].0 = joined,
            None if is_thicker(&piece, THINNEST) => {
                let oblong = Oblong::tightest(&plane::hull(piece.corners().iter().copied()), []);
                lengths.push((piece, oblong.lengthways().frame.x_axis()));
            }
            None => {}
        }
    }
}
