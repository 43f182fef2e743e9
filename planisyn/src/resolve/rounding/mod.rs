//! From exact lengths to whole millimetres.
//!
//! Rounding each length would open walks and part neighbours. So the dwellings are first laid out
//! exactly, and each length becomes the distance between the rounded places of its two ends.

mod openings;
mod ruler;

use self::openings::rounded_down;
use self::ruler::{Ruler, heights, size};
use super::context::Context;
use super::layout::{Item, Layout, floor_corner};
use super::placement::Placement;
use super::shape::Body;
use super::site;
use crate::figure::{point, xy};
use crate::geometry::Xy;
use crate::model::{Geometry, nearest_millimetre};
use crate::syntax::Limits;
use crate::world::{Axis, Margins, Point, Side};
use crate::{Anchor, Border, Dwelling, Fixture, Module, Outline, Trail};

/// Takes dwellings whose lengths are ticks to millimetres. What is broken stays broken, for
/// resolving to report.
pub(crate) fn to_millimetres(dwellings: &mut [&mut Dwelling], limits: &Limits) {
    let mut limits = *limits;
    (limits.coordinate, limits.findings) = (i64::MAX, 0);
    let mut context = Context { limits: &limits, findings: Vec::new(), errors: 0 };
    let squared: Vec<_> = dwellings.iter().map(|it| squared(it)).collect();
    let layouts: Vec<_> = squared.iter().map(|it| Layout::new(it, &mut context)).collect();
    let placements = site::place(&squared, &layouts, &mut context);
    for ((own, layout), at) in dwellings.iter_mut().zip(&layouts).zip(placements) {
        dwelling(own, layout.as_ref(), at.unwrap_or_default());
    }
}

/// With boxes for what slopes and with no turns, which is all that can be laid out exactly. Such
/// things need only come within the slack of one another.
fn squared(dwelling: &Dwelling) -> Dwelling {
    let square = |own: &mut Geometry, border: Option<&mut Border>| {
        border
            .into_iter()
            .filter(|it| slopes(own, Some(it)))
            .for_each(|it| *it = Border::default());
        if let Some(outline @ Outline::Sloping { .. }) = &mut own.outline {
            let Point { x, y } = size(outline);
            *outline = Outline::rectangle(x.max(1), y.max(1));
        }
        own.orientation = own.orientation.symmetry().into();
    };
    let mut own = dwelling.clone();
    square(&mut own.geometry, Some(&mut own.border));
    for module in &mut own.modules {
        square(&mut module.geometry, Some(&mut module.border));
        module.fixtures.iter_mut().for_each(|it| square(&mut it.geometry, None));
    }
    own
}

fn slopes(geometry: &Geometry, border: Option<&Border>) -> bool {
    matches!(geometry.outline, Some(Outline::Sloping { .. }))
        || matches!(border, Some(Border::Sloping { .. }))
}

/// Where a module or a fixture lies exactly, if it is sound, and where its dwelling does.
#[derive(Clone, Copy)]
struct Exact<'a> {
    item: Option<&'a Item<'a>>,
    to_world: Placement,
}

impl<'a> Exact<'a> {
    fn body(self) -> Option<&'a Body> {
        self.item?.body.as_ref()
    }

    fn placement(self) -> Option<Placement> {
        self.item?.placement
    }

    fn ruler(self) -> Ruler {
        Ruler(self.placement().unwrap_or_default().then(self.to_world))
    }

    /// The bottom-left of its box, in the frame that this takes to its dwelling's.
    fn corner_in(self, frame: Placement) -> Option<Xy> {
        Some(xy(self.placement()?.then(frame.inverse()).box_of(&self.body()?.outline).min()))
    }
}

fn dwelling(own: &mut Dwelling, layout: Option<&Layout>, to_world: Placement) {
    let exact = |at: usize| Exact { item: layout.and_then(|it| it.items.get(at)), to_world };
    let body = layout.and_then(|it| it.body.as_ref());
    let origin = body.map_or(Xy::ZERO, |it| xy(it.outline.bounds().min()));
    shape(&mut own.geometry, &mut own.border, body, Ruler(to_world).counting_from(origin));
    let corner = layout.map(|it| it.bounds(to_world.orientation).min + to_world.point(Xy::ZERO));
    anchor(
        &mut own.geometry,
        Ruler::default(),
        Ruler::default().counting_from(corner.unwrap_or(Xy::ZERO)),
    );
    own.levels.iter_mut().for_each(|it| heights([&mut it.elevation, &mut it.height]));
    own.joints.iter_mut().for_each(openings::joint);

    let next =
        |at: &mut usize, it: &Module| Some(std::mem::replace(at, *at + 1 + it.fixtures.len()));
    let places: Vec<usize> = own.modules.iter().scan(0, next).collect();
    let outlines: Vec<_> =
        own.modules.iter().map(|it| (it.name().to_owned(), it.outline().cloned())).collect();
    for (index, (module, &at)) in own.modules.iter_mut().zip(&places).enumerate() {
        for opening in &mut module.openings {
            let other = opening.along.as_ref().and_then(|it| it.of.as_ref());
            let owner =
                other.map_or(Some(index), |name| outlines.iter().position(|it| it.0 == *name));
            let host =
                owner.and_then(|it| Some((outlines[it].1.as_ref()?, exact(places[it]).ruler())));
            openings::opening(opening, host);
        }
        let is_square = !slopes(&module.geometry, Some(&module.border));
        for (after, each) in module.fixtures.iter_mut().enumerate() {
            fixture(each, exact(at + 1 + after), (exact(at), is_square));
        }
        let corner = exact(at).corner_in(Placement::default()).unwrap_or(Xy::ZERO);
        shape(&mut module.geometry, &mut module.border, exact(at).body(), exact(at).ruler());
        anchor(&mut module.geometry, Ruler(to_world), Ruler(to_world).counting_from(corner));
        heights([&mut module.height, &mut module.floor]);
    }
}

fn fixture(own: &mut Fixture, exact: Exact, (room, is_square): (Exact, bool)) {
    let frame = room.placement().unwrap_or_default();
    let corner = exact.corner_in(frame);
    let is_exact =
        is_square && !slopes(&own.geometry, None) && own.geometry.orientation.is_square();
    // Its place against a wall is known now, and would be another if it were found again in millimetres.
    if let (Some(Anchor::Wall(_)), true) = (&own.geometry.anchor, is_exact)
        && let (Some(corner), Some(at), Some(body)) = (corner, exact.placement(), room.body())
    {
        own.geometry.anchor = Some(Anchor::Surface(point(corner) - floor_corner(body)));
        own.geometry.orientation = at.then(frame.inverse()).orientation;
        own.front = exact.item.and_then(|it| it.front);
    }
    own.geometry.outline = own.outline().map(|it| exact.ruler().outline(it));
    anchor(
        &mut own.geometry,
        Ruler(exact.to_world),
        room.ruler().counting_from(corner.unwrap_or(Xy::ZERO)),
    );
    heights([&mut own.height, &mut own.threshold, &mut own.rise, &mut own.underside]);
}

/// `world` rounds a cell, and `corner` counts from where the anchor puts the declaration.
fn anchor(own: &mut Geometry, world: Ruler, corner: Ruler) {
    match &mut own.anchor {
        Some(Anchor::Point(at)) => *at = world.point(xy(*at)),
        Some(Anchor::Surface(offset)) => *offset = point(-xy(corner.point(-xy(*offset)))),
        Some(Anchor::Edge { side, offset, .. }) => {
            let back = if side.runs_along() == Axis::X { Side::West } else { Side::South };
            *offset = corner.towards(back, *offset);
        }
        Some(Anchor::Wall(place)) => {
            place.distance.iter_mut().for_each(|it| it.length = rounded_down(it.length))
        }
        None => {}
    }
}

fn shape(own: &mut Geometry, border: &mut Border, body: Option<&Body>, ruler: Ruler) {
    let body = body.filter(|_| !slopes(own, Some(border)));
    let cells = body.and_then(|it| it.outline.as_square().zip(it.interior.as_square()));
    let rounded = cells.map(|(outline, interior)| {
        let home = Point::ORIGIN - outline.bounds().min();
        [outline, interior].map(|it| ruler.cells(&it.translated(home)))
    });
    *border = match (&*border, rounded) {
        (Border::Inset(_), Some([outline, interior])) if !interior.is_empty() => {
            Border::between(&outline, &interior)
        }
        (&Border::Inset(margins), _) => {
            let round = |all: Margins, side| all.with(side, nearest_millimetre(margins.get(side)));
            Border::Inset(Side::ALL.into_iter().fold(margins, round))
        }
        (Border::Interior(walks), _) => {
            Border::along(walks.iter().map(|it| ruler.trail(&Trail::from(it))).collect())
        }
        (Border::Sloping { trails }, _) => {
            Border::along(trails.iter().map(|it| ruler.trail(it)).collect())
        }
    };
    own.outline = own.outline.as_ref().map(|it| ruler.outline(it));
}
