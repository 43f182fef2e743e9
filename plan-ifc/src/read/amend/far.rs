//! Shapes that are drawn far from their own origin, as in map coordinates.
//!
//! ifc-lite builds a shape in single precision before it places it, and 6,000 km out that keeps
//! only half-metres. So such a shape is copied to its origin, and its product placed as far away.

use ifc_lite_core::{AttributeValue, DecodedEntity, IfcType};
use rayon::prelude::*;

use super::edits::Edits;
use super::offsets::axes;
use super::probe::Probe;
use super::shift::Shifter;
use crate::read::records::{Group, Records};

/// Beyond this many metres, single precision is coarser than a sixteenth of a millimetre.
const FAR: f64 = 1000.0;

pub(super) fn bring_near(edits: &mut Edits, products: &[DecodedEntity], metres_per_unit: f64) {
    let far = FAR / metres_per_unit;
    let mut shifter = Shifter::new(edits);
    for product in products {
        // A product with a shape that cannot be moved is left as it is.
        _ = bring_product_near(&mut shifter, product, far);
    }
}

fn bring_product_near(shifter: &mut Shifter, product: &DecodedEntity, far: f64) -> Option<()> {
    let edits = &*shifter.edits;
    let shape = edits.follow(product, "Representation").pop()?;
    let all = edits.follow(&shape, "Representations");
    let mut bodies: Vec<_> =
        all.into_iter().filter(|it| super::bodies::is_meshed(edits, it)).collect();
    let first = edits.get(*edits.records.references(bodies.first()?, "Items").first()?)?;
    let mut probe = Probe::new(edits);
    let offset = probe.locate(&first).filter(|_| probe.farthest >= far)?;

    let mut copies = Vec::new();
    for body in &mut bodies {
        shifter.shift_attribute(body, "Items", offset)?;
        copies.push(shifter.edits.add(body.ifc_type.clone(), body.attributes.to_vec())?);
    }
    let edits = &mut *shifter.edits;
    let values = vec![AttributeValue::Null, AttributeValue::Null, AttributeValue::List(copies)];
    let shape = edits.add(IfcType::IfcProductDefinitionShape, values)?;
    let parent = edits.records.attribute(product, "ObjectPlacement").cloned();
    let values = vec![parent.unwrap_or(AttributeValue::Null), axes(edits, offset, 3)?];
    let placement = edits.add(IfcType::IfcLocalPlacement, values)?;
    let mut product = product.clone();
    edits.set(&mut product, "Representation", shape);
    edits.set(&mut product, "ObjectPlacement", placement);
    edits.replace(product);
    Some(())
}

/// Goes by the number of digits, which spares most files all the rest.
pub(super) fn may_have_far_points(records: &Records<'_>, metres_per_unit: f64) -> bool {
    let digits = (FAR / metres_per_unit).log10().max(0.0) as usize + 1;
    let is_large = |number: &[u8]| {
        let whole = number
            .iter()
            .skip_while(|it| !it.is_ascii_digit())
            .take_while(|it| it.is_ascii_digit());
        let is_scaled_up = |pair: &[u8]| pair[0].eq_ignore_ascii_case(&b'E') && pair[1] != b'-';
        whole.count() >= digits || number.windows(2).any(is_scaled_up)
    };
    records
        .texts(Group::Point)
        .any(|text| text.split(|byte| b"(,".contains(byte)).skip(1).any(is_large))
}
