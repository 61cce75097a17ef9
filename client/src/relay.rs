//! The messages of off-chain play, and their way through a node. Nothing that arrives is trusted.

use crate::node::{Bytes, Rpc};
use crate::{Account, Hash, MatchInfo, Result, Signature, Transcript};
use codec::{DecodeAll, Encode};
use parlour_rules::channel::{self, ChannelResult};
use parlour_rules::{MatchId, Seat};
use serde::{Deserialize, Serialize};
use subxt::rpcs::client::{rpc_params, RpcSubscription};

const VERSION: u32 = 1;

/// The chain takes no longer transcript, so a signature of one would be worth nothing.
const MAX_PAYLOAD: usize = 16 * 1024;

/// What a player signs.
pub(crate) enum Content {
    Transcript(Transcript),
    Result(ChannelResult),
}

impl Content {
    pub fn signed_bytes(&self, genesis: &Hash, id: MatchId) -> Vec<u8> {
        match self {
            Content::Transcript(entries) => {
                channel::transcript_message(genesis, id, &channel::digest(entries))
            }
            Content::Result(result) => channel::result_message(genesis, id, result),
        }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Seat", rename_all = "lowercase")]
enum SeatName {
    Creator,
    Challenger,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Kind {
    Transcript,
    Result,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Message {
    version: u32,
    #[serde(rename = "match")]
    id: MatchId,
    #[serde(with = "SeatName")]
    pub seat: Seat,
    kind: Kind,
    payload: Bytes,
    signature: Bytes,
}

impl Message {
    pub fn sign(by: &Account, genesis: &Hash, id: MatchId, seat: Seat, what: &Content) -> Message {
        let (kind, payload) = match what {
            Content::Transcript(entries) => (Kind::Transcript, entries.encode()),
            Content::Result(result) => (Kind::Result, result.encode()),
        };
        let signature = Bytes(by.sign(&what.signed_bytes(genesis, id)).encode());
        Message { version: VERSION, id, seat, kind, payload: Bytes(payload), signature }
    }

    /// What it says, if the signer of its seat in this match did sign that.
    pub fn open(&self, genesis: &Hash, info: &MatchInfo) -> Option<(Content, Signature)> {
        let payload = &mut self.payload.0.as_slice();
        if self.version != VERSION || payload.len() > MAX_PAYLOAD {
            return None;
        }
        let content = match self.kind {
            Kind::Transcript => Content::Transcript(Transcript::decode_all(payload).ok()?),
            Kind::Result => Content::Result(ChannelResult::decode_all(payload).ok()?),
        };
        let signature = Signature::decode_all(&mut self.signature.0.as_slice()).ok()?;
        let signer = info.player(self.seat)?.signer();
        let is_signed = signature.verify(&content.signed_bytes(genesis, info.id), &signer);
        is_signed.then_some((content, signature))
    }

    pub async fn send(&self, rpc: &Rpc) -> Result<()> {
        rpc.request::<serde::de::IgnoredAny>("relay_send", rpc_params![self]).await.map(drop)
    }
}

/// The messages that a node relays for one match.
pub(crate) struct Inbox {
    id: MatchId,
    messages: Option<RpcSubscription<serde_json::Value>>,
}

impl Inbox {
    pub fn new(id: MatchId) -> Inbox {
        Inbox { id, messages: None }
    }

    /// Subscribes, unless it has. A node that won't is like an opponent who is silent.
    pub async fn open(&mut self, rpc: &Rpc) {
        if self.messages.is_none() {
            let params = rpc_params![self.id];
            self.messages =
                rpc.subscribe("relay_subscribe", params, "relay_unsubscribe").await.ok();
        }
    }

    /// Waits for the next message. None if it is malformed, or the inbox must be opened again.
    pub async fn next(&mut self) -> Option<Message> {
        let Some(messages) = &mut self.messages else { return std::future::pending().await };
        match messages.next().await {
            Some(Ok(message)) => serde_json::from_value(message).ok(),
            _ => {
                self.messages = None;
                None
            }
        }
    }
}
