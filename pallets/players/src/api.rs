//! The runtime API, through which clients read nicknames and ratings.

use crate::{
    nicknames, Config, KindOf, Nickname, NicknameOwners, Nicknames, Pallet, Standing, Standings,
};
use alloc::vec::Vec;
use codec::{Codec, Decode, Encode};
use parlour_rules::Catalog;
use scale_info::TypeInfo;

/// The most players on one page. A `limit` outside 1 to this is brought within it.
pub const MAX_PAGE: u32 = 1_000;

/// A player's rating and record in one game.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub struct Rating<Kind> {
    /// The game.
    pub kind: Kind,
    /// The rating and record.
    pub standing: Standing,
    /// Whether the rating rests on too few matches to be trusted.
    pub provisional: bool,
}

/// What is known of a player.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub struct Profile<AccountId, Kind> {
    /// Their account.
    pub account: AccountId,
    /// Their nickname, to be shown beside the account and never instead of it.
    pub nickname: Option<Nickname>,
    /// A rating for each game asked about. It is the starting one where they have yet to play.
    pub ratings: Vec<Rating<Kind>>,
}

sp_api::decl_runtime_apis! {
    /// Reads players' nicknames and ratings.
    pub trait PlayersApi<AccountId, Kind>
    where
        AccountId: Codec,
        Kind: Codec,
    {
        /// An account's nickname, and its rating in every game.
        fn profile(account: AccountId) -> Profile<AccountId, Kind>;

        /// The account that has a nickname, in any letter case.
        fn account_named(nickname: Vec<u8>) -> Option<AccountId>;

        /// The players rated in a game, each with that one rating. They come in no useful order:
        /// pass the last account as `after` until a page is empty, then sort.
        fn rated_players(kind: Kind, after: Option<AccountId>, limit: u32) -> Vec<Profile<AccountId, Kind>>;
    }
}

type ProfileOf<T> = Profile<<T as frame_system::Config>::AccountId, KindOf<T>>;

impl<T: Config> Pallet<T> {
    /// See `PlayersApi::profile`.
    pub fn profile(account: T::AccountId) -> ProfileOf<T> {
        Self::profile_in(account, T::Games::KINDS)
    }

    /// See `PlayersApi::account_named`.
    pub fn account_named(nickname: Vec<u8>) -> Option<T::AccountId> {
        NicknameOwners::<T>::get(nicknames::folded(&nickname.try_into().ok()?))
    }

    /// See `PlayersApi::rated_players`.
    pub fn rated_players(
        kind: KindOf<T>,
        after: Option<T::AccountId>,
        limit: u32,
    ) -> Vec<ProfileOf<T>> {
        let accounts = match after {
            Some(last) => Standings::<T>::iter_key_prefix_from(
                kind,
                Standings::<T>::hashed_key_for(kind, last),
            ),
            None => Standings::<T>::iter_key_prefix(kind),
        };
        accounts
            .take(limit.clamp(1, MAX_PAGE) as usize)
            .map(|account| Self::profile_in(account, &[kind]))
            .collect()
    }

    fn profile_in(account: T::AccountId, kinds: &[KindOf<T>]) -> ProfileOf<T> {
        let rating = |&kind| {
            let standing = Standings::<T>::get(kind, &account).unwrap_or_default();
            Rating { kind, standing, provisional: standing.is_provisional() }
        };
        let ratings = kinds.iter().map(rating).collect();
        Profile { nickname: Nicknames::<T>::get(&account), ratings, account }
    }
}
