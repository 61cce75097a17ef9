//! Getting a transaction into a block.

use super::{rpc::failure, Anchor, Bytes, Cursor, Node};
use crate::{Account, Address, Call, Error, Hash, Receipt, Result};
use parlour_rules::commitment::hash;
use std::sync::{Arc, PoisonError};
use std::time::Duration;
use subxt::rpcs::client::{rpc_params, RpcSubscription};
use subxt::rpcs::{self, methods::legacy::TransactionStatus};
use subxt::utils::H256;
use tokio::time::{sleep, timeout};

/// How long a transaction may take to reach a block, all attempts together.
const PATIENCE: Duration = Duration::from_secs(60);

const ATTEMPTS: u32 = 24;

/// The pool's codes for a transaction that it finds invalid, has banned, has already, or won't
/// swap for another with the same nonce.
const POOL_REFUSALS: std::ops::RangeInclusive<i32> = 1010..=1014;

type Statuses = RpcSubscription<TransactionStatus<H256>>;

/// A transaction that is in a block. Its fee is paid even if its calls were refused.
pub(crate) struct Included {
    pub receipt: Receipt,
    pub result: Result<()>,
}

enum Attempt<T> {
    Done(T),
    /// The nonce went to another transaction, or the pool has yet to see the anchor.
    Again(String),
}

impl Node {
    /// Signs `calls` as one transaction, and waits until a best block has it.
    pub async fn submit(&self, by: &Account, calls: &[Call], at: Anchor) -> Result<Included> {
        let late = || Error::NotIncluded("no block has taken it yet, though one still may".into());
        timeout(PATIENCE, self.attempts(by, calls, at)).await.map_err(|_| late())?
    }

    async fn attempts(&self, by: &Account, calls: &[Call], at: Anchor) -> Result<Included> {
        let mut blocks = self.cursor();
        let mut signed = Vec::new();
        let mut cause = String::new();
        for attempt in 1..=ATTEMPTS {
            let fate = match self.offer(by, calls, at, &mut signed).await? {
                Attempt::Done(statuses) => inclusion(statuses, &mut blocks, &signed).await?,
                Attempt::Again(why) => Attempt::Again(why),
            };
            match fate {
                Attempt::Done(included) => return Ok(included),
                Attempt::Again(why) => cause = why,
            }
            // Chance keeps two processes that share an account from colliding again.
            sleep(Duration::from_millis(fastrand::u64(1..=u64::from(attempt) * 8))).await;
            // A pool can call a transaction invalid because a block has just taken it.
            self.head().await?;
            if let Some(included) = find(&mut blocks, &signed)? {
                return Ok(included);
            }
        }
        Err(Error::NotIncluded(cause))
    }

    /// Hands the pool a transaction with the account's next nonce, and notes its hash.
    async fn offer(
        &self,
        by: &Account,
        calls: &[Call],
        at: Anchor,
        signed: &mut Vec<Hash>,
    ) -> Result<Attempt<Statuses>> {
        let who = by.address();
        let lock = self.nonce_lock(who);
        let _turn = lock.lock().await;
        let head = self.chain.borrow().head()?;
        let nonce = head.rpc.request("system_accountNextIndex", rpc_params![who]).await?;
        let transaction = head.entry.runtime.sign(by, calls, nonce, at)?;
        signed.push(hash(&[&transaction]));
        let (submit, stop) = ("author_submitAndWatchExtrinsic", "author_unwatchExtrinsic");
        match head.rpc.0.subscribe(submit, rpc_params![Bytes(transaction)], stop).await {
            Ok(statuses) => Ok(Attempt::Done(statuses)),
            Err(rpcs::Error::User(refusal)) if POOL_REFUSALS.contains(&refusal.code) => {
                let why = refusal.data.as_ref().map_or(refusal.message.as_str(), |data| data.get());
                if why.contains("Inability to pay") {
                    return Err(Error::CannotPayFee(who));
                }
                Ok(Attempt::Again(why.trim_matches('"').to_owned()))
            }
            Err(error) => Err(failure(error)),
        }
    }

    fn nonce_lock(&self, who: Address) -> Arc<tokio::sync::Mutex<()>> {
        let mut locks = self.nonce_locks.lock().unwrap_or_else(PoisonError::into_inner);
        locks.retain(|_, lock| Arc::strong_count(lock) > 1);
        locks.entry(who).or_default().clone()
    }
}

/// Success is read from the followed blocks, so that the next read is sure to show its effect. The
/// pool's statuses only tell when to stop waiting.
async fn inclusion(
    mut statuses: Statuses,
    blocks: &mut Cursor,
    signed: &[Hash],
) -> Result<Attempt<Included>> {
    loop {
        if let Some(included) = find(blocks, signed)? {
            return Ok(Attempt::Done(included));
        }
        let status = tokio::select! {
            () = blocks.changed() => continue,
            Some(status) = statuses.next() => status.map_err(failure)?,
        };
        match status {
            TransactionStatus::Usurped(_) => {
                return Ok(Attempt::Again("another transaction took its place".into()))
            }
            TransactionStatus::Invalid => return Ok(Attempt::Again("it became invalid".into())),
            TransactionStatus::Dropped => {
                return Err(Error::NotIncluded("the node's pool dropped it".into()))
            }
            // A retracted one returns to the pool, which includes it again or finds it invalid.
            _ => {}
        }
    }
}

fn find(blocks: &mut Cursor, signed: &[Hash]) -> Result<Option<Included>> {
    let (_, entries, _) = blocks.advance()?;
    Ok(entries.iter().rev().find_map(|entry| {
        let (_, fate) = entry.transactions.iter().find(|(hash, _)| signed.contains(hash))?;
        let receipt =
            Receipt { block: entry.block.number, events: fate.events.clone(), fee: fate.fee };
        Some(Included { receipt, result: fate.result.clone() })
    }))
}
