//! What goes into a game of chess and what comes out.

use super::Square;
use crate::Seat;
use alloc::{string::String, vec::Vec};
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use scale_info::TypeInfo;

/// Chess has no options. The player who starts has White.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub struct Options;

/// What a pawn becomes on the last rank.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
#[allow(missing_docs)]
pub enum Promotion {
    Queen,
    Rook,
    Bishop,
    Knight,
}

/// A move. Castling is the king's move of two squares, such as `E1` to `G1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub struct Move {
    /// Where the piece stands.
    pub from: Square,
    /// Where it goes.
    pub to: Square,
    /// What it becomes, if it is a pawn that reaches the last rank.
    pub promotion: Option<Promotion>,
}

/// Something that the player to move does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub enum Action {
    /// Makes a move.
    Move(Move),
    /// Claims a draw by threefold repetition or the 50-move rule, in the position as it stands.
    ClaimDraw,
    /// Makes a move and claims such a draw in the position that it gives.
    MoveAndClaimDraw(Move),
}

/// Something that happened in a game of chess.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub enum Report {
    /// A move was made.
    Moved(Move),
    /// A draw was rightly claimed.
    DrawClaimed,
}

/// A chess position.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub struct View {
    /// Who has White.
    pub white: Seat,
    /// The position, with an en passant square only if that capture is legal.
    pub fen: String,
    /// The moves made so far by both players together.
    pub plies: u16,
    /// The move that gave this position.
    pub last_move: Option<Move>,
    /// Whether the player to move is in check.
    pub in_check: bool,
    /// How often this position has occurred, this time included.
    pub occurrences: u8,
    /// Whether it has occurred three times, or follows 50 moves without a capture or a pawn move.
    pub draw_claimable: bool,
}

/// What the player to move may do.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub struct Legal {
    /// Every legal move.
    pub moves: Vec<Move>,
    /// Whether a draw can be claimed as the position stands.
    pub claim_draw: bool,
    /// The moves with which a draw can be claimed.
    pub claim_draw_with: Vec<Move>,
}
