//! A benchmark for each function of [`WeightInfo`](crate::WeightInfo), at its worst case.

use crate::{Call, Config, Nicknames, Pallet, Standing, Standings, MAX_NICKNAME};
use alloc::{vec, vec::Vec};
use frame_benchmarking::v2::*;
use frame_support::traits::fungible::{Inspect, Unbalanced};
use frame_support::traits::{tokens::Precision, Get};
use frame_system::RawOrigin;
use pallet_games::{Ended, OnMatchEnd};
use parlour_rules::{BySeat, Catalog, Outcome, Reason, Seat};

fn longest(letter: u8) -> Vec<u8> {
    vec![letter; MAX_NICKNAME as usize]
}

fn funded_caller<T: Config>() -> Result<T::AccountId, BenchmarkError> {
    let who = whitelisted_caller();
    let needed = T::Currency::minimum_balance() + T::NicknameDeposit::get();
    let funds = T::Currency::increase_balance(&who, needed * 10u32.into(), Precision::Exact)?;
    T::Currency::set_total_issuance(T::Currency::total_issuance() + funds);
    Ok(who)
}

fn named_caller<T: Config>() -> Result<T::AccountId, BenchmarkError> {
    let who = funded_caller::<T>()?;
    Pallet::<T>::set_nickname(RawOrigin::Signed(who.clone()).into(), longest(b'A'))?;
    Ok(who)
}

#[benchmarks]
mod benchmarks {
    use super::*;

    // A change of name frees the old one too.
    #[benchmark]
    fn set_nickname() -> Result<(), BenchmarkError> {
        let who = named_caller::<T>()?;

        #[extrinsic_call]
        _(RawOrigin::Signed(who.clone()), longest(b'B'));

        assert_eq!(Nicknames::<T>::get(who).map(Vec::from), Some(longest(b'B')));
        Ok(())
    }

    // A first name takes the deposit.
    #[benchmark(extra)]
    fn set_nickname_for_newcomer() -> Result<(), BenchmarkError> {
        let who = funded_caller::<T>()?;

        #[extrinsic_call]
        set_nickname(RawOrigin::Signed(who.clone()), longest(b'B'));

        assert!(Nicknames::<T>::contains_key(who));
        Ok(())
    }

    #[benchmark]
    fn clear_nickname() -> Result<(), BenchmarkError> {
        let who = named_caller::<T>()?;

        #[extrinsic_call]
        _(RawOrigin::Signed(who.clone()));

        assert!(!Nicknames::<T>::contains_key(who));
        Ok(())
    }

    #[benchmark]
    fn rate_match() -> Result<(), BenchmarkError> {
        let kind = *T::Games::KINDS.first().ok_or("there is no game")?;
        let players = BySeat::<T::AccountId>::from_fn(|seat| account("player", seat as u32, 0));
        for (seat, rating) in [(Seat::Creator, 1_200), (Seat::Challenger, 1_900)] {
            Standings::<T>::insert(kind, &players[seat], Standing { rating, ..Default::default() });
        }
        let outcome = Outcome::win(Seat::Creator, Reason::Score);
        let ended = Ended::new(0, kind, players, (), outcome, true);

        #[block]
        {
            Pallet::<T>::on_match_end(&ended);
        }

        assert_eq!(Standings::<T>::get(kind, &ended.players.creator).map(|it| it.wins), Some(1));
        Ok(())
    }

    impl_benchmark_test_suite!(Pallet, crate::mock::externalities(), crate::mock::Test);
}
