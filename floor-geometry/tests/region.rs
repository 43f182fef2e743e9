//! Regions: their one form, booleans and offsets.

use floor_geometry::{Edge, Region, Xy};

fn polygon(corners: &[[f64; 2]]) -> Region {
    Region::polygon(corners.iter().copied().map(Xy::from))
}

fn ell() -> Region {
    polygon(&[[0., 0.], [4000., 0.], [4000., 1000.], [1000., 1000.], [1000., 3000.], [0., 3000.]])
}

#[test]
fn equal_areas_are_equal_values() {
    let square = Region::rectangle(Xy::new(2., 2.), Xy::ZERO);
    assert_eq!(polygon(&[[2., 2.], [2., 0.], [1., 0.], [0., 0.], [0., 2.]]), square);
    let halves = [[[0., 0.], [2., 2.], [0., 2.]], [[0., 0.], [2., 0.], [2., 2.]]];
    assert_eq!(polygon(&halves[0]).union(&polygon(&halves[1])), square);
    assert_eq!(square.corners()[..2], [Xy::ZERO, Xy::new(2., 0.)]);
}

#[test]
fn a_ring_with_no_area_is_empty() {
    for ring in [&[][..], &[[1., 1.]], &[[0., 0.], [1., 1.], [2., 2.]], &[[f64::NAN, 0.]; 4]] {
        assert!(polygon(ring).is_empty(), "{ring:?}");
    }
}

#[test]
fn a_cut_leaves_pieces() {
    let rest = ell().difference(&Region::rectangle(Xy::ZERO, Xy::new(1000., 1000.)));
    assert_eq!(rest.pieces().iter().map(Region::area).collect::<Vec<_>>(), [3e6, 2e6]);
    assert!(rest.contains(Xy::new(1500., 500.)) && !rest.contains(Xy::new(500., 500.)));
}

#[test]
fn an_inset_keeps_its_corners_at_any_angle() {
    let inner = polygon(&[
        [50., 50.],
        [3950., 50.],
        [3950., 950.],
        [950., 950.],
        [950., 2950.],
        [50., 2950.],
    ]);
    assert_eq!(ell().inset(|_| 50.), inner);
    assert_eq!(inner.outset(|_| 50.), ell());
    for degrees in 1..360 {
        let turn = |region: &Region| region.map(|corner| corner.turned(f64::from(degrees)));
        let inset = turn(&ell()).inset(|_| 50.);
        assert_eq!(inset.corners().len(), 6, "at {degrees}");
        assert!((inset.area() - inner.area()).abs() < 20., "at {degrees}");
        let outset = turn(&inner).outset(|_| 50.);
        assert_eq!(outset.corners().len(), 6, "at {degrees}");
        assert!((outset.area() - ell().area()).abs() < 20., "at {degrees}");
    }
}

#[test]
fn an_inset_runs_on_to_an_edge_that_stays() {
    let wedge = polygon(&[[0., 0.], [1000., 0.], [2000., 1000.], [0., 1000.]]);
    let inset = wedge.inset(|edge| if edge.direction() == Xy::X { 100. } else { 0. });
    assert_eq!(inset, polygon(&[[0., 100.], [1100., 100.], [2000., 1000.], [0., 1000.]]));
}

#[test]
fn strips_along_one_sloping_line_join_with_no_corner_that_was_not_theirs() {
    for case in 0..300 {
        // Irrational steps scatter the angles and the ends.
        let scatter = |at: i32, by: f64| (f64::from(case * 40 + at) * by.sqrt()).fract();
        let way = Xy::at_angle(360. * scatter(0, 2.));
        let ends = |at| [-3000. * scatter(at, 3.), 1. + 3000. * scatter(at, 5.)];
        let ends = Vec::from_iter((0..2 + case % 20).map(ends));
        let strip = |&[from, to]: &[f64; 2]| Region::strip(Edge::new(way * from, way * to), 200.);
        let strips = Vec::from_iter(ends.iter().map(strip));
        let wall = Region::combine(&strips, []);

        let [from, to] =
            ends.iter().fold([0., 0.], |all: [f64; 2], it| [all[0].min(it[0]), all[1].max(it[1])]);
        assert!((wall.area() - 200. * (to - from)).abs() < 20., "{case}");
        assert_eq!(wall.rings().len(), 1, "{case}");
        let is_given = |corner| strips.iter().any(|strip| strip.corners().contains(corner));
        assert!(wall.corners().iter().all(is_given), "{case}");
    }
}
