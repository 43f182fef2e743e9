//! The registry of named measures.

mod doors;
mod fixtures;
mod rooms;

use super::Measure;

pub(super) static ALL: [&[Measure]; 3] = [rooms::MEASURES, doors::MEASURES, fixtures::MEASURES];
