//! The true answer to a guess, and the answers that could be true.

use super::{Feedback, MAX_COLOURS, MAX_PEGS};
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use scale_info::TypeInfo;

/// How many pegs there are of each colour.
type Tally = [u8; MAX_COLOURS as usize];

fn tally(pegs: impl Iterator<Item = u8>) -> Tally {
    let mut tally = Tally::default();
    for colour in pegs {
        if let Some(count) = tally.get_mut(usize::from(colour)) {
            *count = count.saturating_add(1);
        }
    }
    tally
}

/// The true answer to `guess`. Both it and `code` must be codes that the game allows.
pub fn feedback(code: &[u8], guess: &[u8]) -> Feedback {
    let exact = code.iter().zip(guess).filter(|(ours, theirs)| ours == theirs).count() as u8;
    let shared = tally(code.iter().copied())
        .into_iter()
        .zip(tally(guess.iter().copied()))
        .map(|(ours, theirs)| ours.min(theirs))
        .fold(0, u8::saturating_add);
    Feedback { exact, misplaced: shared.saturating_sub(exact) }
}

/// Whether some code in `colours` colours gives this answer to `guess`.
///
/// It tries each choice of the exact pegs, of which there are 70 at most.
pub fn is_possible(guess: &[u8], colours: u8, feedback: Feedback) -> bool {
    if guess.len() > usize::from(MAX_PEGS) {
        return false;
    }
    (0..1u16 << guess.len()).filter(|exact| exact.count_ones() == u32::from(feedback.exact)).any(
        |exact| {
            let rest = guess.iter().enumerate().filter(|(peg, _)| (exact >> peg) & 1 == 0);
            can_misplace(tally(rest.map(|(_, colour)| *colour)), colours, feedback.misplaced)
        },
    )
}

/// Whether a code that differs from these guessed pegs in every place can share `misplaced` of them.
///
/// It shares fewest by showing the rarest colour wherever it may, and one other colour in that
/// colour's places. It shares most by rearranging the pegs, which the commonest colour limits.
/// Changing one peg changes the count by one at most, so every count in between occurs too.
fn can_misplace(guessed: Tally, colours: u8, misplaced: u8) -> bool {
    let pegs = guessed.into_iter().fold(0, u8::saturating_add);
    let rarest = guessed.into_iter().take(colours.into()).min().unwrap_or(0);
    let commonest = guessed.into_iter().max().unwrap_or(0);
    let fewest = rarest.saturating_mul(2);
    let most = pegs.saturating_sub(commonest).saturating_mul(2).min(pegs);
    (fewest..=most).contains(&misplaced)
}

/// A feedback in one byte: the exact count in the high half, the misplaced count in the low.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub(super) struct PackedFeedback(u8);

impl PackedFeedback {
    /// Packs a feedback that the options have accepted.
    pub fn new(feedback: Feedback) -> Self {
        PackedFeedback((feedback.exact << 4) | feedback.misplaced)
    }

    pub fn unpack(self) -> Feedback {
        Feedback { exact: self.0 >> 4, misplaced: self.0 & 0xf }
    }
}
