//! Chain specs: the built-in ones, those in files, and new live ones.

mod dev_keys;
mod genesis;
mod new;

pub use dev_keys::refuse_dev_keys;
pub use genesis::genesis;
pub use new::NewSpec;

use parlour_runtime::units::{SS58_PREFIX, TOKEN_DECIMALS, TOKEN_SYMBOL};
use polkadot_sdk::*;
use sc_chain_spec::{ChainSpecBuilder, ChainType, GenericChainSpec, NoExtension, Properties};
use serde_json::Value;
use sp_genesis_builder::{DEV_RUNTIME_PRESET, LOCAL_TESTNET_RUNTIME_PRESET};

/// The spec that `--chain` names: `dev`, `local` (the default) or a file.
pub fn load(name: &str) -> Result<GenericChainSpec, String> {
    match built_in(name) {
        Some((title, id, kind, preset)) => {
            Ok(builder(title, id, kind)?.with_genesis_config_preset_name(preset).build())
        }
        None => from_file(name).map_err(|cause| {
            format!("the chain {name:?} is not dev, local or a usable spec file: {cause}")
        }),
    }
}

/// A built-in chain's title, id, kind and preset.
fn built_in(name: &str) -> Option<(&'static str, &'static str, ChainType, &'static str)> {
    match name {
        "dev" => {
            Some(("Parlour Development", "parlour_dev", ChainType::Development, DEV_RUNTIME_PRESET))
        }
        "" | "local" => {
            Some(("Parlour Local", "parlour_local", ChainType::Local, LOCAL_TESTNET_RUNTIME_PRESET))
        }
        _ => None,
    }
}

pub fn wasm() -> Result<&'static [u8], String> {
    parlour_runtime::WASM_BINARY
        .ok_or_else(|| "this node was built with SKIP_WASM_BUILD, so it has no runtime".into())
}

fn builder(name: &str, id: &str, kind: ChainType) -> Result<ChainSpecBuilder, String> {
    let properties = Properties::from_iter([
        ("ss58Format".into(), SS58_PREFIX.into()),
        ("tokenDecimals".into(), TOKEN_DECIMALS.into()),
        ("tokenSymbol".into(), TOKEN_SYMBOL.into()),
    ]);
    Ok(ChainSpecBuilder::new(wasm()?, NoExtension::None)
        .with_name(name)
        .with_id(id)
        .with_chain_type(kind)
        .with_properties(properties))
}

/// The specs in `chain-spec/` leave their code empty, which stands for this node's own runtime.
fn from_file(path: &str) -> Result<GenericChainSpec, String> {
    let bytes = std::fs::read(path).map_err(|error| error.to_string())?;
    let mut json: Value = serde_json::from_slice(&bytes).map_err(|error| error.to_string())?;
    if json["genesis"]["runtimeGenesis"]["code"] != "0x" {
        return GenericChainSpec::from_json_bytes(bytes);
    }
    if json["chainType"] != "Development" && json["chainType"] != "Local" {
        return Err(
            "a live spec must hold its code, or each build would start its own chain".into()
        );
    }
    sc_chain_spec::update_code_in_json_chain_spec(&mut json, wasm()?);
    GenericChainSpec::from_json_bytes(json.to_string().into_bytes())
}
