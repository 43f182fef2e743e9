//! What the shape of a door shows of its jambs, its leaves and its sill.

use std::collections::BTreeMap;

use planisyn::geometry::Frame;

use crate::import::solid::Solid;
use crate::plane::{Oblong, Span};

/// A door is cut this far above its foot, in millimetres: over a sill, and through bottom rails.
const CUT: f64 = 80.0;
/// Pieces in one plane that are no further apart than this, in millimetres, are one panel.
const JOINT: f64 = 1.5;
/// A leaf is at least this wide and at most this thick, in millimetres.
const NARROWEST_LEAF: f64 = 300.0;
const THICKEST_LEAF: f64 = 120.0;
/// A jamb is no wider and no deeper than this, in millimetres.
const WIDEST_JAMB: f64 = 200.0;
const DEEPEST_JAMB: f64 = 450.0;
/// A jamb stands no further than this from the side of its hole, in millimetres.
const PACKING: f64 = 25.0;

/// Distances are along the wall.
#[derive(Default)]
pub(super) struct Drawn {
    /// How far the jambs reach into the hole from each end.
    pub(super) jambs: [f64; 2],
    /// The panels that stand in line with the wall, whether or not they open.
    pub(super) panels: Vec<Span>,
    /// The height of a strip across its foot.
    pub(super) sill: Option<i64>,
}

impl Drawn {
    pub(super) fn of(door: &Solid, frame: Frame, hole: Span) -> Self {
        let (mut cuts, mut sill) = (Vec::new(), None);
        for piece in door.pieces() {
            let height = piece.top - door.bottom;
            if (height as f64) < CUT && 2.0 * piece.extent(frame.x_axis()).length() > hole.length()
            {
                sill = sill.max(Some(height));
            }
            let section = piece.section(door.bottom as f64 + CUT);
            cuts.extend(joined(
                section.iter().map(|it| Oblong::round(&[it.from, it.to], frame.x_axis())).collect(),
            ));
        }
        // Stiles, rails and boards that are drawn one by one have the faces of their leaf.
        let mut planes: BTreeMap<[i64; 2], Vec<Oblong>> = BTreeMap::new();
        for cut in cuts {
            planes
                .entry(cut.across.ends().map(|it| (it + 0.25).floor() as i64))
                .or_default()
                .push(cut);
        }
        let cuts: Vec<Oblong> = planes.into_values().flat_map(joined).collect();

        let is_jamb =
            |it: &&Oblong| it.along.length() <= WIDEST_JAMB && it.across.length() <= DEEPEST_JAMB;
        let reaches = |from: fn(Span, Span) -> Span| {
            let inwards = cuts.iter().filter(is_jamb).map(|it| from(hole, it.along));
            inwards.filter(|it| it.low <= PACKING).map(|it| it.high).fold(0.0, f64::max)
        };
        let jambs = [
            reaches(|hole, it| Span::new(it.low - hole.low, it.high - hole.low)),
            reaches(|hole, it| Span::new(hole.high - it.low, hole.high - it.high)),
        ];
        let is_panel = |it: &&Oblong| {
            it.along.length() >= NARROWEST_LEAF && it.across.length() <= THICKEST_LEAF
        };
        let panels = cuts.iter().filter(is_panel).filter_map(|it| it.along.shared(hole));
        Self { jambs, panels: panels.filter(|it| it.length() >= NARROWEST_LEAF).collect(), sill }
    }
}

/// The boxes round those that touch along the wall.
fn joined(mut boxes: Vec<Oblong>) -> Vec<Oblong> {
    boxes.sort_by(|a, b| a.along.low.total_cmp(&b.along.low));
    boxes.dedup_by(|next, kept| {
        let touches = next.along.low <= kept.along.high + JOINT;
        if touches {
            (kept.along, kept.across) =
                (kept.along.hull(next.along), kept.across.hull(next.across));
        }
        touches
    });
    boxes
}
