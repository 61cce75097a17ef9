//! Written by `make weights`; don't edit it.
//!
//! Measured on 2 cores: AMD EPYC.

use super::{cost, Weight};

/// The measured weights.
pub struct Measured;

impl polkadot_sdk::pallet_sudo::WeightInfo for Measured {
    fn check_only_sudo_account() -> Weight {
        cost(8_052_000, 1_517, 1, 0)
    }
    fn remove_key() -> Weight {
        cost(14_362_000, 1_517, 1, 1)
    }
    fn set_key() -> Weight {
        cost(16_084_000, 1_517, 1, 1)
    }
    fn sudo() -> Weight {
        cost(18_087_000, 1_517, 1, 0)
    }
    fn sudo_as() -> Weight {
        cost(17_747_000, 1_517, 1, 0)
    }
}
