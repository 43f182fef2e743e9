//! A named set of rules.

use std::str::FromStr;
use std::sync::Arc;

use serde::{Serialize, Serializer};

use super::group::Group;
use super::{Report, Rule, builtin, check, load};
use crate::syntax::{Diagnostics, Limits};
use crate::{Category, Plan, Units};

/// The rules of one standard, and a list of what they leave out. It is cheap to clone.
///
/// ```
/// use planisyn::rules::Pack;
///
/// let pack = Pack::builtin("ada-2010").unwrap();
/// assert_eq!(pack.rule("ADA-DOOR-WIDTH").unwrap().clause(), Some("404.2.3"));
/// ```
#[derive(Clone, Debug)]
pub struct Pack(pub(super) Arc<Contents>);

#[derive(Clone, Debug, Default, Serialize)]
pub(super) struct Contents {
    pub(super) name: String,
    pub(super) title: String,
    pub(super) description: Option<String>,
    pub(super) references: Vec<String>,
    pub(super) classes: Vec<String>,
    pub(super) rules: Vec<Rule>,
    pub(super) not_checked: Vec<Omission>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) reach: Option<i64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) headroom: Option<i64>,
    #[serde(rename = "wheeled", skip_serializing_if = "std::ops::Not::not")]
    pub(super) is_wheeled: bool,
    #[serde(rename = "lived_in", skip_serializing_if = "std::ops::Not::not")]
    pub(super) is_lived_in: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) units: Option<Units>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(super) groups: Vec<Group>,
}

/// Something that a standard asks and its pack does not check.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Omission {
    pub(super) what: String,
    pub(super) why: String,
}

impl Omission {
    /// The requirement.
    pub fn what(&self) -> &str {
        &self.what
    }

    /// Why it is not checked.
    pub fn why(&self) -> &str {
        &self.why
    }
}

impl Pack {
    /// The version of the file format that this crate reads.
    pub const VERSION: i64 = 1;

    /// What every report must say of itself.
    pub const NOTICE: &str = "This is a design aid, not a certificate of compliance.";

    /// Reads a pack from TOML.
    ///
    /// # Errors
    /// Every fault in the text, each with its place.
    pub fn parse(text: &str) -> Result<Self, Diagnostics> {
        Self::parse_with(text, &Limits::default())
    }

    /// As [`Pack::parse`], under other limits.
    ///
    /// # Errors
    /// Every fault in the text, or `ERR_LIMIT`.
    pub fn parse_with(text: &str, limits: &Limits) -> Result<Self, Diagnostics> {
        load::pack(text, limits, Self::builtin)
    }

    /// The built-in pack of this name.
    pub fn builtin(name: &str) -> Option<&'static Self> {
        builtin::listed(name)
    }

    /// The names of the built-in packs.
    pub fn builtin_names() -> impl Iterator<Item = &'static str> {
        builtin::names()
    }

    /// Every built-in pack.
    pub fn builtins() -> impl Iterator<Item = &'static Self> {
        Self::builtin_names().filter_map(Self::builtin)
    }

    /// The built-in pack for a design category.
    pub fn for_category(category: Category) -> &'static Self {
        builtin::for_category(category)
    }

    /// Checks every rule against a plan.
    pub fn check(&self, plan: &Plan) -> Report {
        check::run([self], plan, None).swap_remove(0)
    }

    /// The units that its standard is written in, and that its reports use unless told otherwise.
    pub fn units(&self) -> Units {
        self.0.units.unwrap_or_default()
    }

    /// Its name, such as `ada-2010`.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// Its name in words.
    pub fn title(&self) -> &str {
        &self.0.title
    }

    /// What it covers, and how far it can be trusted.
    pub fn description(&self) -> Option<&str> {
        self.0.description.as_deref()
    }

    /// The documents that its figures were taken from.
    pub fn references(&self) -> &[String] {
        &self.0.references
    }

    /// Its rules, with those of any pack that it extends.
    pub fn rules(&self) -> &[Rule] {
        &self.0.rules
    }

    /// The rule with this id, in any letter case. The SDA packs share ids, with different figures.
    pub fn rule(&self, id: &str) -> Option<&Rule> {
        self.rules().iter().find(|rule| rule.id().eq_ignore_ascii_case(id))
    }

    /// The width of route that floor must be reached by, for a circle or a space on it to count.
    ///
    /// It is the pack's `reach`, or else the least `route_width` that any of its rules asks for.
    ///
    /// ```
    /// use planisyn::rules::Pack;
    ///
    /// assert_eq!(Pack::builtin("sda-fully-accessible").unwrap().route_width(), Some(1200));
    /// ```
    pub fn route_width(&self) -> Option<i64> {
        self.0.reach.or_else(|| self.rules().iter().filter_map(Rule::least_route_width).min())
    }

    /// What its standard asks that it does not check.
    pub fn not_checked(&self) -> &[Omission] {
        &self.0.not_checked
    }
}

impl FromStr for Pack {
    type Err = Diagnostics;

    fn from_str(text: &str) -> Result<Self, Diagnostics> {
        Self::parse(text)
    }
}

impl Serialize for Pack {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}
