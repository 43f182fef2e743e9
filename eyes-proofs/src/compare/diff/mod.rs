//! What changed between two versions of a model.

mod pair;

use std::fmt;

use serde::Serialize;

use self::pair::Pair;
use super::Counterparts;
use super::labels::Unseen;
use crate::finding::Printable;
use crate::model::{Element, ElementId, Model, Relation};
use crate::{Subject, Tolerances};

/// Below this share of common GlobalIds, the ids were made afresh.
const KEPT_IDS: f64 = 0.25;
/// With fresh ids, how far in metres an element may have moved and still be taken for the same.
const FARTHEST_MOVE: f64 = 1.0;

/// How far an element is from where it was.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
#[non_exhaustive]
pub enum Band {
    /// Within 1 mm.
    Exact,
    /// Within 50 mm.
    Drift,
    /// Farther.
    Shift,
    /// Only in the old model.
    Missing,
    /// Only in the new model.
    Extra,
}

impl fmt::Display for Band {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_uppercase())
    }
}

/// How two elements were recognised as the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum PairedBy {
    /// They have the same GlobalId.
    GlobalId,
    /// They have the same class and nearly the same position.
    Position,
}

/// One element that is not as it was.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Change {
    band: Band,
    old: Option<Subject>,
    new: Option<Subject>,
    paired_by: Option<PairedBy>,
    /// In millimetres.
    distance: Option<f64>,
    details: Vec<String>,
}

impl Change {
    /// How far it moved. An element in the `Exact` band has changed in some other way.
    pub fn band(&self) -> Band {
        self.band
    }

    /// The element in the old model.
    pub fn before(&self) -> Option<&Subject> {
        self.old.as_ref()
    }

    /// The element in the new model.
    pub fn after(&self) -> Option<&Subject> {
        self.new.as_ref()
    }

    /// How the two were paired, if there are two.
    pub fn paired_by(&self) -> Option<PairedBy> {
        self.paired_by
    }

    /// In millimetres, the most that a face of its box moved; for a door or window, its centre.
    pub fn distance(&self) -> Option<f64> {
        self.distance
    }

    /// Each difference in words: position, size, shape, class, storey, name, GlobalId, attributes
    /// and properties.
    pub fn details(&self) -> &[String] {
        &self.details
    }
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:7}", self.band)?;
        if let Some(subject) = self.new.as_ref().or(self.old.as_ref()) {
            write!(f, " {subject}")?;
        }
        self.details.iter().try_for_each(|detail| write!(f, "\n        {}", Printable(detail)))
    }
}

/// The differences between two models. It displays as a list of changes and a summary.
///
/// ```
/// use eyes_proofs::{Band, Bounds, Diff, Element, Model, Tolerances};
///
/// let wall_at = |y| {
///     let bounds = Bounds::new([0.0, y, 0.0], [4.0, y + 0.2, 2.7]);
///     Model::from_iter([Element::new("w", "IfcWall").with_bounds(bounds)])
/// };
/// let diff = Diff::new(&wall_at(0.0), &wall_at(0.02), &Tolerances::default());
/// assert_eq!(diff.count(Band::Drift), 1);
/// assert_eq!(diff.changes()[0].details(), ["moved by (0, 20, 0) mm"]);
/// ```
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Diff {
    paired_by_global_id: usize,
    paired_by_position: usize,
    unchanged: usize,
    changes: Vec<Change>,
    not_compared: Vec<String>,
}

impl Diff {
    /// Pairs elements by GlobalId, and the rest by class and position: within the `drift`
    /// tolerance, or within 1 m if the ids were made afresh. An opening that a door or window
    /// fills goes with its filling and is not listed.
    pub fn new(old: &Model, new: &Model, tolerances: &Tolerances) -> Self {
        let mut pairs = Counterparts::by_guid(old, new);
        let kept = new.iter().filter_map(|(id, _)| pairs.old_of(id)).count();
        let has_fresh_ids =
            kept as f64 <= KEPT_IDS * old.elements().len().min(new.elements().len()) as f64;
        pair_by_position(
            &mut pairs,
            [old, new],
            if has_fresh_ids { FARTHEST_MOVE } else { tolerances.drift },
        );

        let mut diff = Self {
            paired_by_global_id: 0,
            paired_by_position: 0,
            unchanged: 0,
            changes: Vec::new(),
            not_compared: Vec::new(),
        };
        let mut unseen = Unseen::default();
        for id in listed(old) {
            let Some(partner) = pairs.new_of(id) else {
                diff.changes.push(lone(Band::Missing, Some(Subject::new(old, id)), None));
                continue;
            };
            let pair = Pair { models: [old, new], ids: [id, partner], tolerances };
            unseen.count(pair.elements());
            *match pair.paired_by() {
                PairedBy::GlobalId => &mut diff.paired_by_global_id,
                PairedBy::Position => &mut diff.paired_by_position,
            } += 1;
            match pair.change(has_fresh_ids) {
                Some(change) => diff.changes.push(change),
                None => diff.unchanged += 1,
            }
        }
        let added = listed(new).filter(|&id| pairs.old_of(id).is_none());
        diff.changes.extend(added.map(|id| lone(Band::Extra, None, Some(Subject::new(new, id)))));
        diff.not_compared = unseen.in_words();
        diff
    }

    /// Whether nothing changed. Ids made afresh throughout are not a change.
    pub fn is_empty(&self) -> bool {
        self.changes.is_empty()
    }

    /// The changes in the order of the old model, then the new elements.
    pub fn changes(&self) -> &[Change] {
        &self.changes
    }

    /// What may have changed without being listed, in words.
    pub fn not_compared(&self) -> &[String] {
        &self.not_compared
    }

    /// How many elements are in a band. Unchanged ones count as `Exact`.
    pub fn count(&self, band: Band) -> usize {
        let unchanged = if band == Band::Exact { self.unchanged } else { 0 };
        unchanged + self.changes.iter().filter(|change| change.band == band).count()
    }

    /// How many pairs were made in one way.
    pub fn paired(&self, by: PairedBy) -> usize {
        match by {
            PairedBy::GlobalId => self.paired_by_global_id,
            PairedBy::Position => self.paired_by_position,
        }
    }
}

impl fmt::Display for Diff {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.changes.iter().try_for_each(|change| writeln!(f, "{change}"))?;
        writeln!(f, "not compared: {}", self.not_compared.join("; "))?;
        let bands = [Band::Exact, Band::Drift, Band::Shift, Band::Missing, Band::Extra];
        let counts =
            bands.map(|band| format!("{} {}", self.count(band), band.to_string().to_lowercase()));
        let Self { paired_by_global_id: by_id, paired_by_position: by_place, .. } = self;
        writeln!(
            f,
            "{}; paired {by_id} by GlobalId and {by_place} by class and position",
            counts.join(", ")
        )
    }
}

fn pair_by_position(pairs: &mut Counterparts, models: [&Model; 2], reach: f64) {
    let class = |element| Some(Element::class(element).family());
    let named = |element| Some((class(element)?, super::traced::product_name(element)));
    pairs.pair_alike(models, named, reach, |_, _| true);
    pairs.pair_alike(models, class, reach, |_, _| true);
    let shapeless = |element| named(element).filter(|_| Element::bounds(element).is_none());
    pairs.pair_alike(models, shapeless, f64::INFINITY, |_, _| true);
}

fn listed(model: &Model) -> impl Iterator<Item = ElementId> {
    model.iter().map(|(id, _)| id).filter(|&id| model.sources(id, Relation::Fills).is_empty())
}

fn lone(band: Band, old: Option<Subject>, new: Option<Subject>) -> Change {
    Change { band, old, new, paired_by: None, distance: None, details: Vec::new() }
}
