use crate::chain::{hypothetically, run, signed, signed_at};
use frame_support::dispatch::{DispatchClass, GetDispatchInfo};
use frame_support::weights::Weight;
use pallet_multisig::Call as Joint;
use pallet_sudo::Call as Sudo;
use pallet_utility::Call as Utility;
use parlour_runtime::units::CHIP;
use parlour_runtime::*;
use polkadot_sdk::*;
use scale_info::{TypeDef, TypeInfo, Variant};
use sp_keyring::Sr25519Keyring::{self, Alice, Bob, Charlie};
use sp_runtime::transaction_validity::{
    InvalidTransaction, TransactionSource, TransactionValidity,
};
use sp_transaction_pool::runtime_api::runtime_decl_for_tagged_transaction_queue::TaggedTransactionQueue;
use std::collections::BTreeSet;

fn remark() -> RuntimeCall {
    frame_system::Call::remark { remark: Vec::new() }.into()
}

fn validity(transaction: UncheckedExtrinsic) -> TransactionValidity {
    let source = TransactionSource::External;
    hypothetically(|| Runtime::validate_transaction(source, transaction, Hash::repeat_byte(1)))
}

/// No time, and just under half of the proof size that players have.
fn ballast() -> Weight {
    Weight::from_parts(
        0,
        crate::limits::of(DispatchClass::Normal).max_total.unwrap().proof_size() / 2 - 18_000,
    )
}

/// One of the two approvals that `call` needs, of which `other` gives the other.
fn jointly(other: Sr25519Keyring, call: RuntimeCall, max_weight: Weight) -> RuntimeCall {
    let (other_signatories, call) = (vec![other.to_account_id()], Box::new(call));
    Joint::as_multi { threshold: 2, other_signatories, maybe_timepoint: None, call, max_weight }
        .into()
}

fn approval(other: Sr25519Keyring, max_weight: Weight) -> RuntimeCall {
    Joint::approve_as_multi {
        threshold: 2,
        other_signatories: vec![other.to_account_id()],
        maybe_timepoint: None,
        call_hash: [0; 32],
        max_weight,
    }
    .into()
}

fn declarers() -> [RuntimeCall; 4] {
    let (call, weight) = (Box::new(remark()), ballast());
    [
        Utility::with_weight { call: call.clone(), weight }.into(),
        Sudo::sudo_unchecked_weight { call, weight }.into(),
        jointly(Charlie, remark(), weight),
        approval(Charlie, weight),
    ]
}

/// `inner` inside each call that holds others and takes its weight from them.
fn wrapped(inner: RuntimeCall) -> Vec<RuntimeCall> {
    let (call, calls) = (|| Box::new(inner.clone()), || vec![remark(), inner.clone()]);
    let as_origin = || Box::new(frame_system::RawOrigin::Root.into());
    vec![
        Utility::batch { calls: calls() }.into(),
        Utility::batch_all { calls: calls() }.into(),
        Utility::force_batch { calls: calls() }.into(),
        Utility::as_derivative { index: 0, call: call() }.into(),
        Utility::dispatch_as { as_origin: as_origin(), call: call() }.into(),
        Utility::dispatch_as_fallible { as_origin: as_origin(), call: call() }.into(),
        Utility::if_else { main: call(), fallback: Box::new(remark()) }.into(),
        Utility::if_else { main: Box::new(remark()), fallback: call() }.into(),
        Sudo::sudo { call: call() }.into(),
        Sudo::sudo_as { who: Alice.to_account_id().into(), call: call() }.into(),
        jointly(Charlie, inner.clone(), inner.get_dispatch_info().call_weight),
        Joint::as_multi_threshold_1 {
            other_signatories: vec![Charlie.to_account_id()],
            call: call(),
        }
        .into(),
    ]
}

#[test]
fn nobody_but_root_gets_a_weight_of_their_own_into_the_pool_or_a_block_at_any_depth() {
    run(|| {
        let once: Vec<_> = declarers().into_iter().flat_map(wrapped).collect();
        let twice: Vec<_> = once.iter().cloned().flat_map(wrapped).collect();
        for call in declarers().into_iter().chain(once).chain(twice) {
            let transaction = signed(Bob, call.clone(), 0);
            let refusal = Some(InvalidTransaction::Call.into());
            assert_eq!(validity(transaction.clone()).err(), refusal, "{call:?}");
            assert_eq!(hypothetically(|| Executive::apply_extrinsic(transaction)).err(), refusal);
        }
    })
}

#[test]
fn the_same_wrappers_around_a_plain_call_are_let_in() {
    run(|| {
        for call in wrapped(remark()) {
            assert!(validity(signed(Bob, call.clone(), 0)).is_ok(), "{call:?}");
        }
    })
}

#[test]
fn root_still_declares_weights_even_when_its_key_is_a_derived_account() {
    run(|| {
        let [with_weight, unchecked, ..] = declarers();
        let apply = |by, call: RuntimeCall| {
            hypothetically(|| {
                assert_eq!(Executive::apply_extrinsic(signed(by, call, 0)), Ok(Ok(())));
                System::assert_has_event(pallet_sudo::Event::Sudid { sudo_result: Ok(()) }.into());
            })
        };
        apply(Alice, Sudo::sudo { call: Box::new(with_weight) }.into());
        apply(Alice, Utility::batch_all { calls: vec![unchecked.clone()] }.into());
        let derived = pallet_utility::derivative_account_id(Bob.to_account_id(), 7);
        pallet_sudo::Key::<Runtime>::put(derived);
        apply(Bob, Utility::as_derivative { index: 7, call: Box::new(unchecked) }.into());
    })
}

#[test]
fn joint_accounts_nest_only_twice_since_each_weighs_all_that_it_holds_afresh() {
    run(|| {
        let nest = |call, _| {
            let call = Box::new(Utility::batch { calls: vec![remark(), call] }.into());
            let other_signatories = vec![Charlie.to_account_id()];
            Joint::as_multi_threshold_1 { other_signatories, call }.into()
        };
        let refusal = |depth| validity(signed(Bob, (0..depth).fold(remark(), nest), 0)).err();
        assert_eq!([2, 3].map(refusal), [None, Some(InvalidTransaction::Call.into())]);
    })
}

#[test]
fn only_root_wraps_a_call_more_than_eight_times() {
    run(|| {
        for way in 0..10 {
            let refusals = |by, depth| {
                let call = (0..depth).fold(remark(), |call, _| wrapped(call).swap_remove(way));
                let transaction = signed(by, call, 0);
                let applied = hypothetically(|| Executive::apply_extrinsic(transaction.clone()));
                [validity(transaction).err(), applied.err()]
            };
            assert_eq!([refusals(Bob, 8), refusals(Alice, 9)], [[None; 2]; 2], "{way}");
            assert_eq!(refusals(Bob, 9), [Some(InvalidTransaction::Call.into()); 2], "{way}");
        }
    })
}

#[test]
fn any_joint_account_may_name_the_weight_that_a_wallet_estimates() {
    run(|| {
        let estimate = signed(Bob, remark(), 0).get_dispatch_info().total_weight();
        assert!(estimate.any_gt(remark().get_dispatch_info().call_weight));
        for call in [jointly(Charlie, remark(), estimate), approval(Charlie, estimate)] {
            assert!(validity(signed(Bob, call.clone(), 0)).is_ok(), "{call:?}");
        }
    })
}

#[test]
fn a_committee_declares_weights_only_while_it_holds_the_sudo_key() {
    run(|| {
        let admitted = || {
            [(Bob, Charlie), (Charlie, Bob), (Bob, Alice)].map(|(by, other)| {
                [jointly(other, remark(), ballast()), approval(other, ballast())]
                    .map(|call| validity(signed(by, call, 0)).is_ok())
            })
        };
        assert_eq!(admitted(), [[false; 2]; 3]);
        let mut members = [Bob, Charlie].map(Sr25519Keyring::to_account_id);
        members.sort();
        pallet_sudo::Key::<Runtime>::put(Multisig::multi_account_id(&members, 2));
        assert_eq!(admitted(), [[true; 2], [true; 2], [false; 2]]);
    })
}

#[test]
fn every_call_that_holds_a_call_or_a_weight_is_among_those_tested() {
    use frame_support::traits::GetCallMetadata;
    let variants = |of: scale_info::Type| -> Vec<Variant> {
        let TypeDef::Variant(definition) = of.type_def else { panic!("calls are an enum") };
        definition.variants
    };
    let nests = |field: &scale_info::Field| {
        field.type_name.is_some_and(|name| name.contains("Call") || name.contains("Weight"))
    };
    let mut found = BTreeSet::new();
    for pallet in variants(RuntimeCall::type_info()) {
        let calls = variants(pallet.fields[0].ty.type_info());
        let holders = calls.iter().filter(|call| call.fields.iter().any(nests));
        found.extend(holders.map(|call| (pallet.name, call.name)));
    }
    let tested = declarers().into_iter().chain(wrapped(remark())).map(|it| it.get_call_metadata());
    assert_eq!(found, tested.map(|call| (call.pallet_name, call.function_name)).collect());
}

#[test]
fn a_share_of_a_block_costs_about_the_same_in_time_proof_size_or_length() {
    run(|| {
        let full = crate::limits::of(DispatchClass::Normal).max_total.unwrap();
        let time = TransactionPayment::weight_to_fee(full.set_proof_size(0));
        let proof = TransactionPayment::weight_to_fee(full.set_ref_time(0));
        assert_eq!([time, proof].map(|fee| (fee + 1) / (CHIP / 1_000)), [375; 2]);
        assert_eq!(TransactionPayment::length_to_fee(3 << 20) / (CHIP / 1_000), 314);
    })
}

fn a_move() -> RuntimeCall {
    pallet_games::Call::go_pass { id: 0, turn: 0 }.into()
}

#[test]
fn the_least_tip_outbids_any_strangers_untipped_call_and_root_outbids_the_stakes_cap() {
    run(|| {
        let priority = |by, call, tip| validity(signed(by, call, tip)).unwrap().priority;
        let operational: RuntimeCall =
            frame_system::Call::authorize_upgrade { code_hash: Hash::zero() }.into();
        assert_eq!(operational.get_dispatch_info().class, DispatchClass::Operational);
        for flood in [remark(), operational.clone()] {
            assert!(priority(Bob, flood, 0) < priority(Bob, a_move(), CHIP / 1_000_000));
        }
        let upgrade = Sudo::sudo { call: Box::new(operational) }.into();
        assert!(priority(Alice, upgrade, 0) > priority(Bob, a_move(), 100 * CHIP));
        assert_eq!(priority(Alice, a_move(), 0), priority(Bob, a_move(), 0));
    })
}

#[test]
fn a_tip_that_may_never_be_paid_buys_no_place_in_the_pool() {
    run(|| {
        let priority = |nonce, call: &RuntimeCall, tip| {
            validity(signed_at(nonce, Bob, call.clone(), tip)).unwrap().priority
        };
        let long = frame_system::Call::remark { remark: vec![0; 20_000] }.into();
        let heavy = Utility::batch { calls: vec![a_move(); 20] }.into();
        for (nonce, call) in [(0, long), (0, heavy), (8, remark())] {
            assert_eq!(priority(nonce, &call, CHIP), priority(nonce, &call, 0));
        }
        assert!(priority(7, &remark(), CHIP) > priority(0, &a_move(), CHIP));
    })
}
