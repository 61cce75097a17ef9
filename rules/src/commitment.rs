//! Hashes that fix a secret now and prove it later. `docs/commitments.md` gives their bytes.

use crate::{MatchId, Seat};
use codec::Encode;

/// A blake2-256 hash.
pub type Hash = [u8; 32];

/// Random bytes that keep a small secret from being found by trying every value.
pub type Salt = [u8; 32];

/// The blake2-256 hash of the parts, laid end to end.
pub fn hash(parts: &[&[u8]]) -> Hash {
    let mut state = blake2b_simd::Params::new().hash_length(32).to_state();
    for part in parts {
        state.update(part);
    }
    state.finalize().as_bytes().first_chunk().copied().unwrap_or_default()
}

/// Where a commitment is made. It opens nowhere else, so copying one gains nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Binding {
    /// The match.
    pub match_id: MatchId,
    /// The player who commits.
    pub seat: Seat,
    /// The round, from 0. Always 0 for a secret that lasts the whole match.
    pub round: u8,
}

impl Binding {
    /// Commits to `secret`. No domain `tag` is a prefix of another, and each ends in its version.
    pub fn commit(&self, tag: &[u8], secret: &[u8], salt: &Salt) -> Hash {
        (self.match_id, self.seat, self.round)
            .using_encoded(|place| hash(&[tag, place, secret, salt]))
    }
}
