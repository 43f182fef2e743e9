//! Spaces as clear interiors with whole corners.

use planisyn::ModuleType;
use planisyn::geometry::{Edge, Region, Xy};

use super::levels::Levels;
use crate::codes;
use crate::notes::{Notes, Subject};
use crate::parts::{Space, Storey};
use crate::plane::{
    self, Faces, Facing, Index, Lean, NOISE, blunt, is_thicker, largest_piece, tidy,
};

/// A piece of a space that is nowhere this wide, in millimetres, is a sliver.
const NARROWEST: f64 = 100.0;
/// A pointed spike no thicker than this, in millimetres, is a slip of the pen.
const SPIKE: f64 = 3.0;
/// Rooms further apart than this, in millimetres, share no wall unless a door joins them.
pub(super) const THICKEST_WALL: f64 = 700.0;

#[derive(Clone)]
pub(super) struct Room<'a> {
    pub(super) space: &'a Space,
    pub(super) subject: Subject,
    pub(super) name: String,
    pub(super) level: usize,
    pub(super) interior: Region,
    pub(super) outline: Region,
    /// How far the room and all in it were moved to sit on the grid: at most half a millimetre.
    pub(super) shift: Xy,
    /// The height of its floor above its level's, if the floors of that level differ.
    pub(super) raised: i64,
    pub(super) kind: ModuleType,
    pub(super) unknown_use: bool,
}

impl Room<'_> {
    /// To its highest point, if it has a body.
    pub(super) fn height(&self) -> Option<i64> {
        Some(self.space.top - self.space.floor).filter(|&height| height > 0)
    }
}

/// The levels, and the rooms in an order that does not depend on the file's.
pub(super) fn of<'a>(
    storeys: &[Storey],
    spaces: &'a [Space],
    notes: &mut Notes,
) -> Option<(Levels, Vec<Room<'a>>)> {
    let mut rooms: Vec<Room> = spaces.iter().flat_map(|space| split(space, notes)).collect();
    if rooms.is_empty() {
        return None;
    }
    let levels = Levels::assign(storeys, &mut rooms);
    rooms.sort_by_cached_key(|room| {
        (room.level, plane::place_key(&room.interior), room.subject.clone())
    });
    Some((levels, rooms))
}

fn split<'a>(space: &'a Space, notes: &mut Notes) -> Vec<Room<'a>> {
    let pieces = pieces(&space.region);
    if pieces.is_empty() {
        notes.remark(codes::SPACE_LEFT_OUT, "left out, with no floor to measure", &space.subject);
    } else if pieces.len() > 1 {
        let text = "a space in several pieces is a module for each";
        notes.remark(codes::SHAPE_APPROXIMATED, text, &space.subject);
    }
    let room = |interior: Region| Room {
        space,
        subject: space.subject.clone(),
        name: String::new(),
        level: 0,
        outline: interior.clone(),
        interior,
        shift: Xy::ZERO,
        raised: 0,
        kind: ModuleType::Service,
        unknown_use: true,
    };
    pieces.into_iter().map(room).collect()
}

/// The connected pieces that are wide enough to be floor, largest first.
pub(super) fn pieces(region: &Region) -> Vec<Region> {
    let mut pieces = tidy(region, NOISE).pieces();
    pieces.retain(|piece| is_thicker(piece, NARROWEST));
    pieces.sort_by(|a, b| b.area().total_cmp(&a.area()));
    pieces
}

/// Gives each interior whole corners, and no floor that it does not have.
pub(super) fn round(rooms: &mut [Room]) {
    for room in rooms {
        room.shift = shift_to_grid(&room.interior);
        room.interior = rounded_in(&room.interior.map(|corner| corner + room.shift));
        room.outline = room.interior.clone();
    }
}

pub(super) fn rounded_in(floor: &Region) -> Region {
    largest_piece(&blunt(&plane::whole(&blunt(floor, SPIKE), |_| Lean::In), SPIKE))
}

/// The step that puts most of a square room's walls on the grid. Without it a hall of exactly 1200
/// would lose a millimetre, only for standing a fraction of one from the origin.
fn shift_to_grid(interior: &Region) -> Xy {
    let stray = |edge: Edge| edge.bounds().size().x.min(edge.bounds().size().y);
    if interior.edges().any(|edge| stray(edge) > NOISE) {
        return Xy::ZERO;
    }
    let along = |axis: Xy| {
        let across = interior.edges().filter(|edge| edge.direction().dot(axis).abs() < 0.5);
        let step = |edge: Edge| plane::round(edge.from.dot(axis)) as f64 - edge.from.dot(axis);
        let mut steps: Vec<(f64, f64)> = across.map(|edge| (step(edge), edge.length())).collect();
        steps.sort_by(|a, b| a.0.total_cmp(&b.0));
        let weight = |alike: &[(f64, f64)]| plane::round(alike.iter().map(|step| step.1).sum());
        let alike = steps.chunk_by(|a, b| b.0 - a.0 < NOISE / 2.0);
        alike.max_by_key(|alike| weight(alike)).map_or(0.0, |alike| alike[0].0)
    };
    Xy::new(along(Xy::X), along(Xy::Y))
}

/// Finds the rooms whose interiors come within `margin` of a box.
pub(super) fn index(rooms: &[Room], margin: f64) -> Index {
    Index::new(rooms.iter().map(|room| (room.level, room.interior.bounds().grown(margin))))
}

/// The edges of the clear interiors, each looking out of its room.
pub(super) struct Edges {
    /// By room, and then in the order of its interior's edges.
    pub(super) faces: Faces,
    /// For each, what is across the wall from it.
    pub(super) across: Vec<Vec<Facing>>,
}

impl Edges {
    pub(super) fn new(rooms: &[Room]) -> Self {
        let faces = Faces::new(rooms.iter().enumerate().flat_map(|(at, room)| {
            room.interior.edges().map(move |edge| (at, room.level, edge.reversed()))
        }));
        let across = faces.all.iter().map(|it| faces.facing(it.level, it.edge, THICKEST_WALL));
        Self { across: across.collect(), faces }
    }
}
