//! All that decides a player's next chore. No event is among it, so any chore can be redone.

use super::Moves;
use crate::{channel::Channel, Call, Chip, Deadlines, History, MatchInfo, Secrets};
use parlour_rules::{Action, Legal, Seat};
use std::time::Duration;

pub(crate) struct Scene<'a> {
    pub info: &'a MatchInfo,
    pub history: &'a History,
    /// What the player may do on chain.
    pub legal: Option<&'a Legal>,
    /// None on a chain that has yet to be upgraded.
    pub deadlines: Option<Deadlines>,
    pub finalized: u32,
    pub seat: Seat,
    /// The most that the player has agreed to pay for this match.
    pub stake_limit: Chip,
    pub secrets: &'a Secrets,
    pub moves: &'a Moves,
    pub off_chain: Option<OffChainGame<'a>>,
}

/// The player's side of an off-chain game.
#[derive(Clone, Copy)]
pub(crate) struct OffChainGame<'a> {
    pub channel: &'a Channel,
    /// The time since the turn last passed, or since the game ended.
    pub silence: Duration,
}

impl Scene<'_> {
    pub(super) fn owes(&self) -> bool {
        self.info.timing.owed.is_some_and(|owed| owed.includes(self.seat))
    }

    pub(super) fn turn(&self) -> u32 {
        self.info.play().map_or(0, |play| play.turn)
    }

    pub(super) fn act(&self, action: impl Into<Action>) -> Call {
        Call::Act { id: self.info.id, turn: self.turn(), action: action.into() }
    }
}
