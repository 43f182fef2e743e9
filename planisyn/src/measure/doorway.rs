//! Doors and passages, as they are approached from each side.

use rustc_hash::{FxHashMap, FxHashSet};

use super::approach::Approach;
use super::ground::{Ground, SEATED_HEIGHT};
use super::whole::point;
use crate::world::Point;
use crate::{Face, ModuleType, OpeningKind, PlacedOpening, Plan};

/// Passages that end this near to one another have no more than a post between them.
const POST: f64 = 200.0;

/// An opening whose sill is this high is a hatch.
const HATCH_SILL: i64 = 600;

/// Whether an opening is one that people go through, and no window or hatch.
pub(super) fn is_way(opening: &PlacedOpening) -> bool {
    opening.kind().is_traversable()
        && opening.height().is_none_or(|height| height >= SEATED_HEIGHT)
        && opening.sill().is_none_or(|sill| sill < HATCH_SILL)
}

/// A door or a passage.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Doorway {
    pub(crate) opening: usize,
    /// The side that is farther from the entrance. It is always indoors.
    pub(crate) inside: Approach,
    /// The other side, if it is drawn.
    pub(crate) outside: Option<Approach>,
    /// Whether it leads in from out of doors.
    pub(crate) is_entrance: bool,
}

impl Doorway {
    /// The doorway of an opening, unless it is no way through, leads nowhere or is wholly out of doors.
    pub(super) fn new(
        plan: &Plan,
        grounds: &[Ground<'_>],
        at: usize,
        opening: &PlacedOpening,
    ) -> Option<Self> {
        let leads_somewhere = opening.is_external() || opening.faces().len() > 1;
        if !is_way(opening) || !leads_somewhere {
            return None;
        }
        let is_indoors =
            |face: &&Face| plan.modules()[face.module()].kind() != ModuleType::External;
        let inside = opening.faces().iter().find(is_indoors)?;
        let outside = opening.faces().iter().find(|face| face.module() != inside.module());
        let approach = |face: &Face| Approach::new(face, grounds[face.module()].interior());
        Some(Self {
            opening: at,
            inside: approach(inside),
            outside: outside.map(approach),
            is_entrance: opening.is_external(),
        })
    }

    /// The two sides, if both are indoors.
    pub(super) fn indoor_sides(&self) -> Option<[Approach; 2]> {
        self.outside.filter(|_| !self.is_entrance).map(|outside| [outside, self.inside])
    }
}

/// The doorways that must be wide enough in their own right.
///
/// An open-plan boundary comes in pieces: it may be stepped, or run on past the end of one room.
/// A passage is left out if a wider one joins the same rooms, or meets it where no wall does,
/// or if two wider ones lead from one of its rooms to the other round a post at its end.
pub(super) fn judged(plan: &Plan, doorways: &[Doorway]) -> Vec<usize> {
    #[derive(Clone, Copy, PartialEq, Eq, Hash)]
    enum Group {
        Between(usize, usize),
        MeetingAt(i64, Point),
    }
    let mut ends = FxHashSet::default();
    let passage = |doorway: &Doorway| {
        let opening = &plan.openings()[doorway.opening];
        let [a, b] = doorway
            .indoor_sides()
            .filter(|_| opening.kind() == OpeningKind::Passage)?
            .map(|side| side.room);
        let (level, jambs) = (plan.modules()[a].level(), opening.faces()[0].jambs());
        let mut at = |end| Group::MeetingAt(level, meeting_point(&mut ends, level, point(end)));
        Some(([Group::Between(a.min(b), a.max(b)), at(jambs.from), at(jambs.to)], opening.width()))
    };
    let passages: Vec<_> = doorways.iter().map(passage).collect();
    let mut members: FxHashMap<Group, (usize, i64)> = FxHashMap::default();
    for (groups, width) in passages.iter().flatten().copied() {
        for group in groups {
            let (count, widest) = members.entry(group).or_default();
            (*count, *widest) = (*count + 1, width.max(*widest));
        }
    }
    let is_outdone = |group: &Group, width| {
        let (count, widest) = members[group];
        // Three rooms meet at a point, so with fewer than three passages a wall ends there.
        width < widest && (count >= 3 || matches!(group, Group::Between(..)))
    };
    let mut of_room = vec![Vec::new(); plan.modules().len()];
    let opening = |at: usize| &plan.openings()[doorways[at].opening];
    for (at, passage) in passages.iter().enumerate() {
        if let Some(([Group::Between(a, b), ..], _)) = *passage {
            of_room[a].push((b, opening(at)));
            of_room[b].push((a, opening(at)));
        }
    }
    let is_bypassed = |at: usize, a: usize, b: usize| {
        let ends =
            |it: &crate::PlacedOpening| [it.faces()[0].jambs().from, it.faces()[0].jambs().to];
        ends(opening(at)).into_iter().any(|post| {
            let beyond = |room: usize| {
                let wider = of_room[room].iter().filter(|it| it.1.width() > opening(at).width());
                let near =
                    wider.filter(|it| ends(it.1).iter().any(|end| end.distance(post) < POST));
                near.map(|it| it.0).collect::<FxHashSet<_>>()
            };
            !beyond(a).is_disjoint(&beyond(b))
        })
    };
    let is_piece = |at: usize| {
        passages[at].is_some_and(|(groups, width)| {
            groups.iter().any(|group| is_outdone(group, width))
                || matches!(groups[0], Group::Between(a, b) if is_bypassed(at, a, b))
        })
    };
    (0..doorways.len()).filter(|&at| !is_piece(at)).collect()
}

/// `end`, or a point already `known` that only rounding sets apart from it.
fn meeting_point(known: &mut FxHashSet<(i64, Point)>, level: i64, end: Point) -> Point {
    let steps = || [0, -1, 1, -2, 2].into_iter();
    let mut near = steps().flat_map(|x| steps().map(move |y| end + Point::new(x, y)));
    let point = near.find(|&point| known.contains(&(level, point))).unwrap_or(end);
    known.insert((level, point));
    point
}
