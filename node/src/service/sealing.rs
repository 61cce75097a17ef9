//! Blocks on request, for `--sealing manual` and `--sealing instant`.

use super::{consensus::Consensus, parts::BestChain, Client, Pool, Proposer};
use futures::channel::{mpsc, oneshot};
use futures::{SinkExt, StreamExt};
use parlour_runtime::{Hash, OpaqueBlock as Block};
use polkadot_sdk::*;
use sc_consensus_aura::SlotDuration;
use sc_consensus_manual_seal::consensus::aura::AuraConsensusDataProvider;
use sc_consensus_manual_seal::{rpc::send_result, CreatedBlock};
use sc_consensus_manual_seal::{EngineCommand, Error, ManualSealParams};
use sc_service::SpawnTaskHandle;
use sc_transaction_pool_api::TransactionPool;
use sp_consensus::SelectChain;
use sp_consensus_aura::sr25519::AuthoritySignature;
use sp_timestamp::{InherentDataProvider as TimeProvider, Timestamp};
use std::{sync::Arc, time::Duration};

pub type Engine = mpsc::Sender<EngineCommand<Hash>>;
type Commands = mpsc::Receiver<EngineCommand<Hash>>;

/// How long the pool may take to drop what the last block included.
pub const POOL_PATIENCE: Duration = Duration::from_secs(2);

/// The way to ask for a block, which the pool's watcher and `engine_createBlock` share.
pub fn channel() -> (Engine, Commands) {
    mpsc::channel(64)
}

impl Consensus {
    pub fn seal_on_request(&self, proposer: Proposer, tasks: SpawnTaskHandle, commands: Commands) {
        // The pool offers every branch the same transactions, so a fork could lose none of them
        // unless its author took none.
        let mut abstainer =
            Proposer::new(tasks, self.client.clone(), self.pool.clone(), None, None);
        abstainer.set_default_block_size_limit(0);
        let (author, rival) = (self.start_author(proposer), self.start_author(abstainer));
        let requests = serve(self.client.clone(), self.pool.clone(), commands, author, rival);
        self.spawner.spawn("seal-requests", Some("block-authoring"), requests);
    }

    fn start_author(&self, proposer: Proposer) -> Engine {
        let (engine, commands) = channel();
        let (client, chain, slot) = (self.client.clone(), self.best_chain.clone(), self.slot);
        let sealer = sc_consensus_manual_seal::run_manual_seal(ManualSealParams {
            client: self.client.clone(),
            block_import: self.client.clone(),
            pool: self.pool.clone(),
            env: proposer,
            select_chain: self.best_chain.clone(),
            commands_stream: commands,
            consensus_data_provider: Some(Box::new(
                AuraConsensusDataProvider::<Block>::new_with_slot_duration(slot),
            )),
            create_inherent_data_providers: move |_, ()| {
                unused_time(client.clone(), chain.clone(), slot)
            },
        });
        self.spawner.spawn_blocking("seal", Some("block-authoring"), sealer);
        engine
    }
}

/// The runtime allows one block a slot, so the chain's time runs ahead while blocks come faster.
/// Every branch counts: two empty blocks with one parent and one slot would be the same block.
async fn unused_time(
    client: Arc<Client>,
    chain: BestChain,
    slot: SlotDuration,
) -> Result<TimeProvider, Box<dyn std::error::Error + Send + Sync>> {
    let leaves = SelectChain::leaves(&chain).await?;
    let mut time = Timestamp::current();
    for leaf in leaves {
        let Some(header) = client.header(leaf)? else { continue };
        let last = sc_consensus_aura::find_pre_digest::<Block, AuthoritySignature>(&header)?;
        time = time.max(Timestamp::new((*last + 1) * slot.as_millis()));
    }
    Ok(TimeProvider::new(time))
}

/// Answers a request for a block only when the pool has followed, so that the caller's next step
/// finds the two in agreement.
async fn serve(
    client: Arc<Client>,
    pool: Arc<Pool>,
    mut commands: Commands,
    mut author: Engine,
    mut rival: Engine,
) {
    while let Some(command) = commands.next().await {
        match command {
            EngineCommand::SealNewBlock { create_empty, finalize, parent_hash, mut sender } => {
                let is_fork = parent_hash.is_some_and(|it| it != client.chain_info().best_hash);
                let engine = if is_fork && create_empty { &mut rival } else { &mut author };
                let sealed = seal(engine, create_empty, finalize, parent_hash).await;
                let new_block = sealed.as_ref().ok().map(|block| block.hash);
                if let Some(hash) = new_block {
                    let _ = pool.ready_at_with_timeout(hash, POOL_PATIENCE).await;
                }
                send_result(&mut sender, sealed);
            }
            finalise @ EngineCommand::FinalizeBlock { .. } => {
                // Sending fails only while the node shuts down.
                let _ = author.send(finalise).await;
            }
        }
    }
}

pub async fn seal(
    engine: &mut Engine,
    create_empty: bool,
    finalize: bool,
    parent_hash: Option<Hash>,
) -> Result<CreatedBlock<Hash>, Error> {
    let (sender, outcome) = oneshot::channel();
    let sender = Some(sender);
    engine
        .send(EngineCommand::SealNewBlock { create_empty, finalize, parent_hash, sender })
        .await?;
    outcome.await?
}
