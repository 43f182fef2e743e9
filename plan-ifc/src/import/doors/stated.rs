//! What a door's properties say of its width, its panels and its lining.

use crate::read::{DOOR_LINING, DOOR_PANEL};
use crate::stated::{MILLIMETRES_PER_METRE, millimetres};
use crate::{Product, Property, PropertyValue};

/// What CAD tools call a door's clear width, less case, spaces and punctuation.
const CLEAR_WIDTH_NAMES: &str = "clearwidth clearopeningwidth doorclearwidth effectiveclearwidth \
    egresswidth clearpassagewidth durchgangslichtebreite lichtedurchgangsbreite lichtebreite \
    durchgangsbreite anchodepaso ancholibre anchuralibre largeurdepassage passagelibre \
    larghezzanetta vrijedoorgang vrijebreedte fribredde fribredd";
/// The units that a width may be written in, in millimetres.
const UNITS: [(&str, f64); 6] =
    [("mm", 1.0), ("cm", 10.0), ("in", 25.4), ("\"", 25.4), ("ft", 304.8), ("m", 1000.0)];
/// A bare number is not in a unit that would make the door narrower than this, in millimetres.
const NARROWEST: f64 = 300.0;

/// One leaf of a door, or a part of it that stays shut.
#[derive(Clone, Copy)]
pub(super) struct Panel<'a> {
    pub(super) operation: &'a str,
    /// Of the width between the linings.
    pub(super) share: Option<f64>,
    pub(super) position: &'a str,
    pub(super) thickness: Option<f64>,
}

impl Panel<'_> {
    pub(super) fn opens(&self) -> bool {
        self.operation != "FIXEDPANEL"
    }
}

/// The door's own panels, or else those of its type.
pub(super) fn panels(product: &Product) -> Vec<Panel<'_>> {
    let all = own_or_inherited(product.properties().iter().filter(|it| it.set() == DOOR_PANEL));
    let sets = all.chunk_by(|a, b| a.record == b.record);
    sets.map(|set| {
        let value = |name: &str| set.iter().find(|it| it.name() == name).map(|it| it.value());
        let text = |name| match value(name) {
            Some(PropertyValue::Text(text)) => text.as_str(),
            _ => "",
        };
        let share = match value("PanelWidth") {
            Some(&PropertyValue::Number(share)) if share > 0.0 && share <= 1.0 => Some(share),
            _ => None,
        };
        let thickness = value("PanelDepth").and_then(length).map(|it| it as f64);
        Panel {
            operation: text("PanelOperation"),
            share,
            position: text("PanelPosition"),
            thickness,
        }
    })
    .collect()
}

pub(super) fn lining(product: &Product) -> Option<i64> {
    length(product.property(DOOR_LINING, "LiningThickness")?)
}

/// Zero says that it has none.
pub(super) fn threshold(product: &Product) -> Option<i64> {
    length(product.property(DOOR_LINING, "ThresholdThickness")?)
}

/// The least clear width that the door states, or else that its type does, within `overall`.
pub(super) fn clear_width(product: &Product, overall: i64, metres_per_unit: f64) -> Option<i64> {
    let is_named = |property: &&Property| {
        let letters = property.name().chars().filter(|letter| letter.is_alphabetic());
        let name: String = letters.flat_map(char::to_lowercase).collect();
        CLEAR_WIDTH_NAMES.split(' ').any(|known| known == name)
    };
    // In the file's unit if that can be, and else in whichever makes the door narrowest.
    let bare = |number: f64| {
        let units =
            [metres_per_unit * MILLIMETRES_PER_METRE].into_iter().chain(UNITS.map(|it| it.1));
        let mut widths = units.map(|unit| number * unit);
        widths.find(|width| (NARROWEST..overall as f64 + 0.5).contains(width))
    };
    let width = |property: &Property| {
        let width = match property.value() {
            PropertyValue::Length(metres) => metres * MILLIMETRES_PER_METRE,
            PropertyValue::Number(number) => bare(*number)?,
            PropertyValue::Text(text) => {
                let text = text.trim().to_lowercase().replace(',', ".");
                let in_unit = |&(unit, size): &(&str, f64)| {
                    Some(text.strip_suffix(unit)?.trim().parse::<f64>().ok()? * size)
                };
                UNITS.iter().find_map(in_unit).or_else(|| bare(text.parse().ok()?))?
            }
            _ => return None,
        };
        millimetres(width / MILLIMETRES_PER_METRE).filter(|width| (1..=overall).contains(width))
    };
    let usable = product.properties().iter().filter(is_named).filter(|it| width(it).is_some());
    own_or_inherited(usable).into_iter().filter_map(width).min()
}

fn own_or_inherited<'a>(properties: impl Iterator<Item = &'a Property>) -> Vec<&'a Property> {
    let (inherited, own): (Vec<_>, Vec<_>) = properties.partition(|it| it.is_of_type);
    if own.is_empty() { inherited } else { own }
}

fn length(value: &PropertyValue) -> Option<i64> {
    match value {
        PropertyValue::Length(metres) => millimetres(*metres),
        _ => None,
    }
}
