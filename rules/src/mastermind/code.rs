//! A code as it is committed to, and as it is stored.

use super::{Pegs, MAX_PEGS};
use crate::commitment::{Binding, Hash, Salt};
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use scale_info::TypeInfo;

/// The domain tag of a commitment to a code.
pub const TAG: &[u8] = b"parlour/mastermind/v1";

/// What the maker sends to fix `code`.
pub fn commitment(binding: Binding, code: &[u8], salt: &Salt) -> Hash {
    binding.commit(TAG, code, salt)
}

/// A code or a guess at three bits a peg, the first peg lowest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub(super) struct PackedCode([u8; 3]);

impl PackedCode {
    /// Packs pegs that the options have accepted.
    pub fn new(pegs: &[u8]) -> Self {
        let bits = pegs.iter().rev().fold(0, |bits, colour| (bits << 3) | u32::from(*colour));
        let [low, middle, high, _] = bits.to_le_bytes();
        PackedCode([low, middle, high])
    }

    pub fn unpack(self, pegs: u8) -> Pegs {
        let [low, middle, high] = self.0;
        let bits = u32::from_le_bytes([low, middle, high, 0]);
        (0..pegs.min(MAX_PEGS)).map(|peg| ((bits >> peg.saturating_mul(3)) & 7) as u8).collect()
    }
}
