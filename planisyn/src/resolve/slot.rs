//! Where each declaration went in its plan.

/// Where an item of the layout went in the plan.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Slot {
    Module(usize),
    Fixture(usize),
    /// It is broken, and that has been reported.
    Void,
}

impl Slot {
    pub(super) fn module(self) -> Option<usize> {
        match self {
            Self::Module(index) => Some(index),
            _ => None,
        }
    }
}
