//! A plan as JSON: the original compiler's shape, and a fuller one for inspection.

use planisyn::world::Side;
use serde::{Serialize, Serializer};

use crate::{Hemisphere, Length, Opening, OpeningKind, Outline, Plan, Point, Unit, Wall};

/// The version that the original compiler gives its JSON.
const GEOMETRY_VERSION: &str = "1.0.0";

impl Plan {
    /// The plan as the original compiler's `--json` writes it, in the plan's own unit.
    ///
    /// ```
    /// let plan = planscript::compile("plan { footprint rect (0, 0) (4, 3) }").into_result()?;
    /// assert!(plan.to_json().starts_with("{\n  \"version\": \"1.0.0\",\n  \"geometry\": {"));
    /// # Ok::<(), planscript::syntax::Diagnostics>(())
    /// ```
    pub fn to_json(&self) -> String {
        let export = Export { version: GEOMETRY_VERSION, geometry: self.geometry() };
        // Writing plain structs to a string cannot fail.
        serde_json::to_string_pretty(&export).unwrap_or_default() + "\n"
    }

    /// The resolved model, to be serialised: `name`, `unit`, `site` and `zones`, beside the
    /// `footprint`, `rooms`, `courtyards`, `walls` and `openings` of [`to_json`](Self::to_json).
    pub fn inspect(&self) -> impl Serialize + '_ {
        let zones = self.zones.iter().map(|zone| ZoneJson {
            name: zone.name(),
            label: zone.label(),
            rooms: self.rooms[zone.rooms()].iter().map(|room| room.name()).collect(),
        });
        Inspection {
            name: self.name(),
            unit: self.unit.symbol(),
            site: self
                .site
                .map(|site| SiteJson { street: site.street, hemisphere: site.hemisphere }),
            zones: zones.collect(),
            geometry: self.geometry(),
        }
    }

    fn geometry(&self) -> Geometry<'_> {
        let space = |name, label, outline: &Outline| Space {
            name,
            label,
            polygon: Polygon::new(outline, self.unit),
            area: Number(outline.area().in_unit(self.unit)),
        };
        Geometry {
            footprint: Polygon::new(&self.footprint, self.unit),
            rooms: self
                .rooms
                .iter()
                .map(|room| space(room.name(), room.label(), &room.outline))
                .collect(),
            courtyards: self
                .courtyards
                .iter()
                .map(|yard| space(yard.name(), yard.label(), &yard.outline))
                .collect(),
            walls: self
                .walls
                .iter()
                .enumerate()
                .map(|(id, wall)| self.wall_json(id, wall))
                .collect(),
            openings: self.openings.iter().map(|opening| self.opening_json(opening)).collect(),
        }
    }

    fn wall_json(&self, id: usize, wall: &Wall) -> WallJson<'_> {
        WallJson {
            id: wall_id(id),
            start: Coordinates::new(wall.start(), self.unit),
            end: Coordinates::new(wall.end(), self.unit),
            thickness: Number::new(wall.thickness(), self.unit),
            is_exterior: wall.is_exterior(),
            rooms: wall.rooms().map(|room| self.rooms[room].name()).collect(),
        }
    }

    fn opening_json<'p>(&'p self, opening: &'p Opening) -> OpeningJson<'p> {
        OpeningJson {
            id: opening.name(),
            kind: opening.kind,
            wall_id: wall_id(opening.wall()),
            position: Number::new(opening.position(), self.unit),
            width: Number::new(opening.width(), self.unit),
            swing: opening.swing().map(|room| self.rooms[room].name()),
            sill: opening.sill().map(|sill| Number::new(sill, self.unit)),
        }
    }
}

fn wall_id(index: usize) -> String {
    format!("wall_{index}")
}

/// Written without a point when it is whole, as JavaScript does.
struct Number(f64);

impl Number {
    fn new(length: Length, unit: Unit) -> Self {
        Self(length.in_unit(unit))
    }
}

impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let whole = self.0 as i64;
        if whole as f64 == self.0 {
            serializer.serialize_i64(whole)
        } else {
            serializer.serialize_f64(self.0)
        }
    }
}

#[derive(Serialize)]
struct Export<'p> {
    version: &'static str,
    geometry: Geometry<'p>,
}

#[derive(Serialize)]
struct Inspection<'p> {
    name: Option<&'p str>,
    unit: &'static str,
    site: Option<SiteJson>,
    zones: Vec<ZoneJson<'p>>,
    #[serde(flatten)]
    geometry: Geometry<'p>,
}

#[derive(Serialize)]
struct SiteJson {
    street: Side,
    hemisphere: Hemisphere,
}

#[derive(Serialize)]
struct ZoneJson<'p> {
    name: &'p str,
    #[serde(skip_serializing_if = "Option::is_none")]
    label: Option<&'p str>,
    rooms: Vec<&'p str>,
}

#[derive(Serialize)]
struct Geometry<'p> {
    footprint: Polygon,
    rooms: Vec<Space<'p>>,
    courtyards: Vec<Space<'p>>,
    walls: Vec<WallJson<'p>>,
    openings: Vec<OpeningJson<'p>>,
}

#[derive(Serialize)]
struct Coordinates {
    x: Number,
    y: Number,
}

impl Coordinates {
    fn new(point: Point, unit: Unit) -> Self {
        Self { x: Number::new(point.x(), unit), y: Number::new(point.y(), unit) }
    }
}

#[derive(Serialize)]
struct Polygon {
    points: Vec<Coordinates>,
}

impl Polygon {
    fn new(outline: &Outline, unit: Unit) -> Self {
        Self { points: outline.points().map(|point| Coordinates::new(point, unit)).collect() }
    }
}

#[derive(Serialize)]
struct Space<'p> {
    name: &'p str,
    #[serde(skip_serializing_if = "Option::is_none")]
    label: Option<&'p str>,
    polygon: Polygon,
    area: Number,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct WallJson<'p> {
    id: String,
    start: Coordinates,
    end: Coordinates,
    thickness: Number,
    is_exterior: bool,
    rooms: Vec<&'p str>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct OpeningJson<'p> {
    id: &'p str,
    #[serde(rename = "type")]
    kind: OpeningKind,
    wall_id: String,
    position: Number,
    width: Number,
    #[serde(skip_serializing_if = "Option::is_none")]
    swing: Option<&'p str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    sill: Option<Number>,
}
