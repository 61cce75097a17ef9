//! Written by `make weights`; don't edit it.
//!
//! Measured on 2 cores: AMD EPYC.

use super::{cost, Weight};

/// The measured weights.
pub struct Measured;

impl polkadot_sdk::frame_system::ExtensionsWeightInfo for Measured {
    fn check_genesis() -> Weight {
        cost(3_335_000, 0, 0, 0)
    }
    fn check_mortality_immortal_transaction() -> Weight {
        cost(6_760_000, 0, 0, 0)
    }
    fn check_mortality_mortal_transaction() -> Weight {
        cost(6_610_000, 0, 0, 0)
    }
    fn check_non_zero_sender() -> Weight {
        cost(1_081_000, 0, 0, 0)
    }
    fn check_nonce() -> Weight {
        cost(14_021_000, 3_593, 1, 1)
    }
    fn check_spec_version() -> Weight {
        cost(781_000, 0, 0, 0)
    }
    fn check_tx_version() -> Weight {
        cost(811_000, 0, 0, 0)
    }
    fn check_weight() -> Weight {
        cost(7_251_000, 0, 0, 0)
    }
    fn weight_reclaim() -> Weight {
        cost(4_076_000, 0, 0, 0)
    }
}
