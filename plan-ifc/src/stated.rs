//! The property set in which an export says what geometry cannot, and an import reads it.

use crate::plane::round;
use crate::{Product, PropertyValue};

pub(crate) const MILLIMETRES_PER_METRE: f64 = 1000.0;
/// Nothing further away than this, in millimetres, is part of the building.
pub(crate) const FARTHEST: f64 = 1e8;

pub(crate) const SET: &str = "Recpol_Plan";

pub(crate) const NAME: &str = "Name";
pub(crate) const LABEL: &str = "Label";
pub(crate) const DWELLING: &str = "Dwelling";
pub(crate) const CATEGORY: &str = "Category";
pub(crate) const LEVEL: &str = "Level";
pub(crate) const MODULE_TYPE: &str = "ModuleType";
pub(crate) const UNKNOWN_USE: &str = "UnknownUse";
/// What each of its modules calls an opening, such as `hall.D2 bath.D1`.
pub(crate) const FACES: &str = "Faces";
pub(crate) const CLEAR_WIDTH: &str = "ClearWidth";
pub(crate) const ESTIMATED: &str = "WidthIsEstimated";
/// Whether the door's placement shows a swing that the plan gave, and not a default.
pub(crate) const HAS_SWING: &str = "SwingIsGiven";
pub(crate) const HAS_HINGE: &str = "HingeIsGiven";
pub(crate) const THRESHOLD: &str = "Threshold";
pub(crate) const CLASS: &str = "Class";
pub(crate) const MOUNT: &str = "Mount";
/// A side of the fixture's own placement.
pub(crate) const FRONT: &str = "Front";
pub(crate) const RISE: &str = "Rise";
pub(crate) const UNDERSIDE: &str = "Underside";
pub(crate) const LEADS_TO: &str = "LeadsTo";

pub(crate) fn text<'a>(product: &'a Product, name: &str) -> Option<&'a str> {
    match product.property(SET, name)? {
        PropertyValue::Text(text) => Some(text),
        _ => None,
    }
}

pub(crate) fn flag(product: &Product, name: &str) -> Option<bool> {
    match product.property(SET, name)? {
        PropertyValue::Boolean(flag) => Some(*flag),
        _ => None,
    }
}

/// In millimetres, and not negative.
pub(crate) fn length(product: &Product, name: &str) -> Option<i64> {
    match product.property(SET, name)? {
        PropertyValue::Length(metres) => millimetres(*metres),
        _ => None,
    }
}

/// A size from the file, unless it is negative or absurd.
pub(crate) fn millimetres(metres: f64) -> Option<i64> {
    let length = metres * MILLIMETRES_PER_METRE;
    (0.0..FARTHEST).contains(&length).then(|| round(length))
}

/// Whether the product is one that an export wrote.
pub(crate) fn is_exported(product: &Product) -> bool {
    text(product, NAME).is_some()
}
