//! Circles, routes, reach and rectangles, against a raster that is searched by brute force.

use floor_geometry::{Edge, Floor, Frame, Region, Xy};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

const SIDE: f64 = 4000.0;
const CELL: f64 = 40.0;
const CELLS: usize = (SIDE / CELL) as usize;
/// The most that a disc's diameter loses by keeping its centre to the raster.
const RASTER_LOSS: f64 = 1.5 * CELL;
const EXACT: f64 = 0.02;

fn seeded(cases: u32) -> Config {
    let cases = std::env::var("PROPTEST_CASES").map_or(cases, |text| text.parse().unwrap());
    Config { cases, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::default() }
}

fn block(at: Xy, size: Xy, degrees: f64) -> Region {
    Region::rectangle(Xy::ZERO, size).map(|corner| at + corner.turned(degrees))
}

/// A star-shaped outline, with blocks strewn over it at any angle.
fn skew() -> impl Strategy<Value = Region> {
    let point = |low: f64, high: f64| [low..high, low..high].prop_map(Xy::from);
    let blocks = prop::collection::vec((point(0., SIDE), point(20., 1200.), 0.0..360.0), 0..7);
    (prop::collection::vec((1100.0..1990.0, 0.0..0.9), 4..12), blocks).prop_map(|(arms, blocks)| {
        let step = 360.0 / arms.len() as f64;
        let corner = |(at, &(length, early)): (usize, &(f64, f64))| {
            Xy::new(SIDE, SIDE) / 2.0 + Xy::at_angle((at as f64 + early) * step) * length
        };
        let blocks: Vec<_> = blocks.iter().map(|&(at, size, turn)| block(at, size, turn)).collect();
        Region::combine([&Region::polygon(arms.iter().enumerate().map(corner))], &blocks)
    })
}

/// Blocks and diamonds on a coarse grid, so that corners touch, line up and share circles.
fn regular() -> impl Strategy<Value = Region> {
    let item = ([0..10_u8, 0..10], [1..4_u8, 1..4], prop::bool::weighted(0.25));
    prop::collection::vec(item, 0..12).prop_map(|items| {
        let point = |steps: [u8; 2]| Xy::from(steps.map(|step| f64::from(step) * SIDE / 10.0));
        let shape = |&(at, size, is_diamond): &(_, _, bool)| match is_diamond {
            true => Region::polygon([Xy::X, Xy::Y, -Xy::X, -Xy::Y].map(|it| point(at) + it * 400.)),
            false => block(point(at), point(size), 0.0),
        };
        let blocks: Vec<_> = items.iter().map(shape).collect();
        Region::combine([&Region::rectangle(Xy::ZERO, Xy::new(SIDE, SIDE))], &blocks)
    })
}

/// The same, with each corner a fraction of a unit out.
fn untidy() -> impl Strategy<Value = Region> {
    (regular(), prop::sample::select(&[0.002, 0.05, 0.7][..])).prop_map(|(region, most)| {
        let noise = |seed: f64| (seed.sin() * 43_758.5).fract() * most;
        region.map(|at| at + Xy::new(noise(at.x + 3.0 * at.y), noise(5.0 * at.x - at.y)))
    })
}

/// So many posts that the search for gates has to pass most of them by.
fn crowded() -> impl Strategy<Value = Region> {
    let post = ([0.0..SIDE, 0.0..SIDE], 20.0..250.0, prop_oneof![Just(0.0), 0.0..90.0]);
    prop::collection::vec(post, 20..40).prop_map(|posts| {
        let block =
            |&(at, side, turn): &([f64; 2], f64, f64)| block(at.into(), Xy::new(side, side), turn);
        let posts: Vec<_> = posts.iter().map(block).collect();
        Region::combine([&Region::rectangle(Xy::ZERO, Xy::new(SIDE, SIDE))], &posts)
    })
}

fn regions() -> impl Strategy<Value = Region> {
    prop_oneof![3 => skew(), 3 => regular(), 3 => untidy(), 2 => crowded()]
}

fn width_at(region: &Region, edges: &[Edge], point: Xy) -> f64 {
    let nearest = edges.iter().map(|edge| edge.distance(point)).fold(f64::INFINITY, f64::min);
    if region.contains(point) { 2.0 * nearest } else { 0.0 }
}

/// The diameter of the largest disc at the middle of each cell.
struct Raster(Vec<f64>);

impl Raster {
    fn of(region: &Region) -> Self {
        let edges: Vec<Edge> = region.edges().collect();
        Self((0..CELLS * CELLS).map(|at| width_at(region, &edges, Self::point(at))).collect())
    }

    fn point(at: usize) -> Xy {
        Xy::new((at % CELLS) as f64 + 0.5, (at / CELLS) as f64 + 0.5) * CELL
    }

    fn summit(&self) -> usize {
        (0..self.0.len()).max_by(|&a, &b| self.0[a].total_cmp(&self.0[b])).unwrap()
    }

    /// The largest disc that gets to each cell from `start`, one cell at a time.
    fn widths_from(&self, start: usize) -> Vec<f64> {
        let mut widths = vec![-1.0; self.0.len()];
        let mut queue = std::collections::BinaryHeap::from([(self.0[start].to_bits(), start)]);
        while let Some((bits, at)) = queue.pop() {
            if widths[at] < 0.0 {
                widths[at] = f64::from_bits(bits);
                let (x, y) = (at % CELLS, at / CELLS);
                let steps = [(x > 0, -1), (x + 1 < CELLS, 1)];
                let rows = [(y > 0, -(CELLS as isize)), (y + 1 < CELLS, CELLS as isize)];
                let next = steps.iter().chain(&rows).filter(|step| step.0);
                let next = next.map(|step| at.wrapping_add_signed(step.1));
                queue.extend(next.map(|next| (bits.min(self.0[next].to_bits()), next)));
            }
        }
        widths
    }
}

fn holds(region: &Region, frame: Frame, size: Xy) -> bool {
    let inner = Region::rectangle(Xy::new(EXACT, EXACT), size - Xy::new(EXACT, EXACT));
    inner.map(|corner| frame.to_world(corner)).difference(region).is_empty()
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn circles_routes_and_reach_agree_with_the_raster(region in regions(), disc in 300.0..1200.0) {
        prop_assume!(region.area() > 1e5);
        let (raster, floor) = (Raster::of(&region), Floor::new(region.clone()));
        let (start, circle) = (raster.summit(), floor.largest_circle().unwrap());
        let edges: Vec<Edge> = region.edges().collect();
        prop_assert!(width_at(&region, &edges, circle.centre) >= circle.diameter - EXACT);
        prop_assert!(circle.diameter >= raster.0[start] - EXACT, "{circle:?}");

        let (from, widths, graph) = (Raster::point(start), raster.widths_from(start), floor.graph());
        let is_reached = graph.flood(graph.basin_at(from), disc);
        for at in (0..widths.len()).step_by(23).filter(|&at| raster.0[at] > 1.0) {
            let (point, walked) = (Raster::point(at), widths[at]);
            let found = floor.widest_route(from, point);
            prop_assert!((found - walked).abs() <= RASTER_LOSS, "{point:?}: {found} for {walked}");
            let basin = graph.basin_at(point).unwrap();
            prop_assert!(graph.peak(basin).diameter >= raster.0[at] - EXACT, "{point:?}");
            if raster.0[at] >= disc && (walked - disc).abs() > RASTER_LOSS {
                prop_assert_eq!(is_reached[basin], walked > disc);
            }
        }
    }

    #[test]
    fn the_floor_that_is_swept_is_what_lies_near_a_centre(region in regions(), disc in 500.0..1200.0) {
        let (raster, floor) = (Raster::of(&region), Floor::new(region.clone()));
        let start = raster.summit();
        prop_assume!(raster.0[start] >= disc);
        let is_reached = floor.graph().flood(floor.graph().basin_at(Raster::point(start)), disc);
        let (swept, widths) = (floor.swept(disc, |basin| is_reached[basin]), raster.widths_from(start));
        let centres = |least: f64| -> Vec<Xy> {
            (0..widths.len()).filter(|&at| widths[at] >= least).map(Raster::point).collect()
        };
        let (sure, possible) = (centres(disc + CELL), centres(disc - RASTER_LOSS));
        for point in (0..widths.len()).step_by(97).map(Raster::point) {
            let is_near = |centres: &[Xy], reach| centres.iter().any(|it| it.distance(point) < reach);
            match swept.contains(point) {
                true => prop_assert!(is_near(&possible, disc / 2.0 + CELL), "{point:?}"),
                false => prop_assert!(!is_near(&sure, disc / 2.0 - 3.0), "{point:?}"),
            }
        }
    }

    #[test]
    fn turning_and_moving_change_nothing(region in regions(), degrees in 0.0..360.0, far in 0.0..1e9) {
        let place = |point: Xy| point.turned(degrees) + Xy::new(far, -far);
        let (floor, turned) = (Floor::new(region.clone()), Floor::new(region.map(place)));
        let diameter = |floor: &Floor| floor.largest_circle().map_or(0.0, |disc| disc.diameter);
        prop_assert!((diameter(&floor) - diameter(&turned)).abs() < EXACT);
        let summits: Vec<Xy> = (0..floor.graph().basin_count()).map(|it| floor.graph().peak(it).centre).collect();
        for pair in summits.windows(2) {
            let widths = [floor.widest_route(pair[0], pair[1]), turned.widest_route(place(pair[0]), place(pair[1]))];
            prop_assert!((widths[0] - widths[1]).abs() < EXACT, "{pair:?}: {widths:?}");
        }
    }

    #[test]
    fn a_rectangle_is_placed_wherever_the_raster_has_room(region in regular(), size in [200.0..2500.0, 200.0..2500.0], degrees in 0.0..90.0) {
        let (size, turned) = (Xy::from(size), region.map(|corner| corner.turned(degrees)));
        match Floor::new(turned.clone()).fit_rectangle(size.x, size.y) {
            Some(frame) => prop_assert!(holds(&turned, frame, size)),
            None => for at in 0..400 {
                let origin = Xy::new(f64::from(at % 20), f64::from(at / 20)) * (SIDE / 20.0);
                prop_assert!(!holds(&region, Frame::new(origin, Xy::X), size), "{origin:?}");
            },
        }
    }

    #[test]
    fn a_clear_space_is_free_and_no_deeper_one_is(region in skew(), length in 300.0..1200.0, width in 300.0..1500.0, degrees in 0.0..360.0) {
        let from = Xy::new(SIDE, SIDE) / 2.0 - Xy::at_angle(degrees) * (length / 2.0);
        let face = Edge::new(from, from + Xy::at_angle(degrees) * length);
        let found = Floor::new(region.clone()).clear_space(face, width, f64::INFINITY);
        if found.depth() > 1.0 {
            prop_assert!(holds(&region, Frame::along(found.base()), Xy::new(width, found.depth())));
            prop_assert!(found.stop().is_some());
        }
        for share in 0..=20 {
            let start = Frame::new(face.at((length - width) * f64::from(share) / 20.0), face.direction());
            prop_assert!(!holds(&region, start, Xy::new(width, found.depth() + 2.0)), "{share}");
        }
    }
}
