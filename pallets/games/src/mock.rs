//! A runtime with this pallet, for its tests and its benchmarks' tests.

use crate::{Ended, OnMatchEnd, Periods};
use frame_support::traits::{ConstU128, ConstU32};
use frame_support::{derive_impl, parameter_types, weights::Weight};
use frame_system::limits::{BlockLength, BlockWeights};
use parlour_rules::Kind;
use sp_runtime::{traits::IdentityLookup, AccountId32, BuildStorage, MultiSignature, Perbill};

pub type Balance = u128;

pub const ALICE: AccountId32 = AccountId32::new([1; 32]);
pub const BOB: AccountId32 = AccountId32::new([2; 32]);
pub const CAROL: AccountId32 = AccountId32::new([3; 32]);
pub const DAVE: AccountId32 = AccountId32::new([4; 32]);

pub const ENDOWMENT: Balance = 1_000_000;
pub const EXISTENTIAL_DEPOSIT: Balance = 10;
pub const DEPOSIT: Balance = 50;
pub const MAX_LIVE: u32 = 8;
pub const DAY: u32 = 1_000;
pub const PERIODS: Periods = Periods::standard(DAY);

frame_support::construct_runtime!(
    pub enum Test {
        System: frame_system,
        Balances: pallet_balances,
        Games: crate,
    }
);

parameter_types! {
    pub Weights: BlockWeights = BlockWeights::with_sensible_defaults(
        Weight::from_parts(500_000_000_000, u64::MAX),
        Perbill::from_percent(75),
    );
    pub Length: BlockLength = BlockLength::builder().max_length(1 << 20).build();
    pub const StandardPeriods: Periods = PERIODS;
    pub const ExtensionWeight: Weight = Weight::from_parts(400_000_000, 0);
    pub static ActionFee: Balance = 1;
    pub static Heard: Vec<Ended<AccountId32, Balance, Kind>> = Vec::new();
}

#[derive_impl(frame_system::config_preludes::TestDefaultConfig)]
impl frame_system::Config for Test {
    type Block = frame_system::mocking::MockBlockU32<Test>;
    type AccountId = AccountId32;
    type Lookup = IdentityLookup<AccountId32>;
    type AccountData = pallet_balances::AccountData<Balance>;
    type BlockWeights = Weights;
    type BlockLength = Length;
}

#[derive_impl(pallet_balances::config_preludes::TestDefaultConfig)]
impl pallet_balances::Config for Test {
    type AccountStore = System;
    type Balance = Balance;
    type ExistentialDeposit = ConstU128<EXISTENTIAL_DEPOSIT>;
}

pub struct Listener;

impl OnMatchEnd<AccountId32, Balance, Kind> for Listener {
    fn weight() -> Weight {
        Weight::from_parts(1_000, 0)
    }

    fn on_match_end(ended: &Ended<AccountId32, Balance, Kind>) {
        Heard::mutate(|heard| heard.push(ended.clone()));
    }
}

impl crate::Config for Test {
    type Currency = Balances;
    type RuntimeHoldReason = RuntimeHoldReason;
    type Games = parlour_rules::State;
    type Signature = MultiSignature;
    type OnMatchEnd = Listener;
    type ActionFee = ActionFee;
    type ExtensionWeight = ExtensionWeight;
    type MatchDeposit = ConstU128<DEPOSIT>;
    type MaxLiveMatches = ConstU32<MAX_LIVE>;
    type Periods = StandardPeriods;
    type WeightInfo = ();
}

pub fn externalities() -> sp_io::TestExternalities {
    let mut genesis = RuntimeGenesisConfig::default();
    genesis.balances.balances = [ALICE, BOB, CAROL, DAVE].map(|who| (who, ENDOWMENT)).to_vec();
    let mut externalities = sp_io::TestExternalities::from(genesis.build_storage().unwrap());
    externalities.execute_with(|| System::set_block_number(1));
    ActionFee::reset();
    Heard::reset();
    externalities
}
