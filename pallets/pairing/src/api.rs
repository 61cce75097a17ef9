//! The runtime API, through which clients see who is waiting.

use crate::{lapsing, AccountOf, BalanceOf, Config, GameOf, Pallet, Pools, RatingRange, Seek};
use crate::{SeekId, SeekOf, Seeks, SeeksOf, Terms, TermsOf};
use alloc::vec::Vec;
use codec::{Codec, Decode, Encode};
use scale_info::TypeInfo;

/// The most seeks on one page. A `limit` outside 1 to this is brought within it.
pub const MAX_PAGE: u32 = 100;

/// The most terms that one question may name. Any further ones are ignored.
pub const MAX_TERMS: usize = 64;

/// A seek, as clients see it.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub struct SeekInfo<AccountId, Balance, Game> {
    /// Its id.
    pub id: SeekId,
    /// Whose it is.
    pub player: AccountId,
    /// Another account that may renew or withdraw it, and act in its match.
    pub play_key: Option<AccountId>,
    /// What it asks for.
    pub terms: Terms<Game, Balance>,
    /// The player's rating when they sought.
    pub rating: u16,
    /// The ratings that it accepts, unless it accepts any.
    pub ratings: Option<RatingRange>,
    /// The blocks in which it can still be paired: none if it has lapsed and awaits its refund.
    pub blocks_left: u32,
}

sp_api::decl_runtime_apis! {
    /// Reads the seeks that wait.
    pub trait PairingApi<AccountId, Balance, Game>
    where
        AccountId: Codec,
        Balance: Codec,
        Game: Codec,
    {
        /// All seeks, in no useful order: pass the last id as `after` until a page is empty.
        fn seeks(after: Option<SeekId>, limit: u32) -> Vec<SeekInfo<AccountId, Balance, Game>>;

        /// The seeks on exactly these terms, which no number of others can hide.
        fn seeks_on(terms: Vec<Terms<Game, Balance>>) -> Vec<SeekInfo<AccountId, Balance, Game>>;

        /// An account's seeks, oldest first.
        fn seeks_of(account: AccountId) -> Vec<SeekInfo<AccountId, Balance, Game>>;
    }
}

type InfoOf<T> = SeekInfo<AccountOf<T>, BalanceOf<T>, GameOf<T>>;

impl<T: Config> Pallet<T> {
    /// See `PairingApi::seeks`.
    pub fn seeks(after: Option<SeekId>, limit: u32) -> Vec<InfoOf<T>> {
        let seeks = match after {
            Some(last) => Seeks::<T>::iter_from(Seeks::<T>::hashed_key_for(last)),
            None => Seeks::<T>::iter(),
        };
        seeks.take(limit.clamp(1, MAX_PAGE) as usize).map(describe::<T>).collect()
    }

    /// See `PairingApi::seeks_on`.
    pub fn seeks_on(terms: Vec<TermsOf<T>>) -> Vec<InfoOf<T>> {
        describe_all::<T>(terms.iter().take(MAX_TERMS).flat_map(Pools::<T>::get))
    }

    /// See `PairingApi::seeks_of`.
    pub fn seeks_of(account: &AccountOf<T>) -> Vec<InfoOf<T>> {
        describe_all::<T>(SeeksOf::<T>::get(account))
    }
}

fn describe_all<T: Config>(ids: impl IntoIterator<Item = SeekId>) -> Vec<InfoOf<T>> {
    ids.into_iter().filter_map(|id| Some(describe::<T>((id, Seeks::<T>::get(id)?)))).collect()
}

fn describe<T: Config>((id, seek): (SeekId, SeekOf<T>)) -> InfoOf<T> {
    let Seek { player, play_key, terms, rating, ratings, until, .. } = seek;
    let blocks_left = until.saturating_sub(lapsing::now::<T>());
    SeekInfo { id, player, play_key, terms, rating, ratings, blocks_left }
}
