//! The clear width of a door: the least that its lining, its panels and its shape each leave.

use planisyn::Leaf;

use super::drawn::Drawn;
use super::operation::Operation;
use super::stated::Panel;
use crate::plane::{NOISE, Span};

/// A leaf is taken to be at least this thick, in millimetres. It is part of the allowance.
const LEAF: f64 = 40.0;
/// A panel with this share of the frame fills it, and one of a pair with this share is the main one.
const FILLS: f64 = 0.9;
const MAIN_LEAF: f64 = 0.55;

/// All that is known of a door. Distances run along the wall, from the door's left to its right.
pub(super) struct Evidence<'a> {
    pub(super) hole: Span,
    pub(super) operation: Operation,
    pub(super) panels: &'a [Panel<'a>],
    pub(super) lining: Option<i64>,
    pub(super) drawn: &'a Drawn,
    pub(super) stated: Option<i64>,
    /// What frame and leaf take together, at least.
    pub(super) allowance: i64,
}

/// The way through a door.
pub(super) struct Clear {
    /// The part of the hole that opens.
    pub(super) part: Span,
    pub(super) width: i64,
    pub(super) leaf: Leaf,
    /// How the width was estimated, unless it is stated.
    pub(super) basis: Option<String>,
}

impl Evidence<'_> {
    pub(super) fn clear(&self) -> Clear {
        let allowance = self.allowance as f64;
        let usual_jamb = (allowance - LEAF).max(0.0) / 2.0;
        let lining = self.lining.map_or(0.0, |it| it as f64);
        let jambs = self.drawn.jambs.map(|drawn| drawn.max(lining).min(self.hole.length() / 2.0));
        let has_thick_frame = jambs[0] + jambs[1] > 2.0 * usual_jamb + NOISE;
        let [left, right] =
            if has_thick_frame { jambs } else { [usual_jamb.min(self.hole.length() / 2.0); 2] };
        let frame = Span::new(self.hole.low + left, self.hole.high - right);

        let one_leaf = self.one_leaf(frame);
        let is_pair = self.operation.is_pair && one_leaf.is_none();
        let leaf = match self.operation.action {
            Leaf::Single if is_pair => Leaf::Double,
            action => action,
        };
        let part = one_leaf.map_or(self.hole, |(part, _)| part);
        if let Some(stated) =
            self.stated.filter(|&it| it as f64 <= self.most_possible(lining) + 1.0)
        {
            // Half of a pair's width is that of the leaf that is used.
            let is_of_one = leaf == Leaf::Double && stated as f64 <= MAIN_LEAF * frame.length();
            let is_of_both =
                self.operation.is_pair && leaf == Leaf::Single && stated as f64 > part.length();
            let (part, leaf) = match () {
                () if is_of_one => (Span::new(frame.low, frame.middle()), Leaf::Single),
                () if is_of_both => (self.hole, Leaf::Double),
                () if stated as f64 > part.length() => (self.hole, leaf),
                () => (part, leaf),
            };
            return Clear { part, width: stated, leaf, basis: None };
        }

        let thickest =
            self.panels.iter().filter_map(|it| it.thickness).fold(LEAF.min(allowance), f64::max);
        let leaves =
            if is_pair { 2.0 } else { 1.0 } * if leaf == Leaf::Folding { 2.0 } else { 1.0 };
        let (opens, basis) = match one_leaf {
            Some((part, basis)) => (part.length(), format!("{basis}, less frame and leaf")),
            None if has_thick_frame || leaves > 1.0 || thickest > LEAF => {
                (frame.length(), "the overall width less its frame and leaves".to_owned())
            }
            None => (frame.length(), format!("the overall width less {} mm", self.allowance)),
        };
        let width = (opens - leaves * thickest + NOISE).floor() as i64;
        Clear { part, width: width.max(1), leaf, basis: Some(basis) }
    }

    /// No stated width is believed beyond what the door's own lining and fixed panels leave.
    fn most_possible(&self, lining: f64) -> f64 {
        let fixed: f64 =
            self.panels.iter().filter(|it| !it.opens()).filter_map(|it| it.share).sum();
        (self.hole.length() - 2.0 * lining) * (1.0 - fixed)
    }

    /// The one leaf that counts, and how that is known, if it takes only part of the frame.
    fn one_leaf(&self, frame: Span) -> Option<(Span, &'static str)> {
        let Operation { is_pair, has_fixed_panel, action, .. } = self.operation;
        // Two sliding panels may pass each other, and then only one is ever out of the way.
        let is_part = has_fixed_panel || is_pair && action == Leaf::Sliding;
        let is_telling = |leaf: &Span| {
            let share = leaf.length() / frame.length();
            let is_one_of_two = is_pair
                && !is_part
                && (action != Leaf::Single || (1.0 - MAIN_LEAF..MAIN_LEAF).contains(&share));
            share < FILLS && !is_one_of_two
        };
        let stated =
            self.stated_leaf(frame).filter(is_telling).map(|it| (it, "the panel that opens"));
        let drawn = self
            .drawn_leaf(stated.is_some())
            .filter(is_telling)
            .map(|it| (it, "the leaf as it is drawn"));
        let half = is_part.then(|| (self.at_hinge(frame, 0.5), "half the overall width"));
        let narrowest =
            stated.into_iter().chain(drawn).min_by(|a, b| a.0.length().total_cmp(&b.0.length()));
        narrowest.or(half)
    }

    /// The widest of the panels that open.
    fn stated_leaf(&self, frame: Span) -> Option<Span> {
        let given: f64 = self.panels.iter().filter_map(|it| it.share).sum();
        let unsized_panels = self.panels.iter().filter(|it| it.share.is_none()).count();
        let share = |panel: &Panel<'_>| {
            panel.share.unwrap_or((1.0 - given).max(0.0) / unsized_panels as f64)
        };
        let opening =
            self.panels.iter().filter(|it| it.opens() && (given > 0.0 || self.panels.len() > 2));
        let main = opening.max_by(|a, b| share(a).total_cmp(&share(b)))?;
        let width = share(main);
        let start = match main.position {
            "LEFT" => 0.0,
            "RIGHT" => 1.0 - width,
            "MIDDLE" => (1.0 - width) / 2.0,
            _ => return Some(self.at_hinge(frame, width)),
        };
        Some(Span::new(frame.at(start), frame.at(start + width)))
    }

    /// The widest panel of the shape. Beside a fixed one, it is that on the side of the hinges.
    fn drawn_leaf(&self, is_stated: bool) -> Option<Span> {
        let panels = self.drawn.panels.iter().copied();
        match self.operation.is_left.filter(|_| self.operation.has_fixed_panel && !is_stated) {
            Some(true) => panels.min_by(|a, b| a.middle().total_cmp(&b.middle())),
            Some(false) => panels.max_by(|a, b| a.middle().total_cmp(&b.middle())),
            None => panels.max_by(|a, b| a.length().total_cmp(&b.length())),
        }
    }

    fn at_hinge(&self, frame: Span, share: f64) -> Span {
        match self.operation.is_left {
            Some(false) => Span::new(frame.at(1.0 - share), frame.high),
            _ => Span::new(frame.low, frame.at(share)),
        }
    }
}
