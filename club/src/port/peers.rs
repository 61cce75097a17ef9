//! A tunnel from a member's node to the club's, so that they need no port of their own.
//!
//! The nodes speak their usual encrypted protocol over TCP on loopback. Its bytes cross the club's
//! port as the binary messages of a WebSocket.

use super::{rpc::MAX_REQUEST_BYTES, visitors::Pass, Backstage};
use crate::WebAddress;
use anyhow::{bail, Context, Result};
use axum::extract::ws::{Message, WebSocketUpgrade};
use axum::response::{IntoResponse, Response};
use axum::{body::Bytes, extract::State, http::StatusCode, Extension};
use futures::{Sink, SinkExt, Stream, StreamExt};
use std::{net::Ipv4Addr, sync::Arc, time::Duration};
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};
use tokio::{task::JoinSet, time::timeout};
use tokio_tungstenite::{tungstenite, MaybeTlsStream, WebSocketStream};

/// Peers speak every second, so a tunnel that is silent for so long is dead.
const SILENCE: Duration = Duration::from_secs(60);

const CHUNK_BYTES: usize = 32 * 1024;

/// The club's end.
pub(super) async fn admit(
    State(backstage): State<Arc<Backstage>>,
    Extension(pass): Extension<Pass>,
    upgrade: WebSocketUpgrade,
) -> Response {
    let Some(port) = backstage.peer_port else {
        return (StatusCode::FORBIDDEN, "This club takes no other nodes.\n").into_response();
    };
    let held = match pass.visitor.peers.take(1) {
        Ok(held) => held,
        Err(refusal) => return refusal.into_response(),
    };
    let Ok(node) = TcpStream::connect((Ipv4Addr::LOCALHOST, port)).await else {
        return super::rpc::node_is_away();
    };
    let upgrade = upgrade.max_message_size(MAX_REQUEST_BYTES).max_frame_size(MAX_REQUEST_BYTES);
    upgrade.on_upgrade(move |socket| async move {
        let _held = (pass, held);
        let unwrap = |it| if let Message::Binary(bytes) = it { Some(bytes) } else { None };
        splice(node, socket, Message::Binary, unwrap).await
    })
}

pub async fn dial(club: &WebAddress) -> Result<WebSocketStream<MaybeTlsStream<TcpStream>>> {
    let dialled = tokio_tungstenite::connect_async_with_config(club.peer_socket(), None, true);
    match timeout(super::listener::PATIENCE, dialled).await.context("the club did not answer")? {
        Err(tungstenite::Error::Http(refusal)) => {
            let why = String::from_utf8_lossy(refusal.body().as_deref().unwrap_or_default());
            bail!("the club turned your node away ({}). {}", refusal.status(), why.trim())
        }
        dialled => Ok(dialled.context("can't reach the club's node")?.0),
    }
}

/// The member's end. Their node connects again whenever a tunnel fails.
pub async fn forward(entrance: TcpListener, club: WebAddress) {
    use tungstenite::Message;
    let mut tunnels = JoinSet::new();
    loop {
        let Ok((node, _)) = entrance.accept().await else { continue };
        while tunnels.try_join_next().is_some() {}
        let club = club.clone();
        tunnels.spawn(async move {
            let Ok(socket) = dial(&club).await else { return };
            let unwrap = |it: Message| it.is_binary().then(|| it.into_data());
            splice(node, socket, Message::Binary, unwrap).await
        });
    }
}

/// Any message but a binary one ends it, since the answers to pings could pile up.
async fn splice<M, E>(
    mut node: TcpStream,
    socket: impl Stream<Item = Result<M, E>> + Sink<M>,
    wrap: fn(Bytes) -> M,
    unwrap: fn(M) -> Option<Bytes>,
) {
    let _ = node.set_nodelay(true);
    let ((mut from_node, mut to_node), (mut sink, mut stream)) = (node.split(), socket.split());
    let outward = async {
        let mut chunk = vec![0; CHUNK_BYTES];
        loop {
            let length = from_node.read(&mut chunk).await.ok().filter(|length| *length > 0)?;
            sink.send(wrap(Bytes::copy_from_slice(&chunk[..length]))).await.ok()?;
        }
    };
    let inward = async {
        loop {
            let bytes = unwrap(timeout(SILENCE, stream.next()).await.ok()??.ok()?)?;
            to_node.write_all(&bytes).await.ok()?;
        }
    };
    let _: Option<()> = tokio::select! {
        ended = outward => ended,
        ended = inward => ended,
    };
}
