//! Sweet Home 3D files, zipped or as bare XML, through the import to a resolved plan.

#![no_main]

use plan_sh3d::{Options, read};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(import) = read(bytes, &Options::default()) else { return };
    let report = planisyn::check(&import.document().to_string(), &planisyn::Options::default());
    assert!(report.is_ok(), "an import must be sound: {:?}", report.findings());
});
