//! From a sketch to a checked dwelling.

use std::collections::HashSet;

use planisyn::rules::Pack;
use planisyn::syntax::{Diagnostic, Severity};
use planisyn::world::{CellSet, Point, Rect, Segment};
use planisyn::{
    Anchor, Category, Dwelling, Fixture, Interaction, Module, Mount, Opening, OpeningKind, Swing,
    is_name, to_name,
};

use crate::dimension::{Unfit, dimension};
use crate::fitout::{Door, Part};
use crate::furnish::{Interior, furnish};
use crate::kind::{Kind, NEIGHBOURS};
use crate::outcome::Layout;
use crate::porch::porch;
use crate::programme::{Need, Programme};
use crate::score::{Score, shared_wall};
use crate::search::sketch::Sketch;
use crate::topology::Link;
use crate::way::Way;

/// How often a room that cannot be furnished is given more floor, and how much each way, in millimetres.
const RETRIES: usize = 2;
const MORE_ROOM: f64 = 300.0;

/// Why a sketch came to nothing.
pub(crate) enum Failure {
    Unfit(Unfit),
    /// The room that could not be furnished.
    Unfurnished(usize),
    /// The checker's first error.
    Rejected(Diagnostic),
}

#[derive(Clone, Copy)]
pub(crate) struct Builder<'a> {
    pub(crate) programme: &'a Programme,
    pub(crate) name: &'a str,
    pub(crate) pack: Option<&'a Pack>,
    pub(crate) has_porch: bool,
}

impl Builder<'_> {
    pub(crate) fn realise(&self, sketch: &Sketch) -> Result<Layout, Failure> {
        let programme = self.programme;
        let lying_as_sketched = |(need, &bounds): (&Need, &[f64; 4])| {
            let ([width, height], [short, long]) = (programme.clear(bounds), need.comfort);
            if width > height { [long, short] } else { [short, long] }
        };
        let mut comfort: Vec<_> =
            programme.rooms.iter().zip(&sketch.bounds).map(lying_as_sketched).collect();
        let mut bounds = dimension(programme, sketch, &comfort).map_err(Failure::Unfit)?;
        let mut retries = 0..RETRIES;
        loop {
            let room = match self.furnished(sketch, &bounds) {
                Err(Failure::Unfurnished(room)) if retries.next().is_some() => room,
                result => return result,
            };
            let had = programme.clear(bounds[room]);
            comfort[room] = [0, 1].map(|axis| comfort[room][axis].max(had[axis]) + MORE_ROOM);
            let roomier = dimension(programme, sketch, &comfort).ok();
            bounds = roomier
                .filter(|new| new[room] != bounds[room])
                .ok_or(Failure::Unfurnished(room))?;
        }
    }

    fn furnished(&self, sketch: &Sketch, bounds: &[[f64; 4]]) -> Result<Layout, Failure> {
        let (programme, links) = (self.programme, &sketch.topology.links);
        let outlines: Vec<Rect> = bounds.iter().map(|&room| rect(room, 0)).collect();
        let floors: Vec<Rect> = bounds.iter().map(|&room| rect(room, programme.wall / 2)).collect();
        let more: Vec<Link> =
            NEIGHBOURS.into_iter().filter_map(|pair| self.opening(pair, links, bounds)).collect();
        let open_plan = (!more.is_empty()).then(|| [&links[..], &more].concat());
        let interior = match open_plan.and_then(|links| furnish(programme, &links, &floors).ok()) {
            Some(interior) => interior,
            None => furnish(programme, links, &floors).map_err(Failure::Unfurnished)?,
        };

        let dwelling = self.dwelling(&outlines, &floors, &interior);
        let report = dwelling.check(&planisyn::Options::default().with_pack(self.pack));
        let of_severity =
            |severity| report.findings().iter().filter(move |it| it.severity() == severity);
        if let Some(error) = of_severity(Severity::Error).next() {
            return Err(Failure::Rejected(error.clone()));
        }
        let rooms = programme.rooms.iter().zip(&interior.rooms).skip(programme.cut_outs);
        let merits =
            rooms.filter(|(need, _)| !need.kind.is_hall()).map(|(_, contents)| contents.merit);
        let score = Score::of(programme, &sketch.topology, bounds).furnished(merits);
        let warnings = of_severity(Severity::Warning).cloned().collect();
        Ok(Layout { dwelling, score, warnings, bounds: bounds.to_vec() })
    }

    /// An opening to the main room of `kind` from one of the `hosts` beside it, if there is none yet.
    fn opening(
        &self,
        (kind, hosts): (Kind, &[Kind]),
        links: &[Link],
        bounds: &[[f64; 4]],
    ) -> Option<Link> {
        let Programme { rooms, shared, .. } = self.programme;
        let room =
            shared.clone().find(|&room| rooms[room].kind == kind && !rooms[room].is_study)?;
        let hosts = shared
            .clone()
            .filter(|&host| hosts.contains(&rooms[host].kind) && !rooms[host].is_study);
        let is_linked = |host| {
            links.iter().any(|it| [(host, room), (room, host)].contains(&(it.host, it.room)))
        };
        if hosts.clone().any(is_linked) {
            return None;
        }
        let mut ways = hosts.flat_map(|host| (0..4).map(move |side| (host, side)));
        let (host, side) = ways.find(|&(host, side)| {
            let wall = shared_wall(bounds[room], bounds[host], side);
            wall.is_some_and(|[low, high]| high - low >= self.programme.door_span.into())
        })?;
        Some(Link { host, room, side, way: Way::Passage })
    }

    fn dwelling(&self, outlines: &[Rect], floors: &[Rect], interior: &Interior) -> Dwelling {
        let rooms = &self.programme.rooms;
        let mut order: Vec<usize> = (self.programme.cut_outs..rooms.len()).collect();
        order.sort_by_key(|&room| rooms[room].listed);
        let mut names = Names(rooms.iter().map(|need| need.name.clone()).collect());
        // A room that is called by free text gets a name made from it, and keeps the text as its label.
        let ids: Vec<String> = rooms
            .iter()
            .map(|need| {
                if is_name(&need.name) {
                    need.name.clone()
                } else {
                    names.fresh(&to_name(&need.name))
                }
            })
            .collect();
        let dwelling = Dwelling::new(names.fresh(&to_name(self.name)));
        let dwelling = if is_name(self.name) { dwelling } else { dwelling.with_label(self.name) };
        let porch_name = self.has_porch.then(|| names.fresh("porch"));
        let entrance = interior.doors.iter().find(|door| door.doorway.host.is_none());
        let outside = porch_name.as_deref().zip(entrance).map(|(name, door)| {
            let room = door.doorway.room;
            porch(name, &ids[room], on_outline(door.face_in(room), outlines[room]))
        });
        let modules = order.into_iter().map(|room| {
            let mut module =
                self.walls(room, &ids, porch_name.as_deref(), outlines[room], interior);
            if !is_name(&rooms[room].name) {
                module = module.with_label(&rooms[room].name);
            }
            for part in &interior.rooms[room].fixtures {
                let name = names.fresh(&format!("{}_{}", ids[room], part.class));
                module.add_fixture(fixture(name, part, floors[room].min()));
            }
            module
        });
        let is_ours = |&category: &Category| {
            self.pack.is_some_and(|pack| pack.name() == Pack::for_category(category).name())
        };
        dwelling
            .with_category(Category::ALL.iter().copied().find(is_ours))
            .with_modules(modules.chain(outside))
    }

    /// One room with its doors and windows.
    fn walls(
        &self,
        room: usize,
        ids: &[String],
        porch_name: Option<&str>,
        outline: Rect,
        interior: &Interior,
    ) -> Module {
        let (need, cells) = (&self.programme.rooms[room], CellSet::from(outline));
        let border = i64::from(self.programme.wall / 2);
        let mut module =
            Module::covering(need.kind.module_type(), &ids[room], &cells).with_border(border);
        let opening = |module: &Module, kind: OpeningKind, face: Segment| {
            let number = 1 + module.openings().iter().filter(|other| other.kind() == kind).count();
            Opening::on(kind, number, &cells, on_outline(face, outline))
        };
        for door in interior.doors.iter().rev() {
            let other = match (door.doorway.room, door.doorway.host) {
                (inner, host) if inner == room => host,
                (inner, Some(host)) if host == room => Some(inner),
                _ => continue,
            };
            let kind = if door.leaf.is_some() { OpeningKind::Door } else { OpeningKind::Passage };
            let mut opening = opening(&module, kind, door.face_in(room));
            if door.doorway.room == room {
                opening = hung(opening, door);
            }
            if let Some(other) = other.map(|other| ids[other].as_str()).or(porch_name) {
                module.add_interaction(Interaction::coupling(other, opening.name()));
            }
            module.add_opening(opening);
        }
        for &window in &interior.rooms[room].windows {
            module.add_opening(opening(&module, OpeningKind::Window, window));
        }
        module
    }
}

/// A stretch of the face of a wall, moved to the wall's centre line.
fn on_outline(face: Segment, outline: Rect) -> Segment {
    Segment::new(face.side(), outline.side(face.side()).line(), face.low(), face.high())
}

fn rect(bounds: [f64; 4], inset: i32) -> Rect {
    let ([left, bottom, right, top], inset) = (bounds.map(|at| at as i64), i64::from(inset));
    Rect::new(left + inset, bottom + inset, right - inset, top - inset)
}

/// `opening` as the room that it leads into declares it. Every threshold is level.
fn hung(opening: Opening, door: &Door) -> Opening {
    match door.leaf {
        None => opening,
        Some(_) if door.is_hinged() => {
            opening.with_swing(Swing::In).with_hinge(door.hinge).with_threshold(0)
        }
        Some(leaf) => opening.with_leaf(leaf).with_hinge(door.hinge.opposite()).with_threshold(0),
    }
}

/// Anchored in its room, so that it moves with the room if a designer edits the plan.
fn fixture(name: String, part: &Part, corner: Point) -> Fixture {
    Fixture::covering(part.class, name, &part.rect.into())
        .with_anchor(Anchor::Surface(part.rect.min() - corner))
        .with_front(part.front)
        .with_mount(Some(part.mount).filter(|&mount| mount != Mount::Floor))
}

/// The names that are taken in one dwelling.
struct Names(HashSet<String>);

impl Names {
    fn fresh(&mut self, wanted: &str) -> String {
        let numbered = (2..).map(|number: usize| format!("{wanted}{number}"));
        let mut candidates = [wanted.to_owned()].into_iter().chain(numbered);
        candidates.find(|name| self.0.insert(name.clone())).unwrap_or_default()
    }
}
