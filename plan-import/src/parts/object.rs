//! What stands in rooms.

use planisyn::Mount;
use planisyn::geometry::{Region, Xy};

use crate::notes::Subject;

/// Furniture, sanitary ware, a column, a stair or the like.
#[derive(Clone, Debug)]
#[must_use]
pub struct Object {
    pub(crate) subject: Subject,
    pub(crate) label: Option<String>,
    pub(crate) class: String,
    /// In one piece.
    pub(crate) footprint: Region,
    /// A unit vector along one of its own axes.
    pub(crate) axis: Xy,
    /// The unit vector out of its front.
    pub(crate) facing: Option<Xy>,
    pub(crate) bottom: i64,
    pub(crate) top: i64,
    /// For a stair, ramp or lift, points on what is walked on, with their heights.
    pub(crate) treads: Option<Vec<(Xy, f64)>>,
    pub(crate) stated: StatedFixture,
}

/// What a file says outright of an object. Only one that was written from a plan gives a `name`.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct StatedFixture {
    /// The fixture's name.
    pub name: Option<String>,
    /// The number of its level.
    pub level: Option<i32>,
    /// How it is mounted.
    pub mount: Option<Mount>,
    /// The step into it.
    pub threshold: Option<i64>,
    /// How far it climbs.
    pub rise: Option<i64>,
    /// The clear height under it.
    pub underside: Option<i64>,
    /// The name of the module that it leads to.
    pub leads_to: Option<String>,
}

impl Object {
    /// The class of furniture that nothing else tells.
    pub const FURNITURE: &str = "furniture";

    /// One of a PlaniSyn fixture class, such as [`words::fixture`](crate::words::fixture) gives,
    /// that stands on the floor at height 0. Its own axes are those of its longest side.
    pub fn new(class: impl Into<String>, footprint: Region) -> Self {
        let class = class.into();
        let longest = footprint.edges().max_by(|a, b| a.length().total_cmp(&b.length()));
        Self {
            subject: Subject::new(&class, ""),
            label: None,
            class,
            axis: longest.map_or(Xy::X, |side| side.direction()),
            footprint,
            facing: None,
            bottom: 0,
            top: 0,
            treads: None,
            stated: StatedFixture::default(),
        }
    }

    /// With what findings call it.
    pub fn with_subject(mut self, subject: Subject) -> Self {
        self.subject = subject;
        self
    }

    /// With a label for the text.
    pub fn with_label(mut self, label: Option<&str>) -> Self {
        self.label = label.map(String::from);
        self
    }

    /// With the direction of one of its own axes.
    pub fn with_axis(mut self, direction: Xy) -> Self {
        self.axis = direction.unit();
        self
    }

    /// With the direction out of its front.
    pub fn facing(mut self, direction: impl Into<Option<Xy>>) -> Self {
        self.facing = direction.into().map(Xy::unit);
        self
    }

    /// From one height to another. If they are the same, its height is not known.
    pub fn with_heights(mut self, bottom: i64, top: i64) -> Self {
        (self.bottom, self.top) = (bottom, top);
        self
    }

    /// As a stair, ramp or lift, which joins the floors that its heights span. Any points on what is
    /// walked on, with their heights, tell which end is its head.
    pub fn climbing(mut self, treads: impl IntoIterator<Item = (Xy, f64)>) -> Self {
        self.treads = Some(treads.into_iter().collect());
        self
    }

    /// With what the file says outright of it.
    pub fn with_stated(mut self, stated: StatedFixture) -> Self {
        self.stated = stated;
        self
    }

    /// The mean of its corners.
    pub(crate) fn middle(&self) -> Xy {
        let corners = self.footprint.corners();
        corners.iter().fold(Xy::ZERO, |sum, &corner| sum + corner) / corners.len().max(1) as f64
    }
}
