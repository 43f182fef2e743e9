//! A model that is read only to be converted has fewer meshes, and gives the same plan.

use plan_ifc::import::{self, Options};

use crate::cad::Cad;
use crate::support::two_rooms;

/// The names of what has a mesh only when everything is meshed.
fn spared(cad: &Cad) -> Vec<String> {
    let read = |options| plan_ifc::read_with(&cad.bytes(), &options).unwrap();
    let [whole, lean] = [import::read_options(), import::lean_read_options()].map(read);
    let [theirs, ours] =
        [&whole, &lean].map(|it| import::convert(it, &Options::default()).unwrap());
    assert_eq!(ours.document().to_string(), theirs.document().to_string());
    assert_eq!(ours.findings(), theirs.findings());
    let pairs = whole.model().elements().iter().zip(lean.model().elements());
    pairs.filter(|(a, b)| a.mesh() != b.mesh()).map(|(it, _)| it.name().to_owned()).collect()
}

fn fill(cad: &mut Cad, hole: usize, class: &str, name: &str, west: i64) {
    let filling = cad.thing(class, name, [west, 4000, west + 500, 4100], [900, 2100]);
    cad.rooted("IFCRELFILLSELEMENT", &format!("$,$,#{hole},#{filling}"));
}

#[test]
fn a_window_is_meshed_unless_its_opening_stands_for_it() {
    let mut cad = two_rooms(Cad::new());
    let wall = cad.wall([-300, 4000, 6300, 4300]);
    let [own, shared] = [500, 2500].map(|west| cad.hole(wall, [west, 4000, west + 1000, 4300]));
    let bare = cad.shapeless("IFCOPENINGELEMENT", "bare");
    for (hole, name, west) in
        [(own, "own", 500), (shared, "left", 2500), (shared, "right", 3000), (bare, "lone", 4500)]
    {
        fill(&mut cad, hole, "IFCWINDOW", name, west);
    }
    assert_eq!(spared(&cad), ["own"]);
}

#[test]
fn a_footing_is_meshed_only_if_it_holds_a_door_or_is_part_of_one() {
    let mut cad = two_rooms(Cad::new());
    cad.thing("IFCFOOTING", "strip", [-300, -300, 6300, 0], [-900, 0]);
    let host = cad.thing("IFCFOOTING", "host", [-300, 4000, 6300, 4300], [0, 2600]);
    let hole = cad.hole(host, [500, 4000, 1000, 4300]);
    fill(&mut cad, hole, "IFCDOOR", "hatch", 500);
    let door = cad.shapeless("IFCDOOR", "door");
    let leaf = cad.thing("IFCFOOTING", "leaf", [2000, 500, 2100, 1400], [0, 2100]);
    cad.rooted("IFCRELAGGREGATES", &format!("$,$,#{door},(#{leaf})"));
    assert_eq!(spared(&cad), ["strip"]);
}

#[test]
fn with_no_walls_everything_has_a_say_in_the_axes() {
    let mut cad = Cad::new();
    cad.space("Hall", [0, 0, 2000, 4000]);
    cad.turn = 20.0;
    cad.thing("IFCFOOTING", "strip", [0, -300, 12_000, 0], [-900, 0]);
    assert_eq!(spared(&cad), [""; 0]);
}
