//! Points and vectors.

use std::ops::{Add, Div, Mul, Neg, Sub};

/// A point, or the step from one point to another. `x` runs east and `y` north.
///
/// ```
/// use floor_geometry::Xy;
///
/// assert_eq!((Xy::new(4.0, 6.0) - Xy::new(1.0, 2.0)).length(), 5.0);
/// assert_eq!(Xy::at_angle(90.0), Xy::X.left());
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Xy {
    /// Eastward.
    pub x: f64,
    /// Northward.
    pub y: f64,
}

impl Xy {
    /// The origin.
    pub const ZERO: Self = Self::new(0.0, 0.0);
    /// One unit east.
    pub const X: Self = Self::new(1.0, 0.0);
    /// One unit north.
    pub const Y: Self = Self::new(0.0, 1.0);

    /// The point with these coordinates.
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// The unit vector this many degrees anticlockwise from east. It is exact at right angles.
    pub fn at_angle(degrees: f64) -> Self {
        let quarters = (degrees / 90.0).round();
        let (sin, cos) = (degrees - quarters * 90.0).to_radians().sin_cos();
        (0..quarters.rem_euclid(4.0) as u8).fold(Self::new(cos, sin), |unit, _| unit.left())
    }

    /// Its direction in degrees anticlockwise from east, from -180 to 180.
    pub fn angle(self) -> f64 {
        self.y.atan2(self.x).to_degrees()
    }

    /// The dot product.
    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    /// The cross product, which is positive if `other` points to its left.
    pub fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    /// Its length.
    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// How far it is from `other`.
    pub fn distance(self, other: Self) -> f64 {
        (self - other).length()
    }

    /// The same direction with a length of 1. Zero stays zero.
    #[must_use]
    pub fn unit(self) -> Self {
        let length = self.length();
        if length > 0.0 { self / length } else { Self::ZERO }
    }

    /// Turned a quarter anticlockwise.
    #[must_use]
    pub fn left(self) -> Self {
        Self::new(0.0 - self.y, self.x)
    }

    /// Turned a quarter clockwise.
    #[must_use]
    pub fn right(self) -> Self {
        Self::new(self.y, 0.0 - self.x)
    }

    /// Turned anticlockwise about the origin.
    #[must_use]
    pub fn turned(self, degrees: f64) -> Self {
        let unit = Self::at_angle(degrees);
        unit * self.x + unit.left() * self.y
    }

    /// The nearest point with whole coordinates.
    #[must_use]
    pub fn round(self) -> Self {
        Self::new(self.x.round() + 0.0, self.y.round() + 0.0)
    }
}

impl Add for Xy {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Xy {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Neg for Xy {
    type Output = Self;

    fn neg(self) -> Self {
        Self::ZERO - self
    }
}

impl Mul<f64> for Xy {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

impl Div<f64> for Xy {
    type Output = Self;

    fn div(self, divisor: f64) -> Self {
        Self::new(self.x / divisor, self.y / divisor)
    }
}

impl From<[f64; 2]> for Xy {
    fn from([x, y]: [f64; 2]) -> Self {
        Self::new(x, y)
    }
}

impl From<Xy> for [f64; 2] {
    fn from(point: Xy) -> Self {
        [point.x, point.y]
    }
}
