//! No shape and no crowd keeps a proof from ending.

use eyes_proofs::{Bounds, Check, Element, Mesh, Model, Status};

use crate::house::*;

/// A panel with a moulded edge, standing in the plane `y = 0`, turned and rounded as a mesher would.
fn moulded_door() -> Mesh {
    let panel = |nth: u32| {
        let corner = |at: u32| {
            let (sin, cos) = (f64::from(at) * std::f64::consts::TAU / 90.0).sin_cos();
            [1.5 + (0.45 - 0.05 * f64::from(nth)) * cos, 1.05 + sin]
        };
        let ring: Vec<_> = (0..90).map(corner).collect();
        prism(&ring, |_| [-0.1, 1.0]).transformed(|[x, z, y]| [x, y, z])
    };
    let askew = merged((0..4).map(panel)).transformed(turn(16.0, [1.5, 0.0]));
    askew.transformed(|point| point.map(|value| f64::from(value as f32)))
}

#[test]
fn a_turned_moulded_mesh_is_traced() {
    let door = Element::new("door", "IfcDoor").with_mesh(moulded_door());
    let [ring] = &door.footprint()[..] else { panic!("{:?}", door.footprint()) };
    let edges = ring.iter().zip(ring.iter().cycle().skip(1));
    let area: f64 = edges.map(|(a, b)| (a[0] * b[1] - a[1] * b[0]) / 2.0).sum();
    assert!((area - 0.9 * 1.1).abs() < 1e-3, "{area}");
    let deep = door.transformed(|[x, y, z]| [1.5 + (x - 1.5) * 1.5, y, z]);
    passes(&house().without(&["front-door"]).with(deep), "P10b");
}

#[test]
fn an_outline_that_is_a_tangle_is_not_checked() {
    let zigzag = (0..400).map(|nth| [f64::from(nth % 2) * 4.0, f64::from(nth * 37 % 400) * 1e-6]);
    let ring = zigzag.chain([[4.0, 5.0], [0.0, 5.0]]).collect();
    let room = Element::new("living", "IfcSpace").with_outline(vec![ring], 0.0);
    assert_eq!(room.footprint().len(), 1);
    let report = run(&house().without(&["living"]).with(room), "P11");
    assert_eq!(report.outcomes()[0].status(), Status::Skipped);
    assert!(report.outcomes()[0].remarks().contains("too intricate"), "{report}");
}

#[test]
fn with_no_steps_to_take_no_proof_that_searches_passes_or_fails() {
    let model = house().with(solid("pipe", "IfcPipeSegment", [1.0, 1.0, 2.0], [3.0, 1.1, 2.1]));
    let report = Check::new().with_work_limit(0).run(&model);
    assert_eq!(report.findings(), []);
    for proof in "P05 P06 P07 P08 P09 P10b P11 P12 P13 P14 P15 P17 P21 P25 P26 P27 P28".split(' ') {
        let outcome = report.outcome(proof).unwrap();
        assert_eq!(outcome.status(), Status::Skipped, "{proof}");
        assert!(outcome.remarks().contains("more work than the limit"), "{proof}\n{report}");
    }
}

#[test]
fn a_limit_never_turns_into_a_finding() {
    for limit in (0..40).map(|power| 1.4_f64.powi(power) as u64) {
        let report = Check::new().with_work_limit(limit).run(&house());
        assert_eq!(report.findings(), [], "{limit}");
    }
}

#[test]
fn a_costly_subject_is_skipped_alone_on_any_number_of_threads() {
    let slat = |nth: u32| {
        let z = f64::from(nth) * 0.01;
        Mesh::cuboid(Bounds::new([0.0, 0.0, z], [1.0, 1.0, z + 0.005]))
    };
    let stack = |guid| Element::new(guid, "IfcFurniture").with_mesh(merged((0..100).map(slat)));
    let chair = |nth| {
        solid("chair", "IfcFurniture", [f64::from(nth), 5.0, 0.0], [f64::from(nth) + 0.5, 5.5, 1.0])
    };
    let stacks = [stack("a"), shifted(stack("b"), [0.3, 0.0, 0.0])];
    let model: Model = stacks.into_iter().chain((0..100).map(chair)).collect();
    assert_eq!(run(&model, "P06").findings().len(), 1);
    let with_threads = |threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| Check::new().only(["P06"]).unwrap().with_work_limit(100_000).run(&model))
    };
    let report = with_threads(1);
    let outcome = &report.outcomes()[0];
    assert_eq!((outcome.status(), outcome.proven(), outcome.skipped()), (Status::Skipped, 101, 1));
    assert_eq!(report, with_threads(3));
}
