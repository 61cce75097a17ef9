//! What players send each other, and why the relay may turn it away.

use codec::{Decode, DecodeAll, Encode};
use pallet_games::MAX_TRANSCRIPT_BYTES;
use parlour_rules::channel::{self, ChannelResult};
use parlour_rules::{transcript::Entry, Action, MatchId, Seat};
use parlour_runtime::{AccountId, Hash, Signature};
use polkadot_sdk::*;
use serde::{Deserialize, Serialize};
use sp_runtime::traits::{BlakeTwo256, Hash as _, Verify};

/// The only version of [`Message`] so far.
pub const VERSION: u8 = 1;

/// A signed transcript or result. It is JSON over RPC, and SCALE between nodes.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, Serialize, Deserialize)]
pub struct Message {
    pub version: u8,
    #[serde(rename = "match")]
    pub match_id: MatchId,
    /// Who signed it.
    #[serde(with = "SeatName")]
    pub seat: Seat,
    pub kind: Kind,
    /// The SCALE encoding of the whole transcript, or of a [`ChannelResult`].
    #[serde(with = "sp_core::bytes")]
    pub payload: Vec<u8>,
    /// The SCALE encoding of a [`Signature`].
    #[serde(with = "sp_core::bytes")]
    pub signature: Vec<u8>,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Seat", rename_all = "lowercase")]
enum SeatName {
    Creator,
    Challenger,
}

/// What a message's payload is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[derive(Encode, Decode, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Transcript,
    Result,
}

/// Why a message was not taken. Each number is the error's code over RPC.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Refusal {
    #[error("this node relays only version {VERSION} of the message")]
    UnknownVersion = 7001,
    #[error("the payload is longer than {MAX_TRANSCRIPT_BYTES} bytes")]
    TooLarge = 7002,
    #[error("the payload is not the SCALE encoding of what the message's kind says")]
    MalformedPayload = 7003,
    #[error("the signature is not the SCALE encoding of a MultiSignature")]
    MalformedSignature = 7004,
    #[error("the match has no open channel at this node's best block")]
    NoChannel = 7005,
    #[error("the signature is not that seat's, for this payload, match and chain")]
    BadSignature = 7006,
    #[error("this node holds another transcript from that seat that is at least as long")]
    NotLonger = 7007,
    #[error("this node holds another result from that seat")]
    ResultAlreadyHeld = 7008,
    #[error("that seat is sending too fast")]
    TooFast = 7009,
    #[error("this node can't read the match at its best block")]
    Unreadable = 7010,
}

/// A well-formed message, decoded.
pub(super) struct Reading {
    /// The transcript's length. A result counts as 0.
    pub entries: usize,
    signed: Vec<u8>,
    signature: Signature,
}

impl Reading {
    pub fn is_signed_by(&self, signer: &AccountId) -> bool {
        self.signature.verify(self.signed.as_slice(), signer)
    }
}

impl Message {
    pub(super) fn read(&self, genesis: &Hash) -> Result<Reading, Refusal> {
        if self.version != VERSION {
            return Err(Refusal::UnknownVersion);
        }
        if self.payload.len() > MAX_TRANSCRIPT_BYTES as usize {
            return Err(Refusal::TooLarge);
        }
        let signature = decode(&self.signature).ok_or(Refusal::MalformedSignature)?;
        let (entries, signed) = match self.kind {
            Kind::Transcript => {
                let moves: Vec<Entry<Action>> =
                    decode(&self.payload).ok_or(Refusal::MalformedPayload)?;
                let digest = BlakeTwo256::hash(&self.payload).0;
                (moves.len(), channel::transcript_message(&genesis.0, self.match_id, &digest))
            }
            Kind::Result => {
                let result: ChannelResult =
                    decode(&self.payload).ok_or(Refusal::MalformedPayload)?;
                (0, channel::result_message(&genesis.0, self.match_id, &result))
            }
        };
        Ok(Reading { entries, signed, signature })
    }
}

pub(super) fn decode<T: Decode>(mut bytes: &[u8]) -> Option<T> {
    T::decode_all(&mut bytes).ok()
}
