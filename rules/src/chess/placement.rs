//! Where the pieces stand, in 32 bytes.

use super::Square;
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use cozy_chess::{BitBoard, Board, Color, Piece};
use scale_info::TypeInfo;

/// Four bits for each square, kept as four sets of squares with `A1` as the lowest bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub struct Placement {
    /// Black's pieces.
    black: u64,
    /// Pawns, bishops and queens.
    diagonal: u64,
    /// Knights, bishops and kings.
    minor: u64,
    /// Rooks, queens and kings.
    straight: u64,
}

impl Placement {
    /// The pieces of `board`.
    pub fn of(board: &Board) -> Self {
        let [pawns, knights, bishops, rooks, queens, kings] =
            Piece::ALL.map(|piece| board.pieces(piece).0);
        Placement {
            black: board.colors(Color::Black).0,
            diagonal: pawns | bishops | queens,
            minor: knights | bishops | kings,
            straight: rooks | queens | kings,
        }
    }

    /// What stands on `square`.
    pub fn get(&self, square: cozy_chess::Square) -> Option<(Piece, Color)> {
        let has = |set| BitBoard(set).has(square);
        let piece = match (has(self.diagonal), has(self.minor), has(self.straight)) {
            (true, false, false) => Piece::Pawn,
            (false, true, false) => Piece::Knight,
            (true, true, false) => Piece::Bishop,
            (false, false, true) => Piece::Rook,
            (true, false, true) => Piece::Queen,
            (false, true, true) => Piece::King,
            (false, false, false) | (true, true, true) => return None,
        };
        Some((piece, if has(self.black) { Color::Black } else { Color::White }))
    }

    /// Carries the piece on `from` to the empty square `to`.
    pub fn carry(&mut self, from: Square, to: Square) {
        let (from, to) = (from.to_cozy().bitboard().0, to.to_cozy().bitboard().0);
        for set in [&mut self.black, &mut self.diagonal, &mut self.minor, &mut self.straight] {
            if *set & from != 0 {
                *set ^= from | to;
            }
        }
    }
}
