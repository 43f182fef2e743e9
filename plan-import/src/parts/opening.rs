//! Doors, windows and doorways.

use planisyn::geometry::{Edge, Region, Xy};
use planisyn::{Leaf, OpeningKind};

use crate::notes::Subject;

/// An empty opening is a doorway if it is this wide and high, and starts no higher than this.
const DOORWAY_WIDTH: f64 = 399.5;
const DOORWAY_HEIGHT: i64 = 1500;
const DOORWAY_SILL: i64 = 300;
/// It speaks for the floor this far before its wall, in millimetres.
const APPROACH: f64 = 250.0;

/// A door, a window, or a hole in a wall with nothing in it, which is a
/// [passage](OpeningKind::Passage) if a person can walk through it.
///
/// A door with no width given has its overall width less the
/// [allowance](crate::Options::with_door_allowance), as an estimate.
#[derive(Clone, Debug)]
#[must_use]
pub struct Opening {
    pub(crate) subject: Subject,
    pub(crate) kind: OpeningKind,
    /// Across the hole at its overall width.
    pub(crate) jambs: Edge,
    /// That of its wall, once it is known to be in the middle of it.
    pub(crate) thickness: Option<f64>,
    /// The clear width.
    pub(crate) width: Option<i64>,
    /// The height of its bottom edge.
    pub(crate) bottom: i64,
    pub(crate) details: Details,
}

/// What a door or window has besides its place.
#[derive(Clone, Debug, Default)]
pub(crate) struct Details {
    pub(crate) label: Option<String>,
    /// What each of its rooms calls it, such as `hall.D2 bath.D1`, if it was written from a plan.
    pub(crate) faces: Option<String>,
    pub(crate) estimated: bool,
    pub(crate) leaf: Option<Leaf>,
    pub(crate) opens_towards: Option<Xy>,
    pub(crate) swings_both_ways: bool,
    /// From the middle of the hole to that of the clear way through it.
    pub(crate) clear_offset: Xy,
    /// From its middle towards the jamb that it hangs on.
    pub(crate) hinged_towards: Option<Xy>,
    pub(crate) threshold: Option<i64>,
    pub(crate) height: Option<i64>,
    /// Whether it is in the outside wall of its dwelling, if the file says.
    pub(crate) is_external: Option<bool>,
    /// How its width was estimated, in words.
    pub(crate) allowance: Option<String>,
}

impl Opening {
    /// From jamb to jamb at its overall width. It is moved into the wall, or the gap between walls,
    /// that it lies along, and may miss that by 200 mm and a few degrees.
    pub fn new(kind: OpeningKind, jambs: Edge) -> Self {
        Self::at(kind, jambs, None)
    }

    /// From jamb to jamb at its overall width, exactly in the middle of a wall that is this thick.
    pub fn in_wall(kind: OpeningKind, jambs: Edge, thickness: f64) -> Self {
        Self::at(kind, jambs, Some(thickness))
    }

    fn at(kind: OpeningKind, jambs: Edge, thickness: Option<f64>) -> Self {
        let name = match kind {
            OpeningKind::Door => "door",
            OpeningKind::Window => "window",
            _ => "doorway",
        };
        let (subject, details) = (Subject::new(name, ""), Details::default());
        Self { subject, kind, jambs, thickness, width: None, bottom: 0, details }
    }

    /// With what findings call it.
    pub fn with_subject(mut self, subject: Subject) -> Self {
        self.subject = subject;
        self
    }

    /// With a label for the text.
    pub fn with_label(mut self, label: Option<&str>) -> Self {
        self.details.label = label.map(String::from);
        self
    }

    /// With the height of its bottom edge, which tells its floor and its sill, and its own height
    /// if that is known.
    pub fn with_heights(mut self, bottom: i64, height: impl Into<Option<i64>>) -> Self {
        self.bottom = bottom;
        self.details.height = height.into().filter(|&height| height > 0);
        self
    }

    /// With a clear width that the file states.
    pub fn with_clear_width(mut self, width: i64) -> Self {
        self.width = Some(width.max(1));
        self
    }

    /// With a clear width that the reader has estimated as `basis`, such as "the leaf less 50 mm".
    pub fn with_estimated_width(mut self, width: i64, basis: impl Into<String>) -> Self {
        (self.details.estimated, self.details.allowance) = (true, Some(basis.into()));
        self.with_clear_width(width)
    }

    /// With this kind of leaf. Nothing means a single one on hinges.
    pub fn with_leaf(mut self, leaf: impl Into<Option<Leaf>>) -> Self {
        self.details.leaf = leaf.into();
        self
    }

    /// With a direction across the wall, to the side that it opens into.
    pub fn opening_towards(mut self, direction: impl Into<Option<Xy>>) -> Self {
        self.details.opens_towards = direction.into().map(Xy::unit);
        self
    }

    /// With whether it swings to both sides of its wall.
    pub fn swinging_both_ways(mut self, does: bool) -> Self {
        self.details.swings_both_ways = does;
        self
    }

    /// With its clear width this far along the wall from its middle, as beside a fixed panel.
    pub fn with_clear_offset(mut self, offset: Xy) -> Self {
        self.details.clear_offset = offset;
        self
    }

    /// With a direction along the wall, from its middle to the jamb that it hangs on.
    pub fn hinged_towards(mut self, direction: impl Into<Option<Xy>>) -> Self {
        self.details.hinged_towards = direction.into().map(Xy::unit);
        self
    }

    /// With a step of this height. Without one, the floors on its two sides tell.
    pub fn with_threshold(mut self, height: impl Into<Option<i64>>) -> Self {
        self.details.threshold = height.into();
        self
    }

    /// With whether the file says that it leads outside.
    pub fn external(mut self, is_external: impl Into<Option<bool>>) -> Self {
        self.details.is_external = is_external.into();
        self
    }

    /// With what the plan that it was written from said: what each of its rooms calls it, such as
    /// `hall.D2 bath.D1`, and whether its width was an estimate.
    #[doc(hidden)]
    pub fn with_stated(mut self, names: Option<&str>, is_estimated: bool) -> Self {
        self.details.faces = names.map(String::from);
        self.details.estimated |= is_estimated;
        self
    }

    pub(crate) fn depth(&self) -> f64 {
        self.thickness.unwrap_or(0.0)
    }

    /// The hole through the wall.
    pub(crate) fn hole(&self) -> Region {
        let depth = self.depth().max(1.0);
        Region::strip(self.jambs.moved(self.jambs.direction().right() * depth / 2.0), depth)
    }

    /// A place on the floor before each of its sides.
    pub(crate) fn approaches(&self) -> [Xy; 2] {
        let step = self.jambs.direction().left() * (self.depth() / 2.0 + APPROACH);
        [self.jambs.middle() + step, self.jambs.middle() - step]
    }

    /// Whether a person on a floor at this height can go through it.
    pub(crate) fn is_way_from(&self, floor: i64) -> bool {
        self.kind == OpeningKind::Door
            || self.kind == OpeningKind::Passage
                && (self.jambs.length() >= DOORWAY_WIDTH || self.details.faces.is_some())
                && self.bottom - floor <= DOORWAY_SILL
                && self.details.height.is_none_or(|height| height >= DOORWAY_HEIGHT)
    }
}
