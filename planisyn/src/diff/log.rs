//! Words each difference between two versions of one element.

use indexmap::{IndexMap, IndexSet};

use super::entry::{Entry, FRONT, HINGE, WALL};
use super::motion::{Motion, SAME_ONCE_TURNED, mean};
use super::{Change, ChangeKind, geometry};
use crate::figure::point;
use crate::geometry::{Region, Xy};

/// The cosine of 1°: two directions this close are one, once a turn has rounded their corners.
const ALIGNED: f64 = 0.99985;

/// Where the changes of one dwelling go.
pub(super) struct Log<'a> {
    pub(super) dwelling: &'a str,
    pub(super) changes: &'a mut Vec<Change>,
}

impl Log<'_> {
    /// A motion that is one of `expected` follows from another change.
    pub(super) fn entries(
        &mut self,
        old: Option<&Entry>,
        new: Option<&Entry>,
        expected: &[Motion],
    ) {
        match (old, new) {
            (Some(old), Some(new)) => {
                if old.name != new.name {
                    let values = [old, new].map(|entry| Some(entry.name.clone()));
                    let message = format!("renamed from {}", old.name);
                    self.add(new, ChangeKind::Renamed, Some("name"), values, message);
                }
                let turn = self.shapes(old, new, expected);
                self.facts(
                    old,
                    new,
                    &turn.map(|turn| explained(turn, old, new)).unwrap_or_default(),
                );
            }
            (Some(old), None) => {
                self.add(old, ChangeKind::Removed, None, [None, None], old.summary.clone())
            }
            (None, Some(new)) => {
                self.add(new, ChangeKind::Added, None, [None, None], new.summary.clone())
            }
            (None, None) => {}
        }
    }

    /// Gives the turn that the element took, if it took one.
    fn shapes(&mut self, old: &Entry, new: &Entry, expected: &[Motion]) -> Option<Motion> {
        if old.shape.is_empty() || new.shape.is_empty() {
            if old.shape != new.shape {
                self.value(new, "outline", sizes([&old.shape, &new.shape]));
            }
            return None;
        }
        let is_carried = |turn: &Motion| match old.jambs.zip(new.jambs) {
            Some((old, new)) => lands_on(*turn, old.middle(), new.middle()),
            None => turn.takes(&old.shape, &new.shape),
        };
        let shift = Motion::shift(&old.shape, &new.shape);
        let motion = if let Some(turn) =
            expected.iter().copied().filter(|it| it.is_turn()).find(is_carried)
        {
            turn
        } else if shift.takes(&old.shape, &new.shape) {
            if !expected.contains(&shift) {
                self.moved(new, old.shape.bounds().min, shift.step);
            }
            shift
        } else if let Some(turn) = Motion::turn(&old.shape, &new.shape, swivel(old, new)) {
            self.turned(new, mean(old.shape.corners()), turn);
            turn
        } else {
            self.reshaped(old, new);
            return None;
        };
        if let Some((before, after)) = old.interior.zip(new.interior)
            && !motion.takes(before, after)
        {
            let moved = before.map(|corner| motion.apply(corner));
            let message = format!("clear interior {}", geometry::reshaping(&moved, after));
            self.add(new, ChangeKind::Resized, Some("interior"), sizes([before, after]), message);
        }
        motion.is_turn().then_some(motion)
    }

    fn reshaped(&mut self, old: &Entry, new: &Entry) {
        let areas = old.interior.zip(new.interior).map(|(a, b)| {
            format!("; clear interior {} -> {}", geometry::area(a), geometry::area(b))
        });
        let message = geometry::reshaping(&old.shape, &new.shape) + &areas.unwrap_or_default();
        let values = sizes([&old.shape, &new.shape]);
        self.add(new, ChangeKind::Resized, Some("outline"), values, message);
    }

    pub(super) fn moved(&mut self, entry: &Entry, from: Xy, by: Xy) {
        let how = if by == Xy::ZERO {
            "stayed in place".to_owned()
        } else {
            format!("moved {}", geometry::movement(by))
        };
        let values = [point(from), point(from) + point(by)].map(|at| Some(at.to_string()));
        self.add(entry, ChangeKind::Moved, Some("position"), values, how);
    }

    pub(super) fn turned(&mut self, entry: &Entry, centre: Xy, turn: Motion) {
        let (angle, drift) = (geometry::turn(turn.degrees), turn.apply(centre) - centre);
        let mut message = format!("turned {angle}");
        if drift.length() > SAME_ONCE_TURNED {
            message += &format!(", and its centre moved {}", geometry::movement(drift));
        }
        self.add(entry, ChangeKind::Moved, Some("turn"), [None, Some(angle)], message);
    }

    fn facts(&mut self, old: &Entry, new: &Entry, explained: &[&str]) {
        let mut values: IndexMap<&'static str, [IndexSet<&String>; 2]> = IndexMap::new();
        for (side, entry) in [old, new].into_iter().enumerate() {
            for (key, value) in entry.facts.iter().filter(|(key, _)| !explained.contains(key)) {
                values.entry(key).or_default()[side].insert(value);
            }
        }
        for (key, [before, after]) in values {
            let (mut lost, mut gained) = (before.difference(&after), after.difference(&before));
            loop {
                match [lost.next(), gained.next()].map(|value| value.map(|&text| text.clone())) {
                    [None, None] => break,
                    pair => self.value(new, key, pair),
                }
            }
        }
    }

    fn value(&mut self, entry: &Entry, key: &'static str, values: [Option<String>; 2]) {
        let message = match &values {
            [Some(old), Some(new)] => format!("{key} {old} -> {new}"),
            [Some(old), None] => format!("{key} {old} removed"),
            [None, new] => format!("{key} {} added", new.as_deref().unwrap_or_default()),
        };
        let kind = if matches!(key, "type" | "class" | "kind") {
            ChangeKind::Retyped
        } else {
            ChangeKind::Changed
        };
        self.add(entry, kind, Some(key), values, message);
    }

    fn add(
        &mut self,
        entry: &Entry,
        kind: ChangeKind,
        attribute: Option<&'static str>,
        [old, new]: [Option<String>; 2],
        message: String,
    ) {
        let (element, dwelling, name) =
            (entry.element, self.dwelling.to_owned(), entry.name.clone());
        self.changes.push(Change { kind, element, dwelling, name, attribute, old, new, message });
    }
}

fn sizes(shapes: [&Region; 2]) -> [Option<String>; 2] {
    shapes.map(|shape| (!shape.is_empty()).then(|| geometry::size(shape)))
}

fn lands_on(turn: Motion, old: Xy, new: Xy) -> bool {
    turn.apply(old).distance(new) <= SAME_ONCE_TURNED
}

/// How far the way that it faces has turned. A rectangle's outline alone leaves a half turn open.
fn swivel(old: &Entry, new: &Entry) -> f64 {
    old.facing.zip(new.facing).map_or(0.0, |(old, new)| new.angle() - old.angle())
}

/// The facts that differ, if they do, only because of a turn.
fn explained(turn: Motion, old: &Entry, new: &Entry) -> Vec<&'static str> {
    let mut keys = Vec::new();
    if old.facing.zip(new.facing).is_some_and(|(a, b)| a.turned(turn.degrees).dot(b) >= ALIGNED) {
        keys.extend([FRONT, WALL]);
    }
    if old.hinge.zip(new.hinge).is_some_and(|(old, new)| lands_on(turn, old, new)) {
        keys.push(HINGE);
    }
    keys
}
