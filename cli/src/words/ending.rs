//! How a match ended, and where the stakes went.

use super::subject;
use parlour_client::{Chip, MatchInfo};
use parlour_rules::{Outcome, Reason, Seat, Verdict};

pub fn ending(info: &MatchInfo, outcome: Outcome, stake: Chip, viewer: Option<Seat>) -> String {
    let why = reason(outcome.reason);
    match outcome.verdict {
        Verdict::Win(seat) if stake == Chip::ZERO => {
            format!("{} won: {why}.", subject(info, seat, viewer))
        }
        Verdict::Win(seat) => format!("{} won {stake}: {why}.", subject(info, seat, viewer)),
        Verdict::Draw => format!("Drawn: {why}. Each stake went back."),
        // Only the player who waited on a seek is let off so, and they are its match's creator.
        Verdict::Refund if outcome.reason == Reason::Cancelled && !info.is_unpaid() => {
            let absent = subject(info, Seat::Creator, viewer);
            format!("{absent} never came to the toss, so there is no result. Each stake went back.")
        }
        Verdict::Refund => format!("No result: {why}. Any stake went back."),
    }
}

pub(super) fn reason(reason: Reason) -> &'static str {
    match reason {
        Reason::Cancelled => "the match was cancelled",
        Reason::Resignation => "resignation",
        Reason::Agreement => "both agreed",
        Reason::Timeout => "time ran out",
        Reason::Abandoned => "both ran out of time",
        Reason::Failed => "the chain found the match inconsistent",
        Reason::Score => "the points were counted",
        Reason::MoveLimit => "the game reached its greatest length",
        Reason::Checkmate => "checkmate",
        Reason::Stalemate => "stalemate",
        Reason::InsufficientMaterial => "neither side can mate",
        Reason::TimeoutVsInsufficientMaterial => "time ran out, but the other side can't mate",
        Reason::ThreefoldRepetition => "threefold repetition",
        Reason::FivefoldRepetition => "fivefold repetition",
        Reason::FiftyMoves => "the 50-move rule",
        Reason::SeventyFiveMoves => "the 75-move rule",
        Reason::FleetSunk => "the whole fleet was sunk",
        Reason::NoOpening => "a secret was not revealed in time",
        Reason::FalseOpening => "a reveal did not match its commitment",
        Reason::FalseFeedback => "a feedback was false",
        Reason::BaselessDispute => "a true feedback was disputed",
        Reason::IllegalCode => "a code broke the rules",
        Reason::FalseProof => "the answer to a shot was false",
        Reason::TooManyMisses => "more misses were claimed than the fleet allows",
        Reason::TooManyHits => "a ship took more hits than it is long",
        Reason::IllegalFleet => "a fleet broke the rules",
        _ => "the rules ended the game",
    }
}
