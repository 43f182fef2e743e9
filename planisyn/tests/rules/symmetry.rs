//! Turning or mirroring a dwelling changes no verdict.

use planisyn::measure::route_widths;
use planisyn::rules::{Pack, Status};
use planisyn::world::Symmetry;
use planisyn::{Dwelling, Plan};
use proptest::prelude::*;

use crate::examples::{HOUSE, TWO_STOREY, TYPICAL};
use crate::route_oracle::halls;
use crate::sketch::{Sketch, room, seeded};

fn every_way_round(text: &str) -> [Plan; 8] {
    let dwelling: Dwelling = text.parse().unwrap();
    Symmetry::ALL.map(|symmetry| dwelling.clone().transformed(symmetry).resolve().unwrap())
}

/// For each rule of five packs, how it ended and on how many things, and then every figure measured.
fn verdicts(plan: &Plan) -> (Vec<(Status, usize, usize)>, Vec<String>) {
    let (mut outcomes, mut figures) = (Vec::new(), Vec::new());
    let packs =
        ["sda-fully-accessible", "livable-housing", "ada-2010", "part-m4-3", "spain-db-sua"];
    for report in packs.map(|name| Pack::builtin(name).unwrap().check(plan)) {
        outcomes.extend(report.outcomes().iter().map(|it| (it.status(), it.passed(), it.failed())));
        let findings = report.findings().iter().map(|finding| finding.diagnostic());
        figures.extend(findings.map(|it| format!("{} {:?}", it.code(), it.measurement())));
    }
    figures.sort();
    figures.dedup();
    (outcomes, figures)
}

#[test]
fn the_examples_fare_the_same_under_each_pack() {
    for text in [HOUSE, TYPICAL, TWO_STOREY] {
        let [first, others @ ..] = every_way_round(text).each_ref().map(verdicts);
        others.iter().for_each(|other| assert_eq!(*other, first));
    }
}

/// A room with fixtures strewn about it, many against a wall and none saying which way it faces.
fn furnished() -> impl Strategy<Value = String> {
    let classes = ["bed", "wc", "shower", "basin", "bench", "cooktop", "robe", "washer", "fridge"];
    let place = || prop_oneof![Just(0), 0..2500_i64];
    let item =
        (prop::sample::select(classes.to_vec()), [401..1500_i64, 401..1500], [place(), place()]);
    let kind = prop::sample::select(vec!["BED", "SAN", "KIT", "LIV"]);
    let door = prop::sample::select(vec![
        "",
        "swing=in",
        "swing=in hinge=high",
        "leaf=double swing=in",
        "leaf=sliding",
    ]);
    (kind, door, 701..1100_i64, prop::collection::vec(item, 1..6)).prop_map(
        |(kind, door, width, items)| {
            let bare = room(kind, 4000, 4000)
                .door(width, door)
                .opening("W1@N1000 width=1200")
                .leading_to("SAN");
            let add = |sketch: Sketch, (at, &(class, size, place))| {
                sketch.with(&format!("{class}.f{at}"), size, place, "")
            };
            items.iter().enumerate().fold(bare, add).to_string()
        },
    )
}

proptest! {
    #![proptest_config(seeded(8))]

    #[test]
    fn random_rooms_fare_the_same(text in furnished()) {
        let [first, others @ ..] = every_way_round(&text).each_ref().map(verdicts);
        for other in others {
            prop_assert_eq!(&other, &first);
        }
    }

    #[test]
    fn random_routes_are_as_wide(text in halls()) {
        let [first, others @ ..] = every_way_round(&text).each_ref().map(route_widths);
        for other in others {
            prop_assert_eq!(&other, &first);
        }
    }
}
