//! Every length that a dwelling declares, so that it can be put on another grid.

use super::trail::Trail;
use super::{Anchor, Border, Dwelling, Fixture, Geometry, Module, Opening, Outline, Walk};
use crate::world::{Point, Side};

type Visit<'a> = &'a mut dyn FnMut(&mut i64);

impl Dwelling {
    /// The same dwelling, which is in millimetres, in cells of this size. `None` if some length is
    /// not a whole number of them.
    pub(crate) fn on_grid(&self, cell: i64) -> Option<Self> {
        let (mut coarse, mut fits) = (self.clone().with_cell(cell), true);
        dwelling(&mut coarse, &mut |length| {
            fits &= *length % cell == 0;
            *length /= cell;
        });
        fits.then_some(coarse)
    }
}

fn dwelling(own: &mut Dwelling, visit: Visit) {
    geometry(&mut own.geometry, visit);
    border(&mut own.border, visit);
    own.levels.iter_mut().for_each(|it| given([&mut it.elevation, &mut it.height], visit));
    own.modules.iter_mut().for_each(|each| module(each, visit));
    for joint in &mut own.joints {
        joint.distance.iter_mut().for_each(|it| visit(&mut it.length));
        opening(&mut joint.opening, visit);
    }
}

fn module(own: &mut Module, visit: Visit) {
    geometry(&mut own.geometry, visit);
    border(&mut own.border, visit);
    given([&mut own.height, &mut own.floor], visit);
    own.openings.iter_mut().for_each(|each| opening(each, visit));
    own.fixtures.iter_mut().for_each(|each| fixture(each, visit));
}

fn opening(own: &mut Opening, visit: Visit) {
    visit(&mut own.offset);
    given(
        [&mut own.inset, &mut own.width, &mut own.threshold, &mut own.sill, &mut own.height],
        visit,
    );
}

fn fixture(own: &mut Fixture, visit: Visit) {
    geometry(&mut own.geometry, visit);
    given([&mut own.height, &mut own.threshold, &mut own.rise, &mut own.underside], visit);
}

fn geometry(own: &mut Geometry, visit: Visit) {
    match &mut own.outline {
        Some(Outline::Rectangle { width, height }) => {
            [width, height].into_iter().for_each(&mut *visit)
        }
        Some(Outline::Walk { moves, holes }) => {
            moves.iter_mut().for_each(|(_, length)| visit(length));
            walks(holes, visit);
        }
        Some(Outline::Sloping { trails: all }) => trails(all, visit),
        None => {}
    }
    match &mut own.anchor {
        Some(Anchor::Point(at) | Anchor::Surface(at)) => point(at, visit),
        Some(Anchor::Edge { offset, .. }) => visit(offset),
        Some(Anchor::Wall(place)) => place.distance.iter_mut().for_each(|it| visit(&mut it.length)),
        None => {}
    }
}

fn border(own: &mut Border, visit: Visit) {
    match own {
        Border::Inset(margins) => {
            for side in Side::ALL {
                let mut inset = margins.get(side);
                visit(&mut inset);
                *margins = margins.with(side, inset);
            }
        }
        Border::Interior(all) => walks(all, visit),
        Border::Sloping { trails: all } => trails(all, visit),
    }
}

fn walks(all: &mut [Walk], visit: Visit) {
    for walk in all {
        point(&mut walk.start, visit);
        walk.moves.iter_mut().for_each(|(_, length)| visit(length));
    }
}

fn trails(all: &mut [Trail], visit: Visit) {
    for trail in all {
        point(&mut trail.start, visit);
        for each in &mut trail.moves {
            let legs = [&mut each.leg].into_iter().chain(&mut each.across).map(|leg| &mut leg.1);
            legs.chain(&mut each.bow).for_each(&mut *visit);
        }
    }
}

fn point(own: &mut Point, visit: Visit) {
    [&mut own.x, &mut own.y].into_iter().for_each(visit);
}

fn given<const N: usize>(lengths: [&mut Option<i64>; N], visit: Visit) {
    lengths.into_iter().flatten().for_each(visit);
}
