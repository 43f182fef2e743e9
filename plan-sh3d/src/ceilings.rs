//! Low ceilings. The format has no roof, so people make one of tilted slabs, or only imply it with
//! walls whose tops slope.

use plan_import::plane::{Span, extents, is_thicker, patch, round};
use plan_import::{Object, Parts, StatedFixture, Subject, codes};
use planisyn::Mount;
use planisyn::geometry::{Frame, Region, Xy};

use crate::floors::Floors;
use crate::home::{Piece, Wall};
use crate::storeys::FULL_HEIGHT;
use crate::walls::Walls;

/// What is this far above the floor, in millimetres, is clear of any standard's headroom.
pub(crate) const CLEAR: f64 = 2200.0;
/// A slab is no thicker than this and at least this long, in millimetres.
const SLAB: [f64; 2] = [400.0, 900.0];
/// And it slopes by from this many degrees to this many.
const PITCH: [f64; 2] = [1.0, 65.0];
/// Two walls carry one roof if their tops are this close to one plane, in millimetres.
const IN_PLANE: f64 = 150.0;
/// No roof spans more than this, in millimetres.
const WIDEST_SPAN: f64 = 30_000.0;
/// A narrower strip of ceiling, in millimetres, is left by a roof that ends in a wall.
const NARROWEST: f64 = 20.0;

/// The underside of something that slopes.
pub(crate) struct Slope<'a> {
    pub(crate) subject: &'a Subject,
    pub(crate) footprint: Region,
    /// Its `x` runs uphill.
    pub(crate) frame: Frame,
    /// At the origin of the frame.
    height: f64,
    gradient: f64,
}

impl<'a> Slope<'a> {
    /// Nothing unless it is a tilted slab or beam.
    pub(crate) fn of(piece: &'a Piece) -> Option<Self> {
        let tilt = piece.tilt.as_ref().filter(|_| piece.width.max(piece.depth) >= SLAB[1])?;
        let is_pitched = |(axis, _): &([f64; 3], f64)| {
            (PITCH[0]..=PITCH[1]).contains(&axis[2].abs().min(1.0).acos().to_degrees())
        };
        let faces = tilt.axes().into_iter().zip(tilt.size).filter(is_pitched);
        let ([right, forward, up], thickness) = faces.min_by(|a, b| a.1.total_cmp(&b.1))?;
        let uphill = (piece.frame.x_axis() * right + piece.front() * forward) / -up;
        (thickness <= SLAB[0]).then(|| Self {
            subject: &piece.subject,
            footprint: piece.rectangle(),
            frame: Frame::new(piece.frame.origin(), uphill),
            height: (piece.bottom + piece.top - thickness / up.abs()) / 2.0,
            gradient: uphill.length(),
        })
    }

    fn at(&self, x: f64) -> f64 {
        self.height + self.gradient * x
    }

    /// The part of it that is from one height to another.
    fn between(&self, low: f64, high: f64) -> Region {
        let Some([along, across]) = extents(self.frame, self.footprint.corners()) else {
            return Region::default();
        };
        let [from, to] = [low, high].map(|height| (height - self.height) / self.gradient);
        let stretch = along.grown(1.0).shared(Span::new(from, to));
        let band =
            |stretch| self.footprint.intersection(&patch(self.frame, stretch, across.grown(1.0)));
        stretch.map(band).unwrap_or_default()
    }
}

/// Adds the low parts of the roofs over a storey. Walls tell only where no slab does.
pub(crate) fn add_roofs(
    slabs: &[Slope],
    walls: &Walls,
    floor: f64,
    floors: &Floors,
    parts: &mut Parts,
) {
    let mut covered = Vec::new();
    for slab in slabs {
        if add_slope(slab, &[], floors, parts) {
            let text = "a tilted piece is taken for a sloping ceiling";
            parts.remark(codes::ASSUMED, text, slab.subject);
        }
        covered.push(slab.between(floor, floor + 2.0 * CLEAR));
    }
    let sloping: Vec<&Wall> =
        walls.all.iter().map(|body| body.wall).filter(|it| is_gable(it, floor)).collect();
    for wall in &sloping {
        match over(wall, &sloping, walls) {
            Some(roof) => {
                if add_slope(&roof, &covered, floors, parts) {
                    let text = "the ceiling is taken to follow the top of a sloping wall";
                    parts.remark(codes::ASSUMED, text, &wall.subject);
                }
                covered.push(roof.footprint);
            }
            None if covered.iter().any(|roof| roof.contains(wall.line.middle())) => {}
            None => {
                let text = "a lone sloping wall tells no low ceiling, so headroom is taken as full";
                parts.remark(codes::ASSUMED, text, &wall.subject);
            }
        }
    }
}

fn is_gable(wall: &Wall, floor: f64) -> bool {
    let heights = [wall.lowest_top(), wall.top()].map(|top| top - floor);
    heights[1] >= FULL_HEIGHT
        && heights[0] < CLEAR
        && heights[1] - heights[0] > 1.0
        && wall.bend == 0.0
}

/// The roof that spans from a wall to another with the same top, or along the wall at its eaves.
fn over<'a>(wall: &'a Wall, sloping: &[&Wall], walls: &Walls) -> Option<Slope<'a>> {
    let line = if wall.tops[0] < wall.tops[1] { wall.line } else { wall.line.reversed() };
    let (frame, along) = (Frame::along(line), Span::new(0.0, line.length()));
    let gradient = (wall.top() - wall.lowest_top()) / line.length();
    let mut roof = Slope {
        subject: &wall.subject,
        footprint: Region::default(),
        frame,
        height: wall.lowest_top(),
        gradient,
    };
    let ends = |other: &Wall| [other.line.from, other.line.to].map(|end| frame.to_local(end));
    let carries = |other: &&Wall| {
        let is_under = |(end, top): (&Xy, f64)| {
            (roof.at(end.x) - top).abs() <= IN_PLANE && end.y.abs() <= WIDEST_SPAN
        };
        ends(other).iter().zip(other.tops).all(is_under)
    };
    let is_abreast =
        |other: &&Wall| Span::new(ends(other)[0].x, ends(other)[1].x).shared(along).is_some();
    let eaves = walls
        .near(patch(frame, Span::new(-1.0, 1.0), Span::new(-1.0, 1.0)).bounds().grown(IN_PLANE));
    let others = sloping.iter().copied().filter(is_abreast).chain(eaves.map(|body| body.wall));
    let across = others
        .filter(carries)
        .map(|it| Span::new(ends(it)[0].y, ends(it)[1].y))
        .reduce(Span::hull)?;
    roof.footprint = patch(frame, along, across);
    (across.length() >= SLAB[1]).then_some(roof)
}

/// Gives whether any of it is low over a room.
fn add_slope(slope: &Slope, covered: &[Region], floors: &Floors, parts: &mut Parts) -> bool {
    let mut is_low = false;
    for (floor, within) in floors.parts(&slope.footprint) {
        // What passes through the floor is the ground, or the roof of a storey below.
        let low = slope.between(floor.height - SLAB[0], floor.height + CLEAR).intersection(&within);
        let near = covered.iter().filter(|it| it.bounds().meets(low.bounds()));
        for piece in Region::combine([&low], near).pieces() {
            let Some([along, _]) = extents(slope.frame, piece.corners()) else { continue };
            let [underside, top] = along.ends().map(|x| (slope.at(x) - floor.height).max(0.0));
            if is_thicker(&piece, NARROWEST) && top > 0.0 {
                let uphill = slope.frame.x_axis();
                let ceiling =
                    ceiling(slope.subject, piece, floor.height, underside, top - underside);
                parts.add_object(ceiling.with_axis(uphill).facing(uphill));
                is_low = true;
            }
        }
    }
    is_low
}

/// Adds a level patch of ceiling with its underside at this height, if that is low.
pub(crate) fn add_level(
    subject: &Subject,
    footprint: &Region,
    height: f64,
    floors: &Floors,
    parts: &mut Parts,
) {
    for (floor, within) in floors.parts(footprint).filter(|it| height - it.0.height < CLEAR) {
        for piece in within.pieces().into_iter().filter(|piece| is_thicker(piece, NARROWEST)) {
            parts.add_object(ceiling(subject, piece, floor.height, height - floor.height, 0.0));
        }
    }
}

fn ceiling(subject: &Subject, footprint: Region, floor: f64, underside: f64, rise: f64) -> Object {
    let mut stated = StatedFixture::default();
    stated.mount = Some(Mount::Overhead);
    stated.underside = Some(underside.floor() as i64);
    stated.rise = Some(rise.floor() as i64).filter(|&rise| rise > 0);
    let object = Object::new("ceiling", footprint).with_subject(subject.clone());
    object.with_heights(round(floor), round(floor)).with_stated(stated)
}
