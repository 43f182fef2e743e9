//! Ctrl-C during a search.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use signal_hook::consts::SIGINT;
use signal_hook::flag;

/// The status of a program that Ctrl-C has ended.
const INTERRUPTED: i32 = 130;

/// A flag that the first Ctrl-C raises, so that a search can stop with what it has. A second ends
/// the program. Where signals cannot be caught, the first does.
pub(crate) fn flag() -> Arc<AtomicBool> {
    let raised = Arc::new(AtomicBool::new(false));
    let _ = flag::register_conditional_shutdown(SIGINT, INTERRUPTED, raised.clone())
        .and_then(|_| flag::register(SIGINT, raised.clone()));
    raised
}
