//! What holds at every angle: a sound plan stays sound, and a fault 10 mm deep is always found.

use planisyn::geometry::{Edge, Frame, Region, Xy};
use planisyn::world::Symmetry;
use planisyn::{
    Border, Document, Dwelling, Fixture, Hinge, Interaction, Module, ModuleType, Opening,
    OpeningKind, Options, Plan,
};
use proptest::prelude::*;

use crate::random::{config, sound};
use crate::sloping::WEDGE;

const STUDIO: &str = "\
< DWL.studio | D: 6000,5000 |
  { < BED.room | D: 6000,5000 | B: 50 N120 | O: D1@N4000 width=900 hinge=high; P1@W0 width=5000 |
      { ACCEPTS ensuite } { COUPLING ensuite D1 } > }
  { < SAN.ensuite | D: 2400,2400 | B: 100 | An: 3601,2601 | O: D1@S400 width=900 |
      { ENTANGLING room } { COUPLING room D1 } { < bath.tub | D: 2200,700 | An: @0,1500 > } > }
>";

/// Where the door of [`flat`] hangs.
const HINGE: Xy = Xy::new(2000.0, 1550.3);

/// Any angle, and often one that is all but square or exactly diagonal.
fn degrees() -> impl Strategy<Value = f64> {
    let near =
        |step: f64, by: f64| (0..8, -by..=by).prop_map(move |(at, by)| f64::from(at) * step + by);
    prop_oneof![4 => -180.0..180.0, 1 => near(90.0, 0.2), 1 => near(45.0, 0.0)]
}

/// A frame that is anywhere, to a fraction of a millimetre.
fn frame() -> impl Strategy<Value = Frame> {
    (degrees(), [-9e4..9e4, -9e4..9e4]).prop_map(|(by, at)| Frame::new(at.into(), Xy::at_angle(by)))
}

fn errors(dwelling: &Dwelling) -> Vec<String> {
    let report = dwelling.check(&Options::default());
    let errors = report.findings().iter().filter(|it| it.is_error());
    errors.map(|it| format!("{} {}", it.code(), it.subjects().join(" "))).collect()
}

fn polygon(frame: Frame, corners: &[[f64; 2]]) -> Region {
    Region::polygon(corners.iter().map(|&corner| frame.to_world(corner.into())))
}

fn rectangle(frame: Frame, [west, south, east, north]: [f64; 4]) -> Region {
    polygon(frame, &[[west, south], [east, south], [east, north], [west, north]])
}

fn room(name: &str, outline: &Region) -> Module {
    let border = Border::between_regions(outline, &outline.inset(|_| 50.0));
    Module::covering_region(ModuleType::Living, name, outline).with_border(border)
}

fn block(frame: Frame, name: &str, centre: [f64; 2], degrees: f64) -> Fixture {
    let centre = frame.to_world(centre.into());
    Fixture::turned_rectangle("bed", name, centre, 600, 400, frame.x_axis().angle() + degrees)
}

/// A hall with two rooms along one wall, which meet it in a T. The second is pushed into the hall,
/// a block into the hall's wall, and another block into that one, by these depths.
fn flat(frame: Frame, [room_in, block_out, block_in]: [f64; 3]) -> Dwelling {
    let outlines = [
        [0.0, 0.0, 2000.0, 7000.0],
        [2000.0, 0.0, 5000.0, 3300.0],
        [2000.0 - room_in, 3300.0, 5000.0, 7000.0],
    ]
    .map(|it| rectangle(frame, it));
    let [mut hall, mut first, second] =
        [0, 1, 2].map(|at| room(["hall", "first", "second"][at], &outlines[at]));
    let jambs = Edge::new(frame.to_world(Xy::new(2000.0, 700.3)), frame.to_world(HINGE));
    for (module, outline, other) in
        [(&mut hall, &outlines[0], "first"), (&mut first, &outlines[1], "hall")]
    {
        let door = Opening::on_edge(OpeningKind::Door, 1, outline, jambs);
        module.add_opening(door.with_hinge(Hinge::at(jambs, jambs.to)));
        module.add_interaction(Interaction::coupling(other, "D1"));
        module.add_interaction(Interaction::engaging("second"));
    }
    hall.add_fixture(block(frame, "low", [350.0 - block_out, 250.0], 0.0));
    hall.add_fixture(block(frame, "high", [400.0, 650.0 - block_in], 0.0));
    let second = second
        .with_interaction(Interaction::engaging("hall"))
        .with_interaction(Interaction::engaging("first"));
    Dwelling::new("flat").with_modules([hall, first, second])
}

/// The corners of everything in a plan, in an order that turning keeps, give or take each ring's start.
fn landmarks(plan: &Plan) -> Vec<Vec<Xy>> {
    let rooms = plan.modules().iter().flat_map(|it| [it.true_outline(), it.true_interior()]);
    let shapes = rooms.chain(plan.fixtures().iter().map(|it| it.footprint()));
    let jambs = plan.openings().iter().map(|it| {
        let Edge { from, to } = it.faces()[0].jambs();
        if it.hinge() == Some(Hinge::High) {
            vec![to]
        } else if it.hinge().is_some() {
            vec![from]
        } else {
            vec![from, to]
        }
    });
    shapes.map(|shape| shape.corners().to_vec()).chain(jambs).collect()
}

fn hinge(plan: &Plan) -> Xy {
    let door = &plan.openings()[0];
    let jambs = door.faces()[0].jambs();
    if door.hinge() == Some(Hinge::Low) { jambs.from } else { jambs.to }
}

fn canonical(dwelling: &Dwelling) -> String {
    Document::from(dwelling.clone()).canonical().unwrap()
}

#[test]
fn a_hinge_keeps_its_jamb_at_the_angle_where_low_and_high_change_places() {
    for step in -8..=8 {
        let frame = Frame::new(Xy::new(0.4, 0.3), Xy::at_angle(42.274 + f64::from(step) * 0.002));
        let flat = flat(frame, [0.0; 3]);
        for dwelling in [canonical(&flat).parse().unwrap(), flat] {
            assert!(hinge(&dwelling.resolve().unwrap()).distance(frame.to_world(HINGE)) < 1.5);
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 0, ..config() })]

    #[test]
    fn what_only_touches_is_never_reported(frame in frame()) {
        let flat = flat(frame, [0.0; 3]);
        prop_assert_eq!(flat.check(&Options::default()).into_findings(), []);
        let plan = flat.resolve().unwrap();
        let [door] = plan.openings() else { panic!("one door") };
        prop_assert_eq!(door.width(), 850);
        prop_assert!((99..=102).contains(&door.wall_depth()), "{}", door.wall_depth());
        prop_assert!(hinge(&plan).distance(frame.to_world(HINGE)) < 1.5);
    }

    #[test]
    fn ten_millimetres_deep_is_always_reported(frame in frame(), depth in 10.0..12.0) {
        prop_assert_eq!(errors(&flat(frame, [depth, 0.0, 0.0])), ["INV-I-01 hall second"]);
        prop_assert_eq!(errors(&flat(frame, [0.0, depth, 0.0])), ["ERR_NOT_ENCASED low hall"]);
        prop_assert_eq!(errors(&flat(frame, [0.0, 0.0, depth])), ["INV-I-01 low high"]);
        let apart = errors(&flat(frame, [-depth, 0.0, 0.0]));
        prop_assert_eq!(apart, ["ERR_NOT_ADJACENT hall second"]);
        let report = flat(frame, [depth, 0.0, 0.0]).check(&Options::default());
        let area = report.findings()[0].measurement().unwrap().measured();
        prop_assert!((area / 3700.0 - depth).abs() < 1.5, "{area}");
    }

    #[test]
    fn a_sharp_corner_is_judged_by_how_deep_its_tip_is(frame in frame(), half in 60.0..3000.0) {
        let wall = room("wall", &rectangle(frame, [-4000.0, -2000.0, 4000.0, 0.0]));
        for (depth, faults) in [(0.0, 0), (10.0, 1)] {
            let spike = polygon(frame, &[[0.0, -depth], [half, 3000.0], [-half, 3000.0]]);
            let spike = Module::covering_region(ModuleType::Living, "spike", &spike);
            let both = Dwelling::new("d").with_modules([wall.clone(), spike]);
            prop_assert_eq!(errors(&both).len(), faults);
        }
    }

    #[test]
    fn copies_on_one_spot_overlap_even_across_dwellings(frame in frame(), thickness in 12.0..900.0) {
        let outline = rectangle(frame, [0.0, 0.0, 4000.0, thickness]);
        let home = |name| Dwelling::new(name).with_module(Module::covering_region(ModuleType::Living, "a", &outline));
        let report = Document::from_iter([home("d"), home("e")]).check(&Options::default());
        prop_assert_eq!(report.findings().iter().map(|it| it.code()).collect::<Vec<_>>(), ["INV-I-01"]);
    }

    #[test]
    fn a_turn_moves_nothing_out_of_place(by in degrees(), text in prop::sample::select(&[WEDGE, STUDIO][..])) {
        let before: Dwelling = text.parse().unwrap();
        let after = before.clone().turned(by);
        prop_assert_eq!(errors(&after), [""; 0]);
        let [old, new] = [before, after].map(|it| landmarks(&it.resolve().unwrap()));
        // Corners on a curve can vanish into a straight line, so those rooms are held by their doors.
        let pairs = old.iter().zip(&new).filter(|(old, _)| old.len() < 20);
        let centre = |corners: &[Xy]| corners.iter().fold(Xy::ZERO, |sum, &it| sum + it) / corners.len() as f64;
        let anchor = if text == WEDGE { 0 } else { 2 };
        let shift = centre(&new[anchor]) - centre(&old[anchor]).turned(by);
        for (old, new) in pairs {
            for corner in old.iter().map(|corner| corner.turned(by) + shift) {
                let moved = new.iter().map(|it| it.distance(corner)).fold(f64::MAX, f64::min);
                prop_assert!(moved <= 2.5, "{corner:?} moved {moved}");
            }
        }
    }

    #[test]
    fn the_canonical_form_is_stable_and_means_the_same(
        by in degrees(),
        frame in frame(),
        symmetry in prop::sample::select(&Symmetry::ALL[..]),
        which in 0..3_usize,
    ) {
        let dwelling = [WEDGE, STUDIO].get(which).map_or_else(|| flat(frame, [0.0; 3]), |it| it.parse().unwrap());
        for dwelling in [dwelling.clone().transformed(symmetry), dwelling.turned(by).transformed(symmetry)] {
            prop_assert_eq!(&dwelling.to_string().parse::<Dwelling>().unwrap(), &dwelling);
            let text = canonical(&dwelling);
            let again: Dwelling = text.parse().unwrap();
            prop_assert_eq!(&canonical(&again), &text);
            prop_assert_eq!(errors(&again), [""; 0]);
            let [old, new] = [dwelling, again].map(|it| it.resolve().unwrap());
            for module in old.modules() {
                let same = new.module(module.name()).unwrap();
                prop_assert_eq!(same.true_outline(), module.true_outline());
                let lost = same.true_free_floor().area() - module.true_free_floor().area();
                prop_assert!(lost.abs() < 50.0, "{lost} in\n{text}");
            }
        }
    }

    #[test]
    fn any_sound_square_plan_is_sound_at_any_angle(dwelling in sound("home"), by in degrees()) {
        let cell = dwelling.cell() * 100;
        prop_assert_eq!(errors(&dwelling.with_cell(cell).turned(by)), [""; 0]);
    }
}
