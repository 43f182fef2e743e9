use std::ops::{Add, Mul, Sub};

use smallvec::{SmallVec, smallvec};

/// An unknown of a [`Store`](super::Store). Two variables are `==` only if they are the same one,
/// whatever values they may take.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Variable(pub(crate) usize);

impl Variable {
    /// How many variables its store had before this one.
    pub fn index(self) -> usize {
        self.0
    }
}

/// A sum of multiples of variables, plus a constant. Build one with `+`, `-` and `* number`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Linear {
    /// Each variable at most once.
    pub(crate) terms: SmallVec<[(Variable, f64); 2]>,
    pub(crate) constant: f64,
}

impl Linear {
    /// The constraint `self >= other`.
    pub fn at_least(self, other: impl Into<Linear>) -> Constraint {
        Constraint { excess: self - other, is_equation: false }
    }

    /// The constraint `self = other`.
    pub fn equals(self, other: impl Into<Linear>) -> Constraint {
        Constraint { excess: self - other, is_equation: true }
    }

    /// Not a number if a variable is not one of the point's.
    pub(crate) fn at(&self, point: &[f64]) -> f64 {
        let value = |variable: Variable| point.get(variable.0).copied().unwrap_or(f64::NAN);
        self.terms.iter().fold(self.constant, |sum, term| sum + term.1 * value(term.0))
    }
}

impl From<f64> for Linear {
    fn from(constant: f64) -> Self {
        Self { terms: SmallVec::new(), constant }
    }
}

impl From<Variable> for Linear {
    fn from(variable: Variable) -> Self {
        Self { terms: smallvec![(variable, 1.0)], constant: 0.0 }
    }
}

impl<T: Into<Linear>> Add<T> for Linear {
    type Output = Self;

    fn add(mut self, other: T) -> Self {
        let other = other.into();
        for (variable, factor) in other.terms {
            match self.terms.iter_mut().find(|term| term.0 == variable) {
                Some(term) => term.1 += factor,
                None => self.terms.push((variable, factor)),
            }
        }
        self.terms.retain(|term| term.1 != 0.0);
        self.constant += other.constant;
        self
    }
}

impl<T: Into<Linear>> Sub<T> for Linear {
    type Output = Self;

    fn sub(self, other: T) -> Self {
        self + other.into() * -1.0
    }
}

impl Mul<f64> for Linear {
    type Output = Self;

    fn mul(mut self, factor: f64) -> Self {
        self.terms.iter_mut().for_each(|term| term.1 *= factor);
        self.constant *= factor;
        self
    }
}

impl Sub for Variable {
    type Output = Linear;

    fn sub(self, other: Self) -> Linear {
        Linear::from(self) - other
    }
}

/// A linear equation or inequality, made by [`Linear::equals`] or [`Linear::at_least`].
#[derive(Clone, Debug, PartialEq)]
pub struct Constraint {
    /// Zero for an equation, zero or more otherwise.
    pub(super) excess: Linear,
    pub(super) is_equation: bool,
}

impl Constraint {
    /// The linear solver's own tolerance.
    const TOLERANCE: f64 = 1e-7;

    pub(super) fn holds_at(&self, point: &[f64]) -> bool {
        let excess = self.excess.at(point);
        excess >= -Self::TOLERANCE && (!self.is_equation || excess <= Self::TOLERANCE)
    }
}
