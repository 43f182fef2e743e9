//! The walls of one storey: whatever lies between its rooms, cut into straight lengths.

use std::collections::BTreeMap;

use planisyn::geometry::{Edge, Frame, Region, Xy};
use planisyn::{OpeningKind, PlacedOpening};

use super::storeys::{Room, Storey};
use super::wall::Wall;
use super::{Options, sloping_walls, square_walls};
use crate::plane::{self, Faces, Facing, Index, Span, patch, tidy};

/// Floor further than this behind an outline, in millimetres, does not give its wall's thickness.
const DEEPEST_BORDER: f64 = 1000.0;
/// Edges no further apart than this, in millimetres, are one but for rounding.
const TOUCHING: f64 = 3.0;
/// A passage through no more than this, in millimetres, is through a gap between two spaces.
const NO_WALL: i64 = 30;

pub(super) struct Fabric {
    pub(super) walls: Vec<Wall>,
    pub(super) index: Index,
    /// The indoor rooms to the outer faces of their walls.
    pub(super) envelope: Region,
    /// The envelope and the outdoor rooms.
    pub(super) floor: Region,
}

impl Fabric {
    pub(super) fn new(storey: &Storey, options: &Options) -> Self {
        let rooms: Vec<&Room> = storey.rooms.iter().filter(|room| room.is_indoors()).collect();
        let interiors = || rooms.iter().map(|room| room.module.true_interior());
        let mut shapes = storey
            .rooms
            .iter()
            .flat_map(|it| [it.module.true_outline(), it.module.true_interior()]);
        let is_square = shapes.all(Region::is_square);
        let joined = |regions: Vec<&Region>| {
            if is_square { Region::combine(regions, []) } else { sealed(&regions) }
        };
        let indoors = joined(rooms.iter().map(|room| room.module.true_outline()).collect());
        let faces = Faces::new(interiors().flat_map(Region::edges).map(|it| (0, 0, it.reversed())));
        // An outline is a centre line, so an outside wall has as much outside it as inside.
        let envelope =
            indoors.outset(|edge| border(edge, &faces).unwrap_or(options.outer_wall as f64));
        let envelope = if is_square { envelope } else { tidy(&envelope, TOUCHING / 2.0) };
        // An outdoor room with a border says where the outer face of the wall is.
        let outdoors = || storey.rooms.iter().filter(|it| !it.is_indoors()).map(|it| it.module);
        let bordered = outdoors().filter(|it| it.true_interior() != it.true_outline());
        let between =
            Region::combine([&envelope], interiors().chain(bordered.map(|it| it.true_interior())));
        let partitions = partitions(&faces, (options.partition / 2) as f64);
        let gaps = open_plan(storey, options, if is_square { 0.0 } else { TOUCHING });
        let mass = Region::combine(partitions.iter().chain([&between]), &gaps);
        let walls = match is_square {
            true => square_walls::cut(&mass, &indoors, storey),
            false => sloping_walls::cut(&mass, &indoors),
        };
        let floor = joined(outdoors().map(|it| it.true_outline()).chain([&envelope]).collect());
        let index = Index::new(walls.iter().map(|wall| (0, wall.region.bounds())));
        Self { walls, index, envelope, floor }
    }
}

/// Whether an opening is only a line between two rooms, with no wall over it.
pub(super) fn is_open_plan(opening: &PlacedOpening) -> bool {
    opening.kind() == OpeningKind::Passage
        && opening.other().is_some()
        && opening.wall_depth() <= NO_WALL
        && opening.height().is_none()
}

/// The union of regions that meet only to within rounding.
fn sealed(regions: &[&Region]) -> Region {
    let grown: Vec<Region> = regions.iter().map(|region| region.outset(|_| TOUCHING)).collect();
    let union = tidy(&Region::combine(&grown, []), TOUCHING / 2.0);
    tidy(&union.inset(|_| TOUCHING), TOUCHING / 2.0)
}

/// From an edge of the outlines to the nearest clear floor behind it, unless the two are one.
fn border(edge: Edge, faces: &Faces) -> Option<f64> {
    let behind = faces.facing(0, edge, DEEPEST_BORDER);
    let depth = behind.iter().map(Facing::least_gap).min_by(f64::total_cmp)?;
    (depth > TOUCHING).then_some(depth.round())
}

/// Walls for the rooms whose clear interiors touch, which reach `half` into each.
fn partitions(faces: &Faces, half: f64) -> Vec<Region> {
    let (mut walls, mut ends) = (Vec::new(), BTreeMap::new());
    for face in &faces.all {
        let frame = Frame::along(face.edge);
        for Facing { stretch, .. } in faces.facing(0, face.edge, TOUCHING) {
            walls.push(patch(frame, stretch, Span::new(-half, half)));
            for x in stretch.ends() {
                let end = <[f64; 2]>::from(frame.to_world(Xy::new(x, 0.0))).map(plane::round);
                let other: Xy = *ends.entry(end).or_insert(frame.x_axis());
                if other.cross(frame.x_axis()).abs() > 0.5 {
                    walls.push(patch(frame, Span::new(x, x).grown(half), Span::new(-half, half)));
                }
            }
        }
    }
    walls
}

/// Where no wall stands after all. Each is larger by `play` all round.
fn open_plan(storey: &Storey, options: &Options, play: f64) -> Vec<Region> {
    let mut gaps = Vec::new();
    for room in &storey.rooms {
        let depth = if room.is_indoors() { options.partition / 2 } else { options.outer_wall };
        let own = room.module.openings().iter().map(|&at| &room.plan.openings()[at]);
        for face in own.filter(|it| is_open_plan(it)).filter_map(|it| it.face_in(room.index)) {
            let (jambs, frame) = (face.jambs(), Frame::along(face.jambs()));
            let inward =
                -face.outward().dot(frame.y_axis()).signum() * (depth + face.depth()) as f64;
            let [along, across] = [jambs.length(), inward].map(|it| Span::new(0.0, it).grown(play));
            gaps.push(patch(frame, along, across));
        }
    }
    gaps
}
