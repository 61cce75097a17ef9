//! A well-used chain in a temporary ParityDB, behind the node's own database layer.

use crate::wasm::Overlay;
use anyhow::{Error, Result};
use parlour_runtime::{presets, AccountId, Hash, Header, OpaqueBlock, Runtime};
use polkadot_sdk::*;
use sc_client_api::backend::{Backend as _, BlockImportOperation, NewBlockState};
use sc_client_api::TrieCacheContext;
use sc_client_db::{BlocksPruning, DatabaseSettings, DatabaseSource, PruningMode};
use sp_runtime::traits::Header as _;
use sp_runtime::{BuildStorage, OpaqueExtrinsic, StateVersion, Storage};

const ACCOUNTS: usize = 100_000;
const ACCOUNT_BYTES: usize = 80;

/// Live and finished matches together.
pub const MATCHES: u64 = 100_000;

/// More than any match's record takes in play.
pub const MATCH_BYTES: usize = 1_024;

/// The default of the node's `--trie-cache-size`.
const TRIE_CACHE_BYTES: usize = 1 << 30;

/// The node keeps 256 states. With few, each commit prunes one, as on a chain that has run a while.
const STATES_KEPT: u32 = 2;

type Backend = sc_client_db::Backend<OpaqueBlock>;
pub type State = <Backend as sc_client_api::Backend<OpaqueBlock>>::State;

/// The development chain's first state, without the code.
pub fn genesis() -> Result<Storage> {
    let mut config = serde_json::to_value(parlour_runtime::RuntimeGenesisConfig::default())?;
    let preset = presets::named(sp_genesis_builder::DEV_RUNTIME_PRESET);
    sc_chain_spec::json_merge(&mut config, preset.unwrap_or_default());
    let config: parlour_runtime::RuntimeGenesisConfig = serde_json::from_value(config)?;
    config.build_storage().map_err(Error::msg)
}

pub fn match_key(id: u64) -> Vec<u8> {
    pallet_games::Matches::<Runtime>::hashed_key_for(id)
}

/// Bytes that the database can't compress.
pub fn noise(random: &mut fastrand::Rng, length: usize) -> Vec<u8> {
    let mut bytes = vec![0; length];
    random.fill(&mut bytes);
    bytes
}

fn well_used() -> Result<Storage> {
    let (mut storage, mut random) = (genesis()?, fastrand::Rng::with_seed(0));
    for _ in 0..ACCOUNTS {
        let who = AccountId::new(std::array::from_fn(|_| random.u8(..)));
        let key = frame_system::Account::<Runtime>::hashed_key_for(who);
        storage.top.insert(key, noise(&mut random, ACCOUNT_BYTES));
    }
    storage.top.extend((0..MATCHES).map(|id| (match_key(id), noise(&mut random, MATCH_BYTES))));
    Ok(storage)
}

pub struct Chain {
    backend: Backend,
    pub genesis_hash: Hash,
    best: Header,
    // Last, so that the database closes before its folder goes.
    _folder: tempfile::TempDir,
}

impl Chain {
    pub fn start() -> Result<Self> {
        let folder = tempfile::tempdir()?;
        let open = || {
            let settings = DatabaseSettings {
                trie_cache_maximum_size: Some(TRIE_CACHE_BYTES),
                state_pruning: Some(PruningMode::blocks_pruning(STATES_KEPT)),
                source: DatabaseSource::ParityDb { path: folder.path().into() },
                blocks_pruning: BlocksPruning::KeepFinalized,
                pruning_filters: Vec::new(),
                metrics_registry: None,
            };
            Backend::new(settings, 0)
        };
        let backend = open()?;
        let mut operation = backend.begin_operation()?;
        let root = operation.set_genesis_state(well_used()?, true, StateVersion::V1)?;
        let best = Header::new(0, Hash::zero(), root, Hash::zero(), Default::default());
        operation.set_block_data(best.clone(), None, None, None, NewBlockState::Final, true)?;
        backend.commit_operation(operation)?;

        // Closing it writes everything out, and leaves the caches as empty as after a restart.
        drop(backend);
        Ok(Chain { backend: open()?, genesis_hash: best.hash(), best, _folder: folder })
    }

    pub fn state(&self) -> Result<State> {
        Ok(self.backend.state_at(self.best.hash(), TrieCacheContext::Trusted)?)
    }

    /// The next block's header, without its roots.
    pub fn next_header(&self) -> Header {
        let unknown = Hash::zero();
        Header::new(self.best.number + 1, unknown, unknown, self.best.hash(), Default::default())
    }

    /// Finds the storage root, unless the runtime has, and stores the block as final.
    pub fn commit(
        &mut self,
        state: State,
        mut overlay: Overlay,
        mut header: Header,
        body: Vec<OpaqueExtrinsic>,
    ) -> Result<()> {
        let changes =
            overlay.drain_storage_changes(&state, StateVersion::V1).map_err(Error::msg)?;
        header.state_root = changes.transaction_storage_root;
        // This hands the nodes that it met to the shared cache.
        drop(state);

        let mut operation = self.backend.begin_operation()?;
        self.backend.begin_state_operation(&mut operation, header.parent_hash)?;
        operation.update_db_storage(changes.transaction)?;
        let last_word = NewBlockState::Final;
        operation.set_block_data(header.clone(), Some(body), None, None, last_word, true)?;
        self.backend.commit_operation(operation)?;
        self.best = header;
        Ok(())
    }
}
