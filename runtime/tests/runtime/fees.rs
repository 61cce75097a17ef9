use crate::chain::{run, transaction};
use codec::Decode;
use frame_support::dispatch::{DispatchClass, GetDispatchInfo, PostDispatchInfo};
use frame_support::traits::{GetCallName, Hooks};
use frame_support::weights::Weight;
use pallet_games::{Call, WeightInfo};
use pallet_transaction_payment::{Multiplier, NextFeeMultiplier};
use parlour_rules::battleship::{Cell, Content};
use parlour_runtime::fees::{ActionFee, ExtensionWeight};
use parlour_runtime::units::{CHIP, DAY};
use parlour_runtime::{weights, Runtime, System, TransactionPayment};
use polkadot_sdk::*;
use sp_runtime::traits::TrailingZeroInput;

fn longest_answer() -> Call<Runtime> {
    Call::battleship_answer {
        id: 0,
        turn: 0,
        cell: Cell { column: 11, row: 11 },
        content: Content::Ship(0),
        salt: [0; 32],
        proof: vec![[0; 32]; 8],
    }
}

fn end_block_with(normal: Weight) -> Multiplier {
    System::set_block_consumed_resources(normal, 0);
    TransactionPayment::on_finalize(1);
    NextFeeMultiplier::<Runtime>::get()
}

#[test]
fn every_move_costs_under_a_hundredth_of_a_chip_before_any_refund() {
    run(|| {
        let games = ["chess_", "go_", "mastermind_", "battleship_"];
        let moves: Vec<_> = (0..=u8::MAX)
            .filter_map(|index| Call::<Runtime>::decode(&mut TrailingZeroInput::new(&[index])).ok())
            .filter(|call| games.iter().any(|game| call.get_call_name().starts_with(game)))
            .chain([longest_answer()])
            .collect();
        assert!(moves.len() > 15);
        for call in moves {
            let name = call.get_call_name();
            let (signed, bytes) = transaction(call);
            let fee = TransactionPayment::query_info(signed, bytes).partial_fee;
            assert!(0 < fee && fee < CHIP / 100, "{name} costs {fee}");
        }
    })
}

#[test]
fn the_action_fee_is_that_of_an_ordinary_battleship_answer() {
    run(|| {
        let (signed, bytes) = transaction(longest_answer());
        let info = signed.get_dispatch_info();
        assert_eq!(info.extension_weight, ExtensionWeight::get());
        let used = <weights::Games as WeightInfo>::battleship_answer() + info.extension_weight;
        let paid = TransactionPayment::compute_actual_fee(
            bytes,
            &info,
            &PostDispatchInfo::from(Some(used)),
            0,
        );
        assert!((paid..paid + paid / 100).contains(&ActionFee::get()), "{bytes} bytes");
    })
}

#[test]
fn the_action_fee_follows_the_multiplier() {
    run(|| {
        let calm = ActionFee::get();
        NextFeeMultiplier::<Runtime>::put(Multiplier::from_u32(10));
        assert!((2 * calm..=10 * calm).contains(&ActionFee::get()));
    })
}

#[test]
fn full_blocks_take_longer_than_the_longest_window_to_raise_fees_tenfold() {
    run(|| {
        let full = crate::limits::of(DispatchClass::Normal).max_total.unwrap();
        let growth = end_block_with(full).into_inner() as f64 / 1e18;
        let days = 10f64.ln() / growth.ln() / f64::from(DAY);
        assert!((3.5..3.6).contains(&days), "{days} days");
    })
}

#[test]
fn empty_blocks_lower_the_multiplier_to_one_and_no_further() {
    run(|| {
        assert_eq!(end_block_with(Weight::zero()), Multiplier::from_u32(1));
        NextFeeMultiplier::<Runtime>::put(Multiplier::from_u32(2));
        assert!(end_block_with(Weight::zero()) < Multiplier::from_u32(2));
    })
}
