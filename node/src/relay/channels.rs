//! Asks the chain who may sign for a match's channel.

use super::{lock, Refusal};
use crate::service::Client;
use pallet_games::api::{GamesApi, MatchInfo};
use pallet_games::{Phase, Venue};
use parlour_rules::{BySeat, Game, MatchId, View};
use parlour_runtime::{AccountId, Balance, Hash};
use polkadot_sdk::*;
use sp_api::ProvideRuntimeApi;
use std::collections::HashMap;
use std::sync::{Arc, Mutex};

/// Anyone can ask about any id, so the answers that are remembered need a bound.
const MAX_CACHED: usize = 4_096;

/// A source of the channels that are open.
pub trait Channels: Send + Sync {
    /// The accounts that sign for the two seats, if the match's channel is open.
    fn signers(&self, id: MatchId) -> Result<BySeat<AccountId>, Refusal>;
}

/// The channels that are open at a node's best block.
pub(crate) struct BestBlock {
    client: Arc<Client>,
    cache: Mutex<Cache>,
}

#[derive(Default)]
struct Cache {
    block: Hash,
    signers: HashMap<MatchId, Option<BySeat<AccountId>>>,
}

impl BestBlock {
    pub fn new(client: Arc<Client>) -> Self {
        BestBlock { client, cache: Mutex::default() }
    }
}

impl Channels for BestBlock {
    fn signers(&self, id: MatchId) -> Result<BySeat<AccountId>, Refusal> {
        let best = self.client.chain_info().best_hash;
        let cached = {
            let cache = lock(&self.cache);
            cache.signers.get(&id).filter(|_| cache.block == best).cloned()
        };
        if let Some(signers) = cached {
            return signers.ok_or(Refusal::NoChannel);
        }

        let info = self.client.runtime_api().match_info(best, id).map_err(|error| {
            log::debug!(target: "relay", "Could not read match {id}: {error}");
            Refusal::Unreadable
        })?;
        let signers = info.and_then(signers_if_open);
        let mut cache = lock(&self.cache);
        if cache.block != best || cache.signers.len() >= MAX_CACHED {
            *cache = Cache { block: best, signers: HashMap::new() };
        }
        cache.signers.insert(id, signers.clone());
        signers.ok_or(Refusal::NoChannel)
    }
}

fn signers_if_open(info: MatchInfo<AccountId, Balance, Game, View>) -> Option<BySeat<AccountId>> {
    let Phase::Playing { play, .. } = &info.phase else { return None };
    let open = match play.venue {
        Venue::Channel => true,
        Venue::Submitted { .. } => info.timing.window_left.is_some(),
        _ => false,
    };
    let challenger = info.challenger?.signer().clone();
    open.then(|| BySeat { creator: info.creator.signer().clone(), challenger })
}
