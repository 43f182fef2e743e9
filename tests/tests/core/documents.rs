//! Random RecPol. References point backwards, so most of it evaluates; the rest is void.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use recpol_verify::world::{Options, World, evaluate};

pub(crate) const SHAPES: &str = "
    < s^S0 | { MakeShape 1,1 : 2,2 } >
    < s^S1 | { MakeShape 1,1 : 3,1 } >
    < s^S2 | { MakeShape 1,1 : 3,1 ; 1,2 } >
    < s^S3 | { MakeShape 1,1 : 3,1 ; 1,2 ; 3,2 ; 1,3 : 3,3 } >";
pub(crate) const FORMS: usize = 3;

/// What is left of a document once its broken entities are dropped.
pub(crate) fn world(source: &str) -> World {
    evaluate(source, &Options::default().lenient(true)).into_result().unwrap()
}

pub(crate) fn cell(reach: i64) -> impl Strategy<Value = String> {
    let index = || (-2..reach).prop_map(|at| at + i64::from(at >= 0));
    (index(), index()).prop_map(|(x, y)| format!("{x},{y}"))
}

fn axis() -> impl Strategy<Value = &'static str> {
    select(&["X", "Y"][..])
}

fn lane() -> impl Strategy<Value = &'static str> {
    select(&["", "", "", "upper", "default_lane,upper"][..])
}

fn some(predicate: impl Strategy<Value = String>, most: usize) -> impl Strategy<Value = String> {
    vec(predicate, 0..=most).prop_map(|all| all.concat())
}

fn occupancy() -> impl Strategy<Value = String> {
    (-1..=1, lane()).prop_map(|(policy, lane)| format!("{{ ConsOccupancy {policy} {lane} }}"))
}

fn latchment() -> impl Strategy<Value = String> {
    let runs = select(
        &[
            "1",
            "2 : 4",
            "c1 : c2",
            "c2 : c4",
            "-c1 : -c2",
            "-c3 : -c4",
            "e*X",
            "e1 : e4",
            "-e4 : -e1",
        ][..],
    );
    (runs, -1..=1, lane())
        .prop_map(|(run, policy, lane)| format!("{{ ConsLatchment {run} {policy} {lane} }}"))
}

fn member(form: usize) -> impl Strategy<Value = String> {
    let step = prop_oneof![
        3 => cell(3).prop_map(|at| format!("{{ TransPosition {at} }}")),
        2 => (0..4).prop_map(|turns| format!("{{ TransPivot {turns} }}")),
        1 => axis().prop_map(|axis| format!("{{ TransReflect {axis} }}")),
        1 => axis().prop_map(|axis| format!("{{ TransScale 2 {axis} }}")),
        1 => occupancy(),
        1 => latchment(),
    ];
    (0..4 + form, some(step, 2)).prop_map(|(source, steps)| match source.checked_sub(4) {
        Some(form) => format!("< f^F{form} | {steps} >"),
        None => format!("< s^S{source} | {steps} >"),
    })
}

pub(crate) fn form(number: usize) -> impl Strategy<Value = String> {
    let interface = select(
        &[
            "{ DeclTransIface NO_REFLECTION }",
            "{ DeclTransIface HALF_TURNS NO_STRETCH }",
            "{ DeclSemIface s^gate EXPORTED }",
            "{ DeclSemIface s^S1 PRIVATE }",
            "[ Tag 1 ]",
        ][..],
    );
    let extra = prop_oneof![3 => latchment(), 1 => interface.prop_map(String::from)];
    (vec(member(number), 1..3), some(occupancy(), 1), some(extra, 2)).prop_map(
        move |(members, policy, extra)| {
            format!("< f^F{number} | {{ MakeCompound {} }} {policy} {extra} >\n", members.concat())
        },
    )
}

pub(crate) fn transform(reach: i64) -> impl Strategy<Value = String> {
    prop_oneof![
        1 => cell(reach).prop_map(|at| format!("{{ Place {at} }}")),
        3 => (-1..4).prop_map(|turns| format!("{{ Rotate {turns} }}")),
        2 => axis().prop_map(|axis| format!("{{ Mirror {axis} }}")),
        1 => (-1..2, -1..2).prop_map(|(x, y)| format!("{{ Translate {x},{y} }}")),
    ]
}

pub(crate) fn stretch() -> impl Strategy<Value = String> {
    (3..8, axis()).prop_map(|(length, axis)| format!("{{ Stretch {length} {axis} }}"))
}

pub(crate) fn own_range() -> impl Strategy<Value = String> {
    let ranges = [
        "Place 1,1 : 2,2",
        "Rotate 0,1",
        "Rotate 1,2",
        "Mirror X",
        "Stretch 3 : 5",
        "Stretch 2 : 4 X",
    ];
    select(ranges.to_vec()).prop_map(|range| format!("{{ Range{range} }}"))
}

/// `i^I<number>` of `count`. It calls only earlier ones, but may name any.
pub(crate) fn instance(number: usize, count: usize) -> impl Strategy<Value = String> {
    let source =
        (0..3 * FORMS + number.min(2)).prop_map(move |pick| match pick.checked_sub(3 * FORMS) {
            Some(back) => format!("{{ CallInstance i^I{} }}", number - 1 - back),
            None => format!("{{ CallForm f^F{} }}", pick % FORMS),
        });
    let relation = (0..5, 1..count.max(2)).prop_map(move |(kind, step)| {
        let (me, other) = (format!("i^I{number}"), format!("i^I{}", (number + step) % count));
        match kind {
            0 => format!("{{ RangeFit {other} }}"),
            1 => format!("{{ DeclLane {me} {other} 1,1,W BILATERAL }}"),
            2 => format!("{{ ConsBilateral OPENING_WIDTH_MIN {other} {me} 2 }}"),
            3 => format!("{{ DeclVerifIface {other} CASCADE_ALL }}"),
            _ => format!("{{ StretchFit i^I{} e* }}", number / 2),
        }
    });
    let step = prop_oneof![4 => transform(9), 2 => stretch(), 2 => own_range(), 1 => relation];
    let place = prop::option::weighted(0.9, cell(9).prop_map(|at| format!("{{ Place {at} }}")));
    (source, some(transform(9), 1), place, some(step, 4)).prop_map(
        move |(source, before, place, after)| {
            format!("< i^I{number} | {source} {before} {} {after} >\n", place.unwrap_or_default())
        },
    )
}

/// The blocks of a document, without [`SHAPES`]: its Forms, then its Instances.
pub(crate) fn blocks(instances: usize) -> impl Strategy<Value = Vec<String>> {
    let forms: Vec<_> = (0..FORMS).map(form).collect();
    let instances: Vec<_> = (0..instances).map(|number| instance(number, instances)).collect();
    (forms, instances).prop_map(|(forms, instances)| [forms, instances].concat())
}

pub(crate) fn document(instances: usize) -> impl Strategy<Value = String> {
    blocks(instances).prop_map(|blocks| SHAPES.to_owned() + &blocks.concat())
}

/// The world of a document without its void entities and whatever names them, so that the text for
/// it evaluates strictly.
pub(crate) fn closed_world(blocks: &[String]) -> World {
    let mut blocks = blocks.to_vec();
    loop {
        let (world, before) = (world(&(SHAPES.to_owned() + &blocks.concat())), blocks.len());
        blocks.retain(|block| {
            world.entities().any(|it| block.starts_with(&format!("< {} ", it.id())))
        });
        if blocks.len() == before {
            return world;
        }
    }
}
