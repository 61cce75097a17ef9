//! The task that follows a node's best blocks, and connects again whenever it has to.

use super::blocks::{Chain, Entry};
use super::reading::{hash_of, number_of, Reader};
use super::rpc::{failure, Header, Rpc};
use crate::{Error, Hash, Result};
use futures::FutureExt;
use std::{convert::Infallible, sync::Arc, time::Duration};
use subxt::rpcs::client::{rpc_params, RpcSubscription};
use tokio::time::{sleep, Instant};
use tokio::{sync::watch, task::JoinHandle};

/// The most missed blocks to read. A default node keeps the state of twice as many.
const CATCH_UP: usize = 128;

/// The longest that the newest block waits for those before it. The rest of them go unread.
const TIME_FOR_BACKLOG: Duration = Duration::from_secs(2);

/// After so long without a block, a request finds out whether the connection still lives.
const QUIET: Duration = Duration::from_secs(10);

const FIRST_RETRY: Duration = Duration::from_millis(50);
const SLOWEST_RETRY: Duration = Duration::from_secs(1);

struct Link {
    url: String,
    reader: Reader,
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
    let mut link = Link { url: url.to_owned(), reader: Reader::new(genesis), chain: sender };
    let session = link.begin(rpc).await?;
    Ok((genesis, chain, tokio::spawn(link.maintain(session))))
}

async fn genesis_of(rpc: &Rpc) -> Result<Hash> {
    rpc.block_hash(Some(0)).await?.ok_or_else(|| Error::Node("it has no genesis block".into()))
}

/// Waits for a header, and takes all that have come by then. The last is the newest.
async fn next_headers(stream: &mut RpcSubscription<Header>) -> Result<Vec<Header>> {
    let first = stream.next().await.ok_or(Error::Disconnected)?;
    let rest = std::iter::from_fn(|| stream.next().now_or_never()?);
    std::iter::once(first).chain(rest).map(|header| header.map_err(failure)).collect()
}

async fn next_number(stream: &mut RpcSubscription<Header>) -> Result<u32> {
    Ok(next_headers(stream).await?.last().map_or(0, number_of))
}

impl Link {
    async fn maintain(mut self, mut session: Session) {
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

    async fn reconnect(&mut self) -> Result<Session> {
        let mut pause = FIRST_RETRY;
        loop {
            sleep(pause).await;
            pause = (pause * 2).min(SLOWEST_RETRY);
            let Ok(rpc) = Rpc::open(&self.url).await else { continue };
            let session = match genesis_of(&rpc).await {
                Ok(genesis) if genesis == self.reader.genesis => self.begin(rpc).await,
                Ok(_) => Err(Error::OtherChain),
                Err(error) => Err(error),
            };
            if !session.as_ref().is_err_and(Error::is_transient) {
                return session;
            }
        }
    }

    /// Subscribes, and catches up before anyone may use the connection.
    async fn begin(&mut self, rpc: Rpc) -> Result<Session> {
        let subscribe = |start, stop| rpc.subscribe(start, rpc_params![], stop);
        let mut best = subscribe("chain_subscribeNewHeads", "chain_unsubscribeNewHeads").await?;
        let mut finalized =
            subscribe("chain_subscribeFinalizedHeads", "chain_unsubscribeFinalizedHeads").await?;
        self.adopt(&rpc, next_headers(&mut best).await?).await?;
        let final_number = next_number(&mut finalized).await?;
        self.chain.send_modify(|chain| {
            chain.finalized = final_number;
            chain.link = Ok(rpc.clone());
        });
        Ok(Session { rpc, best, finalized })
    }

    async fn follow(
        &mut self,
        Session { rpc, mut best, mut finalized }: Session,
    ) -> Result<Infallible> {
        loop {
            tokio::select! {
                headers = next_headers(&mut best) => self.adopt(&rpc, headers?).await?,
                number = next_number(&mut finalized) => {
                    let number = number?;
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

    /// Records the newest of these best blocks, after as many of its ancestors as there is time for.
    async fn adopt(&mut self, rpc: &Rpc, mut announced: Vec<Header>) -> Result<()> {
        let tip = self.tip();
        let is_new = |best: &Header| tip.as_ref().is_none_or(|it| it.block.hash != hash_of(best));
        let Some(best) = announced.pop().filter(is_new) else { return Ok(()) };
        let until = Instant::now() + TIME_FOR_BACKLOG;
        let missed = self.ancestors(rpc, &best, announced, until).await;
        let mut entries: Vec<Entry> = Vec::new();
        for header in missed.iter().rev() {
            let previous = entries.last().or(tip.as_deref());
            let entry = match previous {
                Some(previous) if Instant::now() >= until => Ok(Entry::unread(header, previous)),
                _ => self.reader.read(rpc, header, previous).await,
            };
            // One that the node has pruned leaves a gap, which the next one reports.
            entries.extend(entry);
        }
        entries.push(self.reader.read(rpc, &best, entries.last().or(tip.as_deref())).await?);
        self.chain.send_modify(|chain| entries.into_iter().for_each(|entry| chain.push(entry)));
        Ok(())
    }

    /// The blocks between those that have been seen and `best`, newest first.
    async fn ancestors(
        &self,
        rpc: &Rpc,
        best: &Header,
        mut announced: Vec<Header>,
        until: Instant,
    ) -> Vec<Header> {
        let mut missed = Vec::new();
        let (mut parent, mut number) = (best.parent_hash.0, best.number);
        let has_begun = self.tip().is_some();
        while has_begun && number > 1 && missed.len() < CATCH_UP {
            if self.chain.borrow().has_seen(&parent) {
                break;
            }
            let header = match announced.iter().rposition(|header| hash_of(header) == parent) {
                Some(place) => announced.remove(place),
                None if Instant::now() >= until => break,
                None => match rpc.header(parent).await {
                    Ok(header) => header,
                    Err(_) => break,
                },
            };
            (parent, number) = (header.parent_hash.0, header.number);
            missed.push(header);
        }
        missed
    }
}
