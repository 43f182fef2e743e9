//! The text that ifc-lite is given to mesh, where it would misread the file's own.
//!
//! Every record keeps its number, so meshes are still known by their products'. All else is read
//! from the file as it is.

mod bodies;
mod edits;
mod far;
mod offsets;
mod probe;
mod shift;

use self::edits::Edits;
use super::ReadError;
use super::reader::Reader;
use super::records::Records;

pub(super) struct Amended {
    /// `None` if the file's own will do.
    pub(super) text: Option<Vec<u8>>,
    /// Whether some point of the file might be far from the origin.
    pub(super) may_be_far: bool,
}

pub(super) fn amended(records: &Records<'_>) -> Result<Amended, ReadError> {
    let metres_per_unit = Reader::new(records)?.metres_per_unit;
    let mut edits = Edits::new(records);
    let (may_be_far, ()) = rayon::join(
        || far::may_have_far_points(records, metres_per_unit),
        || bodies::choose(&mut edits, records.products()),
    );
    if may_be_far {
        far::bring_near(&mut edits, records.products(), metres_per_unit);
    }
    Ok(Amended { text: edits.apply(), may_be_far })
}
