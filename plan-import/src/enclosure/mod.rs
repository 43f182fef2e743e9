//! Rooms from what walls, doors and windows enclose.
//!
//! All that stands on a floor is thickened by half the gap tolerance, which closes small gaps and
//! fills thin walls. Each piece of what is left is the *core* of a cell, and its floor is that core
//! grown back by as much. Wider [gaps] are bridged where that parts two rooms or keeps the outdoors
//! out, and the cells are then [sorted](sorting) into rooms and the rest.

mod bridges;
mod cells;
mod gaps;
mod necks;
mod porches;
mod sites;
mod sorting;

use planisyn::OpeningKind;
use planisyn::geometry::{Region, Xy};
use planisyn::syntax::Diagnostic;

use self::cells::Cells;
pub(crate) use self::cells::partition;
use self::gaps::{Gap, NARROWEST_DOORWAY, WIDEST_DOORWAY};
use self::sorting::{Kind, Precedent};
use crate::layer::Layer;
use crate::notes::{Notes, Subject};
use crate::walls::Walls;
use crate::{Opening, Options, Parts, Space, codes};

/// An error names this many gaps.
const GAPS_NAMED: usize = 3;

/// What the walls of a building add to its parts.
#[derive(Default)]
pub(crate) struct Found {
    pub(crate) spaces: Vec<Space>,
    pub(crate) doorways: Vec<Opening>,
}

pub(crate) struct Search<'a> {
    pub(crate) parts: &'a Parts,
    pub(crate) layers: &'a [Layer<'a>],
    pub(crate) walls: &'a Walls,
    pub(crate) options: &'a Options,
}

impl Search<'_> {
    /// The rooms that the file does not outline.
    pub(crate) fn rooms(&self, notes: &mut Notes) -> Found {
        let precedent = Precedent::of(self.layers, self.parts.has_all_doors);
        let mut found = Found::default();
        for (level, layer) in self.layers.iter().enumerate() {
            let precedent = precedent.on(layer);
            for site in sites::of(layer) {
                self.add_site(level, &site, precedent, &mut found, notes);
            }
        }
        found
    }

    fn add_site(
        &self,
        level: usize,
        site: &Layer,
        precedent: Precedent,
        found: &mut Found,
        notes: &mut Notes,
    ) {
        let Some(cells) = self.cells(level, site) else { return };
        let clues = bridges::Clues::new(site, self.options);
        let (cells, gaps) = bridges::close(cells, &site.openings, &clues);
        let sorted = sorting::sort(&cells, site, &gaps, &clues, precedent);
        let height = site.floor.elevation;
        let mut add = |floor: Region, is_outdoors: bool| {
            let space = Space::new(floor).outdoors(is_outdoors).with_heights(height, height);
            found.spaces.push(Space { storey: site.floor.storey, is_found: true, ..space });
        };
        for (core, &kind) in cells.inner.iter().zip(&sorted.kinds) {
            match kind {
                Kind::Wall => {}
                Kind::Shaft => {
                    let text = "taken for a shaft or a void, having no door, name or fixture";
                    let place = self.place(core.bounds().middle());
                    notes.remark(codes::ROOMS_FOUND, text, &Subject::new(&place, ""));
                }
                Kind::Room | Kind::Outdoors => add(cells.floor(core), kind == Kind::Outdoors),
            }
        }
        // A file that outlines its rooms has chosen to leave these out.
        if site.spaces.is_empty() && sorted.kinds.contains(&Kind::Room) {
            porches::find(&cells, site).into_iter().for_each(|floor| add(floor, true));
        }
        for (gap, sides) in gaps.iter().zip(sorted.gaps).filter(|it| it.1.has_room) {
            self.remark_on(gap, sides.has_outside, notes);
            if (NARROWEST_DOORWAY..=WIDEST_DOORWAY).contains(&gap.width()) {
                let doorway = Opening::in_wall(OpeningKind::Passage, gap.jambs, gap.thickness);
                found.doorways.push(doorway.with_heights(height, None));
            }
        }
    }

    /// Why there is no room, and where to look.
    pub(crate) fn failure(&self) -> Diagnostic {
        let cells = self.layers.iter().enumerate().filter_map(|(level, it)| self.cells(level, it));
        let mut gaps: Vec<Gap> =
            cells.flat_map(|it| gaps::largest(&it.outside, it.margin)).collect();
        gaps.sort_by(|a, b| b.width().total_cmp(&a.width()));
        let named: Vec<String> = gaps.iter().take(GAPS_NAMED).map(|it| self.describe(it)).collect();
        let message = match &named[..] {
            _ if self.parts.walls.is_empty() => {
                "there are no rooms, and no walls to find them from".into()
            }
            [] => "the walls enclose no room".into(),
            _ => format!("the walls enclose no room; the largest gaps are {}", named.join(", ")),
        };
        let hint = format!(
            "close the walls, put a door or a window in each gap, or outline the rooms; gaps of up \
             to {} mm close by themselves, which --gap-tolerance changes",
            self.options.gap_tolerance
        );
        Diagnostic::error(codes::NO_SPACES, message).with_hint(hint)
    }

    fn cells(&self, level: usize, layer: &Layer) -> Option<Cells> {
        // A wall that runs on behind an opening is truer than the opening's own box.
        let is_in_gap = |opening: &&&Opening| {
            let places = [0.1, 0.5, 0.9].map(|it| opening.jambs.at(it * opening.jambs.length()));
            !places.into_iter().all(|place| self.walls.covers(level, place))
        };
        let holes: Vec<Region> =
            layer.openings.iter().filter(is_in_gap).map(|it| it.hole()).collect();
        let spaces = layer.spaces.iter().map(|space| &space.region);
        let bodies = layer.bodies.iter().copied().chain(&holes).chain(spaces);
        let has_walls = !layer.bodies.is_empty() || !layer.lines.is_empty();
        has_walls.then(|| Cells::new(bodies, &layer.lines, self.options.gap_tolerance as f64))?
    }

    fn remark_on(&self, gap: &Gap, is_to_outside: bool, notes: &mut Notes) {
        let (code, text) = match (gap.width(), is_to_outside) {
            (..NARROWEST_DOORWAY, _) => {
                (codes::GAP_CLOSED, "a gap too narrow to pass is taken as wall")
            }
            (_, false) => {
                (codes::GAP_CLOSED, "a gap between the ends of two walls is taken as a doorway")
            }
            (..=WIDEST_DOORWAY, true) => (
                codes::GAP_TO_OUTSIDE,
                "a gap in an outside wall is taken as a doorway, but may be a window",
            ),
            _ => (
                codes::GAP_TO_OUTSIDE,
                "a gap in an outside wall is taken as wall, but may be a door",
            ),
        };
        notes.remark(code, text, &Subject::new(&self.describe(gap), ""));
    }

    fn describe(&self, gap: &Gap) -> String {
        format!("{:.0} mm at {}", gap.width(), self.place(gap.jambs.middle()))
    }

    fn place(&self, point: Xy) -> String {
        if let Some(words) = self.parts.place_words {
            return words(point + self.parts.origin);
        }
        let Xy { x, y } = (point + self.parts.origin).round();
        format!("({}, {})", x as i64, y as i64)
    }
}
