//! Tells a fixture's class from its IFC class and its names.

use eyes_proofs::Element;
use plan_import::Object;
use plan_import::words::{self, Thing};

use crate::Product;

/// `PredefinedType` of sanitary terminals, appliances and furniture, with the class that it means.
/// An export writes the first that a class has.
pub(crate) const PREDEFINED: &[(&str, &str, &str)] = &[
    ("wc", "IfcSanitaryTerminal", "TOILETPAN"),
    ("wc", "IfcSanitaryTerminal", "WCSEAT"),
    ("basin", "IfcSanitaryTerminal", "WASHHANDBASIN"),
    ("shower", "IfcSanitaryTerminal", "SHOWER"),
    ("bath", "IfcSanitaryTerminal", "BATH"),
    ("bidet", "IfcSanitaryTerminal", "BIDET"),
    ("sink", "IfcSanitaryTerminal", "SINK"),
    ("urinal", "IfcSanitaryTerminal", "URINAL"),
    ("cooktop", "IfcElectricAppliance", "ELECTRICCOOKER"),
    ("fridge", "IfcElectricAppliance", "REFRIGERATOR"),
    ("fridge", "IfcElectricAppliance", "FRIDGE_FREEZER"),
    ("fridge", "IfcElectricAppliance", "FREEZER"),
    ("dishwasher", "IfcElectricAppliance", "DISHWASHER"),
    ("washer", "IfcElectricAppliance", "WASHINGMACHINE"),
    ("dryer", "IfcElectricAppliance", "TUMBLEDRYER"),
    ("bed", "IfcFurniture", "BED"),
    ("chair", "IfcFurniture", "CHAIR"),
    ("table", "IfcFurniture", "TABLE"),
    ("desk", "IfcFurniture", "DESK"),
    ("sofa", "IfcFurniture", "SOFA"),
    ("shelf", "IfcFurniture", "SHELF"),
];

/// The class of an element that is a fixture. Stairs, ramps and lifts are not told here.
pub(crate) fn of(element: &Element, product: &Product) -> Option<&'static str> {
    let class = element.specific_class();
    if class.is_a("IfcColumn") {
        return Some("column");
    }
    let is_any = |classes: &[&str]| classes.iter().any(|name| class.is_a(name));
    let is_furniture = class.is_a("IfcFurnishingElement");
    let is_untyped = ["IfcFlowTerminal", "IfcBuildingElementProxy"].contains(&class.name());
    if !is_furniture && !is_untyped && !is_any(&["IfcSanitaryTerminal", "IfcElectricAppliance"]) {
        return None;
    }
    let kind = element.predefined_type();
    let predefined = PREDEFINED.iter().find(|row| kind == Some(row.2)).map(|row| row.0);
    let names = [Some(element.name()), product.type_name(), product.object_type()];
    // Exporters give every basin, and often every fitting, whatever type its family happens to have.
    match names.into_iter().flatten().find_map(words::fixture) {
        Some(Thing::Fitting) if !is_furniture => None,
        Some(Thing::Fixture(class)) => Some(class),
        Some(_) => Some(Object::FURNITURE),
        None => predefined.or(is_furniture.then_some(Object::FURNITURE)),
    }
}
