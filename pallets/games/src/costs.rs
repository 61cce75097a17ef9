//! What calls are charged up front. Each is refunded what it turns out not to need.

use crate::{history, Call, Config, OnMatchEnd, WeightInfo};
use codec::Decode;
use frame_support::{dispatch::GetDispatchInfo, traits::GetCallIndex, weights::Weight};
use parlour_rules::{transcript::MAX_ACTIONS, Effort};
use sp_runtime::traits::TrailingZeroInput;

/// The most history pages that one action fills: agreeing that a whole Go board is dead.
const MAX_PAGES_PER_ACTION: u32 = 7;

/// The most game calls in an *errand*: one transaction that a client sends to meet a deadline. A
/// transcript goes without others.
pub const CALLS_IN_ERRAND: u32 = 4;

/// The measured weights of one kind of game action, without the payout.
#[derive(Clone, Copy)]
pub struct ActionCost {
    ordinary: Weight,
    heavy: Weight,
}

impl ActionCost {
    /// For an action that the rules sometimes report as [`Effort::Heavy`].
    pub fn new(ordinary: Weight, heavy: Weight) -> Self {
        ActionCost { ordinary, heavy }
    }

    /// For an action that is always charged its worst case.
    pub fn flat(weight: Weight) -> Self {
        ActionCost::new(weight, weight)
    }

    pub(crate) fn at(self, effort: Effort) -> Weight {
        match effort {
            Effort::Ordinary => self.ordinary,
            Effort::Heavy => self.heavy,
        }
    }
}

/// Paying a match out, and telling the runtime's listener.
pub fn ending<T: Config>() -> Weight {
    T::WeightInfo::end_match().saturating_add(T::OnMatchEnd::weight())
}

/// A call that may end its match.
pub fn ending_call<T: Config>(own: Weight) -> Weight {
    own.saturating_add(ending::<T>())
}

/// Writing or removing pages of history.
pub fn pages<T: Config>(count: u32) -> Weight {
    T::WeightInfo::history_page().saturating_mul(count.into())
}

/// A game action whose own worst case is `heavy`.
pub fn game_action<T: Config>(heavy: Weight) -> Weight {
    ending_call::<T>(heavy).saturating_add(pages::<T>(MAX_PAGES_PER_ACTION))
}

/// Submitting a transcript with this many game actions.
pub fn transcript<T: Config>(actions: u32) -> Weight {
    T::WeightInfo::submit_transcript(actions)
        .saturating_add(pages::<T>(history::MAX_PAGES.into()))
        .saturating_add(note::<T>())
}

/// Returning a payment that has lapsed, which is part of what ending a half-paid match does.
pub(crate) fn lapse<T: Config>() -> Weight {
    T::WeightInfo::end_match()
}

/// Writing or removing an item that is smaller than a page of history.
pub(crate) fn note<T: Config>() -> Weight {
    pages::<T>(1)
}

/// Accepting a transcript: what answering a draw does, with one small item read and written.
pub(crate) fn acceptance<T: Config>() -> Weight {
    let read = T::WeightInfo::sweep_idle();
    T::WeightInfo::answer_draw().saturating_add(read).saturating_add(note::<T>())
}

/// The most, in each dimension, that any call but a transcript declares. It is read from the calls
/// themselves, so a new one counts unless it is named here as meeting no deadline.
fn largest_short_call<T: Config>() -> Weight {
    use Call::{create_match, join_random, submit_transcript, sweep};
    Call::<T>::get_call_indices()
        .iter()
        .filter_map(|index| Call::<T>::decode(&mut TrailingZeroInput::new(&[*index])).ok())
        .filter(|call| {
            let meets_no_deadline =
                matches!(call, create_match { .. } | join_random { .. } | sweep {});
            !meets_no_deadline && !matches!(call, submit_transcript { .. })
        })
        .fold(Weight::zero(), |most, call| most.max(call.get_dispatch_info().call_weight))
}

/// The most, in each dimension, that a call declares which a player may need to meet a deadline.
pub fn largest_game_call<T: Config>() -> Weight {
    transcript::<T>(MAX_ACTIONS).max(largest_short_call::<T>())
}

/// The most, in each dimension, that the game calls of one errand declare.
pub fn largest_errand<T: Config>() -> Weight {
    let batch = largest_short_call::<T>().saturating_mul(CALLS_IN_ERRAND.into());
    transcript::<T>(MAX_ACTIONS).max(batch)
}

/// Freeing a finished match with this many pages of history.
pub(crate) fn freeing<T: Config>(page_count: u8) -> Weight {
    let items = pages::<T>(page_count.into()).saturating_add(note::<T>().saturating_mul(2));
    T::WeightInfo::free_match().saturating_add(items)
}

/// The most that the sweep can spend on one match.
pub(crate) fn sweep_step<T: Config>() -> Weight {
    T::WeightInfo::sweep_step().saturating_add(ending::<T>().max(freeing::<T>(history::MAX_PAGES)))
}

/// The budget of the `sweep` call.
pub fn sweep_call<T: Config>() -> Weight {
    sweep_step::<T>().saturating_add(T::WeightInfo::sweep_idle()).saturating_mul(2)
}

/// The budget of the sweep in one block's spare time.
pub(crate) fn idle_sweep<T: Config>() -> Weight {
    sweep_call::<T>().saturating_mul(4)
}
