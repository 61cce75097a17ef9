//! The web app's files, and a server of those alone.

mod caching;
mod encodings;
#[cfg(test)]
mod tests;

use super::listener::{Listener, Site};
use crate::WebAddress;
use anyhow::{ensure, Context, Result};
use axum::http::{header, HeaderMap, HeaderValue, Method, StatusCode};
use axum::response::{IntoResponse, Response};
use axum::{body::Bytes, extract::Request, Router};
use include_dir::{include_dir, Dir};
use std::collections::HashMap;
use std::net::Ipv4Addr;
use std::{fs, future::ready, io, path::Path, sync::Arc};

static APP: Dir = include_dir!("$OUT_DIR/web");

const INDEX: &str = "index.html";

/// An earlier build's cryptography is Wasm, the boards set styles inline, and a node may be anywhere.
const POLICY: &str = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; \
    style-src 'self' 'unsafe-inline'; img-src 'self' data:; font-src 'self'; manifest-src 'self'; \
    connect-src 'self' ws: wss:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

/// A build of the web app, held in memory so that no request names a file on disk.
#[derive(Clone, Default)]
pub struct Page(HashMap<String, File>);

#[derive(Clone)]
struct File {
    content: Bytes,
    tag: caching::Tag,
}

impl Page {
    /// The one that is built into this program.
    pub fn built_in() -> Page {
        let (mut page, mut folders) = (Page::default(), vec![&APP]);
        while let Some(folder) = folders.pop() {
            folders.extend(folder.dirs());
            for file in folder.files() {
                let name = file.path().to_string_lossy();
                page = page.with_file(&name, Bytes::from_static(file.contents()));
            }
        }
        page
    }

    /// Another build. Hidden files and links are left out.
    pub fn read(folder: &Path) -> Result<Page> {
        ensure!(folder.join(INDEX).is_file(), "{} has no {INDEX}", folder.display());
        let page = Page::default().with_folder(folder, "");
        page.with_context(|| format!("can't read the page in {}", folder.display()))
    }

    fn with_folder(mut self, folder: &Path, prefix: &str) -> io::Result<Page> {
        for entry in fs::read_dir(folder)? {
            let entry = entry?;
            let (name, kind) =
                (entry.file_name().to_string_lossy().into_owned(), entry.file_type()?);
            if name.starts_with('.') {
                continue;
            } else if kind.is_dir() {
                self = self.with_folder(&entry.path(), &format!("{prefix}{name}/"))?;
            } else if kind.is_file() {
                self = self.with_file(&format!("{prefix}{name}"), fs::read(entry.path())?.into());
            }
        }
        Ok(self)
    }

    pub(super) fn with_file(mut self, name: &str, content: Bytes) -> Page {
        self.0.insert(name.into(), File { tag: caching::Tag::of(&content), content });
        self
    }

    pub(super) fn using_node(self, url: &str) -> Page {
        self.with_file("config.json", serde_json::json!({ "url": url }).to_string().into())
    }

    pub(super) fn answer(&self, request: &Request) -> Response {
        let path = request.uri().path().trim_start_matches('/');
        let path = if path.is_empty() { INDEX } else { path };
        match self.0.get(path) {
            _ if ![Method::GET, Method::HEAD].contains(request.method()) => {
                reply(StatusCode::METHOD_NOT_ALLOWED, "", "Only GET and HEAD are served.\n".into())
            }
            Some(file) => self.send(path, file, request.headers()),
            None => reply(StatusCode::NOT_FOUND, "", "There is no such page.\n".into()),
        }
    }

    /// Sends the smallest form of a file that the client takes, unless it has that already.
    fn send(&self, name: &str, plain: &File, asked: &HeaderMap) -> Response {
        let (encoding, file) = encodings::accepted(asked)
            .filter_map(|it| Some((Some(it.name), self.0.get(&format!("{name}{}", it.suffix))?)))
            .min_by_key(|(_, file)| file.content.len())
            .unwrap_or((None, plain));
        let mut response = match file.tag.is_held(asked) {
            true => StatusCode::NOT_MODIFIED.into_response(),
            false => reply(StatusCode::OK, name, file.content.clone()),
        };
        let encoding = encoding.filter(|_| response.status() == StatusCode::OK);
        let headers = response.headers_mut();
        headers.extend(encoding.map(|it| (header::CONTENT_ENCODING, HeaderValue::from_static(it))));
        headers.extend(file.tag.header().map(|tag| (header::ETAG, tag)));
        headers.insert(header::CACHE_CONTROL, HeaderValue::from_static(caching::rule_for(name)));
        headers.insert(header::VARY, header::ACCEPT_ENCODING.into());
        // A browser goes on using the policy that it has stored, unless it is given another.
        headers.insert(header::CONTENT_SECURITY_POLICY, HeaderValue::from_static(POLICY));
        response
    }
}

fn reply(status: StatusCode, name: &str, body: Bytes) -> Response {
    let headers = [
        (header::CONTENT_TYPE, content_type(name)),
        (header::CONTENT_SECURITY_POLICY, POLICY),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
        (header::REFERRER_POLICY, "no-referrer"),
        (header::CACHE_CONTROL, "no-cache"),
        (header::ALLOW, "GET, HEAD"),
    ];
    (status, headers, body).into_response()
}

/// The items of a header that is a list, over however many lines.
fn listed(headers: &HeaderMap, name: header::HeaderName) -> impl Iterator<Item = &str> {
    let lines = headers.get_all(name).into_iter().filter_map(|line| line.to_str().ok());
    lines.flat_map(|line| line.split(',')).map(str::trim)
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

/// The page on loopback, for a node that is somewhere else.
pub struct PageServer(Listener);

impl PageServer {
    pub async fn bind(port: u16) -> Result<PageServer> {
        let site = Site { listen: (Ipv4Addr::LOCALHOST, port).into(), tls: None, proxies: vec![] };
        Listener::bind(&site).await.map(PageServer)
    }

    pub fn address(&self) -> WebAddress {
        self.0.address()
    }

    /// Never returns.
    pub async fn serve(self, page: Page, node_url: &str) {
        let page = Arc::new(page.using_node(node_url));
        let answer = move |request: Request| {
            ready(match is_for_loopback(&request) {
                true => page.answer(&request),
                false => reply(
                    StatusCode::FORBIDDEN,
                    "",
                    "Open this page at 127.0.0.1 or localhost.\n".into(),
                ),
            })
        };
        self.0.serve(Router::new().fallback(answer)).await
    }
}

/// Another site can point its own name at 127.0.0.1, and would then read the node's address.
fn is_for_loopback(request: &Request) -> bool {
    request.headers().get_all(header::HOST).iter().all(|host| {
        let name = host.to_str().ok().and_then(|host| host.split(':').next());
        matches!(name, Some("127.0.0.1" | "localhost"))
    })
}
