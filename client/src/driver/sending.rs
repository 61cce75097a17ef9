//! Sending a step's calls, through the play key where there is one.

use super::now::Now;
use super::session::{Next, Session};
use crate::node::{self, Head};
use crate::{Account, Call, Chip, Error, Result};
use parlour_rules::{Rules, State};

/// The chain's fee reserve covers the longest game this many times over.
const GAMES_IN_RESERVE: u128 = 10;

/// The fees that a play key keeps in hand. Emptying it takes one, and a crash can waste some.
const SPARE_ACTIONS: u128 = 12;

/// What a play key is given at a time, and the balance below which it is given more.
pub(super) struct Allowance {
    pub amount: Chip,
    low: Chip,
}

impl Allowance {
    pub async fn of(now: &Now) -> Result<Allowance> {
        let reserve = now.head.call(node::FEE_RESERVE, (now.info().game.clone(),)).await?;
        let game = reserve.0 / GAMES_IN_RESERVE;
        let action = game / u128::from(State::longest(&now.info().game).max(1));
        let low = now.head.existential_deposit()? + Chip(action.saturating_mul(SPARE_ACTIONS));
        Ok(Allowance { amount: low + Chip(game), low })
    }
}

fn needs_main_account(call: &Call) -> bool {
    use Call::{CancelMatch, PayStake, ProposeStake};
    matches!(call, PayStake { .. } | ProposeStake { .. } | CancelMatch { .. })
}

impl Session<'_> {
    /// Sends what the match calls for. A refusal usually means that the opponent was quicker, and
    /// the next look shows it. If the same calls are then still due, the refusal is final.
    pub async fn chore(&mut self, now: &Now, calls: Vec<Call>) -> Result<Next> {
        if let Some(refusal) = self.refusal_of(&calls) {
            return Err(refusal.clone());
        }
        match self.send(now, calls.clone()).await {
            Err(refusal @ Error::Refused { .. }) => self.refused.push((calls, refusal)),
            other => other?,
        }
        Ok(Next::Look)
    }

    pub fn refusal_of(&self, calls: &[Call]) -> Option<&Error> {
        self.refused.iter().find(|(refused, _)| refused == calls).map(|(_, refusal)| refusal)
    }

    /// Sends calls as one transaction. The main account steps in whenever the play key can't pay.
    pub async fn send(&mut self, now: &Now, calls: Vec<Call>) -> Result<()> {
        let main = self.account.clone();
        let key = self.vault.secrets().live_key(now.info(), now.seat);
        let Some(key) = key.filter(|_| !calls.iter().any(needs_main_account)) else {
            return self.submit(&now.head, &main, &calls).await;
        };
        let (from, to) = (main.address(), key.address());
        let (allowance, in_key, in_main) =
            tokio::try_join!(Allowance::of(now), now.head.balance(&to), now.head.balance(&from))?;
        if in_key.free < allowance.low && in_main.free > allowance.amount + allowance.amount {
            let top_up = Call::Transfer { to, amount: allowance.amount };
            return self.submit(&now.head, &main, &[calls, vec![top_up]].concat()).await;
        }
        match self.submit(&now.head, &key, &calls).await {
            Err(Error::CannotPayFee(_)) => self.submit(&now.head, &main, &calls).await,
            result => result,
        }
    }

    /// Sends a transaction that is anchored at the block in which it was chosen, and counts it.
    pub async fn submit(&mut self, head: &Head, by: &Account, calls: &[Call]) -> Result<()> {
        let included = self.client.node.submit(by, calls, head.anchor()).await?;
        self.transactions += 1;
        self.fees = self.fees + included.receipt.fee;
        included.result
    }
}
