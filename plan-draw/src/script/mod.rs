//! PlanScript plans, drawn from their own geometry since their walls may slope.

mod site;
mod walls;

use planisyn::room_types::RoomTypes;
use planisyn::{Leaf, ModuleType};
use planscript::{Opening, OpeningKind, Outline, Plan, Point, Unit};
use rstar::RTree;
use rstar::primitives::{GeomWithData, Rectangle};

use crate::findings::{Callout, Markup, Place, Subjects};
use crate::layout::dimensions::Facades;
use crate::layout::label::Label;
use crate::layout::sheet::Sheet;
use crate::layout::units::{Units, counted};
use crate::layout::{Panel, scale};
use crate::scene::{Bounds, Dash, Drawable, Layer, Region, Style, Upright, Xy};
use crate::symbols::door::{Door, Served};
use crate::symbols::opening::{self, Gap, Hand};
use crate::symbols::{self, THINNEST_WALL};
use crate::{Error, Findings, Options};

/// The widths in millimetres at which a door is drawn as a pair of leaves.
const DOUBLE_DOOR: std::ops::Range<f64> = 1300.0..2100.0;

pub(crate) fn sheet(plan: &Plan, findings: &Findings, options: &Options) -> Result<Sheet, Error> {
    let spaces = 1 + plan.rooms().len() + plan.courtyards().len();
    options.admit(spaces + plan.walls().len() + plan.openings().len())?;
    let view = View::new(plan, options);
    let view = View { units: view.units.or_as_asked(options), ..view };
    let mut panels = vec![view.draw(options)];
    let markup = Markup::draw(findings, &view, &mut panels);
    for panel in &mut panels {
        view.label(panel, options);
        view.facades().draw(panel, view.units, options.dimensions);
        plan.site().into_iter().for_each(|site| site::street(panel, site.street()));
    }
    let key = markup.number(&mut panels, options);

    let area: f64 =
        plan.rooms().iter().map(|room| room.outline().area().square_millimetres()).sum();
    let rooms = counted(plan.rooms().len(), "room");
    let footprint = view.units.size(region(plan.footprint()).oblong().size);
    let unit = match view.units {
        Units::Metres => " m",
        Units::Millimetres => " mm",
        Units::Feet | Units::Cells => "",
    };
    let mut note = format!(
        "Dimensions, in {}, and areas are to the centre lines of walls.",
        view.units.name()
    );
    if has_bare_ground(plan, area) {
        note += " The outer chain line is the footprint.";
    }
    if let Some(site) = plan.site() {
        note += &format!(" The midday sun is to the {}.", site.good_sun());
    }
    Ok(Sheet {
        title: plan.name().unwrap_or("Floor plan").to_owned(),
        summary: format!("{rooms}, {}, on a footprint of {footprint}{unit}", view.units.area(area)),
        contents: plan
            .rooms()
            .iter()
            .map(|it| it.label().unwrap_or(it.name()).to_owned())
            .collect(),
        panels,
        is_stacked: true,
        pixel: view.pixel,
        units: view.units,
        note,
        north: Some(0.0),
        key,
    })
}

/// Whether rooms of this area, with the courtyards, leave some of the footprint to be seen.
fn has_bare_ground(plan: &Plan, room_area: f64) -> bool {
    /// In square millimetres.
    const NOTICEABLE: f64 = 1e5;
    let yards = plan.courtyards().iter().map(|it| it.outline().area().square_millimetres());
    plan.footprint().area().square_millimetres() - room_area - yards.sum::<f64>() > NOTICEABLE
}

fn point(point: Point) -> Xy {
    point.millimetres().into()
}

fn region(outline: &Outline) -> Region {
    Region::polygon(outline.points().map(point))
}

/// A plan in millimetres.
struct View<'a> {
    plan: &'a Plan,
    /// The floor and the likely use of each room.
    rooms: Vec<(Region, Option<ModuleType>)>,
    courtyards: RTree<GeomWithData<Rectangle<[f64; 2]>, Region>>,
    /// The gap of each opening.
    gaps: Vec<Gap>,
    units: Units,
    pixel: f64,
}

impl<'a> View<'a> {
    fn new(plan: &'a Plan, options: &Options) -> Self {
        let types = RoomTypes::default();
        let rooms = plan.rooms().iter().map(|room| {
            let kind = types.classify_any([room.name()].into_iter().chain(room.label()));
            (region(room.outline()), kind)
        });
        let rooms: Vec<_> = rooms.collect();
        let others = plan.courtyards().iter().map(|it| it.outline()).chain([plan.footprint()]);
        let bounds =
            others.map(|it| region(it).bounds()).chain(rooms.iter().map(|it| it.0.bounds()));
        let pixel = scale::for_building(Bounds::around(bounds).grown(walls::deepest(plan, 0.0)), 1);
        let pixel = options.pixel().unwrap_or(pixel);
        let units = match plan.unit() {
            Unit::Foot | Unit::Inch => Units::Feet,
            Unit::Metre => Units::Metres,
            _ => Units::Millimetres,
        };
        let gaps = plan.openings().iter().map(|it| gap(plan, it, THINNEST_WALL * pixel)).collect();
        let yards = plan.courtyards().iter().map(|yard| {
            let (min, max) = yard.outline().bounds();
            let around = Rectangle::from_corners(min.millimetres(), max.millimetres());
            GeomWithData::new(around, region(yard.outline()))
        });
        let courtyards = RTree::bulk_load(yards.collect());
        Self { plan, rooms, courtyards, gaps, units, pixel }
    }

    fn draw(&self, options: &Options) -> Panel {
        let mut panel = Panel::new("", self.pixel);
        let boundary = Style::DETAIL.dashed(Dash::Chain);
        panel.canvas.draw(Layer::Site, boundary, region(self.plan.footprint()).strokes());
        for courtyard in self.plan.courtyards() {
            let floor = region(courtyard.outline());
            symbols::floor(&mut panel.canvas, &floor, Some(ModuleType::External));
            // It may have no walls to show a reader of the DXF where it ends.
            panel.canvas.draw(Layer::Interiors, Style::HAIRLINE, floor.strokes());
        }
        for (floor, kind) in &self.rooms {
            symbols::floor(&mut panel.canvas, floor, *kind);
        }
        let served: Vec<_> =
            self.rooms.iter().map(|(floor, kind)| Served::new(floor, *kind)).collect();
        let mut openings: Vec<_> = self.plan.openings().iter().zip(&self.gaps).collect();
        openings.sort_by_key(|(opening, _)| opening.swing().is_none());
        for (opening, &gap) in openings {
            match opening.kind() {
                OpeningKind::Window => opening::window(&mut panel, gap),
                _ => self.door(opening, gap, &served).draw(&mut panel),
            }
        }

        let least_depth = panel.px(THINNEST_WALL);
        let walls = walls::walls(self.plan, &self.gaps, least_depth);
        symbols::walls(&mut panel, &walls);
        site::zones(&mut panel, self.plan, walls::deepest(self.plan, least_depth), options.labels);
        panel
    }

    fn door<'r>(&self, opening: &Opening, gap: Gap, served: &'r [Served]) -> Door<'r> {
        let wall = &self.plan.walls()[opening.wall()];
        let hand_of = |room| if wall.left_room() == Some(room) { Hand::Left } else { Hand::Right };
        Door {
            gap,
            leaf: match gap.width() {
                width if width < DOUBLE_DOOR.start => Leaf::Single,
                width if width < DOUBLE_DOOR.end => Leaf::Double,
                _ => Leaf::Sliding,
            },
            swing: opening.swing().map(hand_of),
            swings_both_ways: false,
            hinge: None,
            rooms: [wall.left_room(), wall.right_room()].map(|room| room.map(|it| &served[it])),
            is_entrance: wall.rooms().count() == 1 && !self.opens_on_a_courtyard(gap),
        }
    }

    fn opens_on_a_courtyard(&self, gap: Gap) -> bool {
        let across = gap.line().direction().left();
        [across, -across].map(|step| gap.line().middle() + step).into_iter().any(|beyond| {
            let mut near = self.courtyards.locate_all_at_point(&beyond.into());
            near.any(|yard| yard.data.contains(beyond))
        })
    }

    fn label(&self, panel: &mut Panel, options: &Options) {
        let rooms =
            self.plan.rooms().iter().map(|it| (it.label().unwrap_or(it.name()), it.outline()));
        let yards =
            self.plan.courtyards().iter().map(|it| (it.label().unwrap_or(it.name()), it.outline()));
        for (name, outline) in rooms.chain(yards).filter(|_| options.labels) {
            let floor = region(outline);
            let area = self.units.area(outline.area().square_millimetres());
            let size =
                floor.rectangle_size().filter(|_| options.dimensions).map(|it| self.units.size(it));
            Label::new(name, [area].into_iter().chain(size)).place(panel, &floor);
        }
    }

    fn facades(&self) -> Facades {
        let walls = self.rooms.iter().flat_map(|(floor, _)| floor.edges()).collect();
        Facades { walls, openings: self.gaps.iter().map(|gap| gap.line()).collect() }
    }
}

impl Subjects for View<'_> {
    fn panel_of(&self, _: i64) -> Option<usize> {
        Some(0)
    }

    fn places(&self, _: &Callout, subject: &str) -> Vec<Place> {
        const OPENING_MARGIN: f64 = 3.0;
        let plan = self.plan;
        let room = plan.room(subject).map(|room| room.outline());
        let courtyard =
            || plan.courtyards().iter().find(|it| it.name() == subject).map(|it| it.outline());
        let opening = || {
            let index = plan.openings().iter().position(|it| it.name() == subject)?;
            Some(Region::polygon(self.gaps[index].reveal(OPENING_MARGIN * self.pixel).points()))
        };
        let space = room.or_else(courtyard).map(region).map(|outline| {
            let floor = outline.shrunk(walls::deepest(plan, THINNEST_WALL * self.pixel));
            Place::new(0, outline).ringed_within(&floor, self.pixel)
        });
        space.or_else(|| Some(Place::new(0, opening()?))).into_iter().collect()
    }
}

/// An opening that overhangs its wall is cut back to it.
fn gap(plan: &Plan, opening: &Opening, least_depth: f64) -> Gap {
    let wall = &plan.walls()[opening.wall()];
    let (start, run) = (point(wall.start()), point(wall.end()) - point(wall.start()));
    let within =
        |jamb| start + run.unit() * (point(jamb) - start).dot(run.unit()).clamp(0.0, run.length());
    Gap {
        jambs: opening.jambs().map(within),
        depths: [walls::depth(wall, least_depth); 2],
        bow: 0.0,
    }
}
