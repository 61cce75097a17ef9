//! The latest best blocks, and readers that each keep their own place among them.

use super::{events::Dispatched, runtime::Runtime, Rpc};
use crate::{Client, Error, Event, Hash, Result};
use std::{borrow::Cow, collections::VecDeque, sync::Arc};
use tokio::sync::watch;

/// How many blocks a reader may fall behind before it misses some.
const KEPT_BLOCKS: usize = 512;

/// A block that became the best one. A fork can still replace it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Block {
    /// Its number.
    pub number: u32,
    /// Its hash.
    pub hash: Hash,
    /// What it announced.
    pub events: Vec<Event>,
    /// Whether it is the first of its stream, does not follow from the one before, or has no events
    /// because the line was too slow for them. Whatever was learnt from events should then be read
    /// again.
    pub after_gap: bool,
}

/// A block, with what only this crate needs of it.
pub(crate) struct Entry {
    pub block: Block,
    pub(super) parent: Hash,
    /// The runtime that it was made with.
    pub(super) author: Arc<Runtime>,
    /// The runtime of the state that the block leaves.
    pub(super) runtime: Arc<Runtime>,
    /// What became of each of its signed transactions, unless its events went unread.
    pub(super) fates: Option<Vec<Dispatched>>,
}

impl Entry {
    /// What became of each of its signed transactions, downloaded now if need be.
    pub(super) async fn fates(&self, rpc: &Rpc) -> Result<Cow<'_, [Dispatched]>> {
        if let Some(fates) = &self.fates {
            return Ok(Cow::Borrowed(fates));
        }
        let bytes = rpc.storage(self.author.events_key()?, self.block.hash).await?;
        Ok(Cow::Owned(self.author.read_events(bytes.unwrap_or_default()).1))
    }
}

/// A best block, and the connection through which to read its state.
#[derive(Clone)]
pub(crate) struct Head {
    pub rpc: Rpc,
    pub entry: Arc<Entry>,
}

impl Head {
    pub fn number(&self) -> u32 {
        self.entry.block.number
    }

    pub fn hash(&self) -> Hash {
        self.entry.block.hash
    }
}

/// What has been seen of the chain.
pub(crate) struct Chain {
    pub(super) link: Result<Rpc>,
    pub(super) finalized: u32,
    pub(super) entries: VecDeque<Arc<Entry>>,
    /// How many entries there have ever been.
    count: usize,
}

impl Chain {
    pub(super) fn new() -> Chain {
        Chain { link: Err(Error::Disconnected), finalized: 0, entries: VecDeque::new(), count: 0 }
    }

    pub(super) fn push(&mut self, entry: Entry) {
        if self.entries.len() == KEPT_BLOCKS {
            self.entries.pop_front();
        }
        self.entries.push_back(Arc::new(entry));
        self.count += 1;
    }

    pub(super) fn head(&self) -> Result<Head> {
        let entry = self.entries.back().ok_or(Error::Disconnected)?.clone();
        Ok(Head { rpc: self.link.clone()?, entry })
    }

    pub(super) fn has_seen(&self, hash: &Hash) -> bool {
        self.entries.iter().rev().any(|entry| entry.block.hash == *hash)
    }
}

/// A place among the blocks.
#[derive(Clone)]
pub(crate) struct Cursor {
    chain: watch::Receiver<Chain>,
    next: usize,
}

impl Cursor {
    pub(super) fn new(chain: watch::Receiver<Chain>) -> Cursor {
        let next = chain.borrow().count.saturating_sub(1);
        Cursor { chain, next }
    }

    /// Takes the blocks that are new to this reader, and says whether it has missed any.
    pub fn advance(&mut self) -> Result<(Head, Vec<Arc<Entry>>, bool)> {
        let chain = self.chain.borrow_and_update();
        let head = chain.head()?;
        let unread = chain.count - self.next;
        let read = chain.entries.len().saturating_sub(unread);
        self.next = chain.count;
        Ok((head, chain.entries.range(read..).cloned().collect(), unread > chain.entries.len()))
    }

    /// Waits for a block, for finality, or for the connection to break or mend.
    pub async fn changed(&mut self) {
        // The follower stops only once it has left an error that `advance` reports.
        let _ = self.chain.changed().await;
    }

    pub fn finalized(&self) -> u32 {
        self.chain.borrow().finalized
    }
}

/// Each new best block, from the current one on. It outlasts a broken connection.
pub struct Blocks {
    _client: Client,
    cursor: Cursor,
    ready: VecDeque<Block>,
    is_fresh: bool,
}

impl Blocks {
    pub(crate) fn new(client: &Client) -> Blocks {
        let cursor = client.node.cursor();
        Blocks { _client: client.clone(), cursor, ready: VecDeque::new(), is_fresh: true }
    }

    /// The next block. Dropping the future loses none. An error is final.
    pub async fn next(&mut self) -> Result<Block> {
        loop {
            if let Some(block) = self.ready.pop_front() {
                return Ok(block);
            }
            match self.cursor.advance() {
                Ok((_, entries, missed)) => {
                    self.ready.extend(entries.iter().map(|entry| entry.block.clone()));
                    if let Some(first) = self.ready.front_mut() {
                        first.after_gap |= missed | std::mem::take(&mut self.is_fresh);
                        continue;
                    }
                }
                Err(Error::Disconnected) => {}
                Err(error) => return Err(error),
            }
            self.cursor.changed().await;
        }
    }
}
