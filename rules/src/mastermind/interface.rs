//! What goes into a game of Mastermind and what comes out.

use crate::commitment::{Hash, Salt};
use crate::{BySeat, Seat};
use alloc::vec::Vec;
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use scale_info::TypeInfo;

/// The options of a game of Mastermind. The player who starts makes the first code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub struct Options {
    /// The pegs in a code: 2 to 8.
    pub pegs: u8,
    /// The colours to choose from: 2 to 8.
    pub colours: u8,
    /// The rounds, after each of which the roles swap: even, from 2 to 16.
    pub rounds: u8,
    /// The guesses in a round: 1 to 24.
    pub guesses: u8,
    /// What the maker of an unbroken code scores on top: 0 to 24.
    pub bonus: u8,
    /// The fewest blocks after a reveal in which the breaker may dispute: 5 to 259,200. A longer
    /// clock makes the window as long as the breaker has for a move.
    pub dispute_window: u32,
    /// Whether the chain checks every feedback at the reveal, so that there is no window.
    pub strict: bool,
}

impl Default for Options {
    fn default() -> Self {
        Options {
            pegs: 4,
            colours: 6,
            rounds: 4,
            guesses: 12,
            bonus: 6,
            dispute_window: 90,
            strict: false,
        }
    }
}

/// A code or a guess: one colour for each peg, counting from 0.
pub type Pegs = Vec<u8>;

/// The maker's answer to a guess.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub struct Feedback {
    /// The pegs of the right colour in the right place.
    pub exact: u8,
    /// The other pegs of a right colour.
    pub misplaced: u8,
}

/// Something that a player does.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub enum Action {
    /// The maker fixes a code, which starts a round.
    Commit(Hash),
    /// The breaker guesses.
    Guess(Pegs),
    /// The maker answers the last guess.
    Feedback {
        /// The guess that is being answered.
        guess: Pegs,
        /// The answer.
        feedback: Feedback,
    },
    /// The maker opens the code.
    Reveal {
        /// The code.
        code: Pegs,
        /// The salt that it was committed with.
        salt: Salt,
    },
    /// The breaker says that at least one of the feedbacks with these indices, from 0, was false.
    Dispute(Vec<u8>),
}

/// Something that happened in a game of Mastermind.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub enum Report {
    /// A code was committed.
    RoundStarted {
        /// The round, from 0.
        round: u8,
        /// Who made the code.
        maker: Seat,
        /// Who tries to break it.
        breaker: Seat,
    },
    /// The breaker guessed.
    Guessed(Pegs),
    /// The maker answered.
    Answered(Feedback),
    /// The maker opened their commitment to this code.
    Revealed(Pegs),
    /// A round was scored.
    RoundEnded {
        /// The round, from 0.
        round: u8,
        /// Whether the code was broken.
        broken: bool,
        /// What the maker scored.
        points: u8,
        /// Both totals.
        scores: BySeat<u16>,
    },
    /// The breaker disputed the feedbacks with these indices.
    Disputed(Vec<u8>),
}

/// A guess, and its answer once given.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub struct Row {
    /// The guess.
    pub guess: Pegs,
    /// The answer.
    pub feedback: Option<Feedback>,
}

/// A Mastermind position. It shows a round from its commitment until the next one's.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub struct View {
    /// The game's options.
    pub options: Options,
    /// The round shown, from 0.
    pub round: u8,
    /// Who makes that round's code.
    pub maker: Seat,
    /// The maker's commitment, once made.
    pub commitment: Option<Hash>,
    /// That round's guesses.
    pub rows: Vec<Row>,
    /// That round's code, once revealed.
    pub code: Option<Pegs>,
    /// Both totals.
    pub scores: BySeat<u16>,
}

/// What a player may do.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub enum Legal {
    /// Commit a code.
    Commit {
        /// The round that the commitment is for.
        round: u8,
        /// Whether they may dispute the last round instead.
        may_dispute: bool,
    },
    /// Guess any code.
    Guess,
    /// Answer this guess.
    Feedback(Pegs),
    /// Open their code.
    Reveal {
        /// The round that the code was committed for.
        round: u8,
    },
    /// Nothing but settle the match, or dispute its last round.
    Settle {
        /// Whether the dispute window is still open.
        may_dispute: bool,
    },
}
