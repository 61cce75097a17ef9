//! What a batch is charged up front. It is refunded what it turns out not to need.
//!
//! Any action might end its match, which weighs ten moves. Declaring that for each would leave
//! blocks mostly empty, so the sender says how many will, and the batch keeps room for one more.

use crate::{Carried, Config, WeightInfo};
use alloc::collections::BTreeSet;
use frame_support::{dispatch::GetDispatchInfo, traits::Get, weights::Weight};
use sp_runtime::SaturatedConversion;

type Weights<T> = <T as Config>::WeightInfo;

pub(crate) fn game_call<T: Config>(it: &Carried) -> pallet_games::Call<T> {
    pallet_games::Call::game_action(it.id, it.turn, it.action.clone())
}

/// The most that the payout and pages of history can add to one action.
pub(crate) fn surcharge<T: Config>() -> Weight {
    pallet_games::costs::game_action::<T>(Weight::zero())
}

/// The most that an action weighs without a surcharge.
pub(crate) fn allowance<T: Config>(call: &pallet_games::Call<T>) -> Weight {
    call.get_dispatch_info().call_weight.saturating_sub(surcharge::<T>())
}

/// Checking and dispatching this many actions, which name this many blocks.
pub(crate) fn checks<T: Config>(actions: u32, anchors: u32) -> Weight {
    Weights::<T>::carry(actions).saturating_add(T::DbWeight::get().reads(anchors.into()))
}

pub(crate) fn checks_of<T: Config>(actions: &[Carried]) -> Weight {
    let anchors: BTreeSet<_> = actions.iter().map(|it| it.anchor).collect();
    checks::<T>(actions.len().saturated_into(), anchors.len().saturated_into())
}

/// What a batch may spend on the actions themselves.
pub(crate) fn budget<T: Config>(actions: &[Carried], heavy: u32) -> Weight {
    let surcharges = heavy.saturating_add(1).min(actions.len().saturated_into());
    let reserve = surcharge::<T>().saturating_mul(surcharges.into());
    actions.iter().fold(reserve, |sum, it| sum.saturating_add(allowance(&game_call::<T>(it))))
}

pub(crate) fn declared<T: Config>(actions: &[Carried], heavy: u32) -> Weight {
    checks_of::<T>(actions).saturating_add(budget::<T>(actions, heavy))
}
