//! The runtime API, through which a carrier tries actions before it pays for them.

use crate::{
    batch, costs, signatures::Addressee, Carried, Config, Error, Event, Pallet, MAX_ACTIONS,
};
use alloc::vec::Vec;
use codec::{Codec, Decode, Encode};
use frame_support::storage::{with_transaction, TransactionOutcome::Rollback};
use frame_support::weights::{Weight, WeightMeter};
use frame_system::Pallet as System;
use pallet_games::{costs::largest_errand, MatchId, Matches, MAX_TRANSCRIPT_BYTES};
use parlour_rules::{carried::LIFETIME, Seat};
use scale_info::TypeInfo;
use sp_runtime::traits::{Block as BlockT, One};
use sp_runtime::{AccountId32, DispatchError, Perbill, SaturatedConversion, Saturating};

/// The most actions that are tried one on top of another: a Battleship answer, and the next shot.
pub const MAX_RUN: usize = 2;

/// What the next block would make of an action.
pub type Verdict<Balance> = Result<Vetted<Balance>, DispatchError>;

/// An action that the next block would take.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub struct Vetted<Balance> {
    /// The seat that it is for.
    pub seat: Seat,
    /// Whether it counts towards `carry`'s `heavy`.
    pub is_heavy: bool,
    /// Its share of a batch. One whose shares add up to a whole at most fits wherever an errand does.
    pub share: Perbill,
    /// The most that carrying it costs: the fee for a batch of one.
    pub fee: Balance,
}

sp_api::decl_runtime_apis! {
    /// Serves carriers.
    pub trait CarrierApi<Balance>
    where
        Balance: Codec,
    {
        /// What the block after `at` would make of each run of actions by itself: 128 runs of two at
        /// most. `at` is the block that is asked, whose state doesn't hold its own hash.
        fn vet(carrier: AccountId32, runs: Vec<Vec<Carried>>, at: <Block as BlockT>::Hash) -> Vec<Vec<Verdict<Balance>>>;

        /// The match and the turn of each action that `carrier` sent in this block in vain.
        fn refusals(carrier: AccountId32) -> Vec<(MatchId, u32)>;
    }
}

impl<T: Config> Pallet<T> {
    /// See `CarrierApi::vet`. `fee` prices a call by its weight and the length of its arguments.
    /// This begins a block, so it is for the runtime API alone.
    pub fn vet<Balance>(
        carrier: T::AccountId,
        runs: &[Vec<Carried>],
        at: T::Hash,
        fee: impl Fn(Weight, u32) -> Balance,
    ) -> Vec<Vec<Verdict<Balance>>> {
        let next = System::<T>::block_number().saturating_add(One::one());
        System::<T>::initialize(&next, &at, &Default::default());
        // Or each trial would copy the last block's events.
        System::<T>::reset_events();
        let (to, room) = (Addressee::<T>::new(carrier), room_for_actions::<T>());
        let vet = |run: &Vec<Carried>| {
            let verdicts = run.iter().take(MAX_RUN).map(|it| try_action(it, &to, room, &fee));
            with_transaction(|| Rollback(Ok(verdicts.collect())))
                .unwrap_or_else(|error| alloc::vec![Err(error)])
        };
        runs.iter().take(MAX_ACTIONS as usize).map(vet).collect()
    }

    /// See `CarrierApi::refusals`.
    pub fn refusals(of: &T::AccountId) -> Vec<(MatchId, u32)>
    where
        T::RuntimeEvent: TryInto<Event<T>>,
    {
        let refusal = |event: T::RuntimeEvent| match event.try_into() {
            Ok(Event::Refused { id, turn, carrier, .. }) if carrier == *of => Some((id, turn)),
            _ => None,
        };
        System::<T>::read_events_no_consensus().filter_map(|it| refusal(it.event)).collect()
    }
}

/// What an errand's weight leaves for actions, after all that a batch needs besides.
fn room_for_actions<T: Config>() -> u64 {
    let own = costs::checks::<T>(0, LIFETIME).saturating_add(costs::surcharge::<T>());
    largest_errand::<T>().saturating_sub(own).ref_time()
}

fn try_action<T: Config, Balance>(
    it: &Carried,
    to: &Addressee<T>,
    room: u64,
    fee: impl Fn(Weight, u32) -> Balance,
) -> Verdict<Balance> {
    let mut meter = WeightMeter::new();
    batch::take::<T>(it, to, &mut meter)?;
    let signer = it.signer.into();
    let seat = Matches::<T>::get(it.id)
        .and_then(|record| Some(record.players().find(|(_, it)| it.is_voiced_by(&signer))?.0))
        .ok_or(Error::<T>::BadSignature)?;

    let allowance = costs::allowance(&costs::game_call::<T>(it));
    let is_heavy = meter.consumed().any_gt(allowance);
    let declared =
        allowance.saturating_add(costs::surcharge::<T>().saturating_mul(is_heavy.into()));
    let check = costs::checks::<T>(1, 0).saturating_sub(costs::checks::<T>(0, 0));
    let bytes: u32 = it.encoded_size().saturated_into();
    let rounded_up = |part: u64, whole: u64| {
        Perbill::from_rational(part, whole).saturating_add(Perbill::from_parts(1))
    };
    let share = rounded_up(declared.saturating_add(check).ref_time(), room)
        .max(rounded_up(bytes.into(), MAX_TRANSCRIPT_BYTES.into()))
        .max(Perbill::from_rational(1, MAX_ACTIONS));
    let alone = costs::checks::<T>(1, 1).saturating_add(meter.consumed().max(allowance));
    Ok(Vetted { seat, is_heavy, share, fee: fee(alone, bytes) })
}
