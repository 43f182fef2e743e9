//! Storeys, with their spaces, walls and slabs, and the zones that are the dwellings.

use std::collections::BTreeMap;

use planisyn::geometry::{Frame, Region, Xy};
use planisyn::{LinkKind, Plan};

use super::fabric::Fabric;
use super::floor::Floor;
use super::shapes::Prism;
use super::step::{Ref, label, list};
use super::storeys::{Room, Storey};
use super::wall::Wall;
use super::writer::{Object, Product, Value, Writer, text};
use super::{Options, fixtures, openings};
use crate::plane::{Oblong, is_thicker, round, tidy};
use crate::stated;

/// A piece of slab that is nowhere this wide, in millimetres, is not worth building.
const NARROWEST_SLAB: f64 = 20.0;
/// A spike no thicker than this, in millimetres, is left where two sloping edges nearly agree.
const SLIVER: f64 = 0.6;
/// A wall with no more than this share of it indoors is an outside wall.
const MOSTLY_INDOORS: f64 = 0.75;

pub(super) fn write(
    writer: &mut Writer,
    building: (Object, Ref),
    storeys: &[Storey],
    options: &Options,
) {
    let fabrics: Vec<Fabric> = storeys.iter().map(|storey| Fabric::new(storey, options)).collect();
    let (mut records, mut zones) = (Vec::new(), Zones::default());
    for (storey, fabric) in storeys.iter().zip(&fabrics) {
        let placement = writer.placement(Some(building.1), Frame::WORLD, storey.elevation);
        let floor = Floor { storey, storeys, fabric, placement, options };
        let object = floor.storey(writer);

        let (mut spaces, mut elements) = (Vec::new(), Vec::new());
        for room in &storey.rooms {
            let space = floor.space(writer, room);
            elements.extend(fixtures::write(writer, &floor, room, &space));
            zones.add(room.plan, space.record);
            spaces.push(space.record);
        }
        let walls: Vec<Object> = fabric.walls.iter().map(|wall| floor.wall(writer, wall)).collect();
        elements.extend(walls.iter().map(|wall| wall.record));
        elements.extend(openings::write(writer, &floor, &walls));
        elements.extend(floor.slabs(writer, storey.above.map(|above| &fabrics[above].floor)));
        writer.aggregate(&object, &spaces);
        writer.contain(&object, &elements);
        records.push(object.record);
    }
    writer.aggregate(&building.0, &records);
    zones.write(writer);
}

impl Floor<'_> {
    /// Where something that belongs to the whole storey is, for its GlobalId.
    fn path(&self, writer: &Writer, name: impl std::fmt::Display) -> String {
        format!("{}/{}/{name}", writer.root, self.storey.number)
    }

    fn storey(&self, writer: &mut Writer) -> Object {
        let numbered = format!("Level {}", self.storey.number);
        let product = Product {
            class: "IfcBuildingStorey",
            guid: self.storey.guid,
            path: self.path(writer, "storey"),
            name: self.storey.label.unwrap_or(&numbered),
            object_type: None,
            placement: self.placement,
            shape: None,
        };
        writer.product(&product, &format!("$,.ELEMENT.,{}.", self.storey.elevation))
    }

    fn space(&self, writer: &mut Writer, room: &Room) -> Object {
        let module = room.module;
        let prism =
            Prism { region: module.true_interior().clone(), bottom: 0, top: self.ceiling(room) };
        let (placement, shape) = writer.solids(self.placement, Xy::X, room.floor(), &[prism]);
        let product = Product {
            class: "IfcSpace",
            guid: module.guid(),
            path: room.path(module.name()),
            name: module.name(),
            object_type: None,
            placement,
            shape: Some(shape),
        };
        let kind = if room.is_indoors() { "INTERNAL" } else { "EXTERNAL" };
        let space =
            writer.product(&product, &format!("{},.ELEMENT.,.{kind}.,$", label(module.label())));
        let values = [
            (stated::NAME, text(Some(module.name()))),
            (stated::DWELLING, text(Some(room.plan.name()))),
            (stated::LEVEL, text(Some(module.level()))),
            (stated::MODULE_TYPE, text(Some(module.kind()))),
            (stated::UNKNOWN_USE, module.has_unknown_use().then_some(Value::Flag(true))),
            (stated::CATEGORY, text(module.category())),
        ];
        writer.properties(&space, stated::SET, values);
        space
    }

    fn wall(&self, writer: &mut Writer, wall: &Wall) -> Object {
        let prism = Prism { region: wall.region.clone(), bottom: 0, top: self.storey.height };
        let (placement, shape) = writer.solids(self.placement, wall.axis, 0, &[prism]);
        let thickness = round(Oblong::round(wall.region.corners(), wall.axis).across.length());
        let product = Product {
            class: "IfcWall",
            guid: None,
            path: self.path(writer, format_args!("wall {}", wall.place)),
            name: &format!("Wall {thickness}"),
            object_type: None,
            placement,
            shape: Some(shape),
        };
        let object = writer.product(&product, "$,.SOLIDWALL.");
        let is_external = Value::Flag(wall.indoors <= MOSTLY_INDOORS);
        writer.properties(&object, "Pset_WallCommon", [("IsExternal", Some(is_external))]);
        object
    }

    /// The floor, with a well for each stair that comes up, and a roof over what nothing covers.
    /// A room whose floor is higher or lower than the storey's has a slab of its own.
    fn slabs(&self, writer: &mut Writer, floor_above: Option<&Region>) -> Vec<Ref> {
        let (depth, height) = (self.options.slab_thickness, self.storey.height);
        let wells = self.wells();
        let sunk = self.storey.rooms.iter().filter(|room| room.floor() < 0);
        let holes = sunk.map(|room| room.module.true_interior()).chain([&wells]);
        let mut layers = vec![
            ("Floor", Region::combine([&self.fabric.floor], holes), [-depth, 0]),
            (
                "Roof",
                Region::combine([&self.fabric.envelope], floor_above),
                [height, height + depth],
            ),
        ];
        for room in self.storey.rooms.iter().filter(|room| room.floor() != 0) {
            let bottom = if room.floor() < 0 { room.floor() - depth } else { 0 };
            layers.push((
                "Floor",
                room.module.true_interior().difference(&wells),
                [bottom, room.floor()],
            ));
        }
        let (mut slabs, mut counts) = (Vec::new(), BTreeMap::new());
        for (name, region, [bottom, top]) in layers {
            let pieces = tidy(&region, SLIVER).pieces().into_iter();
            for region in pieces.filter(|piece| is_thicker(piece, NARROWEST_SLAB)) {
                let nth = *counts.entry(name).and_modify(|count| *count += 1).or_insert(0);
                let (placement, shape) =
                    writer.solids(self.placement, Xy::X, 0, &[Prism { region, bottom, top }]);
                let path = self.path(writer, format_args!("{name} {nth}"));
                let product = Product {
                    class: "IfcSlab",
                    guid: None,
                    path,
                    name,
                    object_type: None,
                    placement,
                    shape: Some(shape),
                };
                slabs
                    .push(writer.product(&product, &format!("$,.{}.", name.to_uppercase())).record);
            }
        }
        slabs
    }

    /// A well takes no more than the clear floor over its stair, and never all of a room.
    fn wells(&self) -> Region {
        let mut wells = Vec::new();
        for room in &self.storey.rooms {
            let comes_up = |from: usize, to: usize| {
                to == room.index && room.plan.modules()[from].level() < self.storey.number
            };
            let stairs = room.plan.links().iter().filter(|link| {
                link.kind() == LinkKind::Stair
                    && (comes_up(link.from(), link.to()) || comes_up(link.to(), link.from()))
            });
            let stairs = stairs.map(|link| room.plan.fixtures()[link.fixture()].footprint());
            let interior = room.module.true_interior();
            let well = Region::combine(stairs, []).intersection(interior);
            wells.extend((2.0 * well.area() < interior.area()).then_some(well));
        }
        Region::combine(&wells, [])
    }
}

/// The spaces of each dwelling.
#[derive(Default)]
struct Zones<'a>(BTreeMap<&'a str, (&'a Plan, Vec<Ref>)>);

impl<'a> Zones<'a> {
    fn add(&mut self, plan: &'a Plan, space: Ref) {
        self.0.entry(plan.name()).or_insert((plan, Vec::new())).1.push(space);
    }

    fn write(self, writer: &mut Writer) {
        for (name, (plan, spaces)) in self.0 {
            let rest = format!("{},$,'Dwelling',{}", label(name), label(plan.label()));
            let zone = writer.object("IfcZone", plan.guid(), &format!("{name}:"), &rest);
            writer.relate(
                "IfcRelAssignsToGroup",
                &zone,
                &format!("{},$,{}", list(spaces), zone.record),
            );
        }
    }
}
