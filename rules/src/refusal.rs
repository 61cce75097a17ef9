//! Why the rules turn an action or an option down.

use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use core::fmt;
use scale_info::TypeInfo;

/// Declares the enum so that each variant's doc comment is also its message.
macro_rules! refusals {
    ($($(#[doc = $line:literal])+ $name:ident,)+) => {
        /// Why the rules turned something down. A refusal changes nothing and forfeits nothing.
        ///
        /// `pallet-games` has an error of the same name for each.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, TypeInfo)]
        #[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen)]
        #[non_exhaustive]
        pub enum Refusal {
            $($(#[doc = $line])+ $name,)+
        }

        impl Refusal {
            /// Every refusal.
            pub const ALL: &'static [Refusal] = &[$(Refusal::$name),+];

            /// The refusal in a player's words.
            pub fn message(self) -> &'static str {
                match self {
                    $(Refusal::$name => concat!($($line),+).trim_start(),)+
                }
            }
        }
    };
}

refusals! {
    /// It is not your turn.
    NotYourTurn,
    /// The game is over.
    GameOver,
    /// That action belongs to another game than this match's.
    WrongGame,
    /// The game is waiting for another kind of action.
    WrongAction,
    /// That move is not legal in this position.
    IllegalMove,
    /// A draw offer already stands.
    DrawAlreadyOffered,
    /// Your opponent has no draw offer standing.
    NoDrawOffer,
    /// Only games without secrets, such as chess and Go, can be played off chain.
    NotAnOffChainGame,
    /// The transcript is longer than any game can be.
    TranscriptTooLong,
    /// A pawn that reaches the last rank must name the piece that it becomes.
    PromotionMissing,
    /// Only a pawn that reaches the last rank can be promoted.
    PromotionNotAllowed,
    /// No draw can be claimed: the position has not occurred three times, nor does it follow 50
    /// moves without a capture or a pawn move.
    NoDrawToClaim,
    /// A Go board has 9, 13 or 19 lines.
    BoardSizeOutOfBounds,
    /// Komi is given in half points, and can't exceed the points on the board either way.
    KomiOutOfBounds,
    /// A handicap is 0, or 2 to 9 stones.
    HandicapOutOfBounds,
    /// That point is off the board.
    PointOffBoard,
    /// That point is occupied.
    PointOccupied,
    /// That move would leave your own stones without a liberty.
    Suicide,
    /// That move would repeat an earlier position (ko or superko).
    Repetition,
    /// Dead stones are being marked: name them, or resume play.
    MarkingInProgress,
    /// Dead stones are marked, and play is resumed, only after play has stopped.
    NotMarking,
    /// The dead stones include an empty point.
    DeadPointEmpty,
    /// The dead stones include only part of a group.
    DeadGroupIncomplete,
    /// The dead stones name a point twice.
    DeadPointRepeated,
    /// The list of dead stones is longer than the board has points.
    DeadListTooLong,
    /// Play has been resumed once already.
    AlreadyResumed,
    /// A code has 2 to 8 pegs.
    PegsOutOfBounds,
    /// A game has 2 to 8 colours.
    ColoursOutOfBounds,
    /// A game has an even number of rounds, from 2 to 16.
    RoundsOutOfBounds,
    /// A round allows 1 to 24 guesses.
    GuessesOutOfBounds,
    /// The bonus for an unbroken code is at most 24 points.
    BonusOutOfBounds,
    /// A dispute window lasts from 5 blocks to 3 days.
    DisputeWindowOutOfBounds,
    /// That is not the number of pegs in this game's codes.
    WrongPegCount,
    /// That colour is not in this game. Colours count from 0.
    ColourOutOfRange,
    /// The feedback is for another guess than the last one.
    FeedbackForOtherGuess,
    /// The feedback counts more pegs than a code has.
    FeedbackOutOfRange,
    /// No code could give that feedback to that guess.
    ImpossibleFeedback,
    /// There is no revealed round for you to dispute.
    NothingToDispute,
    /// The dispute window has closed.
    DisputeTooLate,
    /// A dispute names at least one feedback, and none twice.
    DisputeMalformed,
    /// The round has no feedback with that index. Indices count from 0.
    DisputeIndexOutOfRange,
    /// A Battleship board has a side of 5 to 12 cells.
    SideOutOfBounds,
    /// A fleet has 1 to 32 ships, each from 1 cell long to the side of the board.
    FleetOutOfBounds,
    /// That fleet does not fit its board: ships may cover half of it at most.
    FleetDoesNotFit,
    /// That cell is off the board.
    CellOffBoard,
    /// You have fired at that cell already.
    RepeatedShot,
    /// The answer is for another cell than the one fired at.
    AnswerForOtherCell,
    /// The fleet has no ship with that index. Indices count from 0.
    ShipOutOfRange,
    /// The proof has the wrong number of hashes for this board.
    WrongProofLength,
    /// A reveal gives one placement for each ship of the fleet.
    WrongShipCount,
}

impl fmt::Display for Refusal {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.message())
    }
}

impl core::error::Error for Refusal {}
