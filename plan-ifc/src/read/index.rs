//! Where each record is in the text.

use std::sync::Arc;

use ifc_lite_core::{DenseEntityIndex, EntityDecoder, EntityIndex, GridAxisIndex};

/// A record's number, its start and its end.
pub(super) type Span = (u32, usize, usize);

pub(super) enum Index {
    /// Most exporters use nearly every number. A table by number is then a third of the size of a
    /// map, and the records of one shape are side by side in it.
    Dense(Arc<DenseEntityIndex>),
    /// With the grids, or each decoder that meets a placement on one would scan the file for them.
    Sparse(Arc<EntityIndex>, Arc<GridAxisIndex>),
}

impl Index {
    /// Or else the first record whose number an earlier one has.
    pub(super) fn new(mut spans: Vec<Span>) -> Result<Self, Span> {
        spans.sort_by_key(|span| span.0);
        let repeats = spans.array_windows().filter(|[a, b]| a.0 == b.0).map(|[_, later]| *later);
        if let Some(repeat) = repeats.min_by_key(|span| span.1) {
            return Err(repeat);
        }
        Ok(dense(&spans).map_or_else(
            || {
                let map = spans.iter().map(|&(id, start, end)| (id, (start, end))).collect();
                Self::Sparse(Arc::new(map), Arc::default())
            },
            |table| Self::Dense(Arc::new(table)),
        ))
    }

    /// The start and end of a record.
    pub(super) fn get(&self, id: u32) -> Option<(usize, usize)> {
        match self {
            Self::Dense(table) => table.lookup(id),
            Self::Sparse(map, _) => map.get(&id).copied(),
        }
    }

    pub(super) fn decoder<'a>(&self, text: &'a [u8]) -> EntityDecoder<'a> {
        let mut decoder = EntityDecoder::new(text);
        match self {
            Self::Dense(table) => decoder.set_dense_index(Arc::clone(table)),
            Self::Sparse(map, grids) => {
                decoder.set_entity_index(Arc::clone(map));
                decoder.set_grid_axis_index(Arc::clone(grids));
            }
        }
        decoder
    }
}

fn dense(spans: &[Span]) -> Option<DenseEntityIndex> {
    let [mut ids, mut starts, mut lengths] = [(); 3].map(|()| Vec::with_capacity(spans.len()));
    for &(id, start, end) in spans {
        ids.push(id);
        starts.push(u32::try_from(start).ok()?);
        lengths.push(u32::try_from(end - start).ok()?);
    }
    DenseEntityIndex::try_from_columns(&ids, &starts, &lengths)
}
