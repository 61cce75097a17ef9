//! The steps before play: agreeing a stake, paying it, and the toss.

use super::now::{is_time_to_reveal, Now};
use super::sending::Allowance;
use super::session::{Next, Session};
use crate::{Ask, Call, Chip, Decision, Error, Result, Toss};
use parlour_rules::{BySeat, Rules, State};

impl Session<'_> {
    fn within_limit(&self, stake: Chip) -> Result<Chip> {
        let limit = self.settings.stake_limit;
        (stake <= limit).then_some(stake).ok_or(Error::StakeAboveLimit { stake, limit })
    }

    pub async fn propose(&mut self, now: &Now, amount: Chip) -> Result<()> {
        let amount = self.within_limit(amount)?;
        self.send(now, vec![Call::ProposeStake { id: now.id, amount }]).await
    }

    pub async fn negotiate(&mut self, now: &Now, proposals: BySeat<Chip>) -> Result<Next> {
        let (ours, theirs) = (proposals[now.seat], proposals[!now.seat]);
        match self.consult(now, Ask::Stake { theirs, ours, limit: self.settings.stake_limit }) {
            Some(Decision::Stake(amount)) => {
                let proposed = self.propose(now, amount).await;
                self.decided(proposed)
            }
            other => self.otherwise(now, other).await,
        }
    }

    /// Pays in one transaction with all that must be in place before play starts. It is anchored
    /// where the stake was read, so no fork can make it pay another amount.
    pub async fn pay(&mut self, now: &Now, stake: Chip) -> Result<Next> {
        self.within_limit(stake)?;
        let id = now.id;
        let mut calls: Vec<Call> = self.channel_request(now).into_iter().collect();
        if self.settings.play_key {
            let key = self.vault.play_key()?.address();
            let funding = Call::Transfer { to: key, amount: Allowance::of(now).await?.amount };
            calls.extend([Call::SetPlayKey { id, key }, Call::PayStake { id }, funding]);
        } else {
            calls.push(Call::PayStake { id });
        }
        self.chore(now, calls).await
    }

    /// The call that asks for off-chain play, if that is wanted and can still be asked.
    pub fn channel_request(&self, now: &Now) -> Option<Call> {
        let is_wanted = self.settings.off_chain
            || (self.settings.follow_off_chain && now.has_asked_for_channel(!now.seat));
        let is_possible = State::plays_off_chain(&now.info().game) && now.turn() == 0;
        (is_wanted && is_possible && !now.has_asked_for_channel(now.seat))
            .then_some(Call::OpenChannel { id: now.id })
    }

    pub async fn toss(&mut self, now: &Now, toss: &Toss) -> Result<Next> {
        let id = now.id;
        if let Toss::Committing(_) = toss {
            let hash = self.vault.toss()?.commitment(id, now.seat);
            return self.chore(now, vec![Call::CommitToss { id, hash }]).await;
        }
        let share = self.vault.secrets().live_toss(now.info(), now.seat);
        let share = share.ok_or(Error::MissingSecret { id, what: "share of the toss" })?;
        self.reveal(now, Call::RevealToss { id, secret: share.secret, salt: share.salt }).await
    }

    pub async fn reveal(&mut self, now: &Now, call: Call) -> Result<Next> {
        if is_time_to_reveal(&now.info().timing, now.seat, self.follower.cursor.finalized()) {
            self.chore(now, vec![call]).await
        } else {
            Ok(Next::Wait)
        }
    }
}
