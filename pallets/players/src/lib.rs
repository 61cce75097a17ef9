//! # Players
//!
//! Optional nicknames, and an Elo rating and a record for each game. It listens to `pallet-games`
//! through [`pallet_games::OnMatchEnd`], and takes no part in a match.
//!
//! A nickname is covered by a deposit. A standing is covered by its account's existential deposit:
//! name this pallet in `frame_system::Config::OnKilledAccount`, and it goes when the account does.
#![cfg_attr(not(feature = "std"), no_std)]
#![cfg_attr(
    not(test),
    deny(clippy::expect_used, clippy::float_arithmetic, clippy::panic, clippy::unwrap_used)
)]

extern crate alloc;

pub mod api;
#[cfg(feature = "runtime-benchmarks")]
mod benchmarking;
mod elo;
pub mod migrations;
#[cfg(test)]
mod mock;
mod nicknames;
mod standings;
#[cfg(test)]
mod tests;
pub mod weights;

pub use nicknames::{Nickname, MAX_NICKNAME, MIN_NICKNAME};
pub use pallet::*;
pub use standings::Standing;
pub use weights::WeightInfo;

use frame_support::traits::fungible::Inspect;
use parlour_rules::Catalog;

/// An amount of the currency that deposits are in.
pub type BalanceOf<T> =
    <<T as Config>::Currency as Inspect<<T as frame_system::Config>::AccountId>>::Balance;
/// A game that players are rated in.
pub type KindOf<T> = <<T as Config>::Games as Catalog>::Kind;

#[allow(clippy::expect_used)] // In the metadata code that the macro writes.
#[frame_support::pallet]
pub mod pallet {
    use super::*;
    use alloc::vec::Vec;
    use frame_support::{pallet_prelude::*, traits::fungible::MutateHold};
    use frame_system::pallet_prelude::*;
    use parlour_rules::MatchId;

    #[pallet::pallet]
    #[pallet::storage_version(migrations::STORAGE_VERSION)]
    pub struct Pallet<T>(_);

    #[pallet::config]
    pub trait Config: frame_system::Config {
        /// The currency of deposits.
        type Currency: MutateHold<Self::AccountId, Reason = Self::RuntimeHoldReason>;

        /// The runtime's reasons for holding funds.
        type RuntimeHoldReason: From<HoldReason>;

        /// The games on offer, as given to `pallet-games`.
        type Games: Catalog;

        /// What an account has on hold while it has a nickname.
        #[pallet::constant]
        type NicknameDeposit: Get<BalanceOf<Self>>;

        /// The measured weights.
        type WeightInfo: WeightInfo;
    }

    /// Why this pallet holds funds.
    #[pallet::composite_enum]
    pub enum HoldReason {
        /// The deposit for a nickname.
        #[codec(index = 0)]
        Nickname,
    }

    /// Each account's nickname, as they wrote it.
    #[pallet::storage]
    pub type Nicknames<T: Config> = StorageMap<_, Blake2_128Concat, T::AccountId, Nickname>;

    /// The owner of each nickname, under its lower-case form.
    #[pallet::storage]
    pub type NicknameOwners<T: Config> = StorageMap<_, Blake2_128Concat, Nickname, T::AccountId>;

    /// The rating and record of each account that has finished a rated match of a game.
    #[pallet::storage]
    pub type Standings<T: Config> =
        StorageDoubleMap<_, Twox64Concat, KindOf<T>, Blake2_128Concat, T::AccountId, Standing>;

    #[pallet::event]
    #[pallet::generate_deposit(pub(crate) fn deposit_event)]
    pub enum Event<T: Config> {
        /// A player took a nickname.
        NicknameSet {
            /// Who did.
            player: T::AccountId,
            /// The nickname.
            nickname: Nickname,
        },
        /// A player gave their nickname up.
        NicknameCleared {
            /// Who did.
            player: T::AccountId,
        },
        /// A match was rated.
        Rated {
            /// The match.
            id: MatchId,
            /// One of its players.
            player: T::AccountId,
            /// Its game.
            kind: KindOf<T>,
            /// Their rating before it.
            before: u16,
            /// Their rating after it.
            after: u16,
        },
    }

    #[pallet::error]
    pub enum Error<T> {
        /// A nickname has 3 to 20 characters.
        NicknameLengthOutOfBounds,
        /// A nickname starts with a letter, and has only the letters A to Z, digits, `-` and `_`.
        NicknameCharacterNotAllowed,
        /// Someone else has that nickname, in this or another letter case.
        NicknameTaken,
        /// You can't afford the deposit for a nickname.
        CannotAffordDeposit,
        /// You have no nickname.
        NoNickname,
    }

    #[pallet::call]
    impl<T: Config> Pallet<T> {
        /// Take a nickname, or change yours. A deposit is held while you have one. Clients show it
        /// beside your address, never instead of it.
        ///
        /// - `nickname`: 3 to 20 letters, digits, `-` and `_`, starting with a letter.
        #[pallet::call_index(0)]
        #[pallet::weight(T::WeightInfo::set_nickname())]
        pub fn set_nickname(origin: OriginFor<T>, nickname: Vec<u8>) -> DispatchResult {
            nicknames::set::<T>(ensure_signed(origin)?, nickname)
        }

        /// Give your nickname up, and get its deposit back.
        #[pallet::call_index(1)]
        #[pallet::weight(T::WeightInfo::clear_nickname())]
        pub fn clear_nickname(origin: OriginFor<T>) -> DispatchResult {
            nicknames::clear::<T>(ensure_signed(origin)?)
        }
    }

    #[pallet::hooks]
    impl<T: Config> Hooks<BlockNumberFor<T>> for Pallet<T> {
        #[cfg(feature = "try-runtime")]
        fn try_state(_: BlockNumberFor<T>) -> Result<(), sp_runtime::TryRuntimeError> {
            Self::check_invariants()
        }
    }
}
