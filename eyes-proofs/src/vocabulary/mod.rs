//! Sizes and arrangements learned from sound models.

mod observe;

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use observe::{Observation, Parent};
pub(crate) use observe::{Observer, extents};

use crate::model::Role;
use crate::scene::Scene;
use crate::{Check, Model, Tolerances};

const FORMAT_VERSION: u32 = 1;

/// The least and the most of a measure.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "[f64; 2]")]
pub(crate) struct Range([f64; 2]);

impl TryFrom<[f64; 2]> for Range {
    type Error = String;

    fn try_from([least, most]: [f64; 2]) -> Result<Self, String> {
        match least <= most {
            true => Ok(Self([least, most])),
            false => Err(format!("the range from {least} to {most} is backwards")),
        }
    }
}

impl Range {
    /// To a tenth of a millimetre, which reads well and survives JSON exactly.
    fn of(value: f64) -> Self {
        Self([(value * 1e4).round() / 1e4 + 0.0; 2])
    }

    fn join(self, other: Self) -> Self {
        Self([self.least().min(other.least()), self.most().max(other.most())])
    }

    pub(crate) fn least(self) -> f64 {
        self.0[0]
    }

    pub(crate) fn most(self) -> f64 {
        self.0[1]
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Pattern {
    rise: Range,
    outset: Range,
    siblings: Range,
    instances: u64,
    sources: BTreeSet<String>,
}

/// The measure that is out of range, with the limit that it breaks.
pub(crate) enum Anomaly {
    Rise(f64),
    Outset(f64),
    Siblings(f64),
}

impl Pattern {
    fn of(seen: &Observation<'_>) -> Self {
        let [rise, outset, siblings] = [seen.rise, seen.outset, seen.siblings].map(Range::of);
        Self { rise, outset, siblings, instances: 0, sources: BTreeSet::new() }
    }

    fn learn(&mut self, seen: &Observation<'_>, source: &str) {
        self.rise = self.rise.join(Range::of(seen.rise));
        self.outset = self.outset.join(Range::of(seen.outset));
        self.siblings = self.siblings.join(Range::of(seen.siblings));
        self.instances = self.instances.saturating_add(1);
        self.sources.insert(source.to_owned());
    }

    pub(crate) fn anomaly(&self, seen: &Observation<'_>, limits: &Tolerances) -> Option<Anomaly> {
        let slack = limits.storey_band;
        let rise = seen.rise.clamp(self.rise.least() - slack, self.rise.most() + slack);
        let (outset, siblings) =
            (self.outset.most() + slack, self.siblings.most() * limits.dimension_ratio);
        (rise != seen.rise)
            .then_some(Anomaly::Rise(rise))
            .or((seen.outset > outset).then_some(Anomaly::Outset(outset)))
            .or((seen.siblings > siblings).then_some(Anomaly::Siblings(siblings)))
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct ClassEntry {
    extents: [Range; 3],
    patterns: BTreeMap<Parent, Pattern>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Stored {
    version: u32,
    classes: BTreeMap<String, ClassEntry>,
}

/// How an element compares with a vocabulary.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum PatternMatch {
    /// It is arranged as known elements were.
    Consistent {
        /// The share of the known elements of its class that follow this pattern.
        confidence: f64,
    },
    /// The vocabulary has no element of its class in such a parent.
    Novel,
    /// The pattern is known, and the element is outside its range.
    Anomalous,
}

/// Why a vocabulary could not be loaded.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum VocabularyError {
    /// The text is not a vocabulary. The cause gives the line and column.
    #[error("not a vocabulary: {0}")]
    Malformed(String),
    /// It is in another version of the format.
    #[error(
        "the vocabulary has format version {0}, and this program reads version \
         {FORMAT_VERSION}; learn it again"
    )]
    Version(u32),
}

/// What sound models have shown of each class: its sizes, for P24, and how it sits in its wall,
/// room, assembly or storey, for P33.
///
/// ```
/// use eyes_proofs::{Bounds, Check, Element, Model, Vocabulary};
///
/// let wall = |length| {
///     let bounds = Bounds::new([0.0; 3], [length, 0.2, 2.7]);
///     Model::from_iter([Element::new("w", "IfcWall").with_bounds(bounds)])
/// };
/// let mut vocabulary = Vocabulary::new();
/// vocabulary.learn("cottage", &wall(8.0));
/// let vocabulary = Vocabulary::from_json(&vocabulary.to_json())?;
///
/// let report = Check::new().vocabulary(&vocabulary).run(&wall(80.0));
/// assert_eq!(report.outcome("P24").unwrap().violated(), 1);
/// # Ok::<(), eyes_proofs::VocabularyError>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Vocabulary(Stored);

impl Vocabulary {
    /// A vocabulary that knows nothing.
    pub fn new() -> Self {
        Self(Stored { version: FORMAT_VERSION, classes: BTreeMap::new() })
    }

    /// Widens the ranges to take in a model, which should be sound. `source` names it in the file.
    pub fn learn(&mut self, source: &str, model: &Model) {
        let check = Check::new();
        let scene = Scene::new(model, &check);
        let observer = Observer::new(&scene);
        for id in scene.members(Role::BUILT).into_iter().filter(|&id| scene.has_body(id)) {
            let extents = extents(scene.body(id)).map(Range::of);
            let class = model[id].specific_class().family().to_owned();
            let entry = self
                .0
                .classes
                .entry(class)
                .or_insert(ClassEntry { extents, patterns: BTreeMap::new() });
            entry.extents = std::array::from_fn(|rank| entry.extents[rank].join(extents[rank]));
            if let Some(seen) = observer.observe(id) {
                entry
                    .patterns
                    .entry(seen.parent)
                    .or_insert_with(|| Pattern::of(&seen))
                    .learn(&seen, source);
            }
        }
    }

    /// How many classes it knows.
    pub fn class_count(&self) -> usize {
        self.0.classes.len()
    }

    /// How many patterns it knows.
    pub fn pattern_count(&self) -> usize {
        self.0.classes.values().map(|entry| entry.patterns.len()).sum()
    }

    /// How each element compares, in the order of [`Model::elements`]. `None` stands for one that
    /// is not a solid, or that nothing holds.
    pub fn matches(&self, model: &Model, tolerances: &Tolerances) -> Vec<Option<PatternMatch>> {
        let check = Check::new();
        let scene = Scene::new(model, &check);
        let observer = Observer::new(&scene);
        let mut matches = vec![None; model.elements().len()];
        for id in scene.members(Role::BUILT) {
            matches[id.index()] = observer.observe(id).map(|seen| self.match_of(&seen, tolerances));
        }
        matches
    }

    /// The vocabulary as JSON, with its format version. Lengths are metres.
    pub fn to_json(&self) -> String {
        // Strings, numbers and maps with string keys cannot fail to serialize.
        serde_json::to_string_pretty(&self.0).unwrap_or_default() + "\n"
    }

    /// Loads what [`Self::to_json`] wrote.
    pub fn from_json(text: &str) -> Result<Self, VocabularyError> {
        #[derive(Deserialize)]
        struct Header {
            version: u32,
        }
        let text = text.trim_start_matches('\u{feff}');
        let malformed = |error: serde_json::Error| VocabularyError::Malformed(error.to_string());
        match serde_json::from_str::<Header>(text).map_err(malformed)?.version {
            FORMAT_VERSION => serde_json::from_str(text).map(Self).map_err(malformed),
            other => Err(VocabularyError::Version(other)),
        }
    }

    /// The ranges of a class's extents, unless a file has given them negative ends.
    pub(crate) fn sizes_of(&self, class: &str) -> Option<[Range; 3]> {
        let extents = self.0.classes.get(class)?.extents;
        extents.iter().all(|range| range.least() >= 0.0).then_some(extents)
    }

    pub(crate) fn pattern_of(&self, seen: &Observation<'_>) -> Option<&Pattern> {
        self.0.classes.get(seen.class)?.patterns.get(&seen.parent)
    }

    fn match_of(&self, seen: &Observation<'_>, limits: &Tolerances) -> PatternMatch {
        match self.pattern_of(seen) {
            None => PatternMatch::Novel,
            Some(pattern) if pattern.anomaly(seen, limits).is_some() => PatternMatch::Anomalous,
            Some(pattern) => {
                let of_class = self.0.classes[seen.class].patterns.values();
                let total: f64 = of_class.map(|pattern| pattern.instances as f64).sum();
                PatternMatch::Consistent { confidence: pattern.instances as f64 / total.max(1.0) }
            }
        }
    }
}

impl Default for Vocabulary {
    fn default() -> Self {
        Self::new()
    }
}
