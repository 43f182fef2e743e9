//! Finds where two rooms are open to each other.

use planisyn::geometry::Frame;

use super::rooms::{Edges, Room};
use crate::codes;
use crate::notes::Notes;
use crate::plane::Span;
use crate::walls::Walls;

/// Rooms no further apart than this, in millimetres, touch.
const TOUCHING: f64 = 30.0;
/// A narrower gap, in millimetres, is a slit between walls and no way through.
const NARROWEST: f64 = 300.0;

/// Two edges of clear interiors, with nothing between them along a stretch of the first.
pub(super) struct Passage {
    pub(super) faces: [usize; 2],
    pub(super) stretch: Span,
}

pub(super) fn find(
    rooms: &[Room],
    edges: &Edges,
    walls: &Walls,
    notes: &mut Notes,
) -> Vec<Passage> {
    let mut passages = Vec::new();
    for (at, (face, across)) in edges.faces.all.iter().zip(&edges.across).enumerate() {
        let frame = Frame::along(face.edge);
        for facing in across.iter().filter(|facing| facing.stretch.length() >= NARROWEST) {
            let gap = (facing.gaps[0] + facing.gaps[1]) / 2.0;
            if gap <= TOUCHING && walls.intrudes(face.level, frame, facing.stretch) {
                let text = "drawn into its walls, so that its clear sizes are overstated";
                notes.remark(codes::SPACE_IN_WALL, text, &rooms[face.owner].subject);
            }
            if edges.faces.all[facing.face].owner <= face.owner {
                continue;
            }
            let is_way = |&part: &Span| {
                part.length() >= NARROWEST
                    && (gap <= TOUCHING || walls.is_break(face.level, frame, part, gap))
            };
            let open = walls.open_parts(face.level, frame, facing).into_iter().filter(is_way);
            passages.extend(open.map(|stretch| Passage { faces: [at, facing.face], stretch }));
        }
    }
    passages
}
