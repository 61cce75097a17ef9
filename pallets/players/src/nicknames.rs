//! Nicknames. They are plain ASCII, so that no letter of another script can pass for a Latin one.

use crate::{Config, Error, Event, HoldReason, NicknameOwners, Nicknames, Pallet};
use alloc::vec::Vec;
use frame_support::traits::{fungible::MutateHold, tokens::Precision, ConstU32, Get};
use frame_support::{ensure, BoundedVec};
use sp_runtime::DispatchResult;

/// The fewest characters in a nickname.
pub const MIN_NICKNAME: u32 = 3;
/// The most characters in a nickname. It is too few to spell an address.
pub const MAX_NICKNAME: u32 = 20;

/// A nickname, in ASCII.
pub type Nickname = BoundedVec<u8, ConstU32<MAX_NICKNAME>>;

fn parse<T: Config>(text: Vec<u8>) -> Result<Nickname, Error<T>> {
    let allowed = |byte: &u8| byte.is_ascii_alphanumeric() || b"-_".contains(byte);
    let nickname = Nickname::try_from(text).map_err(|_| Error::NicknameLengthOutOfBounds)?;
    ensure!(nickname.len() >= MIN_NICKNAME as usize, Error::NicknameLengthOutOfBounds);
    let plain =
        nickname.first().is_some_and(u8::is_ascii_alphabetic) && nickname.iter().all(allowed);
    ensure!(plain, Error::NicknameCharacterNotAllowed);
    Ok(nickname)
}

pub(crate) fn folded(nickname: &Nickname) -> Nickname {
    Nickname::truncate_from(nickname.to_ascii_lowercase())
}

pub(crate) fn set<T: Config>(player: T::AccountId, text: Vec<u8>) -> DispatchResult {
    let nickname = parse::<T>(text)?;
    let owner = NicknameOwners::<T>::get(folded(&nickname));
    ensure!(owner.is_none_or(|owner| owner == player), Error::<T>::NicknameTaken);

    T::Currency::set_on_hold(&HoldReason::Nickname.into(), &player, T::NicknameDeposit::get())
        .map_err(|_| Error::<T>::CannotAffordDeposit)?;
    forget::<T>(&player);
    NicknameOwners::<T>::insert(folded(&nickname), &player);
    Nicknames::<T>::insert(&player, &nickname);
    Pallet::<T>::deposit_event(Event::NicknameSet { player, nickname });
    Ok(())
}

pub(crate) fn clear<T: Config>(player: T::AccountId) -> DispatchResult {
    ensure!(forget::<T>(&player), Error::<T>::NoNickname);
    T::Currency::release_all(&HoldReason::Nickname.into(), &player, Precision::BestEffort)?;
    Pallet::<T>::deposit_event(Event::NicknameCleared { player });
    Ok(())
}

/// Frees the player's nickname, and says whether they had one.
fn forget<T: Config>(player: &T::AccountId) -> bool {
    Nicknames::<T>::take(player).map(|old| NicknameOwners::<T>::remove(folded(&old))).is_some()
}

impl<T: Config> Pallet<T> {
    /// Checks that nicknames and their owners name each other. It reads them all.
    pub fn check_invariants() -> DispatchResult {
        let owned = Nicknames::<T>::iter()
            .all(|(player, nickname)| NicknameOwners::<T>::get(folded(&nickname)) == Some(player));
        ensure!(owned, "a nickname is not registered to its holder");
        let same = NicknameOwners::<T>::iter_keys().count() == Nicknames::<T>::iter_keys().count();
        ensure!(same, "a nickname that nobody holds is registered");
        Ok(())
    }
}
