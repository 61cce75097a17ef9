//! The match as one step of a driver sees it.

use crate::{node::Head, Call, MatchInfo, Situation, Timing, Venue};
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

    pub fn has_time_to_spare(&self) -> bool {
        has_time_to_spare(&self.info().timing, self.seat)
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

/// Whether less than half of the time for this step is gone, and some blocks remain.
fn has_time_to_spare(timing: &Timing, seat: Seat) -> bool {
    let spent = timing.block.saturating_sub(timing.since);
    timing.time_left[seat].is_none_or(|left| left > spent.max(3))
}

/// A secret waits until what it answers is final, or half the time is gone. On a fork, the opponent
/// could otherwise choose again knowing it.
pub(super) fn is_time_to_reveal(timing: &Timing, seat: Seat, finalized: u32) -> bool {
    finalized >= timing.since || !has_time_to_spare(timing, seat)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Clock;
    use parlour_rules::{BySeat, Owed};

    fn reveals(spent: u32, finalized: u32) -> bool {
        let timing = Timing {
            block: 100 + spent,
            since: 100,
            owed: Some(Owed::By(Seat::Creator)),
            clock: Clock::PerMove { limit: 180 },
            afk_check: false,
            window_left: None,
            time_left: BySeat { creator: Some(180 - spent), challenger: None },
            bank: None,
        };
        is_time_to_reveal(&timing, Seat::Creator, finalized)
    }

    #[test]
    fn a_reveal_waits_for_finality_or_for_half_its_time() {
        assert!(!reveals(0, 99));
        assert!(reveals(2, 100));
        assert!(!reveals(89, 99));
        assert!(reveals(90, 99));
    }
}
