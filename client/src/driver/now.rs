//! The match as one step of a driver sees it.

use crate::{node::Head, Call, MatchInfo, Situation, Venue};
use parlour_rules::{Action, MatchId, Seat};

pub(super) struct Now {
    pub head: Head,
    pub id: MatchId,
    pub seat: Seat,
    pub situation: Situation,
}

impl Now {
    pub fn info(&self) -> &MatchInfo {
        &self.situation.info
    }

    pub fn turn(&self) -> u32 {
        self.info().play().map_or(0, |play| play.turn)
    }

    pub fn owes(&self) -> bool {
        self.info().timing.owed.is_some_and(|owed| owed.includes(self.seat))
    }

    /// Whether less than half of the time for this step is gone, and some blocks remain.
    pub fn has_time_to_spare(&self) -> bool {
        let timing = &self.info().timing;
        let spent = timing.block.saturating_sub(timing.since);
        timing.time_left[self.seat].is_none_or(|left| left > spent.max(3))
    }

    pub fn act(&self, action: impl Into<Action>) -> Call {
        Call::Act { id: self.id, turn: self.turn(), action: action.into() }
    }

    pub fn has_asked_for_channel(&self, seat: Seat) -> bool {
        self.info().player(seat).is_some_and(|player| player.wants_channel)
    }

    pub fn venue(&self) -> Option<Venue> {
        self.info().play().map(|play| play.venue)
    }

    /// Whether moves are made off chain, or a transcript's window is open.
    pub fn is_off_chain(&self) -> bool {
        match self.venue() {
            Some(Venue::Channel) => true,
            Some(Venue::Submitted { .. }) => self.info().timing.window_left.is_some(),
            _ => false,
        }
    }
}
