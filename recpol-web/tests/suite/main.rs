//! The session with no socket, and the server with no browser.

mod editing;
mod files;
mod http;
mod importing;
mod page;
mod samples;
