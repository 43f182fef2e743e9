use std::sync::Arc;

use super::Slot;

/// An edit copies one chunk and the list of chunks, which balance near 100,000 items.
const CHUNK: usize = 256;

/// An item for each slot, copied on write one chunk at a time.
#[derive(Clone, Debug)]
pub(crate) struct SharedVec<T> {
    sealed: Arc<[Arc<[T]>]>,
    /// The chunks written since, each in place of the sealed one.
    open: Vec<Option<Vec<T>>>,
}

impl<T> Default for SharedVec<T> {
    fn default() -> Self {
        Self { sealed: Arc::default(), open: Vec::new() }
    }
}

impl<T: Clone + Default> SharedVec<T> {
    fn chunk_count(&self) -> usize {
        self.sealed.len().max(self.open.len())
    }

    /// Any chunk may be short, or empty.
    #[inline]
    fn chunk(&self, number: usize) -> &[T] {
        match self.open.get(number) {
            Some(Some(open)) => open,
            _ => self.sealed.get(number).map_or(&[], |sealed| sealed),
        }
    }

    #[inline]
    pub(crate) fn get(&self, slot: Slot) -> Option<&T> {
        self.chunk(slot.index() / CHUNK).get(slot.index() % CHUNK)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (Slot, &T)> {
        (0..self.chunk_count()).flat_map(|number| {
            let items = self.chunk(number).iter().enumerate();
            items.map(move |(at, item)| (Slot::new(number * CHUNK + at), item))
        })
    }

    /// The item in a slot, which is the default if there was none.
    #[inline]
    pub(crate) fn entry(&mut self, slot: Slot) -> &mut T {
        let (number, at) = (slot.index() / CHUNK, slot.index() % CHUNK);
        if !matches!(self.open.get(number), Some(Some(_))) {
            self.open_chunk(number);
        }
        let chunk = self.open[number].get_or_insert_default();
        while chunk.len() <= at {
            chunk.push(T::default());
        }
        &mut chunk[at]
    }

    #[cold]
    fn open_chunk(&mut self, number: usize) {
        let mut chunk = Vec::with_capacity(CHUNK);
        chunk.extend_from_slice(self.chunk(number));
        self.open.resize(self.open.len().max(number + 1), None);
        self.open[number] = Some(chunk);
    }

    pub(crate) fn seal(&mut self) {
        if self.open.is_empty() {
            return;
        }
        let (count, mut open) = (self.chunk_count(), std::mem::take(&mut self.open).into_iter());
        let chunk = |number: usize| match open.next().flatten() {
            Some(written) => written.into(),
            None => self.sealed.get(number).cloned().unwrap_or_default(),
        };
        self.sealed = (0..count).map(chunk).collect();
    }

    /// The slots that the two do not hold in shared storage.
    pub(crate) fn unshared<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = Slot> + 'a {
        (0..self.chunk_count().max(other.chunk_count())).flat_map(|number| {
            let (ours, theirs) = (self.chunk(number), other.chunk(number));
            let count = if std::ptr::eq(ours, theirs) { 0 } else { ours.len().max(theirs.len()) };
            (0..count).map(move |at| Slot::new(number * CHUNK + at))
        })
    }
}
