//! The plans that are offered when no file is open.

use serde::Serialize;

#[derive(Serialize)]
pub(crate) struct Sample {
    pub(crate) name: &'static str,
    title: &'static str,
    about: &'static str,
    /// The pack that shows it best.
    #[serde(skip)]
    pub(crate) pack: &'static str,
    #[serde(skip)]
    pub(crate) bytes: &'static [u8],
}

macro_rules! samples {
    ($($name:literal, $pack:literal, $title:literal, $about:literal;)+) => {
        pub(crate) static ALL: &[Sample] = &[$(Sample {
            name: $name,
            title: $title,
            about: $about,
            pack: $pack,
            bytes: include_bytes!(concat!("../samples/", $name)),
        }),+];
    };
}

samples! {
    "typical.psyn", "sda-fully-accessible", "An ordinary house", "It fails in four ways. Start here.";
    "house.psyn", "sda-fully-accessible", "An accessible house", "Two bedrooms, and it passes.";
    "two-storey.psyn", "sda-robust", "A town house", "Two storeys and no lift.";
    "us-flat.psyn", "ada-2010", "A US apartment", "In feet and inches.";
    "flat.dxf", "part-m4-2", "A CAD drawing", "Rooms found from bare lines.";
    "bungalow.sh3d", "part-m4-2", "A Sweet Home 3D bungalow", "Read with its furniture.";
}
