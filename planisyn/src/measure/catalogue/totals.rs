//! The named measures that add up a dwelling.

use crate::measure::registry::{Kind, Measure, Scope};
use crate::measure::totals;

pub(super) const MEASURES: &[Measure] = &[
    Measure {
        signature: "bedroom_count",
        scope: Scope::Dwelling,
        kind: Kind::Number,
        summary: "How many bedrooms it has.",
        statement: "the number of bedrooms in {s} is {v}",
        read: totals::bedroom_count,
    },
    Measure {
        signature: "bedspaces",
        scope: Scope::Dwelling,
        kind: Kind::Number,
        summary: "How many people its beds are for.",
        statement: "{s} sleeps {v}",
        read: totals::bedspaces,
    },
    Measure {
        signature: "bedspaces_by_area",
        scope: Scope::Dwelling,
        kind: Kind::Number,
        summary: "The same by the size of its bedrooms: one from 8.5 m², and two from 12.5 m².",
        statement: "the bedrooms of {s} are large enough for {v}",
        read: totals::bedspaces_by_area,
    },
    Measure {
        signature: "wc_rooms",
        scope: Scope::Dwelling,
        kind: Kind::Number,
        summary: "How many of its rooms have a WC.",
        statement: "the number of rooms with a WC in {s} is {v}",
        read: totals::wc_rooms,
    },
    Measure {
        signature: "gross_area",
        scope: Scope::Dwelling,
        kind: Kind::Area,
        summary: "The area within its outside walls, partitions included, but for garages and outside stores.",
        statement: "{s} has a gross internal area of {v}",
        read: totals::gross_area,
    },
    Measure {
        signature: "living_area",
        scope: Scope::Dwelling,
        kind: Kind::Area,
        summary: "The area of its living rooms and kitchens on the entry level.",
        statement: "{s} has {v} for living, cooking and eating on its entry level",
        read: totals::living_area,
    },
    Measure {
        signature: "habitable_area",
        scope: Scope::Dwelling,
        kind: Kind::Area,
        summary: "The area of all its living rooms, kitchens and bedrooms.",
        statement: "{s} has {v} of habitable rooms",
        read: totals::habitable_area,
    },
    Measure {
        signature: "habitable_share",
        scope: Scope::Dwelling,
        kind: Kind::Number,
        summary: "That as a percentage of its floor area, likewise.",
        statement: "habitable rooms are {v} per cent of {s}",
        read: totals::habitable_share,
    },
    Measure {
        signature: "storage_area",
        scope: Scope::Dwelling,
        kind: Kind::Area,
        summary: "The area of its robes, its cupboards, and its SVC rooms that have no car or laundry.",
        statement: "{s} has {v} of built-in storage",
        read: totals::storage_area,
    },
    Measure {
        signature: "worktop_length",
        scope: Scope::Dwelling,
        kind: Kind::Length,
        summary: "The length of its kitchen units and appliances, along their middle.",
        statement: "{s} has {v} of worktop and appliances",
        read: totals::worktop_length,
    },
];
