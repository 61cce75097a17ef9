//! A game action that its player signs and somebody else sends. `docs/carrier.md` gives test vectors.

use crate::{Action, MatchId};
use alloc::vec::Vec;
use codec::{Decode, DecodeWithMemTracking, Encode};
use scale_info::TypeInfo;

/// The domain tag of a carried action.
pub const TAG: &[u8] = b"parlour/carried/v1";

/// The blocks after its anchor in which a carried action is valid.
pub const LIFETIME: u32 = 16;

/// The longest encoding of an action that can be carried. Every legal one is shorter.
pub const MAX_ACTION_BYTES: usize = 1_024;

/// A signed game action.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub struct Carried {
    /// The match.
    pub id: MatchId,
    /// The turn that the action is for.
    pub turn: u32,
    /// The action.
    pub action: Action,
    /// The number of the block in which the player saw the position.
    pub anchor: u32,
    /// The sr25519 key of the player, or their play key.
    pub signer: [u8; 32],
    /// Its signature of [`Carried::message`].
    pub signature: [u8; 64],
}

impl Carried {
    /// What the signature covers, on the chain where the anchor has this hash. It names the
    /// carrier's account, or a stranger could send a copy first and leave that carrier paying in vain.
    pub fn message(&self, genesis_hash: &[u8], anchor_hash: &[u8], carrier: &[u8; 32]) -> Vec<u8> {
        let subject = (self.id, self.turn, &self.action).encode();
        [TAG, genesis_hash, anchor_hash, carrier, &subject].concat()
    }
}
