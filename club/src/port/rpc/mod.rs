//! JSON-RPC at the port, over a WebSocket or in a POST. Each client has its own line to the node.

mod calls;
mod line;
mod lists;
mod methods;
mod outbox;
mod wire;

use super::{
    listener::PATIENCE,
    visitors::{Pass, Rate},
    Backstage,
};
use axum::extract::ws::{close_code, CloseFrame, Message, WebSocket, WebSocketUpgrade};
use axum::http::{header, StatusCode};
use axum::response::{IntoResponse, Response};
use axum::{
    body::{Body, Bytes},
    extract::State,
    Extension,
};
use futures::stream::{SplitSink, SplitStream};
use futures::{SinkExt, StreamExt};
use line::Line;
use outbox::{Buffer, Letters};
use std::{sync::Arc, time::Duration};
use tokio::sync::mpsc::Sender;
use tokio::time::{interval_at, timeout, Instant};
use tokio_tungstenite::tungstenite;

pub const MAX_REQUEST_BYTES: usize = 256 * 1024;

const TOO_LARGE: &str = "The request is too large: the limit is 256 KiB.";

/// A connection's buffer for reading. The default would cost 200 players 50 MB.
const BUFFER_BYTES: usize = 8 * 1024;

/// Pings keep a proxy from closing a quiet connection, and show when a client has vanished.
const PING: Duration = Duration::from_secs(25);
const SILENCE: Duration = Duration::from_secs(120);

/// How long a client has to learn why it is cut off.
const FAREWELL: Duration = Duration::from_secs(1);

pub fn node_is_away() -> Response {
    let words = "The club's node is restarting. Try again in a moment.\n";
    (StatusCode::SERVICE_UNAVAILABLE, words).into_response()
}

pub async fn over_post(
    State(backstage): State<Arc<Backstage>>,
    Extension(pass): Extension<Pass>,
    body: Body,
) -> Response {
    let request = match timeout(PATIENCE, axum::body::to_bytes(body, MAX_REQUEST_BYTES)).await {
        Ok(Ok(request)) => request,
        Ok(Err(_)) => return (StatusCode::PAYLOAD_TOO_LARGE, TOO_LARGE).into_response(),
        Err(_) => {
            return (StatusCode::REQUEST_TIMEOUT, "The request was too slow.").into_response()
        }
    };
    let Some(Line { requests, mut letters }) = Line::open(backstage, pass).await else {
        return node_is_away();
    };
    let _ = requests.send(request).await;
    // The body owns the letter, which therefore counts until the client has read it.
    let reply = |letter| ([(header::CONTENT_TYPE, "application/json")], Bytes::from_owner(letter));
    letters.recv().await.map_or_else(node_is_away, |letter| reply(letter).into_response())
}

pub async fn over_websocket(
    backstage: Arc<Backstage>,
    pass: Pass,
    upgrade: WebSocketUpgrade,
) -> Response {
    let Some(line) = Line::open(backstage, pass).await else { return node_is_away() };
    let upgrade = upgrade.max_message_size(MAX_REQUEST_BYTES).max_frame_size(MAX_REQUEST_BYTES);
    upgrade.read_buffer_size(BUFFER_BYTES).on_upgrade(|socket| converse(socket, line))
}

async fn converse(socket: WebSocket, Line { requests, letters }: Line) {
    let (mut sink, mut messages) = socket.split();
    let offence = tokio::select! {
        offence = take_requests(&mut messages, &requests) => offence,
        _ = deliver(letters, &mut sink) => None,
        () = requests.closed() => None,
    };
    let is_offence = offence.is_some();
    let frame = offence.unwrap_or(CloseFrame { code: close_code::AWAY, reason: "".into() });
    let _ = timeout(FAREWELL, sink.send(Message::Close(Some(frame)))).await;
    // To close with a request unread is to reset the connection, which can overtake the reason.
    if is_offence {
        tokio::time::sleep(FAREWELL).await;
    }
}

/// Returns when the client has gone, or with why it must.
async fn take_requests(
    messages: &mut SplitStream<WebSocket>,
    requests: &Sender<Bytes>,
) -> Option<CloseFrame> {
    // Each ping is answered, and the answers pile up for a client that doesn't read them.
    let pings = Rate::new("pings", 100, 1);
    loop {
        match timeout(SILENCE, messages.next()).await.ok()?? {
            Ok(request @ (Message::Text(_) | Message::Binary(_))) => {
                requests.send(request.into_data()).await.ok()?
            }
            Ok(_) => {
                if let Err(limit) = pings.take() {
                    let reason = limit.to_string().into();
                    return Some(CloseFrame { code: close_code::POLICY, reason });
                }
            }
            Err(error) => {
                let cause = error.into_inner();
                return matches!(cause.downcast_ref(), Some(tungstenite::Error::Capacity(_)))
                    .then(|| CloseFrame { code: close_code::SIZE, reason: TOO_LARGE.into() });
            }
        }
    }
}

async fn deliver(mut letters: Letters, sink: &mut SplitSink<WebSocket, Message>) -> Option<()> {
    let mut pings = interval_at(Instant::now() + PING, PING);
    let mut buffer = Buffer::default();
    loop {
        tokio::select! {
            letter = letters.recv() => {
                sink.send(Message::Text(buffer.hold(letter?).into())).await.ok()?;
            }
            _ = pings.tick() => sink.send(Message::Ping(Bytes::new())).await.ok()?,
        }
    }
}
