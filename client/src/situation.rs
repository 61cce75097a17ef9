//! A match as a player or a spectator sees it.

use crate::{channel::Record, History, MatchInfo, Phase, Secrets, Timing, Venue};
use parlour_rules::{battleship::Placement, mastermind::Pegs, BySeat, Rules, Seat, View};

/// A match with its history, and with what only its player knows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Situation {
    /// The match. In off-chain play its position, turn, status and draw offer are those of the
    /// transcript, and `timing` tells who is to move and how many seconds they will be waited for.
    pub info: MatchInfo,
    /// Everything that has happened in the game, off-chain moves included.
    pub history: History,
    /// The player's own seat. None for a spectator.
    pub seat: Option<Seat>,
    /// The player's own Mastermind code, in a round where they are the maker.
    pub code: Option<Pegs>,
    /// The player's own fleet.
    pub fleet: Option<Vec<Placement>>,
}

impl Situation {
    /// The position, once play has started.
    pub fn position(&self) -> Option<&View> {
        self.info.play().map(|play| &play.position)
    }

    pub(crate) fn public(info: MatchInfo, history: History) -> Situation {
        Situation { info, history, seat: None, code: None, fleet: None }
    }

    /// Adds what only the player in `seat` knows.
    pub(crate) fn disclose(&mut self, seat: Seat, secrets: &Secrets) {
        self.seat = Some(seat);
        self.code = secrets.live_code(&self.info, seat).map(|secret| secret.code.clone());
        self.fleet = secrets.live_fleet(&self.info, seat).map(|it| it.placements().to_vec());
    }

    /// Shows the off-chain game, unless the chain has taken the game over. `seconds_left` is how
    /// much longer the player to act will be waited for.
    pub(crate) fn overlay(&mut self, record: &Record, seconds_left: Option<u32>) {
        let replay = record.replay();
        let (play, offer) = match &mut self.info.phase {
            Phase::Playing { play, draw_offer, .. } => (play, Some(draw_offer)),
            Phase::Finished { play: Some(play), .. } => (play, None),
            _ => return,
        };
        let is_hidden = match play.venue {
            Venue::Channel => true,
            Venue::Closed { transcript } => transcript == record.digest(),
            Venue::Chain | Venue::Submitted { .. } => false,
        };
        if !is_hidden {
            return;
        }
        play.position = replay.game().view();
        play.turn = replay.turn();
        self.history = replay.history().to_vec();
        if let Some(offer) = offer {
            *offer = replay.draw_offer();
            self.info.status = Some(replay.status());
            self.info.timing.owed = replay.status().owed();
            self.info.timing.time_left =
                BySeat::from_fn(|seat| seconds_left.filter(|_| replay.to_act() == Some(seat)));
        }
    }
}

impl MatchInfo {
    /// Whether `other` differs from this in the passing of time alone.
    pub(crate) fn is_same_step(&self, other: &MatchInfo) -> bool {
        let step = |timing: &Timing| (timing.since, timing.afk_check, timing.window_left.is_some());
        step(&self.timing) == step(&other.timing)
            && *self == MatchInfo { timing: self.timing.clone(), ..other.clone() }
    }
}
