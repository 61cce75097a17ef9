//! Keeps the keys whose secrets everyone knows out of live chains.

use parlour_runtime::{presets::HOUSE, AccountId};
use polkadot_sdk::*;
use sp_core::crypto::DEV_PHRASE;
use sp_core::{ecdsa, ed25519, sr25519, storage::well_known_keys::CODE, Pair};
use sp_runtime::{traits::IdentifyAccount, BuildStorage, MultiSigner};
use std::collections::HashMap;

const NAMES: [&str; 8] = ["Alice", "Bob", "Charlie", "Dave", "Eve", "Ferdie", "One", "Two"];

fn account<P: Pair>(path: &str) -> Option<AccountId>
where
    MultiSigner: From<P::Public>,
{
    let pair = P::from_string(&format!("{DEV_PHRASE}{path}"), None).ok()?;
    Some(MultiSigner::from(pair.public()).into_account())
}

/// Each well-known key under every scheme, with its derivation path.
fn well_known() -> HashMap<[u8; 32], String> {
    let people = NAMES.iter().flat_map(|name| [format!("//{name}"), format!("//{name}//stash")]);
    let house = HOUSE.iter().map(|(path, _)| path.to_string());
    let mut keys = HashMap::new();
    for path in people.chain(house).chain([String::new()]) {
        let schemes = [account::<sr25519::Pair>, account::<ed25519::Pair>, account::<ecdsa::Pair>];
        for key in schemes.iter().filter_map(|derive| derive(&path)) {
            keys.insert(key.into(), path.clone());
        }
    }
    keys
}

/// Looks through the built state, so that it judges raw and edited specs alike.
pub fn refuse_dev_keys(genesis: &dyn BuildStorage) -> Result<(), String> {
    let known = well_known();
    let state = genesis.build_storage()?.top;
    // The code holds the presets, and so the keys, without giving them any power.
    let items = state.iter().filter(|(key, _)| key.as_slice() != CODE);
    let mut candidates = items.flat_map(|(key, value)| key.windows(32).chain(value.windows(32)));
    match candidates.find_map(|bytes| known.get_key_value(bytes)) {
        None => Ok(()),
        Some((key, path)) => Err(format!(
            "a live chain can't use {}: it is the development key {path:?}, whose secret everyone \
             knows. Make your own with `parlour-node key generate`",
            AccountId::new(*key)
        )),
    }
}
