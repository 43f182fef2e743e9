//! Rooms that a file outlines.

use planisyn::geometry::Region;
use planisyn::{Category, ModuleType};

use super::StoreyId;
use crate::notes::Subject;

/// The clear interior of a room.
#[derive(Clone, Debug)]
#[must_use]
pub struct Space {
    pub(crate) subject: Subject,
    /// What people call it, and its number on the drawings. Its name in the text follows from them.
    pub(crate) title: String,
    pub(crate) number: String,
    pub(crate) label: Option<String>,
    /// Whatever may tell its use, the likeliest first.
    pub(crate) descriptions: Vec<String>,
    pub(crate) is_outdoors: bool,
    pub(crate) region: Region,
    pub(crate) storey: Option<usize>,
    pub(crate) floor: i64,
    pub(crate) top: i64,
    pub(crate) is_on_built_floor: bool,
    pub(crate) stated: StatedRoom,
    /// Whether the walls gave it, and not the file.
    pub(crate) is_found: bool,
    /// Whether it has no name, and its shape says that it is for passing through.
    pub(crate) is_hall: bool,
}

/// What a file that was written from a plan says of a space.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct StatedRoom {
    /// The module's name.
    pub name: Option<String>,
    /// The name of its dwelling.
    pub dwelling: Option<String>,
    /// The number of its level.
    pub level: Option<i32>,
    /// Its type.
    pub kind: Option<ModuleType>,
    /// Whether that type only stands in for a use that is not known.
    pub unknown_use: bool,
    /// Its design category.
    pub category: Option<Category>,
}

impl Space {
    /// A room with no name, on the floor at height 0.
    pub fn new(floor: Region) -> Self {
        Self {
            subject: Subject::new("room", ""),
            title: String::new(),
            number: String::new(),
            label: None,
            descriptions: Vec::new(),
            is_outdoors: false,
            region: floor,
            storey: None,
            floor: 0,
            top: 0,
            is_on_built_floor: false,
            stated: StatedRoom::default(),
            is_found: false,
            is_hall: false,
        }
    }

    /// With what findings call it.
    pub fn with_subject(mut self, subject: Subject) -> Self {
        self.subject = subject;
        self
    }

    /// With what people call it. That gives its name in the text, its label and its use.
    pub fn with_name(mut self, name: impl Into<String>) -> Self {
        self.title = name.into();
        self.label = Some(self.title.clone());
        self.descriptions = vec![self.title.clone()];
        self
    }

    /// With its number on the drawings, which tells it from others of its name.
    pub fn with_number(mut self, number: impl Into<String>) -> Self {
        self.number = number.into();
        self
    }

    /// With this label, or none, in place of the name that it has been given.
    pub fn with_label(mut self, label: Option<&str>) -> Self {
        self.label = label.map(String::from);
        self
    }

    /// With these texts to tell its use, the likeliest first, in place of the name that it has been
    /// given.
    pub fn with_descriptions<'a>(mut self, texts: impl IntoIterator<Item = &'a str>) -> Self {
        self.descriptions = texts.into_iter().map(String::from).collect();
        self
    }

    /// Whether the file says that it is outdoors.
    pub fn outdoors(mut self, is_outdoors: bool) -> Self {
        self.is_outdoors = is_outdoors;
        self
    }

    /// With the heights of its floor and its highest point. If they are the same, its height is not
    /// known.
    pub fn with_heights(mut self, floor: i64, top: i64) -> Self {
        (self.floor, self.top) = (floor, top);
        self
    }

    /// With whether its floor is the surface that is walked on, so that the least difference from
    /// another such floor is a step.
    #[doc(hidden)]
    pub fn on_built_floor(mut self, is_built: bool) -> Self {
        self.is_on_built_floor = is_built;
        self
    }

    /// On this storey, if its floor is near that height, and not simply on the nearest.
    pub fn with_storey(mut self, storey: impl Into<Option<StoreyId>>) -> Self {
        self.storey = storey.into().map(|storey| storey.0);
        self
    }

    /// With what the plan that it was written from said of it.
    #[doc(hidden)]
    pub fn with_stated(mut self, stated: StatedRoom) -> Self {
        self.stated = stated;
        self
    }
}
