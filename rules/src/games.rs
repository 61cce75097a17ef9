//! The games that Parlour offers.

use crate::{battleship, chess, go, mastermind};

crate::catalog! {
    Chess => chess,
    Go => go,
    Mastermind => mastermind,
    Battleship => battleship,
}
