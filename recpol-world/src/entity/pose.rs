//! A body on its way through a list of transforms. Members and Instances both use it.

use std::sync::Arc;

use recpol_syntax::{Diagnostic, Limits};

use crate::limit::{too_far, too_many_rects};
use crate::{Axis, Body, Orientation, Point, Symmetry, Transform, codes};

/// The corner where an anchor starts, as a direction from the middle of the bounding box.
const BOTTOM_LEFT: Point = Point::new(-1, -1);

#[derive(Clone, Debug)]
pub(crate) struct Pose {
    /// The body, before `pending`. Turns only add up until something needs the cells.
    base: Arc<Body>,
    pending: Symmetry,
    /// Where the bottom-left of the bounding box is.
    pub(crate) origin: Point,
    /// The anchor is always a corner cell of the bounding box, and keeps to that corner.
    /// This takes the bottom-left corner there.
    since_placed: Symmetry,
    pub(crate) orientation: Orientation,
    pub(crate) placed: bool,
    pub(crate) reshaped: bool,
}

impl Pose {
    pub(crate) fn new(body: Arc<Body>) -> Self {
        Self {
            base: body,
            pending: Symmetry::IDENTITY,
            origin: Point::ORIGIN,
            since_placed: Symmetry::IDENTITY,
            orientation: Orientation::default(),
            placed: false,
            reshaped: false,
        }
    }

    pub(crate) fn body(&self) -> Result<Arc<Body>, Diagnostic> {
        self.base.turned(self.pending).map_err(|_| too_many_rects(self.base.most_rects()))
    }

    fn size(&self) -> Point {
        let Point { x, y } = self.base.size();
        if self.pending.swaps_axes() { Point::new(y, x) } else { Point::new(x, y) }
    }

    pub(crate) fn anchor(&self) -> Point {
        let across = |corner: i64, length: i64| if corner > 0 { length - 1 } else { 0 };
        let (corner, size) = (self.since_placed.apply(BOTTOM_LEFT), self.size());
        self.origin + Point::new(across(corner.x, size.x), across(corner.y, size.y))
    }

    pub(crate) fn apply(
        &mut self,
        transform: Transform,
        limits: &Limits,
    ) -> Result<(), Diagnostic> {
        match transform {
            Transform::Place(cell) => {
                (self.origin, self.since_placed, self.placed) = (cell, Symmetry::IDENTITY, true);
            }
            Transform::Translate(offset) => self.origin = self.origin + offset,
            Transform::Rotate(turns) => {
                self.orientation = self.orientation.rotated(turns);
                self.turn(Symmetry::rotation(turns));
            }
            Transform::Mirror(axis) => {
                self.orientation = self.orientation.mirrored(axis);
                self.turn(Symmetry::mirror(axis));
            }
            Transform::Stretch(length, axis) => self.stretch(length, axis, limits)?,
        }
        too_far([self.origin, self.origin + self.size()], limits)
    }

    fn turn(&mut self, symmetry: Symmetry) {
        let anchor = self.anchor();
        self.pending = self.pending.then(symmetry);
        self.since_placed = self.since_placed.then(symmetry);
        self.origin = self.origin + (anchor - self.anchor());
    }

    fn stretch(&mut self, length: i64, axis: Axis, limits: &Limits) -> Result<(), Diagnostic> {
        let (end, shortest) = (self.size().along(axis), self.body()?.shortest(axis));
        if length < shortest {
            let message = format!("it cannot be stretched to {length} along {axis}");
            return Err(Diagnostic::error(codes::STRETCH_TOO_SHORT, message)
                .with_measurement(length as f64, shortest as f64, "cells")
                .with_hint(format!("only the last band shrinks, so the least is {shortest}")));
        }
        self.remap(axis, |line| if line == end { length } else { line }, limits)
    }

    pub(crate) fn scale(
        &mut self,
        factor: i64,
        axis: Axis,
        limits: &Limits,
    ) -> Result<(), Diagnostic> {
        if factor < 1 {
            let message = format!("a scale must be 1 or more, not {factor}");
            return Err(Diagnostic::error(codes::ARGUMENT, message)
                .with_hint("to flip a member, use `TransReflect`"));
        }
        self.remap(axis, |line| line.saturating_mul(factor), limits)
    }

    fn remap(
        &mut self,
        axis: Axis,
        map: impl Fn(i64) -> i64,
        limits: &Limits,
    ) -> Result<(), Diagnostic> {
        let size = self.size().with(axis, map(self.size().along(axis)));
        if size != self.size() {
            too_far([size, self.origin + size], limits)?;
            let body = self.body()?.remapped(axis, map);
            self.replace_body(body.map_err(|_| too_many_rects(limits.rectangles))?);
            self.reshaped = true;
        }
        Ok(())
    }

    /// Goes on with a body that stands as this one now does.
    pub(crate) fn replace_body(&mut self, body: Body) {
        (self.base, self.pending) = (Arc::new(body), Symmetry::IDENTITY);
    }
}
