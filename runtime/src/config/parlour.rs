//! Matches and players.

use crate::units::{CHIP, DAY};
use crate::*;
use frame_support::parameter_types;
use frame_support::traits::{ConstU128, ConstU32};

parameter_types! {
    pub const Periods: pallet_games::Periods = pallet_games::Periods::standard(DAY);
}

impl pallet_games::Config for Runtime {
    type Currency = Balances;
    type RuntimeHoldReason = RuntimeHoldReason;
    type Games = parlour_rules::State;
    type Signature = Signature;
    type OnMatchEnd = Players;
    type ActionFee = fees::ActionFee;
    type ExtensionWeight = fees::ErrandOverhead;
    type MatchDeposit = ConstU128<{ CHIP / 10 }>;
    type MaxLiveMatches = ConstU32<64>;
    type Periods = Periods;
    type WeightInfo = weights::Games;
}

impl pallet_players::Config for Runtime {
    type Currency = Balances;
    type RuntimeHoldReason = RuntimeHoldReason;
    type Games = parlour_rules::State;
    type NicknameDeposit = ConstU128<CHIP>;
    type WeightInfo = weights::Players;
}
