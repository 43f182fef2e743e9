//! Checking dwellings: one house, beside the first release; a skew one; a block; a crowded room.

use std::error::Error;
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use planisyn::geometry::{Edge, Region, Xy};
use planisyn::rules::Pack;
use planisyn::{
    Document, Dwelling, Module, ModuleType, Opening, OpeningKind, Options, Plan, check, parse,
};
use recpol_benches::{Target, best, criterion, race, report, twelve_rooms};

const TYPICAL: &str = include_str!("../../examples/typical.psyn");
const PEER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/peers/released.sh");
/// From one house of a block to the next, in millimetres.
const PLOT: usize = 20_000;

const CROWDED: &str = "name = 'crowded'
[[rule]]
id = 'ROOM'
applies_to = 'room'
require = 'route_width >= 1050 AND turning_diameter >= 1500 AND fits(1400, 1700)'";

type Outcome<T> = Result<T, Box<dyn Error>>;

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

/// The house, beside the first release checking it in a process of its own.
fn against_release() -> Outcome<()> {
    let (house, pack) = (twelve_rooms(), Pack::builtin("sda-fully-accessible").ok_or("no pack")?);
    let options = Options::default().with_pack(pack);
    let mut peer = Command::new("bash")
        .args([PEER, &house])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()?;
    let mut ask = peer.stdin.take().ok_or("no pipe")?;
    let mut answers = BufReader::new(peer.stdout.take().ok_or("no pipe")?).lines();
    let (mut ours, mut theirs) = (f64::INFINITY, f64::INFINITY);
    for _ in 0..40 {
        writeln!(ask, "50")?;
        theirs = theirs.min(answers.next().ok_or("the release did not build")??.parse()?);
        ours = ours.min(best(50, || check(&house, &options)));
    }
    drop(ask);
    peer.wait()?;
    report("12 rooms, today over the first release", ours / theirs, Target::AtMost(1.5));
    Ok(())
}

fn every_pack() {
    let (house, packs) = (twelve_rooms(), Vec::from_iter(Pack::builtins().cloned()));
    let alone = |pack| check(&house, &Options::default().with_pack(pack));
    let together = || check(&house, &Options::default().with_packs(&packs));
    let (each, all) = race(100, || Vec::from_iter(packs.iter().map(alone)), together);
    report(
        &format!("{} packs at once, over once for each", packs.len()),
        all / each,
        Target::AtMost(0.333),
    );
}

/// The house with every wall sloping, and each corner rounded as a survey would give it.
fn skew() -> Outcome<()> {
    let square = twelve_rooms().parse::<Dwelling>()?;
    let texts =
        [0.0, 17.0].map(|turn| Ok(Document::from(square.clone().turned(turn)).canonical()?));
    let [square, turned]: [Outcome<String>; 2] = texts;
    let (square, turned) = (square?, turned?);
    for name in ["part-m4-2", "sda-fully-accessible"] {
        let options = Options::default().with_pack(Pack::builtin(name).ok_or("no pack")?);
        let (plain, skew) = race(300, || check(&square, &options), || check(&turned, &options));
        report(&format!("skew over square, under {name}"), skew / plain, Target::AtMost(2.0));
    }
    Ok(())
}

/// A room with one sloping wall, drawn as steps with this many corners.
fn stepped_room(corners: usize) -> String {
    let (steps, side) = (corners / 2, 50_000);
    let flight = format!("E{0} S{0} ", side / steps).repeat(steps);
    format!("< DWL.d | {{ < LIV.hall | P: N{side} {flight} W{side} | O: D1@S500 width=900 > }} >")
}

/// A round room whose wall is fluted, with this many corners.
fn fluted_room(corners: usize) -> String {
    let corner = |at: usize| {
        let radius = 20.0 * corners as f64 + if at.is_multiple_of(2) { 0.0 } else { 60.0 };
        Xy::at_angle(-80.0 + 340.0 * at as f64 / corners as f64) * radius + Xy::new(1e6, 1e6)
    };
    let outline = Region::polygon((0..=corners).map(corner).map(Xy::round));
    let flat = outline.edges().max_by(|a, b| a.length().total_cmp(&b.length())).unwrap_or_default();
    let jambs = Edge::new(flat.at(1000.0), flat.at(1900.0));
    let room = Module::covering_region(ModuleType::Living, "hall", &outline)
        .with_opening(Opening::on_edge(OpeningKind::Door, 1, &outline, jambs));
    Dwelling::new("d").with_module(room).to_string()
}

/// A room with this many tables in it, each turned a little more than the last if `turn` is not 0.
fn furnished_room(tables: usize, turn: usize) -> String {
    let across = tables.isqrt() + 1;
    let table = |at: usize| {
        let (x, y, turn) = (2000 + at % across * 3000, 2000 + at / across * 3000, at * turn % 90);
        format!(
            "{{ < table.t{at} | D: 900,{} | (Turn {turn}) | An: @{x},{y} > }}",
            600 + at % 7 * 50
        )
    };
    let (side, tables) = (across * 3000 + 3000, (0..tables).map(table).collect::<String>());
    format!("< DWL.d | {{ < LIV.hall | D: {side},{side} | O: D1@S500 width=900 | {tables} > }} >")
}

fn crowding() -> Outcome<()> {
    let pack: Pack = CROWDED.parse()?;
    let options = Options::default().with_pack(&pack);
    let rooms = [
        ("corners of a stepped wall", [1000, 10_000].map(stepped_room)),
        ("corners of a fluted wall", [300, 3000].map(fluted_room)),
        ("square fixtures", [200, 2000].map(|tables| furnished_room(tables, 0))),
        ("turned fixtures", [200, 2000].map(|tables| furnished_room(tables, 7))),
    ];
    for (what, [few, many]) in rooms {
        let whole = check(&many, &options);
        let route = whole.rule_reports().next().and_then(|(_, it)| it.outcome("ROOM"));
        assert!(
            whole.is_ok() && route.is_some_and(|it| it.passed() == 1),
            "{:?}",
            whole.findings().first()
        );
        let (small, large) =
            race(5, || ten_times(|| check(&few, &options)), || check(&many, &options));
        report(&format!("ten times the {what}"), 10.0 * large / small, Target::AtMost(15.0));
    }
    Ok(())
}

fn main() -> Outcome<()> {
    checking()?;
    against_release()?;
    every_pack();
    skew()?;
    crowding()
}
