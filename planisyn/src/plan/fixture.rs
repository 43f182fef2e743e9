//! A fixture in world millimetres, and the links between levels that some fixtures make.

use crate::figure::{Angle, Figure, Orientation, nearest_side, xy};
use crate::geometry::{Region, Xy};
use crate::model::{Conditions, Identity};
use crate::world::{CellSet, Point, Side};
use crate::{LinkKind, Mount};

/// A fixture of a [`Plan`](crate::Plan).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PlacedFixture {
    pub(crate) identity: Identity,
    pub(crate) conditions: Conditions,
    pub(crate) class: String,
    /// The known class that `class` is another word for.
    pub(crate) meant: Option<&'static str>,
    pub(crate) module: usize,
    pub(crate) figure: Figure,
    pub(crate) turned: Option<Box<Turned>>,
    /// Before its turn.
    pub(crate) front: Option<Side>,
    pub(crate) mount: Mount,
    pub(crate) height: Option<i64>,
    pub(crate) threshold: Option<i64>,
    pub(crate) rise: Option<i64>,
    pub(crate) underside: Option<i64>,
    pub(crate) entangles: Vec<usize>,
    /// What it must keep within if it entangles, in place of its module's clear interior.
    pub(crate) reach: Option<Figure>,
}

/// What a fixture's footprint was before it was turned off the grid.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Turned {
    /// With the bottom-left of its bounds at the origin.
    pub(crate) shape: Figure,
    pub(crate) angle: Angle,
    /// Where an anchor must put it after the turn.
    pub(crate) corner: Point,
}

impl PlacedFixture {
    identity_getters!();
    condition_getters!();

    /// The class that it counts as, such as `bed`. That of a `toilet` is `wc`.
    pub fn class(&self) -> &str {
        self.meant.unwrap_or(&self.class)
    }

    /// Whether it counts as this class, or is declared with this word.
    pub(crate) fn is_a(&self, class: &str) -> bool {
        self.class == class || self.class() == class
    }

    /// The word that it is declared with, such as `toilet`.
    pub fn written_class(&self) -> &str {
        &self.class
    }

    /// The module that encases it.
    pub fn module(&self) -> usize {
        self.module
    }

    /// What it covers in plan.
    pub fn footprint(&self) -> &Region {
        self.figure.region()
    }

    /// [Its footprint](Self::footprint) as cells, which make a staircase of a sloping edge.
    pub fn cells(&self) -> &CellSet {
        self.figure.cells()
    }

    /// A unit vector along one of its own axes. That is east, unless it is turned or none of its
    /// edges is square. In that last case its longest edge is an axis.
    pub fn axis(&self) -> Xy {
        let shape = self.turned.as_ref().map_or(&self.figure, |turned| &turned.shape);
        if !shape.is_skew() || self.front.is_some() || !shape.square_edges().is_empty() {
            return self.after_turn(Xy::X);
        }
        let longest = shape.region().edges().max_by(|a, b| a.length().total_cmp(&b.length()));
        let along = longest.map_or(Xy::X, |edge| edge.direction());
        let mut axes = [along, along.left(), -along, along.right()].into_iter();
        self.after_turn(axes.find(|&axis| nearest_side(axis) == Side::East).unwrap_or(along))
    }

    fn after_turn(&self, vector: Xy) -> Xy {
        self.turned.as_ref().map_or(vector, |it| Orientation::from(it.angle).apply(vector))
    }

    /// The unit vector out of the side that it is used from, if the text says.
    pub fn facing(&self) -> Option<Xy> {
        self.front.map(|side| self.after_turn(xy(side.outward())))
    }

    /// The side that it is used from, if the text says: the nearest one, if it is turned.
    pub fn front(&self) -> Option<Side> {
        self.front
    }

    /// How it meets the floor. Only [`Mount::Floor`] takes from the free floor.
    pub fn mount(&self) -> Mount {
        self.mount
    }

    /// The height of its top above the floor.
    pub fn height(&self) -> Option<i64> {
        self.height
    }

    /// The height of the hob or lip round a shower.
    pub fn threshold(&self) -> Option<i64> {
        self.threshold
    }

    /// The height that a stair, step, ramp or lift climbs.
    pub fn rise(&self) -> Option<i64> {
        self.rise
    }

    /// The clear height beneath it. For a `ceiling` that is at its back, from where it slopes up
    /// by its [rise](Self::rise) towards its front.
    pub fn underside(&self) -> Option<i64> {
        self.underside
    }

    /// The other modules that it reaches into.
    pub fn entangles(&self) -> &[usize] {
        &self.entangles
    }
}

/// A stair, ramp or lift between modules on two levels. It is used in both directions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LevelLink {
    pub(crate) kind: LinkKind,
    pub(crate) fixture: usize,
    pub(crate) from: usize,
    pub(crate) to: usize,
}

impl LevelLink {
    /// Stair, ramp or lift.
    pub fn kind(&self) -> LinkKind {
        self.kind
    }

    /// The fixture that makes the link.
    pub fn fixture(&self) -> usize {
        self.fixture
    }

    /// The module that encases the fixture.
    pub fn from(&self) -> usize {
        self.from
    }

    /// The module that it leads to, whose outline overlaps or touches the fixture in plan.
    pub fn to(&self) -> usize {
        self.to
    }
}
