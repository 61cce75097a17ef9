//! The games that cost the most, for benchmarks and tests. They are the same on every run.

use super::{Move, Piece, State, MAX_PLIES};
use crate::Seat;
use alloc::vec::Vec;

/// The longest run of quiet plies that doesn't end a game.
const QUIET_RUN: u16 = 149;

/// A game of [`MAX_PLIES`] moves, drawn by the last. Nothing is captured, and pawns move as seldom
/// as the 75-move rule allows, so the search for repetitions stays long.
pub fn longest_game() -> Vec<Move> {
    wander(MAX_PLIES, |plies_left| plies_left > 0 && plies_left % QUIET_RUN == 0)
}

/// A game of 149 reversible moves with every piece on the board. Its last move works on the largest
/// state and searches furthest back for repetitions, and the game goes on. In that position, any
/// move of a knight to an empty square ends the game by the 75-move rule.
pub fn dearest_game() -> Vec<Move> {
    wander(QUIET_RUN, |_| false)
}

/// Moves without a capture, check or repetition: by a pawn when told to, and otherwise by a knight.
fn wander(plies: u16, pawn_is_due: impl Fn(u16) -> bool) -> Vec<Move> {
    let mut game = State::new(Seat::Creator);
    let mut moves = Vec::new();
    for plies_left in (0..plies).rev() {
        let piece = if pawn_is_due(plies_left) { Piece::Pawn } else { Piece::Knight };
        let mut candidates = game.moves();
        let shift = usize::from(plies_left).checked_rem(candidates.len()).unwrap_or(0);
        candidates.rotate_left(shift);
        let Some((chosen, next)) =
            candidates.into_iter().find_map(|chosen| Some((chosen, calm(&game, piece, chosen)?)))
        else {
            break;
        };
        moves.push(chosen);
        game = next;
    }
    moves
}

/// The game after `chosen`, if that is an uneventful move of a `piece`.
fn calm(game: &State, piece: Piece, chosen: Move) -> Option<State> {
    if game.piece_on(chosen.from)?.0 != piece || game.piece_on(chosen.to).is_some() {
        return None;
    }
    let mut next = game.clone();
    next.play(chosen).ok()?;
    (!next.position.in_check() && next.occurrences() == 1).then_some(next)
}
