//! Counts repetitions exactly (FIDE 9.2.3), by taking moves back. There is no hash to collide.

use super::{placement::Placement, Square};
use crate::{BoundedVec, ConstU32};
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use scale_info::TypeInfo;

/// The moves since the last capture, pawn move, loss of a castling right or lapse of a legal
/// en passant capture. No earlier position can occur again, and the positions along the trail
/// differ only in where the pieces stand and who is to move. The 75-move rule bounds its length.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub struct Trail(BoundedVec<(Square, Square), ConstU32<150>>);

impl Trail {
    /// Forgets every earlier position.
    pub fn clear(&mut self) {
        self.0.clear();
    }

    /// Adds a reversible move.
    pub fn push(&mut self, from: Square, to: Square) {
        // Only a damaged state gets here with a full trail.
        if self.0.try_push((from, to)).is_err() {
            self.clear();
        }
    }

    /// How often the position at the end of the trail has occurred, this time included.
    pub fn occurrences(&self, now: Placement) -> u8 {
        let mut earlier = now;
        let mut count = 1_u8;
        for both_players in self.0.rchunks_exact(2) {
            for &(from, to) in both_players.iter().rev() {
                earlier.carry(to, from);
            }
            count = count.saturating_add(u8::from(earlier == now));
        }
        count
    }
}
