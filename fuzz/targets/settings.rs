//! The TOML readers and the expression language: packs (applied to a house), briefs and room types.

#![no_main]

mod common;

use std::sync::LazyLock;

use planisyn::expr::Requirement;
use planisyn::room_types::RoomTypes;
use planisyn::rules::Pack;
use planisyn::syntax::decode;
use planisyn::{Plan, parse};

static HOUSE: LazyLock<Vec<Plan>> = LazyLock::new(|| {
    parse(include_str!("../../examples/typical.psyn")).unwrap().resolve().unwrap()
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = decode(bytes) else { return };
    let pack = Pack::parse(&text).map(|pack| pack.check(&HOUSE[0]).diagnostics());
    let errors =
        [pack.err(), plan_generate::Brief::parse(&text).err(), RoomTypes::from_toml(&text).err()];
    errors.iter().flatten().for_each(|errors| common::well_placed(errors, &text));
    for quoted in text.split('"').skip(1).step_by(2) {
        if let Ok(requirement) = quoted.parse::<Requirement>() {
            assert_eq!(requirement.to_string().parse(), Ok(requirement));
        }
    }
});
