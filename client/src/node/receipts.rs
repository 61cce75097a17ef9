//! Finding what became of a transaction, with as few bytes as will do.
//!
//! A block's body can be megabytes. The pool says which block has a transaction and the events say
//! who paid for each, so a body is fetched only when the pool has not said.

use super::blocks::Entry;
use super::reading::{hash_of, number_of};
use super::{Cursor, Head, Rpc};
use crate::{Address, Error, Hash, Receipt, Result};
use parlour_rules::commitment::hash;
use std::sync::Arc;

/// A transaction that is in a block. Its fee is paid even if its calls were refused.
pub(crate) struct Included {
    pub receipt: Receipt,
    pub result: Result<()>,
}

/// The copies of one transaction that have been signed, and the blocks since the first was.
pub(super) struct Trail {
    who: Address,
    /// Each one's hash and nonce.
    copies: Vec<(Hash, u32)>,
    cursor: Cursor,
    entries: Vec<Arc<Entry>>,
    /// How many of the entries are known to hold none of them.
    searched: usize,
}

impl Trail {
    pub fn new(who: Address, cursor: Cursor) -> Trail {
        Trail { who, copies: Vec::new(), cursor, entries: Vec::new(), searched: 0 }
    }

    pub fn note(&mut self, nonce: u32, transaction: &[u8]) {
        if self.copies.is_empty() {
            self.searched = self.entries.len();
        }
        self.copies.push((hash(&[transaction]), nonce));
    }

    /// Takes in the new blocks, and returns the best.
    pub fn advance(&mut self) -> Result<Head> {
        let (head, entries, _) = self.cursor.advance()?;
        self.entries.extend(entries);
        Ok(head)
    }

    /// Waits for every block that the node has now, however slow the line.
    pub async fn catch_up(&mut self) -> Result<Head> {
        let best = self.advance()?.rpc.best_header().await?;
        loop {
            let head = self.advance()?;
            if head.hash() == hash_of(&best) || head.number() > number_of(&best) {
                return Ok(head);
            }
            self.changed().await;
        }
    }

    pub async fn changed(&mut self) {
        self.cursor.changed().await
    }

    pub fn entry(&self, block: Hash) -> Option<Arc<Entry>> {
        self.entries.iter().find(|entry| entry.block.hash == block).cloned()
    }

    /// The fate of the account's transaction with this nonce, which `entry` is known to hold.
    pub async fn receipt(&self, rpc: &Rpc, entry: &Entry, nonce: u32) -> Result<Included> {
        let mut own = entry.fates(rpc).await?.into_owned();
        own.retain(|fate| fate.payer == self.who);
        let place = match own.len() {
            0 | 1 => 0,
            _ => nonce.saturating_sub(rpc.nonce(&self.who, entry.parent).await?),
        };
        let unread = || Error::Incompatible("the events of a transaction can't be read".into());
        let fate = own.into_iter().nth(place as usize).ok_or_else(unread)?;
        let receipt = Receipt { block: entry.block.number, events: fate.events, fee: fate.fee };
        Ok(Included { receipt, result: fate.result })
    }

    /// Looks for a copy in the bodies of those blocks that may hold one.
    pub async fn search(&mut self) -> Result<Option<Included>> {
        let rpc = self.advance()?.rpc;
        while let Some(entry) = self.entries.get(self.searched).cloned() {
            if self.may_be_in(&rpc, &entry).await? {
                let body = rpc.extrinsics(entry.block.hash).await?;
                let hashes: Vec<Hash> = body.iter().map(|it| hash(&[&it.0])).collect();
                if let Some((_, nonce)) = self.copies.iter().find(|it| hashes.contains(&it.0)) {
                    return self.receipt(&rpc, &entry, *nonce).await.map(Some);
                }
            }
            self.searched += 1;
        }
        Ok(None)
    }

    async fn may_be_in(&self, rpc: &Rpc, entry: &Entry) -> Result<bool> {
        if entry.fates.as_ref().is_some_and(|all| all.iter().all(|it| it.payer != self.who)) {
            return Ok(false);
        }
        let (before, after) = tokio::try_join!(
            rpc.nonce(&self.who, entry.parent),
            rpc.nonce(&self.who, entry.block.hash)
        )?;
        // Emptying an account takes its nonce back to 0.
        let was_used = |nonce: u32| before <= nonce && (nonce < after || after == 0);
        Ok(self.copies.iter().any(|(_, nonce)| was_used(*nonce)))
    }
}
