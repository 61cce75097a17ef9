//! One match, loaded for one call. Each feature adds its methods in its own file.

use crate::{AccountOf, Config, Error, Event, MatchId, MatchOf, Matches, Moment, Pallet, Phase};
use frame_support::{dispatch::DispatchResultWithPostInfo, ensure, weights::Weight};
use frame_system::{ensure_signed, pallet_prelude::OriginFor};
use parlour_rules::{Outcome, Seat};
use sp_runtime::DispatchError;

/// What becomes of a match after a change.
#[must_use]
pub(crate) enum Next {
    GoesOn,
    Ends(Outcome),
}

pub(crate) type Change = Result<Next, DispatchError>;

pub(crate) struct Sitting<T: Config> {
    pub id: MatchId,
    pub record: MatchOf<T>,
    pub now: Moment,
    /// What the call has used so far.
    pub weight: Weight,
}

impl<T: Config> Pallet<T> {
    /// Makes a change to an unfinished match for a signed call, and pays the match out if it ends.
    pub(crate) fn update(
        origin: OriginFor<T>,
        id: MatchId,
        weight: Weight,
        change: impl FnOnce(&mut Sitting<T>, &T::AccountId) -> Change,
    ) -> DispatchResultWithPostInfo {
        let who = ensure_signed(origin)?;
        let mut sitting = Sitting::load(id, Moment::now::<T>()).ok_or(Error::<T>::UnknownMatch)?;
        ensure!(!matches!(sitting.record.phase, Phase::Finished { .. }), Error::<T>::MatchOver);
        sitting.weight = weight;
        let next = change(&mut sitting, &who)?;
        Ok(Some(sitting.close(next)).into())
    }
}

impl<T: Config> Sitting<T> {
    pub(crate) fn load(id: MatchId, now: Moment) -> Option<Self> {
        Some(Sitting { id, record: Matches::<T>::get(id)?, now, weight: Weight::zero() })
    }

    /// Stores or ends the match, and returns the weight used.
    pub(crate) fn close(self, next: Next) -> Weight {
        let weight = self.weight;
        match next {
            Next::GoesOn => {
                self.store();
                weight
            }
            Next::Ends(outcome) => {
                self.end(outcome);
                crate::costs::ending_call::<T>(weight)
            }
        }
    }

    pub(crate) fn store(self) {
        Matches::<T>::insert(self.id, self.record);
    }

    /// The seat that `who` may act for, as its player or their play key.
    pub(crate) fn seat_of(&self, who: &AccountOf<T>) -> Result<Seat, Error<T>> {
        let seated = self.record.players().find(|(_, player)| player.is_voiced_by(who));
        seated.map(|(seat, _)| seat).ok_or(Error::NotAPlayer)
    }

    /// The seat of `who`, for a call that a play key may not make.
    pub(crate) fn own_seat_of(&self, who: &AccountOf<T>) -> Result<Seat, Error<T>> {
        let seat = self.seat_of(who)?;
        ensure!(self.account(seat) == Some(who), Error::MainAccountOnly);
        Ok(seat)
    }

    /// Refuses a player whose deadline has passed.
    pub(crate) fn in_time(&self, seat: Seat) -> Result<Seat, Error<T>> {
        ensure!(!self.is_late(&self.step(), seat), Error::OutOfTime);
        Ok(seat)
    }

    pub(crate) fn account(&self, seat: Seat) -> Option<&AccountOf<T>> {
        self.record.player(seat).map(|player| &player.account)
    }

    /// Emits an event that names the match and the player in `seat`.
    pub(crate) fn announce(
        &self,
        seat: Seat,
        event: impl FnOnce(MatchId, AccountOf<T>) -> Event<T>,
    ) {
        if let Some(player) = self.account(seat) {
            Pallet::<T>::deposit_event(event(self.id, player.clone()));
        }
    }
}
