/// An entity's number in a world. It stays the same in every world edited from that one, so it
/// can key data that follows the edits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Slot(u32);

impl Slot {
    /// Memory runs out long before the numbers do.
    #[inline]
    pub(super) const fn new(index: usize) -> Self {
        Self(index as u32)
    }

    #[inline]
    pub(super) const fn index(self) -> usize {
        self.0 as usize
    }
}
