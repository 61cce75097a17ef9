//! The one port through which everyone reaches a club. `docs/club-port.md` states its limits.

mod listener;
mod page;
pub mod peers;
mod rpc;
mod visitors;

pub use listener::{Listener, Site};
pub use page::{Page, PageServer};
pub use visitors::{Proxy, MAX_CONNECTIONS};

use crate::desk::Desk;
use axum::extract::ws::{rejection::WebSocketUpgradeRejection, WebSocketUpgrade};
use axum::extract::{Request, State};
use axum::response::Response;
use axum::routing::get;
use axum::{Extension, Router};
use std::sync::Arc;
use visitors::Pass;

/// What stands behind the port.
pub struct Backstage {
    pub node_url: String,
    /// Where the node listens for peers, if members' nodes are welcome.
    pub peer_port: Option<u16>,
    pub desk: Desk,
}

pub fn club_routes(page: Page, backstage: Backstage) -> Router {
    // A relative address holds behind any proxy.
    let page = page.using_node("./").with_file("chain-spec.json", backstage.desk.spec.clone());
    let (front, page) = (Arc::new(page.clone()), Arc::new(page));
    let root = move |State(backstage): State<Arc<Backstage>>,
                     Extension(pass): Extension<Pass>,
                     upgrade: Result<WebSocketUpgrade, WebSocketUpgradeRejection>,
                     request: Request| async move {
        match upgrade {
            Ok(upgrade) => rpc::over_websocket(backstage, pass, upgrade).await,
            Err(_) => front.answer(&request),
        }
    };
    Router::new()
        .route("/", get(root).post(rpc::over_post))
        .route("/peer", get(peers::admit))
        .fallback(move |request: Request| std::future::ready::<Response>(page.answer(&request)))
        .with_state(Arc::new(backstage))
}
