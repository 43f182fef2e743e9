//! Homes in the format's own centimetres, with `y` down the page. Plans are in millimetres, `y` up.

use std::io::{Cursor, Write};

use plan_sh3d::{Import, Options};
use planisyn::geometry::Xy;
use planisyn::{OpeningKind, PlacedFixture, PlacedModule, PlacedOpening, Plan};

pub(crate) const BUNGALOW: &[u8] = include_bytes!("../../../examples/bungalow.sh3d");
pub(crate) const QUARTER: &str = "angle='1.5707964'";

pub(crate) struct Read {
    pub(crate) import: Import,
    pub(crate) plans: Vec<Plan>,
}

/// The text that an import gives must be sound, whatever the file.
pub(crate) fn read_file(bytes: &[u8], options: &Options) -> Read {
    let import = plan_sh3d::read(bytes, options).unwrap();
    let text = import.document().to_string();
    let report = planisyn::check(&text, &planisyn::Options::default());
    assert!(report.is_ok() && report.is_whole(), "{:?}\n{text}", report.findings());
    Read { import, plans: report.into_plans() }
}

pub(crate) fn home(elements: &[&str]) -> String {
    format!("<home wallHeight='250'>\n{}\n</home>", elements.join("\n"))
}

pub(crate) fn read(elements: &[&str]) -> Read {
    read_file(home(elements).as_bytes(), &Options::default())
}

impl Read {
    pub(crate) fn rooms(&self) -> impl Iterator<Item = &PlacedModule> {
        self.plans.iter().flat_map(Plan::modules)
    }

    /// The lowest that has this point of the file.
    pub(crate) fn room_at(&self, x: f64, y: f64) -> &PlacedModule {
        let there = self.rooms().filter(|it| it.true_interior().contains(Xy::new(x, -y) * 10.0));
        there.min_by_key(|room| room.level()).unwrap()
    }

    /// In square millimetres, from the smallest.
    pub(crate) fn areas(&self) -> Vec<i64> {
        let mut areas: Vec<_> = self.rooms().map(|it| it.true_interior().area() as i64).collect();
        areas.sort_unstable();
        areas
    }

    pub(crate) fn openings(&self, kind: OpeningKind) -> Vec<&PlacedOpening> {
        self.plans.iter().flat_map(Plan::openings).filter(|it| it.kind() == kind).collect()
    }

    pub(crate) fn door(&self) -> &PlacedOpening {
        let doors = self.openings(OpeningKind::Door);
        assert_eq!(doors.len(), 1, "{}", self.import.document());
        doors[0]
    }

    pub(crate) fn fixtures(&self, class: &str) -> Vec<&PlacedFixture> {
        self.plans.iter().flat_map(Plan::fixtures).filter(|it| it.class() == class).collect()
    }

    pub(crate) fn classes(&self) -> Vec<&str> {
        let fixtures = self.plans.iter().flat_map(Plan::fixtures);
        let mut classes: Vec<_> = fixtures.map(PlacedFixture::class).collect();
        classes.sort_unstable();
        classes
    }

    pub(crate) fn says(&self, code: &str, words: &str) -> bool {
        self.import.findings().iter().any(|it| it.code() == code && it.message().contains(words))
    }
}

pub(crate) fn wall([x, y]: [i32; 2], [to_x, to_y]: [i32; 2], thickness: i32, more: &str) -> String {
    format!(
        "<wall xStart='{x}' yStart='{y}' xEnd='{to_x}' yEnd='{to_y}' thickness='{thickness}' {more}/>"
    )
}

/// Four joined walls, 20 thick, round a floor from (10, 10) to (590, 390). They are the north, the
/// east, the south and the west one, and each has its own attributes.
pub(crate) fn shell_with(name: &str, more: [&str; 4]) -> String {
    let corners = [[0, 0], [600, 0], [600, 400], [0, 400]];
    let side = |at: usize| {
        let (before, after) = ((at + 3) % 4, (at + 1) % 4);
        let joins =
            format!("id='{name}{at}' wallAtStart='{name}{before}' wallAtEnd='{name}{after}'");
        wall(corners[at], corners[after], 20, &format!("{joins} {}", more[at]))
    };
    [0, 1, 2, 3].map(side).join("\n")
}

pub(crate) fn shell() -> String {
    shell_with("wall", [""; 4])
}

/// Leaves two rooms of [`HALF`].
pub(crate) fn partition() -> String {
    wall([300, 0], [300, 400], 10, "")
}

pub(crate) const WHOLE: i64 = 5800 * 3800;
pub(crate) const HALF: i64 = 2850 * 3800;

pub(crate) fn room([x, y]: [i32; 2], [to_x, to_y]: [i32; 2], more: &str) -> String {
    let points = [[x, y], [to_x, y], [to_x, to_y], [x, to_y]];
    format!(
        "<room {more}>{}</room>",
        points.map(|[x, y]| format!("<point x='{x}' y='{y}'/>")).concat()
    )
}

fn placed([x, y]: [i32; 2], [width, depth, height]: [i32; 3]) -> String {
    format!("x='{x}' y='{y}' width='{width}' depth='{depth}' height='{height}'")
}

pub(crate) fn piece(id: &str, at: [i32; 2], size: [i32; 3], more: &str) -> String {
    format!("<pieceOfFurniture catalogId='eTeks#{id}' {} {more}/>", placed(at, size))
}

pub(crate) fn block(name: &str, at: [i32; 2], size: [i32; 3], more: &str) -> String {
    piece("texturableBox", at, size, &format!("name='{name}' {more}"))
}

pub(crate) fn opening(at: [i32; 2], size: [i32; 3], more: &str, sashes: &str) -> String {
    format!("<doorOrWindow {} {more}>{sashes}</doorOrWindow>", placed(at, size))
}

/// 100 wide, with a leaf of 90 that hangs on the left and opens to the front.
pub(crate) fn door(at: [i32; 2], more: &str) -> String {
    let sash = "<sash xAxis='0.05' yAxis='1' width='0.9' startAngle='0' endAngle='-1.5707964'/>";
    opening(at, [100, 10, 205], &format!("catalogId='eTeks#door' {more}"), sash)
}

pub(crate) fn zipped(name: &str, contents: &[u8]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
    archive.write_all(contents).unwrap();
    archive.finish().unwrap().into_inner()
}

pub(crate) fn unzipped(file: &[u8]) -> String {
    let mut archive = zip::ZipArchive::new(Cursor::new(file)).unwrap();
    std::io::read_to_string(archive.by_name("Home.xml").unwrap()).unwrap()
}

/// Seeded numbers from 0 to 1.
pub(crate) fn numbers(mut state: u64) -> impl FnMut() -> f64 {
    move || {
        state =
            state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 11) as f64 / (1u64 << 53) as f64
    }
}
