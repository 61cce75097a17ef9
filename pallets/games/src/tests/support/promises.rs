//! The promises that can be checked on any state. The first, that an honest player never loses to
//! a cheat, is about a course of play: each cheat has its own test, and the model plays them out.

use super::*;
use frame_support::storage::{with_transaction_unchecked, TransactionOutcome};

pub fn check() -> Result<(), String> {
    nothing_is_created_or_lost()?;
    Matches::<Test>::iter_keys().try_for_each(either_player_can_end)
}

pub fn nothing_is_created_or_lost() -> Result<(), String> {
    Games::check_invariants().map_err(|error| format!("{error:?}"))?;
    let accounts: Vec<_> = frame_system::Account::<Test>::iter_keys().collect();
    let owned: Balance = accounts.iter().map(Balances::total_balance).sum();
    if owned != Balances::total_issuance() {
        return Err(format!("accounts own {owned} of {}", Balances::total_issuance()));
    }
    let held = |who| staked(who) + Balances::balance_on_hold(&HoldReason::Deposit.into(), who);
    let held: Balance = accounts.iter().map(held).sum();
    let owed = |it: MatchOf<Test>| -> Balance {
        it.players().map(|(seat, player)| player.deposit + it.phase.held(seat)).sum()
    };
    let owed: Balance = Matches::<Test>::iter_values().map(owed).sum();
    if held != owed {
        return Err(format!("{held} is on hold for matches that took {owed}"));
    }
    Ok(())
}

/// Tries something, and then undoes it.
pub fn hypothetically<R>(attempt: impl FnOnce() -> R) -> R {
    let heard = Heard::get();
    let result = with_transaction_unchecked(|| TransactionOutcome::Rollback(attempt()));
    Heard::set(heard);
    result
}

pub fn is_live(id: MatchId) -> bool {
    Matches::<Test>::get(id).is_some_and(|it| !matches!(it.phase, Phase::Finished { .. }))
}

pub fn either_player_can_end(id: MatchId) -> Result<(), String> {
    let Some(record) = Matches::<Test>::get(id).filter(|_| is_live(id)) else { return Ok(()) };
    let stuck =
        record.players().find(|(_, player)| !hypothetically(|| ends_alone(id, &player.account)));
    stuck.map_or(Ok(()), |(seat, _)| Err(format!("the {seat:?} can't end match {id}: {record:?}")))
}

fn ends_alone(id: MatchId, who: &AccountId32) -> bool {
    let origin = || RuntimeOrigin::signed(who.clone());
    (0..3).any(|_| {
        let _ = Games::cancel_match(origin(), id)
            .or_else(|_| Games::settle(origin(), id))
            .or_else(|_| Games::claim_timeout(origin(), id))
            .or_else(|_| Games::resign(origin(), id));
        let longest =
            Games::deadlines(id).map_or(0, |it| it.reveal.creator.max(it.reveal.challenger));
        wait(longest.max(PERIODS.max_window) + 1);
        !is_live(id)
    })
}
