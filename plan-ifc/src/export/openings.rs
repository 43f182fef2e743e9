//! The holes in a storey's walls, and the doors and windows that fill them.

use planisyn::geometry::{Edge, Frame};
use planisyn::{Face, Hinge, Leaf, OpeningKind, PlacedOpening, Swing, WidthBasis};
use rustc_hash::FxHashSet;

use super::fabric::is_open_plan;
use super::floor::Floor;
use super::step::Ref;
use super::storeys::Room;
use super::writer::{Object, Product, Value, Writer, text};
use crate::plane::{Span, extents, is_thicker, patch, round, seen_from};
use crate::stated;

/// The least wall that is left over an opening, in millimetres.
const LINTEL: i64 = 50;
/// A hole reaches this far past each face of its wall, in millimetres, to leave no skin.
const OVERCUT: f64 = 10.0;
/// The thickness of a leaf or a pane, in millimetres.
const PANEL: f64 = 40.0;
/// A wall is looked for this far to each side of an opening's outline, and followed this far, in
/// millimetres.
const TOUCHING: f64 = 1.0;
const THICKEST_WALL: f64 = 2000.0;
/// A wall that an opening cuts by no more than this, in millimetres, is only rounded into its way.
const GRAZED: f64 = 0.9;

/// An opening with every size decided.
struct Hole<'a> {
    room: &'a Room<'a>,
    opening: &'a PlacedOpening,
    /// On the outline. A door opens to their left.
    jambs: Edge,
    heights: [i64; 2],
}

/// The doors and windows.
pub(super) fn write(writer: &mut Writer, floor: &Floor, walls: &[Object]) -> Vec<Ref> {
    let (mut fillings, mut seen) = (Vec::new(), FxHashSet::default());
    for room in &floor.storey.rooms {
        let own = room.module.openings().iter().map(|&at| &room.plan.openings()[at]);
        for opening in
            own.filter(|opening| opening.module() == room.index && !is_open_plan(opening))
        {
            let hole = Hole::new(floor, room, opening);
            // A door between two dwellings is declared by each of them.
            let place = hole.jambs.bounds().corners().map(|it| [round(it.x), round(it.y)]);
            if seen.insert((place, hole.heights[0])) {
                fillings.extend(hole.write(writer, floor, walls));
            }
        }
    }
    fillings
}

/// How far a room's outline runs straight on from the low jamb, in whole millimetres.
fn wall_left(room: &Room, jambs: Edge) -> f64 {
    let edges = room.module.true_outline().edges();
    let under = edges.filter(|edge| edge.distance(jambs.middle()) < TOUCHING / 4.0);
    let seen = under.map(|edge| seen_from(Frame::along(jambs), edge));
    seen.map(|edge| edge.from.x.max(edge.to.x).floor()).fold(0.0, f64::max)
}

impl<'a> Hole<'a> {
    fn new(floor: &Floor, room: &'a Room, opening: &'a PlacedOpening) -> Self {
        let options = floor.options;
        let face = &opening.faces()[0];
        let mut jambs = face.jambs();
        if opening.width_basis() == WidthBasis::Unstated {
            let width =
                wall_left(room, jambs).min(options.opening_width as f64).max(jambs.length());
            jambs.to = jambs.from + jambs.direction() * width;
        }
        let (sill, height) = match opening.kind() {
            OpeningKind::Window => (options.sill_height, options.window_height),
            _ => (0, options.door_height),
        };
        let (sill, height) = (opening.sill().unwrap_or(sill), opening.height().unwrap_or(height));
        let modules = room.plan.modules();
        let floors = opening.faces().iter().map(|it| modules[it.module()].floor().unwrap_or(0));
        let base = floors.max().unwrap_or(0);
        let top = (sill + height).min(floor.storey.height - base - LINTEL).max(1);
        let bottom = if sill < top { sill } else { (top - height).max(0) };
        let opens =
            if opening.swing() == Some(Swing::Out) { face.outward() } else { -face.outward() };
        let jambs = if jambs.direction().cross(opens) > 0.0 { jambs } else { jambs.reversed() };
        Self { room, opening, jambs, heights: [base + bottom, base + top] }
    }

    /// The jambs, moved the way that a door opens.
    fn advanced(&self, by: f64) -> Edge {
        self.jambs.moved(self.jambs.direction().left() * by)
    }

    fn name(&self) -> String {
        format!("{}.{}", self.room.module.name(), self.opening.name())
    }

    fn write(&self, writer: &mut Writer, floor: &Floor, walls: &[Object]) -> Option<Ref> {
        let (fabric, frame) = (floor.fabric, Frame::along(self.jambs));
        // Each wall that a stretch across the opening cuts, with the extents of the cut.
        let cut_by = |across: Span| {
            let hole = patch(frame, Span::new(0.0, self.jambs.length()), across);
            let near = fabric.index.near(0, hole.bounds()).into_iter();
            let cuts = near.map(|at| (at, fabric.walls[at].region.intersection(&hole)));
            let cuts = cuts.filter(|(_, cut)| is_thicker(cut, GRAZED));
            cuts.filter_map(|(at, cut)| Some((at, extents(frame, cut.corners())?)))
                .collect::<Vec<_>>()
        };
        let on_line = cut_by(Span::new(-TOUCHING, TOUCHING));
        let host =
            on_line.iter().max_by_key(|(_, [along, _])| round(along.length())).map(|it| it.0);
        // Round a curve, one opening goes through several lengths of wall.
        let is_its_wall = |at: usize| {
            let runs_along = fabric.walls[at].axis.dot(frame.x_axis()).abs() > 0.5;
            Some(at) == host || runs_along && on_line.iter().any(|cut| cut.0 == at)
        };
        let deep = cut_by(Span::new(-THICKEST_WALL, THICKEST_WALL)).into_iter();
        let depths = deep.filter(|cut| is_its_wall(cut.0)).map(|(_, [_, across])| across);
        let wall = depths.reduce(Span::hull).unwrap_or_default();

        // An opening element can void only one wall.
        let others = cut_by(wall).into_iter().map(|cut| cut.0).filter(|&at| Some(at) != host);
        let voids: Vec<Object> = (host.into_iter().chain(others).enumerate())
            .map(|(nth, at)| self.void(writer, floor, &walls[at], nth, wall))
            .collect();
        if self.opening.kind() == OpeningKind::Passage {
            voids.iter().take(1).for_each(|void| self.state(writer, void));
            return None;
        }
        let panel = if host.is_some() { PANEL.min(wall.length()) } else { PANEL };
        let filling = self.fill(writer, floor, self.advanced(wall.middle() - panel / 2.0), panel);
        if let Some(void) = voids.first() {
            writer.relate(
                "IfcRelFillsElement",
                void,
                &format!("{},{}", void.record, filling.record),
            );
        }
        Some(filling.record)
    }

    fn void(
        &self,
        writer: &mut Writer,
        floor: &Floor,
        wall: &Object,
        nth: usize,
        across: Span,
    ) -> Object {
        let across = across.grown(OVERCUT);
        let (placement, shape) = writer.slab_on(
            floor.placement,
            self.advanced(across.low),
            across.length(),
            self.heights,
        );
        let is_passage = self.opening.kind() == OpeningKind::Passage;
        let product = Product {
            class: "IfcOpeningElement",
            guid: self.opening.guid().filter(|_| is_passage),
            path: self.room.path(&format!("{}/{nth}", self.name())),
            name: &self.name(),
            object_type: None,
            placement,
            shape: Some(shape),
        };
        let void = writer.product(&product, "$,.OPENING.");
        writer.relate("IfcRelVoidsElement", &void, &format!("{},{}", wall.record, void.record));
        void
    }

    fn fill(&self, writer: &mut Writer, floor: &Floor, face: Edge, panel: f64) -> Object {
        let (class, common, kind) = match self.opening.kind() {
            OpeningKind::Window => {
                ("IfcWindow", "Pset_WindowCommon", ".WINDOW.,.SINGLE_PANEL.".to_owned())
            }
            _ => ("IfcDoor", "Pset_DoorCommon", format!(".DOOR.,.{}.", self.operation())),
        };
        let (placement, shape) = writer.slab_on(floor.placement, face, panel, self.heights);
        let name = self.name();
        let product = Product {
            class,
            guid: self.opening.guid(),
            path: self.room.path(&name),
            name: self.opening.label().unwrap_or(&name),
            object_type: None,
            placement,
            shape: Some(shape),
        };
        let (height, width) = (self.heights[1] - self.heights[0], round(face.length()));
        let filling = writer.product(&product, &format!("$,{height}.,{width}.,{kind},$"));
        let is_external = Value::Flag(self.opening.is_external());
        writer.properties(&filling, common, [("IsExternal", Some(is_external))]);
        self.state(writer, &filling);
        filling
    }

    /// IFC names the jamb as seen looking the way that the door opens.
    fn operation(&self) -> String {
        let opening = self.opening;
        let left = {
            let own = opening.faces()[0].jambs();
            if own.direction().dot(self.jambs.direction()) > 0.0 { Hinge::Low } else { Hinge::High }
        };
        let hand = if opening.hinge().is_none_or(|hinge| hinge == left) { "LEFT" } else { "RIGHT" };
        let swings_both_ways = opening.swing() == Some(Swing::Both);
        match opening.leaf() {
            Leaf::Double if swings_both_ways => "DOUBLE_DOOR_DOUBLE_SWING".to_owned(),
            Leaf::Double => "DOUBLE_DOOR_SINGLE_SWING".to_owned(),
            Leaf::Sliding => format!("SLIDING_TO_{hand}"),
            Leaf::Folding => format!("FOLDING_TO_{hand}"),
            _ if swings_both_ways => format!("DOUBLE_SWING_{hand}"),
            _ if opening.swing().is_none() && opening.hinge().is_none() => "NOTDEFINED".to_owned(),
            _ => format!("SINGLE_SWING_{hand}"),
        }
    }

    fn state(&self, writer: &mut Writer, object: &Object) {
        let opening = self.opening;
        let of_door =
            |flag: bool| (opening.kind() == OpeningKind::Door).then_some(Value::Flag(flag));
        let modules = self.room.plan.modules();
        let name = |face: &Face| format!("{}.{}", modules[face.module()].name(), face.name());
        let faces: Vec<String> = opening.faces().iter().map(name).collect();
        let values = [
            (stated::NAME, text(Some(self.name()))),
            (stated::FACES, text(Some(faces.join(" ")))),
            (stated::LABEL, text(opening.label())),
            (stated::CLEAR_WIDTH, Some(Value::Length(round(self.jambs.length())))),
            (stated::ESTIMATED, Some(Value::Flag(opening.width_basis() != WidthBasis::Stated))),
            (stated::HAS_SWING, of_door(opening.swing().is_some())),
            (stated::HAS_HINGE, of_door(opening.hinge().is_some())),
            (stated::THRESHOLD, opening.threshold().map(Value::Length)),
        ];
        writer.properties(object, stated::SET, values);
    }
}
