//! `RECPOL_SEEDS` sets how many plans are spoilt.

use plan_repair::planisyn::geometry::Xy;
use plan_repair::planisyn::rules::{Pack, Verdict};
use plan_repair::planisyn::{Hinge, Plan, Swing};
use plan_repair::{Costs, Edit, Editor, Options, repair};

use crate::chance::{Dice, spoilt};
use crate::support::*;

fn passes(editor: &Editor, edits: &[Edit], pack: &Pack) -> bool {
    editor.apply(edits).is_ok_and(|it| pack.check(&it).is_ok())
}

fn spoil_and_mend(text: &str, pack: &Pack, seeds: u64) {
    let seeds = std::env::var("RECPOL_SEEDS").map_or(seeds, |it| it.parse().unwrap());
    let sound = plan(text);
    assert!(check(&sound, pack).rule_reports().all(|(_, it)| it.verdict() == Verdict::Passes));
    let (mut dearer, mut left) = (Vec::new(), Vec::new());
    for seed in 0..seeds {
        let (plan, undoing, spoiling) = spoilt(&sound, pack, &mut Dice(seed));
        let outcome = repair(&plan, &Options::default().with_pack(pack), |_| {}).unwrap();
        let answer = outcome.best();
        let story = format!(
            "seed {seed}: {spoiling:?}\n  {:?}\n  {:?}",
            words(answer),
            answer.obstacles().first().map(|it| it.finding().message())
        );
        if !answer.is_mended() {
            left.push(story);
            continue;
        }
        let edits = Vec::from_iter(answer.works().iter().map(|it| it.edit().clone()));
        assert!(passes(&Editor::new(&plan).unwrap(), &edits, pack), "{story}");
        assert_honest(&plan, answer.plan());
        dearer.extend((answer.cost() > undoing).then_some(story));
    }
    println!("{} of {seeds} cost more than undoing\n{}", dearer.len(), dearer.join("\n"));
    assert!(left.is_empty(), "{} are left\n{}", left.len(), left.join("\n"));
    assert!(dearer.len() as u64 * 20 <= seeds);
}

#[test]
fn a_spoilt_flat_is_mended_for_no_more_than_undoing_costs() {
    spoil_and_mend(FLAT, &PACK, 6);
}

#[test]
#[ignore = "slow"]
fn so_are_many_more() {
    spoil_and_mend(FLAT, &PACK, 30);
}

#[test]
fn so_is_one_whose_front_door_is_pushed_into_a_corner() {
    let sound = plan(FLAT);
    let spoilt = edited(&sound, &[Edit::move_wall(&wall(&sound, "lounge", "hall"), 390)]);
    let outcome = repair(&spoilt, &Options::default().with_pack(&*PACK), |_| {}).unwrap();
    assert!(outcome.errors() > 0 && outcome.best().is_mended(), "{:?}", words(outcome.best()));
}

#[test]
fn so_is_one_whose_walls_all_slope() {
    let roomy = flat_with(&[
        ("S100 width=850", "S80 width=850"),
        ("N width=800", "N width=810"),
        ("S width=800", "S width=810"),
    ]);
    spoil_and_mend(&turned(&roomy, "(Turn 33)"), &PACK, 2);
}

#[test]
#[ignore = "slow"]
fn so_is_a_whole_house_under_a_built_in_pack() {
    let pack = Pack::builtin("sda-fully-accessible").unwrap();
    spoil_and_mend(include_str!("../../../examples/house.psyn"), pack, 2);
}

#[test]
fn no_edit_can_be_dropped_and_the_answer_repeats() {
    let sound = plan(FLAT);
    for seed in 100..104 {
        let (plan, ..) = spoilt(&sound, &PACK, &mut Dice(seed));
        let run = || repair(&plan, &Options::default().with_pack(&*PACK), |_| {}).unwrap();
        let outcome = run();
        assert_eq!(words(outcome.best()), words(run().best()));
        let edits = Vec::from_iter(outcome.best().works().iter().map(|it| it.edit().clone()));
        let editor = Editor::new(&plan).unwrap();
        for at in 0..edits.len() {
            assert!(!passes(&editor, &[&edits[..at], &edits[at + 1..]].concat(), &PACK), "{seed}");
        }
    }
}

/// One room with a bed, a cupboard and a door, all on a 250 mm grid.
fn tiny(dice: &mut Dice) -> Plan {
    let (width, hinge) = (2750 + 250 * dice.below(2), ["low", "high"][dice.below(2)]);
    let [door, bed, press] = [2, 7, 5].map(|places| 250 * dice.below(places));
    plan(&format!(
        "< DWL.flat | {{ < BED.room | D: {width},3750 | O: D1@S{door} width=750 swing=in hinge={hinge} |
           {{ < bed.bed | D: 1000,2000 | An: wall N {bed} > }}
           {{ < cupboard.press | D: 500,500 | An: wall E {press} > }} > }} >"
    ))
}

/// The least cost of any choice of a place for each fixture and a hanging and a place for the door.
fn exhaustive(plan: &Plan, pack: &Pack) -> Option<u64> {
    let editor = Editor::new(plan).unwrap();
    let with_none =
        |all: Vec<Edit>| Vec::from_iter([None].into_iter().chain(all.into_iter().map(Some)));
    let slides = |name: &str, way: Xy, reach: i32| {
        let facing = fixture(plan, name).facing().unwrap();
        let to = |steps: i32| {
            Edit::move_fixture(
                name,
                "room",
                middle(plan, name) + way * f64::from(250 * steps),
                facing,
            )
        };
        let all = (-reach..=reach).filter(|&steps| steps != 0).map(to);
        let is_inside = |edit: &Edit| {
            editor
                .apply(std::slice::from_ref(edit))
                .map_or_else(|it| it[0].message().contains("overlap"), |_| true)
        };
        with_none(all.filter(is_inside).collect())
    };
    let choices = [
        slides("bed", Xy::X, 7),
        slides("press", Xy::Y, 5),
        with_none(
            [Hinge::Low, Hinge::High].map(|it| Edit::rehang("room.D1", Swing::In, it)).into(),
        ),
        with_none([250, 500].map(|by| Edit::move_door("room.D1", by)).into()),
    ];
    let mut sets = choices.iter().fold(vec![Vec::new()], |sets: Vec<Vec<Edit>>, choice| {
        sets.iter()
            .flat_map(|set| choice.iter().map(move |it| set.iter().chain(it).cloned().collect()))
            .collect()
    });
    let cost = |set: &Vec<Edit>| set.iter().map(|it| it.cost(plan, &Costs::default())).sum::<u64>();
    sets.sort_by_key(cost);
    sets.iter().find(|set| passes(&editor, set, pack)).map(cost)
}

#[test]
fn on_tiny_plans_it_matches_an_exhaustive_search() {
    let pack: Pack = "name = 'tiny'
        [[rule]]\nid = 'BED'\napplies_to = 'bed'\nrequire = 'clear_other_side >= 750 AND clear_front >= 1000'
        [[rule]]\nid = 'PRESS'\napplies_to = 'cupboard'\nrequire = 'clear_front >= 1500 AND corner_distance >= 250'
        [[rule]]\nid = 'NIB'\napplies_to = 'door'\nrequire = 'pull_nib >= 300'"
        .parse()
        .unwrap();
    let mut costs = std::collections::BTreeSet::new();
    for seed in 0..10 {
        let plan = tiny(&mut Dice(seed));
        let outcome = repair(&plan, &Options::default().with_pack(&pack), |_| {}).unwrap();
        assert!(outcome.best().is_mended());
        assert_eq!(
            Some(outcome.best().cost()),
            exhaustive(&plan, &pack),
            "{seed}: {:?}",
            words(outcome.best())
        );
        costs.insert(outcome.best().cost());
    }
    assert!(costs.len() > 2, "{costs:?}");
}
