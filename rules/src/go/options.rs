//! The bounds on a game's options, and the limits that follow from them.

use super::Options;
use crate::Refusal;

impl Options {
    /// The points on the board.
    pub fn points(&self) -> u16 {
        u16::from(self.size).saturating_pow(2)
    }

    /// The move at which play stops, before or after a resumption. Passes count as moves.
    pub fn move_cap(&self, resumed: bool) -> u16 {
        self.points().saturating_mul(if resumed { 4 } else { 3 })
    }

    pub(super) fn check(&self) -> Result<(), Refusal> {
        if !matches!(self.size, 9 | 13 | 19) {
            return Err(Refusal::BoardSizeOutOfBounds);
        }
        if self.komi.unsigned_abs() > self.points().saturating_mul(2) {
            return Err(Refusal::KomiOutOfBounds);
        }
        if !matches!(self.handicap, 0 | 2..=9) {
            return Err(Refusal::HandicapOutOfBounds);
        }
        Ok(())
    }
}
