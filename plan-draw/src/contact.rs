//! Several plans on one sheet, small and at one scale.

use planisyn::Plan;

use crate::dwelling::{self, Storey, Survey};
use crate::findings::Key;
use crate::layout::scale;
use crate::layout::sheet::Sheet;
use crate::layout::units::{Units, counted};
use crate::{Error, Options};

/// The longest side of the largest plan, in pixels.
const SIZE: f64 = 560.0;

/// One plan of a [contact sheet](crate::Drawing::contact_sheet).
#[derive(Clone, Debug)]
#[must_use]
pub struct Thumbnail<'a> {
    plan: &'a Plan,
    title: String,
    caption: String,
}

impl<'a> Thumbnail<'a> {
    /// A plan under a title, such as its file's name.
    pub fn new(plan: &'a Plan, title: impl Into<String>) -> Self {
        Self { plan, title: title.into(), caption: String::new() }
    }

    /// With up to three lines beneath the title, such as its score.
    pub fn with_caption(self, caption: impl Into<String>) -> Self {
        Self { caption: caption.into(), ..self }
    }
}

pub(crate) fn sheet(thumbnails: &[Thumbnail<'_>], options: &Options) -> Result<Sheet, Error> {
    options.admit(thumbnails.iter().map(|it| dwelling::pieces(it.plan)).sum())?;
    let scales = thumbnails.iter().map(|it| scale::to_fit(dwelling::extent(it.plan), SIZE));
    let pixel = scales.fold(0.0, f64::max);

    let mut panels = Vec::new();
    for thumbnail in thumbnails {
        let surveys = [Survey::new(thumbnail.plan)];
        let storeys = Storey::all(&surveys);
        for (storey, mut panel) in storeys.iter().zip(Storey::draw_all(&storeys, pixel, options)?) {
            storey.label(&mut panel, options);
            if options.dimensions {
                storey.facades().draw(&mut panel, Units::of(options), true);
            }
            panel.title = match storeys.len() {
                1 => thumbnail.title.clone(),
                _ => format!("{}, {}", thumbnail.title, storey.name()),
            };
            panel.caption.clone_from(&thumbnail.caption);
            panels.push(panel);
        }
    }
    Ok(Sheet {
        title: counted(thumbnails.len(), "layout"),
        summary: String::new(),
        contents: thumbnails.iter().map(|it| it.title.clone()).collect(),
        panels,
        is_stacked: false,
        pixel,
        units: Units::of(options),
        note: "Every plan is at the same scale. Areas are clear of the walls.".to_owned(),
        north: dwelling::north(thumbnails.iter().map(|it| it.plan)),
        key: Key::default(),
    })
}
