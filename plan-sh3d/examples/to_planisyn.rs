//! Prints a Sweet Home 3D file as PlaniSyn, with what was assumed as comments.
//!
//! `cargo run -p plan-sh3d --example to_planisyn -- examples/bungalow.sh3d`

use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args().nth(1).ok_or("give the path of a .sh3d file")?;
    let import = plan_sh3d::read(&std::fs::read(path)?, &plan_sh3d::Options::default())?;
    for finding in import.findings() {
        println!("# {}: {}", finding.code(), finding.message());
    }
    print!("{}", import.document());
    Ok(())
}
