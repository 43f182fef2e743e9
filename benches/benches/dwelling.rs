//! Checking dwellings: one house, a block of them, and the largest circle beside shapely's.

use std::error::Error;
use std::io::Write;
use std::process::{Command, Stdio};

use planisyn::measure::{route_widths, turning_diameter};
use planisyn::rules::Pack;
use planisyn::world::{CellSet, Rect};
use planisyn::{Options, Plan, check, parse};
use recpol_benches::{Target, best, criterion, race, report};

const HOUSE: &str = include_str!("../../examples/house.psyn");
const TYPICAL: &str = include_str!("../../examples/typical.psyn");
const PEER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/peers/shapely_circle.py");
/// From one house of a block to the next, in millimetres.
const PLOT: usize = 20_000;
/// Shapely's radius is within 1 mm, and our diameter is rounded down.
const AGREEMENT_MM: f64 = 3.0;

type Outcome<T> = Result<T, Box<dyn Error>>;

/// The example house with its porch and its terrace enclosed, which makes twelve rooms indoors.
fn twelve_rooms() -> String {
    HOUSE
        .replace("EXT.terrace", "LIV.terrace")
        .replace("EXT.porch", "ENT.porch")
        .replace("O: D1@N1025 width=950", "O: D1@N1025 width=950; D2@S1025 width=950 threshold=0")
}

fn block(house: &str, count: usize) -> String {
    let on_plot = |at: usize| {
        let (x, y) = (1 + at % 40 * PLOT, 1 + at / 40 * PLOT);
        house.replace("DWL.house |", &format!("DWL.house{at} | An: {x},{y} |"))
    };
    (0..count).map(on_plot).collect()
}

fn plan(text: &str) -> Outcome<Plan> {
    Ok(parse(text)?.resolve()?.remove(0))
}

/// Repeats the smaller job of a race, so that both run as long and are disturbed alike.
fn ten_times<T>(job: impl Fn() -> T) -> [T; 10] {
    std::array::from_fn(|_| job())
}

fn checking() -> Outcome<()> {
    let (house, pack) = (twelve_rooms(), Pack::builtin("sda-fully-accessible").ok_or("no pack")?);
    let options = Options::default().with_pack(pack);
    let (resolved, failing) = (plan(&house)?, plan(TYPICAL)?);
    let (hundred, thousand) = (block(&house, 100), block(&house, 1000));
    assert_eq!(resolved.modules().len(), 12);
    let whole = check(&thousand, &options);
    assert!(whole.is_ok() && whole.rule_reports().count() == 1000, "{:?}", whole.findings().last());

    let mut criterion = criterion();
    criterion.bench_function("house/parse and check", |b| b.iter(|| check(&house, &options)));
    criterion.bench_function("house/pack alone", |b| b.iter(|| pack.check(&resolved)));
    criterion.bench_function("failing house/pack alone", |b| b.iter(|| pack.check(&failing)));

    let one = best(300, || check(&house, &options));
    report("12 rooms parsed and checked, ms", one * 1e3, Target::AtMost(2.0));
    let (small, large) =
        race(3, || ten_times(|| check(&hundred, &options)), || check(&thousand, &options));
    println!("1,000 dwellings: {large:.2} s");
    report("time a dwelling, 1,000 over 100", large / small, Target::AtMost(1.3));
    Ok(())
}

/// The free floor of every example room that is more than a rectangle.
fn furnished_floors() -> Outcome<Vec<CellSet>> {
    let plans = [plan(HOUSE)?, plan(TYPICAL)?];
    let floors = plans.iter().flat_map(Plan::modules).map(|room| room.free_floor().clone());
    Ok(floors.filter(|floor| !floor.is_rect()).collect())
}

/// The seconds that shapely takes and the diameter that it finds, for each floor.
fn shapely(floors: &[CellSet]) -> Outcome<Vec<(f64, f64)>> {
    let corners = |rect: Rect| [rect.min().x, rect.min().y, rect.max().x, rect.max().y];
    let rooms: Vec<Vec<_>> =
        floors.iter().map(|floor| floor.rects().map(corners).collect()).collect();
    let python = std::env::var("RECPOL_PYTHON").unwrap_or_else(|_| "python3".to_owned());
    let mut peer =
        Command::new(python).arg(PEER).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    peer.stdin.take().ok_or("no pipe")?.write_all(&serde_json::to_vec(&rooms)?)?;
    Ok(serde_json::from_slice(&peer.wait_with_output()?.stdout)?)
}

fn circles() -> Outcome<()> {
    let floors = furnished_floors()?;
    let Ok(theirs) = shapely(&floors) else {
        println!("largest circle: not compared, as RECPOL_PYTHON has no shapely 2.1");
        return Ok(());
    };
    let (mut our_total, mut their_total, mut least_ratio) = (0.0, 0.0, f64::INFINITY);
    for (floor, (seconds, diameter)) in floors.iter().zip(theirs) {
        assert!((turning_diameter(floor) as f64 - diameter).abs() <= AGREEMENT_MM, "{floor}");
        let ours = best(200, || turning_diameter(floor));
        (our_total, their_total) = (our_total + ours, their_total + seconds);
        least_ratio = least_ratio.min(seconds / ours);
    }
    let each = our_total / floors.len() as f64 * 1e6;
    println!("largest circle: {each:.1} µs a room, over {} rooms", floors.len());
    report("shapely over ours, all rooms", their_total / our_total, Target::AtLeast(10.0));
    println!("shapely over ours, in the room where it comes closest: {least_ratio:.1}");
    Ok(())
}

/// A hall with one sloping wall, drawn with this many corners.
fn stepped_hall(corners: usize) -> Outcome<Plan> {
    let (steps, side) = (corners / 2, 50_000);
    let flight = format!("E{0} S{0} ", side / steps).repeat(steps);
    plan(&format!(
        "< DWL.d | {{ < ENT.hall | P: N{side} {flight} W{side} | An: 1,1 | O: D1@S500 width=900 > }} >"
    ))
}

fn many_corners() -> Outcome<()> {
    let (few, many) = (stepped_hall(1000)?, stepped_hall(10_000)?);
    let measure =
        |plan: &Plan| (turning_diameter(plan.modules()[0].free_floor()), route_widths(plan));
    let (small, large) = race(9, || ten_times(|| measure(&few)), || measure(&many));
    println!("circle and route in a room of 10,000 corners: {:.1} ms", large * 1e3);
    report("time a corner, 10,000 over 1,000", large / small, Target::AtMost(2.0));
    Ok(())
}

fn main() -> Outcome<()> {
    checking()?;
    circles()?;
    many_corners()
}
