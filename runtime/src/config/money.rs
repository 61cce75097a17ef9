//! Balances, and how fees are taken from them.

use crate::units::EXISTENTIAL_DEPOSIT;
use crate::*;
use frame_support::traits::{ConstU128, ConstU32, ConstU8, VariantCountOf};

impl pallet_balances::Config for Runtime {
    type RuntimeEvent = RuntimeEvent;
    type RuntimeHoldReason = RuntimeHoldReason;
    type RuntimeFreezeReason = RuntimeFreezeReason;
    type Balance = Balance;
    type AccountStore = System;
    type ExistentialDeposit = ConstU128<EXISTENTIAL_DEPOSIT>;
    type DustRemoval = ();
    type DoneSlashHandler = ();
    type FreezeIdentifier = RuntimeFreezeReason;
    type MaxFreezes = VariantCountOf<RuntimeFreezeReason>;
    type ReserveIdentifier = [u8; 8];
    type MaxReserves = ConstU32<0>;
    type MaxLocks = ConstU32<8>;
    type WeightInfo = weights::Balances;
}

impl pallet_transaction_payment::Config for Runtime {
    type RuntimeEvent = RuntimeEvent;
    type OnChargeTransaction = admission::Doorkeeper;
    type WeightToFee = fees::WeightToFee;
    type LengthToFee = fees::LengthToFee;
    type FeeMultiplierUpdate = fees::MultiplierUpdate;
    // Only root's operational calls go first: see `rank.rs`.
    type OperationalFeeMultiplier = ConstU8<0>;
    type WeightInfo = weights::TransactionPayment;
}
