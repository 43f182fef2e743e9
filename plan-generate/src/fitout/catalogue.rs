//! Fixtures and furniture, with the floor that each needs kept clear.
//!
//! The sizes here are ordinary ones, from no standard. A rule pack's figures only ever enlarge them.

use planisyn::Mount;
use planisyn::world::{Point, Rect, Side, Symmetry};

use crate::figures::{Figures, Rules, sane};
use crate::item::Item;

/// A bed this wide is for two.
const DOUBLE: i64 = 1200;
const BEDSIDE: i64 = 400;
const CHAIR: i64 = 450;
const WALKWAY: i64 = 600;

/// How well a kitchen or a WC is set out, from the best to what will only just do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Grade {
    /// A long run of units from a corner, with the fridge at its end. A WC in a corner, open on
    /// its other side.
    Good,
    /// A short run with its fridge, on any wall.
    Fair,
    /// A fridge by itself, and a WC wherever it fits.
    Poor,
}

/// One fixture.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Part {
    pub(crate) class: &'static str,
    pub(crate) rect: Rect,
    pub(crate) front: Side,
    pub(crate) mount: Mount,
}

/// What a unit stands against.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Backing {
    #[default]
    Nothing,
    /// A wall on its south.
    Wall,
    /// Walls on its south and west.
    Corner,
}

/// Fixtures that are placed as one, drawn facing north.
#[derive(Clone, Debug, Default)]
pub(crate) struct Unit {
    pub(crate) parts: Vec<Part>,
    /// Floor that no other unit may stand on.
    pub(crate) clear: Vec<Rect>,
    /// Floor that no door may swing over.
    pub(crate) unswept: Vec<Rect>,
    pub(crate) backing: Backing,
}

impl Item {
    /// The item at the size and with the clearances that `rules` ask for.
    pub(super) fn unit(self, rules: Rules<'_>, grade: Grade) -> Unit {
        let (class, width, depth, front) = self.usual();
        let sizes = rules.of(class, &[]);
        let width = width.max(sizes.least(&["width", "short_side"]));
        let depth = depth.max(sizes.least(&["depth", "short_side"]));
        let figures = rules.of(class, &[("double", width >= DOUBLE)]);
        let mount = if self == Self::Shower { Mount::Flush } else { Mount::Floor };
        let mut unit = Unit { backing: Backing::Wall, ..Unit::default() };
        unit.add(class, Rect::sized(width, depth), mount);
        let front = front.max(figures.least(&["clear_front"]));
        match self {
            Self::Bed | Self::SingleBed => unit.make_bed(front, &figures, rules),
            Self::Wc => unit.make_wc(&figures, grade),
            Self::Shower => unit.backing = Backing::Corner,
            Self::Sofa => unit.add_coffee_table(front),
            Self::Table => unit.add_chairs(),
            _ => {}
        }
        unit.keep_clear(front, &figures);
        unit
    }
}

impl Unit {
    /// Free floor of any shape, anywhere in the room.
    pub(crate) fn space(clear: Vec<Rect>) -> Self {
        Self { clear, ..Self::default() }
    }

    /// Free floor that covers a circle, in steps.
    pub(crate) fn circle(diameter: i64) -> Self {
        const STEPS: i32 = 3;
        let reach = |step: i32| {
            let angle = std::f64::consts::FRAC_PI_2 * f64::from(step) / f64::from(STEPS);
            (diameter as f64 / 2.0 * angle.sin()).ceil() as i64
        };
        let band = |step| {
            Rect::new(-reach(STEPS - step), -reach(step + 1), reach(STEPS - step), reach(step + 1))
        };
        Self::space((0..STEPS).map(band).collect())
    }

    /// The box round its fixtures and clear floor.
    pub(crate) fn bounds(&self) -> Rect {
        let rects = self.parts.iter().map(|part| part.rect).chain(self.clear.iter().copied());
        rects.reduce(Rect::hull).unwrap_or_default()
    }

    /// Turned, and then moved so that its box starts at `corner`.
    pub(crate) fn moved(&self, turn: Symmetry, corner: Point) -> Self {
        let offset = corner - self.bounds().transformed(turn).min();
        let shift = |rect: &Rect| rect.transformed(turn).translated(offset);
        let part = |part: &Part| Part {
            rect: shift(&part.rect),
            front: part.front.transformed(turn),
            ..*part
        };
        Self {
            parts: self.parts.iter().map(part).collect(),
            clear: self.clear.iter().map(shift).collect(),
            unswept: self.unswept.iter().map(shift).collect(),
            backing: self.backing,
        }
    }

    pub(super) fn add(&mut self, class: &'static str, rect: Rect, mount: Mount) {
        self.parts.push(Part { class, rect, front: Side::North, mount });
    }

    /// The width and depth of its first fixture, whose back left corner is the origin.
    pub(super) fn size(&self) -> (i64, i64) {
        self.parts.first().map_or((0, 0), |main| (main.rect.width(), main.rect.height()))
    }

    /// A space of some width that takes in the first fixture's front. In a corner it starts at the wall.
    fn zone(&self, width: i64, from: i64, to: i64) -> Rect {
        let own = self.size().0;
        let width = width.max(own);
        let left =
            if self.backing == Backing::Corner { self.bounds().min().x } else { (own - width) / 2 };
        Rect::new(left, from, (left + width).max(own), to)
    }

    pub(super) fn keep_clear(&mut self, front: i64, figures: &Figures) {
        let depth = self.size().1;
        let unswept = figures.least(&["clear_of_swings"]);
        let unswept = self.zone(figures.argument(&["clear_of_swings"], 0), depth, depth + unswept);
        let before = self.zone(figures.argument(&["clear_front"], 0), depth, depth + front);
        let round = self.zone(figures.argument(&["space"], 0), 0, figures.least(&["space"]));
        let middle = self.size().0 / 2;
        for (measure, from) in [("zone_in_front", depth), ("zone_from_wall", 0)] {
            for (sides, deep) in figures.each(measure).filter(|it| it.0.len() >= 2) {
                let [near, far, deep] = [sides[0], sides[1], deep].map(sane);
                self.clear.push(Rect::new(
                    middle - near.min(far),
                    from,
                    middle + near.max(far),
                    from + deep,
                ));
            }
        }
        self.unswept.extend(Some(unswept).filter(|rect| !rect.is_empty()));
        self.clear.extend([unswept, before, round].into_iter().filter(|rect| !rect.is_empty()));
    }

    fn make_bed(&mut self, foot: i64, figures: &Figures, rules: Rules<'_>) {
        let ((width, length), is_ample) = (self.size(), rules.is_ample);
        let walkway = rules.of("room", &[]).least(&["window_route"]).max(WALKWAY);
        let usual_far_side = if is_ample && width >= DOUBLE { walkway } else { 0 };
        let far = figures.least(&["clear_other_side", "bed_other_side"]).max(usual_far_side);
        let near = figures.least(&["clear_side", "bed_side"]).max(far).max(WALKWAY);
        // The corners are kept too, so that one can walk round.
        self.clear.push(Rect::new(-far, 0, width + near, length + foot));
        if is_ample {
            self.add("bedside", Rect::new(width, 0, width + BEDSIDE, BEDSIDE), Mount::Floor);
        }
        if is_ample && far >= BEDSIDE {
            self.add("bedside", Rect::new(-BEDSIDE, 0, 0, BEDSIDE), Mount::Floor);
        }
    }

    fn make_wc(&mut self, figures: &Figures, grade: Grade) {
        const ELBOW_ROOM: i64 = 200;
        /// From its centre line to the wall, and from its other side to the next thing.
        const USUAL: [i64; 2] = [450, 400];
        let ((width, depth), asked) = (self.size(), figures.least(&["side_wall"]));
        let side_wall = if asked == 0 && grade != Grade::Poor { USUAL[0] } else { asked };
        let beside = if side_wall > 0 { (side_wall - width / 2).max(0) } else { ELBOW_ROOM };
        if side_wall > 0 {
            self.backing = Backing::Corner;
        }
        let open = if grade == Grade::Good { USUAL[1] } else { ELBOW_ROOM };
        self.clear.push(Rect::new(-beside, 0, width + open, depth));
    }

    fn add_coffee_table(&mut self, legroom: i64) {
        const DEPTH: i64 = 500;
        let (width, depth) = self.size();
        let near = depth + legroom;
        self.add("table", Rect::new(width / 4, near, width * 3 / 4, near + DEPTH), Mount::Floor);
        self.clear.push(Rect::new(-legroom, 0, width + legroom, near + DEPTH + legroom));
    }

    /// Two chairs on each long side, and room to draw them back.
    fn add_chairs(&mut self) {
        const DRAWN_BACK: i64 = 300;
        let (width, depth) = self.size();
        self.backing = Backing::Nothing;
        for middle in [width / 4, width * 3 / 4] {
            for (y, front) in [(-CHAIR, Side::North), (depth, Side::South)] {
                let rect = Rect::new(middle - CHAIR / 2, y, middle + CHAIR / 2, y + CHAIR);
                self.parts.push(Part { class: "chair", rect, front, mount: Mount::Floor });
            }
        }
        let reach = CHAIR + DRAWN_BACK;
        self.clear.push(Rect::new(-WALKWAY, -reach, width + WALKWAY, depth + reach));
    }
}
