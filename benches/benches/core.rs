//! The RecPol core beside serde_json and rstar.

use std::fmt::Write;
use std::process::Command;

use recpol_benches::Target::{AtLeast, AtMost};
use recpol_benches::{criterion, peak_memory_mb, race, report};
use recpol_verify::syntax::parse;
use recpol_verify::world::{Id, InstanceDef, Options, Point, World};
use recpol_verify::{Verification, check};
use rstar::RTree;
use rstar::primitives::Rectangle;

const INSTANCES: i64 = 100_000;
const ROUNDS: usize = 9;
/// The argument on which this program only checks the plan and prints its peak memory.
const MEMORY_RUN: &str = "--peak-memory";

/// The form, turn and bottom-left of each Instance: a shuffled grid of 4 by 4 plots.
fn plots(count: i64) -> impl Iterator<Item = (i64, &'static str, i64, [i64; 2])> {
    let columns = count.isqrt() + 1;
    (0..count).map(move |n| {
        let plot = n * 7919 % count;
        (
            n,
            ["Desk", "Desk", "Rack", "Ell"][n as usize % 4],
            n % 3,
            [plot % columns * 4, plot / columns * 4],
        )
    })
}

/// A plan with `unit` cells to the metre, in which neighbours touch but never overlap.
fn plan(count: i64, unit: i64) -> String {
    let (one, two, four) = (unit, 2 * unit, 4 * unit);
    let mut text = format!(
        "< s^Desk | {{ MakeShape 1,1 : {four},{two} }} >
< s^Rack | {{ MakeShape 1,1 : {four},{four} }} >
< s^Ell | {{ MakeShape 1,1 : {four},{one} ; 1,1 : {two},{four} }} >\n"
    );
    for name in ["Desk", "Rack", "Ell"] {
        let _ = writeln!(text, "< f^{name} | {{ CallShape < s^{name} > }} >");
    }
    for (n, form, turns, [x, y]) in plots(count) {
        let cell = Point::new(x * unit, y * unit);
        let _ = writeln!(
            text,
            "< i^Item{n} | {{ CallForm < f^{form} > }} ; {{ Rotate {turns} }} ; {{ Place {cell} }} >"
        );
    }
    text
}

/// The same records as JSON, as many as make `bytes`.
fn json(bytes: usize) -> String {
    let mut text = String::from("[");
    for (n, form, turns, [x, y]) in plots(2 * INSTANCES) {
        if text.len() < bytes {
            let _ = writeln!(
                text,
                r#"{{"id": "i^Item{n}", "form": "f^{form}", "rotate": {turns}, "place": [{x}, {y}]}},"#
            );
        }
    }
    text + "null]"
}

fn rstar_pairs(boxes: &[Rectangle<[f64; 2]>]) -> usize {
    let tree = RTree::bulk_load(boxes.to_vec());
    tree.intersection_candidates_with_other_tree(&tree).collect::<Vec<_>>().len()
}

/// Each box shrunk by a hair, so that touching is not intersecting for rstar either.
fn boxes(world: &World) -> Vec<Rectangle<[f64; 2]>> {
    let corner = |at: Point, by: f64| [at.x as f64 + by, at.y as f64 + by];
    let bounds = world.instances().filter_map(|instance| instance.bounds());
    bounds
        .map(|it| Rectangle::from_corners(corner(it.min(), 0.1), corner(it.max(), -0.1)))
        .collect()
}

/// Peak megabytes of a fresh process that checks a plan from text.
fn memory(count: i64) -> Option<f64> {
    let run =
        Command::new(std::env::current_exe().ok()?).args([MEMORY_RUN, &count.to_string()]).output();
    String::from_utf8(run.ok()?.stdout).ok()?.trim().parse().ok()
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let options = Options::default();
    if let [_, flag, count] = &std::env::args().collect::<Vec<_>>()[..]
        && flag == MEMORY_RUN
    {
        assert!(check(&plan(count.parse()?, 1000), &options).is_ok());
        println!("{}", peak_memory_mb().unwrap_or(f64::NAN));
        return Ok(());
    }
    let (text, coarse) = (plan(INSTANCES, 1000), plan(INSTANCES, 1));
    let (json, world) = (json(text.len()), text.parse::<World>()?);
    let (boxes, verified) = (boxes(&world), Verification::new(&world));
    let moved = InstanceDef::new("Item50000", Id::form("Rack")).place(Point::new(2000, 2000));
    let edit = || world.with(moved.clone()).map(|edited| verified.reverify(&edited));
    assert!(verified.is_ok() && !edit()?.is_ok());

    let read_json = || serde_json::from_str::<serde_json::Value>(&json);
    let (parsing, peer) = race(ROUNDS, || parse(&text), read_json);
    println!(
        "parsing: {:.1} ms, {:.0} MB/s, serde_json {:.0} MB/s",
        parsing * 1e3,
        text.len() as f64 / parsing / 1e6,
        json.len() as f64 / peer / 1e6
    );
    report("parsing rate / serde_json's", peer / parsing, AtLeast(1.0));
    let (verifying, peer) = race(ROUNDS, || Verification::new(&world), || rstar_pairs(&boxes));
    println!("verifying: {:.1} ms, rstar {:.1} ms", verifying * 1e3, peer * 1e3);
    report("verifying time / rstar's", verifying / peer, AtMost(1.0));
    let (fine, metres) = race(ROUNDS, || check(&text, &options), || check(&coarse, &options));
    println!("checking from text: {:.1} ms", fine * 1e3);
    report("checking from text / parsing and verifying", fine / (parsing + verifying), AtMost(1.5));
    report("1 mm grid / 1 m grid", fine / metres, AtMost(1.2));
    let (whole, one) = race(ROUNDS, || Verification::new(&world), edit);
    println!("one edit, evaluated and re-verified: {:.0} µs", one * 1e6);
    report("whole / one edit", whole / one, AtLeast(100.0));
    if let Some(peak) = memory(INSTANCES) {
        report("peak MB, checking from text", peak, AtMost(300.0));
    }

    let mut criterion = criterion();
    let mut group = criterion.benchmark_group("core");
    group.bench_function("parse", |b| b.iter_with_large_drop(|| parse(&text)));
    group.bench_function("serde_json", |b| b.iter_with_large_drop(read_json));
    group.bench_function("verify", |b| b.iter(|| Verification::new(&world)));
    group.bench_function("rstar", |b| b.iter(|| rstar_pairs(&boxes)));
    group.bench_function("check", |b| b.iter(|| check(&text, &options)));
    group.bench_function("edit", |b| b.iter(edit));
    group.finish();
    criterion.final_summary();
    Ok(())
}
