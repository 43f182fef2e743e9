//! The format-neutral drawing: figures on layers, in world millimetres with y upwards.

pub(crate) mod font;
mod geometry;
mod merge;
mod oblong;
mod page;
mod region;
mod stroke;
mod style;
mod text;

pub(crate) use font::Weight;
pub(crate) use geometry::{
    Axes, PARALLEL, Upright, bounds_of, edge_of, grain, quarters, xy, xy_of,
};
pub(crate) use merge::merged;
pub(crate) use oblong::Oblong;
pub(crate) use page::{Page, Passage, Role};
pub(crate) use planisyn::geometry::{Bounds, Edge, Frame, Region, Xy};
pub(crate) use region::Drawable;
pub(crate) use stroke::{HALF, QUARTER, Stroke};
pub(crate) use style::{Colour, Dash, Layer, Style};
pub(crate) use text::{Align, ELLIPSIS, Text, printable, printable_within, readable};

/// A finished sheet.
#[derive(Clone, Debug)]
pub(crate) struct Scene {
    pub(crate) title: String,
    pub(crate) description: String,
    /// In the order of drawing: by layer, then by finding.
    pub(crate) items: Vec<Item>,
    /// The edges of the paper.
    pub(crate) page: Bounds,
    /// The world units in one pixel.
    pub(crate) pixel: f64,
    /// False if the units are cells of no stated size.
    pub(crate) is_in_millimetres: bool,
    /// The panels that show storeys.
    pub(crate) floors: Vec<Floor>,
}

/// Where on a sheet a storey is.
#[derive(Clone, Debug)]
pub(crate) struct Floor {
    pub(crate) level: i64,
    pub(crate) name: String,
    /// The box round its panel, in the plan's coordinates.
    pub(crate) frame: Bounds,
    /// From those to the sheet's.
    pub(crate) offset: Xy,
}

impl Scene {
    /// Its width and height in pixels.
    pub(crate) fn size(&self) -> Xy {
        let size = self.page.size() * self.pixel.recip();
        xy(size.x.round(), size.y.round())
    }

    /// The items of each layer that has any.
    pub(crate) fn layers(&self) -> impl Iterator<Item = (Layer, &[Item])> {
        self.items.chunk_by(|a, b| a.layer == b.layer).map(|items| (items[0].layer, items))
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Item {
    pub(crate) layer: Layer,
    /// The number of the finding that it shows.
    pub(crate) finding: Option<usize>,
    /// The level of the storey whose panel it is in.
    pub(crate) level: Option<i64>,
    pub(crate) figure: Figure,
}

#[derive(Clone, Debug)]
pub(crate) enum Figure {
    /// Filled as one, so that a stroke inside another is a hole.
    Shape(Style, Vec<Stroke>),
    Text(Text),
}

impl Figure {
    /// Points that reach as far as it does.
    pub(crate) fn points(&self) -> Vec<Xy> {
        match self {
            Self::Shape(_, strokes) => strokes.iter().flat_map(Stroke::points).collect(),
            Self::Text(text) => text.oblong().corners().to_vec(),
        }
    }

    /// About the origin. Its pen stays as it is.
    fn scale(&mut self, factor: f64) {
        match self {
            Self::Shape(_, strokes) => {
                for vertex in strokes.iter_mut().flat_map(|stroke| &mut stroke.vertices) {
                    vertex.at = vertex.at * factor;
                }
            }
            Self::Text(text) => {
                (text.anchor, text.size) = (text.anchor * factor, text.size * factor)
            }
        }
    }

    pub(crate) fn translate(&mut self, offset: Xy) {
        match self {
            Self::Shape(_, strokes) => {
                for vertex in strokes.iter_mut().flat_map(|stroke| &mut stroke.vertices) {
                    vertex.at = vertex.at + offset;
                }
            }
            Self::Text(text) => text.anchor = text.anchor + offset,
        }
    }
}

/// Figures being gathered, at one scale.
#[derive(Clone, Debug)]
pub(crate) struct Canvas {
    items: Vec<Item>,
    pixel: f64,
    /// The finding that whatever is drawn next belongs to.
    pub(crate) finding: Option<usize>,
}

impl Canvas {
    pub(crate) fn new(pixel: f64) -> Self {
        Self { items: Vec::new(), pixel, finding: None }
    }

    /// A length on the page, in world units.
    pub(crate) fn px(&self, pixels: f64) -> f64 {
        pixels * self.pixel
    }

    pub(crate) fn draw(
        &mut self,
        layer: Layer,
        style: Style,
        strokes: impl IntoIterator<Item = Stroke>,
    ) {
        let strokes: Vec<_> = strokes.into_iter().filter(|it| it.vertices.len() > 1).collect();
        if !strokes.is_empty() {
            self.push(layer, Figure::Shape(style, strokes));
        }
    }

    pub(crate) fn write(&mut self, layer: Layer, text: Text) {
        if !text.content.is_empty() {
            self.push(layer, Figure::Text(text));
        }
    }

    fn push(&mut self, layer: Layer, figure: Figure) {
        self.items.push(Item { layer, finding: self.finding, level: None, figure });
    }

    /// Says that all that is drawn so far is on this level.
    pub(crate) fn set_level(&mut self, level: i64) {
        self.items.iter_mut().for_each(|item| item.level = Some(level));
    }

    /// Takes in all of another canvas, moved by `offset`.
    pub(crate) fn paste(&mut self, mut other: Self, offset: Xy) {
        other.items.iter_mut().for_each(|item| item.figure.translate(offset));
        self.items.append(&mut other.items);
    }

    pub(crate) fn bounds(&self) -> Bounds {
        Bounds::holding(self.items.iter().flat_map(|item| item.figure.points()))
    }

    pub(crate) fn bounds_of(&self, layer: Layer) -> Bounds {
        let items = self.items.iter().filter(|item| item.layer == layer);
        Bounds::holding(items.flat_map(|item| item.figure.points()))
    }

    /// The rectangle along `axis` round what is drawn, with or without the boundary of its site.
    pub(crate) fn oblong(&self, axis: Xy, with_boundary: bool) -> Oblong {
        let is_boundary = |item: &Item| {
            item.layer == Layer::Site
                && matches!(item.figure, Figure::Shape(style, _) if style.fill.is_none())
        };
        let items = self.items.iter().filter(|item| with_boundary || !is_boundary(item));
        Oblong::holding(items.flat_map(|item| item.figure.points()), axis)
    }

    /// Its items, in the order of drawing.
    pub(crate) fn into_items(mut self) -> Vec<Item> {
        self.items.sort_by_key(|item| (item.layer, item.finding));
        self.items
    }
}
