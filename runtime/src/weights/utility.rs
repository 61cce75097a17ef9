//! Written by `make weights`; don't edit it.
//!
//! Measured on 2 cores: AMD EPYC.

use super::{cost, Weight};

/// The measured weights.
pub struct Measured;

impl polkadot_sdk::pallet_utility::WeightInfo for Measured {
    fn as_derivative() -> Weight {
        cost(8_703_000, 0, 0, 0)
    }
    fn batch(c: u32) -> Weight {
        cost(8_092_000, 0, 0, 0).saturating_add(cost(6_342_048, 0, 0, 0).saturating_mul(c.into()))
    }
    fn batch_all(c: u32) -> Weight {
        cost(8_162_000, 0, 0, 0).saturating_add(cost(6_917_843, 0, 0, 0).saturating_mul(c.into()))
    }
    fn dispatch_as() -> Weight {
        cost(12_589_000, 0, 0, 0)
    }
    fn dispatch_as_fallible() -> Weight {
        cost(12_359_000, 0, 0, 0)
    }
    fn force_batch(c: u32) -> Weight {
        cost(8_723_000, 0, 0, 0).saturating_add(cost(6_295_374, 0, 0, 0).saturating_mul(c.into()))
    }
    fn if_else() -> Weight {
        cost(15_884_000, 0, 0, 0)
    }
}
