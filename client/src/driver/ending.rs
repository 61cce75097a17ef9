//! What is left to do when a match has ended.

use super::now::Now;
use super::session::{Next, Session};
use super::Summary;
use crate::{node::Head, Call, Chip, Error, Phase, Result};
use parlour_rules::Outcome;

/// The blocks after which an ending is trusted even though finality has stalled.
const BURIED: u32 = 20;

impl Session<'_> {
    /// A fork could bring the match back, with its clock running and nobody here to mind it.
    pub async fn conclude_once_final(
        &mut self,
        now: &Now,
        outcome: Outcome,
        ended: u32,
    ) -> Result<Next> {
        let is_final = self.follower.cursor.finalized() >= ended;
        if is_final || now.head.number() >= ended.saturating_add(BURIED) {
            self.conclude(&now.head, outcome).await
        } else {
            Ok(Next::Wait)
        }
    }

    pub async fn conclude(&mut self, head: &Head, outcome: Outcome) -> Result<Next> {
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

    /// Returns what the match's play keys hold to the main account.
    pub async fn empty_play_keys(&mut self, head: &Head) -> Result<()> {
        let sweep = [Call::TransferAll { to: self.account.address() }];
        for key in self.vault.play_keys() {
            if head.balance(&key.address()).await?.free == Chip::ZERO {
                continue;
            }
            match self.submit(head, &key, &sweep).await {
                // Less than a fee is left, which nothing can move.
                Err(Error::CannotPayFee(_)) => {}
                result => result?,
            }
        }
        Ok(())
    }
}
