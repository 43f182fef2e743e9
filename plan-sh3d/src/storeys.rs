//! Which levels are floors of the home. People also make levels for roofs, for ceiling voids, for
//! the garden, and as layers of one floor.

use plan_import::{Options, Parts};
use planisyn::ModuleType::{Bedroom, Circulation, Entry, Kitchen, Living, Sanitary};

use crate::catalogue::Kind;
use crate::codes;
use crate::home::Home;

/// Levels that are closer than this, in millimetres, leave nobody room to stand between them. They
/// are one storey, with floors at several heights.
const SPLIT: f64 = 1400.0;
/// A level that is lower than this, in millimetres, is a slab or a void.
const LOWEST: f64 = 1500.0;
/// A wall of full height is at least this high, in millimetres.
pub(crate) const FULL_HEIGHT: f64 = 1900.0;
/// This length of such walls, in millimetres, is more than a chimney.
const LEAST_WALLS: f64 = 4000.0;
/// A stair arrives at a floor if its top is from this far below to this far above, in millimetres.
/// Its top is that of any handrail.
pub(crate) const ARRIVAL: [f64; 2] = [250.0, 1300.0];
/// What starts within this of a floor above, in millimetres, is taken for part of that floor.
const UNDER_FLOOR: f64 = 401.0;

pub(crate) struct Storey {
    /// The level that gives it its name and its `floor`.
    pub(crate) main: usize,
    pub(crate) levels: Vec<usize>,
    pub(crate) floor: f64,
    /// Its lowest floor, or that of the garden round it.
    pub(crate) lowest: f64,
    /// The floor of the next storey.
    pub(crate) above: Option<f64>,
    pub(crate) is_upstairs: bool,
}

impl Storey {
    /// The greatest height at which something can start and still be of this storey.
    pub(crate) fn limit(&self) -> f64 {
        self.above.map_or(f64::INFINITY, |above| above - UNDER_FLOOR)
    }
}

/// What a level holds that only a floor of a home would.
#[derive(Clone, Default)]
struct Signs {
    is_used: bool,
    is_drawn: bool,
    is_lived_in: bool,
    walls: f64,
}

pub(crate) fn is_slab(home: &Home, level: usize) -> bool {
    home.levels[level].height < LOWEST
}

/// From the lowest. `kinds` has that of each piece.
pub(crate) fn of(home: &Home, kinds: &[Kind], options: &Options, parts: &mut Parts) -> Vec<Storey> {
    let signs = signs(home, kinds, options);
    let elevation = |level: usize| home.levels[level].elevation;
    let mut shown: Vec<usize> = (0..signs.len()).filter(|&at| signs[at].is_used).collect();
    shown.retain(|&level| !home.levels[level].is_hidden);
    shown.sort_by(|&a, &b| elevation(a).total_cmp(&elevation(b)));
    let is_floor = |level: &usize| {
        let Signs { is_lived_in, is_drawn, walls, .. } = signs[*level];
        walls >= LEAST_WALLS || is_lived_in && is_drawn && !is_slab(home, *level)
    };
    let mut floors: Vec<usize> = shown.iter().copied().filter(is_floor).collect();
    if floors.is_empty() {
        floors = shown.iter().copied().filter(|&level| signs[level].is_drawn).collect();
    }

    let mut storeys: Vec<Storey> = Vec::new();
    for level in floors {
        let floor = elevation(level);
        match storeys.last_mut().filter(|storey| floor - storey.lowest < SPLIT) {
            Some(storey) if signs[level].walls > signs[storey.main].walls => {
                (storey.main, storey.floor) = (level, floor);
                storey.levels.push(level);
            }
            Some(storey) => storey.levels.push(level),
            None => storeys.push(Storey {
                main: level,
                levels: vec![level],
                floor,
                lowest: floor,
                above: None,
                is_upstairs: !storeys.is_empty() && floor >= SPLIT,
            }),
        }
    }
    for at in 1..storeys.len() {
        storeys[at - 1].above = Some(storeys[at].lowest);
    }
    for level in shown {
        if storeys.iter().any(|storey| storey.levels.contains(&level)) {
            continue;
        }
        let gap = |storey: &Storey| (storey.floor - elevation(level)).abs();
        let near = storeys.iter_mut().filter(|storey| gap(storey) < SPLIT);
        if let Some(storey) = near.min_by(|a, b| gap(a).total_cmp(&gap(b))) {
            storey.levels.push(level);
            storey.lowest = storey.lowest.min(elevation(level));
        } else if signs[level].is_drawn {
            let text = "a level with no door, stair, furniture or full wall is taken for a roof";
            parts.remark(codes::PASSED_OVER, text, &home.levels[level].subject);
        }
    }
    note_hidden(home, &signs, &storeys, parts);
    storeys
}

fn signs(home: &Home, kinds: &[Kind], options: &Options) -> Vec<Signs> {
    let mut signs = vec![Signs::default(); home.levels.len()];
    for wall in &home.walls {
        let own = &mut signs[wall.level];
        (own.is_used, own.is_drawn) = (true, true);
        if wall.lowest_top() - wall.bottom >= FULL_HEIGHT {
            own.walls += wall.line.length();
        }
    }
    for room in &home.rooms {
        let (own, kind) = (&mut signs[room.level], options.room_types().classify(&room.name));
        (own.is_used, own.is_drawn) = (true, true);
        own.is_lived_in |=
            matches!(kind, Some(Bedroom | Circulation | Entry | Kitchen | Living | Sanitary));
    }
    home.labels.iter().for_each(|label| signs[label.level].is_used = true);
    for (piece, kind) in home.pieces.iter().zip(kinds).filter(|(piece, _)| !piece.is_hidden) {
        let is_door = piece.hole.is_some() && piece.height() >= LOWEST;
        signs[piece.level].is_used = true;
        signs[piece.level].is_lived_in |= is_door || matches!(kind, Kind::Fixture(_));
        if matches!(kind, Kind::Climb(_)) {
            for (level, own) in home.levels.iter().zip(&mut signs) {
                let over = piece.top - level.elevation;
                own.is_lived_in |= level.elevation - piece.bottom >= SPLIT
                    && (-ARRIVAL[0]..=ARRIVAL[1]).contains(&over);
            }
        }
    }
    signs
}

/// A hidden level beside a shown one is another design, or a layer. One by itself is a lost storey.
fn note_hidden(home: &Home, signs: &[Signs], storeys: &[Storey], parts: &mut Parts) {
    for (level, signs) in home.levels.iter().zip(signs).filter(|it| it.0.is_hidden && it.1.is_used)
    {
        let has_twin = storeys.iter().any(|it| (it.floor - level.elevation).abs() < SPLIT);
        if has_twin || !signs.is_lived_in && signs.walls < LEAST_WALLS {
            parts.remark(codes::PASSED_OVER, "a level that is not viewable", &level.subject);
        } else {
            let text = "a storey is left out until its level is made viewable";
            parts.remark(plan_import::codes::PART_LEFT_OUT, text, &level.subject);
        }
    }
}
