//! Union, difference and intersection.

use super::{CellSet, TooManyRects};
use crate::Rect;

impl CellSet {
    fn combine(
        &self,
        other: &Self,
        keep: impl Fn(bool, bool) -> bool + Copy,
        most: usize,
    ) -> Result<Self, TooManyRects> {
        let origin = self.bounds.min();
        let bands =
            self.bands().combine(&other.bands(), other.bounds.min() - origin, keep, most)?;
        Ok(Self::from_bands(bands, origin))
    }

    /// The cells in either.
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        self.union_within(other, usize::MAX).unwrap_or_default()
    }

    pub(crate) fn union_within(&self, other: &Self, most: usize) -> Result<Self, TooManyRects> {
        match (self.is_empty(), other.is_empty()) {
            (_, true) => Ok(self.clone()),
            (true, _) => Ok(other.clone()),
            _ => self.combine(other, |a, b| a || b, most),
        }
    }

    /// The union of many sets, or `None` as soon as it takes more than `most` rectangles.
    ///
    /// *n* strips that cross can make *n*² rectangles, so bound this on untrusted input.
    pub fn union_of(sets: impl IntoIterator<Item = Self>, most: usize) -> Option<Self> {
        let mut sets: Vec<Self> = sets.into_iter().collect();
        // Neighbours merge first, in rounds, which keeps the partial results small.
        sets.sort_unstable_by_key(|set| (set.bounds.min().y, set.bounds.min().x));
        while sets.len() > 1 {
            let merge = |pair: &[Self]| match pair {
                [a, b] => a.union_within(b, most).ok(),
                _ => pair.first().cloned(),
            };
            sets = sets.chunks(2).map(merge).collect::<Option<_>>()?;
        }
        Some(sets.pop().unwrap_or_default())
    }

    /// The cells in this set and not in the other.
    #[must_use]
    pub fn difference(&self, other: &Self) -> Self {
        if !self.bounds.overlaps(other.bounds) {
            return self.clone();
        }
        if other.is_rect() && other.bounds.covers(self.bounds) {
            return Self::empty();
        }
        self.combine(other, |a, b| a && !b, usize::MAX).unwrap_or_default()
    }

    /// The cells in both.
    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        // The sweep skips what lies outside its first operand, so that should be the lower one.
        let (low, tall) = if self.bounds.height() <= other.bounds.height() {
            (self, other)
        } else {
            (other, self)
        };
        match self.bounds.intersection(other.bounds) {
            None => Self::empty(),
            Some(shared) if self.is_rect() && other.is_rect() => shared.into(),
            Some(_) => low.combine(tall, |a, b| a && b, usize::MAX).unwrap_or_default(),
        }
    }

    /// Whether they share a cell.
    pub fn overlaps(&self, other: &Self) -> bool {
        !self.intersection(other).is_empty()
    }

    /// Whether every cell of `other` is in this set.
    pub fn covers(&self, other: &Self) -> bool {
        other.is_empty()
            || (self.bounds.covers(other.bounds)
                && (self.is_rect() || other.difference(self).is_empty()))
    }
}

impl FromIterator<CellSet> for CellSet {
    /// The union of the sets.
    fn from_iter<I: IntoIterator<Item = Self>>(sets: I) -> Self {
        Self::union_of(sets, usize::MAX).unwrap_or_default()
    }
}

impl FromIterator<Rect> for CellSet {
    /// The union of the rectangles.
    fn from_iter<I: IntoIterator<Item = Rect>>(rects: I) -> Self {
        rects.into_iter().map(Self::from).collect()
    }
}
