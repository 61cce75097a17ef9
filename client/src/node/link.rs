//! The task that follows a node's best blocks, and connects again whenever it has to.

use super::blocks::{Block, Chain, Entry};
use super::rpc::{failure, Header, Rpc};
use super::runtime::Runtime;
use crate::{Error, Hash, Result};
use codec::Encode;
use parlour_rules::commitment::hash;
use std::{convert::Infallible, sync::Arc, time::Duration};
use subxt::rpcs::client::{rpc_params, RpcSubscription};
use tokio::{sync::watch, task::JoinHandle, time::sleep};

/// The most missed blocks to read. A default node keeps the state of twice as many.
const CATCH_UP: usize = 128;

/// After so long without a block, a request finds out whether the connection still lives.
const QUIET: Duration = Duration::from_secs(10);

const FIRST_RETRY: Duration = Duration::from_millis(50);
const SLOWEST_RETRY: Duration = Duration::from_secs(1);

struct Link {
    url: String,
    genesis: Hash,
    chain: watch::Sender<Chain>,
}

struct Session {
    rpc: Rpc,
    best: RpcSubscription<Header>,
    finalized: RpcSubscription<Header>,
}

/// Connects once, and leaves a task to keep the chain up to date.
pub(super) async fn start(url: &str) -> Result<(Hash, watch::Receiver<Chain>, JoinHandle<()>)> {
    let rpc = Rpc::open(url).await?;
    let genesis = genesis_of(&rpc).await?;
    let (sender, chain) = watch::channel(Chain::new());
    let link = Link { url: url.to_owned(), genesis, chain: sender };
    let session = link.begin(rpc).await?;
    Ok((genesis, chain, tokio::spawn(link.maintain(session))))
}

async fn genesis_of(rpc: &Rpc) -> Result<Hash> {
    rpc.block_hash(Some(0)).await?.ok_or_else(|| Error::Node("it has no genesis block".into()))
}

async fn next_header(headers: &mut RpcSubscription<Header>) -> Result<Header> {
    headers.next().await.ok_or(Error::Disconnected)?.map_err(failure)
}

fn number_of(header: &Header) -> u32 {
    u32::try_from(header.number).unwrap_or(u32::MAX)
}

impl Link {
    async fn maintain(self, mut session: Session) {
        let fatal = loop {
            let Err(error) = self.follow(session).await;
            if !error.is_transient() {
                break error;
            }
            self.chain.send_modify(|chain| chain.link = Err(Error::Disconnected));
            match self.reconnect().await {
                Ok(next) => session = next,
                Err(error) => break error,
            }
        };
        self.chain.send_modify(|chain| chain.link = Err(fatal));
    }

    async fn reconnect(&self) -> Result<Session> {
        let mut pause = FIRST_RETRY;
        loop {
            sleep(pause).await;
            pause = (pause * 2).min(SLOWEST_RETRY);
            let Ok(rpc) = Rpc::open(&self.url).await else { continue };
            let session = match genesis_of(&rpc).await {
                Ok(genesis) if genesis == self.genesis => self.begin(rpc).await,
                Ok(_) => Err(Error::OtherChain),
                Err(error) => Err(error),
            };
            if !session.as_ref().is_err_and(Error::is_transient) {
                return session;
            }
        }
    }

    /// Subscribes, and catches up before anyone may use the connection.
    async fn begin(&self, rpc: Rpc) -> Result<Session> {
        let subscribe = |start, stop| rpc.subscribe(start, rpc_params![], stop);
        let mut best = subscribe("chain_subscribeNewHeads", "chain_unsubscribeNewHeads").await?;
        let mut finalized =
            subscribe("chain_subscribeFinalizedHeads", "chain_unsubscribeFinalizedHeads").await?;
        self.adopt(&rpc, next_header(&mut best).await?).await?;
        let final_number = number_of(&next_header(&mut finalized).await?);
        self.chain.send_modify(|chain| {
            chain.finalized = final_number;
            chain.link = Ok(rpc.clone());
        });
        Ok(Session { rpc, best, finalized })
    }

    async fn follow(
        &self,
        Session { rpc, mut best, mut finalized }: Session,
    ) -> Result<Infallible> {
        loop {
            tokio::select! {
                header = next_header(&mut best) => self.adopt(&rpc, header?).await?,
                header = next_header(&mut finalized) => {
                    let number = number_of(&header?);
                    self.chain.send_modify(|chain| chain.finalized = number);
                }
                () = sleep(QUIET) => {
                    rpc.block_hash(None).await?;
                }
            }
        }
    }

    fn tip(&self) -> Option<Arc<Entry>> {
        self.chain.borrow().entries.back().cloned()
    }

    /// Records a new best block, after those of its ancestors that were never announced.
    async fn adopt(&self, rpc: &Rpc, best: Header) -> Result<()> {
        let tip = self.tip().map(|tip| tip.block.hash);
        if tip == Some(hash(&[&best.encode()])) {
            return Ok(());
        }
        let mut missed = Vec::new();
        let (mut parent, mut number) = (best.parent_hash.0, best.number);
        while tip.is_some() && number > 1 && missed.len() < CATCH_UP {
            if self.chain.borrow().has_seen(&parent) {
                break;
            }
            let Ok(header) = rpc.header(parent).await else { break };
            (parent, number) = (header.parent_hash.0, header.number);
            missed.push(header);
        }
        let mut entries: Vec<Entry> = Vec::new();
        let tip = self.tip();
        for header in missed.iter().rev() {
            // One that the node has pruned leaves a gap, which the next one reports.
            let entry = self.read(rpc, header, entries.last().or(tip.as_deref())).await;
            entries.extend(entry);
        }
        entries.push(self.read(rpc, &best, entries.last().or(tip.as_deref())).await?);
        self.chain.send_modify(|chain| entries.into_iter().for_each(|entry| chain.push(entry)));
        Ok(())
    }

    async fn read(&self, rpc: &Rpc, header: &Header, previous: Option<&Entry>) -> Result<Entry> {
        let at = hash(&[&header.encode()]);
        // A block's events are written by the runtime that it starts with.
        let author = match previous {
            Some(previous) => previous.runtime.clone(),
            None => Runtime::load(rpc, self.genesis, at).await?,
        };
        let (version, extrinsics, events) = tokio::try_join!(
            rpc.version(at),
            rpc.extrinsics(at),
            rpc.storage(author.events_key()?, at)
        )?;
        let (events, dispatched) = author.read_events(events.unwrap_or_default(), extrinsics.len());
        let runtime = if version == author.version {
            author
        } else {
            Runtime::load(rpc, self.genesis, at).await?
        };
        let after_gap = previous.is_none_or(|it| it.block.hash != header.parent_hash.0);
        Ok(Entry {
            block: Block { number: number_of(header), hash: at, events, after_gap },
            runtime,
            transactions: extrinsics.iter().map(|it| hash(&[&it.0])).zip(dispatched).collect(),
        })
    }
}
