//! The database and the way into it, which a running node and the offline commands share.

use super::{Backend, Client, Executor, Pool};
use parlour_runtime::OpaqueBlock as Block;
use polkadot_sdk::*;
use sc_consensus_aura::{ImportQueueParams, InherentDataProvider as SlotProvider, SlotDuration};
use sc_consensus_grandpa::{GrandpaBlockImport, GrandpaPruningFilter, LinkHalf};
use sc_executor::{HeapAllocStrategy, DEFAULT_HEAP_ALLOC_STRATEGY};
use sc_service::{Configuration, Error, TaskManager};
use sc_telemetry::{Telemetry, TelemetryWorker};
use sp_consensus_aura::sr25519::AuthorityPair;
use sp_timestamp::InherentDataProvider as TimeProvider;
use std::{path::PathBuf, sync::Arc};

pub type BestChain = sc_consensus::LongestChain<Backend, Block>;
pub type Import = GrandpaBlockImport<Backend, Block, Client, BestChain>;
pub type FinalityLink = LinkHalf<Block, Client, BestChain>;

/// The blocks between stored proofs of finality.
pub const JUSTIFICATION_PERIOD: u32 = 512;

/// Names a folder in which the nodes of one machine share their compiled runtimes.
const CACHE_VARIABLE: &str = "PARLOUR_CACHE_DIR";

pub struct Parts {
    pub client: Arc<Client>,
    pub backend: Arc<Backend>,
    pub tasks: TaskManager,
    pub import_queue: sc_consensus::DefaultImportQueue<Block>,
    pub(super) keystore: sp_keystore::KeystorePtr,
    pub(super) pool: Arc<Pool>,
    pub(super) import: Import,
    pub(super) finality: FinalityLink,
    pub(super) slot: SlotDuration,
    pub(super) telemetry: Option<Telemetry>,
}

impl Parts {
    pub fn open(config: &Configuration) -> Result<Self, Error> {
        let (worker, telemetry) = connect_telemetry(config)?.unzip();
        let reporter = || telemetry.as_ref().map(Telemetry::handle);
        let (client, backend, keys, tasks) = sc_service::new_full_parts(
            config,
            reporter(),
            executor(config)?,
            vec![Arc::new(GrandpaPruningFilter)],
        )?;
        let client: Arc<Client> = Arc::new(client);
        if let Some(worker) = worker {
            tasks.spawn_handle().spawn("telemetry", None, worker.run());
        }

        let spawner = tasks.spawn_essential_handle();
        let is_validator = config.role.is_authority().into();
        let pool = sc_transaction_pool::Builder::new(spawner.clone(), client.clone(), is_validator)
            .with_options(config.transaction_pool.clone())
            .with_prometheus(config.prometheus_registry())
            .build();

        let (import, finality) = sc_consensus_grandpa::block_import(
            client.clone(),
            JUSTIFICATION_PERIOD,
            &client,
            BestChain::new(backend.clone()),
            reporter(),
        )?;
        let slot = sc_consensus_aura::slot_duration(&*client)?;
        let import_queue =
            sc_consensus_aura::import_queue::<AuthorityPair, _, _, _, _, _>(ImportQueueParams {
                client: client.clone(),
                block_import: import.clone(),
                justification_import: Some(Box::new(import.clone())),
                create_inherent_data_providers: move |_, ()| async move { Ok(present(slot)) },
                check_for_equivocation: Default::default(),
                compatibility_mode: Default::default(),
                spawner: &spawner,
                registry: config.prometheus_registry(),
                telemetry: reporter(),
            })?;

        Ok(Parts {
            client,
            backend,
            tasks,
            import_queue,
            keystore: keys.keystore(),
            pool: Arc::new(pool),
            import,
            finality,
            slot,
            telemetry,
        })
    }
}

/// Compiling the runtime is most of a start, so the result is kept.
fn compiled_folder(config: &Configuration) -> std::io::Result<PathBuf> {
    std::path::absolute(match std::env::var_os(CACHE_VARIABLE).filter(|it| !it.is_empty()) {
        // Wasmtime deletes whatever it doesn't recognise, so it gets a folder to itself.
        Some(shared) => PathBuf::from(shared).join("parlour-compiled"),
        None => config.data_path.join("compiled"),
    })
}

fn executor(config: &Configuration) -> std::io::Result<Executor> {
    let settings = &config.executor;
    let heap = settings.default_heap_pages.map_or(DEFAULT_HEAP_ALLOC_STRATEGY, |pages| {
        HeapAllocStrategy::Static { extra_pages: pages as u32 }
    });
    Ok(Executor::builder()
        .with_cache_path(compiled_folder(config)?)
        .with_execution_method(settings.wasm_method)
        .with_max_runtime_instances(settings.max_runtime_instances)
        .with_runtime_cache_size(settings.runtime_cache_size)
        .with_onchain_heap_alloc_strategy(heap)
        .with_offchain_heap_alloc_strategy(heap)
        .build())
}

/// The slot and the time, by this machine's clock.
pub fn present(slot: SlotDuration) -> (SlotProvider, TimeProvider) {
    let time = TimeProvider::from_system_time();
    (SlotProvider::from_timestamp_and_slot_duration(*time, slot), time)
}

/// No spec of ours names an endpoint, so this is `None` unless the operator gives one.
fn connect_telemetry(
    config: &Configuration,
) -> Result<Option<(TelemetryWorker, Telemetry)>, sc_telemetry::Error> {
    let Some(endpoints) = config.telemetry_endpoints.clone().filter(|it| !it.is_empty()) else {
        return Ok(None);
    };
    let worker = TelemetryWorker::new(16)?;
    let telemetry = worker.handle().new_telemetry(endpoints);
    Ok(Some((worker, telemetry)))
}
