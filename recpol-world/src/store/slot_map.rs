use super::Slot;

const PAGE: usize = 64;

/// A map from slots, in pages. Evaluation visits slots nearly in order, so it stays in the cache
/// where a hash map would not, and an edit allocates only the pages that it touches.
pub(crate) struct SlotMap<T> {
    pages: Vec<Option<Box<[Option<T>; PAGE]>>>,
}

impl<T: Copy> SlotMap<T> {
    pub(crate) fn new() -> Self {
        Self { pages: Vec::new() }
    }

    pub(crate) fn get(&self, slot: Slot) -> Option<T> {
        self.pages.get(slot.index() / PAGE)?.as_ref()?[slot.index() % PAGE]
    }

    pub(crate) fn insert(&mut self, slot: Slot, value: T) {
        let page = slot.index() / PAGE;
        if self.pages.len() <= page {
            self.pages.resize_with(page + 1, || None);
        }
        self.pages[page].get_or_insert_with(|| Box::new([None; PAGE]))[slot.index() % PAGE] =
            Some(value);
    }
}
