//! `parlour web`: serves the app that is built into the binary, on loopback.

use crate::context::Context;
use anyhow::{anyhow, Result};
use http_body_util::Full;
use hyper::body::{Bytes, Incoming};
use hyper::{header::HOST, server::conn::http1, service::service_fn, Method, Request, Response};
use hyper_util::rt::TokioIo;
use include_dir::{include_dir, Dir};
use serde_json::json;
use std::{future::ready, net::Ipv4Addr, time::Duration};
use tokio::net::TcpListener;

static APP: Dir = include_dir!("$OUT_DIR/web");

/// The app's cryptography is Wasm, its boards set styles inline, and a node may be anywhere.
const POLICY: &str = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; \
    style-src 'self' 'unsafe-inline'; img-src 'self' data:; font-src 'self'; manifest-src 'self'; \
    connect-src 'self' ws: wss:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

/// How long to wait after a connection could not be taken, as when no file descriptor is free.
const ACCEPT_PAUSE: Duration = Duration::from_millis(100);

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

pub async fn run(args: Args, context: &Context) -> Result<()> {
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, args.port)).await.map_err(|error| {
        anyhow!("can't listen on port {}: {error}. Choose another with --port.", args.port)
    })?;
    let address = format!("http://{}", listener.local_addr()?);
    let node = &context.url;
    context.out().result(
        json!({ "address": address, "url": node }),
        format!("Parlour is at {address}, and uses the node at {node}. Ctrl-C stops it."),
    );
    let config = Bytes::from(json!({ "url": node }).to_string());
    loop {
        let Ok((stream, _)) = listener.accept().await else {
            tokio::time::sleep(ACCEPT_PAUSE).await;
            continue;
        };
        let config = config.clone();
        let service = service_fn(move |request| ready(answer(&request, &config)));
        tokio::spawn(http1::Builder::new().serve_connection(TokioIo::new(stream), service));
    }
}

fn answer(
    request: &Request<Incoming>,
    config: &Bytes,
) -> hyper::http::Result<Response<Full<Bytes>>> {
    let path = request.uri().path().trim_start_matches('/');
    let path = if path.is_empty() { "index.html" } else { path };
    let (status, name, body) = match APP.get_file(path) {
        _ if !is_for_loopback(request) => {
            (403, "", "Open this page at 127.0.0.1 or localhost.\n".into())
        }
        _ if ![Method::GET, Method::HEAD].contains(request.method()) => {
            (405, "", "Only GET and HEAD are served.\n".into())
        }
        _ if path == "config.json" => (200, path, config.clone()),
        Some(file) => (200, path, Bytes::from_static(file.contents())),
        None => (404, "", "There is no such page.\n".into()),
    };
    Response::builder()
        .status(status)
        .header("Content-Type", content_type(name))
        .header("Content-Security-Policy", POLICY)
        .header("X-Content-Type-Options", "nosniff")
        .header("Referrer-Policy", "no-referrer")
        .header("Cache-Control", "no-cache")
        .header("Allow", "GET, HEAD")
        .body(Full::new(body))
}

/// Another site can point its own name at 127.0.0.1, and would then read the node's address.
fn is_for_loopback(request: &Request<Incoming>) -> bool {
    request.headers().get_all(HOST).iter().all(|host| {
        let name = host.to_str().ok().and_then(|host| host.split(':').next());
        matches!(name, Some("127.0.0.1" | "localhost"))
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
