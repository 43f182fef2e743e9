//! A product's attributes and properties in words, for comparing two models.

use super::{Product, Property, PropertyValue};

pub(super) fn attributes(product: &Product) -> Vec<(String, String)> {
    let text = |value: Option<&str>| value.map(String::from);
    // IFC has a door open towards its own Y axis. Other products' axes say nothing of them.
    let swings =
        product.operation_type().is_some_and(|it| it.contains("SWING") || it.contains("FOLD"));
    let bearing = product.placement().filter(|_| swings).map(|at| {
        let [x, y, _] = at.y_axis();
        format!("{}°", (x.atan2(y).to_degrees().round() as i64).rem_euclid(360))
    });
    let all = [
        ("description", text(product.description())),
        ("object type", text(product.object_type())),
        ("type", text(product.type_name())),
        ("operation", text(product.operation_type())),
        ("bearing of the swing", bearing),
        ("overall width", product.overall_width().map(length)),
        ("overall height", product.overall_height().map(length)),
    ];
    all.into_iter().filter_map(|(name, value)| Some((name.to_owned(), value?))).collect()
}

pub(super) fn properties(product: &Product) -> Vec<(String, String)> {
    let label = |property: &Property| {
        let value = match property.value() {
            PropertyValue::Text(text) => text.clone(),
            PropertyValue::Length(metres) => length(*metres),
            // Exporters differ in the last digits.
            PropertyValue::Number(number) => (*number as f32).to_string(),
            PropertyValue::Boolean(flag) => flag.to_string(),
        };
        (format!("{}.{}", property.set(), property.name()), value)
    };
    product.properties().iter().map(label).collect()
}

fn length(metres: f64) -> String {
    format!("{} mm", (metres * 1e4).round() / 10.0 + 0.0)
}
