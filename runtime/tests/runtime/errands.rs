//! Holds the test for congestion to every transaction that a client may send against a deadline.
//! The clients build nothing larger than these: see `docs/matches.md`.

use crate::chain::{hypothetically, run};
use codec::{Decode, Encode};
use frame_support::dispatch::GetDispatchInfo;
use frame_support::traits::{GetCallIndex, Hooks};
use frame_support::weights::Weight;
use frame_system::CheckWeight;
use pallet_games::costs::CALLS_IN_ERRAND;
use pallet_games::{Call, CongestedBlocks, Endorsement, MAX_TRANSCRIPT_BYTES};
use parlour_rules::transcript::{Entry, MAX_ACTIONS};
use parlour_rules::{battleship, go};
use parlour_runtime::*;
use polkadot_sdk::*;
use sp_runtime::{generic::Era, traits::TrailingZeroInput};

fn zeroes<T: Decode>(first: u8) -> T {
    T::decode(&mut TrailingZeroInput::new(&[first])).unwrap()
}

/// Every short call that can have a deadline, with its longest legal arguments.
fn short_calls() -> Vec<Call<Runtime>> {
    let mut calls: Vec<_> =
        Call::<Runtime>::get_call_indices().iter().map(|it| zeroes(*it)).collect();
    calls.retain_mut(|call| {
        match call {
            Call::create_match { .. } | Call::join_random { .. } | Call::sweep {} => return false,
            Call::submit_transcript { .. } => return false,
            Call::go_mark_dead { dead, .. } => *dead = vec![zeroes(0); 19 * 19],
            Call::battleship_answer { proof, .. } => {
                *proof = vec![[0; 32]; battleship::MAX_PROOF.into()]
            }
            Call::battleship_reveal { placements, .. } => {
                *placements = vec![zeroes(0); battleship::MAX_SHIPS.into()]
            }
            _ => {}
        }
        true
    });
    calls
}

/// The most actions that a transcript can have, in the most bytes.
fn longest_transcript() -> Call<Runtime> {
    let mut moves = vec![Entry::Act(go::Action::Play(zeroes(0)).into()); MAX_ACTIONS as usize];
    let room = MAX_TRANSCRIPT_BYTES as usize - moves.encoded_size();
    moves.extend(vec![Entry::OfferDraw; room]);
    let endorsement = Endorsement { genesis_hash: Hash::zero(), id: 0, signature: zeroes(ECDSA) };
    Call::submit_transcript { id: 0, moves, opponent_signature: Some(endorsement) }
}

/// The kind of signature that is longest.
const ECDSA: u8 = 2;

fn errand(calls: Vec<Call<Runtime>>) -> UncheckedExtrinsic {
    let top_up = pallet_balances::Call::transfer_keep_alive { dest: zeroes(0), value: u128::MAX };
    let calls = calls.into_iter().map(Into::into).chain([top_up.into()]).collect();
    let mut extension = tx_extension(u32::MAX);
    extension.4 = frame_system::CheckMortality::from(Era::mortal(256, 1));
    extension.7 = pallet_transaction_payment::ChargeTransactionPayment::from(u128::MAX);
    let batch = pallet_utility::Call::batch_all { calls }.into();
    UncheckedExtrinsic::new_signed(batch, zeroes(0), zeroes(ECDSA), extension)
}

type Fill = fn(u64) -> (Weight, usize);

fn in_block_with<R>((weight, length): (Weight, usize), ask: impl FnOnce() -> R) -> R {
    hypothetically(|| {
        System::set_block_consumed_resources(weight, length);
        ask()
    })
}

/// The most of one dimension that a block can use without counting as congested.
fn fullest_uncongested(fill: Fill) -> u64 {
    let (mut low, mut high) = (0, u64::MAX);
    while high - low > 1 {
        let middle = low + (high - low) / 2;
        let is_congested = in_block_with(fill(middle), || {
            Games::on_finalize(1);
            CongestedBlocks::<Runtime>::get() > 0
        });
        *if is_congested { &mut high } else { &mut low } = middle;
    }
    low
}

#[test]
fn every_errand_fits_in_the_fullest_block_that_counts_against_a_clock() {
    run(|| {
        let batches = short_calls().into_iter().map(|call| vec![call; CALLS_IN_ERRAND as usize]);
        let errands: Vec<_> = batches.chain([vec![longest_transcript()]]).map(errand).collect();
        assert!(errands.len() > 30);
        let dimensions: [(&str, Fill); 3] = [
            ("time", |used| (Weight::from_parts(used, 0), 0)),
            ("proof size", |used| (Weight::from_parts(0, used), 0)),
            ("length", |used| (Weight::zero(), used.min(u32::MAX.into()) as usize)),
        ];
        for (dimension, fill) in dimensions {
            let edge = fullest_uncongested(fill);
            assert!(edge > 0, "an empty block is congested");
            for errand in &errands {
                let (info, length) = (errand.get_dispatch_info(), errand.encoded_size());
                let fits = in_block_with(fill(edge), || {
                    let (_, next) = CheckWeight::<Runtime>::do_validate(&info, length)?;
                    CheckWeight::<Runtime>::do_prepare(&info, length, next)
                });
                assert_eq!(fits, Ok(()), "by {dimension}: {:?}", errand.function);
            }
        }
    })
}
