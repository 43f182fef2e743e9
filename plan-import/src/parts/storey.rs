//! The floors of a building.

/// A floor of the building.
#[derive(Clone, Debug)]
#[must_use]
pub struct Storey {
    pub(crate) elevation: Option<i64>,
    pub(crate) label: String,
    pub(crate) guid: Option<String>,
}

/// A storey that has been added to some [`Parts`](crate::Parts).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct StoreyId(pub(crate) usize);

impl Storey {
    /// With its name, and the height of its floor if that is known.
    pub fn new(name: impl Into<String>, elevation: impl Into<Option<i64>>) -> Self {
        Self { elevation: elevation.into(), label: name.into(), guid: None }
    }

    /// With the file's own identifier for it.
    pub fn with_id(mut self, id: impl Into<String>) -> Self {
        self.guid = Some(id.into());
        self
    }
}
