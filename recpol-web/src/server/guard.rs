//! Telling the page's own requests from those of other sites and other programs.

use std::{fmt, io};

use hyper::header::{HOST, ORIGIN};
use hyper::{Method, Request};

pub(super) struct Guard {
    port: u16,
    secret: String,
}

impl fmt::Debug for Guard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Guard").field("port", &self.port).finish_non_exhaustive()
    }
}

impl Guard {
    pub(super) fn new(port: u16) -> io::Result<Self> {
        let mut bytes = [0; 16];
        getrandom::fill(&mut bytes).map_err(|error| io::Error::other(error.to_string()))?;
        Ok(Self { port, secret: format!("{:032x}", u128::from_be_bytes(bytes)) })
    }

    pub(super) fn address(&self) -> String {
        format!("http://127.0.0.1:{}/{}/", self.port, self.secret)
    }

    /// The path after the secret, or why the request is not the page's.
    pub(super) fn admit<'a, B>(&self, request: &'a Request<B>) -> Result<&'a str, &'static str> {
        let header = |name| request.headers().get(name).map(|it| it.to_str().unwrap_or_default());
        // Another site's name can be made to point here.
        let host = header(HOST).filter(|host| self.is_own(host)).ok_or("this is another host")?;
        match header(ORIGIN) {
            Some(origin) if origin.strip_prefix("http://") == Some(host) => {}
            // A browser gives no origin when it loads a page or its parts.
            None if request.method() == Method::GET => {}
            _ => return Err("the request comes from another origin"),
        }
        let path = request.uri().path().strip_prefix('/').and_then(|it| it.split_once('/'));
        let path = path.filter(|(secret, _)| self.is_secret(secret));
        path.map(|(_, rest)| rest).ok_or("open the whole address that `recpol open` printed")
    }

    fn is_own(&self, host: &str) -> bool {
        let (name, port) = host.split_once(':').unwrap_or((host, "80"));
        matches!(name, "127.0.0.1" | "localhost") && port == self.port.to_string()
    }

    /// It takes as long however much of a guess is right.
    fn is_secret(&self, guess: &str) -> bool {
        let pairs = guess.bytes().zip(self.secret.bytes());
        let difference = pairs.fold(0, |all, (a, b)| std::hint::black_box(all | (a ^ b)));
        guess.len() == self.secret.len() && difference == 0
    }
}
