//! The connection to a node, and what has been seen of its chain.

mod api;
mod blocks;
mod compatibility;
mod direct;
mod events;
mod lanes;
mod link;
mod reading;
mod receipts;
mod rpc;
mod runtime;
mod shape;
mod submit;

pub(crate) use api::*;
pub use blocks::{Block, Blocks};
pub(crate) use blocks::{Chain, Cursor, Head};
pub(crate) use rpc::{Bytes, Rpc};

use crate::{Error, Hash, Result};
use lanes::Lanes;
use std::time::Duration;
use tokio::{sync::watch, task::JoinHandle, time::timeout};

/// How long a request waits for a broken connection to mend.
const OUTAGE_PATIENCE: Duration = Duration::from_secs(5);

/// How long a request waits for a block that the node has, but that has yet to be read here.
const LAG_PATIENCE: Duration = Duration::from_secs(2);

pub(crate) struct Node {
    pub genesis: Hash,
    chain: watch::Receiver<Chain>,
    lanes: Lanes,
    follower: JoinHandle<()>,
}

impl Node {
    pub async fn connect(url: &str) -> Result<Node> {
        let (genesis, chain, follower) = link::start(url).await?;
        Ok(Node { genesis, chain, lanes: Lanes::default(), follower })
    }

    /// A reader of the blocks from the current best one on.
    pub fn cursor(&self) -> Cursor {
        Cursor::new(self.chain.clone())
    }

    /// The node's best block, so that a read shows whatever another client has just done.
    pub async fn head(&self) -> Result<Head> {
        let mut chain = self.chain.clone();
        let mended = chain.wait_for(|it| !matches!(it.head(), Err(Error::Disconnected)));
        let _ = timeout(OUTAGE_PATIENCE, mended).await;
        let head = chain.borrow().head()?;
        if let Some(best) = head.rpc.block_hash(None).await? {
            let _ = timeout(LAG_PATIENCE, chain.wait_for(|it| it.has_seen(&best))).await;
        }
        let head = chain.borrow().head();
        head
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        self.follower.abort();
    }
}
