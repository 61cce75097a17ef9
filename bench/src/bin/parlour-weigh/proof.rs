//! The largest storage proof that a call could need, from the bounds on the items that it reads.

use frame_benchmarking::BenchmarkResult;
use frame_support::traits::StorageInfo;
use polkadot_sdk::*;

/// The hashes of a branch's other fifteen children, each with its length.
const LAYER_BYTES: u64 = 15 * 33;

/// The layers above an item, which tell pallets and their items apart.
const PREFIX_LAYERS: u64 = 2;

/// The entries that a map without a bound is taken to have.
const MAP_ENTRIES: u32 = 1_000_000;

fn layers(entries: u32) -> u64 {
    u64::from(entries.saturating_sub(1).max(1).ilog(16)) + 1
}

/// An item that has no bound counts as large as the whole proof that was recorded.
pub fn bound(result: &BenchmarkResult, items: &[StorageInfo]) -> u64 {
    let recorded = u64::from(result.proof_size);
    let (mut bytes, mut unbounded) = (0, false);
    for (prefix, reads, ..) in result.keys.iter().filter(|(_, reads, ..)| *reads > 0) {
        let item = items.iter().find(|item| item.prefix == *prefix);
        let entries = item.and_then(|item| item.max_values).unwrap_or(MAP_ENTRIES);
        let size = item.and_then(|item| item.max_size);
        unbounded |= size.is_none();
        let each = layers(entries) * LAYER_BYTES + u64::from(size.unwrap_or(0));
        bytes += PREFIX_LAYERS * LAYER_BYTES + u64::from(*reads) * each;
    }
    if unbounded {
        bytes + recorded
    } else {
        bytes.max(recorded)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn item(prefix: u8, max_values: Option<u32>, max_size: Option<u32>) -> StorageInfo {
        let (pallet_name, storage_name) = Default::default();
        StorageInfo { pallet_name, storage_name, prefix: vec![prefix], max_values, max_size }
    }

    fn proof_of(reads: &[(u8, u32)]) -> u64 {
        let keys = reads.iter().map(|(prefix, reads)| (vec![*prefix], *reads, 1, false)).collect();
        let items = [item(0, None, Some(128)), item(1, Some(1), Some(4)), item(2, Some(1), None)];
        bound(&BenchmarkResult { keys, proof_size: 50, ..Default::default() }, &items)
    }

    #[test]
    fn one_account_needs_the_proof_that_the_sdk_gives_it() {
        assert_eq!(proof_of(&[(0, 1)]), 3_593);
    }

    #[test]
    fn the_proofs_of_different_items_add_up_and_a_blind_write_needs_none() {
        assert_eq!(proof_of(&[(0, 1), (1, 1), (2, 0)]), 3_593 + 1_489);
    }

    #[test]
    fn an_item_without_a_bound_adds_the_recorded_proof() {
        assert_eq!(proof_of(&[(2, 1)]), 1_485 + 50);
    }
}
