//! The fifth game's one dispatchable, in a pallet of its own.

pub use pallet::*;

#[frame_support::pallet]
pub mod pallet {
    use frame_support::pallet_prelude::*;
    use frame_system::pallet_prelude::*;
    use pallet_games::costs::{self, ActionCost};
    use pallet_games::MatchId;

    #[pallet::pallet]
    pub struct Pallet<T>(_);

    #[pallet::config]
    pub trait Config:
        frame_system::Config + pallet_games::Config<Games = crate::games::State>
    {
        /// The benchmarked weight of a mark that does not end the match.
        type MarkWeight: Get<Weight>;
    }

    #[pallet::call]
    impl<T: Config> Pallet<T> {
        /// Mark a cell, from 0 to 8.
        #[pallet::call_index(0)]
        #[pallet::weight(costs::game_action::<T>(T::MarkWeight::get()))]
        pub fn mark(
            origin: OriginFor<T>,
            id: MatchId,
            turn: u32,
            cell: u8,
        ) -> DispatchResultWithPostInfo {
            let cost = ActionCost::flat(T::MarkWeight::get());
            pallet_games::Pallet::<T>::act(origin, id, turn, cell.into(), cost)
        }
    }
}
