//! Written by `make weights`; don't edit it.
//!
//! Measured on 2 cores: AMD EPYC.

use super::{cost, Weight};

/// The measured weights.
pub struct Measured;

impl polkadot_sdk::pallet_balances::WeightInfo for Measured {
    fn burn_allow_death() -> Weight {
        cost(62_804_000, 11_174, 4, 0)
    }
    fn burn_keep_alive() -> Weight {
        cost(32_348_000, 0, 0, 0)
    }
    fn force_adjust_total_issuance() -> Weight {
        cost(7_751_000, 0, 0, 0)
    }
    fn force_set_balance_creating() -> Weight {
        cost(30_215_000, 3_593, 1, 1)
    }
    fn force_set_balance_killing() -> Weight {
        cost(44_106_000, 14_767, 5, 1)
    }
    fn force_transfer() -> Weight {
        cost(98_698_000, 17_370, 6, 2)
    }
    fn force_unreserve() -> Weight {
        cost(25_288_000, 3_593, 1, 1)
    }
    fn transfer_all() -> Weight {
        cost(92_348_000, 14_767, 5, 1)
    }
    fn transfer_allow_death() -> Weight {
        cost(98_118_000, 14_767, 5, 1)
    }
    fn transfer_keep_alive() -> Weight {
        cost(62_794_000, 3_593, 1, 1)
    }
    fn upgrade_accounts(u: u32) -> Weight {
        cost(0, 990, 0, 0).saturating_add(cost(49_324_310, 2_603, 1, 1).saturating_mul(u.into()))
    }
}
