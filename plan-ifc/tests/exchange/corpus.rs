//! Public models from real CAD tools, in the folder that `RECPOL_CORPUS` names.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, OnceLock};

use plan_ifc::Ifc;
use plan_ifc::eyes_proofs::Check;

use plan_ifc::import::{self, Options};
use planisyn::{OpeningKind, WidthBasis};

use crate::export::{exported, round_trip, skew_round_trip, validate};
use crate::support::{Imported, circle};

const MODELS: [&str; 4] = ["fzk-haus", "sample-house", "duplex-architecture", "office-a"];

fn file(name: &str) -> Vec<u8> {
    let folder = PathBuf::from(std::env::var("RECPOL_CORPUS").expect("RECPOL_CORPUS is not set"));
    std::fs::read(folder.join("ifc").join(name)).unwrap()
}

/// Reading is slow without optimisation, so each model is read once.
fn imported_with(model: &str, options: &Options) -> Imported {
    static READ: Mutex<BTreeMap<String, Arc<OnceLock<Ifc>>>> = Mutex::new(BTreeMap::new());
    let slot = Arc::clone(READ.lock().unwrap().entry(model.to_owned()).or_default());
    let read =
        || plan_ifc::read_with(&file(&format!("{model}.ifc")), &import::read_options()).unwrap();
    Imported::checked(import::convert(slot.get_or_init(read), options).unwrap())
}

fn imported(model: &str) -> Imported {
    imported_with(model, &Options::default())
}

#[test]
#[ignore = "needs the corpus"]
fn rooms_match_their_measured_areas_and_circles() {
    for model in MODELS.into_iter().chain(["fzk-haus-turned"]) {
        let options = Options::default().with_fixtures(false);
        let imported = imported_with(model, &options);
        let table = file(&format!("{}.rooms.csv", model.trim_end_matches("-turned")));
        let table = String::from_utf8(table).unwrap();
        assert_eq!(imported.modules().count(), table.lines().count() - 1, "{model}");
        let cut_back = imported.subjects(import::codes::SPACE_CUT_BACK);
        assert!(cut_back.len() <= 5, "{model}: {cut_back:?}");
        for row in table.lines().skip(1) {
            let fields: Vec<&str> = row.split(',').collect();
            let [guid, .., area, diameter] = fields[..] else { panic!("{row}") };
            let module = imported.modules().find(|module| module.guid() == Some(guid)).unwrap();
            let share = module.true_free_floor().area() / area.parse::<f64>().unwrap();
            let excess = circle(module.true_free_floor()) - diameter.parse::<f64>().unwrap();
            // The table is of the bare spaces, with no regard to walls or railings that stand in them.
            let is_close = match cut_back.contains(&guid) {
                true => (0.8..1.0).contains(&share) && excess <= 1.0,
                false => (share - 1.0).abs() <= 0.005 && (-3.0..=1.0).contains(&excess),
            };
            assert!(is_close, "{row}: {share} {excess}");
        }
    }
}

#[test]
#[ignore = "needs the corpus"]
fn the_turned_house_differs_only_in_north() {
    let without_north = |model| imported(model).text.split_once('\n').unwrap().1.to_owned();
    assert_eq!(without_north("fzk-haus-turned"), without_north("fzk-haus"));
}

/// The expected pairs are model-labelled, from drawings of IfcOpenShell's geometry.
#[test]
#[ignore = "needs the corpus"]
fn every_door_of_the_houses_joins_the_right_rooms() {
    let house = imported("fzk-haus");
    assert_eq!(
        house.joins(OpeningKind::Door),
        ["bad+flur", "buero+flur", "flur", "flur+schlafzimmer", "wohnen"]
    );
    assert_eq!(house.joins(OpeningKind::Passage), ["flur+küche", "flur+wohnen", "küche+wohnen"]);
    assert!(!house.fixture("stair").cells().is_rect(), "the stair is a spiral");
    let stated = house.plans[0].openings().iter().filter(|door| door.kind() == OpeningKind::Door);
    let stated = stated.filter(|door| door.width_basis() == WidthBasis::Stated);
    assert_eq!(stated.map(|door| door.width()).collect::<Vec<_>>(), [785; 3]);

    let doors = imported("sample-house").joins(OpeningKind::Door);
    assert_eq!(doors, ["bedroom+living_room", "entrance_hall", "entrance_hall+living_room"]);

    let duplex = imported("duplex-architecture");
    let of_unit = |unit: &'static str| {
        [
            "bathroom_1_#104+foyer_#101",
            "bathroom_2_#204+hallway_#201",
            "bathroom_2_#204+utility_#205",
            "bedroom_1_#202+hallway_#201",
            "bedroom_2_#203+hallway_#201",
            "foyer_#101",
            "living_room_#102",
        ]
        .map(|pair| pair.replace('#', unit))
    };
    let mut expected = ["a", "b"].map(of_unit).concat();
    expected.sort_unstable();
    assert_eq!(duplex.joins(OpeningKind::Door), expected);
    let units: Vec<_> = duplex.plans.iter().map(|plan| (plan.name(), plan.links().len())).collect();
    assert_eq!(units, [("unit_a", 1), ("unit_b", 1)]);
}

#[test]
#[ignore = "needs the corpus"]
fn the_imports_survive_a_round_trip() {
    for model in MODELS {
        let plans = imported(model).plans;
        let is_square = |plan: &planisyn::Plan| {
            plan.modules()
                .iter()
                .all(|it| it.true_outline().is_square() && it.true_interior().is_square())
                && plan.fixtures().iter().all(|it| it.footprint().is_square())
        };
        if plans.iter().all(is_square) {
            round_trip(&plans)
        } else {
            skew_round_trip(&plans)
        };
    }
}

#[test]
#[ignore = "needs the corpus"]
fn the_exported_houses_pass_the_building_proofs() {
    for model in &MODELS[..3] {
        let ifc = plan_ifc::read(exported(&imported(model).plans).as_bytes()).unwrap();
        let report = Check::new().run(ifc.model());
        assert!(report.is_ok(), "{report}");
        assert!(report.findings().iter().all(|found| !found.code().starts_with("P06")), "{report}");
    }
}

#[test]
#[ignore = "needs the corpus, and Python with IfcOpenShell"]
fn ifcopenshell_validates_the_exported_houses() {
    validate(&MODELS[..3].iter().map(|model| exported(&imported(model).plans)).collect::<Vec<_>>());
}

#[test]
#[ignore = "needs the corpus"]
fn models_of_other_schemas_and_trades_convert() {
    assert_eq!(imported("pcert-house-ifc4").modules().count(), 2);
    assert_eq!(imported("pcert-house-ifc4x3").modules().count(), 2);
    assert_eq!(imported("mep-boiler-hot-water").modules().count(), 1);
}
