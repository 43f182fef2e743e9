//! Real flats, many of them skew, in the folder that `RECPOL_CORPUS` names.

use std::path::PathBuf;

use plan_ifc::import::{Options, codes};
use planisyn::rules::Pack;
use planisyn::{OpeningKind, Plan};
use serde_json::Value;

use crate::export::skew_round_trip;
use crate::support::{Imported, circle};

/// Every `step`th flat, or each one if `RECPOL_FLATS` is `all`.
pub(crate) fn sample(step: usize) -> usize {
    if std::env::var("RECPOL_FLATS").is_ok_and(|it| it == "all") { 1 } else { step }
}

/// Each flat's import, and what an independent library measures in it.
fn flats() -> impl Iterator<Item = (Imported, Value)> {
    let corpus = std::env::var("RECPOL_CORPUS").expect("RECPOL_CORPUS is not set");
    let folder = PathBuf::from(corpus).join("flats");
    let expected = std::fs::read(folder.join("expected.json")).unwrap();
    let expected: serde_json::Map<String, Value> = serde_json::from_slice(&expected).unwrap();
    expected.into_iter().step_by(sample(3)).map(move |(name, expected)| {
        println!("{name}");
        let bytes = std::fs::read(folder.join(format!("ifc/{name}.ifc"))).unwrap();
        (Imported::read(&bytes, &Options::default()), expected)
    })
}

/// The GlobalIds of the rooms that a door serves in any dwelling, and its width in each.
fn door<'a>(plans: &'a [Plan], guid: &str) -> (Vec<&'a str>, Vec<i64>) {
    let (mut rooms, mut widths) = (Vec::new(), Vec::new());
    for plan in plans {
        let doors = plan.openings().iter().filter(|it| it.kind() == OpeningKind::Door);
        for door in doors.filter(|door| door.guid() == Some(guid)) {
            rooms.extend(door.faces().iter().filter_map(|it| plan.modules()[it.module()].guid()));
            widths.push(door.width());
        }
    }
    rooms.sort_unstable();
    widths.dedup();
    (rooms, widths)
}

#[test]
#[ignore = "needs the corpus"]
fn circles_and_doors_are_as_measured_and_survive_a_round_trip() {
    let pack = planisyn::Options::default().with_pack(Pack::builtin("part-m4-2"));
    let (mut excesses, mut doors, mut lost_doors) = (Vec::new(), 0, 0);
    for (nth, (imported, expected)) in flats().enumerate() {
        if nth.is_multiple_of(sample(5)) {
            assert!(planisyn::check(&imported.text, &pack).is_whole());
            skew_round_trip(&imported.plans);
        }
        let rooms = expected["rooms"].as_array().unwrap();
        for room in rooms {
            let own = imported.modules().filter(|it| it.guid() == room["guid"].as_str());
            let diameter = own.map(|it| circle(it.true_free_floor())).fold(0.0, f64::max);
            let excess = diameter.floor() as i64 - room["turning_diameter"].as_i64().unwrap();
            if excess.abs() > 5 {
                println!("  {excess:+} in {room}");
            }
            excesses.push(excess);
        }
        for wanted in expected["doors"].as_array().unwrap() {
            let guid = |at: &Value| rooms[at.as_u64().unwrap() as usize]["guid"].as_str().unwrap();
            let mut served: Vec<&str> =
                wanted["rooms"].as_array().unwrap().iter().map(guid).collect();
            served.sort_unstable();
            let found = door(&imported.plans, wanted["guid"].as_str().unwrap());
            doors += 1;
            if found != (served, vec![wanted["clear_width"].as_i64().unwrap()]) {
                println!("  {found:?} for {wanted}");
                lost_doors += 1;
            }
        }
        for finding in imported.import.findings().iter().filter(|it| !it.is(codes::UNKNOWN_USE)) {
            let is_ours = ["no straight wall", "outlines do not meet", "no floor left"];
            assert!(!is_ours.iter().any(|it| finding.message().contains(it)), "{finding:?}");
            if finding.code().starts_with("WARN") {
                println!("  {} {:?}", finding.message(), finding.subjects());
            }
        }
    }
    excesses.sort_unstable();
    let close = excesses.iter().filter(|excess| excess.abs() <= 5).count();
    let (least, most) = (excesses[0], excesses[excesses.len() - 1]);
    println!("{close} of {} circles are within 5 mm: {least:+} to {most:+}", excesses.len());
    println!("{} of {doors} doors keep their rooms and width", doors - lost_doors);
    assert!(100 * close >= 99 * excesses.len() && most <= 5);
    assert!(100 * lost_doors <= doors);
}
