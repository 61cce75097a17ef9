//! A game of chess, and the laws that end it.

use super::material::can_mate;
use super::placement::Placement;
use super::position::{Change, Position};
use super::repetition::Trail;
use super::{Color, Move, Piece, Square};
use crate::{Outcome, Reason, Refusal, Seat};
use alloc::vec::Vec;
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use scale_info::TypeInfo;

const FIFTY_MOVES: u16 = 100;
const SEVENTY_FIVE_MOVES: u16 = 150;

/// A game of chess.
#[derive(Clone, Debug)]
pub struct State {
    pub(super) position: Position,
    pub(super) sheet: Scoresheet,
}

/// What the board doesn't show of a game.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub struct Scoresheet {
    /// Who has White.
    pub white: Seat,
    /// How the game ended, if it has.
    pub outcome: Option<Outcome>,
    /// The moves made so far by both players together.
    pub plies: u16,
    /// How many of them have followed the last capture or pawn move.
    pub quiet_plies: u16,
    /// The number of the move to be made, as in FEN.
    pub move_number: u16,
    /// The move that gave this position.
    pub last_move: Option<Move>,
    /// The moves that lead back to every position that could occur again.
    pub trail: Trail,
}

impl State {
    /// The starting position.
    pub fn new(white: Seat) -> Self {
        Self::set_up(Position::default(), white, 0, 1)
    }

    pub(super) fn set_up(
        position: Position,
        white: Seat,
        quiet_plies: u16,
        move_number: u16,
    ) -> Self {
        let sheet = Scoresheet {
            white,
            outcome: None,
            plies: 0,
            quiet_plies,
            move_number,
            last_move: None,
            trail: Trail::default(),
        };
        let mut state = State { position, sheet };
        state.sheet.outcome = state.automatic_end();
        state
    }

    /// Makes a move for whoever is to move. A refusal changes nothing.
    ///
    /// This judges by the laws alone, as a recorded game needs. A match is played through
    /// [`Rules::act`](crate::Rules::act), which adds the draw at [`MAX_PLIES`](super::MAX_PLIES).
    pub fn play(&mut self, chosen: Move) -> Result<(), Refusal> {
        if self.sheet.outcome.is_some() {
            return Err(Refusal::GameOver);
        }
        let change = self.position.play(chosen)?;
        let round_is_complete = self.side_to_move() == Color::White;

        let sheet = &mut self.sheet;
        sheet.plies = sheet.plies.saturating_add(1);
        sheet.move_number = sheet.move_number.saturating_add(round_is_complete.into());
        sheet.last_move = Some(chosen);
        sheet.quiet_plies = match change {
            Change::Progress => 0,
            Change::RightLost | Change::Reversible => sheet.quiet_plies.saturating_add(1),
        };
        match change {
            Change::Progress | Change::RightLost => sheet.trail.clear(),
            Change::Reversible => sheet.trail.push(chosen.from, chosen.to),
        }
        self.sheet.outcome = self.automatic_end();
        Ok(())
    }

    /// The end that needs no claim, if the position is one. Mate comes before every draw.
    fn automatic_end(&self) -> Option<Outcome> {
        let has_moves = self.position.has_moves();
        if !has_moves && self.position.in_check() {
            return Some(Outcome::win(!self.to_move(), Reason::Checkmate));
        }
        let reason = if !Color::ALL.into_iter().any(|side| can_mate(self.position.board(), side)) {
            Reason::InsufficientMaterial
        } else if !has_moves {
            Reason::Stalemate
        } else if self.sheet.quiet_plies >= SEVENTY_FIVE_MOVES {
            Reason::SeventyFiveMoves
        } else if self.occurrences() >= 5 {
            Reason::FivefoldRepetition
        } else {
            return None;
        };
        Some(Outcome::draw(reason))
    }

    /// The ground on which a draw could be claimed in this position.
    pub(super) fn claim(&self) -> Option<Reason> {
        if self.occurrences() >= 3 {
            Some(Reason::ThreefoldRepetition)
        } else {
            (self.sheet.quiet_plies >= FIFTY_MOVES).then_some(Reason::FiftyMoves)
        }
    }

    pub(super) fn occurrences(&self) -> u8 {
        self.sheet.trail.occurrences(Placement::of(self.position.board()))
    }

    /// The colour that is to move.
    pub fn side_to_move(&self) -> Color {
        self.position.board().side_to_move()
    }

    /// The player who is to move.
    pub fn to_move(&self) -> Seat {
        match self.side_to_move() {
            Color::White => self.sheet.white,
            Color::Black => !self.sheet.white,
        }
    }

    /// The number of the move to be made, as on a scoresheet.
    pub fn move_number(&self) -> u16 {
        self.sheet.move_number
    }

    /// What stands on `square`.
    pub fn piece_on(&self, square: Square) -> Option<(Piece, Color)> {
        Placement::of(self.position.board()).get(square.to_cozy())
    }

    /// Every move that the pieces could legally make, whether or not the game has ended.
    pub fn moves(&self) -> Vec<Move> {
        self.position.moves()
    }

    /// How many sequences of `depth` moves there are. As in published counts, no draw stops one.
    pub fn perft(&self, depth: u8) -> u64 {
        self.position.perft(depth)
    }

    /// The squares from which a `piece` can legally move to `to`, castling aside. This is what
    /// algebraic notation leaves out.
    pub fn origins(&self, piece: Piece, to: Square) -> impl Iterator<Item = Square> {
        self.position.origins(piece, to)
    }
}
