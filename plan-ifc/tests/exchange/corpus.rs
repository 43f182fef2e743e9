//! Public models from real CAD tools, in the folder that `RECPOL_CORPUS` names.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::{Mutex, OnceLock};

use plan_ifc::eyes_proofs::Check;
use plan_ifc::import::{self, Options};
use planisyn::{OpeningKind, WidthBasis};

use crate::export::{exported, round_trip, skew_round_trip, validate};
use crate::support::{Imported, circle};

const HOUSES: [&str; 3] = ["fzk-haus", "sample-house", "duplex-architecture"];

/// The rooms that walls, glazing or railings stand in, with the area and the circle that are left.
/// The corpus's tables are of the bare spaces; these are by GEOS, on IfcOpenShell's shapes.
const CUT_BACK: [(&str, [f64; 2]); 8] = [
    ("2dQFggKBb1fOc1CqZDIDlx", [106_656_800.0, 7576.0]), // fzk-haus: Galerie
    ("3w0zWKm7n8SB1qbfwUzt0U", [51_474_803.0, 5605.0]),  // sample-house: Living room
    ("09J5N7xMHBfQZeQGAEMota", [76_187_687.0, 5612.0]),  // sample-house: Roof
    ("04Sq57eS5FffNezn2ilgtJ", [5_991_671.0, 2239.0]),   // office-a: 123
    ("04Sq57eS5FffNezn2ilg3k", [72_673_510.0, 6273.0]),  // office-a: 158
    ("06njXbG3HC4RydTXssDqXH", [154_952_883.0, 8096.0]), // office-a: 221
    ("06njXbG3HC4RydTXssDqXi", [73_669_026.0, 3843.0]),  // office-a: 229
    ("06njXbG3HC4RydTXssDqW4", [195_000_813.0, 8314.0]), // office-a: 237
];

fn file(name: &str) -> Vec<u8> {
    let folder = PathBuf::from(std::env::var("RECPOL_CORPUS").expect("RECPOL_CORPUS is not set"));
    std::fs::read(folder.join("ifc").join(name)).unwrap()
}

/// This is slow without optimisation, so each model is imported once.
fn imported(model: &str) -> &'static Imported {
    static ALL: Mutex<BTreeMap<String, &OnceLock<Imported>>> = Mutex::new(BTreeMap::new());
    let slot =
        *ALL.lock().unwrap().entry(model.into()).or_insert_with(|| Box::leak(Box::default()));
    slot.get_or_init(|| Imported::read(&file(&format!("{model}.ifc")), &Options::default()))
}

#[test]
#[ignore = "needs the corpus"]
fn rooms_match_their_measured_areas_and_circles() {
    for model in HOUSES.into_iter().chain(["office-a"]) {
        let imported = imported(model);
        let table = String::from_utf8(file(&format!("{model}.rooms.csv"))).unwrap();
        assert_eq!(imported.modules().count(), table.lines().count() - 1, "{model}");
        let cut_back = imported.subjects(import::codes::SPACE_CUT_BACK);
        for row in table.lines().skip(1) {
            let fields: Vec<&str> = row.split(',').collect();
            let [guid, .., area, diameter] = fields[..] else { panic!("{row}") };
            let cut = CUT_BACK.iter().find(|room| room.0 == guid).map(|room| room.1);
            assert_eq!(cut_back.contains(&guid), cut.is_some(), "{row}");
            let [area, diameter] = cut.unwrap_or([area, diameter].map(|it| it.parse().unwrap()));
            let module = imported.modules().find(|module| module.guid() == Some(guid)).unwrap();
            let share = module.true_interior().area() / area;
            let excess = circle(module.true_interior()) - diameter;
            let is_close = (share - 1.0).abs() <= 0.005 && (-3.0..=1.0).contains(&excess);
            assert!(is_close, "{row}: {share} {excess}");
        }
    }
}

#[test]
#[ignore = "needs the corpus"]
fn the_turned_house_differs_only_in_north() {
    // Every product of this one is meshed, and of the other only those that the import asks for.
    let turned = plan_ifc::read_with(&file("fzk-haus-turned.ifc"), &import::read_options());
    let turned = import::convert(&turned.unwrap(), &Options::default()).unwrap();
    let without_north = |text: &str| text.split_once('\n').unwrap().1.to_owned();
    let text = turned.document().to_string();
    assert_eq!(without_north(&text), without_north(&imported("fzk-haus").text));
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
    for model in HOUSES {
        let plans = &imported(model).plans;
        let is_square = |plan: &planisyn::Plan| {
            plan.modules()
                .iter()
                .all(|it| it.true_outline().is_square() && it.true_interior().is_square())
                && plan.fixtures().iter().all(|it| it.footprint().is_square())
        };
        if plans.iter().all(is_square) {
            round_trip(plans)
        } else {
            skew_round_trip(plans)
        };
    }
}

#[test]
#[ignore = "needs the corpus"]
fn the_exported_houses_pass_the_building_proofs() {
    for model in HOUSES {
        let ifc = plan_ifc::read(exported(&imported(model).plans).as_bytes()).unwrap();
        let report = Check::new().run(ifc.model());
        assert!(report.is_ok(), "{report}");
        assert!(report.findings().iter().all(|found| !found.code().starts_with("P06")), "{report}");
    }
}

#[test]
#[ignore = "needs the corpus, and Python with IfcOpenShell"]
fn ifcopenshell_validates_the_exported_houses() {
    validate(&HOUSES.map(|model| exported(&imported(model).plans)));
}

#[test]
#[ignore = "needs the corpus"]
fn models_of_other_schemas_and_trades_convert() {
    assert_eq!(imported("pcert-house-ifc4").modules().count(), 2);
    assert_eq!(imported("pcert-house-ifc4x3").modules().count(), 2);
    assert_eq!(imported("mep-boiler-hot-water").modules().count(), 1);
}
