//! Messages out of a stream that may hold anything.
//!
//! `lsp_server::Message::read` allocates whatever length a header claims, and cannot go on after a
//! bad one. This holds no more than a cap, and finds its way to the next header: JSON has no raw
//! line break inside a string, so nothing in a body can be taken for one.

use std::io::{self, BufRead, Read};
use std::ops::ControlFlow;

use lsp_server::{ErrorCode, Message};
use serde_json::Value;

use crate::refusal::Refusal;

const LARGEST_MIB: u64 = 16;
/// This many bytes are kept from each end of what is passed over.
const EXCERPT: usize = 4096;
const LENGTH: &str = "content-length:";

pub(crate) enum Incoming {
    Message(Message),
    /// With the id of the request, which is null if that is not known.
    Unreadable(Value, Refusal),
    /// The two ends of something that was passed over. They may name the document that it changed.
    Lost(String),
}

/// Delivers all that the stream holds, unless `deliver` breaks off.
pub(crate) fn read_all(
    input: &mut dyn BufRead,
    deliver: &mut dyn FnMut(Incoming) -> ControlFlow<()>,
) -> io::Result<()> {
    let unreadable = |code, why: &str| Incoming::Unreadable(Value::Null, Refusal::new(code, why));
    // One error is enough for all that comes before the next header.
    let (mut length, mut is_astray) = (None, false);
    while let Some(line) = ends_of_line(input)? {
        let mut news = Vec::new();
        let (before, stated) = split_length(line.trim());
        let is_header =
            length.is_some() || before.to_ascii_lowercase().starts_with("content-type:");
        if !before.is_empty() && !is_header {
            if !std::mem::replace(&mut is_astray, true) {
                let why = "a message must start with `Content-Length: ` and a number";
                news.push(unreadable(ErrorCode::ParseError, why));
            }
            news.push(Incoming::Lost(before.to_owned()));
        }
        length = stated.or(length);
        match length.take_if(|_| line.trim().is_empty()) {
            Some(bytes) if bytes > LARGEST_MIB << 20 => {
                is_astray = true;
                let why =
                    format!("a message of {bytes} bytes is past the limit of {LARGEST_MIB} MiB");
                news.push(unreadable(ErrorCode::InvalidRequest, &why));
            }
            Some(bytes) => {
                is_astray = false;
                let mut body = Vec::new();
                input.take(bytes).read_to_end(&mut body)?;
                let message = parse(&body);
                let is_lost = matches!(message, Incoming::Unreadable(..));
                news.push(message);
                if is_lost {
                    keep_ends(&mut body);
                    news.push(Incoming::Lost(String::from_utf8_lossy(&body).into_owned()));
                }
            }
            None => {}
        }
        if news.into_iter().try_for_each(&mut *deliver).is_break() {
            break;
        }
    }
    Ok(())
}

/// The next line, without its middle if it is long.
fn ends_of_line(input: &mut dyn BufRead) -> io::Result<Option<String>> {
    let mut line = Vec::new();
    while !line.ends_with(b"\n") && input.take(1 << 16).read_until(b'\n', &mut line)? > 0 {
        keep_ends(&mut line);
    }
    Ok((!line.is_empty()).then(|| String::from_utf8_lossy(&line).into_owned()))
}

fn keep_ends(bytes: &mut Vec<u8>) {
    if bytes.len() > 2 * EXCERPT {
        bytes.drain(EXCERPT..bytes.len() - EXCERPT);
    }
}

/// What comes before the header that a line ends with, and the length that it states.
fn split_length(line: &str) -> (&str, Option<u64>) {
    let header = line.to_ascii_lowercase().rfind(LENGTH).and_then(|at| {
        let length = line[at + LENGTH.len()..].trim().parse().ok()?;
        Some((&line[..at], Some(length)))
    });
    header.unwrap_or((line, None))
}

fn parse(body: &[u8]) -> Incoming {
    let value: Value = match serde_json::from_slice(body) {
        Ok(value) => value,
        Err(error) => {
            let why = format!("this message is not JSON: {error}");
            return Incoming::Unreadable(Value::Null, Refusal::new(ErrorCode::ParseError, why));
        }
    };
    let id = value.get("id").filter(|id| id.is_number() || id.is_string()).cloned();
    match serde_json::from_value(value) {
        // A request whose id cannot be held would pass for a notification, and never be answered.
        Ok(message) if id.is_none() || !matches!(message, Message::Notification(_)) => {
            Incoming::Message(message)
        }
        _ => {
            let why = "a message needs a `method`, and any `id` must be text or a 32-bit integer";
            Incoming::Unreadable(id.into(), Refusal::new(ErrorCode::InvalidRequest, why))
        }
    }
}
