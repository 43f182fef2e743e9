//! The cheapest pieces to move, and the nearest places for them.

use std::cell::OnceCell;

use super::piece::{Placement, left_by};
use super::room::{Arrival, Room, Task};
use super::spots;
use super::wants::Want;
use super::way::Way;
use crate::edit::Edit;
use crate::shape::Oblong;

/// No more pieces than this are moved at once, chosen from no more than the second figure.
const MOST_MOVED: usize = 4;
const MOST_LOOSE: usize = 8;
/// How many pairs of places may be compared for one choice of pieces, and for all of them.
const WORK: [usize; 2] = [60_000, 250_000];
/// How many more may be spent on nearer places once any have been found.
const POLISH: usize = 8_000;

pub(crate) struct Arrangement {
    pub(crate) edits: Vec<Edit>,
    pub(crate) places: Vec<(String, Oblong)>,
    pub(crate) upset: f64,
}

/// The cheapest way that it finds to give everything in a room what it needs.
pub(crate) fn arrange(task: &Task) -> Option<Arrangement> {
    let room = Room::new(task);
    let pieces = &room.pieces;
    let standing: Vec<_> =
        (0..pieces.len()).map(|at| pieces[at].is_here.then(|| room.standing(at))).collect();
    let spots = vec![OnceCell::new(); pieces.len()];
    let way = task.needs.ways_in.contains(&task.room).then(|| Way::new(&room));
    let mut work = WORK[1];
    for moved in choices(&room, &standing) {
        let staying = |own: Option<usize>| {
            let all = standing.iter().enumerate().filter(move |&(at, _)| Some(at) != own);
            all.filter(|(at, _)| !moved.contains(at))
                .filter_map(|(at, it)| Some((at, it.as_ref()?)))
        };
        let bodies = |own| staying(own).map(|(_, it)| &it.0);
        let of_pieces =
            staying(None).flat_map(|(at, it)| it.0.wants.iter().map(move |want| (Some(at), want)));
        let all = of_pieces.chain(room.wants.iter().map(|want| (None, want)));
        let Some(mut wants) =
            all.map(|(own, want)| left_by(want, bodies(own))).collect::<Option<Vec<Want>>>()
        else {
            continue;
        };
        wants.extend(staying(None).flat_map(|(_, it)| it.1.iter().cloned()));
        let fits = |place: &Placement| {
            if bodies(None).any(|it| it.overlaps(place)) || !place.spares(&wants) {
                return None;
            }
            let left = place
                .wants
                .iter()
                .map(|want| left_by(want, bodies(None)))
                .collect::<Option<_>>()?;
            Some(Placement { wants: left, body: place.body.clone(), ..*place })
        };
        let mut domains = Vec::new();
        for &at in &moved {
            let all: &Vec<Placement> = spots[at].get_or_init(|| spots::all(&room, &pieces[at]));
            work = work.saturating_sub(4 * all.len());
            domains.push(Vec::from_iter(all.iter().filter_map(fits)));
            if domains.last().is_some_and(Vec::is_empty) {
                break;
            }
        }
        let ours = bodies(None).filter(|it| room.walls.region().contains(it.hull.centre));
        let way = way.as_ref().map(|way| (way, ours.collect()));
        let mut search =
            Search { wants: &wants, way, chosen: Vec::new(), best: None, work: work.min(WORK[0]) };
        search.extend(domains.iter().map(|all| all.iter().collect()).enumerate().collect(), 0.0);
        if let Some((upset, places)) = search.best {
            let places =
                places.into_iter().map(|(at, place)| (pieces[moved[at]].name.clone(), place.hull));
            return Some(arrangement(task, places.collect(), upset));
        }
        work -= work.min(WORK[0]) - search.work;
        if work == 0 {
            break;
        }
    }
    None
}

/// The sets of pieces that could be moved, cheapest first.
fn choices(room: &Room, standing: &[Option<(Placement, Vec<Want>)>]) -> Vec<Vec<usize>> {
    let pieces = &room.pieces;
    let forced: Vec<usize> = (0..pieces.len()).filter(|&at| pieces[at].must_move).collect();
    if forced.iter().any(|&at| pieces[at].price.is_none()) {
        return Vec::new();
    }
    // In a crowded room, those that lack floor or are on floor that another lacks come first.
    let placed = || standing.iter().enumerate().filter_map(|(at, it)| Some((at, &it.as_ref()?.0)));
    let owned = placed().flat_map(|(at, it)| it.wants.iter().map(move |want| (Some(at), want)));
    let mut lacking: Vec<_> = owned.chain(room.wants.iter().map(|want| (None, want))).collect();
    lacking.retain(|&(own, want)| {
        left_by(want, placed().filter(|it| Some(it.0) != own).map(|it| it.1)).is_none()
    });
    let is_party = |(at, own): (usize, &Placement)| {
        lacking
            .iter()
            .any(|(owner, want)| *owner == Some(at) || want.iter().any(|zone| own.blocks(zone)))
    };
    let mut loose: Vec<_> =
        placed().filter(|&(at, _)| pieces[at].price.is_some() && !pieces[at].must_move).collect();
    loose.sort_by_key(|&it| (!is_party(it), pieces[it.0].price));
    loose.truncate(MOST_LOOSE);
    let set = |mask: u32| {
        let picked =
            loose.iter().enumerate().filter(|(bit, _)| mask >> bit & 1 == 1).map(|(_, it)| it.0);
        forced.iter().copied().chain(picked).collect::<Vec<_>>()
    };
    let mut sets: Vec<_> =
        (0..1 << loose.len()).map(set).filter(|set| set.len() <= MOST_MOVED).collect();
    sets.sort_by_key(|set| (set.iter().filter_map(|&at| pieces[at].price).sum::<u64>(), set.len()));
    sets
}

/// Branch and bound, taking first the piece that has the fewest places left.
struct Search<'a> {
    /// Those of the room, and of the pieces that stay.
    wants: &'a [Want],
    /// The way in, if it is in doubt, and the pieces that stay.
    way: Option<(&'a Way, Vec<&'a Placement>)>,
    chosen: Vec<(usize, &'a Placement)>,
    best: Option<(f64, Vec<(usize, &'a Placement)>)>,
    work: usize,
}

impl<'a> Search<'a> {
    fn extend(&mut self, mut open: Vec<(usize, Vec<&'a Placement>)>, upset: f64) {
        let Some(next) = (0..open.len()).min_by_key(|&at| open[at].1.len()) else {
            self.work = self.work.min(POLISH);
            self.best = Some((upset, self.chosen.clone()));
            return;
        };
        let (piece, places) = open.swap_remove(next);
        let least: f64 = open.iter().filter_map(|(_, all)| all.first()).map(|it| it.upset).sum();
        for place in places {
            if self.work == 0
                || self.best.as_ref().is_some_and(|best| upset + place.upset + least >= best.0)
            {
                return;
            }
            self.chosen.push((piece, place));
            if self.is_sound() && self.leaves_a_way() {
                let narrowed = |(at, all): &(usize, Vec<&'a Placement>)| {
                    self.work = self.work.saturating_sub(all.len());
                    let left: Vec<_> =
                        all.iter().copied().filter(|other| place.suits(other)).collect();
                    (!left.is_empty()).then_some((*at, left))
                };
                if let Some(rest) = open.iter().map(narrowed).collect() {
                    self.extend(rest, upset + place.upset);
                }
            }
            self.chosen.pop();
        }
    }

    fn leaves_a_way(&mut self) -> bool {
        let Some((way, staying)) = &self.way else { return true };
        self.work = self.work.saturating_sub(way.work());
        let all = staying.iter().copied().chain(self.chosen.iter().map(|it| it.1));
        way.serves(&Vec::from_iter(all))
    }

    /// Pieces that suit each other in pairs may still take every place of a space between them.
    fn is_sound(&mut self) -> bool {
        self.work =
            self.work.saturating_sub(1 + self.wants.iter().map(Vec::len).sum::<usize>() / 8);
        let has_a_place = |want: &Want, own: Option<usize>| {
            let others = || self.chosen.iter().filter(|it| Some(it.0) != own);
            want.iter().any(|zone| !others().any(|it| it.1.blocks(zone)))
        };
        self.chosen.len() < 2
            || self.wants.iter().all(|want| has_a_place(want, None))
                && self
                    .chosen
                    .iter()
                    .all(|(at, it)| it.wants.iter().all(|want| has_a_place(want, Some(*at))))
    }
}

fn arrangement(task: &Task, places: Vec<(String, Oblong)>, upset: f64) -> Arrangement {
    let room = task.layout.plan.modules()[task.room].name();
    let moves =
        places.iter().map(|(name, hull)| Edit::move_fixture(name, room, hull.centre, hull.facing));
    let fitted = match task.arrival {
        Some(Arrival::New(fit)) => Some(fit.clone()),
        _ => None,
    };
    Arrangement { edits: fitted.into_iter().chain(moves).collect(), places, upset }
}
