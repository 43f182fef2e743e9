//! Finding rooms from loose wall lines: the cost of ten times the walls, in time and in memory.

mod layouts;

use plan_import::Options;
use recpol_benches::Target::AtMost;
use recpol_benches::{peak_memory_mb, race, report};

use self::layouts::{LAYOUTS, Sheet};

const LINES: [usize; 2] = [10_000, 100_000];
const ROUNDS: usize = 3;

fn main() {
    let options = Options::default();
    for (name, degrees, draw) in LAYOUTS {
        let [small, large] = LINES.map(|lines| {
            let mut sheet = Sheet::new(degrees);
            let rooms = draw(&mut sheet, lines);
            (sheet, rooms)
        });
        let find = |(sheet, rooms): &(Sheet, usize)| {
            assert_eq!(sheet.parts.rooms(&options).len(), *rooms, "{name}");
        };
        let (less, more) = race(ROUNDS, || find(&small), || find(&large));
        println!("{name}: {} rooms from {} lines in {more:.2} s", large.1, large.0.lines);
        let scale = 10.0 * small.0.lines as f64 / large.0.lines as f64;
        report("  time, against a tenth of the walls", scale * more / less, AtMost(13.0));
    }
    if let Some(peak) = peak_memory_mb() {
        report("peak memory over all of them, MB", peak, AtMost(500.0));
    }
}
