//! Takes connections, in the clear or through TLS, and counts each against its address.

use super::visitors::{Held, OverLimit, Pass, Proxy, Stock, Visitors, MAX_CONNECTIONS};
use crate::WebAddress;
use anyhow::{anyhow, ensure, Context, Result};
use axum::http::{header, Request, StatusCode};
use axum::response::{IntoResponse, Response};
use axum::Router;
use hyper::service::{service_fn, Service};
use hyper::{body::Incoming, server::conn::http1};
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::service::TowerToHyperService;
use std::net::{IpAddr, SocketAddr};
use std::path::{Path, PathBuf};
use std::{sync::Arc, time::Duration};
use tokio::io::{AsyncRead, AsyncWrite};
use tokio::net::{TcpListener, TcpSocket, TcpStream};
use tokio::time::{sleep, timeout};
use tokio_rustls::rustls::pki_types::{pem::PemObject, CertificateDer, PrivateKeyDer};
use tokio_rustls::rustls::{crypto::ring, ServerConfig};
use tokio_rustls::TlsAcceptor;

/// How long a client has for a handshake, for a request's head or body, and between requests.
pub const PATIENCE: Duration = Duration::from_secs(10);

const HEAD_BYTES: usize = 16 * 1024;

/// So many connections at once are told that they are past a limit. Any more are just closed.
const MAX_REFUSALS: usize = 256;

/// The files that are kept for those, and for the club's own needs.
const SPARE_FILES: usize = 2 * MAX_REFUSALS;

/// How long to wait after a connection could not be taken.
const ACCEPT_PAUSE: Duration = Duration::from_millis(100);

/// Where and how to listen.
pub struct Site {
    pub listen: SocketAddr,
    /// The PEM files of a certificate chain and of its key.
    pub tls: Option<(PathBuf, PathBuf)>,
    /// Those whose `X-Forwarded-For` is believed.
    pub proxies: Vec<Proxy>,
}

pub struct Listener {
    socket: TcpListener,
    local: SocketAddr,
    tls: Option<TlsAcceptor>,
    visitors: Arc<Visitors>,
}

impl Listener {
    pub async fn bind(site: &Site) -> Result<Listener> {
        let tls = site.tls.as_ref().map(|(chain, key)| acceptor(chain, key)).transpose()?;
        let socket = listen(site.listen).map_err(|error| {
            anyhow!("can't listen on {}: {error}. Choose another port with --port.", site.listen)
        })?;
        let visitors = Arc::new(Visitors::new(site.proxies.clone()));
        Ok(Listener { local: socket.local_addr()?, socket, tls, visitors })
    }

    pub fn local(&self) -> SocketAddr {
        self.local
    }

    pub fn address(&self) -> WebAddress {
        WebAddress::of(self.local, self.tls.is_some())
    }

    /// Never returns.
    pub async fn serve(self, routes: Router) {
        let room = Stock::new("connections to this club", capacity());
        let refusals = Stock::new("refusals", MAX_REFUSALS);
        loop {
            let Ok((stream, peer)) = self.socket.accept().await else {
                sleep(ACCEPT_PAUSE).await;
                continue;
            };
            let caller = Caller::new(peer.ip(), &self.visitors, &room);
            let refusal = match &caller {
                Ok(_) => None,
                Err(_) => match refusals.take(1) {
                    Ok(held) => Some(held),
                    Err(_) => continue,
                },
            };
            let served = welcome(stream, self.tls.clone(), caller, routes.clone());
            tokio::spawn(async move {
                match refusal {
                    Some(_held) => drop(timeout(PATIENCE, served).await),
                    None => served.await,
                }
            });
        }
    }
}

/// The queue is long enough for a whole club to connect again at once.
fn listen(address: SocketAddr) -> std::io::Result<TcpListener> {
    let socket = if address.is_ipv4() { TcpSocket::new_v4() } else { TcpSocket::new_v6() }?;
    socket.set_reuseaddr(cfg!(unix))?;
    socket.bind(address)?;
    socket.listen(4_096)
}

/// A WebSocket takes two files: the player's connection, and one to the node.
fn capacity() -> usize {
    match fdlimit::raise_fd_limit() {
        Ok(fdlimit::Outcome::LimitRaised { to, .. }) => {
            let files = usize::try_from(to).unwrap_or(usize::MAX);
            (files.saturating_sub(SPARE_FILES) / 2).clamp(64, MAX_CONNECTIONS)
        }
        _ => MAX_CONNECTIONS,
    }
}

fn acceptor(chain: &Path, key: &Path) -> Result<TlsAcceptor> {
    let read = |path: &Path| {
        let text = parlour_client::files::read(path, 1);
        let text = text.with_context(|| format!("can't read {}", path.display()))?;
        anyhow::Ok(text.trim_start_matches('\u{feff}').as_bytes().to_vec())
    };
    let certificates: Result<Vec<_>, _> = CertificateDer::pem_slice_iter(&read(chain)?).collect();
    let certificates = certificates.unwrap_or_default();
    ensure!(!certificates.is_empty(), "{} holds no certificate in PEM form", chain.display());
    let secret = PrivateKeyDer::from_pem_slice(&read(key)?)
        .map_err(|_| anyhow!("{} holds no unencrypted private key in PEM form", key.display()))?;
    // It has no post-quantum key exchange, but the node builds it already, and the other is slow to.
    #[allow(deprecated)]
    let provider = Arc::new(ring::default_provider());
    let config = ServerConfig::builder_with_provider(provider)
        .with_safe_default_protocol_versions()?
        .with_no_client_auth()
        .with_single_cert(certificates, secret)
        .with_context(|| format!("{} can't be used with {}", key.display(), chain.display()))?;
    Ok(TlsAcceptor::from(Arc::new(config)))
}

/// Who has connected.
enum Caller {
    Direct(Pass),
    /// Each of a proxy's requests may be for somebody else.
    Proxy {
        address: IpAddr,
        place: Arc<Held>,
        visitors: Arc<Visitors>,
    },
}

impl Caller {
    fn new(address: IpAddr, visitors: &Arc<Visitors>, room: &Stock) -> Result<Caller, OverLimit> {
        let place = Arc::new(room.take(1)?);
        Ok(match visitors.is_proxy(address) {
            true => Caller::Proxy { address, place, visitors: visitors.clone() },
            false => Caller::Direct(pass(visitors, address, place)?),
        })
    }

    fn admit(&self, request: &Request<Incoming>) -> Result<Pass, OverLimit> {
        let pass = match self {
            Caller::Direct(pass) => pass.clone(),
            Caller::Proxy { address, place, visitors } => {
                pass(visitors, visitors.origin(*address, request.headers()), place.clone())?
            }
        };
        pass.visitor.requests.take()?;
        Ok(pass)
    }
}

fn pass(visitors: &Visitors, address: IpAddr, place: Arc<Held>) -> Result<Pass, OverLimit> {
    let visitor = visitors.at(address);
    let own = Arc::new(visitor.connections.take(1)?);
    Ok(Pass { visitor, _held: [place, own] })
}

impl IntoResponse for OverLimit {
    fn into_response(self) -> Response {
        let headers = [(header::CONNECTION, "close"), (header::RETRY_AFTER, "1")];
        (StatusCode::TOO_MANY_REQUESTS, headers, format!("{self}\n")).into_response()
    }
}

async fn welcome(
    stream: TcpStream,
    tls: Option<TlsAcceptor>,
    caller: Result<Caller, OverLimit>,
    routes: Router,
) {
    // A move is a small packet that must not wait for another.
    let _ = stream.set_nodelay(true);
    match tls {
        None => converse(stream, caller, routes).await,
        Some(tls) => {
            if let Ok(Ok(stream)) = timeout(PATIENCE, tls.accept(stream)).await {
                converse(stream, caller, routes).await;
            }
        }
    }
}

async fn converse(
    stream: impl AsyncRead + AsyncWrite + Send + Unpin + 'static,
    caller: Result<Caller, OverLimit>,
    routes: Router,
) {
    let routes = TowerToHyperService::new(routes);
    let service = service_fn(move |mut request: Request<Incoming>| {
        let pass = caller.as_ref().map_err(Clone::clone).and_then(|it| it.admit(&request));
        let routed = pass.map(|pass| {
            request.extensions_mut().insert(pass);
            routes.call(request)
        });
        async move {
            match routed {
                Ok(response) => response.await,
                Err(refusal) => Ok(refusal.into_response()),
            }
        }
    });
    let mut http = http1::Builder::new();
    http.timer(TokioTimer::new()).header_read_timeout(PATIENCE).max_buf_size(HEAD_BYTES);
    // It fails when the client does, which is no concern of the club's.
    let _ = http.serve_connection(TokioIo::new(stream), service).with_upgrades().await;
}
