//! Puts the fullest match on chain, in whichever phase a benchmark needs.

use super::scenes::{self, Scene};
use super::{Standard, ID};
use crate::history::{MAX_PAGES, PAGE_BYTES};
use crate::{
    lobby, BalanceOf, Clock, First, LiveMatches, Lobby, LobbySize, LobbySlot, Log, MatchId,
    MatchOf, Matches, NextMatchId, Opponent, Pallet, Phase, Play, Venue,
};
use alloc::vec;
use frame_benchmarking::{account, whitelist_account, BenchmarkError};
use frame_support::traits::fungible::{Inspect, Unbalanced};
use frame_support::traits::{tokens::Precision, Get};
use frame_support::BoundedVec;
use frame_system::{pallet_prelude::OriginFor, RawOrigin};
use parlour_rules::{chess, toss, Catalog, Game, Seat, State};
use sp_runtime::AccountId32;
use Seat::{Challenger, Creator};

pub type Staged<Value = ()> = Result<Value, BenchmarkError>;

/// The ids of the matches that only fill lists.
const OTHER_IDS: MatchId = 1 << 32;
const LOBBY_SIZE: u32 = 500;

pub fn player(seat: Seat) -> AccountId32 {
    account("player", seat as u32, 0)
}

pub fn play_key(seat: Seat) -> AccountId32 {
    account("play key", seat as u32, 0)
}

/// A player who signs the measured call. Paying its fee has already read and written their account.
pub fn signer<T: Standard>(seat: Seat) -> RawOrigin<AccountId32> {
    let who = player(seat);
    whitelist_account!(who);
    RawOrigin::Signed(who)
}

pub fn by_key(seat: Seat) -> RawOrigin<AccountId32> {
    RawOrigin::Signed(play_key(seat))
}

fn origin<T: Standard>(seat: Seat) -> OriginFor<T> {
    RawOrigin::Signed(player(seat)).into()
}

pub fn stake<T: Standard>() -> BalanceOf<T> {
    T::Currency::minimum_balance() * 10u32.into()
}

pub fn clock<T: Standard>() -> Clock {
    Clock::Bank { base: T::Periods::get().max_window, increment: 1 }
}

pub fn record<T: Standard>() -> Staged<MatchOf<T>> {
    Ok(Matches::<T>::get(ID).ok_or("there is no match")?)
}

pub fn edit<T: Standard>(change: impl FnOnce(&mut MatchOf<T>)) {
    Matches::<T>::mutate(ID, |record| record.as_mut().map(change));
}

pub fn edit_play<T: Standard>(change: impl FnOnce(&mut Play<State>)) {
    edit::<T>(|record| {
        if let Phase::Playing { play, .. } = &mut record.phase {
            change(play);
        }
    });
}

/// Funds both players, and leaves each of them room for just one more match.
pub fn players<T: Standard>(game: &Game) -> Staged {
    frame_system::Pallet::<T>::set_block_number(1u32.into());
    NextMatchId::<T>::put(ID);
    let needed = stake::<T>() + T::MatchDeposit::get() + Pallet::<T>::fee_reserve(game);
    for who in Seat::BOTH.map(player) {
        let funds = T::Currency::increase_balance(&who, needed * 10u32.into(), Precision::Exact)?;
        T::Currency::set_total_issuance(T::Currency::total_issuance() + funds);
        let others = (1..T::MaxLiveMatches::get()).map(|other| OTHER_IDS + u64::from(other));
        LiveMatches::<T>::insert(who, BoundedVec::truncate_from(others.collect()));
    }
    Ok(())
}

fn open<T: Standard>(game: Game, first: First) -> Staged {
    players::<T>(&game)?;
    let (stake, clock) = (stake::<T>(), clock::<T>());
    Pallet::<T>::create_match(origin::<T>(Creator), game, Opponent::Anyone, stake, clock, first)?;
    Ok(())
}

/// An open match in a long lobby, which the challenger's random pick reaches after `skipped` of
/// their own. Joining it also takes away the creator's play key.
pub fn listed<T: Standard>(skipped: u32) -> Staged {
    let (game, challenger) = (scenes::largest_game(), player(Challenger));
    let kind = State::kind(&game);
    open::<T>(game, First::Toss)?;
    Pallet::<T>::set_play_key(origin::<T>(Creator), ID, challenger.clone())?;

    let list = |slot: u32, id, creator| Lobby::<T>::insert(kind, slot % LOBBY_SIZE, (id, creator));
    LobbySize::<T>::insert(kind, LOBBY_SIZE);
    (0..LOBBY_SIZE).for_each(|slot| list(slot, OTHER_IDS + u64::from(slot), player(Creator)));
    let (picked, _) = lobby::pick::<T>(&challenger, kind).map_err(<&str>::from)?;
    let start = (picked - OTHER_IDS) as u32;
    (start..start + skipped).for_each(|slot| list(slot, OTHER_IDS, challenger.clone()));
    list(start + skipped, ID, player(Creator));
    LobbySlot::<T>::insert(ID, (start + skipped) % LOBBY_SIZE);
    Ok(())
}

/// Both players have play keys, and the challenger has proposed another stake.
pub fn negotiating<T: Standard>(game: Game, first: First) -> Staged {
    open::<T>(game, first)?;
    Pallet::<T>::join_match(origin::<T>(Challenger), ID, stake::<T>() + 1u32.into())?;
    for seat in Seat::BOTH {
        Pallet::<T>::set_play_key(origin::<T>(seat), ID, play_key(seat))?;
    }
    Ok(())
}

/// Only the challenger has yet to pay.
pub fn half_paid<T: Standard>(game: Game, first: First) -> Staged {
    negotiating::<T>(game, first)?;
    Pallet::<T>::propose_stake(origin::<T>(Challenger), ID, stake::<T>())?;
    Pallet::<T>::pay_stake(origin::<T>(Creator), ID)?;
    Ok(())
}

pub fn paid<T: Standard>(game: Game, first: First) -> Staged {
    half_paid::<T>(game, first)?;
    Pallet::<T>::pay_stake(origin::<T>(Challenger), ID)?;
    Ok(())
}

pub fn ask_for_channel<T: Standard>(seats: &[Seat]) -> Staged {
    for seat in seats {
        Pallet::<T>::open_channel(origin::<T>(*seat), ID)?;
    }
    Ok(())
}

pub const TOSS_SECRET: toss::Secret = [3; 32];

pub fn toss_commitment(seat: Seat) -> [u8; 32] {
    toss::commitment(ID, seat, &TOSS_SECRET, &scenes::SALT)
}

/// Only the challenger has yet to commit to the toss.
pub fn half_committed<T: Standard>(game: Game) -> Staged {
    paid::<T>(game, First::Toss)?;
    Pallet::<T>::commit_toss(origin::<T>(Creator), ID, toss_commitment(Creator))?;
    Ok(())
}

/// The challenger's reveal will start the game, and open its channel.
pub fn half_revealed<T: Standard>(game: Game) -> Staged {
    half_committed::<T>(game)?;
    Pallet::<T>::commit_toss(origin::<T>(Challenger), ID, toss_commitment(Challenger))?;
    Pallet::<T>::reveal_toss(origin::<T>(Creator), ID, TOSS_SECRET, scenes::SALT)?;
    ask_for_channel::<T>(&Seat::BOTH)
}

/// A match at `scene`, in turn 0. Its history has the longest tail and no room for a page, as
/// pages are weighed apart.
pub fn playing<T: Standard>(scene: &Scene) -> Staged {
    paid::<T>(scene.game.clone(), First::Creator)?;
    edit_play::<T>(|play| play.position = scene.position.clone());
    let tail = BoundedVec::truncate_from(vec![0; PAGE_BYTES - 1]);
    edit::<T>(|record| record.log = Log { pages: MAX_PAGES, tail });
    Ok(())
}

/// The match that is dearest to load and store, for calls that serve every game. The creator is
/// to move.
pub fn any_game<T: Standard>() -> Staged {
    playing::<T>(&scenes::chess(chess::Action::Move)?)
}

/// The same, waiting for an AFK check.
pub fn unhurried<T: Standard>() -> Staged {
    any_game::<T>()?;
    edit::<T>(|record| record.clock = Clock::OnRequest { window: record.clock.window() });
    Ok(())
}

/// The same, as a transcript of a finished game left it.
pub fn submitted<T: Standard>() -> Staged {
    any_game::<T>()?;
    let outcome = Some(super::channels::RESULT.outcome);
    edit_play::<T>(|play| play.venue = Venue::Submitted { entries: 1, outcome });
    Ok(())
}

/// Goes past every deadline and window, and past the sweep's appointment.
pub fn let_time_pass<T: Standard>() {
    let periods = T::Periods::get();
    frame_system::Pallet::<T>::set_block_number((2 * periods.max_window + periods.idle).into());
}
