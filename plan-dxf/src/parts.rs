//! The chosen plans of a drawing, as loose parts.

use plan_import::{Label, Object, Opening, Parts, Space, Storey, Subject, Wall, codes};
use planisyn::geometry::{Bounds, Edge, Region, Xy};
use planisyn::syntax::Diagnostic;
use planisyn::{Leaf, OpeningKind};

use crate::Drawing;
use crate::contents::{Contents, Fixture};
use crate::lines::{Budget, Lines};
use crate::openings::Found;
use crate::storeys;

/// In millimetres, as are the rest. A drawing gives no heights, so storeys are put this far apart.
pub(crate) const STOREY_HEIGHT: i64 = 3000;
const WALL_HEIGHT: i64 = 2000;
const SILL: i64 = 900;
const RAILING: f64 = 2.0;
/// A plan that is further from the origin than this is brought to it, by whole metres.
const FAR: f64 = 1e6;
/// What is this near to the box round a plan's walls is in the plan.
const MARGIN: f64 = 100.0;

/// Where a plan of the sheet goes.
pub(crate) struct Placing<'a> {
    pub(crate) bounds: Bounds,
    /// What is added to its points.
    pub(crate) step: Xy,
    pub(crate) level: i64,
    pub(crate) title: Option<&'a str>,
}

impl Placing<'_> {
    pub(crate) fn flat(plan: Bounds) -> Self {
        let is_far = [plan.min, plan.max].iter().any(|it| it.x.abs().max(it.y.abs()) > FAR);
        let step = if is_far { -(plan.min / 1000.0).round() * 1000.0 } else { Xy::ZERO };
        Self { bounds: plan.grown(MARGIN), step, level: 0, title: None }
    }

    fn floor(&self) -> i64 {
        self.level * STOREY_HEIGHT
    }

    pub(crate) fn holds(&self, edge: Edge) -> bool {
        self.bounds.contains(edge.middle())
    }

    fn moved(&self, region: &Region) -> Region {
        if self.step == Xy::ZERO { region.clone() } else { region.map(|it| it + self.step) }
    }
}

impl Drawing {
    /// The walls, openings, names and fixtures of its plan, with a note of each thing that was
    /// assumed. Import them with the same `options`.
    ///
    /// # Errors
    /// `ERR_DXF_NO_PLAN`, `ERR_DXF_AMBIGUOUS`, `ERR_LIMIT`, or `ERR_DXF_NO_MATCH` for a plan that
    /// it does not have.
    pub fn to_parts(
        &self,
        name: &str,
        options: &plan_import::Options,
    ) -> Result<Parts, Diagnostic> {
        let placings = self.placings()?;
        let budget = Budget::new(self.options.work_limit);
        let mut parts = Parts::new(name);
        parts.set_origin(-placings[0].step);
        let mut flights_below = Vec::new();
        for (at, placing) in placings.iter().enumerate() {
            if let Some(title) = placing.title {
                parts.add_storey(Storey::new(title, placing.floor()));
            }
            self.add_fabric(placing, options, &mut parts);
            let contents = self.contents(placing, &budget);
            let floor = placing.floor();
            for outline in contents.outlines() {
                parts.add_space(Space::new(placing.moved(&outline)).with_heights(floor, floor));
            }
            for (text, at) in contents.labels(options.room_types()) {
                parts.add_label(Label::new(text, at + placing.step).with_floor(floor));
            }
            if options.keeps_fixtures() {
                contents.fixtures().into_iter().for_each(|it| add_fixture(it, placing, &mut parts));
            }
            let flights: Vec<Region> =
                contents.flights().iter().map(|it| placing.moved(it)).collect();
            let above = placings.get(at + 1).map(Placing::floor);
            add_flights(&flights, &flights_below, floor, above, &mut parts);
            flights_below = flights;
        }
        budget.check()?;
        self.tell(&placings, &mut parts);
        Ok(parts)
    }

    /// From the lowest. There is at least one.
    pub(crate) fn placings(&self) -> Result<Vec<Placing<'_>>, Diagnostic> {
        let titles = match (self.choice()?, &self.titles) {
            (None, Some(titles)) => titles,
            (one, _) => return Ok(vec![Placing::flat(self.plans[one.unwrap_or(0)])]),
        };
        let mut storeys: Vec<_> = titles.iter().zip(&self.plans).collect();
        storeys.sort_by_key(|it| it.0.rank);
        let basements = storeys.iter().filter(|it| it.0.rank < 0).count() as i64;
        let mut placings: Vec<Placing> = Vec::new();
        for ((title, &plan), level) in storeys.into_iter().zip(-basements..) {
            let mut own = Placing { level, title: Some(&title.words), ..Placing::flat(plan) };
            let walls = |of: &Placing| self.fabric.edges().filter(|&it| of.holds(it)).collect();
            if let Some(below) = placings.last() {
                own.step = below.step + storeys::overlay(walls(below), walls(&own));
            }
            placings.push(own);
        }
        Ok(placings)
    }

    fn contents<'a>(&'a self, placing: &Placing, budget: &'a Budget) -> Contents<'a> {
        let walls =
            Lines::new(self.fabric.edges().filter(|&it| placing.holds(it)).collect(), budget);
        let openings =
            self.fabric.openings.iter().filter(|it| placing.holds(it.hole.jambs())).collect();
        Contents {
            sheet: &self.sheet,
            roles: &self.roles,
            bounds: placing.bounds,
            walls,
            openings,
            budget,
        }
    }

    pub(crate) fn add_fabric(
        &self,
        placing: &Placing,
        options: &plan_import::Options,
        parts: &mut Parts,
    ) {
        let (fabric, floor) = (&self.fabric, placing.floor());
        let own = |&edge: &Edge| placing.holds(edge).then(|| edge.moved(placing.step));
        let bodies = fabric
            .bodies
            .iter()
            .filter(|it| placing.bounds.meets(it.bounds()))
            .flat_map(Region::pieces);
        let bodies = bodies.filter(|it| placing.bounds.contains(it.bounds().middle()));
        let walls = (fabric.lines.iter().filter_map(own).map(Wall::line))
            .chain(bodies.map(|body| Wall::covering(placing.moved(&body))))
            .chain(
                fabric
                    .railings
                    .iter()
                    .filter_map(own)
                    .map(|it| Wall::railing(Region::strip(it, RAILING))),
            );
        walls.for_each(|wall| parts.add_wall(wall.with_heights(floor, floor + WALL_HEIGHT)));
        for found in fabric.openings.iter().filter(|it| placing.holds(it.hole.jambs())) {
            parts.add_opening(self.opening(found, placing, options));
        }
    }

    fn opening(&self, found: &Found, placing: &Placing, options: &plan_import::Options) -> Opening {
        let jambs = found.hole.jambs();
        let (noun, sill) = match found.kind {
            OpeningKind::Door => ("door", 0),
            OpeningKind::Window => ("window", SILL),
            _ => ("doorway", 0),
        };
        let opening =
            Opening::in_wall(found.kind, jambs.moved(placing.step), found.hole.across.length())
                .with_subject(Subject::new(
                    &format!("{noun} at {}", self.place(jambs.middle())),
                    "",
                ))
                .with_heights(placing.floor() + sill, None)
                .with_leaf(found.leaf)
                .opening_towards(found.opens_towards)
                .hinged_towards(found.hinged_towards);
        let usual = jambs.length() - options.door_allowance() as f64;
        match found.widest {
            _ if self.sheet.is_from_plan && found.kind == OpeningKind::Door => opening
                .with_estimated_width(
                    jambs.length().round() as i64,
                    "the width that it is drawn at",
                ),
            Some(widest) if widest < usual - 1.0 => {
                let how = match found.leaf {
                    Some(Leaf::Sliding) => "the overall width less one panel",
                    _ => "the width of the leaf less its thickness",
                };
                opening.with_estimated_width(widest as i64, how)
            }
            _ => opening,
        }
    }
}

fn add_fixture(fixture: Fixture, placing: &Placing, parts: &mut Parts) {
    if fixture.is_guessed {
        let text = "sanitary ware that has no telling name was classed by its size; name its blocks to be sure";
        parts.remark(codes::ASSUMED, text, &Subject::new(fixture.class, ""));
    }
    let object = Object::new(fixture.class, placing.moved(&fixture.footprint))
        .with_subject(Subject::new(&fixture.name, ""))
        .with_heights(placing.floor(), placing.floor());
    parts.add_object(object);
}

/// On the top storey, a flight that is over one below is the head of that one.
fn add_flights(
    flights: &[Region],
    below: &[Region],
    floor: i64,
    above: Option<i64>,
    parts: &mut Parts,
) {
    for flight in flights {
        let stair = Object::new("stair", flight.clone());
        match above {
            Some(above) => parts.add_object(stair.with_heights(floor, above).climbing([])),
            None if below.iter().any(|it| it.bounds().meets(flight.bounds())) => {}
            None => parts.add_object(stair.with_heights(floor, floor)),
        }
    }
}
