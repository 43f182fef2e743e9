use super::{Axis, Point};

/// One of the eight ways to turn and mirror the grid about its origin.
///
/// ```
/// use recpol_world::{Axis, Point, Symmetry};
///
/// assert_eq!(Symmetry::rotation(1).apply(Point::new(0, 5)), Point::new(5, 0));
/// let both = Symmetry::mirror(Axis::X).then(Symmetry::mirror(Axis::Y));
/// assert_eq!(both, Symmetry::rotation(2));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symmetry {
    /// Whether y is flipped, before turning.
    reflects: bool,
    turns: u8,
}

impl Symmetry {
    /// Leaves everything where it is.
    pub const IDENTITY: Self = Self::rotation(0);

    /// All eight: the four turns, then the four reflections.
    pub const ALL: [Self; 8] = {
        let mut all = [Self::IDENTITY; 8];
        let mut at = 0;
        while at < 8 {
            all[at] = Self { reflects: at >= 4, turns: at as u8 % 4 };
            at += 1;
        }
        all
    };

    /// Quarter turns clockwise.
    pub const fn rotation(quarter_turns: i64) -> Self {
        Self { reflects: false, turns: quarter_turns.rem_euclid(4) as u8 }
    }

    /// The mirror in an axis: `X` flips y, and `Y` flips x.
    pub const fn mirror(axis: Axis) -> Self {
        Self { reflects: true, turns: if matches!(axis, Axis::X) { 0 } else { 2 } }
    }

    /// This, followed by `next`.
    #[must_use]
    pub const fn then(self, next: Self) -> Self {
        let turns = if next.reflects { 4 - self.turns } else { self.turns };
        Self { reflects: self.reflects != next.reflects, turns: (turns + next.turns) % 4 }
    }

    /// What undoes it.
    #[must_use]
    pub const fn inverse(self) -> Self {
        if self.reflects { self } else { Self::rotation(-(self.turns as i64)) }
    }

    /// Whether it swaps left-handed and right-handed.
    pub const fn reflects(self) -> bool {
        self.reflects
    }

    /// The quarter turns that follow `Mirror X` if it reflects, or that it amounts to if not.
    pub const fn quarter_turns(self) -> i64 {
        self.turns as i64
    }

    /// Whether it swaps width and height.
    pub const fn swaps_axes(self) -> bool {
        self.turns % 2 == 1
    }

    /// Where it takes a point.
    #[inline]
    pub fn apply(self, point: Point) -> Point {
        let (x, y) = (point.x, if self.reflects { point.y.saturating_neg() } else { point.y });
        match self.turns {
            0 => Point::new(x, y),
            1 => Point::new(y, x.saturating_neg()),
            2 => -Point::new(x, y),
            _ => Point::new(y.saturating_neg(), x),
        }
    }

    /// Its position in [`Symmetry::ALL`].
    pub(crate) const fn ordinal(self) -> usize {
        self.turns as usize + 4 * self.reflects as usize
    }
}
