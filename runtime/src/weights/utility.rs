//! Written by `make weights`; don't edit it.
//!
//! Measured on 2 cores: AMD EPYC.

use super::{cost, Weight};

/// The measured weights.
pub struct Measured;

impl polkadot_sdk::pallet_utility::WeightInfo for Measured {
    fn as_derivative() -> Weight {
        cost(6_890_000, 0, 0, 0)
    }
    fn batch(c: u32) -> Weight {
        cost(6_419_000, 0, 0, 0).saturating_add(cost(11_148_086, 0, 0, 0).saturating_mul(c.into()))
    }
    fn batch_all(c: u32) -> Weight {
        cost(6_370_000, 0, 0, 0).saturating_add(cost(11_986_672, 0, 0, 0).saturating_mul(c.into()))
    }
    fn dispatch_as() -> Weight {
        cost(9_644_000, 0, 0, 0)
    }
    fn dispatch_as_fallible() -> Weight {
        cost(9_884_000, 0, 0, 0)
    }
    fn force_batch(c: u32) -> Weight {
        cost(6_379_000, 0, 0, 0).saturating_add(cost(9_464_205, 0, 0, 0).saturating_mul(c.into()))
    }
    fn if_else() -> Weight {
        cost(12_218_000, 0, 0, 0)
    }
}
