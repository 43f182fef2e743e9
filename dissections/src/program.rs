//! The program in the appendix of Carlson's paper, definition for definition.
//!
//! It is here to be read and varied. It takes whatever time its arguments ask for; for speed and
//! for limits, use [`Space`](crate::Space).
//!
//! ```
//! use dissections::program::{equi_area_space, proportioned_space};
//!
//! assert_eq!(equi_area_space(8.0, 8.0, 4).count(), 22);
//! assert_eq!(proportioned_space(None, Some(8.0), 3, 1.6181).count(), 48);
//! ```

use crate::algebra::{Function, Multiset, Values, pattern, rule, rule1};
use crate::constraint::{Linear, Store, Variable};
use crate::{Design, Tile};
use Label::{Corner, Fixed, Free};

/// How far a rectangle has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Label {
    /// The bottom-left rectangle, where the rules apply.
    Corner,
    /// In its place, but not dimensioned.
    Free,
    /// Dimensioned.
    Fixed,
}

/// The paper's `rect(Label, X1, Y1, X2, Y2)`: a label and the left, bottom, right and top walls.
pub type Rect = (Label, Variable, Variable, Variable, Variable);

/// A dissection whose walls are variables in a store.
pub type Parametric = Multiset<Rect, Store>;

/// The least width and height of a rectangle.
pub const MIN_DIMENSION: f64 = 1.0;

/// Gives `rect` back if it can have the least width and height, and requires them from now on.
pub fn new_rect(store: &mut Store, rect: Rect) -> Option<Rect> {
    let (_, x1, y1, x2, y2) = rect;
    store.require([(x2 - x1).at_least(MIN_DIMENSION), (y2 - y1).at_least(MIN_DIMENSION)])?;
    Some(rect)
}

fn new_rects<const N: usize>(store: &mut Store, rects: [Rect; N]) -> Option<Vec<Rect>> {
    rects.into_iter().map(|rect| new_rect(store, rect)).collect()
}

// Dissection rules. Where the paper repeats a variable in a pattern, the two walls must be the same
// wall. Unifying two that merely could line up would join walls that never meet.

/// Cuts the corner into a left and a right part.
pub fn h() -> Function<Parametric> {
    rule(pattern(|rects: [Rect; 1], store: &mut Store| {
        let [(Corner, x1, y1, x2, y2)] = rects else { return None };
        let xd = store.variable();
        new_rects(store, [(Corner, x1, y1, xd, y2), (Free, xd, y1, x2, y2)])
    }))
}

/// Cuts the corner into a lower and an upper part.
pub fn v() -> Function<Parametric> {
    rule(pattern(|rects: [Rect; 1], store: &mut Store| {
        let [(Corner, x1, y1, x2, y2)] = rects else { return None };
        let yd = store.variable();
        new_rects(store, [(Corner, x1, y1, x2, yd), (Free, x1, yd, x2, y2)])
    }))
}

/// Extends the corner under its neighbour on the right.
pub fn h_swap() -> Function<Parametric> {
    rule(pattern(|rects: [Rect; 2], store: &mut Store| match rects {
        [(Corner, x1, y1, xd, yd), (Free, left, bottom, x2, y2)] if (left, bottom) == (xd, y1) => {
            new_rects(store, [(Corner, x1, y1, x2, yd), (Free, xd, yd, x2, y2)])
        }
        _ => None,
    }))
}

/// Extends the corner up beside its neighbour above.
pub fn v_swap() -> Function<Parametric> {
    rule(pattern(|rects: [Rect; 2], store: &mut Store| match rects {
        [(Corner, x1, y1, xd, yd), (Free, left, bottom, x2, y2)] if (left, bottom) == (x1, yd) => {
            new_rects(store, [(Corner, x1, y1, xd, y2), (Free, xd, yd, x2, y2)])
        }
        _ => None,
    }))
}

/// Ends the derivation: the corner becomes a rectangle like the others.
pub fn stop() -> Function<Parametric> {
    rule(pattern(|rects: [Rect; 1], store: &mut Store| {
        let [(Corner, x1, y1, x2, y2)] = rects else { return None };
        new_rects(store, [(Free, x1, y1, x2, y2)])
    }))
}

// Filters.

/// Passes dissections into exactly `n` rectangles.
pub fn rect_count(n: usize) -> Function<Parametric> {
    Function::filter(move |dissection: &Parametric| dissection.parts().len() == n)
}

/// Passes dissections into at most `max` rectangles.
pub fn max_rect_count(max: usize) -> Function<Parametric> {
    Function::filter(move |dissection: &Parametric| dissection.parts().len() <= max)
}

/// Passes dissections with a rectangle that is not yet dimensioned.
pub fn has_free_rects() -> Function<Parametric> {
    rule1(pattern(|[rect]: [Rect; 1], _| (rect.0 == Free).then(|| vec![rect])))
}

// Enumeration.

/// Every way to go on from a dissection to one of `n` rectangles.
pub fn enumerate_dissections(n: usize) -> Function<Parametric> {
    ((h() | v() | h_swap() | v_swap()) >> max_rect_count(n)).repeat() >> rect_count(n) >> stop()
}

/// One rectangle, `x` wide and `y` high, with its bottom-left at the origin. `None` leaves a side open.
pub fn initial_dissection(x: Option<f64>, y: Option<f64>) -> Function<(), Parametric> {
    Function::new(move |()| {
        let mut store = Store::new();
        let [x1, y1, x2, y2] = [(); 4].map(|()| store.variable());
        let known = [(x1, Some(0.0)), (y1, Some(0.0)), (x2, x), (y2, y)].into_iter();
        store.require(known.filter_map(|(wall, at)| Some(Linear::from(wall).equals(at?))))?;
        Some(Multiset::new(new_rects(&mut store, [(Corner, x1, y1, x2, y2)])?, store))
    })
}

/// The dissections of an `x` by `y` rectangle into `n`, with their walls free to slide.
pub fn free_dissection_space(x: Option<f64>, y: Option<f64>, n: usize) -> Values<Parametric> {
    free_dissections(x, y, n).apply(())
}

fn free_dissections(x: Option<f64>, y: Option<f64>, n: usize) -> Function<(), Parametric> {
    initial_dissection(x, y) >> enumerate_dissections(n)
}

// Dimensioning.

/// Fixes every wall where the store's solver puts it.
pub fn solve() -> Function<Parametric, Design> {
    Function::new(|dissection: Parametric| {
        let solution = dissection.context().solve()?;
        let tiles = dissection.parts().iter().map(|&(_, x1, y1, x2, y2)| {
            Tile::new([x1, y1, x2, y2].map(|wall| solution.value(&wall.into())))
        });
        Some(Design::new(tiles.collect()))
    })
}

/// Makes one free rectangle fixed, under the constraints that `shape` puts on its width and height.
pub fn set_rect(
    shape: impl Fn(Linear, Linear, &mut Store) -> Option<()> + Send + Sync + 'static,
) -> Function<Parametric> {
    pattern(move |rects: [Rect; 1], store: &mut Store| {
        let [(Free, x1, y1, x2, y2)] = rects else { return None };
        shape(x2 - x1, y2 - y1, store)?;
        Some(vec![(Fixed, x1, y1, x2, y2)])
    })
}

/// Applies `set` to each rectangle in turn, then solves: the form of all three dimensionings.
pub fn dimension(set: Function<Parametric>) -> Function<Parametric, Design> {
    rule1(set).repeat() >> !has_free_rects() >> solve()
}

/// Gives all the rectangles one area.
pub fn dimension_by_area() -> Function<Parametric, Design> {
    Function::new(|mut dissection: Parametric| {
        let area = dissection.context_mut().variable();
        let set_rect_area = set_rect(move |width, height, store| {
            store.hold_product(width, height, area.into());
            Some(())
        });
        dimension(set_rect_area).apply(dissection)
    })
}

/// The dissections of an `x` by `y` rectangle into `n` of equal area.
pub fn equi_area_space(x: f64, y: f64, n: usize) -> Values<Design> {
    (free_dissections(Some(x), Some(y), n) >> dimension_by_area()).apply(())
}

/// Gives each rectangle the proportion `p`, lying or standing.
pub fn dimension_by_proportion(p: f64) -> Function<Parametric, Design> {
    let lying = set_rect(move |width, height, store| store.require([width.equals(height * p)]));
    let standing = set_rect(move |width, height, store| store.require([height.equals(width * p)]));
    dimension(lying | standing)
}

/// The dissections of an `x` by `y` rectangle into `n` of proportion `p`.
pub fn proportioned_space(x: Option<f64>, y: Option<f64>, n: usize, p: f64) -> Values<Design> {
    (free_dissections(x, y, n) >> dimension_by_proportion(p)).apply(())
}

/// Makes each rectangle a brick of `u` by `2u`, either way round, or a half-brick.
pub fn dimension_as_bricks(u: f64) -> Function<Parametric, Design> {
    let brick = |x: f64, y: f64| {
        set_rect(move |width, height, store| store.require([width.equals(x), height.equals(y)]))
    };
    dimension(brick(u, 2.0 * u) | brick(2.0 * u, u) | brick(u, u))
}

/// The packings of an `x` by `y` rectangle with bricks, and one half-brick if its area is odd.
pub fn brick_space(x: u16, y: u16) -> Values<Design> {
    let n = (usize::from(x) * usize::from(y)).div_ceil(2);
    (free_dissections(Some(x.into()), Some(y.into()), n) >> dimension_as_bricks(1.0)).apply(())
}
