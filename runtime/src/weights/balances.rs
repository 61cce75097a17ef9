//! Written by `make weights`; don't edit it.
//!
//! Measured on 2 cores: AMD EPYC.

use super::{cost, Weight};

/// The measured weights.
pub struct Measured;

impl polkadot_sdk::pallet_balances::WeightInfo for Measured {
    fn burn_allow_death() -> Weight {
        cost(76_685_000, 11_174, 4, 0)
    }
    fn burn_keep_alive() -> Weight {
        cost(37_777_000, 0, 0, 0)
    }
    fn force_adjust_total_issuance() -> Weight {
        cost(9_955_000, 0, 0, 0)
    }
    fn force_set_balance_creating() -> Weight {
        cost(37_586_000, 3_593, 1, 1)
    }
    fn force_set_balance_killing() -> Weight {
        cost(54_722_000, 14_767, 5, 1)
    }
    fn force_transfer() -> Weight {
        cost(119_459_000, 17_370, 6, 2)
    }
    fn force_unreserve() -> Weight {
        cost(31_738_000, 3_593, 1, 1)
    }
    fn transfer_all() -> Weight {
        cost(112_699_000, 14_767, 5, 1)
    }
    fn transfer_allow_death() -> Weight {
        cost(116_605_000, 14_767, 5, 1)
    }
    fn transfer_keep_alive() -> Weight {
        cost(76_795_000, 3_593, 1, 1)
    }
    fn upgrade_accounts(u: u32) -> Weight {
        cost(0, 990, 0, 0).saturating_add(cost(31_687_785, 2_603, 1, 1).saturating_mul(u.into()))
    }
}
