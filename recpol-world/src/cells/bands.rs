//! The storage behind a cell set, and the sweeps that build it.
//!
//! A band is a run of rows that all hold the same columns. It lists the x coordinates where
//! membership flips, so spans come in pairs. No band is empty, and bands that touch differ, which
//! gives each set exactly one representation.

use smallvec::SmallVec;

use crate::Point;

/// A result would have more rectangles than the caller allows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct TooManyRects;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Extent {
    bottom: i64,
    top: i64,
    /// Where this band's flips end; they start where the last band's ended.
    end: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Bands {
    extents: SmallVec<[Extent; 3]>,
    flips: SmallVec<[i64; 8]>,
}

#[derive(Clone, Copy)]
pub(super) struct Band<'a> {
    pub(super) bottom: i64,
    pub(super) top: i64,
    pub(super) flips: &'a [i64],
}

impl<'a> Band<'a> {
    pub(super) fn spans(self) -> impl Iterator<Item = [i64; 2]> + use<'a> {
        self.flips.as_chunks().0.iter().copied()
    }
}

/// A row's flips while it is being worked on.
pub(super) type Row = SmallVec<[i64; 16]>;

impl Bands {
    pub(super) fn of_size(size: Point) -> Self {
        if size.x <= 0 || size.y <= 0 {
            return Self::default();
        }
        let extents = SmallVec::from_slice(&[Extent { bottom: 0, top: size.y, end: 2 }]);
        Self { extents, flips: SmallVec::from_slice(&[0, size.x]) }
    }

    pub(super) fn len(&self) -> usize {
        self.extents.len()
    }

    pub(super) fn rect_count(&self) -> usize {
        self.flips.len() / 2
    }

    pub(super) fn get(&self, at: usize) -> Option<Band<'_>> {
        let Extent { bottom, top, end } = *self.extents.get(at)?;
        let start = at.checked_sub(1).map_or(0, |below| self.extents[below].end);
        Some(Band { bottom, top, flips: &self.flips[start..end] })
    }

    pub(super) fn iter(&self) -> impl DoubleEndedIterator<Item = Band<'_>> {
        (0..self.len()).filter_map(|at| self.get(at))
    }

    /// The first band that reaches above `y`.
    pub(super) fn first_above(&self, y: i64) -> usize {
        self.extents.partition_point(|extent| extent.top <= y)
    }

    /// Adds rows above all the others.
    pub(super) fn push(&mut self, bottom: i64, top: i64, flips: &[i64]) {
        if flips.is_empty() || bottom >= top {
            return;
        }
        let last = self.len().wrapping_sub(1);
        if self.get(last).is_some_and(|below| below.top == bottom && below.flips == flips) {
            self.extents[last].top = top;
        } else {
            self.flips.extend_from_slice(flips);
            self.extents.push(Extent { bottom, top, end: self.flips.len() });
        }
    }

    fn push_within(&mut self, band: Band<'_>, most: usize) -> Result<(), TooManyRects> {
        self.push(band.bottom, band.top, band.flips);
        if self.rect_count() > most { Err(TooManyRects) } else { Ok(()) }
    }

    /// The bottom-left and top-right of the bounding box.
    pub(super) fn bounds(&self) -> (Point, Point) {
        let corners = |band: Band<'_>| {
            let right = band.flips[band.flips.len() - 1];
            (Point::new(band.flips[0], band.bottom), Point::new(right, band.top))
        };
        let hull = |(min, max): (Point, Point), (left, right): (Point, Point)| {
            (Point::new(min.x.min(left.x), min.y), Point::new(max.x.max(right.x), right.y))
        };
        self.iter().map(corners).reduce(hull).unwrap_or_default()
    }

    pub(super) fn translate(&mut self, offset: Point) {
        self.flips.iter_mut().for_each(|x| *x += offset.x);
        for extent in &mut self.extents {
            extent.bottom += offset.y;
            extent.top += offset.y;
        }
    }

    /// The cells for which `keep(in self, in other moved by shift)` holds.
    pub(super) fn combine(
        &self,
        other: &Self,
        shift: Point,
        keep: impl Fn(bool, bool) -> bool + Copy,
        most: usize,
    ) -> Result<Self, TooManyRects> {
        let (mut result, mut row) = (Self::default(), Row::new());
        let (mut ours, mut theirs, mut y) = (0, 0, i64::MIN);
        // What lies outside one side is dropped whole, so the sweep can skip it.
        let (needs_ours, needs_theirs) = (!keep(false, true), !keep(true, false));
        if let (true, Some(first)) = (needs_ours, self.get(0)) {
            (theirs, y) = (other.first_above(first.bottom - shift.y), first.bottom);
        }
        loop {
            let a = self.get(ours);
            let b = other.get(theirs);
            let b = b.map(|b| Band { bottom: b.bottom + shift.y, top: b.top + shift.y, ..b });
            if (a.is_none() && (needs_ours || b.is_none())) || (b.is_none() && needs_theirs) {
                return Ok(result);
            }
            let ((flips_a, until_a), (flips_b, until_b)) = (row_at(a, y), row_at(b, y));
            let top = until_a.min(until_b);
            let flips_b = if needs_ours { beside(flips_b, flips_a, -shift.x) } else { flips_b };
            let flips_a = if needs_theirs { beside(flips_a, flips_b, shift.x) } else { flips_a };
            merge_rows(flips_a, flips_b, shift.x, keep, &mut row);
            result.push_within(Band { bottom: y, top, flips: &row }, most)?;
            y = top;
            ours += usize::from(a.is_some_and(|a| a.top == y));
            theirs += usize::from(b.is_some_and(|b| b.top == y));
        }
    }

    /// The cells that have an odd number of `corners` at or below them and to their left.
    pub(super) fn from_corners(mut corners: Vec<Point>, most: usize) -> Result<Self, TooManyRects> {
        corners.sort_unstable_by_key(|corner| (corner.y, corner.x));
        let (mut result, mut row, mut next) = (Self::default(), Row::new(), Row::new());
        let (mut toggles, mut bottom) = (Row::new(), i64::MIN);
        for level in corners.chunk_by(|a, b| a.y == b.y) {
            result.push_within(Band { bottom, top: level[0].y, flips: &row }, most)?;
            bottom = level[0].y;
            toggles.clear();
            let repeats = level.chunk_by(|a, b| a.x == b.x);
            toggles.extend(repeats.filter(|same| same.len() % 2 == 1).map(|same| same[0].x));
            merge_rows(&row, &toggles, 0, |a, b| a != b, &mut next);
            std::mem::swap(&mut row, &mut next);
        }
        Ok(result)
    }
}

/// The flips that the next band has in row `y`, and the row where that stops being so.
fn row_at(band: Option<Band<'_>>, y: i64) -> (&[i64], i64) {
    match band {
        Some(band) if band.bottom <= y => (band.flips, band.top),
        Some(band) => (&[], band.bottom),
        None => (&[], i64::MAX),
    }
}

/// The spans of `row` that come within the reach of `other` moved by `shift`.
fn beside<'a>(row: &'a [i64], other: &[i64], shift: i64) -> &'a [i64] {
    let [left, .., right] = other else { return &[] };
    let spans = row.as_chunks::<2>().0;
    let spans = &spans[spans.partition_point(|span| span[1] <= left + shift)..];
    spans[..spans.partition_point(|span| span[0] < right + shift)].as_flattened()
}

/// Fills `row` with the flips of `keep(in a, in b moved by shift)`.
pub(super) fn merge_rows(
    a: &[i64],
    b: &[i64],
    shift: i64,
    keep: impl Fn(bool, bool) -> bool,
    row: &mut Row,
) {
    row.clear();
    let (mut passed_a, mut passed_b) = (0, 0);
    while passed_a < a.len() || passed_b < b.len() {
        let next_a = a.get(passed_a).copied().unwrap_or(i64::MAX);
        let next_b = b.get(passed_b).map_or(i64::MAX, |x| x + shift);
        let x = next_a.min(next_b);
        passed_a += usize::from(next_a == x);
        passed_b += usize::from(next_b == x);
        if keep(passed_a % 2 == 1, passed_b % 2 == 1) != (row.len() % 2 == 1) {
            row.push(x);
        }
    }
}
