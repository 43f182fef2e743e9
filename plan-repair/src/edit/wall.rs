//! A partition moved: the rooms on one side take a strip from those on the other.

use planisyn::geometry::{Bounds, Edge, Region, Xy};
use planisyn::syntax::Diagnostic;
use planisyn::{Anchor, Border, Dwelling, Outline, Plan};

use super::door;
use super::partition::{ON_LINE, Shift, Side, THICKEST, refusal};
use crate::layout::Layout;
use crate::shape::{bounds_in, point};

/// Each room's share of a new return, where only part of its wall moves.
const RETURN: f64 = 50.0;
/// A room that runs on past the end of the wall by less than this loses its whole width.
const OVERHANG: f64 = 200.0;
/// A piece or a hole of less than this many square millimetres is left by rounding.
const CRUMB: f64 = 5000.0;

pub(super) fn apply(
    shift: &Shift,
    layout: &Layout,
    dwelling: &mut Dwelling,
) -> Result<(), Diagnostic> {
    let plan = &layout.plan;
    let name = |side: &Side| plan.modules()[side.room].name();
    let (taken, pushed) = (Taken::new(shift, plan), shift.pushed(plan)?);
    // A door that is pushed has a face in some room that may keep its shape.
    for &(at, step) in &pushed {
        let opening = &plan.openings()[at];
        for face in opening.faces() {
            let (outline, jambs) =
                (plan.modules()[face.module()].true_outline(), face.jambs().moved(step));
            door::change(dwelling, face, |it| door::seated(it, opening.hinge(), outline, jambs));
        }
    }
    for side in &shift.gainers {
        let shape =
            taken.grown(side).ok_or_else(|| refusal(name(side), "there is no floor behind it"))?;
        reshape((shift, &pushed), (plan, side.room), shape, dwelling);
    }
    for side in &shift.losers {
        let shape =
            taken.shrunk(side).ok_or_else(|| refusal(name(side), "it would cut the room off"))?;
        reshape((shift, &pushed), (plan, side.room), shape, dwelling);
    }
    for (at, step) in shift.carried(layout) {
        let placed = &plan.fixtures()[at];
        let declared = dwelling.modules_mut()[placed.module()].fixtures_mut().iter_mut();
        for fixture in declared.filter(|it| it.name() == placed.name()) {
            if let Some(&Anchor::Point(corner)) = fixture.anchor() {
                *fixture = fixture.clone().with_anchor(Anchor::Point(corner + point(step)));
            }
        }
    }
    Ok(())
}

/// The strip that changes hands.
struct Taken<'a> {
    shift: &'a Shift,
    plan: &'a Plan,
    /// Where it starts and ends along the wall.
    ends: [f64; 2],
    /// What of it the losing rooms had.
    strip: Region,
    /// What may become floor: what is floor now, and the partitions between.
    hollow: Region,
}

impl<'a> Taken<'a> {
    fn new(shift: &'a Shift, plan: &'a Plan) -> Self {
        let low = shift.gainers.iter().map(|it| it.shared[0]).fold(shift.length, f64::min);
        let high = shift.gainers.iter().map(|it| it.shared[1]).fold(0.0, f64::max);
        let outlines = || shift.losers.iter().map(|it| plan.modules()[it.room].true_outline());
        let ends = reach(shift, outlines(), [low, high], shift.by, 0.0);
        let strip =
            Region::combine(outlines(), []).intersection(&shift.patch(ends, [-ON_LINE, shift.by]));
        let margin = 3.0 * THICKEST;
        let near = shift.patch([-margin, shift.length + margin], [-margin, shift.by + margin]);
        let floors =
            Region::combine(shift.rooms().map(|it| plan.modules()[it].true_interior()), []);
        let half = |_| THICKEST / 2.0 + ON_LINE;
        Self {
            shift,
            plan,
            ends,
            strip,
            hollow: floors.intersection(&near).outset(half).inset(half),
        }
    }

    fn grown(&self, side: &Side) -> Option<[Region; 2]> {
        let Self { shift, ends, .. } = *self;
        let (room, [low, high]) = (&self.plan.modules()[side.room], side.shared);
        let is_first = shift.gainers.iter().all(|it| it.shared[0] >= low);
        let is_last = shift.gainers.iter().all(|it| it.shared[1] <= high);
        let own = [if is_first { ends[0] } else { low }, if is_last { ends[1] } else { high }];
        let share = self.strip.intersection(&shift.patch(own, [-ON_LINE, shift.by]));
        if share.area() < 0.8 * (high - low) * (shift.by - ON_LINE) {
            return None;
        }
        // Outlines that slope may be a hair apart.
        let seam = shift.patch(side.shared, [-2.0 * ON_LINE, shift.by.min(2.0 * ON_LINE)]);
        let outline = tidied(
            &Region::combine([room.true_outline(), &share, &seam], []),
            room.true_outline(),
        )?;
        let swept = |face: &Edge| {
            let Bounds { min, max } = face.bounds();
            // A face that ends at an outer corner runs past its outline, and needs no return.
            let is_open = |x: f64| {
                let past = Xy::new(x, max.y + 2.0 * ON_LINE);
                room.true_interior().contains(shift.frame.to_world(past))
            };
            let ends_near =
                |end: f64, past: f64, own: f64| (end - own).abs() < THICKEST && is_open(end + past);
            let from = if min.x < low - ON_LINE && !ends_near(min.x, -ON_LINE, low) {
                low + RETURN
            } else {
                min.x
            };
            let to = if max.x > high + ON_LINE && !ends_near(max.x, ON_LINE, high) {
                high - RETURN
            } else {
                max.x
            };
            let part = face.clipped(|at| at.x, from, to).filter(|_| from < to)?;
            let [near, far] = [-ON_LINE, shift.by].map(|y| part.moved(Xy::Y * y));
            Some(Region::polygon(
                [near.from, near.to, far.to, far.from].map(|it| shift.frame.to_world(it)),
            ))
        };
        let swept: Vec<Region> = side.faces.iter().filter_map(swept).collect();
        let gained = Region::combine(&swept, []).intersection(&self.hollow).intersection(&outline);
        let interior = tidied(&room.true_interior().union(&gained), room.true_interior())?;
        Some([outline, interior])
    }

    fn shrunk(&self, side: &Side) -> Option<[Region; 2]> {
        let (shift, room) = (self.shift, &self.plan.modules()[side.room]);
        let (outline, interior, depth) =
            (room.true_outline(), room.true_interior(), shift.by + side.depth);
        let ends = reach(shift, [interior].into_iter(), self.ends, depth, RETURN);
        let less = |region: &Region, ends, depth| {
            tidied(&region.difference(&shift.patch(ends, [-2.0 * ON_LINE, depth])), region)
        };
        Some([less(outline, self.ends, shift.by)?, less(interior, ends, depth)?])
    }
}

/// The ends of a strip that is to be cut from some regions. Each runs on by `least`, or right
/// through a sliver that would be left there.
fn reach<'a>(
    shift: &Shift,
    regions: impl Iterator<Item = &'a Region>,
    [low, high]: [f64; 2],
    depth: f64,
    least: f64,
) -> [f64; 2] {
    let far = 2.0 * OVERHANG;
    let band = Region::combine(regions, [])
        .intersection(&shift.patch([low - far, high + far], [ON_LINE.min(depth / 2.0), depth]));
    let Bounds { min, max } = bounds_in(shift.frame, &band);
    let past = |over: f64| if over < OVERHANG { (over + ON_LINE).max(least) } else { least };
    [low - past(low - min.x), high + past(max.x - high)]
}

/// A region that was cut from or added to `old`, as one piece with whole corners and no hairs.
fn tidied(region: &Region, old: &Region) -> Option<Region> {
    let whole = region.map(Xy::round);
    let is_old = |corner: Xy| old.corners().iter().any(|it| it.round() == corner);
    let smoothed = |ring: &[Xy]| {
        let (mut ring, mut at) = (ring.to_vec(), 0);
        while at < ring.len() && ring.len() > 3 && !whole.is_square() {
            let [before, after] = [ring.len() - 1, 1].map(|step| ring[(at + step) % ring.len()]);
            let off_line = (ring[at] - before).cross((after - before).unit()).abs();
            if off_line <= 1.0 && !is_old(ring[at]) {
                ring.remove(at);
                at = at.saturating_sub(1);
            } else {
                at += 1;
            }
        }
        ring
    };
    let rings = whole.rings().filter(|ring| Region::polygon(ring.iter().copied()).area() > CRUMB);
    let tidy = Region::from_rings(rings.map(smoothed));
    (tidy.pieces().len() == 1).then_some(tidy)
}

/// Gives a room its new shape, and seats each of its openings in that.
fn reshape(
    (shift, pushed): (&Shift, &[(usize, Xy)]),
    (plan, room): (&Plan, usize),
    [outline, interior]: [Region; 2],
    dwelling: &mut Dwelling,
) {
    let module = &mut dwelling.modules_mut()[room];
    *module = (module.clone())
        .with_outline(Outline::of_region(&outline))
        .with_anchor(Anchor::Point(point(outline.bounds().min)))
        .with_border(Border::between_regions(&outline, &interior));
    for &at in plan.modules()[room].openings() {
        let opening = &plan.openings()[at];
        let aside = pushed.iter().find(|it| it.0 == at).map_or(Xy::ZERO, |it| it.1);
        if let Some(face) = opening.face_in(room) {
            let step = if shift.holds(face.jambs()) { shift.step() } else { aside };
            let jambs = face.jambs().moved(step);
            door::change(dwelling, face, |it| door::seated(it, opening.hinge(), &outline, jambs));
        }
    }
}
