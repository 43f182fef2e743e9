//! Stretches of a line.

/// A stretch of a line, between two distances along it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Span {
    pub low: f64,
    pub high: f64,
}

impl Span {
    /// The ends come in either order.
    pub fn new(a: f64, b: f64) -> Self {
        Self { low: a.min(b), high: a.max(b) }
    }

    pub fn length(self) -> f64 {
        self.high - self.low
    }

    pub fn ends(self) -> [f64; 2] {
        [self.low, self.high]
    }

    /// The place this share of the way along.
    pub fn at(self, share: f64) -> f64 {
        self.low + self.length() * share
    }

    pub fn middle(self) -> f64 {
        self.at(0.5)
    }

    pub fn grown(self, by: f64) -> Self {
        Self { low: self.low - by, high: self.high + by }
    }

    pub fn hull(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    pub fn covers(self, other: Self) -> bool {
        self.low <= other.low && other.high <= self.high
    }

    /// What both have, if that is more than a point.
    pub fn shared(self, other: Self) -> Option<Self> {
        let (low, high) = (self.low.max(other.low), self.high.min(other.high));
        (low < high).then_some(Self { low, high })
    }

    /// The parts that none of `others` has, in order.
    pub fn outside(self, others: impl IntoIterator<Item = Self>) -> Vec<Self> {
        let mut others: Vec<_> = others.into_iter().filter_map(|it| it.shared(self)).collect();
        others.sort_by(|a, b| a.low.total_cmp(&b.low));
        let (mut parts, mut low) = (Vec::new(), self.low);
        for other in others.into_iter().chain([Self::new(self.high, self.high)]) {
            parts.extend((low < other.low).then_some(Self { low, high: other.low }));
            low = low.max(other.high);
        }
        parts
    }

    /// The longest of [the parts that none of `others` has](Self::outside).
    pub fn longest_outside(self, others: impl IntoIterator<Item = Self>) -> Option<Self> {
        self.outside(others).into_iter().max_by(|a, b| a.length().total_cmp(&b.length()))
    }

    /// Moved as little as puts it within `room`, and cut to `room` if that is shorter.
    pub fn moved_into(self, room: Self) -> Self {
        let low = self.low.min(room.high - self.length()).max(room.low);
        Self { low, high: (low + self.length()).min(room.high) }
    }
}
