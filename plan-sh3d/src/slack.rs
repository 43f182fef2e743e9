//! Where rooms and walls do not quite agree, as when a wall has been moved and its rooms left.

use plan_import::plane::{Index, NOISE, filled, is_thicker, largest_piece, tidy};
use planisyn::geometry::Region;

/// A crack between walls is at most twice this wide, in millimetres.
const CRACK: f64 = 50.0;
/// A room spreads over bare floor by these steps, in millimetres, so that each gets what is beside
/// it. Floor that is wider than the last is a room itself, or a void.
const STEPS: [f64; 3] = [100.0, 350.0, 700.0];
/// What is no thicker than this, in millimetres, is left by arithmetic.
const HAIR: f64 = 0.5;

/// The cracks between and within walls, through which no room runs.
pub(crate) fn cracks(walls: &Region) -> Vec<Region> {
    let closed = walls.outset(|_| CRACK).inset(|_| CRACK);
    let mut cracks = closed.difference(walls).pieces();
    cracks.retain(|crack| is_thicker(crack, HAIR));
    cracks.into_iter().map(|crack| crack.outset(|_| NOISE / 4.0)).collect()
}

/// Gives rooms the strips of floor that they leave bare within `walls`. Tells for each whether it
/// gained more than a slit.
pub(crate) fn spread(rooms: &mut [&mut Region], walls: &Region) -> Vec<bool> {
    let mut has_gained = vec![false; rooms.len()];
    let bare = Region::combine([&filled(walls)], rooms.iter().map(|room| &**room).chain([walls]));
    let index = Index::new(rooms.iter().map(|room| (0, room.bounds().grown(HAIR))));
    let is_strip = |piece: &Region| is_thicker(piece, HAIR) && !is_thicker(piece, STEPS[2]);
    for mut strip in bare.pieces().into_iter().filter(is_strip) {
        let near = index.near(0, strip.bounds());
        for (step, &at) in STEPS.into_iter().flat_map(|step| near.iter().map(move |at| (step, at)))
        {
            if !is_thicker(&strip, HAIR) {
                break;
            }
            let beside = strip.intersection(&rooms[at].outset(|_| step));
            let grown = largest_piece(&tidy(&rooms[at].union(&beside), NOISE));
            if grown.area() > rooms[at].area()
                && grown.intersection(rooms[at]).area() > 0.9 * rooms[at].area()
            {
                has_gained[at] |= is_thicker(&grown.difference(rooms[at]), CRACK);
                strip = strip.difference(&grown);
                *rooms[at] = grown;
            }
        }
    }
    has_gained
}
