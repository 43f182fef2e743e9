//! Ten times the input, for each reader and some awkward shapes: the cost in time and in memory.
//!
//! Each size runs in a process of its own, so that its peak memory is its own too.

use std::error::Error;
use std::process::Command;

use planisyn::rules::Pack;
use planisyn::verify::world;
use recpol_benches::Target::AtMost;
use recpol_benches::{best, peak_memory_mb, report};

const ONE_RUN: &str = "--one-run";
const ROUNDS: usize = 3;
/// The two sizes take turns, because the speed of a shared machine drifts.
const TURNS: usize = 6;

type Job = Box<dyn Fn() -> bool>;

/// A name, the smaller size, and what makes the job for a size. A job says whether its input passed.
type Case = (&'static str, usize, fn(usize) -> Job);

const CASES: [Case; 13] = [
    ("RecPol, a grid of boxes", 10_000, |n| recpol(boxes(n, 3, 2, 300))),
    ("RecPol, long thin corridors", 10_000, |n| recpol(boxes(n, 1_000_000, 1, 1))),
    ("RecPol, one slab under everything", 10_000, |n| recpol(slab() + &boxes(n, 3, 2, 300))),
    ("RecPol, one shape with 10,000 corners", 1_000, |n| recpol(staircase(n))),
    ("PlaniSyn, a block of houses with a pack", 30, |n| planisyn(block(n), true)),
    ("PlaniSyn, long thin corridors", 1_000, |n| planisyn(corridors(n), false)),
    ("PlaniSyn, one room with 10,000 corners, with a pack", 1_000, |n| {
        planisyn(stepped_room(n), true)
    }),
    ("PlanScript, a grid of rooms", 2_000, |n| planscript(rooms(n, 3, 50))),
    ("PlanScript, long thin corridors", 2_000, |n| planscript(rooms(n, 900, 1))),
    ("PlanScript, one room with 10,000 corners", 1_000, |n| planscript(stepped_polygon(n))),
    ("Rule packs, many rules", 1_000, rule_pack),
    ("IFC, a block of houses, with the proofs", 4, ifc),
    ("Building proofs, one slab under everything", 20_000, columns_on_a_slab),
];

fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(|n| line(n) + "\n").collect()
}

fn recpol(text: String) -> Job {
    Box::new(move || planisyn::verify::check(&text, &world::Options::default()).is_ok())
}

fn boxes(count: usize, width: usize, height: usize, columns: usize) -> String {
    format!("< s^B | {{ MakeShape 1,1 : {width},{height} }} > < f^B | {{ CallShape s^B }} >\n")
        + &lines(count, |n| {
            let (x, y) = (1 + n % columns * width, 1 + n / columns * height);
            format!("< i^B{n} | {{ CallForm f^B }} ; {{ Place {x},{y} }} >")
        })
}

fn slab() -> String {
    "< s^Slab | { MakeShape 1,1 : 9000,9000 } > < f^Slab | { CallShape s^Slab } { ConsOccupancy Empty } >
     < i^Slab | { CallForm f^Slab } { Place 1,1 } >"
        .into()
}

fn staircase(corners: usize) -> String {
    let steps = lines(corners / 2, |n| format!("1,{0} : {0},{0} ;", n + 1));
    format!(
        "< s^S | {{ MakeShape {steps} }} > < f^S | {{ CallShape s^S }} > < i^S | {{ CallForm f^S }} {{ Rotate 1 }} {{ Place 1,1 }} >"
    )
}

fn planisyn(text: String, with_pack: bool) -> Job {
    let pack = Pack::builtin("livable-housing").filter(|_| with_pack);
    Box::new(move || planisyn::check(&text, &planisyn::Options::default().with_pack(pack)).is_ok())
}

fn block(houses: usize) -> String {
    let house = include_str!("../../examples/house.psyn");
    let body =
        house.split_once("< DWL.").and_then(|(_, rest)| rest.split_once('|')).unwrap_or_default().1;
    lines(houses, |n| {
        format!("< DWL.h{n} | An: {},{} | {body}", 1 + n % 20 * 30_000, 1 + n / 20 * 30_000)
    })
}

fn corridors(count: usize) -> String {
    let modules = lines(count, |n| {
        format!("{{ < CIR.c{n} | D: 900000,1300 | B: 50 | An: 1,{} > }}", 1 + n * 1300)
    });
    format!("< DWL.d | {modules} >")
}

fn stepped_room(corners: usize) -> String {
    let (steps, side) = ("E10 S10 ".repeat(corners / 2), corners / 2 * 10 + 3000);
    format!(
        "< DWL.d | {{ < ENT.r | P: N{side} E3000 {steps} S3000 W{side} | B: 50 | O: D1@S500 width=950 |
            {{ < wc.wc | D: 700,400 | An: @0,2000 | A: front=E > }} > }} >"
    )
}

fn planscript(text: String) -> Job {
    Box::new(move || planscript::compile(&text).is_ok())
}

fn rooms(count: usize, width: usize, columns: usize) -> String {
    let rooms = lines(count, |n| {
        let (x, y) = (n % columns * width, n / columns * 2);
        format!("room r{n} {{ rect ({x}, {y}) ({}, {}) }}", x + width, y + 2)
    });
    format!(
        "plan {{ footprint rect (0, 0) (1000, 50000)\n{rooms} assert no_overlap rooms\nassert inside footprint all_rooms }}"
    )
}

fn stepped_polygon(corners: usize) -> String {
    let side = corners / 2;
    let steps = lines(side, |n| format!("({n}, {0}) ({1}, {0})", side - n, n + 1));
    format!(
        "plan {{ footprint rect (0, 0) ({side}, {side})\nroom r {{ polygon (0, 0) {steps} ({side}, 0) }} assert inside footprint all_rooms }}"
    )
}

fn rule_pack(count: usize) -> Job {
    let rule = |n| {
        format!(
            "[[rule]]\nid = \"R{n}\"\ntitle = \"Wide\"\napplies_to = \"door\"\nrequire = \"clear_width >= {n}\""
        )
    };
    let text = format!("name = \"many\"\ntitle = \"Many\"\n{}", lines(count, rule));
    Box::new(move || Pack::parse(&text).is_ok())
}

fn ifc(houses: usize) -> Job {
    let plans = planisyn::parse(&block(houses)).and_then(|document| document.resolve());
    let file = plans
        .and_then(|plans| plan_ifc::export::write(&plans, &Default::default()))
        .unwrap_or_default();
    Box::new(move || {
        plan_ifc::read(file.as_bytes())
            .is_ok_and(|ifc| eyes_proofs::Check::new().run(ifc.model()).is_ok())
    })
}

fn columns_on_a_slab(count: usize) -> Job {
    use eyes_proofs::{Bounds, Check, Element, Model};
    let (mut model, columns) = (Model::new(), count.isqrt() + 1);
    let side = columns as f64 * 0.5;
    model.add(
        Element::new("slab", "IfcSlab")
            .with_bounds(Bounds::new([0.0, 0.0, -0.2], [side, side, 0.0])),
    );
    for n in 0..count {
        let [x, y] = [n % columns, n / columns].map(|at| at as f64 * 0.5);
        model.add(
            Element::new(&format!("c{n}"), "IfcColumn")
                .with_bounds(Bounds::new([x, y, 0.0], [x + 0.3, y + 0.3, 3.0])),
        );
    }
    Box::new(move || Check::new().run(&model).is_ok())
}

/// Seconds and peak megabytes of one case at one size.
fn measure(case: usize, size: usize) -> Result<(f64, f64), Box<dyn Error>> {
    let run = Command::new(std::env::current_exe()?)
        .args([ONE_RUN, &case.to_string(), &size.to_string()])
        .output()?;
    let printed = String::from_utf8(run.stdout)?;
    let (seconds, megabytes) = printed
        .trim()
        .split_once(' ')
        .ok_or_else(|| String::from_utf8_lossy(&run.stderr).into_owned())?;
    Ok((seconds.parse()?, megabytes.parse()?))
}

/// The best of [`measure`] at a size, and at ten times that.
fn measure_both(case: usize, size: usize) -> Result<[(f64, f64); 2], Box<dyn Error>> {
    let mut least = [(f64::INFINITY, f64::INFINITY); 2];
    for turn in 0..2 * TURNS {
        let (seconds, megabytes) = measure(case, [size, 10 * size][turn % 2])?;
        let so_far = &mut least[turn % 2];
        *so_far = (seconds.min(so_far.0), megabytes.min(so_far.1));
    }
    Ok(least)
}

fn main() -> Result<(), Box<dyn Error>> {
    if let [_, flag, case, size] = &std::env::args().collect::<Vec<_>>()[..]
        && flag == ONE_RUN
    {
        let job = CASES[case.parse::<usize>()?].2(size.parse()?);
        assert!(job(), "the input has errors, so it was not read to the end");
        let megabytes = peak_memory_mb().unwrap_or(f64::NAN);
        println!("{} {megabytes}", best(ROUNDS, job));
        return Ok(());
    }
    for (case, &(name, size, _)) in CASES.iter().enumerate() {
        match measure_both(case, size) {
            Ok([small, large]) => {
                println!("{name}: {:.1} ms and {:.0} MB at {}", large.0 * 1e3, large.1, 10 * size);
                report("  time, against a tenth of the input", large.0 / small.0, AtMost(13.0));
                report("  memory", large.1 / small.1, AtMost(11.0));
            }
            Err(error) => println!("{name}: MISSED, {error}"),
        }
    }
    Ok(())
}
