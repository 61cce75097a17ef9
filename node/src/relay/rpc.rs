//! The relay's RPC methods.

use super::{Message, Relay};
use jsonrpsee::core::{RegisterMethodError, RpcResult, SubscriptionResult};
use jsonrpsee::types::{ErrorObject, Params};
use jsonrpsee::{PendingSubscriptionSink, RpcModule, SubscriptionMessage, SubscriptionSink};
use parlour_rules::MatchId;
use std::{sync::Arc, time::Instant};
use tokio::sync::broadcast::error::RecvError;

/// `relay_send`, `relay_latest`, `relay_subscribe` and `relay_unsubscribe`.
pub fn methods(relay: Arc<Relay>) -> Result<RpcModule<Relay>, RegisterMethodError> {
    let mut module = RpcModule::from_arc(relay);
    module.register_blocking_method("relay_send", |params, relay, _| send(&relay, params))?;
    module.register_method("relay_latest", |params, relay, _| latest(relay, params))?;
    module.register_subscription(
        "relay_subscribe",
        "relay_message",
        "relay_unsubscribe",
        |params, pending, relay, _| subscribe(relay, params, pending),
    )?;
    Ok(module)
}

fn send(relay: &Relay, params: Params) -> RpcResult<()> {
    relay
        .take(Arc::new(params.one()?), None, Instant::now())
        .map_err(|refusal| ErrorObject::owned(refusal as i32, refusal.to_string(), None::<()>))
}

fn latest(relay: &Relay, params: Params) -> RpcResult<Vec<Message>> {
    Ok(relay.latest(params.one()?).into_iter().map(Arc::unwrap_or_clone).collect())
}

async fn subscribe(
    relay: Arc<Relay>,
    params: Params<'static>,
    pending: PendingSubscriptionSink,
) -> SubscriptionResult {
    let id = match params.one() {
        Ok(id) => id,
        Err(error) => {
            pending.reject(error).await;
            return Ok(());
        }
    };
    let sink = pending.accept().await?;
    let ended = tokio::select! {
        failed = feed(&relay, id, &sink) => failed,
        () = sink.closed() => Ok(()),
    };
    relay.forget_if_unwatched(id);
    ended
}

async fn feed(relay: &Relay, id: MatchId, sink: &SubscriptionSink) -> SubscriptionResult {
    let (mut due, mut later) = relay.subscribe(id);
    loop {
        for message in due {
            sink.send(SubscriptionMessage::from_json(&*message)?).await?;
        }
        match later.recv().await {
            Ok(message) => due = vec![message],
            // A transcript contains all those before it, so a slow reader skips to the latest.
            Err(RecvError::Lagged(_)) => (due, later) = relay.subscribe(id),
            Err(RecvError::Closed) => return Ok(()),
        }
    }
}
