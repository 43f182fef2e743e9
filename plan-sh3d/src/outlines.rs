//! The shape of a wall in plan: straight or round, and mitred to the walls that it is joined to.

use planisyn::geometry::{Edge, Region, Xy};

use crate::home::Wall;

/// A chord is no further than this from its arc, in millimetres.
const SAG: f64 = 1.0;
const MOST_CHORDS: f64 = 256.0;
/// A mitre moves a corner by less than this many thicknesses of the thicker wall, or not at all.
const LONGEST_MITRE: f64 = 2.0;
/// Faces are in line if the sine of the angle between them is under this.
const IN_LINE: f64 = 0.002;

/// The left face and the right face, each from the wall's start to its end.
type Faces = [Vec<Xy>; 2];

pub(crate) fn footprint(walls: &[Wall], at: usize) -> Region {
    let wall = &walls[at];
    if wall.line.length() == 0.0 {
        return Region::default();
    }
    let plain = faces(wall);
    let mut mitred = plain.clone();
    for end in 0..2 {
        let Some((other, its_end)) = joined(walls, at, end) else { continue };
        let reach = LONGEST_MITRE * thickness(wall).max(thickness(other));
        let theirs = faces(other);
        for side in 0..2 {
            // Walls that meet start to start, or end to end, have their sides the other way round.
            let its_side = if end == its_end { 1 - side } else { side };
            let own = tip(&plain[side], end);
            let corner = meeting(own, tip(&theirs[its_side], its_end));
            let last = plain[side].len() - 1;
            mitred[side][end * last] =
                corner.filter(|it| it.distance(own.to) < reach).unwrap_or(own.to);
        }
    }
    let [left, right] = mitred;
    Region::polygon(left.into_iter().chain(right.into_iter().rev()))
}

/// The way that a wall runs where it is nearest to a point.
pub(crate) fn direction_near(wall: &Wall, point: Xy) -> Xy {
    match centre(wall) {
        Some(centre) => (point - centre).unit().right() * wall.bend.signum(),
        None => wall.line.direction(),
    }
}

fn thickness(wall: &Wall) -> f64 {
    wall.faces[0] + wall.faces[1]
}

/// The wall that is joined to an end, and by which of its own.
fn joined(walls: &[Wall], at: usize, end: usize) -> Option<(&Wall, usize)> {
    let other = &walls[walls[at].joins[end].filter(|&other| other != at)?];
    let ends = |wall: &Wall| [wall.line.from, wall.line.to];
    let gap = |its_end: &usize| ends(other)[*its_end].distance(ends(&walls[at])[end]);
    let its_ends = (0..2).filter(|&its_end| other.joins[its_end] == Some(at));
    let its_end = its_ends.min_by(|a, b| gap(a).total_cmp(&gap(b)))?;
    (other.line.length() > 0.0).then_some((other, its_end))
}

/// The centre of its arc, unless it is as good as straight.
fn centre(wall: &Wall) -> Option<Xy> {
    let half = wall.line.length() / 2.0;
    let bow = half * (wall.bend / 4.0).tan();
    let behind = wall.line.direction().right() * half / (wall.bend / 2.0).tan();
    (bow.abs() > SAG).then(|| wall.line.middle() + behind)
}

fn faces(wall: &Wall) -> Faces {
    let offsets = [wall.faces[0], -wall.faces[1]];
    let Some(centre) = centre(wall) else {
        let face = |offset| wall.line.moved(wall.line.direction().left() * offset);
        return offsets.map(face).map(|face| vec![face.from, face.to]);
    };
    let arm = wall.line.from - centre;
    let outermost = arm.length() + wall.faces[0].max(wall.faces[1]);
    let widest = 2.0 * (1.0 - SAG / outermost).max(0.0).acos();
    let chords = (wall.bend.abs() / widest).ceil().clamp(2.0, MOST_CHORDS);
    offsets.map(|offset| {
        let radius = (arm.length() + offset * wall.bend.signum()).max(0.0);
        let turn = |chord: u32| -wall.bend.to_degrees() * f64::from(chord) / chords;
        (0..=chords as u32).map(|chord| centre + arm.unit().turned(turn(chord)) * radius).collect()
    })
}

/// The piece of a face at one end, which runs towards that end.
fn tip(face: &[Xy], end: usize) -> Edge {
    let last = face.len() - 1;
    if end == 0 { Edge::new(face[1], face[0]) } else { Edge::new(face[last - 1], face[last]) }
}

fn meeting(own: Edge, other: Edge) -> Option<Xy> {
    let (u, v) = (own.direction(), other.direction());
    let sine = u.cross(v);
    (sine.abs() > IN_LINE).then(|| own.to + u * ((other.to - own.to).cross(v) / sine))
}
