//! The plan of each storey: what its walls enclose.

use super::boundary::{BODY_HEIGHTS, ENCLOSURE, irregular_plan};
use super::{Room, Scene};
use crate::geometry::{Plan, Region, Tree, at_height, distance, median, ring_area, ring_bounds};
use crate::model::{Bounds, ElementId, Role};
use crate::verdict::{
    CROWDED, INTRICATE, OUT_OF_STEPS, Tally, Unproven, Unproven::Skipped, Verdict,
};
use crate::work::{spend, stands_for};

/// A storey that has walls or rooms.
pub(crate) struct Level {
    pub(crate) name: String,
    pub(crate) floor: f64,
    /// The storey's own walls; those that reach in from other storeys count in the plan too.
    pub(crate) walls: Vec<ElementId>,
    rooms: Vec<ElementId>,
    /// The area within the outer faces of the walls, and that less all walls.
    pub(crate) gross_area: f64,
    pub(crate) net_area: f64,
    /// The outermost faces of the walls.
    pub(crate) shells: Vec<Vec<Plan>>,
    /// The inner faces, anticlockwise.
    pub(crate) cells: Vec<Vec<Plan>>,
    enclosed: Areas,
    /// What kept the plan from being drawn, if anything did.
    pub(crate) drawn: Verdict,
}

pub(super) fn derive(scene: &Scene<'_>) -> Vec<Level> {
    let storeys = scene.model.storeys();
    let mut held = vec![Vec::new(); storeys.len()];
    for id in scene.members(&[Role::Wall, Role::Room]) {
        let list = scene.model[id].storey().and_then(|storey| held.get_mut(storey.index()));
        if let Some(list) = list.filter(|_| is_on_site(scene, id)) {
            list.push(id);
        }
    }
    let level = |(storey, ids): (&crate::Storey, &Vec<_>)| Level::new(scene, storey.name(), ids);
    let mut levels: Vec<Level> = storeys.iter().zip(&held).filter_map(level).collect();
    let plans = scene.derive_each(&levels, |level| level.outline(scene));
    for (level, plan) in levels.iter_mut().zip(plans) {
        level.drawn = plan.map(|plan| level.take(plan));
    }
    levels
}

/// The outermost rings of a storey's walls, the rooms between them, and the walls within those.
struct Outline {
    shells: Vec<Vec<Plan>>,
    cells: Vec<Vec<Plan>>,
    islands: Vec<Vec<Plan>>,
}

/// A stray would cost the polygon arithmetic its precision.
fn is_on_site(scene: &Scene<'_>, id: ElementId) -> bool {
    let (centre, radius) = scene.site();
    scene.has_body(id) && distance(scene.body(id).bounds.centre(), centre) <= radius
}

impl Level {
    fn new(scene: &Scene<'_>, name: &str, held: &[ElementId]) -> Option<Self> {
        let (walls, rooms): (Vec<_>, Vec<_>) =
            held.iter().partition(|&&id| scene.role(id) == Role::Wall);
        let floor_of = |ids: &[ElementId]| median(ids.iter().map(|&id| scene.body(id).bottom()));
        let floor = floor_of(&rooms).or_else(|| floor_of(&walls))?;
        Some(Self {
            name: name.to_owned(),
            floor,
            walls,
            rooms,
            gross_area: 0.0,
            net_area: 0.0,
            shells: Vec::new(),
            cells: Vec::new(),
            enclosed: Areas::new(&[]),
            drawn: Ok(()),
        })
    }

    fn outline(&self, scene: &Scene<'_>) -> Result<Outline, Unproven> {
        stands_for(self.walls.len() + self.rooms.len());
        let held = self.walls.iter().chain(&self.rooms);
        let extent = held.fold(Bounds::EMPTY, |all, &id| all.union(&scene.body(id).bounds));
        let [bottom, top] = BODY_HEIGHTS.map(|height| self.floor + height);

        let mut in_plan = Vec::new();
        let cut = extent.grown(super::THICKEST).between(bottom, top);
        for &role in ENCLOSURE {
            scene.trees[role as usize].for_each(&cut, |id| in_plan.push(ElementId(id)));
        }
        if in_plan.iter().any(|&id| is_in_a_heap(scene, id)) {
            return Err(CROWDED);
        }
        in_plan.retain(|&id| is_on_site(scene, id));
        let shapes = in_plan.into_iter().map(|id| plan_of(scene, id)).collect::<Result<_, _>>()?;
        let rings = Region::union(shapes).ok_or(INTRICATE)?.into_rings();
        let (shells, mut cells): (Vec<_>, Vec<_>) =
            rings.into_iter().partition(|ring| ring_area(ring) > 0.0);
        cells.iter_mut().for_each(|ring| ring.reverse());
        let (shells, islands) = part_islands(shells);
        Ok(Outline { shells, cells, islands })
    }

    fn take(&mut self, Outline { shells, cells, islands }: Outline) {
        let area = |rings: &[Vec<Plan>]| rings.iter().map(|ring| ring_area(ring)).sum::<f64>();
        (self.gross_area, self.net_area) = (area(&shells), area(&cells) - area(&islands));
        (self.enclosed, self.shells, self.cells) = (Areas::new(&shells), shells, cells);
    }

    /// Whether a point is in the walls or shut in by them.
    pub(crate) fn encloses(&self, point: Plan) -> bool {
        self.enclosed.any_holds(point, |_| true)
    }

    /// Every space of the storey, interior or not.
    pub(crate) fn spaces<'s>(&'s self, scene: &'s Scene<'_>) -> impl Iterator<Item = &'s Room> {
        self.rooms.iter().filter_map(|&id| scene.rooms().get(id))
    }

    pub(crate) fn interior_rooms<'s>(
        &'s self,
        scene: &'s Scene<'_>,
    ) -> impl Iterator<Item = &'s Room> {
        self.spaces(scene).filter(|room| room.is_interior)
    }

    /// Judges each storey of a model that has walls.
    pub(crate) fn judge_all(scene: &Scene<'_>, judge: impl Fn(&Self) -> Verdict + Sync) -> Tally {
        scene.rooms();
        let has_walls = scene.has_any(&[Role::Wall]);
        scene.judge(scene.levels(), |level| {
            if !has_walls {
                return Err(Skipped("the model has no walls"));
            }
            stands_for(level.walls.len() + level.rooms.len());
            level.drawn.clone()?;
            scene.expect_tight_boxes()?;
            level.spaces(scene).try_for_each(Room::expect_traced)?;
            judge(level)
        })
    }
}

/// The outlines in a heap may all cross each other, and uniting them would take quadratic time.
fn is_in_a_heap(scene: &Scene<'_>, id: ElementId) -> bool {
    const HEAP: usize = 100;
    let mut count = 0;
    scene.trees[scene.role(id) as usize].any(&Bounds::at(scene.body(id).bounds.centre()), |_| {
        count += 1;
        count > HEAP
    })
}

/// An element's plan, widened so that walls which all but meet do meet.
fn plan_of(scene: &Scene<'_>, id: ElementId) -> Result<Vec<Vec<Plan>>, Unproven> {
    let widened =
        || vec![scene.body(id).oriented().grown(scene.limits.containment / 2.0).ring().to_vec()];
    let plan = irregular_plan(scene, id)?.map_or_else(widened, |region| region.rings().to_vec());
    spend(plan.iter().map(Vec::len).sum()).then_some(plan).ok_or(OUT_OF_STEPS)
}

/// The insides of some rings.
struct Areas {
    regions: Vec<Region>,
    index: Tree,
}

impl Areas {
    fn new(rings: &[Vec<Plan>]) -> Self {
        let index = Tree::new(rings.iter().map(|ring| ring_bounds(ring)).zip(0..).collect());
        Self { regions: rings.iter().map(|ring| Region::from_ring(ring)).collect(), index }
    }

    /// Whether a point is inside one of the rings whose positions `counts` admits.
    fn any_holds(&self, point: Plan, counts: impl Fn(u32) -> bool) -> bool {
        let holds = |ring: u32| counts(ring) && self.regions[ring as usize].contains(point);
        self.index.any(&Bounds::at(at_height(point, 0.0)), holds)
    }
}

/// Tells the outermost rings from those inside them, such as that of a free-standing core.
fn part_islands(rings: Vec<Vec<Plan>>) -> (Vec<Vec<Plan>>, Vec<Vec<Plan>>) {
    let all = Areas::new(&rings);
    let is_island = |(own, ring): (u32, &Vec<Plan>)| all.any_holds(ring[0], |other| other != own);
    let mut islands = (0..).zip(&rings).map(is_island).collect::<Vec<_>>().into_iter();
    rings.into_iter().partition(|_| islands.next() == Some(false))
}
