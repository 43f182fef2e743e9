//! Model space as flat strokes and texts, with every block put in its place.

mod blocks;
mod curves;
mod expand;
mod stroke;
mod texts;

use std::collections::BTreeMap;

use planisyn::geometry::{Bounds, Xy};

pub(crate) use self::expand::expand;
pub(crate) use self::stroke::{Arc, Corner, Stroke};
use crate::Unit;

/// Lengths are in the drawing's unit until it is [scaled](Self::scale) to millimetres.
#[derive(Clone, Debug, Default)]
pub(crate) struct Sheet {
    pub(crate) layers: Vec<Layer>,
    pub(crate) strokes: Vec<Stroke>,
    /// Hatches and solids, each as the rings round it.
    pub(crate) fills: Vec<Vec<Stroke>>,
    pub(crate) texts: Vec<Text>,
    /// Each comes after the one that it is in.
    pub(crate) inserts: Vec<Insert>,
    /// How many things of each kind on each layer have no shape that can be read.
    pub(crate) unread: BTreeMap<(usize, String), usize>,
    /// The blocks that are in other files, or nowhere.
    pub(crate) missing: Vec<String>,
    pub(crate) stated_unit: Option<Unit>,
    /// Whether recpol drew it, and no CAD program has saved it since.
    pub(crate) is_from_plan: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Layer {
    pub(crate) name: String,
    pub(crate) is_hidden: bool,
    /// Whether it also hides all of each block that is put on it.
    pub(crate) is_frozen: bool,
    pub(crate) is_dashed: bool,
    pub(crate) entities: usize,
}

/// One line of text.
#[derive(Clone, Debug)]
pub(crate) struct Text {
    pub(crate) layer: usize,
    pub(crate) words: String,
    pub(crate) middle: Xy,
    /// From the foot of a capital letter to its head.
    pub(crate) up: Xy,
}

/// A block in one of its places.
#[derive(Clone, Debug)]
pub(crate) struct Insert {
    pub(crate) name: std::sync::Arc<str>,
    pub(crate) layer: usize,
    pub(crate) parent: Option<usize>,
    /// Where its own x axis points.
    pub(crate) axis: Xy,
    /// Its strokes, with those of the blocks in it.
    pub(crate) strokes: std::ops::Range<usize>,
}

impl Sheet {
    pub(crate) fn scale(&mut self, factor: f64) {
        for stroke in self.strokes.iter_mut().chain(self.fills.iter_mut().flatten()) {
            stroke.width *= factor;
            stroke.corners.iter_mut().for_each(|corner| corner.at = corner.at * factor);
        }
        for text in &mut self.texts {
            (text.middle, text.up) = (text.middle * factor, text.up * factor);
        }
    }

    /// The strokes, and then the rings of the fills.
    pub(crate) fn outlines(&self) -> impl Iterator<Item = &Stroke> {
        self.strokes.iter().chain(self.fills.iter().flatten())
    }

    pub(crate) fn bounds_of(&self, insert: &Insert) -> Option<Bounds> {
        self.strokes[insert.strokes.clone()].iter().map(Stroke::bounds).reduce(Bounds::hull)
    }
}
