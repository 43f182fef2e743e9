//! The registry of proofs. Each has a file of its own, in the folder of its tier.

mod integrity;
mod tier1;
mod tier2;
mod tier3;
mod tier4;

use std::fmt;
use std::hash::{Hash, Hasher};

use serde::Serialize;

use crate::Severity;
use crate::scene::Scene;
use crate::verdict::Tally;

/// What nearly every proof needs.
mod prelude {
    pub(super) use super::{Proof, Tier};
    pub(super) use crate::Severity;
    pub(super) use crate::geometry::Body;
    pub(super) use crate::model::{Bounds, Element, ElementId, Relation, Role, Service};
    pub(super) use crate::scene::{Level, NO_GEOMETRY, Room, Scene};
    pub(super) use crate::tolerances::Unit;
    pub(super) use crate::verdict::Unproven::{self, Skipped};
    pub(super) use crate::verdict::{Tally, Verdict, Violation, fail_all, mm};
    pub(super) use crate::work::spend;
}

static REGISTRY: &[&Proof] = &[
    &integrity::unique_global_id::PROOF,
    &integrity::has_geometry::PROOF,
    &tier1::positive_extent::PROOF,
    &tier1::finite_coords::PROOF,
    &tier1::min_dimension::PROOF,
    &tier1::storey_z_band::PROOF,
    &tier2::no_duplicate_position::PROOF,
    &tier2::no_same_class_overlap::PROOF,
    &tier2::opening_contained::PROOF,
    &tier2::furniture_in_room::PROOF,
    &tier2::fixture_on_surface::PROOF,
    &tier2::pipe_in_host::PROOF,
    &tier2::wall_orientation::PROOF,
    &tier2::element_in_room::PROOF,
    &tier2::opening_mesh_in_bbox::PROOF,
    &tier2::drain_corner_alignment::PROOF,
    &tier2::wall_roof_intersection::PROOF,
    &tier2::roof_coverage::PROOF,
    &tier3::shape_identity::PROOF,
    &tier3::perimeter_closure::PROOF,
    &tier3::wall_coverage::PROOF,
    &tier3::room_has_door::PROOF,
    &tier3::perimeter_length::PROOF,
    &tier3::floor_area::PROOF,
    &tier3::waste_gradient::PROOF,
    &tier3::system_connected::PROOF,
    &tier3::vent_above_roof::PROOF,
    &tier3::lod_geometry::PROOF,
    &tier3::room_validity::PROOF,
    &tier3::building_completeness::PROOF,
    &tier4::dimension_range::PROOF,
    &tier4::tack_fidelity::PROOF,
    &tier4::guid_chain::PROOF,
    &tier4::relative_offset::PROOF,
    &tier4::surface_conformance::PROOF,
    &tier4::pattern_match::PROOF,
];

/// How much a proof needs to know.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(into = "u8")]
#[non_exhaustive]
pub enum Tier {
    /// Tier 0: whether elements can be told apart and have shapes.
    Integrity,
    /// Tier 1: each element by itself.
    Element,
    /// Tier 2: each element among its neighbours.
    Relation,
    /// Tier 3: rooms, storeys, systems and the whole building.
    Aggregate,
    /// Tier 4: against a reference, a vocabulary or a design surface.
    Reference,
}

/// The tier's number, 0 to 4.
impl From<Tier> for u8 {
    fn from(tier: Tier) -> Self {
        tier as Self
    }
}

/// A name that is not that of a proof or a tier.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there is no proof or tier named `{0}`; write an id such as P05, or tier0 to tier4")]
pub struct UnknownProof(String);

impl UnknownProof {
    /// The name as it was given.
    pub fn name(&self) -> &str {
        &self.0
    }
}

/// One entry of the registry.
///
/// ```
/// let proof = eyes_proofs::Proof::find("p5").unwrap();
/// assert_eq!(proof.code(), "P05_NO_DUPLICATE_POSITION");
/// assert_eq!(proof.severity(), eyes_proofs::Severity::Error);
/// ```
#[derive(Serialize)]
pub struct Proof {
    code: &'static str,
    tier: Tier,
    severity: Severity,
    /// What it looks at, as a plural that can follow "the model has no".
    #[serde(skip)]
    subjects: &'static str,
    what: &'static str,
    why: &'static str,
    #[serde(skip)]
    prove: fn(&Scene<'_>) -> Tally,
}

impl Proof {
    /// Every proof, by tier.
    pub fn all() -> impl Iterator<Item = &'static Self> {
        REGISTRY.iter().copied()
    }

    /// The proof with an id (`P05`, `P5`), a name or a code, in any letter case.
    pub fn find(name: &str) -> Option<&'static Self> {
        Self::all().find(|proof| {
            let short = proof.id().replacen("P0", "P", 1);
            let spellings = [proof.code, proof.id(), proof.name(), &short];
            spellings.iter().any(|spelling| spelling.eq_ignore_ascii_case(name.trim()))
        })
    }

    /// The id and the name, such as `P05_NO_DUPLICATE_POSITION`. Findings carry it.
    pub fn code(&self) -> &'static str {
        self.code
    }

    /// Such as `P05`.
    pub fn id(&self) -> &'static str {
        self.code.split_once('_').map_or(self.code, |(id, _)| id)
    }

    /// Such as `NO_DUPLICATE_POSITION`.
    pub fn name(&self) -> &'static str {
        self.code.split_once('_').map_or(self.code, |(_, name)| name)
    }

    /// The tier.
    pub fn tier(&self) -> Tier {
        self.tier
    }

    /// That of its findings: an error for a critical proof, else a warning.
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// What it proves, at the default tolerances.
    pub fn what(&self) -> &'static str {
        self.what
    }

    /// Why that matters.
    pub fn why(&self) -> &'static str {
        self.why
    }

    pub(crate) fn subjects(&self) -> &'static str {
        self.subjects
    }

    pub(crate) fn prove(&self, scene: &Scene<'_>) -> Tally {
        (self.prove)(scene)
    }

    /// The proofs that some names of proofs and tiers stand for.
    pub(crate) fn select(
        names: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<Vec<&'static Self>, UnknownProof> {
        let mut chosen = Vec::new();
        for name in names {
            let name = name.as_ref().trim();
            let is_in_tier =
                |proof: &&Self| name.eq_ignore_ascii_case(&format!("tier{}", u8::from(proof.tier)));
            let before = chosen.len();
            chosen.extend(Self::find(name).into_iter().chain(Self::all().filter(is_in_tier)));
            if chosen.len() == before {
                return Err(UnknownProof(name.to_owned()));
            }
        }
        Ok(chosen)
    }
}

impl PartialEq for Proof {
    fn eq(&self, other: &Self) -> bool {
        self.code == other.code
    }
}

impl Eq for Proof {}

impl Hash for Proof {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.code.hash(state);
    }
}

impl fmt::Debug for Proof {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.code)
    }
}
