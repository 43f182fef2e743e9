//! How to check.

use crate::Units;
use crate::rules::Pack;
use crate::syntax::Limits;

/// How to check.
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
pub struct Options<'a> {
    packs: &'a [Pack],
    units: Option<Units>,
    lenient: bool,
    limits: Limits,
}

impl<'a> Options<'a> {
    /// Checks every dwelling against this pack. With none, a dwelling's `category` picks one.
    pub fn with_pack(self, pack: impl Into<Option<&'a Pack>>) -> Self {
        self.with_packs(pack.into().map_or(&[], std::slice::from_ref))
    }

    /// Checks every dwelling against each of these packs, measuring it once for them all.
    pub fn with_packs(self, packs: &'a [Pack]) -> Self {
        Self { packs, ..self }
    }

    /// Words every pack's findings in these units. With none, each pack uses its own.
    pub fn with_units(self, units: impl Into<Option<Units>>) -> Self {
        Self { units: units.into(), ..self }
    }

    /// Leaves out what is broken, warns of it and goes on. A missed rule is still an error.
    pub fn lenient(self, lenient: bool) -> Self {
        Self { lenient, ..self }
    }

    /// Under other limits.
    pub fn with_limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }

    /// The first pack that was given, if any.
    pub fn pack(&self) -> Option<&'a Pack> {
        self.packs.first()
    }

    /// Every pack that was given.
    pub fn packs(&self) -> &'a [Pack] {
        self.packs
    }

    /// The units that were asked for, if any.
    pub fn units(&self) -> Option<Units> {
        self.units
    }

    /// Whether what is broken only warns.
    pub fn is_lenient(&self) -> bool {
        self.lenient
    }

    /// The limits in force.
    pub fn limits(&self) -> &Limits {
        &self.limits
    }
}
