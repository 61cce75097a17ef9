//! Written by `make weights`; don't edit it.
//!
//! Measured on 2 cores: AMD EPYC.

use polkadot_sdk::frame_support::parameter_types;
use polkadot_sdk::frame_support::weights::{RuntimeDbWeight, Weight};

parameter_types! {
    /// A read and a write of ParityDB, with the write's share of the storage root and the commit.
    pub const Db: RuntimeDbWeight = RuntimeDbWeight { read: 28_314_428, write: 90_868_903 };
    /// An empty block.
    pub const BaseBlock: Weight = Weight::from_parts(2_157_422_000, 0);
    /// A signed transaction that does nothing.
    pub const BaseExtrinsic: Weight = Weight::from_parts(306_961_460, 0);
}
