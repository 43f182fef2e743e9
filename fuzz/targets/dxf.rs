//! DXF drawings, through the import to a resolved plan.

#![no_main]

use plan_dxf::{Drawing, Options, plan_import};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let options = Options::default().with_point_limit(20_000).with_work_limit(1_000_000);
    let Ok(drawing) = Drawing::read(bytes, &options) else { return };
    let _ = (drawing.survey(), drawing.source());
    let usual = plan_import::Options::default();
    let Ok(parts) = drawing.to_parts("fuzz", &usual) else { return };
    let Ok(import) = parts.import(&usual) else { return };
    let report = planisyn::check(&import.document().to_string(), &planisyn::Options::default());
    assert!(report.is_ok(), "an import must be sound: {:?}", report.findings());
});
