//! The page of `recpol open`: a plan with its findings, to look at and to change in a browser.
//!
//! A [`Session`] is one person's work on one file, and a [`Server`] puts it on a loopback port.
//! The page and all that it needs are compiled in.
//!
//! ```no_run
//! use recpol_web::{Server, Session};
//!
//! let mut session = Session::new(recpol::Options::default(), Vec::new());
//! session.open("house.psyn")?;
//! let server = Server::bind(session, 0)?;
//! println!("{}", server.address());
//! server.run()?;
//! # Ok::<(), std::io::Error>(())
//! ```

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::print_stdout)]

mod change;
mod disk;
mod encoding;
mod fixes;
mod history;
mod origin;
mod refusal;
mod samples;
mod server;
mod session;
mod standards;
mod thing;
mod view;
mod work;

pub use server::Server;
pub use session::Session;
