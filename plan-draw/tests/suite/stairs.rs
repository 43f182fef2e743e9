//! Flights of every shape, and the wells over them.

use plan_draw::planisyn::geometry::{Edge, Region, Xy};

use crate::picture::{area, flaws, polylines, words};
use crate::sound;

const ELL: &str = "N3500 E3000 S1000 W2000 S2500 W1000";

/// What is drawn of a stair at the origin of a large room.
struct Stair {
    footprint: Region,
    risers: Vec<Edge>,
    /// The line that is walked.
    walk: Vec<Xy>,
}

fn stair(outline: &str, rest: &str) -> Stair {
    let drawing = sound(&format!(
        "< DWL.d | {{ < CIR.a | D: 9000,9000 | An: -1000,-1000 |
           {{ < stair.s | P: {outline} | An: 1,1 {rest} > }} > }} >"
    ));
    assert_eq!(flaws(&drawing), [""; 0]);
    let drawn = polylines(&drawing, "A-FLOR-STRS");
    let arrowhead = drawn.iter().rposition(|it| it.points.len() == 3).unwrap();
    let (walk, lines) = drawn[..arrowhead].split_last().unwrap();
    let (outlines, risers) = lines.split_at(lines.partition_point(|it| it.points.len() > 2));
    let risers = risers.iter().map(|it| Edge::new(it.points[0].into(), it.points[1].into()));
    Stair { footprint: area(outlines), risers: risers.collect(), walk: walk.corners().collect() }
}

#[test]
fn the_treads_of_any_flight_are_inside_it_in_order_and_about_a_going_apart() {
    let outlines = [
        "N3000 E1000 S3000 W1000",
        ELL,
        "N2000 E2000 S2000 W900 N1100 W200 S1100 W900",
        "N2500 E1500 N2000 E900 S2900 W1500 S1600 W900",
        "N2000 N1500+E1500 S700+E700 S1200+W1200 S1600 W1000",
        "N1500+E1500^440 S1500 W1500",
        "E4000^2000 W1000 W2000^-1000 W1000",
        "N1000 E2000^1000 S1000 W2000",
        "E2000^1000 W2000^1000",
        "N2400 E2400 S2400 W2400; @900,900 N600 E600 S600 W600",
    ];
    for (outline, degrees) in outlines.into_iter().flat_map(|it| [(it, 0), (it, 25)]) {
        let Stair { footprint, risers, walk } =
            stair(outline, &format!("| (Turn {degrees}) | A: rise=6000"));
        assert!(risers.len() >= 3 && walk.iter().all(|&it| footprint.contains(it)), "{outline}");
        let shortened =
            |it: &Edge| Edge::new(it.from + it.direction() * 5.0, it.to - it.direction() * 5.0);
        let risers: Vec<_> = risers.iter().map(shortened).collect();
        for (index, riser) in risers.iter().enumerate() {
            let mut others = footprint.edges().chain(risers[..index].iter().copied());
            assert!(
                others.all(|it| it.crossing(*riser).is_none()),
                "{outline} {degrees}: {riser:?}"
            );
        }
        for pair in risers.windows(2) {
            let going = pair[0].middle().distance(pair[1].middle());
            assert!((140.0..420.0).contains(&going), "{outline} {degrees}: {going}");
        }
    }
}

#[test]
fn a_turn_is_a_landing_unless_the_rise_needs_winders() {
    let winders = |rise| {
        let risers = stair(ELL, &format!("| A: rise={rise}")).risers;
        let fanned = risers.into_iter().filter(|it| it.from.x != it.to.x && it.from.y != it.to.y);
        fanned.map(|it| it.distance(Xy::new(1000.0, 2500.0))).collect::<Vec<_>>()
    };
    assert_eq!(winders(2800), [0.0; 0]);
    assert_eq!(winders(4200), [0.0, 0.0]);
}

#[test]
fn the_arrow_starts_at_the_front_and_follows_the_flight() {
    let walk = |front| stair(ELL, &format!("| A: front={front}")).walk;
    let (from_south, from_east) = (walk("S"), walk("E"));
    assert_eq!((from_south[0].x, from_east[0].y), (500.0, 3000.0));
    assert!(from_south.iter().any(|it| it.distance(Xy::new(500.0, 3000.0)) < 0.01));
    assert!(
        from_south[from_south.len() - 1].x > 2800.0 && from_east[from_east.len() - 1].y < 200.0
    );
}

#[test]
fn a_stair_that_forks_has_treads_on_every_arm_and_starts_from_its_stem() {
    let Stair { risers, walk, .. } = stair("N2000 W1300 N900 E3600 S900 W1300 S2000 W1000", "");
    let count = |is_in: fn(Xy) -> bool| risers.iter().filter(|it| is_in(it.middle())).count();
    assert_eq!(
        [count(|it| it.x < 1310.0), count(|it| it.x > 2290.0), count(|it| it.y < 2010.0)],
        [5, 5, 8]
    );
    assert!(walk[0].y < 300.0);
}

#[test]
fn a_well_is_guarded_on_the_storey_above_except_where_the_flight_arrives() {
    let drawing = sound(
        "< DWL.d |
           { < CIR.landing | D: 3000,6000 | An: 1,1 | A: level=1 > }
           { < CIR.hall | D: 3000,6000 | An: 1,1 |
                { < stair.s | D: 1000,3000 | An: @1000,1500 | A: front=S; to=landing > } > } >",
    );
    assert_eq!(words(&drawing, "stairs"), ["UP", "DOWN"]);
    let svg = drawing.to_svg();
    let guards: Vec<_> = svg.lines().filter(|it| it.contains("stroke-width=\"2.2\"")).collect();
    assert!(matches!(guards[..], [guard] if guard.matches('M').count() == 3), "{guards:?}");
}
