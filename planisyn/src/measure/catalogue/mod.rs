//! The registry of named measures.

mod circles;
mod doors;
mod fixtures;
mod layout;
mod rooms;
mod totals;

use super::Measure;

pub(super) static ALL: [&[Measure]; 6] = [
    rooms::MEASURES,
    doors::MEASURES,
    fixtures::MEASURES,
    totals::MEASURES,
    circles::MEASURES,
    layout::MEASURES,
];
