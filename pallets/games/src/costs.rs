//! What calls are charged up front. Each is refunded what it turns out not to need.

use crate::{history, Config, OnMatchEnd, WeightInfo};
use frame_support::weights::Weight;
use parlour_rules::{transcript::MAX_ACTIONS, Effort};

/// The most history pages that one action fills: agreeing that a whole Go board is dead.
const MAX_PAGES_PER_ACTION: u32 = 7;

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
    T::WeightInfo::submit_transcript(actions).saturating_add(pages::<T>(history::MAX_PAGES.into()))
}

/// The heaviest call that a player may need in order to meet a deadline.
pub fn largest_game_call<T: Config>() -> Weight {
    transcript::<T>(MAX_ACTIONS)
}

/// Freeing a finished match with this many pages of history.
pub(crate) fn freeing<T: Config>(page_count: u8) -> Weight {
    T::WeightInfo::free_match().saturating_add(pages::<T>(page_count.into()))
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
