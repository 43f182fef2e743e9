//! Regions: their one form, booleans and offsets.

use floor_geometry::{Region, Xy};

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
