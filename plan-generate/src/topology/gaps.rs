//! Least distances between parallel walls, and the room that they leave each wall to move.

use dissections::Enumerator;

/// The most walls in a dissection.
pub(crate) const MAX_WALLS: usize = Enumerator::MAX_RECTS + 3;

/// The walls around a room, by side. The outer walls have the numbers of their sides.
pub(crate) type Walls = [u8; 4];

/// Wall `high` is at least `least` beyond wall `low`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Gap {
    pub(crate) low: usize,
    pub(crate) high: usize,
    pub(crate) least: i32,
}

impl Gap {
    /// From the low wall of one room to the high wall of another, or of the same.
    pub(crate) fn between(low: Walls, high: Walls, axis: usize, least: i32) -> Self {
        Self { low: low[axis].into(), high: high[axis + 2].into(), least }
    }

    /// What makes two rooms on either side of a wall share `least` of it, along `axis`.
    pub(crate) fn overlap(a: Walls, b: Walls, axis: usize, least: i32) -> [Self; 2] {
        [Self::between(a, b, axis, least), Self::between(b, a, axis, least)]
    }

    /// The gap that keeps this one from being any wider.
    pub(crate) fn reversed(self) -> Self {
        Self { low: self.high, high: self.low, least: -self.least }
    }
}

/// The lowest and highest coordinate that each wall can have.
#[derive(Clone, Copy)]
pub(crate) struct Play {
    pub(crate) lowest: [i32; MAX_WALLS],
    pub(crate) highest: [i32; MAX_WALLS],
}

impl Play {
    /// Inner walls anywhere within a footprint of `size`.
    pub(crate) fn new(rooms: &[Walls], size: [i32; 2]) -> Self {
        let mut play = Self { lowest: [0; MAX_WALLS], highest: [0; MAX_WALLS] };
        for (axis, extent) in size.into_iter().enumerate() {
            rooms.iter().for_each(|walls| play.highest[usize::from(walls[axis + 2])] = extent);
            play.lowest[axis + 2] = extent;
        }
        play
    }

    /// Narrows the play until every gap is kept, by Bellman-Ford. `None` if they cannot all be.
    pub(crate) fn narrowed(mut self, gaps: &[Gap]) -> Option<Self> {
        for _ in 0..MAX_WALLS {
            let mut settled = true;
            for (rising, falling) in gaps.iter().zip(gaps.iter().rev()) {
                let lowest = self.lowest[rising.low] + rising.least;
                if lowest > self.lowest[rising.high] {
                    if lowest > self.highest[rising.high] {
                        return None;
                    }
                    (self.lowest[rising.high], settled) = (lowest, false);
                }
                let highest = self.highest[falling.high] - falling.least;
                if highest < self.highest[falling.low] {
                    if highest < self.lowest[falling.low] {
                        return None;
                    }
                    (self.highest[falling.low], settled) = (highest, false);
                }
            }
            if settled {
                return Some(self);
            }
        }
        None
    }

    /// The most that a room can measure along `axis`.
    pub(crate) fn most(&self, walls: Walls, axis: usize) -> i32 {
        self.highest[usize::from(walls[axis + 2])] - self.lowest[usize::from(walls[axis])]
    }

    /// The least that it can measure, as far as the play alone shows.
    pub(crate) fn least(&self, walls: Walls, axis: usize) -> i32 {
        self.lowest[usize::from(walls[axis + 2])] - self.highest[usize::from(walls[axis])]
    }
}
