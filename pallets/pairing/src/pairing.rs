//! A new seek: it meets the longest-waiting one that suits, or else waits itself.

use crate::{lapsing, ratings, seeks};
use crate::{AccountOf, Config, Error, Event, Pallet, Pools, RatingRange, Seek, SeekId, SeekOf};
use crate::{Seeks, TermsOf, Unpaired};
use alloc::vec::Vec;
use frame_support::ensure;
use pallet_games::{Entrant, First, NotStarted, StartMatch};
use parlour_rules::{BySeat, Seat};
use sp_runtime::{DispatchError, DispatchResult, SaturatedConversion};

/// How many seeks wait on these terms, which is what the weight depends on.
pub(crate) fn pool_size<T: Config>(terms: &TermsOf<T>) -> u32 {
    Pools::<T>::decode_len(terms).unwrap_or(0).saturated_into()
}

pub(crate) fn seek<T: Config>(
    player: AccountOf<T>,
    terms: TermsOf<T>,
    ratings: Option<RatingRange>,
    play_key: Option<AccountOf<T>>,
) -> DispatchResult {
    let waiting = clear_lapsed::<T>(&Pools::<T>::get(&terms));
    ensure!(waiting.iter().all(|(_, it)| it.player != player), Error::<T>::AlreadySeeking);

    let held = T::Engine::check(&player, &terms)?;
    let rating = ratings::of::<T>(&player, &terms.game);
    ensure!(ratings::surrounds(ratings, rating), Error::<T>::RangeTooNarrow);
    let until = lapsing::until::<T>(&terms);
    let newcomer = Seek { player, play_key, terms, rating, ratings, held, until };

    for (id, seek) in waiting {
        let suits =
            ratings::accepts(ratings, seek.rating) && ratings::accepts(seek.ratings, rating);
        if suits && meet::<T>(id, seek, &newcomer)? {
            return Ok(());
        }
    }
    seeks::place::<T>(newcomer)
}

/// Refunds those of a pool's seeks that have lapsed, and returns the rest.
fn clear_lapsed<T: Config>(pool: &[SeekId]) -> Vec<(SeekId, SeekOf<T>)> {
    let mut waiting = Vec::new();
    for (id, seek) in pool.iter().filter_map(|id| Some((*id, Seeks::<T>::get(id)?))) {
        if lapsing::has_lapsed::<T>(&seek) {
            seeks::refund::<T>(id, seek, Unpaired::Lapsed);
        } else {
            waiting.push((id, seek));
        }
    }
    waiting
}

/// Ends the seek that waited, and says whether its owner could take their seat.
fn meet<T: Config>(
    id: SeekId,
    waited: SeekOf<T>,
    newcomer: &SeekOf<T>,
) -> Result<bool, DispatchError> {
    seeks::remove::<T>(id, &waited);
    let entrant = |it: &SeekOf<T>, may_have_left| Entrant {
        account: it.player.clone(),
        play_key: it.play_key.clone(),
        may_have_left,
    };
    let players = BySeat { creator: entrant(&waited, true), challenger: entrant(newcomer, false) };
    match T::Engine::start(waited.terms, players, First::Toss) {
        Ok(match_id) => {
            let (creator, challenger) = (waited.player, newcomer.player.clone());
            Pallet::<T>::deposit_event(Event::Paired { id, match_id, creator, challenger });
            Ok(true)
        }
        Err(NotStarted { seat: Some(Seat::Creator), .. }) => {
            let (player, why) = (waited.player, Unpaired::CannotPlay);
            Pallet::<T>::deposit_event(Event::SeekEnded { id, player, why });
            Ok(false)
        }
        Err(NotStarted { error, .. }) => Err(error),
    }
}
