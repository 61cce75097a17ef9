//! A runtime with six-second blocks that embeds the pallet.

use frame_support::traits::{ConstU128, ConstU32};
use frame_support::{derive_impl, parameter_types, weights::Weight};
use pallet_games::Periods;
use sp_runtime::{traits::IdentityLookup, AccountId32, MultiSignature};

pub type Balance = u128;

frame_support::construct_runtime!(
    pub enum Runtime {
        System: frame_system,
        Balances: pallet_balances,
        Games: pallet_games,
        TicTacToe: crate::calls,
    }
);

#[derive_impl(frame_system::config_preludes::TestDefaultConfig)]
impl frame_system::Config for Runtime {
    type Block = frame_system::mocking::MockBlock<Runtime>;
    type AccountId = AccountId32;
    type Lookup = IdentityLookup<AccountId32>;
    type AccountData = pallet_balances::AccountData<Balance>;
}

#[derive_impl(pallet_balances::config_preludes::TestDefaultConfig)]
impl pallet_balances::Config for Runtime {
    type AccountStore = System;
    type Balance = Balance;
    type ExistentialDeposit = ConstU128<1>;
}

parameter_types! {
    pub const GamePeriods: Periods = Periods::standard(14_400);
    pub const ExtensionWeight: Weight = Weight::from_parts(500_000_000, 8_192);
}

impl pallet_games::Config for Runtime {
    type Currency = Balances;
    type RuntimeHoldReason = RuntimeHoldReason;
    type Games = crate::games::State;
    type Signature = MultiSignature;
    type OnMatchEnd = ();
    type ActionFee = ConstU128<10>;
    type ExtensionWeight = ExtensionWeight;
    type MatchDeposit = ConstU128<100>;
    type MaxLiveMatches = ConstU32<64>;
    type Periods = GamePeriods;
    type WeightInfo = ();
}

parameter_types! {
    pub const MarkWeight: Weight = Weight::from_parts(100_000_000, 4_096);
}

impl crate::calls::Config for Runtime {
    type MarkWeight = MarkWeight;
}
