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
use super::reader::Reader;
use super::records::{Group, Records};

/// The amended text, or `None` if the file's own will do. A damaged record is left as it is, for
/// the survey of the file to report.
pub(super) fn amended(records: &Records<'_>) -> Option<Vec<u8>> {
    let mut products = records.all(Group::Element).ok()?;
    products.extend(records.all(Group::Container).ok()?);
    let mut edits = Edits::new(records);
    bodies::choose(&mut edits, &products);
    far::bring_near(&mut edits, &products, Reader::new(records).ok()?.metres_per_unit);
    edits.apply()
}
