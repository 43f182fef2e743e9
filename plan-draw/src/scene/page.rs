//! A page to print: figures in millimetres of paper, from its bottom left corner.

use super::{Figure, Scene, Xy};

#[derive(Clone, Debug)]
pub(crate) struct Page {
    pub(crate) size: Xy,
    /// In reading order.
    pub(crate) passages: Vec<Passage>,
}

/// Figures that are read as one thing.
#[derive(Clone, Debug)]
pub(crate) struct Passage {
    pub(crate) role: Role,
    pub(crate) figures: Vec<Figure>,
    /// The millimetres in one pixel, which pens are measured in.
    pub(crate) pixel: f64,
}

/// What a passage is to a screen reader.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Title,
    Heading,
    Paragraph,
    /// With its description.
    Picture(String),
    /// Such as the number of the page. It is not read out.
    Margin,
}

impl Passage {
    /// A scene about `middle`, with `zoom` millimetres of paper to each of its units.
    pub(crate) fn of(scene: Scene, middle: Xy, zoom: f64) -> Self {
        let placed = |mut figure: Figure| {
            figure.scale(zoom);
            figure.translate(middle - scene.page.middle() * zoom);
            figure
        };
        Self {
            role: Role::Picture(format!("{}. {}", scene.title, scene.description)),
            figures: scene.items.into_iter().map(|item| placed(item.figure)).collect(),
            pixel: scene.pixel * zoom,
        }
    }
}
