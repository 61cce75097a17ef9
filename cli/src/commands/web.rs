//! `parlour web`: serves the app that is built into the binary, on loopback.

use crate::context::Context;
use anyhow::{anyhow, Result};
use include_dir::{include_dir, Dir};
use serde_json::json;
use std::io::Cursor;
use std::net::Ipv4Addr;
use tiny_http::{Header, Method, Request, Response, Server};

static APP: Dir = include_dir!("$OUT_DIR/web");

/// The app's cryptography is Wasm, its boards set styles inline, and a node may be anywhere.
const POLICY: &str = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; \
    style-src 'self' 'unsafe-inline'; img-src 'self' data:; font-src 'self'; manifest-src 'self'; \
    connect-src 'self' ws: wss:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

/// Serve the web app on this computer
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  parlour web\n  parlour web --port 8080 --url ws://127.0.0.1:9945"
)]
pub struct Args {
    /// The port to listen on; 0 picks a free one
    #[arg(long, default_value_t = 3000)]
    port: u16,
}

pub fn run(args: Args, context: &Context) -> Result<()> {
    let server = Server::http((Ipv4Addr::LOCALHOST, args.port)).map_err(|error| {
        anyhow!("can't listen on port {}: {error}. Choose another with --port.", args.port)
    })?;
    let address = format!("http://{}", server.server_addr());
    let node = &context.url;
    context.out().result(
        json!({ "address": address, "url": node }),
        format!("Parlour is at {address}, and uses the node at {node}. Ctrl-C stops it."),
    );
    let config = json!({ "url": node }).to_string();
    for request in server.incoming_requests() {
        let response = answer(&request, &config);
        // A browser that stops reading must not hold up the others.
        std::thread::spawn(move || request.respond(response));
    }
    Ok(())
}

fn answer(request: &Request, config: &str) -> Response<Cursor<Vec<u8>>> {
    let path = request.url().split('?').next().unwrap_or_default().trim_start_matches('/');
    let path = if path.is_empty() { "index.html" } else { path };
    let (status, name, body) = match APP.get_file(path) {
        _ if !is_for_loopback(request) => {
            (403, "", &b"Open this page at 127.0.0.1 or localhost.\n"[..])
        }
        _ if !matches!(request.method(), Method::Get | Method::Head) => {
            (405, "", &b"Only GET and HEAD are served.\n"[..])
        }
        _ if path == "config.json" => (200, path, config.as_bytes()),
        Some(file) => (200, path, file.contents()),
        None => (404, "", &b"There is no such page.\n"[..]),
    };
    let headers = [
        ("Content-Type", content_type(name)),
        ("Content-Security-Policy", POLICY),
        ("X-Content-Type-Options", "nosniff"),
        ("Referrer-Policy", "no-referrer"),
        ("Cache-Control", "no-cache"),
        ("Allow", "GET, HEAD"),
    ];
    let headers = headers.into_iter().flat_map(|(name, value)| Header::from_bytes(name, value));
    headers.fold(Response::from_data(body).with_status_code(status), Response::with_header)
}

/// Another site can point its own name at 127.0.0.1, and would then read the node's address.
fn is_for_loopback(request: &Request) -> bool {
    let mut hosts = request.headers().iter().filter(|header| header.field.equiv("Host"));
    hosts.all(|host| {
        matches!(host.value.as_str().split(':').next(), Some("127.0.0.1" | "localhost"))
    })
}

fn content_type(name: &str) -> &'static str {
    match name.rsplit('.').next().unwrap_or_default() {
        "html" => "text/html; charset=utf-8",
        "js" | "mjs" => "text/javascript; charset=utf-8",
        "css" => "text/css; charset=utf-8",
        "json" | "map" => "application/json",
        "webmanifest" => "application/manifest+json",
        "wasm" => "application/wasm",
        "svg" => "image/svg+xml",
        "png" => "image/png",
        "jpg" | "jpeg" => "image/jpeg",
        "webp" => "image/webp",
        "ico" => "image/x-icon",
        "woff" => "font/woff",
        "woff2" => "font/woff2",
        "" | "txt" => "text/plain; charset=utf-8",
        _ => "application/octet-stream",
    }
}
