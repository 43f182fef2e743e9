use std::collections::BTreeSet;
use std::sync::atomic::{AtomicBool, Ordering};

use plan_generate::planisyn::OpeningKind::{Door, Passage, Window};
use plan_generate::planisyn::Plan;
use plan_generate::planisyn::rules::{Pack, Verdict};
use plan_generate::planisyn::world::{Axis, CellSet, Rect, Side, Symmetry};
use plan_generate::{Brief, Layout, codes, generate};

use crate::fitout::oddities;
use crate::habitable::{checked, joined, openings, reported, room};
use crate::{quick, run};

const FLAT: &str = r#"
    size = [9000, 7500]
    room = [
        { name = "hall", type = "ENT", doors = ["bed", "bath"] },
        { name = "living", type = "LIV" },
        { name = "bed", type = "BED" },
        { name = "bath", type = "SAN" },
    ]"#;

/// Each room's type and outline, the same for a plan and its mirror images.
fn pattern(plan: &Plan) -> BTreeSet<Vec<(&'static str, [i64; 4])>> {
    let mirrors = [Axis::X, Axis::Y].map(Symmetry::mirror);
    let image = |symmetry| {
        let shift = -plan.bounds().transformed(symmetry).min();
        let rooms = plan.modules().iter().map(|module| {
            (
                module.kind().word(),
                module.outline().bounds().transformed(symmetry).translated(shift).indices(),
            )
        });
        rooms.collect::<BTreeSet<_>>().into_iter().collect()
    };
    [Symmetry::IDENTITY, Symmetry::rotation(2), mirrors[0], mirrors[1]].map(image).into()
}

fn assert_five_distinct_layouts(text: &str) {
    let pack = text.parse::<Brief>().unwrap().rules().and_then(Pack::builtin);
    let outcome = run(text, &quick(5)).unwrap();
    let reports = Vec::from_iter(outcome.layouts().iter().map(|each| reported(each, pack)));
    let patterns: BTreeSet<_> = reports.iter().map(|it| pattern(&it.plans()[0])).collect();
    assert_eq!((patterns.len(), outcome.notes()), (5, &[][..]));
    for report in &reports {
        let (_, report) = report.rule_reports().next().unwrap();
        assert_eq!(report.verdict(), Verdict::Passes, "{:?}", report.wanted());
    }
    assert_eq!(oddities(&reports[0].plans()[0]), [""; 0]);
    assert!(outcome.layouts().is_sorted_by(|a, b| a.score().total() >= b.score().total()));
}

#[test]
fn the_studio_has_five_layouts() {
    assert_five_distinct_layouts(include_str!("../../../examples/briefs/studio.toml"));
}

#[test]
fn the_accessible_house_has_five_layouts() {
    assert_five_distinct_layouts(include_str!("../../../examples/briefs/accessible-house.toml"));
}

#[test]
fn the_family_house_has_five_layouts() {
    assert_five_distinct_layouts(include_str!("../../../examples/briefs/family-house.toml"));
}

#[test]
fn the_australian_american_and_part_m_packs_can_be_met() {
    // A wheelchair user's dwelling needs a store, and room for six metres of worktop.
    let roomy = FLAT
        .replace("[9000, 7500]", "[11000, 9000]")
        .replace("    ]", "{ name = 'store', type = 'SVC' }]");
    // The example briefs meet `sda-fully-accessible` and `livable-housing`.
    let sda = Pack::builtin_names().filter(|it| it.starts_with("sda") && !it.contains("fully"));
    for name in sda.chain(["ada-2010", "part-m4-1", "part-m4-2", "part-m4-3"]) {
        let (pack, brief) = (Pack::builtin(name), if name == "part-m4-3" { &roomy } else { FLAT });
        let outcome = run(brief, &quick(1).with_pack(pack.unwrap()))
            .unwrap_or_else(|e| panic!("{name}: {e:?}"));
        let plan = checked(&outcome.layouts()[0], pack);
        let classes: BTreeSet<&str> =
            plan.fixtures().iter().map(|fixture| fixture.class()).collect();
        let washing = if name == "part-m4-2" { "bath" } else { "shower" };
        assert!(classes.is_superset(&["bed", "wc", "basin", washing, "cooktop"].into()), "{name}");
    }
}

fn pack_requiring(applies_to: &str, require: &str) -> Pack {
    let rule =
        format!("id = 'OWN'\ntitle = 'Own'\napplies_to = '{applies_to}'\nrequire = '{require}'");
    Pack::parse(&format!("name = 'own'\ntitle = 'Own'\n[[rule]]\n{rule}")).unwrap()
}

#[test]
fn sizes_come_from_the_users_own_pack() {
    let pack = pack_requiring("door", "clear_width >= 1033");
    let plan = checked(&run(FLAT, &quick(1).with_pack(&pack)).unwrap().layouts()[0], Some(&pack));
    assert_eq!(openings(&plan, "bed", Door)[0].segment().length(), 1033);
}

#[test]
fn what_the_checker_fails_is_never_given_out() {
    let pack = pack_requiring("LIV", "hoist >= 1");
    let brief = "size = [5000, 4000]\nroom = [{ name = 'living', type = 'LIV' }]";
    let errors = run(brief, &quick(1).with_pack(&pack)).unwrap_err();
    assert!(errors[0].is(codes::NONE_FOUND));
    assert!(errors[0].notes()[0].contains("OWN: "), "{errors:?}");
}

#[test]
fn everything_in_a_brief_is_honoured() {
    let brief = r#"
        size = [11037, 8011]
        entry = "E"
        wall = 140
        party_walls = ["S"]
        cut_out = [{ corner = "NW", size = [2513, 2007] }]
        room = [
            { name = "hall", type = "ENT", doors = ["bath"], open_to = ["living"] },
            { name = "living", type = "LIV", min_area = 25.5, window = "N" },
            { name = "bed", type = "BED", position = "SW", min_width = 2350, max_proportion = 2.6, fixtures = ["single_bed", "desk"] },
            { name = "bath", type = "SAN", max_area = 7, max_proportion = 1.5, window = false },
        ]"#;
    for layout in run(brief, &quick(2)).unwrap().layouts() {
        let plan = checked(layout, None);
        let built: CellSet = plan.modules().iter().map(|module| module.outline().clone()).collect();
        assert_eq!(
            built,
            CellSet::from(Rect::sized(11037, 8011))
                .difference(&Rect::new(0, 6004, 2513, 8011).into())
        );
        let entrance = plan.openings().iter().find(|opening| opening.is_entrance()).unwrap();
        assert_eq!(entrance.segment().line(), 11037);
        assert!(joined(&plan, "hall", "bath", Door) && joined(&plan, "hall", "living", Passage));

        let faces = |name| {
            openings(&plan, name, Window).iter().map(|it| it.segment().side()).collect::<Vec<_>>()
        };
        assert!(faces("living").contains(&Side::North) && faces("bath").is_empty());
        assert!(["living", "bed"].into_iter().all(|name| !faces(name).contains(&Side::South)));

        let (bed, bath) = (room(&plan, "bed"), room(&plan, "bath"));
        assert!(room(&plan, "living").free_floor().area() >= 25_500_000);
        assert!(bath.free_floor().area() <= 7_000_000);
        let [bed_floor, bath_floor] = [bed, bath].map(|room| room.interior().bounds());
        assert_eq!((bed_floor.min().x, bed_floor.min().y), (70, 70));
        assert!(bed_floor.width().min(bed_floor.height()) >= 2350);
        assert!(
            2 * bath_floor.width().max(bath_floor.height())
                <= 3 * bath_floor.width().min(bath_floor.height())
        );
        assert!(bed.fixtures().iter().any(|&at| plan.fixtures()[at].class() == "desk"));
    }
}

#[test]
fn a_bathroom_is_no_way_into_a_bedroom() {
    let brief = FLAT
        .replace(r#"["bed", "bath"]"#, r#"["bath"]"#)
        .replace(r#""SAN""#, r#""SAN", doors = ["bed"]"#);
    let plan = checked(&run(&brief, &quick(1)).unwrap().layouts()[0], None);
    assert!(joined(&plan, "bath", "bed", Door));
    assert_eq!(openings(&plan, "bed", Door).len(), 2);
}

#[test]
fn rooms_that_only_a_door_names_are_added_with_a_note() {
    let brief =
        "size = [9000, 6000]\n[[room]]\nname = 'hall'\ntype = 'ENT'\ndoors = ['lounge', 'bed1']";
    let outcome = run(brief, &quick(1)).unwrap();
    assert_eq!(outcome.notes().iter().filter(|note| note.is(codes::ROOM_ADDED)).count(), 2);
    assert!(joined(&checked(&outcome.layouts()[0], None), "hall", "bed1", Door));
}

#[test]
fn the_number_of_threads_changes_nothing() {
    let texts = |threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| {
            run(FLAT, &quick(2)).unwrap().layouts().iter().map(Layout::to_text).collect::<Vec<_>>()
        })
    };
    assert_eq!(texts(1), texts(3));
}

#[test]
fn one_room_has_one_layout_and_a_warning() {
    let brief =
        "size = [5000, 4000]\nroom = [{ name = 'dwelling', type = 'LIV' }]".parse().unwrap();
    let mut found = 0;
    let outcome =
        generate(&brief, &quick(usize::MAX), |progress| found = progress.found()).unwrap();
    assert_eq!((outcome.layouts().len(), found), (1, 1));
    assert!(outcome.notes()[0].is(codes::FEWER_FOUND));
    checked(&outcome.layouts()[0], None);
}

#[test]
fn a_search_that_is_cancelled_gives_what_it_has() {
    let (brief, flag) = (FLAT.parse().unwrap(), AtomicBool::new(false));
    let options = quick(1).with_effort(1_000_000).with_cancel(&flag);
    let outcome = generate(&brief, &options, |at| flag.store(at.found() > 0, Ordering::Relaxed));
    assert!(outcome.unwrap().notes()[0].is(codes::CUT_SHORT));
    assert!(generate(&brief, &options, |_| {}).unwrap_err()[0].is(codes::NONE_FOUND));
}

#[test]
fn the_score_prefers_a_square_room_to_a_long_one() {
    let points = |size: &str| {
        let brief = format!("size = {size}\nroom = [{{ name = 'living', type = 'LIV' }}]");
        let score = run(&brief, &quick(1)).unwrap().layouts()[0].score();
        assert_eq!(score.parts().map(|part| part.out_of()).sum::<f64>(), 100.0);
        score.parts().find(|part| part.name() == "proportion").unwrap().points()
    };
    // 7400 by 4000 inside is 1.85 to 1, halfway from full marks at 1.3 to none at 2.4.
    assert_eq!(points("[5500, 5500]"), 15.0);
    assert!((points("[7500, 4100]") - 7.5).abs() < 1e-9);
}

#[test]
fn free_text_names_become_labels() {
    let brief = r#"
        name = "Müller's <flat>"
        size = [7000, 5000]
        room = [
            { name = 'the "big" room', type = "LIV", doors = ["Küche"] },
            { name = "Küche", type = "KIT" },
        ]"#;
    let plan = checked(&run(brief, &quick(1)).unwrap().layouts()[0], None);
    let labels: Vec<_> = plan.modules().iter().map(|module| module.label()).collect();
    assert_eq!(labels, [Some(r#"the "big" room"#), None]);
    assert!(joined(&plan, "the_big_room", "Küche", Door));
}

#[test]
fn a_room_with_two_uses_in_its_name_is_furnished_for_both() {
    let brief = r#"
        size = [10000, 7000]
        room = [
            { name = "living/dining", type = "LIV" },
            { name = "bath and wc", type = "SAN" },
            { name = "laundry store", type = "SVC" },
            { name = "kitchen", type = "KIT" },
            { name = "bed", type = "BED" },
        ]"#;
    let plan = checked(&run(brief, &quick(1)).unwrap().layouts()[0], None);
    let classes: BTreeSet<&str> = plan.fixtures().iter().map(|fixture| fixture.class()).collect();
    assert!(classes.is_superset(&["sofa", "chair", "shower", "washer"].into()), "{classes:?}");
}
