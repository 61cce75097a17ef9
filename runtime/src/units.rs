//! The chain's units of money and time.

use crate::{Balance, BlockNumber};

/// The token's name in wallets.
pub const TOKEN_SYMBOL: &str = "CHIP";
/// The token's decimal places.
pub const TOKEN_DECIMALS: u32 = 12;
/// The format of addresses: the generic Substrate one.
pub const SS58_PREFIX: u16 = 42;

/// One token.
pub const CHIP: Balance = Balance::pow(10, TOKEN_DECIMALS);
/// The least that an account can hold.
pub const EXISTENTIAL_DEPOSIT: Balance = CHIP / 1_000;

/// The time between blocks.
pub const SLOT_MILLIS: u64 = 1_000;
/// The blocks in a minute.
pub const MINUTE: BlockNumber = (60_000 / SLOT_MILLIS) as BlockNumber;
/// The blocks in a day.
pub const DAY: BlockNumber = 24 * 60 * MINUTE;
