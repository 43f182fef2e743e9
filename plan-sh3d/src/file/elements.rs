//! The elements of `Home.xml`, as the documentation of Sweet Home 3D's `HomeXMLHandler` has them.

use std::collections::HashMap;
use std::f64::consts::TAU;

use plan_import::Subject;
use planisyn::geometry::{Bounds, Edge};
use planisyn::syntax::Diagnostic;

use super::pieces;
use super::values::{on_one_line, place};
use super::xml::Element;
use crate::Limits;
use crate::home::{Home, Label, Level, Room, Wall};

/// The elements that are read, besides furniture.
pub(super) const KINDS: [&str; 10] =
    ["home", "compass", "level", "wall", "baseboard", "room", "point", "label", "text", "sash"];
/// In millimetres, for a home that does not say.
const USUAL_WALL_HEIGHT: f64 = 2500.0;
/// A baseboard that is thicker or higher than this, in millimetres, is panelling and takes floor.
const SKIRTING: [f64; 2] = [20.0, 250.0];

pub(super) fn home(root: &Element, limits: &Limits) -> Result<Home, Diagnostic> {
    if root.name != "home" {
        return Err(root.fault("is not <home>, so this is not a Sweet Home 3D file"));
    }
    for (kind, limit) in [("level", limits.levels), ("wall", limits.walls), ("room", limits.rooms)]
    {
        if let Some(extra) = root.all(kind).nth(limit) {
            return Err(extra.past_limit(kind, limit));
        }
    }
    let wall_height = root.size_or("wallHeight", USUAL_WALL_HEIGHT)?;
    let north = root.all("compass").next().map(|it| it.number_or("northDirection", 0.0));
    let mut home = Home {
        name: stem(&root.words("name")).to_owned(),
        north: north.transpose()?.map(f64::to_degrees),
        levels: root.all("level").map(level).collect::<Result<_, _>>()?,
        walls: Vec::new(),
        rooms: Vec::new(),
        labels: Vec::new(),
        pieces: Vec::new(),
        groups: Vec::new(),
    };
    let (levels, walls) = (numbered(root, "level"), numbered(root, "wall"));
    // What names no level is on the ground.
    let ground = home.levels.len();
    home.levels.push(Level {
        subject: Subject::new("no level", ""),
        name: String::new(),
        elevation: 0.0,
        height: wall_height,
        is_hidden: false,
    });
    for element in &root.children {
        let find = |id| levels.get(id).copied().ok_or_else(|| element.bad("level", "is no level"));
        let level = element.attribute("level").map_or(Ok(ground), find)?;
        match element.name.as_str() {
            "wall" => {
                let bottom = home.levels[level].elevation;
                home.walls.push(wall(element, level, bottom, wall_height, &walls)?);
            }
            "room" => home.rooms.push(room(element, level)?),
            "label" => {
                let text = element.all("text").next().map(|it| on_one_line(&it.text));
                let at = element.point("x", "y")?;
                home.labels.extend(text.map(|text| Label { level, at, text }));
            }
            kind if pieces::KINDS.contains(&kind) => pieces::add(&mut home, element, level)?,
            _ => {}
        }
        if home.pieces.len() > limits.pieces {
            return Err(element.past_limit("furniture", limits.pieces));
        }
    }
    Ok(home)
}

/// A home is named after the file that it was last saved as.
fn stem(path: &str) -> &str {
    let file = path.rsplit(['/', '\\']).next().unwrap_or(path);
    [".sh3d", ".sh3x"].iter().find_map(|end| file.strip_suffix(end)).unwrap_or(file)
}

fn numbered<'a>(root: &'a Element, kind: &'a str) -> HashMap<&'a str, usize> {
    root.all(kind).enumerate().filter_map(|(at, it)| Some((it.attribute("id")?, at))).collect()
}

fn level(element: &Element) -> Result<Level, Diagnostic> {
    let elevation = element.length("elevation")?;
    Ok(Level {
        subject: element.subject(|| format!("level at {elevation:.0} mm")),
        name: element.words("name"),
        elevation,
        height: element.size("height")?,
        // `visible` only records which levels the 3D view last showed.
        is_hidden: !element.flag("viewable", true)?,
    })
}

fn wall(
    element: &Element,
    level: usize,
    bottom: f64,
    usual_height: f64,
    walls: &HashMap<&str, usize>,
) -> Result<Wall, Diagnostic> {
    let line = Edge::new(element.point("xStart", "yStart")?, element.point("xEnd", "yEnd")?);
    let height = element.size_or("height", usual_height)?;
    let bend = element.number_or("arcExtent", 0.0)?;
    if bend.abs() >= TAU {
        return Err(element.bad("arcExtent", "is a whole turn or more"));
    }
    let mut faces = [element.size("thickness")? / 2.0; 2];
    for board in element.all("baseboard") {
        let thickness = board.size("thickness")?;
        if thickness > SKIRTING[0] || board.size("height")? > SKIRTING[1] {
            faces[usize::from(board.attribute("attribute") != Some("leftSideBaseboard"))] +=
                thickness;
        }
    }
    Ok(Wall {
        subject: element.subject(|| format!("wall at {}", place(line.middle()))),
        level,
        line,
        bend,
        faces,
        bottom,
        tops: [bottom + height, bottom + element.size_or("heightAtEnd", height)?],
        joins: ["wallAtStart", "wallAtEnd"].map(|end| walls.get(element.attribute(end)?).copied()),
    })
}

fn room(element: &Element, level: usize) -> Result<Room, Diagnostic> {
    let corners: Vec<_> =
        element.all("point").map(|it| it.point("x", "y")).collect::<Result<_, _>>()?;
    let middle = Bounds::of(corners.iter().copied()).map(Bounds::middle).unwrap_or_default();
    Ok(Room {
        subject: element.subject(|| format!("room at {}", place(middle))),
        level,
        name: element.words("name"),
        corners,
        has_floor: element.flag("floorVisible", true)?,
        has_ceiling: element.flag("ceilingVisible", true)?,
    })
}
