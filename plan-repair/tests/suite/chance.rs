//! Edits drawn at random, to spoil a plan with and as a search to compare with.

use plan_repair::planisyn::geometry::{Bounds, Frame, Xy};
use plan_repair::planisyn::rules::Pack;
use plan_repair::planisyn::{Hinge, OpeningKind, Options, Plan, Swing, measure};
use plan_repair::{Costs, Edit, Editor, Partition, partitions};

/// SplitMix64, so that a seed gives the same edits everywhere.
pub(crate) struct Dice(pub(crate) u64);

impl Dice {
    pub(crate) fn below(&mut self, count: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ (mixed >> 31)) % count.max(1) as u64) as usize
    }

    /// A whole number of centimetres, either way, and not 0.
    fn length(&mut self, most: usize) -> i64 {
        (1 + self.below(most / 10) as i64) * [10, -10][self.below(2)]
    }

    fn pick<'a, T>(&mut self, all: &'a [T]) -> Option<&'a T> {
        all.get(self.below(all.len()))
    }
}

/// All that can be edited in a plan.
pub(crate) struct Menu {
    /// The name, the room, the middle and the facing of each.
    fixtures: Vec<(String, String, Xy, Xy)>,
    doors: Vec<String>,
    walls: Vec<Partition>,
}

impl Menu {
    pub(crate) fn of(plan: &Plan) -> Self {
        let room = |at: usize| plan.modules()[at].name();
        let fixtures = plan.fixtures().iter().zip(measure::facings(plan)).map(|(it, facing)| {
            let frame = Frame::new(Xy::ZERO, facing.right());
            let corners = it.footprint().corners().iter().map(|&corner| frame.to_local(corner));
            let middle = frame.to_world(Bounds::of(corners).unwrap_or_default().middle());
            (it.name().to_owned(), room(it.module()).to_owned(), middle, facing)
        });
        let doors = plan.openings().iter().filter(|it| it.kind() == OpeningKind::Door);
        let doors = doors.map(|it| format!("{}.{}", room(it.module()), it.faces()[0].name()));
        Self { fixtures: fixtures.collect(), doors: doors.collect(), walls: partitions(plan) }
    }

    /// One edit, which may well not be sound. A door is made wider if `widens`, and else narrower.
    pub(crate) fn draw(&self, dice: &mut Dice, widens: bool) -> Option<Edit> {
        let hinge = [Hinge::Low, Hinge::High][dice.below(2)];
        Some(match dice.below(10) {
            kind @ 0..=4 => {
                let (name, room, middle, facing) = dice.pick(&self.fixtures)?;
                let ahead = if kind < 3 { 0 } else { dice.length(1500) };
                let step = facing.right() * dice.length(1500) as f64 + *facing * ahead as f64;
                let turns = if kind == 4 { dice.below(4) } else { 0 };
                Edit::move_fixture(
                    name,
                    room,
                    *middle + step,
                    (0..turns).fold(*facing, |it, _| it.left()),
                )
            }
            5 => {
                Edit::rehang(dice.pick(&self.doors)?, [Swing::In, Swing::Out][dice.below(2)], hinge)
            }
            6 | 7 => {
                let by = dice.length(250).abs() * if widens { 1 } else { -1 };
                Edit::widen(
                    dice.pick(&self.doors)?,
                    if hinge == Hinge::Low { [by, 0] } else { [0, by] },
                )
            }
            8 => Edit::move_door(dice.pick(&self.doors)?, dice.length(900)),
            _ => Edit::move_wall(dice.pick(&self.walls)?, dice.length(400)),
        })
    }
}

/// A plan after one to three edits that make it fail, and what it would cost to undo them.
pub(crate) fn spoilt(sound: &Plan, pack: &Pack, dice: &mut Dice) -> (Plan, u64, Vec<Edit>) {
    let (menu, count) = (Menu::of(sound), 1 + dice.below(3));
    let editor = Editor::new(sound).unwrap();
    loop {
        let mut edits: Vec<Edit> = Vec::new();
        while edits.len() < count {
            edits.extend(
                menu.draw(dice, false)
                    .filter(|new| edits.iter().all(|old| old.subject() != new.subject())),
            );
            if editor.apply(&edits).is_err() {
                edits.pop();
            }
        }
        let Ok(dwelling) = editor.apply(&edits).and_then(|it| it.to_dwelling()) else { continue };
        let report = dwelling.check(&Options::default().with_pack(pack));
        let is_tidy = report.findings().iter().all(|it| !it.code().starts_with("WARN_"));
        if is_tidy && !report.is_ok() {
            let cost = edits.iter().map(|it| it.cost(sound, &Costs::default())).sum();
            return (report.plans()[0].clone(), cost, edits);
        }
    }
}
