//! An element before and after.

use super::{Band, Change, PairedBy};
use crate::compare::{labels, traced};
use crate::geometry::{NOISE, greatest, sub};
use crate::model::{Element, ElementId, Model, Role};
use crate::verdict::rounded;
use crate::{Subject, Tolerances};

/// A change of surface area by this share is a change of shape, not of tessellation.
const RESHAPED: f64 = 0.01;

pub(super) struct Pair<'m> {
    pub(super) models: [&'m Model; 2],
    pub(super) ids: [ElementId; 2],
    pub(super) tolerances: &'m Tolerances,
}

impl Pair<'_> {
    pub(super) fn elements(&self) -> [&Element; 2] {
        [0, 1].map(|side| &self.models[side][self.ids[side]])
    }

    pub(super) fn paired_by(&self) -> PairedBy {
        let [old, new] = self.elements();
        let has_same_id = old.guid() == new.guid() && !old.guid().is_empty();
        if has_same_id || self.is_traced() { PairedBy::GlobalId } else { PairedBy::Position }
    }

    /// Whether one names the other as its original.
    fn is_traced(&self) -> bool {
        let [old, new] = self.elements();
        new.original_guid() == Some(old.guid()) || old.original_guid() == Some(new.guid())
    }

    pub(super) fn change(&self, has_fresh_ids: bool) -> Option<Change> {
        let mut details = Vec::new();
        let distance = self.compare_geometry(&mut details);
        self.compare_labels(has_fresh_ids, &mut details);
        let band = match distance {
            Some(moved) if moved <= self.tolerances.exact + NOISE => Band::Exact,
            Some(moved) if moved <= self.tolerances.drift + NOISE => Band::Drift,
            _ if self.elements().iter().all(|element| element.bounds().is_none()) => Band::Exact,
            _ => Band::Shift,
        };
        (!details.is_empty()).then(|| {
            let [old, new] =
                [0, 1].map(|side| Some(Subject::new(self.models[side], self.ids[side])));
            let distance = distance.map(|metres| rounded(metres * 1000.0));
            Change { band, old, new, paired_by: Some(self.paired_by()), distance, details }
        })
    }

    /// Returns the distance that decides the band.
    fn compare_geometry(&self, details: &mut Vec<String>) -> Option<f64> {
        let [old, new] = self.elements();
        let (before, now) = match [old, new].map(|e| e.bounds().filter(crate::Bounds::is_finite)) {
            [Some(before), Some(now)] => (before, now),
            [None, None] => return None,
            [before, _] => {
                details.push(format!(
                    "{} its geometry",
                    if before.is_some() { "lost" } else { "gained" }
                ));
                return None;
            }
        };
        let exact = self.tolerances.exact + NOISE;
        let largest = |vector: [f64; 3]| greatest(vector.map(f64::abs));
        let (shift, growth) = (sub(now.centre(), before.centre()), sub(now.size(), before.size()));
        let deviation = now.deviation(&before);
        if deviation > exact {
            for (verb, vector) in [("moved", shift), ("resized", growth)] {
                if largest(vector) > exact / 2.0 {
                    let [x, y, z] = vector.map(|metres| (metres * 1e4).round() / 10.0 + 0.0);
                    details.push(format!("{verb} by ({x}, {y}, {z}) mm"));
                }
            }
        } else if let Some((a, b)) = old.mesh().zip(new.mesh()) {
            let (a, b) = (a.surface_area(), b.surface_area());
            if (a - b).abs() > RESHAPED * a.max(b) {
                details.push(format!(
                    "reshaped within its box: its surface went from {a:.2} to {b:.2} m2"
                ));
            }
        }
        // Exports differ in how much frame and trim they draw, but agree on the centre.
        let is_hosted = matches!(new.class().role(), Role::Door | Role::Window);
        Some(if is_hosted { largest(shift) } else { deviation })
    }

    fn compare_labels(&self, has_fresh_ids: bool, details: &mut Vec<String>) {
        let [old, new] = self.elements();
        let storeys = [0, 1].map(|side| {
            self.models[side].storey_of(self.elements()[side]).map_or("", |s| s.name())
        });
        let name = if has_fresh_ids { traced::product_name } else { Element::name };
        let labels = [
            ("class", [old, new].map(|element| element.class().name())),
            ("storey", storeys),
            ("name", [old, new].map(name)),
            (
                "GlobalId",
                [old, new].map(
                    |element| if has_fresh_ids || self.is_traced() { "" } else { element.guid() },
                ),
            ),
        ];
        for (label, [before, now]) in labels.into_iter().filter(|(_, [a, b])| a != b) {
            details.push(format!("{label} changed from \"{before}\" to \"{now}\""));
        }
        details.extend(labels::changes([old, new]));
    }
}
