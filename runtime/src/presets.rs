//! The genesis states of the development and local chains, whose keys everyone knows.

use crate::{units::CHIP, AccountId, Balance, SessionKeys};
use alloc::vec::Vec;
use polkadot_sdk::*;
use serde_json::{json, Value};
use sp_core::hex2array;
use sp_genesis_builder::{DEV_RUNTIME_PRESET, LOCAL_TESTNET_RUNTIME_PRESET};
use sp_keyring::{Ed25519Keyring as Ed, Sr25519Keyring as Sr};

/// The presets that [`named`] knows.
pub const NAMES: [&str; 2] = [DEV_RUNTIME_PRESET, LOCAL_TESTNET_RUNTIME_PRESET];

/// What each funded account starts with.
pub const ENDOWMENT: Balance = 1_000_000 * CHIP;

/// The house bots' secret URIs and sr25519 keys. Deriving the keys here would swell the Wasm.
pub const HOUSE: [(&str, [u8; 32]); 4] = [
    (
        "//House/chess",
        hex2array!("ec98e4cbe706c3880ce2468a23a5bc29c936b8f4b3f4473e6da8bc66e1d04129"),
    ),
    ("//House/go", hex2array!("784b26b8f16eac5644d4ea6ca6d7a3c9a2c69c05d0375b7d162deafb26889f32")),
    (
        "//House/mastermind",
        hex2array!("48f97fa6ca11afe0b5e2e7f8de1132e6fc0efce0e51b121237670bc8fa6dfa30"),
    ),
    (
        "//House/battleship",
        hex2array!("dc02b81c0fcf5fe38bdce0d4154b6e73a1c25767ba5739446dd6abc49976ea20"),
    ),
];

const PEOPLE: [Sr; 6] = [Sr::Alice, Sr::Bob, Sr::Charlie, Sr::Dave, Sr::Eve, Sr::Ferdie];

const VALIDATORS: [(Sr, Ed); 4] =
    [(Sr::Alice, Ed::Alice), (Sr::Bob, Ed::Bob), (Sr::Charlie, Ed::Charlie), (Sr::Dave, Ed::Dave)];

/// A preset, as a patch to the default genesis configuration.
pub fn named(name: &str) -> Option<Value> {
    let validator_count = match name {
        DEV_RUNTIME_PRESET => 1,
        LOCAL_TESTNET_RUNTIME_PRESET => VALIDATORS.len(),
        _ => return None,
    };
    let validator = |(sr, ed): (Sr, Ed)| {
        (sr.to_account_id(), SessionKeys { aura: sr.public().into(), grandpa: ed.public().into() })
    };
    let validators: Vec<_> = VALIDATORS.into_iter().take(validator_count).map(validator).collect();
    let people = PEOPLE.into_iter().map(Sr::to_account_id);
    let house = HOUSE.into_iter().map(|(_, key)| AccountId::new(key));
    let balances: Vec<_> = people.chain(house).map(|account| (account, ENDOWMENT)).collect();
    genesis(&validators, &balances, &Sr::Alice.to_account_id()).ok()
}

/// The patch to the default genesis configuration that starts a chain with these accounts.
pub fn genesis(
    validators: &[(AccountId, SessionKeys)],
    balances: &[(AccountId, Balance)],
    sudo: &AccountId,
) -> Result<Value, serde_json::Error> {
    let keys: Vec<_> = validators.iter().map(|(account, keys)| (account, account, keys)).collect();
    Ok(json!({
        "balances": { "balances": serde_json::to_value(balances)? },
        "session": { "keys": keys },
        "sudo": { "key": sudo },
    }))
}
