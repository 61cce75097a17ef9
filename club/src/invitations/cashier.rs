//! Takes invitations, and sees that the chain pays whatever the ledger has promised.

use super::book::{Payment, Purse, Refusal, Use};
use super::{now, Ledger};
use crate::{Folder, Key, Warn};
use anyhow::Result;
use parlour_client::{Account, Address, Call, Chip, Client};
use serde_json::json;
use std::sync::Arc;
use std::time::Duration;
use tokio::sync::{watch, Mutex};
use tokio::time::{sleep, timeout};

/// How long a newcomer waits for a block with their payment. The page gives up on a connection that
/// is silent for 10 s.
const PATIENCE: Duration = Duration::from_secs(8);

/// How often the chain is asked while it announces no block.
const RETRY: Duration = Duration::from_secs(2);

pub struct Cashier {
    account: Account,
    ledger: Ledger,
    /// So that a crowd waits here, and not on a thread each.
    queue: Mutex<()>,
    promised: watch::Sender<Vec<Payment>>,
    purse: watch::Sender<Option<Purse>>,
    warn: Warn,
}

impl Cashier {
    pub fn new(folder: &Folder, warn: Warn) -> Result<Cashier> {
        let ledger = Ledger::of(folder);
        Ok(Cashier {
            account: folder.account(Key::Invitations)?,
            promised: watch::Sender::new(ledger.read()?.payments),
            ledger,
            queue: Mutex::new(()),
            purse: watch::Sender::new(None),
            warn,
        })
    }

    /// What an invitation would pay a newcomer.
    pub async fn worth(&self, secret: String) -> Result<Chip, Refusal> {
        self.on_disk(|| {
            let book = self.ledger.read()?;
            let invitation = book.find(&secret)?;
            book.check(invitation, now())?;
            Ok(invitation.chips)
        })
        .await
    }

    /// Returns once a best block has the payment.
    pub async fn redeem(&self, secret: String, to: Address) -> Result<Chip, Refusal> {
        let purse = self.purse.borrow().ok_or(Refusal::ClubUnavailable)?;
        let record = || {
            let saved = self.ledger.change(|book| Ok(book.redeem(&secret, to, purse, now())?));
            // A write can fail after the file is in place, so the file has the last word.
            if !saved.as_ref().is_err_and(|error| error.is::<Refusal>()) {
                self.promised.send_replace(self.ledger.read()?.payments);
            }
            saved
        };
        let used = self.on_disk(record).await?;
        let (Use::First(payment) | Use::Repeated(payment)) = used;
        let mut purse = self.purse.subscribe();
        let paid = purse.wait_for(|purse| purse.is_some_and(|it| it.nonce > payment.nonce));
        let is_paid = timeout(PATIENCE, paid).await.is_ok();
        match used {
            _ if !is_paid => Err(Refusal::PaymentPending),
            Use::First(_) => Ok(payment.chips),
            Use::Repeated(_) => Err(Refusal::AlreadyRedeemed),
        }
    }

    /// `work` is never cut short, even if whoever asked for it hangs up.
    async fn on_disk<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T, Refusal> {
        let _turn = self.queue.lock().await;
        tokio::task::block_in_place(work).map_err(|error| {
            error.downcast().unwrap_or_else(|error| {
                (self.warn)(format!("{error:#}"));
                Refusal::ClubUnavailable
            })
        })
    }

    /// Runs for as long as the club does.
    pub async fn pay(self: Arc<Self>, client: Client) {
        let (mut blocks, mut promised) = (client.blocks(), self.promised.subscribe());
        loop {
            // Whatever fails, as when the node is restarting or its pool is full, is tried again.
            let _ = self.offer_unpaid(&client).await;
            tokio::select! {
                Ok(_) = blocks.next() => {}
                _ = promised.changed() => {}
                () = sleep(RETRY) => {}
            }
        }
    }

    async fn offer_unpaid(&self, client: &Client) -> parlour_client::Result<()> {
        let payer = self.account.address();
        let (nonce, balance) = client.nonce_and_balance(&payer).await?;
        self.purse.send_replace(Some(Purse { nonce, free: balance.free }));
        // This counts the pool's transactions too.
        let next: u32 = client.request("system_accountNextIndex", &[json!(payer)]).await?;
        let unpaid: Vec<Payment> =
            self.promised.borrow().iter().filter(|it| it.nonce >= next).copied().collect();
        for Payment { to, chips, nonce, .. } in unpaid {
            client.offer(&self.account, Call::Transfer { to, amount: chips }, nonce).await?;
        }
        Ok(())
    }
}
