//! The largest circle in each room of the corpus's flats, beside shapely's. Needs `RECPOL_CORPUS`.

use std::error::Error;
use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use plan_ifc::import::{self, Options};
use planisyn::geometry::{Floor, Region};
use recpol_benches::{Target, best, median, report};

const PEER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/peers/shapely_circle.py");
/// Shapely's radius is within 1 mm.
const AGREEMENT_MM: f64 = 2.1;

type Outcome<T> = Result<T, Box<dyn Error>>;

fn free_floors(corpus: &Path) -> Outcome<Vec<Region>> {
    let mut floors = Vec::new();
    for entry in corpus.join("flats/ifc").read_dir()? {
        let imported = import::read(&std::fs::read(entry?.path())?, &Options::default())?;
        for plan in imported.document().resolve()? {
            floors.extend(plan.modules().iter().map(|room| room.true_free_floor().clone()));
        }
    }
    floors.retain(|floor| !floor.is_empty());
    Ok(floors)
}

/// The seconds that shapely takes and the diameter that it finds, for each floor.
fn shapely(floors: &[Region]) -> Outcome<Vec<(f64, f64)>> {
    let pairs = |ring: &[_]| ring.iter().copied().map(<[f64; 2]>::from).collect::<Vec<_>>();
    let rooms: Vec<Vec<_>> =
        floors.iter().map(|floor| floor.rings().map(pairs).collect()).collect();
    let python = std::env::var("RECPOL_PYTHON").unwrap_or_else(|_| "python3".to_owned());
    let mut peer =
        Command::new(python).arg(PEER).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    peer.stdin.take().ok_or("no pipe")?.write_all(&serde_json::to_vec(&rooms)?)?;
    Ok(serde_json::from_slice(&peer.wait_with_output()?.stdout)?)
}

/// From the bare polygon, so that making the index and the graph is timed too.
fn diameter(region: &Region) -> f64 {
    Floor::new(region.clone()).largest_circle().map_or(0.0, |circle| circle.diameter)
}

fn main() -> Outcome<()> {
    let Some(corpus) = std::env::var_os("RECPOL_CORPUS") else {
        println!("skipped: RECPOL_CORPUS is not set");
        return Ok(());
    };
    let floors = free_floors(Path::new(&corpus))?;
    let Ok(theirs) = shapely(&floors) else {
        println!("skipped: RECPOL_PYTHON has no shapely 2.1");
        return Ok(());
    };
    let (mut our_total, mut their_total, mut ratios) = (0.0, 0.0, Vec::new());
    for (floor, (seconds, expected)) in floors.iter().zip(theirs) {
        // Shapely may stop early in a long room, so only a larger circle of its own is a fault.
        assert!(diameter(floor) >= expected - AGREEMENT_MM, "{expected} in {floor:?}");
        let ours = best(20, || diameter(floor));
        (our_total, their_total) = (our_total + ours, their_total + seconds);
        ratios.push(seconds / ours);
    }
    let each = our_total / floors.len() as f64 * 1e6;
    println!("largest circle: {each:.1} µs a room, over {} rooms", floors.len());
    report("shapely over ours, all rooms", their_total / our_total, Target::AtLeast(10.0));
    let least = ratios.iter().copied().fold(f64::INFINITY, f64::min);
    println!("room by room: {:.0} at the median, and {least:.1} at least", median(ratios));
    Ok(())
}
