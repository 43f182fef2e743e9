//! Undo and redo, in bounded memory.

use std::collections::VecDeque;

use crate::origin::Version;

const MOST_STEPS: usize = 500;
const MOST_BYTES: usize = 64 << 20;

/// The version on the far side of a change, and what that change was.
struct Step {
    version: Version,
    words: String,
}

pub(crate) struct History {
    past: VecDeque<Step>,
    present: Version,
    future: Vec<Step>,
}

impl History {
    pub(crate) fn new(present: Version) -> Self {
        Self { past: VecDeque::new(), present, future: Vec::new() }
    }

    pub(crate) fn present(&self) -> &Version {
        &self.present
    }

    pub(crate) fn push(&mut self, version: Version, words: String) {
        let room = (MOST_BYTES / version.text.len().max(1)).clamp(1, MOST_STEPS);
        self.past.drain(..(self.past.len() + 1).saturating_sub(room));
        self.past.push_back(Step { version: std::mem::replace(&mut self.present, version), words });
        self.future.clear();
    }

    pub(crate) fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub(crate) fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// Gives the words of the change that is undone.
    pub(crate) fn undo(&mut self) -> Option<String> {
        let mut step = self.past.pop_back()?;
        std::mem::swap(&mut step.version, &mut self.present);
        let words = step.words.clone();
        self.future.push(step);
        Some(words)
    }

    /// Gives the words of the change that is made again.
    pub(crate) fn redo(&mut self) -> Option<String> {
        let mut step = self.future.pop()?;
        std::mem::swap(&mut step.version, &mut self.present);
        let words = step.words.clone();
        self.past.push_back(step);
        Some(words)
    }
}

#[test]
fn the_oldest_steps_are_forgotten() {
    let first = Version::read("a.psyn", recpol::Language::Planisyn, [].into(), &Default::default());
    let mut history = History::new(first.clone());
    for step in 1..=MOST_STEPS + 7 {
        history.push(first.with_text(step.to_string()), String::new());
    }
    assert_eq!(std::iter::from_fn(|| history.undo()).count(), MOST_STEPS);
    assert_eq!(history.present().text, "7");
}
