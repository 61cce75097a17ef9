//! Tells `pallet-session` when a session ends, and who serves in the next.

use super::{Chosen, Config, Pallet};
use alloc::vec::Vec;
use frame_support::traits::Get;
use frame_system::pallet_prelude::BlockNumberFor;
use pallet_session::{NextKeys, QueuedChanged, QueuedKeys, SessionManager, ShouldEndSession};
use polkadot_sdk::*;
use sp_runtime::traits::Zero;
use sp_staking::SessionIndex;

type Roster<T> = Vec<(<T as frame_system::Config>::AccountId, <T as pallet_session::Config>::Keys)>;

/// Who should serve, with their latest keys. Whoever has purged theirs drops out.
fn wanted<T: Config>(queued: &Roster<T>) -> Roster<T> {
    let accounts = match Chosen::<T>::get() {
        Some(chosen) => chosen.into_inner(),
        None => queued.iter().map(|(account, _)| account.clone()).collect(),
    };
    let with_keys = |account| NextKeys::<T>::get(&account).map(|keys| (account, keys));
    accounts.into_iter().filter_map(with_keys).collect()
}

impl<T: Config> Pallet<T> {
    pub(super) fn is_review_due(now: BlockNumberFor<T>) -> bool {
        (now % T::ReviewPeriod::get().max(1u32.into())).is_zero()
    }
}

impl<T: Config> ShouldEndSession<BlockNumberFor<T>> for Pallet<T> {
    fn should_end_session(now: BlockNumberFor<T>) -> bool {
        if !Self::is_review_due(now) {
            return false;
        }
        let queued = QueuedKeys::<T>::get();
        let wanted = wanted::<T>(&queued);
        // A session without validators would halt the chain for good.
        !wanted.is_empty()
            && (wanted != queued
                || QueuedChanged::<T>::get()
                || pallet_grandpa::Stalled::<T>::exists())
    }
}

impl<T: Config> SessionManager<T::AccountId> for Pallet<T> {
    fn new_session(_: SessionIndex) -> Option<Vec<T::AccountId>> {
        let queued = QueuedKeys::<T>::get();
        let wanted = wanted::<T>(&queued);
        (wanted != queued).then(|| wanted.into_iter().map(|(account, _)| account).collect())
    }

    fn start_session(_: SessionIndex) {}

    fn end_session(_: SessionIndex) {}
}
