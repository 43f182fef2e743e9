//! Converts IFC to PlaniSyn, or PlaniSyn to IFC, on standard output.
//!
//! `cargo run -p plan-ifc --example exchange -- house.ifc`

use std::error::Error;

use plan_ifc::{export, import};

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args().nth(1).ok_or("usage: exchange FILE.ifc | FILE.psyn")?;
    let bytes = std::fs::read(&path)?;
    if path.ends_with(".psyn") {
        let plans = planisyn::parse(std::str::from_utf8(&bytes)?)?.resolve()?;
        print!("{}", export::write(&plans, &export::Options::default())?);
        return Ok(());
    }
    let imported = import::read(&bytes, &import::Options::default())?;
    for finding in imported.findings() {
        eprintln!("{}: {}", finding.code(), finding.message());
    }
    print!("{}", imported.document());
    Ok(())
}
