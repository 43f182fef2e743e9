//! Shapes too large to be part of any building. Cutting one sends ifc-lite into exact arithmetic
//! for many seconds, or makes it panic.

use eyes_proofs::Mesh;
use ifc_lite_core::AttributeValue;
use rustc_hash::FxHashSet;

use super::records::Records;

/// No element is longer than this, and no map has a coordinate beyond that, in metres.
const LONGEST: f64 = 1e4;
const FARTHEST: f64 = 1e8;

pub(super) fn is_absurd(mesh: &Mesh) -> bool {
    !mesh.bounds().size().iter().all(|&extent| extent <= LONGEST)
}

/// Whether a product's shape is written with such a number. Its mesh need not show it, since the
/// triangles that reach so far are dropped as slivers.
pub(super) fn has_absurd_number(records: &Records<'_>, product: u32, metres_per_unit: f64) -> bool {
    let decoder = records.decoder();
    let decode = |id: u32| {
        let (start, end) = records.index.get(id)?;
        decoder.decode_at_uncached(start, end).ok()
    };
    let shape = decode(product).and_then(|it| records.attribute(&it, "Representation").cloned());
    let (mut pending, mut seen) = (Vec::from_iter(shape), FxHashSet::default());
    while let Some(value) = pending.pop() {
        match value {
            AttributeValue::EntityRef(id) if seen.insert(id) => {
                pending.extend(decode(id).iter().flat_map(|it| it.attributes.iter().cloned()));
            }
            AttributeValue::List(members) => pending.extend(members),
            AttributeValue::Float(number) if number.abs() * metres_per_unit > FARTHEST => {
                return true;
            }
            _ => {}
        }
    }
    false
}
