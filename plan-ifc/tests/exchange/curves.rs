//! Curved walls, in each way that IFC writes an arc.

use planisyn::OpeningKind;
use planisyn::geometry::{Edge, Region, Xy};

use crate::cad::Cad;
use crate::export::skew_round_trip;
use crate::support::{Imported, circle, is_within, with_square_wing};

const RADIUS: f64 = 3000.0;

/// Points on a circle about the origin, from one angle to another.
fn arc(radius: f64, [from, to]: [f64; 2]) -> impl DoubleEndedIterator<Item = Xy> {
    (0..=180).map(move |step| Xy::at_angle(from + (to - from) * f64::from(step) / 180.0) * radius)
}

fn closed_by(cad: &mut Cad, curve: &str) -> usize {
    let curve = cad.add(curve);
    cad.add(&format!("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#{curve})"))
}

/// The north half of a disc, as a list of points with an arc through three.
fn indexed(cad: &mut Cad) -> usize {
    let points = cad.add("IFCCARTESIANPOINTLIST2D(((3000.,0.),(0.,3000.),(-3000.,0.)))");
    closed_by(
        cad,
        &format!("IFCINDEXEDPOLYCURVE(#{points},(IFCARCINDEX((1,2,3)),IFCLINEINDEX((3,1))),$)"),
    )
}

fn axes(cad: &mut Cad) -> usize {
    let origin = cad.point(Xy::ZERO);
    cad.add(&format!("IFCAXIS2PLACEMENT2D(#{origin},$)"))
}

/// The same, as a line and a trimmed circle.
fn composite(cad: &mut Cad) -> usize {
    let ([east, west], axes) = ([RADIUS, -RADIUS].map(|x| cad.point(Xy::new(x, 0.0))), axes(cad));
    let circle = cad.add(&format!("IFCCIRCLE(#{axes},3000.)"));
    let arc = cad.add(&format!("IFCTRIMMEDCURVE(#{circle},(#{east}),(#{west}),.T.,.CARTESIAN.)"));
    let line = cad.add(&format!("IFCPOLYLINE((#{east},#{west}))"));
    let [arc, line] = [(arc, "T"), (line, "F")].map(|(it, sense)| {
        cad.add(&format!("IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.{sense}.,#{it})"))
    });
    closed_by(cad, &format!("IFCCOMPOSITECURVE((#{arc},#{line}),.F.)"))
}

fn disc(cad: &mut Cad) -> usize {
    let axes = axes(cad);
    cad.add(&format!("IFCCIRCLEPROFILEDEF(.AREA.,$,#{axes},3000.)"))
}

#[test]
fn a_curve_is_followed_closely_and_from_the_inside() {
    type Profile = fn(&mut Cad) -> usize;
    for (draw, sweep) in [(indexed as Profile, 180.0), (composite, 180.0), (disc, 360.0)] {
        let mut cad = with_square_wing(Cad::new());
        let profile = draw(&mut cad);
        cad.profiled_space("Living", profile);
        let imported = Imported::of(&cad);
        let interior = imported.module("living").true_interior();
        let chords = interior.edges().filter(|edge| edge.length() < RADIUS);
        for point in chords.flat_map(|chord| [chord.from, chord.middle()]) {
            assert!(
                (-1.25..=0.05).contains(&(point.length() - RADIUS)),
                "{point:?}\n{}",
                imported.text
            );
        }
        assert!(RADIUS * sweep / 180.0 - circle(interior) < 2.5, "{sweep}");
    }
}

#[test]
fn a_curved_wall_between_two_rooms_holds_a_door() {
    let mut cad = with_square_wing(Cad::new());
    let (inner, outer) = (|| arc(RADIUS, [0.0, 90.0]), || arc(RADIUS + 120.0, [0.0, 90.0]).rev());
    let hall: Vec<Xy> = inner().chain([Xy::ZERO]).collect();
    let far = [[6000.0, 0.0], [6000.0, 6000.0], [0.0, 6000.0]].map(Xy::from);
    let living: Vec<Xy> = outer().chain(far).collect();
    cad.shaped_space("Hall", &hall);
    cad.shaped_space("Living", &living);
    cad.shaped_wall(&inner().chain(outer()).collect::<Vec<_>>());
    let out = Xy::at_angle(30.0);
    let face = Edge::new(out.left() * 450.0, out.right() * 450.0).moved(out * (RADIUS - 20.0));
    cad.hung_door(Region::strip(face, 120.0).corners(), out.into(), "SINGLE_SWING_LEFT");

    let imported = Imported::of(&cad);
    assert_eq!(imported.warnings(), [""; 0]);
    assert_eq!(imported.joins(OpeningKind::Door), ["hall+living"]);
    assert_eq!(imported.plans[0].openings()[0].width(), 800);
    for (name, drawn) in [("hall", hall), ("living", living)] {
        let (drawn, interior) = (Region::polygon(drawn), imported.module(name).true_interior());
        assert!(is_within(interior, &drawn, 0.1) && is_within(&drawn, interior, 1.5), "{name}");
    }
    skew_round_trip(&imported.plans);
}
