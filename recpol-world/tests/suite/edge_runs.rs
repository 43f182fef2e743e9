//! Ranges of sides, such as `e1 : e4`, and the sign of a run.

use recpol_world::syntax::{Diagnostic, format};
use recpol_world::{CellSet, EdgeRun, Point, Rect, Segment, Side, World};

const PRELUDE: &str = "
    < s^Box | { MakeShape 1,1 : 3,2 } >  < f^Box | { CallShape s^Box } >
    < s^Ell | { MakeShape 1,1 : 5,1 ; 1,2 : 2,3 } >  < f^Ell | { CallShape s^Ell } >
    < i^Ell | { CallForm f^Ell } { Place 11,11 } >";

#[track_caller]
fn world(block: &str) -> World {
    format!("{PRELUDE} {block}").parse().unwrap()
}

#[track_caller]
fn error(block: &str) -> Diagnostic {
    format!("{PRELUDE} {block}").parse::<World>().unwrap_err()[0].clone()
}

fn latched(shape: &str, runs: &[&str]) -> String {
    let latches = runs.iter().map(|run| format!("{{ ConsLatchment {run} ; Required }}"));
    format!("< f^It | {{ CallShape s^{shape} }} {} >", latches.collect::<Vec<_>>().concat())
}

fn fused(ell: &str, plug: &str) -> String {
    format!(
        "< s^It | {{ MakeComposite < s^Ell | {{ EdgeRun {ell} }} > < s^Box | {{ EdgeRun {plug} }} > }} >"
    )
}

fn fitted(runs: &str) -> String {
    format!("< i^It | {{ CallForm f^Box }} {{ StretchFit i^Ell ; {runs} }} >")
}

#[test]
fn a_range_of_sides_selects_each_free_edge_that_faces_those_ways() {
    let grid = || (0..9).map(|at| Point::new(at % 3, at / 3));
    for pattern in (1..512).step_by(3) {
        let kept = grid().enumerate().filter(|(at, _)| pattern >> at & 1 == 1);
        let cells: CellSet = kept.map(|(_, cell)| CellSet::from(Rect::cell(cell))).collect();
        let cells = cells.normalised();
        for (first, turns) in Side::ALL.into_iter().flat_map(|it| (0..4).map(move |n| (it, n))) {
            let sides = (0..=turns).map(|turn| first.turned(turn));
            let free = sides
                .flat_map(|side| grid().map(move |cell| (cell, side)))
                .filter(|&(cell, side)| {
                    cells.contains(cell) && !cells.contains(cell + side.outward())
                })
                .map(|(cell, side)| Rect::cell(cell).side(side));
            let mut selected = EdgeRun::Sides(first, first.turned(turns)).select(&cells).unwrap();
            selected.sort();
            assert_eq!(selected, Segment::merge(free), "{cells}: {turns} from {first}");
        }
    }
    assert_eq!(EdgeRun::Sides(Side::West, Side::South).select(&CellSet::empty()), None);
}

#[test]
fn a_latch_on_sides_or_corners_has_the_canonical_form_of_its_edges() {
    let same: [(&str, &str, &[&str]); 8] = [
        ("Box", "e1 : e4", &["1 : 10"]),
        ("Box", "E4:E1", &["p1 : p4", "p1 : p2"]),
        ("Box", "-e1 : \u{2212}e4", &["-c1 : -c3", "-c3 : -c1"]),
        ("Box", "-c1 : -c2", &["1,1,-e1 : 1,2,-e1"]),
        ("Box", "-p1 : -p4", &["-e4"]),
        ("Ell", "e1 : e4", &["1 : 16"]),
        ("Ell", "e3", &["c3 : c4", "c5 : c6"]),
        ("Ell", "-c3 : -c5", &["2,2,-e3 : 2,3,-e3", "3,1,-e2 : 5,1,-e2"]),
    ];
    for (shape, run, edges) in same {
        let (short, long) = (latched(shape, &[run]), latched(shape, edges));
        assert_eq!(world(&short).canonical(), world(&long).canonical(), "{run}");
        assert_eq!(world(&format(&short).unwrap()), world(&long), "{run}");
    }
    assert_ne!(world(&latched("Box", &["c1 : c2"])), world(&latched("Box", &["-c1 : -c2"])));
    assert!(format(&latched("Box", &["-E1:-E4"])).unwrap().contains("{ ConsLatchment -e1 : -e4 ;"));
}

#[test]
fn shapes_fuse_along_sides_that_make_one_run() {
    let cells = |block: String| world(&block).shape("It").unwrap().cells().to_string();
    assert_eq!(cells(fused("c3 : c5", "e4 : e1")), "1,1 : 5,3");
    assert_eq!(cells(fused("c3 : c4", "e1")), "1,1 : 5,3");

    let broken = error(&fused("e3", "e1"));
    assert_eq!(broken.to_string(), "error[ERR_EDGE_RUN]: `e3` names 2 separate runs of `s^Ell`");
    assert_eq!(broken.hint(), Some("Shapes fuse along one run, such as `2,2,e3 : 2,3,e3`"));
    for internal in [fused("c3 : c5", "-e4 : -e1"), fused("-c3 : -c4", "e1")] {
        assert_eq!(error(&internal).code(), "ERR_COMPOSITE_CARDINALS");
    }
}

#[test]
fn stretch_fit_measures_a_side_whichever_way_it_looks() {
    for runs in ["e4", "-e4 : -e4", "-c6 : -c1", "e1 : e4 ; e2 ; e4"] {
        assert_eq!(world(&fitted(runs)).instance("It").unwrap().body().cells().area(), 10);
    }
    assert_eq!(error(&fitted("e1 : e4")).message(), "`e1 : e4` turns a corner of `i^Ell`");
    assert_eq!(error(&fitted("e2")).message(), "`e2` names 2 separate runs of `i^Ell`");
}

#[test]
fn a_bad_range_says_what_is_wrong_with_it() {
    for (run, message, hint) in [
        ("e1 : e5", "there is no side `e5`", "`e1` to `e4`"),
        ("-e0", "there is no side `-e0`", "`e1` to `e4`"),
        ("p1 : p5", "there is no point `p5`", "`p1` to `p4`"),
        ("e1 : c2", "`e1` and `c2` cannot be the two ends of one run", "`e1 : e4`"),
        ("1,1,e1 : e4", "`1,1,e1` and `e4` cannot be the two ends of one run", "`e1 : e4`"),
        ("e1 : 4", "`e1` and `4` cannot be the two ends of one run", "`e1 : e4`"),
        ("e1 : -e4", "one end of this run is internal and the other external", "both ends"),
        ("-c1 : c2", "one end of this run is internal and the other external", "both ends"),
        ("left", "`ConsLatchment` needs a run of edges here", "`e1 : e4`"),
        ("-c1", "`c1 : c1` is not a run of the boundary", "name two"),
        ("-c1 : -c5", "`c1 : c5` is not a run of the boundary", "c1 to c4"),
    ] {
        let error = error(&latched("Box", &[run]));
        assert_eq!(error.message(), message);
        assert!(error.hint().unwrap().contains(hint), "{run}: {:?}", error.hint());
    }
}
