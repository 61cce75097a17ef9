//! The record of one round, and what it proves once the code is known.

use super::code::PackedCode;
use super::feedback::PackedFeedback;
use super::{commitment, feedback, Feedback, Options, Pegs, Row, MAX_GUESSES, MAX_PEGS};
use crate::commitment::{Binding, Hash, Salt};
use crate::{BoundedVec, ConstU32, MatchId, Reason, Refusal, Seat};
use alloc::vec::Vec;
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use scale_info::TypeInfo;

type PerGuess<T> = BoundedVec<T, ConstU32<{ MAX_GUESSES as u32 }>>;

/// A round, which is kept until the next one's commitment so that it can be disputed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub(super) struct Round {
    pub number: u8,
    pub maker: Seat,
    pub commitment: Option<Hash>,
    guesses: PerGuess<PackedCode>,
    feedbacks: PerGuess<PackedFeedback>,
    code: Option<PackedCode>,
}

impl Round {
    pub fn new(number: u8, maker: Seat, commitment: Option<Hash>) -> Self {
        let (guesses, feedbacks) = Default::default();
        Round { number, maker, commitment, guesses, feedbacks, code: None }
    }

    pub fn guess(&mut self, options: &Options, guess: &[u8]) -> Result<(), Refusal> {
        options.check_pegs(guess)?;
        self.guesses.try_push(PackedCode::new(guess)).map_err(|_| Refusal::WrongAction)
    }

    pub fn answer(
        &mut self,
        options: &Options,
        guess: &[u8],
        feedback: Feedback,
    ) -> Result<(), Refusal> {
        options.check_pegs(guess)?;
        if self.guesses.last() != Some(&PackedCode::new(guess)) {
            return Err(Refusal::FeedbackForOtherGuess);
        }
        options.check_feedback(guess, feedback)?;
        self.feedbacks.try_push(PackedFeedback::new(feedback)).map_err(|_| Refusal::WrongAction)
    }

    /// Records the code if it opens the commitment and is legal. If not, names the cheat.
    pub fn open(
        &mut self,
        options: &Options,
        match_id: MatchId,
        code: &[u8],
        salt: &Salt,
    ) -> Result<Option<Reason>, Refusal> {
        if code.len() > usize::from(MAX_PEGS) {
            return Err(Refusal::WrongPegCount);
        }
        let binding = Binding { match_id, seat: self.maker, round: self.number };
        let opens = self.commitment == Some(commitment(binding, code, salt));
        match (opens, options.check_pegs(code)) {
            (true, Ok(())) => {
                self.code = Some(PackedCode::new(code));
                Ok(None)
            }
            (true, Err(_)) => Ok(Some(Reason::IllegalCode)),
            (false, Ok(())) => Ok(Some(Reason::FalseOpening)),
            (false, Err(bad_input)) => Err(bad_input),
        }
    }

    /// Whether the maker has said that the last guess was the code.
    pub fn is_broken(&self, options: &Options) -> bool {
        self.feedbacks.last().is_some_and(|last| last.unpack().exact == options.pegs)
    }

    pub fn is_played_out(&self, options: &Options) -> bool {
        self.is_broken(options) || self.feedbacks.len() >= usize::from(options.guesses)
    }

    /// What the maker scores.
    pub fn points(&self, options: &Options) -> u8 {
        let bonus = if self.is_broken(options) { 0 } else { options.bonus };
        (self.guesses.len() as u8).saturating_add(bonus)
    }

    /// Whether the revealed code shows any feedback to be false.
    pub fn has_lie(&self, options: &Options) -> bool {
        (0..self.feedbacks.len()).any(|index| self.is_lie(options, index))
    }

    /// Whether the revealed code shows any of these feedbacks to be false.
    pub fn has_lie_among(&self, options: &Options, indices: &[u8]) -> Result<bool, Refusal> {
        if indices.is_empty() || indices.len() > usize::from(MAX_GUESSES) {
            return Err(Refusal::DisputeMalformed);
        }
        for (place, index) in indices.iter().enumerate() {
            if usize::from(*index) >= self.feedbacks.len() {
                return Err(Refusal::DisputeIndexOutOfRange);
            }
            if indices.iter().take(place).any(|earlier| earlier == index) {
                return Err(Refusal::DisputeMalformed);
            }
        }
        Ok(indices.iter().any(|index| self.is_lie(options, usize::from(*index))))
    }

    fn is_lie(&self, options: &Options, index: usize) -> bool {
        match (self.code(options), self.guesses.get(index), self.feedbacks.get(index)) {
            (Some(code), Some(guess), Some(given)) => {
                given.unpack() != feedback(&code, &guess.unpack(options.pegs))
            }
            _ => false,
        }
    }

    pub fn code(&self, options: &Options) -> Option<Pegs> {
        self.code.map(|code| code.unpack(options.pegs))
    }

    pub fn last_guess(&self, options: &Options) -> Pegs {
        self.guesses.last().map(|guess| guess.unpack(options.pegs)).unwrap_or_default()
    }

    pub fn rows(&self, options: &Options) -> Vec<Row> {
        let row = |(index, guess): (usize, &PackedCode)| Row {
            guess: guess.unpack(options.pegs),
            feedback: self.feedbacks.get(index).map(|given| given.unpack()),
        };
        self.guesses.iter().enumerate().map(row).collect()
    }
}
