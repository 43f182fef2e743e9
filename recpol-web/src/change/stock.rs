//! The fixtures that can be added, in their usual sizes.

use serde::Serialize;

#[derive(Serialize)]
pub(crate) struct Stock {
    class: &'static str,
    pub(super) title: &'static str,
    /// Its width along its front and its depth, in millimetres.
    size: [i64; 2],
    #[serde(skip)]
    pub(super) is_freestanding: bool,
}

const fn against_a_wall(class: &'static str, title: &'static str, size: [i64; 2]) -> Stock {
    Stock { class, title, size, is_freestanding: false }
}

const fn freestanding(class: &'static str, title: &'static str, size: [i64; 2]) -> Stock {
    Stock { class, title, size, is_freestanding: true }
}

pub(crate) static ALL: &[Stock] = &[
    against_a_wall("bed", "bed", [1530, 2100]),
    against_a_wall("bedside", "bedside table", [450, 400]),
    against_a_wall("robe", "wardrobe", [1400, 600]),
    against_a_wall("wc", "WC", [400, 700]),
    against_a_wall("basin", "basin", [500, 400]),
    against_a_wall("shower", "level shower", [1200, 1200]),
    against_a_wall("bath", "bath", [1700, 700]),
    against_a_wall("bench", "worktop", [1200, 600]),
    freestanding("island", "kitchen island", [1800, 900]),
    against_a_wall("sink", "sink", [800, 600]),
    against_a_wall("cooktop", "cooktop", [600, 600]),
    against_a_wall("oven", "wall oven", [600, 600]),
    against_a_wall("fridge", "fridge", [700, 700]),
    against_a_wall("dishwasher", "dishwasher", [600, 600]),
    against_a_wall("washer", "washing machine", [600, 600]),
    against_a_wall("dryer", "dryer", [600, 600]),
    against_a_wall("tub", "laundry tub", [600, 500]),
    against_a_wall("sofa", "sofa", [2100, 900]),
    against_a_wall("tv", "television", [1200, 400]),
    freestanding("table", "table", [1200, 800]),
    freestanding("chair", "chair", [450, 450]),
    against_a_wall("desk", "desk", [1200, 600]),
    against_a_wall("cupboard", "cupboard", [900, 450]),
    against_a_wall("grabrail", "grab rail", [600, 80]),
];

pub(crate) fn find(class: &str) -> Option<&'static Stock> {
    ALL.iter().find(|it| it.class == class)
}
