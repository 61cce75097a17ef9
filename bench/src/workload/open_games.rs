//! Random moves in chess and Go that keep the game going.

use fastrand::Rng;
use parlour_rules::{chess, go, Action, Rules};

/// Any move that doesn't end the game.
pub fn chess_move(game: &chess::State, rng: &mut Rng) -> Option<Action> {
    let goes_on = |chosen: &chess::Move| {
        let mut next = game.clone();
        next.play(*chosen).is_ok() && next.status().outcome().is_none()
    };
    let mut moves = game.moves();
    rng.shuffle(&mut moves);
    moves.into_iter().find(goes_on).map(|chosen| chess::Action::Move(chosen).into())
}

/// A stone on any empty point but the player's own eyes, whose filling would kill whole sides.
pub fn go_moves(game: &go::State) -> Vec<Action> {
    let (board, colour) = (game.board(), game.to_move());
    let is_eye = |go::Point { column, row }: go::Point| {
        let beside = [(-1, 0), (1, 0), (0, -1), (0, 1)].map(|(right, up)| go::Point {
            column: column.wrapping_add_signed(right),
            row: row.wrapping_add_signed(up),
        });
        let mut on_board = beside.into_iter().filter(|it| it.column.max(it.row) < board.size());
        on_board.all(|point| board.at(point) == Some(colour))
    };
    let empty = board.empty();
    empty.iter().filter(|point| !is_eye(*point)).map(|it| go::Action::Play(it).into()).collect()
}
