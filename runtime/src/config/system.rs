//! Accounts, the limits of a block, and dispatch.

use crate::units::{CHIP, SLOT_MILLIS, SS58_PREFIX};
use crate::*;
use frame_support::dispatch::DispatchClass;
use frame_support::traits::{ConstU128, ConstU16, ConstU32};
use frame_support::weights::{constants::WEIGHT_REF_TIME_PER_MILLIS, Weight};
use frame_support::{derive_impl, parameter_types};
use frame_system::limits::{BlockLength, BlockWeights};
use sp_runtime::Perbill;

/// Half a slot, which leaves the other half for the next author to import the block. Nobody needs
/// a storage proof of a whole block, so its size has the highest limit that there is.
pub(crate) const BLOCK_WEIGHT: Weight =
    Weight::from_parts(SLOT_MILLIS / 2 * WEIGHT_REF_TIME_PER_MILLIS, u64::MAX);

const BLOCK_BYTES: u32 = 4 * 1024 * 1024;

/// The part of a block that is open to everyone. The rest is for upgrades and the like.
const NORMAL_SHARE: Perbill = Perbill::from_percent(75);

fn weight_limits() -> BlockWeights {
    let normal = NORMAL_SHARE * BLOCK_WEIGHT;
    BlockWeights::builder()
        .base_block(weights::BaseBlock::get())
        .for_class(DispatchClass::all(), |class| {
            class.base_extrinsic = weights::BaseExtrinsic::get();
        })
        .for_class(DispatchClass::Normal, |class| class.max_total = Some(normal))
        .for_class(DispatchClass::Operational, |class| {
            class.max_total = Some(BLOCK_WEIGHT);
            class.reserved = Some(BLOCK_WEIGHT.saturating_sub(normal));
        })
        .avg_block_initialization(Perbill::from_percent(5))
        .build_or_panic()
}

fn length_limits() -> BlockLength {
    BlockLength::builder()
        .max_length(BLOCK_BYTES)
        .modify_max_length_for_class(DispatchClass::Normal, |max| *max = NORMAL_SHARE * *max)
        .build()
}

parameter_types! {
    pub const Version: RuntimeVersion = VERSION;
    pub WeightLimits: BlockWeights = weight_limits();
    pub LengthLimits: BlockLength = length_limits();
}

#[derive_impl(frame_system::config_preludes::SolochainDefaultConfig)]
impl frame_system::Config for Runtime {
    type Block = Block;
    type Version = Version;
    type BlockWeights = WeightLimits;
    type BlockLength = LengthLimits;
    type BlockHashCount = ConstU32<4096>;
    type SS58Prefix = ConstU16<SS58_PREFIX>;
    type AccountData = pallet_balances::AccountData<Balance>;
    type OnKilledAccount = Players;
    type SingleBlockMigrations = (pallet_games::migrations::All, pallet_players::migrations::All);
    type DbWeight = weights::Db;
    type SystemWeightInfo = weights::System;
    type ExtensionsWeightInfo = weights::SystemExtensions;
}

impl pallet_utility::Config for Runtime {
    type RuntimeEvent = RuntimeEvent;
    type RuntimeCall = RuntimeCall;
    type PalletsOrigin = OriginCaller;
    type WeightInfo = weights::Utility;
}

impl pallet_sudo::Config for Runtime {
    type RuntimeEvent = RuntimeEvent;
    type RuntimeCall = RuntimeCall;
    type WeightInfo = weights::Sudo;
}

/// Lets a committee hold the sudo key.
impl pallet_multisig::Config for Runtime {
    type RuntimeEvent = RuntimeEvent;
    type RuntimeCall = RuntimeCall;
    type Currency = Balances;
    type DepositBase = ConstU128<{ CHIP / 10 }>;
    type DepositFactor = ConstU128<{ CHIP / 100 }>;
    type MaxSignatories = ConstU32<16>;
    type BlockNumberProvider = System;
    type WeightInfo = weights::Multisig;
}
