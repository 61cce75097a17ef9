//! Written by `make weights`; don't edit it.
//!
//! Measured on 2 cores: AMD EPYC. The margin is 1.5.

use super::{cost, Weight};

/// The measured weights.
pub struct Measured;

impl polkadot_sdk::pallet_balances::WeightInfo for Measured {
    fn burn_allow_death() -> Weight {
        cost(73_804_500, 11_174, 4, 0)
    }
    fn burn_keep_alive() -> Weight {
        cost(37_195_500, 0, 0, 0)
    }
    fn force_adjust_total_issuance() -> Weight {
        cost(8_713_500, 0, 0, 0)
    }
    fn force_set_balance_creating() -> Weight {
        cost(34_687_500, 3_593, 1, 1)
    }
    fn force_set_balance_killing() -> Weight {
        cost(52_158_000, 14_767, 5, 1)
    }
    fn force_transfer() -> Weight {
        cost(115_402_500, 17_370, 6, 2)
    }
    fn force_unreserve() -> Weight {
        cost(29_955_000, 3_593, 1, 1)
    }
    fn transfer_all() -> Weight {
        cost(110_008_500, 14_767, 5, 1)
    }
    fn transfer_allow_death() -> Weight {
        cost(113_134_500, 14_767, 5, 1)
    }
    fn transfer_keep_alive() -> Weight {
        cost(75_367_500, 3_593, 1, 1)
    }
    fn upgrade_accounts(u: u32) -> Weight {
        cost(0, 990, 0, 0).saturating_add(cost(29_363_301, 2_603, 1, 1).saturating_mul(u.into()))
    }
}
