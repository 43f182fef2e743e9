//! Checks a plan as many times as each line of input says, and prints the best time in seconds.

use std::hint::black_box;
use std::time::Instant;

use planisyn::rules::Pack;
use planisyn::{Options, check};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let text = std::env::args().nth(1).ok_or("no plan is given")?;
    let options = Options::default().with_pack(Pack::builtin("sda-fully-accessible"));
    let time = |_| {
        let start = Instant::now();
        let _report = black_box(check(&text, &options));
        start.elapsed().as_secs_f64()
    };
    for line in std::io::stdin().lines() {
        println!("{}", (0..line?.parse::<u32>()?).map(time).fold(f64::INFINITY, f64::min));
    }
    Ok(())
}
