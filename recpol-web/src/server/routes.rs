//! Requests to calls on the session, and what comes back to responses.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use http_body_util::{BodyExt, Full, LengthLimitError, Limited};
use hyper::body::{Body, Bytes, Incoming};
use hyper::header::{CONTENT_DISPOSITION, CONTENT_TYPE, HeaderValue};
use hyper::{Method, Request, StatusCode};
use percent_encoding::{NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::assets;
use super::guard::Guard;
use crate::Session;

const LARGEST_UPLOAD: usize = 256 << 20;
const LARGEST_REQUEST: usize = 8 << 20;
const JSON: &str = "application/json";

/// The page runs nothing and loads nothing but its own files, and no other page may frame it.
const HEADERS: [(&str, &str); 5] = [
    (
        "content-security-policy",
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; \
         connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    ),
    ("cross-origin-resource-policy", "same-origin"),
    ("referrer-policy", "same-origin"),
    ("x-content-type-options", "nosniff"),
    ("cache-control", "no-store"),
];

type Response = hyper::Response<Full<Bytes>>;
struct Failure(StatusCode, String);

pub(super) struct Site {
    guard: Guard,
    session: Arc<Mutex<Session>>,
    stop: Arc<AtomicBool>,
}

impl Site {
    pub(super) fn new(guard: Guard, session: Session) -> Self {
        Self { guard, stop: session.stop.clone(), session: Arc::new(Mutex::new(session)) }
    }

    pub(super) async fn respond(&self, request: Request<Incoming>) -> Response {
        let mut response = self.route(request).await.unwrap_or_else(|Failure(status, why)| {
            let mut response = of_type("text/plain; charset=utf-8", why);
            *response.status_mut() = status;
            response
        });
        for (name, value) in HEADERS {
            response.headers_mut().insert(name, HeaderValue::from_static(value));
        }
        response
    }

    async fn route(&self, request: Request<Incoming>) -> Result<Response, Failure> {
        let path = self.guard.admit(&request);
        let path = path.map_err(|why| Failure(StatusCode::FORBIDDEN, why.to_owned()))?.to_owned();
        let missing = || Failure(StatusCode::NOT_FOUND, "there is nothing here".to_owned());
        if request.method() == Method::GET {
            return assets::find(&path).map(|(kind, text)| of_type(kind, text)).ok_or_else(missing);
        }
        if request.method() != Method::POST {
            return Err(Failure(StatusCode::METHOD_NOT_ALLOWED, "use GET or POST".to_owned()));
        }
        let (action, rest) = path.split_once('/').unwrap_or((&path, ""));
        let rest = percent_decode_str(rest).decode_utf8_lossy().into_owned();
        match action {
            "ask" => {
                let body = body(request, LARGEST_REQUEST).await?;
                let reply = self.with_session(move |session| session.answer(&body)).await?;
                Ok(of_type(JSON, reply.map_err(|why| Failure(StatusCode::BAD_REQUEST, why))?))
            }
            "upload" => {
                let body = body(request, LARGEST_UPLOAD).await?;
                let reply = self.with_session(move |it| it.receive(&rest, body[..].into())).await?;
                Ok(of_type(JSON, serde_json::to_vec(&reply).map_err(fault)?))
            }
            "download" => match self.with_session(move |session| session.export(&rest)).await? {
                Ok((name, bytes)) => attachment(&name, bytes),
                Err(why) => Err(Failure(StatusCode::UNPROCESSABLE_ENTITY, why.0)),
            },
            // The session is busy with what is to be stopped.
            "stop" => {
                self.stop.store(true, Ordering::Relaxed);
                Ok(of_type(JSON, "{}"))
            }
            _ => Err(missing()),
        }
    }

    /// A panic fails its own request and no other: every version of the work is a whole text.
    async fn with_session<T: Send + 'static>(
        &self,
        job: impl FnOnce(&mut Session) -> T + Send + 'static,
    ) -> Result<T, Failure> {
        let session = self.session.clone();
        let job = move || job(&mut session.lock().unwrap_or_else(PoisonError::into_inner));
        tokio::task::spawn_blocking(job).await.map_err(fault)
    }
}

fn fault(cause: impl std::fmt::Display) -> Failure {
    let why = format!("this is a fault in recpol, not in the input: {cause}");
    Failure(StatusCode::INTERNAL_SERVER_ERROR, why)
}

async fn body(request: Request<Incoming>, limit: usize) -> Result<Bytes, Failure> {
    let too_large =
        || Failure(StatusCode::PAYLOAD_TOO_LARGE, format!("that is over {} MiB", limit >> 20));
    if request.body().size_hint().lower() > limit as u64 {
        return Err(too_large());
    }
    match Limited::new(request.into_body(), limit).collect().await {
        Ok(whole) => Ok(whole.to_bytes()),
        Err(error) if error.is::<LengthLimitError>() => Err(too_large()),
        Err(error) => Err(Failure(StatusCode::BAD_REQUEST, error.to_string())),
    }
}

fn of_type(kind: &'static str, body: impl Into<Bytes>) -> Response {
    let mut response = Response::new(Full::new(body.into()));
    response.headers_mut().insert(CONTENT_TYPE, HeaderValue::from_static(kind));
    response
}

fn attachment(name: &str, bytes: Vec<u8>) -> Result<Response, Failure> {
    let name = utf8_percent_encode(name, NON_ALPHANUMERIC);
    let value = HeaderValue::try_from(format!("attachment; filename*=UTF-8''{name}"));
    let mut response = of_type("application/octet-stream", bytes);
    response.headers_mut().insert(CONTENT_DISPOSITION, value.map_err(fault)?);
    Ok(response)
}
