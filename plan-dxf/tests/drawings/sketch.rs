//! Writes DXF, and knows one small flat to draw.
//!
//! ```text
//! ┌──────────┬──====──┐
//! │          / bed    │   8000 by 5000 outside, with walls of 300 and partitions of 100
//! │  living  ├────────┤
//! │          / bath   │
//! └──/───────┴────────┘
//! ```

use std::fmt::{Display, Write};

use planisyn::geometry::{Edge, Region, Xy};

pub(crate) type Oblong = [f64; 4];

pub(crate) const ROOMS: [Oblong; 3] = [
    [4100.0, 2600.0, 7700.0, 4700.0],
    [4100.0, 300.0, 7700.0, 2500.0],
    [300.0, 300.0, 4000.0, 4700.0],
];
/// In square metres, from the least.
pub(crate) const AREAS: [f64; 3] = [7.56, 7.92, 16.28];
pub(crate) const DOORWAYS: [Oblong; 3] = [
    [4000.0, 1000.0, 4100.0, 1800.0],
    [4000.0, 3000.0, 4100.0, 3900.0],
    [1000.0, 0.0, 2000.0, 300.0],
];
pub(crate) const WINDOW: Oblong = [5000.0, 4700.0, 6500.0, 5000.0];
/// Each door's hinge, its width, and the directions of its leaf when shut and when open.
pub(crate) const SWINGS: [([f64; 2], f64, f64, f64); 3] = [
    ([4100.0, 1000.0], 800.0, 90.0, 0.0),
    ([4100.0, 3900.0], 900.0, -90.0, 0.0),
    ([1000.0, 300.0], 1000.0, 0.0, 90.0),
];

pub(crate) fn oblong([x1, y1, x2, y2]: Oblong) -> Region {
    Region::rectangle(Xy::new(x1, y1), Xy::new(x2, y2))
}

/// The flat's walls, with these holes.
pub(crate) fn masonry(holes: &[Oblong]) -> Region {
    let cuts: Vec<_> = ROOMS.iter().chain(holes).map(|&it| oblong(it)).collect();
    Region::combine([&oblong([0.0, 0.0, 8000.0, 5000.0])], &cuts)
}

pub(crate) fn pierced() -> Region {
    masonry(&[&DOORWAYS[..], &[WINDOW]].concat())
}

/// Takes millimetres, and writes them turned, moved and in its unit.
#[derive(Clone)]
pub(crate) struct Sketch {
    pub(crate) unit: f64,
    pub(crate) degrees: f64,
    pub(crate) origin: Xy,
    pub(crate) header: String,
    pub(crate) tables: String,
    blocks: String,
    entities: String,
}

impl Sketch {
    pub(crate) fn new() -> Self {
        let [header, tables, blocks, entities] = Default::default();
        Self { unit: 1.0, degrees: 0.0, origin: Xy::ZERO, header, tables, blocks, entities }
    }

    /// The usual drawing of the flat.
    pub(crate) fn flat() -> Self {
        let mut sketch = Self::new();
        sketch.draw_flat(["WALLS", "DOORS", "WINDOWS"]);
        sketch
    }

    pub(crate) fn draw_flat(&mut self, [walls, doors, windows]: [&str; 3]) -> &mut Self {
        self.lines(walls, pierced().edges()).swings(doors).window(windows)
    }

    pub(crate) fn group(&mut self, code: u16, value: impl Display) -> &mut Self {
        writeln!(self.entities, "{code}\n{value}").unwrap();
        self
    }

    pub(crate) fn entity(&mut self, kind: &str, layer: &str) -> &mut Self {
        self.group(0, kind).group(8, layer)
    }

    pub(crate) fn point(&mut self, code: u16, point: impl Into<Xy>) -> &mut Self {
        let Xy { x, y } = (point.into().turned(self.degrees) + self.origin) / self.unit;
        self.group(code, x).group(code + 10, y)
    }

    pub(crate) fn length(&mut self, code: u16, length: f64) -> &mut Self {
        self.group(code, length / self.unit)
    }

    pub(crate) fn line(
        &mut self,
        layer: &str,
        from: impl Into<Xy>,
        to: impl Into<Xy>,
    ) -> &mut Self {
        self.entity("LINE", layer).point(10, from).point(11, to)
    }

    pub(crate) fn lines(
        &mut self,
        layer: &str,
        edges: impl IntoIterator<Item = Edge>,
    ) -> &mut Self {
        edges.into_iter().fold(self, |it, edge| it.line(layer, edge.from, edge.to))
    }

    pub(crate) fn polyline(&mut self, layer: &str, points: &[Xy], is_closed: bool) -> &mut Self {
        self.entity("LWPOLYLINE", layer).group(90, points.len()).group(70, u8::from(is_closed));
        points.iter().fold(self, |it, &point| it.point(10, point))
    }

    pub(crate) fn outline(&mut self, layer: &str, region: &Region) -> &mut Self {
        region.rings().fold(self, |it, ring| it.polyline(layer, ring, true))
    }

    pub(crate) fn hatch(&mut self, layer: &str, region: &Region) -> &mut Self {
        self.entity("HATCH", layer).group(2, "SOLID").group(70, 1).group(91, region.rings().len());
        for ring in region.rings() {
            self.group(92, 2).group(72, 0).group(73, 1).group(93, ring.len());
            ring.iter().fold(&mut *self, |it, &point| it.point(10, point)).group(97, 0);
        }
        self
    }

    /// Anticlockwise between two directions.
    pub(crate) fn arc(
        &mut self,
        layer: &str,
        centre: impl Into<Xy>,
        radius: f64,
        [from, to]: [f64; 2],
    ) -> &mut Self {
        let turn = self.degrees;
        self.entity("ARC", layer)
            .point(10, centre)
            .length(40, radius)
            .group(50, from + turn)
            .group(51, to + turn)
    }

    pub(crate) fn swing(
        &mut self,
        layer: &str,
        (hinge, width, shut, open): ([f64; 2], f64, f64, f64),
    ) -> &mut Self {
        self.line(layer, hinge, Xy::from(hinge) + Xy::at_angle(open) * width);
        self.arc(layer, hinge, width, [shut.min(open), shut.max(open)])
    }

    pub(crate) fn swings(&mut self, layer: &str) -> &mut Self {
        SWINGS.into_iter().fold(self, |it, swing| it.swing(layer, swing))
    }

    pub(crate) fn window(&mut self, layer: &str) -> &mut Self {
        let [x1, y1, x2, y2] = WINDOW;
        [y1, (y1 + y2) / 2.0, y2].into_iter().fold(self, |it, y| it.line(layer, [x1, y], [x2, y]))
    }

    pub(crate) fn text(&mut self, layer: &str, words: &str, at: [f64; 2]) -> &mut Self {
        self.entity("TEXT", layer).point(10, at).length(40, 150.0).group(1, words)
    }

    pub(crate) fn insert(
        &mut self,
        layer: &str,
        block: &str,
        at: [f64; 2],
        degrees: f64,
    ) -> &mut Self {
        let turn = self.degrees;
        self.entity("INSERT", layer).group(2, block).point(10, at).group(50, degrees + turn)
    }

    pub(crate) fn block(
        &mut self,
        name: &str,
        draw: impl FnOnce(&mut Self) -> &mut Self,
    ) -> &mut Self {
        let mut inner = Self { unit: self.unit, ..Self::new() };
        write!(self.blocks, "0\nBLOCK\n2\n{name}\n{}0\nENDBLK\n", draw(&mut inner).entities)
            .unwrap();
        self
    }
}

impl Display for Sketch {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let sections = [
            ("HEADER", &self.header),
            ("TABLES", &self.tables),
            ("BLOCKS", &self.blocks),
            ("ENTITIES", &self.entities),
        ];
        for (name, content) in sections {
            write!(f, "0\nSECTION\n2\n{name}\n{content}0\nENDSEC\n")?;
        }
        f.write_str("0\nEOF\n")
    }
}
