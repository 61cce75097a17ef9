//! Written by `make weights`; don't edit it.
//!
//! Measured on 2 cores: AMD EPYC. The margin is 1.5.

use super::{cost, Weight};

/// The measured weights.
pub struct Measured;

impl polkadot_sdk::pallet_utility::WeightInfo for Measured {
    fn as_derivative() -> Weight {
        cost(7_720_500, 0, 0, 0)
    }
    fn batch(c: u32) -> Weight {
        cost(7_045_500, 0, 0, 0).saturating_add(cost(5_507_049, 0, 0, 0).saturating_mul(c.into()))
    }
    fn batch_all(c: u32) -> Weight {
        cost(7_030_500, 0, 0, 0).saturating_add(cost(5_993_262, 0, 0, 0).saturating_mul(c.into()))
    }
    fn dispatch_as() -> Weight {
        cost(10_456_500, 0, 0, 0)
    }
    fn dispatch_as_fallible() -> Weight {
        cost(10_411_500, 0, 0, 0)
    }
    fn force_batch(c: u32) -> Weight {
        cost(6_940_500, 0, 0, 0).saturating_add(cost(5_410_410, 0, 0, 0).saturating_mul(c.into()))
    }
    fn if_else() -> Weight {
        cost(12_994_500, 0, 0, 0)
    }
}
