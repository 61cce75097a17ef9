//! Ratings and records, kept up as matches end.

use crate::{elo, Config, Event, KindOf, Pallet, Standings, WeightInfo};
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use frame_support::{traits::OnKilledAccount, weights::Weight};
use pallet_games::{Ended, OnMatchEnd};
use parlour_rules::{BySeat, Catalog, Seat, Verdict};
use scale_info::TypeInfo;
use sp_runtime::traits::Saturating;

const FIRST_RATING: u16 = 1_500;
const PROVISIONAL_GAMES: u32 = 10;
const PROVISIONAL_K: u8 = 40;
const SETTLED_K: u8 = 20;

/// A player's rating and record in one game.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub struct Standing {
    /// Their Elo rating, which starts at 1,500.
    pub rating: u16,
    /// The rated matches that they won.
    pub wins: u32,
    /// Those that they drew.
    pub draws: u32,
    /// Those that they lost.
    pub losses: u32,
}

impl Default for Standing {
    fn default() -> Self {
        Standing { rating: FIRST_RATING, wins: 0, draws: 0, losses: 0 }
    }
}

impl Standing {
    /// Whether the rating rests on fewer than ten matches, and so still moves twice as fast.
    pub fn is_provisional(&self) -> bool {
        self.wins.saturating_add(self.draws).saturating_add(self.losses) < PROVISIONAL_GAMES
    }

    /// `won` is none for a draw.
    fn after(mut self, opponent: &Standing, won: Option<bool>) -> Self {
        let k = if self.is_provisional() { PROVISIONAL_K } else { SETTLED_K };
        let (score, count) = match won {
            Some(true) => (elo::WIN, &mut self.wins),
            None => (elo::DRAW, &mut self.draws),
            Some(false) => (elo::LOSS, &mut self.losses),
        };
        count.saturating_inc();
        self.rating = elo::updated(self.rating, opponent.rating, score, k);
        self
    }
}

impl<T: Config, Balance> OnMatchEnd<T::AccountId, Balance, KindOf<T>> for Pallet<T> {
    fn weight() -> Weight {
        T::WeightInfo::rate_match()
    }

    fn on_match_end(ended: &Ended<T::AccountId, Balance, KindOf<T>>) {
        if !ended.both_acted || ended.outcome.verdict == Verdict::Refund {
            return;
        }
        let Ended { id, kind, ref players, outcome, .. } = *ended;
        let before =
            BySeat::from_fn(|seat| Standings::<T>::get(kind, &players[seat]).unwrap_or_default());
        for seat in Seat::BOTH {
            let after =
                before[seat].after(&before[!seat], outcome.winner().map(|winner| winner == seat));
            Standings::<T>::insert(kind, &players[seat], after);
            let (player, before) = (players[seat].clone(), before[seat].rating);
            Self::deposit_event(Event::Rated { id, player, kind, before, after: after.rating });
        }
    }
}

impl<T: Config> OnKilledAccount<T::AccountId> for Pallet<T> {
    fn on_killed_account(who: &T::AccountId) {
        // Most accounts that die are play keys, which have no standing: they cost no write.
        for kind in T::Games::KINDS.iter().filter(|kind| Standings::<T>::contains_key(kind, who)) {
            Standings::<T>::remove(kind, who);
        }
    }
}
