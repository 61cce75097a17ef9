//! How a match ends: who gets the stakes, and why.

use crate::Seat;
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use scale_info::TypeInfo;

/// Who gets the stakes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub enum Verdict {
    /// This player takes both.
    Win(Seat),
    /// The game was drawn: each stake goes back.
    Draw,
    /// The match counts for nothing: each stake goes back.
    Refund,
}

/// Why a match ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
#[non_exhaustive]
pub enum Reason {
    /// The match was called off before both had paid, or a player who had sought it never came.
    Cancelled,
    /// A player resigned.
    Resignation,
    /// The players agreed a draw.
    Agreement,
    /// A player ran out of time.
    Timeout,
    /// Both players ran out of time.
    Abandoned,
    /// The chain found the match inconsistent.
    Failed,
    /// The game was played out and counted.
    Score,
    /// The game reached its greatest length.
    MoveLimit,
    /// A king was mated.
    Checkmate,
    /// The player to move had no legal move.
    Stalemate,
    /// Neither player had the material to mate.
    InsufficientMaterial,
    /// A player ran out of time, but the other had no material to mate with.
    TimeoutVsInsufficientMaterial,
    /// A draw was claimed because the position had occurred three times.
    ThreefoldRepetition,
    /// The position occurred five times.
    FivefoldRepetition,
    /// A draw was claimed after 50 moves without a capture or a pawn move.
    FiftyMoves,
    /// 75 moves went by without a capture or a pawn move.
    SeventyFiveMoves,
    /// A whole fleet was sunk.
    FleetSunk,
    /// The player who would have won did not open their commitment in time.
    NoOpening,
    /// The loser's opening did not match their commitment.
    FalseOpening,
    /// The loser gave a false feedback.
    FalseFeedback,
    /// The loser disputed feedbacks that were true.
    BaselessDispute,
    /// The loser had committed to a code that the game does not allow.
    IllegalCode,
    /// The loser answered a shot with a proof that does not match their commitment.
    FalseProof,
    /// The loser answered with more misses than their board has water.
    TooManyMisses,
    /// The loser answered with more hits on a ship than it is long.
    TooManyHits,
    /// The loser had committed to a fleet that the game does not allow.
    IllegalFleet,
}

impl Reason {
    /// Whether the loser was caught cheating.
    pub fn is_cheat(self) -> bool {
        use Reason::*;
        matches!(
            self,
            FalseOpening
                | FalseFeedback
                | BaselessDispute
                | IllegalCode
                | FalseProof
                | TooManyMisses
                | TooManyHits
                | IllegalFleet
        )
    }
}

/// How a match ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub struct Outcome {
    /// Who gets the stakes.
    pub verdict: Verdict,
    /// Why.
    pub reason: Reason,
}

impl Outcome {
    /// `winner` takes both stakes.
    pub fn win(winner: Seat, reason: Reason) -> Self {
        Outcome { verdict: Verdict::Win(winner), reason }
    }

    /// The game is drawn.
    pub fn draw(reason: Reason) -> Self {
        Outcome { verdict: Verdict::Draw, reason }
    }

    /// The match counts for nothing.
    pub fn refund(reason: Reason) -> Self {
        Outcome { verdict: Verdict::Refund, reason }
    }

    /// `claimant` would have won for the reason `claim`, but never opened their commitment. They
    /// lose, except to an opponent who had timed out and so was not present either.
    pub fn unopened(claimant: Seat, claim: Reason) -> Self {
        match claim {
            Reason::Timeout => Outcome::refund(Reason::NoOpening),
            _ => Outcome::win(!claimant, Reason::NoOpening),
        }
    }

    /// The winner, if there is one.
    pub fn winner(self) -> Option<Seat> {
        match self.verdict {
            Verdict::Win(seat) => Some(seat),
            Verdict::Draw | Verdict::Refund => None,
        }
    }
}
