//! What is left to do when a match has ended.

use super::session::{Next, Session};
use super::Summary;
use crate::{node::Head, tip::Bidding, Call, Chip, Error, MatchInfo, Phase, Result};
use parlour_rules::Outcome;

impl Session<'_> {
    /// Waits for finality, since a fork could bring the match back, with its clock running and
    /// nobody here to mind it. `stored` is None if the match has been removed.
    pub async fn conclude(
        &mut self,
        head: &Head,
        stored: Option<&MatchInfo>,
        outcome: Outcome,
    ) -> Result<Next> {
        if !self.follower.is_ending_final(head, stored).await? {
            return Ok(Next::Wait);
        }
        self.empty_play_keys(head).await?;
        let (id, who) = (self.id, self.account.address());
        let situation = self.follower.told().ok_or(Error::UnknownMatch(id))?.clone();
        let info = &situation.info;
        let is_agreed = !matches!(info.phase, Phase::Open { .. } | Phase::Negotiating { .. });
        Ok(Next::Done(Box::new(Summary {
            id,
            seat: situation.seat.ok_or(Error::NotAPlayer { id, who })?,
            outcome,
            winner: outcome.winner().and_then(|seat| info.player(seat)).map(|it| it.account),
            stake: if is_agreed { info.stake() } else { Chip::ZERO },
            situation,
            transactions: self.transactions,
            fees: self.fees,
        })))
    }

    /// Stops for a match that isn't there: at once if there is no sign that it ever was.
    pub async fn give_up(&mut self, head: &Head) -> Result<Next> {
        let was_there = self.follower.told().is_some() || !self.vault.play_keys().is_empty();
        if was_there && !self.follower.is_ending_final(head, None).await? {
            return Ok(Next::Wait);
        }
        self.empty_play_keys(head).await?;
        Err(Error::UnknownMatch(self.id))
    }

    /// Returns what the match's play keys hold to the main account.
    async fn empty_play_keys(&mut self, head: &Head) -> Result<()> {
        let sweep = [Call::TransferAll { to: self.account.address() }];
        for key in self.vault.play_keys() {
            if head.balance(&key.address()).await?.free == Chip::ZERO {
                continue;
            }
            match self.submit(head, &key, &sweep, &mut Bidding::least()).await {
                // Less than a fee is left, which nothing can move.
                Err(Error::CannotPayFee(_)) => {}
                result => result?,
            }
        }
        Ok(())
    }
}
