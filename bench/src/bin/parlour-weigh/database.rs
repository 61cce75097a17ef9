//! What it costs to read and to write one key.

use crate::chain::{match_key, noise, Chain, MATCHES, MATCH_BYTES};
use crate::statistics::{median, picoseconds};
use crate::{stopwatch::Stopwatch, wasm::Overlay};
use anyhow::{Context, Error, Result};
use polkadot_sdk::{frame_support::weights::RuntimeDbWeight, sp_state_machine::Backend};
use std::time::Duration;

const BLOCKS: usize = 15;

/// Fewer than a full block touches, so each bears no less than its share of the trie's top.
const KEYS_A_BLOCK: usize = 1_000;

/// No key is used twice, so the cache holds the top of the trie, and never the key itself.
pub fn measure(chain: &mut Chain) -> Result<RuntimeDbWeight> {
    let mut random = fastrand::Rng::with_seed(1);
    let mut keys: Vec<_> = (0..MATCHES).map(match_key).collect();
    random.shuffle(&mut keys);

    let (mut reads, mut writes) = (Vec::new(), Vec::new());
    for keys in keys.chunks(2 * KEYS_A_BLOCK).take(BLOCKS) {
        let (read, written) = keys.split_at(KEYS_A_BLOCK);
        reads.push(time_reads(chain, read)?);
        writes.push(time_writes(chain, written, &mut random)?);
    }
    let each = |times: Vec<_>| median(times.into_iter().map(picoseconds)) / KEYS_A_BLOCK as u64;
    Ok(RuntimeDbWeight { read: each(reads), write: each(writes) })
}

fn time_reads(chain: &Chain, keys: &[Vec<u8>]) -> Result<Duration> {
    let started = Stopwatch::start();
    let state = chain.state()?;
    for key in keys {
        state.storage(key).map_err(Error::msg)?.context("the database has lost a key")?;
    }
    drop(state);
    Ok(started.elapsed())
}

fn time_writes(
    chain: &mut Chain,
    keys: &[Vec<u8>],
    random: &mut fastrand::Rng,
) -> Result<Duration> {
    let mut overlay = Overlay::default();
    for key in keys {
        overlay.set_storage(key.clone(), Some(noise(random, MATCH_BYTES)));
    }
    let started = Stopwatch::start();
    chain.commit(chain.state()?, overlay, chain.next_header(), Vec::new())?;
    Ok(started.elapsed())
}
