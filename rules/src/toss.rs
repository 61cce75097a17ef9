//! The toss for who starts. It is fair as long as either player's secret is random.

use crate::commitment::{Binding, Hash, Salt};
use crate::{BySeat, MatchId, Seat};

/// The domain tag of a toss commitment.
pub const TAG: &[u8] = b"parlour/toss/v1";

/// A player's share of the toss.
pub type Secret = [u8; 32];

/// What `seat` sends as their commitment.
pub fn commitment(match_id: MatchId, seat: Seat, secret: &Secret, salt: &Salt) -> Hash {
    Binding { match_id, seat, round: 0 }.commit(TAG, secret, salt)
}

/// Who starts: the creator if the XOR of the secrets' first bytes is even.
pub fn first(secrets: &BySeat<Secret>) -> Seat {
    if (secrets.creator[0] ^ secrets.challenger[0]) & 1 == 0 {
        Seat::Creator
    } else {
        Seat::Challenger
    }
}
