//! Written by `make weights`; don't edit it.
//!
//! Measured on 2 cores: AMD EPYC. The margin is 1.5.

use super::{cost, Weight};

/// The measured weights.
pub struct Measured;

impl polkadot_sdk::frame_system::ExtensionsWeightInfo for Measured {
    fn check_genesis() -> Weight {
        cost(3_289_500, 0, 0, 0)
    }
    fn check_mortality_immortal_transaction() -> Weight {
        cost(6_595_500, 0, 0, 0)
    }
    fn check_mortality_mortal_transaction() -> Weight {
        cost(6_640_500, 0, 0, 0)
    }
    fn check_non_zero_sender() -> Weight {
        cost(1_141_500, 0, 0, 0)
    }
    fn check_nonce() -> Weight {
        cost(14_616_000, 3_593, 1, 1)
    }
    fn check_spec_version() -> Weight {
        cost(841_500, 0, 0, 0)
    }
    fn check_tx_version() -> Weight {
        cost(841_500, 0, 0, 0)
    }
    fn check_weight() -> Weight {
        cost(6_685_500, 0, 0, 0)
    }
    fn weight_reclaim() -> Weight {
        cost(3_711_000, 0, 0, 0)
    }
}
