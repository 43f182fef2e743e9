use std::sync::Arc;

/// An edit copies one chunk and the list of chunks, which balance near 100,000 items.
const CHUNK: usize = 256;

/// A vector that is copied on write, one chunk at a time.
#[derive(Clone, Debug)]
pub(crate) struct SharedVec<T> {
    chunks: Vec<Arc<Vec<T>>>,
}

impl<T> Default for SharedVec<T> {
    fn default() -> Self {
        Self { chunks: Vec::new() }
    }
}

impl<T: Clone + Default> SharedVec<T> {
    pub(crate) fn len(&self) -> usize {
        self.chunks.last().map_or(0, |last| (self.chunks.len() - 1) * CHUNK + last.len())
    }

    #[inline]
    pub(crate) fn get(&self, at: usize) -> Option<&T> {
        self.chunks.get(at / CHUNK)?.get(at % CHUNK)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &T> {
        self.chunks.iter().flat_map(|chunk| chunk.iter())
    }

    /// The item at `at`, growing the vector with defaults to reach it.
    pub(crate) fn entry(&mut self, at: usize) -> &mut T {
        for next in self.len()..=at {
            if next % CHUNK == 0 {
                self.chunks.push(Arc::default());
            }
            Arc::make_mut(&mut self.chunks[next / CHUNK]).push(T::default());
        }
        &mut Arc::make_mut(&mut self.chunks[at / CHUNK])[at % CHUNK]
    }

    /// The positions that the two do not hold in shared storage.
    pub(crate) fn unshared<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = usize> + 'a {
        let length = self.len().max(other.len());
        let is_shared = |chunk: usize| match (self.chunks.get(chunk), other.chunks.get(chunk)) {
            (Some(ours), Some(theirs)) => Arc::ptr_eq(ours, theirs),
            _ => false,
        };
        (0..length.div_ceil(CHUNK))
            .filter(move |&chunk| !is_shared(chunk))
            .flat_map(move |chunk| chunk * CHUNK..length.min((chunk + 1) * CHUNK))
    }
}
