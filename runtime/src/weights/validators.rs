//! Written by `make weights`; don't edit it.
//!
//! Measured on 2 cores: AMD EPYC.

use super::{cost, Weight};

/// The measured weights.
pub struct Measured;

impl crate::validators::WeightInfo for Measured {
    fn review() -> Weight {
        cost(177_707_000, 94_136, 36, 0)
    }
    fn set_validators(v: u32) -> Weight {
        cost(14_098_100, 1_169, 0, 1)
            .saturating_add(cost(4_559_900, 2_552, 1, 0).saturating_mul(v.into()))
    }
}
