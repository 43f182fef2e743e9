//! Our own drawings, read back.

use plan_draw::{Drawing, Findings};
use plan_dxf::Options;
use planisyn::{self, OpeningKind};

use crate::support::{Read, try_read};

#[test]
fn the_examples_come_back_with_their_rooms_and_doors() {
    for name in ["house", "typical", "skew", "two-storey", "us-flat"] {
        println!("{name}");
        let path = format!("{}/../examples/{name}.psyn", env!("CARGO_MANIFEST_DIR"));
        let plans =
            planisyn::parse(&std::fs::read_to_string(path).unwrap()).unwrap().resolve().unwrap();
        let drawing =
            Drawing::of_plans(&plans, &Findings::default(), &Default::default()).unwrap().to_dxf();
        let back = try_read(&drawing, &Options::default()).unwrap();
        let original = Read::of(plans, &back);
        back.assert_areas(&original.areas(), 0.002);
        let [widths, expected] = [&back, &original].map(|it| it.widths(OpeningKind::Door));
        let agree = widths.iter().zip(&expected).all(|(a, b)| (a - b).abs() <= 2);
        assert!(agree && widths.len() == expected.len(), "{widths:?} for {expected:?}");
        let passages = |read: &Read| read.openings(OpeningKind::Passage).len();
        assert_eq!(
            (back.plans.len(), passages(&back)),
            (original.plans.len(), passages(&original))
        );
        let levels = |read: &Read| read.rooms().map(|it| it.level()).sum::<i64>();
        assert_eq!(levels(&back), levels(&original));

        // A CAD program drops the comment, and then it is a drawing like any other.
        let saved = try_read(drawing.replacen("recpol: ", "", 1), &Options::default()).unwrap();
        assert_eq!(saved.openings(OpeningKind::Door).len(), expected.len());
    }
}

#[test]
fn a_door_that_opens_along_a_wall_comes_back_in_its_own() {
    let text = "< DWL.flat |
      { < LIV.living | D: 3100,4000 | B: 150 S20 | An: 1,2001 |
          O: W1@S150 width=1250 | { COUPLING loggia W1 } > }
      { < SVC.loggia | D: 3100,1650 | B: 150 N20 | An: 1,351 |
          O: W1@N150 width=1250 | { COUPLING living W1 } > }
      { < BED.bed | D: 3000,6000 | B: 150 | An: 3101,1 > }
      { DOOR living bed 2000 from S width=900 }
      { DOOR living loggia 150 from E width=1400 swing=loggia hinge=E } >";
    let plans = planisyn::parse(text).unwrap().resolve().unwrap();
    let drawing = Drawing::of_plans(&plans, &Findings::default(), &Default::default()).unwrap();
    let back = try_read(drawing.to_dxf(), &Options::default()).unwrap();
    assert_eq!(back.widths(OpeningKind::Door), [900, 1400]);
    assert!(back.openings(OpeningKind::Door)[1].faces()[0].jambs().direction().y.abs() < 0.01);
}

#[test]
fn a_courtyard_comes_back_though_it_has_no_wall_on_one_side() {
    let compiled = planscript::compile(include_str!("../../../examples/courtyard.psc"));
    let drawing =
        Drawing::of_script(compiled.plan().unwrap(), &Findings::default(), &Default::default());
    let back = try_read(drawing.unwrap().to_dxf(), &Options::default()).unwrap();
    let outdoors = back.rooms().filter(|it| it.kind() == planisyn::ModuleType::External);
    let areas: Vec<f64> = outdoors.map(|it| (it.true_interior().area() / 1e6).round()).collect();
    assert_eq!((areas, back.areas().len()), (vec![40.0], 8));
    assert_eq!(back.widths(OpeningKind::Door), [914; 8]);
}
