//! The bounds of the options, and what the options allow in turn.

use super::{is_possible, Feedback, Options};
use crate::Refusal;
use core::ops::RangeInclusive;

/// The most pegs in a code.
pub const MAX_PEGS: u8 = 8;

/// The most colours in a game.
pub const MAX_COLOURS: u8 = 8;

/// The most rounds in a game.
pub const MAX_ROUNDS: u8 = 16;

/// The most guesses in a round.
pub const MAX_GUESSES: u8 = 24;

const MAX_BONUS: u8 = 24;
const DISPUTE_WINDOWS: RangeInclusive<u32> = 5..=259_200;

impl Options {
    pub(super) fn check(&self) -> Result<(), Refusal> {
        if !(2..=MAX_PEGS).contains(&self.pegs) {
            Err(Refusal::PegsOutOfBounds)
        } else if !(2..=MAX_COLOURS).contains(&self.colours) {
            Err(Refusal::ColoursOutOfBounds)
        } else if !(2..=MAX_ROUNDS).contains(&self.rounds) || !self.rounds.is_multiple_of(2) {
            Err(Refusal::RoundsOutOfBounds)
        } else if !(1..=MAX_GUESSES).contains(&self.guesses) {
            Err(Refusal::GuessesOutOfBounds)
        } else if self.bonus > MAX_BONUS {
            Err(Refusal::BonusOutOfBounds)
        } else if !DISPUTE_WINDOWS.contains(&self.dispute_window) {
            Err(Refusal::DisputeWindowOutOfBounds)
        } else {
            Ok(())
        }
    }

    /// Refuses a code or a guess that this game does not allow.
    pub fn check_pegs(&self, pegs: &[u8]) -> Result<(), Refusal> {
        if pegs.len() != usize::from(self.pegs) {
            Err(Refusal::WrongPegCount)
        } else if pegs.iter().any(|colour| *colour >= self.colours) {
            Err(Refusal::ColourOutOfRange)
        } else {
            Ok(())
        }
    }

    /// Refuses a feedback that no code of this game could give to `guess`.
    pub fn check_feedback(&self, guess: &[u8], feedback: Feedback) -> Result<(), Refusal> {
        if feedback.exact.saturating_add(feedback.misplaced) > self.pegs {
            Err(Refusal::FeedbackOutOfRange)
        } else if !is_possible(guess, self.colours, feedback) {
            Err(Refusal::ImpossibleFeedback)
        } else {
            Ok(())
        }
    }
}
