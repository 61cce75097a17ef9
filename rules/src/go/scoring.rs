//! The count by area.

use super::flood::Flood;
use super::{Bitboard, Board, ByColour, Colour, Score};
use core::cmp::Ordering;

impl Board {
    /// Each colour's stones, and the empty points that reach only them.
    pub fn area(&self) -> ByColour<Bitboard> {
        let empty = self.empty();
        let [black_reach, white_reach] = Colour::BOTH
            .map(|colour| Flood::from_all(&self.stones(colour).neighbours(), &empty).finish());
        ByColour {
            black: self.stones(Colour::Black) | black_reach.without(white_reach),
            white: self.stones(Colour::White) | white_reach.without(black_reach),
        }
    }

    /// The count of the board as it stands, with `komi` in half points.
    pub fn score(&self, komi: i16) -> Score {
        let area = self.area();
        let (black, white) = (area.black.len(), area.white.len());
        let lead = black.cast_signed().saturating_sub(white.cast_signed());
        Score { black, white, margin: lead.saturating_mul(2).saturating_sub(komi) }
    }
}

impl Score {
    /// Who is ahead, unless the count is equal.
    pub fn leader(self) -> Option<Colour> {
        match self.margin.cmp(&0) {
            Ordering::Greater => Some(Colour::Black),
            Ordering::Less => Some(Colour::White),
            Ordering::Equal => None,
        }
    }
}
