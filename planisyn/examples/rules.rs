//! Checks a dwelling against a pack, and prints how each rule ended.
//!
//! `cargo run -p planisyn --example rules -- examples/typical.psyn sda-fully-accessible`

use std::error::Error;

use planisyn::rules::Pack;
use planisyn::syntax::decode;

fn read(path: &str) -> Result<String, Box<dyn Error>> {
    Ok(decode(&std::fs::read(path)?)?.into_owned())
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [file, pack] = &arguments[..] else { return Err("usage: rules FILE.psyn PACK".into()) };
    let pack = match Pack::builtin(pack) {
        Some(builtin) => builtin.clone(),
        None => Pack::parse(&read(pack)?)?,
    };
    for plan in planisyn::parse(&read(file)?)?.resolve()? {
        let report = pack.check(&plan);
        for outcome in report.outcomes() {
            let reason = outcome.reason().unwrap_or_default();
            println!("{:28} {:12} {reason}", outcome.rule().id(), outcome.status().to_string());
        }
        for finding in report.findings() {
            println!("{}. {}", finding.number(), finding.diagnostic());
        }
        println!("{report}");
    }
    Ok(())
}
