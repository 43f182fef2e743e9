//! Where a door, a window or an empty opening goes through its wall.

use eyes_proofs::{ElementId, Relation};
use plan_import::Opening;
use planisyn::OpeningKind;
use planisyn::geometry::{Edge, Xy};

use super::floors::Floors;
use super::frame::{Source, title};
use super::layers::{Layers, THICKEST};
use super::solid::Solid;
use crate::plane::{Oblong, Span};
use crate::stated::{self, millimetres};

/// An opening that leaves more of its wall than this, in millimetres, does not go through.
const SKIN: f64 = 10.0;
/// A door that reaches further than this across its wall, in millimetres, may be drawn open.
const SHUT: f64 = 450.0;
/// What is within this of either end of a door, in millimetres, is a jamb or an open leaf.
const JAMB: f64 = 100.0;

pub(super) struct Hole {
    /// From jamb to jamb along its frame, and from face to face of the wall across it.
    pub(super) way: Oblong,
    pub(super) bottom: i64,
    pub(super) height: i64,
}

impl Hole {
    /// Or else why it is left out.
    pub(super) fn of(
        source: &Source,
        id: ElementId,
        kind: OpeningKind,
        layers: &Layers,
    ) -> Result<Self, &'static str> {
        let model = source.model;
        // The hole is truer than the door, which has trim and may be drawn open.
        let opening = model.targets(id, Relation::Fills).first().copied();
        let is_own = |&opening: &ElementId| model.sources(opening, Relation::Fills).len() == 1;
        let cut = opening.filter(is_own).and_then(|opening| source.solid(opening));
        let own = source.solid(id);
        let body = cut.as_ref().or(own.as_ref()).ok_or("left out, with no shape")?;
        let host = model.targets(opening.unwrap_or(id), Relation::Voids).first().copied();
        let is_in_roof = host.is_some_and(|host| {
            ["IfcSlab", "IfcRoof"].iter().any(|class| model[host].class().is_a(class))
        });
        if is_in_roof || matches!(model[id].predefined_type(), Some("SKYLIGHT" | "TRAPDOOR")) {
            return Err("left out, being in a roof or a floor");
        }
        let host_body = host.and_then(|host| source.solid(host));
        let open = (kind == OpeningKind::Door && cut.is_none())
            .then(|| frame_of_open(source, id, body, layers));
        let drawn = open.flatten().unwrap_or_else(|| {
            Oblong::round(&body.hull, direction(source, id, host.zip(host_body.as_ref()), body))
        });
        let through_host = host_body.map(|host| host.extent(drawn.frame.y_axis()));
        let across = through_host.filter(|it| it.length() <= THICKEST).unwrap_or(drawn.across);

        let (mut way, mut is_niche) =
            (Oblong { across, ..drawn }, !drawn.across.grown(SKIN).covers(across));
        if !stated::is_exported(source.product(id)) {
            let through = layers.through(way, body.bottom.midpoint(body.top));
            (way, is_niche) = (through.way, is_niche || through.is_blocked);
        }
        if kind == OpeningKind::Passage && is_niche {
            return Err("a niche, which does not go through its wall");
        }
        let upright = if kind == OpeningKind::Door { own.as_ref().unwrap_or(body) } else { body };
        Ok(Self { way, bottom: upright.bottom, height: body.top - body.bottom })
    }

    /// From jamb to jamb, in the middle of the wall.
    fn line(&self) -> Edge {
        let Oblong { frame, along, across } = self.way;
        let [from, to] = along.ends().map(|x| frame.to_world(Xy::new(x, across.middle())));
        Edge::new(from, to)
    }

    pub(super) fn step(&self, floors: &Floors) -> Option<i64> {
        floors.step_across(self.line(), self.way.across.length(), self.bottom)
    }

    pub(super) fn opening(&self, source: &Source, id: ElementId, kind: OpeningKind) -> Opening {
        let product = source.product(id);
        let label = match stated::is_exported(product) {
            true => stated::text(product, stated::LABEL),
            false => title(&source.model[id]).filter(|_| kind != OpeningKind::Passage),
        };
        let is_estimated = stated::flag(product, stated::ESTIMATED).unwrap_or(false);
        Opening::in_wall(kind, self.line(), self.way.across.length())
            .with_subject(source.subject(id))
            .with_label(label)
            .with_heights(self.bottom, self.height)
            .with_threshold(stated::length(product, stated::THRESHOLD))
            .with_stated(stated::text(product, stated::FACES), is_estimated)
    }
}

/// The frame of a door that is drawn open. Its own X axis runs along the wall from one jamb, and
/// its leaf stands out towards its Y axis.
fn frame_of_open(source: &Source, id: ElementId, body: &Solid, layers: &Layers) -> Option<Oblong> {
    let whole = Oblong::round(&body.hull, source.x_axis(id)?);
    let Oblong { frame, along, across } = Some(whole).filter(|it| it.across.length() > SHUT)?;
    let at_end = |end: f64| {
        let local = body.vertices.iter().map(|vertex| frame.to_local(vertex.0));
        local
            .filter(|it| (it.x - end).abs() <= JAMB)
            .map(|it| Span::new(it.y, it.y))
            .reduce(Span::hull)
    };
    if along.length() > SHUT {
        let jamb = along
            .ends()
            .into_iter()
            .filter_map(at_end)
            .min_by(|a, b| a.length().total_cmp(&b.length()))?;
        let at_foot = jamb.length() <= SHUT && jamb.length() + SHUT / 2.0 < across.length();
        // A box that is turned against its own axes is thin at both its ends too.
        return (at_foot && body.oblong(None).thickness() > SHUT)
            .then_some(Oblong { across: jamb, ..whole });
    }
    // A leaf alone, unless it is a shut one whose axes are not as IFC has them.
    let width = millimetres(source.product(id).overall_width()?)? as f64;
    let origin = frame.to_local(source.origin_of(id)?);
    let is_at = |x: f64| (along.middle() - x).abs() <= JAMB;
    let foot = Span::new(across.low - JAMB, across.low);
    let hole = Oblong { frame, along: Span::new(origin.x, origin.x + width), across: foot };
    let is_in_wall = || layers.has_wall_along(hole, body.bottom.midpoint(body.top));
    (hole.along.ends().into_iter().any(is_at) && is_in_wall()).then_some(hole)
}

/// Along the wall. Placements are not always square to what they place, so of the directions that
/// they, the axes and the shapes offer, this is the one across which the wall or the door is thinnest.
fn direction(
    source: &Source,
    id: ElementId,
    host: Option<(ElementId, &Solid)>,
    body: &Solid,
) -> Xy {
    /// A later direction must be thinner by this much, in millimetres.
    const BETTER: f64 = 1.0;
    let placed = [source.x_axis(id), host.and_then(|(host, _)| source.x_axis(host))];
    let drawn = [Some(body), host.map(|host| host.1)].into_iter().flatten();
    let drawn = drawn.map(|solid| solid.oblong(None).frame.x_axis());
    let offered = placed.into_iter().flatten().chain([Xy::X]).chain(drawn);
    let offered: Vec<Xy> = offered.flat_map(|axis| [axis, axis.left()]).collect();
    let thinnest = |solid: &Solid| {
        let all = offered.iter().map(|&along| (along, solid.extent(along.left()).length()));
        let best = all.reduce(|best, next| if next.1 < best.1 - BETTER { next } else { best });
        best.unwrap_or((Xy::X, 0.0))
    };
    // A pier can be thinner along the wall than across it, and a wall that bends tells nothing.
    let along_host = host.and_then(|(_, wall)| {
        let (direction, thickness) = thinnest(wall);
        let holds_it = wall.extent(direction).length() + BETTER >= body.extent(direction).length();
        (thickness <= THICKEST && holds_it).then_some(direction)
    });
    along_host.unwrap_or_else(|| thinnest(body).0)
}
