//! Doors, windows and doorways in their walls and on their levels.

use planisyn::OpeningKind;
use planisyn::geometry::{Edge, Region};

use super::levels::Levels;
use crate::notes::{Notes, Subject};
use crate::parts::{Details, Opening};
use crate::plane::{Index, is_thicker, round};
use crate::{Options, codes};

/// A door, a window or an empty doorway.
#[derive(Clone, Debug)]
pub(super) struct Aperture {
    pub(super) subject: Subject,
    pub(super) kind: OpeningKind,
    pub(super) level: usize,
    /// Above the lowest storey that is not a basement.
    pub(super) is_upstairs: bool,
    /// Across the hole at its overall width, in the middle of the wall.
    pub(super) line: Edge,
    /// How thick the wall is.
    pub(super) depth: f64,
    /// The clear width.
    pub(super) width: i64,
    /// The height of its bottom edge, on the scale of the storeys.
    pub(super) bottom: i64,
    pub(super) details: Details,
}

impl Aperture {
    /// The hole through the wall.
    pub(super) fn hole(&self) -> Region {
        let face = self.line.moved(self.line.direction().right() * self.depth / 2.0);
        Region::strip(face, self.depth)
    }
}

/// The doors, the windows and the empty doorways.
pub(super) fn of(
    openings: &[Opening],
    levels: &Levels,
    options: &Options,
    notes: &mut Notes,
) -> Vec<Aperture> {
    let (mut filled, mut empty) = (Vec::new(), Vec::new());
    for opening in openings {
        match (aperture(opening, levels, options), opening.kind) {
            (Some(found), OpeningKind::Passage) => {
                let is_way = opening.is_way_from(levels.get(found.level).highest);
                empty.extend(is_way.then_some(found));
            }
            (Some(found), _) => filled.push(found),
            (None, OpeningKind::Passage) => {}
            (None, _) => {
                let text = "left out, being in the wall of no space";
                notes.remark(codes::OPENING_LEFT_OUT, text, &opening.subject);
            }
        }
    }
    let doorways = doorways(empty, &filled);
    filled.extend(doorways);
    filled
}

fn aperture(opening: &Opening, levels: &Levels, options: &Options) -> Option<Aperture> {
    let (line, depth) = (opening.jambs, opening.depth());
    let (level, mut details) = (levels.at(opening.bottom)?, opening.details.clone());
    let mut width = opening.width.unwrap_or(round(line.length()));
    if opening.kind == OpeningKind::Door && opening.width.is_none() {
        width -= options.door_allowance;
        details.estimated = true;
        details.allowance = Some(format!("the overall width less {} mm", options.door_allowance));
    }
    if opening.kind == OpeningKind::Passage {
        (details.leaf, details.opens_towards, details.hinged_towards) = (None, None, None);
    }
    let is_upstairs = levels.get(level).number > 0 && level > 0 && details.faces.is_none();
    Some(Aperture {
        subject: opening.subject.clone(),
        kind: opening.kind,
        level,
        is_upstairs,
        line,
        depth,
        width: width.max(1),
        bottom: opening.bottom,
        details,
    })
}

/// The empty openings that nothing stands in.
fn doorways(mut found: Vec<Aperture>, filled: &[Aperture]) -> Vec<Aperture> {
    let index = Index::new(filled.iter().map(|each| (each.level, each.hole().bounds())));
    found.retain(|found| {
        let hole = found.hole();
        let mut near = index.near(found.level, hole.bounds()).into_iter();
        !near.any(|other| is_thicker(&filled[other].hole().intersection(&hole), 1.0))
    });
    // One doorway voids each length or leaf of wall that it crosses. An export describes only one.
    found.sort_by(|a, b| {
        (a.details.faces.is_none(), &a.subject).cmp(&(b.details.faces.is_none(), &b.subject))
    });
    let index = Index::new(found.iter().map(|each| (each.level, each.hole().bounds())));
    let is_first = |&(at, own): &(usize, &Aperture)| {
        let (hole, near) = (own.hole(), index.near(own.level, own.hole().bounds()));
        let shared = |other: usize| found[other].hole().intersection(&hole).area();
        !near.into_iter().any(|other| other < at && 2.0 * shared(other) > hole.area())
    };
    found.iter().enumerate().filter(is_first).map(|(_, doorway)| doorway.clone()).collect()
}
