//! What sets one built-in bot apart from another.

use crate::Level;

/// How far a bot looks ahead, and how often it slips. It counts work rather than time, so a busy
/// machine plays as well.
#[derive(Clone, Copy, Debug)]
pub struct Strength {
    pub(crate) chess_positions: u32,
    pub(crate) go_playouts: u16,
    pub(crate) slips: Slips,
}

/// The chance of each kind of mistake, in hundredths.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Slips {
    /// Chess: for one move, it doesn't see what one of the opponent's pieces can do.
    pub overlooks_piece: u8,
    /// Go: it plays near the last stone, whatever is at stake elsewhere.
    pub follows_opponent: u8,
    /// Mastermind: for one guess, it forgets one of the earlier answers.
    pub forgets_answer: u8,
    /// Battleship: it fires beside a hit or its last miss, without asking if a ship could lie there.
    pub fires_by_feel: u8,
}

impl Slips {
    const NONE: Slips =
        Slips { overlooks_piece: 0, follows_opponent: 0, forgets_answer: 0, fires_by_feel: 0 };
}

impl Strength {
    /// A short search with no slips, for a move that is wanted at once.
    pub const QUICK: Strength =
        Strength { chess_positions: 20_000, go_playouts: 100, slips: Slips::NONE };

    /// Hardly any search, so that a game against [`Strength::QUICK`] is soon over.
    pub const HASTY: Strength =
        Strength { chess_positions: 8, go_playouts: 40, slips: Slips::NONE };

    /// The strength of a level.
    pub fn of(level: Level) -> Strength {
        match level {
            Level::One => Strength {
                chess_positions: 300,
                go_playouts: 60,
                slips: Slips {
                    overlooks_piece: 40,
                    follows_opponent: 50,
                    forgets_answer: 85,
                    fires_by_feel: 95,
                },
            },
            Level::Two => Strength {
                chess_positions: 4_000,
                go_playouts: 200,
                slips: Slips {
                    overlooks_piece: 8,
                    follows_opponent: 15,
                    forgets_answer: 45,
                    fires_by_feel: 50,
                },
            },
            Level::Three => {
                Strength { chess_positions: 150_000, go_playouts: 600, slips: Slips::NONE }
            }
        }
    }
}
