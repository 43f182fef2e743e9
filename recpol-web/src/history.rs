//! Undo and redo, in bounded memory.

use std::collections::VecDeque;
use std::sync::Arc;

use crate::origin::Version;

const MOST_STEPS: usize = 500;
const MOST_BYTES: usize = 64 << 20;

/// The version on the far side of a change, and what that change was.
struct Step {
    version: Version,
    words: String,
    /// About what it costs to keep.
    bytes: usize,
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
        let version = std::mem::replace(&mut self.present, version);
        // A file that has been read again is kept by the steps before that alone.
        let is_shared = Arc::ptr_eq(&version.origin, &self.present.origin);
        let bytes = version.text.len() + if is_shared { 0 } else { version.origin.bytes.len() };
        self.past.push_back(Step { version, words, bytes });
        self.future.clear();

        let mut total = 0;
        let fits = |step: &&Step| {
            total += step.bytes;
            total <= MOST_BYTES
        };
        let kept = self.past.iter().rev().take(MOST_STEPS).take_while(fits).count().max(1);
        self.past.drain(..self.past.len() - kept);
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

#[test]
fn a_large_file_that_keeps_being_read_again_is_not_kept_each_time() {
    // It is no zip archive, which is soon found out.
    let bytes: Arc<[u8]> = vec![0; MOST_BYTES / 3 - 1].into();
    let read =
        || Version::read("a.sh3d", recpol::Language::Sh3d, bytes.clone(), &Default::default());
    let mut history = History::new(read());
    (0..5).for_each(|_| history.push(read(), String::new()));
    assert_eq!(std::iter::from_fn(|| history.undo()).count(), 3);
}
