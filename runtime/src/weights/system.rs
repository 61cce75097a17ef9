//! Written by `make weights`; don't edit it.
//!
//! Measured on 2 cores: AMD EPYC.

use super::{cost, Weight};

/// The measured weights.
pub struct Measured;

impl polkadot_sdk::frame_system::WeightInfo for Measured {
    fn apply_authorized_upgrade() -> Weight {
        cost(188_812_404_000, 1_518, 1, 2)
    }
    fn authorize_upgrade() -> Weight {
        cost(82_344_000, 0, 0, 1)
    }
    fn kill_prefix(p: u32) -> Weight {
        cost(6_701_000, 0, 0, 0).saturating_add(cost(2_800_816, 70, 1, 1).saturating_mul(p.into()))
    }
    fn kill_storage(i: u32) -> Weight {
        cost(4_077_000, 0, 0, 0).saturating_add(cost(1_521_765, 0, 0, 1).saturating_mul(i.into()))
    }
    fn remark(b: u32) -> Weight {
        cost(4_046_000, 0, 0, 0).saturating_add(cost(564, 0, 0, 0).saturating_mul(b.into()))
    }
    fn remark_with_event(b: u32) -> Weight {
        cost(9_424_000, 0, 0, 0).saturating_add(cost(3_560, 0, 0, 0).saturating_mul(b.into()))
    }
    fn set_code() -> Weight {
        cost(171_015_228_000, 0, 0, 1)
    }
    fn set_heap_pages() -> Weight {
        cost(7_521_000, 0, 0, 1)
    }
    fn set_storage(i: u32) -> Weight {
        cost(3_866_000, 0, 0, 0).saturating_add(cost(2_045_713, 0, 0, 1).saturating_mul(i.into()))
    }
}
