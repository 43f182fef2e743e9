//! Gaps between walls.

use plan_import::{Options, Wall, codes};
use planisyn::OpeningKind::Passage;
use planisyn::geometry::{Edge, Xy};

use crate::support::{Sketch, two_rooms};

/// One floor of 6100 by 4000, and a wall across it with a gap from `low` to `high`.
fn parted(sketch: Sketch, [low, high]: [i32; 2]) -> Sketch {
    let sketch = sketch.shell([0, 0, 6100, 4000]).door([500, -300, 1500, 0]);
    sketch.walls(&[[2000, -100, 2100, low], [2000, high, 2100, 4100]])
}

#[test]
fn rooms_that_meet_in_a_closed_gap_are_not_said_to_overlap() {
    for (degrees, short) in [(20.0, 60.0), (45.0, 30.0), (60.0, 20.0), (70.0, 60.0)] {
        let mut sketch = Sketch::square().shell([0, 0, 16_000, 4000]);
        let (start, along) = (sketch.at(3000, 0), sketch.at(0, 1).turned(-degrees));
        let ends =
            [-100.0, (4000.0 - short - 50.0 * along.x) / along.y].map(|it| start + along * it);
        sketch.parts.add_wall(Wall::along(Edge::new(ends[0], ends[1]), 100.0));
        let home = sketch.door([500, 4000, 1500, 4300]).door([14_500, -300, 15_500, 0]).import();
        assert_eq!((home.areas().len(), home.said(codes::SPACES_OVERLAP)), (2, String::new()));
    }
}

#[test]
fn a_gap_is_a_crack_a_slit_a_doorway_or_an_open_plan_by_its_width() {
    for sketch in Sketch::each() {
        let with = |width: i32| parted(sketch.clone(), [1000, 1000 + width]).import();
        let [crack, slit, doorway, open] = [90, 250, 900, 2000].map(with);
        for home in [&crack, &slit, &doorway] {
            assert_eq!(home.areas(), [80, 160]);
        }
        assert_eq!([&crack, &slit, &doorway].map(|it| it.joins(Passage).len()), [0, 0, 1]);
        assert_eq!(crack.said(codes::GAP_CLOSED), "");
        assert!(slit.said(codes::GAP_CLOSED).contains("taken as wall: `250 mm at ("));
        assert!(doorway.said(codes::GAP_CLOSED).contains("taken as a doorway: `900 mm at ("));
        assert_eq!(open.areas(), [242]);
    }
}

#[test]
fn the_tolerance_says_what_is_a_crack() {
    let options = Options::default().with_gap_tolerance(260);
    let import = parted(Sketch::square(), [1000, 1250]).parts.import(&options).unwrap();
    assert!(!import.findings().iter().any(|finding| finding.is(codes::GAP_CLOSED)));
}

#[test]
fn a_wall_that_stops_a_door_short_of_another_parts_only_different_rooms() {
    for sketch in Sketch::each() {
        let sketch = parted(sketch, [3100, 4000]);
        assert_eq!(sketch.clone().import().areas(), [241]);
        let furnished =
            sketch.object("wc", [100, 2000, 800, 2400]).object("bed", [4000, 100, 6000, 1500]);
        assert_eq!(furnished.import().joins(Passage), ["bathroom+bedroom"]);
    }
}

#[test]
fn pairs_of_lines_need_no_ends() {
    let mut sketch = two_rooms(Sketch::new(17.0, true));
    for line in [
        [2000, 0, 2000, 1000],
        [2240, 0, 2240, 1000],
        [2000, 1900, 2000, 4000],
        [2240, 1900, 2240, 4000],
    ] {
        sketch.parts.add_wall(Wall::line(sketch.edge(line)));
    }
    let home = sketch.import();
    assert_eq!(home.joins(Passage), ["bedroom+hall"]);
    assert!((234..=237).contains(&home.areas().iter().sum::<i64>()), "{:?}", home.areas());
}

#[test]
fn two_walls_that_both_stop_short_of_a_corner_are_joined() {
    for sketch in Sketch::each() {
        let walls = [
            [0, -100, 3800, 0],
            [4000, 200, 4100, 4000],
            [0, 4000, 4100, 4100],
            [-100, -100, 0, 4100],
        ];
        assert_eq!(sketch.walls(&walls).import().areas(), [160]);
    }
}

fn open_to_the_south(sketch: Sketch, width: i32) -> Sketch {
    let south = [[-300, -300, 1000, 0], [1000 + width, -300, 8300, 0]];
    sketch.walls(&south).walls(&[
        [-300, 0, 0, 4000],
        [8000, 0, 8300, 4000],
        [-300, 4000, 8300, 4300],
    ])
}

#[test]
fn a_gap_to_the_outside_leaves_the_verdict_open() {
    for sketch in Sketch::each() {
        for (width, ways) in [(1000, 1), (2400, 0)] {
            let home =
                open_to_the_south(sketch.clone(), width).label("Living", [4000, 2000]).import();
            assert_eq!((home.areas(), home.joins(Passage).len()), (vec![320], ways));
            assert_eq!(home.warnings(), [codes::GAP_TO_OUTSIDE.name()]);
        }
    }
}

#[test]
fn with_no_room_the_error_says_where_the_gaps_are() {
    for (width, place) in [(2400, "2400 mm at (12200, -150)"), (6000, "6000 mm at (14000, -150)")] {
        let mut parts = open_to_the_south(Sketch::square(), width).parts;
        parts.set_origin(Xy::new(10_000.0, 0.0));
        let errors = parts.import(&Options::default()).unwrap_err();
        assert!(errors[0].is(codes::NO_SPACES));
        assert!(errors[0].message().ends_with(place), "{}", errors[0].message());
    }
}

#[test]
fn what_was_lost_stays_with_the_text() {
    use planisyn::rules::{Pack, Verdict};
    let pack: Pack =
        "name = 't'\nrule = [{ id = 'T', applies_to = 'LIV', require = 'room_width >= 1' }]"
            .parse()
            .unwrap();
    let home = open_to_the_south(Sketch::square(), 1000).label("Living", [4000, 2000]).import();
    assert_eq!(pack.check(&home.plans[0]).verdict(), Verdict::Incomplete);
    let without = Vec::from_iter(home.text.lines().filter(|line| !line.contains("[lost:")));
    let mended = planisyn::parse(&without.join("\n")).unwrap().resolve().unwrap();
    assert_eq!(pack.check(&mended[0]).verdict(), Verdict::Passes);
}

#[test]
fn doors_and_windows_with_the_outdoors_on_both_sides_show_a_gap_that_no_end_points_at() {
    for sketch in Sketch::each() {
        // The ends of the west wall and the north one pass each other, 1700 apart.
        let walls = [[-300, -300, 6300, 0], [6000, 0, 6300, 4300], [1200, 4000, 6000, 4300]];
        let open = sketch.walls(&walls).walls(&[[-300, 0, 0, 2800]]).door([500, -300, 1500, 0]);
        let gates = open.clone().door([3000, -300, 4000, 0]);
        assert!(gates.parts.rooms(&Options::default()).is_empty());
        let home = open.window([3000, -300, 4000, 0]).import();
        assert!(matches!(home.areas()[..], [230..=235]), "{:?}", home.areas());
        assert!(home.said(codes::GAP_TO_OUTSIDE).contains("taken as wall"));
    }
}
