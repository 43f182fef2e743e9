//! Bare RecPol worlds, whose cells have no size and no meaning.

use std::collections::{BTreeMap, BTreeSet};

use planisyn::world::{CellSet, Entity, Instance, Lane, Occupancy, World};

use crate::findings::{Callout, Markup, Place, Subjects};
use crate::layout::dimensions::Facades;
use crate::layout::label::Label;
use crate::layout::sheet::Sheet;
use crate::layout::space::Obstacle;
use crate::layout::units::{Units, counted};
use crate::layout::{Panel, scale};
use crate::scene::{
    Bounds, Colour, Dash, Drawable, Layer, Region, Stroke, Style, Upright, bounds_of, edge_of, xy,
    xy_of,
};
use crate::{Error, Findings, Options};

/// Cells that are at least this many pixels wide are ruled.
const SMALLEST_RULED_CELL: f64 = 7.0;
/// No cell is drawn wider than this many pixels.
const LARGEST_CELL: f64 = 96.0;
/// The longest side in pixels of the largest entity, where each has a panel to itself.
const SPECIMEN_SIZE: f64 = 260.0;
const TINTS: [Colour; 5] = [
    Colour::WET_FLOOR,
    Colour::KITCHEN_FLOOR,
    Colour::GROUND,
    Colour::SLEEPING_FLOOR,
    Colour::SERVICE_FLOOR,
];

/// The cells of one entity that have one policy.
struct Patch {
    id: String,
    cells: CellSet,
    policy: Occupancy,
    tint: Colour,
}

/// What goes on each panel, under its title.
struct Views(Vec<(String, Vec<Patch>)>);

pub(crate) fn sheet(world: &World, findings: &Findings, options: &Options) -> Result<Sheet, Error> {
    let placed: Vec<&Instance> = world.instances().filter(|it| it.origin().is_some()).collect();
    let views =
        if placed.is_empty() { specimens(world, options)? } else { lanes(&placed, options)? };
    let patches = || views.0.iter().flat_map(|(_, patches)| patches);
    let bounds = Bounds::around(patches().map(|patch| bounds_of(patch.cells.bounds())));
    let pixel = match placed.len() {
        0 => scale::to_fit(bounds, SPECIMEN_SIZE),
        count => scale::for_diagram(bounds, count.div_ceil(views.0.len())),
    };
    let pixel = pixel.max(LARGEST_CELL.recip());

    let mut panels: Vec<_> =
        views.0.iter().map(|(title, patches)| draw(title, patches, pixel)).collect();
    let markup = Markup::draw(findings, &Drawn { views: &views, pixel }, &mut panels);
    for ((_, patches), panel) in views.0.iter().zip(&mut panels) {
        if options.labels && !placed.is_empty() {
            label(panel, patches, options);
        }
        let walls = patches.iter().flat_map(|patch| patch.cells.edges()).map(edge_of).collect();
        Facades { walls, openings: Vec::new() }.draw(panel, Units::Cells, options.dimensions);
    }
    let key = markup.number(&mut panels, options);

    let mut note = "Dimensions are in cells.".to_owned();
    if patches().any(|patch| patch.policy != Occupancy::Full) {
        note += " Partial occupancy is dashed, and Empty is dotted.";
    }
    Ok(Sheet {
        title: "RecPol world".to_owned(),
        summary: summary(placed.len(), world.instances().count() - placed.len()),
        contents: patches().map(|patch| patch.id.clone()).collect(),
        panels,
        is_stacked: !placed.is_empty(),
        pixel,
        units: Units::Cells,
        note,
        north: None,
        key,
    })
}

fn region_of(cells: &CellSet) -> Region {
    let perimeter = cells.perimeter();
    let rings = perimeter.rings().iter();
    Region::from_rings(rings.map(|ring| ring.corners().map(|corner| xy_of(corner.point()))))
}

fn summary(placed: usize, unplaced: usize) -> String {
    match (placed, unplaced) {
        (0, _) => "Nothing is placed, so each entity is drawn by itself".to_owned(),
        (_, 0) => counted(placed, "instance"),
        _ => format!("{}, and {unplaced} not placed and not drawn", counted(placed, "instance")),
    }
}

/// One panel, or one for each lane if instances would otherwise hide one another.
fn lanes(placed: &[&Instance], options: &Options) -> Result<Views, Error> {
    let layers = || placed.iter().flat_map(|instance| instance.body().layers());
    options.admit(layers().map(|layer| layer.cells().rect_count()).sum())?;
    let lanes: BTreeSet<&Lane> = layers().map(|layer| layer.lane()).collect();
    let is_split = lanes.len() > 1 && any_overlap(placed, options.limit);

    let mut views: BTreeMap<Option<&Lane>, Vec<Patch>> = BTreeMap::new();
    for (instance, tint) in placed.iter().zip(TINTS.into_iter().cycle()) {
        for layer in instance.body().layers() {
            let cells = layer.cells().translated(instance.origin().unwrap_or_default());
            let patch =
                Patch { id: instance.id().to_string(), cells, policy: layer.policy(), tint };
            views.entry(is_split.then(|| layer.lane())).or_default().push(patch);
        }
    }
    let title = |lane: Option<&Lane>| lane.map(|lane| format!("Lane {lane}")).unwrap_or_default();
    let mut views: Vec<_> = views.into_iter().map(|(lane, it)| (title(lane), it)).collect();
    views.sort_by(|a, b| stem_and_number(&a.0).cmp(&stem_and_number(&b.0)));
    Ok(Views(views))
}

/// Puts `floor_-2` before `floor_-1`, and `floor_2` before `floor_10`.
fn stem_and_number(name: &str) -> (&str, Option<i64>) {
    let stem = name.trim_end_matches(|it: char| it.is_ascii_digit());
    let stem = stem.strip_suffix('-').filter(|it| it.ends_with('_')).unwrap_or(stem);
    (stem, name[stem.len()..].parse().ok())
}

fn any_overlap(placed: &[&Instance], limit: usize) -> bool {
    let apart: u128 = placed.iter().map(|it| u128::from(it.body().cells().area())).sum();
    let together = CellSet::union_of(placed.iter().filter_map(|instance| instance.cells()), limit);
    together.is_none_or(|together| u128::from(together.area()) < apart)
}

/// A panel for each entity.
fn specimens(world: &World, options: &Options) -> Result<Views, Error> {
    options.admit(world.entities().map(|entity| entity.cells().rect_count()).sum())?;
    let specimen = |entity: &Entity| {
        let tint = match entity {
            Entity::Shape(_) => Colour::SERVICE_FLOOR,
            Entity::Form(_) => Colour::WET_FLOOR,
            Entity::Instance(_) => Colour::KITCHEN_FLOOR,
        };
        let id = entity.id().to_string();
        (id.clone(), vec![Patch { id, cells: entity.cells(), policy: Occupancy::Full, tint }])
    };
    Ok(Views(world.entities().map(specimen).collect()))
}

fn draw(title: &str, patches: &[Patch], pixel: f64) -> Panel {
    let mut panel = Panel::new(title, pixel);
    let outlines: Vec<_> = patches.iter().map(|it| region_of(&it.cells).strokes()).collect();
    panel.space.take_strokes(outlines.iter().flatten());
    for (patch, outline) in patches.iter().zip(outlines) {
        let (opacity, pen) = match patch.policy {
            Occupancy::Full => (1.0, Style::line(Colour::INK, 1.6)),
            Occupancy::Partial => (0.5, Style::OUTLINE.dashed(Dash::Dashed)),
            Occupancy::Empty => (0.0, Style::OUTLINE.dashed(Dash::Dotted)),
        };
        if opacity > 0.0 {
            panel.canvas.draw(
                Layer::Floors,
                Style::fill(patch.tint).washed(patch.tint, opacity),
                outline.clone(),
            );
        }
        panel.canvas.draw(Layer::Walls, pen, outline);
    }
    if pixel.recip() >= SMALLEST_RULED_CELL {
        let extent = Bounds::around(patches.iter().map(|patch| bounds_of(patch.cells.bounds())));
        let centres = Region::polygon(extent.grown(0.5).corners());
        let rules: Vec<Stroke> =
            [xy(1.0, 0.0), xy(0.0, 1.0)].map(|it| centres.hatching(it, 1.0)).concat();
        panel.canvas.draw(Layer::Grid, Style::line(Colour::FAINT, 0.4), rules);
    }
    panel
}

/// The smallest first, so that a container's name keeps off what it contains.
fn label(panel: &mut Panel, patches: &[Patch], options: &Options) {
    let instances = patches.chunk_by(|a, b| a.id == b.id);
    let mut firmest: Vec<_> =
        instances.filter_map(|it| it.iter().min_by_key(|patch| patch.policy)).collect();
    firmest.sort_by_key(|patch| patch.cells.area());
    for Patch { id, cells, .. } in firmest {
        let size = Units::Cells.size(bounds_of(cells.bounds()).size());
        let figure = if cells.is_rect() { size } else { Units::Cells.area(cells.area() as f64) };
        Label::new(id, options.dimensions.then_some(figure)).place(panel, &region_of(cells));
        panel.space.take_all(cells.rects().map(|it| bounds_of(it).into()), Obstacle::Solid);
    }
}

/// The panels at their scale, in which findings' subjects are looked up.
struct Drawn<'a> {
    views: &'a Views,
    pixel: f64,
}

impl Subjects for Drawn<'_> {
    fn panel_of(&self, _: i64) -> Option<usize> {
        None
    }

    fn places(&self, _: &Callout, subject: &str) -> Vec<Place> {
        let mut places = Vec::new();
        for (panel, (_, patches)) in self.views.0.iter().enumerate() {
            for patch in patches.iter().filter(|patch| patch.id == subject) {
                let region = region_of(&patch.cells);
                let place = Place::new(panel, region.clone()).ringed_within(&region, self.pixel);
                places.push(Place { policy: patch.policy, ..place });
            }
        }
        places
    }
}
