//! What the creator of a match chooses.

use super::{Address, Chip, MatchInfo};
use codec::{Decode, Encode};
use parlour_rules::standard::{self, Pace, Unusual};
use parlour_rules::Game;
use scale_info::TypeInfo;

/// Everything that the creator of a match chooses.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Terms {
    /// The game and its options.
    pub game: Game,
    /// Who may join.
    pub opponent: Opponent,
    /// The opening proposal.
    pub stake: Chip,
    /// How long a player may take.
    pub clock: Clock,
    /// Who starts.
    pub first: First,
}

impl Terms {
    /// A match that is open to anyone, with the game's usual clock and a toss for who starts.
    pub fn new(game: impl Into<Game>, stake: Chip) -> Terms {
        let game = game.into();
        let clock = match game {
            Game::Chess(_) => Clock::PerMove { limit: 300 },
            Game::Go(_) => Clock::PerMove { limit: 900 },
            Game::Mastermind(_) | Game::Battleship(_) => Clock::OnRequest { window: 180 },
        };
        Terms { game, opponent: Opponent::Anyone, stake, clock, first: First::Toss }
    }
}

impl MatchInfo {
    /// Whether its options and its clock are [`standard`], so that a stranger can be played for a
    /// stake. Give this to [`Driver::staking_only_if`](crate::Driver::staking_only_if).
    pub fn is_standard(&self) -> bool {
        self.unusual_terms().is_empty()
    }

    /// Each way in which its terms are not [`standard`].
    pub fn unusual_terms(&self) -> Vec<Unusual> {
        standard::unusual(&self.game, self.clock.pace())
    }
}

/// Who may join a match.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub enum Opponent {
    /// Anyone. The match is listed in the lobby.
    Anyone,
    /// Whoever has the match's id.
    Unlisted,
    /// Only this account.
    Only(Address),
}

/// Who starts: White in chess, Black in Go, the first maker, the first to fire.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub enum First {
    /// The player who created the match.
    Creator,
    /// The player who joined it.
    Challenger,
    /// Whoever wins a toss.
    Toss,
}

/// How long a player may take, in blocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub enum Clock {
    /// No limit until the waiting player starts an AFK check.
    OnRequest {
        /// The time from the check to the deadline.
        window: u32,
    },
    /// A limit for each action.
    PerMove {
        /// The time for one action.
        limit: u32,
    },
    /// A Fischer clock.
    Bank {
        /// Each player's time at the start.
        base: u32,
        /// What each action adds to it.
        increment: u32,
    },
}

impl Clock {
    /// The time for a first action.
    pub fn window(self) -> u32 {
        let (Clock::OnRequest { window: blocks }
        | Clock::PerMove { limit: blocks }
        | Clock::Bank { base: blocks, .. }) = self;
        blocks
    }

    /// The clock as [`standard`] weighs it.
    pub fn pace(self) -> Pace {
        match self {
            Clock::Bank { base, increment } => Pace::Bank { base, increment },
            _ => Pace::PerAction(self.window()),
        }
    }
}
