//! What goes into a game of Go and what comes out.

use crate::Seat;
use alloc::vec::Vec;
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use scale_info::TypeInfo;

/// The options of a game of Go. The player who starts has Black.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub struct Options {
    /// The lines each way: 9, 13 or 19.
    pub size: u8,
    /// What White adds to their area, in half points: 15 is a komi of 7.5.
    pub komi: i16,
    /// 0, or 2 to 9 black stones on the star points, after which White moves first.
    pub handicap: u8,
}

impl Default for Options {
    fn default() -> Self {
        Options { size: 19, komi: 15, handicap: 0 }
    }
}

/// A point on the board. `A1`, the lower left corner, is column 0 and row 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub struct Point {
    /// From the left, from 0.
    pub column: u8,
    /// From the bottom, from 0.
    pub row: u8,
}

/// Something that the player to act does.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub enum Action {
    /// Places a stone.
    Play(Point),
    /// Passes.
    Pass,
    /// Names every dead stone, of both colours, in any order.
    MarkDead(Vec<Point>),
    /// Goes back to play instead of marking.
    Resume,
}

/// A count by area.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub struct Score {
    /// Black's stones and the empty points that reach only them.
    pub black: u16,
    /// White's stones and the empty points that reach only them, before komi.
    pub white: u16,
    /// Black's lead after komi, in half points. Negative if White leads, and 0 for a draw.
    pub margin: i16,
}

/// Something that happened in a game of Go.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub enum Report {
    /// A stone was placed.
    Played {
        /// Where.
        point: Point,
        /// The stones that it captured.
        captured: Vec<Point>,
    },
    /// The player passed.
    Passed,
    /// Play stopped, and the players now name the dead stones.
    MarkingStarted,
    /// The player named the dead stones.
    Marked {
        /// The stones named.
        dead: Vec<Point>,
        /// The count if they are agreed.
        score: Score,
    },
    /// Play goes on.
    Resumed,
    /// The game was counted.
    Counted {
        /// The stones that were taken off first.
        removed: Vec<Point>,
        /// The count.
        score: Score,
    },
}

/// A set of dead stones that one player has named.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub struct Proposal {
    /// Who named them.
    pub by: Seat,
    /// The stones.
    pub dead: Vec<Point>,
    /// The count if they are agreed.
    pub score: Score,
}

/// How far a game of Go has come.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub enum Stage {
    /// Stones are being placed.
    Playing,
    /// The players take turns to name the dead stones.
    Marking {
        /// The last set named, if any.
        proposal: Option<Proposal>,
        /// How many more proposals there may be before play resumes.
        proposals_left: u8,
    },
    /// The game was counted.
    Counted {
        /// The stones that were taken off for the count. The view's lists still hold them.
        removed: Vec<Point>,
        /// The count.
        score: Score,
    },
}

/// A Go position.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub struct View {
    /// The game's options.
    pub options: Options,
    /// Who has Black.
    pub black_seat: Seat,
    /// Black's stones.
    pub black: Vec<Point>,
    /// White's stones.
    pub white: Vec<Point>,
    /// How many stones Black has captured.
    pub captured_by_black: u16,
    /// How many stones White has captured.
    pub captured_by_white: u16,
    /// The last stone placed, unless the last move was a pass.
    pub last_move: Option<Point>,
    /// The moves so far, passes included.
    pub moves: u16,
    /// The moves left until the cap stops play.
    pub moves_left: u16,
    /// The passes in a row that the last moves were.
    pub passes: u8,
    /// Whether play has been resumed, so that the next stop counts the board.
    pub resumed: bool,
    /// The count of the board as it stands.
    pub score: Score,
    /// How far the game has come.
    pub stage: Stage,
}

/// What the player to act may do.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub enum Legal {
    /// Place a stone on one of these points, or pass.
    Play(Vec<Point>),
    /// Name any of these groups as dead, or resume.
    Mark(Vec<Vec<Point>>),
}
