//! Why a message was not acted on.

use std::panic::{self, AssertUnwindSafe};

use lsp_server::ErrorCode;

#[derive(Debug)]
pub(crate) struct Refusal {
    pub(crate) code: ErrorCode,
    pub(crate) message: String,
}

impl Refusal {
    pub(crate) fn new(code: ErrorCode, message: impl Into<String>) -> Self {
        Self { code, message: message.into() }
    }

    /// For a request that is well formed, and cannot be done.
    pub(crate) fn failed(message: impl Into<String>) -> Self {
        Self::new(ErrorCode::RequestFailed, message)
    }
}

impl From<serde_json::Error> for Refusal {
    fn from(error: serde_json::Error) -> Self {
        Self::new(ErrorCode::InvalidParams, format!("the parameters cannot be read: {error}"))
    }
}

/// Runs a job, turning a panic into a refusal so that one document cannot end the session.
pub(crate) fn guarded<T>(job: impl FnOnce() -> Result<T, Refusal>) -> Result<T, Refusal> {
    panic::catch_unwind(AssertUnwindSafe(job)).unwrap_or_else(|payload| {
        let text = payload.downcast_ref::<String>().map(String::as_str);
        let cause = text.or(payload.downcast_ref::<&str>().copied()).unwrap_or("unknown");
        let message = format!("this is a fault in recpol, not in the plan: {cause}");
        Err(Refusal::new(ErrorCode::InternalError, message))
    })
}

#[test]
fn a_panic_becomes_a_refusal() {
    let refusal = guarded::<()>(|| panic!("index {} is out of range", 7)).unwrap_err();
    assert!(refusal.message.ends_with("index 7 is out of range"));
}
