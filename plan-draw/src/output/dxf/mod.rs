//! DXF, in the AutoCAD 2007 format: the first whose text is UTF-8.
//!
//! It is written here and not with the `dxf` crate. Three kinds of entity are needed, one of them
//! the `HATCH` that fills a wall, which that crate does not have as of 0.6.

mod entities;
mod tables;

use std::fmt::Display;

use super::Rounded;
use crate::scene::{Scene, Xy};

const DECIMALS: u32 = 4;
/// It tells the reader of drawings what it can trust. A CAD program drops it on saving.
const COMMENT: &str = "recpol: doorways are drawn at their clear widths";
/// Values of `$INSUNITS`.
const UNITLESS: u8 = 0;
const MILLIMETRES: u8 = 4;

/// The handles of the objects that others refer to. The rest are numbered as they are written.
#[derive(Clone, Copy)]
enum Known {
    Nothing,
    RootDictionary,
    Groups,
    PlotStyles,
    NormalPlotStyle,
    ModelSpace,
    PaperSpace,
}

impl From<Known> for u64 {
    fn from(known: Known) -> Self {
        known as Self
    }
}

/// A file being written, as pairs of a group code and a value.
struct Writer {
    text: String,
    last_handle: u64,
}

pub(crate) fn write(scene: &Scene) -> String {
    let mut body = Writer { text: String::new(), last_handle: Known::PaperSpace.into() };
    body.section("CLASSES", |_| {});
    body.section("TABLES", |dxf| tables::tables(dxf, scene));
    body.section("BLOCKS", tables::blocks);
    body.section("ENTITIES", |dxf| entities::all(dxf, scene));
    body.section("OBJECTS", tables::objects);
    body.pair(0, "EOF");

    // The header comes first but holds the next free handle, which is known last.
    let mut file = Writer { text: String::new(), last_handle: body.last_handle };
    file.section("HEADER", |dxf| header(dxf, scene));
    file.text + &body.text
}

fn header(dxf: &mut Writer, scene: &Scene) {
    let (seed, units) =
        (dxf.next_handle(), if scene.is_in_millimetres { MILLIMETRES } else { UNITLESS });
    dxf.pair(9, "$ACADVER").pair(1, "AC1021");
    dxf.pair(999, COMMENT);
    dxf.pair(9, "$DWGCODEPAGE").pair(3, "ANSI_1252");
    dxf.pair(9, "$HANDSEED").handle(5, seed);
    dxf.pair(9, "$INSUNITS").pair(70, units);
    dxf.pair(9, "$MEASUREMENT").pair(70, 1);
    dxf.pair(9, "$EXTMIN").point(10, scene.page.min).number(30, 0.0);
    dxf.pair(9, "$EXTMAX").point(10, scene.page.max).number(30, 0.0);
}

impl Writer {
    fn pair(&mut self, code: u16, value: impl Display) -> &mut Self {
        self.text += &format!("{code:>3}\n{value}\n");
        self
    }

    fn number(&mut self, code: u16, value: f64) -> &mut Self {
        self.pair(code, Rounded(value, DECIMALS))
    }

    /// The code of a y is always ten more than that of its x.
    fn point(&mut self, code: u16, point: Xy) -> &mut Self {
        self.number(code, point.x).number(code + 10, point.y)
    }

    fn handle(&mut self, code: u16, handle: impl Into<u64>) -> &mut Self {
        self.pair(code, format_args!("{:X}", handle.into()))
    }

    fn subclass(&mut self, name: &str) -> &mut Self {
        self.pair(100, name)
    }

    fn next_handle(&mut self) -> u64 {
        self.last_handle += 1;
        self.last_handle
    }

    /// Starts an object that has a known handle.
    fn known(&mut self, kind: &str, handle: impl Into<u64>, owner: impl Into<u64>) -> &mut Self {
        // A dimension style alone keeps its handle under another code.
        let code = if kind == "DIMSTYLE" { 105 } else { 5 };
        self.pair(0, kind).handle(code, handle).handle(330, owner)
    }

    /// Starts an object that nothing refers to.
    fn object(&mut self, kind: &str, owner: impl Into<u64>) -> &mut Self {
        let handle = self.next_handle();
        self.known(kind, handle, owner)
    }

    fn section(&mut self, name: &str, content: impl FnOnce(&mut Self)) {
        content(self.pair(0, "SECTION").pair(2, name));
        self.pair(0, "ENDSEC");
    }
}
