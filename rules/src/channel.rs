//! The bytes that players sign in off-chain play. `docs/off-chain.md` gives test vectors.

use crate::commitment::{hash, Hash};
use crate::transcript::Entry;
use crate::{MatchId, Outcome};
use alloc::vec::Vec;
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use scale_info::TypeInfo;

/// The domain tag of a signed transcript.
pub const TRANSCRIPT_TAG: &[u8] = b"parlour/transcript/v1";

/// The domain tag of a signed result.
pub const RESULT_TAG: &[u8] = b"parlour/result/v1";

/// How a finished transcript ends. Both players sign it to be paid in one transaction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub struct ChannelResult {
    /// Who won, and why.
    pub outcome: Outcome,
    /// How many game actions the transcript has.
    pub turns: u32,
    /// The transcript's digest, against which anyone can check a published record.
    pub transcript: Hash,
}

/// The blake2-256 hash of a transcript's SCALE encoding.
pub fn digest<Action: Encode>(entries: &[Entry<Action>]) -> Hash {
    entries.using_encoded(|bytes| hash(&[bytes]))
}

/// What the author of a transcript's last entry signs, given the transcript's [`digest`].
pub fn transcript_message(genesis_hash: &[u8], match_id: MatchId, digest: &Hash) -> Vec<u8> {
    [TRANSCRIPT_TAG, genesis_hash, &match_id.to_le_bytes(), digest].concat()
}

/// What a player signs to agree to a result.
pub fn result_message(genesis_hash: &[u8], match_id: MatchId, result: &ChannelResult) -> Vec<u8> {
    [RESULT_TAG, genesis_hash, &match_id.to_le_bytes(), &result.encode()].concat()
}
