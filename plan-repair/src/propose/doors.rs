//! Doors to rehang, widen, move or level.

use planisyn::{Face, Hinge, Leaf, ModuleType, OpeningKind, PlacedOpening, Swing};

use super::idea::Proposer;
use crate::concern::Concern;
use crate::edit::Edit;
use crate::grain::WORTHWHILE;
use crate::layout::{door_name, door_named, is_hinged};
use crate::nuisance::{can_slide, wall_run};
use crate::shape::Oblong;

/// The wall that a door frame needs beside it, if that can be had.
const FRAME: f64 = 50.0;
/// To swing into the other room is as much of an upset as a move of this length.
const SWUNG_OVER: f64 = 300.0;
/// A door this near to a pinch may be the cause of it.
const NEARBY: f64 = 600.0;

impl<'a> Proposer<'a> {
    pub(super) fn doors(&mut self) {
        let (problem, plan) = (self.problem, self.plan);
        let own = problem.door.as_ref().and_then(|name| door_named(plan, name));
        let measure = problem.bound.as_ref().map_or("", |bound| bound.measure());
        if let Some(door) = own.map(|(at, _)| &plan.openings()[at]) {
            match problem.concern {
                Concern::Lip => self.offer(Edit::threshold(&door_name(plan, door), 0), 0.0),
                Concern::Width => self.widen(door),
                Concern::Hang if problem.bound.is_some() => self.rehang(door),
                Concern::Hang | Concern::DoorSpace | Concern::Other => {
                    self.rehang(door);
                    self.shift(door);
                }
                _ => {}
            }
            if problem.concern == Concern::Other {
                self.widen(door);
                self.offer(Edit::threshold(&door_name(plan, door), 0), 0.0);
            }
        } else if let Some(shower) =
            problem.fixture.as_ref().filter(|_| problem.concern == Concern::Lip)
        {
            self.offer(Edit::threshold(shower, 0), 0.0);
        } else if measure.contains("swing")
            || matches!(problem.concern, Concern::DoorSpace | Concern::Other)
        {
            for door in problem
                .rooms
                .iter()
                .take(1)
                .flat_map(|&room| self.doors_of(room))
                .collect::<Vec<_>>()
            {
                self.rehang(door);
                self.shift(door);
            }
        } else if problem.concern == Concern::Route {
            let is_near = |door: &&PlacedOpening| {
                let way = Oblong::strip(door.faces()[0].jambs(), 0.0).grown(NEARBY);
                plan.modules()[door.module()].level() == problem.level
                    && problem.wanted.iter().any(|it| it.meets(&way))
            };
            plan.openings()
                .iter()
                .filter(|it| it.kind().is_traversable())
                .filter(is_near)
                .for_each(|it| self.shift(it));
        }
    }

    pub(super) fn doors_of(
        &self,
        room: usize,
    ) -> impl Iterator<Item = &'a PlacedOpening> + use<'a> {
        let plan = self.plan;
        let all = plan.modules()[room].openings().iter().map(|&at| &plan.openings()[at]);
        all.filter(|it| it.kind() == OpeningKind::Door)
    }

    /// How far each jamb can go back, leaving `margin` of wall. One that is in a wall gives less than 0.
    pub(super) fn room_beside(&self, door: &PlacedOpening, margin: f64) -> [i64; 2] {
        let runs = door.faces().iter().map(|face| wall_run(self.plan, door, face));
        let [low, high] =
            runs.fold([f64::MIN, f64::MAX], |all, it| [all[0].max(it[0]), all[1].min(it[1])]);
        let play =
            if self.plan.modules()[door.module()].true_outline().is_square() { 0.0 } else { 2.0 };
        [-low, high - door.width() as f64]
            .map(|spare| self.grain.cells_down((spare - margin - play).max(spare.min(0.0))))
    }

    fn widen(&mut self, door: &'a PlacedOpening) {
        let Some(found) = self.problem.diagnostic.measurement() else { return };
        let (name, width) = (door_name(self.plan, door), door.width() as f64);
        let leaves = if door.leaf() == Leaf::Double { 2.0 } else { 1.0 };
        // A leaf that hits something, or is one of two, may do better if it is hung another way.
        if found.measured() < width - 1.0 {
            self.rehang(door);
            self.shift(door);
        }
        let mut extras = vec![found.required() * leaves - width, found.required() - width];
        extras.extend(Some((found.required() - found.measured()) * leaves));
        let mut extras: Vec<i64> =
            extras.into_iter().filter(|&it| it > 0.0).map(|it| self.grain.cells_up(it)).collect();
        extras.sort_unstable();
        extras.dedup();
        for extra in extras {
            let spares =
                [FRAME, 0.0].map(|margin| self.room_beside(door, margin).map(|it| it.max(0)));
            let Some(&[low, high]) = spares.iter().find(|it| it[0] + it[1] >= extra) else {
                self.make_way(door, extra - spares[1][0] - spares[1][1]);
                continue;
            };
            let mut splits = vec![extra.min(low), extra - extra.min(high)];
            splits.dedup();
            for at_low in splits {
                // The wall beside the latch is the more use.
                let at_latch =
                    if door.hinge() == Some(Hinge::Low) { extra - at_low } else { at_low };
                let is_split = at_low != 0 && at_low != extra;
                let upset =
                    extra as f64 + f64::from(u8::from(is_split)) * FRAME + at_latch as f64 / 100.0;
                self.offer(Edit::widen(&name, [at_low, extra - at_low]), upset);
            }
        }
    }

    fn rehang(&mut self, door: &PlacedOpening) {
        if door.kind() != OpeningKind::Door {
            return;
        }
        let name = door_name(self.plan, door);
        // What lies outside an entrance may not be drawn, so nothing is swung or slid out there.
        let is_entrance = door.faces().len() == 1;
        for (swing, hinge) in
            [Swing::In, Swing::Out].into_iter().flat_map(|it| [(it, Hinge::Low), (it, Hinge::High)])
        {
            let is_same_way = door.swing() == Some(swing);
            let is_as_now =
                is_same_way && door.hinge() == Some(hinge) && door.leaf() == Leaf::Single;
            if !is_as_now && (is_same_way || swing == Swing::In || !is_entrance) {
                let upset = f64::from(u8::from(!is_same_way)) * SWUNG_OVER
                    + f64::from(u8::from(door.hinge() != Some(hinge)));
                self.offer(Edit::rehang(&name, swing, hinge), upset);
            }
        }
        let is_as_now = |towards| !is_hinged(door) && door.hinge() == Some(towards);
        let is_in_a_hall = |face: &Face| {
            matches!(
                self.plan.modules()[face.module()].kind(),
                ModuleType::Entry | ModuleType::Circulation
            )
        };
        let is_front_door =
            is_entrance || door.is_external() && door.faces().iter().any(is_in_a_hall);
        let towards = [Hinge::Low, Hinge::High]
            .into_iter()
            .find(|&it| !is_front_door && !is_as_now(it) && can_slide(self.plan, door, it));
        towards.into_iter().for_each(|towards| self.offer(Edit::slide(&name, towards), 0.0));
    }

    fn shift(&mut self, door: &PlacedOpening) {
        let name = door_name(self.plan, door);
        let ([low, high], [least, most]) =
            (self.room_beside(door, FRAME), self.room_beside(door, 0.0));
        let mut steps = vec![-low, high];
        for length in self.short().into_iter().chain([150.0, 300.0, 600.0]) {
            let (round, exact) = (self.grain.up(length + 2.0), self.grain.cells_up(length));
            let round = round.max(self.grain.up(WORTHWHILE));
            steps.extend([
                if round <= least { -round } else { -exact },
                if round <= most { round } else { exact },
            ]);
        }
        steps.retain(|&by| by != 0 && (-least..=most).contains(&by));
        steps.sort_unstable();
        steps.dedup();
        // A move of less than the shortfall cannot make it up.
        let is_of_a_nib =
            self.problem.bound.as_ref().is_some_and(|it| it.measure().ends_with("nib"));
        let needed = self.short().filter(|_| is_of_a_nib).unwrap_or(0.0);
        for by in steps.into_iter().filter(|by| by.abs() as f64 >= needed) {
            self.offer(Edit::move_door(&name, by), by.abs() as f64);
        }
    }
}
