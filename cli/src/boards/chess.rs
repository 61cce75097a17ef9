//! The chessboard, from one player's side.

use super::{ink, paint, DIM};
use parlour_rules::chess::{Color, Piece, Square, State, View};
use parlour_rules::Seat;

const LIGHT: u8 = 180;
const DARK: u8 = 137;
const LAST_MOVE: u8 = 143;
const CHECK: u8 = 167;

/// Figurines can be told apart only `in_colour`; otherwise White has capitals, as in FEN.
pub fn draw(view: &View, viewer: Seat, in_colour: bool) -> String {
    let Ok(state) = State::from_fen(&view.fen, view.white) else { return view.fen.clone() };
    let mut squares: Vec<Vec<Square>> = Square::ALL.chunks(8).rev().map(<[_]>::to_vec).collect();
    if viewer != view.white {
        squares.reverse();
        squares.iter_mut().for_each(|rank| rank.reverse());
    }
    let mut text = String::new();
    for rank in &squares {
        text += &paint(DIM, format!(" {} ", rank[0].rank() + 1));
        text.extend(rank.iter().map(|square| draw_square(view, &state, *square, in_colour)));
        text.push('\n');
    }
    let files: String =
        squares[0].iter().map(|square| format!(" {} ", char::from(b'a' + square.file()))).collect();
    text + "   " + &paint(DIM, files)
}

fn draw_square(view: &View, state: &State, square: Square, in_colour: bool) -> String {
    let piece = state.piece_on(square);
    let was_moved = view.last_move.is_some_and(|last| square == last.from || square == last.to);
    if !in_colour {
        let letter = piece.map_or('.', |(piece, side)| match side {
            Color::White => char::from(piece).to_ascii_uppercase(),
            Color::Black => char::from(piece),
        });
        return if was_moved { format!("({letter})") } else { format!(" {letter} ") };
    }
    let background = match piece {
        Some((Piece::King, side)) if view.in_check && side == state.side_to_move() => CHECK,
        _ if was_moved => LAST_MOVE,
        _ if (square.file() + square.rank()).is_multiple_of(2) => DARK,
        _ => LIGHT,
    };
    let figurine = piece.map_or(' ', |(piece, _)| ['♟', '♞', '♝', '♜', '♛', '♚'][piece as usize]);
    let text = if matches!(piece, Some((_, Color::White))) { 231 } else { 16 };
    // The variation selector keeps a terminal from drawing the pawn as a wide emoji.
    let as_text = if figurine == '♟' { "\u{fe0e}" } else { "" };
    paint(ink(text, background), format!(" {figurine}{as_text} "))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::boards::plain;
    use parlour_rules::Rules;

    #[test]
    fn each_player_sits_behind_their_own_pieces_and_sees_the_last_move() {
        let mut state = State::new(Seat::Creator);
        state.play("e2e4".parse().unwrap()).unwrap();
        let white = plain(&draw(&state.view(), Seat::Creator, false));
        assert_eq!(white[4], " 4  .  .  .  . (P) .  .  .");
        assert_eq!(white[7], " 1  R  N  B  Q  K  B  N  R");
        let black = plain(&draw(&state.view(), Seat::Challenger, false));
        assert_eq!(black[7..], [" 8  r  n  b  k  q  b  n  r", "    h  g  f  e  d  c  b  a"]);
    }
}
