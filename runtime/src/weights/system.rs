//! Written by `make weights`; don't edit it.
//!
//! Measured on 2 cores: AMD EPYC. The margin is 1.5.

use super::{cost, Weight};

/// The measured weights.
pub struct Measured;

impl polkadot_sdk::frame_system::WeightInfo for Measured {
    fn apply_authorized_upgrade() -> Weight {
        cost(192_432_136_500, 1_518, 1, 2)
    }
    fn authorize_upgrade() -> Weight {
        cost(45_639_000, 0, 0, 1)
    }
    fn kill_prefix(p: u32) -> Weight {
        cost(6_355_500, 6, 0, 0).saturating_add(cost(2_064_814, 70, 1, 1).saturating_mul(p.into()))
    }
    fn kill_storage(i: u32) -> Weight {
        cost(3_469_500, 0, 0, 0).saturating_add(cost(1_173_942, 0, 0, 1).saturating_mul(i.into()))
    }
    fn remark(b: u32) -> Weight {
        cost(3_411_000, 0, 0, 0).saturating_add(cost(457, 0, 0, 0).saturating_mul(b.into()))
    }
    fn remark_with_event(b: u32) -> Weight {
        cost(8_247_000, 0, 0, 0).saturating_add(cost(4_633, 0, 0, 0).saturating_mul(b.into()))
    }
    fn set_code() -> Weight {
        cost(182_785_002_000, 0, 0, 1)
    }
    fn set_heap_pages() -> Weight {
        cost(6_535_500, 0, 0, 1)
    }
    fn set_storage(i: u32) -> Weight {
        cost(3_469_500, 0, 0, 0).saturating_add(cost(1_536_688, 0, 0, 1).saturating_mul(i.into()))
    }
}
