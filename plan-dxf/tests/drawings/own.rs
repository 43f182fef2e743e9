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
