//! Doors and windows as openings of modules, and those between spaces as couplings.

use planisyn::geometry::{Edge, Xy};
use planisyn::world::Segment;
use planisyn::{Interaction, Swing};
use rustc_hash::FxHashMap;

use super::floor::Floor;
use super::{Space, grid, left_out, sloping};
use crate::findings::Findings;
use crate::geometry::{self, Boxes, NEAR_MISS, Rect, lies_on};
use crate::{Opening, OpeningKind, Outline, Plan, assertions};

/// Where an opening is, in millimetres.
#[derive(Clone, Copy)]
enum Place {
    /// Facing out of the space that it is seen from.
    Square(Segment),
    Sloping(Edge),
}

impl Place {
    fn reversed(self) -> Self {
        match self {
            Self::Square(segment) => Self::Square(segment.reversed()),
            sloping => sloping,
        }
    }

    fn jambs(self) -> Edge {
        match self {
            Self::Square(segment) => {
                let [from, to] = [segment.start(), segment.end()];
                Edge::new(Xy::new(from.x as f64, from.y as f64), Xy::new(to.x as f64, to.y as f64))
            }
            Self::Sloping(jambs) => jambs,
        }
    }
}

pub(super) fn add(plan: &Plan, spaces: &mut [Option<Space>], findings: &mut Findings) {
    let clashes: FxHashMap<&str, &str> =
        assertions::clashes(plan).map(|(first, second)| (second.name(), first.name())).collect();
    let yards = plan.courtyards.iter().map(|yard| yard.outline.rect);
    let mut courtyards = Boxes::new(yards);
    for opening in &plan.openings {
        let place = match clashes.get(opening.name()) {
            Some(other) => Err(format!("`{other}` is in the same place")),
            None => place(plan, opening, spaces).map_err(String::from),
        };
        match place {
            Ok(place) => {
                let beyond = beyond(plan, opening, place, spaces, &mut courtyards);
                declare(plan, opening, place, beyond, spaces, findings);
            }
            Err(why) => findings.push(left_out(&opening.name, opening.span, &why)),
        }
    }
}

/// Where the opening is, as seen from its own room, or why it has no place.
fn place(plan: &Plan, opening: &Opening, spaces: &[Option<Space>]) -> Result<Place, &'static str> {
    let wall = &plan.walls[opening.wall()];
    if !opening.fits {
        return Err("it runs past the end of its wall");
    }
    // The width is what rules judge, so it is rounded by itself and the position gives way.
    let width = grid::millimetres(opening.width);
    let place = match wall.side_of(opening.room()).filter(|_| !wall.slopes()) {
        Some(side) => {
            let axis = side.runs_along();
            let (start, end) = (grid::snap(wall.start), grid::snap(wall.end));
            let width = width.min(end.along(axis) - start.along(axis));
            let low = grid::millimetres(opening.jambs[0].along(axis)).min(end.along(axis) - width);
            Place::Square(Segment::new(side, start.along(axis.other()), low, low + width))
        }
        None => {
            let centre = wall.point_at(opening.position).xy();
            let half = geometry::edge(wall.stretch()).direction() * (width as f64 / 2.0);
            Place::Sloping(Edge::new(centre - half, centre + half))
        }
    };
    if place.jambs().length() == 0.0 {
        return Err("it is narrower than a millimetre");
    }
    for room in wall.rooms() {
        let space = spaces[room].as_ref().ok_or("so is a room that it opens to")?;
        let facing_out = if room == opening.room() { place } else { place.reversed() };
        if backs(&space.floor, facing_out) == Some(false) {
            return Err("the floor behind it is too thin to cover a millimetre cell");
        }
    }
    Ok(place)
}

/// Whether all the cells behind a place belong to a floor, if both are square.
fn backs(floor: &Floor, place: Place) -> Option<bool> {
    let (Floor::Square(cells), Place::Square(segment)) = (floor, place) else { return None };
    Some(cells.covers(&segment.strip(-1).into()))
}

/// The outline of a space: the rooms come first, and then the courtyards.
fn outline(plan: &Plan, space: usize) -> &Outline {
    match space.checked_sub(plan.rooms.len()) {
        Some(yard) => &plan.courtyards[yard].outline,
        None => &plan.rooms[space].outline,
    }
}

/// The room on the other side of an opening, or the courtyard that a door leads to.
fn beyond(
    plan: &Plan,
    opening: &Opening,
    place: Place,
    spaces: &[Option<Space>],
    courtyards: &mut Boxes,
) -> Option<usize> {
    plan.walls[opening.wall()].rooms().find(|&room| room != opening.room()).or_else(|| {
        if opening.kind != OpeningKind::Door {
            return None;
        }
        let [from, to] = opening.jambs;
        let leads_to = |&yard: &usize| {
            let Some(space) = &spaces[yard] else { return false };
            let is_along = || outline(plan, yard).edges().any(|side| lies_on((from, to), side));
            backs(&space.floor, place.reversed()).unwrap_or_else(is_along)
        };
        let near = courtyards.touching(Rect::between(from, to).grown(NEAR_MISS));
        near.iter().map(|yard| plan.rooms.len() + yard).find(leads_to)
    })
}

fn declare(
    plan: &Plan,
    opening: &Opening,
    place: Place,
    beyond: Option<usize>,
    spaces: &mut [Option<Space>],
    findings: &mut Findings,
) {
    let far_side = beyond.map(|other| (other, place.reversed(), Some(opening.room())));
    for (index, place, other) in std::iter::once((opening.room(), place, beyond)).chain(far_side) {
        let other = other.and_then(|other| Some(spaces[other].as_ref()?.module.name().to_owned()));
        let Some(Space { module, floor }) = &mut spaces[index] else { continue };
        // The first letter of a name is PlaniSyn's word for the kind, so `front` becomes `D_front`.
        let (kind, id) = (kind(opening), format_args!("_{}", opening.name));
        let outline = outline(plan, index);
        let located = match (&*floor, place) {
            (Floor::Square(cells), Place::Square(segment)) => {
                planisyn::Opening::on(kind, id, cells, segment)
            }
            _ if !findings.may_compare(outline.points().len(), opening.span) => return,
            (Floor::Sloping(region), _) => {
                planisyn::Opening::on_edge(kind, id, region, place.jambs())
            }
            (Floor::Square(_), Place::Sloping(jambs)) => {
                planisyn::Opening::on_edge(kind, id, &sloping::rounded(outline), jambs)
            }
        };
        let declared = located
            .with_swing(
                opening.swing().map(|into| if into == index { Swing::In } else { Swing::Out }),
            )
            .with_written_name(opening.name())
            .with_label(opening.name())
            .with_sill(opening.sill.map(grid::millimetres))
            .at(opening.span);
        if let Some(other) = other {
            module.add_interaction(Interaction::coupling(other, declared.name()).at(opening.span));
        }
        module.add_opening(declared);
    }
}

fn kind(opening: &Opening) -> planisyn::OpeningKind {
    match opening.kind {
        OpeningKind::Door => planisyn::OpeningKind::Door,
        OpeningKind::Window => planisyn::OpeningKind::Window,
    }
}
