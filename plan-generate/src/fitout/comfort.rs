//! How large a room must be for its furniture to fit with ease.

use planisyn::world::Rect;

use super::doors::{Door, Doorway};
use super::placing::Floor;
use super::schemes::Fitout;

/// The step by which a trial room grows until its furniture fits, and the most steps taken.
const GROWTH: i64 = 200;
const MOST_GROWTH: usize = 24;

/// A small room, short side first, that takes everything on a fitout's list whichever wall its door is in.
pub(crate) fn comfortable_size(fitout: &Fitout, least: [i64; 2], most: i64) -> [i64; 2] {
    let scheme = fitout.usual();
    let envelope = scheme.envelope();
    let mut size = [0, 1].map(|side| least[side].max(envelope[side]));
    for _ in (0..MOST_GROWTH).take_while(|_| !scheme.units.is_empty()) {
        let clear = Rect::sized(size[0], size[1]);
        let fits_with_door_in = |side: usize| {
            let options = Doorway::new(0, fitout.door, clear, side).options();
            let mut hinged = options.into_iter().filter(Door::is_hinged).take(2);
            hinged.any(|door| Floor::new(0, clear, &[door], 0).place(&scheme.units, 0).is_some())
        };
        if size[1] > most || (0..2).all(fits_with_door_in) {
            break;
        }
        size[usize::from(4 * size[1] < 5 * size[0])] += GROWTH;
    }
    size
}
