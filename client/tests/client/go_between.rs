//! A way to a node that answers some requests in its place.

use crate::node::Node;
use futures::{SinkExt, StreamExt};
use parlour_client::Client;
use serde_json::{json, Value};
use tokio::net::TcpListener;
use tokio_tungstenite::{accept_async, connect_async_with_config};

/// What becomes of a request.
pub enum Fate {
    Passed,
    Ignored,
    Answered(Value),
    Refused(Value),
}

pub async fn client_through(
    node: &Node,
    mut decide: impl FnMut(&Value) -> Fate + Send + 'static,
) -> Client {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("ws://{}", listener.local_addr().unwrap());
    let (mut node, _) = connect_async_with_config(node.url(), None, true).await.unwrap();
    tokio::spawn(async move {
        let (stream, _) = listener.accept().await.ok()?;
        stream.set_nodelay(true).ok()?;
        let mut client = accept_async(stream).await.ok()?;
        loop {
            let message = tokio::select! {
                message = client.next() => message?.ok()?,
                answer = node.next() => {
                    client.send(answer?.ok()?).await.ok()?;
                    continue;
                }
            };
            let request = serde_json::from_slice(&message.clone().into_data()).unwrap_or_default();
            let (field, value) = match decide(&request) {
                Fate::Passed => {
                    node.send(message).await.ok()?;
                    continue;
                }
                Fate::Ignored => continue,
                Fate::Answered(result) => ("result", result),
                Fate::Refused(error) => ("error", error),
            };
            let answer = json!({ "jsonrpc": "2.0", "id": request["id"], field: value });
            let Ok(()) = client.send(answer.to_string().into()).await else { return Some(()) };
        }
    });
    Client::connect(&url).await.unwrap()
}
