//! Getting a transaction into a block.

use super::lanes::{Bid, Lane};
use super::receipts::{Included, Trail};
use super::{rpc::failure, runtime::LIFETIME, Anchor, Bytes, Head, Node};
use crate::tip::Bidding;
use crate::{Account, Call, Chip, Error, Result};
use std::sync::Arc;
use std::time::Duration;
use subxt::rpcs::client::{rpc_params, RpcSubscription};
use subxt::rpcs::{self, methods::legacy::TransactionStatus};
use subxt::utils::H256;
use tokio::time::{sleep, timeout, Instant};

/// How long a transaction waits on a chain that makes no blocks. While blocks come it waits out its
/// lifetime, since giving up would leave it in the pool, with its tip, beside the next copy.
const PATIENCE: Duration = Duration::from_secs(60);

/// How long the pool is left to say that a block has the transaction, before blocks are searched.
const SILENCE: Duration = Duration::from_secs(2);

/// How soon a tip that the pool has refused is offered again. The pool hears of a block a moment
/// after its clients do.
const REOFFER: Duration = Duration::from_millis(100);

const ATTEMPTS: u32 = 24;

/// How long the pool is given to see the anchor. It is behind its node for a moment after any block,
/// and for a block or two after the node has caught up.
const POOL_LAG: Duration = Duration::from_secs(10);

/// What a pool says that has yet to see the anchor, and so finds no block or another in its place.
const UNSEEN_ANCHOR: [&str; 2] = ["ancient birth block", "bad signature"];

/// What it says if it holds another transaction with the nonce, or if a block does.
const NONCE_IN_USE: [&str; 2] = ["too low priority", "is outdated"];

/// The runtime counts a tip only on this many of an account's next transactions.
const TIPPED_NONCES: u32 = 8;

/// The pool's codes for a transaction that it finds invalid, has banned, or won't swap for another
/// with the same nonce.
const POOL_REFUSALS: std::ops::RangeInclusive<i32> = 1010..=1014;

/// Its code for one that it holds already. No two signatures are alike, so that is this very copy:
/// the pool says so of a new one that a new block's view has picked up first.
const POOL_HAS_IT: i32 = 1013;

/// Its code for one that is worth less than all that a full pool holds.
const POOL_FULL: i32 = 1016;

/// The pool's news of a transaction. It gives none of one that it took with [`POOL_HAS_IT`], or early.
struct Statuses(Option<RpcSubscription<TransactionStatus<H256>>>);

impl Statuses {
    async fn next(&mut self) -> Option<Result<TransactionStatus<H256>, rpcs::Error>> {
        self.0.as_mut()?.next().await
    }
}

/// What the pool says to a transaction.
enum Answer {
    Taken(Statuses),
    Full,
    Unaffordable,
    /// It doesn't know the anchor. If it was just taking in that block, it may hold the copy even so.
    Early,
    /// For example, the nonce went to another transaction.
    Refused(String),
}

fn says(refusal: &str, any_of: [&str; 2]) -> bool {
    any_of.iter().any(|words| refusal.contains(words))
}

enum Attempt<T> {
    Done(T),
    Again(String),
}

/// Where a transaction stands among those of its account.
struct Queue {
    /// Whether the pool would count its tip.
    is_near: bool,
    /// Whether the last block took as many as any tip could have got into it, and there is time to
    /// go on so. They all match the tip, so to raise it would only burn more.
    is_tip_enough: bool,
}

/// Calls on their way into a block.
struct Submission<'a> {
    lane: Arc<Lane>,
    by: &'a Account,
    calls: &'a [Call],
    at: Anchor,
    bidding: &'a mut Bidding,
    /// The best block when it was asked for.
    wanted: u32,
    /// The only nonce that it may have, if any.
    pinned: Option<u32>,
    /// The tip that the pool counts, of the copy that it holds.
    pooled: Chip,
    /// Its nonce, for as long as the pool may hold a copy.
    offered: Option<u32>,
    trail: Trail,
}

impl Drop for Submission<'_> {
    fn drop(&mut self) {
        self.lane.abandoned().extend(self.offered);
    }
}

impl Node {
    /// Signs `calls` as one transaction, and waits until a best block has it. If blocks leave it
    /// out, it is signed again with the same nonce and `bidding`'s next tip.
    pub async fn submit(
        &self,
        by: &Account,
        calls: &[Call],
        at: Anchor,
        bidding: &mut Bidding,
    ) -> Result<Included> {
        let included = self.submit_pinned(None, by, calls, at, bidding).await?;
        included.ok_or_else(|| Error::NotIncluded("another transaction took its place".into()))
    }

    /// Like [`Node::submit`], but with this very nonce: none if another transaction has it. Of all
    /// that are sent so, the chain takes one at most.
    pub async fn submit_as(
        &self,
        nonce: u32,
        by: &Account,
        calls: &[Call],
        at: Anchor,
    ) -> Result<Option<Included>> {
        self.submit_pinned(Some(nonce), by, calls, at, &mut Bidding::least()).await
    }

    async fn submit_pinned(
        &self,
        pinned: Option<u32>,
        by: &Account,
        calls: &[Call],
        at: Anchor,
        bidding: &mut Bidding,
    ) -> Result<Option<Included>> {
        let mut trail = Trail::new(by.address(), self.cursor());
        let wanted = trail.advance()?.number();
        let (lane, pooled, offered) = (self.lanes.of(by.address()), Chip::ZERO, None);
        let submission =
            Submission { lane, by, calls, at, bidding, wanted, pinned, pooled, offered, trail };
        tokio::select! {
            included = submission.attempts() => included,
            () = self.stall() => {
                Err(Error::NotIncluded("no block has taken it yet, though one still may".into()))
            }
        }
    }

    async fn stall(&self) {
        let mut cursor = self.cursor();
        while timeout(PATIENCE, cursor.changed()).await.is_ok() && cursor.advance().is_ok() {}
        // A broken connection is for the submission itself to report.
        if cursor.advance().is_err() {
            sleep(PATIENCE).await;
        }
    }
}

impl Submission<'_> {
    async fn attempts(mut self) -> Result<Option<Included>> {
        let mut cause = String::new();
        for attempt in 1..=ATTEMPTS {
            let fate = match self.enter().await? {
                Some(Attempt::Done((nonce, statuses))) => self.pursue(nonce, statuses).await?,
                Some(Attempt::Again(why)) => Attempt::Again(why),
                None => return Ok(None),
            };
            self.offered = None;
            match fate {
                Attempt::Done(included) => return Ok(Some(included)),
                Attempt::Again(why) => cause = why,
            }
            // Chance keeps two processes that share an account from colliding again.
            sleep(Duration::from_millis(fastrand::u64(1..=u64::from(attempt) * 8))).await;
            // A pool can call a transaction invalid because a block has just taken it.
            let head = self.trail.catch_up().await?;
            if let Some(included) = self.search(&head).await? {
                return Ok(Some(included));
            }
        }
        Err(Error::NotIncluded(cause))
    }

    /// Gets the calls into the pool with the account's next nonce, unless they are pinned to another.
    async fn enter(&mut self) -> Result<Option<Attempt<(u32, Statuses)>>> {
        let (who, lane) = (self.by.address(), self.lane.clone());
        let _turn = lane.turn.lock().await;
        let head = self.trail.advance()?;
        let nonce = head.rpc.request("system_accountNextIndex", rpc_params![who]).await?;
        if self.pinned.is_some_and(|pinned| pinned != nonce) {
            return Ok(None);
        }
        Ok(Some(match self.force_in(nonce).await? {
            Attempt::Done(statuses) => Attempt::Done((nonce, statuses)),
            Attempt::Again(why) => Attempt::Again(why),
        }))
    }

    /// Offers a transaction that the pool doesn't hold, with the least tip that makes room for it.
    async fn force_in(&mut self, nonce: u32) -> Result<Attempt<Statuses>> {
        let mut early_since = None;
        // Only the chain can show what became of a copy that was early.
        let unheard = || Ok(Attempt::Done(Statuses(None)));
        loop {
            let (was_early, was_backed) = (early_since.is_some(), self.bidding.is_backed());
            match self.offer(nonce).await? {
                Answer::Taken(statuses) => return Ok(Attempt::Done(statuses)),
                Answer::Early => {
                    let since = *early_since.get_or_insert_with(Instant::now);
                    if self.await_pool(since).await?.is_some() {
                        return unheard();
                    }
                }
                Answer::Refused(why) if was_early && says(&why, NONCE_IN_USE) => return unheard(),
                Answer::Refused(why) => return Ok(Attempt::Again(why)),
                Answer::Full if self.outbid_pool(nonce).await? => {}
                Answer::Full => return Err(Error::NotIncluded("the node's pool is full".into())),
                Answer::Unaffordable if self.bidding.retreat() => {}
                // A backer needn't wait for an early copy, since only one of the two takes effect.
                Answer::Unaffordable if was_early && !was_backed => return unheard(),
                Answer::Unaffordable => return Err(Error::CannotPayFee(self.by.address())),
            }
        }
    }

    /// Gives the pool time to see the anchor, unless it never will, and looks for a copy in the blocks.
    async fn await_pool(&mut self, since: Instant) -> Result<Option<Included>> {
        sleep(since.elapsed().min(REOFFER)).await;
        let head = self.trail.catch_up().await?;
        let found = self.search(&head).await?;
        if found.is_none() && since.elapsed() > POOL_LAG {
            let why = "the node's pool is behind its chain, or finds the signature wrong";
            return Err(Error::NotIncluded(why.into()));
        }
        Ok(found)
    }

    /// Gets ready for another try at a full pool, and says whether one is worth making.
    async fn outbid_pool(&mut self, nonce: u32) -> Result<bool> {
        let head = self.trail.advance()?;
        if self.bidding.tip() == Chip::ZERO || self.queue(&head, nonce).await?.is_near {
            return self.raise();
        }
        // No tip counts until a block has taken earlier transactions.
        while self.trail.advance()?.hash() == head.hash() {
            self.trail.changed().await;
        }
        sleep(REOFFER).await;
        let head = self.trail.advance()?;
        let queue = self.queue(&head, nonce).await?;
        Ok(queue.is_near || queue.is_tip_enough || self.raise()?)
    }

    fn raise(&mut self) -> Result<bool> {
        Ok(self.bidding.raise(self.trail.advance()?.number()))
    }

    async fn offer(&mut self, nonce: u32) -> Result<Answer> {
        let head = self.trail.advance()?;
        let tip = self.bidding.tip();
        let transaction = head.entry.runtime.sign(self.by, self.calls, nonce, tip, self.at)?;
        self.trail.note(nonce, &transaction);
        self.clear_way(&head, nonce).await?;
        self.offered = Some(nonce);
        // It fails only if the account has nothing else waiting.
        let _ = self.lane.bids.send(Bid { nonce, tip });
        let (submit, stop) = ("author_submitAndWatchExtrinsic", "author_unwatchExtrinsic");
        let answer = match head.rpc.0.subscribe(submit, rpc_params![Bytes(transaction)], stop).await
        {
            Err(rpcs::Error::User(refusal)) if refusal.code == POOL_HAS_IT => Ok(None),
            answer => answer.map(Some),
        };
        match answer {
            Ok(statuses) => {
                self.pooled = tip;
                Ok(Answer::Taken(Statuses(statuses)))
            }
            Err(rpcs::Error::User(refusal)) if refusal.code == POOL_FULL => Ok(Answer::Full),
            Err(rpcs::Error::User(refusal)) if POOL_REFUSALS.contains(&refusal.code) => {
                let why = refusal.data.as_ref().map_or(refusal.message.as_str(), |data| data.get());
                if why.contains("Inability to pay") {
                    return Ok(Answer::Unaffordable);
                }
                if says(why, UNSEEN_ANCHOR) {
                    return Ok(Answer::Early);
                }
                Ok(Answer::Refused(why.trim_matches('"').to_owned()))
            }
            Err(error) => Err(failure(error)),
        }
    }

    /// Waits on a transaction that the pool holds, and bids for each block that leaves it out. It
    /// counts as included only in a block that has been followed, so the next read shows its effect.
    async fn pursue(&mut self, nonce: u32, mut statuses: Statuses) -> Result<Attempt<Included>> {
        let mut bid_at = self.bidding.first_bid(self.wanted, self.trail.advance()?.number());
        let mut bids = self.lane.bids.subscribe();
        let (mut reported, mut is_silent, mut is_stranded) = (None, false, false);
        let mut is_near = false;
        loop {
            let head = self.trail.advance()?;
            if let Some(entry) = reported.and_then(|block| self.trail.entry(block)) {
                return self.trail.receipt(&head.rpc, &entry, nonce).await.map(Attempt::Done);
            }
            if statuses.0.is_none() && head.nonce(&self.by.address()).await? > nonce {
                let taken = || Attempt::Again("another transaction took its place".into());
                return Ok(self.search(&head).await?.map_or_else(taken, Attempt::Done));
            }
            let has_missed = head.number() >= bid_at;
            let is_underbid = is_near && reported.is_none() && self.bidding.tip() > self.pooled;
            let status = tokio::select! {
                biased;
                Some(status) = statuses.next() => status.map_err(failure)?,
                () = std::future::ready(()), if has_missed || is_silent => {
                    is_silent = false;
                    if let Some(included) = self.search(&head).await? {
                        return Ok(Attempt::Done(included));
                    }
                    if has_missed {
                        let queue = self.queue(&head, nonce).await?;
                        is_near = queue.is_near;
                        if !is_near {
                            self.pooled = Chip::ZERO;
                        }
                        if !queue.is_tip_enough {
                            self.raise()?;
                        }
                        // Nothing would say if the pool lost a copy that it gives no news of.
                        if self.bidding.tip() > self.pooled || statuses.0.is_none() {
                            statuses = self.replace(nonce).await?.unwrap_or(statuses);
                        }
                        if is_stranded {
                            self.use_nonces_before(nonce).await?;
                        }
                        bid_at = head.number() + 1;
                    }
                    continue;
                }
                bid = bids.recv(), if reported.is_none() => {
                    if bid.is_ok_and(|bid| bid.nonce > nonce && self.bidding.raise_to(bid.tip)) {
                        statuses = self.replace(nonce).await?.unwrap_or(statuses);
                    }
                    continue;
                }
                () = self.trail.changed() => continue,
                () = sleep(REOFFER), if is_underbid => {
                    statuses = self.replace(nonce).await?.unwrap_or(statuses);
                    continue;
                }
                () = sleep(SILENCE) => {
                    is_silent = true;
                    continue;
                }
            };
            is_stranded = matches!(status, TransactionStatus::Future);
            match status {
                TransactionStatus::InBlock(block) | TransactionStatus::Finalized(block) => {
                    reported = Some(block.0);
                }
                TransactionStatus::Usurped(_) => {
                    return Ok(Attempt::Again("another transaction took its place".into()))
                }
                TransactionStatus::Invalid => {
                    return Ok(Attempt::Again("it became invalid".into()))
                }
                // Another node may still hold it, so the copy must have the same nonce.
                TransactionStatus::Dropped if self.raise()? => match self.force_in(nonce).await? {
                    Attempt::Done(fresh) => statuses = fresh,
                    Attempt::Again(why) => return Ok(Attempt::Again(why)),
                },
                TransactionStatus::Dropped => {
                    return Err(Error::NotIncluded("the node's pool dropped it".into()))
                }
                // A retracted one returns to the pool, which includes it again or finds it invalid.
                _ => {}
            }
        }
    }

    async fn queue(&self, head: &Head, nonce: u32) -> Result<Queue> {
        let (who, Head { rpc, entry }) = (self.by.address(), head);
        let (before, next) =
            tokio::try_join!(rpc.nonce(&who, entry.parent), rpc.nonce(&who, entry.block.hash))?;
        Ok(Queue {
            is_near: nonce.saturating_sub(next) < TIPPED_NONCES,
            is_tip_enough: next.saturating_sub(before) >= TIPPED_NONCES
                && self.bidding.tip() > Chip::ZERO
                && !self.bidding.is_pressed(head.number()),
        })
    }

    /// Replaces the waiting transaction with one that has the new tip. None leaves it as it is.
    async fn replace(&mut self, nonce: u32) -> Result<Option<Statuses>> {
        loop {
            match self.offer(nonce).await? {
                Answer::Taken(statuses) => return Ok(Some(statuses)),
                Answer::Unaffordable if self.bidding.retreat() => {}
                Answer::Unaffordable => return Err(Error::CannotPayFee(self.by.address())),
                Answer::Full | Answer::Early | Answer::Refused(_) => return Ok(None),
            }
        }
    }

    /// Stands in for earlier transactions that the pool has lost. Sending the calls again with a
    /// lower nonce would let both copies through.
    async fn use_nonces_before(&mut self, nonce: u32) -> Result<()> {
        let (who, lane) = (self.by.address(), self.lane.clone());
        let _turn = lane.turn.lock().await;
        let head = self.trail.advance()?;
        let next: u32 = head.rpc.request("system_accountNextIndex", rpc_params![who]).await?;
        self.use_up(&head, next..nonce).await
    }

    /// An abandoned transaction can't match a tip, so one that is ahead of a tipped one must go.
    async fn clear_way(&self, head: &Head, nonce: u32) -> Result<()> {
        if self.lane.abandoned().is_empty() {
            return Ok(());
        }
        let next = head.nonce(&self.by.address()).await?;
        self.lane.abandoned().retain(|its| *its >= next && *its != nonce);
        if self.bidding.tip() == Chip::ZERO {
            return Ok(());
        }
        let ahead = Vec::from_iter(self.lane.abandoned().range(..nonce).copied());
        self.use_up(head, ahead).await
    }

    /// Sends an empty batch with each nonce, and with this transaction's tip.
    async fn use_up(&self, head: &Head, nonces: impl IntoIterator<Item = u32>) -> Result<()> {
        let Head { rpc, entry } = head;
        for nonce in nonces {
            let filler = entry.runtime.sign(self.by, &[], nonce, self.bidding.tip(), self.at)?;
            // A refusal means that the nonce has been used after all, or shows in the next block.
            let _ = rpc.request::<H256>("author_submitExtrinsic", rpc_params![Bytes(filler)]).await;
        }
        Ok(())
    }

    /// Looks for the transaction in the blocks so far, and gives up if none can ever take it.
    async fn search(&mut self, head: &Head) -> Result<Option<Included>> {
        let found = self.trail.search().await?;
        if found.is_none() && head.number() > self.at.number.saturating_add(LIFETIME) {
            return Err(Error::NotIncluded(format!("no block took it in {LIFETIME} blocks")));
        }
        if found.is_none() && !head.follows(self.at).await? {
            return Err(Error::NotIncluded("a fork replaced the block that it answers".into()));
        }
        Ok(found)
    }
}
