//! Estimates, until the benchmarks replace them.

use frame_support::weights::Weight;

/// The weights of the pallet's calls and hooks.
pub trait WeightInfo {
    fn set_nickname() -> Weight;
    fn clear_nickname() -> Weight;
    fn rate_match() -> Weight;
}

impl WeightInfo for () {
    fn set_nickname() -> Weight {
        Weight::from_parts(400_000_000, 0)
    }
    fn clear_nickname() -> Weight {
        Weight::from_parts(300_000_000, 0)
    }
    fn rate_match() -> Weight {
        Weight::from_parts(160_000_000, 0)
    }
}
