//! # Carrier
//!
//! Takes many players' signed game actions in one ordinary transaction, whose sender pays for them
//! all. That spares each move what a node does for every transaction, which is most of its cost.
//!
//! A **carrier** is whoever sends [`Call::carry`], and is trusted with nothing. Each action is
//! dispatched as the game call that its signer could have sent, so `pallet-games` can't tell the two
//! apart. The pallet stores nothing: an action names its turn, which is what stops a replay.
//!
//! ## Limits
//!
//! It carries the four built-in games, signed with sr25519, and [`MAX_ACTIONS`] at a time.
#![cfg_attr(not(feature = "std"), no_std)]
#![cfg_attr(
    not(test),
    deny(clippy::expect_used, clippy::float_arithmetic, clippy::panic, clippy::unwrap_used)
)]

extern crate alloc;

pub mod api;
mod batch;
#[cfg(feature = "runtime-benchmarks")]
mod benchmarking;
mod costs;
#[cfg(test)]
mod mock;
mod signatures;
#[cfg(test)]
mod tests;
pub mod weights;

pub use pallet::*;
pub use parlour_rules::carried::Carried;
pub use weights::WeightInfo;

/// The most actions in one call.
pub const MAX_ACTIONS: u32 = 128;

/// The actions of one call.
pub type Batch = frame_support::BoundedVec<Carried, frame_support::traits::ConstU32<MAX_ACTIONS>>;

#[allow(clippy::expect_used)] // In the metadata code that the macro writes.
#[frame_support::pallet]
pub mod pallet {
    use super::*;
    use frame_support::{dispatch::PostDispatchInfo, pallet_prelude::*};
    use frame_system::pallet_prelude::*;
    use pallet_games::MatchId;
    use sp_runtime::{traits::Dispatchable, AccountId32};

    #[pallet::pallet]
    pub struct Pallet<T>(_);

    #[pallet::config]
    pub trait Config:
        pallet_games::Config
        + frame_system::Config<
            AccountId = AccountId32,
            RuntimeCall: From<pallet_games::Call<Self>> + Dispatchable<PostInfo = PostDispatchInfo>,
        >
    {
        /// The measured weights.
        type WeightInfo: WeightInfo;
    }

    #[pallet::event]
    #[pallet::generate_deposit(pub(crate) fn deposit_event)]
    pub enum Event<T: Config> {
        /// A carried action was refused, and changed nothing. One that is taken has the events of
        /// its game instead.
        Refused {
            /// The match that it named.
            id: MatchId,
            /// The turn that it named.
            turn: u32,
            /// The signer that it named.
            signer: T::AccountId,
            /// Who sent it.
            carrier: T::AccountId,
            /// Why it was refused.
            error: DispatchError,
        },
    }

    #[pallet::error]
    pub enum Error<T> {
        /// The action was signed more than 16 blocks ago.
        Expired,
        /// The action was signed at a block that this chain has yet to reach.
        AnchorUnknown,
        /// The signature is not for this action and this carrier, on this chain and this fork of it.
        BadSignature,
        /// The action is longer than any legal one.
        TooLong,
        /// The carrier paid for fewer heavy actions than its batch had.
        NoRoom,
    }

    #[pallet::call]
    impl<T: Config> Pallet<T> {
        /// Send game actions that their players have signed, and pay for them. One that is refused
        /// emits `Refused`, and the others go on.
        ///
        /// - `actions`: up to 128 signed actions.
        /// - `heavy`: how many of them end a match or fill a page of its history. If in doubt, give
        ///   their number: what they don't use is refunded.
        #[pallet::call_index(0)]
        #[pallet::weight(costs::declared::<T>(actions, *heavy))]
        pub fn carry(
            origin: OriginFor<T>,
            actions: Batch,
            heavy: u32,
        ) -> DispatchResultWithPostInfo {
            Ok(Some(batch::carry::<T>(ensure_signed(origin)?, actions, heavy)).into())
        }
    }
}
