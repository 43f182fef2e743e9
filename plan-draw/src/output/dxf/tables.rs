//! The tables, blocks and dictionaries that a CAD program expects round the entities.

use super::{Known, Writer};
use crate::scene::{Dash, Layer, Scene, Weight, xy};

/// The name of a layer, after the AIA's CAD layer guidelines, and its AutoCAD colour index.
pub(super) fn layer(layer: Layer) -> (&'static str, u8) {
    const RED: u8 = 1;
    const GREEN: u8 = 3;
    const BLUE: u8 = 5;
    const BLACK: u8 = 7;
    const GREY: u8 = 8;
    const SILVER: u8 = 9;
    match layer {
        Layer::Site => ("A-SITE", GREEN),
        Layer::Floors => ("A-AREA", SILVER),
        Layer::Interiors => ("A-AREA-NETT", SILVER),
        Layer::Source => ("A-ANNO-NPLT", SILVER),
        Layer::Reach => ("A-AREA-ACCS", GREEN),
        Layer::Grid => ("A-GRID", SILVER),
        Layer::Fixtures => ("A-FURN", GREY),
        Layer::Stairs => ("A-FLOR-STRS", GREY),
        Layer::Walls => ("A-WALL", BLACK),
        Layer::Windows => ("A-GLAZ", BLUE),
        Layer::Doors => ("A-DOOR", BLACK),
        Layer::Zones => ("A-AREA-ZONE", BLUE),
        Layer::Removed => ("A-DEMO", GREY),
        Layer::New => ("A-NEWW", GREEN),
        Layer::Marks => ("A-ANNO-MARK", RED),
        Layer::Dimensions => ("A-ANNO-DIMS", GREY),
        Layer::Labels => ("A-AREA-IDEN", BLACK),
        Layer::Findings => ("A-ANNO-KEYN", RED),
        Layer::Sheet => ("A-ANNO-TTLB", BLACK),
    }
}

pub(super) fn line_type(dash: Dash) -> &'static str {
    match dash {
        Dash::Solid => "Continuous",
        Dash::Dashed => "DASHED",
        Dash::Dotted => "DOTTED",
        Dash::Chain => "CHAIN",
    }
}

pub(super) fn text_style(weight: Weight) -> &'static str {
    match weight {
        Weight::Regular => "Standard",
        Weight::Bold => "Bold",
    }
}

pub(super) fn tables(dxf: &mut Writer, scene: &Scene) {
    let size = scene.page.size();
    table(dxf, "VPORT", "AcDbViewportTableRecord", &[("*Active", ())], |dxf, ()| {
        dxf.point(10, xy(0.0, 0.0)).point(11, xy(1.0, 1.0)).point(12, scene.page.middle());
        dxf.number(40, size.y).number(41, size.x / size.y);
    });

    let mut line_types = vec![("ByBlock", Dash::Solid), ("ByLayer", Dash::Solid)];
    let dashes = [Dash::Solid, Dash::Dashed, Dash::Dotted, Dash::Chain];
    line_types.extend(dashes.map(|dash| (line_type(dash), dash)));
    table(dxf, "LTYPE", "AcDbLinetypeTableRecord", &line_types, |dxf, dash| {
        dash_pattern(dxf, dash.pattern(), scene.pixel);
    });

    let mut layers = vec![("0", layer(Layer::Sheet).1)];
    layers.extend(scene.layers().map(|(used, _)| layer(used)));
    table(dxf, "LAYER", "AcDbLayerTableRecord", &layers, |dxf, colour| {
        dxf.pair(62, colour).pair(6, line_type(Dash::Solid)).handle(390, Known::NormalPlotStyle);
    });

    let fonts = [(Weight::Regular, "DejaVuSans.ttf"), (Weight::Bold, "DejaVuSans-Bold.ttf")];
    let styles = fonts.map(|(weight, file)| (text_style(weight), file));
    table(dxf, "STYLE", "AcDbTextStyleTableRecord", &styles, |dxf, file| {
        dxf.number(40, 0.0).number(41, 1.0).number(50, 0.0).pair(71, 0).pair(3, file).pair(4, "");
    });

    table::<()>(dxf, "VIEW", "", &[], |_, ()| {});
    table::<()>(dxf, "UCS", "", &[], |_, ()| {});
    table(dxf, "APPID", "AcDbRegAppTableRecord", &[("ACAD", ())], |_, ()| {});
    table(dxf, "DIMSTYLE", "AcDbDimStyleTableRecord", &[("Standard", ())], |_, ()| {});

    let owner = start_table(dxf, "BLOCK_RECORD", SPACES.len());
    for (name, handle) in SPACES {
        dxf.known("BLOCK_RECORD", handle, owner).subclass("AcDbSymbolTableRecord");
        dxf.subclass("AcDbBlockTableRecord").pair(2, name);
    }
    dxf.pair(0, "ENDTAB");
}

const SPACES: [(&str, Known); 2] =
    [("*Model_Space", Known::ModelSpace), ("*Paper_Space", Known::PaperSpace)];

fn start_table(dxf: &mut Writer, kind: &str, records: usize) -> u64 {
    let handle = dxf.next_handle();
    dxf.pair(0, "TABLE").pair(2, kind).handle(5, handle).handle(330, Known::Nothing);
    dxf.subclass("AcDbSymbolTable").pair(70, records);
    if kind == "DIMSTYLE" {
        dxf.subclass("AcDbDimStyleTable");
    }
    handle
}

fn table<T: Copy>(
    dxf: &mut Writer,
    kind: &str,
    subclass: &str,
    records: &[(&str, T)],
    fields: impl Fn(&mut Writer, T),
) {
    let owner = start_table(dxf, kind, records.len());
    for &(name, record) in records {
        dxf.object(kind, owner).subclass("AcDbSymbolTableRecord").subclass(subclass);
        fields(dxf.pair(2, name).pair(70, 0), record);
    }
    dxf.pair(0, "ENDTAB");
}

fn dash_pattern(dxf: &mut Writer, pattern: &[f64], pixel: f64) {
    dxf.pair(3, "").pair(72, b'A').pair(73, pattern.len());
    dxf.number(40, pattern.iter().sum::<f64>() * pixel);
    // A gap is a negative length.
    for (length, sign) in pattern.iter().zip([1.0, -1.0].into_iter().cycle()) {
        dxf.number(49, length * sign * pixel).pair(74, 0);
    }
}

pub(super) fn blocks(dxf: &mut Writer) {
    for (name, owner) in SPACES {
        dxf.object("BLOCK", owner).subclass("AcDbEntity").pair(8, "0").subclass("AcDbBlockBegin");
        dxf.pair(2, name).pair(70, 0).point(10, xy(0.0, 0.0)).number(30, 0.0);
        dxf.pair(3, name).pair(1, "");
        dxf.object("ENDBLK", owner).subclass("AcDbEntity").pair(8, "0").subclass("AcDbBlockEnd");
    }
}

pub(super) fn objects(dxf: &mut Writer) {
    dxf.known("DICTIONARY", Known::RootDictionary, Known::Nothing).subclass("AcDbDictionary");
    dxf.pair(3, "ACAD_GROUP").handle(350, Known::Groups);
    dxf.pair(3, "ACAD_PLOTSTYLENAME").handle(350, Known::PlotStyles);
    dxf.known("DICTIONARY", Known::Groups, Known::RootDictionary).subclass("AcDbDictionary");
    dxf.known("ACDBDICTIONARYWDFLT", Known::PlotStyles, Known::RootDictionary);
    dxf.subclass("AcDbDictionary").pair(3, "Normal").handle(350, Known::NormalPlotStyle);
    dxf.subclass("AcDbDictionaryWithDefault").handle(340, Known::NormalPlotStyle);
    dxf.known("ACDBPLACEHOLDER", Known::NormalPlotStyle, Known::PlotStyles);
}
