//! The server's guards. Each test talks only to a server that it has started.

use std::io::{Read, Write};
use std::net::TcpStream;
use std::time::Duration;

use recpol_web::{Server, Session};

use crate::page::FLAT;

struct Site {
    host: String,
    secret: String,
}

impl Site {
    fn start() -> Self {
        let server = Server::bind(Session::new(Default::default(), Vec::new()), 0).unwrap();
        let address = server.address();
        std::thread::spawn(|| server.run());
        let parts: Vec<&str> = address.split('/').collect();
        assert!(parts[2].starts_with("127.0.0.1:"));
        Self { host: parts[2].to_owned(), secret: parts[3].to_owned() }
    }

    fn send(&self, request: impl AsRef<[u8]>) -> String {
        let mut stream = TcpStream::connect(&self.host).unwrap();
        stream.set_read_timeout(Some(Duration::from_secs(60))).unwrap();
        // A refusal may come, and close the connection, before all is sent.
        let _ = stream.write_all(request.as_ref());
        let mut response = Vec::new();
        let _ = stream.read_to_end(&mut response);
        String::from_utf8_lossy(&response).into_owned()
    }

    /// As the page would send it, with no end to its headers.
    fn head(&self, method: &str, path: &str) -> String {
        let Self { host, secret } = self;
        format!(
            "{method} /{secret}/{path} HTTP/1.1\r\nHost: {host}\r\nOrigin: http://{host}\r\n\
             Connection: close\r\n"
        )
    }

    fn post(&self, path: &str, body: &str) -> String {
        format!("{}Content-Length: {}\r\n\r\n{body}", self.head("POST", path), body.len())
    }

    fn status(&self, request: impl AsRef<[u8]>) -> u16 {
        self.send(request).split(' ').nth(1).map_or(0, |code| code.parse().unwrap())
    }
}

const START: &str = r#"{"do": "start"}"#;

#[test]
fn only_its_own_page_is_answered() {
    let site = Site::start();
    let (host, own) = (&site.host, site.post("ask", START));
    let origin = format!("Origin: http://{host}\r\n");
    assert_eq!(site.status(&own), 200);
    assert_eq!(site.status(own.replace("127.0.0.1", "localhost")), 200);
    for (what, request) in [
        ("another name", own.replace("127.0.0.1", "other.example")),
        ("another port", own.replace(host, "127.0.0.1:1")),
        ("no host", own.replace(&format!("Host: {host}\r\n"), "")),
        ("another origin", own.replace(&origin, "Origin: http://other.example\r\n")),
        ("a hidden origin", own.replace(&origin, "Origin: null\r\n")),
        ("no origin", own.replace(&origin, "")),
        ("another secret", own.replace(&site.secret, &Site::start().secret)),
        ("part of the secret", own.replace(&site.secret, &site.secret[..31])),
        ("an empty secret", own.replace(&site.secret, "")),
        (
            "the bare address",
            format!("GET / HTTP/1.1\r\nHost: {host}\r\nConnection: close\r\n\r\n"),
        ),
    ] {
        let response = site.send(request);
        assert!(response.starts_with("HTTP/1.1 403"), "{what}: {response}");
        assert!(!response.contains(&site.secret), "{what}");
    }
}

#[test]
fn the_page_may_load_nothing_from_elsewhere_and_no_file_is_served() {
    let site = Site::start();
    let page = site.send(site.head("GET", "") + "\r\n");
    assert!(page.contains("default-src 'none'") && page.contains("<!DOCTYPE html>"));
    for path in ["../Cargo.toml", "%2e%2e/Cargo.toml", "Cargo.toml", "ask"] {
        assert_eq!(site.status(site.head("GET", path) + "\r\n"), 404, "{path}");
    }
}

#[test]
fn bad_requests_get_errors_and_the_server_lives_on() {
    let site = Site::start();
    // One that never finishes holds up no other.
    let mut idle = TcpStream::connect(&site.host).unwrap();
    write!(idle, "{}Content-Length: 9\r\n\r\n{{", site.head("POST", "ask")).unwrap();

    let announced =
        |path, length: u64| format!("{}Content-Length: {length}\r\n\r\n", site.head("POST", path));
    let chunk = (8 << 20) + 1;
    let chunked = format!("Transfer-Encoding: chunked\r\n\r\n{chunk:x}\r\n{}", " ".repeat(chunk));
    for (status, request) in [
        (400, "\0 not HTTP\r\n\r\n".to_owned()),
        (400, site.post("ask", "{")),
        (400, site.post("ask", &"[".repeat(100_000))),
        (400, site.post("ask", r#"{"do": "save", "path": "elsewhere.psyn"}"#)),
        (404, site.post("nothing", "")),
        (405, site.head("DELETE", "ask") + "\r\n"),
        (413, announced("upload/a.dxf", (256 << 20) + 1)),
        (413, announced("ask", 1 << 60)),
        (413, site.head("POST", "ask") + &chunked),
        (422, site.post("download/pdf", "")),
    ] {
        assert_eq!(site.status(&request), status, "{request:.90}");
    }
    assert_eq!(site.status(site.post("ask", START)), 200);
}

#[test]
fn an_upload_is_named_only_by_its_last_part_and_comes_back_unchanged() {
    let site = Site::start();
    assert!(
        site.send(site.post("upload/a.exe", FLAT)).contains("not a kind of file that has rooms")
    );
    assert!(
        site.send(site.post("upload/..%2Fa%0D%0Ab.psyn", FLAT)).contains(r#""name":"a\r\nb.psyn""#)
    );
    let download = site.send(site.post("download/psyn", ""));
    assert!(download.contains("filename*=UTF-8''a%0D%0Ab%2Epsyn\r\n") && download.ends_with(FLAT));
    assert!(site.send(site.post("ask", r#"{"do": "save"}"#)).contains("download it instead"));
}
