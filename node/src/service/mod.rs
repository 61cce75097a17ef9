//! Puts a running node together.

mod consensus;
mod instant;
mod parts;
mod sealing;

pub use parts::Parts;

use crate::cli::Sealing;
use crate::relay::{BestBlock, Gossip, Relay};
use crate::{carrier, rpc};
use parlour_runtime::{Hash, OpaqueBlock as Block, RuntimeApi};
use polkadot_sdk::*;
use sc_client_api::BlockchainEvents;
use sc_consensus_grandpa::{warp_proof, FinalityProofProvider, SharedVoterState};
use sc_network::{config::FullNetworkConfiguration, NetworkBackend};
use sc_network_sync::SyncEventStream;
use sc_service::{Configuration, Error, TaskManager, WarpSyncConfig};
use sc_telemetry::Telemetry;
use std::sync::Arc;

type Executor = sc_executor::WasmExecutor<sp_io::SubstrateHostFunctions>;
pub type Client = sc_service::TFullClient<Block, RuntimeApi, Executor>;
pub type Backend = sc_service::TFullBackend<Block>;
pub type Pool = sc_transaction_pool::TransactionPoolHandle<Block, Client>;
pub type Network = sc_network::Litep2pNetworkBackend;
pub type Protocols = FullNetworkConfiguration<Block, Hash, Network>;
type Proposer = sc_basic_authorship::ProposerFactory<Pool, Client>;

/// Starts every task of a node. They run until the manager is dropped.
pub fn start(
    config: Configuration,
    sealing: Sealing,
    carrier: &carrier::Options,
) -> Result<TaskManager, Error> {
    let payer = carrier.read()?;
    let mut parts = Parts::open(&config)?;
    let (client, backend, pool) = (parts.client, parts.backend, parts.pool);
    let mut tasks = parts.tasks;
    let genesis = client.chain_info().genesis_hash;
    let registry = config.prometheus_registry().cloned();
    let reporter = parts.telemetry.as_ref().map(Telemetry::handle);
    let authorities = parts.finality.shared_authority_set().clone();

    let metrics =
        <Network as NetworkBackend<Block, Hash>>::register_notification_metrics(registry.as_ref());
    let mut protocols = Protocols::new(&config.network, registry.clone());
    let votes = consensus::Votes::register(&mut protocols, &config, genesis, metrics.clone());
    let gossip = Gossip::register(&mut protocols, genesis, metrics.clone());
    let warp = warp_proof::NetworkProvider::new(backend.clone(), authorities.clone(), Vec::new());
    let (network, system_rpc_tx, tx_handler_controller, sync, _) =
        sc_service::build_network(sc_service::BuildNetworkParams {
            config: &config,
            net_config: protocols,
            client: client.clone(),
            transaction_pool: pool.clone(),
            import_queue: parts.import_queue,
            spawn_handle: tasks.spawn_handle(),
            spawn_essential_handle: tasks.spawn_essential_handle(),
            warp_sync_config: Some(WarpSyncConfig::WithProvider(Arc::new(warp))),
            block_announce_validator_builder: None,
            block_relay: None,
            gap_sync_body_policy: None,
            metrics,
        })?;

    let relay = Arc::new(Relay::new(genesis, BestBlock::new(client.clone())));
    let (peers, blocks) = (sync.event_stream("relay"), client.import_notification_stream());
    let gossip = gossip.run(relay.clone(), network.clone(), peers, blocks);
    tasks.spawn_handle().spawn_blocking("relay", None, gossip);

    let carrier = payer.map(|payer| {
        let slot = (sealing == Sealing::Aura).then(|| parts.slot.as_duration());
        let (worker, desk) = carrier::Worker::new(payer, client.clone(), pool.clone(), slot);
        tasks.spawn_handle().spawn_blocking("carrier", None, worker.run());
        desk
    });

    let proposer = Proposer::new(
        tasks.spawn_handle(),
        client.clone(),
        pool.clone(),
        registry.as_ref(),
        reporter.clone(),
    );
    let voter_state = SharedVoterState::empty();
    let justifications = parts.finality.justification_stream();
    let consensus = consensus::Consensus {
        client: client.clone(),
        best_chain: parts::BestChain::new(backend.clone()),
        pool: pool.clone(),
        keystore: parts.keystore.clone(),
        sync: sync.clone(),
        slot: parts.slot,
        reporter,
        spawner: tasks.spawn_essential_handle(),
    };
    let settings = consensus::Settings::of(&config);
    let (engine, commands) = sealing::channel();

    let endpoints = rpc::Endpoints {
        client: client.clone(),
        pool: pool.clone(),
        relay,
        carrier,
        engine: (sealing != Sealing::Aura).then(|| engine.clone()),
        proofs: FinalityProofProvider::new_for_service(backend.clone(), Some(authorities.clone())),
        authorities,
        voter_state: voter_state.clone(),
        justifications,
    };
    // This also puts `--alice` and the like into the keystore, so it comes before consensus.
    sc_service::spawn_tasks(sc_service::SpawnTasksParams {
        config,
        client,
        backend,
        task_manager: &mut tasks,
        keystore: parts.keystore,
        transaction_pool: pool,
        rpc_builder: Box::new(move |executor| endpoints.module(executor)),
        network: network.clone(),
        sync_service: sync,
        system_rpc_tx,
        tx_handler_controller,
        telemetry: parts.telemetry.as_mut(),
        tracing_execute_block: None,
    })?;
    tasks.keep_alive(parts.telemetry);
    crate::nagle::turn_off();

    match sealing {
        Sealing::Instant | Sealing::Manual => {
            consensus.seal_on_request(proposer, tasks.spawn_handle(), commands);
            if sealing == Sealing::Instant {
                let watcher = instant::watch_pool(consensus.client, consensus.pool, engine);
                consensus.spawner.spawn("pool-watcher", None, watcher);
            }
            // The network expects someone to hold the other end of each protocol.
            tasks.keep_alive((votes, parts.finality));
        }
        Sealing::Aura => {
            consensus.author(&settings, proposer, parts.import)?;
            consensus.finalise(settings, parts.finality, votes, network, voter_state)?;
        }
    }
    Ok(tasks)
}
