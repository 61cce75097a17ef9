//! What one peer has sent, until it has been checked.

use super::backlog::{Backlog, Paced};
use super::{message::decode, Allowance, Message, Refusal, Relay};
use polkadot_sdk::sc_network::PeerId;
use std::sync::Arc;
use std::time::{Duration, Instant};

/// How many of a peer's messages are checked. The burst holds the longest game played flat out,
/// twice over.
pub const PEER_BURST: u32 = 4_096;
pub const PEER_PER_SECOND: u32 = 500;

/// The bytes that may wait to be checked for one peer, and to be sent to it.
pub(super) const PEER_BACKLOG_BYTES: usize = 2 << 20;

/// The bytes kept for one more block, in case their channel opens in it.
const EARLY_BYTES: usize = 512 << 10;

/// Nothing in it is known to be genuine, so each peer has its own, and junk displaces only what
/// the same peer sent.
pub struct Inbox {
    peer: PeerId,
    unchecked: Paced,
    early: Backlog,
}

impl Inbox {
    pub fn new(peer: PeerId, now: Instant) -> Self {
        let allowance = Allowance::new(PEER_BURST, PEER_PER_SECOND, now);
        let unchecked = Paced::new(PEER_BACKLOG_BYTES, allowance);
        Inbox { peer, unchecked, early: Backlog::new(EARLY_BYTES) }
    }

    /// Queues a notification, at the cost of a copy. Fails if it is no message at all.
    pub fn receive(&mut self, bytes: &[u8]) -> Result<(), Refusal> {
        let message = decode::<Message>(bytes).ok_or(Refusal::MalformedPayload)?;
        self.unchecked.push(Arc::new(message));
        Ok(())
    }

    /// Gives the relay as many messages as the peer's allowance covers. Fails only for what no
    /// honest peer would send, whatever its version or its best block.
    pub fn check(&mut self, relay: &Relay, now: Instant) -> Result<(), Refusal> {
        while let Some(message) = self.unchecked.pop(now) {
            match relay.take(message.clone(), Some(self.peer), now) {
                Err(Refusal::NoChannel) => self.early.push(message),
                Err(junk @ (Refusal::TooLarge | Refusal::MalformedSignature)) => return Err(junk),
                _ => {}
            }
        }
        Ok(())
    }

    /// How long it is until `check` has something to do, if any message is waiting.
    pub fn wait(&self, now: Instant) -> Option<Duration> {
        self.unchecked.wait(now)
    }

    /// Gives each message that came before its channel a second and last try, which the allowance
    /// that it spent on the first pays for.
    pub fn retry_early(&mut self, relay: &Relay, now: Instant) {
        while let Some(message) = self.early.pop() {
            let _ = relay.take(message, Some(self.peer), now);
        }
    }
}
