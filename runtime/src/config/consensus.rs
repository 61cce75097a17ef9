//! Who makes blocks, and when.

use crate::units::{CHIP, MINUTE, SLOT_MILLIS};
use crate::validators::MAX_VALIDATORS;
use crate::*;
use frame_support::traits::{ConstBool, ConstU128, ConstU32, ConstU64};
use sp_runtime::traits::{ConvertInto, OpaqueKeys};

impl pallet_timestamp::Config for Runtime {
    type Moment = u64;
    type OnTimestampSet = Aura;
    type MinimumPeriod = ConstU64<{ SLOT_MILLIS / 2 }>;
    type WeightInfo = weights::Timestamp;
}

impl pallet_aura::Config for Runtime {
    type AuthorityId = sp_consensus_aura::sr25519::AuthorityId;
    type MaxAuthorities = ConstU32<MAX_VALIDATORS>;
    type SlotDuration = ConstU64<SLOT_MILLIS>;
    type AllowMultipleBlocksPerSlot = ConstBool<false>;
    type DisabledValidators = ();
}

/// Validators stake nothing that could be slashed, so equivocations are not reported on chain.
impl pallet_grandpa::Config for Runtime {
    type RuntimeEvent = RuntimeEvent;
    type MaxAuthorities = ConstU32<MAX_VALIDATORS>;
    type MaxNominators = ConstU32<0>;
    type MaxSetIdSessionEntries = ConstU64<0>;
    type KeyOwnerProof = sp_core::Void;
    type EquivocationReportSystem = ();
    type WeightInfo = weights::Grandpa;
}

impl pallet_session::Config for Runtime {
    type RuntimeEvent = RuntimeEvent;
    type ValidatorId = AccountId;
    type ValidatorIdOf = ConvertInto;
    type SessionManager = Validators;
    type ShouldEndSession = Validators;
    type NextSessionRotation = ();
    type Keys = SessionKeys;
    type SessionHandler = <SessionKeys as OpaqueKeys>::KeyTypeIdProviders;
    type DisablingStrategy = ();
    type Currency = Balances;
    type KeyDeposit = ConstU128<CHIP>;
    type WeightInfo = weights::Session;
}

impl validators::Config for Runtime {
    type ReviewPeriod = ConstU32<MINUTE>;
    type WeightInfo = weights::Validators;
}
