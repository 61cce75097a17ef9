//! The four built-in games, and a fifth.

use crate::tic_tac_toe;
use parlour_rules::{battleship, chess, go, mastermind};

parlour_rules::catalog! {
    Chess => chess,
    Go => go,
    Mastermind => mastermind,
    Battleship => battleship,
    TicTacToe => tic_tac_toe,
}
