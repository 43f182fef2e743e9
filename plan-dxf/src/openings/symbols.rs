//! Windows, sliding doors and doorways, which are drawn as lines along the wall.

use plan_import::plane::Span;
use plan_import::words;
use planisyn::geometry::{Edge, Frame};
use planisyn::{Leaf, OpeningKind};

use super::hole::{Fit, Hole};
use super::surroundings::{in_pocket, is_outside, spans_gap};
use super::swings::Swing;
use super::{Found, Openings, Sign};
use crate::layers::{Role, Roles, Words};
use crate::lines::{Lines, is_level};
use crate::sheet::{Sheet, Stroke};
use crate::walls::Walls;

/// In millimetres, as are the rest.
const LENGTH: std::ops::RangeInclusive<f64> = 250.0..=40_000.0;
const NARROWEST_DOOR: f64 = 450.0;
/// The lines of one sign are this near to each other, across the wall and along it.
const DEPTH: f64 = 480.0;
const MULLION: f64 = 60.0;
const TRACKS: f64 = 120.0;
/// A line this near to a face of its wall is on that face.
const FLUSH: f64 = 8.0;
/// Glazing that stands alone ends this near to what holds it.
const HELD: f64 = 150.0;
/// Piers that are deeper than this, with the glazing behind them, are not its jambs.
const DEEPEST_REVEAL: f64 = 500.0;
/// A pane takes this share of its hole.
const PANE: f64 = 0.78;
/// A sliding door that is wider has several panels.
const WIDEST_PANEL: f64 = 1300.0;
/// Curved glazing is followed in chords that are this near to it.
const CHORD_ERROR: f64 = 15.0;

/// What is known of a line from its stroke.
#[derive(Clone, Copy)]
struct Pen {
    role: Role,
    is_dashed: bool,
    /// What the name of its block or its layer says.
    leaf: Option<Leaf>,
}

/// The lines that are drawn for openings.
pub(super) struct Ink<'a> {
    pub(super) lines: Lines<'a>,
    pens: Vec<Pen>,
    is_used: Vec<bool>,
    is_from_plan: bool,
}

/// Parallel lines that are one sign.
struct Bundle {
    sign: Hole,
    /// In the frame of the sign, each with its position.
    lines: Vec<(usize, Edge)>,
}

impl Bundle {
    /// The most of a hole that any one line takes, of those between its faces.
    fn longest_in(&self, hole: Hole) -> f64 {
        let is_on_face =
            |line: &Edge| hole.across.ends().iter().any(|y| (line.middle().y - y).abs() <= FLUSH);
        let inner = self.lines.iter().map(|it| it.1).filter(|line| !is_on_face(line));
        let parts = inner.filter_map(|line| hole.along.shared(Span::new(line.from.x, line.to.x)));
        parts.map(Span::length).fold(0.0, f64::max)
    }
}

impl<'a> Ink<'a> {
    pub(super) fn new(sheet: &Sheet, roles: &Roles, walls: &Lines<'a>) -> Self {
        let budget = walls.boxes.budget;
        let mut leaves = rustc_hash::FxHashMap::default();
        let mut leaf = |stroke: &Stroke| {
            let block = roles.symbol(stroke).map(|it| &*sheet.inserts[it.insert].name);
            [block.unwrap_or(""), &sheet.layers[stroke.layer].name].into_iter().find_map(|name| {
                *leaves.entry(name).or_insert_with(|| {
                    // A garage door is dashed where it hangs overhead, and sweeps no floor.
                    words::leaf(name)
                        .or(Words::of_name(name).have("garag*").then_some(Leaf::Sliding))
                })
            })
        };
        let (mut edges, mut pens) = (Vec::new(), Vec::new());
        for stroke in roles.strokes(sheet, |role| role.is_opening() || role == Role::Header) {
            let pen = Pen {
                role: roles.of(sheet, stroke),
                is_dashed: stroke.is_dashed,
                leaf: leaf(stroke),
            };
            edges.extend(budget.edges(stroke, CHORD_ERROR));
            pens.resize(edges.len(), pen);
        }
        if !pens.iter().any(|pen| matches!(pen.role, Role::Window | Role::Opening)) {
            let unknown =
                roles.strokes(sheet, |role| role == Role::Unknown).filter(|it| !it.is_dashed);
            edges.extend(
                unknown
                    .flat_map(Stroke::straights)
                    .filter(|&it| LENGTH.contains(&it.length()) && spans_gap(it, walls)),
            );
            pens.resize(edges.len(), Pen { role: Role::Unknown, is_dashed: false, leaf: None });
        }
        Self {
            is_used: vec![false; edges.len()],
            is_from_plan: sheet.is_from_plan,
            lines: Lines::new(edges, budget),
            pens,
        }
    }

    pub(super) fn use_swing(&mut self, swing: &Swing) {
        swing.lines(&self.lines).into_iter().for_each(|at| self.is_used[at] = true);
    }

    /// Frames and sills stand a little out of a hole.
    pub(super) fn use_hole(&mut self, hole: Hole) {
        let reach = hole.grown(HELD, HELD);
        for (at, edge) in self.lines.seen(hole.frame, reach.local()) {
            self.is_used[at] |= [edge.from, edge.to].iter().all(|&it| reach.local().contains(it));
        }
    }

    /// Whether a line of a door that has not been accounted for, such as a leaf, is by a gap.
    pub(super) fn has_door_by(&self, gap: Hole) -> bool {
        let mut near = self.lines.seen(gap.frame, gap.grown(0.0, TRACKS).local());
        near.any(|(at, edge)| {
            !self.is_used[at] && self.pens[at].role == Role::Door && edge.length() >= NARROWEST_DOOR
        })
    }

    /// Adds an opening for each sign that fits, the longest lines of the surest layers first.
    pub(super) fn read(&mut self, walls: &Walls, openings: &mut Openings) {
        const ORDER: [Role; 5] =
            [Role::Door, Role::Opening, Role::Window, Role::Header, Role::Unknown];
        let rank = |at: usize| ORDER.iter().position(|&role| role == self.pens[at].role);
        let length = |at: usize| self.lines.edges[at].length();
        let mut seeds: Vec<usize> =
            (0..self.pens.len()).filter(|&at| LENGTH.contains(&length(at))).collect();
        seeds.sort_by(|&a, &b| rank(a).cmp(&rank(b)).then(length(b).total_cmp(&length(a))));
        for seed in seeds {
            if self.is_used[seed] {
                continue;
            }
            let bundle = self.bundle(seed);
            if let Some(found) = self.fit(&bundle, self.pens[seed], &walls.lines) {
                bundle.lines.iter().for_each(|line| self.is_used[line.0] = true);
                // The lines at its ends would be taken for more signs, across the wall.
                self.use_hole(found.hole);
                openings.add(found);
            }
        }
    }

    fn bundle(&self, seed: usize) -> Bundle {
        const MOST_ROUNDS: usize = 12;
        let (edge, role) = (self.lines.edges[seed], self.pens[seed].role);
        let (frame, along) = (Frame::along(edge), Span::new(0.0, edge.length()));
        let mut bundle =
            Bundle { sign: Hole { frame, along, across: Span::default() }, lines: Vec::new() };
        for _ in 0..MOST_ROUNDS {
            let before = bundle.sign.along;
            let window =
                Hole { frame, along: before.grown(MULLION), across: Span::new(-DEPTH, DEPTH) };
            let belongs = |&(at, line): &(usize, Edge)| {
                let shared =
                    before.shared(Span::new(line.from.x, line.to.x)).map_or(0.0, Span::length);
                !self.is_used[at]
                    && self.pens[at].role == role
                    && is_level(line)
                    && line.length() >= LENGTH.start() / 2.0
                    && (2.0 * shared >= line.length() || line.middle().y.abs() <= TRACKS)
            };
            bundle.lines = self.lines.seen(frame, window.local()).filter(belongs).collect();
            for (_, line) in &bundle.lines {
                let sign = &mut bundle.sign;
                sign.along = sign.along.hull(Span::new(line.from.x, line.to.x));
                sign.across = sign.across.hull(Span::new(line.from.y, line.to.y));
            }
            if bundle.sign.along == before || bundle.sign.along.length() > *LENGTH.end() {
                break;
            }
        }
        bundle
    }

    fn fit(&self, bundle: &Bundle, pen: Pen, walls: &Lines) -> Option<Found> {
        let sign = bundle.sign;
        if sign.along.length() > 2.0 * LENGTH.end() {
            return None;
        }
        let is_glazing = matches!(pen.role, Role::Window | Role::Opening);
        // A sliding door may be drawn half open, and half in its pocket.
        let may_slide = matches!(pen.role, Role::Door | Role::Opening);
        let is_bay = |hole: Hole| {
            is_glazing
                && hole.across.length() > DEEPEST_REVEAL
                && !hole.grown(0.0, FLUSH).contains(sign.jambs().middle())
        };
        let cut = |reach: f64| {
            sign.cut(walls, reach, is_glazing).filter(|it| it.1 == Fit::Cut && !is_bay(it.0))
        };
        let ajar = || {
            may_slide
                .then(|| cut(sign.along.length().min(1000.0)).or_else(|| in_pocket(sign, walls)))
                .flatten()
        };
        let hole = match cut(2.0 * HELD).or_else(ajar) {
            Some((hole, _)) => hole,
            None if matches!(pen.role, Role::Header | Role::Unknown) => return None,
            None if let Some(hole) = sign.within(walls) => hole,
            // A passage that takes a whole side of its room has no jambs.
            None if self.is_from_plan && pen.is_dashed && sign.along.length() >= NARROWEST_DOOR => {
                sign.thickened()
            }
            None if !pen.is_dashed && self.is_held(bundle, pen, walls) => sign.thickened(),
            None => return None,
        };
        let (kind, leaf) = self.kind(bundle, pen, hole, walls)?;
        // Panels that slide past each other leave one of them in the way.
        let (width, panel) = (hole.along.length(), bundle.longest_in(hole));
        let is_bypass = leaf == Some(Leaf::Sliding)
            && width > WIDEST_PANEL
            && (0.25 * width..PANE * width).contains(&panel);
        let widest = is_bypass.then_some(width - panel);
        let is_wide_enough = kind == OpeningKind::Window || hole.along.length() >= NARROWEST_DOOR;
        is_wide_enough.then_some(Found { leaf, widest, ..Found::new(kind, hole, Sign::Lines) })
    }

    /// Whether a sign has a wall at both ends. For glazing, more glazing will do.
    fn is_held(&self, bundle: &Bundle, pen: Pen, walls: &Lines) -> bool {
        let line = bundle.sign.jambs();
        let reach = HELD + bundle.sign.across.length() / 2.0;
        let is_other = |(at, edge): (usize, Edge)| {
            pen.role != Role::Door
                && edge.length() >= *LENGTH.start()
                && bundle.lines.iter().all(|own| own.0 != at)
        };
        (pen.role == Role::Window || bundle.sign.across.length() > FLUSH)
            && [line.from, line.to].into_iter().all(|end| {
                walls.round(end, reach).next().is_some()
                    || self.lines.round(end, reach).any(is_other)
            })
    }

    fn kind(
        &self,
        bundle: &Bundle,
        pen: Pen,
        hole: Hole,
        walls: &Lines,
    ) -> Option<(OpeningKind, Option<Leaf>)> {
        let share = bundle.longest_in(hole) / hole.along.length();
        let (has_pane, has_panel) = (share >= PANE, share >= 0.25);
        let is_overhead = bundle.lines.iter().all(|it| self.pens[it.0].is_dashed);
        Some(match pen.role {
            Role::Window => (OpeningKind::Window, None),
            Role::Unknown if has_pane && (bundle.lines.len() > 2 || is_outside(hole, walls)) => {
                (OpeningKind::Window, None)
            }
            Role::Unknown => return None,
            Role::Door if pen.leaf.is_some() => (OpeningKind::Door, pen.leaf),
            Role::Header => (OpeningKind::Passage, None),
            _ if is_overhead => (OpeningKind::Passage, None),
            Role::Door if has_panel => (OpeningKind::Door, Some(Leaf::Sliding)),
            Role::Door if self.has_folds(hole) => (OpeningKind::Door, Some(Leaf::Folding)),
            Role::Door => (OpeningKind::Door, None),
            _ if has_pane => (OpeningKind::Window, None),
            _ if has_panel => (OpeningKind::Door, Some(Leaf::Sliding)),
            _ if is_outside(hole, walls) => (OpeningKind::Window, None),
            _ => (OpeningKind::Passage, None),
        })
    }

    fn has_folds(&self, hole: Hole) -> bool {
        let is_slanted =
            |line: Edge| line.length() > TRACKS && (0.2..0.98).contains(&line.direction().x.abs());
        let near = self.lines.seen(hole.frame, hole.grown(0.0, TRACKS).local());
        near.filter(|it| is_slanted(it.1)).count() >= 2
    }
}
