//! Each pallet's settings.

mod consensus;
mod money;
mod parlour;
mod system;

pub(crate) use system::BLOCK_WEIGHT;
