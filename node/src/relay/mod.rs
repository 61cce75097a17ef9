//! Carries off-chain moves between players, through any nodes. `docs/relay.md` is its manual.
//!
//! Nothing here is trusted: players check what they receive, and a lost message costs only time.

mod backlog;
mod channels;
mod gossip;
mod inbox;
mod message;
mod outbox;
mod rate;
mod rpc;
mod store;

pub use backlog::Backlog;
pub(crate) use channels::BestBlock;
pub use channels::Channels;
pub(crate) use gossip::Gossip;
pub use inbox::{Inbox, PEER_BURST, PEER_PER_SECOND};
pub use message::{Kind, Message, Refusal, VERSION};
pub use rate::Allowance;
pub use rpc::methods;
pub use store::{MAX_MATCHES, SEAT_BURST};

use parlour_rules::MatchId;
use parlour_runtime::Hash;
use polkadot_sdk::sc_network::PeerId;
use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Instant;
use store::{Store, Taken};
use tokio::sync::broadcast;

/// The messages that may wait for one match's subscribers, and for the network.
const SUBSCRIBER_BACKLOG: usize = 16;
const NETWORK_BACKLOG: usize = 1_024;

/// A message for the peers, and the one among them that it came from.
pub type Forward = (Arc<Message>, Option<PeerId>);

/// One node's part of the relay.
pub struct Relay {
    genesis: Hash,
    channels: Box<dyn Channels>,
    store: Mutex<Store>,
    subscribers: Mutex<HashMap<MatchId, broadcast::Sender<Arc<Message>>>>,
    forwards: broadcast::Sender<Forward>,
}

impl Relay {
    pub fn new(genesis: Hash, channels: impl Channels + 'static) -> Self {
        Relay {
            genesis,
            channels: Box::new(channels),
            store: Mutex::default(),
            subscribers: Mutex::default(),
            forwards: broadcast::Sender::new(NETWORK_BACKLOG),
        }
    }

    /// Checks and keeps a message from a client or a peer, and passes it on.
    pub fn take(
        &self,
        message: Arc<Message>,
        peer: Option<PeerId>,
        now: Instant,
    ) -> Result<(), Refusal> {
        let reading = message.read(&self.genesis)?;
        let signers = self.channels.signers(message.match_id)?;
        if !reading.is_signed_by(&signers[message.seat]) {
            return Err(Refusal::BadSignature);
        }

        // Held to the end, so that messages go out in the order in which they were stored.
        let mut store = lock(&self.store);
        match store.take(&message, reading.entries, peer.is_some(), now)? {
            Taken::Repeat { forward: false } => return Ok(()),
            Taken::Repeat { forward: true } => {}
            Taken::New => {
                if let Some(subscribers) = lock(&self.subscribers).get(&message.match_id) {
                    let _ = subscribers.send(message.clone());
                }
            }
        }
        // Sending fails only when nobody is listening.
        let _ = self.forwards.send((message, peer));
        Ok(())
    }

    /// What is held for a match, in the order of play.
    pub fn latest(&self, id: MatchId) -> Vec<Arc<Message>> {
        lock(&self.store).latest(id)
    }

    /// The messages that the peers should hear of from now on.
    pub fn forwards(&self) -> broadcast::Receiver<Forward> {
        self.forwards.subscribe()
    }

    /// What is held for a match, and everything after it, with no gap or overlap.
    fn subscribe(&self, id: MatchId) -> (Vec<Arc<Message>>, broadcast::Receiver<Arc<Message>>) {
        let store = lock(&self.store);
        let mut subscribers = lock(&self.subscribers);
        let feed =
            subscribers.entry(id).or_insert_with(|| broadcast::Sender::new(SUBSCRIBER_BACKLOG));
        (store.latest(id), feed.subscribe())
    }

    fn forget_if_unwatched(&self, id: MatchId) {
        let mut subscribers = lock(&self.subscribers);
        if subscribers.get(&id).is_some_and(|feed| feed.receiver_count() == 0) {
            subscribers.remove(&id);
        }
    }
}

/// Everything behind these locks can be lost or stale without harm, so poison is ignored.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
