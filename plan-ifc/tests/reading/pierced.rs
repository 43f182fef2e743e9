//! A plain wall is cut by a quicker way. The same shape as a member is not, which
//! makes ifc-lite the oracle.

use eyes_proofs::{Check, Mesh};

use crate::step::{Ref, Step};

const HEIGHT: f64 = 3.0;
const THICKNESS: f64 = 0.2;
const BAY: f64 = 2.0;

/// How a wall departs from a box with openings right through it.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Quirk {
    None,
    Mitred,
    OpeningInMitre,
    OpeningAtEnd,
    Recess,
    Pilaster,
}

fn extruded(step: &mut Step, class: &str, plan: &[[f64; 2]]) -> Ref {
    let points: Vec<Ref> = plan.iter().map(|corner| step.point(corner)).collect();
    let ring = step.add(format!("IFCPOLYLINE(({},{}))", points.join(","), points[0]));
    let profile = step.add(format!("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{ring})"));
    let (up, height) = (step.add("IFCDIRECTION((0.,0.,1.))"), step.length(HEIGHT));
    let solid = step.add(format!("IFCEXTRUDEDAREASOLID({profile},$,{up},{height})"));
    let (shape, place) = (step.shape("Body", "SweptSolid", &solid), step.on_site([0.0; 3]));
    step.add(format!("{class}('host',$,$,$,$,{place},{shape},$,$)"))
}

/// Doors and windows by turns, the windows at several heights.
fn gallery(mut step: Step, class: &str, bays: usize, quirk: Quirk) -> Step {
    let length = bays as f64 * BAY;
    let mitre = if matches!(quirk, Quirk::Mitred | Quirk::OpeningInMitre) { 0.2 } else { 0.0 };
    let mut plan = vec![[0.0, 0.0], [length, 0.0], [length - mitre, THICKNESS], [mitre, THICKNESS]];
    if quirk == Quirk::Pilaster {
        plan.splice(1..1, [[1.8, 0.0], [1.8, -0.01], [1.9, -0.01], [1.9, 0.0]]);
    }
    let host = extruded(&mut step, class, &plan);
    for bay in 0..bays {
        let start = match (bay, quirk) {
            (0, Quirk::OpeningInMitre) => 0.1,
            (0, Quirk::OpeningAtEnd) => -0.3,
            _ => bay as f64 * BAY + 0.5,
        };
        let sill = if bay % 2 == 0 { 0.0 } else { 0.6 + 0.1 * (bay % 5) as f64 };
        let depth = if (bay, quirk) == (3, Quirk::Recess) { 0.08 } else { THICKNESS + 0.05 };
        let corners = [[start, -0.05, sill], [start + 0.9, depth, 2.1]];
        let opening = step.product("IFCOPENINGELEMENT", &format!("o{bay}"), corners, "$,$");
        step.relate("IFCRELVOIDSELEMENT", format!("{host},{opening}"));
    }
    step
}

/// Its volume, which is negative if it is inside out, and its surface area.
fn measures(mesh: &Mesh) -> [f64; 2] {
    let from = |a: [f64; 3], b: [f64; 3]| [0, 1, 2].map(|axis| b[axis] - a[axis]);
    mesh.triangles().iter().fold([0.0; 2], |[volume, area], triangle| {
        let [a, b, c] = triangle.map(|at| from(mesh.vertices()[0], mesh.vertices()[at as usize]));
        let (u, v) = (from(a, b), from(a, c));
        let normal = [(1, 2), (2, 0), (0, 1)].map(|(i, j)| u[i] * v[j] - u[j] * v[i]);
        let dot = |other: [f64; 3]| (0..3).map(|axis| normal[axis] * other[axis]).sum::<f64>();
        [volume + dot(a) / 6.0, area + dot(normal).sqrt() / 2.0]
    })
}

fn host(step: &Step) -> Mesh {
    let model = step.model();
    model.elements().iter().find(|it| it.guid() == "host").unwrap().mesh().unwrap().clone()
}

#[test]
fn a_wall_has_the_shape_that_ifc_lite_gives_it() {
    use Quirk::*;
    let sites = [|| Step::new(), || Step::with("IFC4", 0.001, [5000.0, -300.0, 12.0], 37.0)];
    for quirk in [None, Mitred, OpeningInMitre, OpeningAtEnd, Recess, Pilaster] {
        for site in sites {
            let [ours, theirs] =
                ["IFCWALL", "IFCMEMBER"].map(|class| host(&gallery(site(), class, 4, quirk)));
            let figures = |mesh: &Mesh| {
                [&measures(mesh)[..], &mesh.bounds().min(), &mesh.bounds().max()].concat()
            };
            let (ours, theirs) = (figures(&ours), figures(&theirs));
            let agree = ours.iter().zip(&theirs).all(|(a, b)| (a - b).abs() < 2e-3);
            assert!(agree, "{quirk:?}: {ours:?} is not {theirs:?}");
        }
    }
}

#[test]
fn a_wall_with_five_hundred_openings_is_cut_and_keeps_them() {
    let step = gallery(Step::with("IFC4", 1.0, [0.0; 3], 90.0), "IFCWALL", 500, Quirk::Mitred);
    let (doors, windows) = (250.0 * 2.1, 250.0 * (2.1 - 0.8));
    let face = (500.0 * BAY - 0.2) * HEIGHT - 0.9 * (doors + windows);
    let [volume, _] = measures(&host(&step));
    assert!((volume - face * THICKNESS).abs() < 0.05, "{volume}");

    let model = step.model();
    assert_eq!(model.elements().len(), 501);
    assert!(Check::new().run(&model).is_ok());
}

#[test]
fn furniture_is_cut_only_if_it_is_a_plain_box() {
    let volumes = [Quirk::None, Quirk::Pilaster]
        .map(|quirk| measures(&host(&gallery(Step::new(), "IFCFURNITURE", 1, quirk)))[0]);
    let whole = BAY * HEIGHT * THICKNESS;
    assert!(volumes[0] < 0.7 * whole && volumes[1] > whole, "{volumes:?}");
}

#[test]
fn a_wall_with_one_runaway_corner_is_reported_and_not_cut() {
    let mut step = Step::new();
    let wall = extruded(&mut step, "IFCWALL", &[[1e15, 0.0], [4.0, 0.0], [4.0, 0.2], [0.0, 0.2]]);
    let corners = [[1.0, -0.1, 0.0], [2.0, 0.3, 2.0]];
    let opening = step.product("IFCOPENINGELEMENT", "opening", corners, "$,$");
    step.relate("IFCRELVOIDSELEMENT", format!("{wall},{opening}"));
    assert_eq!(Check::new().run(&step.model()).outcome("M02").unwrap().violated(), 1);
}

#[test]
fn an_opening_of_absurd_size_is_reported_and_not_cut() {
    for (wall_top, opening_top, fault) in [(3.0, 1e15, "opening"), (1e15, 2.0, "host")] {
        let mut step = Step::new();
        let member = step.product("IFCMEMBER", "host", [[0.0; 3], [4.0, 0.2, wall_top]], "$,$");
        let corners = [[1.0, -0.1, 1.0], [2.0, 0.3, opening_top]];
        let opening = step.product("IFCOPENINGELEMENT", "opening", corners, "$,$");
        step.relate("IFCRELVOIDSELEMENT", format!("{member},{opening}"));
        assert_eq!(host(&step).triangles().len(), 12);

        let report = Check::new().run(&step.model());
        let names = |id, guid| {
            let own = report.findings().iter().filter(|it| it.proof().id() == id);
            own.flat_map(|it| it.subjects()).any(|it| it.guid() == guid)
        };
        assert!(names("M02", "host") && names("P02", fault), "{report}");
    }
}
