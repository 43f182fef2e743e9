//! Places the modules and fixtures of one dwelling in that dwelling's frame.

use super::backing::Backing;
use super::context::Context;
use super::placement::Placement;
use super::scope::Scope;
use super::shape::Body;
use super::{anchor, order, shape, validate};
use crate::figure::{Figure, Orientation, SLACK, point};
use crate::geometry::{Bounds, Xy};
use crate::model::{Geometry, Identity};
use crate::syntax::Diagnostic;
use crate::world::{Point, Side};
use crate::{Anchor, Dwelling, Fixture, Interaction, Module};

/// A fixture with a sloping edge is a sliver if it is thinner than this, in millimetres.
const THINNEST_FIXTURE: f64 = 1.0;

/// What an [`Item`] was declared as.
#[derive(Clone, Copy)]
pub(super) enum Declared<'a> {
    Module(&'a Module),
    /// With the item that encases it.
    Fixture(&'a Fixture, usize),
}

impl<'a> Declared<'a> {
    pub(super) fn identity(self) -> &'a Identity {
        match self {
            Self::Module(module) => &module.identity,
            Self::Fixture(fixture, _) => &fixture.identity,
        }
    }

    pub(super) fn interactions(self) -> &'a [Interaction] {
        match self {
            Self::Module(module) => &module.interactions,
            Self::Fixture(fixture, _) => &fixture.interactions,
        }
    }

    fn geometry(self) -> &'a Geometry {
        match self {
            Self::Module(module) => &module.geometry,
            Self::Fixture(fixture, _) => &fixture.geometry,
        }
    }

    pub(super) fn container(self) -> Option<usize> {
        match self {
            Self::Module(_) => None,
            Self::Fixture(_, container) => Some(container),
        }
    }
}

/// A module or a fixture. One that is broken, or depends on one that is, has no placement.
pub(super) struct Item<'a> {
    pub(super) declared: Declared<'a>,
    /// In its own frame.
    pub(super) body: Option<Body>,
    /// From its own frame to the dwelling's.
    pub(super) placement: Option<Placement>,
    /// The front that a wall gives a fixture, in its own frame.
    pub(super) front: Option<Side>,
}

/// A dwelling before its own transform and anchor.
pub(super) struct Layout<'a> {
    pub(super) dwelling: &'a Dwelling,
    /// The dwelling's own outline, in the dwelling's frame.
    pub(super) body: Option<Body>,
    /// Each module, followed by its fixtures.
    pub(super) items: Vec<Item<'a>>,
    pub(super) scope: Scope<'a>,
    pub(super) is_whole: bool,
}

impl<'a> Layout<'a> {
    pub(super) fn new(dwelling: &'a Dwelling, context: &mut Context) -> Option<Self> {
        context.keep(validate::dwelling(dwelling, context))?;
        let errors_before = context.errors;
        let count = dwelling.modules.iter().map(|module| 1 + module.fixtures.len()).sum();
        let mut layout = Self {
            dwelling,
            body: own_body(dwelling, context),
            items: Vec::with_capacity(count),
            scope: Scope::new("module or fixture", count),
            is_whole: true,
        };
        for module in &dwelling.modules {
            let container = layout.items.len();
            layout.declare(Declared::Module(module), context);
            for fixture in &module.fixtures {
                layout.declare(Declared::Fixture(fixture, container), context);
            }
        }
        layout.place_items(context);
        layout.is_whole = context.errors == errors_before;
        Some(layout)
    }

    /// The bounds that the dwelling's own anchor places, once it is oriented.
    pub(super) fn bounds(&self, orientation: Orientation) -> Bounds {
        let oriented = Placement::from(orientation);
        let own = self.body.as_ref().map(|body| oriented.bounds_of(&body.outline));
        let modules = self.items.iter().filter(|item| item.declared.container().is_none());
        let bounds = |item: &Item| {
            Some(item.placement?.then(oriented).bounds_of(&item.body.as_ref()?.outline))
        };
        own.or_else(|| modules.filter_map(bounds).reduce(Bounds::hull)).unwrap_or_default()
    }

    fn declare(&mut self, declared: Declared<'a>, context: &mut Context) {
        let cell = self.dwelling.cell;
        let (kind, valid) = match declared {
            Declared::Module(module) => {
                (module.kind.word(), validate::module(module, cell, context))
            }
            Declared::Fixture(fixture, _) => {
                (fixture.class(), validate::fixture(fixture, cell, context))
            }
        };
        let unique = self.scope.declare(kind, declared.identity());
        let body = context.keep(valid.and(unique)).and_then(|()| body(declared, cell, context));
        self.items.push(Item { declared, body, placement: None, front: None });
    }

    fn place_items(&mut self, context: &mut Context) {
        let dependencies_of = |item: &Item| {
            let (identity, geometry) = (item.declared.identity(), item.declared.geometry());
            let target = match &geometry.anchor {
                Some(Anchor::Edge { target, .. }) => {
                    self.scope.find(target, anchor::span(identity, geometry), context)
                }
                _ => None,
            };
            [item.declared.container(), target]
        };
        let dependencies: Vec<_> = self.items.iter().map(dependencies_of).collect();
        let order = order::after_dependencies(&dependencies);
        for cycle in order.cycles {
            let declared = |index: usize| self.items[index].declared;
            let names: Vec<_> =
                cycle.iter().map(|&at| declared(at).identity().name.as_str()).collect();
            let first = declared(cycle[0]);
            context.report(anchor::cycle(&names, anchor::span(first.identity(), first.geometry())));
        }
        for index in order.nodes {
            let placed = self.place(index, dependencies[index][1], context);
            let item = &mut self.items[index];
            (item.placement, item.front) = placed.map_or((None, None), |it| (Some(it.0), it.1));
        }
    }

    /// An anchor is read in its container's frame, so that a container turns with all it holds.
    /// One against a wall gives a front too.
    fn place(
        &self,
        index: usize,
        target: Option<usize>,
        context: &mut Context,
    ) -> Option<(Placement, Option<Side>)> {
        let item = &self.items[index];
        let (geometry, outline) = (item.declared.geometry(), &item.body.as_ref()?.outline);
        let (frame, container) = match item.declared.container().map(|at| &self.items[at]) {
            Some(container) => (container.placement?, container.body.as_ref()),
            None => (Placement::default(), self.body.as_ref()),
        };
        let (cell, orientation) = (self.dwelling.cell, geometry.orientation);
        let floor = || container.map_or(Point::ORIGIN, floor_corner);
        let in_frame = |corner| Placement::new(outline, orientation, corner).then(frame);
        let (identity, mut front) = (item.declared.identity(), None);
        let placement = match geometry.anchor {
            Some(Anchor::Wall(place)) => {
                let Declared::Fixture(fixture, room) = item.declared else { return None };
                let Declared::Module(room) = self.items[room].declared else { return None };
                let placed = Backing::new(room, container?, cell).place(
                    fixture,
                    outline,
                    place,
                    context.limits,
                );
                let located = |it: Diagnostic| {
                    it.at(anchor::span(identity, geometry)).with_subject(&identity.name)
                };
                let (placement, side) = context.keep(placed.map_err(located))?;
                front = Some(side);
                placement.then(frame)
            }
            None => in_frame(floor()),
            Some(Anchor::Surface(offset)) => in_frame(floor() + anchor::scaled(offset, cell)),
            Some(Anchor::Point(corner)) => Placement::new(
                outline,
                orientation.then(frame.orientation),
                anchor::scaled(corner, cell),
            ),
            Some(Anchor::Edge { side, offset, .. }) => {
                let target = &self.items[target?];
                let target =
                    (&target.body.as_ref()?.outline, target.placement?.then(frame.inverse()));
                beside(target, (side, offset.saturating_mul(cell)), outline, orientation)
                    .then(frame)
            }
        };
        context.keep(anchor::check_reach(placement.box_of(outline), context.limits, identity))?;
        Some((placement, front))
    }
}

/// Puts an outline against one side of another's box. If both are turned alike, so is the box.
fn beside(
    (target, placed): (&Figure, Placement),
    (side, offset): (Side, i64),
    outline: &Figure,
    orientation: Orientation,
) -> Placement {
    let against = |placed: Placement, orientation| {
        let size = Placement::from(orientation).box_of(outline).size();
        Placement::new(
            outline,
            orientation,
            anchor::against(placed.box_of(target), side, offset, size),
        )
    };
    if orientation.is_square() || orientation.turn() != placed.orientation.turn() {
        return against(placed, orientation);
    }
    let unturned = Placement::from(Orientation::from(placed.orientation.symmetry()));
    against(unturned, orientation.symmetry().into()).then(unturned.inverse().then(placed))
}

/// The first whole point at the bottom-left of the box round a clear interior.
pub(super) fn floor_corner(body: &Body) -> Point {
    if !body.interior.is_skew() {
        return body.interior.bounds().min();
    }
    // An inset is exact only to a thousandth or so.
    let Xy { x, y } = body.interior.region().bounds().grown(0.01).min;
    point(Xy::new(x.ceil(), y.ceil()))
}

fn body(declared: Declared, cell: i64, context: &mut Context) -> Option<Body> {
    let (identity, geometry) = (declared.identity(), declared.geometry());
    let Declared::Module(module) = declared else {
        return shape::outline(identity, geometry, (cell, THINNEST_FIXTURE), context)
            .map(Body::solid);
    };
    let outline = shape::outline(identity, geometry, (cell, SLACK), context)?;
    shape::body(identity, outline, (&module.border, module.border_origin), cell, context)
}

/// The outline goes to its world cell first, so that a module's `An: x,y` is a world cell too.
fn own_body(dwelling: &Dwelling, context: &mut Context) -> Option<Body> {
    let (identity, cell) = (&dwelling.identity, dwelling.cell);
    let outline = shape::outline(identity, &dwelling.geometry, (cell, SLACK), context)?;
    let body =
        shape::body(identity, outline, (&dwelling.border, dwelling.border_origin), cell, context)?;
    let Some(&Anchor::Point(corner)) = dwelling.anchor() else { return Some(body) };
    Some(body.placed(Placement::new(
        &body.outline,
        Orientation::default(),
        anchor::scaled(corner, cell),
    )))
}
