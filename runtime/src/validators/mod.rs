//! Lets root choose the validators, and ends a session whenever they or their keys have changed.
//!
//! `pallet-session` gives a whole block to each new session, in which no player can move. So
//! sessions have no fixed length: one lasts until there is something to change.

#[cfg(feature = "runtime-benchmarks")]
mod benchmarking;
mod sessions;

pub use pallet::*;

use frame_support::weights::Weight;
use polkadot_sdk::*;

/// The most validators that the chain can have.
pub const MAX_VALIDATORS: u32 = 32;

/// The weights of the pallet's call and hook.
pub trait WeightInfo {
    /// Choosing `v` validators.
    fn set_validators(v: u32) -> Weight;
    /// Looking for a change among the most validators.
    fn review() -> Weight;
}

#[frame_support::pallet]
pub mod pallet {
    use super::{WeightInfo, MAX_VALIDATORS};
    use alloc::{collections::BTreeSet, vec::Vec};
    use frame_support::pallet_prelude::*;
    use frame_system::pallet_prelude::*;
    use polkadot_sdk::{frame_support, frame_system, pallet_grandpa, pallet_session};

    #[pallet::pallet]
    #[pallet::storage_version(STORAGE_VERSION)]
    pub struct Pallet<T>(_);

    const STORAGE_VERSION: StorageVersion = StorageVersion::new(1);

    #[pallet::config]
    pub trait Config:
        polkadot_sdk::frame_system::Config
        + pallet_session::Config<ValidatorId = <Self as frame_system::Config>::AccountId>
        + pallet_grandpa::Config
    {
        /// The blocks between looks for a change. One takes effect at the second look after it.
        #[pallet::constant]
        type ReviewPeriod: Get<BlockNumberFor<Self>>;

        /// The measured weights.
        type WeightInfo: WeightInfo;
    }

    /// The validators that root chose last. Until it does, those of the genesis block serve.
    #[pallet::storage]
    pub type Chosen<T: Config> =
        StorageValue<_, BoundedVec<T::AccountId, ConstU32<MAX_VALIDATORS>>>;

    #[pallet::event]
    #[pallet::generate_deposit(fn deposit_event)]
    pub enum Event<T: Config> {
        /// Root chose the validators. They take over within two review periods.
        ValidatorsChosen {
            /// Their accounts.
            validators: Vec<T::AccountId>,
        },
    }

    #[pallet::error]
    pub enum Error<T> {
        /// The chain needs at least one validator.
        NoValidators,
        /// The chain can have 32 validators at most.
        TooManyValidators,
        /// An account is in the list twice.
        DuplicateValidator,
        /// An account in the list has yet to call `session.setKeys`.
        NoSessionKeys,
    }

    #[pallet::hooks]
    impl<T: Config> Hooks<BlockNumberFor<T>> for Pallet<T> {
        fn on_initialize(now: BlockNumberFor<T>) -> Weight {
            // The review runs in `pallet-session`'s hook, which counts no weight for it.
            if Self::is_review_due(now) {
                <T as Config>::WeightInfo::review()
            } else {
                Weight::zero()
            }
        }
    }

    #[pallet::call]
    impl<T: Config> Pallet<T> {
        /// Replace the validators. Only root may. More than two thirds of them must be running
        /// when they take over, or finality stops.
        ///
        /// - `validators`: 1 to 32 different accounts, each of which has set its session keys.
        #[pallet::call_index(0)]
        #[pallet::weight((
            <T as Config>::WeightInfo::set_validators(MAX_VALIDATORS.min(validators.len() as u32)),
            DispatchClass::Operational,
        ))]
        pub fn set_validators(
            origin: OriginFor<T>,
            validators: Vec<T::AccountId>,
        ) -> DispatchResult {
            ensure_root(origin)?;
            let chosen: BoundedVec<_, ConstU32<MAX_VALIDATORS>> =
                validators.try_into().map_err(|_| Error::<T>::TooManyValidators)?;
            ensure!(!chosen.is_empty(), Error::<T>::NoValidators);
            let distinct: BTreeSet<_> = chosen.iter().collect();
            ensure!(distinct.len() == chosen.len(), Error::<T>::DuplicateValidator);
            let keyed = chosen.iter().all(pallet_session::NextKeys::<T>::contains_key);
            ensure!(keyed, Error::<T>::NoSessionKeys);

            Chosen::<T>::put(&chosen);
            Self::deposit_event(Event::ValidatorsChosen { validators: chosen.into_inner() });
            Ok(())
        }
    }
}
