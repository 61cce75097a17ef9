//! `--sealing instant`: a final block whenever a transaction is ready.

use super::{consensus::Consensus, Client, Pool, Proposer};
use futures::channel::{mpsc, oneshot};
use futures::{SinkExt, StreamExt};
use parlour_runtime::{Hash, OpaqueBlock as Block};
use polkadot_sdk::*;
use sc_consensus_aura::SlotDuration;
use sc_consensus_manual_seal::consensus::aura::AuraConsensusDataProvider;
use sc_consensus_manual_seal::{EngineCommand, Error, ManualSealParams};
use sc_transaction_pool_api::TransactionPool;
use sp_consensus_aura::sr25519::AuthoritySignature;
use sp_timestamp::{InherentDataProvider as TimeProvider, Timestamp};
use std::{sync::Arc, time::Duration};

type Engine = mpsc::Sender<EngineCommand<Hash>>;
type Commands = mpsc::Receiver<EngineCommand<Hash>>;

/// The pool announces no transaction that a block made ready, so it is also looked at this often.
const RECHECK: Duration = Duration::from_millis(200);

/// How long the pool may take to drop what the last block included.
const POOL_PATIENCE: Duration = Duration::from_secs(2);

/// The way to ask for a block, which the pool's watcher and `engine_createBlock` share.
pub fn channel() -> (Engine, Commands) {
    mpsc::channel(64)
}

impl Consensus {
    pub fn seal_instantly(self, proposer: Proposer, engine: Engine, commands: Commands) {
        let (client, slot) = (self.client.clone(), self.slot);
        let sealer = sc_consensus_manual_seal::run_manual_seal(ManualSealParams {
            client: self.client.clone(),
            block_import: self.client.clone(),
            pool: self.pool.clone(),
            env: proposer,
            select_chain: self.best_chain,
            commands_stream: commands,
            consensus_data_provider: Some(Box::new(
                AuraConsensusDataProvider::<Block>::new_with_slot_duration(slot),
            )),
            create_inherent_data_providers: move |parent, ()| {
                std::future::ready(time_after(&client, parent, slot))
            },
        });
        self.spawner.spawn_blocking("instant-seal", Some("block-authoring"), sealer);
        self.spawner.spawn("pool-watcher", None, watch_pool(self.client, self.pool, engine));
    }
}

/// The runtime allows one block a slot, so the chain's time runs ahead while blocks come faster.
fn time_after(
    client: &Client,
    parent: Hash,
    slot: SlotDuration,
) -> Result<TimeProvider, Box<dyn std::error::Error + Send + Sync>> {
    let header = client.header(parent)?.ok_or("the parent block is unknown")?;
    let last = sc_consensus_aura::find_pre_digest::<Block, AuthoritySignature>(&header)?;
    let earliest = Timestamp::new((*last + 1) * slot.as_millis());
    Ok(TimeProvider::new(earliest.max(Timestamp::current())))
}

async fn watch_pool(client: Arc<Client>, pool: Arc<Pool>, mut engine: Engine) {
    let mut arrivals = pool.import_notification_stream();
    let mut fruitless = false;
    loop {
        let best = client.chain_info().best_hash;
        if pool.ready_at_with_timeout(best, POOL_PATIENCE).await.next().is_none() {
            fruitless = false;
            let _ = tokio::time::timeout(RECHECK, arrivals.next()).await;
            continue;
        }
        // A block that starts a session or an upgrade has no room, and must be got past empty.
        match seal(&mut engine, fruitless).await {
            Ok(()) => fruitless = false,
            Err(Error::EmptyTransactionPool) => fruitless = true,
            Err(error) => {
                log::error!("Could not seal a block: {error}");
                tokio::time::sleep(RECHECK).await;
            }
        }
    }
}

async fn seal(engine: &mut Engine, create_empty: bool) -> Result<(), Error> {
    let (sender, outcome) = oneshot::channel();
    let sender = Some(sender);
    engine
        .send(EngineCommand::SealNewBlock {
            create_empty,
            finalize: true,
            parent_hash: None,
            sender,
        })
        .await?;
    outcome.await?.map(drop)
}
