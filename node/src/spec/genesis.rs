//! The state with which a chain begins.

use parlour_runtime::{presets, RuntimeGenesisConfig};
use polkadot_sdk::*;
use sp_core::storage::{well_known_keys::CODE, Storage};
use sp_runtime::BuildStorage;

/// The SDK builds it by compiling the spec's Wasm, which takes seconds at every start. A built-in
/// chain has this node's own runtime, which is here already as native code.
pub fn genesis(name: &str, spec: &dyn sc_service::ChainSpec) -> Result<Storage, String> {
    match super::built_in(name).and_then(|(.., preset)| presets::named(preset)) {
        Some(patch) => of_own_runtime(patch),
        None => spec.as_storage_builder().build_storage(),
    }
}

/// The state that this node's runtime builds from its default settings and a patch to them.
pub(super) fn of_own_runtime(patch: serde_json::Value) -> Result<Storage, String> {
    let text = |error: serde_json::Error| error.to_string();
    let mut config = serde_json::to_value(RuntimeGenesisConfig::default()).map_err(text)?;
    sc_chain_spec::json_merge(&mut config, patch);
    let mut storage =
        serde_json::from_value::<RuntimeGenesisConfig>(config).map_err(text)?.build_storage()?;
    storage.top.insert(CODE.to_vec(), super::wasm()?.to_vec());
    Ok(storage)
}
