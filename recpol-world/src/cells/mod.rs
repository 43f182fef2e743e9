//! Immutable sets of cells.

mod algebra;
mod bands;
mod connectivity;
mod morphology;
mod perimeter;
mod transform;

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use self::bands::Bands;
pub(crate) use self::bands::TooManyRects;
pub use self::morphology::Margins;
pub use self::perimeter::{Corner, Perimeter, Ring};
use crate::{Point, Rect};

/// An immutable set of cells, stored as bands of rectangles.
///
/// Its cost follows its outline and not its area, so a millimetre grid costs what a metre grid
/// does. Cloning and moving share the storage, and a plain rectangle needs none.
///
/// ```
/// use recpol_world::{CellSet, Rect};
///
/// let site = CellSet::from(Rect::sized(1_000_000, 1_000_000));
/// let ell = site.difference(&Rect::sized(500_000, 500_000).into());
/// assert_eq!(ell.area(), 750_000_000_000);
/// assert_eq!(ell.rects().count(), 2);
/// assert_eq!(ell.perimeter().corners().count(), 6);
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct CellSet {
    bounds: Rect,
    /// Relative to the bottom-left of `bounds`. `None` when the set fills its bounds.
    detail: Option<Arc<Bands>>,
}

impl CellSet {
    /// The set with no cells.
    pub fn empty() -> Self {
        Self::default()
    }

    /// The cells inside a closed outline whose sides run along the grid, by the even-odd rule.
    /// `None` if a side slopes.
    pub fn from_outline(vertices: &[Point]) -> Option<Self> {
        let mut corners = Vec::with_capacity(vertices.len());
        for (&from, &to) in vertices.iter().zip(vertices.iter().cycle().skip(1)) {
            if from.y == to.y {
                let side = Rect::between(from, to);
                corners.extend([side.min(), side.max()]);
            } else if from.x != to.x {
                return None;
            }
        }
        Some(Self::from_bands(Bands::from_corners(corners, usize::MAX).ok()?, Point::ORIGIN))
    }

    /// The set whose cells are those of `bands` moved by `origin`.
    fn from_bands(mut bands: Bands, origin: Point) -> Self {
        let (min, max) = bands.bounds();
        let bounds = Rect::between(origin + min, origin + max);
        if bands.rect_count() <= 1 {
            return bounds.into();
        }
        bands.translate(-min);
        Self { bounds, detail: Some(Arc::new(bands)) }
    }

    /// The bands, relative to the bottom-left of the bounds.
    fn bands(&self) -> Cow<'_, Bands> {
        match &self.detail {
            Some(bands) => Cow::Borrowed(bands),
            None => Cow::Owned(Bands::of_size(self.bounds.size())),
        }
    }

    /// The smallest rectangle that covers it. For the empty set, an empty one at the origin.
    #[inline]
    pub fn bounds(&self) -> Rect {
        self.bounds
    }

    /// Whether it holds no cell.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.bounds.is_empty()
    }

    /// Whether it is one solid rectangle.
    #[inline]
    pub fn is_rect(&self) -> bool {
        self.detail.is_none() && !self.is_empty()
    }

    /// How many cells it holds, saturating.
    pub fn area(&self) -> u64 {
        self.rects().fold(0, |sum, rect| sum.saturating_add(rect.area()))
    }

    /// How many rectangles [`CellSet::rects`] gives.
    pub fn rect_count(&self) -> usize {
        self.detail.as_ref().map_or(usize::from(self.is_rect()), |bands| bands.rect_count())
    }

    /// Disjoint rectangles that make it up, from the bottom and then from the left.
    /// Equal sets give the same rectangles.
    #[inline]
    pub fn rects(&self) -> impl Iterator<Item = Rect> + '_ {
        let origin = self.bounds.min();
        let pieces = self.detail.iter().flat_map(|bands| bands.iter()).flat_map(move |band| {
            let rect = move |[left, right]: [i64; 2]| {
                let (min, max) = (Point::new(left, band.bottom), Point::new(right, band.top));
                Rect::between(origin + min, origin + max)
            };
            band.spans().map(rect)
        });
        self.is_rect().then_some(self.bounds).into_iter().chain(pieces)
    }

    /// Whether it holds this cell.
    pub fn contains(&self, cell: Point) -> bool {
        let Point { x, y } = cell - self.bounds.min();
        let in_detail = |bands: &Arc<Bands>| {
            let band = bands.get(bands.first_above(y)).filter(|band| band.bottom <= y);
            band.is_some_and(|band| band.flips.partition_point(|&flip| flip <= x) % 2 == 1)
        };
        self.bounds.contains(cell) && self.detail.as_ref().is_none_or(in_detail)
    }
}

impl From<Rect> for CellSet {
    #[inline]
    fn from(rect: Rect) -> Self {
        Self { bounds: if rect.is_empty() { Rect::default() } else { rect }, detail: None }
    }
}

/// An arbitrary but stable order, so that lists of sets can be made canonical.
impl Ord for CellSet {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        let key = |set: &Self| (set.bounds.min(), set.bounds.max());
        key(self).cmp(&key(other)).then_with(|| self.detail.cmp(&other.detail))
    }
}

impl PartialOrd for CellSet {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

/// Its rectangles as `MakeShape` takes them.
impl fmt::Display for CellSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut rects = self.rects().enumerate();
        rects.try_for_each(|(at, rect)| write!(f, "{}{rect}", if at == 0 { "" } else { " ; " }))
    }
}

impl fmt::Debug for CellSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "CellSet({self})")
    }
}
