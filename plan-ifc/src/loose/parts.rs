//! What a reader finds in a file, before anything is given to a room.

use planisyn::geometry::{Edge, Region, Xy};
use planisyn::{Category, Leaf, ModuleType, Mount, OpeningKind};

use super::Subject;

/// The class of furniture that nothing else tells.
pub(crate) const FURNITURE: &str = "furniture";

pub(crate) struct Storey {
    pub(crate) elevation: Option<i64>,
    pub(crate) label: String,
    pub(crate) guid: Option<String>,
}

/// A clear interior.
pub(crate) struct Space {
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
    pub(crate) stated: StatedRoom,
}

/// What a file that was written from a plan says of a space.
pub(crate) struct StatedRoom {
    pub(crate) name: Option<String>,
    pub(crate) dwelling: Option<String>,
    pub(crate) level: Option<i32>,
    pub(crate) kind: Option<ModuleType>,
    pub(crate) unknown_use: bool,
    pub(crate) category: Option<Category>,
}

/// All but the spaces.
pub(crate) struct Contents {
    /// The building's.
    pub(crate) name: String,
    /// In whole degrees clockwise from the grid's north.
    pub(crate) north: Option<i64>,
    pub(crate) walls: Vec<Wall>,
    pub(crate) apertures: Vec<Aperture>,
    pub(crate) objects: Vec<Object>,
}

/// Something that parts rooms on one level.
pub(crate) struct Wall {
    pub(crate) level: usize,
    /// With its openings. It is empty for a railing or a post, which has no centre line to follow.
    pub(crate) footprint: Region,
    /// What cannot be walked through.
    pub(crate) solid: Region,
}

/// A door, a window or an empty doorway.
#[derive(Clone, Debug)]
pub(crate) struct Aperture {
    pub(crate) subject: Subject,
    pub(crate) kind: OpeningKind,
    pub(crate) level: usize,
    /// Above the lowest storey that is not a basement.
    pub(crate) is_upstairs: bool,
    /// Across the hole at its overall width, in the middle of the wall.
    pub(crate) line: Edge,
    /// How thick the wall is.
    pub(crate) depth: f64,
    /// The clear width.
    pub(crate) width: i64,
    /// The height of its bottom edge, on the scale of the storeys.
    pub(crate) bottom: i64,
    pub(crate) details: Details,
}

impl Aperture {
    /// The hole through the wall.
    pub(crate) fn hole(&self) -> Region {
        let face = self.line.moved(self.line.direction().right() * self.depth / 2.0);
        Region::strip(face, self.depth)
    }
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
    /// From its middle towards the jamb that it hangs on.
    pub(crate) hinged_towards: Option<Xy>,
    pub(crate) threshold: Option<i64>,
    pub(crate) height: Option<i64>,
    /// Whether it is unlikely to be an entrance.
    pub(crate) is_internal: bool,
    /// What was taken from its overall width, in words.
    pub(crate) allowance: Option<String>,
}

/// Furniture, sanitary ware, a column, a stair or the like.
pub(crate) struct Object {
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

/// What a file that was written from a plan says of an object.
pub(crate) struct StatedFixture {
    pub(crate) name: Option<String>,
    pub(crate) level: Option<i32>,
    pub(crate) mount: Option<Mount>,
    pub(crate) threshold: Option<i64>,
    pub(crate) rise: Option<i64>,
    pub(crate) underside: Option<i64>,
    pub(crate) leads_to: Option<String>,
}
