//! Refuses a heap. Things that lie on one another are cut against one another, so a short file of
//! them would cost the square of its length.

use plan_import::plane::Index;
use planisyn::geometry::{Bounds, Xy};
use planisyn::syntax::{self, Diagnostic};

use crate::file::place;
use crate::home::Home;
use crate::storeys::Storey;
use crate::walls::Walls;

/// Counts the pairs of things on one storey whose boxes meet. Each storey has its `walls`.
pub(crate) fn check(
    home: &Home,
    storeys: &[Storey],
    walls: &[Walls],
    limit: usize,
) -> Result<(), Diagnostic> {
    let boxes = boxes(home, storeys, walls);
    let index = Index::new(boxes.iter().copied());
    let (mut pairs, mut worst) = (0, (0, Xy::default()));
    for (at, &(storey, bounds)) in boxes.iter().enumerate() {
        let near = index.near(storey, bounds);
        pairs += near.iter().filter(|&&other| other > at).count();
        if near.len() > worst.0 {
            worst = (near.len(), bounds.middle());
        }
        if pairs > limit {
            let subject = format!("what is drawn round {}", place(worst.1));
            let error = syntax::Limits::exceeded(subject, "overlap", format!("{limit} pairs"));
            return Err(error.with_hint("look there for something that was pasted many times"));
        }
    }
    Ok(())
}

/// Each with its storey. A room's edges count too, since they may cross one another.
fn boxes(home: &Home, storeys: &[Storey], walls: &[Walls]) -> Vec<(usize, Bounds)> {
    let storey_at = |height: f64| storeys.iter().rposition(|it| it.lowest <= height).unwrap_or(0);
    let is_shown = |level: usize| !home.levels[level].is_hidden;
    let mut boxes = Vec::new();
    for (storey, walls) in walls.iter().enumerate() {
        boxes.extend(walls.all.iter().map(|body| (storey, body.footprint.bounds())));
    }
    for room in home.rooms.iter().filter(|room| is_shown(room.level)) {
        let (storey, corners) = (storey_at(home.levels[room.level].elevation), &room.corners);
        let edges = corners.windows(2).map(|ends| Bounds::between(ends[0], ends[1]));
        boxes.extend(edges.chain(Bounds::of(corners.iter().copied())).map(|it| (storey, it)));
    }
    let pieces = home.pieces.iter().filter(|piece| is_shown(piece.level) && !piece.is_hidden);
    boxes.extend(pieces.map(|piece| (storey_at(piece.bottom), piece.rectangle().bounds())));
    boxes
}
