//! Written by `make weights`; don't edit it.
//!
//! Measured on 2 cores: AMD EPYC. The margin is 1.5.

use polkadot_sdk::frame_support::parameter_types;
use polkadot_sdk::frame_support::weights::{RuntimeDbWeight, Weight};

parameter_types! {
    /// A read and a write of ParityDB, with the write's share of the storage root and the commit.
    pub const Db: RuntimeDbWeight = RuntimeDbWeight { read: 25_418_872, write: 77_221_774 };
    /// An empty block.
    pub const BaseBlock: Weight = Weight::from_parts(2_286_876_000, 0);
    /// A signed transaction that does nothing.
    pub const BaseExtrinsic: Weight = Weight::from_parts(274_238_020, 0);
}
