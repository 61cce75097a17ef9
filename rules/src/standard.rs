//! Standard terms: those that a stranger can be paid for without a second look.
//!
//! They are each game's usual options, and a clock that can be played on a chain. The chain takes
//! any legal terms; clients mark the others, and bots stake nothing on them.
//! `docs/vectors/terms.json` has examples for clients in other languages.
//!
//! ```
//! use parlour_rules::standard::{unusual, Favours, Pace, Unusual};
//! use parlour_rules::go;
//!
//! let game = go::Options { komi: 162, ..Default::default() }.into();
//! assert_eq!(unusual(&game, Pace::PerAction(900)), [Unusual::HighKomi]);
//! assert_eq!(Unusual::HighKomi.favours(), Favours::Second);
//! ```

use crate::{battleship, go, mastermind, Game};
use alloc::vec::Vec;
use core::ops::RangeInclusive;

/// The standard komi, in half points: 5.5 to 7.5.
pub const KOMI: RangeInclusive<i16> = 11..=15;

/// The fewest blocks for one action, or for a dispute. A transaction may need five to get in.
pub const LEAST_WINDOW: u32 = 30;

/// The fewest blocks that a Fischer clock starts with.
pub const LEAST_BASE: u32 = 60;

/// The least increment: what it takes to see a move, answer it and have the answer in a block.
pub const LEAST_INCREMENT: u32 = 3;

/// A base that lasts a long game without any increment.
pub const AMPLE_BASE: u32 = 3_600;

/// A match's clock, in blocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pace {
    /// So many for each action, whether they start by themselves or with an AFK check.
    PerAction(u32),
    /// A Fischer clock.
    Bank {
        /// Each player's time at the start.
        base: u32,
        /// What each action adds to it.
        increment: u32,
    },
}

/// One way in which terms are not standard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unusual {
    /// Go with handicap stones.
    Handicap,
    /// Go with less than the standard [`KOMI`].
    LowKomi,
    /// Go with more than the standard [`KOMI`].
    HighKomi,
    /// Mastermind with other than the default pegs and colours.
    Code,
    /// Mastermind with other than the default guesses and bonus.
    Scoring,
    /// Mastermind that is not strict, with a dispute window under [`LEAST_WINDOW`].
    ShortDispute,
    /// Battleship with a fleet that is found so soon that the first shot may decide the game.
    Fleet,
    /// Less than [`LEAST_WINDOW`] for an action, or than [`LEAST_BASE`] to start with.
    ShortClock,
    /// Less than [`LEAST_INCREMENT`], on less than [`AMPLE_BASE`].
    SmallIncrement,
}

/// Who gains by an unusual term.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Favours {
    /// The player who starts: Black in Go, the first to fire.
    Starter,
    /// The player who doesn't start: White in Go.
    Second,
    /// Whoever gets a transaction into a block sooner, such as a program beside a validator.
    Faster,
    /// Neither seat, though whoever chose the term may have practised it.
    Neither,
}

impl Unusual {
    /// Who gains by it.
    pub fn favours(self) -> Favours {
        match self {
            Unusual::Handicap | Unusual::LowKomi | Unusual::Fleet => Favours::Starter,
            Unusual::HighKomi => Favours::Second,
            Unusual::ShortDispute | Unusual::ShortClock | Unusual::SmallIncrement => {
                Favours::Faster
            }
            Unusual::Code | Unusual::Scoring => Favours::Neither,
        }
    }
}

/// All that is unusual in a game and its clock. Standard terms give nothing.
pub fn unusual(game: &Game, pace: Pace) -> Vec<Unusual> {
    let mut found = in_game(game);
    found.extend(in_pace(pace));
    found
}

/// All that is unusual in a game's options.
pub fn in_game(game: &Game) -> Vec<Unusual> {
    match game {
        Game::Chess(_) => Vec::new(),
        Game::Go(options) => in_go(options),
        Game::Mastermind(options) => in_mastermind(options),
        Game::Battleship(options) => those([(!is_usual_fleet(options), Unusual::Fleet)]),
    }
}

/// All that is unusual in a clock. A long one is never unusual.
pub fn in_pace(pace: Pace) -> Vec<Unusual> {
    match pace {
        Pace::PerAction(blocks) => those([(blocks < LEAST_WINDOW, Unusual::ShortClock)]),
        Pace::Bank { base, increment } => those([
            (base < LEAST_BASE, Unusual::ShortClock),
            (increment < LEAST_INCREMENT && base < AMPLE_BASE, Unusual::SmallIncrement),
        ]),
    }
}

fn in_go(options: &go::Options) -> Vec<Unusual> {
    those([
        (options.handicap > 0, Unusual::Handicap),
        (options.komi < *KOMI.start(), Unusual::LowKomi),
        (options.komi > *KOMI.end(), Unusual::HighKomi),
    ])
}

fn in_mastermind(options: &mastermind::Options) -> Vec<Unusual> {
    let usual = mastermind::Options::default();
    those([
        ((options.pegs, options.colours) != (usual.pegs, usual.colours), Unusual::Code),
        ((options.guesses, options.bonus) != (usual.guesses, usual.bonus), Unusual::Scoring),
        (!options.strict && options.dispute_window < LEAST_WINDOW, Unusual::ShortDispute),
    ])
}

/// The loose fleet, or one in the proportions of the classic: several ships, each from two cells to
/// half a side (rounded up), which cover a fifth of the board at most.
fn is_usual_fleet(options: &battleship::Options) -> bool {
    let lengths = 2..=options.side.div_ceil(2);
    *options == battleship::Options::loose()
        || (options.ships.len() >= 2
            && options.ships.iter().all(|length| lengths.contains(length))
            && options.ship_cells() <= options.area() / 5)
}

fn those<const N: usize>(checks: [(bool, Unusual); N]) -> Vec<Unusual> {
    checks.into_iter().filter_map(|(applies, unusual)| applies.then_some(unusual)).collect()
}
