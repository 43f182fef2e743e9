//! Drawings on paper, a storey to a page, at a standard scale. Lengths are millimetres of paper.

use planisyn::world::World;
use planisyn::{Plan, Units};

use super::flow::{Font, MARGIN, PIXEL};
use crate::layout::sheet::Sheet;
use crate::layout::units;
use crate::scene::{Bounds, Figure, Layer, Page, Passage, Role, Scene, Upright, Xy, xy};
use crate::{Error, Findings, Options, dwelling, script, world};

/// What can be drawn.
#[derive(Clone, Copy, Debug)]
pub enum Subject<'a> {
    /// The dwellings of one document.
    Plans(&'a [Plan]),
    /// A PlanScript plan.
    Script(&'a planscript::Plan),
    /// A RecPol world.
    World(&'a World),
}

impl Subject<'_> {
    fn sheet(self, findings: &Findings, options: &Options) -> Result<Sheet, Error> {
        match self {
            Self::Plans(plans) => dwelling::sheet(plans, findings, options),
            Self::Script(plan) => script::sheet(plan, findings, options),
            Self::World(world) => world::sheet(world, findings, options),
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Paper {
    name: &'static str,
    /// Upright.
    pub(super) size: Xy,
}

const A4: Paper = Paper { name: "A4", size: xy(210.0, 297.0) };
const A3: Paper = Paper { name: "A3", size: xy(297.0, 420.0) };
const LETTER: Paper = Paper { name: "US Letter", size: xy(215.9, 279.4) };
const TABLOID: Paper = Paper { name: "11 × 17 in", size: xy(279.4, 431.8) };

/// Each ratio with its paper, in the order that they are tried. Most people can print only on the
/// smaller paper, so it is kept for as long as the rooms can be read.
const METRIC: &[(u32, Paper)] =
    &[(20, A4), (50, A4), (100, A4), (100, A3), (200, A3), (500, A3), (1000, A3), (2000, A3)];
const IMPERIAL: &[(u32, Paper)] = &[
    (24, LETTER),
    (48, LETTER),
    (96, LETTER),
    (96, TABLOID),
    (192, TABLOID),
    (384, TABLOID),
    (768, TABLOID),
    (1536, TABLOID),
];

/// A scene has a margin of its own, inside this.
const EDGE: f64 = 5.0;
const SCALE_HEIGHT: f64 = 16.5;
const SCALE: Font = Font::new(9.0).bold();

pub(super) fn usual_paper(units: Units) -> Paper {
    if units == Units::Imperial { LETTER } else { A4 }
}

impl Paper {
    /// Upright if that holds a drawing of this size, or else whichever way holds it better.
    fn turned_for(self, size: Xy) -> Xy {
        let (upright, across) = (self.size, xy(self.size.y, self.size.x));
        if fit(size, upright) >= fit(size, across).min(1.0) { upright } else { across }
    }

    fn holds(self, size: Xy) -> bool {
        fit(size, self.turned_for(size)) >= 1.0
    }
}

fn frame(page: Xy) -> Bounds {
    Bounds::between(xy(EDGE, SCALE_HEIGHT + SCALE.size / 2.0), page - xy(EDGE, EDGE))
}

/// How many times a drawing could be enlarged on a page.
fn fit(size: Xy, page: Xy) -> f64 {
    let room = frame(page).size();
    (room.x / size.x).min(room.y / size.y)
}

pub(super) fn pages(
    subject: Subject<'_>,
    findings: &Findings,
    options: &Options,
    units: Units,
) -> Result<Vec<Page>, Error> {
    let free = subject.sheet(findings, options)?;
    let scales = match free.units {
        units::Units::Cells => &[][..],
        units::Units::Feet => IMPERIAL,
        _ => METRIC,
    };
    let floors = free.panels.iter().map(|panel| panel.canvas.bounds_of(Layer::Floors).size());
    let floors = Bounds::holding(floors).max;
    for &(ratio, paper) in scales {
        let zoom = f64::from(ratio).recip();
        if !paper.holds(floors * zoom) {
            continue;
        }
        let options = options.clone().with_pixel(f64::from(ratio) * PIXEL);
        let scenes = subject.sheet(findings, &options)?.compose_apart(&options);
        if scenes.iter().all(|scene| paper.holds(scene.page.size() * zoom)) {
            let scale = in_words(ratio, free.units == units::Units::Feet);
            let caption = format!("Scale {scale} when printed on {} at actual size", paper.name);
            let page = |scene: Scene| {
                let size = paper.turned_for(scene.page.size() * zoom);
                page(scene, size, zoom, &caption)
            };
            return Ok(scenes.into_iter().map(page).collect());
        }
    }
    let scene = free.compose(options);
    let full_size = PIXEL / scene.pixel;
    let size = usual_paper(units).turned_for(scene.page.size() * full_size);
    let zoom = full_size.min(fit(scene.page.size(), size));
    Ok(vec![page(scene, size, zoom, "Not to a standard scale")])
}

/// As `1:50`, or as `1/4″ = 1′-0″ (1:48)`.
fn in_words(ratio: u32, is_imperial: bool) -> String {
    match is_imperial {
        true => format!("1/{}″ = 1′-0″ (1:{ratio})", ratio / 12),
        false => format!("1:{ratio}"),
    }
}

fn page(scene: Scene, size: Xy, zoom: f64, caption: &str) -> Page {
    let figures = vec![Figure::Text(SCALE.text(caption, xy(MARGIN, SCALE_HEIGHT)))];
    let caption = Passage { role: Role::Paragraph, figures, pixel: PIXEL };
    Page { size, passages: vec![Passage::of(scene, frame(size).middle(), zoom), caption] }
}
