//! Written by `make weights`; don't edit it.
//!
//! Measured on 2 cores: AMD EPYC.

use super::{cost, Weight};

/// The measured weights.
pub struct Measured;

impl polkadot_sdk::frame_system::WeightInfo for Measured {
    fn apply_authorized_upgrade() -> Weight {
        cost(293_864_388_000, 1_518, 1, 2)
    }
    fn authorize_upgrade() -> Weight {
        cost(54_582_000, 0, 0, 1)
    }
    fn kill_prefix(p: u32) -> Weight {
        cost(5_368_000, 0, 0, 0).saturating_add(cost(2_571_664, 70, 1, 1).saturating_mul(p.into()))
    }
    fn kill_storage(i: u32) -> Weight {
        cost(3_255_000, 0, 0, 0).saturating_add(cost(1_279_693, 0, 0, 1).saturating_mul(i.into()))
    }
    fn remark(b: u32) -> Weight {
        cost(3_084_000, 0, 0, 0).saturating_add(cost(1_567, 0, 0, 0).saturating_mul(b.into()))
    }
    fn remark_with_event(b: u32) -> Weight {
        cost(7_802_000, 0, 0, 0).saturating_add(cost(6_055, 0, 0, 0).saturating_mul(b.into()))
    }
    fn set_code() -> Weight {
        cost(309_171_139_000, 0, 0, 1)
    }
    fn set_heap_pages() -> Weight {
        cost(5_939_000, 0, 0, 1)
    }
    fn set_storage(i: u32) -> Weight {
        cost(3_165_000, 0, 0, 0).saturating_add(cost(2_025_582, 0, 0, 1).saturating_mul(i.into()))
    }
}
