//! Furniture, doors and windows, out of their groups.

use planisyn::geometry::{Frame, Xy};
use planisyn::syntax::Diagnostic;

use super::values::place;
use super::xml::Element;
use crate::home::{Group, Hole, Home, Piece, Sash, Tilt};

pub(super) const GROUP: &str = "furnitureGroup";
pub(super) const KINDS: [&str; 5] =
    ["pieceOfFurniture", "doorOrWindow", "light", "shelfUnit", GROUP];
/// An angle is square if it is within this many degrees, which is single precision and a hand's slip.
const SQUARE: f64 = 0.02;

/// Adds a piece, or all that a group holds. Those have places of their own, but the group's level.
pub(super) fn add(home: &mut Home, element: &Element, level: usize) -> Result<(), Diagnostic> {
    // Each entry has where its group's pieces start, if the group is being left.
    let mut pending = vec![(element, false, None)];
    while let Some((element, is_in_hidden, start)) = pending.pop() {
        let is_hidden = is_in_hidden || !element.flag("visible", true)?;
        if let Some(start) = start {
            let (subject, name) = (element.subject(|| "group".to_owned()), element.words("name"));
            home.groups.push(Group { subject, name, pieces: start..home.pieces.len() });
        } else if element.name == GROUP {
            pending.push((element, is_hidden, Some(home.pieces.len())));
            let members = element.children.iter().filter(|it| KINDS.contains(&it.name.as_str()));
            pending.extend(members.rev().map(|member| (member, is_hidden, None)));
        } else {
            let piece = piece(element, level, home.levels[level].elevation)?;
            home.pieces.push(Piece { is_hidden, ..piece });
        }
    }
    Ok(())
}

fn piece(element: &Element, level: usize, floor: f64) -> Result<Piece, Diagnostic> {
    let centre = element.point("x", "y")?;
    let size = [element.size("width")?, element.size("depth")?, element.size("height")?];
    let (pitch, roll) = (element.number_or("pitch", 0.0)?, element.number_or("roll", 0.0)?);
    let tilt = (pitch != 0.0 || roll != 0.0).then_some(Tilt { pitch, roll, size });
    let [width, depth, height] = match &tilt {
        Some(tilt) => {
            let [width, depth, height] = tilt.extents();
            let stated = |name, otherwise| element.size_or(name, otherwise);
            [
                stated("widthInPlan", width)?,
                stated("depthInPlan", depth)?,
                stated("heightInPlan", height)?,
            ]
        }
        None => size,
    };
    let bottom = floor + element.optional_length("elevation")?.unwrap_or(0.0);
    let cuts_walls = element.name == "doorOrWindow" || element.flag("doorOrWindow", false)?;
    let surface = element.number_or("dropOnTopElevation", 1.0)?;
    Ok(Piece {
        subject: element.subject(|| format!("piece at {}", place(centre))),
        level,
        name: element.words("name"),
        description: element.words("description"),
        catalogue_id: element.words("catalogId"),
        frame: Frame::new(centre, direction(element.number_or("angle", 0.0)?)),
        is_mirrored: element.flag("modelMirrored", false)?,
        width,
        depth,
        bottom,
        top: bottom + height,
        surface: Some(surface).filter(|share| tilt.is_none() && (0.0..1.0).contains(share)),
        tilt,
        is_hidden: false,
        is_light: element.name == "light",
        is_staircase: element.attribute("staircaseCutOutShape").is_some(),
        hole: cuts_walls.then(|| hole(element)).transpose()?,
    })
}

/// The format's angles are clockwise.
fn direction(radians: f64) -> Xy {
    let degrees = -radians.to_degrees();
    let square = (degrees / 90.0).round() * 90.0;
    Xy::X.turned(if (degrees - square).abs() < SQUARE { square } else { degrees })
}

fn hole(element: &Element) -> Result<Hole, Diagnostic> {
    let shares = |start: &str, length: &str| {
        let (start, length) = (element.number_or(start, 0.0)?, element.number_or(length, 1.0)?);
        Ok::<_, Diagnostic>([start, start + length.max(0.0)].map(|share| share.clamp(0.0, 1.0)))
    };
    let sash = |sash: &Element| {
        let angles = [sash.number("startAngle")?, sash.number("endAngle")?];
        Ok(Sash { hinge: sash.number("xAxis")?, width: sash.number("width")?, angles })
    };
    let [top, bottom] = shares("wallTop", "wallHeight")?;
    Ok(Hole {
        across: shares("wallLeft", "wallWidth")?,
        through: shares("wallDistance", "wallThickness")?,
        up: [1.0 - bottom, 1.0 - top],
        sashes: element.all("sash").map(sash).collect::<Result<_, Diagnostic>>()?,
    })
}
