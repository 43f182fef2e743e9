//! A drawing, with all that has been made out in it.

use plan_import::Parts;
use planisyn::OpeningKind;
use planisyn::geometry::{Bounds, Edge, Region, Xy};
use planisyn::syntax::Diagnostic;

use crate::contents::OWN_LAYER;
use crate::layers::{Basis, Role, Roles, shapes};
use crate::lines::Budget;
use crate::openings::{Found, Openings, Sign, swings};
use crate::sheet::{Sheet, expand};
use crate::storeys::{self, Title};
use crate::unit::{self, Guess};
use crate::walls::{CHORD_ERROR, Walls, region};
use crate::{Options, Part, file, plans};

/// What stands on a sheet, in millimetres.
#[derive(Clone, Debug, Default)]
pub(crate) struct Fabric {
    pub(crate) lines: Vec<Edge>,
    pub(crate) bodies: Vec<Region>,
    pub(crate) railings: Vec<Edge>,
    pub(crate) openings: Vec<Found>,
    /// The hinges of doors that are in no wall.
    pub(crate) strays: Vec<Xy>,
}

/// A DXF drawing, with its unit, layers, openings and plans worked out.
#[derive(Clone, Debug)]
pub struct Drawing {
    pub(crate) sheet: Sheet,
    pub(crate) roles: Roles,
    pub(crate) fabric: Fabric,
    pub(crate) guess: Guess,
    pub(crate) plans: Vec<Bounds>,
    /// One for each plan, if they are the storeys of one building.
    pub(crate) titles: Option<Vec<Title>>,
    pub(crate) options: Options,
}

impl Drawing {
    /// Reads a file, as text or binary. One that holds no plan, or leaves a choice open, is read all
    /// the same, so that its [survey](Self::survey) can show what there is to choose from.
    ///
    /// # Errors
    /// `ERR_DXF_UNREADABLE`, `ERR_LIMIT`, or `ERR_DXF_NO_MATCH` for a layer that it does not have.
    pub fn read(bytes: &[u8], options: &Options) -> Result<Self, Diagnostic> {
        let mut sheet = expand(&file::read(bytes, options)?, options)?;
        sheet.is_from_plan = file::is_from_plan(bytes);
        let budget = Budget::new(options.work_limit);
        let mut roles = Roles::new(&sheet, options)?;
        roles.window =
            if let Some(Part::Within(bounds)) = options.part { Some(bounds) } else { None };
        let guess = match options.unit {
            Some(unit) => Guess { unit, rival: None },
            None => unit::guess(&sheet, &roles, &budget),
        };
        let scale = guess.unit.millimetres();
        sheet.scale(scale);
        roles.window = roles.window.map(|it| Bounds::between(it.min * scale, it.max * scale));
        roles.find_symbols(&sheet);
        if !roles.has_walls() {
            shapes::find_walls(&sheet, &mut roles, &budget);
            roles.find_symbols(&sheet);
        }

        let fabric = Fabric::new(&sheet, &roles, &budget);
        fabric.credit_door_layers(&sheet, &mut roles);
        let options = options.clone();
        let mut drawing =
            Self { sheet, roles, fabric, guess, plans: Vec::new(), titles: None, options };
        drawing.find_plans(&budget);
        budget.check()?;
        Ok(drawing)
    }

    /// Whether recpol drew it from a plan, and no CAD program has saved it since.
    pub fn is_from_plan(&self) -> bool {
        self.sheet.is_from_plan
    }

    fn find_plans(&mut self, budget: &Budget) {
        let Self { sheet, roles, fabric, .. } = &*self;
        let is_named = |it: &(Role, Basis)| {
            matches!(it.0, Role::Wall | Role::WallFill) && it.1 != Basis::Shape
        };
        let has_door = fabric.openings.iter().any(|it| it.kind == OpeningKind::Door);
        if !has_door && !roles.layers.iter().any(is_named) {
            return;
        }
        let mut edges: Vec<Edge> = fabric.edges().collect();
        if sheet.is_from_plan {
            // Its porches and yards have neither walls nor railings.
            edges.extend(
                roles.strokes(sheet, |role| role == Role::Outline).flat_map(|it| it.straights()),
            );
        }
        let mut plans = plans::find(edges, &fabric.openings, budget);
        if plans.len() > 1 && budget.spend(plans.len().saturating_mul(fabric.lines.len())) {
            let has_room = |&plan: &Bounds| {
                let mut parts = Parts::new("");
                self.add_fabric(
                    &crate::parts::Placing::flat(plan),
                    &Default::default(),
                    &mut parts,
                );
                !parts.rooms(&Default::default()).is_empty()
            };
            let closed: Vec<Bounds> = plans.iter().copied().filter(has_room).collect();
            plans = if closed.is_empty() { plans } else { closed };
        }
        let shown = sheet.texts.iter().filter(|it| roles.layers[it.layer].0 != Role::Hidden);
        let titles = storeys::titles(&plans, shown);
        if titles.is_none() && (sheet.is_from_plan || roles.window.is_some()) {
            plans = plans.into_iter().reduce(Bounds::hull).into_iter().collect();
        }
        (self.plans, self.titles) = (plans, titles);
    }
}

impl Fabric {
    fn new(sheet: &Sheet, roles: &Roles, budget: &Budget) -> Self {
        let swings = swings::find(sheet, roles, budget);
        let walls = Walls::new(sheet, roles, &swings, budget);
        let Openings { found: openings, strays, .. } =
            Openings::find(sheet, roles, &swings, &walls);
        let railings =
            roles.strokes(sheet, |role| role == Role::Railing).filter(|it| !it.is_dashed);
        let railings = railings.flat_map(|it| budget.edges(it, CHORD_ERROR)).collect();
        let (lines, mut bodies) = (walls.strokes().to_vec(), walls.bodies);
        if sheet.is_from_plan {
            // The outer half of a wall is drawn over a porch, though the plan gives that floor away.
            let own = sheet.strokes.iter().filter(|it| sheet.layers[it.layer].name == OWN_LAYER);
            let floors = region(&own.cloned().collect::<Vec<_>>(), budget);
            bodies = vec![Region::combine(&bodies, [&floors])];
        }
        Self { lines, bodies, railings, openings, strays }
    }

    /// Those of its walls and railings.
    pub(crate) fn edges(&self) -> impl Iterator<Item = Edge> {
        let lines = self.lines.iter().chain(&self.railings).copied();
        lines.chain(self.bodies.iter().flat_map(Region::edges))
    }

    /// A layer whose name tells nothing is one of doors if it holds little else.
    fn credit_door_layers(&self, sheet: &Sheet, roles: &mut Roles) {
        const ENTITIES_A_DOOR: usize = 24;
        let mut doors = vec![0; sheet.layers.len()];
        for found in &self.openings {
            if let Sign::Swing(layer) = found.sign {
                doors[layer] += 1;
            }
        }
        for ((role, layer), doors) in roles.layers.iter_mut().zip(&sheet.layers).zip(doors) {
            if role.0 == Role::Unknown && layer.entities <= ENTITIES_A_DOOR * doors {
                *role = (Role::Door, Basis::Shape);
            }
        }
    }
}
