//! A benchmark for each function of [`WeightInfo`](crate::WeightInfo), at its worst case.

use crate::ratings::LOWEST;
use crate::{lapsing, seeks, AccountOf, BalanceOf, Call, Config, NextSeekId, Pallet, Pools};
use crate::{RatingRange, Seek, Seeks, SeeksOf, Terms, TermsOf, MAX_POOL, REACH};
use frame_benchmarking::{v2::*, whitelist_account};
use frame_support::traits::fungible::{Inspect, Unbalanced};
use frame_support::traits::tokens::{Fortitude, Precision, Preservation};
use frame_support::{traits::Get, weights::Weight, BoundedVec};
use frame_system::RawOrigin;
use pallet_games::{Clock, LiveMatches, NextMatchId, StartMatch};
use parlour_rules::{go, Game, State};

/// A runtime that the benchmarks can run in: it has the four games, and the engine.
pub trait Standard: Config<Games = State> + pallet_games::Config {}

impl<T: Config<Games = State> + pallet_games::Config> Standard for T {}

type Money<T> = <T as Config>::Currency;

/// The ids that only fill lists.
const OTHER_IDS: u64 = 1 << 32;

const ANY_RATING: Option<RatingRange> = Some(RatingRange { min: 0, max: u16::MAX });

/// Off chain, which takes two more steps to start.
fn terms<T: Standard>() -> TermsOf<T> {
    let clock = Clock::Bank { base: 600, increment: 5 };
    let stake = Money::<T>::minimum_balance() * 10u32.into();
    Terms { game: Game::Go(go::Options::default()), clock, stake, off_chain: true }
}

/// Funds a player who has room for just one more seek and one more match.
fn player<T: Standard>(index: u32) -> Result<AccountOf<T>, BenchmarkError> {
    frame_system::Pallet::<T>::set_block_number(1u32.into());
    let who = account("player", index, 0);
    let funds: BalanceOf<T> = Money::<T>::minimum_balance() * 100_000_000u32.into();
    let funds = Money::<T>::increase_balance(&who, funds, Precision::Exact)?;
    Money::<T>::set_total_issuance(Money::<T>::total_issuance() + funds);
    let others = |limit: u32| (1..limit).map(|other| OTHER_IDS + u64::from(other)).collect();
    LiveMatches::<T>::insert(&who, BoundedVec::truncate_from(others(T::MaxLiveMatches::get())));
    SeeksOf::<T>::insert(&who, BoundedVec::truncate_from(others(T::MaxSeeks::get())));
    Ok(who)
}

fn play_key<T: Standard>(index: u32) -> AccountOf<T> {
    account("play key", index, 0)
}

/// Fills the pool with `count` seeks, whose ids count from 0. The first `idle` of their owners have
/// nothing left for fees, which is the last thing that starting a match finds out.
fn pool<T: Standard>(count: u32, idle: u32) -> Result<(), BenchmarkError> {
    for index in 0..count {
        let (player, terms) = (player::<T>(index)?, terms::<T>());
        seeks::place::<T>(Seek {
            held: T::Engine::check(&player, &terms)?,
            until: lapsing::until::<T>(&terms),
            rating: LOWEST + index as u16 * (REACH + 1),
            ratings: ANY_RATING,
            play_key: Some(play_key::<T>(index)),
            player: player.clone(),
            terms,
        })?;
        if index < idle {
            let (keep, polite) = (Preservation::Preserve, Fortitude::Polite);
            let all = Money::<T>::reducible_balance(&player, keep, polite);
            Money::<T>::decrease_balance(&player, all, Precision::Exact, keep, polite)?;
        }
    }
    Ok(())
}

fn newcomer<T: Standard>() -> Result<RawOrigin<AccountOf<T>>, BenchmarkError> {
    let who = player::<T>(MAX_POOL)?;
    whitelist_account!(who);
    Ok(RawOrigin::Signed(who))
}

#[benchmarks(where T: Standard)]
mod benchmarks {
    use super::*;

    // Every seek in the pool is tried and refunded, and the newcomer waits.
    #[benchmark]
    fn seek(w: Linear<0, MAX_POOL>) -> Result<(), BenchmarkError> {
        pool::<T>(w, w)?;
        let (origin, key) = (newcomer::<T>()?, Some(play_key::<T>(MAX_POOL)));

        #[extrinsic_call]
        _(origin, terms::<T>(), ANY_RATING, key);

        assert_eq!(Pools::<T>::get(terms::<T>()).into_inner(), [NextSeekId::<T>::get() - 1]);
        Ok(())
    }

    // Only the last seek in the pool makes a match.
    #[benchmark(extra)]
    fn seek_for_a_match(w: Linear<1, MAX_POOL>) -> Result<(), BenchmarkError> {
        pool::<T>(w, w - 1)?;
        let (origin, key) = (newcomer::<T>()?, Some(play_key::<T>(MAX_POOL)));

        #[extrinsic_call]
        seek(origin, terms::<T>(), ANY_RATING, key);

        assert_eq!((NextMatchId::<T>::get(), Seeks::<T>::iter().count()), (1, 0));
        Ok(())
    }

    #[benchmark]
    fn renew_seek() -> Result<(), BenchmarkError> {
        let (who, key) = (player::<T>(0)?, play_key::<T>(0));
        let origin = RawOrigin::Signed(who).into();
        Pallet::<T>::seek(origin, terms::<T>(), ANY_RATING, Some(key.clone()))?;
        frame_system::Pallet::<T>::set_block_number(2u32.into());

        #[extrinsic_call]
        _(RawOrigin::Signed(key), 0);

        let until = lapsing::until::<T>(&terms::<T>());
        assert_eq!(Seeks::<T>::get(0).map(|it| it.until), Some(until));
        Ok(())
    }

    // Refunding a lapsed seek does the same.
    #[benchmark]
    fn withdraw_seek() -> Result<(), BenchmarkError> {
        pool::<T>(MAX_POOL, 0)?;

        #[extrinsic_call]
        _(RawOrigin::Signed(play_key::<T>(0)), 0);

        assert!(!Seeks::<T>::contains_key(0));
        Ok(())
    }

    #[benchmark]
    fn find_lapsed() -> Result<(), BenchmarkError> {
        pool::<T>(MAX_POOL, 0)?;

        #[block]
        {
            lapsing::refund_lapsed::<T>(Weight::MAX);
        }

        assert!(Seeks::<T>::contains_key(0));
        Ok(())
    }

    impl_benchmark_test_suite!(Pallet, crate::mock::externalities(), crate::mock::Test);
}
