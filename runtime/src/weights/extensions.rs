//! Written by `make weights`; don't edit it.
//!
//! Measured on 2 cores: AMD EPYC.

use super::{cost, Weight};

/// The measured weights.
pub struct Measured;

impl polkadot_sdk::frame_system::ExtensionsWeightInfo for Measured {
    fn check_genesis() -> Weight {
        cost(2_864_000, 0, 0, 0)
    }
    fn check_mortality_immortal_transaction() -> Weight {
        cost(5_558_000, 0, 0, 0)
    }
    fn check_mortality_mortal_transaction() -> Weight {
        cost(5_639_000, 0, 0, 0)
    }
    fn check_non_zero_sender() -> Weight {
        cost(862_000, 0, 0, 0)
    }
    fn check_nonce() -> Weight {
        cost(11_487_000, 3_593, 1, 1)
    }
    fn check_spec_version() -> Weight {
        cost(681_000, 0, 0, 0)
    }
    fn check_tx_version() -> Weight {
        cost(651_000, 0, 0, 0)
    }
    fn check_weight() -> Weight {
        cost(5_849_000, 0, 0, 0)
    }
    fn weight_reclaim() -> Weight {
        cost(3_325_000, 0, 0, 0)
    }
}
