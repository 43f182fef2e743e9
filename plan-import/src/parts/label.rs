//! Texts on a plan.

use planisyn::geometry::Xy;

/// A text at a point. It names the room that it is in, unless that has a name or a better text.
///
/// Add every text: areas, heights and other remarks are told from names. An open plan that holds
/// the names of several rooms is divided among them.
#[derive(Clone, Debug)]
#[must_use]
pub struct Label {
    pub(crate) text: String,
    pub(crate) at: Xy,
    pub(crate) floor: i64,
}

impl Label {
    /// With the middle of the text at this point.
    pub fn new(text: impl Into<String>, at: Xy) -> Self {
        Self { text: text.into(), at, floor: 0 }
    }

    /// On the floor at this height.
    pub fn with_floor(mut self, height: i64) -> Self {
        self.floor = height;
        self
    }
}
