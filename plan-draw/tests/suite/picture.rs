//! A drawing read back from its SVG and its DXF.

use std::collections::BTreeSet;

use plan_draw::Drawing;
use plan_draw::planisyn::geometry::{Bounds, Region, Xy};
use roxmltree::{Document, Node};
use ttf_parser::Face;

/// A line of the SVG, with the box of its ink.
#[derive(Debug)]
pub(crate) struct Line {
    pub(crate) content: String,
    pub(crate) layer: String,
    pub(crate) ink: Region,
}

pub(crate) fn lines(drawing: &Drawing) -> Vec<Line> {
    let svg = drawing.to_svg();
    let document = Document::parse(&svg).unwrap();
    let faces =
        [dejavu::sans::regular(), dejavu::sans::bold()].map(|it| Face::parse(it, 0).unwrap());
    let texts = document.descendants().filter(|node| node.has_tag_name("text"));
    texts.map(|node| line(node, &faces[usize::from(node.has_attribute("font-weight"))])).collect()
}

fn line(node: Node<'_, '_>, face: &Face<'_>) -> Line {
    let number = |name| node.attribute(name).unwrap().parse::<f64>().unwrap();
    let (x, y, em) = (number("x"), number("y"), f64::from(face.units_per_em()));
    let content = node.text().unwrap().to_owned();
    let (mut width, mut above, mut below) = (0.0, 0.0_f64, 0.0_f64);
    for glyph in content.chars().map(|character| face.glyph_index(character)) {
        width += glyph.and_then(|it| face.glyph_hor_advance(it)).map_or(em, f64::from);
        let outline = glyph.and_then(|it| face.glyph_bounding_box(it));
        above = above.max(outline.map_or(0.8 * em, |it| it.y_max.into()));
        below = below.max(outline.map_or(0.0, |it| -f64::from(it.y_min)));
    }
    let [width, above, below] = [width, above, below].map(|it| it * number("font-size") / em);
    let before = if node.has_attribute("text-anchor") { width / 2.0 } else { 0.0 };
    let turn = node.attribute("transform").and_then(|it| it.split(['(', ' ']).nth(1));
    let degrees = turn.map_or(0.0, |it| it.parse().unwrap());
    let ink = Region::rectangle(Xy::new(-before, -above), Xy::new(width - before, below));
    let ink = ink.map(|corner| Xy::new(x, y) + corner.turned(degrees));
    let layer = node.ancestors().filter_map(|it| it.attribute("id")).last().unwrap().to_owned();
    Line { content, layer, ink }
}

/// What is written on one layer.
pub(crate) fn words(drawing: &Drawing, layer: &str) -> Vec<String> {
    lines(drawing).into_iter().filter(|it| it.layer == layer).map(|it| it.content).collect()
}

pub(crate) fn size(drawing: &Drawing) -> [f64; 2] {
    let svg = drawing.to_svg();
    let document = Document::parse(&svg).unwrap();
    ["width", "height"].map(|it| document.root_element().attribute(it).unwrap().parse().unwrap())
}

pub(crate) fn ids(drawing: &Drawing) -> Vec<String> {
    let svg = drawing.to_svg();
    let document = Document::parse(&svg).unwrap();
    document.descendants().filter_map(|node| node.attribute("id")).map(str::to_owned).collect()
}

/// Text that is clipped or that collides, ids that repeat, and numbers that are not numbers.
pub(crate) fn flaws(drawing: &Drawing) -> Vec<String> {
    let ([width, height], lines) = (size(drawing), lines(drawing));
    let mut flaws = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        let Bounds { min, max } = line.ink.bounds();
        if min.x < 0.0 || min.y < 0.0 || max.x > width || max.y > height {
            flaws.push(format!("{line:?} is clipped"));
        }
        let collides = |it: &&Line| !it.ink.intersection(&line.ink).is_empty();
        flaws.extend(
            lines[..index].iter().filter(collides).map(|it| format!("{line:?} hits {it:?}")),
        );
    }
    let mut seen = BTreeSet::new();
    flaws.extend(ids(drawing).into_iter().filter(|id| !seen.insert(id.clone())));
    flaws.extend(
        ["NaN", "inf "].into_iter().filter(|it| drawing.to_svg().contains(it)).map(str::to_owned),
    );
    flaws
}

/// A polyline or a text of the DXF.
#[derive(Debug, Default)]
pub(crate) struct Entity {
    pub(crate) kind: String,
    pub(crate) points: Vec<[f64; 2]>,
    pub(crate) is_curved: bool,
    pub(crate) is_dashed: bool,
    pub(crate) text: String,
    layer: String,
}

/// The entities of one kind on one layer, in the plan's own coordinates.
pub(crate) fn entities(drawing: &Drawing, layer: &str, kind: &str) -> Vec<Entity> {
    let dxf = drawing.to_dxf();
    let rows: Vec<&str> = dxf.lines().collect();
    let mut entities: Vec<Entity> = Vec::new();
    for pair in rows.chunks(2) {
        let (code, value) = (pair[0].trim(), pair[1]);
        if code == "0" {
            entities.push(Entity { kind: value.to_owned(), ..Entity::default() });
        }
        let entity = entities.last_mut().unwrap();
        match code {
            "1" => entity.text = value.to_owned(),
            "6" => entity.is_dashed = true,
            "8" => entity.layer = value.to_owned(),
            "10" | "11" => entity.points.push([value.parse().unwrap(), 0.0]),
            "20" | "21" => entity.points.last_mut().unwrap()[1] = value.parse().unwrap(),
            "42" => entity.is_curved = true,
            _ => {}
        }
    }
    entities.retain(|entity| entity.layer == layer && entity.kind == kind);
    entities
}

pub(crate) fn polylines(drawing: &Drawing, layer: &str) -> Vec<Entity> {
    entities(drawing, layer, "LWPOLYLINE")
}

impl Entity {
    pub(crate) fn corners(&self) -> impl Iterator<Item = Xy> {
        self.points.iter().copied().map(Xy::from)
    }
}

/// What some closed polylines enclose.
pub(crate) fn area(entities: &[Entity]) -> Region {
    Region::from_rings(entities.iter().map(Entity::corners))
}

/// The box round some polylines, as west, south, east and north.
pub(crate) fn extent(entities: &[Entity]) -> [f64; 4] {
    let points = entities.iter().flat_map(|entity| &entity.points);
    points.fold([f64::MAX, f64::MAX, f64::MIN, f64::MIN], |[west, south, east, north], &[x, y]| {
        [west.min(x), south.min(y), east.max(x), north.max(y)]
    })
}

/// Whether a point is in a wall, by counting the faces that are east of it.
pub(crate) fn is_wall(walls: &[Entity], [x, y]: [f64; 2]) -> bool {
    let faces = walls.iter().flat_map(|it| it.points.iter().zip(it.points.iter().cycle().skip(1)));
    let crossed = faces.filter(|(a, b)| {
        (a[1] > y) != (b[1] > y) && x < a[0] + (b[0] - a[0]) * (y - a[1]) / (b[1] - a[1])
    });
    crossed.count() % 2 == 1
}
