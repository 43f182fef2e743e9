//! Turning a plan, or one wing of it, changes no length. Square plans measure as their cells do.

use std::collections::BTreeMap;

use planisyn::geometry::{Edge, Region, Xy};
use planisyn::measure::{clear_space, largest_square, turning_diameter};
use planisyn::rules::Pack;
use planisyn::world::Side;
use planisyn::{
    Border, Dwelling, Fixture, Hinge, Interaction, Module, ModuleType, Opening, OpeningKind, Plan,
    Swing,
};
use proptest::prelude::*;

use crate::examples::{HOUSE, TWO_STOREY, TYPICAL};
use crate::sketch::{plan, seeded};

const LENGTHS: [(&str, &[&str]); 3] = [
    (
        "room",
        &[
            "room_width",
            "turning_diameter",
            "open_turning_diameter",
            "free_square",
            "route_width",
            "corridor_width",
            "window_route",
        ],
    ),
    (
        "door",
        &[
            "clear_width",
            "opening_width",
            "wall_depth",
            "space_inside",
            "space_inside(1175)",
            "space_outside",
            "pull_space(325)",
            "push_space(225, 125)",
            "hinge_side",
        ],
    ),
    (
        "['bed', 'wc', 'robe', 'bench', 'basin', 'sink', 'cooktop', 'washer', 'shower']",
        &[
            "width",
            "depth",
            "short_side",
            "long_side",
            "clear_front",
            "clear_front(775)",
            "clear_side",
            "clear_other_side",
            "space(1525)",
            "side_wall",
            "basin_offset",
            "corner_distance",
        ],
    ),
];

/// Every length of everything, by its measure and its subject.
fn lengths(plan: &Plan, keys: &str) -> BTreeMap<(&'static str, String), i64> {
    let measures = || LENGTHS.iter().flat_map(|(of, all)| all.iter().map(move |&name| (of, name)));
    let rule = |(at, (of, name)): (usize, (&&str, &str))| {
        let of = if of.starts_with('[') { (*of).to_owned() } else { format!("'{of}'") };
        format!("[[rule]]\nid = 'R{at}'\napplies_to = {of}\nrequire = '{name} >= 900 m'\n")
    };
    let pack =
        format!("name = 't'\n{keys}\n{}", measures().enumerate().map(rule).collect::<String>());
    let report = pack.parse::<Pack>().unwrap().check(plan);
    let mut lengths = BTreeMap::new();
    for finding in report.findings().iter().map(|finding| finding.diagnostic()) {
        let (_, name) = measures().nth(finding.code()[1..].parse().unwrap()).unwrap();
        let measured = finding.measurement().unwrap().measured() as i64;
        let subjects =
            match name.ends_with("r_width") && name != "clear_width" || name == "route_width" {
                // Rooms beyond one pinch share a finding.
                true => finding
                    .message()
                    .split(" to ")
                    .nth(1)
                    .unwrap()
                    .split(" narrows")
                    .next()
                    .unwrap()
                    .replace(" and ", ", ")
                    .split(", ")
                    .map(str::to_owned)
                    .collect(),
                false => vec![format!("{:?}", finding.primary().map(|it| it.span()))],
            };
        lengths.extend(subjects.into_iter().map(|subject| ((name, subject), measured)));
    }
    lengths
}

#[track_caller]
fn assert_alike(square: &Plan, turned: &Plan, keys: &str, is_compared: impl Fn(&str, i64) -> bool) {
    let (before, after) = (lengths(square, keys), lengths(turned, keys));
    assert!(before.len() > 40);
    for (key, &length) in before.iter().filter(|(key, length)| is_compared(&key.1, **length)) {
        let is_alike = after.get(key).is_some_and(|turned| turned.abs_diff(length) <= 3);
        assert!(is_alike, "{key:?}: {length} became {:?}", after.get(key));
    }
}

/// A bedroom and its bathroom, in their own frame, with the hall to their south.
#[derive(Clone, Debug)]
struct Wing {
    /// The widths of the two rooms, and their depth.
    size: [f64; 3],
    /// The class, the size and the place in its room of each fixture.
    fixtures: Vec<(&'static str, Xy, Xy)>,
    doors: [f64; 2],
}

fn wings() -> impl Strategy<Value = Wing> {
    let steps = |range: std::ops::Range<i32>| range.prop_map(|steps| f64::from(steps) * 50.0);
    let sizes = [steps(80..100), steps(50..64), steps(84..100)];
    let places = [steps(0..24), steps(0..8), steps(0..14), steps(0..10)];
    (sizes, places, [steps(1..20), steps(1..12)]).prop_map(|(size @ [a, b, depth], at, doors)| {
        let item = |class, size: [f64; 2], at: [f64; 2]| (class, size.into(), at.into());
        let fixtures = vec![
            item("bed", [1500., 2000.], [50. + at[0], depth - 2050.]),
            item("robe", [1200., 600.], [a - 1250. - at[1], depth - 650.]),
            item("wc", [400., 700.], [a + 50. + at[2], depth - 750.]),
            item("basin", [600., 450.], [a + b - 650. - at[3], depth - 500.]),
        ];
        Wing { size, fixtures, doors }
    })
}

impl Wing {
    /// As a surveyed plan would give it, with every corner rounded to a whole millimetre.
    fn plan(&self, own_turn: f64, whole_turn: f64) -> Plan {
        let [a, b, depth] = self.size;
        let site = |point: Xy| point.turned(whole_turn) + Xy::new(40_000.0, 40_000.0);
        let wing = |point: Xy| site(point.turned(own_turn));
        let block = |from, to| Region::rectangle(Xy::X * from, Xy::new(to, depth)).map(wing);
        let hall = [
            wing(Xy::X * -2500.0),
            site(Xy::new(-6000., -12_000.)),
            site(Xy::new(14_000., -12_000.)),
            wing(Xy::X * (a + b + 2500.0)),
        ];
        let shapes = [Region::polygon(hall), block(0.0, a), block(a, a + b)];
        let kinds = [
            (ModuleType::Entry, "hall"),
            (ModuleType::Bedroom, "main"),
            (ModuleType::Sanitary, "bath"),
        ];
        let mut next = 0;
        let mut place = || {
            next += 1;
            planisyn::syntax::Span::from(next..next + 1)
        };
        let mut rooms = [0, 1, 2].map(|at| {
            let border = Border::between_regions(&shapes[at], &shapes[at].inset(|_| 50.0));
            Module::covering_region(kinds[at].0, kinds[at].1, &shapes[at])
                .with_border(border)
                .at(place())
        });
        let way_in = Edge::new(site(Xy::new(3000., -12_000.)), site(Xy::new(4000., -12_000.)));
        rooms[0]
            .add_opening(Opening::on_edge(OpeningKind::Door, 9, &shapes[0], way_in).at(place()));
        for (at, start) in [(1, self.doors[0]), (2, a + self.doors[1])] {
            let jambs = Edge::new(wing(Xy::X * start), wing(Xy::X * (start + 900.0)));
            let door = |of: usize| Opening::on_edge(OpeningKind::Door, at, &shapes[of], jambs);
            let hung = door(at).with_swing(Swing::In).with_hinge(Hinge::at(jambs, jambs.from));
            rooms[at].add_opening(hung.at(place()));
            rooms[at].add_interaction(Interaction::coupling("hall", format!("D{at}")));
            rooms[0].add_opening(door(0));
            rooms[0].add_interaction(Interaction::coupling(kinds[at].1, format!("D{at}")));
        }
        let window = Edge::new(wing(Xy::Y * 500.0), wing(Xy::Y * 1700.0));
        rooms[1].add_opening(Opening::on_edge(OpeningKind::Window, 1, &shapes[1], window));
        for &(class, size, at) in &self.fixtures {
            let (centre, degrees) = (wing(at + size / 2.0), own_turn + whole_turn);
            let fixture = Fixture::turned_rectangle(
                class,
                format!("{class}1"),
                centre,
                size.x as i64,
                size.y as i64,
                degrees,
            );
            rooms[if at.x < a { 1 } else { 2 }]
                .add_fixture(fixture.with_front(Side::South).at(place()));
        }
        Dwelling::new("home").with_modules(rooms).resolve().unwrap()
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn a_surveyed_plan_turned_by_any_angle(wing in wings(), degrees in 0.0..360.0) {
        assert_alike(&wing.plan(0.0, 0.0), &wing.plan(0.0, degrees), "reach = 725", |_, length| length < 2500);
    }

    #[test]
    fn one_wing_turned_by_any_angle(wing in wings(), degrees in -25.0..25.0) {
        // The hall changes shape to meet the wing, and every length that this changes is a long one.
        let is_of_wing = |subject: &str, length| length < 2500 && !subject.contains("end: 2 ");
        let [square, turned] = [0.0, degrees].map(|own| wing.plan(own, 0.0));
        assert_alike(&square, &turned, "reach = 725", is_of_wing);
    }

    #[test]
    fn square_rooms_measure_as_their_cells_do(text in crate::route_oracle::halls()) {
        let plan = plan(&text);
        let lengths = lengths(&plan, "");
        for room in plan.modules() {
            let of = |name, span| lengths[&(name, format!("{:?}", span))];
            let floor = room.free_floor();
            prop_assert_eq!(of("turning_diameter", room.span()), turning_diameter(floor));
            prop_assert_eq!(of("free_square", room.span()), largest_square(floor).unwrap().width());
        }
        let entrance = &plan.openings().iter().find(|it| it.is_entrance()).unwrap().faces()[0];
        if plan.openings().iter().all(|it| it.is_entrance() || it.kind() == OpeningKind::Door) {
            let depth = clear_space(plan.modules()[0].free_floor(), entrance.inner().reversed(), 1175).depth();
            prop_assert_eq!(lengths[&("space_inside(1175)", format!("{:?}", entrance.span()))], depth);
        }
    }
}

#[test]
fn the_examples_turned_as_a_whole() {
    for (text, degrees) in
        [(HOUSE, 17.3), (HOUSE, 135.0), (TYPICAL, 0.2), (TYPICAL, 251.0), (TWO_STOREY, 44.0)]
    {
        let dwelling: Dwelling = text.parse().unwrap();
        let turned = dwelling.clone().turned(degrees).resolve().unwrap();
        assert_alike(&dwelling.resolve().unwrap(), &turned, "reach = 725", |_, _| true);
    }
}
