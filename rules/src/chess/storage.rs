//! How a game is encoded. The board is rebuilt on decoding, so that a replay packs it only once.

use super::placement::Placement;
use super::position::{grant_castling, Position};
use super::state::Scoresheet;
use super::{Color, Square, State};
use crate::{Outcome, Reason};
use codec::{Decode, DecodeWithMemTracking, Encode, EncodeLike, Input, MaxEncodedLen, Output};
use cozy_chess::BoardBuilder;
use scale_info::TypeInfo;

/// A chess position.
#[derive(PartialEq, Encode, Decode, MaxEncodedLen, TypeInfo)]
struct StoredPosition {
    /// Where the pieces stand.
    placement: Placement,
    /// Whether Black is to move.
    black_to_move: bool,
    /// The rights to castle, in the order of FEN's `KQkq`.
    castling: [bool; 4],
    /// The square on which a pawn can legally take en passant.
    en_passant: Option<Square>,
}

impl StoredPosition {
    fn of(position: &Position) -> Self {
        StoredPosition {
            placement: Placement::of(position.board()),
            black_to_move: position.board().side_to_move() == Color::Black,
            castling: position.castling(),
            en_passant: position.en_passant(),
        }
    }

    /// The position that is stored as exactly this, if there is one.
    fn rebuild(&self) -> Option<Position> {
        let mut setup = BoardBuilder::empty();
        setup.board = cozy_chess::Square::ALL.map(|square| self.placement.get(square));
        setup.side_to_move = if self.black_to_move { Color::Black } else { Color::White };
        setup.en_passant = self.en_passant.map(Square::to_cozy);
        grant_castling(&mut setup, self.castling);
        Position::build(&setup).filter(|position| Self::of(position) == *self)
    }
}

/// A game of chess.
#[derive(Encode, Decode, MaxEncodedLen, TypeInfo)]
pub struct StoredState {
    /// The position.
    position: StoredPosition,
    /// What the board doesn't show.
    sheet: Scoresheet,
}

impl Encode for State {
    fn size_hint(&self) -> usize {
        StoredPosition::max_encoded_len().saturating_add(self.sheet.size_hint())
    }

    fn encode_to<T: Output + ?Sized>(&self, output: &mut T) {
        (StoredPosition::of(&self.position), &self.sheet).encode_to(output);
    }
}

impl Decode for State {
    /// A position that can't be rebuilt fails the game, not the decoding: a match that could not
    /// be read could not be refunded either.
    fn decode<I: Input>(input: &mut I) -> Result<Self, codec::Error> {
        let StoredState { position, mut sheet } = StoredState::decode(input)?;
        let position = position.rebuild().unwrap_or_else(|| {
            sheet.outcome = Some(Outcome::refund(Reason::Failed));
            Position::default()
        });
        Ok(State { position, sheet })
    }
}

impl EncodeLike for State {}

impl DecodeWithMemTracking for State {}

impl MaxEncodedLen for State {
    fn max_encoded_len() -> usize {
        StoredState::max_encoded_len()
    }
}

impl TypeInfo for State {
    type Identity = StoredState;

    fn type_info() -> scale_info::Type {
        StoredState::type_info()
    }
}

impl PartialEq for State {
    fn eq(&self, other: &Self) -> bool {
        self.sheet == other.sheet
            && StoredPosition::of(&self.position) == StoredPosition::of(&other.position)
    }
}

impl Eq for State {}
