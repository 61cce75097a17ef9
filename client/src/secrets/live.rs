//! Which saved secrets open the commitments that a match has on chain.

use super::{CodeSecret, Secrets, TossSecret};
use crate::{Account, Hash, MatchInfo, Phase, Toss};
use parlour_rules::battleship::Fleet;
use parlour_rules::{commitment::Binding, mastermind, toss, Game, MatchId, Seat, View};

impl TossSecret {
    pub fn commitment(&self, id: MatchId, seat: Seat) -> Hash {
        toss::commitment(id, seat, &self.secret, &self.salt)
    }
}

impl CodeSecret {
    pub fn commitment(&self, match_id: MatchId, seat: Seat) -> Hash {
        let binding = Binding { match_id, seat, round: self.round };
        mastermind::commitment(binding, &self.code, &self.salt)
    }
}

fn toss_commitment(info: &MatchInfo, seat: Seat) -> Option<Hash> {
    match &info.phase {
        Phase::Toss { toss: Toss::Committing(hashes), .. } => hashes[seat],
        Phase::Toss { toss: Toss::Revealing { hashes, .. }, .. } => Some(hashes[seat]),
        _ => None,
    }
}

fn game_commitment(info: &MatchInfo, seat: Seat) -> Option<Hash> {
    match &info.play()?.position {
        View::Mastermind(view) if view.maker == seat => view.commitment,
        View::Battleship(view) => view.seas[seat].root,
        _ => None,
    }
}

impl Secrets {
    pub(crate) fn key(&self) -> Option<Account> {
        Account::from_seed(self.play_key?).ok()
    }

    pub(crate) fn code(&self, round: u8) -> Option<&CodeSecret> {
        self.mastermind.iter().find(|code| code.round == round)
    }

    pub(crate) fn fleet(&self, info: &MatchInfo, seat: Seat) -> Option<Fleet> {
        let (Game::Battleship(options), Some(saved)) = (&info.game, &self.battleship) else {
            return None;
        };
        Fleet::new(options, info.id, seat, saved.seed, saved.placements()).ok()
    }

    pub(crate) fn live_key(&self, info: &MatchInfo, seat: Seat) -> Option<Account> {
        let named = info.player(seat)?.play_key?;
        self.key().filter(|key| key.address() == named)
    }

    pub(crate) fn live_toss(&self, info: &MatchInfo, seat: Seat) -> Option<TossSecret> {
        let committed = toss_commitment(info, seat)?;
        self.toss.filter(|toss| toss.commitment(info.id, seat) == committed)
    }

    pub(crate) fn live_code(&self, info: &MatchInfo, seat: Seat) -> Option<&CodeSecret> {
        let committed = game_commitment(info, seat)?;
        self.mastermind.iter().find(|code| code.commitment(info.id, seat) == committed)
    }

    pub(crate) fn live_fleet(&self, info: &MatchInfo, seat: Seat) -> Option<Fleet> {
        let committed = game_commitment(info, seat)?;
        self.fleet(info, seat).filter(|fleet| fleet.root() == committed)
    }

    /// Whether the match has a commitment or a play key of `seat`'s that these don't cover.
    pub(super) fn fall_short(&self, info: &MatchInfo, seat: Seat) -> bool {
        let has_key = info.player(seat).is_some_and(|player| player.play_key.is_some());
        (has_key && self.live_key(info, seat).is_none())
            || (toss_commitment(info, seat).is_some() && self.live_toss(info, seat).is_none())
            || (game_commitment(info, seat).is_some()
                && self.live_code(info, seat).is_none()
                && self.live_fleet(info, seat).is_none())
    }

    /// Takes from `other` each secret that the match is known to need.
    pub(super) fn adopt_live(&mut self, other: &Secrets, info: &MatchInfo, seat: Seat) {
        if other.live_key(info, seat).is_some() {
            self.play_key = other.play_key;
        }
        self.toss = other.live_toss(info, seat).or(self.toss);
        if let Some(code) = other.live_code(info, seat).filter(|it| !self.mastermind.contains(it)) {
            self.mastermind.retain(|ours| ours.round != code.round);
            self.mastermind.push(code.clone());
        }
        if other.live_fleet(info, seat).is_some() {
            self.battleship = other.battleship.clone();
        }
    }

    /// Leaves out the codes and the fleet that this match's game would not allow.
    pub(super) fn drop_misfits(&mut self, info: &MatchInfo, seat: Seat) {
        self.mastermind.retain(|secret| {
            matches!(&info.game, Game::Mastermind(it) if it.check_pegs(&secret.code).is_ok())
        });
        if self.fleet(info, seat).is_none() {
            self.battleship = None;
        }
    }
}
