//! What a game is waiting for. This is all that the match engine knows of it.

use crate::{Outcome, Seat};
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use scale_info::TypeInfo;

/// Who owes an action.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub enum Owed {
    /// One player.
    By(Seat),
    /// Both, in either order. The step lasts until both have acted.
    ByBoth,
}

impl Owed {
    /// Whether `seat` is among them.
    pub fn includes(self, seat: Seat) -> bool {
        self == Owed::ByBoth || self == Owed::By(seat)
    }

    /// The seats for which `owes` holds, if any.
    pub fn among(owes: impl Fn(Seat) -> bool) -> Option<Owed> {
        match (owes(Seat::Creator), owes(Seat::Challenger)) {
            (true, true) => Some(Owed::ByBoth),
            (true, false) => Some(Owed::By(Seat::Creator)),
            (false, true) => Some(Owed::By(Seat::Challenger)),
            (false, false) => None,
        }
    }
}

/// What a game is waiting for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub enum Status {
    /// An action on the match's clock.
    Turn(Owed),
    /// An action by a player who may first dispute. Their clock rests until the window closes.
    TurnAfterWindow {
        /// Who may dispute, and owes the action.
        seat: Seat,
        /// The dispute window in blocks: the least from the rules, the real one from the chain.
        window: u32,
    },
    /// A reveal in the course of play. It has a deadline of its own, no shorter than a move's.
    Reveal(Owed),
    /// This player has won, provided that they open their commitment in the time for a reveal.
    Proof(Seat),
    /// Play is over, and the outcome stands unless it is disputed within the window.
    Closing {
        /// The outcome if nobody disputes.
        outcome: Outcome,
        /// Who may dispute, or waive the window.
        disputer: Seat,
        /// The dispute window in blocks: the least from the rules, the real one from the chain.
        window: u32,
    },
    /// Nothing: the game has ended.
    Over(Outcome),
}

impl Status {
    /// Who must act, or lose on time.
    pub fn owed(self) -> Option<Owed> {
        match self {
            Status::Turn(owed) | Status::Reveal(owed) => Some(owed),
            Status::TurnAfterWindow { seat, .. } | Status::Proof(seat) => Some(Owed::By(seat)),
            Status::Closing { .. } | Status::Over(_) => None,
        }
    }

    /// Whether `seat` must act, or lose on time.
    pub fn is_owed_by(self, seat: Seat) -> bool {
        self.owed().is_some_and(|owed| owed.includes(seat))
    }

    /// Whether `seat` owes an action or may dispute.
    pub fn may_act(self, seat: Seat) -> bool {
        self.is_owed_by(seat)
            || matches!(self, Status::Closing { disputer, .. } if disputer == seat)
    }

    /// The length of the dispute window that opens with this status, if one does.
    pub fn window(self) -> Option<u32> {
        match self {
            Status::TurnAfterWindow { window, .. } | Status::Closing { window, .. } => Some(window),
            _ => None,
        }
    }

    /// The outcome, once the game has ended.
    pub fn outcome(self) -> Option<Outcome> {
        match self {
            Status::Over(outcome) => Some(outcome),
            _ => None,
        }
    }

    /// Whether play is over, so that it is too late to resign or agree a draw.
    pub fn is_decided(self) -> bool {
        matches!(self, Status::Proof(_) | Status::Closing { .. } | Status::Over(_))
    }
}
