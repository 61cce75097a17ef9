//! What one peer is yet to be sent.

use super::inbox::{PEER_BACKLOG_BYTES, PEER_BURST, PEER_PER_SECOND};
use super::{backlog::Paced, lock, Allowance, Message};
use codec::Encode;
use polkadot_sdk::sc_network::MessageSink;
use std::sync::{Arc, Mutex};
use std::time::Instant;
use tokio::{sync::Notify, task::JoinHandle};

/// Sends no faster than the peer checks, because some nodes drop the excess whatever its match.
/// Half of the peer's burst is left over for messages that bunch up on the way.
const SEND_BURST: u32 = PEER_BURST / 2;

struct Queue {
    messages: Mutex<Paced>,
    pushed: Notify,
}

/// Delivers messages until it is dropped.
pub struct Outbox {
    queue: Arc<Queue>,
    delivery: JoinHandle<()>,
}

impl Outbox {
    pub fn open(sink: Box<dyn MessageSink>) -> Self {
        let allowance = Allowance::new(SEND_BURST, PEER_PER_SECOND, Instant::now());
        let messages = Mutex::new(Paced::new(PEER_BACKLOG_BYTES, allowance));
        let queue = Arc::new(Queue { messages, pushed: Notify::new() });
        Outbox { delivery: tokio::spawn(deliver(queue.clone(), sink)), queue }
    }

    pub fn push(&self, message: Arc<Message>) {
        lock(&self.queue.messages).push(message);
        self.queue.pushed.notify_one();
    }
}

impl Drop for Outbox {
    fn drop(&mut self) {
        self.delivery.abort();
    }
}

impl Queue {
    async fn next(&self) -> Arc<Message> {
        loop {
            let wait = {
                let (mut messages, now) = (lock(&self.messages), Instant::now());
                if let Some(message) = messages.pop(now) {
                    return message;
                }
                messages.wait(now)
            };
            match wait {
                Some(wait) => tokio::time::sleep(wait).await,
                None => self.pushed.notified().await,
            }
        }
    }
}

/// Waits for each message to be taken. Sending without waiting would make the network drop the
/// whole connection, blocks and votes too, when the peer falls behind.
async fn deliver(queue: Arc<Queue>, sink: Box<dyn MessageSink>) {
    loop {
        let message = queue.next().await;
        if sink.send_async_notification(message.encode()).await.is_err() {
            return;
        }
    }
}
