//! Everything on one level, of every dwelling that reaches it.

use std::collections::BTreeMap;

use planisyn::{Level, PlacedFixture, PlacedModule, PlacedOpening, Plan, measure};

use super::fittings::Arrival;
use super::survey::{Shell, Survey};
use super::walls::Mason;
use super::{fittings, is_indoors, known_use, openings};
use crate::layout::Panel;
use crate::layout::dimensions::Facades;
use crate::layout::label::Label;
use crate::layout::units::Units;
use crate::scene::{Colour, Dash, Drawable, Layer, Region, Style};
use crate::symbols::fixture::Stance;
use crate::symbols::{self, THINNEST_WALL, stair};
use crate::{Error, Options};

/// A module, with the plan that its indices refer to.
#[derive(Clone, Copy)]
pub(super) struct Room<'a> {
    pub(super) plan: &'a Plan,
    pub(super) module: &'a PlacedModule,
    /// `None` if it has no walls.
    pub(super) shell: Option<&'a Shell>,
}

#[derive(Default)]
pub(crate) struct Storey<'a> {
    pub(super) number: i64,
    label: Option<&'a str>,
    pub(super) rooms: Vec<Room<'a>>,
    openings: Vec<(&'a Survey<'a>, &'a PlacedOpening)>,
    /// The links that lead here from another storey.
    arrivals: Vec<Arrival<'a>>,
    /// The holes in its floors.
    wells: Vec<Region>,
    fixtures: Vec<(&'a PlacedFixture, &'a Stance)>,
    pub(super) dwellings: Vec<&'a Plan>,
}

impl<'a> Storey<'a> {
    /// Those that have a module, from the lowest.
    pub(crate) fn all(surveys: &'a [Survey<'a>]) -> Vec<Self> {
        let mut storeys: BTreeMap<i64, Self> = BTreeMap::new();
        for survey in surveys {
            let plan = survey.plan;
            let level_of = |module: usize| plan.modules()[module].level();
            for (index, module) in plan.modules().iter().enumerate() {
                let room = Room { plan, module, shell: survey.shell(index) };
                storeys.entry(module.level()).or_default().rooms.push(room);
            }
            for opening in plan.openings() {
                storeys
                    .entry(level_of(opening.module()))
                    .or_default()
                    .openings
                    .push((survey, opening));
            }
            for (fixture, stance) in plan.fixtures().iter().zip(&survey.stances) {
                storeys
                    .entry(level_of(fixture.module()))
                    .or_default()
                    .fixtures
                    .push((fixture, stance));
            }
            for link in plan.links() {
                let arrival = Arrival::new(plan, link, &survey.stances[link.fixture()]);
                storeys.entry(level_of(link.to())).or_default().arrivals.push(arrival);
            }
            for (module, well) in measure::stair_wells(plan) {
                storeys.entry(level_of(module)).or_default().wells.push(well);
            }
            plan.levels().iter().for_each(|level| Self::describe(&mut storeys, level));
        }
        storeys.into_iter().map(|(number, storey)| storey.numbered(number)).collect()
    }

    fn describe(storeys: &mut BTreeMap<i64, Self>, level: &'a Level) {
        if let Some(storey) = storeys.get_mut(&level.number()) {
            storey.label = storey.label.or(level.label());
        }
    }

    fn numbered(self, number: i64) -> Self {
        let dwellings = self.rooms.chunk_by(|a, b| std::ptr::eq(a.plan, b.plan));
        Self { number, dwellings: dwellings.map(|rooms| rooms[0].plan).collect(), ..self }
    }

    pub(crate) fn name(&self) -> String {
        match (self.label, self.number) {
            (Some(label), _) => label.to_owned(),
            (None, 0) => "Ground floor".to_owned(),
            (None, number) => format!("Level {number}"),
        }
    }

    /// A panel for each, which also shows in a pale tone whatever can be seen of the one below.
    pub(crate) fn draw_all(
        storeys: &[Self],
        pixel: f64,
        options: &Options,
    ) -> Result<Vec<Panel>, Error> {
        let least_depth = (THINNEST_WALL * pixel).ceil();
        let mason = Mason { least_depth, limit: options.limit };
        let (mut panels, mut walls) = (Vec::new(), Region::default());
        for storey in storeys {
            let mut panel = Panel::new(storey.name(), pixel);
            panel.storey = Some((storey.number, storey.name()));
            let floors =
                mason.union(storey.rooms.iter().map(|room| room.module.true_outline().clone()))?;
            let below = walls.difference(&floors);
            walls = storey.draw(&mut panel, mason)?;
            let below = below.difference(&walls);
            panel.canvas.draw(Layer::Site, Style::fill(Colour::BELOW), below.strokes());
            panels.push(panel);
        }
        Ok(panels)
    }

    /// Draws its floors, fixtures, openings and walls, and gives the walls uncut.
    fn draw(&self, panel: &mut Panel, mason: Mason) -> Result<Region, Error> {
        for outline in self.dwellings.iter().filter_map(|plan| plan.true_outline()) {
            let style = Style::HAIRLINE.dashed(Dash::Chain);
            panel.canvas.draw(Layer::Site, style, outline.strokes());
        }
        for room in &self.rooms {
            symbols::floor(&mut panel.canvas, room.module.true_outline(), known_use(room.module));
            let interior = room.module.true_interior().strokes();
            panel.canvas.draw(Layer::Interiors, Style::HAIRLINE, interior);
        }
        self.draw_fittings(panel);

        let mut holes = self.draw_openings(panel, mason);
        holes.extend(self.arrivals.iter().filter_map(Arrival::hole));
        let whole = mason.walls(&self.rooms)?;
        symbols::walls(panel, &whole.difference(&mason.union(holes)?));
        Ok(whole)
    }

    fn draw_fittings(&self, panel: &mut Panel) {
        self.wells.iter().for_each(|well| stair::well(panel, well));
        self.arrivals.iter().for_each(|arrival| arrival.draw(panel));
        fittings::furnish(panel, &self.fixtures);
        let descents = self.fixtures.iter().filter(|it| it.1.descends).map(|it| it.1.entry());
        let exits: Vec<_> = self.arrivals.iter().map(Arrival::exit).chain(descents).collect();
        self.wells.iter().for_each(|well| stair::guard(panel, well, &exits));
    }

    /// Gives the holes that they make in the walls.
    fn draw_openings(&self, panel: &mut Panel, mason: Mason) -> Vec<Region> {
        // Doors that are free to swing either way come last, and keep clear of the others.
        let mut openings = self.openings.clone();
        openings.sort_by_key(|(_, opening)| opening.swing().is_none());
        let holes = openings.into_iter().map(|(survey, opening)| {
            openings::draw(panel, survey, opening, mason.depths(survey, opening)).hole()
        });
        holes.collect()
    }

    pub(crate) fn label(&self, panel: &mut Panel, options: &Options) {
        let units = Units::of(options);
        for Room { plan, module, .. } in self.rooms.iter().filter(|_| options.labels) {
            let interior = module.true_interior();
            let size = interior.rectangle_size().filter(|_| options.dimensions);
            let figures = [
                Some(units.area(interior.area())),
                size.map(|size| units.size(size)),
                module
                    .floor()
                    .filter(|&it| it != 0)
                    .map(|it| format!("floor {}", units.height(it as f64))),
                (self.dwellings.len() > 1).then(|| super::title(plan).to_owned()),
            ];
            let name = module.label().unwrap_or(module.name());
            Label::new(name, figures.into_iter().flatten()).place(panel, interior);
        }
    }

    pub(crate) fn facades(&self) -> Facades {
        let has_walls = self.rooms.iter().any(|room| is_indoors(room.module));
        let modules = self.rooms.iter().map(|room| room.module);
        let edges = modules
            .filter(|it| is_indoors(it) || !has_walls)
            .flat_map(|it| it.true_outline().edges());
        Facades {
            walls: edges.collect(),
            openings: self.openings.iter().map(|(_, opening)| opening.faces()[0].jambs()).collect(),
        }
    }
}
