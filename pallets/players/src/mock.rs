//! A runtime with this pallet, for its tests.

use frame_support::{derive_impl, traits::ConstU64};
use sp_runtime::BuildStorage;

pub const ALICE: u64 = 1;
pub const BOB: u64 = 2;
pub const PAUPER: u64 = 3;
pub const DEPOSIT: u64 = 10;

frame_support::construct_runtime!(
    pub enum Test {
        System: frame_system,
        Balances: pallet_balances,
        Players: crate,
    }
);

#[derive_impl(frame_system::config_preludes::TestDefaultConfig)]
impl frame_system::Config for Test {
    type Block = frame_system::mocking::MockBlock<Test>;
    type AccountData = pallet_balances::AccountData<u64>;
    type OnKilledAccount = Players;
}

#[derive_impl(pallet_balances::config_preludes::TestDefaultConfig)]
impl pallet_balances::Config for Test {
    type AccountStore = System;
}

impl crate::Config for Test {
    type Currency = Balances;
    type RuntimeHoldReason = RuntimeHoldReason;
    type Games = parlour_rules::State;
    type NicknameDeposit = ConstU64<DEPOSIT>;
    type WeightInfo = ();
}

pub fn externalities() -> sp_io::TestExternalities {
    let mut genesis = RuntimeGenesisConfig::default();
    genesis.balances.balances = vec![(ALICE, 100), (BOB, 100), (PAUPER, DEPOSIT)];
    genesis.build_storage().unwrap().into()
}

/// Runs a test, and then checks the pallet's invariants.
pub fn run(test: impl FnOnce()) {
    externalities().execute_with(|| {
        System::set_block_number(1);
        test();
        Players::check_invariants().unwrap();
    });
}
