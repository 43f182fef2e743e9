//! What can be done with a [`Document`] or a [`Dwelling`].
//!
//! The types are at the bottom of the crate and the work is in its layers, so these methods are
//! here at the top, where no layer can call upwards through one.

use std::fmt;
use std::str::FromStr;

use crate::check::check_all;
use crate::resolve::resolve;
use crate::syntax::{self, Diagnostic, Diagnostics, Limits};
use crate::{Document, Dwelling, Options, Plan, Report, canonical, parse, text, to_world};

impl Document {
    /// Works out where everything is, giving one plan for each dwelling.
    ///
    /// This is not a check: rooms that overlap resolve. See [`Document::check`].
    ///
    /// # Errors
    /// Everything that has no place or no meaning, such as an open outline or an unknown name.
    pub fn resolve(&self) -> Result<Vec<Plan>, Diagnostics> {
        self.resolve_with(&Limits::default())
    }

    /// As [`Document::resolve`], under other limits.
    ///
    /// # Errors
    /// As [`Document::resolve`].
    pub fn resolve_with(&self, limits: &Limits) -> Result<Vec<Plan>, Diagnostics> {
        resolve(&self.dwellings, limits).whole(limits)
    }

    /// As [`check`](crate::check()), for a document that is already read or was built.
    pub fn check(&self, options: &Options) -> Report {
        check_all(&self.dwellings, options)
    }

    /// The text that every document with the same names and the same meaning prints.
    ///
    /// Comments, order, anchors and transforms vanish: each element is sorted by name and stands
    /// at its world cell.
    ///
    /// # Errors
    /// As [`Document::resolve`].
    ///
    /// ```
    /// let turned = planisyn::parse("< DWL.a | { < LIV.b | D: 30,40 | (Rotate 1) > } >")?;
    /// let walked = planisyn::parse("< DWL.a | { < LIV.b | P: E40 N30 W40 S30 > } >")?;
    /// assert_eq!(turned.canonical()?, walked.canonical()?);
    /// # Ok::<(), planisyn::syntax::Diagnostics>(())
    /// ```
    pub fn canonical(&self) -> Result<String, Diagnostics> {
        self.canonical_with(&Limits::default())
    }

    /// As [`Document::canonical`], under other limits.
    ///
    /// # Errors
    /// As [`Document::canonical`].
    pub fn canonical_with(&self, limits: &Limits) -> Result<String, Diagnostics> {
        canonical::text(&self.dwellings, limits)
    }

    /// The text of [its world](to_world), which the core alone can verify.
    ///
    /// # Errors
    /// As [`Document::resolve`] and [`to_world`].
    ///
    /// ```
    /// let recpol = planisyn::parse("< DWL.flat | { < LIV.den | D: 30,40 > } >")?.to_recpol()?;
    /// assert!(recpol.contains("MakeShape 1,1 : 30,40"));
    /// assert!(planisyn::verify::check(&recpol, &Default::default()).is_ok());
    /// # Ok::<(), planisyn::syntax::Diagnostics>(())
    /// ```
    pub fn to_recpol(&self) -> Result<String, Diagnostics> {
        Ok(to_world(&self.resolve()?)?.canonical())
    }
}

impl Dwelling {
    /// Works out where everything is.
    ///
    /// This is not a check: rooms that overlap resolve. See [`Dwelling::check`].
    ///
    /// # Errors
    /// Everything that has no place or no meaning, such as an open outline or an unknown name.
    pub fn resolve(&self) -> Result<Plan, Diagnostics> {
        let limits = Limits::default();
        let mut plans = resolve(std::slice::from_ref(self), &limits).whole(&limits)?;
        plans.pop().ok_or_else(|| Vec::new().into())
    }

    /// As [`check`](crate::check()), for one dwelling.
    pub fn check(&self, options: &Options) -> Report {
        check_all(std::slice::from_ref(self), options)
    }
}

impl Plan {
    /// A dwelling that resolves to this plan, with its parts in the same order. It is on a
    /// millimetre grid, and each part stands at its world cell, so one can be changed by itself.
    ///
    /// # Errors
    /// If a prerequisite cannot be read.
    pub fn to_dwelling(&self) -> Result<Dwelling, Diagnostics> {
        canonical::declared(self)
    }
}

impl FromStr for Document {
    type Err = Diagnostics;

    fn from_str(source: &str) -> Result<Self, Diagnostics> {
        parse(source)
    }
}

/// Reads a text that holds exactly one dwelling.
impl FromStr for Dwelling {
    type Err = Diagnostics;

    fn from_str(source: &str) -> Result<Self, Diagnostics> {
        match <[Self; 1]>::try_from(parse(source)?.dwellings) {
            Ok([only]) => Ok(only),
            Err(all) => {
                let message = format!("expected one dwelling, found {}", all.len());
                let finding = Diagnostic::error(syntax::codes::SYNTAX, message)
                    .at(all.get(1).and_then(Self::span));
                Err(finding.with_hint("read the text as a `Document`").into())
            }
        }
    }
}

/// Formatted PlaniSyn that reads back as an equal value.
impl fmt::Display for Dwelling {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&text::print(self))
    }
}

/// Formatted PlaniSyn that reads back as an equal value.
impl fmt::Display for Document {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&text::print_all(&self.dwellings))
    }
}
