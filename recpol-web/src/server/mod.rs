//! A session on a loopback port.

mod assets;
mod guard;
mod routes;

use std::convert::Infallible;
use std::io;
use std::net::{Ipv4Addr, TcpListener};
use std::sync::Arc;
use std::time::Duration;

use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::{TokioIo, TokioTimer};

use self::guard::Guard;
use self::routes::Site;
use crate::Session;

/// How long to wait for connections to close, when no more can be accepted.
const BREATHER: Duration = Duration::from_millis(50);

/// Serves a [`Session`] to its own page, on this machine alone.
#[derive(Debug)]
pub struct Server {
    listener: TcpListener,
    guard: Guard,
    session: Session,
}

impl Server {
    /// Listens on a port of 127.0.0.1, or on any that is free if `port` is 0.
    ///
    /// # Errors
    /// If the port is taken, or the system has no random numbers for the secret.
    pub fn bind(session: Session, port: u16) -> io::Result<Self> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port))?;
        Ok(Self { guard: Guard::new(listener.local_addr()?.port())?, listener, session })
    }

    /// The address of the page. It holds this server's secret, without which nothing is answered.
    pub fn address(&self) -> String {
        self.guard.address()
    }

    /// Serves until the process ends.
    ///
    /// # Errors
    /// Only if it cannot start. Nothing that a client sends ends it.
    pub fn run(self) -> io::Result<Infallible> {
        self.listener.set_nonblocking(true)?;
        let site = Arc::new(Site::new(self.guard, self.session));
        // The session does one thing at a time. On one thread, it also keeps to one heap.
        let mut runtime = tokio::runtime::Builder::new_current_thread();
        let runtime = runtime.max_blocking_threads(1).thread_stack_size(8 << 20).enable_all();
        runtime.build()?.block_on(async {
            let listener = tokio::net::TcpListener::from_std(self.listener)?;
            loop {
                match listener.accept().await {
                    Ok((stream, _)) => drop(tokio::spawn(converse(stream, site.clone()))),
                    Err(_) => tokio::time::sleep(BREATHER).await,
                }
            }
        })
    }
}

async fn converse(stream: tokio::net::TcpStream, site: Arc<Site>) {
    let _ = stream.set_nodelay(true);
    let service = service_fn(|request| async { Ok::<_, Infallible>(site.respond(request).await) });
    // The timer ends a connection that never finishes its headers. One that breaks concerns no other.
    let mut http = http1::Builder::new();
    let _ = http.timer(TokioTimer::new()).serve_connection(TokioIo::new(stream), service).await;
}
