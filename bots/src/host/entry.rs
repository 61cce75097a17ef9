//! Whether a bot enters a tournament, and stays in it.

use super::{Contender, FAREWELL, RETRY};
use crate::purse::Upkeep;
use anyhow::Result;
use parlour_client::tournament::Summary;
use parlour_client::{Chip, Error};
use std::time::Duration;
use tokio::time::{sleep, timeout};

/// More than it costs to say `ready`.
const WORD: Chip = Chip(Chip::whole(1).0 / 100);

/// How long a bot with nothing to spare waits before it counts again.
const BETWEEN_COUNTS: Duration = Duration::from_secs(60);

/// What came of a bot's wish to enter a tournament.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub enum Entry {
    /// It has entered, and its fee is on hold.
    Made,
    /// The fee is above the most that it stakes.
    AboveMaxStake,
    /// There is a fee, and unusual terms that were not [`Named`](super::Named).
    UnusualTerms,
    /// Its balance doesn't cover the fee, and the moves and tips of all its games.
    ShortOfFunds,
    /// The fee is above what the day's limit leaves.
    AboveDailyLimit,
}

impl Contender {
    /// Enters a tournament, if its terms and the purse allow.
    pub async fn enter(&self, summary: &Summary) -> Result<Entry> {
        self.check()?;
        let (Contender { client, account, purse, .. }, Summary { id, terms, .. }) = (self, summary);
        if terms.fee > purse.max_stake {
            return Ok(Entry::AboveMaxStake);
        }
        if terms.fee > Chip::ZERO && !self.named.cover_tournament(terms) {
            return Ok(Entry::UnusualTerms);
        }
        purse.count_funds(client).await?;
        let upkeep = Upkeep::of_entry(client, summary).await?;
        if !purse.funds().covers(&upkeep, summary.deposit) {
            return Ok(Entry::ShortOfFunds);
        }
        if !purse.grants_entry(*id, terms.fee)? {
            return Ok(Entry::AboveDailyLimit);
        }
        let entered = client.enter_tournament(account, summary).await;
        if let Err(Error::Refused { .. } | Error::CannotPayFee(_)) = entered {
            purse.end_entry(*id, Chip::ZERO);
        }
        Ok(entered.map(|_| Entry::Made)?)
    }

    /// Takes an entry back before the start if the bot can't pay for its moves, and so would lose its fee.
    pub async fn reconsider(&self, summary: &Summary) {
        let Contender { client, account, purse, warn, .. } = self;
        let withdrawal = async {
            let needed = Upkeep::of_entry(client, summary).await?.fees();
            let free = client.balance(&purse.owner).await?.free;
            if free >= needed {
                return Ok(());
            }
            warn(format!("its games may cost {needed}, and it has {free}. Withdrawing."));
            client.withdraw_from_tournament(account, summary.id).await
        };
        if let Ok(Err(error)) = timeout(FAREWELL, withdrawal).await {
            warn(error.to_string());
        }
    }

    /// Waits until a `ready` can be paid for with no game put at risk. `short` is called if it can't be yet.
    pub async fn afford_ready(&self, short: impl FnOnce()) {
        let mut short = Some(short);
        loop {
            let wait = match self.purse.count_funds(&self.client).await {
                Ok(_) if self.purse.funds().can_spare(WORD) => return,
                Ok(_) => {
                    short.take().into_iter().for_each(|tell| tell());
                    BETWEEN_COUNTS
                }
                Err(_) => RETRY,
            };
            sleep(wait).await;
        }
    }
}
